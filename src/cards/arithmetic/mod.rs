//! Why each equation of a construction is the one that it is, worked out afresh from the vertices themselves.

mod tally;
mod tree;

pub use tally::{Classes, Gathered, Tally};
pub use tree::{Node, Tree};
