//! Subgroups and cosets of a product of cyclic groups, in a canonical form whose size does not grow with the group's.

use super::{Cycle, Element};
use crate::number::modular;

/// The exponent vectors of the members, as a lattice in Hermite's normal form: row i starts at column i with a
/// divisor of that cycle's order, and the entries above that are smaller.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub struct Subgroup {
    rows: Vec<Vec<u64>>,
}

/// An exponent wraps below zero until it is reduced. None comes near 2^63 in size.
fn subtract(element: &mut [u64], row: &[u64], times: u64) {
    element.iter_mut().zip(row).for_each(|(entry, part)| *entry = entry.wrapping_sub(part.wrapping_mul(times)));
}

impl Subgroup {
    pub fn trivial(cycles: &[Cycle]) -> Self {
        Self::of_multiples(&cycles.iter().map(|cycle| cycle.order).collect::<Vec<_>>())
    }

    /// The elements whose exponent in each cycle is a multiple of its entry here, which divides the cycle's order.
    pub fn of_multiples(strides: &[u64]) -> Self {
        let row = |i: usize| (0..strides.len()).map(|j| if i == j { strides[i] } else { 0 }).collect();
        Self { rows: (0..strides.len()).map(row).collect() }
    }

    /// The smallest subgroup that holds this one and `element`.
    pub fn with(&self, element: &[u64]) -> Self {
        let (mut rows, mut element) = (self.rows.clone(), element.to_vec());
        for i in 0..rows.len() {
            reduce(&mut element, &rows[i..]);
            let row = &mut rows[i];
            // Euclid's algorithm on column i.
            while element[i] != 0 {
                let times = row[i] / element[i];
                subtract(row, &element, times);
                std::mem::swap(row, &mut element);
            }
        }
        for i in (0..rows.len()).rev() {
            let (above, below) = rows.split_at_mut(i + 1);
            reduce(&mut above[i], below);
        }
        Self { rows }
    }

    /// How many cosets it has: the degree of its fixed field.
    pub fn index(&self) -> u64 {
        self.rows.iter().enumerate().map(|(i, row)| row[i]).product()
    }

    /// Members that generate it, though some may be the identity.
    pub fn generators(&self) -> &[Element] {
        &self.rows
    }

    pub fn coset(&self, element: &[u64]) -> Coset {
        let mut member = element.to_vec();
        reduce(&mut member, &self.rows);
        Coset { subgroup: self.clone(), member }
    }

    pub fn contains(&self, element: &[u64]) -> bool {
        let mut rest = element.to_vec();
        reduce(&mut rest, &self.rows);
        rest.iter().all(|&exponent| exponent == 0)
    }

    pub fn is_within(&self, other: &Self) -> bool {
        self.rows.iter().all(|row| other.contains(row))
    }

    /// One member of each coset, starting with the identity.
    pub fn leaders(&self) -> impl Iterator<Item = Element> + '_ {
        (0..self.index()).map(|mut number| {
            let digit = |(i, row): (usize, &Element)| {
                let digit = number % row[i];
                number /= row[i];
                digit
            };
            self.rows.iter().enumerate().map(digit).collect()
        })
    }

    /// Each subgroup that holds this one and is `prime` times as large.
    pub fn overgroups(&self, prime: u64) -> impl Iterator<Item = Self> + use<> {
        // Elimination modulo the prime leaves a basis of the members that are `prime` times some outside element.
        let modulus = i128::from(prime);
        let mut open: Vec<Vec<i128>> = self.rows.iter().map(|row| row.iter().map(|&x| x.into()).collect()).collect();
        for column in 0..self.rows.len() {
            let Some(place) = open.iter().rposition(|row| row[column] % modulus != 0) else { continue };
            let pivot = open.remove(place);
            let inverse = modular::inverse(pivot[column].rem_euclid(modulus) as u64, prime).map_or(0, i128::from);
            for row in &mut open {
                let times = row[column] % modulus * inverse % modulus;
                row.iter_mut().zip(&pivot).for_each(|(entry, part)| *entry -= times * part);
            }
        }
        let root = |row: &Vec<i128>| self.coset(&row.iter().map(|x| (x / modulus) as u64).collect::<Element>()).member;
        let (basis, subgroup): (Vec<Element>, _) = (open.iter().map(root).collect(), self.clone());
        // Each line through the origin has one point whose last coordinate that is not 0 is 1.
        let points = (0..basis.len()).flat_map(move |last| (0..prime.pow(last as u32)).map(move |rest| (last, rest)));
        points.map(move |(last, mut rest)| {
            let mut element = basis[last].clone();
            for vector in &basis[..last] {
                element.iter_mut().zip(vector).for_each(|(entry, part)| *entry += rest % prime * part);
                rest /= prime;
            }
            subgroup.with(&element)
        })
    }

    /// One outside element whose square is inside, for each subgroup that is twice as large.
    pub fn new_square_roots(&self) -> Vec<Element> {
        let half_sum = |choice: u32| {
            let chosen = || self.rows.iter().enumerate().filter(move |(i, _)| choice >> i & 1 == 1).map(|(_, row)| row);
            let sum: Element = (0..self.rows.len()).map(|column| chosen().map(|row| row[column]).sum()).collect();
            sum.iter()
                .all(|entry| entry % 2 == 0)
                .then(|| self.coset(&sum.iter().map(|entry| entry / 2).collect::<Element>()).member)
        };
        (1..1 << self.rows.len()).filter_map(half_sum).collect()
    }
}

/// Makes the entries least that the last rows of a normal form can change.
fn reduce(element: &mut [u64], rows: &[Element]) {
    for (column, row) in (element.len() - rows.len()..).zip(rows) {
        let times = (element[column] as i64).div_euclid(row[column] as i64) as u64;
        subtract(element, row, times);
    }
}

/// Equal cosets have equal fields, so the views can compare them as plain data.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub struct Coset {
    pub subgroup: Subgroup,
    pub member: Vec<u64>,
}

#[cfg(feature = "web")]
impl Coset {
    pub fn contains(&self, element: &[u64]) -> bool {
        self.subgroup.coset(element).member == self.member
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::TwoGroup;
    use proptest::prelude::*;

    proptest! {
            #![proptest_config(crate::seeded(200))]

            #[test]
            fn the_normal_form_agrees_with_listing(modulus in prop::sample::select(vec![16u64, 30, 120, 136, 480, 1020]), picks in any::<[usize; 2]>()) {
                let group = TwoGroup::new(modulus);
                let units: Vec<u64> = (1..modulus).filter(|&u| num_integer::gcd(u, modulus) == 1).collect();
                let [a, b] = picks.map(|pick| units[pick % units.len()]);
                let members: Vec<u64> = (0..256).map(|k| group.units.power(a, k / 16) * group.units.power(b, k % 16) % modulus).collect();
                let generated = |a, b| Subgroup::trivial(&group.cycles).with(&group.element(a)).with(&group.element(b));
                let subgroup = generated(a, b);
                prop_assert_eq!(&subgroup, &generated(a * b % modulus, a));
                prop_assert!(units.iter().all(|&u| subgroup.contains(&group.element(u)) == members.contains(&u)));
                let roots = units.iter().filter(|&&u| !members.contains(&u) && members.contains(&(u * u % modulus))).count() as u64;
                prop_assert_eq!(subgroup.new_square_roots().len() as u64 * (group.order() / subgroup.index()), roots);
                let coset = subgroup.coset(&group.element(units[1]));
                let same = generated(b, a).coset(&group.element(units[1] * a % modulus));
    prop_assert_eq!(same, coset);
            }
        }
}
