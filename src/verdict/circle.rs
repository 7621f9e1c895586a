//! The vertices of the polygon on the usual givens: whether a point is one, and where its chord leads.

use crate::figure::{Id, Sheet, Step, Vector};
#[cfg(feature = "web")]
use crate::number::Ball;
use crate::number::Complex;

impl Sheet {
    pub fn is_second_vertex(&self, point: Id, n: u64) -> bool {
        self.precision.is_zero(&(self.at(point) - &Complex::root_of_unity(1, n, self.precision.bits)))
    }

    /// Whether a point lies at the sum of these powers of exp(2πi/n), halved so many times.
    #[cfg(feature = "web")]
    pub fn is_sum(&self, point: Id, n: u64, powers: &[u64], halvings: u8) -> bool {
        let root = Complex::root_of_unity(1, n, self.precision.bits);
        let whole = self.at(point).scaled_by(&Ball::integer(1 << halvings, self.precision.bits));
        self.precision.is_zero(&powers.iter().fold(whole, |rest, &power| &rest - &root.power(power)))
    }

    /// From one point of the unit circle, steps on by the chord from the first vertex to another. It gives the arc
    /// and its point, unless that chord is a diameter or nothing.
    fn step_on(&mut self, from: Id, by: Id) -> Option<(Id, Id)> {
        let height = Some(self.compare(by, Id::CENTRE)[1]).filter(|height| height.is_ne())?;
        self.stride(Id::UNIT_CIRCLE, from, [Id::FIRST_VERTEX, by], height.is_gt())
    }

    /// From one point of a circle, steps on by a chord. It gives the arc and its point.
    pub fn stride(&mut self, circle: Id, from: Id, chord: [Id; 2], is_anticlockwise: bool) -> Option<(Id, Id)> {
        let arc = self.add(Step::Circle { centre: from, radius: chord }).ok()?;
        Some((arc, self.add(Step::Meet { of: [circle, arc], side: is_anticlockwise.into() }).ok()?))
    }

    /// Where a point's chord lands after so many steps, found by doubling. The sheet is left as it was.
    pub fn landing(&mut self, point: Id, times: u64) -> Option<Vector> {
        let end = self.end();
        let reached = (0..times.ilog2()).rev().try_fold(point, |reached, bit| {
            let is_level = self.compare(reached, Id::CENTRE)[1].is_eq();
            let doubled = if is_level { Id::FIRST_VERTEX } else { self.step_on(reached, reached)?.1 };
            if times >> bit & 1 == 1 { Some(self.step_on(doubled, point)?.1) } else { Some(doubled) }
        });
        let place = reached.map(|id| self.place(id));
        self.erase_from(end);
        place
    }
}
