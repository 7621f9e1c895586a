//! Reads GeoGebra's files and commands, by writing a script that draws the same figure. docs/geogebra.md has the rules.

mod archive;
mod commands;
mod constants;
mod crossings;
mod expression;
mod file;
mod frame;
mod import;
mod macros;
mod motions;
mod names;
mod objects;
mod pasted;
mod place;
mod polygons;
mod program;
mod scribe;
#[cfg(test)]
mod tests;
mod translator;

pub use archive::is_file;
pub use import::{File, read_commands};
pub use pasted::is_commands;
