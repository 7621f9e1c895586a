//! The one reader of everything that a user types.

mod evaluate;
mod lexer;
mod polygon_names;
mod sides;
mod syntax;

pub use sides::parse_sides;
