//! Where Archimedes' marked ruler comes to rest.
//!
//! Measure along the line from the circle's centre, in radii. If the pole's foot is at c, the ruler has one mark on the
//! circle just when the other is at a root of t³ − 3t + 2c.

use std::f64::consts::TAU;

use super::{Circle, Line, Vector};
use crate::number::{Ball, Double, Real, Triple};

/// Where Newton's method starts for one of the three roots, least first. They are parted by −1 and 1.
fn estimate(foot: f64, side: u8) -> f64 {
    2.0 * (((-foot).clamp(-1.0, 1.0).acos() + TAU * f64::from((side + 1) % 3)) / 3.0).cos()
}

/// The mark on the line. `None` if the pole is on the line.
pub fn mark(pole: Vector<Triple>, line: Line<Triple>, circle: Circle<Triple>, side: u8) -> Option<Vector<Triple>> {
    const ITERATIONS: usize = 6;
    let (foot, three) = ((pole - circle.centre).dot(line.direction) / circle.radius, Triple::from(3.0));
    ((Triple::ONE - foot) * (Triple::ONE + foot)).sqrt()?;
    let improve = |t: Triple, _| t - ((t * t - three) * t + foot + foot) / (three * t * t - three);
    let root = (0..ITERATIONS).fold(estimate(Double::from(foot).to_f64(), side).into(), improve);
    Some(circle.centre + line.direction * (root * circle.radius))
}

/// t³ − 3t + 2c, in balls.
pub struct TrisectingCubic {
    /// c.
    pub foot: Ball,
    pub bits: u32,
}

/// A number, and a guess at how far it is from a root.
pub struct Approximation {
    value: Ball,
    error: Ball,
}

impl TrisectingCubic {
    fn integer(&self, value: i64) -> Ball {
        Ball::integer(value, self.bits)
    }

    fn at(&self, t: &Ball) -> Ball {
        &(&(&(t * t) - &self.integer(3)) * t) + &self.foot.scaled(1)
    }

    /// What Newton's method takes from t. `None` where the slope may be zero.
    fn correction(&self, t: &Ball) -> Option<Ball> {
        let slope = &self.integer(3) * &(&(t * t) - &self.integer(1));
        Some(&self.at(t) * &slope.inverse()?)
    }

    /// By Newton's method, which doubles the good bits at each step.
    pub fn root(&self, side: u8) -> Option<Approximation> {
        const BITS_OF_A_FLOAT: i32 = 52;
        /// The error is taken to be two to this power times the next correction.
        const MARGIN: i64 = 8;
        let start = estimate(self.foot.to_f64(), side) * 2f64.powi(BITS_OF_A_FLOAT);
        let mut value = self.integer(start as i64).scaled(-i64::from(BITS_OF_A_FLOAT));
        for _ in 0..self.bits.ilog2() {
            value = (&value - &self.correction(&value)?).middle();
        }
        let next = self.correction(&value)?.top().max(-i64::from(self.bits));
        Some(Approximation { value, error: self.integer(1).scaled(next + MARGIN) })
    }

    /// A ball that certainly holds the root of that side: the cubic changes sign across it, and it lies on the side's
    /// own branch.
    pub fn confirmed(&self, Approximation { value, error }: Approximation, side: u8) -> Option<Ball> {
        let changes_sign = self.at(&(&value - &error)).sign()? != self.at(&(&value + &error)).sign()?;
        let root = value.widened(&error);
        let is_above = |bound: i64| Some((&root - &self.integer(bound)).sign()?.is_gt());
        let branch = u8::from(is_above(-1)?) + u8::from(is_above(1)?);
        (changes_sign && branch == side).then_some(root)
    }
}
