//! Exact answers about a number with no exact form, where it is made of square roots. It is carried out in the tower
//! that proves constructions.

use std::cmp::Ordering;

use num_rational::BigRational;

use super::inexact::{Inexact, Recipe};
use crate::cyclotomic::Cyclotomic;
use crate::number::{Surd, SurdField};

/// In products of two 64-bit words: for a comparison that digits left open, and for any answer.
const COMPARISON_BUDGET: u64 = 200_000_000;
const ANSWER_BUDGET: u64 = 20_000_000;
/// Of a cyclotomic part.
const HIGHEST_DEGREE: usize = 64;

/// The real and the imaginary part.
type Parts = [Surd; 2];

/// The signs of the real and the imaginary part, if the tower reaches the number.
pub fn signs(x: &Inexact) -> Option<[Ordering; 2]> {
    let mut tower = Tower(SurdField::new(COMPARISON_BUDGET));
    let [re, im] = tower.whole(x)?;
    Some([tower.0.sign(&re).ok()?, tower.0.sign(&im).ok()?])
}

/// Its value, if the tower shows that to be rational.
pub fn rational(x: &Inexact) -> Option<BigRational> {
    let [re, im] = Tower(SurdField::new(ANSWER_BUDGET)).whole(x)?;
    re.to_rational().filter(|_| im.is_zero())
}

fn has_only_square_roots(x: &Inexact) -> bool {
    match &*x.recipe {
        Recipe::Pi | Recipe::Turn(_) => false,
        Recipe::Root(_, index) if !index.is_power_of_two() => false,
        recipe => recipe.parts().iter().all(has_only_square_roots),
    }
}

fn real(re: Surd) -> Parts {
    [re, Surd::integer(0)]
}

struct Tower(SurdField);

impl Tower {
    fn whole(&mut self, x: &Inexact) -> Option<Parts> {
        if has_only_square_roots(x) { self.parts(x) } else { None }
    }

    fn parts(&mut self, x: &Inexact) -> Option<Parts> {
        let inputs: Vec<Parts> = x.recipe.parts().iter().map(|part| self.parts(part)).collect::<Option<_>>()?;
        match (&*x.recipe, &inputs[..]) {
            (Recipe::Exact(x), _) if x.is_real() => self.of_real(x).map(real),
            (Recipe::Exact(x), _) => {
                let im = x.minus(&x.conjugate()).ok()?.times(&Cyclotomic::root(-1, 4)).ok()?;
                Some([self.of_real(&x.plus(&x.conjugate()).ok()?.over(2))?, self.of_real(&im.over(2))?])
            }
            (Recipe::Sum(_), terms) => terms.iter().try_fold(real(Surd::integer(0)), |[re, im], term| {
                Some([self.0.add(&re, &term[0]).ok()?, self.0.add(&im, &term[1]).ok()?])
            }),
            (Recipe::Product(_), [a, b]) => self.product(a, b),
            (Recipe::Power(_, exponent), [base]) => self.power(base, *exponent),
            (Recipe::Root(_, index), [radicand]) => (0..index.ilog2()).try_fold(radicand.clone(), |x, _| self.sqrt(&x)),
            (Recipe::Conjugate(_), [[re, im]]) => Some([re.clone(), im.negated()]),
            (Recipe::RealPart(_), [[re, _]]) => Some(real(re.clone())),
            _ => None,
        }
    }

    /// If x and y are swapped by a symmetry, their mean and the square of half their difference have half the degree.
    fn of_real(&mut self, x: &Cyclotomic) -> Option<Surd> {
        if let Some(value) = x.to_rational() {
            return Some(Surd::rational(&value));
        }
        let conjugators =
            Some(x.conjugators()).filter(|all| all.len().is_power_of_two() && all.len() <= HIGHEST_DEGREE)?;
        let y = conjugators[1..].iter().find_map(|&k| Some(x.galois(k.into())).filter(|y| y.galois(k.into()) == *x))?;
        let half_gap = x.minus(&y).ok()?.over(2);
        let mean = self.of_real(&x.plus(&y).ok()?.over(2))?;
        let square = self.of_real(&half_gap.times(&half_gap).ok()?)?;
        let root = self.0.sqrt(&square).ok()??;
        self.0.add(&mean, &if half_gap.real_sign().is_lt() { root.negated() } else { root }).ok()
    }

    fn product(&self, [a, b]: &Parts, [c, d]: &Parts) -> Option<Parts> {
        let times = |x, y| self.0.multiply(x, y).ok();
        Some([self.0.subtract(&times(a, c)?, &times(b, d)?).ok()?, self.0.add(&times(a, d)?, &times(b, c)?).ok()?])
    }

    fn norm(&self, x: &Parts) -> Option<Surd> {
        self.product(x, &[x[0].clone(), x[1].negated()]).map(|[norm, _]| norm)
    }

    fn power(&self, base: &Parts, exponent: i64) -> Option<Parts> {
        let size = exponent.unsigned_abs();
        let mut power = real(Surd::integer(1));
        for bit in (0..u64::BITS - size.leading_zeros()).rev() {
            power = self.product(&power, &power)?;
            if size >> bit & 1 == 1 {
                power = self.product(&power, base)?;
            }
        }
        if exponent >= 0 {
            return Some(power);
        }
        let norm = self.norm(&power).filter(|norm| !norm.is_zero())?;
        Some([self.0.divide(&power[0], &norm).ok()?, self.0.divide(&power[1].negated(), &norm).ok()?])
    }

    /// The principal one. Its parts have the squares (|x| ± Re x)/2.
    fn sqrt(&mut self, x: &Parts) -> Option<Parts> {
        let size = self.0.sqrt(&self.norm(x)?).ok()??;
        let mut part = |re: &Surd| {
            let square = self.0.divide(&self.0.add(&size, re).ok()?, &Surd::integer(2)).ok()?;
            self.0.sqrt(&square).ok()?
        };
        let [re, im] = [part(&x[0])?, part(&x[0].negated())?];
        Some([re, if self.0.sign(&x[1]).ok()?.is_lt() { im.negated() } else { im }])
    }
}
