//! A sheet of paper on which steps are carried out one by one, in ball arithmetic. It serves for whatever our own
//! compilers did not write, and for those of their steps that need more digits than floats give.

use std::cmp::Ordering;

use super::exact::{Judge, Object, cross, dot};
use super::{Circle, Fault, Id, Line, Shape, Step, Vector};
use crate::error::{Error, Result};
use crate::number::{Ball, Complex};
use crate::typeset::say;

const PRECISIONS: [u32; 3] = [512, 2048, 8192];
/// Powers of two. The camera works in two floats, and cannot show what is further away or smaller.
const FURTHEST: i64 = 50;
const SMALLEST: i64 = -96;

#[derive(Clone, Debug)]
pub struct Sheet {
    steps: Vec<Step>,
    objects: Vec<Object>,
    /// The same, rounded for drawing.
    shapes: Vec<Shape>,
    pub(super) judge: Judge,
}

pub(super) fn rounded(point: &Complex) -> Vector {
    Vector { x: (&point.re).into(), y: (&point.im).into() }
}

fn shape_of(object: &Object) -> Shape {
    match object {
        Object::Point(at) => Shape::Point(rounded(at)),
        Object::Line(start, direction) => Shape::Line(Line {
            start: rounded(start),
            direction: rounded(direction).direction().unwrap_or(Vector::UNIT),
        }),
        Object::Circle(centre, square) => {
            Shape::Circle(Circle { centre: rounded(centre), radius: square.sqrt().as_ref().unwrap_or(square).into() })
        }
    }
}

/// False only for shapes that differ by far more than rounding. It spares most comparisons, and decides none.
fn may_coincide(a: Shape, b: Shape) -> bool {
    let is_small = |gap: f64, size: f64| gap.abs() < 1e-6 * (1.0 + size);
    let are_near = |p: Vector, q: Vector| is_small(p.seen_from(&q).length(), p.rough().length());
    match (a, b) {
        (Shape::Point(p), Shape::Point(q)) => are_near(p, q),
        (Shape::Line(a), Shape::Line(b)) => is_small(a.direction.rough().cross(b.direction.rough()), 0.0),
        (Shape::Circle(a), Shape::Circle(b)) => are_near(a.centre, b.centre),
        _ => false,
    }
}

impl Sheet {
    /// It holds the givens.
    fn new(bits: u32) -> Self {
        let at = |x: i32| Complex::real(Ball::integer(x, bits));
        let objects = vec![Object::Point(at(0)), Object::Point(at(1)), Object::Circle(at(0), at(1).re)];
        let (steps, shapes) = (vec![Step::Given; objects.len()], objects.iter().map(shape_of).collect());
        Self { steps, objects, shapes, judge: Judge { bits, is_blurred: false.into() } }
    }

    /// Does some work on a fresh sheet, and again with more bits for as long as any of its answers was in doubt.
    pub fn with_enough_digits<T>(mut work: impl FnMut(&mut Self) -> T) -> Result<(Self, T)> {
        for bits in PRECISIONS {
            let mut sheet = Self::new(bits);
            let outcome = work(&mut sheet);
            if !sheet.is_blurred() {
                return Ok((sheet, outcome));
            }
        }
        Err(Error::over_limit(say!(
            "The construction loses so many digits on the way that 2400 are too few to check it."
        )))
    }

    /// The same steps with more bits, if there are more to be had.
    #[cfg(feature = "web")]
    pub fn sharpened(&self) -> Option<Self> {
        let mut sheet = Self::new(PRECISIONS.into_iter().find(|&bits| bits > self.judge.bits)?);
        sheet.add_all(&self.steps).ok().map(|()| sheet)
    }

    pub fn is_blurred(&self) -> bool {
        self.judge.is_blurred.get()
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Id> + use<> {
        (0..self.steps.len() as u32).map(Id)
    }

    pub fn step(&self, id: Id) -> Step {
        self.steps[id.index()]
    }

    pub fn shape(&self, id: Id) -> Shape {
        self.shapes[id.index()]
    }

    pub fn is_point(&self, id: Id) -> bool {
        matches!(self.shape(id), Shape::Point(_))
    }

    pub fn is_line(&self, id: Id) -> bool {
        matches!(self.shape(id), Shape::Line(_))
    }

    /// The position of a point, the start of a line, or the centre of a circle.
    pub fn place(&self, id: Id) -> Vector {
        let (Shape::Point(at) | Shape::Line(Line { start: at, .. }) | Shape::Circle(Circle { centre: at, .. })) =
            self.shape(id);
        at
    }

    /// The same, as a ball.
    pub(super) fn at(&self, id: Id) -> &Complex {
        let (Object::Point(at) | Object::Line(at, _) | Object::Circle(at, _)) = &self.objects[id.index()];
        at
    }

    /// A step that fails leaves the sheet as it was.
    pub fn add(&mut self, step: Step) -> std::result::Result<Id, Fault> {
        let object = self.judge.perform(step, &self.objects)?;
        let (top, size) = match &object {
            Object::Point(at) => (at.top(), 0),
            Object::Line(start, direction) => (start.top(), direction.top()),
            Object::Circle(centre, square) => (centre.top(), square.top() / 2),
        };
        if top.max(size) > FURTHEST {
            return Err(Fault::TooFar);
        } else if size < SMALLEST {
            return Err(Fault::TooSmall);
        }
        self.shapes.push(shape_of(&object));
        self.objects.push(object);
        self.steps.push(step);
        Ok(Id(self.steps.len() as u32 - 1))
    }

    /// Adds steps that start with the givens. A fault comes with the index of its step.
    pub fn add_all(&mut self, steps: &[Step]) -> std::result::Result<(), (usize, Fault)> {
        if let Some(index) = (0..Id::GIVENS.len()).find(|&index| steps.get(index) != Some(&Step::Given)) {
            return Err((index, Fault::MissingGivens));
        }
        let mut later = steps.iter().enumerate().skip(Id::GIVENS.len());
        later.try_for_each(|(index, &step)| self.add(step).map(drop).map_err(|fault| (index, fault)))
    }

    /// Takes back this step and all after it.
    pub fn erase_from(&mut self, first: Id) {
        self.steps.truncate(first.index());
        self.objects.truncate(first.index());
        self.shapes.truncate(first.index());
    }

    /// Whether a step of this sheet and a step of another give the same point, line or circle.
    pub fn matches(&self, own: Id, other: &Self, theirs: Id) -> bool {
        may_coincide(self.shape(own), other.shape(theirs))
            && self.judge.coincide(&self.objects[own.index()], &other.objects[theirs.index()])
    }

    pub fn coincide(&self, a: Id, b: Id) -> bool {
        self.matches(a, self, b)
    }

    /// The first earlier step that gives the same thing.
    pub fn twin(&self, id: Id) -> Option<Id> {
        (0..id.0).map(Id).find(|&earlier| self.coincide(earlier, id))
    }

    pub fn passes(&self, curve: Id, point: Id) -> bool {
        self.judge.passes(&self.objects[curve.index()], self.at(point))
    }

    pub fn is_second_vertex(&self, point: Id, n: u64) -> bool {
        self.judge.is_zero(&(self.at(point) - &Complex::root_of_unity(1, n, self.judge.bits)))
    }

    /// Whether a point lies at the sum of these powers of exp(2πi/n), halved so many times.
    #[cfg(feature = "web")]
    pub fn is_sum(&self, point: Id, n: u64, powers: &[u64], halvings: u8) -> bool {
        let root = Complex::root_of_unity(1, n, self.judge.bits);
        let whole = self.at(point).scaled_by(&Ball::integer(1 << halvings, self.judge.bits));
        self.judge.is_zero(&powers.iter().fold(whole, |rest, &power| &rest - &root.power(power)))
    }

    /// Compares two points from left to right, and from bottom to top.
    pub fn compare(&self, a: Id, b: Id) -> [Ordering; 2] {
        let gap = self.at(a) - self.at(b);
        [gap.re, gap.im].map(|part| self.judge.sign(&part))
    }

    /// `Greater` if `point` is left of the way from one point to another.
    pub fn side_of(&self, [from, to]: [Id; 2], point: Id) -> Ordering {
        self.judge.sign(&cross(&(self.at(to) - self.at(from)), &(self.at(point) - self.at(from))))
    }

    /// `Greater` if the angle at `corner` is acute.
    pub fn acuteness(&self, a: Id, corner: Id, b: Id) -> Ordering {
        self.judge.sign(&dot(&(self.at(a) - self.at(corner)), &(self.at(b) - self.at(corner))))
    }

    /// From one point of the unit circle, steps on by the chord from the first vertex to another. It gives the arc
    /// and its point, unless that chord is a diameter or nothing.
    pub fn step_on(&mut self, from: Id, by: Id) -> Option<(Id, Id)> {
        let height = Some(self.compare(by, Id::CENTRE)[1]).filter(|height| height.is_ne())?;
        let arc = self.add(Step::Circle { centre: from, radius: [Id::FIRST_VERTEX, by] }).ok()?;
        Some((arc, self.add(Step::Meet { of: [Id::UNIT_CIRCLE, arc], side: height.is_gt().into() }).ok()?))
    }

    /// Where a point's chord lands after so many steps, found by doubling. The sheet is left as it was.
    pub fn landing(&mut self, point: Id, times: u64) -> Option<Vector> {
        let end = Id(self.steps.len() as u32);
        let reached = (0..times.ilog2()).rev().try_fold(point, |reached, bit| {
            let is_level = self.compare(reached, Id::CENTRE)[1].is_eq();
            let doubled = if is_level { Id::FIRST_VERTEX } else { self.step_on(reached, reached)?.1 };
            if times >> bit & 1 == 1 { Some(self.step_on(doubled, point)?.1) } else { Some(doubled) }
        });
        let place = reached.map(|id| self.place(id));
        self.erase_from(end);
        place
    }
}
