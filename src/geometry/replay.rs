//! Carrying out a construction. This is the only source of positions.

use serde::{Deserialize, Serialize};

use super::{Circle, Construction, Id, Line, Shape, Step, Vector, Vertices};
use crate::error::{Error, Result};
use crate::number::Triple;

/// The shape that each step of a construction makes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Figure(Vec<Shape>);

impl Figure {
    /// Fails, naming the step, if a step cannot be carried out or the vertex is not where it should be.
    pub fn replay(construction: &Construction) -> Result<Self> {
        let mut shapes = Vec::with_capacity(construction.steps.len());
        shapes.extend([Shape::Point(Vector::ORIGIN), Shape::Point(Vector::UNIT), Shape::Circle(Circle::UNIT)]);
        for (index, &step) in construction.steps.iter().enumerate().skip(Id::GIVENS.len()) {
            let shape = perform(step, &shapes);
            shapes.push(shape.ok_or_else(|| Error::impossible(format!("Step {index} cannot be carried out.")))?);
        }
        let figure = Self(shapes.into_iter().map(Shape::rounded).collect());
        // The compilers choose every crossing with certainty, so this only guards the picture: the vertex must be
        // so close that stepping its chord right round the circle is out by under a thousandth of a side.
        let expected = Vertices::by_trigonometry(construction.n());
        let miss = (figure.point(construction.vertex) - expected).length() / (expected - Vector::UNIT).length();
        if miss.to_f64() * (construction.n() as f64) < 1e-3 {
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
        self.shape(id).point()
    }
}

fn perform(step: Step, shapes: &[Shape<Triple>]) -> Option<Shape<Triple>> {
    let point = |id: Id| shapes[id.index()].point();
    Some(match step {
        Step::Given => return None,
        Step::Line { through: [p, q] } => Shape::Line(Line::through(point(p), point(q))?),
        Step::Circle { centre, radius: [p, q] } => {
            Shape::Circle(Circle { centre: point(centre), radius: (point(q) - point(p)).length() })
        }
        Step::Meet { of: [a, b], side } => Shape::Point(match (shapes[a.index()], shapes[b.index()]) {
            (Shape::Line(a), Shape::Line(b)) => a.meet(b)?,
            (Shape::Circle(a), Shape::Circle(b)) => a.meet(b, side)?,
            (Shape::Line(line), Shape::Circle(circle)) | (Shape::Circle(circle), Shape::Line(line)) => {
                line.meet_circle(circle, side)?
            }
            _ => return None,
        }),
    })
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
    fn every_chain_gives_a_true_construction() {
        use crate::solve::taylor::tests::varied_chain;
        for n in (3..=1020)
            .filter(|&n| crate::number::is_constructible(n) && crate::number::Factors::of(2 * n).totient() <= 256)
        {
            for seed in 0..6 {
                let chosen: Vec<i64> = varied_chain(n, vec![-1], seed).roots.iter().map(|&root| root as i64).collect();
                let outcome = Construction::along(n, Method::Chain, &chosen)
                    .and_then(|construction| Figure::replay(&construction));
                assert_eq!(outcome.err(), None, "{n} {chosen:?}");
            }
        }
    }

    #[test]
    fn a_point_named_as_a_multiple_of_a_period_lies_at_that_number() {
        use crate::geometry::Label;
        for (n, method) in
            [(17, Method::Tower), (255, Method::Chain), (257, Method::Chain), (4_294_967_295, Method::Tower)]
        {
            let construction = Construction::new(n, method).unwrap();
            let (figure, mut checked) = (Figure::replay(&construction).unwrap(), 0);
            for (&point, label) in construction.labels.iter() {
                let &Label::Multiple { letter, period, rung, negated } = label else { continue };
                let periods = construction.tower.primes.iter().find(|periods| periods.letter == letter).unwrap();
                let value = periods.value(period).middle() * 2f64.powi(rung.into()) * if negated { -1.0 } else { 1.0 };
                assert!((figure.point(point).rough() - kurbo::Vec2::new(value, 0.0)).length() < 1e-9, "{n}: {label:?}");
                checked += 1;
            }
            assert!(checked > 10);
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
