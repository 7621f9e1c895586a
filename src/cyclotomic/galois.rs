//! Galois conjugates.

use num_bigint::BigInt;
use num_integer::Integer;

use super::Cyclotomic;
use crate::group::{Cycle, Units};
use crate::number::Factors;

impl Cyclotomic {
    /// Raises each root of unity in the canonical form to the power `k`. This is an automorphism when `k` is coprime
    /// to the conductor.
    pub fn galois(&self, k: i64) -> Self {
        let (n, k) = (u64::from(self.conductor), k.rem_euclid(self.conductor.into()) as u64);
        let terms = self
            .terms
            .iter()
            .map(|(exponent, coefficient)| ((u64::from(*exponent) * k % n) as u32, coefficient.clone()));
        Self::new(self.conductor, terms.collect(), self.denominator.clone())
    }

    pub fn conjugate(&self) -> Self {
        self.galois(-1)
    }

    pub fn is_real(&self) -> bool {
        self.is_fixed_by(u64::from(self.conductor) - 1)
    }

    /// `k` must be coprime to the conductor.
    fn is_fixed_by(&self, k: u64) -> bool {
        let n = u64::from(self.conductor);
        if Factors::of(n).powers().iter().any(|power| power.1 > 1) {
            return self.galois(k as i64) == *self;
        }
        // For a square-free conductor the basis is the primitive roots, which an automorphism only permutes.
        self.terms.iter().all(|(exponent, coefficient)| {
            let image = self.terms.binary_search_by_key(&(u64::from(*exponent) * k % n), |term| term.0.into());
            image.is_ok_and(|i| self.terms[i].1 == *coefficient)
        })
    }

    /// How many conjugates one cycle of the Galois group takes the number through.
    pub fn orbit_length(&self, units: &Units, cycle: &Cycle) -> u64 {
        let mut orbit = cycle.order;
        for prime in Factors::of(cycle.order).primes() {
            while orbit.is_multiple_of(prime) && self.is_fixed_by(units.power(cycle.generator, orbit / prime)) {
                orbit /= prime;
            }
        }
        orbit
    }

    /// A multiple of the number, written with all n roots so that every regular p-gon of them has coefficients that
    /// add up to zero. That form is unique too, and unlike the basis it is merely permuted by automorphisms.
    fn balanced(&self) -> Vec<BigInt> {
        let n = self.conductor as usize;
        let mut dense = vec![BigInt::ZERO; n];
        self.terms.iter().for_each(|(exponent, coefficient)| dense[*exponent as usize] = coefficient.clone());
        for prime in Factors::of(n as u64).primes() {
            let stride = n / prime as usize;
            for start in 0..stride {
                let sum: BigInt = dense[start..].iter().step_by(stride).sum();
                dense[start..]
                    .iter_mut()
                    .step_by(stride)
                    .for_each(|coefficient| *coefficient = &*coefficient * prime - &sum);
            }
        }
        dense
    }

    /// One exponent for each distinct conjugate, in order, starting with 1. Their number is the degree.
    pub fn conjugators(&self) -> Vec<u32> {
        let (n, balanced) = (u64::from(self.conductor), self.balanced());
        let units = || (1..n.max(2)).filter(|k| k.gcd(&n) == 1);
        let (mut fixing, mut fixes) = (vec![1 % n], vec![false; n as usize]);
        fixes[(1 % n) as usize] = true;
        // Places that have told a conjugate apart before usually do so again, which spares a full comparison.
        let mut witnesses: Vec<u64> = Vec::new();
        for k in units() {
            let differs = |e: &u64| balanced[*e as usize] != balanced[(e * k % n) as usize];
            if fixes[(k % n) as usize] || witnesses.iter().any(differs) {
                continue;
            } else if let Some(e) = (0..n).find(differs) {
                witnesses.extend([e, e * k % n]);
                continue;
            }
            let (known, mut power) = (fixing.len(), k);
            while !fixes[power as usize] {
                for i in 0..known {
                    fixing.push(fixing[i] * power % n);
                    fixes[(fixing[i] * power % n) as usize] = true;
                }
                power = power * k % n;
            }
        }
        let mut seen = vec![false; n as usize];
        let is_new = |k: &u64| {
            let new = !seen[(k % n) as usize];
            fixing.iter().take_while(|_| new).for_each(|h| seen[(h * k % n) as usize] = true);
            new
        };
        units().filter(is_new).map(|k| k as u32).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::super::random::cyclotomic;
    use super::*;
    use proptest::prelude::*;
    use std::collections::HashSet;

    proptest! {
        #![proptest_config(crate::seeded(300))]

        #[test]
        fn each_conjugate_is_listed_once(x in cyclotomic(72), k in 1..72i64) {
            // The sum has a stabiliser more often than not.
            let x = x.plus(&x.galois(k))?.plus(&x.galois(k * k))?;
            let n = i64::from(x.conductor());
            let all: HashSet<_> = (1..=n).filter(|k| k.gcd(&n) == 1).map(|k| x.galois(k)).collect();
            let listed: Vec<_> = x.conjugators().into_iter().map(|k| x.galois(k.into())).collect();
            prop_assert_eq!(listed.len(), all.len());
            prop_assert_eq!(listed.into_iter().collect::<HashSet<_>>(), all);
        }
    }

    #[test]
    fn one_odd_coefficient_among_65536_is_noticed() {
        assert_eq!(Cyclotomic::of_roots(65537, [(0, 1), (60000, 1)]).conjugators().len(), 65536);
    }
}
