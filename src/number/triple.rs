//! Floats of about 155 bits, as unevaluated sums of three `f64`.
//!
//! Replaying the 65537-gon magnifies rounding errors by about 10^19, which would leave a [`Double`] too few digits
//! for the polygons built on it.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::double::{exact_product, exact_sum};
use super::{Double, Real};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Triple([f64; 3]);

impl Triple {
    #[inline(always)]
    fn normalised(a: f64, b: f64, c: f64) -> Self {
        let (b, c) = exact_sum(b, c);
        let (a, b) = exact_sum(a, b);
        let (b, c) = exact_sum(b, c);
        let (a, b) = exact_sum(a, b);
        Self([a, b, c])
    }

    /// By how much this exceeds a product.
    fn excess(self, a: Self, b: Self) -> f64 {
        (self - a * b).0[0]
    }

    /// An estimate, plus the correction that one step of Newton's method gives.
    fn refined(estimate: Double, correction: impl Fn(Self) -> f64) -> Self {
        let (a, b) = estimate.parts();
        Self::normalised(a, b, correction(Self([a, b, 0.0])))
    }
}

impl Real for Triple {
    const ZERO: Self = Self([0.0; 3]);
    const ONE: Self = Self([1.0, 0.0, 0.0]);

    fn sqrt(self) -> Option<Self> {
        Some(Self::refined(Double::from(self).sqrt()?, |root| self.excess(root, root) / (2.0 * root.0[0])))
    }
}

impl From<f64> for Triple {
    fn from(value: f64) -> Self {
        Self([value, 0.0, 0.0])
    }
}

impl From<Triple> for Double {
    fn from(Triple([a, b, c]): Triple) -> Self {
        Self::sum(a, b + c)
    }
}

impl Add for Triple {
    type Output = Self;

    fn add(self, Self(b): Self) -> Self {
        if self.0[0] == 0.0 || b[0] == 0.0 {
            return if b[0] == 0.0 { self } else { Self(b) };
        }
        let ((high, carry), (middle, low)) = (exact_sum(self.0[0], b[0]), exact_sum(self.0[1], b[1]));
        let (middle, rest) = exact_sum(carry, middle);
        Self::normalised(high, middle, self.0[2] + b[2] + low + rest)
    }
}

impl Neg for Triple {
    type Output = Self;

    fn neg(self) -> Self {
        Self([-self.0[0], -self.0[1], -self.0[2]])
    }
}

impl Sub for Triple {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Triple {
    type Output = Self;

    fn mul(self, Self(b): Self) -> Self {
        let a = self.0;
        // Most steps are on the axis, whose coordinates are 0 and 1.
        if a[0] == 0.0 || b[0] == 0.0 {
            return Self::ZERO;
        } else if b[0] == 1.0 && b[1] == 0.0 && b[2] == 0.0 {
            return self;
        }
        let ((high, carry), left, right) =
            (exact_product(a[0], b[0]), exact_product(a[0], b[1]), exact_product(a[1], b[0]));
        let (middle, first) = exact_sum(left.0, right.0);
        let (middle, second) = exact_sum(middle, carry);
        Self::normalised(high, middle, a[0] * b[2] + a[1] * b[1] + a[2] * b[0] + left.1 + right.1 + first + second)
    }
}

impl Div for Triple {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        Self::refined(Double::from(self) / Double::from(other), |quotient| self.excess(quotient, other) / other.0[0])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Ball;

    #[test]
    fn keeps_forty_five_digits() {
        let [two, seven] = [2.0, 7.0].map(|x| Triple([x, 0.0, 0.0]));
        let computed = (two.sqrt().unwrap() / seven + Triple::ONE) * seven - two;
        let exact = &Ball::integer(2, 300).sqrt().unwrap() + &Ball::integer(5, 300);
        assert!(computed.0.iter().fold(exact, |rest, &part| rest.minus_f64(part)).to_f64().abs() < 1e-45);
    }
}
