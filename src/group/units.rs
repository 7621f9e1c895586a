//! The group of units as a product of cyclic groups.

use super::{Cycle, Element, Subgroup};
use crate::number::{Factors, modular};

#[derive(Clone, Debug)]
pub struct Units {
    pub modulus: u64,
    /// By increasing prime: −1 and 5 for a power of two, and the least primitive root for any other. Each is 1
    /// modulo the rest. GAP picks the same, and `GaloisMat` shows the choice.
    pub cycles: Vec<Cycle>,
}

impl Units {
    pub fn new(modulus: u64) -> Self {
        let mut cycles = Vec::new();
        for &(prime, exponent) in Factors::of(modulus).powers() {
            let (part, rest) = (prime.pow(exponent), modulus / prime.pow(exponent));
            let totient = part / prime * (prime - 1);
            let local = match prime {
                2 => vec![(part - 1, totient.min(2)), (5, totient / 2)],
                _ => vec![(primitive_root(part, prime, totient), totient)],
            };
            let selector = modular::inverse(rest, part).unwrap_or(0) * rest;
            for (root, order) in local.into_iter().filter(|cycle| cycle.1 > 1) {
                cycles.push(Cycle {
                    generator: (modular::multiply(root - 1, selector, modulus) + 1) % modulus,
                    order,
                    prime,
                });
            }
        }
        Self { modulus, cycles }
    }

    pub fn order(&self) -> u64 {
        self.cycles.iter().map(|cycle| cycle.order).product()
    }

    /// The unit with these exponents in the cycles.
    pub fn unit(&self, element: &[u64]) -> u64 {
        self.product(&self.cycles, element)
    }

    pub(super) fn product(&self, cycles: &[Cycle], exponents: &[u64]) -> u64 {
        let powers = cycles.iter().zip(exponents).map(|(cycle, &exponent)| self.power(cycle.generator, exponent));
        powers.fold(1, |product, power| self.times(product, power))
    }

    pub fn minus_one(&self) -> Element {
        let exponent = |(i, cycle): (usize, &Cycle)| if cycle.prime == 2 && i > 0 { 0 } else { cycle.order / 2 };
        self.cycles.iter().enumerate().map(exponent).collect()
    }

    /// The units that are 1 modulo a divisor of the modulus. They fix its cyclotomic field.
    pub fn kernel(&self, divisor: u64) -> Subgroup {
        let stride = |(i, cycle): (usize, &Cycle)| {
            let powers = std::iter::successors(Some(1u64), |power| power.checked_mul(cycle.prime));
            let part = powers.take_while(|&power| divisor.is_multiple_of(power)).last().unwrap_or(1);
            match (cycle.prime, i) {
                (2, 0) => (part / 2).clamp(1, 2),
                (2, _) => (part / 4).max(1),
                (prime, _) => (part / prime * (prime - 1)).max(1),
            }
        };
        Subgroup::of_multiples(&self.cycles.iter().enumerate().map(stride).collect::<Vec<_>>())
    }

    pub fn times(&self, a: u64, b: u64) -> u64 {
        modular::multiply(a, b, self.modulus)
    }

    pub fn power(&self, base: u64, exponent: u64) -> u64 {
        modular::power(base, exponent, self.modulus)
    }
}

fn primitive_root(modulus: u64, prime: u64, totient: u64) -> u64 {
    let factors = Factors::of(totient);
    let generates = |root: &u64| {
        !root.is_multiple_of(prime) && factors.primes().all(|p| modular::power(*root, totient / p, modulus) != 1)
    };
    (2..).find(generates).expect("a power of an odd prime has a primitive root")
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn the_cycles_reach_every_unit_once() {
        for modulus in 2..300 {
            let units = Units::new(modulus);
            let spread = |reached: Vec<u64>, cycle: &Cycle| {
                let powers: Vec<_> = (0..cycle.order).map(|k| units.power(cycle.generator, k)).collect();
                reached.iter().flat_map(|&a| powers.iter().map(move |&b| a * b % modulus)).collect()
            };
            let reached: HashSet<u64> = units.cycles.iter().fold(vec![1], spread).into_iter().collect();
            assert_eq!([reached.len() as u64, units.order()], [Factors::of(modulus).totient(); 2]);
        }
    }
}
