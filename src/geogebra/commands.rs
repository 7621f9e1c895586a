//! What each of GeoGebra's commands draws. A line's direction is the one that GeoGebra's source gives it, since that
//! decides the order of its crossings.

use num_traits::{One, Signed, ToPrimitive, Zero};

use super::constants::Constant;
use super::expression::{self, Expression};
use super::names;
use super::objects::{Circle, Line, Object};
use super::place::{Fraction, Place, whole_number};
use super::scribe::Drawn;
use super::translator::Translator;
use crate::error::{Error, Result, quoted};
use crate::figure::Id;
use crate::typeset::say;

fn refusal(name: &str) -> Error {
    let is_function = name.starts_with(char::is_lowercase);
    Error::bad_input(match name {
        "Rotate" => say!("Rotate turns by a measured angle, which compass and straightedge cannot do."),
        _ if is_function => return expression::formula(),
        _ => say!(
            "The command {name} is not among those that can be drawn with compass and straightedge here.",
            name = quoted(name)
        ),
    })
}

/// The place of an item, from a number that counts from 1.
pub fn index(number: &Fraction) -> Option<usize> {
    number.to_integer().to_usize().filter(|_| number.is_integer())?.checked_sub(1)
}

impl Translator<'_> {
    pub fn call(&mut self, name: &str, terms: &[Expression], labels: &[String]) -> Result<Object> {
        if name == "Rotate" || !names::is_known(name) {
            return Err(refusal(name));
        } else if name == "Polygon"
            && terms.iter().any(|term| matches!(self.constants.of(term), Some(Constant::Number(_))))
        {
            return Err(Error::bad_input(say!(
                "The regular-polygon tool places the vertices by formula, and not with compass and straightedge."
            )));
        }
        // GeoGebra with a 3D view names the plane as well.
        let terms = match terms {
            [others @ .., Expression::Name(plane)] if plane == "xOyPlane" => others,
            _ => terms,
        };
        let inputs: Vec<Object> = terms.iter().map(|term| self.evaluate(term)).collect::<Result<_>>()?;
        let object = match name {
            "Intersect" => self.intersect(terms, &inputs, labels)?,
            "Reflect" | "Dilate" | "Translate" => self.motion(name, &inputs)?,
            "Tangent" | "AngleBisector" if inputs.len() == 2 => self.pair_of_lines(name, &inputs, labels)?,
            "Point" => self.point(&inputs, labels)?.map(Object::Point),
            "Line" | "Segment" | "Ray" | "PerpendicularLine" | "PerpendicularBisector" | "AngleBisector" => {
                self.line(name, &inputs)?.map(Object::Line)
            }
            "Circle" | "Semicircle" | "CircularArc" | "CircumcircularArc" => {
                self.circle(name, &inputs)?.map(Object::Circle)
            }
            _ => self.other(name, &inputs)?,
        };
        object.ok_or_else(|| Error::bad_input(say!("{name} cannot be read with these inputs.", name)))
    }

    fn line(&mut self, name: &str, inputs: &[Object]) -> Result<Option<Line>> {
        use Object::{Bearing, Point, Vector};
        let scribe = &mut self.scribe;
        Ok(Some(match (name, inputs) {
            ("Line" | "Segment" | "Ray", [Point(start), Point(end)]) => scribe.join(name, start, end)?,
            ("Line", [Point(point), Object::Line(line)]) => scribe.parallel(point, line)?,
            ("PerpendicularLine", [Point(point), Object::Line(line)]) => scribe.perpendicular(point, line)?,
            ("Line" | "PerpendicularLine", [point @ Point(_), Vector([from, to])]) => {
                let line = scribe.join("Line", from, to)?;
                return self.line(name, &[point.clone(), Object::Line(line)]);
            }
            ("Ray", [Point(start), Vector(vector)]) => {
                let end = scribe.translate(start, vector)?;
                scribe.join(name, start, &end)?
            }
            ("Line" | "Ray", [point @ Point(_), Bearing(direction)]) => {
                if !self.frame.turn_to(*direction) {
                    return Err(Error::bad_input(say!(
                        "Its direction is a measured angle. Only the line that the figure starts from may have one."
                    )));
                }
                let givens = Vector([scribe.centre.clone(), scribe.first.clone()]);
                return self.line(name, &[point.clone(), givens]);
            }
            ("PerpendicularBisector", [Object::Line(line)]) => {
                let Some(ends) = line.as_segment() else { return Ok(None) };
                return self.line(name, &ends.map(Point));
            }
            ("PerpendicularBisector", [Point(a), Point(b)]) => Line {
                drawn: scribe.make("PerpendicularBisector(@, @)", &[a, b])?,
                start: scribe.make("Midpoint(@, @)", &[a, b])?,
                end: None,
                direction: Some(scribe.way(a, b).turn_90()),
            },
            ("AngleBisector", [Point(a), Point(corner), Point(b)]) => self.bisector([a, corner, b])?,
            _ => return Ok(None),
        }))
    }

    /// It runs into the smaller angle.
    pub fn bisector(&mut self, [a, corner, b]: [&Drawn; 3]) -> Result<Line> {
        let scribe = &mut self.scribe;
        let drawn = scribe.make("AngleBisector(@, @, @)", &[a, corner, b])?;
        let [first, second] = [a, b].map(|end| scribe.way(corner, end).normalize());
        let direction = match scribe.sheet().side_of([corner.id(), a.id()], b.id()) {
            _ if scribe.sheet().acuteness(a.id(), corner.id(), b.id()).is_gt() => first + second,
            side if side.is_ge() => (first - second).turn_90(),
            _ => (second - first).turn_90(),
        };
        Ok(Line { drawn, start: corner.clone(), end: None, direction: Some(direction) })
    }

    /// Two points that are as far apart as a number or a segment says.
    pub fn radius(&mut self, size: &Object) -> Result<Option<[Drawn; 2]>> {
        if let Object::Number(length) = size {
            return self.frame.length(&mut self.scribe, length, self.program.is_file).map(Some);
        }
        let Some((times, [from, to])) = size.as_length().filter(|length| length.0.is_positive()) else {
            return Ok(None);
        };
        let end = self.scribe.dilate(&to, &times, &from)?;
        Ok(Some([from, end]))
    }

    fn circle(&mut self, name: &str, inputs: &[Object]) -> Result<Option<Circle>> {
        use Object::Point;
        let (centre, rim, arc) = match (name, inputs) {
            ("Circle", [Point(centre), Point(rim)]) => (centre.clone(), rim, None),
            ("Circle", [Point(centre), size]) => {
                return self.radius(size)?.map(|radius| self.scribe.circle(centre, radius)).transpose();
            }
            ("Semicircle", [Point(a), Point(b)]) => (self.scribe.make("Midpoint(@, @)", &[a, b])?, a, Some([b, a])),
            ("CircularArc", [Point(centre), Point(from), Point(to)]) => (centre.clone(), from, Some([from, to])),
            ("Circle" | "CircumcircularArc", [Point(a), Point(b), Point(c)]) => {
                let side = self.scribe.sheet().side_of([a.id(), b.id()], c.id());
                if side.is_eq() {
                    return Err(Error::bad_input(say!(
                        "The three points lie on a line, so no circle passes through them."
                    )));
                }
                let template = "Intersect(PerpendicularBisector(@, @), PerpendicularBisector(@, @))";
                let ends = if side.is_gt() { [a, c] } else { [c, a] };
                (self.scribe.make(template, &[a, b, b, c])?, a, (name != "Circle").then_some(ends))
            }
            _ => return Ok(None),
        };
        let circle = self.scribe.circle(&centre, [centre.clone(), rim.clone()])?;
        Ok(Some(Circle { arc: arc.map(|ends| ends.map(Drawn::clone)), ..circle }))
    }

    fn other(&mut self, name: &str, inputs: &[Object]) -> Result<Option<Object>> {
        use Object::{Length, List, Number, Point, Polygon, Vector};
        let segment = if let [Object::Line(line), ..] = inputs { line.as_segment() } else { None };
        Ok(Some(match (name, inputs, segment) {
            ("Midpoint", [Point(a), Point(b)], _) => Point(self.scribe.make("Midpoint(@, @)", &[a, b])?),
            ("Midpoint", [_], Some(ends)) => return self.other(name, &ends.map(Point)),
            ("Midpoint" | "Center", [Object::Circle(circle)], _) => Point(circle.centre.clone()),
            ("Radius", [Object::Circle(circle)], _) => Length(Fraction::one(), circle.radius.clone()),
            ("Distance", [Point(a), Point(b)], _) => Length(Fraction::one(), [a.clone(), b.clone()]),
            ("Length", [_], Some(ends)) => Length(Fraction::one(), ends),
            ("Distance", [Point(point), Object::Line(line)], _)
            | ("ClosestPoint", [Object::Line(line), Point(point)], _) => {
                let upright = self.scribe.perpendicular(point, line)?;
                let foot = self.scribe.make("Intersect(@, @)", &[&line.drawn, &upright.drawn])?;
                match name {
                    _ if !self.scribe.holds(&Object::Line(line.clone()), &foot) => return Ok(None),
                    "Distance" => Length(Fraction::one(), [point.clone(), foot]),
                    _ => Point(foot),
                }
            }
            ("Vector", [Point(from), Point(to)], _) => Vector([from.clone(), to.clone()]),
            ("Vector", [Point(to)], _) => Vector([self.origin()?, to.clone()]),
            ("Vector", [Vector(ends)], _) => Vector(ends.clone()),
            ("Polygon", [List(corners)], _) => return self.other(name, corners),
            ("Polygon", _, _) => return Ok(inputs.iter().map(Object::as_point).collect::<Option<_>>().map(Polygon)),
            ("Vertex", [_, Number(number)], Some(ends)) => {
                return Ok(index(number).and_then(|k| ends.get(k)).cloned().map(Point));
            }
            ("Vertex", [Polygon(corners), Number(number)], _) => {
                return Ok(index(number).and_then(|k| corners.get(k)).cloned().map(Point));
            }
            ("Element", [List(items), Number(number)], _) => {
                return Ok(index(number).and_then(|k| items.get(k)).cloned());
            }
            _ => return Ok(None),
        }))
    }

    pub fn origin(&mut self) -> Result<Drawn> {
        self.frame.point(&mut self.scribe, &Place::default(), false)
    }

    /// A multiple of a length, a point moved by a vector, or the mean of two points.
    pub fn operate(&mut self, sign: char, parts: &[Expression]) -> Result<Object> {
        use Object::{Length, Number, Point, Vector};
        if let ('/', [Expression::Operation('+', ends), Expression::Number(two)]) = (sign, parts)
            && *two == whole_number(2)
        {
            return self.call("Midpoint", ends, &[]).map_err(|_| expression::formula());
        }
        let [first, second] = [self.evaluate(&parts[0])?, self.evaluate(&parts[1])?];
        let scaled = |size: &Object, factor: Fraction| {
            let (times, ends) = size.as_length()?;
            Some(times * factor)
                .filter(|times| times.numer().bits() + times.denom().bits() < 256)
                .map(|times| Length(times, ends))
        };
        let object = match (sign, &first, &second) {
            ('*', Number(factor), size) | ('*', size, Number(factor)) => scaled(size, factor.clone()),
            ('/', size, Number(divisor)) if !divisor.is_zero() => scaled(size, divisor.recip()),
            ('+', Point(point), Vector(vector)) => Some(Point(self.scribe.translate(point, vector)?)),
            _ => None,
        };
        object.ok_or_else(expression::formula)
    }

    fn point(&mut self, inputs: &[Object], labels: &[String]) -> Result<Option<Drawn>> {
        // A new point on a path starts as near to the origin as it can.
        let place = self.stored(labels.first()).cloned().unwrap_or_default();
        Ok(Some(match inputs {
            [Object::Point(point), Object::Vector(vector)] => self.scribe.translate(point, vector)?,
            [Object::Line(line), Object::Number(part)] if !part.is_negative() && *part <= Fraction::one() => {
                let Some([from, to]) = line.as_segment() else { return Ok(None) };
                self.scribe.dilate(&to, part, &from)?
            }
            [Object::Line(line)] => self.point_on_line(line, &place)?,
            [Object::Circle(circle)] => self.point_on_circle(circle, &place)?,
            _ => return Ok(None),
        }))
    }

    fn point_on_line(&mut self, line: &Line, place: &Place) -> Result<Drawn> {
        let [from, to] = self.scribe.two_points(line)?;
        let way = self.scribe.way(&from, &to);
        let mut along = (self.frame.to_ours(place) - self.scribe.at(&from)).dot(way) / way.length_squared();
        if line.as_segment().is_some() {
            along = along.clamp(0.0, 0.99);
        } else if let crate::script::Value::Ray(..) = line.drawn.value {
            along = along.max(0.0);
        }
        let along = self.frame.stand_in(along);
        self.scribe.dilate(&to, &along, &from)
    }

    /// The first such point can lie on our axis. Any other is marked off from the nearer end of a diameter.
    fn point_on_circle(&mut self, circle: &Circle, place: &Place) -> Result<Drawn> {
        let centre = &circle.centre;
        let is_about_ours = centre.id() == Id::CENTRE;
        let is_on_axis = is_about_ours && self.frame.turn_to(self.frame.seen_from_centre(place).rough());
        if is_on_axis && circle.drawn.id() == Id::UNIT_CIRCLE {
            return Ok(self.scribe.first.clone());
        }
        let scribe = &mut self.scribe;
        let other =
            if scribe.sheet().coincide(centre.id(), Id::CENTRE) { &scribe.first } else { &scribe.centre }.clone();
        let diameter = scribe.join("Line", centre, &other)?;
        if is_on_axis {
            return scribe.make("Intersect(@, @, right)", &[&diameter.drawn, &circle.drawn]);
        }
        let target = self.frame.to_ours(place);
        let end = scribe.nearest_crossing(&diameter.drawn, &circle.drawn, target)?;
        let chord = (scribe.way(centre, &end).normalize() - (target - scribe.at(centre)).normalize()).length();
        let mark = scribe.dilate(&end, &self.frame.stand_in(chord.max(0.0)), centre)?;
        let arc = scribe.circle(&end, [centre.clone(), mark])?;
        scribe.nearest_crossing(&circle.drawn, &arc.drawn, target)
    }
}
