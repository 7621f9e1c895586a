//! Saved constructions: JSON in the format of docs/construction-format.md, or a script.

mod json;
mod read;
#[cfg(test)]
mod tests;
mod words;
mod write;

pub use write::write;

use crate::error::{Error, Result};
use crate::geometry::{Construction, Effort};
use crate::language::encoding;
use crate::script;
use crate::typeset::{grouped, say};

/// Format 2 adds the neusis, and a result with no vertex. Format 3 adds claims and points of contact. A file gets the
/// lowest that holds it.
const LATEST_FORMAT: u64 = 3;
/// Over ten times the 65537-gon.
pub const MOST_BYTES: usize = 40_000_000;

/// What a file is opened for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// JSON is refused if its `vertex` is not the second vertex.
    Play,
    /// The result always gets a verdict.
    Check,
}

pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MOST_BYTES {
        return Err(Error::over_limit(say!(
            "The file is over the limit of {limit} byte." | "The file is over the limit of {limit} bytes.",
            limit = grouped(MOST_BYTES)
        )));
    }
    Ok(encoding::decode(bytes))
}

/// Gives every fault that it finds, and there is at least one.
pub fn open(text: &str, purpose: Purpose, effort: Effort) -> std::result::Result<Construction, Vec<Error>> {
    let text = encoding::unfenced(text);
    if text.trim_start().starts_with(['{', '[']) {
        read::read(&text, purpose, effort).map_err(|fault| vec![fault])
    } else {
        script::read(&text, effort)
    }
}

/// Gives the first fault.
pub fn read(bytes: &[u8], purpose: Purpose) -> Result<Construction> {
    open(&decode(bytes)?, purpose, Effort::UNWATCHED).map_err(|mut faults| faults.swap_remove(0))
}
