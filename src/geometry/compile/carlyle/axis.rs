//! Constructs each mark of the axis, the first time that it is wanted.

use std::cmp::Ordering;

use super::marks::{Carry, Mark, MarkId, Marks, ZERO};
use super::words::Deed;
use crate::error::{Error, Result};
use crate::geometry::compile::Draft;
use crate::geometry::compile::figures::{self, O, P0, UNIT};
use crate::geometry::{Id, Label, Step};
use crate::number::Interval;
use crate::solve::tower::Period;

/// Circles about the centre, each with a point on it and its radius. Bisecting with one saves a move.
pub type Rings = Vec<(Id, Id, Interval)>;

pub struct Axis<'a> {
    pub draft: &'a mut Draft,
    pub marks: Marks<'a>,
    pub line: Id,
    pub rings: &'a mut Rings,
    /// For each quadratic, whether it will need the vertical through half of its sum.
    needs_vertical: Vec<bool>,
    /// By mark.
    points: Vec<Option<Id>>,
    /// How many sums have been named.
    sums: i32,
}

pub fn is_positive(value: Interval) -> Result<bool> {
    let sign = value.sign().ok_or_else(|| {
        Error::over_limit("A length of the construction is too close to zero to have a certain sign.")
    })?;
    Ok(sign == Ordering::Greater)
}

impl<'a> Axis<'a> {
    pub fn new(draft: &'a mut Draft, marks: Marks<'a>, rings: &'a mut Rings, needs_vertical: Vec<bool>) -> Self {
        let (line, minus_one) = figures::axis(draft);
        if rings.is_empty() {
            rings.push((UNIT, P0, Interval::exactly(1.0)));
        }
        let mut axis = Self { draft, marks, line, rings, needs_vertical, points: Vec::new(), sums: 0 };
        for (period, point) in [(Period::ZERO, O), (Period::ALL, minus_one), (Period::ONE, P0)] {
            axis.set_multiple(period, 0, point);
        }
        axis
    }

    fn known(&self, mark: MarkId) -> Option<Id> {
        self.points.get(mark).copied().flatten()
    }

    fn set(&mut self, mark: MarkId, point: Id) -> Id {
        self.points.resize(self.points.len().max(mark + 1), None);
        self.points[mark] = Some(point);
        self.draft.label(point, self.label(mark))
    }

    pub fn set_multiple(&mut self, period: Period, rung: i8, point: Id) -> Id {
        let mark = self.marks.multiple(period, rung);
        self.set(mark, point)
    }

    /// The name for a mark that has just been constructed.
    fn label(&self, mark: MarkId) -> Label {
        let (mark, negated) =
            if let Mark::Mirror(other) = self.marks.get(mark).0 { (other, true) } else { (mark, false) };
        match (self.marks.get(mark).0, self.known(mark).and_then(|point| self.draft.label_of(point))) {
            (Mark::Multiple(period, rung), _) => {
                Label::Multiple { letter: self.marks.periods.letter, period, rung, negated }
            }
            (_, Some(Label::Sum(number))) => Label::Sum(-number),
            _ => Label::Sum(self.sums),
        }
    }

    pub fn multiple(&mut self, period: Period, rung: i8) -> Result<Id> {
        let mark = self.marks.multiple(period, rung);
        self.point(mark)
    }

    /// The two points that a length is measured between.
    pub fn ends(&mut self, carry: Carry) -> Result<[Id; 2]> {
        Ok([self.point(carry.from)?, self.point(carry.to)?])
    }

    fn point(&mut self, mark: MarkId) -> Result<Id> {
        if let Some(point) = self.known(mark) {
            return Ok(point);
        }
        let (kind, value) = self.marks.get(mark);
        let arc = match kind {
            Mark::Multiple(period, rung @ ..0) => return self.half(period, rung),
            Mark::Multiple(period, rung) => {
                let half = self.multiple(period, rung - 1)?;
                self.draft.circle(half, [half, O], Deed::Double)
            }
            Mark::Mirror(other) => {
                let original = self.point(other)?;
                match (self.marks.get(other).0, self.draft.step(original)) {
                    (Mark::Multiple(Period::ALL, 0), _) => return Ok(P0),
                    (Mark::Sum(ZERO, _), Step::Meet { of: [_, arc], .. }) => arc,
                    _ => self.draft.circle(O, [O, original], Deed::Mirror),
                }
            }
            Mark::Sum(start, carry) => {
                let (start, ends) = (self.point(start)?, self.ends(carry)?);
                let rightward = is_positive(self.marks.length(carry))?;
                self.sums += 1;
                let arc = self.draft.swing(start, ends, Deed::Sum { rightward });
                let point = self.draft.land(self.line, arc, rightward);
                return Ok(self.set(mark, point));
            }
        };
        let point = self.draft.meet(self.line, arc, is_positive(value)?.into());
        Ok(self.set(mark, point))
    }

    fn will_be_bisected(&self, period: Period) -> bool {
        self.marks.periods.splitting(period).is_some_and(|position| self.needs_vertical[position])
    }

    /// A fraction of a period. Half of it comes from half of its sibling in one move, unless it needs a vertical.
    fn half(&mut self, period: Period, rung: i8) -> Result<Id> {
        let periods = self.marks.periods;
        if let Some(quadratic) = periods.source(period).map(|source| &periods.quadratics[source])
            && quadratic.sum != Period::ZERO
            && !self.will_be_bisected(period)
        {
            let sibling = quadratic.roots[usize::from(quadratic.roots[0] == period)];
            let other = self.marks.multiple(sibling, rung);
            if self.will_be_bisected(sibling) || self.known(other).is_some() {
                let (start, end) = (self.multiple(quadratic.sum, rung)?, self.point(other)?);
                let rightward = !is_positive(periods.value(sibling))?;
                let arc = self.draft.swing(start, [end, O], Deed::OtherHalf { rightward });
                let point = self.draft.land(self.line, arc, rightward);
                return Ok(self.set_multiple(period, rung, point));
            }
        }
        Ok(self.bisector(period, rung + 1)?.1)
    }

    /// The upward line halfway between the centre and a multiple of a period, and its foot.
    pub fn bisector(&mut self, period: Period, rung: i8) -> Result<(Id, Id)> {
        let (mark, half) = (self.marks.multiple(period, rung), self.marks.multiple(period, rung - 1));
        if let Some(foot) = self.known(half)
            && let Step::Meet { of: [line, _], .. } = self.draft.step(foot)
            && line != self.line
        {
            return Ok((line, foot));
        }
        let (point, value) = (self.point(mark)?, self.marks.get(mark).1);
        let size = value.abs();
        // Any radius over half the distance would do. These bounds keep the crossings easy to see.
        let suits = |ring: &&(Id, Id, Interval)| {
            ring.2.surely_exceeds(size * Interval::exactly(0.6))
                && (size * Interval::exactly(4.0)).surely_exceeds(ring.2)
        };
        let best = self.rings.iter().filter(suits).min_by(|a, b| a.2.middle().total_cmp(&b.2.middle())).copied();
        // The arc about the centre through the point itself also marks its mirror image.
        let is_mirrored = self.marks.find(Mark::Mirror(mark)).is_some();
        let (ring, radius) = match best {
            _ if (period.level, rung) == (0, 0) => (UNIT, [point, O]),
            Some((ring, rim, _)) if !is_mirrored => (ring, [O, rim]),
            _ => {
                let ring = self.draft.circle(O, [O, point], Deed::FirstArc);
                self.rings.extend(best.is_none().then_some((ring, point, size)));
                (ring, [point, O])
            }
        };
        let deed = if ring != UNIT && radius[0] == point { Deed::SecondArc } else { Deed::EqualArc };
        let (arc, upward) = (self.draft.circle(point, radius, deed), is_positive(value)?);
        let [from, to] = [!upward, upward].map(|side| self.draft.meet(ring, arc, side.into()));
        let line = self.draft.line(from, to, Deed::Bisector);
        let foot = self.draft.meet(line, self.line, 0);
        Ok((line, self.set(half, foot)))
    }
}
