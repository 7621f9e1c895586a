//! How much of each line and circle to draw: enough to reach every point that will ever be found on it.

use std::f64::consts::TAU;

use crate::canvas::wrapped;
use crate::figure::{Id, Places, Step};
use crate::number::order_of;
use crate::packed::Packed;
use crate::story::{Construction, Role};

/// Distances along a line, or angles around a circle, in the order that the pencil passes them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    pub from: f64,
    pub to: f64,
}

impl Packed for Extent {
    type Words = [f64; 2];

    fn pack(&self) -> Self::Words {
        [self.from, self.to]
    }

    fn unpack([from, to]: Self::Words) -> Self {
        Self { from, to }
    }
}

/// An arc that would cover more than this is drawn as a whole circle.
const LONGEST_ARC: f64 = 0.72 * TAU;

pub fn measure(construction: &Construction, places: &Places) -> Vec<Extent> {
    // The points that define a curve come before those that are found on it.
    let (mut curves, mut points) = (Vec::new(), Vec::new());
    let mut lies_on = |point: Id, curve: Id| {
        curves.push(curve.index());
        points.push(point);
    };
    for (id, step) in (0..).map(Id).zip(&construction.figure.steps) {
        match *step {
            Step::Meet { of: [a, b], .. } => {
                lies_on(id, a);
                lies_on(id, b);
            }
            Step::Line { through } => through.into_iter().for_each(|point| lies_on(point, id)),
            Step::Neusis { pole, .. } | Step::GeneralNeusis { pole, .. } => lies_on(pole, id),
            _ => step.rim().into_iter().for_each(|rim| lies_on(rim, id)),
        }
    }
    let (mut extents, mut angles) = (vec![Extent::default(); construction.figure.steps.len()], Vec::new());
    for group in order_of(&curves).chunk_by(|&a, &b| curves[a] == curves[b]) {
        let curve = curves[group[0]];
        let origin = places.point(Id(curve as u32));
        let offset = |&incidence: &usize| places.point(points[incidence]).seen_from(&origin);
        extents[curve] = if let Step::Line { .. } = construction.figure.steps[curve] {
            let direction = offset(&group[1]).normalize();
            along(group.iter().map(|incidence| offset(incidence).dot(direction)))
        } else if let Some(slide) = crate::scene::slide::Slide::of(places, &construction.figure, Id(curve as u32)) {
            // The line starts one step past the pole.
            let direction = -offset(&group[0]);
            let marks = slide.marks(0.0).map(|mark| mark.dot(direction) - 1.0);
            along(group.iter().map(|incidence| offset(incidence).dot(direction)).chain(marks))
        } else if let Step::Neusis { of: [_, circle], .. } = construction.figure.steps[curve] {
            // The second mark is one radius away, on the side of the circle's centre.
            let (direction, centre) = (offset(&group[0]).normalize(), places.point(circle).seen_from(&origin));
            let radius = (offset(&group[0]) - centre).length().copysign(centre.dot(direction));
            along(group.iter().map(|incidence| offset(incidence).dot(direction)).chain([radius]))
        } else {
            angles.clear();
            group.iter().for_each(|incidence| angles.push(offset(incidence).atan2()));
            around(&mut angles)
        };
    }
    extents[Id::UNIT_CIRCLE.index()] = Extent { from: 0.0, to: TAU };
    for made in construction.story.moves.iter().filter(|made| matches!(made.role, Role::Solution | Role::Whole)) {
        let rim = construction.figure.steps[made.step.index()].inputs().last().unwrap_or(made.step);
        let from = places.point(rim).seen_from(&places.point(made.step)).atan2();
        extents[made.step.index()] = Extent { from, to: from + TAU };
    }
    extents
}

fn along(positions: impl Iterator<Item = f64>) -> Extent {
    let (from, to) =
        positions.fold((0.0, 0.0), |(from, to): (f64, f64), position| (from.min(position), to.max(position)));
    let margin = 0.07 * (to - from);
    Extent { from: from - margin, to: to + margin }
}

/// The shortest arc through these angles, starting from the end nearer to the first.
fn around(angles: &mut [f64]) -> Extent {
    let first = angles[0];
    angles.sort_by(f64::total_cmp);
    let previous = [angles[angles.len() - 1] - TAU].into_iter().chain(angles.iter().copied());
    let gaps = angles.iter().zip(previous).map(|(&angle, previous)| (angle - previous, angle));
    let (gap, start) = gaps.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    let span = TAU - gap;
    let margin = (0.3 - span / 2.0).max(0.14);
    let (low, high) = (start - margin, start + span + margin);
    if span > LONGEST_ARC {
        Extent { from: first, to: first + TAU }
    } else if wrapped(first - start).abs() <= wrapped(first - start - span).abs() + margin {
        Extent { from: low, to: high }
    } else {
        Extent { from: high, to: low }
    }
}
