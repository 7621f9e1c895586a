//! From text to tokens, and from tokens to a tree.

pub mod commas;
mod latex;
mod lexer;
mod rows;
pub mod school;
pub mod series;
pub mod statements;
pub mod syntax;
mod token;
