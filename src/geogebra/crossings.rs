//! `Intersect`. A file's stored coordinates choose the crossing. Otherwise the order is that of GeoGebra's source, in
//! `AlgoIntersectLineConic`, `AlgoIntersectConics` and `AlgoDispatcher`:
//!
//! - A labelled point that was defined to lie on both curves comes first.
//! - Failing that, a line's crossings come in its direction, and those of two circles start on the left of the way from
//!   the first centre to the second. Those off a segment, a ray or an arc are dropped, and the rest move up.
//! - Two labelled curves keep the order that they got when they were first crossed.

use kurbo::Vec2;

use super::commands::index;
use super::expression::Expression;
use super::objects::Object;
use super::program::Definition;
use super::scribe::Drawn;
use super::translator::{Crossings, Translator};
use crate::error::{Error, Result};
use crate::typeset::say;

/// The inputs of a command that lie on the curve which it makes.
fn defining_points(expression: &Expression) -> &[Expression] {
    let Expression::Call(name, inputs) = expression else { return &[] };
    match (name.as_str(), inputs.len()) {
        ("Line" | "Segment" | "Ray" | "PerpendicularLine", _) | ("Circle", 3) => inputs,
        ("Circle", 2) | ("AngleBisector", 3) => &inputs[1..2],
        _ => &[],
    }
}

impl Crossings {
    /// Records that a file has this crossing at this place in the order.
    fn put(&mut self, slot: usize, crossing: usize) {
        let other = Some(1 - crossing).filter(|&other| other < self.all.len());
        if slot < 2 && self.order.is_none_or(|order| order[slot] != Some(crossing)) {
            self.order = Some(if slot == 0 { [Some(crossing), other] } else { [other, Some(crossing)] });
        }
    }
}

impl Translator<'_> {
    pub fn record_incidences(&mut self, Definition { labels, body, .. }: &Definition) {
        let curves = body.inputs_of("Intersect").or(body.inputs_of("Point")).unwrap_or_default();
        for curve in curves.iter().take(2).filter_map(Expression::name) {
            let numbered = labels.iter().flat_map(|label| [label.clone(), format!("{label}_1"), format!("{label}_2")]);
            let points: Vec<String> = if self.program.is_file { labels.clone() } else { numbered.collect() };
            self.incidences.entry(curve.into()).or_default().extend(points);
        }
        let points = self.points_on(body);
        self.incidences.extend(labels.first().map(|label| (label.clone(), points)));
    }

    fn points_on(&self, curve: &Expression) -> Vec<String> {
        match curve.name() {
            Some(label) => self.incidences.get(label).cloned().unwrap_or_default(),
            None => defining_points(curve).iter().filter_map(Expression::name).map(String::from).collect(),
        }
    }

    /// Which crossing is a labelled point that was defined to lie on both curves.
    fn existing(&mut self, terms: &[Expression], all: &[Drawn]) -> Option<usize> {
        let on_second = self.points_on(&terms[1]);
        self.points_on(&terms[0]).into_iter().filter(|label| on_second.contains(label)).find_map(|label| {
            let point = self.evaluate(&Expression::Name(label)).ok()?.as_point()?;
            all.iter().position(|crossing| self.scribe.sheet().coincide(crossing.id(), point.id()))
        })
    }

    fn order(&mut self, terms: &[Expression], curves: [&Object; 2], all: &[Drawn]) -> Option<[Option<usize>; 2]> {
        let existing = self.existing(terms, all);
        let held = |side: usize| {
            let is_held = |crossing| curves.iter().all(|curve| self.scribe.holds(curve, crossing));
            all.get(side).is_some_and(is_held).then_some(side)
        };
        let first = match (existing, held(0), held(1), curves) {
            (Some(side), ..) => return Some([held(side), held(1 - side)]),
            (_, only, None, _) | (_, None, only, _) => return Some([only, None]),
            (.., [Object::Line(line), _] | [_, Object::Line(line)]) => {
                usize::from(self.scribe.way(&all[0], &all[1]).dot(line.direction?) < 0.0)
            }
            _ => 1,
        };
        Some([Some(first), Some(1 - first)])
    }

    /// The crossing that is plainly the nearer to a place.
    fn nearer(&self, all: &[Drawn], target: Vec2, margin: f64) -> Option<usize> {
        let distance =
            |side: usize| all.get(side).map_or(f64::INFINITY, |point| (self.scribe.at(point) - target).length());
        (0..2).find(|&side| margin * distance(side) < distance(1 - side))
    }

    pub fn intersect(&mut self, terms: &[Expression], inputs: &[Object], labels: &[String]) -> Result<Option<Object>> {
        use Object::{Circle, Line};
        let [first @ (Line(_) | Circle(_)), second @ (Line(_) | Circle(_)), choice @ ..] = inputs else {
            return Ok(None);
        };
        let key = terms[0].name().zip(terms[1].name()).map(|(a, b)| [a.min(b), a.max(b)].map(String::from));
        let mut crossings = match key.as_ref().and_then(|key| self.crossings.get(key)) {
            Some(earlier) => earlier.clone(),
            None => {
                let [a, b] = [first, second].map(|curve| curve.drawn().expect("a curve is drawn"));
                let all = self.scribe.crossings(a, b)?;
                Crossings { order: self.order(terms, [first, second], &all), all }
            }
        };
        let slots: Vec<usize> = match choice {
            [] => (0..labels.len().max(2)).collect(),
            [Object::Number(number)] if index(number).is_some() => index(number).into_iter().collect(),
            [Object::Point(near)] => {
                let stored = self.stored_place(labels.first()).unwrap_or_else(|| self.scribe.at(near));
                let side = self.nearer(&crossings.all, stored, 1.001);
                let point = side.map(|side| &crossings.all[side]);
                let held = point.filter(|point| [first, second].iter().all(|curve| self.scribe.holds(curve, point)));
                return Ok(held.cloned().map(Object::Point));
            }
            _ => return Ok(None),
        };
        let stored: Vec<Option<usize>> = (0..slots.len())
            .map(|output| self.nearer(&crossings.all, self.stored_place(labels.get(output))?, 2.0))
            .collect();
        for (&slot, side) in slots.iter().zip(&stored) {
            if let Some(side) = *side {
                crossings.put(slot, side);
            }
        }
        let order = crossings.order.ok_or_else(|| {
            Error::bad_input(say!(
                "The order of these crossings cannot be told. In place of a number, give a point that is near the one you mean."
            ))
        })?;
        let sides = slots.iter().zip(stored).map(|(&slot, stored)| stored.or(order.get(slot).copied().flatten()));
        let outputs =
            sides.map(|side| side.map_or(Object::Undefined, |side| Object::Point(crossings.all[side].clone())));
        let outputs = Object::Outputs(outputs.collect());
        self.crossings.extend(key.map(|key| (key, crossings)));
        Ok(Some(outputs))
    }
}
