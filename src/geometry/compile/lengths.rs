//! Plans how to add up the height of each Carlyle circle's centre in few moves.
//!
//! The height is a sum of halves of known periods. Three things shorten it.
//!
//! - The products on one level of a prime are shifts of one pattern. A pair of terms that recurs in the pattern is
//!   added once, on the axis, and serves every equation of the level.
//! - The compass can take the distance between any two marks on the axis, so one move adds a term and subtracts
//!   another.
//! - Mirroring a mark in the centre turns an addition into a subtraction, to make more such pairs.

use rustc_hash::FxHashMap;

use crate::number::{Interval, order_of};
use crate::solve::tower::{Period, Periods, Quadratic, weight};

/// A point of the axis, by its position in [`Plan::marks`].
pub type MarkId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// 2^k halves of a period.
    Multiple(Period, u32),
    Mirror(MarkId),
    /// The first plus the second, or minus it.
    Sum(MarkId, MarkId, bool),
}

/// A mark, and whether it is subtracted.
type Term = (MarkId, bool);

/// One move: the height gains `to` and loses `from`. A missing one is the centre, which is zero.
#[derive(Clone, Copy, Debug)]
pub struct Carry {
    pub from: Option<MarkId>,
    pub to: Option<MarkId>,
}

#[derive(Default)]
pub struct Plan {
    pub marks: Vec<(Mark, Interval)>,
    places: FxHashMap<Mark, MarkId>,
    /// For each quadratic.
    pub heights: Vec<Vec<Carry>>,
}

/// A term of a level's pattern, which each equation shifts by its own index.
#[derive(Clone, Copy, PartialEq)]
struct Motif {
    /// Below `RUNGS`, that many doublings of half a period. From there on, a position among the shared sums.
    kind: usize,
    shift: u32,
    subtracted: bool,
}

const RUNGS: usize = 16;

/// The sum of a motif with shift 0 and another.
type SharedSum = (usize, Motif);

impl Plan {
    pub fn new(periods: &Periods) -> Self {
        let mut plan = Self::default();
        for level in periods.quadratics.chunk_by(|a, b| a.roots[0].level == b.roots[0].level) {
            let mut sums =
                if periods.is_cyclic() { plan.shared_terms(periods, level) } else { vec![Vec::new(); level.len()] };
            for (quadratic, terms) in level.iter().zip(&mut sums) {
                let own =
                    quadratic.terms.iter().filter(|term| !periods.is_cyclic() || term.1.level != quadratic.sum.level);
                for (period, rung, subtracted) in
                    [(-1 - quadratic.constant, Period::ALL)].iter().chain(own).flat_map(digits)
                {
                    terms.push((plan.mark(Mark::Multiple(period, rung), periods), subtracted));
                }
            }
            plan.mirror(&mut sums, periods);
            let heights: Vec<_> = sums.iter().map(|terms| plan.paired(terms)).collect();
            plan.heights.extend(heights);
        }
        plan
    }

    pub fn mark(&mut self, mark: Mark, periods: &Periods) -> MarkId {
        *self.places.entry(mark).or_insert_with(|| {
            let value = match mark {
                Mark::Multiple(period, rung) => periods.value(period) * Interval::exactly(f64::from(1 << rung) / 2.0),
                Mark::Mirror(other) => Interval::exactly(0.0) - self.marks[other].1,
                Mark::Sum(a, b, false) => self.marks[a].1 + self.marks[b].1,
                Mark::Sum(a, b, true) => self.marks[a].1 - self.marks[b].1,
            };
            self.marks.push((mark, value));
            self.marks.len() - 1
        })
    }

    pub fn length(&self, carry: Carry) -> Interval {
        let [from, to] =
            [carry.from, carry.to].map(|end| end.map_or(Interval::exactly(0.0), |mark| self.marks[mark].1));
        to - from
    }

    /// Each equation's terms from the level just below it, with recurring pairs added beforehand.
    fn shared_terms(&mut self, periods: &Periods, level: &[Quadratic]) -> Vec<Vec<Term>> {
        let (depth, first) = (level[0].sum.level, &level[0]);
        let width = 1 << depth;
        let own = first.terms.iter().filter(|term| term.1.level == depth).flat_map(digits);
        let motif = |(period, rung, subtracted): (Period, u32, bool)| Motif {
            kind: rung as usize,
            shift: (period.index + width - first.sum.index) % width,
            subtracted,
        };
        let (pattern, sums) = share(own.map(motif).collect(), width, level.len());
        let mut found = vec![usize::MAX; (RUNGS + sums.len()) * width as usize];
        let mut terms = |quadratic: &Quadratic| {
            let mut shifted = |motif: &Motif| {
                self.instance(periods, (depth, &sums, &mut found), motif.kind, motif.shift + quadratic.sum.index)
            };
            pattern.iter().map(|motif| (shifted(motif), motif.subtracted)).collect()
        };
        level.iter().map(&mut terms).collect()
    }

    fn instance(
        &mut self,
        periods: &Periods,
        (level, sums, found): (u32, &[SharedSum], &mut [MarkId]),
        kind: usize,
        shift: u32,
    ) -> MarkId {
        let index = shift % (1 << level);
        let slot = (kind << level) + index as usize;
        if found[slot] == usize::MAX {
            let mark = match kind.checked_sub(RUNGS).map(|sum| sums[sum]) {
                None => Mark::Multiple(Period { level, index }, kind as u32),
                Some((first, second)) => {
                    let a = self.instance(periods, (level, sums, found), first, index);
                    Mark::Sum(
                        a,
                        self.instance(periods, (level, sums, found), second.kind, index + second.shift),
                        second.subtracted,
                    )
                }
            };
            found[slot] = self.mark(mark, periods);
        }
        found[slot]
    }

    /// Mirrors each mark that would make a new pair in more than one equation, commonest first.
    fn mirror(&mut self, sums: &mut [Vec<Term>], periods: &Periods) {
        let balance = |terms: &Vec<Term>| terms.iter().map(|term| if term.1 { -1 } else { 1 }).sum();
        let mut surplus: Vec<i32> = sums.iter().map(balance).collect();
        let mut uses = vec![Vec::new(); self.marks.len()];
        for (equation, terms) in sums.iter().enumerate() {
            terms.iter().enumerate().for_each(|(place, term)| uses[term.0].push((equation, place)));
        }
        let most = uses.iter().map(Vec::len).max().unwrap_or(0);
        let mut order = order_of(&uses.iter().map(|places| most - places.len()).collect::<Vec<_>>());
        order.retain(|&mark| !uses[mark].is_empty());
        for mark in order {
            let helps = |sums: &[Vec<Term>], surplus: &[i32], (equation, place): (usize, usize)| {
                if sums[equation][place].1 { surplus[equation] <= -2 } else { surplus[equation] >= 2 }
            };
            // The mirror image of −1 is the first vertex, and costs nothing.
            let cost = usize::from(self.marks[mark].0 != Mark::Multiple(Period::ALL, 1));
            if uses[mark].iter().filter(|&&at| helps(sums, &surplus, at)).count() > cost {
                let image = self.mark(Mark::Mirror(mark), periods);
                for &(equation, place) in &uses[mark] {
                    if helps(sums, &surplus, (equation, place)) {
                        let subtracted = !sums[equation][place].1;
                        sums[equation][place] = (image, subtracted);
                        surplus[equation] += if subtracted { -2 } else { 2 };
                    }
                }
            }
        }
    }

    fn paired(&self, terms: &[Term]) -> Vec<Carry> {
        let side = |subtracted: bool| {
            terms
                .iter()
                .filter(move |term| term.1 == subtracted)
                .map(|term| Some(term.0))
                .chain(std::iter::repeat(None))
        };
        let pairs = side(true).zip(side(false)).take_while(|pair| *pair != (None, None));
        // Two marks that cannot be told apart might be the same point, so each of them gets a move of its own.
        let moves = |(from, to)| match self.length(Carry { from, to }).sign() {
            Some(_) => vec![Carry { from, to }],
            None => vec![Carry { from, to: None }, Carry { from: None, to }],
        };
        pairs.flat_map(moves).collect()
    }
}

/// Replaces the commonest pair of motifs by their sum, for as long as that saves moves.
fn share(mut pattern: Vec<Motif>, width: u32, equations: usize) -> (Vec<Motif>, Vec<SharedSum>) {
    let mut sums: Vec<SharedSum> = Vec::new();
    let relation = |a: &Motif, b: &Motif| {
        (
            a.kind,
            Motif {
                kind: b.kind,
                shift: (b.shift + width - a.shift) % width,
                subtracted: a.subtracted != b.subtracted,
            },
        )
    };
    loop {
        let kinds = RUNGS + sums.len();
        let code = |(first, second): SharedSum| {
            ((first * kinds + second.kind) * width as usize + second.shift as usize) * 2
                + usize::from(second.subtracted)
        };
        let mut counts: FxHashMap<usize, usize> = FxHashMap::default();
        let mut best = (0, None);
        for (a, b) in
            pattern.iter().flat_map(|a| pattern.iter().map(move |b| (a, b))).filter(|(a, b)| a != b && a.kind <= b.kind)
        {
            let count = counts.entry(code(relation(a, b))).or_default();
            *count += 1;
            if *count > best.0 {
                best = (*count, Some(relation(a, b)));
            }
        }
        let Some(sum) = best.1 else { return (pattern, sums) };
        let (mut rest, mut merged) = (pattern.clone(), Vec::new());
        while let Some((a, b)) =
            rest.iter().find_map(|a| Some((*a, *rest.iter().find(|b| a != *b && relation(a, b) == sum)?)))
        {
            rest.retain(|motif| *motif != a && *motif != b);
            merged.push(Motif { kind: kinds, ..a });
        }
        // A term costs half a move in each equation. The sums cost one each, and their mirrors up to half as much.
        if merged.len() * equations <= 2 * (width as usize).min(merged.len() * equations) {
            return (pattern, sums);
        }
        sums.push(sum);
        pattern = rest.into_iter().chain(merged).collect();
    }
}

/// That many halves of a period as few signed powers of two: each with its exponent, and whether it is subtracted.
fn digits(&(times, period): &(i64, Period)) -> impl Iterator<Item = (Period, u32, bool)> + use<> {
    let size = times.unsigned_abs();
    // The non-adjacent form of x is (3x − x)/2, bit by bit. It is used only where it is shorter than plain binary.
    let (plus, minus) = if weight(times) < size.count_ones() {
        (((3 * size) & !size) >> 1, (size & !(3 * size)) >> 1)
    } else {
        (size, 0)
    };
    let rungs = (0..u64::BITS - plus.leading_zeros()).filter(move |rung| (plus | minus) >> rung & 1 == 1);
    rungs.map(move |rung| (period, rung, (minus >> rung & 1 == 1) == (times > 0)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_planned_height_encloses_the_true_one() {
        for prime in [17, 257, 65537] {
            let periods = Periods::new(prime, 0).unwrap();
            let plan = Plan::new(&periods);
            for (quadratic, carries) in periods.quadratics.iter().zip(&plan.heights) {
                let truth =
                    (quadratic.values[0] * quadratic.values[1] + Interval::exactly(1.0)) * Interval::exactly(0.5);
                let gap = carries.iter().fold(truth, |gap, &carry| gap - plan.length(carry));
                assert!(gap.sign().is_none() && Interval::exactly(1e-6).surely_exceeds(gap.abs()));
            }
        }
    }
}
