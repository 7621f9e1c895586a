//! The cubics that split a period in three, and where a marked ruler must pivot to solve each.
//!
//! For roots x₀, x₁, x₂ with sum s, let R = x₀ + ωx₁ + ω²x₂, where ω is a third of a turn. Both A = |R|² and
//! R³ = U + Vω are known from the level above. The numbers t = 3x − s satisfy t³ − 3At − 2·Re R³ = 0. So on the circle
//! of radius √A about s, a ruler through the pole s − R³/A has its mark at 3x.

use std::cmp::Ordering;

use super::{Combination, Cubic, Period, Periods};
use crate::error::{Error, Result};
use crate::number::Interval;
use crate::typeset::{self, Tex, say, tex};

impl Combination {
    /// As the coefficient of a power of x, for [`typeset::linear`].
    pub(super) fn term_tex(&self, sign: i64, power: &'static str, periods: &Periods) -> (i64, Tex) {
        match self.0[..] {
            [] => (0, Tex::default()),
            [(Period::ONE, times)] => (sign * times, power.into()),
            [(period, times)] => (sign * times, periods.tex(period) + power),
            _ => (sign, tex!("(#sum)#power", sum = self.tex(periods), power)),
        }
    }

    /// The constant comes last, and dots stand for all but the first few terms.
    pub fn tex(&self, periods: &Periods) -> Tex {
        let shown = if self.0.len() > 5 { 3 } else { 5 };
        let named = |(period, times): (Period, i64)| {
            (times, if period.level == 0 { Tex::default() } else { periods.tex(period) })
        };
        let ordered = self.terms().filter(|term| term.0.level > 0).chain(self.terms().filter(|term| term.0.level == 0));
        typeset::linear(ordered.take(shown).map(named).chain((self.0.len() > shown).then(|| (1, r"\cdots".into()))))
    }
}

impl Cubic {
    /// The periods that the circle and the pole are made of.
    pub fn inputs(&self) -> impl Iterator<Item = Period> + '_ {
        let terms = self.pole.iter().chain(&self.square).flat_map(Combination::terms);
        terms.map(|term| term.0).chain([self.sum]).filter(|period| period.level > 0)
    }

    pub fn equation_tex(&self, periods: &Periods) -> Tex {
        self.polynomial_tex(periods) + " = 0"
    }

    pub fn polynomial_tex(&self, periods: &Periods) -> Tex {
        let term = |sign: i64, coefficient: &Combination, power| coefficient.term_tex(sign, power, periods);
        let sum = Combination::of(self.sum, 1);
        typeset::linear([
            (1, "x^3".into()),
            term(-1, &sum, "x^2"),
            term(1, &self.pairs, "x"),
            term(-1, &self.product, ""),
        ])
    }
}

/// How often each power of ζ is added.
pub(super) type Sum = Vec<i64>;

pub(super) fn times(a: &Sum, b: &Sum) -> Sum {
    let terms = |sum: &Sum| sum.iter().copied().enumerate().filter(|term| term.1 != 0).collect::<Vec<_>>();
    let (mut product, right) = (vec![0; a.len()], terms(b));
    for (i, x) in terms(a) {
        right.iter().for_each(|&(j, y)| product[(i + j) % a.len()] += x * y);
    }
    product
}

pub(super) fn total(terms: &[(i64, &Sum)]) -> Sum {
    (0..terms[0].1.len()).map(|k| terms.iter().map(|(times, sum)| times * sum[k]).sum()).collect()
}

/// The level that an equation's coefficients are on.
pub(super) struct Level<'a> {
    pub periods: &'a Periods,
    pub level: u32,
    pub powers: &'a [u64],
    pub values: &'a [Vec<Interval>],
}

impl Level<'_> {
    /// The sum that has these coefficients on the periods of some level.
    pub fn sum(&self, coefficients: &[i64]) -> Sum {
        let mut sum = vec![0; self.powers.len() + 1];
        self.powers.iter().zip(coefficients.iter().cycle()).for_each(|(&power, &times)| sum[power as usize] = times);
        sum
    }

    /// Those on this level, which are unique, with no constant.
    pub fn coefficients(&self, sum: &Sum) -> Vec<i64> {
        let leaders = &self.powers[..self.periods.width(self.level) as usize];
        leaders.iter().map(|&power| sum[power as usize] - sum[0]).collect()
    }

    /// A short form of the same number, using that the periods add up to −1, and siblings to their parent.
    pub fn shortened(&self, coefficients: &[i64]) -> Combination {
        let cost = |&common: &i64| {
            let rest = coefficients.iter().map(|times| (times - common).abs());
            (rest.clone().filter(|&times| times != 0).count(), rest.sum::<i64>())
        };
        let common = coefficients.iter().copied().min_by_key(cost).unwrap_or(0);
        let mut row: Vec<i64> = coefficients.iter().map(|times| times - common).collect();
        let mut terms = vec![(Period::ALL, common)];
        for level in (1..=self.level).rev() {
            let width = self.periods.width(level - 1) as usize;
            let median = |index: usize| {
                let mut siblings: Vec<i64> = row[index..].iter().copied().step_by(width).collect();
                siblings.resize(3, 0);
                siblings.sort();
                siblings[1]
            };
            let parents: Vec<i64> = (0..width).map(median).collect();
            let rest = row.iter().zip(parents.iter().cycle()).map(|(child, parent)| child - parent);
            terms.extend((0..).map(|index| Period { level, index }).zip(rest));
            row = parents;
        }
        terms.into_iter().chain([(Period::ALL, row[0])]).collect()
    }

    /// The coefficients of a quotient, if they are whole. Floats propose them, and an exact product confirms them.
    fn quotient(&self, dividend: &Sum, divisor: &Sum) -> Option<Vec<i64>> {
        let values: Vec<f64> = self.values[self.level as usize].iter().map(|value| value.middle()).collect();
        let shifted = |weights: &[f64], by: usize| -> f64 {
            weights.iter().zip(values.iter().cycle().skip(by)).map(|(weight, value)| weight * value).sum()
        };
        let [above, below] =
            [dividend, divisor].map(|sum| self.coefficients(sum).iter().map(|&c| c as f64).collect::<Vec<_>>());
        let conjugates: Vec<f64> = (0..values.len()).map(|by| shifted(&above, by) / shifted(&below, by)).collect();
        // The trace of y·η, less the period's size times the trace of y, is p times the coefficient of η in y.
        let trace = self.periods.size(self.level) as f64 * conjugates.iter().sum::<f64>();
        let coefficient = |by| ((shifted(&conjugates, by) - trace) / self.periods.modulus as f64).round() as i64;
        let proposed: Vec<i64> = (0..values.len()).map(coefficient).collect();
        (self.coefficients(&times(&self.sum(&proposed), divisor)) == self.coefficients(dividend)).then_some(proposed)
    }

    fn cubic(&self, index: u32, wanted: &[Period]) -> Result<Cubic> {
        let (level, width) = (self.level, self.periods.width(self.level));
        let roots = [0, 1, 2].map(|third| Period { level: level + 1, index: index + third * width });
        let x = roots.map(|root| self.sum(&(0..3 * width).map(|i| i64::from(i == root.index)).collect::<Vec<_>>()));
        let squares = x.each_ref().map(|root| times(root, root));
        let cyclic = |left: &[Sum; 3], by: usize| {
            total(&[0, 1, 2].map(|i| times(&left[i], &x[(i + by) % 3])).each_ref().map(|term| (1, term)))
        };
        let (pairs, product) = (cyclic(&x, 1), times(&times(&x[0], &x[1]), &x[2]));
        let [cubes, forward, backward] = [0, 1, 2].map(|by| cyclic(&squares, by));
        let square = total(&[(1, &cyclic(&x, 0)), (-1, &pairs)]);
        let cube = [total(&[(1, &cubes), (6, &product), (-3, &backward)]), total(&[(3, &forward), (-3, &backward)])];
        let (pole, square) = match cube.each_ref().map(|part| self.quotient(part, &square)) {
            [Some(u), Some(v)] => ([u, v], None),
            _ => {
                let parts = cube.each_ref().map(|part| self.coefficients(part));
                let common = parts.iter().flatten().fold(0, |common, &times| num_integer::gcd(common, times));
                (parts.map(|part| part.iter().map(|times| times / common).collect()), Some(square))
            }
        };
        let values = roots.map(|root| self.values[root.level as usize][root.index as usize]);
        let mut ranks = [0; 3];
        for (i, j) in [(0, 1), (0, 2), (1, 2)] {
            let order = (values[i] - values[j]).sign();
            let order = order.ok_or_else(|| Error::over_limit(say!("Two periods are too close to be told apart.")))?;
            ranks[if order == Ordering::Greater { i } else { j }] += 1;
        }
        let short = |sum: &Sum| self.shortened(&self.coefficients(sum));
        Ok(Cubic {
            sum: Period { level, index },
            roots,
            pairs: short(&pairs),
            product: short(&product),
            values,
            needed: roots.map(|root| wanted.contains(&root)),
            ranks,
            pole: pole.map(|part| self.shortened(&part)),
            square: square.as_ref().map(short),
        })
    }
}

/// Works down from the `wanted` periods, keeping the cubics that they need. `values` are by level and index.
pub(super) fn descend(
    periods: &Periods,
    powers: &[u64],
    values: &[Vec<Interval>],
    mut wanted: Vec<Period>,
) -> Result<Vec<Cubic>> {
    let mut cubics = Vec::new();
    for level in (periods.halvings()..periods.last_before_fifths()).rev() {
        let thirds = wanted.iter().filter(|period| period.level == level + 1);
        let mut sums: Vec<u32> = thirds.map(|period| period.index % periods.width(level)).collect();
        sums.sort();
        sums.dedup();
        for index in sums.into_iter().rev() {
            let cubic = Level { periods, level, powers, values }.cubic(index, &wanted)?;
            wanted.extend(cubic.inputs());
            cubics.push(cubic);
        }
    }
    cubics.reverse();
    Ok(cubics)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Factors, is_within_neusis};

    #[test]
    fn the_small_primes_have_gausss_cubics() {
        let first = |prime| {
            let periods = Periods::new(prime, 0).unwrap();
            periods.cubics[0].equation_tex(&periods).text()
        };
        assert_eq!([7, 19].map(first), ["x³ + x² − 2x − 1 = 0", "x³ + x² − 6x − 7 = 0"]);
    }

    #[test]
    fn every_cubic_has_its_periods_for_roots() {
        let mut count = 0;
        for prime in (7..=769).filter(|&p| Factors::of(p).is_prime() && is_within_neusis(p)) {
            let periods = Periods::new(prime, 0).unwrap();
            let cosine = |k: u64| (std::f64::consts::TAU * k as f64 / prime as f64).cos();
            let period =
                |it: Period| if it == Period::ONE { 1.0 } else { periods.members(it).into_iter().map(cosine).sum() };
            let value = |sum: &Combination| sum.terms().map(|(it, times)| times as f64 * period(it)).sum::<f64>();
            for cubic in &periods.cubics {
                for x in cubic.roots.map(period) {
                    let rest = ((x - period(cubic.sum)) * x + value(&cubic.pairs)) * x - value(&cubic.product);
                    assert!(rest.abs() < 1e-8, "{prime}: {:?}", cubic.sum);
                }
                count += 1;
            }
        }
        assert!(count > 40, "{count}");
    }
}
