//! The definitions in a file's XML. An `element` that no command or expression defines is a free object.

use kurbo::Vec2;
use num_traits::Zero;
use rustc_hash::{FxHashMap, FxHashSet};

use super::archive::{self, Node};
use super::expression::{self, Expression};
use super::macros::{self, Macro};
use super::names;
use super::place::{Place, fraction, rough};
use super::program::{Definition, Program, Stored, require_few};
use crate::error::{Error, Result};
use crate::typeset::say;

pub fn read(bytes: &[u8]) -> Result<Program> {
    let roots = archive::unpack(bytes)?;
    let mut tools = FxHashMap::default();
    for tool in roots.iter().flat_map(|root| &root.children).filter(|node| node.tag == "macro") {
        let labels = |tag| tool.numbered(tag).into_iter().map(names::label).collect();
        let body = program(tool.child("construction"))?;
        let name = names::command(tool.get("cmdName").unwrap_or_default());
        tools.insert(name, Macro { inputs: labels("macroInput"), outputs: labels("macroOutput"), body });
    }
    let mut program = program(roots[0].child("construction"))?;
    program.definitions = macros::expand(program.definitions, &tools)?;
    Ok(program)
}

fn program(construction: Option<&Node>) -> Result<Program> {
    let mut program = Program { is_file: true, ..Program::default() };
    let Some(construction) = construction else { return Ok(program) };
    program.titled_sides = construction.get("title").and_then(titled_sides);
    let mut defined = FxHashSet::default();
    for node in &construction.children {
        let label = names::label(node.get("label").unwrap_or_default());
        let definitions = match node.tag.as_str() {
            "command" => command(node, &defined),
            "expression" => vec![Definition::new(&label, input(node.get("exp").unwrap_or_default(), &defined))],
            "element" => {
                let is_free = !defined.contains(&label);
                let stored = stored(node, is_free);
                let free = is_free.then(|| Definition::new(&label, free_object(node, &stored)));
                program.stored.insert(label, stored);
                free.into_iter().collect()
            }
            _ => Vec::new(),
        };
        defined.extend(definitions.iter().flat_map(|definition| definition.labels.clone()));
        program.definitions.extend(definitions);
        require_few(defined.len().max(program.definitions.len()))?;
    }
    Ok(program)
}

fn titled_sides(title: &str) -> Option<u64> {
    title.split(' ').find_map(|word| word.strip_suffix("-gon")?.parse().ok())
}

/// A label may hold characters that no expression can.
fn input(text: &str, defined: &FxHashSet<String>) -> Expression {
    let label = names::label(text);
    if defined.contains(&label) {
        Expression::Name(label)
    } else {
        expression::parse(text).unwrap_or_else(Expression::Unread)
    }
}

/// A polygon's sides become segments of their own, so that using one does not need all its vertices.
fn command(node: &Node, defined: &FxHashSet<String>) -> Vec<Definition> {
    let name = names::command(node.get("name").unwrap_or_default());
    let inputs: Vec<Expression> = node.numbered("input").into_iter().map(|text| input(text, defined)).collect();
    let mut labels: Vec<String> = node.numbered("output").into_iter().map(names::label).collect();
    let mut sides = Vec::new();
    if name == "Polygon" && inputs.len() >= 3 && labels.len() > 1 {
        // The regular-polygon tool has further vertices among its outputs, and only its first side is given.
        let count = if labels.len() == inputs.len() + 1 { inputs.len() } else { 1 };
        for (place, label) in labels.drain(1..=count).enumerate() {
            let ends = vec![inputs[place].clone(), inputs[(place + 1) % inputs.len()].clone()];
            sides.push(Definition::new(&label, Expression::Call("Segment".into(), ends)));
        }
    }
    [Definition { labels, body: Expression::Call(name, inputs), line: 0 }].into_iter().chain(sides).collect()
}

fn stored(node: &Node, is_free: bool) -> Stored {
    let value = |tag| node.child(tag)?.get("val");
    // LaTeX and GeoGebra's own codes are styling.
    let is_shown =
        |caption: &&str| matches!(value("labelMode"), Some("3" | "9")) && !caption.contains(['\\', '$', '%']);
    let caption = value("caption").filter(is_shown).map(String::from);
    let mut stored = Stored { caption, ..Stored::default() };
    let [Some(x), Some(y), Some(z)] = ["x", "y", "z"].map(|axis| fraction(node.child("coords")?.get(axis)?)) else {
        return stored;
    };
    match node.get("type") {
        Some("point") if !z.is_zero() => {
            stored.place = Some(Place { x, y }.scaled(&z.recip()));
            stored.is_free = is_free;
        }
        Some("line" | "segment" | "ray") => stored.direction = Some(Vec2::new(rough(&y), -rough(&x))),
        _ => {}
    }
    stored
}

fn free_object(node: &Node, stored: &Stored) -> Expression {
    let value = node.child("value").and_then(|value| fraction(value.get("val")?));
    match (node.get("type"), &stored.place, value) {
        (_, Some(Place { x, y }), _) => {
            Expression::Coordinates([x, y].map(|part| Expression::Number(part.clone())).into())
        }
        (Some("numeric" | "angle"), _, Some(value)) => Expression::Number(value),
        (Some("line" | "conic"), ..) => Expression::Unread(expression::equation()),
        _ => Expression::Unread(Error::bad_input(say!("It is no point, line or circle of the plane."))),
    }
}
