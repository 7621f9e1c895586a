//! Every construction, replayed from its JSON by a checker that shares no code with the crate.

mod common;

use common::odd_constructible;
use common::replay::replay;
use cyclotome::{Construction, ErrorKind, Format, Method, Part};

fn json(construction: &Construction) -> String {
    String::from_utf8(construction.export(Format::Json, Part::Whole).unwrap()).unwrap()
}

fn moves(n: u64, method: Method) -> usize {
    let construction = Construction::new(n, method).unwrap();
    let moves = replay(&json(&construction), n).unwrap_or_else(|reason| panic!("{method} {n}: {reason}"));
    assert_eq!(moves, construction.counts().lines + construction.counts().circles);
    moves
}

fn doublings(odd: u64) -> impl Iterator<Item = u64> {
    (0..=40).map(move |twos| u128::from(odd) << twos).filter(|n| (3..=1 << 40).contains(n)).map(|n| n as u64)
}

#[test]
fn every_polygon_without_65537_is_constructed() {
    for n in odd_constructible().filter(|odd| odd % 65537 != 0).flat_map(doublings) {
        assert!(moves(n, Method::Tower) < 500);
    }
}

/// The largest doubling passes through all the others.
#[test]
fn the_largest_polygon_on_each_multiple_of_65537_is_constructed() {
    let alone = moves(65537, Method::Tower);
    for n in odd_constructible().filter(|odd| odd % 65537 == 0).filter_map(|odd| doublings(odd).last()) {
        assert!(moves(n, Method::Tower) < alone + 500);
    }
}

#[test]
fn constructions_are_short() {
    let most = [(3, 2), (4, 4), (6, 1), (8, 7), (12, 3), (5, 6), (17, 22), (257, 171), (65537, 25_336)];
    for (n, most) in most {
        let moves = moves(n, Method::Tower);
        assert!(moves <= most, "{n} takes {moves}");
    }
}

#[test]
fn the_classical_polygons_and_their_doublings_are_constructed() {
    for n in [1, 3, 5, 15, 17].into_iter().flat_map(doublings) {
        assert!(moves(n, Method::Classical) < 160);
    }
    let error = Construction::new(51, Method::Classical).unwrap_err();
    assert!(error.kind() == ErrorKind::Impossible && error.to_string().contains("tower"));
}

#[test]
fn the_checker_rejects_what_is_wrong() {
    let json = json(&Construction::new(17, Method::Tower).unwrap());
    let (before, after) = json.split_once("\"side\":0").unwrap();
    assert!(replay(&format!("{before}\"side\":1{after}"), 17).is_err());
    assert!(replay(&json.replace("\"n\":17", "\"n\":18"), 18).unwrap_err().contains("wrong place"));
}
