//! Marks sums of periods on the axis, for the cubics and quintics. One move adds a mark and subtracts another.

use rustc_hash::FxHashMap;
use rustc_hash::FxHashSet;

use super::Draft;
use super::carlyle::is_positive;
use super::figures::{self, O, P0};
use crate::error::Result;
use crate::figure::Id;
use crate::number::{Interval, modular};
use crate::solve::tower::{Combination, Period, Periods};
use crate::typeset::{Prose, say, tex};

/// So many of the latest sums are tried as shortcuts to a new one.
const MOST_RECALLED: usize = 24;

pub struct Sums<'a> {
    pub draft: &'a mut Draft,
    pub axis: Id,
    periods: &'a Periods,
    points: FxHashMap<Combination, Id>,
    /// Those of the keys of `points`.
    fingerprints: FxHashSet<i64>,
    /// In the order that they were marked.
    made: Vec<Combination>,
}

/// A number that adds as the sums do, to rule out most shortcuts quickly.
fn fingerprint(sum: &Combination) -> i64 {
    let weight =
        |period: Period| modular::power(5, u64::from(period.index * 16 + period.level + 16), 1_000_000_007) as i64;
    sum.terms().map(|(period, times)| times * weight(period)).sum()
}

impl<'a> Sums<'a> {
    pub fn new(draft: &'a mut Draft, periods: &'a Periods, roots: &[(Period, Id)]) -> Self {
        let (axis, far) = figures::axis(draft);
        let ends = [(Period::ONE, P0), (Period::ALL, far)];
        let points = ends.iter().chain(roots).map(|&(period, point)| (Combination::of(period, 1), point));
        let points: FxHashMap<_, _> = points.chain([(Combination::default(), O)]).collect();
        Self { draft, axis, periods, fingerprints: points.keys().map(fingerprint).collect(), points, made: Vec::new() }
    }

    fn record(&mut self, sum: Combination, point: Id) {
        self.fingerprints.insert(fingerprint(&sum));
        self.points.insert(sum, point);
    }

    /// The multiple at which a period is marked: each level of cubics triples it.
    pub fn scale(&self, period: Period) -> i64 {
        if self.periods.cubics.is_empty() { 1 } else { 3i64.pow(self.periods.triplings(period.level)) }
    }

    pub fn own_mark(&self, period: Period) -> Combination {
        Combination::of(period, self.scale(period))
    }

    pub fn set(&mut self, period: Period, point: Id) {
        self.record(self.own_mark(period), point);
    }

    pub fn known(&self, sum: &Combination) -> Option<Id> {
        self.points.get(sum).copied()
    }

    pub fn value(&self, sum: &Combination) -> Interval {
        let term = |(period, times): (Period, i64)| self.periods.value(period) * Interval::exactly(times as f64);
        sum.terms().map(term).fold(Interval::exactly(0.0), |total, term| total + term)
    }

    /// Three sums a, b and c, with a + b − c the one that is wanted. Each is marked already, or simpler.
    fn parts(&self, sum: &Combination) -> [Combination; 3] {
        let units = [Period::ONE, Period::ALL].into_iter().chain(sum.terms().map(|term| term.0));
        let recalled = self.made.iter().rev().take(MOST_RECALLED).cloned();
        let near: Vec<Combination> = [Combination::default()]
            .into_iter()
            .chain(units.map(|period| self.own_mark(period)))
            .chain(recalled)
            .collect();
        let (wanted, near): (_, Vec<_>) = (fingerprint(sum), near.iter().map(|it| (it, fingerprint(it))).collect());
        let pairs = near.iter().flat_map(|c| near.iter().map(move |b| (b, c)));
        for (&(b, _), &(c, _)) in pairs.filter(|(b, c)| self.fingerprints.contains(&(wanted - b.1 + c.1))) {
            let a = sum.plus(-1, b).plus(1, c);
            if self.points.contains_key(&a) {
                return [a, b.clone(), c.clone()];
            }
        }
        // Horner's rule in base two: take off the odd terms, one of each sign at a time, and then halve.
        let odd: Vec<(Period, i64)> =
            sum.terms().filter(|&(period, times)| times / self.scale(period) % 2 != 0).collect();
        let find = |sign: i64| {
            odd.iter().rfind(|term| term.0.level > 0 && term.1.signum() == sign).map(|term| self.own_mark(term.0))
        };
        let (mut added, mut subtracted) = (find(1), find(-1));
        // The constant can be had with either sign.
        if let Some(&(_, constant)) = odd.iter().find(|term| term.0.level == 0) {
            if subtracted.is_none() {
                subtracted = Some(Combination::of(Period::ONE, -constant.signum()));
            } else if added.is_none() {
                added = Some(Combination::of(Period::ONE, constant.signum()));
            }
        }
        let [b, c] = [added, subtracted].map(Option::unwrap_or_default);
        let rest = sum.plus(-1, &b).plus(1, &c);
        let is_even = rest.terms().all(|(period, times)| times / self.scale(period) % 2 == 0);
        if is_even && b == Combination::default() && rest != b {
            let half: Combination = rest.terms().map(|(period, times)| (period, times / 2)).collect();
            return [half.clone(), half, c];
        }
        [rest, b, c]
    }

    /// Marks a sum of whole multiples of the periods' own marks. `purpose` is a sentence on what it is for.
    pub fn point(&mut self, sum: &Combination, purpose: Prose) -> Result<Id> {
        if let Some(point) = self.known(sum) {
            return Ok(point);
        }
        let [a, b, c] = self.parts(sum);
        let mut on_the_way = |part| self.point(part, say!("It is on the way to a length that the equation needs."));
        let [centre, to, from] = [on_the_way(&a)?, on_the_way(&b)?, on_the_way(&c)?];
        let rightward = is_positive(self.value(&b.plus(-1, &c)))?;
        let [start, p, q] = [centre, from, to].map(|point| self.draft.name(point));
        let action = match [from, to].iter().position(|&end| end == centre) {
            Some(end) => say!("Swing an arc about {centre} through {rim}.", centre = start, rim = [&q, &p][end]),
            None if rightward => {
                say!("Carry the distance from {p} to {q} along the axis, to the right of {start}.", p, q, start)
            }
            None => say!("Carry the distance from {p} to {q} along the axis, to the left of {start}.", p, q, start),
        };
        let arc = self.draft.circle(centre, [from, to], action);
        let value = sum.tex(self.periods);
        let is_short = sum.terms().count() == 1;
        let label = if is_short { value.clone() } else { tex!("T_{#number}", number = self.made.len() + 1) };
        let point = self.draft.point([self.axis, arc], rightward.into(), label);
        let name = self.draft.name(point);
        let marked = if is_short {
            say!("This marks {name}.", name)
        } else {
            say!("This marks {name}, at {value}.", name, value)
        };
        self.draft.explain(arc, marked.then(purpose));
        self.record(sum.clone(), point);
        self.made.push(sum.clone());
        Ok(point)
    }
}
