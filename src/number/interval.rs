//! Certified intervals of floats: far quicker than balls, where 53 bits are enough.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

use super::Ball;

/// Two floats with the true value between them. Every operation rounds outward.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Interval {
    low: f64,
    high: f64,
}

impl Interval {
    pub fn exactly(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub fn between(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    fn outward(low: f64, high: f64) -> Self {
        Self { low: low.next_down(), high: high.next_up() }
    }

    pub fn middle(self) -> f64 {
        (self.low + self.high) / 2.0
    }

    /// `Greater` or `Less`; `None` when the interval contains zero.
    pub fn sign(self) -> Option<Ordering> {
        (self.low > 0.0).then_some(Ordering::Greater).or((self.high < 0.0).then_some(Ordering::Less))
    }

    pub fn abs(self) -> Self {
        Self { low: self.low.max(-self.high).max(0.0), high: self.high.max(-self.low) }
    }

    /// Whether every number here is greater than every number in `other`.
    pub fn surely_exceeds(self, other: Self) -> bool {
        self.low > other.high
    }
}

impl From<&Ball> for Interval {
    fn from(ball: &Ball) -> Self {
        let (low, high) = ball.bounds();
        Self { low, high }
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::outward(self.low + other.low, self.high + other.high)
    }
}

impl Sub for Interval {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::outward(self.low - other.high, self.high - other.low)
    }
}

impl Mul for Interval {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let [a, b, c, d] = [self.low * other.low, self.low * other.high, self.high * other.low, self.high * other.high];
        // In wasm, `min` and `max` are calls, and several times slower than this.
        let ([a, b], [c, d]) = (if a < b { [a, b] } else { [b, a] }, if c < d { [c, d] } else { [d, c] });
        Self::outward(if a < c { a } else { c }, if b < d { d } else { b })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_noise_has_no_sign() {
        let tenth = Interval::from(&Ball::integer(1, 80).over(&10.into()));
        let noise = tenth + tenth + tenth - tenth * Interval::exactly(3.0);
        assert_eq!(noise.sign(), None);
        assert_eq!((noise - Interval::exactly(1e-14)).sign(), Some(Ordering::Less));
        assert!(tenth.surely_exceeds(noise.abs()) && !tenth.surely_exceeds(tenth));
    }
}
