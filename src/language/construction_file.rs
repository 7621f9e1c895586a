//! Reads a construction that was saved as JSON (docs/construction-format.md).

use serde_json::Value;

use super::{encoding, parse_sides};
use crate::error::{Error, Result, quoted};
use crate::geometry::{Construction, Id, Method, Step};
use crate::typeset::grouped;

/// Over ten times the 65537-gon.
const MOST_BYTES: usize = 40_000_000;

/// The construction, and whether it is just what its method writes today. Only then does it have its explanations.
pub fn read(bytes: &[u8]) -> Result<(Construction, bool)> {
    if bytes.len() > MOST_BYTES {
        return Err(Error::over_limit(format!(
            "The file has {} bytes, and the limit is {}.",
            grouped(bytes.len()),
            grouped(MOST_BYTES)
        )));
    }
    let document: Value = serde_json::from_str(&encoding::decode(bytes))
        .map_err(|error| Error::bad_input(format!("The file is not JSON: {error}.")))?;
    let missing = |field: &str, what: &str| {
        Error::bad_input(format!("The file is not a construction: it needs “{field}”, {what}."))
    };
    match document["format"].as_u64().ok_or_else(|| missing("format", "the number 1"))? {
        1 => {}
        other => {
            return Err(Error::bad_input(format!("The file has format {other}, and this version reads format 1.")));
        }
    }
    let n = parse_sides(&document["n"].as_number().ok_or_else(|| missing("n", "the number of sides"))?.to_string(), 3)?;
    let vertex = id(&document["vertex"]).ok_or_else(|| missing("vertex", "the number of a step"))?;
    let steps = document["steps"].as_array().ok_or_else(|| missing("steps", "a list"))?.iter().enumerate();
    let steps: Vec<Step> = steps
        .map(|(index, entry)| step(entry).map_err(|fault| Error::bad_input(format!("Step {index} is wrong: {fault}."))))
        .collect::<Result<_>>()?;

    let method = document["method"].as_str().and_then(|name| name.parse().ok()).unwrap_or(Method::Tower);
    let chain: Vec<i64> = document["chain"].as_array().into_iter().flatten().filter_map(Value::as_i64).collect();
    let same = |(ours, theirs): (&Step, &Step)| {
        ours == theirs
            || matches!((ours, theirs), (Step::Meet { of: a, .. }, Step::Meet { of: b, side: NO_SIDE }) if a == b && is_of_lines(&steps, a))
    };
    match Construction::along(n, method, &chain) {
        Ok(own) if own.vertex == vertex && own.steps.len() == steps.len() && own.steps.iter().zip(&steps).all(same) => {
            Ok((own, true))
        }
        _ => Ok((Construction::from_steps(n, &steps, vertex)?, false)),
    }
}

/// Two lines need no side. For anything else, verifying refuses this one.
const NO_SIDE: u8 = 2;

fn is_of_lines(steps: &[Step], curves: &[Id; 2]) -> bool {
    curves.iter().all(|id| matches!(steps.get(id.index()), Some(Step::Line { .. })))
}

fn id(value: &Value) -> Option<Id> {
    u32::try_from(value.as_u64()?).ok().map(Id)
}

fn step(entry: &Value) -> std::result::Result<Step, String> {
    let pair = |field: &str| {
        let ids = entry[field]
            .as_array()
            .and_then(|items| if let [a, b] = &items[..] { Some([id(a)?, id(b)?]) } else { None });
        ids.ok_or_else(|| format!("“{field}” must list the numbers of two steps"))
    };
    Ok(match entry["op"].as_str().ok_or("it has no “op”")? {
        "given" => Step::Given,
        "line" => Step::Line { through: pair("through")? },
        "circle" => Step::Circle {
            centre: id(&entry["centre"]).ok_or("“centre” must be the number of a step")?,
            radius: pair("radius")?,
        },
        "meet" => Step::Meet {
            of: pair("of")?,
            side: entry["side"].as_u64().map_or(NO_SIDE, |side| side.min(NO_SIDE.into()) as u8),
        },
        other => return Err(format!("there is no operation {}", quoted(other))),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Film;

    fn json(construction: &Construction) -> String {
        crate::export::construction::json(&Film::new(construction.clone()).unwrap())
    }

    const HEXAGON: &str = r#"{"format": 1, "n": 6, "vertex": 4, "steps": [{"op": "given"}, {"op": "given"}, {"op": "given"},
        {"op": "circle", "centre": 1, "radius": [1, 0]}, {"op": "meet", "of": [2, 3], "side": 1}]}"#;

    #[test]
    fn our_own_files_open_whole_in_any_encoding() {
        for (n, method, chain) in
            [(17, Method::Tower, &[][..]), (30, Method::Classical, &[]), (60, Method::Chain, &[-1, 49])]
        {
            let saved = json(&Construction::along(n, method, chain).unwrap());
            let windows = format!("\u{feff}{}", saved.replace(",\"", ",\r\n\""));
            let utf16 = |order: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(order).collect::<Vec<u8>>();
            for bytes in
                [saved.clone().into(), windows.clone().into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
            {
                let (opened, is_own) = read(&bytes).unwrap();
                assert!(is_own && json(&opened) == saved);
            }
        }
    }

    /// Files as the first release wrote them, one a line. They are never to be written anew.
    #[test]
    fn files_saved_in_format_one_still_open_whole() {
        let files = include_str!("../../tests/data/saved-format-1.jsonl").lines();
        let opened: Vec<_> = files.map(|file| read(file.as_bytes()).map(|(made, is_own)| (made.n(), is_own))).collect();
        assert_eq!(opened, [Ok((17, true)), Ok((15, true)), Ok((20, true))]);
    }

    #[test]
    fn other_true_constructions_are_verified_and_can_be_shown() {
        let disguised = json(&Construction::new(257, Method::Tower).unwrap()).replace("\"tower\"", "\"classical\"");
        for (text, moves) in [(HEXAGON, 1), (&disguised, Construction::new(257, Method::Tower).unwrap().moves.len())] {
            let (opened, is_own) = read(text.as_bytes()).unwrap();
            assert_eq!((is_own, Film::new(opened).unwrap().construction.moves.len()), (false, moves));
        }
    }

    #[test]
    fn a_broken_file_is_refused_by_its_step() {
        let tangent = r#"{"op": "line", "through": [0, 1]}, {"op": "meet", "of": [5, 3], "side": 1},
            {"op": "circle", "centre": 6, "radius": [6, 1]}, {"op": "meet", "of": [2, 7], "side": 0}]"#;
        let cases = [
            ("\"side\": 1", "\"side\": 0".into(), "Step 4 is wrong: it is named as the vertex"),
            ("\"side\": 1", "\"side\": 7".into(), "Step 4 is wrong: its side"),
            ("[2, 3]", "[2, 9]".into(), "Step 4 is wrong: it refers to a step that is not earlier"),
            ("[2, 3]", "[2, 1]".into(), "Step 4 is wrong: only lines and circles"),
            ("[1, 0]", "[1, 1]".into(), "Step 3 is wrong: its radius is zero"),
            ("\"circle\"", "\"<spiral>\"".into(), "Step 3 is wrong: there is no operation “<spiral>”"),
            ("1}]", format!("1}}, {tangent}"), "Step 8 is wrong: the two curves only touch"),
            ("\"format\": 1", "\"format\": 2".into(), "format 2"),
            ("\"n\": 6", "\"n\": 7".into(), "Step 4"),
            ("]}", String::new(), "not JSON"),
        ];
        for (from, to, expected) in cases {
            let message = read(HEXAGON.replace(from, &to).as_bytes()).unwrap_err().to_string();
            assert!(message.contains(expected), "{message}");
        }
    }
}
