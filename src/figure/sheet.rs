//! A sheet of paper on which steps are carried out one by one, in ball arithmetic. It serves for whatever our own
//! compilers did not write, and for those of their steps that need more digits than floats give.

use std::cmp::Ordering;

use super::{
    BRIEF_BUDGET, Circle, Effort, Equality, ExactFigure, Fault, Figure, Given, Id, Line, Object, Precision, Shape,
    Step, Vector, cross, dot,
};
use crate::error::{Error, Result};
use crate::number::{Ball, Complex};
use crate::typeset::say;

const PRECISIONS: [u32; 3] = [512, 2048, 8192];
/// The most steps that are carried out again at each of those precisions, to judge a result.
const MOST_STEPS_SHARPENED: [usize; 3] = [usize::MAX, 40_000, 3000];
const MOST_STEPS_AT_A_GLANCE: usize = 500;
/// For proving that curves touch: the work for one pair, and how many pairs may need more than a moment.
const CONTACT_BUDGET: u64 = 50 * BRIEF_BUDGET;
const MOST_HARD_CONTACTS: u32 = 8;
/// Powers of two. The camera works in two floats, and cannot show what is further away or smaller.
const FURTHEST: i64 = 50;
const SMALLEST: i64 = -96;

#[derive(Clone, Debug)]
pub struct Sheet {
    figure: Figure,
    objects: Vec<Object>,
    /// The same, rounded for drawing.
    shapes: Vec<Shape>,
    pub precision: Precision,
    /// The pairs of curves that are proved to touch.
    contacts: Vec<[Id; 2]>,
    hard_contacts: u32,
    /// What was taken for true because balls could not refute it, each with the object that rests on it.
    assumptions: Vec<(Id, Equality)>,
    /// See [`Effort::Glance`].
    is_hurried: bool,
}

fn rounded(point: &Complex) -> Vector {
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
    /// It holds the givens, which must be such as can be drawn.
    fn new(givens: &[Given], bits: u32, is_hurried: bool) -> Self {
        let precision = Precision::new(bits);
        let mut objects = Vec::new();
        for given in givens {
            objects.push(match given {
                Given::Point([x, y]) => {
                    Object::Point(Complex { re: Ball::rational(x, bits), im: Ball::rational(y, bits) })
                }
                Given::Drawn(step) => precision.perform(*step, &objects, false).expect("a given can be drawn"),
            });
        }
        Self {
            figure: Figure::new(givens.into()),
            shapes: objects.iter().map(shape_of).collect(),
            objects,
            precision,
            contacts: Vec::new(),
            hard_contacts: 0,
            assumptions: Vec::new(),
            is_hurried,
        }
    }

    /// At the lowest precision, for a compiler that checks its own choices.
    pub fn plain(givens: &[Given]) -> Self {
        Self::new(givens, PRECISIONS[0], false)
    }

    pub fn object(&self, id: Id) -> &Object {
        &self.objects[id.index()]
    }

    /// Does some work on a fresh sheet, and again with more bits for as long as any of its answers was in doubt.
    pub fn with_enough_digits<T>(givens: &[Given], work: impl FnMut(&mut Self) -> T) -> Result<(Self, T)> {
        Self::with_effort(givens, Effort::Brief, work)
    }

    /// The same, unless it is only a glance.
    pub fn with_effort<T>(givens: &[Given], effort: Effort, mut work: impl FnMut(&mut Self) -> T) -> Result<(Self, T)> {
        let is_hurried = matches!(effort, Effort::Glance);
        for bits in PRECISIONS.into_iter().take(if is_hurried { 1 } else { PRECISIONS.len() }) {
            let mut sheet = Self::new(givens, bits, is_hurried);
            let outcome = work(&mut sheet);
            if !sheet.is_blurred() {
                return Ok((sheet, outcome));
            }
        }
        Err(Error::over_limit(say!(
            "The construction loses so many digits on the way that 2400 are too few to check it."
        )))
    }

    /// An empty sheet at the highest precision, unless this one has that already or is too long for it.
    pub fn sharpest(&self) -> Option<Self> {
        const MOST_STEPS: usize = 1000;
        let [.., bits] = PRECISIONS;
        (self.precision.bits < bits && self.figure.steps.len() <= MOST_STEPS)
            .then(|| Self::new(self.figure.givens(), bits, false))
    }

    /// The same steps with more bits, if there are more to be had.
    #[cfg(feature = "web")]
    pub fn sharpened(&self) -> Option<Self> {
        let mut sheet =
            Self::new(self.figure.givens(), PRECISIONS.into_iter().find(|&bits| bits > self.precision.bits)?, false);
        sheet.add_all(&self.figure.steps).ok().map(|()| sheet)
    }

    /// Some steps at the highest precision that their number allows, unless that is no gain. They must include all that
    /// they depend on, and nothing may be asked of the others.
    pub fn sharpest_for(&self, needed: &[Id]) -> Option<Self> {
        let allowed = PRECISIONS.into_iter().zip(MOST_STEPS_SHARPENED).rfind(|&(_, most)| needed.len() <= most);
        let fresh = Self::new(
            self.figure.givens(),
            allowed.map(|entry| entry.0).filter(|&bits| bits > self.precision.bits)?,
            false,
        );
        let mut sharper = Self { precision: fresh.precision, ..self.clone() };
        sharper.objects[..fresh.objects.len()].clone_from_slice(&fresh.objects);
        for &id in needed.iter().filter(|&&id| id >= self.figure.first_move()) {
            let step = self.step(id);
            sharper.objects[id.index()] =
                sharper.precision.perform(step, &sharper.objects, self.is_contact(step)).ok()?;
        }
        Some(sharper)
    }

    /// Records that `subject` is what the author meant only if something holds exactly.
    pub fn assume(&mut self, subject: Id, equality: Equality) {
        self.assumptions.push((subject, equality));
    }

    pub fn assumptions(&self) -> &[(Id, Equality)] {
        &self.assumptions
    }

    /// Whether a step is the point of contact of two curves.
    pub fn is_contact(&self, step: Step) -> bool {
        matches!(step, Step::Meet { of, .. } if self.contacts.contains(&of))
    }

    /// Balls could not tell whether these curves cross.
    fn prove_contact(&mut self, curves: [Id; 2]) -> bool {
        let attempt = |budget| ExactFigure::new(&self.figure, budget).holds(Equality::Touches(curves));
        let mut touches = attempt(BRIEF_BUDGET);
        if touches.is_err() && !self.is_hurried && self.hard_contacts < MOST_HARD_CONTACTS {
            touches = attempt(CONTACT_BUDGET);
            self.hard_contacts += 1;
        }
        // More digits will show a crossing or a miss, and more time may give a proof.
        if touches == Ok(false) || touches.is_err() && self.is_hurried {
            self.precision.is_blurred.set(true);
        }
        self.contacts.extend((touches == Ok(true)).then_some(curves));
        touches == Ok(true)
    }

    pub fn centre(&self, circle: Id) -> Id {
        self.figure.definition(circle).inputs().next().unwrap_or(circle)
    }

    pub fn square_radius(&self, circle: Id) -> &Ball {
        let Object::Circle(_, square) = &self.objects[circle.index()] else { panic!("step {} is no circle", circle.0) };
        square
    }

    pub fn is_blurred(&self) -> bool {
        self.precision.is_blurred.get()
    }

    pub fn figure(&self) -> &Figure {
        &self.figure
    }

    /// The step that would be next.
    pub fn end(&self) -> Id {
        self.figure.end()
    }

    pub fn steps(&self) -> &[Step] {
        &self.figure.steps
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Id> + use<> {
        (0..self.figure.steps.len() as u32).map(Id)
    }

    /// Those that follow the givens.
    pub fn drawn_ids(&self) -> impl Iterator<Item = Id> + use<> {
        (self.figure.first_move().0..self.end().0).map(Id)
    }

    pub fn step(&self, id: Id) -> Step {
        self.figure.steps[id.index()]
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
    pub fn at(&self, id: Id) -> &Complex {
        let (Object::Point(at) | Object::Line(at, _) | Object::Circle(at, _)) = &self.objects[id.index()];
        at
    }

    /// A step that fails leaves the sheet as it was.
    pub fn add(&mut self, step: Step) -> std::result::Result<Id, Fault> {
        if self.is_hurried && self.figure.steps.len() >= MOST_STEPS_AT_A_GLANCE {
            self.precision.is_blurred.set(true);
            return Err(Fault::Hurried);
        }
        let object = match (self.precision.perform(step, &self.objects, self.is_contact(step)), step) {
            (Err(Fault::Touch), Step::Meet { of, .. }) if !self.is_blurred() && self.prove_contact(of) => {
                self.precision.perform(step, &self.objects, true)
            }
            (outcome, _) => outcome,
        }?;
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
        Ok(self.figure.push(step))
    }

    /// Adds steps that start with the givens. A fault comes with the index of its step.
    pub fn add_all(&mut self, steps: &[Step]) -> std::result::Result<(), (usize, Fault)> {
        if let Some(index) = (0..self.figure.givens().len()).find(|&index| steps.get(index) != Some(&Step::Given)) {
            return Err((index, Fault::MissingGivens));
        }
        let mut later = steps.iter().enumerate().skip(self.figure.givens().len());
        later.try_for_each(|(index, &step)| self.add(step).map(drop).map_err(|fault| (index, fault)))
    }

    /// Takes back this step and all after it.
    pub fn erase_from(&mut self, first: Id) {
        self.figure.steps.truncate(first.index());
        self.objects.truncate(first.index());
        self.shapes.truncate(first.index());
        self.contacts.retain(|curves| curves.iter().all(|&curve| curve < first));
        while self.assumptions.pop_if(|(_, equality)| equality.inputs().iter().any(|&id| id >= first)).is_some() {}
    }

    /// Whether a step of this sheet and a step of another give the same point, line or circle.
    pub fn matches(&self, own: Id, other: &Self, theirs: Id) -> bool {
        may_coincide(self.shape(own), other.shape(theirs))
            && self.precision.coincide(&self.objects[own.index()], &other.objects[theirs.index()])
    }

    pub fn coincide(&self, a: Id, b: Id) -> bool {
        self.matches(a, self, b)
    }

    /// The first earlier step that gives the same thing.
    pub fn twin(&self, id: Id) -> Option<Id> {
        (0..id.0).map(Id).find(|&earlier| self.coincide(earlier, id))
    }

    pub fn passes(&self, curve: Id, point: Id) -> bool {
        self.precision.passes(&self.objects[curve.index()], self.at(point))
    }

    /// Compares two points from left to right, and from bottom to top.
    pub fn compare(&self, a: Id, b: Id) -> [Ordering; 2] {
        let gap = self.at(a) - self.at(b);
        [gap.re, gap.im].map(|part| self.precision.sign(&part))
    }

    /// `Greater` if `point` is left of the way from one point to another.
    pub fn side_of(&self, [from, to]: [Id; 2], point: Id) -> Ordering {
        self.precision.sign(&cross(&(self.at(to) - self.at(from)), &(self.at(point) - self.at(from))))
    }

    /// `Greater` if the angle at `corner` is acute.
    pub fn acuteness(&self, a: Id, corner: Id, b: Id) -> Ordering {
        self.precision.sign(&dot(&(self.at(a) - self.at(corner)), &(self.at(b) - self.at(corner))))
    }
}
