//! The working behind a formula, as a tree of passages that the reader opens one at a time.

use serde::{Deserialize, Serialize};

use crate::typeset::Prose;

/// Every string here is prose with TeX between dollar signs.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Passage {
    pub title: Prose,
    pub before: Vec<Prose>,
    pub table: Option<Table>,
    pub after: Vec<Prose>,
    /// The passages that this one rests on. Several may share one.
    pub children: Vec<usize>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Table {
    /// The first row is the heading.
    pub rows: Vec<Vec<Prose>>,
    /// The columns are rounds, to be shown one after another.
    pub in_rounds: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Derivation {
    pub passages: Vec<Passage>,
    /// The passages to start from.
    pub top: Vec<usize>,
}

impl Derivation {
    pub fn add(&mut self, passage: Passage) -> usize {
        self.passages.push(passage);
        self.passages.len() - 1
    }

    pub fn add_top(&mut self, passage: Passage) {
        let number = self.add(passage);
        self.top.push(number);
    }
}
