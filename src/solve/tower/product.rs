//! The product of two sibling periods of a prime, the sum of their squares, and the shortest form of each.

use std::iter::StepBy;
use std::slice::Iter;

use super::Period;

/// The product of the children of (`level`, 0), as the coefficient of each period on that level.
///
/// As in Safin's lemma 3, multiply one child by a single term of its sibling, and count where the results fall: they
/// fall in pairs. The other products on the level follow by shifting the indices.
pub fn pattern(level: u32, powers: &[u64], logarithms: &[u32]) -> Vec<(i64, Period)> {
    let doubled = tally(level, powers.iter().step_by(2 << level), powers[1 << level], logarithms);
    doubled.into_iter().map(|(count, period)| (count / 2, period)).collect()
}

/// The sum of the squares of the children of (`level`, 0), in the same form, but for the products that are 1.
pub fn squares(level: u32, powers: &[u64], logarithms: &[u32]) -> Vec<(i64, Period)> {
    tally(level, powers.iter().step_by(2 << level), 1, logarithms)
}

/// How many of the exponents fall in each period of a level, once `other` is added to them.
fn tally(level: u32, exponents: StepBy<Iter<u64>>, other: u64, logarithms: &[u32]) -> Vec<(i64, Period)> {
    let mut counts = vec![0; 1 << level];
    for exponent in exponents.map(|exponent| (exponent + other) as usize % logarithms.len()).filter(|&sum| sum != 0) {
        counts[logarithms[exponent] as usize % (1 << level)] += 1;
    }
    (0..).zip(counts).filter(|term| term.1 != 0).map(|(index, count)| (count, Period { level, index })).collect()
}

/// How many signed powers of two make up a coefficient: what it costs to construct.
pub fn weight(coefficient: i64) -> u32 {
    let size = coefficient.unsigned_abs();
    (size ^ (3 * size)).count_ones()
}

/// The cheapest way to write the same sum with periods of any level, using that siblings add up to their parent.
/// The first term is that of level 0. Unless the level `is_complete`, only ancestors of its own terms are used.
pub fn shortest(pattern: &[(i64, Period)], is_complete: bool) -> Vec<(i64, Period)> {
    let most = pattern.iter().map(|term| term.0).max().unwrap_or(0);
    let least =
        if pattern.len() == 1 << pattern[0].1.level { pattern.iter().map(|term| term.0).min().unwrap_or(0) } else { 0 };
    let totals: Vec<i64> = (least..=most).collect();
    let tree = Tree::of(Period::ALL, pattern, &totals, is_complete);
    let start = (0..totals.len()).min_by_key(|&i| tree.costs[i]).unwrap_or(0);
    let mut terms = vec![(totals[start], Period::ALL)];
    tree.children.iter().for_each(|child| child.collect(totals[start], &totals, &mut terms));
    terms
}

/// A period and those below it that the pattern touches.
struct Tree {
    period: Period,
    /// The least cost of everything below, for each total of the coefficients from level 0 down to here.
    costs: Vec<u32>,
    children: Vec<Tree>,
}

const NEVER: u32 = 1 << 20;

impl Tree {
    fn of(period: Period, terms: &[(i64, Period)], totals: &[i64], is_complete: bool) -> Self {
        let only = |wanted: i64| Self {
            period,
            costs: totals.iter().map(|&t| if t == wanted { 0 } else { NEVER }).collect(),
            children: Vec::new(),
        };
        match terms {
            [] => return only(0),
            [(coefficient, leaf)] if *leaf == period => return only(*coefficient),
            _ => {}
        }
        let child = |child: Period| {
            let below: Vec<_> =
                terms.iter().copied().filter(|term| term.1.index % (1 << child.level) == child.index).collect();
            Self::of(child, &below, totals, is_complete)
        };
        let children: Vec<Self> = period.children().map(child).into();
        // Cancelling a whole branch would call for a period that nothing else needs.
        let is_barred = |total: i64| total != 0 && !is_complete && terms.len() < 1 << (terms[0].1.level - period.level);
        let cost = |&total: &i64| {
            if is_barred(total) { NEVER } else { children.iter().map(|child| child.best(total, totals).0).sum() }
        };
        Self { period, costs: totals.iter().map(cost).collect(), children }
    }

    /// The least cost, and this period's coefficient, given the total above it.
    fn best(&self, above: i64, totals: &[i64]) -> (u32, i64) {
        let options = totals.iter().zip(&self.costs).map(|(total, cost)| (cost + weight(total - above), total - above));
        options.min_by_key(|&(cost, coefficient)| (cost, coefficient.abs())).unwrap_or_default()
    }

    fn collect(&self, above: i64, totals: &[i64], terms: &mut Vec<(i64, Period)>) {
        let (_, coefficient) = self.best(above, totals);
        terms.extend((coefficient != 0).then_some((coefficient, self.period)));
        self.children.iter().for_each(|child| child.collect(above + coefficient, totals, terms));
    }
}
