//! How the points and curves of a figure were made, in words.

use crate::figure::{Id, Step};
use crate::typeset::{Prose, Tex, grouped, say};

/// A description names no more points than this.
const MOST_DESCRIBED: usize = 16;

pub struct Origins<'a> {
    pub steps: &'a [Step],
    pub name: &'a dyn Fn(Id) -> Option<Tex>,
    /// The number of the move that draws a curve.
    pub number: &'a dyn Fn(Id) -> usize,
}

impl Origins<'_> {
    pub fn curve(&self, id: Id) -> Prose {
        let step = self.steps[id.index()];
        let names: Option<Vec<Tex>> = step.inputs().map(self.name).collect();
        let number = grouped((self.number)(id));
        // Translators: a curve, in “It is where {first} meets {second}”.
        match (step, names.as_deref(), step.rim().and_then(self.name)) {
            (Step::Given, ..) => say!("the given circle"),
            (Step::Line { .. }, Some([a, b]), _) => say!("the line through {a} and {b}", a, b),
            (Step::Line { .. }, ..) => say!("the line of step {number}", number),
            (Step::Neusis { .. } | Step::GeneralNeusis { .. }, ..) => say!("the marked ruler of step {number}", number),
            (_, Some([centre, ..]), Some(rim)) => say!("the circle about {centre} through {rim}", centre, rim),
            (_, Some([centre, a, b]), None) => {
                say!("the circle about {centre} whose radius is the distance from {a} to {b}", centre, a, b)
            }
            _ => say!("the circle of step {number}", number),
        }
    }

    /// The givens, and then these curves and named points in the order of their making. Where there are many, the first
    /// of the list are taken.
    pub fn description(&self, objects: impl Iterator<Item = Id>) -> Prose {
        let sentence = |id: Id| match self.steps[id.index()] {
            Step::Given => None,
            Step::Meet { of: [a, b], .. } => {
                let point = (self.name)(id)?;
                let (first, second) = (self.curve(a), self.curve(b));
                Some((id, say!("{point} is where {first} meets {second}.", point, first, second)))
            }
            _ => Some((
                id,
                say!("Step {number} draws {curve}.", number = grouped((self.number)(id)), curve = self.curve(id)),
            )),
        };
        let mut sentences: Vec<(Id, Prose)> = objects.filter_map(sentence).take(MOST_DESCRIBED + 1).collect();
        let is_cut = sentences.len() > MOST_DESCRIBED;
        sentences.truncate(MOST_DESCRIBED);
        sentences.sort_by_key(|entry| entry.0);
        let [centre, rim] = [Id::CENTRE, Id::FIRST_VERTEX].map(|given| (self.name)(given).unwrap_or_default());
        let givens = say!("The given circle has its centre at {centre}, and passes through {rim}.", centre, rim);
        let rest = is_cut.then(|| say!("The picture has more points than these."));
        [givens].into_iter().chain(sentences.into_iter().map(|entry| entry.1)).chain(rest).collect()
    }
}
