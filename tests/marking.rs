//! `check` on the files of a whole class.

mod common;

use std::path::{Path, PathBuf};
use std::process::Command;

use common::{output, run};
use serde_json::Value;

const HEXAGON: &str = "n = 6\nP1 = Intersect(Circle(P0, O), unit, upper)\n// Hint before move 1: the whole move\n";

fn class(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::create_dir_all(&folder).unwrap();
    let wrong = HEXAGON.replace("n = 6", "n = 7");
    for (file, text) in [
        ("a.txt", HEXAGON),
        ("=1+1.txt", HEXAGON),
        ("May1", HEXAGON),
        ("b, \"c\".txt", &wrong),
        ("broken.txt", "n = 6\nCircle("),
    ] {
        std::fs::write(folder.join(file), text).unwrap();
    }
    output(&["construct", "5", "-o", folder.join("d.ggb").to_str().unwrap()]);
    folder
}

fn check(folder: &Path, arguments: &[&str]) -> (i32, String) {
    let run = Command::new(env!("CARGO_BIN_EXE_cyclotome"))
        .current_dir(folder)
        .arg("check")
        .args(arguments)
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&run.stderr), "", "progress is for a terminal");
    (run.status.code().unwrap(), String::from_utf8(run.stdout).unwrap())
}

#[test]
fn each_file_gets_a_row_and_a_faulty_one_stops_nothing() {
    let folder = class("rows");
    let files = ["broken.txt", "a.txt", "missing.txt", "b, \"c\".txt", "d.ggb"];
    let (status, json) = check(&folder, &[&files[..], &["--format", "json"]].concat());
    let rows: Vec<Value> = serde_json::from_str(&json).unwrap();
    assert_eq!(status, 2);
    assert_eq!(rows.iter().map(|row| row["file"].as_str().unwrap()).collect::<Vec<_>>(), files);
    assert_eq!(
        rows.iter().map(|row| row["result"].as_str().unwrap()).collect::<Vec<_>>(),
        ["faulty", "pass", "faulty", "fail", "pass"]
    );
    assert!(rows[0]["fault"].as_str().unwrap().starts_with("Line 2") && rows[4]["n"] == 5 && rows[4]["proved"] == true);
    let (_, text) = check(&folder, &files);
    assert_eq!(text.lines().count(), 5);
    assert!(text.lines().nth(1).unwrap().starts_with("a.txt        pass    P₁ is"), "{text}");
    assert_eq!([check(&folder, &["a.txt", "d.ggb"]).0, check(&folder, &["a.txt", files[3]]).0], [0, 1]);
    assert_eq!(run(&["check", "a", "b", "--format", "svg"]).status, 2);
}

#[test]
fn names_stay_text_in_a_spreadsheet() {
    let folder = class("names");
    check(&folder, &["a.txt", "=1+1.txt", "May1", "b, \"c\".txt", "broken.txt", "-o", "marks.csv"]);
    let csv = std::fs::read_to_string(folder.join("marks.csv")).unwrap();
    let starts = [
        "file,result,n,exact,gives_polygon,proved,moves,error_degrees,fault",
        "\"a.txt\",pass,6,true,true,true,1,",
        "\"./=1+1.txt\",pass,",
        "\"./May1\",pass,",
        "\"b, \"\"c\"\".txt\",fail,7,false,",
        "\"broken.txt\",faulty,,,,,,,\"Line 2",
    ];
    assert_eq!(csv.lines().count(), starts.len());
    csv.lines().zip(starts).for_each(|(line, start)| assert!(line.starts_with(start), "{line}"));
    assert_eq!(check(&folder, &["a.txt", "--format", "csv"]).1.lines().count(), 2);
}
