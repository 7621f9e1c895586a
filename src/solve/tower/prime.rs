//! The Gauss periods of a prime (for a Fermat prime p = 2^m + 1, Safin, sections 1 to 3).
//!
//! With ζ = exp(2πi/p) and a primitive root g, the period (u, v) adds up ζ^(g^k) over all k ≡ v (mod 2^u). Level 0
//! is −1 and the period (m−1, 0) is 2cos(2π/p). A period splits into two on the next level, and the product of those
//! two is an integer combination of the periods on the parent's level. So they are the roots of a known quadratic.
//! Where 3 divides p − 1, the last levels split in three instead: see [`super::cubic`]. Where 5 does, the very last
//! splits in five: see [`super::quintic`].

use super::periods::Family;
use super::{Cubic, Period, Periods, Quadratic, cubic, product};
use crate::error::Result;
use crate::number::{Factors, Interval, circle, is_fermat_prime, modular};

impl Periods {
    /// Safin's tower, in which every quadratic has its product.
    pub fn new(prime: u64, letter: u8) -> Result<Self> {
        Self::descend(prime, letter, false)
    }

    /// A tower of fewer quadratics. Near the top, the sum of two siblings' squares calls for fewer new periods than
    /// their product does, since most of its terms are those that the level above has called for already.
    pub fn fewest(prime: u64, letter: u8) -> Result<Self> {
        // For 17 that would save one quadratic, and cost more moves than it saved.
        Self::descend(prime, letter, prime > 17)
    }

    /// Works down from the top period, keeping the quadratics that it needs.
    fn descend(prime: u64, letter: u8, may_square: bool) -> Result<Self> {
        let mut periods = Self {
            modulus: prime,
            generator: generator(prime),
            letter,
            top: Period { level: Factors::of(prime - 1).with_repeats().len() as u32 - 1, index: 0 },
            quadratics: Vec::new(),
            cubics: Vec::new(),
            quintic: None,
            family: Family::Cyclic(Vec::new()),
        };
        let step = |&power: &u64| Some(power * periods.generator % prime);
        let powers: Vec<u64> = std::iter::successors(Some(1), step).take(prime as usize - 1).collect();
        let mut logarithms = vec![0; prime as usize];
        for (k, &power) in powers.iter().enumerate() {
            logarithms[power as usize] = k as u32;
        }
        let values = enclose_all(&periods, &powers);
        periods.quintic = super::quintic::last_split(&periods, &powers, &values).map(Box::new);
        let mut wanted: Vec<Period> =
            periods.quintic.iter().flat_map(|quintic| quintic.inputs()).chain([periods.top]).collect();
        periods.cubics = cubic::descend(&periods, &powers, &values, wanted.clone())?;
        let halvings = periods.halvings();
        let patterns: Vec<_> = (0..halvings).map(|level| product::pattern(level, &powers, &logarithms)).collect();

        wanted.extend(periods.cubics.iter().flat_map(Cubic::inputs));
        let (mut needed, mut quadratics) = (Vec::new(), Vec::new());
        for (level, pattern) in (0..halvings).zip(&patterns).rev() {
            let is_needed =
                |period: Period| needed.get(period.index as usize) == Some(&true) || wanted.contains(&period);
            let sums: Vec<Period> = (0..1 << level)
                .rev()
                .map(|index| Period { level, index })
                .filter(|sum| sum.children().into_iter().any(is_needed))
                .collect();
            let (mut pattern, mut below, mut of_squares) = (pattern.clone(), inputs(pattern, &sums), false);
            if may_square && sums.len() < 1 << level {
                let squares = product::squares(level, &powers, &logarithms);
                let fewer = inputs(&squares, &sums);
                if quadratics_for(&fewer) < quadratics_for(&below) {
                    (pattern, below, of_squares) = (squares, fewer, true);
                }
            }
            let ones = if of_squares { (prime as i64 - 1) >> level } else { 0 };
            let shortest = product::shortest(&pattern, !below.contains(&false));
            for sum in sums {
                let mut terms: Vec<_> =
                    shortest[1..].iter().map(|&(times, period)| (times, period.shifted(sum.index))).collect();
                terms.sort_by_key(|term| term.1);
                let blank = Quadratic::new(
                    sum,
                    sum.children(),
                    sum.children().map(|root| values[root.level as usize][root.index as usize]),
                )?;
                quadratics.push(Quadratic {
                    of_squares,
                    constant: ones - shortest[0].0,
                    terms,
                    needed: sum.children().map(is_needed),
                    ..blank
                });
            }
            needed = below;
        }
        quadratics.reverse();
        Ok(Self { quadratics, family: Family::Cyclic(patterns), ..periods })
    }
}

/// Safin's 3 for a Fermat prime, though 3 itself has no periods to split. Otherwise the least primitive root.
fn generator(prime: u64) -> u64 {
    let factors = Factors::of(prime - 1);
    let is_primitive = |root: &u64| factors.primes().all(|q| modular::power(*root, (prime - 1) / q, prime) != 1);
    if is_fermat_prime(prime) { 3 } else { (2..prime).find(is_primitive).expect("a prime has a primitive root") }
}

/// Which periods of their level the quadratics with these sums call for, given the pattern of the first.
fn inputs(pattern: &[(i64, Period)], sums: &[Period]) -> Vec<bool> {
    let mut inputs = vec![false; 1 << pattern[0].1.level];
    for sum in sums {
        inputs[sum.index as usize] = true;
        pattern.iter().for_each(|term| inputs[term.1.shifted(sum.index).index as usize] = true);
    }
    inputs
}

/// How many quadratics it takes to find these periods of a level.
fn quadratics_for(needed: &[bool]) -> usize {
    let (first, second) = needed.split_at(needed.len() / 2);
    first.iter().zip(second).filter(|(a, b)| **a || **b).count()
}

/// Every period's value by level and index, from certified cosines.
fn enclose_all(periods: &Periods, powers: &[u64]) -> Vec<Vec<Interval>> {
    let roots = circle::Powers::of_root(periods.modulus as usize);
    let twice_cosine = |&power: &u64| {
        let cosine = roots.cosine(power as usize);
        cosine + cosine
    };
    let top: Vec<Interval> = powers[..powers.len() / 2].iter().map(twice_cosine).collect();
    let mut levels = vec![top];
    for level in (0..periods.top.level).rev() {
        let mut parts = levels[levels.len() - 1].chunks(periods.width(level) as usize);
        let first = parts.next().unwrap_or_default().to_vec();
        levels.push(parts.fold(first, |sums, part| sums.into_iter().zip(part).map(|(a, &b)| a + b).collect()));
    }
    levels.reverse();
    levels
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn computes_only_the_periods_that_safin_needs() {
        for (prime, needed, quadratics) in [(3, 0, 0), (5, 1, 1), (17, 5, 4), (257, 39, 24), (65537, 2103, 1141)] {
            let periods = Periods::new(prime, 0).unwrap();
            assert_eq!((periods.needed_count(), periods.quadratics.len()), (needed, quadratics));
        }
    }

    #[test]
    fn the_seventeen_gon_has_gausss_equations() {
        let periods = Periods::new(17, 0).unwrap();
        let equations: Vec<_> =
            periods.quadratics.iter().map(|quadratic| periods.equation_tex(quadratic).text()).collect();
        assert_eq!(
            equations,
            ["x² + x − 4 = 0", "x² − η[1,0]x − 1 = 0", "x² − η[1,1]x − 1 = 0", "x² − η[2,0]x + η[2,1] = 0"]
        );
    }

    #[test]
    fn squares_take_fewer_quadratics() {
        let counts = [5, 17, 257, 65537].map(|prime| Periods::fewest(prime, 0).unwrap().quadratics.len());
        assert_eq!(counts, [1, 4, 15, 682]);
    }

    /// Every exponent of a period, by its definition.
    fn exponents(prime: u64, period: Period) -> Vec<i64> {
        let logarithms = (u64::from(period.index)..prime - 1).step_by(1 << period.level);
        logarithms.map(|k| modular::centred(modular::power(generator(prime), k, prime), prime)).collect()
    }

    fn both_towers(prime: u64) -> [Periods; 2] {
        [Periods::new, Periods::fewest].map(|tower| tower(prime, 0).unwrap())
    }

    #[test]
    fn the_least_exponents_are_those_of_the_whole_period() {
        let periods = Periods::new(65537, 0).unwrap();
        for period in (1..=15).map(|level| Period { level, index: 5 % (1 << level) }) {
            let mut all = exponents(65537, period);
            all.sort_by_key(|exponent| (exponent.abs(), -exponent));
            all.truncate(9);
            assert_eq!(periods.least_exponents(period, 9), all);
        }
    }

    #[test]
    fn the_shortcuts_agree_with_multiplying_out() {
        for periods in [5, 13, 17, 97, 257, 769, 65537].into_iter().flat_map(both_towers) {
            let prime = periods.modulus;
            let place = |exponent: i64| exponent.rem_euclid(prime as i64) as usize;
            for quadratic in periods.quadratics.iter().rev().take(40) {
                let mut difference = vec![0; prime as usize];
                let [x, y] = &quadratic.roots.map(|root| exponents(prime, root));
                for (left, right) in if quadratic.of_squares { vec![(x, x), (y, y)] } else { vec![(x, y)] } {
                    left.iter().for_each(|a| right.iter().for_each(|b| difference[place(a + b)] += 1));
                }
                difference[0] -= quadratic.constant;
                for &(coefficient, period) in &quadratic.terms {
                    exponents(prime, period)
                        .into_iter()
                        .for_each(|exponent| difference[place(exponent)] -= coefficient);
                }
                // The only relation among the p-th roots of unity is that all of them add up to zero.
                assert!(difference.iter().all(|&d| d == difference[0]), "{prime}: {:?}", quadratic.sum);
            }
        }
    }

    #[test]
    fn every_combination_encloses_what_its_roots_give() {
        for periods in both_towers(65537) {
            for quadratic in &periods.quadratics {
                let [x, y] = quadratic.values;
                let given = if quadratic.of_squares { x * x + y * y } else { x * y };
                let terms =
                    quadratic.terms.iter().map(|&(c, period)| Interval::exactly(c as f64) * periods.value(period));
                let residue = terms.fold(Interval::exactly(quadratic.constant as f64) - given, |sum, term| sum + term);
                assert!(residue.sign().is_none() && Interval::exactly(1e-6).surely_exceeds(residue.abs()));
            }
        }
    }
}
