//! The one reader of everything that a user types.

mod angles;
mod arithmetic;
mod commas;
mod comparison;
pub mod encoding;
mod evaluate;
mod functions;
mod inexact;
mod latex;
mod lexer;
mod list;
mod polygon_names;
mod rows;
mod school;
mod series;
mod sides;
pub mod statements;
mod surds;
mod syntax;
#[cfg(test)]
mod tests;
mod token;
mod value;

pub use evaluate::{Session, number};
pub use functions::decimals;
pub use list::parse_integers;
pub use sides::parse_sides;
pub use value::Value;
