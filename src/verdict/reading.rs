//! The ways in which points of a figure can stand for a polygon.

use serde::{Deserialize, Serialize};

use crate::figure::{Id, Sheet};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reading {
    /// Two vertices, on the polygon's circle.
    OnCircle { circle: Id, start: Id, point: Id },
    /// The length of a side of the polygon in a circle.
    Side { ends: [Id; 2], circle: Id },
    /// All the vertices, in order.
    Corners(Vec<Id>),
}

/// What an author states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Claim {
    Side { ends: [Id; 2], circle: Id },
    Polygon(Vec<Id>),
}

impl Claim {
    pub fn inputs(&self) -> Vec<Id> {
        match self {
            Self::Side { ends: [a, b], circle } => vec![*a, *b, *circle],
            Self::Polygon(corners) => corners.clone(),
        }
    }
    pub fn reading(&self, sheet: &Sheet) -> Reading {
        match *self {
            Self::Side { ends: [start, point], circle }
                if sheet.passes(circle, start) && sheet.passes(circle, point) =>
            {
                Reading::OnCircle { circle, start, point }
            }
            Self::Side { ends, circle } => Reading::Side { ends, circle },
            Self::Polygon(ref corners) => Reading::Corners(corners.clone()),
        }
    }
}

impl Reading {
    /// A point as a vertex of the polygon on the given circle, counted from the given vertex.
    pub fn usual(point: Id) -> Self {
        Self::OnCircle { circle: Id::UNIT_CIRCLE, start: Id::FIRST_VERTEX, point }
    }

    pub fn is_usual(&self) -> bool {
        matches!(self, Self::OnCircle { circle: Id::UNIT_CIRCLE, start: Id::FIRST_VERTEX, .. })
    }

    pub fn circle(&self) -> Option<Id> {
        match *self {
            Self::OnCircle { circle, .. } | Self::Side { circle, .. } => Some(circle),
            Self::Corners(_) => None,
        }
    }

    pub fn points(&self) -> Vec<Id> {
        match self {
            Self::OnCircle { start, point, .. } => vec![*start, *point],
            Self::Side { ends, .. } => ends.into(),
            Self::Corners(corners) => corners.clone(),
        }
    }

    pub fn inputs(&self) -> Vec<Id> {
        self.points().into_iter().chain(self.circle()).collect()
    }
}
