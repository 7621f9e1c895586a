use super::*;
use crate::method::Method;
use crate::scene::Film;
use crate::story::Construction;
use crate::typeset::Language;

fn read(bytes: &[u8]) -> Result<Construction> {
    super::read(bytes, None, OpenedTo::Play)
}

fn json(construction: &Construction) -> String {
    write(&Film::new(construction.clone()).unwrap(), &Language::ENGLISH)
}

fn is_own(construction: &Construction) -> bool {
    construction.method().is_some()
}

const HEXAGON: &str = r#"{"format": 1, "n": 6, "vertex": 4, "steps": [{"op": "given"}, {"op": "given"}, {"op": "given"},
        {"op": "circle", "centre": 1, "radius": [1, 0]}, {"op": "meet", "of": [2, 3], "side": 1}]}"#;

#[test]
fn our_own_files_open_whole_in_any_encoding() {
    for (n, method, chain) in [
        (17, Method::Tower, &[][..]),
        (30, Method::Classical, &[]),
        (60, Method::Chain, &[-1, 49]),
        (13, Method::Neusis, &[]),
    ] {
        let saved = json(&Construction::along(n, method, chain).unwrap());
        let windows = format!("\u{feff}{}", saved.replace(",\"", ",\r\n\""));
        let utf16 = |order: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        for bytes in [saved.clone().into(), windows.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            let opened = read(&bytes).unwrap();
            assert!(is_own(&opened) && json(&opened) == saved);
        }
    }
}

/// Files as the first release wrote them, one a line. They are never to be written anew.
#[test]
fn files_saved_in_format_one_still_open_whole() {
    let files = include_str!("../../tests/data/saved-format-1.jsonl").lines();
    let opened: Vec<_> = files.map(|file| read(file.as_bytes()).map(|made| (made.n(), is_own(&made)))).collect();
    assert_eq!(opened, [Ok((17, true)), Ok((15, true)), Ok((20, true))]);
}

#[test]
fn other_true_constructions_are_verified_and_can_be_shown() {
    let disguised = json(&Construction::new(257, Method::Tower).unwrap()).replace("\"tower\"", "\"classical\"");
    for (text, moves) in [(HEXAGON, 1), (&disguised, Construction::new(257, Method::Tower).unwrap().story.moves.len())]
    {
        let opened = read(text.as_bytes()).unwrap();
        assert_eq!((is_own(&opened), Film::new(opened).unwrap().construction.story.moves.len()), (false, moves));
    }
}

const NONAGON: &str = r#"{"format": 2, "n": 9, "vertex": 7, "steps": [{"op": "given"}, {"op": "given"}, {"op": "given"},
        {"op": "line", "through": [0, 1]}, {"op": "circle", "centre": 1, "radius": [0, 1]},
        {"op": "meet", "of": [2, 4], "side": 1}, {"op": "neusis", "pole": 5, "of": [3, 2], "side": 2},
        {"op": "meet", "of": [6, 2], "side": 0}]}"#;

#[test]
fn a_neusis_from_elsewhere_is_verified() {
    let disguised =
        |n| json(&Construction::new(n, Method::Neusis).unwrap()).replace("\"method\":\"neusis\"", "\"x\":0");
    for text in [7, 19, 109, 3u64.pow(25)].map(disguised).into_iter().chain([NONAGON.into()]) {
        let opened = read(text.as_bytes()).unwrap();
        assert!(!is_own(&opened) && Film::new(opened).unwrap().construction.counts().neuses > 0);
    }
    for (from, to, expected) in [
        ("\"side\": 2", "\"side\": 1", "Step 7 is wrong: it is named as the vertex"),
        ("\"side\": 2", "\"side\": 3", "Step 6 is wrong: its side must be 0, 1 or 2"),
        ("\"pole\": 5", "\"pole\": 0", "Step 6 is wrong: the pole is not on the circle"),
        ("\"pole\": 5", "\"pole\": 1", "Step 6 is wrong: the pole is on the line"),
        ("[3, 2]", "[2, 3]", "Step 6 is wrong: a neusis takes a point"),
        ("\"through\": [0, 1]", "\"through\": [0, 0]", "Step 3 is wrong"),
    ] {
        let message = read(NONAGON.replace(from, to).as_bytes()).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_broken_file_is_refused_by_its_step() {
    let miss = r#"{"op": "line", "through": [0, 1]}, {"op": "meet", "of": [5, 3], "side": 1},
            {"op": "circle", "centre": 0, "radius": [0, 6]}, {"op": "meet", "of": [2, 7], "side": 0}]"#;
    let cases = [
        ("\"side\": 1", "\"side\": 0".into(), "Step 4 is wrong: it is named as the vertex"),
        ("\"side\": 1", "\"side\": 7".into(), "Step 4 is wrong: its side"),
        ("[2, 3]", "[2, 9]".into(), "Step 4 is wrong: it refers to a step that is not earlier"),
        ("[2, 3]", "[2, 1]".into(), "Step 4 is wrong: only lines and circles"),
        ("[1, 0]", "[1, 1]".into(), "Step 3 is wrong: its radius is zero"),
        ("\"circle\"", "\"<spiral>\"".into(), "Step 3 is wrong: there is no operation “<spiral>”"),
        ("1}]", format!("1}}, {miss}"), "Step 8 is wrong: the two circles have the same centre"),
        ("\"format\": 1", "\"format\": 4".into(), "format 4"),
        ("\"n\": 6", "\"n\": 7".into(), "Step 4"),
        ("]}", String::new(), "not JSON"),
    ];
    for (from, to, expected) in cases {
        let message = read(HEXAGON.replace(from, &to).as_bytes()).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn steps_from_elsewhere_claim_no_method_of_ours_and_open_again() {
    let saved = json(&read(HEXAGON.as_bytes()).unwrap());
    assert!(saved.contains(r#""method":"file""#), "{saved}");
    assert_eq!(read(saved.as_bytes()).unwrap().story.moves.len(), 1);
}

#[test]
fn whole_numbers_may_be_written_as_decimals_and_quotes_may_curl() {
    let decimals = HEXAGON.replace("1,", "1.0,").replace("6,", "6.0,").replace("1}", "1.0}").replace("3]", "3e0]");
    for text in [decimals, format!("```json\n{}\n```", HEXAGON.replace("{\"", "{“").replace('"', "”"))] {
        assert_eq!(json(&read(text.as_bytes()).unwrap()), json(&read(HEXAGON.as_bytes()).unwrap()));
    }
}

#[test]
fn edited_words_in_our_own_file_are_kept() {
    let saved = json(&Construction::new(17, Method::Tower).unwrap());
    let edited = saved.replace("\"Q\"", "\"Z\"").replace("The axes", "Die Achsen");
    let edited = edited.replacen("\"op\":\"circle\"", "\"caption\":\"Ein Bogen. Um $Z$.\",\"op\":\"circle\"", 1);
    let first = read(edited.as_bytes()).unwrap();
    for opened in [read(json(&first).as_bytes()).unwrap(), first] {
        let caption = |position: usize| opened.caption(&opened.story.moves[position]).prose().to_string();
        assert_eq!((opened.title(0).to_string().as_str(), caption(1).as_str()), ("Die Achsen", "Ein Bogen. Um Z."));
        assert!(caption(0).contains("again at Z,") && caption(2).contains("through Z."), "{}", caption(0));
    }
}

#[test]
fn a_wrong_vertex_gets_a_verdict_when_it_is_checked_or_called_a_result() {
    let wrong = HEXAGON.replace("\"n\": 6", "\"n\": 7");
    assert_eq!(read(wrong.as_bytes()).unwrap_err().line(), Some(2));
    let checked = super::read(wrong.as_bytes(), None, OpenedTo::Check);
    for opened in [checked, read(wrong.replace("vertex", "result").as_bytes())] {
        assert!((opened.unwrap().verdict().unwrap().error_degrees - (60.0 - 360.0 / 7.0)).abs() < 1e-12);
    }
}
