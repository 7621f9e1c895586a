//! Constructions as scripts, in the language of docs/scripts.md.

mod claims;
mod commands;
mod crossings;
mod figures;
mod reader;
mod syntax;
#[cfg(test)]
mod tests;
mod write;

pub use reader::read;
pub use write::write;
#[cfg(feature = "web")]
pub use write::write_with;
