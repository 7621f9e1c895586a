//! The product of two halves, multiplied out and gathered into sums that are already known.
//!
//! Multiplying two vertices adds their numbers. The subgroup of the whole coset only permutes the cells of that table,
//! so all the vertices in one of its orbits turn up equally often. One row of the table is then enough to count them.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::cyclotomic::Cyclotomic;
use crate::group::field::products;
use crate::solve::tower::{Period, Periods};
use crate::story::Fork;
use crate::typeset::{self, Tex};

/// For a prime, which power of its generator each vertex is. That tells its period on any level.
pub struct Classes(Vec<u32>);

impl Classes {
    /// Empty for the periods of a chain, which are few enough to list.
    pub fn new(periods: &Periods) -> Self {
        if !periods.is_cyclic() {
            return Self(Vec::new());
        }
        let mut logarithms = vec![0; periods.modulus as usize];
        (0..).zip(periods.members(Period::ALL)).for_each(|(k, power)| logarithms[power as usize] = k);
        Self(logarithms)
    }
}

/// One orbit that the cells fall in.
pub struct Gathered {
    /// One of its vertices.
    pub leader: u64,
    pub size: u64,
    /// How often each of its vertices turns up.
    pub times: u64,
    /// Its sum, as a multiple of a period's name in TeX, or of the empty name for an integer. `None` if it has no name.
    pub sum: Option<(i64, Tex)>,
}

enum Orbits {
    /// The periods of a level that has so many.
    Cyclic(Rc<Classes>, u32),
    /// The members of the subgroup.
    Listed(Vec<u64>),
}

pub struct Tally {
    pub modulus: u64,
    /// The vertices of the two halves, or of the three thirds, least first.
    pub halves: Vec<Vec<u64>>,
    /// The halves that label the rows and the columns of each table.
    pub tables: Vec<[usize; 2]>,
    pub gathered: Vec<Gathered>,
    keys: Vec<u64>,
    orbits: Orbits,
}

impl Orbits {
    /// The same for all the vertices of one orbit, and 0 only for vertex 0.
    fn key(&self, vertex: u64, modulus: u64) -> u64 {
        match self {
            _ if vertex == 0 => 0,
            Self::Cyclic(classes, width) => 1 + u64::from(classes.0[vertex as usize] % width),
            Self::Listed(subgroup) => subgroup.iter().map(|unit| unit * vertex % modulus).min().unwrap_or(vertex),
        }
    }
}

impl Tally {
    /// `chain` is the square roots that the construction follows, if it follows any.
    pub fn new(fork: &Fork, chain: &[u64], classes: Rc<Classes>) -> Self {
        let (periods, modulus) = (fork.periods, fork.periods.modulus);
        let mut halves: Vec<_> = (0..fork.roots.len()).map(|part| fork.members(part)).collect();
        halves.iter_mut().for_each(|half| half.sort());
        let tables = match fork.quadratic {
            _ if fork.cubic.is_some() => vec![[0, 1], [0, 2], [1, 2]],
            Some(quadratic) if quadratic.of_squares => vec![[0, 0], [1, 1]],
            _ => vec![[0, 1]],
        };
        let orbits = match periods.is_cyclic() {
            true => Orbits::Cyclic(classes, periods.width(fork.sum.level)),
            false => {
                Orbits::Listed(products(&chain[..=chain.len() - fork.roots[0].level as usize], modulus, usize::MAX))
            }
        };
        let mut counts: BTreeMap<u64, (u64, u64)> = BTreeMap::new();
        for &[rows, columns] in &tables {
            for vertex in halves[columns].iter().map(|column| (halves[rows][0] + column) % modulus) {
                counts.entry(orbits.key(vertex, modulus)).or_insert((vertex, 0)).1 += halves[rows].len() as u64;
            }
        }
        let mut tally = Self { modulus, halves, tables, gathered: Vec::new(), keys: Vec::new(), orbits };
        // The integer comes last, as it does in an equation.
        let ones = counts.remove_entry(&0);
        for (key, (leader, cells)) in counts.into_iter().chain(ones) {
            let (size, sum) = match tally.orbits {
                _ if leader == 0 => (1, Some((1, Tex::default()))),
                Orbits::Cyclic(_, 1) => (modulus - 1, Some((-1, Tex::default()))),
                Orbits::Cyclic(..) => {
                    (periods.size(fork.sum.level), Some((1, periods.tex(Period { index: key as u32 - 1, ..fork.sum }))))
                }
                Orbits::Listed(_) => {
                    let orbit = tally.orbit(leader);
                    (orbit.len() as u64, name_of(&orbit, fork))
                }
            };
            tally.keys.push(key);
            tally.gathered.push(Gathered { leader, size, times: cells / size, sum });
        }
        tally
    }

    /// The vertices that gather with this one, least first.
    pub fn orbit(&self, vertex: u64) -> Vec<u64> {
        let key = self.orbits.key(vertex, self.modulus);
        (0..self.modulus).filter(|&other| self.orbits.key(other, self.modulus) == key).collect()
    }

    /// Which of `gathered` a vertex belongs to, if it turns up at all.
    pub fn place(&self, vertex: u64) -> Option<usize> {
        let key = self.orbits.key(vertex % self.modulus, self.modulus);
        self.keys.binary_search_by_key(&key.wrapping_sub(1), |key| key.wrapping_sub(1)).ok()
    }

    pub fn times(&self, vertex: u64) -> u64 {
        self.place(vertex).map_or(0, |place| self.gathered[place].times)
    }

    pub fn cells(&self) -> u64 {
        self.gathered.iter().map(|orbit| orbit.size * orbit.times).sum()
    }

    /// The total in TeX, with dots for all but its first few terms. `None` if an orbit has no name.
    pub fn total_tex(&self) -> Option<Tex> {
        let (mut terms, mut constant): (Vec<(i64, Tex)>, i64) = (Vec::new(), 0);
        for orbit in &self.gathered {
            let (multiple, name) = orbit.sum.as_ref()?;
            let times = multiple * orbit.times as i64;
            match terms.iter().take(8).position(|term| term.1 == *name) {
                _ if name.is_empty() => constant += times,
                Some(place) => terms[place].0 += times,
                None => terms.push((times, name.clone())),
            }
        }
        let rest = if terms.len() > 6 { (1, r"\cdots".into()) } else { (constant, Tex::default()) };
        terms.truncate(if terms.len() > 6 { 3 } else { 6 });
        Some(typeset::linear(terms.into_iter().chain([rest])))
    }
}

/// The sum of some vertices as an integer, or as a period from before the fork or its negative.
fn name_of(orbit: &[u64], fork: &Fork) -> Option<(i64, Tex)> {
    let periods = fork.periods;
    let sum = |vertices: &[u64]| Cyclotomic::of_roots(periods.modulus as u32, vertices.iter().map(|&k| (k as i64, 1)));
    let value = sum(orbit);
    if let Some(integer) = value.to_rational() {
        return Some((i64::try_from(integer.numer()).ok()?, Tex::default()));
    }
    let used = fork.quadratic.into_iter().flat_map(|quadratic| quadratic.terms.iter().map(|term| term.1));
    let earlier =
        periods.quadratics.iter().flat_map(|quadratic| quadratic.roots).filter(|it| it.level < fork.roots[0].level);
    used.chain(earlier).find_map(|period| {
        let known = sum(&periods.members(period));
        [(1, known == value), (-1, -&known == value)]
            .into_iter()
            .find(|sign| sign.1)
            .map(|sign| (sign.0, periods.tex(period)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::story::Construction;

    fn for_each_tally(n: u64, method: Method, stride: usize, mut check: impl FnMut(&Fork, Tally)) {
        let Ok(construction) = Construction::new(n, method) else { return };
        let forks =
            (0..construction.story.chapters.len()).step_by(stride).filter_map(|chapter| construction.fork(chapter));
        // The cards of a quintic show arrows, and no table.
        for fork in forks.filter(|fork| fork.quintic.is_none()) {
            check(&fork, Tally::new(&fork, construction.chain(), Classes::new(fork.periods).into()));
        }
    }

    #[test]
    fn the_seventeen_gon_gathers_as_gauss_found() {
        let mut totals = Vec::new();
        for_each_tally(17, Method::Tower, 1, |_, tally| totals.push(tally.total_tex().unwrap().text()));
        assert_eq!(totals, ["−4", "η[1,0] + η[1,1]", "η[1,0] + η[1,1]", "η[2,1]"]);
    }

    #[test]
    fn one_row_counts_the_whole_table() {
        let mut count = 0;
        for (n, method) in
            (3..=272).flat_map(|n| [Method::Tower, Method::Classical, Method::Chain, Method::Neusis].map(|m| (n, m)))
        {
            for_each_tally(n, method, 1, |fork, tally| {
                let mut counts = vec![0; tally.modulus as usize];
                for &[rows, columns] in &tally.tables {
                    for a in &tally.halves[rows] {
                        tally.halves[columns].iter().for_each(|b| counts[((a + b) % tally.modulus) as usize] += 1);
                    }
                }
                assert!(
                    (0..).zip(counts).all(|(vertex, count)| tally.times(vertex) == count),
                    "{method} {n}: {:?}",
                    fork.sum
                );
                // Only a product that is an integer may pass through sums that the construction never finds.
                assert!(
                    tally.total_tex().is_some() || fork.quadratic.unwrap().terms.len() < tally.gathered.len(),
                    "{method} {n}"
                );
                count += 1;
            });
        }
        assert!(count > 250, "{count}");
    }

    #[test]
    fn the_gathered_sums_of_65537_have_the_value_that_the_roots_give() {
        for_each_tally(65537, Method::Tower, 17, |fork, tally| {
            let (x, y) = (fork.value(0), fork.value(1));
            let cosine = |k: u64| (std::f64::consts::TAU * k as f64 / 65537.0).cos();
            let total: f64 = (0..65537).map(|vertex| tally.times(vertex) as f64 * cosine(vertex)).sum();
            assert!(
                (total - if tally.tables.len() == 2 { x * x + y * y } else { x * y }).abs() < 1e-4,
                "{:?}",
                fork.sum
            );
        });
    }
}
