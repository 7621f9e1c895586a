//! How much of each line and circle to draw: enough to reach every point that will ever be found on it.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use crate::geometry::{Construction, Figure, Id, Role, Shape, Step};
use crate::number::order_of;
use crate::scene::camera::wrapped;

/// Distances along a line, or angles around a circle, in the order that the pencil passes them.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Extent {
    pub from: f64,
    pub to: f64,
}

/// An arc that would cover more than this is drawn as a whole circle.
const LONGEST_ARC: f64 = 0.72 * TAU;

pub fn measure(construction: &Construction, figure: &Figure) -> Vec<Extent> {
    let mut incidences: Vec<(Id, Id)> = Vec::new();
    for (id, step) in (0..).map(Id).zip(&construction.steps) {
        match *step {
            Step::Meet { of, .. } => incidences.extend(of.map(|curve| (curve, id))),
            Step::Line { through } => incidences.extend(through.map(|point| (id, point))),
            _ => incidences.extend(step.rim().map(|rim| (id, rim))),
        }
    }
    // The sort is stable, so the points that define a curve stay first.
    let curves: Vec<usize> = incidences.iter().map(|(curve, _)| curve.index()).collect();
    let incidences: Vec<(Id, Id)> = order_of(&curves).into_iter().map(|position| incidences[position]).collect();
    let mut extents = vec![Extent::default(); construction.steps.len()];
    for group in incidences.chunk_by(|a, b| a.0 == b.0).filter(|group| group[0].0 != Id::UNIT_CIRCLE) {
        let points = group.iter().map(|&(_, point)| figure.point(point));
        extents[group[0].0.index()] = match figure.shape(group[0].0) {
            Shape::Line(line) => along(points.map(|point| line.position(point).to_f64())),
            Shape::Circle(circle) => around(points.map(|point| (point - circle.centre).rough().atan2()).collect()),
            Shape::Point(_) => Extent::default(),
        };
    }
    extents[Id::UNIT_CIRCLE.index()] = Extent { from: 0.0, to: TAU };
    for made in construction.moves.iter().filter(|made| made.role == Role::Solution) {
        let rim = construction.steps[made.step.index()].inputs().last().unwrap_or(made.step);
        let from = (figure.point(rim) - figure.point(made.step)).rough().atan2();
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
fn around(mut angles: Vec<f64>) -> Extent {
    let first = angles[0];
    tiny_sort::unstable::sort_by(&mut angles, f64::total_cmp);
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
