//! Constructions as JSON, in the format of docs/construction-format.md.

mod read;
#[cfg(test)]
mod tests;
mod write;

pub use read::read;
pub use write::write;

const FORMAT: u64 = 1;
