//! Constructs each mark of the axis, the first time that it is wanted.

use std::cmp::Ordering;

use super::marks::{Carry, Mark, MarkId, Marks, ZERO};
use crate::compile::Draft;
use crate::compile::figures::{self, O, P0, UNIT};
use crate::error::{Error, Result};
use crate::figure::{Id, Step};
use crate::number::Interval;
use crate::solve::tower::Period;
use crate::story::{Label, Purpose};
use crate::typeset::say;

/// A circle that has been drawn about the centre. Bisecting with one saves a move.
#[derive(Clone, Copy)]
pub struct CentralCircle {
    pub circle: Id,
    /// A point on it.
    pub rim: Id,
    pub radius: Interval,
}

pub struct Axis<'a> {
    pub draft: &'a mut Draft,
    pub marks: Marks<'a>,
    pub line: Id,
    pub central: &'a mut Vec<CentralCircle>,
    /// For each quadratic, whether it will need the vertical through half of its sum.
    needs_vertical: Vec<bool>,
    /// By mark.
    points: Vec<Option<Id>>,
    /// How many sums have been named.
    sums: i32,
}

pub fn is_positive(value: Interval) -> Result<bool> {
    let sign = value.sign().ok_or_else(|| {
        Error::over_limit(say!("A length of the construction is too close to zero to have a certain sign."))
    })?;
    Ok(sign == Ordering::Greater)
}

impl<'a> Axis<'a> {
    pub fn new(
        draft: &'a mut Draft,
        marks: Marks<'a>,
        central: &'a mut Vec<CentralCircle>,
        needs_vertical: Vec<bool>,
    ) -> Self {
        let (line, minus_one) = figures::axis(draft);
        if central.is_empty() {
            central.push(CentralCircle { circle: UNIT, rim: P0, radius: Interval::exactly(1.0) });
        }
        let mut axis = Self { draft, marks, line, central, needs_vertical, points: Vec::new(), sums: 0 };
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

    pub fn set_multiple(&mut self, period: Period, exponent: i8, point: Id) -> Id {
        let mark = self.marks.multiple(period, exponent);
        self.set(mark, point)
    }

    /// The name for a mark that has just been constructed.
    fn label(&self, mark: MarkId) -> Label {
        let (mark, negated) =
            if let Mark::Mirror(other) = self.marks.get(mark).0 { (other, true) } else { (mark, false) };
        match (self.marks.get(mark).0, self.known(mark).and_then(|point| self.draft.label_of(point))) {
            (Mark::Multiple(period, exponent), _) => {
                Label::Multiple { letter: self.marks.periods.letter, period, exponent, negated }
            }
            (_, Some(Label::Sum(number))) => Label::Sum(-number),
            _ => Label::Sum(self.sums),
        }
    }

    pub fn multiple(&mut self, period: Period, exponent: i8) -> Result<Id> {
        let mark = self.marks.multiple(period, exponent);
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
            Mark::Multiple(period, exponent @ ..0) => return self.half(period, exponent),
            Mark::Multiple(period, exponent) => {
                let half = self.multiple(period, exponent - 1)?;
                self.draft.circle(half, [half, O], Purpose::Double)
            }
            Mark::Mirror(other) => {
                let original = self.point(other)?;
                match (self.marks.get(other).0, self.draft.step(original)) {
                    (Mark::Multiple(Period::ALL, 0), _) => return Ok(P0),
                    (Mark::Sum(ZERO, _), Step::Meet { of: [_, arc], .. }) => arc,
                    _ => self.draft.circle(O, [O, original], Purpose::Mirror),
                }
            }
            Mark::Sum(start, carry) => {
                let (start, ends) = (self.point(start)?, self.ends(carry)?);
                let rightward = is_positive(self.marks.length(carry))?;
                self.sums += 1;
                let arc = self.draft.swing(start, ends, Purpose::Sum { rightward });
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
    fn half(&mut self, period: Period, exponent: i8) -> Result<Id> {
        let periods = self.marks.periods;
        if let Some(quadratic) = periods.source(period).map(|source| &periods.quadratics[source])
            && quadratic.sum != Period::ZERO
            && !self.will_be_bisected(period)
        {
            let sibling = quadratic.roots[usize::from(quadratic.roots[0] == period)];
            let other = self.marks.multiple(sibling, exponent);
            if self.will_be_bisected(sibling) || self.known(other).is_some() {
                let (start, end) = (self.multiple(quadratic.sum, exponent)?, self.point(other)?);
                let rightward = !is_positive(periods.value(sibling))?;
                let arc = self.draft.swing(start, [end, O], Purpose::OtherHalf { rightward });
                let point = self.draft.land(self.line, arc, rightward);
                return Ok(self.set_multiple(period, exponent, point));
            }
        }
        Ok(self.bisector(period, exponent + 1)?.1)
    }

    /// The upward line halfway between the centre and a multiple of a period, and its foot.
    pub fn bisector(&mut self, period: Period, exponent: i8) -> Result<(Id, Id)> {
        let (mark, half) = (self.marks.multiple(period, exponent), self.marks.multiple(period, exponent - 1));
        if let Some(foot) = self.known(half)
            && let Step::Meet { of: [line, _], .. } = self.draft.step(foot)
            && line != self.line
        {
            return Ok((line, foot));
        }
        let (point, value) = (self.point(mark)?, self.marks.get(mark).1);
        let size = value.abs();
        // Any radius over half the distance would do. These bounds keep the crossings easy to see.
        let suits = |circle: &&CentralCircle| {
            circle.radius.surely_exceeds(size * Interval::exactly(0.6))
                && (size * Interval::exactly(4.0)).surely_exceeds(circle.radius)
        };
        let best =
            self.central.iter().filter(suits).min_by(|a, b| a.radius.middle().total_cmp(&b.radius.middle())).copied();
        // The arc about the centre through the point itself also marks its mirror image.
        let is_mirrored = self.marks.find(Mark::Mirror(mark)).is_some();
        let (circle, radius) = match best {
            _ if (period.level, exponent) == (0, 0) => (UNIT, [point, O]),
            Some(CentralCircle { circle, rim, .. }) if !is_mirrored => (circle, [O, rim]),
            _ => {
                let circle = self.draft.circle(O, [O, point], Purpose::FirstArc);
                self.central.extend(best.is_none().then_some(CentralCircle { circle, rim: point, radius: size }));
                (circle, [point, O])
            }
        };
        let purpose = if circle != UNIT && radius[0] == point { Purpose::SecondArc } else { Purpose::EqualArc };
        let (arc, upward) = (self.draft.circle(point, radius, purpose), is_positive(value)?);
        let [from, to] = [!upward, upward].map(|side| self.draft.meet(circle, arc, side.into()));
        let line = self.draft.line(from, to, Purpose::Bisector);
        let foot = self.draft.meet(line, self.line, 0);
        Ok((line, self.set(half, foot)))
    }
}
