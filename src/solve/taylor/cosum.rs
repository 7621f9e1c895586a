//! Cosums, and where a multiplier sends them (Taylor, section 2.2).

use std::f64::consts::TAU;

use kurbo::Vec2;
use num_integer::Integer;

use crate::cyclotomic::{Cyclotomic, checked_order};
use crate::error::Result;
use crate::group::Chain;
use crate::group::field::powers_tex;
use crate::number::{Factors, modular};
use crate::solve::binnendyk::short_tex;
use crate::typeset::{self, Prose, Tex, ToTex, grouped, say, tex};

/// A coset of up to 2^17 members is added up term by term.
pub const MOST_STEPS_SUMMED: usize = 17;

/// The sum of [`multiplier`·u] over a coset.
#[derive(Clone, Copy)]
pub struct Cosum<'a> {
    pub chain: &'a Chain,
    pub steps: usize,
    pub unit: u64,
    pub multiplier: i64,
}

/// Theorem 2.2.7: a multiplied cosum is `copies` of a cosum that belongs to the divisor `s` of n, or of its reflection
/// in the imaginary axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Image {
    pub s: u64,
    pub copies: u64,
    pub reflected: bool,
    /// A member of that cosum's coset, modulo 2s.
    pub unit: u64,
}

impl Cosum<'_> {
    /// The exponents of the first 2^`steps` terms.
    pub fn exponents(&self, steps: usize) -> Vec<u64> {
        let modulus = self.chain.group.modulus();
        self.chain
            .members(steps, modular::multiply(self.unit, self.multiplier.rem_euclid(modulus as i64) as u64, modulus))
    }

    pub fn exact(&self) -> Result<Cyclotomic> {
        let order = checked_order(self.chain.group.modulus())?;
        Ok(Cyclotomic::of_roots(order, self.exponents(self.steps).into_iter().map(|exponent| (exponent as i64, 1))))
    }

    /// The terms, for drawing, unless there are too many to list.
    pub fn vectors(&self) -> Option<Vec<Vec2>> {
        let vector = |exponent: u64| Vec2::from_angle(TAU * exponent as f64 / self.chain.group.modulus() as f64);
        (self.steps <= MOST_STEPS_SUMMED).then(|| self.exponents(self.steps).into_iter().map(vector).collect())
    }

    /// The whole group's cosum, which is Ramanujan's sum.
    pub fn total(&self) -> Option<i64> {
        let modulus = (self.steps == self.chain.steps()).then(|| self.chain.group.modulus())?;
        let order = modulus / modulus.gcd(&self.multiplier.unsigned_abs());
        let factors = Factors::of(order);
        let mobius = factors.squarefree_divisors().into_iter().find(|divisor| divisor.0 == order).map_or(0, |d| d.1);
        Some(mobius * (self.chain.group.order() / factors.totient()) as i64)
    }

    pub fn rough(&self) -> Option<Vec2> {
        self.total().map(|total| Vec2::new(total as f64, 0.0)).or_else(|| Some(self.vectors()?.into_iter().sum()))
    }

    /// `[1] + [9] + ⋯`, with at most `most` terms, which must be a power of two.
    pub fn terms_tex(&self, most: usize) -> Tex {
        let shown = self.steps.min(most.ilog2() as usize);
        let terms = self.exponents(shown).into_iter().map(|exponent| match exponent {
            _ if self.chain.is_taylors() => tex!("[#exponent]", exponent),
            _ => powers_tex(&tex!(r"\zeta"), &[exponent], false),
        });
        Tex::join(terms.chain((shown < self.steps).then(|| tex!(r"\cdots"))), " + ")
    }

    /// The value in square roots, where that is short.
    pub fn radical_tex(&self) -> Option<Tex> {
        let is_small = self.chain.group.modulus() <= 4096;
        self.total().map(|total| total.to_tex()).or_else(|| is_small.then(|| short_tex(&self.exact().ok()?))?)
    }

    /// Its terms, its value in square roots where that is short, and its decimal value where that can be had.
    pub fn equation_tex(&self, most: usize) -> Tex {
        let radical = self.radical_tex();
        let is_integer = radical.as_ref().is_some_and(|tex| tex.source().parse::<i64>().is_ok());
        let decimal = self.rough().filter(|_| !is_integer).map(|point| {
            tex!(r" \approx #approximate_complex", approximate_complex = typeset::approximate_complex(point))
        });
        self.terms_tex(most)
            + radical.map(|radical| tex!(" = #radical", radical)).unwrap_or_default()
            + decimal.unwrap_or_default()
    }

    pub fn image(&self) -> Image {
        let (n, modulus) = (self.chain.n(), self.chain.group.modulus());
        let multiplier = self.multiplier.rem_euclid(modulus as i64) as u64;
        let common = multiplier.gcd(&n);
        let (s, exponent) = (n / common, modular::multiply(multiplier / common, self.unit, 2 * (n / common)));
        let reflected = exponent.is_even();
        let unit = if reflected { (3 * s - exponent) % (2 * s) } else { exponent };
        Image { s, copies: (1 << self.steps) / self.chain.order_modulo(self.steps, 2 * s), reflected, unit }
    }

    /// The image in words, as prose.
    pub fn fate(&self) -> Prose {
        let Image { s, copies, reflected, unit } = self.image();
        if s == 1 {
            return say!(
                "every term is {term}",
                term = if reflected { tex!("e^{0} = 1") } else { tex!(r"e^{i\pi} = -1") }
            );
        }
        let kept = self.chain.order_modulo(self.steps, 2 * s);
        // Translators: these name what a sum comes to, in a table or after a colon. One may stand within another.
        let cosum = match (s == self.chain.n(), kept == Factors::of(2 * s).totient()) {
            (true, true) => say!("the cosum of the whole group"),
            (true, false) => say!("the cosum of the coset of $#unit$", unit),
            (false, true) => say!("the whole group’s cosum for the divisor $#s$", s),
            (false, false) => say!("the cosum of the coset of $#unit$ for the divisor $#s$", unit, s),
        };
        let cosum = if reflected { say!("the reflection of {cosum}", cosum) } else { cosum };
        if copies > 1 {
            say!("{copies} copy of {cosum}" | "{copies} copies of {cosum}", copies = grouped(copies), cosum)
        } else {
            cosum
        }
    }
}
