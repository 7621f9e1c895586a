//! Carrying out a construction. This is the only source of positions.

use serde::{Deserialize, Serialize};

use super::{Circle, Construction, Id, Line, Shape, Sheet, Step, Vector, Vertices, neusis};
use crate::error::{Error, Result};
use crate::number::{Real, Triple};
use crate::packed;
use crate::typeset::say;

/// For each step of a construction: the position of its point, the start of its line, or the centre of its circle.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Figure(#[serde(with = "packed")] Vec<Vector>);

impl Figure {
    /// Fails, naming the step, if a step cannot be carried out or the vertex is not where it should be.
    pub fn replay(construction: &Construction) -> Result<Self> {
        if let Some(authored) = &construction.authored {
            return Ok(authored.figure.clone());
        }
        let steps = &construction.steps;
        if steps.iter().any(|step| step.is_general_neusis()) {
            return Self::in_balls(construction);
        }
        let mut points = Vec::with_capacity(steps.len());
        points.extend([Vector::<Triple>::ORIGIN, Vector::UNIT, Vector::ORIGIN]);
        for (index, &step) in steps.iter().enumerate().skip(Id::GIVENS.len()) {
            let point = match step {
                Step::Given | Step::GeneralNeusis { .. } => None,
                Step::Line { through: [point, _] } | Step::Circle { centre: point, .. } => Some(points[point.index()]),
                Step::Meet { of: [a, b], side } => shape(&points, steps, a).crossing(shape(&points, steps, b), side),
                Step::Neusis { pole, of, side } => match of.map(|curve| shape(&points, steps, curve)) {
                    [Shape::Line(line), Shape::Circle(circle)] => {
                        neusis::mark(points[pole.index()], line, circle, side)
                    }
                    _ => None,
                },
            };
            points.push(point.ok_or_else(|| Error::impossible(say!("Step {index} cannot be carried out.", index)))?);
        }
        let figure = Self(points.into_iter().map(Vector::from).collect());
        // The compilers choose every crossing with certainty, so this only guards the picture: the vertex must be
        // so close that stepping its chord right round the circle is out by under a thousandth of a side.
        let expected = Vertices::by_trigonometry(construction.n());
        let miss = (figure.point(construction.vertex) - expected).length() / (expected - Vector::UNIT).length();
        if miss.to_f64() * (construction.n() as f64) < 1e-3 {
            return Ok(figure);
        }
        // A large multiple of the 65537-gon's side can use up the digits of three floats.
        Self::in_balls(construction)
    }

    fn in_balls(construction: &Construction) -> Result<Self> {
        let Construction { steps, vertex, .. } = construction;
        let n = construction.n();
        match Sheet::with_enough_digits(|sheet| sheet.add_all(steps).map(|()| sheet.is_second_vertex(*vertex, n)))? {
            (sheet, Ok(true)) => Ok(Self::of(&sheet)),
            _ => Err(Error::impossible(say!("Step {index} is not the second vertex.", index = vertex.0))),
        }
    }

    pub fn of(sheet: &Sheet) -> Self {
        Self(sheet.ids().map(|id| sheet.place(id)).collect())
    }

    /// `steps` are those that were replayed.
    pub fn shape(&self, steps: &[Step], id: Id) -> Shape {
        shape(&self.0, steps, id)
    }

    /// The position of a point, the start of a line, or the centre of a circle.
    pub fn point(&self, id: Id) -> Vector {
        self.0[id.index()]
    }
}

/// A line through two points that coincide is only that point, and so crosses nothing.
fn shape<T: Real>(points: &[Vector<T>], steps: &[Step], id: Id) -> Shape<T> {
    let (start, span) = (points[id.index()], |[p, q]: [Id; 2]| points[q.index()] - points[p.index()]);
    match steps[id.index()] {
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
        _ if id == Id::UNIT_CIRCLE => Shape::Circle(Circle::UNIT),
        _ => Shape::Point(start),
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
    fn the_marked_ruler_replays_from_small_n_to_the_largest() {
        use crate::number::{is_within_neusis, neusis_neighbours};
        let large = (12..=40).flat_map(|bits| neusis_neighbours(1 << bits)).flatten();
        let threes = (2..=25).flat_map(|power| [1, 7].map(|prime| prime * 3u64.pow(power))).filter(|&n| n < 1 << 40);
        for n in (3..1200).filter(|&n| is_within_neusis(n)).chain(large).chain(threes).chain([65537 * 3u64.pow(15)]) {
            let construction = Construction::new(n, Method::Neusis).unwrap();
            assert_eq!(Figure::replay(&construction).err(), None, "{n}");
            check(&construction.steps);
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
                let &Label::Multiple { letter, period, exponent, negated } = label else { continue };
                let periods = construction.tower.primes.iter().find(|periods| periods.letter == letter).unwrap();
                let value =
                    periods.value(period).middle() * 2f64.powi(exponent.into()) * if negated { -1.0 } else { 1.0 };
                assert!((figure.point(point).rough() - kurbo::Vec2::new(value, 0.0)).length() < 1e-9, "{n}: {label:?}");
                checked += 1;
            }
            assert!(checked > 10);
        }
    }

    fn check<T: packed::Packed + PartialEq + std::fmt::Debug>(list: &[T]) {
        assert!(list.len() > 3);
        list.iter().for_each(|value| assert_eq!(&T::unpack(value.pack()), value));
    }

    #[test]
    fn what_is_packed_comes_back() {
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
