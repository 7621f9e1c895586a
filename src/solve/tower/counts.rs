//! Safin's operation counts (his table 1).
//!
//! He writes each needed period as s/2 ± √((s/2)² − Σ cᵢAᵢ), with no terms cancelled, and does the integer
//! arithmetic of the first level. Multiplying by a coefficient is free.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{Period, Periods};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Operations {
    /// Subtractions too.
    pub additions: BigUint,
    pub divisions: BigUint,
    pub squarings: BigUint,
    pub roots: BigUint,
}

impl Operations {
    /// What one line of the chain does itself.
    fn of_line(sum: Period, terms: usize) -> Self {
        let (additions, squarings) = if sum == Period::ALL { (1, 0u32) } else { (1 + terms, 1) };
        Self { additions: additions.into(), divisions: 2u32.into(), squarings: squarings.into(), roots: 1u32.into() }
    }

    fn add(&mut self, other: &Self) {
        self.additions += &other.additions;
        self.divisions += &other.divisions;
        self.squarings += &other.squarings;
        self.roots += &other.roots;
    }
}

impl Periods {
    /// The operations in the chain of named formulas for 2cos(2π/p).
    pub fn chain_operations(&self) -> Operations {
        let mut total = Operations::default();
        for quadratic in &self.quadratics {
            let line = Operations::of_line(quadratic.sum, self.full_product(quadratic).len());
            quadratic.needed_roots().for_each(|_| total.add(&line));
        }
        total
    }

    /// The same for the formulas as we print them, (s ± √(s² − 4p))/2 with the terms of p cancelled.
    pub fn printed_operations(&self) -> Operations {
        let mut total = Operations::default();
        for quadratic in &self.quadratics {
            let terms = quadratic.terms.len() + usize::from(quadratic.constant != 0);
            let line = Operations { divisions: 1u32.into(), ..Operations::of_line(quadratic.sum, terms) };
            quadratic.needed_roots().for_each(|_| total.add(&line));
        }
        total
    }

    /// The operations in cos(2π/p) with every name replaced by its formula.
    pub fn expanded_operations(&self) -> Operations {
        let mut costs = FxHashMap::from_iter([(Period::ALL, Operations::default())]);
        for quadratic in &self.quadratics {
            let mut cost = Operations::of_line(quadratic.sum, self.full_product(quadratic).len());
            self.full_product(quadratic)
                .iter()
                .map(|term| term.1)
                .chain([quadratic.sum; 2])
                .for_each(|input| cost.add(&costs[&input]));
            costs.extend(quadratic.roots.map(|root| (root, cost.clone())));
        }
        let mut total = costs.remove(&self.top).unwrap_or_default();
        total.divisions += 1u32;
        total
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reproduces_safins_table() {
        let table: [(u64, [u64; 4], [u64; 4]); 5] = [
            (3, [0, 0, 0, 0], [0, 1, 0, 0]),
            (5, [1, 2, 0, 1], [1, 3, 0, 1]),
            (17, [10, 10, 3, 5], [23, 33, 4, 16]),
            (257, [188, 78, 37, 39], [24191, 31425, 3616, 15712]),
            (
                65537,
                [86548, 4206, 2101, 2103],
                [27253971763199999, 35323102309847217, 4034565273323608, 17661551154923608],
            ),
        ];
        let row = |o: Operations| [o.additions, o.divisions, o.squarings, o.roots].map(|n| u64::try_from(n).unwrap());
        for (prime, chain, expanded) in table {
            let periods = Periods::new(prime, 0).unwrap();
            assert_eq!(row(periods.chain_operations()), chain);
            assert_eq!(row(periods.expanded_operations()), expanded);
        }
    }
}
