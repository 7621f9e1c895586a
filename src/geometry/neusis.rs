//! Where a marked ruler comes to rest.
//!
//! Measure along the line from the circle's centre, in radii. If the pole's foot is at c, the ruler has one mark on the
//! circle just when the other is at a root of t³ − 3t + 2c.

use std::f64::consts::TAU;

use super::{Circle, Line, Vector};
use crate::number::{Double, Real, Triple};

/// Where Newton's method starts for one of the three roots, least first. They are parted by −1 and 1.
pub fn estimate(foot: f64, side: u8) -> f64 {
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
