//! `Polygon` and `Side`, with which an author states what she has constructed.

use super::reader::{Reader, Value};
use super::syntax::Term;
use crate::error::{Error, Result};
use crate::figure::Id;
use crate::typeset::say;
use crate::verdict::Claim;

impl Reader<'_> {
    pub fn claim(&mut self, command: &str, terms: &[Term]) -> Result<()> {
        if self.manuscript.goal.claim.is_some() {
            return Err(Error::bad_input(say!("The polygon is stated already. Keep one Polygon or Side.")));
        }
        let inputs: Vec<Value> = terms.iter().map(|term| self.evaluate(term, None)).collect::<Result<_>>()?;
        let claim = if command.eq_ignore_ascii_case("Polygon") { self.polygon(&inputs)? } else { self.side(&inputs)? };
        self.manuscript.goal.claim = Some(claim);
        Ok(())
    }

    fn polygon(&self, inputs: &[Value]) -> Result<Claim> {
        let corners: Option<Vec<Id>> =
            inputs.iter().map(|input| if let Value::Point(id) = *input { Some(id) } else { None }).collect();
        let corners = corners.filter(|corners| corners.len() >= 3);
        let corners =
            corners.ok_or_else(|| Error::bad_input(say!("Polygon takes three or more points, in order round it.")))?;
        for (i, &corner) in corners.iter().enumerate() {
            self.require_apart(corner, corners[(i + 1) % corners.len()])?;
        }
        Ok(Claim::Polygon(corners))
    }

    fn side(&self, inputs: &[Value]) -> Result<Claim> {
        use Value::{Circle, Length, Line, Point};
        let (length, circle) = match inputs {
            [length @ .., Circle(circle)] => (length, *circle),
            length => (length, Id::UNIT_CIRCLE),
        };
        let ends = match *length {
            [Point(a), Point(b)] => [a, b],
            [Length(ends) | Line(_, Some(ends))] => ends,
            _ => {
                return Err(Error::bad_input(say!(
                    "Side takes two points, and then perhaps the circle that the polygon is in."
                )));
            }
        };
        self.require_apart(ends[0], ends[1])?;
        Ok(Claim::Side { ends, circle })
    }

    /// A polygon gives n, and must agree with an n that is given.
    pub fn count_corners(&mut self) -> Result<()> {
        let Some(Claim::Polygon(corners)) = &self.manuscript.goal.claim else { return Ok(()) };
        let count = corners.len() as u64;
        match self.manuscript.goal.n {
            0 => self.manuscript.goal.n = count,
            n if n != count => {
                return Err(Error::bad_input(say!(
                    "This polygon has {count} vertex, but n is {n}."
                        | "This polygon has {count} vertices, but n is {n}.",
                    count,
                    n
                )));
            }
            _ => {}
        }
        Ok(())
    }
}
