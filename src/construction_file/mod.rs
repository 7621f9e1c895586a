//! Constructions as JSON, in the format of docs/construction-format.md.

#[cfg(feature = "web")]
mod read;
#[cfg(all(test, feature = "web"))]
mod tests;
mod write;

#[cfg(feature = "web")]
pub use read::read;
pub use write::write;

const FORMAT: u64 = 1;
