//! Solves a prime's quadratics with Carlyle circles.
//!
//! The circle through B = (0, 1) with centre (s/2, (1 + p)/2) crosses the axis at the roots of x² − sx + p. The
//! centre lies on the perpendicular bisector of 0 and s. Its height is a sum of halves of known periods, and each is
//! measured on the axis and carried along that bisector.

use std::cmp::Ordering;

use litemap::LiteMap;

use super::Draft;
use super::figures::{self, O, P0, UNIT};
use crate::geometry::construction::Note;
use crate::geometry::{Caption, Id, Role, Topic};
use crate::number::Interval;
use crate::solve::tower::{Period, Periods, Quadratic};
use crate::typeset::approximate;

/// What the primes of one construction share.
#[derive(Default)]
pub struct Solver {
    /// Circles about the centre, each with a point on it and its radius. Bisecting with one saves a move.
    rings: Vec<(Id, Id, Interval)>,
}

impl Solver {
    /// Constructs the periods of the tower's prime number `prime`, and returns the point 2cos(2π/p).
    pub fn solve(&mut self, draft: &mut Draft, periods: &Periods, prime: usize) -> Id {
        draft.chapter("The axes", None);
        let (axis, minus_one) = figures::axis(draft);
        let (_, top) = figures::upright(draft, "B");
        if self.rings.is_empty() {
            self.rings.push((UNIT, P0, Interval::exactly(1.0)));
        }
        let mut multiples = LiteMap::new();
        multiples.insert((Period::ALL, 1), minus_one);
        let mut axis = Axis { draft, periods, rings: &mut self.rings, axis, top, multiples, verticals: LiteMap::new() };
        for (position, quadratic) in periods.quadratics.iter().enumerate() {
            axis.draft.chapter(
                format!("Solve ${}$", periods.equation_tex(quadratic)),
                Some(Topic::Quadratic { prime, position }),
            );
            axis.solve(quadratic);
        }
        axis.multiple(periods.top(), 1)
    }
}

/// One prime's numbers, as points of the axis.
struct Axis<'a> {
    draft: &'a mut Draft,
    periods: &'a Periods,
    rings: &'a mut Vec<(Id, Id, Interval)>,
    axis: Id,
    top: Id,
    /// The key (period, k) holds the point at 2^k halves of the period.
    multiples: LiteMap<(Period, u32), Id>,
    /// The upward line through half of a period.
    verticals: LiteMap<Period, Id>,
}

/// A length to add to the centre's height: 2^`rung` halves of a period.
struct Term {
    period: Period,
    rung: u32,
    subtracted: bool,
}

impl Axis<'_> {
    fn is_positive(&self, period: Period) -> bool {
        self.periods.value(period).sign() == Some(Ordering::Greater)
    }

    fn tex(&self, period: Period, rung: u32) -> String {
        match (period, rung) {
            (Period::ALL, 0) => r"-\frac{1}{2}".into(),
            (Period::ALL, _) => format!("-{}", 1 << (rung - 1)),
            (_, 0) => format!(r"\frac{{1}}{{2}}{}", self.periods.tex(period)),
            (_, 1) => self.periods.tex(period),
            _ => format!("{}{}", 1 << (rung - 1), self.periods.tex(period)),
        }
    }

    /// The point at 2^`rung` halves of a period that has been found.
    fn multiple(&mut self, period: Period, rung: u32) -> Id {
        if let Some(&point) = self.multiples.get(&(period, rung)) {
            return point;
        }
        let name = self.tex(period, rung);
        let point = if rung == 0 {
            let vertical = self.vertical(period);
            self.draft.meet(vertical, self.axis, 0)
        } else {
            let half = self.multiple(period, rung - 1);
            let reason =
                format!("This doubles the length, to ${name}$. Doubling builds the large multiples in the equation.");
            let arc = self.draft.circle_through(half, O, reason);
            self.draft.meet(self.axis, arc, self.is_positive(period).into())
        };
        self.multiples.insert((period, rung), point);
        self.draft.label(point, name)
    }

    fn vertical(&mut self, period: Period) -> Id {
        if let Some(&line) = self.verticals.get(&period) {
            return line;
        }
        let (point, size) = (self.multiple(period, 1), self.periods.value(period).abs());
        let (name, half) = (self.draft.name(point).to_owned(), self.tex(period, 0));
        let purpose =
            format!("The centre of the next Carlyle circle needs ${half}$, the midpoint of $O$ and ${name}$.");
        // Any radius over half the distance would do. These bounds keep the crossings easy to see.
        let suits = |ring: &&(Id, Id, Interval)| {
            ring.2.surely_exceeds(size * Interval::exactly(0.6))
                && (size * Interval::exactly(3.0)).surely_exceeds(ring.2)
        };
        let best = self.rings.iter().filter(suits).min_by(|a, b| a.2.middle().total_cmp(&b.2.middle()));
        let circles = match best.copied() {
            Some((UNIT, ..)) if period == Period::ALL => [UNIT, self.draft.circle_through(point, O, purpose)],
            Some((ring, rim, _)) => {
                let radius = if ring == UNIT { "1".into() } else { format!("|{}|", self.draft.name(rim)) };
                let reason = format!("{purpose} The arc crosses the circle of that same radius about $O$.");
                let caption = Caption::new(format!("Swing an arc of radius ${radius}$ about ${name}$."), reason);
                [ring, self.draft.circle(point, [O, rim], caption)]
            }
            None => {
                let ring = self.draft.circle_through(O, point, format!("{purpose} Two equal arcs will find it."));
                self.rings.push((ring, point, size));
                let reason = format!("Each crossing of the two arcs is as far from $O$ as from ${name}$.");
                [ring, self.draft.circle_through(point, O, reason)]
            }
        };
        let reason =
            format!("This vertical line lies halfway between $O$ and ${name}$, so it meets the axis at ${half}$.");
        let upward = self.is_positive(period);
        let line = figures::common_chord(self.draft, circles, upward, reason);
        self.verticals.insert(period, line);
        line
    }

    fn solve(&mut self, quadratic: &Quadratic) {
        let centre = self.centre(quadratic);
        let (name, larger) = (self.draft.name(centre), quadratic.larger);
        let [right, left] = [larger, 1 - larger].map(|i| {
            format!("{} \\approx {}", self.periods.tex(quadratic.roots()[i]), approximate(quadratic.values[i].middle()))
        });
        let product = if quadratic.terms.is_empty() { quadratic.constant.to_string() } else { "p".into() };
        let why = format!(
            "They lie evenly about the centre, which fixes their sum. The circle also passes through $(0, {product})$, \
             so by the power of the point $O$ their product is ${product}$."
        );
        let caption = Caption::new(
            format!("Draw the Carlyle circle about ${name}$ through $B$."),
            format!(
                "It solves ${}$, crossing the axis at the roots ${left}$ and ${right}$. {why}",
                self.periods.equation_tex(quadratic)
            ),
        );
        let circle = self.draft.circle(centre, [centre, self.top], caption);
        self.draft.present(circle, Role::Solution, Some(self.top));
        for (i, root) in quadratic.roots().into_iter().enumerate() {
            let point = self.draft.meet(self.axis, circle, (i == larger).into());
            self.multiples.insert((root, 1), self.draft.label(point, self.periods.tex(root)));
        }
    }

    /// The point (s/2, (1 + p)/2).
    fn centre(&mut self, quadratic: &Quadratic) -> Id {
        let halves = 1 + quadratic.constant;
        // The distance from −1/2 to the first vertex gives three halves in one move.
        let three_halves = halves.abs() == 3;
        let whole = (if three_halves { 0 } else { -halves }, Period::ALL);
        let terms: Vec<Term> =
            [whole].iter().chain(&quadratic.terms).flat_map(|&(times, period)| digits(times, period)).collect();
        let lengths: Vec<Id> = terms.iter().map(|term| self.multiple(term.period, term.rung)).collect();
        let minus_half = three_halves.then(|| self.multiple(Period::ALL, 0));
        let (mut reached, vertical) = (self.multiple(quadratic.sum, 0), self.vertical(quadratic.sum));

        let count = terms.len() as u16 + u16::from(three_halves);
        let constant = |size: &str, upward: bool, position| {
            let (verb, way) = if upward { ("Add", "up") } else { ("Subtract", "down") };
            let action = format!("{verb} ${size}$: carry that length {way} the vertical.");
            Note::Told(Caption::new(action, height_reason(self.periods, quadratic, position, count)).into())
        };
        if let Some(start) = minus_half {
            reached =
                self.draft.carry(vertical, reached, [start, P0], halves > 0, constant(r"\frac{3}{2}", halves > 0, 1));
        }
        for ((term, end), position) in terms.iter().zip(lengths).zip(1 + u16::from(three_halves)..) {
            let upward = self.is_positive(term.period) != term.subtracted;
            let note = match term.period {
                Period::ALL => constant(self.tex(term.period, term.rung).trim_start_matches('-'), upward, position),
                _ => Note::Term { subtracted: term.subtracted, upward, position, count },
            };
            reached = self.draft.carry(vertical, reached, [O, end], upward, note);
        }
        self.draft.label(reached, "C")
    }
}

/// `times` halves of a period as few signed powers of two, smallest first.
fn digits(times: i64, period: Period) -> impl Iterator<Item = Term> {
    let size = times.unsigned_abs();
    // The non-adjacent form of x is (3x − x)/2, bit by bit.
    let (plus, minus) = (((3 * size) & !size) >> 1, (size & !(3 * size)) >> 1);
    let (plus, minus) = if (plus | minus).count_ones() < size.count_ones() { (plus, minus) } else { (size, 0) };
    (0..u64::BITS - plus.leading_zeros()).filter(move |rung| (plus | minus) >> rung & 1 == 1).map(move |rung| Term {
        period,
        rung,
        subtracted: (minus >> rung & 1 == 1) == (times > 0),
    })
}

/// Why length number `position` of `count` is being carried.
pub fn height_reason(periods: &Periods, quadratic: &Quadratic, position: u16, count: u16) -> String {
    let progress = match count - position {
        0 => "This arc reaches it: $C$.".into(),
        _ => format!("This is length {position} of the {count} that make it up."),
    };
    format!(
        "The two roots have the product $p = {}$, and the centre of their Carlyle circle stands at height \
         $\\frac{{1 + p}}{{2}}$. {progress}",
        periods.product_tex(quadratic, &[])
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signed_digits_add_up_and_are_few() {
        for times in -300..300 {
            let value = |term: Term| if term.subtracted { -1 << term.rung } else { 1 << term.rung };
            assert_eq!(digits(times, Period::ALL).map(value).sum::<i64>(), times);
        }
        assert_eq!(digits(16383, Period::ALL).count(), 2);
    }
}
