//! The products of a whole level at once, with the sums that they have in common constructed only once.
//!
//! The products are shifts of one pattern. Two that are half the level apart trade each period for its sibling, so
//! they are S + D and S − D: S is a pattern in halves of the parents, and D one in half-differences of siblings. Each
//! serves two equations. In both, a pair or a triple of terms that recurs is made a mark of its own.

use super::marks::{Marks, Term, digits};
use crate::solve::tower::{Period, weight};

/// For each equation of a level, in order: two terms that add up to 1/4 plus its product, which is the height of its
/// centre. `pattern` is the product for the first.
pub fn products(marks: &mut Marks, pattern: &[(i64, Period)]) -> Vec<Vec<Term>> {
    let level = pattern[0].1.level;
    let width = 1 << (level - 1);
    let (mut even, mut odd) = (vec![0; width], vec![0; width]);
    for &(times, period) in pattern {
        let (index, is_second) = (period.index as usize % width, period.index as usize >= width);
        even[index] += times;
        odd[index] += if is_second { -times } else { times };
    }
    // The parents add up to −1, so their coefficients may all be lowered alike.
    let cost = |&lowering: &i64| even.iter().map(|times| weight(times - lowering)).sum::<u32>();
    let lowering = even.iter().copied().min_by_key(cost).unwrap_or(0);
    even.iter_mut().for_each(|times| *times -= lowering);
    let constant = marks.terms(2 * lowering - 1, Period::ALL, -2);
    let constant = marks.gathered(&constant);

    let parent = |index: usize| Period { level: level - 1, index: index as u32 };
    let sums = Pattern::new(&even, false).shifts(marks, Some(constant), &|marks, exponent, index| {
        let unit = marks.terms(1, parent(index), exponent - 1)[0];
        // Most of these terms have one sign, so it pays to have both images of the common ones.
        vec![if exponent < 2 { marks.mirrored(unit) } else { unit }]
    });
    let differences = Pattern::new(&odd, true).shifts(marks, None, &|marks, exponent, index| {
        let [first, second] = parent(index).children();
        [marks.terms(1, first, exponent - 1), marks.terms(-1, second, exponent - 1)].concat()
    });
    (0..2 * width).map(|v| vec![sums[v % width], differences[v % width].negated_if(v >= width)]).collect()
}

/// A term of a pattern. Adding the pattern's width to its place negates it.
#[derive(Clone, Copy, PartialEq)]
struct Motif {
    /// A position in [`Pattern::kinds`].
    kind: usize,
    place: usize,
}

/// The terms that make 2^`exponent` times a pattern's unit of this index.
type Unit<'a> = &'a dyn Fn(&mut Marks, i8, usize) -> Vec<Term>;

struct Pattern {
    /// A power of two.
    width: usize,
    /// Whether shifting a term right round negates it, as it does a difference of siblings.
    is_twisted: bool,
    /// What each kind of motif adds up, at place 0. The first few are empty: they are the unit and its doublings.
    kinds: Vec<Vec<Motif>>,
    motifs: Vec<Motif>,
}

/// So many of the commonest pairs are tried, each alone and with its commonest third terms.
const PAIRS_TRIED: usize = 8;
const THIRDS_TRIED: usize = 2;

impl Pattern {
    fn new(coefficients: &[i64], is_twisted: bool) -> Self {
        let (width, mut motifs) = (coefficients.len(), Vec::new());
        for (index, &times) in coefficients.iter().enumerate() {
            for (power, subtracted) in digits(times) {
                motifs.push(Motif { kind: power as usize, place: index + width * usize::from(subtracted) });
            }
        }
        let exponents = motifs.iter().map(|motif| motif.kind + 1).max().unwrap_or(0);
        let mut pattern = Self { width, is_twisted, kinds: vec![Vec::new(); exponents], motifs };
        while pattern.merge_best_group() {}
        pattern
    }

    fn is_negated(&self, place: usize) -> bool {
        place >= self.width
    }

    /// The place of an index, which goes round the width. A mask serves for the remainder, since that is a power of two.
    fn place(&self, index: usize, is_negated: bool) -> usize {
        let index = index & (self.width - 1);
        if is_negated { index + self.width } else { index }
    }

    /// Moves a motif as place 0 is moved to the place `by`: onward by that index, and negated if that place is.
    fn shifted(&self, motif: Motif, by: usize) -> Motif {
        let index = self.place(motif.place, false) + self.place(by, false);
        let twists = self.is_twisted && index >= self.width;
        let is_negated = self.is_negated(motif.place) ^ self.is_negated(by) ^ twists;
        Motif { place: self.place(index, is_negated), ..motif }
    }

    /// Where `motif` stands once `origin` has been shifted to place 0.
    fn seen_from(&self, origin: Motif, motif: Motif) -> Motif {
        let index = self.place(origin.place, false);
        // The way back to place 0 goes on round the width, and so undoes a twist.
        let twists = self.is_twisted && index > 0;
        let back = self.place(self.width - index, self.is_negated(origin.place) ^ twists);
        self.shifted(motif, back)
    }

    fn code(&self, motif: Motif) -> usize {
        motif.kind * 2 * self.width + motif.place
    }

    fn decode(&self, code: usize) -> Motif {
        Motif { kind: code / (2 * self.width), place: code % (2 * self.width) }
    }

    /// The first motifs of shifts of `group` that do not overlap. Their members are struck out of `present`.
    fn occurrences(&self, group: &[Motif], present: &mut [bool]) -> Vec<Motif> {
        let mut found = Vec::new();
        for &first in self.motifs.iter().filter(|motif| motif.kind == group[0].kind) {
            let codes = group.iter().map(|&member| self.code(self.shifted(member, first.place)));
            if codes.clone().all(|code| present[code]) {
                codes.for_each(|code| present[code] = false);
                found.push(first);
            }
        }
        found
    }

    /// Replaces the pair or triple that saves most by a new kind of motif, if any saves a move.
    fn merge_best_group(&mut self) -> bool {
        let codes = self.kinds.len() * 2 * self.width;
        let (mut present, mut counts, mut pairs) = (vec![false; codes], vec![0; codes * self.kinds.len()], Vec::new());
        for &a in &self.motifs {
            present[self.code(a)] = true;
            for &b in &self.motifs {
                let (there, back) = (self.code(self.seen_from(a, b)), self.code(self.seen_from(b, a)));
                if a != b && there >= back {
                    pairs.push(a.kind * codes + there);
                }
            }
        }
        // A term costs half a move, and a new kind a whole one.
        let (mut most_saved, mut best) = (2, None);
        for pair in commonest(&pairs, &mut counts, PAIRS_TRIED) {
            let pair = [Motif { kind: pair / codes, place: 0 }, self.decode(pair % codes)];
            let mut thirds = Vec::new();
            for &a in &self.motifs {
                if a.kind == pair[0].kind && present[self.code(self.shifted(pair[1], a.place))] {
                    let others = self.motifs.iter().map(|&b| self.seen_from(a, b));
                    thirds.extend(others.filter(|third| !pair.contains(third)).map(|third| self.code(third)));
                }
            }
            let thirds = commonest(&thirds, &mut counts, THIRDS_TRIED).into_iter().map(|third| self.decode(third));
            for group in [pair.to_vec()].into_iter().chain(thirds.map(|third| vec![pair[0], pair[1], third])) {
                let mut left = present.clone();
                let found = self.occurrences(&group, &mut left);
                if found.len() * (group.len() - 1) > most_saved {
                    most_saved = found.len() * (group.len() - 1);
                    best = Some((group, found, left));
                }
            }
        }
        let Some((group, found, left)) = best else { return false };
        let merged = found.into_iter().map(|first| Motif { kind: self.kinds.len(), ..first });
        self.motifs = self.motifs.iter().copied().filter(|&motif| left[self.code(motif)]).chain(merged).collect();
        self.kinds.push(group);
        true
    }

    /// Each shift of the pattern, plus a constant, as one mark.
    fn shifts(&self, marks: &mut Marks, constant: Option<Term>, unit: Unit) -> Vec<Term> {
        // By kind, and then by shift.
        let mut made: Vec<Term> = Vec::new();
        let terms = |made: &[Term], motifs: &[Motif], shift: usize| -> Vec<Term> {
            let term = |motif: Motif| {
                made[motif.kind * self.width + motif.place % self.width].negated_if(motif.place >= self.width)
            };
            motifs.iter().map(|&motif| term(self.shifted(motif, shift))).collect()
        };
        for (kind, group) in self.kinds.iter().enumerate() {
            for shift in 0..self.width {
                let terms = if group.is_empty() { unit(marks, kind as i8, shift) } else { terms(&made, group, shift) };
                made.push(marks.gathered(&terms));
            }
        }
        let whole = |shift| {
            let mut terms = terms(&made, &self.motifs, shift);
            terms.extend(constant);
            marks.gathered(&terms)
        };
        (0..self.width).map(whole).collect()
    }
}

/// At most so many of the codes that recur, commonest first. `counts` is room to count in, and starts and ends as zeros.
fn commonest(codes: &[usize], counts: &mut [u8], most: usize) -> Vec<usize> {
    codes.iter().for_each(|&code| counts[code] += 1);
    let mut leaders: Vec<(u8, usize)> = Vec::new();
    for &code in codes {
        let count = std::mem::take(&mut counts[code]);
        if count > leaders.get(most - 1).map_or(1, |last| last.0) {
            leaders.insert(leaders.partition_point(|leader| leader.0 >= count), (count, code));
            leaders.truncate(most);
        }
    }
    leaders.into_iter().map(|leader| leader.1).collect()
}
