//! The polygons that a construction might be meant to give. Floats put them in order, and decide nothing else.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::TAU;

use kurbo::Vec2;
use num_traits::ToPrimitive;

use super::constants::{Constant, Constants};
use super::expression::Expression;
use super::program::{Definition, LOCAL, Program};

/// A pupil's near miss is still the polygon that she meant. This is a fraction of a side, or of the radius.
const TOLERANCE: f64 = 0.05;
/// Of `Polygon` commands, and of the segments among which rings are looked for.
const MOST_LOOKED_AT: usize = 200;

/// In order of preference, among polygons with as many sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Command,
    RingOfSegments,
    RegularTool,
}

#[derive(Clone, Debug)]
pub struct Candidate {
    pub name: String,
    pub sides: usize,
    /// For the regular-polygon tool, only the command itself.
    pub corners: Vec<Expression>,
    pub line: usize,
    kind: Kind,
    is_regular: bool,
}

pub type Locate<'a> = &'a mut dyn FnMut(&Expression) -> Option<Vec2>;

/// The likeliest comes first.
pub fn candidates(program: &Program, constants: &Constants, locate: Locate) -> Vec<Candidate> {
    let commands = program.definitions.iter().filter(|definition| definition.body.inputs_of("Polygon").is_some());
    let mut found: Vec<Candidate> = commands
        .filter(|definition| !definition.label().contains(LOCAL))
        .take(MOST_LOOKED_AT)
        .map(|definition| of_command(definition, program, constants, locate))
        .collect();
    let vertices = |candidate: &Candidate| -> BTreeSet<String> {
        candidate.corners.iter().filter_map(Expression::name).map(String::from).collect()
    };
    let mut seen: BTreeSet<BTreeSet<String>> = found.iter().map(vertices).collect();
    found.extend(rings(program, locate).into_iter().filter(|ring| seen.insert(vertices(ring))));
    found.sort_by_key(|candidate| (Reverse((candidate.is_regular, candidate.sides)), candidate.kind));
    found
}

fn of_command(definition: &Definition, program: &Program, constants: &Constants, locate: Locate) -> Candidate {
    let mut corners = definition.body.parts();
    if let [only] = corners {
        let list = only.name().and_then(|name| program.definition_of(name)).map_or(only, |list| &list.body);
        corners = if let Expression::List(items) = list { items } else { corners };
    }
    let places: Option<Vec<Vec2>> = corners.iter().map(&mut *locate).collect();
    let label = definition.label();
    let candidate = Candidate {
        name: if label.is_empty() { name_by_corners(corners) } else { label.into() },
        sides: corners.len(),
        corners: corners.into(),
        line: definition.line,
        kind: Kind::Command,
        is_regular: places.is_some_and(|places| is_regular(&places)),
    };
    match corners.get(2).and_then(|third| constants.of(third)) {
        Some(Constant::Number(count)) => Candidate {
            sides: count.to_integer().to_usize().unwrap_or(0),
            corners: vec![definition.body.clone()],
            kind: Kind::RegularTool,
            is_regular: true,
            ..candidate
        },
        _ => candidate,
    }
}

fn name_by_corners(corners: &[Expression]) -> String {
    const MOST_NAMED: usize = 8;
    let names: String = corners.iter().take(MOST_NAMED).filter_map(Expression::name).collect();
    if corners.len() > MOST_NAMED { names + "…" } else { names }
}

fn is_regular(places: &[Vec2]) -> bool {
    let centre = places.iter().copied().sum::<Vec2>() / places.len() as f64;
    let are_equal =
        |lengths: Vec<f64>| lengths.iter().all(|length| (length / lengths[0] - 1.0).abs() < 2.0 * TOLERANCE);
    let sides = places.iter().zip(places.iter().cycle().skip(1)).map(|(from, to)| (*to - *from).length());
    places.len() >= 3
        && are_equal(sides.collect())
        && are_equal(places.iter().map(|at| (*at - centre).length()).collect())
}

/// The regular polygons whose sides are all drawn as segments.
fn rings(program: &Program, locate: Locate) -> Vec<Candidate> {
    let mut neighbours: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    let mut places: BTreeMap<&str, Vec2> = BTreeMap::new();
    let mut edges = Vec::new();
    let segments = program.definitions.iter().filter_map(|own| Some((own.line, own.body.inputs_of("Segment")?)));
    for (line, ends) in segments.take(MOST_LOOKED_AT) {
        let [from @ Expression::Name(a), to @ Expression::Name(b)] = ends else { continue };
        let (Some(start), Some(end)) = (locate(from), locate(to)) else { continue };
        places.extend([(a.as_str(), start), (b.as_str(), end)]);
        neighbours.entry(a).or_default().push(b);
        neighbours.entry(b).or_default().push(a);
        edges.push((line, [a.as_str(), b.as_str()]));
    }
    let way = |from: &str, to: &str| places[to] - places[from];
    let mut rings = Vec::new();
    for (line, [first, second]) in edges {
        for &third in &neighbours[second] {
            let turn = way(second, third).atan2() - way(first, second).atan2();
            let turn = turn.sin().atan2(turn.cos());
            let sides = (TAU / turn.abs()).round();
            if !(3.0..=MOST_LOOKED_AT as f64).contains(&sides) {
                continue;
            }
            let mut ring = vec![first, second, third];
            while let [.., before, last] = ring[..]
                && last != first
                && ring.len() <= 2 * sides as usize
            {
                let side = way(before, last);
                let expected = Vec2::from_angle(side.atan2() + turn) * side.length();
                let fits = |next: &&&str| (way(last, next) - expected).length() < 3.0 * TOLERANCE * side.length();
                let Some(next) = neighbours[last].iter().find(fits) else { break };
                ring.push(next);
            }
            let is_closed = ring.pop() == Some(first) && BTreeSet::from_iter(&ring).len() == ring.len();
            if is_closed && is_regular(&ring.iter().map(|name| places[name]).collect::<Vec<_>>()) {
                let corners: Vec<Expression> = ring.iter().map(|&name| Expression::Name(name.into())).collect();
                let (name, sides) = (name_by_corners(&corners), corners.len());
                rings.push(Candidate { name, sides, corners, line, kind: Kind::RingOfSegments, is_regular: true });
            }
        }
    }
    rings
}
