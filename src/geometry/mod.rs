//! Constructions as programs: the compilers that write them, and the replay that gives their points positions.

mod compile;
mod construction;
mod label;
mod plane;
mod replay;
mod verify;
mod vertices;

pub use construction::{Caption, Construction, Id, Method, Move, MoveCounts, Role, Step, Topic};
pub use label::Label;
pub use plane::{Circle, Line, Shape, Vector};
pub use replay::Figure;
pub use vertices::Vertices;
