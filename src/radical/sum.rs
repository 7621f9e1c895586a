//! Sums of radicals over one denominator, kept tidy: like terms merge, zeros drop out, and powers leave the roots.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};
use rustc_hash::FxHashMap;

use super::{Arena, Expr};
use crate::number::{gcd, without_powers};
use crate::typeset::Tex;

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
        terms.extend(other.terms.iter().map(|(coefficient, expr)| (coefficient * &theirs, *expr)));
        Self::gathered(terms, &self.denominator * mine)
    }

    /// A long sum is gathered once, not term by term.
    pub fn sum(summands: &[Self]) -> Self {
        let lcm = |so_far: BigInt, sum: &Self| &sum.denominator / gcd(&so_far, &sum.denominator) * so_far;
        let (denominator, mut terms) = (summands.iter().fold(BigInt::one(), lcm), Vec::new());
        for sum in summands {
            let factor = &denominator / &sum.denominator;
            terms.extend(sum.terms.iter().map(|(coefficient, expr)| (coefficient * &factor, *expr)));
        }
        Self::gathered(terms, denominator)
    }

    fn gathered(all: Vec<(BigInt, Expr)>, denominator: BigInt) -> Self {
        let (mut terms, mut places) = (vec![(BigInt::ZERO, Expr::ONE)], FxHashMap::from_iter([(Expr::ONE, 0)]));
        for (coefficient, expr) in all {
            match *places.entry(expr).or_insert(terms.len()) {
                place if place < terms.len() => terms[place].0 += coefficient,
                _ => terms.push((coefficient, expr)),
            }
        }
        Self { terms, denominator }.cancelled()
    }

    /// Every term times a root of unity, or any other single factor.
    pub fn turned(&self, arena: &mut Arena, factor: Expr) -> Self {
        let terms =
            self.terms.iter().map(|(coefficient, expr)| (coefficient.clone(), arena.product(factor, *expr))).collect();
        Self { terms, denominator: self.denominator.clone() }
    }

    /// Every term times every term of the other.
    pub fn multiplied(&self, arena: &mut Arena, other: &Self) -> Self {
        other.terms.iter().fold(Self::integer(0), |sum, (coefficient, factor)| {
            let terms =
                self.terms.iter().map(|(own, expr)| (own * coefficient, arena.product(*expr, *factor))).collect();
            sum.plus(&Self { terms, denominator: &self.denominator * &other.denominator })
        })
    }

    /// The first coefficient's sign with the common factor of them all, and what that leaves. It must not be zero.
    pub fn split_content(&self) -> (BigRational, Self) {
        let common =
            self.terms.iter().fold(BigInt::ZERO, |common, term| gcd(&common, &term.0)) * self.terms[0].0.signum();
        let terms = self.terms.iter().map(|(coefficient, expr)| (coefficient / &common, *expr)).collect();
        (BigRational::new(common, self.denominator.clone()), Self { terms, denominator: BigInt::one() })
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
    pub fn short_tex(&self, arena: &mut Arena) -> Option<Tex> {
        let expr = self.expr(arena);
        super::print::short_tex(arena, expr)
    }

    pub fn expr(&self, arena: &mut Arena) -> Expr {
        let numerator = arena.sum(self.terms.iter().cloned());
        arena.over(numerator, self.denominator.clone())
    }
}
