//! The program's output and exit status.

mod common;

use common::{assert_refused, output};
use serde_json::Value;

#[test]
fn construct_tells_the_story() {
    insta::assert_snapshot!(output(&["construct", "pentagon"]));
    let frame = output(&["construct", "17", "--format", "svg", "--frame", "1"]);
    assert!(frame.contains("<title>Draw the line through O and P₀.") && frame.ends_with("</svg>\n"));
    assert_eq!(
        output(&["construct", "17", "--format", "svg"]),
        output(&["construct", "17", "--format", "svg", "--frame", "end"])
    );
}

#[test]
fn tower_prints_every_format() {
    insta::assert_snapshot!(
        ["text", "latex", "gp", "json"].map(|format| output(&["tower", "17", "--format", format])).join("\n")
    );
    insta::assert_snapshot!(output(&["tower", "30", "--format", "gp"]));
    assert_eq!(output(&["tower", "2", "--format", "gp"]), "result = -1;\n");
}

#[test]
fn tower_reports_counts_too_large_for_a_float() {
    let document: Value = serde_json::from_str(&output(&["tower", "65537", "--format", "json"])).unwrap();
    let prime = &document["primes"][0];
    assert!(prime["periods"] == 2103 && prime["quadratics"] == 1141);
    assert_eq!(prime["expanded_operations"]["square_roots"], "17661551154923608");
}

#[test]
fn the_status_tells_impossible_from_mistaken() {
    assert_refused(&["construct", "7"], 1, "Gauss–Wantzel");
    assert_refused(&["tower", "4294967297"], 1, "641");
    assert_refused(&["construct", "257", "--method", "classical"], 1, "tower");
    assert_refused(&["construct", "10^100"], 1, "too large");
    assert_refused(&["construct", "-5"], 2, "negative");
    assert_refused(&["construct", "65.537"], 2, "ambiguous");
    assert_refused(&["construct", "17", "--method", "origami"], 2, "no method");
    assert_refused(&["construct", "17", "--frame", "999"], 2, "no frame 999");
    assert_refused(&["construct", "17", "--frame", "-1"], 2, "whole number");
}

#[test]
fn a_refusal_leaves_the_output_file_alone() {
    let path = format!("{}/hexagon.json", env!("CARGO_TARGET_TMPDIR"));
    assert_eq!(output(&["construct", "6", "--format", "json", "-o", &path]), "");
    assert_refused(&["construct", "7", "--format", "json", "-o", &path], 1, "cannot be constructed");
    assert_eq!(common::replay::replay(&std::fs::read_to_string(&path).unwrap(), 6), Ok(1));
    assert_refused(&["construct", "6", "-o", &format!("{path}/below")], 2, "Cannot write");
}
