//! Saved constructions: JSON in the format of docs/construction-format.md, a script, or GeoGebra's.

mod json;
mod read;
#[cfg(test)]
mod tests;
mod words;
mod write;

pub use read::OpenedTo;
pub use write::write;

use crate::error::{Error, Result};
use crate::figure::Effort;
use crate::story::{Construction, Origin, Warning};
use crate::typed::encoding;
use crate::typeset::{Prose, grouped, say};
use crate::{geogebra, script};

/// Over ten times the 65537-gon.
pub const MOST_BYTES: usize = 40_000_000;

/// A file as text that [`open`] reads.
pub struct Decoded {
    pub text: String,
    /// About the file as a whole.
    pub notes: Vec<Prose>,
}

pub fn require_small(bytes: &[u8]) -> Result<()> {
    if bytes.len() > MOST_BYTES {
        return Err(Error::over_limit(say!(
            "The file is over the limit of {limit} byte." | "The file is over the limit of {limit} bytes.",
            limit = grouped(MOST_BYTES)
        )));
    }
    Ok(())
}

/// A GeoGebra file becomes a script, for the polygon that `claim` names or else the likeliest.
pub fn decode(bytes: &[u8], claim: Option<&str>) -> Result<Decoded> {
    require_small(bytes)?;
    if geogebra::is_file(bytes) {
        let (text, notes) = geogebra::File::read(bytes)?.script(claim)?;
        return Ok(Decoded { text, notes });
    } else if [&b"\x89PNG"[..], b"\xff\xd8\xff", b"%PDF", b"GIF8"].iter().any(|start| bytes.starts_with(start)) {
        return Err(Error::bad_input(say!("This is a picture or a document. Open a GeoGebra file, a script or JSON.")));
    } else if claim.is_some() {
        return Err(Error::bad_input(say!("Only a GeoGebra file has polygons to choose from.")));
    }
    let advice = say!("The file is not in UTF-8, and its letters may be garbled. Save it as UTF-8, and open it again.");
    Ok(Decoded {
        text: encoding::decode(bytes),
        notes: encoding::may_be_garbled(bytes).then_some(advice).into_iter().collect(),
    })
}

/// Gives every fault that it finds, and there is at least one.
pub fn open(text: &str, opened_to: OpenedTo, effort: Effort) -> std::result::Result<Construction, Vec<Error>> {
    let text = encoding::unfenced(text);
    if text.trim_start().starts_with(['{', '[']) {
        read::read(&text, opened_to, effort).map_err(|fault| vec![fault])
    } else if geogebra::is_commands(&text) {
        script::require_short(&text).map_err(|fault| vec![fault])?;
        geogebra::read_commands(&text, effort)
    } else {
        script::read(&text, effort)
    }
}

/// Gives the first fault.
pub fn read(bytes: &[u8], claim: Option<&str>, opened_to: OpenedTo) -> Result<Construction> {
    let Decoded { text, notes } = decode(bytes, claim)?;
    let mut construction = open(&text, opened_to, Effort::UNWATCHED).map_err(|mut faults| faults.swap_remove(0))?;
    if let Origin::Authored(authored) = &mut construction.origin {
        if geogebra::is_file(bytes) {
            // Nobody has seen the lines of that script.
            authored.warnings.clear();
        }
        authored.warnings.splice(..0, notes.into_iter().map(|words| Warning { line: 0, words }));
    }
    Ok(construction)
}
