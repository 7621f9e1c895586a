//! What the integration tests share. None of it uses the crate's own arithmetic.
#![allow(dead_code, reason = "each test file uses a part")]

pub mod fixed;
pub mod replay;

use std::io::Write;
use std::process::{Command, Stdio};

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn run_with_input(arguments: &[&str], input: &[u8]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cyclotome"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut pipe, input) = (child.stdin.take().unwrap(), input.to_vec());
    let writer = std::thread::spawn(move || pipe.write_all(&input));
    let output = child.wait_with_output().unwrap();
    writer.join().unwrap().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Run {
        status: output.status.code().expect("it was not killed"),
        out: text(&output.stdout),
        err: text(&output.stderr),
    }
}

pub fn run(arguments: &[&str]) -> Run {
    run_with_input(arguments, b"")
}

/// The output of a run that must succeed.
pub fn output(arguments: &[&str]) -> String {
    let run = run(arguments);
    assert_eq!((run.status, run.err.as_str()), (0, ""), "{arguments:?}");
    run.out
}

/// Checks that a run fails with this status, prints no result, and gives this cause.
pub fn assert_refused(arguments: &[&str], status: i32, cause: &str) {
    let run = run(arguments);
    assert!(
        run.status == status && run.out.is_empty() && run.err.contains(cause),
        "{arguments:?}: {} {}",
        run.status,
        run.err
    );
}

/// The products of distinct Fermat primes.
pub fn odd_constructible() -> impl Iterator<Item = u64> {
    (0..32).map(|chosen| (0..5).filter(|i| chosen >> i & 1 == 1).map(|i| (1 << (1 << i)) + 1).product())
}
