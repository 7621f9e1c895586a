//! Answers recorded from GAP 4.12.1 and PARI/GP 2.15. tests/peers/record.js records them.

use cyclotome::{Calculator, Format, Number};
use num_bigint::BigInt;
use num_integer::Integer;

fn rows(table: &str) -> impl Iterator<Item = (&str, &str)> {
    table.lines().map(|line| line.split_once('\t').unwrap())
}

fn without_space(text: &str) -> String {
    text.split_whitespace().collect()
}

#[test]
fn every_answer_is_gaps_and_reads_back() {
    let tables =
        [include_str!("data/gap-cases.tsv"), include_str!("data/gap-manual.tsv"), include_str!("data/gap-random.tsv")];
    let answer = |text| Calculator::default().evaluate(text).map_or("Error".into(), |answer| without_space(&answer));
    let wrong: Vec<_> = tables
        .into_iter()
        .flat_map(rows)
        .filter(|&(question, expected)| {
            answer(question) != without_space(expected) || answer(expected) != without_space(expected)
        })
        .map(|(question, expected)| format!("{question}\n  GAP:  {expected:.200}\n  ours: {:.200}", answer(question)))
        .collect();
    assert!(wrong.is_empty(), "{} wrong:\n{}", wrong.len(), wrong.join("\n"));
    assert!(tables.into_iter().flat_map(rows).count() > 1400);
}

#[test]
fn gap_threes_names_still_work() {
    let answer = Calculator::default().evaluate("NofCyc(E(12)); IntCyc(2/3*E(7)+3/2*E(4)); COEFFSCYC(E(3))");
    assert_eq!(answer.unwrap(), "12; E(4); [ 0, 1, 0 ]");
}

#[test]
fn minimal_polynomials_are_paris_up_to_200() {
    let table = include_str!("data/pari-minimal-polynomials.tsv");
    assert_eq!(rows(table).count(), 599);
    for (value, expected) in rows(table) {
        let polynomial = value.parse::<Number>().unwrap().minimal_polynomial().unwrap();
        let document: serde_json::Value = serde_json::from_str(&polynomial.export(Format::Json).unwrap()).unwrap();
        let coefficients =
            document["coefficients"].as_array().unwrap().iter().map(|c| c.as_str().unwrap().parse::<BigInt>().unwrap());
        let at_a_point =
            coefficients.rev().fold(BigInt::ZERO, |sum, c| sum * 1_000_003 + c).mod_floor(&((1i64 << 61) - 1).into());
        assert_eq!(format!("{} {at_a_point}", polynomial.degree()), expected, "{value}");
    }
}
