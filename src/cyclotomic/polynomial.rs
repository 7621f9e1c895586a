//! Polynomials with integer coefficients.

use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::number::gcd;
use crate::typeset::{Tex, linear, tex};

/// The coefficients from the constant up. The last is not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial(pub Vec<BigInt>);

impl Polynomial {
    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The polynomial with no common factor whose roots are those of this monic one times `factor`.
    pub fn with_roots_scaled(mut self, factor: &BigRational) -> Self {
        let scale = |coefficients: &mut dyn Iterator<Item = &mut BigInt>, by: &BigInt| {
            // Halving is the usual case, and a shift does that far sooner than a product.
            let twos = by.trailing_zeros().unwrap_or(0);
            let (odd, mut power) = (by >> twos, BigInt::one());
            for (i, coefficient) in (0u64..).zip(coefficients) {
                if !power.is_one() {
                    *coefficient *= &power;
                }
                *coefficient <<= twos * i;
                power *= &odd;
            }
        };
        scale(&mut self.0.iter_mut(), factor.denom());
        scale(&mut self.0.iter_mut().rev(), factor.numer());
        let common = self.0.iter().fold(BigInt::ZERO, |common, coefficient| gcd(&common, coefficient));
        if !common.is_one() {
            self.0.iter_mut().for_each(|coefficient| *coefficient /= &common);
        }
        self
    }

    /// Each term that is not zero, highest first, as PARI/GP reads it and with the sign that joins it on.
    pub fn pieces(&self) -> impl Iterator<Item = String> {
        self.0.iter().enumerate().rev().filter(|term| !term.1.is_zero()).map(|(power, coefficient)| {
            let sign = match (power == self.degree(), coefficient.is_negative()) {
                (true, _) => "",
                (_, true) => " - ",
                (_, false) => " + ",
            };
            let variable = if power == 1 { "x".into() } else { format!("x^{power}") };
            match (power, coefficient.magnitude()) {
                (0, size) => format!("{sign}{size}"),
                (_, size) if size.is_one() => format!("{sign}{variable}"),
                (_, size) => format!("{sign}{size}*{variable}"),
            }
        })
    }

    /// The same, unless it is long. PARI/GP nests each plus sign within the last, and runs out of stack after some
    /// fifteen thousand, so then it gets the list of the coefficients.
    pub fn pieces_for_gp(&self) -> Box<dyn Iterator<Item = String> + '_> {
        const LONGEST_SUM: usize = 8000;
        if self.0.iter().filter(|coefficient| !coefficient.is_zero()).count() <= LONGEST_SUM {
            return Box::new(self.pieces());
        }
        Box::new(self.0.iter().enumerate().rev().map(|(power, coefficient)| {
            format!(
                "{}{coefficient}{}",
                if power == self.degree() { "Pol([" } else { ", " },
                if power == 0 { "])" } else { "" }
            )
        }))
    }

    pub fn tex(&self) -> Tex {
        linear(self.0.iter().enumerate().rev().map(|(power, coefficient)| (coefficient, power_of_x(power as u64))))
    }

    /// About how many digits its coefficients have in all.
    #[cfg(feature = "web")]
    pub fn digits(&self) -> u64 {
        self.0.iter().map(|coefficient| 1 + coefficient.bits() * 3 / 10).sum()
    }
}

/// In TeX; empty for x⁰.
pub fn power_of_x(power: u64) -> Tex {
    match power {
        0 => Tex::default(),
        1 => tex!("x"),
        _ => tex!("x^{#power}", power),
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces().try_for_each(|piece| f.write_str(&piece))
    }
}
