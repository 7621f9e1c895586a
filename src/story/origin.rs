//! Who wrote a construction, a compiler of ours or an author, and what only that kind has.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Ending, Label};
use crate::figure::{Id, Places};
use crate::method::Method;
use crate::solve::tower::{Period, Tower};
use crate::typeset::{Prose, say};
use crate::verdict::{SquareRoots, Verdict};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Origin {
    Compiled(Box<Compiled>),
    Authored(Box<Authored>),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Compiled {
    pub method: Method,
    /// The whole chain of square roots, for the method that follows one.
    pub chain: Vec<u64>,
    pub tower: Tower,
    /// For the key points of a classical figure.
    pub ties: Vec<Tie>,
    /// An author has changed some of its words, so it counts as her file.
    pub is_reworded: bool,
    /// Our own labels of the points that she has renamed. They still tell what each point stands for.
    pub former_labels: BTreeMap<Id, Label>,
}

/// A point of the axis that stands for a period: it lies at the period, halved so many times. A root of a cubic
/// is also tripled, once for each level of cubics.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Tie {
    pub point: Id,
    pub period: Period,
    pub halvings: u8,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Authored {
    /// `None` while no point is defined.
    pub verdict: Option<Verdict>,
    pub places: Places,
    pub ending: Ending,
    /// The first step that is the ending's, and not the author's.
    pub end: Id,
    pub square_roots: SquareRoots,
    pub warnings: Vec<Warning>,
    /// Whether some point is that of two curves that touch.
    pub has_contact: bool,
    pub opening: Prose,
    /// For each move, its line, and whether its action and its reason are the author's own words.
    pub sources: Vec<(usize, [bool; 2])>,
}

/// Something on a line of a script that is allowed, and may not be what was meant.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Warning {
    /// It is 0 for a note on the whole file.
    pub line: usize,
    pub words: Prose,
}

impl Warning {
    pub fn sentence(&self) -> Prose {
        if self.line == 0 {
            return self.words.clone();
        }
        say!("Line {line}: {fault}", line = self.line, fault = self.words)
    }
}
