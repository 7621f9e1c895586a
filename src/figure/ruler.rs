//! The positions of a marked ruler between any two lines or circles.
//!
//! Put the pole at the origin. Let e be the ruler's direction, and t the signed distance to a mark. The mark is on a line
//! if (n·e)t = h, for a normal n. It is on a circle about c if (2c·e)t = t² + P, where P is the pole's power. With t = a
//! for one mark and a + gap for the other, these are two linear equations for e. That e has length one is then an
//! equation of degree up to six for a. If the two vectors are parallel, the figure has a mirror line, and the two
//! equations must agree instead.

use std::cmp::Ordering;

use super::real_roots::Polynomial;
use super::{Fault, Object, Precision, cross, dot, left};
use crate::number::{Ball, Complex};

/// A mark is on its curve when `vector · e = top(a) / bottom(a)`.
struct Condition {
    vector: Complex,
    top: Polynomial,
    bottom: Polynomial,
}

struct Position {
    direction: Complex,
    reach: Ball,
}

fn condition(precision: &Precision, pole: &Complex, curve: &Object, offset: &Ball) -> Result<Condition, Fault> {
    let one = Ball::integer(1, precision.bits);
    let reach = Polynomial(vec![offset.clone(), one.clone()]);
    match curve {
        Object::Point(_) => Err(Fault::RulerInputs),
        Object::Line(start, direction) => {
            let height = cross(direction, &(start - pole));
            if precision.sign(&height).is_eq() {
                return Err(Fault::PoleOnLine);
            }
            Ok(Condition { vector: left(direction), top: Polynomial(vec![height]), bottom: reach })
        }
        Object::Circle(centre, square) => {
            let spoke = centre - pole;
            let power = &dot(&spoke, &spoke) - square;
            let vector = &spoke + &spoke;
            Ok(if precision.sign(&power).is_eq() {
                Condition { vector, top: reach, bottom: Polynomial(vec![one]) }
            } else {
                Condition { vector, top: reach.times(&reach).plus(&Polynomial(vec![power])), bottom: reach }
            })
        }
    }
}

/// The values of a that solve an equation, less those with a mark at the pole.
fn reaches(precision: &Precision, equation: Polynomial, gap: &Ball) -> Result<Vec<Ball>, Fault> {
    let equation = equation.trimmed(precision);
    if equation.0.is_empty() {
        return Err(Fault::EndlessPositions);
    }
    let equation = equation.without_root(&Ball::integer(0, precision.bits), precision).without_root(&-gap, precision);
    equation.real_roots(precision).map_err(|_| Fault::DoublePosition)
}

fn quotient(top: &Ball, bottom: &Ball) -> Result<Ball, Fault> {
    Ok(top * &bottom.inverse().ok_or(Fault::DoublePosition)?)
}

impl Condition {
    fn at(&self, reach: &Ball) -> Result<Ball, Fault> {
        quotient(&self.top.at(reach), &self.bottom.at(reach))
    }
}

fn askew(precision: &Precision, [first, second]: &[Condition; 2], gap: &Ball) -> Result<Vec<Position>, Fault> {
    let determinant = cross(&first.vector, &second.vector);
    let [own, other] = [first.top.times(&second.bottom), second.top.times(&first.bottom)];
    let x = own.scaled(&second.vector.im).minus(&other.scaled(&first.vector.im));
    let y = other.scaled(&first.vector.re).minus(&own.scaled(&second.vector.re));
    let length = first.bottom.times(&second.bottom).scaled(&determinant);
    let position = |reach: Ball| {
        let length = length.at(&reach);
        Ok(Position {
            direction: Complex { re: quotient(&x.at(&reach), &length)?, im: quotient(&y.at(&reach), &length)? },
            reach,
        })
    };
    reaches(precision, x.times(&x).plus(&y.times(&y)).minus(&length.times(&length)), gap)?
        .into_iter()
        .map(position)
        .collect()
}

fn mirrored(precision: &Precision, [first, second]: &[Condition; 2], gap: &Ball) -> Result<Vec<Position>, Fault> {
    let (main, other) = if precision.is_zero(&first.vector) { (second, first) } else { (first, second) };
    if precision.is_zero(&main.vector) {
        // Both circles are about the pole, so turning the ruler changes nothing.
        let radius = (-&first.top.0[0]).sqrt().ok_or(Fault::DoublePosition)?;
        let fits = [-&radius, radius].iter().any(|reach| precision.sign(&second.top.at(reach)).is_eq());
        return if fits { Err(Fault::EndlessPositions) } else { Ok(Vec::new()) };
    }
    let square = dot(&main.vector, &main.vector);
    let equation = main.top.times(&other.bottom).scaled(&dot(&main.vector, &other.vector));
    let mut positions = Vec::new();
    for reach in reaches(precision, equation.minus(&other.top.times(&main.bottom).scaled(&square)), gap)? {
        let along = main.at(&reach)?;
        let rest = &square - &(&along * &along);
        let across = match (precision.sign(&rest), rest.sqrt()) {
            (Ordering::Less, _) => continue,
            (Ordering::Greater, Some(across)) => across,
            _ => return Err(Fault::DoublePosition),
        };
        for across in [-&across, across] {
            let way = &main.vector.scaled_by(&along) + &left(&main.vector).scaled_by(&across);
            let direction = way.scaled_by(&quotient(&Ball::integer(1, precision.bits), &square)?);
            positions.push(Position { direction, reach: reach.clone() });
        }
    }
    Ok(positions)
}

/// From the first mark to the second, each of length one, anticlockwise from 0°. Two that point the same way come in
/// their order along it.
pub fn directions(
    precision: &Precision,
    pole: &Complex,
    curves: [&Object; 2],
    gap: &Ball,
) -> Result<Vec<Complex>, Fault> {
    let conditions = [
        condition(precision, pole, curves[0], &Ball::integer(0, precision.bits))?,
        condition(precision, pole, curves[1], gap)?,
    ];
    let is_mirrored = precision.sign(&cross(&conditions[0].vector, &conditions[1].vector)).is_eq();
    let found = if is_mirrored { mirrored(precision, &conditions, gap) } else { askew(precision, &conditions, gap) }?;
    let is_lower = |way: &Complex| precision.sign(&way.im).then_with(|| precision.sign(&way.re)).is_lt();
    let precedes = |a: &Position, b: &Position| {
        let by_half = is_lower(&a.direction).cmp(&is_lower(&b.direction));
        let by_angle = by_half.then_with(|| precision.sign(&cross(&b.direction, &a.direction)));
        by_angle.then_with(|| precision.sign(&(&a.reach - &b.reach))).is_lt()
    };
    // Blurred balls may give no consistent order, which the library's sort would not bear.
    let mut ranked: Vec<_> =
        found.iter().map(|own| (found.iter().filter(|other| precedes(other, own)).count(), own)).collect();
    ranked.sort_by_key(|entry| entry.0);
    Ok(ranked.into_iter().map(|(_, position)| position.direction.clone()).collect())
}
