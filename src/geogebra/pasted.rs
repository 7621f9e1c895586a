//! Commands as they are typed into GeoGebra's input bar, one on a line.

use super::expression::{self, Expression, name_length};
use super::names;
use super::program::{Definition, Program, require_few};
use crate::error::{Error, Result};
use crate::script;
use crate::typed::{is_quote, quotation, trimmed, trimmed_start, unquoted};

const MOST_FAULTS: usize = 20;

/// A script starts from its givens. GeoGebra has none, so its commands start from coordinates or the axes.
pub fn is_commands(text: &str) -> bool {
    let is_placed = |part: &&Expression| {
        matches!(part, Expression::Coordinates(_))
            || matches!(part.name(), Some("xAxis" | "yAxis"))
            || matches!(part.inputs_of("Point"), Some([Expression::List(_)]))
    };
    let mut definitions = commands(text).filter_map(|(line, command)| definition(line, command).ok().flatten());
    !script::starts_from_givens(text) && definitions.any(|definition| definition.body.all().iter().any(is_placed))
}

pub fn read(text: &str) -> std::result::Result<Program, Vec<Error>> {
    let mut program = Program::default();
    let mut faults = Vec::new();
    for (line, command) in commands(text) {
        match definition(line, command) {
            Ok(definition) => program.definitions.extend(definition),
            Err(fault) if faults.len() < MOST_FAULTS => faults.push(fault.on_line(line)),
            Err(_) => break,
        }
        require_few(program.definitions.len()).map_err(|fault| vec![fault])?;
    }
    if faults.is_empty() { Ok(program) } else { Err(faults) }
}

/// Each with its line. Within `Execute({"…", "…"})` they are the strings, and elsewhere a semicolon may part two.
fn commands(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let opening = &trimmed_start(text)[..name_length(trimmed_start(text))];
    let is_executed = script::english_name(opening).unwrap_or(opening) == "Execute";
    let on_line = move |line| -> Vec<&str> { if is_executed { quotations(line) } else { split_at_semicolons(line) } };
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !trimmed_start(line).starts_with('#'));
    let commands =
        lines.flat_map(move |(number, line)| on_line(line).into_iter().map(move |part| (number, trimmed(part))));
    commands.filter(|(_, command)| !command.is_empty())
}

/// One that is not closed runs to the end of the line.
fn quotations(mut line: &str) -> Vec<&str> {
    let mut found = Vec::new();
    while let Some(start) = line.find(is_quote) {
        let opened = &line[start..];
        let (inside, rest) = quotation(opened).unwrap_or((opened.trim_start_matches(is_quote), ""));
        found.push(inside);
        line = rest;
    }
    found
}

/// What follows `//` is a comment.
fn split_at_semicolons(line: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (place, c) in unquoted(line) {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            ';' if depth == 0 => {
                parts.push(&line[start..place]);
                start = place + 1;
            }
            '/' if line[place..].starts_with("//") => return [parts, vec![&line[start..place]]].concat(),
            _ => {}
        }
    }
    parts.push(&line[start..]);
    parts
}

/// Takes `A =`, `c:` or `{C, D} =` off the front.
fn labelled(command: &str) -> Option<(Vec<String>, &str)> {
    let (front, rest) = command.split_once(['=', ':'])?;
    let front = trimmed(front);
    let front = front.strip_prefix('{').and_then(|inside| inside.strip_suffix('}')).unwrap_or(front);
    let labels: Vec<String> = front.split(',').map(names::label).collect();
    let are_names = labels.iter().all(|label| !label.is_empty() && name_length(label) == label.len());
    are_names.then(|| (labels, rest.strip_prefix('=').unwrap_or(rest)))
}

/// Files need none of this: they are always in English, and their own tools may have any name.
fn put_into_english(expression: &mut Expression) {
    match expression {
        Expression::Call(name, _) => *name = script::english_name(name).unwrap_or(name).into(),
        Expression::Name(name) => put_axis_into_english(name),
        _ => {}
    }
    expression.parts_mut().iter_mut().for_each(put_into_english);
}

/// It serves a label too, so that her own line called `ejeX` is still the one that this name means.
fn put_axis_into_english(name: &mut String) {
    if let Some(axis @ ("xAxis" | "yAxis")) = script::english_name(name) {
        *name = axis.into();
    }
}

/// There is none for a command that only styles or writes.
fn definition(line: usize, command: &str) -> Result<Option<Definition>> {
    let (mut labels, text) = labelled(command).unwrap_or((Vec::new(), command));
    let (first, after) = trimmed_start(text).split_at(name_length(trimmed_start(text)));
    if names::is_decoration(first) && trimmed_start(after).starts_with(['(', '['])
        || trimmed_start(text).starts_with(is_quote)
    {
        return Ok(None);
    } else if labels.iter().any(|label| label == "x" || label == "y") {
        return Err(expression::equation());
    }
    let mut body = expression::parse(text)?;
    put_into_english(&mut body);
    labels.iter_mut().for_each(put_axis_into_english);
    let is_capital = |label: &str| label.starts_with(char::is_uppercase);
    match &body {
        // A(1, 2) is short for A = (1, 2).
        Expression::Call(name, parts) if labels.is_empty() && is_capital(name) && name.chars().count() == 1 => {
            labels.push(name.clone());
            body = Expression::Coordinates(parts.clone());
        }
        Expression::Coordinates(_) if labels.first().is_some_and(|label| !is_capital(label)) => {
            body = Expression::Call("Vector".into(), vec![body]);
        }
        _ => {}
    }
    Ok(Some(Definition { labels, body, line }))
}
