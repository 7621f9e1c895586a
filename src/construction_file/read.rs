//! Reading a construction's JSON.

use serde_json::Value;

use super::json::whole;
use super::words;
use crate::error::{Error, Result, quoted};
use crate::expression::parse_sides;
use crate::figure::{Effort, Fault, Given, Id, Sheet, Step};
use crate::method::Method;
use crate::story::Construction;
use crate::typed::{is_quote, is_space};
use crate::typeset::{Prose, say};
use crate::verdict::{Claim, Goal};

/// Over three times the 65537-gon.
const MOST_STEPS: usize = 100_000;
/// Format 2 adds the neusis, and a result with no vertex. Format 3 adds claims, points of contact and marks. A file
/// gets the lowest that holds it.
const LATEST_FORMAT: u64 = 3;

/// What a file is opened for.
#[derive(Clone, Copy, PartialEq)]
pub enum OpenedTo {
    /// JSON is refused if its `vertex` is not the second vertex.
    Play,
    /// The result always gets a verdict.
    Check,
}

/// A word processor curls the quotation marks, and a web page makes the spaces hard.
fn parse(text: &str) -> Result<Value> {
    serde_json::from_str(text).or_else(|error| {
        serde_json::from_str(&text.replace(is_quote, "\"").replace(|c| is_space(c) && !c.is_ascii(), " ")).map_err(
            |_| {
                Error::bad_input(say!("The file is not JSON: {details}.", details = error.to_string()))
                    .on_line(error.line())
            },
        )
    })
}

/// Steps that are just what their method writes come with its explanations, and with any words that were changed.
pub fn read(text: &str, opened_to: OpenedTo, effort: Effort) -> Result<Construction> {
    let document = parse(text)?;
    let missing = |field: &str, what: Prose| {
        // Translators: {what} is the field's content, such as “a list”.
        Error::bad_input(say!("The file is not a construction: it needs “{field}”, {what}.", field, what))
    };
    match whole(&document["format"]).ok_or_else(|| missing("format", say!("the number 1, 2 or 3")))? {
        1..=LATEST_FORMAT => {}
        other => {
            return Err(Error::bad_input(say!(
                "The file has format {other}, and this version reads formats 1 to {latest}.",
                latest = LATEST_FORMAT,
                other
            )));
        }
    }
    let n = document["n"].as_number().ok_or_else(|| missing("n", say!("the number of sides")))?.to_string();
    let n = parse_sides(&whole(&document["n"]).map_or(n, |n| n.to_string()), 3)?;
    let vertex = id(&document["vertex"]);
    let result = id(&document["result"]).or(vertex).ok_or_else(|| missing("vertex", say!("the number of a step")))?;
    let entries = document["steps"].as_array().ok_or_else(|| missing("steps", say!("a list")))?;
    if entries.len() > MOST_STEPS {
        return Err(Error::over_limit(say!(
            "The file has {count} step, and the limit is {limit}."
                | "The file has {count} steps, and the limit is {limit}.",
            count = entries.len(),
            limit = MOST_STEPS
        )));
    }
    let refusal = |index: usize, fault: Prose| {
        let starts: Vec<usize> = text.match_indices("\"op\"").map(|found| found.0).collect();
        let Some(&start) = starts.get(index).filter(|_| starts.len() == entries.len()) else {
            return Error::bad_input(say!("Step {index} is wrong: {fault}.", index, fault));
        };
        let before = &text[text[..start].rfind('\n').map_or(0, |end| end + 1)..start];
        // A line that holds several steps does not say which.
        let is_shared = before.contains("\"op\"");
        let place =
            is_shared.then(|| say!("It starts at character {place} of that line.", place = before.chars().count()));
        Error::bad_input(say!("Step {index} is wrong: {fault}.", index, fault).then(place.unwrap_or_default()))
            .on_line(text[..start].matches('\n').count() + 1)
    };
    let steps = entries.iter().enumerate().map(|(index, entry)| step(entry).map_err(|fault| refusal(index, fault)));
    let steps: Vec<Step> = steps.collect::<Result<_>>()?;
    let claim = claim(&document["claim"], n)?;
    if let Some(own) =
        (opened_to == OpenedTo::Play && claim.is_none()).then(|| compiled(&document, n, &steps, result)).flatten()
    {
        return words::reword(own, &document);
    }
    let carry_out = |sheet: &mut Sheet| {
        sheet.add_all(&steps).map_err(|(index, fault)| refusal(index, fault.statement()))?;
        if let Some(id) =
            vertex.into_iter().chain([result]).find(|id| id.index() >= steps.len() || !sheet.is_point(*id))
        {
            return Err(refusal(id.index(), say!("it is named as the vertex, but is no point")));
        }
        if let Some(id) = vertex.filter(|&id| opened_to == OpenedTo::Play && !sheet.is_second_vertex(id, n)) {
            let fault = say!(
                "it is named as the vertex, but is not one n-th of a turn from the first. To play it as it is, write “result” for “vertex”"
            );
            return Err(refusal(id.index(), fault));
        }
        if let Some(end) = start_of_chords(&steps, entries, claim.iter().flat_map(Claim::inputs).fold(result, Id::max))
        {
            sheet.erase_from(end);
        }
        claim.iter().try_for_each(|claim| check_claim(claim, sheet))?;
        let manuscript =
            words::manuscript(&document, sheet, Goal { claim: claim.clone(), ..Goal::polygon(n, Some(result)) })?;
        Ok(manuscript.finish(sheet, effort))
    };
    Sheet::with_effort(&Given::usual(), effort, carry_out)?.1
}

fn faulty_claim() -> Error {
    Error::bad_input(say!(
        "The “claim” must have “polygon”, which lists n different points, or else “side”, which lists two, and perhaps a “circle”."
    ))
}

fn claim(value: &Value, n: u64) -> Result<Option<Claim>> {
    let ids = |field: &str| value[field].as_array()?.iter().map(id).collect::<Option<Vec<Id>>>();
    let circle = if value["circle"].is_null() { Some(Id::UNIT_CIRCLE) } else { id(&value["circle"]) };
    match (ids("polygon"), ids("side").as_deref(), circle) {
        _ if value.is_null() => Ok(None),
        (Some(corners), None, _) if corners.len() as u64 == n => Ok(Some(Claim::Polygon(corners))),
        (None, Some(&[a, b]), Some(circle)) => Ok(Some(Claim::Side { ends: [a, b], circle })),
        _ => Err(faulty_claim()),
    }
}

fn check_claim(claim: &Claim, sheet: &Sheet) -> Result<()> {
    let exists = |id: Id| id.index() < sheet.steps().len();
    let (points, circle) = match claim {
        Claim::Polygon(corners) => (&corners[..], Id::UNIT_CIRCLE),
        Claim::Side { ends, circle } => (&ends[..], *circle),
    };
    let is_sound = exists(circle)
        && !sheet.is_point(circle)
        && !sheet.is_line(circle)
        && points.iter().all(|&point| exists(point) && sheet.is_point(point))
        && points.iter().zip(points.iter().cycle().skip(1)).all(|(&a, &b)| !sheet.coincide(a, b));
    if is_sound { Ok(()) } else { Err(faulty_claim()) }
}

/// The steps after the result only carry its chord round, from the first move on that has no chapter or caption.
/// They are made anew.
fn start_of_chords(steps: &[Step], entries: &[Value], result: Id) -> Option<Id> {
    let is_silent = |index: usize| entries[index]["chapter"].is_null() && entries[index]["caption"].is_null();
    let later = result.max(Id::UNIT_CIRCLE).index().saturating_add(1)..steps.len();
    later
        .into_iter()
        .find(|&index| !matches!(steps[index], Step::Meet { .. }) && is_silent(index))
        .map(|index| Id(index as u32))
}

/// Our own construction, if these are its steps.
fn compiled(document: &Value, n: u64, steps: &[Step], vertex: Id) -> Option<Construction> {
    let method = document["method"].as_str().map_or(Some(Method::Tower), |name| name.parse().ok())?;
    let chain = document["chain"].as_array().into_iter().flatten().filter_map(Value::as_f64);
    let same = |(ours, theirs): (&Step, &Step)| {
        ours == theirs
            || matches!((ours, theirs), (Step::Meet { of: a, .. }, Step::Meet { of: b, side: NO_SIDE }) if a == b && is_of_lines(steps, a))
    };
    let own = Construction::along(n, method, &chain.map(|root| root as i64).collect::<Vec<_>>()).ok()?;
    (own.result() == vertex && own.figure.steps.len() == steps.len() && own.figure.steps.iter().zip(steps).all(same))
        .then_some(own)
}

/// Two lines need no side. For anything else, verifying refuses this one.
const NO_SIDE: u8 = 2;

fn is_of_lines(steps: &[Step], curves: &[Id; 2]) -> bool {
    curves.iter().all(|id| matches!(steps.get(id.index()), Some(Step::Line { .. })))
}

fn id(value: &Value) -> Option<Id> {
    u32::try_from(whole(value)?).ok().map(Id)
}

fn step(entry: &Value) -> std::result::Result<Step, Prose> {
    let pair = |field: &str| {
        let ids = entry[field]
            .as_array()
            .and_then(|items| if let [a, b] = &items[..] { Some([id(a)?, id(b)?]) } else { None });
        ids.ok_or_else(|| say!("“{field}” must list the numbers of two steps", field))
    };
    Ok(match entry["op"].as_str().ok_or(say!("it has no “op”"))? {
        "given" => Step::Given,
        "line" => Step::Line { through: pair("through")? },
        "circle" => Step::Circle {
            centre: id(&entry["centre"]).ok_or(say!("“{field}” must be the number of a step", field = "centre"))?,
            radius: pair("radius")?,
        },
        "meet" => Step::Meet {
            of: pair("of")?,
            side: whole(&entry["side"]).map_or(NO_SIDE, |side| side.min(NO_SIDE.into()) as u8),
        },
        "neusis" if entry.get("marks").is_some() => Step::GeneralNeusis {
            pole: id(&entry["pole"]).ok_or(say!("“{field}” must be the number of a step", field = "pole"))?,
            of: pair("of")?,
            marks: pair("marks")?,
            side: whole(&entry["side"]).filter(|&side| side < 6).ok_or(say!("its side must be from 0 to 5"))? as u8,
        },
        "neusis" => Step::Neusis {
            pole: id(&entry["pole"]).ok_or(say!("“{field}” must be the number of a step", field = "pole"))?,
            of: pair("of")?,
            side: whole(&entry["side"]).filter(|&side| side < 3).ok_or(Fault::NeusisSide.statement())? as u8,
        },
        other => return Err(say!("there is no operation {name}", name = quoted(other))),
    })
}
