//! GeoGebra's objects, as what the script has drawn for them.

use kurbo::Vec2;
use num_traits::One;

use super::place::Fraction;
use super::scribe::{Drawn, Scribe};
use crate::error::Result;
use crate::figure::Id;
use crate::script::Value;

/// A whole line, a segment or a ray.
#[derive(Clone, Debug)]
pub struct Line {
    pub drawn: Drawn,
    /// One of its points, and a second if it was made from two.
    pub start: Drawn,
    pub end: Option<Drawn>,
    /// The way that GeoGebra has it run, in our figure, if that is known.
    pub direction: Option<Vec2>,
}

impl Line {
    pub fn as_segment(&self) -> Option<[Drawn; 2]> {
        let end = self.end.clone().filter(|_| matches!(self.drawn.value, Value::Line(_, Some(_))))?;
        Some([self.start.clone(), end])
    }
}

#[derive(Clone, Debug)]
pub struct Circle {
    pub drawn: Drawn,
    pub centre: Drawn,
    pub radius: [Drawn; 2],
    /// For an arc: a point in the direction of each end, anticlockwise.
    pub arc: Option<[Drawn; 2]>,
}

#[derive(Clone, Debug)]
pub enum Object {
    Number(Fraction),
    /// A direction in GeoGebra's plane.
    Bearing(Vec2),
    Point(Drawn),
    Line(Line),
    Circle(Circle),
    /// So many times the distance between two points.
    Length(Fraction, [Drawn; 2]),
    Vector([Drawn; 2]),
    Polygon(Vec<Drawn>),
    List(Vec<Object>),
    /// Those of a command that has several.
    Outputs(Vec<Object>),
    Undefined,
}

impl Object {
    pub fn drawn(&self) -> Option<&Drawn> {
        match self {
            Self::Point(drawn) | Self::Line(Line { drawn, .. }) | Self::Circle(Circle { drawn, .. }) => Some(drawn),
            _ => None,
        }
    }

    pub fn drawn_mut(&mut self) -> Option<&mut Drawn> {
        match self {
            Self::Point(drawn) | Self::Line(Line { drawn, .. }) | Self::Circle(Circle { drawn, .. }) => Some(drawn),
            _ => None,
        }
    }

    pub fn as_point(&self) -> Option<Drawn> {
        if let Self::Point(point) = self { Some(point.clone()) } else { None }
    }

    /// A segment stands for its length.
    pub fn as_length(&self) -> Option<(Fraction, [Drawn; 2])> {
        match self {
            Self::Length(times, ends) => Some((times.clone(), ends.clone())),
            Self::Line(line) => Some((Fraction::one(), line.as_segment()?)),
            _ => None,
        }
    }
}

impl Scribe<'_> {
    /// `command` is `Line`, `Segment` or `Ray`.
    pub fn join(&mut self, command: &str, start: &Drawn, end: &Drawn) -> Result<Line> {
        let drawn = self.make(&format!("{command}(@, @)"), &[start, end])?;
        Ok(Line { drawn, start: start.clone(), end: Some(end.clone()), direction: Some(self.way(start, end)) })
    }

    pub fn perpendicular(&mut self, point: &Drawn, line: &Line) -> Result<Line> {
        let drawn = self.make("PerpendicularLine(@, @)", &[point, &line.drawn])?;
        Ok(Line { drawn, start: point.clone(), end: None, direction: line.direction.map(Vec2::turn_90) })
    }

    pub fn parallel(&mut self, point: &Drawn, line: &Line) -> Result<Line> {
        if point.id() == line.start.id() && matches!(line.drawn.value, Value::Line(_, None)) {
            return Ok(line.clone());
        }
        let drawn = self.make("Line(@, @)", &[point, &line.drawn])?;
        Ok(Line { drawn, start: point.clone(), end: None, direction: line.direction })
    }

    pub fn circle(&mut self, centre: &Drawn, radius: [Drawn; 2]) -> Result<Circle> {
        let [from, to] = &radius;
        let rim = [[from, to], [to, from]].into_iter().find(|ends| ends[0].id() == centre.id()).map(|ends| ends[1]);
        let drawn = match rim {
            Some(rim) if centre.id() == Id::CENTRE && rim.id() == Id::FIRST_VERTEX => self.make("unit", &[])?,
            Some(rim) => self.make("Circle(@, @)", &[centre, rim])?,
            None => self.make("Circle(@, Segment(@, @))", &[centre, from, to])?,
        };
        Ok(Circle { drawn, centre: centre.clone(), radius, arc: None })
    }

    /// A circle as large as the given one.
    pub fn plain_circle(&mut self, centre: &Drawn) -> Result<Circle> {
        self.circle(centre, [self.centre.clone(), self.first.clone()])
    }

    /// In the line's direction, if that is known.
    pub fn two_points(&mut self, line: &Line) -> Result<[Drawn; 2]> {
        if let Some(end) = &line.end {
            return Ok([line.start.clone(), end.clone()]);
        }
        let ahead = self.at(&line.start) + line.direction.unwrap_or_default().normalize();
        let circle = self.plain_circle(&line.start)?;
        Ok([line.start.clone(), self.nearest_crossing(&line.drawn, &circle.drawn, ahead)?])
    }

    /// Whether a point of a curve's whole line or circle lies on the part that the curve is.
    pub fn holds(&self, curve: &Object, point: &Drawn) -> bool {
        match curve {
            Object::Line(line) => self.scratch.holds(line.drawn.value, point.value),
            Object::Circle(Circle { centre, arc: Some([from, to]), .. }) => {
                let side = |end: &Drawn, of: &Drawn| self.sheet().side_of([centre.id(), end.id()], of.id());
                let (is_after, is_before) = (side(from, point).is_ge(), side(to, point).is_le());
                if side(from, to).is_ge() { is_after && is_before } else { is_after || is_before }
            }
            _ => true,
        }
    }
}
