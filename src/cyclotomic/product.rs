//! Products, powers and inverses. Each predicts its size, and refuses before it starts.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use super::basis::{Terms, collected, widest};
use super::size::check_size;
use super::{Cyclotomic, convolution};
use crate::error::{Error, Result};
use crate::group::Units;
use crate::typeset::say;

/// A power of so few terms is put in the basis only at the end.
const MOST_SPARSE_TERMS: usize = 16;

fn growth(n: u32, terms: &Terms) -> f64 {
    // Adding a multiple of 1 + ζ + … + ζ^(n−1) hides how small a number like 1 + ζ is, so the sum of the
    // coefficients is measured from their middle as well as from zero.
    let from_zero: BigUint = terms.iter().map(|term| term.1.magnitude()).sum();
    let from_middle = terms.get(terms.len() / 2).filter(|_| n > 1).map(|(_, middle)| {
        let apart = terms.iter().filter(|term| term.1 != *middle).map(|term| (&term.1 - middle).into_parts().1);
        apart.sum::<BigUint>() + middle.magnitude() * (n as usize - terms.len())
    });
    log2(from_middle.as_ref().map_or(&from_zero, |from_middle| from_middle.min(&from_zero)))
}

impl Cyclotomic {
    /// The bits of the largest numerator.
    pub fn widest(&self) -> u64 {
        widest(&self.terms)
    }

    /// About how many bits a power gains for each factor: the logarithm of a bound on the numerator's conjugates.
    pub fn growth(&self) -> f64 {
        growth(self.conductor, &self.terms)
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        let n = Self::common_conductor([self, other])?;
        let (pairs, overlap) =
            (self.terms.len() as u64 * other.terms.len() as u64, self.terms.len().min(other.terms.len()));
        let bits = self.widest() + other.widest() + u64::from(overlap.max(1).ilog2()) + 2;
        check_size(if self.conductor.min(other.conductor) == 1 { pairs } else { n.into() }, bits)?;
        check_size(1, self.denominator.bits() + other.denominator.bits())?;
        if let Some((rational, rest)) =
            self.to_rational().map(|r| (r, other)).or(other.to_rational().map(|r| (r, self)))
        {
            return Ok(rest.scaled(&rational));
        }
        let terms = if std::ptr::eq(self, other) || self == other {
            let base = convolution::sparse(n, &self.terms);
            convolution::product(n, &base, &base)
        } else {
            let [a, b] = [self, other].map(|x| x.lifted(n).map(|(exponent, c)| (exponent, c.clone())).collect());
            convolution::product(n, &convolution::sparse(n, &a), &convolution::sparse(n, &b))
        };
        Ok(Self::new(n, terms, &self.denominator * &other.denominator))
    }

    pub fn power(&self, exponent: &BigInt) -> Result<Self> {
        if exponent.is_negative() {
            return self.inverse()?.power(&-exponent);
        } else if exponent.is_zero() {
            return Ok(Self::integer(1));
        } else if self.is_zero() || exponent.is_one() {
            return Ok(self.clone());
        }
        let predicted =
            |growth: f64| if growth == 0.0 { 1 } else { (growth * exponent.to_f64().unwrap_or(f64::MAX)) as u64 };
        check_size(1, predicted(log2(self.denominator.magnitude())))?;
        if let Some((size, k, n)) = self.polar() {
            check_size(1, predicted(log2(size.numer().magnitude())))?;
            let times = exponent.to_u32().unwrap_or(1);
            let size = BigRational::new_raw(Pow::pow(size.numer(), times), Pow::pow(size.denom(), times));
            let root = Self::root((exponent * k).mod_floor(&n.into()).to_i64().unwrap_or(0), n);
            return root.times(&size.into());
        } else if *exponent == 2.into() {
            return self.times(self);
        }
        let base = convolution::sparse(self.conductor, &self.terms);
        check_size(self.conductor.into(), predicted(growth(self.conductor, &base)))?;
        let times = exponent.to_u32().unwrap_or(u32::MAX);
        if base.len() <= MOST_SPARSE_TERMS {
            let terms = convolution::power(self.conductor, base.into_owned(), times);
            return Ok(Self::new(self.conductor, terms, Pow::pow(&self.denominator, times)));
        }
        (0..times.ilog2()).rev().try_fold(self.clone(), |power, bit| {
            let square = power.times(&power)?;
            if times >> bit & 1 == 1 { square.times(self) } else { Ok(square) }
        })
    }

    /// The power of a sum of a few roots of unity, which are taken as they stand: only the result is put in the basis.
    /// `None` if they are many, or if the result would seem large. Their sum may yet cancel.
    pub fn short_power(summands: &[&Self], exponent: u32) -> Option<Self> {
        let n = Self::common_conductor(summands.iter().copied()).ok()?;
        let count: usize = summands.iter().map(|x| x.terms.len()).sum();
        (count <= MOST_SPARSE_TERMS && (1..n).contains(&exponent)).then_some(())?;
        let (terms, denominator) = Self::side_by_side(summands, n);
        let (base, bits) = (collected(n, terms), |growth: f64| (growth * f64::from(exponent)) as u64);
        check_size(n.into(), bits(growth(n, &base))).and(check_size(1, bits(log2(denominator.magnitude())))).ok()?;
        (!base.is_empty()).then(|| Self::new(n, convolution::power(n, base, exponent), denominator.pow(exponent)))
    }

    /// The product of all the other conjugates, over the norm.
    pub fn inverse(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(Error::bad_input(say!("Division by zero is undefined.")));
        } else if let Some((size, k, n)) = self.polar() {
            return Ok(Self::root(-k, n).scaled(&size.recip()));
        }
        let (content, mut norm) = self.split_content();
        check_size(self.conductor.into(), (norm.growth() * self.conjugators().len() as f64) as u64)?;
        let (units, mut cofactor) = (Units::new(self.conductor.into()), Self::integer(1));
        for cycle in &units.cycles {
            let moved = |x: &Self, steps: u64| x.galois(units.power(cycle.generator, steps) as i64);
            let mut steps = 1;
            let orbit = norm.orbit_length(&units, cycle);
            if orbit > 1 {
                // The product of the first `steps` conjugates along the cycle doubles its way to orbit − 1 of them.
                let mut run = norm.clone();
                for bit in (0..(orbit - 1).ilog2()).rev() {
                    run = run.times(&moved(&run, steps))?;
                    steps *= 2;
                    if (orbit - 1) >> bit & 1 == 1 {
                        run = norm.times(&moved(&run, 1))?;
                        steps += 1;
                    }
                }
                let others = moved(&run, 1);
                (norm, cofactor) = (norm.times(&others)?, cofactor.times(&others)?);
            }
        }
        Ok(cofactor.scaled(&(norm.to_rational().expect("a norm is rational") * content).recip()))
    }
}

pub(super) fn log2(value: &BigUint) -> f64 {
    let shift = value.bits().saturating_sub(60);
    ((value >> shift).to_u64().unwrap_or(1).max(1) as f64).log2() + shift as f64
}

#[cfg(test)]
mod tests {
    use super::super::random::cyclotomic;
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(200))]

        #[test]
        fn the_numbers_form_a_field(a in cyclotomic(36), b in cyclotomic(36), c in cyclotomic(12)) {
            prop_assert_eq!(a.times(&b.plus(&c)?)?, a.times(&b)?.plus(&c.times(&a)?)?);
            prop_assert_eq!(a.plus(&b)?.minus(&b)?, a.clone());
            prop_assert_eq!(a.power(&3.into())?, a.times(&a)?.times(&a)?);
            if !a.is_zero() {
                prop_assert_eq!(a.times(&a.inverse()?)?, Cyclotomic::integer(1));
            }
        }

        #[test]
        fn a_short_power_is_a_repeated_product(
            n in prop::sample::select(vec![7u32, 36, 105, 257, 360]),
            terms in prop::collection::vec((-6..7i64, -3..4i64, 1..4i64), 1..5),
            step in 1..360i64,
            times in 0..24u32,
        ) {
            let term = |&(k, c, d): &(i64, i64, i64)| Cyclotomic::of_roots(n, [(k * step, c)]).over(d);
            let summands: Vec<_> = terms.iter().map(term).collect();
            let sum = Cyclotomic::sum(&summands)?;
            let product = (0..times).try_fold(Cyclotomic::integer(1), |product, _| product.times(&sum))?;
            let short = Cyclotomic::short_power(&summands.iter().collect::<Vec<_>>(), times);
            prop_assert!(short.is_some() || n != 257 || times == 0 || sum.conductor == 1);
            prop_assert!(short.is_none_or(|short| short == product));
            prop_assert_eq!(sum.power(&times.into())?, product);
        }
    }

    #[test]
    fn a_root_of_unity_takes_any_exponent() {
        let exponent = BigInt::from(10).pow(40u32) + 1;
        assert_eq!(Cyclotomic::root(1, 225).power(&exponent), Ok(Cyclotomic::root(101, 225)));
    }
}
