//! The methods that write a number in radicals, by name.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result, choose, name_of};
use crate::typeset::{Prose, say};

/// A way to write a number in radicals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RadicalMethod {
    /// Whichever reads best. Which that is may change from release to release.
    #[default]
    Auto,
    /// The chain of Gauss periods, for cos(2π/n) with n constructible.
    Tower,
    /// Taylor's numeric method, which gives her compact form in square roots.
    Taylor,
    /// Taylor's algebraic method.
    Algebraic,
    /// Binnendyk's method, for any number.
    Binnendyk,
    /// The method of Gauss and Weber, for a prime conductor.
    Gauss,
}

const NAMES: [(&str, RadicalMethod); 6] = [
    ("auto", RadicalMethod::Auto),
    ("tower", RadicalMethod::Tower),
    ("taylor", RadicalMethod::Taylor),
    ("algebraic", RadicalMethod::Algebraic),
    ("binnendyk", RadicalMethod::Binnendyk),
    ("gauss", RadicalMethod::Gauss),
];

impl RadicalMethod {
    /// What the page's menu calls it.
    fn title(self) -> Prose {
        match self {
            Self::Auto => say!("Easiest to read"),
            Self::Tower => say!("Tower of periods"),
            Self::Taylor => say!("Taylor, numeric"),
            Self::Algebraic => say!("Taylor, algebraic"),
            Self::Binnendyk => say!("Binnendyk"),
            Self::Gauss => say!("Gauss and Weber"),
        }
    }

    /// For advice that offers it.
    pub(crate) fn offer(self) -> Prose {
        Prose::option(name_of(self, &NAMES), self.title())
    }
}

impl FromStr for RadicalMethod {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        choose(name, &NAMES, |name| say!("There is no method {name}.", name))
    }
}

impl fmt::Display for RadicalMethod {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(name_of(*self, &NAMES))
    }
}
