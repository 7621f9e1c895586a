//! Expressions in radicals.

mod arena;
mod evaluate;
mod formula;
mod lines;
mod print;
mod sum;
mod tidy;

pub use arena::{Arena, Expr, Node};
pub use formula::{Formula, Name};
pub use print::Dialect;
pub use sum::RadicalSum;
