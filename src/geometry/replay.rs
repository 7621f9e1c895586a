//! Carrying out a construction. This is the only source of positions.

use serde::{Deserialize, Serialize};

use super::{Circle, Construction, Id, Line, Shape, Step, Vector, Vertices};
use crate::error::{Error, Result};

/// The shape that each step of a construction makes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Figure(Vec<Shape>);

impl Figure {
    /// The centre, the first vertex and the unit circle.
    pub fn givens() -> Self {
        Self(vec![Shape::Point(Vector::ORIGIN), Shape::Point(Vector::UNIT), Shape::Circle(Circle::UNIT)])
    }

    /// Fails, naming the step, if a step cannot be carried out or the vertex is not where it should be.
    pub fn replay(construction: &Construction) -> Result<Self> {
        let mut figure = Self::givens();
        figure.0.reserve(construction.steps.len());
        for (index, &step) in construction.steps.iter().enumerate().skip(Id::GIVENS.len()) {
            let shape = figure.perform(step);
            figure.0.push(shape.ok_or_else(|| Error::impossible(format!("Step {index} cannot be carried out.")))?);
        }
        // The compilers choose every crossing with certainty, so this only guards the picture: the vertex must be
        // right to a millionth of a side, far below a pixel at the deepest zoom.
        let expected = Vertices::by_trigonometry(construction.n());
        let miss = (figure.point(construction.vertex) - expected).length() / (expected - Vector::UNIT).length();
        if miss.to_f64() < 1e-6 {
            Ok(figure)
        } else {
            Err(Error::impossible(format!("Step {} is not the second vertex.", construction.vertex.0)))
        }
    }

    pub fn shape(&self, id: Id) -> Shape {
        self.0[id.index()]
    }

    /// The position of a point, the start of a line, or the centre of a circle.
    pub fn point(&self, id: Id) -> Vector {
        match self.shape(id) {
            Shape::Point(point) | Shape::Line(Line { start: point, .. }) | Shape::Circle(Circle { centre: point, .. }) => point,
        }
    }

    fn perform(&self, step: Step) -> Option<Shape> {
        Some(match step {
            Step::Given => return None,
            Step::Line { through: [p, q] } => Shape::Line(Line::through(self.point(p), self.point(q))?),
            Step::Circle { centre, radius: [p, q] } => {
                Shape::Circle(Circle { centre: self.point(centre), radius: (self.point(q) - self.point(p)).length() })
            }
            Step::Meet { of: [a, b], side } => Shape::Point(match (self.shape(a), self.shape(b)) {
                (Shape::Line(a), Shape::Line(b)) => a.meet(b)?,
                (Shape::Circle(a), Shape::Circle(b)) => a.meet(b, side)?,
                (Shape::Line(line), Shape::Circle(circle)) | (Shape::Circle(circle), Shape::Line(line)) => {
                    line.meet_circle(circle, side)?
                }
                _ => return None,
            }),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Method;
    use crate::number::next_constructible;

    #[test]
    fn every_constructible_polygon_replays() {
        for n in std::iter::successors(Some(3), |&n| next_constructible(n)) {
            let outcome = Figure::replay(&Construction::new(n, Method::Tower).unwrap());
            assert_eq!(outcome.err(), None, "{n}");
        }
    }

    #[test]
    fn a_wrong_crossing_is_caught() {
        let mut construction = Construction::new(17, Method::Tower).unwrap();
        let Step::Meet { side, .. } = &mut construction.steps[construction.vertex.index()] else { panic!() };
        *side = 1 - *side;
        assert!(Figure::replay(&construction).unwrap_err().to_string().contains("not the second vertex"));
    }
}
