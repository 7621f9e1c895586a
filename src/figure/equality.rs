//! Something that balls can only fail to refute.

use super::{Id, Step};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equality {
    /// The way between the points `to` is that between the points `from`, turned by a multiple of 1/n of a turn.
    Turn {
        from: [Id; 2],
        to: [Id; 2],
        n: u64,
    },
    /// A chord as long as that between `ends` cuts a multiple of 1/n of a turn from a circle.
    Chord {
        ends: [Id; 2],
        circle: Id,
        n: u64,
    },
    Passes {
        curve: Id,
        point: Id,
    },
    /// A step that was left out gives the same curve as an earlier one.
    Repeats {
        step: Step,
        earlier: Id,
    },
    Touches([Id; 2]),
}

impl Equality {
    pub fn inputs(self) -> Vec<Id> {
        match self {
            Self::Turn { from, to, .. } => [from, to].concat(),
            Self::Chord { ends: [a, b], circle, .. } => vec![a, b, circle],
            Self::Passes { curve, point } => vec![curve, point],
            Self::Repeats { step, earlier } => step.inputs().chain([earlier]).collect(),
            Self::Touches(curves) => curves.into(),
        }
    }
}
