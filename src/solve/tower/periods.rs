//! The Gauss periods of a Fermat prime p = 2^m + 1 (Safin, sections 1 to 3).
//!
//! With ζ = exp(2πi/p) and the primitive root 3, the period (u, v) adds up ζ^(3^k) over all k ≡ v (mod 2^u). Level 0
//! is −1 and the period (m−1, 0) is 2cos(2π/p). A period splits into two on the next level, and the product of those
//! two is an integer combination of the periods on the parent's level. So they are the roots of a known quadratic.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::product;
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
    /// What that sum can be when n is not prime.
    pub const ZERO: Self = Self { level: 0, index: 1 };
    pub const ONE: Self = Self { level: 0, index: 2 };

    pub fn children(self) -> [Self; 2] {
        [self.index, self.index + (1 << self.level)].map(|index| Self { level: self.level + 1, index })
    }

    /// The period that stands `by` places further round its level.
    fn shifted(self, by: u32) -> Self {
        Self { index: (self.index + by) % (1 << self.level), ..self }
    }
}

/// x² − sum·x + product = 0.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Quadratic {
    pub sum: Period,
    pub roots: [Period; 2],
    /// The product is this plus `terms`, which are as few as can be.
    pub constant: i64,
    pub terms: Vec<(i64, Period)>,
    pub values: [Interval; 2],
    /// Whether Safin's tower uses each root.
    pub needed: [bool; 2],
    /// Which root is the larger, 0 or 1. This and the sign of each value are certain.
    pub larger: usize,
}

impl Quadratic {
    /// With the product still to be filled in.
    pub(super) fn new(sum: Period, roots: [Period; 2], values: [Interval; 2]) -> Result<Self> {
        let (Some(order), Some(_), Some(_)) = ((values[0] - values[1]).sign(), values[0].sign(), values[1].sign())
        else {
            return Err(Error::over_limit("Two periods are too close to each other, or to zero, to be told apart."));
        };
        Ok(Self {
            sum,
            roots,
            constant: 0,
            terms: Vec::new(),
            values,
            needed: [true; 2],
            larger: usize::from(order == Ordering::Less),
        })
    }

    pub fn needed_roots(&self) -> impl Iterator<Item = Period> {
        self.roots.into_iter().zip(self.needed).filter_map(|(root, needed)| needed.then_some(root))
    }

    /// The periods that the coefficients are made of.
    pub fn inputs(&self) -> impl Iterator<Item = Period> {
        [self.sum].into_iter().chain(self.terms.iter().map(|term| term.1)).filter(|period| period.level > 0)
    }
}

/// A period of the reader's own chain.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Listed {
    pub period: Period,
    pub exponents: Vec<u64>,
    /// If the exponents are units: the steps of the chain's subgroup, and a member of the coset modulo 2n.
    pub coset: Option<(usize, u64)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Family {
    /// The periods of a Fermat prime, with Safin's product for index 0 of each level.
    Cyclic(Vec<Vec<(i64, Period)>>),
    Listed(Vec<Listed>),
}

/// The quadratics that lead to 2cos(2π/`modulus`), and no others.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Periods {
    pub modulus: u64,
    pub(super) letter: usize,
    /// The period that is twice the cosine.
    pub top: Period,
    /// In order of their first roots, so each comes after those that it depends on.
    pub quadratics: Vec<Quadratic>,
    pub family: Family,
}

impl Periods {
    /// `letter` picks the Greek letter that names the periods.
    pub fn new(prime: u64, letter: usize) -> Result<Self> {
        let top = Period { level: prime.ilog2() - 1, index: 0 };
        let step = |&power: &u64| Some(power * GENERATOR % prime);
        let powers: Vec<u64> = std::iter::successors(Some(1), step).take(prime as usize - 1).collect();
        let mut logarithms = vec![0; prime as usize];
        for (k, &power) in powers.iter().enumerate() {
            logarithms[power as usize] = k as u32;
        }
        let values = enclose_all(prime, &powers);
        let patterns: Vec<_> = (0..top.level).map(|level| product::pattern(level, &powers, &logarithms)).collect();

        let (mut needed, mut quadratics) = (vec![true], Vec::new());
        for (level, pattern) in (0..top.level).zip(&patterns).rev() {
            let is_needed = |period: Period| needed.get(period.index as usize) == Some(&true);
            let sums: Vec<Period> = (0..1 << level)
                .rev()
                .map(|index| Period { level, index })
                .filter(|sum| sum.children().into_iter().any(is_needed))
                .collect();
            let mut below = vec![false; 1 << level];
            for sum in &sums {
                pattern
                    .iter()
                    .map(|term| term.1.shifted(sum.index))
                    .chain([*sum])
                    .for_each(|input| below[input.index as usize] = true);
            }
            let shortest = product::shortest(pattern, !below.contains(&false));
            for sum in sums {
                let mut terms: Vec<_> =
                    shortest[1..].iter().map(|&(times, period)| (times, period.shifted(sum.index))).collect();
                tiny_sort::stable::sort_by_key(&mut terms, |term| term.1);
                let blank = Quadratic::new(
                    sum,
                    sum.children(),
                    sum.children().map(|root| values[root.level as usize][root.index as usize]),
                )?;
                quadratics.push(Quadratic {
                    constant: -shortest[0].0,
                    terms,
                    needed: sum.children().map(is_needed),
                    ..blank
                });
            }
            needed = below;
        }
        quadratics.reverse();
        Ok(Self { modulus: prime, letter, top, quadratics, family: Family::Cyclic(patterns) })
    }

    /// Whether these are a Fermat prime's periods, whose products on one level are shifts of each other.
    pub fn is_cyclic(&self) -> bool {
        matches!(self.family, Family::Cyclic(_))
    }

    /// The product as Safin writes it, in the periods of the sum's own level.
    pub fn full_product(&self, quadratic: &Quadratic) -> Vec<(i64, Period)> {
        let Family::Cyclic(patterns) = &self.family else { return quadratic.terms.clone() };
        patterns[quadratic.sum.level as usize]
            .iter()
            .map(|&(times, period)| (times, period.shifted(quadratic.sum.index)))
            .collect()
    }

    pub fn listed(&self, period: Period) -> Option<&Listed> {
        if let Family::Listed(all) = &self.family { all.iter().find(|listed| listed.period == period) } else { None }
    }

    /// The powers of ζ in a period, from −n/2 to n/2.
    pub fn exponents(&self, period: Period) -> Vec<i64> {
        let times = |a, b| modular::multiply(a, b, self.modulus);
        let powers = self.listed(period).map(|listed| listed.exponents.clone()).unwrap_or_else(|| {
            let [first, ratio] =
                [period.index, 1 << period.level].map(|k| modular::power(GENERATOR, k.into(), self.modulus));
            std::iter::successors(Some(first), |&power| Some(times(power, ratio)))
                .take((self.modulus as usize - 1) >> period.level)
                .collect()
        });
        powers.into_iter().map(|power| modular::centred(power, self.modulus)).collect()
    }

    /// The position in `quadratics` of the one that has this root.
    pub fn source(&self, root: Period) -> Option<usize> {
        let index = if self.is_cyclic() { root.index % (1 << root.level.checked_sub(1)?) } else { root.index & !1 };
        self.quadratics.binary_search_by_key(&Period { index, ..root }, |quadratic| quadratic.roots[0]).ok()
    }

    /// Whether the period is the sum of some quadratic's roots.
    pub fn is_split(&self, period: Period) -> bool {
        if self.is_cyclic() {
            self.source(period.children()[0]).is_some()
        } else {
            self.quadratics.iter().any(|quadratic| quadratic.sum == period)
        }
    }

    pub fn value(&self, period: Period) -> Interval {
        match self.source(period).map(|source| &self.quadratics[source]) {
            Some(quadratic) => quadratic.values[usize::from(quadratic.roots[1] == period)],
            None => Interval::exactly(f64::from(period.index) - 1.0),
        }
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
        let linear = match quadratic.sum {
            Period { level: 0, index } => (1 - i64::from(index), "x".into()),
            sum => (-1, self.tex(sum) + "x"),
        };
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
                let [left, right] = quadratic.roots.map(|root| periods.exponents(root));
                left.iter().for_each(|a| right.iter().for_each(|b| difference[place(a + b)] += 1));
                difference[0] -= quadratic.constant;
                for &(coefficient, period) in &quadratic.terms {
                    periods
                        .exponents(period)
                        .into_iter()
                        .for_each(|exponent| difference[place(exponent)] -= coefficient);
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
