//! A figure as data: what is given, and the steps that follow.

use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use super::{Id, Step};
use crate::packed;

/// Something that is there before the first move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Given {
    /// By its exact coordinates.
    Point([BigRational; 2]),
    /// It is made from earlier givens, as this step would make it.
    Drawn(Step),
}

impl Given {
    /// The centre at the origin, the first vertex at (1, 0), and the circle about the one through the other.
    pub fn usual() -> Vec<Self> {
        let on_axis = |x: i32| Self::Point([x, 0].map(|coordinate| BigRational::from_integer(coordinate.into())));
        let circle = Step::Circle { centre: Id::CENTRE, radius: [Id::CENTRE, Id::FIRST_VERTEX] };
        vec![on_axis(0), on_axis(1), Self::Drawn(circle)]
    }
}

/// The steps start with one [`Step::Given`] for each given, so one [`Id`] serves for both lists.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Figure {
    givens: Vec<Given>,
    #[serde(with = "packed")]
    pub steps: Vec<Step>,
}

impl Figure {
    pub fn new(givens: Vec<Given>) -> Self {
        Self { steps: vec![Step::Given; givens.len()], givens }
    }

    pub fn givens(&self) -> &[Given] {
        &self.givens
    }

    /// The first step that is not given.
    pub fn first_move(&self) -> Id {
        Id(self.givens.len() as u32)
    }

    /// The step that would be next.
    pub fn end(&self) -> Id {
        Id(self.steps.len() as u32)
    }

    pub fn push(&mut self, step: Step) -> Id {
        self.steps.push(step);
        Id(self.end().0 - 1)
    }

    /// The coordinates of a given point.
    pub fn coordinates(&self, id: Id) -> Option<&[BigRational; 2]> {
        match self.givens.get(id.index())? {
            Given::Point(coordinates) => Some(coordinates),
            Given::Drawn(_) => None,
        }
    }

    /// How something is made, whether it is given or not. Only a given point is [`Step::Given`] here.
    pub fn definition(&self, id: Id) -> Step {
        match self.givens.get(id.index()) {
            Some(&Given::Drawn(step)) => step,
            _ => self.steps[id.index()],
        }
    }

    /// The steps that these depend on, themselves among them, in order.
    pub fn ancestors(&self, ids: &[Id]) -> Vec<Id> {
        ancestors_by(ids, |id| self.definition(id).inputs().collect())
    }
}

pub(super) fn ancestors_by(ids: &[Id], inputs: impl Fn(Id) -> Vec<Id>) -> Vec<Id> {
    let mut found = std::collections::BTreeSet::new();
    let mut pending = ids.to_vec();
    while let Some(id) = pending.pop() {
        if found.insert(id) {
            pending.extend(inputs(id));
        }
    }
    found.into_iter().collect()
}
