//! Carries a draft out in balls as it is written, so that a compiler can choose a crossing by where it must lie. A
//! crossing is chosen only if the other certainly lies elsewhere. Whatever is on the page already is used again.

use super::Draft;
use super::figures::{O, P0, UNIT};
use crate::error::{Error, Result};
use crate::figure::Given;
use crate::figure::{Id, Object, Sheet, Step, cross, dot};
use crate::number::{Ball, Complex};
use crate::story::{Label, plain_action};
use crate::typeset::{Prose, Tex, say};

pub struct Surveyor(Sheet);

pub fn undecided() -> Error {
    Error::over_limit(say!("Two crossings are too close to be told apart."))
}

impl Surveyor {
    pub fn new(draft: &Draft) -> Result<Self> {
        let mut surveyor = Self(Sheet::plain(&Given::usual()));
        surveyor.follow(draft).map(|()| surveyor)
    }

    pub fn follow(&mut self, draft: &Draft) -> Result<()> {
        let new = &draft.steps()[self.0.steps().len()..];
        new.iter().try_for_each(|&step| self.0.add(step).map(drop).map_err(|_| undecided()))
    }

    pub fn bits(&self) -> u32 {
        self.0.precision.bits
    }

    pub fn at(&self, point: Id) -> Complex {
        self.0.at(point).clone()
    }

    /// Of length one.
    pub fn direction(of: &Complex) -> Result<Complex> {
        Ok(of.scaled_by(&dot(of, of).sqrt().and_then(|length| length.inverse()).ok_or_else(undecided)?))
    }

    /// The first step that gives the same thing.
    pub fn settled(&mut self, draft: &Draft, id: Id) -> Result<Id> {
        self.follow(draft)?;
        Ok(self.0.twin(id).unwrap_or(id))
    }

    fn action(draft: &Draft, step: Step) -> Prose {
        plain_action(step, |point| draft.label_of(point).map(|_| draft.name(point)))
    }

    pub fn line(&mut self, draft: &mut Draft, from: Id, to: Id) -> Result<Id> {
        let line = draft.line(from, to, Self::action(draft, Step::Line { through: [from, to] }));
        self.settled(draft, line)
    }

    pub fn circle(&mut self, draft: &mut Draft, centre: Id, radius: [Id; 2]) -> Result<Id> {
        let circle = draft.circle(centre, radius, Self::action(draft, Step::Circle { centre, radius }));
        self.settled(draft, circle)
    }

    /// The one side, of so many, whose step passes a test.
    pub fn side(&mut self, sides: u8, step: impl Fn(u8) -> Step, test: impl Fn(&Self, &Object) -> bool) -> Result<u8> {
        let mut passing = Vec::new();
        for side in 0..sides {
            let Ok(trial) = self.0.add(step(side)) else { break };
            passing.extend(test(self, self.0.object(trial)).then_some(side));
            self.0.erase_from(trial);
        }
        if let [only] = passing[..] { Ok(only) } else { Err(undecided()) }
    }

    pub fn passes(&self, curve: Id, point: &Complex) -> bool {
        self.0.precision.passes(self.0.object(curve), point)
    }

    pub fn crossing_where(
        &mut self,
        draft: &mut Draft,
        of: [Id; 2],
        test: impl Fn(&Self, &Complex) -> bool,
        label: impl Into<Label>,
    ) -> Result<Id> {
        self.follow(draft)?;
        let sides = if of.iter().all(|&curve| self.0.is_line(curve)) { 1 } else { 2 };
        let is_it = |surveyor: &Self, object: &Object| matches!(object, Object::Point(at) if test(surveyor, at));
        let side = self.side(sides, |side| Step::Meet { of, side }, is_it)?;
        let point = draft.meet(of[0], of[1], side);
        let point = self.settled(draft, point)?;
        Ok(draft.label(point, label))
    }

    pub fn crossing(
        &mut self,
        draft: &mut Draft,
        of: [Id; 2],
        target: &Complex,
        label: impl Into<Label>,
    ) -> Result<Id> {
        self.crossing_where(draft, of, |surveyor, at| surveyor.0.precision.is_zero(&(at - target)), label)
    }

    /// The fourth corner of the parallelogram on two arrows from the centre, with the last curve drawn for it.
    pub fn sum(&mut self, draft: &mut Draft, [first, second]: [Id; 2], label: impl Into<Label>) -> Result<[Id; 2]> {
        let (a, b) = (self.at(first), self.at(second));
        let is_in_line = self.0.precision.sign(&cross(&a, &b)).is_eq();
        let other = if is_in_line { self.line(draft, O, second)? } else { self.circle(draft, second, [O, first])? };
        if !is_in_line {
            let [a, b] = [first, second].map(|point| draft.name(point));
            draft.explain(other, say!("This is the first of two arcs that add the arrows to {a} and {b}.", a, b));
        }
        let arc = self.circle(draft, first, [O, second])?;
        Ok([self.crossing(draft, [other, arc], &(&a + &b), label)?, arc])
    }

    /// Where the ray through a point cuts a circle about the centre, with that ray.
    pub fn toward(&mut self, draft: &mut Draft, point: Id, circle: Id, label: impl Into<Label>) -> Result<[Id; 2]> {
        let ray = self.line(draft, O, point)?;
        let way = self.at(point);
        let is_ahead = |surveyor: &Self, at: &Complex| surveyor.0.precision.sign(&dot(at, &way)).is_gt();
        Ok([self.crossing_where(draft, [ray, circle], is_ahead, label)?, ray])
    }

    /// Steps the chord from the first vertex to `by` round the unit circle, onward or back. It gives the arc too.
    pub fn turned(&mut self, draft: &mut Draft, from: Id, by: Id, is_onward: bool, label: Tex) -> Result<[Id; 2]> {
        let Complex { re, im } = self.at(by);
        let target = &self.at(from) * &Complex { re, im: if is_onward { im } else { -&im } };
        let arc = self.circle(draft, from, [P0, by])?;
        Ok([self.crossing(draft, [UNIT, arc], &target, label)?, arc])
    }

    pub fn is_positive(&self, value: &Ball) -> bool {
        self.0.precision.sign(value).is_gt()
    }
}
