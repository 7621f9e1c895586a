//! The lattice of subgroups of the units, with a path through it.

use super::{Chain, Subgroup, Units};
use crate::number::Factors;

/// In the neighbourhood of a path, how many other subgroups stand beside each of its own.
const MOST_BESIDE: usize = 2;

#[derive(Clone)]
pub struct Lattice {
    pub units: Units,
    /// Row r holds subgroups whose order is a product of r primes. If there are too many, these are only the path's
    /// and some near it.
    pub rows: Vec<Vec<Subgroup>>,
    /// One subgroup of each row, each within the next.
    pub path: Vec<Subgroup>,
    /// How many subgroups there are in all.
    pub total: u128,
}

impl Lattice {
    /// The path takes the chain's first `steps`, and goes on from there. The `extra` subgroups are never left out.
    pub fn of(chain: &Chain, steps: usize, extra: &[Subgroup], most: usize) -> Self {
        let (units, total) = (chain.group.units.clone(), count(&chain.group.units));
        let mut path = vec![Subgroup::trivial(&units.cycles)];
        for (step, &root) in chain.roots[..steps].iter().enumerate() {
            path.push(path[step].with(&chain.group.among_units(root)));
        }
        let mut lattice = Self { rows: vec![vec![path[0].clone()]], units, path, total };
        lattice.climb_through(&lattice.path[steps].clone());
        for row in 1..lattice.path.len() {
            let mut found: Vec<Subgroup> = Vec::new();
            let is_new = |subgroup: &Subgroup, found: &[Subgroup]| !found.contains(subgroup);
            if total <= most as u128 {
                for subgroup in lattice.rows[row - 1].iter().flat_map(|below| lattice.above(below)) {
                    found.extend(is_new(&subgroup, &found).then_some(subgroup));
                }
            } else {
                let own = &lattice.path[row];
                let beside = lattice.above(&lattice.path[row - 1]).filter(|other| other != own).take(MOST_BESIDE);
                let wanted = extra.iter().filter(|subgroup| lattice.row_of(subgroup) == row).cloned();
                for subgroup in wanted.chain(beside).filter(|other| other != own) {
                    found.extend(is_new(&subgroup, &found).then_some(subgroup));
                }
                found.insert(found.len() / 2, own.clone());
            }
            lattice.rows.push(found);
        }
        lattice
    }

    /// The subgroups one step above this one, those of the largest degree first.
    fn above(&self, subgroup: &Subgroup) -> impl Iterator<Item = Subgroup> + use<> {
        let (primes, subgroup): (Vec<u64>, _) = (Factors::of(subgroup.index()).primes().collect(), subgroup.clone());
        primes.into_iter().rev().flat_map(move |prime| subgroup.overgroups(prime))
    }

    /// Keeps as much of the path as lies within `target`, and leads it from there through `target` to the top. It takes
    /// −1 as soon as it can, and leaves the other steps of degree 2 for last. So read from the top, it goes as far as
    /// the compass can towards the cosine.
    pub fn climb_through(&mut self, target: &Subgroup) {
        self.path.retain(|subgroup| subgroup.is_within(target));
        while let Some(reached) = self.path.last().filter(|reached| reached.index() > 1) {
            let real = Some(reached.with(&self.units.minus_one())).filter(|real| real != reached);
            let is_on_way = |next: &Subgroup| target.is_within(reached) || next.is_within(target);
            let next = real.into_iter().chain(self.above(reached)).find(is_on_way);
            self.path.push(next.expect("every proper subgroup lies in one that is a prime times as large"));
        }
    }

    /// Adds to the rows any subgroups of the path that they lack.
    #[cfg(feature = "web")]
    pub fn include_path(&mut self) {
        for (row, subgroup) in self.rows.iter_mut().zip(&self.path).filter(|(row, subgroup)| !row.contains(subgroup)) {
            row.push(subgroup.clone());
        }
    }

    pub fn order(&self, subgroup: &Subgroup) -> u64 {
        self.units.order() / subgroup.index()
    }

    fn row_of(&self, subgroup: &Subgroup) -> usize {
        Factors::of(self.order(subgroup)).with_repeats().len()
    }

    /// From the whole group down.
    pub fn subgroups(&self) -> impl Iterator<Item = &Subgroup> {
        self.rows.iter().rev().flatten()
    }

    pub fn left_out(&self) -> u128 {
        self.total - self.subgroups().count() as u128
    }

    /// The degrees of the path's steps, from the whole group down.
    pub fn degrees(&self) -> Vec<u64> {
        self.path.windows(2).rev().map(|pair| pair[0].index() / pair[1].index()).collect()
    }
}

/// The number of subgroups, by Birkhoff's formula for the part of each prime.
fn count(units: &Units) -> u128 {
    let of_prime = |prime: u64| {
        // The Gaussian binomial coefficient: how many subspaces of dimension k a space of dimension n has.
        let subspaces = |n: u32, k: u32| {
            let less_one = |exponent: u32| u128::from(prime).pow(exponent) - 1;
            (0..k).fold(1, |count, i| count * less_one(n - i) / less_one(i + 1))
        };
        let powers = std::iter::successors(Some(prime), |power| power.checked_mul(prime));
        let rank = |power: u64| units.cycles.iter().filter(|cycle| cycle.order.is_multiple_of(power)).count() as u32;
        let ranks: Vec<u32> = powers.map(rank).take_while(|&rank| rank > 0).collect();
        // From the highest power down: how many ways there are for the subgroup to have each rank there.
        let ways = ranks.iter().rev().fold(vec![1u128], |above, &rank| {
            let ways = |own: u32| -> u128 {
                let term = |(higher, ways): (u32, &u128)| {
                    ways * u128::from(prime).pow(higher * (rank - own)) * subspaces(rank - higher, own - higher)
                };
                (0..=own).zip(&above).map(term).sum()
            };
            (0..=rank).map(ways).collect()
        });
        ways.into_iter().sum::<u128>()
    };
    Factors::of(units.order()).primes().map(of_prime).product()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::{FixedField, Modulus};

    fn lattice(n: u64, modulus: Modulus, most: usize) -> Lattice {
        Lattice::of(&Chain::new(n, &[]).unwrap().numbered(modulus), 1, &[], most)
    }

    #[test]
    fn the_fifteenth_cyclotomic_field_has_its_eight_subfields() {
        let lattice = lattice(15, Modulus::TwiceN, 40);
        let name = |subgroup| FixedField::new(&lattice.units, subgroup).name_tex(None).text();
        let names: Vec<Vec<String>> = lattice.rows.iter().map(|row| row.iter().map(name).collect()).collect();
        let expected = [
            vec!["ℚ(ζ₁₅)"],
            vec!["ℚ(ζ₅)", "ℚ(√−3, √5)", "ℚ(cos(2π/15))"],
            vec!["ℚ(√5)", "ℚ(√−3)", "ℚ(√−15)"],
            vec!["ℚ"],
        ];
        assert_eq!(names, expected);
    }

    #[test]
    fn a_large_lattice_gives_way_to_the_chains_neighbourhood() {
        let lattice = lattice(4_294_967_295, Modulus::TwiceN, 40);
        assert!(lattice.left_out() > 0 && lattice.rows.len() == 32);
    }

    #[test]
    fn the_formula_counts_the_subgroups_that_are_found() {
        for n in (3..400).chain([1001, 819, 999_999_999_989]) {
            let lattice = lattice(n, Modulus::N, 5000);
            assert_eq!(lattice.subgroups().count() as u128, lattice.total, "{n}");
        }
    }

    #[test]
    fn a_path_goes_as_far_as_the_compass_can() {
        let degrees = [7, 9, 11, 13, 31].map(|n| lattice(n, Modulus::N, 40).degrees());
        assert_eq!(degrees, [vec![3, 2], vec![3, 2], vec![5, 2], vec![2, 3, 2], vec![3, 5, 2]]);
    }
}
