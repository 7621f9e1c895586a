//! The reader's turn: a figure to draw on, a goal, and hints from a construction that reaches it.

mod board;
mod exercise;
mod findings;
mod picture;
mod ruler;
mod spots;
#[cfg(test)]
mod tests;
mod words;
mod work;

pub use board::{Board, Tool};
pub use exercise::Exercise;
