//! Answers recorded from GAP 4.12.1 and PARI/GP 2.15. tests/peers/record.js records them.

use std::collections::BTreeSet;

use cyclotome::{Calculator, Cosets, Format, Modulus, Number, View};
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

/// `subgrouplist` and `galoissubcyclo`, which also takes the period at the field's conductor.
#[test]
fn subgroups_and_their_fields_are_paris_up_to_100() {
    let mut ours = Vec::new();
    for n in 3..=100 {
        let json = Cosets::new(n, &[]).unwrap().with_modulus(Modulus::N).export(View::Lattice, Format::Json).unwrap();
        let document: serde_json::Value = serde_json::from_str(&json).unwrap();
        assert_eq!(document["subgroups_left_out"], 0);
        for subgroup in document["subgroups"].as_array().unwrap() {
            let mut members = BTreeSet::from([1]);
            for generator in subgroup["generators"].as_array().unwrap() {
                for _ in 0..n {
                    members.extend(members.clone().into_iter().map(|member| member * generator.as_u64().unwrap() % n));
                }
            }
            assert_eq!(subgroup["order"], members.len());
            let members: Vec<String> = members.iter().map(u64::to_string).collect();
            ours.push(format!("{n}\t{}\t{}", members.join(" "), subgroup["polynomial"].as_str().unwrap()));
        }
    }
    let mut paris: Vec<&str> = include_str!("data/pari-subfields.tsv").lines().collect();
    ours.sort();
    paris.sort_unstable();
    ours.iter().zip(&paris).for_each(|(ours, paris)| assert_eq!(ours, paris));
    assert_eq!((ours.len(), paris.len()), (1223, 1223));
}
