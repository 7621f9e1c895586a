//! Solves quadratics with Carlyle circles.
//!
//! The circle through B = (0, 1) with centre (s/2, (1 + p)/2) crosses the axis at the roots of x² − sx + p. The
//! centre lies on the perpendicular bisector of 0 and s. Its height is a sum of lengths, each measured on the axis
//! and carried along that bisector.

use std::cmp::Ordering;

use litemap::LiteMap;

use super::Draft;
use super::figures::{self, O, P0, UNIT};
use super::lengths::{Carry, Mark, MarkId, Plan};
use crate::error::{Error, Result};
use crate::geometry::construction::Note;
use crate::geometry::{Caption, Id, Role, Topic};
use crate::number::Interval;
use crate::solve::tower::{Period, Periods, Quadratic, Tower};
use crate::typeset::approximate;

/// Circles about the centre, each with a point on it and its radius. Bisecting with one saves a move.
pub type Rings = Vec<(Id, Id, Interval)>;

/// Constructs the tower's periods number `prime`, and returns the point that is twice the cosine.
pub fn solve(draft: &mut Draft, rings: &mut Rings, tower: &Tower, prime: usize) -> Result<Id> {
    draft.chapter("The axes", None);
    let (periods, (axis, minus_one)) = (&tower.primes[prime], figures::axis(draft));
    // The pentagon alone is quicker without the second axis.
    let is_pentagon = |periods: &Periods| periods.is_cyclic() && periods.modulus <= 5;
    let upright = (!tower.primes.iter().all(is_pentagon)).then(|| figures::upright(draft, "B"));
    if rings.is_empty() {
        rings.push((UNIT, P0, Interval::exactly(1.0)));
    }
    let mut plan = Plan::new(periods);
    let heights = std::mem::take(&mut plan.heights);
    let mut solver =
        Solver { draft, periods, plan, rings, axis, upright, points: Vec::new(), verticals: LiteMap::new(), sums: 0 };
    solver.set(Mark::Multiple(Period::ALL, 1), minus_one);
    solver.set(Mark::Multiple(Period::ONE, 1), P0);
    for (position, (quadratic, height)) in periods.quadratics.iter().zip(heights).enumerate() {
        let equation = periods.equation_tex(quadratic);
        solver.draft.chapter(format!("Solve ${equation}$"), Some(Topic::Quadratic { prime, position }));
        solver.solve(quadratic, &equation, &height)?;
    }
    solver.multiple(periods.top, 1)
}

struct Solver<'a> {
    draft: &'a mut Draft,
    periods: &'a Periods,
    plan: Plan,
    rings: &'a mut Rings,
    axis: Id,
    /// The second axis, and the point B on it.
    upright: Option<(Id, Id)>,
    /// By mark.
    points: Vec<Option<Id>>,
    /// The upward line through half of a period.
    verticals: LiteMap<Period, Id>,
    /// How many shared sums have been named.
    sums: usize,
}

fn is_positive(value: Interval) -> Result<bool> {
    let sign = value.sign().ok_or_else(|| {
        Error::over_limit("A length of the construction is too close to zero to have a certain sign.")
    })?;
    Ok(sign == Ordering::Greater)
}

impl Solver<'_> {
    fn set(&mut self, mark: Mark, point: Id) {
        let mark = self.plan.mark(mark, self.periods);
        self.points.resize(self.plan.marks.len(), None);
        self.points[mark] = Some(point);
    }

    fn tex(&self, period: Period, rung: u32) -> String {
        let sign = if period == Period::ALL { "-" } else { "" };
        let name = if period.level == 0 { String::new() } else { self.periods.tex(period) };
        match rung {
            0 => format!(r"{sign}\frac{{1}}{{2}}{name}"),
            1 if period.level > 0 => name,
            _ => format!("{sign}{}{name}", 1 << (rung - 1)),
        }
    }

    fn multiple(&mut self, period: Period, rung: u32) -> Result<Id> {
        let mark = self.plan.mark(Mark::Multiple(period, rung), self.periods);
        self.point(mark)
    }

    /// Constructs a mark, the first time that it is wanted.
    fn point(&mut self, mark: MarkId) -> Result<Id> {
        if let Some(&Some(point)) = self.points.get(mark) {
            return Ok(point);
        }
        let (kind, value) = self.plan.marks[mark];
        let point = match kind {
            Mark::Multiple(period, 0) => self.half(period)?,
            Mark::Multiple(period, rung) => {
                let (half, name) = (self.multiple(period, rung - 1)?, self.tex(period, rung));
                let reason = format!(
                    "This doubles the length, to ${name}$. Doubling builds the large multiples in the equation."
                );
                let arc = self.draft.circle_through(half, O, reason);
                self.on_axis(arc, is_positive(value)?, name)
            }
            Mark::Mirror(other) if self.plan.marks[other].0 == Mark::Multiple(Period::ALL, 1) => P0,
            Mark::Mirror(other) => {
                let original = self.point(other)?;
                let name = negated(self.draft.name(original));
                let reason = format!(
                    "It crosses the axis again at ${name}$. Measuring from there to another mark adds two lengths in one move."
                );
                let arc = self.draft.circle_through(O, original, reason);
                self.on_axis(arc, is_positive(value)?, name)
            }
            Mark::Sum(a, b, subtracted) => {
                let (start, length) = (self.point(a)?, self.point(b)?);
                self.sums += 1;
                let name = format!(r"\sigma_{{{}}}", self.sums);
                let sum = format!(
                    "{} {} {}",
                    self.draft.name(start),
                    if subtracted { '-' } else { '+' },
                    self.draft.name(length)
                );
                let reason = format!(
                    "This marks ${name} = {sum}$. The equations of this level share such sums, so each is found only once."
                );
                self.step_along_axis(start, length, is_positive(self.plan.marks[b].1)? != subtracted, name, reason)
            }
        };
        self.set(kind, point);
        Ok(point)
    }

    fn on_axis(&mut self, arc: Id, rightward: bool, name: String) -> Id {
        let point = self.draft.meet(self.axis, arc, rightward.into());
        self.draft.label(point, name)
    }

    fn step_along_axis(&mut self, start: Id, length: Id, rightward: bool, name: String, reason: String) -> Id {
        let way = if rightward { "right" } else { "left" };
        let action =
            format!("Carry the length of ${}$ to the {way} of ${}$.", self.draft.name(length), self.draft.name(start));
        let arc = self.draft.circle(start, [O, length], Caption::new(action, reason));
        self.on_axis(arc, rightward, name)
    }

    /// Half of a period: from half of its sibling in one move, if it will never need a vertical, or else by bisecting.
    fn half(&mut self, period: Period) -> Result<Id> {
        let (name, periods) = (self.tex(period, 0), self.periods);
        if let Some(quadratic) =
            periods.source(period).map(|source| &periods.quadratics[source]).filter(|_| !periods.is_split(period))
        {
            let sibling = quadratic.roots[usize::from(quadratic.roots[0] == period)];
            let mark = self.plan.mark(Mark::Multiple(sibling, 0), periods);
            if quadratic.sum != Period::ZERO
                && (periods.is_split(sibling) || matches!(self.points.get(mark), Some(Some(_))))
            {
                let (start, length) = (self.multiple(quadratic.sum, 0)?, self.point(mark)?);
                let reason = format!(
                    "The two roots add up to ${}$, so this lands on ${name}$, which a centre’s height needs.",
                    self.tex(quadratic.sum, 1)
                );
                return Ok(self.step_along_axis(start, length, !is_positive(periods.value(sibling))?, name, reason));
            }
        }
        let vertical = self.vertical(period)?;
        let foot = self.draft.meet(vertical, self.axis, 0);
        Ok(self.draft.label(foot, name))
    }

    fn vertical(&mut self, period: Period) -> Result<Id> {
        if let Some(&line) = self.verticals.get(&period) {
            return Ok(line);
        }
        let (point, size) = (self.multiple(period, 1)?, self.periods.value(period).abs());
        let (name, half) = (self.draft.name(point).to_owned(), self.tex(period, 0));
        let purpose = format!(
            "One circle, a Carlyle circle, will solve the equation. Its centre needs ${half}$, the midpoint of $O$ and ${name}$."
        );
        // Any radius over half the distance would do. These bounds keep the crossings easy to see.
        let suits = |ring: &&(Id, Id, Interval)| {
            ring.2.surely_exceeds(size * Interval::exactly(0.6))
                && (size * Interval::exactly(4.0)).surely_exceeds(ring.2)
        };
        let best = self.rings.iter().filter(suits).min_by(|a, b| a.2.middle().total_cmp(&b.2.middle()));
        let circles = match best.copied() {
            _ if period.level == 0 => [UNIT, self.draft.circle_through(point, O, purpose)],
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
        let line = figures::common_chord(self.draft, circles, is_positive(self.periods.value(period))?, reason);
        self.verticals.insert(period, line);
        Ok(line)
    }

    fn solve(&mut self, quadratic: &Quadratic, equation: &str, height: &[Carry]) -> Result<()> {
        let (centre, vertical) = self.centre(quadratic, height)?;
        let (name, larger) = (self.draft.name(centre).to_owned(), quadratic.larger);
        let [right, left] = [larger, 1 - larger].map(|i| {
            format!("{} \\approx {}", self.periods.tex(quadratic.roots[i]), approximate(quadratic.values[i].middle()))
        });
        let product = if quadratic.terms.is_empty() { quadratic.constant.to_string() } else { "p".into() };
        let (radius, anchor, action) = match self.upright {
            Some((_, top)) => ([centre, top], top, format!("Draw the Carlyle circle about ${name}$ through $B$.")),
            None => {
                let reason = r"It marks $D$. By Pythagoras $OD = \frac{\sqrt{5}}{2}$, the distance from here to the top of the circle, $(0, 1)$.";
                let arc = self.draft.circle(
                    centre,
                    [O, P0],
                    Caption::new(format!("Carry the radius $1$ up the vertical from ${name}$."), reason),
                );
                let corner = self.draft.meet(vertical, arc, 1);
                (
                    [O, self.draft.label(corner, "D")],
                    O,
                    format!("Draw the Carlyle circle about ${name}$, with radius $OD$."),
                )
            }
        };
        let reason = format!(
            "It solves ${equation}$, crossing the axis at the roots ${left}$ and ${right}$. They lie evenly about the centre, which \
             fixes their sum. The circle passes through $(0, 1)$ and $(0, {product})$, so by the power of the point $O$ \
             their product is ${product}$."
        );
        let circle = self.draft.circle(centre, radius, Caption::new(action, reason));
        self.draft.present(circle, Role::Solution, Some(anchor));
        for (i, root) in quadratic.roots.into_iter().enumerate() {
            let point = self.on_axis(circle, i == larger, self.periods.tex(root));
            self.set(Mark::Multiple(root, 1), point);
        }
        Ok(())
    }

    /// The point (s/2, (1 + p)/2), and the vertical that it lies on.
    fn centre(&mut self, quadratic: &Quadratic, height: &[Carry]) -> Result<(Id, Id)> {
        let mut end = |mark: Option<MarkId>| mark.map_or(Ok(O), |mark| self.point(mark));
        let spans: Vec<[Id; 2]> =
            height.iter().map(|carry| Ok([end(carry.from)?, end(carry.to)?])).collect::<Result<_>>()?;
        let (mut reached, vertical) = match self.upright.filter(|_| quadratic.sum == Period::ZERO) {
            Some((upright, _)) => (O, upright),
            None => (self.multiple(quadratic.sum, 0)?, self.vertical(quadratic.sum)?),
        };
        for ((&carry, span), position) in height.iter().zip(spans).zip(1..) {
            let upward = is_positive(self.plan.length(carry))?;
            let note = Note::Term { upward, position, count: height.len() as u16 };
            reached = self.draft.carry(vertical, reached, span, upward, note);
        }
        Ok((self.draft.label(reached, "C"), vertical))
    }
}

fn negated(tex: &str) -> String {
    tex.strip_prefix('-').map_or_else(|| format!("-{tex}"), String::from)
}

/// The words for length number `position` of `count` in a centre's height, which is measured between two named points.
pub fn term_caption(
    periods: &Periods,
    quadratic: &Quadratic,
    [from, to]: [&str; 2],
    upward: bool,
    [position, count]: [u16; 2],
) -> Caption {
    let number = |name: &str| match name {
        "Q" => "-1".to_owned(),
        "P_0" => "1".into(),
        other => other.into(),
    };
    let terms = [(to, number(to)), (from, negated(&number(from)))].into_iter().filter(|term| term.0 != "O");
    let amount = terms.map(|term| term.1).collect::<Vec<_>>().join(" + ").replace("+ -", "- ");
    let way = if upward { "up" } else { "down" };
    let progress = if position == count {
        "This arc reaches it: $C$.".into()
    } else {
        format!("This is length {position} of the {count} that make it up.")
    };
    Caption::new(
        format!("Add ${amount}$: carry the distance from ${from}$ to ${to}$ {way} the vertical."),
        format!(
            "The two roots have the product $p = {}$, and the centre of their Carlyle circle stands at height $\\frac{{1 + p}}{{2}}$. {progress}",
            periods.product_tex(quadratic, &[])
        ),
    )
}
