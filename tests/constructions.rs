//! Every construction, replayed from its JSON by a checker that shares no code with the crate.

mod common;

use std::collections::HashSet;

use common::odd_constructible;
use common::replay::replay;
use cyclotome::{Construction, ErrorKind, Format, Method, Part};
use serde_json::Value;

fn json(construction: &Construction) -> String {
    String::from_utf8(construction.export(Format::Json, Part::Whole).unwrap()).unwrap()
}

fn moves(n: u64, method: Method) -> usize {
    let construction = Construction::new(n, method).unwrap();
    let moves = replay(&json(&construction), n).unwrap_or_else(|reason| panic!("{method} {n}: {reason}"));
    let counts = construction.counts();
    assert_eq!(moves, counts.lines + counts.circles + counts.neuses);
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
    let most = [(3, 2), (4, 4), (6, 1), (8, 7), (12, 3), (5, 6), (17, 19), (257, 103), (65537, 13_898)];
    for (n, most) in most {
        let moves = moves(n, Method::Tower);
        assert!(moves <= most, "{n} takes {moves}");
    }
}

#[test]
fn the_marked_ruler_constructs_every_polygon_within_its_reach() {
    let reached: Vec<u64> = (3..=200).filter(|&n| Construction::new(n, Method::Neusis).is_ok()).collect();
    assert_eq!(reached.partition_point(|&n| n <= 100), 78);
    let large = [433, 487, 577, 769, 3u64.pow(25), 7 * 3u64.pow(23), 3 * 5 * 7 * 13 * 17 * 19 * 37 * 73 * 97 * 8];
    let with_fifths = [11 * 31 * 41 * 61, 125 * 11 * 7 * 9 * 17 * 8, 25 * 257, 61 << 30];
    for n in reached.into_iter().chain(large).chain(with_fifths) {
        assert!(moves(n, Method::Neusis) < 1300, "{n}");
    }
}

#[test]
fn the_marked_ruler_is_quick_and_used_sparingly() {
    for (n, most) in [(7, 8), (9, 3), (11, 70), (13, 18), (19, 36), (25, 40), (97, 94)] {
        assert!(moves(n, Method::Neusis) <= most, "{n}");
    }
    assert_eq!([7, 9, 11, 13, 25].map(|n| Construction::new(n, Method::Neusis).unwrap().counts().neuses), [1; 5]);
    for n in [3, 5, 6, 17, 60, 257] {
        let [tower, neusis] =
            [Method::Tower, Method::Neusis].map(|method| json(&Construction::new(n, method).unwrap()));
        assert_eq!(tower, neusis.replace("neusis", "tower"));
    }
}

#[test]
fn the_marked_ruler_says_what_is_in_its_way() {
    for (n, kind, phrase) in [
        (23, ErrorKind::Impossible, "degree 11"),
        (49, ErrorKind::Impossible, "No marked ruler"),
        (23 * 101, ErrorKind::Impossible, "No marked ruler"),
        (101, ErrorKind::OverLimit, "101"),
        (625, ErrorKind::OverLimit, "625"),
        (2 * 1153, ErrorKind::OverLimit, "up to 769, Fermat primes aside, and this needs 1153"),
    ] {
        let error = Construction::new(n, Method::Neusis).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(phrase), "{error}");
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
fn each_path_through_the_lattice_is_another_construction() {
    for n in [15, 16, 20, 51, 60] {
        let units = || (1..2 * n as i64).step_by(2);
        let chains = units().flat_map(|beta| units().take(12).map(move |gamma| [-1, beta, gamma]));
        let files: HashSet<String> =
            chains.filter_map(|chain| Construction::along(n, &chain).ok()).map(|made| json(&made)).collect();
        assert!(files.len() > 1, "{n}");
        for file in files {
            replay(&file, n).unwrap_or_else(|reason| panic!("{n}: {reason}"));
        }
    }
}

/// Links and notes name frames by number, so a released method's steps and frames must never change.
#[test]
fn the_steps_of_each_method_are_pinned() {
    let small = [3, 4, 5, 6, 8, 10, 12, 15, 16, 17, 20, 34, 60];
    let others = [51, 85, 255, 257];
    let large = [771, 65535, 65537, 4_294_967_295, 1 << 40];
    for (method, sides) in [
        (Method::Tower, [&small[..], &others, &large].concat()),
        (Method::Classical, small.to_vec()),
        (Method::Chain, [&small[..], &others].concat()),
        (
            Method::Neusis,
            vec![
                7,
                9,
                13,
                14,
                19,
                21,
                27,
                35,
                37,
                63,
                73,
                97,
                105,
                109,
                163,
                193,
                243,
                433,
                487,
                577,
                769,
                3u64.pow(25),
            ],
        ),
    ] {
        let line = |&n: &u64| pinned(n, method, &["op", "through", "centre", "radius", "of", "side"]);
        insta::assert_snapshot!(format!("{method}_steps"), sides.iter().map(line).collect::<String>());
    }
}

#[test]
fn the_steps_that_divide_in_five_are_pinned() {
    let sides = [11, 22, 25, 31, 33, 41, 44, 50, 55, 61, 62, 66, 75, 77, 82, 88, 93, 99, 100, 125];
    let fields = ["op", "through", "centre", "radius", "pole", "of", "marks", "side"];
    insta::assert_snapshot!("neusis_fifths_steps", sides.map(|n| pinned(n, Method::Neusis, &fields)).concat());
}

fn pinned(n: u64, method: Method, fields: &[&str]) -> String {
    let construction = Construction::new(n, method).unwrap();
    let file: Value = serde_json::from_str(&json(&construction)).unwrap();
    let steps =
        file["steps"].as_array().unwrap().iter().flat_map(|step| fields.iter().map(|field| step[field].to_string()));
    // FNV-1a, which no release of Rust can change.
    let digest = steps
        .flat_map(String::into_bytes)
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("{n}: {} frames, vertex at step {}, steps {digest:016x}\n", construction.frame_count(), file["vertex"])
}

#[test]
fn the_checker_rejects_what_is_wrong() {
    let heptagon = json(&Construction::new(7, Method::Neusis).unwrap());
    assert!(replay(&heptagon.replace("\"side\":2", "\"side\":1"), 7).unwrap_err().contains("wrong place"));
    let mut eleven: Value = serde_json::from_str(&json(&Construction::new(11, Method::Neusis).unwrap())).unwrap();
    let ruler = eleven["steps"].as_array_mut().unwrap().iter_mut().find(|step| step["op"] == "neusis").unwrap();
    ruler["side"] = ((ruler["side"].as_u64().unwrap() + 1) % 6).into();
    assert!(replay(&eleven.to_string(), 11).is_err());
    let json = json(&Construction::new(17, Method::Tower).unwrap());
    let (before, after) = json.split_once("\"side\":0").unwrap();
    assert!(replay(&format!("{before}\"side\":1{after}"), 17).is_err());
    assert!(replay(&json.replace("\"n\":17", "\"n\":18"), 18).unwrap_err().contains("wrong place"));
}

/// The figure of docs/mathematics.md, for 39 angles.
#[test]
fn five_positions_of_the_ruler_between_two_circles_divide_the_angle_in_five() {
    use std::f64::consts::{PI, TAU};

    let g = (1.0 + 5f64.sqrt()) / 2.0;
    for theta in (1..40).map(|part| f64::from(part) * PI / 40.0) {
        let (sine, cosine) = (theta / 2.0).sin_cos();
        let squared = |[x, y]: [f64; 2]| {
            ((g + 0.5).sqrt() * cosine - x / (2.0 * g)).powi(2) + ((g + 0.5).sqrt() * sine - y / (2.0 * g)).powi(2)
        };
        let [distance, first, second] = [[-1.0, -1.0], [-1.0, 1.0], [1.0, -1.0]].map(squared);
        // The sine and cosine of the ruler's direction, if its marks are on their circles at z − 1/g and z + 1/g.
        let part = |reach: f64, radius: f64| (reach * reach + distance - radius) / (2.0 * distance.sqrt() * reach);
        for turn in 0..5 {
            let z = 2.0 * ((theta + TAU * f64::from(turn)) / 5.0).cos();
            assert!((z.powi(5) - 5.0 * z.powi(3) + 5.0 * z - 2.0 * theta.cos()).abs() < 1e-12);
            let length = part(z - 1.0 / g, first).hypot(part(z + 1.0 / g, second));
            assert!((length - 1.0).abs() < 1e-9, "θ = {theta}, turn {turn}: {length}");
        }
    }
}
