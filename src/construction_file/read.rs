//! Reading a saved construction.

use serde_json::Value;

use super::LATEST_FORMAT;
use crate::error::{Error, Result, quoted};
use crate::geometry::{Construction, Id, Method, Step};
use crate::language::{encoding, parse_sides};
use crate::typeset::grouped;

/// Over ten times the 65537-gon.
const MOST_BYTES: usize = 40_000_000;

/// Steps that are just what their method writes come with its explanations. Any others have the origin `File`.
pub fn read(bytes: &[u8]) -> Result<Construction> {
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
    match document["format"].as_u64().ok_or_else(|| missing("format", "the number 1 or 2"))? {
        1..=LATEST_FORMAT => {}
        other => {
            return Err(Error::bad_input(format!(
                "The file has format {other}, and this version reads formats 1 to {LATEST_FORMAT}."
            )));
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
            Ok(own)
        }
        _ => Construction::from_steps(n, &steps, vertex),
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
        "neusis" => Step::Neusis {
            pole: id(&entry["pole"]).ok_or("“pole” must be the number of a step")?,
            of: pair("of")?,
            side: entry["side"].as_u64().filter(|&side| side < 3).ok_or("its side must be 0, 1 or 2")? as u8,
        },
        other => return Err(format!("there is no operation {}", quoted(other))),
    })
}
