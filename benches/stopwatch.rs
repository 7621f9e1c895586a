//! Times one computation inside the process, for benches/native.js. It prints the median in milliseconds.
//!
//! `stopwatch eval EXPRESSION DEFINITION..` or `stopwatch minpoly VALUE`

use std::hint::black_box;
use std::time::Instant;

use cyclotome::{Calculator, Error, Number};

const RUNS: usize = 7;

fn median(mut work: impl FnMut() -> Result<(), Error>) -> Result<f64, Error> {
    let mut times = [0.0; RUNS];
    for time in &mut times {
        let start = Instant::now();
        work()?;
        *time = start.elapsed().as_secs_f64() * 1000.0;
    }
    Ok(*times.select_nth_unstable_by(RUNS / 2, f64::total_cmp).1)
}

fn main() -> Result<(), Error> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let milliseconds = match &arguments[..] {
        [task, expression, definitions @ ..] if task == "eval" => {
            let mut calculator = Calculator::default();
            definitions.iter().try_for_each(|definition| calculator.evaluate(definition).map(drop))?;
            median(|| calculator.evaluate(expression).map(|answer| drop(black_box(answer))))?
        }
        [task, value] if task == "minpoly" => {
            let number: Number = value.parse()?;
            median(|| number.minimal_polynomial().map(|polynomial| drop(black_box(polynomial))))?
        }
        _ => {
            eprintln!("Run scripts/bench.");
            return Ok(());
        }
    };
    println!("{milliseconds}");
    Ok(())
}
