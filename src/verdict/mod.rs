//! A goal, and whether a figure reaches it.
//!
//! `clues` finds the polygon that an author meant, `measure` measures it in balls, and `settling` has the steps carried
//! out exactly.

mod circle;
mod clues;
mod goal;
mod measure;
mod reading;
mod settling;
mod words;

pub use clues::Clues;
pub use goal::{Goal, Judgement};
pub use measure::{Magnitude, Proof, Verdict};
pub use reading::{Claim, Reading};
pub use settling::SquareRoots;
pub use words::Names;
