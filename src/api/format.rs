use std::fmt;
use std::str::FromStr;

use crate::error::{Error, choose, name_of};
use crate::typeset::say;

/// A form of output. Each `export` method says which it takes, and refuses the others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For people. The wording may change.
    #[default]
    Text,
    /// For programs. Later releases may add fields.
    Json,
    /// LaTeX mathematics.
    Latex,
    /// One `<math>` element.
    MathMl,
    /// Assignments for PARI/GP, one a line. The last sets `result`.
    Gp,
    /// The same for Python, after `from sympy import *`.
    Sympy,
    /// The same for Mathematica.
    Mathematica,
    /// A picture.
    Svg,
    /// A picture, as a LaTeX document.
    Tikz,
    /// A GeoGebra file.
    Ggb,
    /// A handout to print.
    Html,
    /// A construction in the language that authors write.
    Script,
    /// HTML to print: instructions, a figure to draw on, and the answers on a last page.
    Worksheet,
}

const NAMES: [(&str, Format); 13] = [
    ("text", Format::Text),
    ("json", Format::Json),
    ("latex", Format::Latex),
    ("mathml", Format::MathMl),
    ("gp", Format::Gp),
    ("sympy", Format::Sympy),
    ("mathematica", Format::Mathematica),
    ("svg", Format::Svg),
    ("tikz", Format::Tikz),
    ("ggb", Format::Ggb),
    ("html", Format::Html),
    ("script", Format::Script),
    ("worksheet", Format::Worksheet),
];

impl Format {
    pub(super) fn unsupported(self, subject: &str, supported: &str) -> Error {
        Error::bad_input(format!("{subject} cannot be written as {self}. The formats are {supported}."))
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose(name, &NAMES, |name| say!("There is no format {name}.", name))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(name_of(*self, &NAMES))
    }
}
