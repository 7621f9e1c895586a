//! Constructions as JSON, in the format of docs/construction-format.md.

#[cfg(feature = "web")]
mod read;
#[cfg(all(test, feature = "web"))]
mod tests;
mod write;

#[cfg(feature = "web")]
pub use read::read;
pub use write::write;

/// Format 2 adds the neusis. A construction with none is written as format 1.
const LATEST_FORMAT: u64 = 2;
