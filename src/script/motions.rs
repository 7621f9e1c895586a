//! `Reflect` and `Dilate`, drawn out as lines and circles.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::reader::Reader;
use crate::error::{Error, Result, quoted};
use crate::figure::{Equality, Id, Step};
use crate::typed::Decimal;
use crate::typeset::{grouped, say};

/// Of a factor's numerator and denominator. Dividing goes as many lengths along the line.
pub const LARGEST_FACTOR: u64 = 1_000_000_000_000;

/// Reads `3`, `-3/2` or `0.25`.
pub fn factor(word: &str) -> Result<BigRational> {
    /// A longer number is far past [`LARGEST_FACTOR`].
    const MOST_DIGITS: usize = 100;
    let number = |text: &str| Decimal::alone(&text.replace('_', ""), MOST_DIGITS);
    let (top, bottom) = word.split_once('/').unwrap_or((word, "1"));
    match (number(top), number(bottom)) {
        (Some(top), Some(bottom)) if bottom.is_positive() => Ok(top / bottom),
        _ => Err(Error::bad_input(say!("{word} is no factor. Give one such as 3, -3/2 or 0.25.", word = quoted(word)))),
    }
}

impl Reader<'_> {
    /// Whether a point stays where it is, because it lies on the mirror or is the centre.
    fn is_fixed(&mut self, point: Id, mirror: Id) -> bool {
        let is_fixed = self.sheet.passes(mirror, point);
        if is_fixed {
            self.sheet.assume(point, Equality::Passes { curve: mirror, point });
        }
        is_fixed
    }

    /// The other point of a line that is as far from `centre` as `point` is.
    fn opposite(&mut self, line: Id, point: Id, centre: Id) -> Result<Id> {
        let circle = self.circle(centre, point)?;
        self.meet_where([line, circle], |reader, crossing| !reader.sheet.coincide(crossing, point))
    }

    /// The mirror is a point or a line.
    pub fn reflect(&mut self, point: Id, mirror: Id) -> Result<Id> {
        if self.is_fixed(point, mirror) {
            return Ok(point);
        }
        self.aim = match self.manuscript.name(point) {
            Some(point) => say!("This leads to the mirror image of {point}.", point),
            None => say!("This leads to the mirror image of the point."),
        };
        if self.sheet.is_point(mirror) {
            let line = self.line(point, mirror)?;
            return self.opposite(line, point, mirror);
        }
        let [p, q] = self.points_on(mirror)?;
        let arcs = [self.circle(p, point)?, self.circle(q, point)?];
        self.meet_where(arcs, |reader, crossing| !reader.sheet.coincide(crossing, point))
    }

    /// So many times as far from `centre` as `point` is, by doubling and adding one.
    fn multiple(&mut self, line: Id, [centre, point]: [Id; 2], times: u64) -> Result<Id> {
        let mut reached = point;
        for bit in (0..times.ilog2()).rev() {
            reached = self.opposite(line, centre, reached)?;
            if times >> bit & 1 == 1 {
                let from = reached;
                let arc = self.add(Step::Circle { centre: from, radius: [centre, point] }, false)?;
                reached =
                    self.meet_where([line, arc], |reader, end| reader.sheet.acuteness(centre, from, end).is_lt())?;
            }
        }
        Ok(reached)
    }

    /// Two isosceles triangles share an angle at the centre. One has sides in the ratio parts : 1, so the other has too.
    fn part(&mut self, line: Id, [centre, point]: [Id; 2], parts: u64) -> Result<Id> {
        let far = self.multiple(line, [centre, point], parts)?;
        let arcs = [self.circle(centre, point)?, self.circle(far, centre)?];
        let apex = self.meet(arcs, 1)?;
        self.opposite(line, centre, apex)
    }

    pub fn dilate(&mut self, point: Id, factor: &BigRational, centre: Id) -> Result<Id> {
        let size = |part: &BigInt| part.abs().to_u64().filter(|&size| size <= LARGEST_FACTOR);
        let (Some(times), Some(parts)) = (size(factor.numer()), size(factor.denom())) else {
            return Err(Error::over_limit(say!(
                "A factor's numerator and denominator may be at most {limit}.",
                limit = grouped(LARGEST_FACTOR)
            )));
        };
        if times == 0 || self.is_fixed(centre, point) {
            return Ok(centre);
        }
        let aim = say!("This leads to {factor} times the length.", factor = factor.abs().to_string());
        self.aim = aim.clone();
        let line = self.line(centre, point)?;
        let mut end = match parts {
            1 => point,
            2 => self.midpoint([centre, point], None)?,
            _ => self.part(line, [centre, point], parts)?,
        };
        self.aim = aim;
        if factor.is_negative() {
            end = self.opposite(line, end, centre)?;
        }
        self.multiple(line, [centre, end], times)
    }
}
