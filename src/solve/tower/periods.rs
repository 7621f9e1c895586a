//! The Gauss periods of a Fermat prime p = 2^m + 1 (Safin, sections 1 to 3).
//!
//! With ζ = exp(2πi/p) and the primitive root 3, the period (u, v) adds up ζ^(3^k) over all k ≡ v (mod 2^u). Level 0
//! is −1 and the period (m−1, 0) is 2cos(2π/p). A period splits into two on the next level, and the product of those
//! two is an integer combination of the periods on the parent's level. So they are the roots of a known quadratic.

use std::cmp::Ordering;

use litemap::LiteMap;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::number::{Complex, Interval, modular};
use crate::typeset;

/// A primitive root of every Fermat prime but 3, which has no periods to split.
const GENERATOR: u64 = 3;
const LETTERS: [&str; 5] = ["eta", "theta", "kappa", "lambda", "mu"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Period {
    pub level: u32,
    pub index: u32,
}

impl Period {
    /// The sum of all the primitive roots of unity, which is −1.
    pub const ALL: Self = Self { level: 0, index: 0 };

    pub fn children(self) -> [Self; 2] {
        [self.index, self.index + (1 << self.level)].map(|index| Self { level: self.level + 1, index })
    }

    pub fn parent(self) -> Option<Self> {
        self.level.checked_sub(1).map(|level| Self { level, index: self.index % (1 << level) })
    }
}

/// x² − sum·x + product = 0, whose roots are the children of `sum`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Quadratic {
    pub sum: Period,
    /// The product is this plus `terms`, after using that a whole level adds up to −1 to cancel terms.
    pub constant: i64,
    pub terms: Vec<(i64, Period)>,
    /// The periods in the product before that cancelling, which are the ones that Safin counts.
    pub uncancelled: Vec<Period>,
    pub values: [Interval; 2],
    /// Whether anything higher in the tower uses each root.
    pub needed: [bool; 2],
    /// Which root is the larger, 0 or 1. This and the sign of each value are certain.
    pub larger: usize,
}

impl Quadratic {
    pub fn roots(&self) -> [Period; 2] {
        self.sum.children()
    }

    pub fn needed_roots(&self) -> impl Iterator<Item = Period> {
        self.roots().into_iter().zip(self.needed).filter_map(|(root, needed)| needed.then_some(root))
    }

    /// The periods that the coefficients are made of.
    pub fn inputs(&self) -> impl Iterator<Item = Period> {
        [self.sum].into_iter().chain(self.terms.iter().map(|term| term.1)).filter(|&period| period != Period::ALL)
    }
}

/// The quadratics that lead to 2cos(2π/p), and no others.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Periods {
    pub prime: u64,
    letter: usize,
    /// In order of `sum`, so each comes after those that it depends on.
    pub quadratics: Vec<Quadratic>,
}

impl Periods {
    /// `letter` picks the Greek letter that names the periods.
    pub fn new(prime: u64, letter: usize) -> Result<Self> {
        let mut periods = Self { prime, letter, quadratics: Vec::new() };
        let top = periods.top();
        let step = |&power: &u64| Some(modular::multiply(power, GENERATOR, prime));
        let powers: Vec<u64> = std::iter::successors(Some(1), step).take(prime as usize - 1).collect();
        let mut logarithms = vec![0; prime as usize];
        for (k, &power) in powers.iter().enumerate() {
            logarithms[power as usize] = k as u32;
        }
        let values = enclose_all(prime, &powers);

        let mut needed = vec![true];
        for level in (0..top.level).rev() {
            let width = 1 << level;
            let pattern = product_pattern(level, &powers, &logarithms);
            let is_needed = |period: Period| needed.get(period.index as usize) == Some(&true);
            let mut below = vec![false; width as usize];
            let first = periods.quadratics.len();
            for sum in (0..width).rev().map(|index| Period { level, index }) {
                let needed = sum.children().map(is_needed);
                if needed.contains(&true) {
                    let values = sum.children().map(|root| values[root.level as usize][root.index as usize]);
                    let quadratic = split(sum, &pattern, values, needed)?;
                    quadratic.uncancelled.iter().chain([&sum]).for_each(|input| below[input.index as usize] = true);
                    periods.quadratics.push(quadratic);
                }
            }
            if !below.contains(&false) {
                periods.quadratics[first..].iter_mut().for_each(cancel_commonest);
            }
            needed = below;
        }
        periods.quadratics.reverse();
        Ok(periods)
    }

    /// The period that equals 2cos(2π/p).
    pub fn top(&self) -> Period {
        Period { level: self.prime.ilog2() - 1, index: 0 }
    }

    /// How many roots of unity the period adds up.
    pub fn length(&self, period: Period) -> u64 {
        (self.prime - 1) >> period.level
    }

    /// The powers of ζ in a period, from −p/2 to p/2.
    pub fn exponents(&self, period: Period) -> impl Iterator<Item = i64> {
        let times = |a, b| modular::multiply(a, b, self.prime);
        let first = (0..period.index).fold(1, |power, _| times(power, GENERATOR));
        let ratio = (0..period.level).fold(GENERATOR, |power, _| times(power, power));
        std::iter::successors(Some(first), move |&power| Some(times(power, ratio)))
            .take(self.length(period) as usize)
            .map(|power| modular::centred(power, self.prime))
    }

    /// The position in `quadratics` of the one that has this root.
    pub fn source(&self, root: Period) -> Option<usize> {
        self.quadratics.binary_search_by_key(&root.parent()?, |quadratic| quadratic.sum).ok()
    }

    pub fn value(&self, period: Period) -> Interval {
        self.source(period).map_or(Interval::exactly(-1.0), |source| {
            self.quadratics[source].values[(period.index >> (period.level - 1)) as usize]
        })
    }

    pub fn needed_count(&self) -> usize {
        self.quadratics.iter().flat_map(Quadratic::needed_roots).count()
    }

    pub fn tex(&self, period: Period) -> String {
        format!(r"\{}_{{{},{}}}", LETTERS[self.letter], period.level, period.index)
    }

    pub fn code(&self, period: Period) -> String {
        format!("{}{}_{}", LETTERS[self.letter], period.level, period.index)
    }

    /// The product of the roots in TeX, after the terms `before`, and with dots for all but its first few terms.
    pub fn product_tex(&self, quadratic: &Quadratic, before: &[(i64, String)]) -> String {
        let shown = if quadratic.terms.len() > 6 { 3 } else { 6 };
        let terms = quadratic.terms.iter().take(shown).map(|&(coefficient, period)| (coefficient, self.tex(period)));
        let rest =
            if quadratic.terms.len() > shown { (1, r"\cdots".into()) } else { (quadratic.constant, String::new()) };
        typeset::linear(before.iter().cloned().chain(terms).chain([rest]))
    }

    pub fn equation_tex(&self, quadratic: &Quadratic) -> String {
        let linear = if quadratic.sum == Period::ALL { (1, "x".into()) } else { (-1, self.tex(quadratic.sum) + "x") };
        self.product_tex(quadratic, &[(1, "x^2".into()), linear]) + " = 0"
    }
}

/// Every period's value by level and index, from certified cosines.
fn enclose_all(prime: u64, powers: &[u64]) -> Vec<Vec<Interval>> {
    // Two short tables of balls, and the addition formula in floats for everything between.
    let stride = prime.isqrt() as usize;
    let table = |k: usize| -> Vec<(Interval, Interval)> {
        let powers = Complex::root_of_unity(k as u64, prime, 96).powers(stride + 1);
        powers.iter().map(|z| ((&z.re).into(), (&z.im).into())).collect()
    };
    let (fine, coarse) = (table(1), table(stride));
    let twice_cosine = |&power: &u64| {
        let (a, b) = (fine[power as usize % stride], coarse[power as usize / stride]);
        let cosine = a.0 * b.0 - a.1 * b.1;
        cosine + cosine
    };
    let top: Vec<Interval> = powers[..powers.len() / 2].iter().map(twice_cosine).collect();
    let mut levels: Vec<_> = std::iter::successors(Some(top), |level| {
        let (left, right) = level.split_at(level.len() / 2);
        (level.len() > 1).then(|| left.iter().zip(right).map(|(&a, &b)| a + b).collect())
    })
    .collect();
    levels.reverse();
    levels
}

/// The product of the children of (`level`, 0), as the coefficient of each index on that level.
///
/// This is Safin's lemma 3: multiply every other term of one child by a single term of its sibling, and count where
/// the results fall. The other products on the level follow by shifting the indices.
fn product_pattern(level: u32, powers: &[u64], logarithms: &[u32]) -> LiteMap<u32, i64> {
    let mut pattern = LiteMap::new();
    for power in powers.iter().step_by(4 << level) {
        let exponent = (power + powers[1 << level]) as usize % logarithms.len();
        *pattern.entry(logarithms[exponent] % (1 << level)).or_default() += 1;
    }
    pattern
}

fn split(sum: Period, pattern: &LiteMap<u32, i64>, values: [Interval; 2], needed: [bool; 2]) -> Result<Quadratic> {
    let shifted = |index: u32| Period { index: (index + sum.index) % (1 << sum.level), ..sum };
    let mut terms: Vec<_> = pattern.iter().map(|(&index, &coefficient)| (coefficient, shifted(index))).collect();
    tiny_sort::stable::sort_by_key(&mut terms, |term| term.1);
    let (Some(order), Some(_), Some(_)) = ((values[0] - values[1]).sign(), values[0].sign(), values[1].sign()) else {
        return Err(Error::over_limit("Two periods are too close to each other, or to zero, to be told apart."));
    };
    let (uncancelled, larger) = (terms.iter().map(|term| term.1).collect(), usize::from(order == Ordering::Less));
    Ok(Quadratic { sum, constant: 0, terms, uncancelled, values, needed, larger })
}

/// Takes as many copies of the whole level out of the product as leaves the fewest terms.
fn cancel_commonest(quadratic: &mut Quadratic) {
    let level = quadratic.sum.level;
    let mut coefficients = vec![0; 1 << level];
    let mut tally: LiteMap<i64, usize> = LiteMap::new();
    tally.insert(0, coefficients.len() - quadratic.terms.len());
    for &(coefficient, period) in &quadratic.terms {
        coefficients[period.index as usize] = coefficient;
        *tally.entry(coefficient).or_default() += 1;
    }
    let copies = tally
        .into_tuple_vec()
        .into_iter()
        .rev()
        .max_by_key(|&(_, count)| count)
        .map_or(0, |(coefficient, _)| coefficient);
    quadratic.constant = -copies;
    quadratic.terms = (0..)
        .zip(coefficients)
        .filter(|&(_, coefficient)| coefficient != copies)
        .map(|(index, coefficient)| (coefficient - copies, Period { level, index }))
        .collect();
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
        let equations: Vec<_> = periods
            .quadratics
            .iter()
            .map(|quadratic| typeset::formula_text(&periods.equation_tex(quadratic)))
            .collect();
        assert_eq!(
            equations,
            ["x² + x − 4 = 0", "x² − η[1,0]x − 1 = 0", "x² − η[1,1]x − 1 = 0", "x² − η[2,0]x + η[2,1] = 0"]
        );
    }

    #[test]
    fn the_shortcut_agrees_with_multiplying_out() {
        for prime in [5, 17, 257, 65537] {
            let periods = Periods::new(prime, 0).unwrap();
            let place = |exponent: i64| exponent.rem_euclid(prime as i64) as usize;
            for quadratic in periods.quadratics.iter().rev().take(40) {
                let mut difference = vec![0; prime as usize];
                let [left, right] = quadratic.roots().map(|root| periods.exponents(root).collect::<Vec<_>>());
                left.iter().for_each(|a| right.iter().for_each(|b| difference[place(a + b)] += 1));
                difference[0] -= quadratic.constant;
                for &(coefficient, period) in &quadratic.terms {
                    periods.exponents(period).for_each(|exponent| difference[place(exponent)] -= coefficient);
                }
                // The only relation among the p-th roots of unity is that all of them add up to zero.
                assert!(difference.iter().all(|&d| d == difference[0]), "{prime}: {:?}", quadratic.sum);
            }
        }
    }

    #[test]
    fn every_product_encloses_the_product_of_its_roots() {
        let periods = Periods::new(65537, 0).unwrap();
        for quadratic in &periods.quadratics {
            let start = Interval::exactly(quadratic.constant as f64) - quadratic.values[0] * quadratic.values[1];
            let terms = quadratic.terms.iter().map(|&(c, period)| Interval::exactly(c as f64) * periods.value(period));
            let residue = terms.fold(start, |sum, term| sum + term);
            assert!(residue.sign().is_none() && Interval::exactly(1e-6).surely_exceeds(residue.abs()));
        }
    }
}
