//! What prose and formulas are made of. Each may hold the other, so they are defined together.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Numeral;

/// An English sentence with named places, and what fills them.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct Message {
    pub english: Cow<'static, str>,
    /// The first value then chooses the form.
    pub english_plural: Option<Cow<'static, str>>,
    pub values: Vec<(Cow<'static, str>, Prose)>,
}

impl Message {
    pub fn value(&self, name: &str) -> Option<&Prose> {
        self.values.iter().find(|value| value.0 == name).map(|value| &value.1)
    }

    /// The digits that choose its form, if it has a plural.
    pub fn count(&self) -> Option<&str> {
        self.english_plural.as_ref().map(|_| match &self.values[0].1.0[..] {
            [Piece::Numeral(count)] => count.digits.as_str(),
            _ => panic!("the first value of “{}” must be its count", self.english),
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) enum Piece {
    /// It is neither translated nor read as markup.
    Text(String),
    Numeral(Numeral),
    Formula(Tex),
    Message(Message),
    /// A term of the glossary.
    Term {
        words: Prose,
        meaning: Prose,
    },
    /// Something to choose: a program takes its keyword, and a menu shows its title.
    Option {
        keyword: String,
        title: Prose,
    },
}

/// It displays as plain English text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Prose(pub(super) Vec<Piece>);

/// What a name stands for in the figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Referent {
    /// The point that the step with this index makes.
    Point(u32),
    /// A vertex of the polygon, which may have no step of its own.
    Vertex(u64),
    /// Something that no step makes, such as a period. Pictures know it by its spelling.
    Symbol,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) enum Term {
    Source(String),
    Name(Referent, Tex),
    /// It is shown in this colour, which its source leaves out.
    Hued(u8, Tex),
    Words(Prose),
    /// Source in which every full stop is a decimal point.
    Decimals(String),
    /// What stands between two coordinates.
    CoordinateMark,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Tex(pub(super) Vec<Term>);

/// The value of `name = value`, or of `name` alone.
macro_rules! value_of {
    ($name:ident) => {
        $name
    };
    ($name:ident = $value:expr) => {
        $value
    };
}
pub(crate) use value_of;
