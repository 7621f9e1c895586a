//! Languages from gettext's PO files: those in `locales/`, and a translator's own.

use std::str::FromStr;

use crate::error::{Error, quoted};
use crate::typeset::{Catalogue, Language, alternatives};

/// Each tag, with its file.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

impl Language {
    /// Reads a translation of `locales/cyclotome.pot`. Its header must give `Language` and `Plural-Forms`. Fuzzy and
    /// empty entries stay English.
    pub fn from_po(text: &str) -> Result<Self, Error> {
        let refusal = |fault| Error::bad_input(format!("The translation cannot be read: {fault}."));
        Catalogue::from_po(text).map(Self::new).map_err(refusal)
    }
}

/// Reads the tag of a language that the library holds. `de-CH` falls back on `de`.
impl FromStr for Language {
    type Err = Error;

    fn from_str(tag: &str) -> Result<Self, Error> {
        let mut wanted = tag.trim().replace('_', "-");
        loop {
            if wanted.eq_ignore_ascii_case("en") {
                return Ok(Self::ENGLISH);
            } else if let Some((_, file)) = BUILT_IN.iter().find(|entry| entry.0.eq_ignore_ascii_case(&wanted)) {
                return Self::from_po(file);
            }
            let Some(end) = wanted.rfind('-') else { break };
            wanted.truncate(end);
        }
        let tags = alternatives(["en"].into_iter().chain(BUILT_IN.iter().map(|entry| entry.0)));
        Err(Error::bad_input(format!("There is no language {}. Choose {tags}.", quoted(tag))))
    }
}
