//! A p-th root y of a cyclotomic integer x, for a prime p, whenever it is cyclotomic.
//!
//! If it is, it lies in a field that can be named beforehand, since only a prime that divides x whole can ramify anew.
//! For a prime ℓ ≡ a, Frobenius gives σₐ(y) ≡ y^ℓ modulo ℓ. So w = σₐ(y)·y^(p − a mod p), which lies in the field of
//! x and the p-th roots of unity, is a power of x modulo ℓ. No sign has to be guessed, and a few such primes give w.
//! Those numbers lead from any conjugate of y to all the others. That walk is made modulo one large prime, where the
//! traces of y·ζ^−j then give its coefficients.

use std::collections::hash_map::Entry;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use rustc_hash::FxHashMap;

use super::{Cyclotomic, checked_order};
use crate::error::{Error, Result};
use crate::group::Units;
use crate::number::{Factors, modular, without_powers};
use crate::typeset::say;

/// Additions of residues, and bits multiplied. Each is some seconds of work.
const MOST_ADDITIONS: u64 = 400_000_000;
const MOST_BITS_MULTIPLIED: u64 = 1_000_000_000;
const WIDEST: u64 = 4096;

/// One of the roots, confirmed by its power. `None` if they are not cyclotomic. `x` must not be zero.
pub fn any_root(x: &Cyclotomic, p: u32) -> Result<Option<Cyclotomic>> {
    let (content, primitive) = x.split_content();
    let whole = content.numer() * content.denom().pow(p - 1);
    let (outside, inside) = without_powers(&whole, p, 1 << 22);
    let (x, n) = (primitive.times(&Cyclotomic::integer(inside.clone()))?, u64::from(x.conductor));
    let too_large = || Error::over_limit(say!("The number is too large for its root to be looked for."));
    // A large prime would be past the limit on the conductor.
    let ramified = Factors::of(inside.to_u64().filter(|&inside| inside < 1 << 40).ok_or_else(too_large)?);
    let new_primes: Vec<u64> = ramified.primes().filter(|&q| q != u64::from(p) && n % q != 0).collect();
    if new_primes.iter().any(|q| q % u64::from(p) != 1) {
        return Ok(None);
    }
    let field = n.lcm(&if p == 2 { 4 } else { p.into() });
    let order = checked_order(BigInt::from(field) * p * new_primes.iter().product::<u64>())?;
    let (units, bits) = (Units::new(order.into()), x.growth() as u64 + 1);
    let degree = x.conjugators().len() as u64 * u64::from(p * (p - 1));
    if bits > WIDEST || n * bits * bits / 20 > MOST_BITS_MULTIPLIED || 4 * degree * units.order() > MOST_ADDITIONS {
        return Err(too_large());
    }
    let mut steps = Vec::new();
    for cycle in &units.cycles {
        let Some(w) = neighbour(&x, p, (cycle.generator, order.into()), bits)? else { return Ok(None) };
        steps.push((cycle.generator, w));
    }
    let root = Residues::new(order, bits / u64::from(p) + 70).recover(&x, p, &steps);
    let root =
        root.filter(|root| root.growth() <= x.growth() + 64.0 && root.power(&p.into()).is_ok_and(|power| power == x));
    Ok(root.map(|root| root.scaled(&num_rational::BigRational::new(outside, content.denom().clone()))))
}

fn centred(value: &BigInt, modulus: &BigInt) -> BigInt {
    let rest = value.mod_floor(modulus);
    if &rest * 2 > *modulus { rest - modulus } else { rest }
}

fn reduced(x: &Cyclotomic, modulus: &BigInt) -> Cyclotomic {
    Cyclotomic::new(x.conductor, x.terms.iter().map(|(e, c)| (*e, centred(c, modulus))).collect(), BigInt::one())
}

/// The w of the automorphism `a` modulo `order`. No conjugate of `x` is over 2^`bits`, and so none of w's is.
/// `None` if what the primes give is larger.
fn neighbour(x: &Cyclotomic, p: u32, (a, order): (u64, u64), bits: u64) -> Result<Option<Cyclotomic>> {
    // A coefficient in the basis can double for each prime of the conductor.
    let (most, p) = (bits + 10, u64::from(p));
    let (mut w, mut modulus) = (Cyclotomic::integer(0), BigInt::one());
    for prime in (1..).map(|k| a + k * order).filter(|&prime| Factors::of(prime).is_prime()) {
        let (exponent, small) = ((prime + p - a % p) / p, BigInt::from(prime));
        let base = reduced(x, &small);
        let image = (0..exponent.ilog2()).rev().try_fold(base.clone(), |power, bit| {
            let square = reduced(&power.times(&power)?, &small);
            Ok::<_, Error>(if exponent >> bit & 1 == 1 { reduced(&square.times(&base)?, &small) } else { square })
        })?;
        // Where σₐ fixes x, a square root only keeps or changes its sign.
        if p == 2 && !base.is_zero() && x.galois(a as i64) == *x {
            return Ok([x.clone(), -x].into_iter().find(|w| reduced(w, &small) == image));
        }
        let inverse = modular::inverse((&modulus % prime).to_u64().unwrap_or(1), prime).unwrap_or(0);
        let digits = reduced(&image.minus(&w)?.times(&Cyclotomic::integer(inverse))?, &small);
        w = w.plus(&digits.times(&Cyclotomic::integer(modulus.clone()))?)?;
        modulus *= prime;
        if modulus.bits() > most + 8 {
            break;
        }
    }
    Ok(Some(reduced(&w, &modulus)).filter(|w| w.widest() <= most))
}

/// The integers modulo a large prime, with the powers of a root of unity there.
struct Residues {
    prime: BigUint,
    powers: Vec<BigUint>,
}

impl Residues {
    /// Fermat's test is enough, for what is found here is confirmed.
    fn new(order: u32, bits: u64) -> Self {
        let (factors, start) = (Factors::of(order.into()), BigUint::one() << bits);
        let is_prime = |q: &BigUint| {
            (3..200u32).all(|small| !(q % small).is_zero())
                && [2u32, 3].iter().all(|&base| BigUint::from(base).modpow(&(q - 1u32), q).is_one())
        };
        // With a cofactor prime to the order, the p-th roots of unity are all among the powers.
        let cofactors = (0u32..).map(|k| &start + k).filter(|k| factors.primes().all(|p| !(k % p).is_zero()));
        let prime = cofactors.map(|k| k * order + 1u32).find(is_prime).expect("primes have no end");
        let mut roots = (2u32..).map(|base| BigUint::from(base).modpow(&((&prime - 1u32) / order), &prime));
        let is_primitive =
            |root: &BigUint| factors.primes().all(|p| !root.modpow(&(u64::from(order) / p).into(), &prime).is_one());
        let root = roots.find(is_primitive).expect("a prime has primitive roots");
        let powers = std::iter::successors(Some(BigUint::one()), |power| Some(power * &root % &prime));
        Self { powers: powers.take(order as usize).collect(), prime }
    }

    /// The conjugate of a cyclotomic integer under `k`.
    fn value(&self, x: &Cyclotomic, k: u64) -> BigUint {
        let (order, mut sums) = (self.powers.len() as u64, [BigUint::zero(), BigUint::zero()]);
        for (exponent, coefficient) in x.lifted(order as u32) {
            sums[usize::from(coefficient.is_negative())] +=
                coefficient.magnitude() * &self.powers[(u64::from(exponent) * k % order) as usize];
        }
        (&sums[0] + &self.prime - &sums[1] % &self.prime) % &self.prime
    }

    fn root(&self, value: &BigUint, p: u32) -> Option<BigUint> {
        let cofactor = (&self.prime - 1u32) / self.powers.len();
        // This is a root but for a root of unity.
        let near = value.modpow(&BigUint::from(p).modinv(&cofactor)?, &self.prime);
        let (power, order) = (near.modpow(&p.into(), &self.prime), self.powers.len());
        let turns =
            (0..order / p as usize).find(|turns| &power * &self.powers[turns * p as usize] % &self.prime == *value)?;
        Some(near * &self.powers[turns] % &self.prime)
    }

    /// `steps` are generators of the units, each with its w.
    fn recover(&self, x: &Cyclotomic, p: u32, steps: &[(u64, Cyclotomic)]) -> Option<Cyclotomic> {
        let (order, prime) = (self.powers.len() as u64, &self.prime);
        // The distinct conjugates, each with what its automorphism does to the p-th roots of unity.
        let mut conjugates = vec![(self.root(&self.value(x, 1), p)?, 1)];
        let (mut numbers, mut moves) = (FxHashMap::from_iter([(conjugates[0].clone(), 0)]), FxHashMap::default());
        let (mut units, mut is_seen) = (vec![(1, 0)], vec![false; order as usize]);
        is_seen[1] = true;
        for next in 0.. {
            let Some(&(k, number)) = units.get(next) else { break };
            for (a, w) in
                steps.iter().filter(|step| !std::mem::replace(&mut is_seen[(k * step.0 % order) as usize], true))
            {
                if let Entry::Vacant(entry) = moves.entry((number, *a)) {
                    let divisor = conjugates[number].0.modpow(&(u64::from(p) - a % u64::from(p)).into(), prime);
                    let conjugate = (self.value(w, k) * divisor.modinv(prime)? % prime, k * a % u64::from(p));
                    let known = *numbers.entry(conjugate.clone()).or_insert(conjugates.len());
                    conjugates.extend((known == conjugates.len()).then_some(conjugate));
                    entry.insert(known);
                }
                units.push((k * a % order, moves[&(number, *a)]));
            }
        }
        // The trace for j is also that for j times any unit that fixes y.
        let (mut terms, mut is_done) = (Vec::new(), vec![false; order as usize]);
        let fixing: Vec<u64> =
            units.iter().filter(|unit| conjugates[unit.1].0 == conjugates[0].0).map(|unit| unit.0).collect();
        for j in 0..order {
            if is_done[j as usize] {
                continue;
            }
            let mut sums = vec![BigUint::zero(); conjugates.len()];
            units.iter().for_each(|&(k, number)| sums[number] += &self.powers[((order - j) * k % order) as usize]);
            let trace: BigUint = sums.iter().zip(&conjugates).map(|(sum, conjugate)| sum * &conjugate.0).sum();
            let trace = centred(&trace.into(), &prime.clone().into());
            for exponent in fixing.iter().map(|k| j * k % order) {
                terms.extend(
                    (!std::mem::replace(&mut is_done[exponent as usize], true))
                        .then(|| (exponent as u32, trace.clone())),
                );
            }
        }
        Some(Cyclotomic::new(order as u32, terms, order.into()))
    }
}

#[cfg(test)]
mod tests {
    use super::super::random::cyclotomic;
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(60))]

        #[test]
        fn the_root_of_a_power_is_found(y in cyclotomic(60), p in prop::sample::select(vec![2, 2, 3, 5])) {
            prop_assume!(!y.is_zero());
            let x = y.power(&p.into())?;
            prop_assert_eq!(any_root(&x, p)?.unwrap().power(&p.into())?, x);
        }
    }

    #[test]
    fn a_square_root_of_degree_256_is_found_whatever_the_group() {
        for n in [257, 512, 1020] {
            let y = Cyclotomic::of_roots(n, (0..n.into()).map(|k| (k, k * k * k % 23 - 11)));
            let root = any_root(&y.times(&y).unwrap(), 2).unwrap().unwrap();
            assert!(y.conjugators().len() == 256 && (root == y || root == -&y), "{n}");
            assert_eq!(any_root(&y, 2), Ok(None));
        }
    }
}
