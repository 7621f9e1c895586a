//! Words for the page, with the mathematics already typeset.

use serde::Serialize;
use tsify::Tsify;

use crate::solve::Passage;
use crate::typeset::{Markup, markup};

#[derive(Serialize, Tsify)]
pub struct Prose(Vec<Markup>);

impl Prose {
    pub fn new(prose: impl AsRef<str>) -> Self {
        Self(markup(prose.as_ref()))
    }

    pub fn all(paragraphs: &[String]) -> Vec<Self> {
        paragraphs.iter().map(Self::new).collect()
    }
}

/// One passage of some working.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Working {
    before: Vec<Prose>,
    /// The first row is the heading. Empty if there is no table.
    rows: Vec<Vec<Prose>>,
    in_rounds: bool,
    after: Vec<Prose>,
    children: Vec<usize>,
}

impl From<&Passage> for Working {
    fn from(passage: &Passage) -> Self {
        Self {
            before: Prose::all(&passage.before),
            rows: passage.table.iter().flat_map(|table| &table.rows).map(|row| Prose::all(row)).collect(),
            in_rounds: passage.table.as_ref().is_some_and(|table| table.in_rounds),
            after: Prose::all(&passage.after),
            children: passage.children.clone(),
        }
    }
}
