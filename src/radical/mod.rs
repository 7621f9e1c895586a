//! Expressions in radicals.

mod arena;
mod evaluate;
mod formula;
mod print;

pub use arena::{Arena, Expr, Node};
pub use formula::{Formula, Name};
pub use print::Dialect;
