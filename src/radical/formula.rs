//! An expression with names for some of its parts.

use super::{Arena, Expr};

#[derive(Clone, Debug)]
pub struct Name {
    /// An identifier that other programs accept.
    pub code: String,
    pub tex: String,
}

#[derive(Clone, Debug)]
pub struct Formula {
    pub arena: Arena,
    /// Each named part comes after the named parts that it contains.
    pub names: Vec<(Name, Expr)>,
    pub result: Expr,
}
