//! The methods of construction, by name. `compile/` carries them out.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, choose, name_of};
use crate::typeset::{Prose, say};

/// A way to construct a polygon.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Method {
    /// One Carlyle circle for each quadratic of the square-root tower. It works for every constructible n.
    #[default]
    Tower,
    /// The constructions of Euclid, Ptolemy and Richmond, for 3, 4, 5, 15 and 17 sides and their doublings.
    Classical,
    /// Carlyle circles along a chain of subgroups of the units modulo 2n, for φ(2n) up to 256.
    Chain,
    /// The tower with a marked ruler for its cubics and quintics, for n whose φ(n) has no prime factor above 5.
    Neusis,
}

const NAMES: [(&str, Method); 4] =
    [("tower", Method::Tower), ("classical", Method::Classical), ("chain", Method::Chain), ("neusis", Method::Neusis)];

impl Method {
    /// For a refusal or advice: a program shows its keyword, and the page what its menu calls it.
    pub(crate) fn offer(self) -> Prose {
        let title = match self {
            Self::Tower => say!("Standard"),
            Self::Classical => say!("From history"),
            Self::Chain => say!("Along a chain"),
            Self::Neusis => say!("With a marked ruler"),
        };
        Prose::option(name_of(self, &NAMES), title)
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose(name, &NAMES, |name| say!("There is no method {name}.", name))
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(name_of(*self, &NAMES))
    }
}
