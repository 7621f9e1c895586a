//! Givens and steps, and carrying them out: in floats, in balls and exactly. A figure has no captions, goal or tower.

mod archimedes;
mod balls;
mod effort;
mod equality;
mod exact;
mod fault;
mod places;
mod plane;
mod precision;
mod program;
mod real_roots;
mod ruler;
mod sheet;
mod step;
#[cfg(test)]
pub mod tests;
mod vertices;

pub use effort::{BRIEF_BUDGET, Effort, FULL_BUDGET};
pub use equality::Equality;
pub use exact::{ExactFigure, Obstacle};
pub use fault::Fault;
pub use places::Places;
pub use plane::{Circle, Line, Shape, Vector};
use precision::left;
pub use precision::{Object, Precision, cross, dot};
pub use program::{Figure, Given};
pub use sheet::Sheet;
pub use step::{Id, Step};
pub use vertices::Vertices;
