//! How a figure is told: move by move, in chapters, with names for its points.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Caption, Label, Purpose};
use crate::figure::Id;
use crate::solve::tower::{ArcGroupKind, Period};
use crate::typeset::Prose;

/// Up to this many sides, every vertex is stepped off in the construction itself and gets a frame of its own.
pub const MOST_SIDES_LISTED: u64 = 64;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Story {
    /// All but the arcs of `chords`.
    pub moves: Vec<Move>,
    /// For a small polygon, the arc and the point of each further vertex.
    pub chords: Vec<(Id, Id)>,
    pub chapters: Vec<Chapter>,
    pub labels: BTreeMap<Id, Label>,
}

/// A move's caption, or what to write it from.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum CaptionSource {
    Written(Box<Caption>),
    /// Nothing is added to it, since it may be in an author's language.
    Final(Box<Caption>),
    Purpose(Purpose),
}

/// An action, whose reason comes later.
impl From<Prose> for CaptionSource {
    fn from(action: Prose) -> Self {
        Self::Written(Caption::new(action, Prose::default()).into())
    }
}

impl From<Purpose> for CaptionSource {
    fn from(purpose: Purpose) -> Self {
        Self::Purpose(purpose)
    }
}

/// What a line or circle is to the reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Scaffold,
    /// It stays in view to the end.
    Axis,
    /// Its caption speaks of the whole circle.
    Whole,
    /// It solves an equation, and deserves to be drawn whole.
    Solution,
}

/// A line or a circle. The steps between it and the next move are the points that it yields.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Move {
    pub step: Id,
    pub chapter: u32,
    pub role: Role,
    /// A point against which the new points are to be read, however near to it they fall.
    pub anchor: Option<Id>,
    pub caption: CaptionSource,
}

/// The part of the tower that a chapter carries out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Topic {
    Quadratic {
        prime: usize,
        position: usize,
    },
    Cubic {
        prime: usize,
        position: usize,
    },
    /// The angle that a prime's quintic has divided in five.
    QuinticAngle {
        prime: usize,
    },
    Quintic {
        prime: usize,
    },
    Arcs(usize),
    /// A classical figure that splits this period of the largest prime, without a Carlyle circle of its own.
    ClassicalFork(Period),
    /// A classical figure that reaches the side of a polygon.
    ClassicalArcs {
        sides: u64,
        kind: ArcGroupKind,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Chapter {
    /// Empty for a quadratic, whose title is its equation.
    pub title: Prose,
    pub topic: Option<Topic>,
}
