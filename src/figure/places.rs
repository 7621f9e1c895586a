//! Where everything in a figure lies, to the precision that pictures need.
//!
//! A compiler's steps are replayed in wide floats, which is quick enough for the 65537-gon. Any others are carried out
//! on a [`Sheet`], and their places are read off it.

use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use super::{Circle, Figure, Id, Line, Shape, Sheet, Step, Vector, archimedes};
use crate::number::{Ball, Real, Triple};
use crate::packed;

/// For each step: the position of its point, the start of its line, or the centre of its circle.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Places(#[serde(with = "packed")] Vec<Vector>);

impl Places {
    /// In floats. It gives the first step that they cannot carry out, as they cannot the general marked ruler.
    pub fn replay(figure: &Figure) -> Result<Self, Id> {
        let mut points: Vec<Vector<Triple>> = Vec::with_capacity(figure.steps.len());
        for id in (0..figure.end().0).map(Id) {
            let shape = |curve: Id| shape(&points, figure, curve);
            let point = match figure.definition(id) {
                Step::Given => figure.coordinates(id).map(|[x, y]| Vector { x: rounded(x), y: rounded(y) }),
                Step::GeneralNeusis { .. } => None,
                Step::Line { through: [point, _] } | Step::Circle { centre: point, .. } => Some(points[point.index()]),
                Step::Meet { of: [a, b], side } => shape(a).crossing(shape(b), side),
                Step::Neusis { pole, of, side } => match of.map(shape) {
                    [Shape::Line(line), Shape::Circle(circle)] => {
                        archimedes::mark(points[pole.index()], line, circle, side)
                    }
                    _ => None,
                },
            };
            points.push(point.ok_or(id)?);
        }
        Ok(Self(points.into_iter().map(Vector::from).collect()))
    }

    pub fn of(sheet: &Sheet) -> Self {
        Self(sheet.ids().map(|id| sheet.place(id)).collect())
    }

    /// `figure` is the one whose places these are.
    pub fn shape(&self, figure: &Figure, id: Id) -> Shape {
        shape(&self.0, figure, id)
    }

    /// The position of a point, the start of a line, or the centre of a circle.
    pub fn point(&self, id: Id) -> Vector {
        self.0[id.index()]
    }
}

/// Each float takes what those before it left over.
fn rounded(value: &BigRational) -> Triple {
    const BITS: u32 = 256;
    let mut rest = Ball::rational(value, BITS);
    let mut sum = Triple::ZERO;
    for _ in 0..3 {
        let part = rest.to_f64();
        rest = rest.minus_f64(part);
        sum = sum + part.into();
    }
    sum
}

/// A line through two points that coincide is only that point, and so crosses nothing.
fn shape<T: Real>(points: &[Vector<T>], figure: &Figure, id: Id) -> Shape<T> {
    let start = points[id.index()];
    let span = |[p, q]: [Id; 2]| points[q.index()] - points[p.index()];
    match figure.definition(id) {
        Step::Line { through } => match span(through).direction() {
            Some(direction) => Shape::Line(Line { start, direction }),
            None => Shape::Point(start),
        },
        Step::Neusis { pole, .. } => {
            Line::through(start, points[pole.index()]).map_or(Shape::Point(start), Shape::Line)
        }
        Step::GeneralNeusis { pole, .. } => match (start - points[pole.index()]).direction() {
            Some(direction) => Shape::Line(Line { start, direction }),
            None => Shape::Point(start),
        },
        Step::Circle { radius, .. } => Shape::Circle(Circle { centre: start, radius: span(radius).length() }),
        Step::Given | Step::Meet { .. } => Shape::Point(start),
    }
}
