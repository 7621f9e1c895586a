//! The commands that stand for several lines and circles. None of them fails for where its inputs lie, unless two
//! that must differ are the same.

use super::reader::Reader;
use crate::error::{Error, Result};
use crate::figure::{Equality, Id, Step};
use crate::typeset::{Tex, say};

impl Reader<'_> {
    pub fn circle(&mut self, centre: Id, rim: Id) -> Result<Id> {
        self.add(Step::Circle { centre, radius: [centre, rim] }, false)
    }

    pub fn line(&mut self, from: Id, to: Id) -> Result<Id> {
        self.add(Step::Line { through: [from, to] }, false)
    }

    pub fn meet(&mut self, of: [Id; 2], side: u8) -> Result<Id> {
        self.add(Step::Meet { of, side }, false)
    }

    /// The first crossing of two curves if it passes a test, and otherwise the second.
    pub fn meet_where(&mut self, of: [Id; 2], test: impl Fn(&Self, Id) -> bool) -> Result<Id> {
        let trial = self.add(Step::Meet { of, side: 0 }, true)?;
        let side = u8::from(!test(self, trial));
        self.sheet.erase_from(trial);
        self.meet(of, side)
    }

    pub fn require_apart(&self, p: Id, q: Id) -> Result<()> {
        if self.sheet.coincide(p, q) {
            let [p, q] = [p, q].map(|point| self.name_of(point));
            return Err(Error::bad_input(say!("{p} and {q} are the same point. Give two different ones.", p, q)));
        }
        Ok(())
    }

    /// `None` if one of its points has no name.
    fn figure_name(&self, points: &[Id]) -> Option<Tex> {
        let names: Option<Vec<Tex>> = points.iter().map(|&point| self.manuscript.name(point)).collect();
        Some(Tex::join(names?, " "))
    }

    /// Two different points of a line.
    pub fn points_on(&mut self, line: Id) -> Result<[Id; 2]> {
        match self.sheet.step(line) {
            Step::Neusis { pole, of: [axis, _], .. } => Ok([pole, self.meet([line, axis], 0)?]),
            Step::GeneralNeusis { pole, marks, .. } => {
                let circle = self.add(Step::Circle { centre: pole, radius: marks }, false)?;
                Ok([pole, self.meet([line, circle], 1)?])
            }
            Step::Line { through } => Ok(through),
            _ => unreachable!("only those steps give lines"),
        }
    }

    fn bisect(&mut self, [p, q]: [Id; 2]) -> Result<Id> {
        self.require_apart(p, q)?;
        let arcs = [self.circle(p, q)?, self.circle(q, p)?];
        let (from, to) = (self.meet(arcs, 0)?, self.meet(arcs, 1)?);
        self.line(from, to)
    }

    pub fn bisector(&mut self, ends: [Id; 2]) -> Result<Id> {
        self.aim = match self.figure_name(&ends) {
            Some(segment) => {
                say!("The line through the crossings of two equal arcs bisects {segment} at right angles.", segment)
            }
            None => say!("The line through the crossings of two equal arcs bisects the segment at right angles."),
        };
        self.bisect(ends)
    }

    /// `label` is in TeX, or empty.
    pub fn midpoint(&mut self, ends: [Id; 2], label: Option<&Tex>) -> Result<Id> {
        self.require_apart(ends[0], ends[1])?;
        self.aim = match (label, self.figure_name(&ends)) {
            (Some(name), Some(segment)) => say!("This leads to {name}, the midpoint of {segment}.", name, segment),
            (Some(name), None) => say!("This leads to {name}, the midpoint of the segment.", name),
            (None, Some(segment)) => say!("This leads to the midpoint of {segment}.", segment),
            (None, None) => say!("This leads to the midpoint of the segment."),
        };
        let of = [self.line(ends[0], ends[1])?, self.bisect(ends)?];
        self.add(Step::Meet { of, side: 0 }, label.is_some())
    }

    pub fn perpendicular(&mut self, point: Id, line: Id) -> Result<Id> {
        self.aim = match self.manuscript.name(point) {
            Some(point) => say!("This leads to the perpendicular through {point}.", point),
            None => say!("This leads to the perpendicular through the point."),
        };
        let [p, q] = self.points_on(line)?;
        if self.sheet.passes(line, point) {
            // The point is made the middle of a segment.
            self.sheet.assume(point, Equality::Passes { curve: line, point });
            let end = if self.sheet.coincide(p, point) { q } else { p };
            let circle = self.circle(point, end)?;
            let opposite = self.meet_where([line, circle], |reader, crossing| !reader.sheet.coincide(crossing, end))?;
            return self.bisect([end, opposite]);
        }
        // Circles about two points of the line cross at the point and at its mirror image.
        let arcs = [self.circle(p, point)?, self.circle(q, point)?];
        let image = self.meet_where(arcs, |reader, crossing| !reader.sheet.coincide(crossing, point))?;
        self.line(point, image)
    }

    pub fn parallel(&mut self, point: Id, line: Id) -> Result<Id> {
        if self.sheet.passes(line, point) {
            self.sheet.assume(line, Equality::Passes { curve: line, point });
            return Ok(line);
        }
        self.aim = match self.manuscript.name(point) {
            Some(point) => say!("The fourth corner of a parallelogram gives the parallel through {point}.", point),
            None => say!("The fourth corner of a parallelogram gives the parallel through the point."),
        };
        let [p, q] = self.points_on(line)?;
        let first = self.add(Step::Circle { centre: point, radius: [p, q] }, false)?;
        let second = self.add(Step::Circle { centre: q, radius: [p, point] }, false)?;
        let is_opposite =
            |reader: &Self, corner| reader.sheet.side_of([point, q], corner) != reader.sheet.side_of([point, q], p);
        let corner = self.meet_where([first, second], is_opposite)?;
        self.line(point, corner)
    }

    /// The line that cuts off the third of the angle next to its first arm. A straight angle is taken anticlockwise.
    pub fn trisector(&mut self, a: Id, corner: Id, b: Id) -> Result<Id> {
        self.require_apart(a, corner)?;
        self.require_apart(b, corner)?;
        self.aim = match self.figure_name(&[a, corner, b]) {
            Some(angle) => say!("This leads to a third of the angle {angle}.", angle),
            None => say!("This leads to a third of the angle there."),
        };
        let arm = self.line(corner, a)?;
        let is_in_line = self.sheet.passes(arm, b);
        if is_in_line && self.sheet.acuteness(a, corner, b).is_gt() {
            self.sheet.assume(arm, Equality::Passes { curve: arm, point: b });
            return Ok(arm);
        }
        let circle = self.circle(corner, a)?;
        if is_in_line {
            let arc = self.circle(a, corner)?;
            let apex = self.meet([circle, arc], 1)?;
            self.sheet.assume(apex, Equality::Passes { curve: arm, point: b });
            return self.line(corner, apex);
        }
        let other = self.line(corner, b)?;
        let pole =
            self.meet_where([other, circle], |reader, crossing| reader.sheet.acuteness(crossing, corner, b).is_gt())?;
        // Archimedes' ruler rests beyond the corner, and makes a third of the angle with the first arm.
        let runs_outward = {
            let last = self.add(Step::Meet { of: [arm, circle], side: 1 }, true)?;
            let is_first_arm = self.sheet.coincide(last, a);
            self.sheet.erase_from(last);
            is_first_arm
        };
        let ruler =
            self.add(Step::Neusis { pole, of: [arm, circle], side: if runs_outward { 0 } else { 2 } }, false)?;
        self.parallel(corner, ruler)
    }

    pub fn angle_bisector(&mut self, a: Id, corner: Id, b: Id) -> Result<Id> {
        self.require_apart(a, corner)?;
        self.require_apart(b, corner)?;
        self.aim = match self.figure_name(&[a, corner, b]) {
            Some(angle) => say!("This leads to the bisector of the angle {angle}.", angle),
            None => say!("This leads to the bisector of the angle there."),
        };
        if self.sheet.side_of([corner, a], b).is_eq() && self.sheet.acuteness(a, corner, b).is_gt() {
            let line = self.line(corner, a)?;
            self.sheet.assume(line, Equality::Passes { curve: line, point: b });
            return Ok(line);
        }
        // The second arm is cut to the length of the first.
        let circle = self.circle(corner, a)?;
        let end = if self.sheet.passes(circle, b) {
            self.sheet.assume(b, Equality::Passes { curve: circle, point: b });
            b
        } else {
            let arm = self.line(corner, b)?;
            self.meet_where([arm, circle], |reader, crossing| reader.sheet.acuteness(crossing, corner, b).is_gt())?
        };
        let arcs = [self.circle(a, end)?, self.circle(end, a)?];
        let is_beyond =
            |reader: &Self, apex| reader.sheet.side_of([a, end], apex) != reader.sheet.side_of([a, end], corner);
        let apex = self.meet_where(arcs, is_beyond)?;
        self.line(corner, apex)
    }
}
