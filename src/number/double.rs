//! Floats of about 106 bits, as unevaluated sums of two `f64` (Dekker, 1971).
//!
//! These position the drawing and certify nothing. The crates that offer this type rely on a fused multiply-add,
//! which wasm32 can only emulate, slowly.

use std::ops::{Add, Div, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

use super::Ball;
use crate::packed::Packed;

#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Double {
    high: f64,
    low: f64,
}

/// A float that is wider than `f64`.
pub trait Real:
    Copy
    + PartialOrd
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    const ZERO: Self;
    const ONE: Self;

    /// `None` unless the number is positive.
    fn sqrt(self) -> Option<Self>;
}

/// The rounded sum, and what the rounding lost.
#[inline(always)]
pub(super) fn exact_sum(a: f64, b: f64) -> (f64, f64) {
    let high = a + b;
    let part = high - a;
    (high, (a - (high - part)) + (b - part))
}

/// The rounded product, and what the rounding lost.
#[inline(always)]
pub(super) fn exact_product(a: f64, b: f64) -> (f64, f64) {
    const SPLITTER: f64 = 134_217_729.0; // 2^27 + 1
    let (a1, b1) = (a * SPLITTER - (a * SPLITTER - a), b * SPLITTER - (b * SPLITTER - b));
    let (high, a0, b0) = (a * b, a - a1, b - b1);
    (high, (a1 * b1 - high) + a1 * b0 + a0 * b1 + a0 * b0)
}

impl Real for Double {
    const ZERO: Self = Self { high: 0.0, low: 0.0 };
    const ONE: Self = Self { high: 1.0, low: 0.0 };

    fn sqrt(self) -> Option<Self> {
        (self.high > 0.0).then(|| {
            let root = Self::from(self.high.sqrt());
            Self::ordered_sum(root.high, (self - root * root).high / (2.0 * root.high))
        })
    }
}

impl Double {
    pub fn to_f64(self) -> f64 {
        self.high
    }

    /// The difference, rounded. Where the high parts nearly cancel, they do so exactly.
    pub fn above(self, other: Self) -> f64 {
        (self.high - other.high) + (self.low - other.low)
    }

    pub(super) fn parts(self) -> (f64, f64) {
        (self.high, self.low)
    }

    pub(super) fn sum(a: f64, b: f64) -> Self {
        let (high, low) = exact_sum(a, b);
        Self { high, low }
    }

    /// The exact sum, given that `a` is the larger in size.
    fn ordered_sum(a: f64, b: f64) -> Self {
        let high = a + b;
        Self { high, low: b - (high - a) }
    }
}

impl Packed for Double {
    type Words = [f64; 2];

    fn pack(&self) -> Self::Words {
        [self.high, self.low]
    }

    fn unpack([high, low]: Self::Words) -> Self {
        Self { high, low }
    }
}

impl From<f64> for Double {
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl From<&Ball> for Double {
    fn from(ball: &Ball) -> Self {
        let high = ball.to_f64();
        Self::sum(high, ball.minus_f64(high).to_f64())
    }
}

impl Add for Double {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (high, low) = (Self::sum(self.high, other.high), Self::sum(self.low, other.low));
        let rough = Self::ordered_sum(high.high, high.low + low.high);
        Self::ordered_sum(rough.high, rough.low + low.low)
    }
}

impl Neg for Double {
    type Output = Self;

    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Sub for Double {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Double {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let (high, low) = exact_product(self.high, other.high);
        Self::ordered_sum(high, low + (self.high * other.low + self.low * other.high))
    }
}

impl Div for Double {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        Self::ordered_sum(first, (self - other * Self::from(first)).high / other.high)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_thirty_digits() {
        let (two, seven) = (Double::from(2.0), Double::from(7.0));
        let computed = (two.sqrt().unwrap() / seven + Double::ONE) * seven - two;
        let exact = &Ball::integer(2, 200).sqrt().unwrap() + &Ball::integer(5, 200);
        assert!((computed - Double::from(&exact)).to_f64().abs() < 1e-30);
        assert_eq!(Double::ZERO.sqrt(), None);
    }
}
