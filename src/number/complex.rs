//! Complex numbers with certified error.

use std::ops::{Add, Mul};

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
        // The series runs on a small fraction of the angle, and squaring brings the angle back.
        let halvings = 4 + bits.isqrt() / 2;
        let working = bits + 2 * halvings + 32;
        let turn = Ball::integer(modular::centred(k, n), working).over(&n.into());
        let angle = (&Ball::pi(working) * &turn).scaled(1 - i64::from(halvings));
        let mut term = Ball::integer(1, working);
        let mut parts = [Ball::integer(0, working), Ball::integer(0, working)];
        for degree in 0usize.. {
            if term.top() < -i64::from(working) || term.sign().is_some_and(|sign| sign.is_eq()) {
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
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self::real(Ball::integer(1, self.re.bits())), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * self } else { square }
        })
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

impl Mul for &Complex {
    type Output = Complex;

    fn mul(self, other: &Complex) -> Complex {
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
    fn powers_of_a_root_are_roots() {
        for (k, power) in Complex::root_of_unity(1, 17, 200).powers(18).iter().enumerate() {
            let direct = Complex::root_of_unity(k as u64, 17, 200);
            assert_eq!(power.re.decimal(40).unwrap(), direct.re.decimal(40).unwrap());
            assert_eq!(power.im.decimal(40).unwrap(), direct.im.decimal(40).unwrap());
            assert!((direct.im.to_f64() - (k as f64 * std::f64::consts::TAU / 17.0).sin()).abs() < 1e-14);
        }
    }
}
