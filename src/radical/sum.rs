//! Sums of radicals over one denominator, kept tidy: like terms merge, zeros drop out, and powers leave the roots.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Zero};

use super::{Arena, Expr};
use crate::number::{gcd, without_powers};

/// The largest prime whose powers are looked for under a root.
const LARGEST_PULLED: u32 = 1000;

#[derive(Clone, Debug, PartialEq)]
pub struct RadicalSum {
    /// The constant, if any, is first.
    terms: Vec<(BigInt, Expr)>,
    denominator: BigInt,
}

impl RadicalSum {
    pub fn of(expr: Expr) -> Self {
        Self { terms: vec![(BigInt::one(), expr)], denominator: BigInt::one() }
    }

    pub fn constant(value: &BigRational) -> Self {
        Self::of(Expr::ONE).scaled(value)
    }

    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self::constant(&BigRational::from_integer(value.into()))
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    fn cancelled(mut self) -> Self {
        self.terms.retain(|term| !term.0.is_zero());
        let common = self.terms.iter().fold(self.denominator.clone(), |common, term| gcd(&common, &term.0));
        self.terms.iter_mut().for_each(|term| term.0 /= &common);
        Self { denominator: self.denominator / common, ..self }
    }

    pub fn scaled(&self, factor: &BigRational) -> Self {
        let terms = self.terms.iter().map(|(coefficient, expr)| (coefficient * factor.numer(), *expr)).collect();
        Self { terms, denominator: &self.denominator * factor.denom() }.cancelled()
    }

    pub fn times(&self, factor: i64) -> Self {
        self.scaled(&BigRational::from_integer(factor.into()))
    }

    pub fn over(&self, divisor: u64) -> Self {
        self.scaled(&BigRational::new_raw(BigInt::one(), divisor.into()))
    }

    pub fn plus(&self, other: &Self) -> Self {
        let common = gcd(&self.denominator, &other.denominator);
        let (mine, theirs) = (&other.denominator / &common, &self.denominator / &common);
        let mut terms: Vec<_> = self.terms.iter().map(|(coefficient, expr)| (coefficient * &mine, *expr)).collect();
        for (coefficient, expr) in &other.terms {
            match terms.iter_mut().find(|term| term.1 == *expr) {
                Some(term) => term.0 += coefficient * &theirs,
                None => terms.insert(if *expr == Expr::ONE { 0 } else { terms.len() }, (coefficient * &theirs, *expr)),
            }
        }
        Self { terms, denominator: &self.denominator * mine }.cancelled()
    }

    /// Every term times a root of unity, or any other single factor.
    pub fn turned(&self, arena: &mut Arena, factor: Expr) -> Self {
        let terms =
            self.terms.iter().map(|(coefficient, expr)| (coefficient.clone(), arena.product(factor, *expr))).collect();
        Self { terms, denominator: self.denominator.clone() }
    }

    /// The principal root.
    pub fn root(&self, arena: &mut Arena, index: u32) -> Self {
        if self.is_zero() {
            return self.clone();
        }
        // A square root reads best with no fraction under it. For a higher root the cure would be worse.
        let (lift, inner_denominator) = if index == 2 {
            (self.denominator.clone(), BigInt::one())
        } else {
            (BigInt::one(), self.denominator.clone())
        };
        let content = self.terms.iter().fold(BigInt::ZERO, |common, term| gcd(&common, &term.0)) * &lift;
        let (outside, _) = without_powers(&content, index, LARGEST_PULLED);
        let power = Pow::pow(&outside, index);
        let terms = self.terms.iter().map(|(coefficient, expr)| (coefficient * &lift / &power, *expr)).collect();
        let radicand = Self { terms, denominator: inner_denominator }.expr(arena);
        Self { terms: vec![(outside, arena.root(radicand, index))], denominator: lift }.cancelled()
    }

    /// In TeX, unless that would run past a line or two.
    pub fn short_tex(&self, arena: &mut Arena) -> Option<String> {
        let expr = self.expr(arena);
        super::print::short_tex(arena, expr)
    }

    pub fn expr(&self, arena: &mut Arena) -> Expr {
        let numerator = arena.sum(self.terms.iter().cloned());
        arena.over(numerator, self.denominator.clone())
    }
}
