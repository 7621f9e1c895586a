//! One step carried out in ball arithmetic.

use std::cmp::Ordering;

use super::archimedes::TrisectingCubic;
use super::{Fault, Object, Precision, Step, cross, dot, left, ruler};
use crate::number::{Ball, Complex};

type Outcome<T> = Result<T, Fault>;

impl Precision {
    /// Whether a curve passes through a point.
    pub fn passes(&self, curve: &Object, point: &Complex) -> bool {
        match curve {
            Object::Point(own) => self.is_zero(&(point - own)),
            Object::Line(start, direction) => self.sign(&cross(direction, &(point - start))).is_eq(),
            Object::Circle(centre, square) => {
                let spoke = point - centre;
                self.sign(&(&dot(&spoke, &spoke) - square)).is_eq()
            }
        }
    }

    pub fn coincide(&self, a: &Object, b: &Object) -> bool {
        match (a, b) {
            (Object::Point(_), Object::Point(point)) => self.passes(a, point),
            (Object::Line(_, d), Object::Line(start, e)) => self.sign(&cross(d, e)).is_eq() && self.passes(a, start),
            (Object::Circle(p, first), Object::Circle(q, second)) => {
                self.is_zero(&(p - q)) && self.sign(&(first - second)).is_eq()
            }
            _ => false,
        }
    }

    fn inverse(&self, value: &Ball, fault: Fault) -> Outcome<Ball> {
        self.sign(value);
        value.inverse().ok_or(fault)
    }

    fn span(&self, p: &Complex, q: &Complex, fault: Fault) -> Outcome<Complex> {
        Some(q - p).filter(|span| !self.is_zero(span)).ok_or(fault)
    }

    /// With no side, it is the point of contact of two curves that are known to touch.
    fn crossing(
        &self,
        [start, direction]: [&Complex; 2],
        centre: &Complex,
        square: &Ball,
        side: Option<u8>,
    ) -> Outcome<Complex> {
        let offset = start - centre;
        let (a, b) = (dot(direction, direction), dot(direction, &offset));
        let discriminant = &(&b * &b) - &(&a * &(&dot(&offset, &offset) - square));
        let Some(side) = side else {
            return Ok(start + &direction.scaled_by(&(&-&b * &self.inverse(&a, Fault::Touch)?)));
        };
        match (self.sign(&discriminant), discriminant.sqrt()) {
            (Ordering::Greater, Some(root)) => {
                let along = &(&if side == 0 { -&root } else { root } - &b) * &self.inverse(&a, Fault::Touch)?;
                Ok(start + &direction.scaled_by(&along))
            }
            (Ordering::Less, _) => Err(Fault::Miss),
            _ => Err(Fault::Touch),
        }
    }

    /// The mark of Archimedes' ruler on a line through the circle's centre. `archimedes.rs` derives its equation.
    fn mark(&self, pole: &Complex, direction: &Complex, centre: &Complex, square: &Ball, side: u8) -> Outcome<Complex> {
        let fault = Fault::PoleOnLine;
        let spoke = pole - centre;
        self.inverse(&cross(direction, &spoke), fault)?;
        let stretch = (square * &self.inverse(&dot(direction, direction), fault)?).sqrt().ok_or(fault)?;
        let radius = direction.scaled_by(&stretch);
        let foot = &dot(&spoke, &radius) * &square.inverse().ok_or(fault)?;
        let cubic = TrisectingCubic { foot, bits: self.bits };
        let root = cubic.root(side).ok_or(fault)?;
        let Some(root) = cubic.confirmed(root, side) else {
            self.is_blurred.set(true);
            return Err(fault);
        };
        Ok(centre + &radius.scaled_by(&root))
    }

    /// `objects` are those of the earlier steps. `touches` says that the two curves of a meet are proved to touch.
    pub fn perform(&self, step: Step, objects: &[Object], touches: bool) -> Outcome<Object> {
        use Object::{Circle, Line, Point};
        let inputs: Option<Vec<&Object>> = step.inputs().map(|id| objects.get(id.index())).collect();

        Ok(match (step, &inputs.ok_or(Fault::LaterInput)?[..]) {
            (Step::Given, _) => return Err(Fault::LateGiven),
            (Step::Line { .. }, [Point(p), Point(q)]) => Line(p.clone(), self.span(p, q, Fault::SamePoints)?),
            (Step::Circle { .. }, [Point(centre), Point(p), Point(q)]) => {
                Circle(centre.clone(), self.span(p, q, Fault::ZeroRadius).map(|d| dot(&d, &d))?)
            }
            (Step::Meet { .. }, [Point(_), _] | [_, Point(_)]) => return Err(Fault::MeetOfPoint),
            (Step::Meet { .. }, [a, b]) if self.coincide(a, b) => return Err(Fault::Coincide),
            (Step::Meet { .. }, [Line(p, d), Line(q, e)]) => {
                Point(p + &d.scaled_by(&(&cross(&(q - p), e) * &self.inverse(&cross(d, e), Fault::Parallel)?)))
            }
            (Step::Meet { side: 2.., .. }, _) => return Err(Fault::MeetSide),
            (Step::Meet { side, .. }, [Line(p, d), Circle(centre, square)] | [Circle(centre, square), Line(p, d)]) => {
                Point(self.crossing([p, d], centre, square, (!touches).then_some(side))?)
            }
            (Step::Meet { side, .. }, [Circle(p, first), Circle(q, second)]) => {
                let d = self.span(p, q, Fault::Concentric)?;
                let along =
                    &(&(first - second) + &dot(&d, &d)) * &self.inverse(&dot(&d, &d).scaled(1), Fault::Concentric)?;
                Point(self.crossing([&(p + &d.scaled_by(&along)), &left(&d)], p, first, (!touches).then_some(side))?)
            }
            (Step::Neusis { side: 3.., .. }, _) => return Err(Fault::NeusisSide),
            (Step::Neusis { side, .. }, [Point(pole), line @ Line(_, d), circle @ Circle(centre, square)]) => {
                if !self.passes(line, centre) {
                    return Err(Fault::CentreOffLine);
                } else if !self.passes(circle, pole) {
                    return Err(Fault::PoleOffCircle);
                }
                let mark = self.mark(pole, d, centre, square, side)?;
                let direction = self.span(&mark, pole, Fault::MarkOnPole)?;
                Line(mark, direction)
            }
            (Step::Neusis { .. }, _) => return Err(Fault::NeusisInputs),
            (Step::GeneralNeusis { side, .. }, [Point(pole), first, second, Point(p), Point(q)]) => {
                let span = self.span(p, q, Fault::SameMarks)?;
                let gap = dot(&span, &span).sqrt().ok_or(Fault::SameMarks)?;
                let all = ruler::directions(self, pole, [first, second], &gap)?;
                let direction = all.get(usize::from(side)).ok_or(Fault::TooFewPositions(all.len() as u8))?;
                // Its start and the pole then tell its direction.
                Line(pole + direction, direction.clone())
            }
            (Step::GeneralNeusis { .. }, _) => return Err(Fault::RulerInputs),
            _ => return Err(Fault::CurveOfCurves),
        })
    }
}
