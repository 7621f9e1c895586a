//! Which root is the right one.
//!
//! Given s exactly, s is some root of unity times the principal c-th root of s^c. If s^c is negative, rounding
//! could put it on either side of the cut, so the root of −s^c is taken instead. That case is found exactly. In
//! every other, s lies strictly inside one sector of the plane, and more bits always show which.

use std::cmp::Ordering;

use crate::cyclotomic::Cyclotomic;
use crate::error::Result;
use crate::number::{Complex, circle};
use crate::radical::{Arena, RadicalSum};

/// s = exp(πi·`half_steps`/c) × the principal root of (−1)^`half_steps`·s^c.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Branch {
    pub index: u32,
    pub half_steps: u32,
}

impl Branch {
    /// `s` must not be zero.
    pub fn of(s: &Cyclotomic, index: u32) -> Result<Self> {
        let steps = 2 * index;
        if let (Some([re, im]), Some(rays)) = (s.bearing(), circle::roots_of_unity(steps)) {
            let signs = |ray: u32| {
                let [cos, sin] = rays[ray as usize];
                [(re * cos + im * sin).sign(), (im * cos - re * sin).sign()]
            };
            if let Some(branch) = Self::certified(s, index, im.middle().atan2(re.middle()), &signs)? {
                return Ok(branch);
            }
        }
        for bits in (0..).map(|doublings| 64 << doublings) {
            let point = s.enclosure(bits);
            let signs = |ray: u32| {
                let turned = &point * &Complex::root_of_unity((steps - ray).into(), steps.into(), bits);
                [turned.re.sign(), turned.im.sign()]
            };
            if let Some(branch) = Self::certified(s, index, point.direction(), &signs)? {
                return Ok(branch);
            }
        }
        unreachable!("the doubling does not end")
    }

    /// `angle` is a guess. `signs` gives the certain signs of s along a ray and across it.
    fn certified(
        s: &Cyclotomic,
        index: u32,
        angle: f64,
        signs: &dyn Fn(u32) -> [Option<Ordering>; 2],
    ) -> Result<Option<Self>> {
        let steps = 2 * index;
        let nearest = (angle / std::f64::consts::TAU * f64::from(steps)).round().rem_euclid(steps.into()) as u32;
        // A sector's middle is an even ray and its edges are the odd ones on either side.
        let within = |middle: &u32| {
            signs((middle + steps - 1) % steps)[1] == Some(Ordering::Greater)
                && signs(middle + 1)[1] == Some(Ordering::Less)
        };
        if let Some(middle) = [nearest & !1, ((nearest + 1) % steps) & !1].into_iter().find(within) {
            return Ok(Some(Self { index, half_steps: middle }));
        }
        // s is on the line of an odd ray exactly when mirroring in that line leaves it be.
        let is_on_edge = nearest % 2 == 1
            && signs(nearest)[0] == Some(Ordering::Greater)
            && s.conjugate().times(&Cyclotomic::root(nearest.into(), index))? == *s;
        Ok(is_on_edge.then_some(Self { index, half_steps: nearest }))
    }

    /// Whether it is −s^c that goes under the root.
    pub fn negates(self) -> bool {
        self.half_steps % 2 == 1
    }

    /// The factor before the root, as a sign and a power of the unit, which is i for a square root and otherwise
    /// exp(2πi/c).
    pub fn factor(self) -> (i64, u32) {
        match (self.index, self.negates()) {
            (2, _) => (if self.half_steps < 2 { 1 } else { -1 }, self.half_steps % 2),
            (_, false) => (1, self.half_steps / 2),
            (index, true) => (-1, (self.half_steps + index) / 2 % index),
        }
    }

    /// s, from its square.
    pub fn square_root(self, arena: &mut Arena, square: &RadicalSum) -> RadicalSum {
        let (sign, _) = self.factor();
        let root = square.times(if self.negates() { -1 } else { 1 }).root(arena, 2).times(sign);
        if self.negates() { root.turned(arena, crate::radical::Expr::I) } else { root }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_of_unity_fall_in_their_sectors_or_on_the_edges() {
        for index in [2, 3, 5] {
            for k in 0..6 * index {
                let expected = if k % 6 == 3 { k / 3 } else { (k + 3) / 6 * 2 % (2 * index) };
                assert_eq!(Branch::of(&Cyclotomic::root(k.into(), 6 * index), index).unwrap().half_steps, expected);
            }
        }
    }

    #[test]
    fn a_hair_from_the_edge_is_not_on_it() {
        let hair = Cyclotomic::integer(1).over(num_bigint::BigInt::from(10).pow(80));
        let branch =
            |offset: &Cyclotomic| Branch::of(&Cyclotomic::root(1, 4).plus(offset).unwrap(), 2).unwrap().half_steps;
        assert_eq!([&hair, &Cyclotomic::integer(0), &-&hair].map(branch), [0, 1, 2]);
    }
}
