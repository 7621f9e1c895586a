//! `Reflect`, `Dilate` and `Translate`, and the commands that give two lines.

use num_traits::Signed;

use super::objects::{Line, Object};
use super::place::Fraction;
use super::scribe::{Drawn, Scribe};
use super::translator::Translator;
use crate::error::{Error, Result};
use crate::figure::Shape;
use crate::script::Value;
use crate::typeset::say;

enum Motion {
    /// In a point or a line.
    Reflect(Drawn),
    Dilate(Fraction, Drawn),
    Translate([Drawn; 2]),
}

impl Motion {
    fn point(&self, scribe: &mut Scribe, point: &Drawn) -> Result<Drawn> {
        match self {
            Self::Reflect(mirror) => scribe.make("Reflect(@, @)", &[point, mirror]),
            Self::Dilate(factor, centre) => scribe.dilate(point, factor, centre),
            Self::Translate(vector) => scribe.translate(point, vector),
        }
    }

    fn object(&self, scribe: &mut Scribe, object: &Object) -> Result<Option<Object>> {
        Ok(Some(match object {
            Object::Point(point) => Object::Point(self.point(scribe, point)?),
            Object::Line(line) => {
                let [start, end] = scribe.two_points(line)?;
                let [start, end] = [self.point(scribe, &start)?, self.point(scribe, &end)?];
                let command = match line.drawn.value {
                    Value::Line(_, Some(_)) => "Segment",
                    Value::Ray(..) => "Ray",
                    _ => "Line",
                };
                let image = scribe.join(command, &start, &end)?;
                Object::Line(Line { direction: image.direction.filter(|_| command != "Line"), ..image })
            }
            Object::Circle(circle) if circle.arc.is_none() => {
                let [from, mut to] = circle.radius.clone();
                if let Self::Dilate(factor, _) = self {
                    to = scribe.dilate(&to, &factor.abs(), &from)?;
                }
                let centre = self.point(scribe, &circle.centre)?;
                Object::Circle(scribe.circle(&centre, [from, to])?)
            }
            _ => return Ok(None),
        }))
    }
}

impl Translator<'_> {
    pub fn motion(&mut self, name: &str, inputs: &[Object]) -> Result<Option<Object>> {
        use Object::{Number, Point, Vector};
        let motion = match (name, inputs) {
            ("Reflect", [_, Point(mirror) | Object::Line(Line { drawn: mirror, .. })]) => {
                Motion::Reflect(mirror.clone())
            }
            ("Dilate", [_, Number(factor), Point(centre)]) => Motion::Dilate(factor.clone(), centre.clone()),
            ("Dilate", [_, Number(factor)]) => Motion::Dilate(factor.clone(), self.origin()?),
            ("Translate", [_, Vector(vector)]) => Motion::Translate(vector.clone()),
            _ => return Ok(None),
        };
        motion.object(&mut self.scribe, &inputs[0])
    }

    /// The tangents from a point, or the bisectors of two lines. Only a file can say which of the two is which.
    pub fn pair_of_lines(&mut self, name: &str, inputs: &[Object], labels: &[String]) -> Result<Option<Object>> {
        let scribe = &mut self.scribe;
        let pair = match (name, inputs) {
            ("Tangent", [Object::Point(point), Object::Circle(circle)]) => {
                if scribe.sheet().passes(circle.drawn.id(), point.id()) {
                    let radius = scribe.join("Line", &circle.centre, point)?;
                    return Ok(Some(Object::Line(Line { direction: None, ..scribe.perpendicular(point, &radius)? })));
                }
                let middle = scribe.make("Midpoint(@, @)", &[point, &circle.centre])?;
                let thales = scribe.circle(&middle, [middle.clone(), point.clone()])?;
                let contacts = scribe.crossings(&thales.drawn, &circle.drawn)?;
                contacts.iter().map(|contact| scribe.join("Line", point, contact)).collect::<Result<Vec<_>>>()?
            }
            ("AngleBisector", [Object::Line(first), Object::Line(second)]) => {
                let corner = scribe.make("Intersect(@, @)", &[&first.drawn, &second.drawn])?;
                let circle = scribe.plain_circle(&corner)?;
                let a = scribe.crossings(&first.drawn, &circle.drawn)?.remove(0);
                let ends = scribe.crossings(&second.drawn, &circle.drawn)?;
                ends.iter().map(|b| self.bisector([&a, &corner, b])).collect::<Result<Vec<_>>>()?
            }
            _ => return Ok(None),
        };
        let chosen = |label: &String| {
            let stored = self.frame.direction_to_ours(self.program.stored.get(label)?.direction?);
            let slant = |line: &&Line| match self.scribe.sheet().shape(line.drawn.id()) {
                Shape::Line(shape) => shape.direction.rough().cross(stored).abs(),
                _ => f64::INFINITY,
            };
            pair.iter().min_by(|a, b| slant(a).total_cmp(&slant(b))).cloned().map(Object::Line)
        };
        let outputs: Vec<Option<Object>> = labels.iter().map(chosen).collect();
        if outputs.iter().all(Option::is_none) {
            return Err(Error::bad_input(say!(
                "{name} gives two lines here, and only a saved file tells them apart. Open the .ggb file instead.",
                name
            )));
        }
        Ok(Some(Object::Outputs(outputs.into_iter().map(|output| output.unwrap_or(Object::Undefined)).collect())))
    }
}
