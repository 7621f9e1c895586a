//! The two ways to number the units of a polygon.

use std::str::FromStr;

use crate::error::{Error, choose};
use crate::typeset::say;

/// How the units are numbered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Modulus {
    /// Modulo n, as in textbooks: u stands for exp(2πiu/n). It works for every n.
    N,
    /// Modulo 2n, as Taylor does: u stands for exp(πiu/n).
    #[default]
    TwiceN,
}

impl FromStr for Modulus {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        choose(name, &[("n", Self::N), ("2n", Self::TwiceN)], |name| say!("There is no modulus {name}.", name))
    }
}
