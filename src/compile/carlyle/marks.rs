//! Numbers as points of the axis, and how to add them up in few moves.
//!
//! The compass takes the distance between any two marks, so one move adds a term and subtracts another. A sum is
//! therefore quickest when half of its terms are subtracted, and mirror images are the way to make it so.

use rustc_hash::FxHashMap;

use crate::number::Interval;
use crate::solve::tower::{Period, Periods, weight};

/// A position in [`Marks`].
pub type MarkId = usize;

/// The centre, which is zero.
pub const ZERO: MarkId = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// 2^k times a period.
    Multiple(Period, i8),
    Mirror(MarkId),
    /// Where a length ends when it is carried along the axis from a mark.
    Sum(MarkId, Carry),
}

/// One move, which gains `to` and loses `from`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Carry {
    pub from: MarkId,
    pub to: MarkId,
}

#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub mark: MarkId,
    pub subtracted: bool,
}

impl Term {
    pub fn negated_if(self, negated: bool) -> Self {
        Self { subtracted: self.subtracted != negated, ..self }
    }
}

/// Every mark that has been thought of. Only those that are asked for get constructed.
pub struct Marks<'a> {
    pub periods: &'a Periods,
    all: Vec<(Mark, Interval)>,
    places: FxHashMap<Mark, MarkId>,
}

impl<'a> Marks<'a> {
    pub fn new(periods: &'a Periods) -> Self {
        let mut marks = Self { periods, all: Vec::new(), places: FxHashMap::default() };
        marks.places.reserve(20 * periods.quadratics.len());
        marks.multiple(Period::ZERO, 0);
        marks
    }

    pub fn get(&self, mark: MarkId) -> (Mark, Interval) {
        self.all[mark]
    }

    pub fn find(&self, mark: Mark) -> Option<MarkId> {
        self.places.get(&mark).copied()
    }

    fn add(&mut self, mark: Mark) -> MarkId {
        if let Some(known) = self.find(mark) {
            return known;
        }
        let value = match mark {
            Mark::Multiple(period, exponent) => {
                self.periods.value(period) * Interval::exactly(2f64.powi(exponent.into()))
            }
            Mark::Mirror(other) => Interval::exactly(0.0) - self.all[other].1,
            Mark::Sum(start, carry) => self.all[start].1 + self.length(carry),
        };
        self.places.insert(mark, self.all.len());
        self.all.push((mark, value));
        self.all.len() - 1
    }

    pub fn multiple(&mut self, period: Period, exponent: i8) -> MarkId {
        self.add(Mark::Multiple(period, exponent))
    }

    pub fn length(&self, carry: Carry) -> Interval {
        self.all[carry.to].1 - self.all[carry.from].1
    }

    /// `times` · 2^`exponent` · `period`, in as few terms as can be.
    pub fn terms(&mut self, times: i64, period: Period, exponent: i8) -> Vec<Term> {
        let term = |(power, subtracted)| Term { mark: self.multiple(period, exponent + power as i8), subtracted };
        digits(times).into_iter().map(term).collect()
    }

    /// Whether the mirror image costs no move: an arc about the centre marks both, and that of −1 is given.
    fn has_free_image(&self, mark: MarkId) -> bool {
        matches!(self.all[mark].0, Mark::Sum(ZERO, _) | Mark::Mirror(_) | Mark::Multiple(Period::ALL, 0))
    }

    /// The marks to add and the marks to subtract, as nearly equal in number as free mirror images can make them.
    fn sides(&mut self, terms: &[Term]) -> [Vec<MarkId>; 2] {
        let (mut sides, mut surplus) = ([Vec::new(), Vec::new()], surplus(terms));
        for &term in terms {
            let term = if self.has_free_image(term.mark) { self.flipped(term, &mut surplus) } else { term };
            sides[usize::from(term.subtracted)].push(term.mark);
        }
        sides
    }

    /// The same term by way of its mirror image, if that makes another pair.
    fn flipped(&mut self, term: Term, surplus: &mut i32) -> Term {
        if !is_spare(term, *surplus) {
            return term;
        }
        *surplus -= 2 * surplus.signum();
        self.mirrored(term)
    }

    /// What a mark is the mirror image of, if it is one.
    fn original(&self, mark: MarkId) -> Option<MarkId> {
        match self.all[mark].0 {
            Mark::Mirror(original) => Some(original),
            _ => (mark == ZERO).then_some(ZERO),
        }
    }

    /// The same term, as the opposite of its mirror image.
    pub fn mirrored(&mut self, term: Term) -> Term {
        let mark = self.original(term.mark).unwrap_or_else(|| self.add(Mark::Mirror(term.mark)));
        Term { mark, subtracted: !term.subtracted }
    }

    /// The moves that add up the terms along any line.
    pub fn carries(&mut self, terms: &[Term]) -> Vec<Carry> {
        let [added, subtracted] = self.sides(terms);
        self.paired(&added, &subtracted)
    }

    fn paired(&self, added: &[MarkId], subtracted: &[MarkId]) -> Vec<Carry> {
        let mut carries = Vec::new();
        for place in 0..added.len().max(subtracted.len()) {
            let [from, to] = [subtracted, added].map(|side| side.get(place).copied().unwrap_or(ZERO));
            // The distance between two mirror images is that between their originals.
            let [from, to] =
                if let [Some(a), Some(b)] = [from, to].map(|end| self.original(end)) { [b, a] } else { [from, to] };
            // Two marks that cannot be told apart might be the same point, so each of them gets a move of its own.
            match self.length(Carry { from, to }).sign() {
                Some(_) => carries.push(Carry { from, to }),
                None => carries.extend([Carry { from, to: ZERO }, Carry { from: ZERO, to }]),
            }
        }
        carries
    }

    /// The sum as one mark. Where that costs nothing more, it is one with a free mirror image.
    pub fn gathered(&mut self, terms: &[Term]) -> Term {
        if terms.len() > 2
            && terms.len().is_multiple_of(2)
            && let Some(last) = terms.iter().rposition(|term| self.has_free_image(term.mark))
        {
            let rest = self.gathered(&[&terms[..last], &terms[last + 1..]].concat());
            return self.gathered(&[rest, terms[last]]);
        }
        let [mut added, mut others] = self.sides(terms);
        let subtracted = others.len() > added.len();
        if subtracted {
            std::mem::swap(&mut added, &mut others);
        }
        let mut mark = if added.len() > others.len() { added.remove(0) } else { ZERO };
        for carry in self.paired(&added, &others) {
            mark = self.add(Mark::Sum(mark, carry));
        }
        Term { mark, subtracted }
    }

    /// Mirrors each mark that would make a new pair in more than one of the sums, commonest first.
    pub fn mirror_common(&mut self, sums: &mut [Vec<Term>]) {
        let (mut surpluses, mut uses) = (Vec::new(), Vec::new());
        for (sum, terms) in sums.iter_mut().enumerate() {
            let mut surplus = surplus(terms);
            for (place, term) in terms.iter_mut().enumerate() {
                if self.has_free_image(term.mark) {
                    *term = self.flipped(*term, &mut surplus);
                } else {
                    uses.push((term.mark, sum, place));
                }
            }
            surpluses.push(surplus);
        }
        uses.sort();
        let mut groups: Vec<_> = uses.chunk_by(|a, b| a.0 == b.0).collect();
        groups.sort_by_key(|group| group.len());
        for group in groups.into_iter().rev() {
            if group.iter().filter(|&&(_, sum, place)| is_spare(sums[sum][place], surpluses[sum])).count() > 1 {
                for &(_, sum, place) in group {
                    sums[sum][place] = self.flipped(sums[sum][place], &mut surpluses[sum]);
                }
            }
        }
    }
}

/// How many more terms are added than subtracted.
fn surplus(terms: &[Term]) -> i32 {
    terms.iter().map(|term| if term.subtracted { -1 } else { 1 }).sum()
}

/// Whether the term and another of its sign are both without a partner.
fn is_spare(term: Term, surplus: i32) -> bool {
    if term.subtracted { surplus <= -2 } else { surplus >= 2 }
}

/// An integer as few signed powers of two: each with its exponent, and whether it is subtracted.
pub fn digits(times: i64) -> Vec<(u32, bool)> {
    let size = times.unsigned_abs();
    // The non-adjacent form of x is (3x − x)/2, bit by bit. It is used only where it is shorter than plain binary.
    let (plus, minus) = if weight(times) < size.count_ones() {
        (((3 * size) & !size) >> 1, (size & !(3 * size)) >> 1)
    } else {
        (size, 0)
    };
    let powers = (0..u64::BITS - plus.leading_zeros()).filter(|power| (plus | minus) >> power & 1 == 1);
    powers.map(|power| (power, (minus >> power & 1 == 1) == (times > 0))).collect()
}
