//! A GeoGebra construction as a list of definitions, whether it came from a file or was pasted.

use kurbo::Vec2;
use rustc_hash::{FxHashMap, FxHashSet};

use super::expression::Expression;
use super::place::Place;
use crate::error::{Error, Result};
use crate::typeset::{grouped, say};

const MOST_DEFINITIONS: usize = 20_000;
/// It stands in the labels of a macro's own objects, and cannot be typed in any other.
pub const LOCAL: char = '\u{1}';

#[derive(Clone, Debug)]
pub struct Definition {
    /// One for each output. An output that has none has an empty one.
    pub labels: Vec<String>,
    pub body: Expression,
    /// Of the pasted text. It is 0 in a file.
    pub line: usize,
}

impl Definition {
    pub fn new(label: &str, body: Expression) -> Self {
        Self { labels: vec![label.into()], body, line: 0 }
    }

    pub fn label(&self) -> &str {
        self.labels.iter().find(|label| !label.is_empty()).map_or("", String::as_str)
    }
}

/// What a file remembers of an object.
#[derive(Clone, Debug, Default)]
pub struct Stored {
    pub place: Option<Place>,
    /// Of a line.
    pub direction: Option<Vec2>,
    /// What it shows instead of its label.
    pub caption: Option<String>,
    /// It is a point that was put down with the mouse.
    pub is_free: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub definitions: Vec<Definition>,
    pub stored: FxHashMap<String, Stored>,
    pub is_file: bool,
    /// The number in a title such as “The regular 17-gon”.
    pub titled_sides: Option<u64>,
}

impl Program {
    pub fn place_of(&self, label: &str) -> Option<&Place> {
        self.stored.get(label)?.place.as_ref()
    }

    pub fn definition_of(&self, label: &str) -> Option<&Definition> {
        self.definitions.iter().find(|definition| definition.labels.iter().any(|own| own == label))
    }

    /// The labels that these expressions depend on.
    pub fn leading_to(&self, goals: &[Expression]) -> FxHashSet<String> {
        let names_in = |expression: &Expression| -> Vec<String> {
            expression.all().into_iter().filter_map(Expression::name).map(String::from).collect()
        };
        let mut needed: FxHashSet<String> = goals.iter().flat_map(names_in).collect();
        for definition in self.definitions.iter().rev() {
            if definition.labels.iter().any(|label| needed.contains(label)) {
                needed.extend(names_in(&definition.body));
            }
        }
        needed
    }
}

pub fn require_few(count: usize) -> Result<()> {
    if count > MOST_DEFINITIONS {
        return Err(Error::over_limit(say!(
            "The construction has more than {limit} object, which is the limit."
                | "The construction has more than {limit} objects, which is the limit.",
            limit = grouped(MOST_DEFINITIONS)
        )));
    }
    Ok(())
}
