//! The units that repeated squaring takes to 1. When n is constructible, that is all the units modulo 2n.

use super::{Cycle, Element, Units};
use crate::number::modular;

#[derive(Clone, Debug)]
pub struct TwoGroup {
    pub units: Units,
    /// The part of each of the units' cycles whose order is a power of two.
    pub cycles: Vec<Cycle>,
}

impl TwoGroup {
    pub fn new(modulus: u64) -> Self {
        let units = Units::new(modulus);
        let part = |cycle: &Cycle| {
            let order = 1 << cycle.order.trailing_zeros();
            Cycle { generator: units.power(cycle.generator, cycle.order / order), order, prime: cycle.prime }
        };
        Self { cycles: units.cycles.iter().map(part).collect(), units }
    }

    pub fn modulus(&self) -> u64 {
        self.units.modulus
    }

    pub fn order(&self) -> u64 {
        self.cycles.iter().map(|cycle| cycle.order).product()
    }

    pub fn is_all_units(&self) -> bool {
        self.order() == self.units.order()
    }

    pub fn unit(&self, element: &[u64]) -> u64 {
        self.units.product(&self.cycles, element)
    }

    /// A member's exponents in the cycles of all the units.
    pub fn among_units(&self, unit: u64) -> Element {
        let scales = self.units.cycles.iter().zip(&self.cycles).map(|(whole, part)| whole.order / part.order);
        self.element(unit).into_iter().zip(scales).map(|(exponent, scale)| exponent * scale).collect()
    }

    /// The inverse of `unit`, for a member of the group. Each exponent is found a bit at a time, lowest first.
    pub fn element(&self, unit: u64) -> Element {
        let exponent = |(i, cycle): (usize, &Cycle)| {
            let (part, target) = match cycle.prime {
                2 if i == 0 => return u64::from(unit % 4 == 3),
                2 => (4 * cycle.order, if unit % 4 == 3 { self.modulus() - unit } else { unit }),
                prime => (prime, unit),
            };
            (0..cycle.order.ilog2()).fold(0, |known, bit| {
                let test = |x| modular::power(x, cycle.order >> (bit + 1), part);
                known | u64::from(test(target) != test(modular::power(cycle.generator, known, part))) << bit
            })
        };
        self.cycles.iter().enumerate().map(exponent).collect()
    }

    /// How many times over the element is a square. The identity gives 64.
    pub fn height(&self, element: &[u64]) -> u32 {
        element.iter().map(|exponent| exponent.trailing_zeros()).min().unwrap_or(u64::BITS)
    }

    /// There are none, or one for each choice of cycles to go halfway round.
    pub fn square_roots(&self, element: &[u64]) -> Vec<Element> {
        let root = |choice: u64| {
            let half =
                |(i, (exponent, cycle)): (usize, (&u64, &Cycle))| exponent / 2 + (choice >> i & 1) * (cycle.order / 2);
            element.iter().zip(&self.cycles).enumerate().map(half).collect()
        };
        (0..1 << self.cycles.len()).filter(|_| self.height(element) > 0).map(root).collect()
    }

    /// How many elements reach 1 in this many squarings.
    pub fn killed_by(&self, squarings: u32) -> u64 {
        self.cycles.iter().map(|cycle| cycle.order.min(1 << squarings.min(62))).product()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The arrows of Taylor's figure 1.0.5, by plain squaring.
    #[test]
    fn square_roots_are_the_units_that_square_to_it() {
        for modulus in [10, 16, 20, 30, 34, 480] {
            let group = TwoGroup::new(modulus);
            let units: Vec<u64> = (1..modulus).filter(|&u| num_integer::gcd(u, modulus) == 1).collect();
            for &unit in &units {
                let mut roots: Vec<u64> =
                    group.square_roots(&group.element(unit)).iter().map(|root| group.unit(root)).collect();
                roots.sort_unstable();
                assert_eq!(
                    roots,
                    units.iter().copied().filter(|root| root * root % modulus == unit).collect::<Vec<_>>()
                );
            }
        }
    }

    #[test]
    fn exponents_are_found_in_groups_too_large_to_list() {
        for modulus in [1 << 41, 4_294_967_295 << 9] {
            let group = TwoGroup::new(modulus);
            assert_eq!(group.unit(&group.element(1_000_000_000_039)), 1_000_000_000_039);
        }
    }
}
