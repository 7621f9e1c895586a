//! Real numbers of any precision with certified error.
//!
//! One contract holds throughout: the ball contains the true value. A question that the ball is too wide to answer
//! gives `None`, and the caller asks again with more bits.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

/// The real numbers within `radius · 2^exponent` of `middle · 2^exponent`.
#[derive(Clone, Debug)]
pub struct Ball {
    middle: BigInt,
    radius: BigUint,
    exponent: i64,
    /// How many bits of `middle` survive an operation.
    bits: u32,
}

/// Bits of the middle that lie further than this below the top of the radius are noise, and are dropped.
const RADIUS_BITS: u64 = 30;

impl Ball {
    pub fn integer(value: impl Into<BigInt>, bits: u32) -> Self {
        Self { middle: value.into(), radius: BigUint::zero(), exponent: 0, bits }.rounded()
    }

    pub fn rational(value: &BigRational, bits: u32) -> Self {
        Self::integer(value.numer().clone(), bits).over(value.denom())
    }

    pub fn pi(bits: u32) -> Self {
        // Machin's formula. The series alternate and shrink, so the first term left out bounds the rest.
        let arctan_of_inverse = |q: i64| {
            let mut power = Self::integer(1, bits + 32).over(&q.into());
            let mut sum = power.clone();
            for k in 1i64.. {
                power = power.over(&(-q * q).into());
                if power.top() < -i64::from(bits) - 16 {
                    break;
                }
                sum = &sum + &power.over(&(2 * k + 1).into());
            }
            sum.widened(&power)
        };
        (&arctan_of_inverse(5).scaled(4) - &arctan_of_inverse(239).scaled(2)).with_bits(bits)
    }

    pub fn bits(&self) -> u32 {
        self.bits
    }

    pub fn with_bits(self, bits: u32) -> Self {
        Self { bits, ..self }.rounded()
    }

    /// An exponent `e` such that every number in the ball is smaller than 2^e in size.
    pub fn top(&self) -> i64 {
        if self.is_exact_zero() {
            i64::from(i32::MIN)
        } else {
            self.middle.bits().max(self.radius.bits()) as i64 + 1 + self.exponent
        }
    }

    fn is_exact_zero(&self) -> bool {
        self.middle.is_zero() && self.radius.is_zero()
    }

    fn rounded(self) -> Self {
        let excess = self.middle.bits().saturating_sub(self.bits.into());
        let exponent = self.exponent + excess.max(self.radius.bits().saturating_sub(RADIUS_BITS)) as i64;
        self.at(exponent)
    }

    /// The same numbers, or a few more, written with another exponent.
    fn at(mut self, exponent: i64) -> Self {
        let shift = exponent.abs_diff(self.exponent);
        if exponent > self.exponent {
            let loses = |zeros: Option<u64>| u32::from(zeros.is_some_and(|zeros| zeros < shift));
            let lost = loses(self.middle.trailing_zeros()) + loses(self.radius.trailing_zeros());
            self.middle >>= shift;
            self.radius >>= shift;
            self.radius += lost;
        } else if exponent < self.exponent {
            self.middle <<= shift;
            self.radius <<= shift;
        }
        Self { exponent, ..self }
    }

    fn plus(&self, other: Self) -> Self {
        let bits = self.bits.max(other.bits);
        if self.is_exact_zero() || other.is_exact_zero() {
            return if self.is_exact_zero() { other } else { self.clone() }.with_bits(bits);
        }
        let finest_useful = self.top().max(other.top()) - i64::from(bits) - 8;
        let exponent = self.exponent.min(other.exponent).max(finest_useful);
        let (own, other) =
            (if exponent == self.exponent { self } else { &self.clone().at(exponent) }, other.at(exponent));
        Self { middle: other.middle + &own.middle, radius: other.radius + &own.radius, exponent, bits }.rounded()
    }

    /// The exact number at the middle.
    pub fn middle(self) -> Self {
        Self { radius: BigUint::zero(), ..self }
    }

    /// This times 2^`power`.
    pub fn scaled(&self, power: i64) -> Self {
        Self { exponent: if self.is_exact_zero() { 0 } else { self.exponent + power }, ..self.clone() }
    }

    /// This plus an unknown number no larger in size than `error`.
    pub fn widened(&self, error: &Self) -> Self {
        let radius = error.middle.magnitude() + &error.radius;
        self + &Self { middle: BigInt::zero(), radius, ..*error }
    }

    /// This divided by a non-zero integer.
    pub fn over(&self, divisor: &BigInt) -> Self {
        let spare = (u64::from(self.bits) + divisor.bits()).saturating_sub(self.middle.bits());
        let wide = self.clone().at(self.exponent - spare as i64);
        let (middle, remainder) = wide.middle.div_rem(divisor);
        let radius = wide.radius.div_ceil(divisor.magnitude()) + u32::from(!remainder.is_zero());
        Self { middle, radius, ..wide }.rounded()
    }

    /// `None` when the ball contains zero.
    pub fn inverse(&self) -> Option<Self> {
        self.sign().filter(|sign| sign.is_ne())?;
        let size = self.middle.magnitude();
        let shift = u64::from(self.bits) + size.bits();
        // |1/x − 1/m| ≤ r / (|m| (|m| − r)).
        let radius = (&self.radius << shift) / (size * (size - &self.radius)) + 2u32;
        let middle = (BigInt::one() << shift) / &self.middle;
        Some(Self { middle, radius, exponent: -self.exponent - shift as i64, bits: self.bits }.rounded())
    }

    /// The square roots of the ball's numbers that have one. `None` when all are negative.
    pub fn sqrt(&self) -> Option<Self> {
        if self.sign() == Some(Ordering::Less) {
            return None;
        }
        if self.is_exact_zero() {
            return Some(self.clone());
        }
        let exponent = (self.top() - 2 * i64::from(self.bits) - 4).min(self.exponent).div_euclid(2);
        let wide = self.clone().at(2 * exponent);
        let (middle, radius) = if wide.sign() == Some(Ordering::Greater) {
            // |√x − √m| ≤ r / √m.
            let root = wide.middle.sqrt();
            let radius = &wide.radius / root.magnitude() + 2u32;
            (root, radius)
        } else {
            (BigInt::zero(), (wide.middle.magnitude() + &wide.radius).sqrt() + 1u32)
        };
        Some(Self { middle, radius, exponent, bits: self.bits }.rounded())
    }

    /// The sign that all the ball's numbers share.
    pub fn sign(&self) -> Option<Ordering> {
        match self.middle.sign() {
            Sign::NoSign => self.radius.is_zero().then_some(Ordering::Equal),
            _ if self.middle.magnitude() <= &self.radius => None,
            Sign::Plus => Some(Ordering::Greater),
            Sign::Minus => Some(Ordering::Less),
        }
    }

    /// The middle, to about 53 bits. It certifies nothing.
    pub fn to_f64(&self) -> f64 {
        let short = self.clone().with_bits(62);
        short.middle.to_i64().unwrap_or(0) as f64 * power_of_two(short.exponent)
    }

    /// The ball less the number `value`, which must be finite.
    pub fn minus_f64(&self, value: f64) -> Self {
        let (mantissa, exponent, sign) = num_traits::Float::integer_decode(value);
        self - &Self::integer(i64::from(sign) * mantissa as i64, self.bits.max(53)).scaled(exponent.into())
    }

    /// Two floats that enclose the ball, which must lie within the range of floats.
    pub fn bounds(&self) -> (f64, f64) {
        let short = self.clone().with_bits(52);
        let (middle, radius) = (short.middle.to_i64().unwrap_or(0), short.radius.to_i64().unwrap_or(0));
        let unit = power_of_two(short.exponent);
        (((middle - radius) as f64 * unit).next_down(), ((middle + radius) as f64 * unit).next_up())
    }

    /// The integer that every number in the ball rounds to.
    pub fn nearest_integer(&self) -> Option<BigInt> {
        let fine = self.clone().at(self.exponent.min(-1));
        let shift = fine.exponent.unsigned_abs();
        let (middle, radius) = (fine.middle + (BigInt::one() << (shift - 1)), BigInt::from(fine.radius));
        let low = (&middle - &radius) >> shift;
        (low == (middle + radius) >> shift).then_some(low)
    }

    /// The value rounded to `places` decimal places, if the ball is narrow enough to be sure of the last.
    pub fn decimal(&self, places: u32) -> Option<String> {
        let scaled = (self * &Self::integer(BigInt::from(10).pow(places), self.bits)).nearest_integer()?;
        Some(super::decimal::with_point(&scaled, places))
    }

    /// The value rounded to significant digits, if every number in the ball rounds alike.
    pub fn significant(&self, digits: u32) -> Option<String> {
        self.sign()?;
        let [low, high] = [-1, 1].map(|side| {
            let end = &self.middle + BigInt::from(self.radius.clone()) * side;
            let exact = BigRational::new_raw(end << self.exponent.max(0), BigInt::one() << (-self.exponent).max(0));
            super::decimal::significant(&exact, digits)
        });
        (low == high).then_some(low)
    }
}

fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023).clamp(0, 2046) as u64) << 52)
}

impl Add for &Ball {
    type Output = Ball;

    fn add(self, other: &Ball) -> Ball {
        self.plus(other.clone())
    }
}

impl Neg for &Ball {
    type Output = Ball;

    fn neg(self) -> Ball {
        Ball { middle: -&self.middle, radius: self.radius.clone(), ..*self }
    }
}

impl Sub for &Ball {
    type Output = Ball;

    fn sub(self, other: &Ball) -> Ball {
        self.plus(-other)
    }
}

impl Mul for &Ball {
    type Output = Ball;

    fn mul(self, other: &Ball) -> Ball {
        if self.is_exact_zero() || other.is_exact_zero() {
            return Ball::integer(0, self.bits.max(other.bits));
        }
        let radius = (self.middle.magnitude() + &self.radius) * &other.radius + other.middle.magnitude() * &self.radius;
        let (exponent, bits) = (self.exponent + other.exponent, self.bits.max(other.bits));
        Ball { middle: &self.middle * &other.middle, radius, exponent, bits }.rounded()
    }
}

/// A quotient as a float, however large its two parts.
pub fn rough_quotient(top: &BigInt, bottom: &BigInt) -> f64 {
    match (i64::try_from(top), i64::try_from(bottom)) {
        (Ok(top), Ok(bottom)) => top as f64 / bottom as f64,
        _ => Ball::integer(top.clone(), 64).over(bottom).to_f64(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::seeded;
    use num_traits::Signed;
    use proptest::prelude::*;

    fn contains(ball: &Ball, value: &BigRational) -> bool {
        let unit = BigRational::from_integer(2.into()).pow(ball.exponent as i32);
        (value / unit - &ball.middle).abs() <= BigRational::from_integer(ball.radius.clone().into())
    }

    fn ratio() -> impl Strategy<Value = BigRational> {
        (any::<i64>(), 1..u32::MAX, -80..80)
            .prop_map(|(a, b, e)| BigRational::new(a.into(), b.into()) * BigRational::from_integer(2.into()).pow(e))
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn every_operation_contains_the_exact_result(a in ratio(), b in ratio(), bits in 4..100u32) {
            let (x, y) = (Ball::rational(&a, bits), Ball::rational(&b, bits));
            prop_assert!(contains(&(&x + &y), &(&a + &b)));
            prop_assert!(contains(&(&(&x + &y) - &y), &a));
            prop_assert!(contains(&(&x * &y), &(&a * &b)));
            prop_assert!(contains(&(&x * &x).sqrt().unwrap(), &a.abs()));
            prop_assert!(x.inverse().is_none_or(|inverse| contains(&inverse, &a.recip())));
            let (low, high) = x.bounds();
            prop_assert!(BigRational::from_float(low).unwrap() <= a && a <= BigRational::from_float(high).unwrap());
        }
    }

    #[test]
    fn knows_pi_and_root_two() {
        assert_eq!(Ball::pi(200).decimal(50).unwrap(), "3.14159265358979323846264338327950288419716939937511");
        assert_eq!((-&Ball::integer(2, 100).sqrt().unwrap()).decimal(20).unwrap(), "-1.41421356237309504880");
    }

    #[test]
    fn declines_what_it_cannot_be_sure_of() {
        let third = Ball::integer(1, 20).over(&3.into());
        assert_eq!((&third - &third).sign(), None);
        assert_eq!(third.decimal(12), None);
        assert!((-&third).sqrt().is_none());
    }
}
