//! Prime factorisation.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use crate::typeset::{Tex, tex};

/// `(a, b)` with a^`index`·b = `value` and a positive, found by trying divisors up to `most`. A large number gets
/// fewer trials. So b may keep a power, but only one of a large prime beside some other large factor.
pub fn without_powers(value: &BigInt, index: u32, most: u32) -> (BigInt, BigInt) {
    let (mut rest, mut outside, mut inside) = (value.magnitude().clone(), BigUint::one(), BigUint::one());
    let (mut divisor, mut changed) = (2u32, true);
    while !rest.is_zero() {
        if std::mem::take(&mut changed)
            && let root = rest.nth_root(index)
            && root.pow(index) == rest
        {
            (outside, rest) = (outside * root, BigUint::one());
            break;
        }
        if u64::from(divisor) > u64::from(most).min((1 << 28) / rest.bits())
            || rest.bits() <= u64::from(divisor.ilog2()) * u64::from(index)
        {
            break;
        }
        // Squaring the divisor while it still divides strips a high power in few divisions.
        let mut exponent = 0;
        while (&rest % divisor).is_zero() {
            let (mut power, mut count) = (BigUint::from(divisor), 1);
            while (&rest % &power).is_zero() {
                rest /= &power;
                exponent += count;
                (power, count) = (&power * &power, 2 * count);
            }
        }
        if exponent > 0 {
            outside *= BigUint::from(divisor).pow(exponent / index);
            inside *= BigUint::from(divisor).pow(exponent % index);
            changed = true;
        }
        divisor += 1 + divisor % 2;
    }
    (outside.into(), BigInt::from_biguint(value.sign(), inside * rest))
}

/// A positive integer as a product of prime powers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factors(Vec<(u64, u32)>);

impl Factors {
    /// Factors `n` by trial division, which takes milliseconds at 2^41. Both 0 and 1 have no factors.
    pub fn of(mut n: u64) -> Self {
        let mut powers = Vec::new();
        let mut divisor = 2;
        while divisor <= n / divisor {
            let mut exponent = 0;
            while n.is_multiple_of(divisor) {
                n /= divisor;
                exponent += 1;
            }
            if exponent > 0 {
                powers.push((divisor, exponent));
            }
            divisor += 1 + divisor % 2;
        }
        if n > 1 {
            powers.push((n, 1));
        }
        Self(powers)
    }

    /// Each prime with its exponent, smallest first.
    pub fn powers(&self) -> &[(u64, u32)] {
        &self.0
    }

    pub fn primes(&self) -> impl Iterator<Item = u64> + '_ {
        self.0.iter().map(|&(prime, _)| prime)
    }

    /// Every prime as often as it occurs, smallest first.
    pub fn with_repeats(&self) -> Vec<u64> {
        self.0.iter().flat_map(|&(prime, exponent)| std::iter::repeat_n(prime, exponent as usize)).collect()
    }

    pub fn is_prime(&self) -> bool {
        matches!(self.0[..], [(_, 1)])
    }

    /// Euler's φ.
    pub fn totient(&self) -> u64 {
        self.0.iter().map(|&(prime, exponent)| (prime - 1) * prime.pow(exponent - 1)).product()
    }

    /// Each divisor with no square factor, and its Möbius value.
    pub fn squarefree_divisors(&self) -> Vec<(u64, i64)> {
        let mut divisors = vec![(1, 1)];
        for prime in self.primes() {
            divisors
                .extend(divisors.clone().into_iter().map(|(divisor, mobius): (u64, i64)| (divisor * prime, -mobius)));
        }
        divisors
    }

    /// The product in TeX: `2^{3} \times 5`.
    pub fn tex(&self) -> Tex {
        let power = |&(prime, exponent): &(u64, u32)| {
            if exponent == 1 { tex!("#prime", prime) } else { tex!("#prime^{#exponent}", prime, exponent) }
        };
        if self.0.is_empty() { tex!("1") } else { Tex::join(self.0.iter().map(power), r" \times ") }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::Integer;

    #[test]
    fn finds_eulers_factors_of_the_fifth_fermat_number() {
        assert_eq!(Factors::of(4_294_967_297).powers(), [(641, 1), (6_700_417, 1)]);
        assert_eq!(Factors::of(360).tex().source(), r"2^{3} \times 3^{2} \times 5");
    }

    #[test]
    fn the_totient_counts_the_units() {
        for n in 1..500u64 {
            assert_eq!(Factors::of(n).totient(), (1..=n).filter(|k| k.gcd(&n) == 1).count() as u64);
        }
    }
}
