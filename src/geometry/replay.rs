//! Carrying out a construction. This is the only source of positions.

use serde::{Deserialize, Serialize};

use super::{Circle, Construction, Id, Line, Shape, Step, Vector, Vertices};
use crate::error::{Error, Result};
use crate::number::{Real, Triple};
use crate::packed;

/// For each step of a construction: the position of its point, the start of its line, or the centre of its circle.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Figure(#[serde(with = "packed")] Vec<Vector>);

impl Figure {
    /// Fails, naming the step, if a step cannot be carried out or the vertex is not where it should be.
    pub fn replay(construction: &Construction) -> Result<Self> {
        let mut replay = Replay::new(construction.steps.len());
        for (index, &step) in construction.steps.iter().enumerate().skip(Id::GIVENS.len()) {
            replay.perform(step).ok_or_else(|| Error::impossible(format!("Step {index} cannot be carried out.")))?;
        }
        let figure = Self(replay.points.into_iter().map(Vector::from).collect());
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

    /// `steps` are those that were replayed.
    pub fn shape(&self, steps: &[Step], id: Id) -> Shape {
        let (start, span) = (self.point(id), |[p, q]: [Id; 2]| self.point(q) - self.point(p));
        match steps[id.index()] {
            Step::Line { through } => {
                Shape::Line(Line { start, direction: span(through).direction().unwrap_or(Vector::UNIT) })
            }
            Step::Circle { radius, .. } => Shape::Circle(Circle { centre: start, radius: span(radius).length() }),
            _ if id == Id::UNIT_CIRCLE => Shape::Circle(Circle::UNIT),
            _ => Shape::Point(start),
        }
    }

    /// The position of a point, the start of a line, or the centre of a circle.
    pub fn point(&self, id: Id) -> Vector {
        self.0[id.index()]
    }
}

/// The steps so far, at full precision.
struct Replay {
    /// As in a [`Figure`].
    points: Vec<Vector<Triple>>,
    rests: Vec<Rest>,
}

/// What a shape has besides its point.
enum Rest {
    Nothing,
    Direction(Vector<Triple>),
    Radius(Triple),
}

impl Replay {
    fn new(steps: usize) -> Self {
        let mut replay = Self { points: Vec::with_capacity(steps), rests: Vec::with_capacity(steps) };
        replay.points.extend([Vector::ORIGIN, Vector::UNIT, Vector::ORIGIN]);
        replay.rests.extend([Rest::Nothing, Rest::Nothing, Rest::Radius(Triple::ONE)]);
        replay
    }

    fn perform(&mut self, step: Step) -> Option<()> {
        let point = |id: Id| self.points[id.index()];
        let (point, rest) = match step {
            Step::Given => return None,
            Step::Line { through: [p, q] } => (point(p), Rest::Direction((point(q) - point(p)).direction()?)),
            Step::Circle { centre, radius: [p, q] } => (point(centre), Rest::Radius((point(q) - point(p)).length())),
            Step::Meet { of: [a, b], side } => {
                let line = |id, direction| Line { start: point(id), direction };
                let circle = |id, radius| Circle { centre: point(id), radius };
                let crossing = match (&self.rests[a.index()], &self.rests[b.index()]) {
                    (&Rest::Direction(d), &Rest::Direction(e)) => line(a, d).meet(line(b, e)),
                    (&Rest::Radius(r), &Rest::Radius(s)) => circle(a, r).meet(circle(b, s), side),
                    (&Rest::Direction(d), &Rest::Radius(r)) => line(a, d).meet_circle(circle(b, r), side),
                    (&Rest::Radius(r), &Rest::Direction(d)) => line(b, d).meet_circle(circle(a, r), side),
                    _ => None,
                };
                (crossing?, Rest::Nothing)
            }
        };
        self.points.push(point);
        self.rests.push(rest);
        Some(())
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
    fn what_is_packed_comes_back() {
        fn check<T: packed::Packed + PartialEq + std::fmt::Debug>(list: &[T]) {
            assert!(list.len() > 3);
            list.iter().for_each(|value| assert_eq!(&T::unpack(value.pack()), value));
        }
        let construction = Construction::new(257, Method::Tower).unwrap();
        let quadratics = construction.tower.primes[0].quadratics.iter();
        check(&quadratics.flat_map(|quadratic| quadratic.terms.clone()).collect::<Vec<_>>());
        check(&construction.steps);
        check(&Figure::replay(&construction).unwrap().0);
    }

    #[test]
    fn a_wrong_crossing_is_caught() {
        let mut construction = Construction::new(17, Method::Tower).unwrap();
        let Step::Meet { side, .. } = &mut construction.steps[construction.vertex.index()] else { panic!() };
        *side = 1 - *side;
        assert!(Figure::replay(&construction).unwrap_err().to_string().contains("not the second vertex"));
    }
}
