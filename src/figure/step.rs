//! One instruction. It names earlier steps, and holds no coordinates.

use serde::{Deserialize, Serialize};

use crate::packed::Packed;
use crate::typeset::{Referent, Tex};

/// The index of a step, which also stands for the point, line or circle that the step makes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Id(pub u32);

impl Id {
    // Those of the usual givens.
    pub const CENTRE: Self = Self(0);
    pub const FIRST_VERTEX: Self = Self(1);
    pub const UNIT_CIRCLE: Self = Self(2);

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// A formula as the name of this point.
    pub fn named(self, name: Tex) -> Tex {
        name.naming(Referent::Point(self.0))
    }
}

/// docs/construction-format.md says what each field means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Step {
    /// The figure's givens say what it is.
    Given,
    Line {
        through: [Id; 2],
    },
    Circle {
        centre: Id,
        radius: [Id; 2],
    },
    Meet {
        of: [Id; 2],
        side: u8,
    },
    /// Archimedes' use of the marked ruler, which trisects.
    Neusis {
        pole: Id,
        of: [Id; 2],
        side: u8,
    },
    GeneralNeusis {
        pole: Id,
        of: [Id; 2],
        marks: [Id; 2],
        side: u8,
    },
}

impl Step {
    pub fn inputs(self) -> impl Iterator<Item = Id> {
        let (ids, count) = match self {
            Self::Given => ([Id::CENTRE; 5], 0),
            Self::Line { through: [p, q] } | Self::Meet { of: [p, q], .. } => ([p, q, q, q, q], 2),
            Self::Circle { centre, radius: [p, q] } => ([centre, p, q, q, q], 3),
            Self::Neusis { pole, of: [line, circle], .. } => ([pole, line, circle, circle, circle], 3),
            Self::GeneralNeusis { pole, of: [a, b], marks: [p, q], .. } => ([pole, a, b, p, q], 5),
        };
        (0..count).map(move |place| ids[place])
    }

    /// The point that a circle is drawn through, unless it is a transfer.
    pub fn rim(self) -> Option<Id> {
        match self {
            Self::Circle { centre, radius: [p, q] } if centre == p => Some(q),
            Self::Circle { centre, radius: [p, q] } if centre == q => Some(p),
            _ => None,
        }
    }

    pub fn is_neusis(self) -> bool {
        matches!(self, Self::Neusis { .. }) || self.is_general_neusis()
    }

    pub fn is_general_neusis(self) -> bool {
        matches!(self, Self::GeneralNeusis { .. })
    }

    pub fn is_transfer(self) -> bool {
        matches!(self, Self::Circle { .. }) && self.rim().is_none()
    }
}

impl Packed for Step {
    /// The kind with the side, and then the inputs.
    type Words = [u32; 6];

    fn pack(&self) -> Self::Words {
        let (kind, side) = match *self {
            Self::Given => (0, 0),
            Self::Line { .. } => (1, 0),
            Self::Circle { .. } => (2, 0),
            Self::Meet { side, .. } => (3, side),
            Self::Neusis { side, .. } => (4, side),
            Self::GeneralNeusis { side, .. } => (5, side),
        };
        let mut words = [u32::from_le_bytes([kind, side, 0, 0]), 0, 0, 0, 0, 0];
        for (word, input) in words[1..].iter_mut().zip(self.inputs()) {
            *word = input.0;
        }
        words
    }

    fn unpack([head, inputs @ ..]: Self::Words) -> Self {
        let [kind, side, ..] = head.to_le_bytes();
        let [a, b, c, d, e] = inputs.map(Id);
        match kind {
            0 => Self::Given,
            1 => Self::Line { through: [a, b] },
            2 => Self::Circle { centre: a, radius: [b, c] },
            3 => Self::Meet { of: [a, b], side },
            4 => Self::Neusis { pole: a, of: [b, c], side },
            _ => Self::GeneralNeusis { pole: a, of: [b, c], marks: [d, e], side },
        }
    }
}
