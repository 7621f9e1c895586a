//! From the arcs of the primes to one n-th of a turn, by adding, subtracting, and dividing in two, three or five.
//!
//! For coprime m and p there are integers with a·p + b·m = 1, so 1/(mp) = a/m + b/p. The multiples are reached by
//! doubling. Aiming at 2/(mp) and halving is often far shorter: 1/65535 − 1/65537 gives it at once. The formula and
//! the construction both follow this one plan.
//!
//! Each such join multiplies the error of a replay by up to m. Five Fermat primes can bear that, but the marked ruler
//! has up to ten factors. So three or more of those are gathered at once, as the partial fractions of 1/n.

use std::ops::Range;

use num_rational::Ratio;
use serde::{Deserialize, Serialize};

use crate::number::{Factors, is_constructible, modular};
use crate::typeset::{Tex, linear, tex};

/// A fraction of a full turn, in lowest terms. Every arc of a plan lies strictly between 0 and 1/2, but for the
/// running total of a gathering.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Turn {
    pub numerator: u64,
    pub denominator: u64,
}

impl Turn {
    pub fn new(numerator: u64, denominator: u64) -> Self {
        Ratio::new(numerator, denominator).into()
    }

    fn ratio(self) -> Ratio<u64> {
        Ratio::new_raw(self.numerator, self.denominator)
    }

    pub fn exceeds(self, other: Self) -> bool {
        self.ratio() > other.ratio()
    }

    pub fn minus(self, other: Self) -> Self {
        (self.ratio() - other.ratio()).into()
    }

    /// Exactly: `72°`, or `(360/17)°`.
    pub fn degrees_tex(self) -> Tex {
        match Self::from(self.ratio() * 360) {
            Self { numerator, denominator: 1 } => tex!("#numerator°", numerator),
            _ => tex!(r"\frac{#whole°}{#parts}", whole = 360 * self.numerator, parts = self.denominator),
        }
    }

    pub fn tex(self) -> Tex {
        tex!(r"\frac{#numerator}{#denominator}", numerator = self.numerator, denominator = self.denominator)
    }
}

impl From<Ratio<u64>> for Turn {
    fn from(ratio: Ratio<u64>) -> Self {
        Self { numerator: *ratio.numer(), denominator: *ratio.denom() }
    }
}

/// How an arc is obtained. The numbers are positions of earlier arcs, except that `Prime` holds the prime's position.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum ArcRule {
    Prime(usize),
    Quarter,
    Sixth,
    Sum(usize, usize),
    Difference(usize, usize),
    Half(usize),
    /// A third of the arc before, or for the nonagon, of a third of a turn.
    Trisection,
    /// A fifth of the arc before.
    Quinsection,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum ArcGroupKind {
    /// The first arc of a prime, of the square or of the hexagon.
    Start,
    /// The two multiples whose difference is one side of the product, or two sides.
    Join(Turn, Turn),
    /// The partial fractions of one side, added up round the circle.
    Gather,
    Bisect,
    Trisect,
    Quinsect,
}

/// The arcs that lead to one more polygon, whose own arc is the last of them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ArcGroup {
    pub sides: u64,
    pub kind: ArcGroupKind,
    pub arcs: Range<usize>,
}

/// The least numerators over the prime powers of `n` that add up to 1/n, but for a whole number.
fn partial_fractions(n: u64) -> Vec<(i64, u64)> {
    let fraction = |&(prime, times): &(u64, u32)| {
        let factor = prime.pow(times);
        (
            modular::centred(modular::inverse(n / factor % factor, factor).expect("the factors are coprime"), factor),
            factor,
        )
    };
    Factors::of(n).powers().iter().map(fraction).collect()
}

impl ArcGroupKind {
    /// Into how many it divides an arc, if it does.
    pub fn parts(self) -> Option<u64> {
        match self {
            Self::Bisect => Some(2),
            Self::Trisect => Some(3),
            Self::Quinsect => Some(5),
            _ => None,
        }
    }
}

impl ArcGroup {
    /// What the group does, as an equation between fractions of a turn. A start has none.
    pub fn equation_tex(&self) -> Option<Tex> {
        let side = Turn::new(1, self.sides);
        match self.kind {
            ArcGroupKind::Start => None,
            ArcGroupKind::Join(a, b) => {
                Some(tex!("#first - #second = #gap", first = a.tex(), second = b.tex(), gap = a.minus(b).tex()))
            }
            ArcGroupKind::Gather => {
                let fractions = partial_fractions(self.sides);
                let turns =
                    (fractions.iter().map(|&(times, factor)| times * (self.sides / factor) as i64).sum::<i64>() - 1)
                        / self.sides as i64;
                let terms = fractions
                    .iter()
                    .map(|&(times, factor)| (times.signum(), Turn::new(times.unsigned_abs(), factor).tex()));
                Some(linear(terms.chain([(-turns, Tex::default())])) + " = " + side.tex())
            }
            ArcGroupKind::Bisect | ArcGroupKind::Trisect | ArcGroupKind::Quinsect => {
                let parts = self.kind.parts()?;
                Some(tex!(
                    r"\frac{1}{#parts} \times #whole = #side",
                    whole = Turn::new(parts, self.sides).tex(),
                    side = side.tex(),
                    parts
                ))
            }
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Arcs {
    pub steps: Vec<(ArcRule, Turn)>,
    pub groups: Vec<ArcGroup>,
}

impl Arcs {
    /// The plan for 2^`twos` times these coprime numbers, with any power of 3 first. It is empty for n = 1 and n = 2.
    pub fn new(primes: &[u64], twos: u32) -> Self {
        let mut plan = Self::default();
        let mut halvings = twos;
        match (primes, twos) {
            ([], 0 | 1) => halvings = 0,
            ([], _) => {
                plan.start(ArcRule::Quarter, 4);
                halvings -= 2;
            }
            ([3], 1..) => {
                plan.start(ArcRule::Sixth, 6);
                halvings -= 1;
            }
            _ => {
                let odd: u64 = primes.iter().product();
                let gathers = primes.len() > 2 && !is_constructible(odd);
                for (position, &prime) in primes.iter().enumerate() {
                    let so_far = plan.steps.len().checked_sub(1);
                    if prime > 3 && 3u64.pow(prime.ilog(3)) == prime {
                        plan.trisect_down_to(prime);
                    } else if prime.is_multiple_of(25) {
                        plan.start(ArcRule::Prime(position), 5);
                        plan.quinsect_down_to(prime);
                    } else {
                        plan.start(ArcRule::Prime(position), prime);
                    }
                    if let Some(so_far) = so_far.filter(|_| !gathers) {
                        plan.join(so_far, plan.steps.len() - 1);
                    }
                }
                if gathers {
                    plan.gather(odd);
                }
            }
        }
        for _ in 0..halvings {
            plan.halve(plan.steps.len() - 1);
            plan.end_group(ArcGroupKind::Bisect);
        }
        plan
    }

    pub fn turn(&self, arc: usize) -> Turn {
        self.steps[arc].1
    }

    fn push(&mut self, rule: ArcRule, turn: impl Into<Turn>) -> usize {
        self.steps.push((rule, turn.into()));
        self.steps.len() - 1
    }

    fn end_group(&mut self, kind: ArcGroupKind) {
        let arcs = self.groups.last().map_or(0, |group| group.arcs.end)..self.steps.len();
        self.groups.push(ArcGroup { sides: self.turn(arcs.end - 1).denominator, kind, arcs });
    }

    fn start(&mut self, rule: ArcRule, sides: u64) {
        self.push(rule, Turn::new(1, sides));
        self.end_group(ArcGroupKind::Start);
    }

    fn trisect_down_to(&mut self, sides: u64) {
        for power in 2..=sides.ilog(3) {
            self.push(ArcRule::Trisection, Turn::new(1, 3u64.pow(power)));
            self.end_group(ArcGroupKind::Trisect);
        }
    }

    fn quinsect_down_to(&mut self, sides: u64) {
        for power in 2..=sides.ilog(5) {
            self.push(ArcRule::Quinsection, Turn::new(1, 5u64.pow(power)));
            self.end_group(ArcGroupKind::Quinsect);
        }
    }

    fn add(&mut self, a: usize, b: usize) -> usize {
        self.push(ArcRule::Sum(a, b), self.turn(a).ratio() + self.turn(b).ratio())
    }

    fn halve(&mut self, arc: usize) {
        self.push(ArcRule::Half(arc), self.turn(arc).ratio() / 2);
    }

    fn multiple(&mut self, arc: usize, times: u64) -> usize {
        (0..times.ilog2()).rev().fold(arc, |so_far, bit| {
            let doubled = self.add(so_far, so_far);
            if times >> bit & 1 == 1 { self.add(doubled, arc) } else { doubled }
        })
    }

    fn gather(&mut self, sides: u64) {
        let mut terms = Vec::new();
        for (times, factor) in partial_fractions(sides) {
            let side =
                self.steps.iter().position(|step| step.1 == Turn::new(1, factor)).expect("each factor has been found");
            terms.push((self.multiple(side, times.unsigned_abs()), times > 0));
        }
        let (mut total, is_added) = terms.remove(terms.iter().position(|term| term.1).unwrap_or(0));
        if !is_added {
            // The total has to start from a known point, so this one is taken off twice.
            terms.extend([(total, false); 2]);
        }
        for (arc, is_added) in terms {
            let [so_far, term] =
                [total, arc].map(|arc| self.turn(arc).numerator * (sides / self.turn(arc).denominator));
            let (rule, step) = if is_added {
                (ArcRule::Sum(total, arc), term)
            } else {
                (ArcRule::Difference(total, arc), sides - term)
            };
            total = self.push(rule, Turn::new((so_far + step) % sides, sides));
        }
        self.end_group(ArcGroupKind::Gather);
    }

    fn join(&mut self, first: usize, second: usize) {
        const MOVES_TO_BISECT: u32 = 3;
        let (m, p) = (self.turn(first).denominator, self.turn(second).denominator);
        let inverse = modular::inverse(p, m).expect("distinct primes are coprime");
        let multipliers = |target: u64| {
            let a = modular::centred(inverse * target, m);
            (a, (target as i64 - a * p as i64) / m as i64)
        };
        let moves = |times: i64| times.unsigned_abs().ilog2() + times.unsigned_abs().count_ones();
        let cost = |(a, b)| moves(a) + moves(b);
        let bisects = cost(multipliers(2)) + MOVES_TO_BISECT < cost(multipliers(1));
        let (a, b) = multipliers(if bisects { 2 } else { 1 });
        let (x, y) = (self.multiple(first, a.unsigned_abs()), self.multiple(second, b.unsigned_abs()));
        let (larger, smaller) = if a > 0 { (x, y) } else { (y, x) };
        let turns = (self.turn(larger), self.turn(smaller));
        let difference = self.push(ArcRule::Difference(larger, smaller), turns.0.minus(turns.1));
        if bisects {
            self.halve(difference);
        }
        self.end_group(ArcGroupKind::Join(turns.0, turns.1));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::next_constructible;

    #[test]
    fn three_factors_are_gathered_as_partial_fractions() {
        let equation = |primes: &[u64]| Arcs::new(primes, 0).groups[3].equation_tex().unwrap().text();
        assert_eq!(equation(&[3, 5, 7]), "−1/3 + 1/5 + 1/7 = 1/105");
        assert_eq!(equation(&[5, 7, 13]), "1/5 − 3/7 + 3/13 = 1/455");
    }

    #[test]
    fn every_plan_is_short_stays_above_the_axis_and_ends_on_one_nth() {
        for n in std::iter::successors(Some(3), |&n| next_constructible(n)) {
            let primes: Vec<_> = Factors::of(n).primes().filter(|&prime| prime != 2).collect();
            let plan = Arcs::new(&primes, n.trailing_zeros());
            assert_eq!(plan.steps.last().unwrap().1, Turn::new(1, n));
            assert!(plan.steps.iter().all(|(_, turn)| 0 < turn.numerator && 2 * turn.numerator < turn.denominator));
            assert!(plan.steps.len() as u32 <= 3 * n.ilog2(), "{n}");
        }
    }
}
