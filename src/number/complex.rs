//! Complex numbers with certified error.

use std::cmp::Ordering;
use std::f64::consts::LN_2;
use std::ops::{Add, Mul, Sub};

use num_rational::BigRational;

use super::{Ball, modular};

/// A rectangle of the plane that contains the true value.
#[derive(Clone, Debug)]
pub struct Complex {
    pub re: Ball,
    pub im: Ball,
}

impl Complex {
    pub fn real(re: Ball) -> Self {
        Self { im: Ball::integer(0, re.bits()), re }
    }

    /// exp(2πi·k/n).
    pub fn root_of_unity(k: u64, n: u64, bits: u32) -> Self {
        Self::turn(&BigRational::new_raw(modular::centred(k, n).into(), n.into()), bits)
    }

    /// exp(2πi·`turns`), for at most half a turn either way.
    pub fn turn(turns: &BigRational, bits: u32) -> Self {
        // The series runs on a small fraction of the angle, and squaring brings the angle back.
        let halvings = 4 + bits.isqrt() / 2;
        let working = bits + 2 * halvings + 32;
        let turn = Ball::rational(turns, working);
        let angle = (&Ball::pi(working) * &turn).scaled(1 - i64::from(halvings));
        let mut term = Ball::integer(1, working);
        let mut parts = [Ball::integer(0, working), Ball::integer(0, working)];
        for degree in 0usize.. {
            if term.top() < -i64::from(working) {
                break;
            }
            let part = &mut parts[degree % 2];
            *part = if degree % 4 < 2 { &*part + &term } else { &*part - &term };
            term = (&term * &angle).over(&(degree + 1).into());
        }
        // The angle is below 1/2, so each term is under half the one before: the tail is under twice its first.
        let [re, im] = parts.map(|part| part.widened(&term.scaled(1)));
        let root = (0..halvings).fold(Self { re, im }, |root, _| &root * &root);
        Self { re: root.re.with_bits(bits), im: root.im.with_bits(bits) }
    }

    pub fn scaled_by(&self, factor: &Ball) -> Self {
        Self { re: &self.re * factor, im: &self.im * factor }
    }

    pub fn power(&self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(
            Self::real(Ball::integer(1, self.re.bits())),
            |power, bit| {
                let square = &power * &power;
                if exponent >> bit & 1 == 1 { &square * self } else { square }
            },
        )
    }

    fn norm(&self) -> Ball {
        &(&self.re * &self.re) + &(&self.im * &self.im)
    }

    /// `None` when the rectangle may contain zero.
    pub fn inverse(&self) -> Option<Self> {
        Some(Self { re: self.re.clone(), im: -&self.im }.scaled_by(&self.norm().inverse()?))
    }

    /// An exponent `e` such that every number here is smaller than 2^e in size.
    pub fn top(&self) -> i64 {
        if self.im.sign() == Some(Ordering::Equal) { self.re.top() } else { self.re.top().max(self.im.top()) + 1 }
    }

    /// The angle of the middle. It certifies nothing.
    pub fn direction(&self) -> f64 {
        let [x, y] = [&self.re, &self.im].map(|part| part.scaled(-self.top()).to_f64());
        y.atan2(x)
    }

    /// The principal root. `None` when the rectangle may touch the negative axis or zero, unless it is just zero.
    pub fn root(&self, index: u32) -> Option<Self> {
        let (bits, real, imaginary) = (self.re.bits(), self.re.sign(), self.im.sign());
        match (real, imaginary) {
            (Some(Ordering::Equal), Some(Ordering::Equal)) => return Some(self.clone()),
            (Some(Ordering::Greater), Some(Ordering::Equal)) if index == 2 => return self.re.sqrt().map(Self::real),
            (Some(Ordering::Greater), _) | (_, Some(Ordering::Less | Ordering::Greater)) => {}
            _ => return None,
        }
        // Newton's method from floats finds an estimate w. If z/w^index = 1 + e with e small, the root is w times
        // (1 + e)^(1/index), which is within |e| of 1.
        let (top, count) = (self.top(), i64::from(index));
        let size = self.norm().scaled(-2 * top).to_f64().ln() / 2.0 + top.rem_euclid(count) as f64 * LN_2;
        let (length, angle) = ((size / f64::from(index)).exp(), self.direction() / f64::from(index));
        let start = |part: f64| (-&Ball::integer(0, bits).minus_f64(length * part)).scaled(top.div_euclid(count));
        let mut estimate = Self { re: start(angle.cos()), im: start(angle.sin()) };
        let one = Self::real(Ball::integer(1, bits));
        let excess = |estimate: &Self| Some(&(self * &estimate.power(index.into()).inverse()?) - &one);
        for _ in 0..(bits / 16).max(1).ilog2() + 1 {
            let next = &estimate + &(&estimate * &excess(&estimate)?).scaled_by(&one.re.over(&count.into()));
            estimate = Self { re: next.re.middle(), im: next.im.middle() };
        }
        let excess = excess(&estimate).filter(|excess| excess.top() < -8)?;
        let error = one.re.scaled(excess.top() + estimate.top());
        Some(Self { re: estimate.re.widened(&error), im: estimate.im.widened(&error) })
    }

    /// 1, z, z², … up to but not including z^`count`.
    pub fn powers(&self, count: usize) -> Vec<Self> {
        let mut powers = vec![Self::real(Ball::integer(1, self.re.bits())), self.clone()];
        // Halving the exponent keeps every power a logarithmic number of products away from z.
        for k in 2..count {
            powers.push(&powers[k / 2] * &powers[k - k / 2]);
        }
        powers.truncate(count);
        powers
    }
}

impl Add for &Complex {
    type Output = Complex;

    fn add(self, other: &Complex) -> Complex {
        Complex { re: &self.re + &other.re, im: &self.im + &other.im }
    }
}

impl Sub for &Complex {
    type Output = Complex;

    fn sub(self, other: &Complex) -> Complex {
        Complex { re: &self.re - &other.re, im: &self.im - &other.im }
    }
}

impl Mul for &Complex {
    type Output = Complex;

    fn mul(self, other: &Complex) -> Complex {
        if other.im.sign() == Some(Ordering::Equal) {
            return self.scaled_by(&other.re);
        }
        Complex {
            re: &(&self.re * &other.re) - &(&self.im * &other.im),
            im: &(&self.re * &other.im) + &(&self.im * &other.re),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fifth_root_of_unity_has_the_golden_cosine() {
        let golden = (&Ball::integer(5, 400).sqrt().unwrap() - &Ball::integer(1, 400)).scaled(-2);
        assert_eq!(Complex::root_of_unity(1, 5, 400).re.decimal(110).unwrap(), golden.decimal(110).unwrap());
    }

    #[test]
    fn the_principal_root_is_nearest_the_positive_axis() {
        for (k, expected) in [(1, 1), (3, 3), (4, 32), (6, 34)] {
            let root = Complex::root_of_unity(k, 7, 400).root(5).unwrap();
            assert_eq!(
                root.im.decimal(100).unwrap(),
                Complex::root_of_unity(expected, 35, 400).im.decimal(100).unwrap()
            );
        }
        assert!(Complex::root_of_unity(1, 2, 400).root(3).is_none());
    }

    #[test]
    fn powers_of_a_root_are_roots() {
        for (k, power) in Complex::root_of_unity(1, 17, 200).powers(18).iter().enumerate() {
            let direct = Complex::root_of_unity(k as u64, 17, 200);
            assert_eq!(power.re.decimal(40).unwrap(), direct.re.decimal(40).unwrap());
            assert_eq!(power.im.decimal(40).unwrap(), direct.im.decimal(40).unwrap());
            assert!((direct.im.to_f64() - (k as f64 * std::f64::consts::TAU / 17.0).sin()).abs() < 1e-14);
        }
    }
}
