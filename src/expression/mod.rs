//! The calculator's expressions, and the numbers of sides and lists of integers that are typed in the same way.
//!
//! `evaluate/` holds the values and what can be done with them. `read/` turns text into a tree, which a session walks.

mod evaluate;
mod list;
mod polygon_names;
mod read;
mod session;
mod sides;
#[cfg(test)]
mod tests;

pub use evaluate::functions::decimals;
pub use evaluate::value::Value;
pub use list::parse_integers;
pub use read::statements;
pub use session::{Session, number};
pub use sides::parse_sides;
