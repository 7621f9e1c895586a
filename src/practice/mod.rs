//! The reader's turn: a figure to draw on, a goal, and hints from a construction that reaches it.

mod board;
mod exercise;
mod findings;
mod picture;
mod ruler;
mod spots;
mod survey;
#[cfg(test)]
mod tests;
mod tool;
mod words;
mod work;

pub use board::Board;
pub use exercise::Exercise;
pub use tool::Tool;
