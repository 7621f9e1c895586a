//! Constructions as scripts, in the language of docs/scripts.md.

mod claims;
mod commands;
mod crossings;
mod figures;
mod local_names;
mod motions;
mod reader;
mod scratch;
mod syntax;
#[cfg(test)]
mod tests;
mod write;

pub use local_names::{english_name, is_same_name};
pub use motions::LARGEST_FACTOR;
pub use reader::{Value, read, read_numbered, require_short};
pub use scratch::{Scratch, starts_from_givens};
pub use syntax::is_name;
pub use write::write;
#[cfg(feature = "web")]
pub use write::write_with;
