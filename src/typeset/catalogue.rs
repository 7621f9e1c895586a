//! One language's translations of the messages.

use std::collections::HashMap;

use serde::Deserialize;

use super::content::{Message, Piece};
use super::template::{Phrase, phrases, stretches};

/// Counts from 100 on are told apart by their last two digits alone, as they are in gettext's rules.
pub const PLURAL_TABLE_LENGTH: usize = 200;

/// `scripts/languages.js` writes the same fields for the page.
#[derive(Debug, PartialEq, Eq, Deserialize)]
pub struct Catalogue {
    /// As in `de` or `pt-BR`.
    pub tag: String,
    /// The form that each count takes.
    pub plurals: Vec<u8>,
    /// Each English message, by its singular, with its forms in this language.
    pub messages: HashMap<String, Vec<String>>,
}

impl Catalogue {
    /// Nothing if it is missing or faulty.
    pub(super) fn translation(&self, message: &Message) -> Option<&str> {
        self.form(&message.english, message.count()).filter(|form| fits(form, message))
    }

    /// `count` is in decimal digits.
    fn form(&self, english: &str, count: Option<&str>) -> Option<&str> {
        let form = match count {
            Some(digits) => {
                let digits = digits.trim_start_matches('-');
                let last_two: usize = digits[digits.len().saturating_sub(2)..].parse().ok()?;
                *self.plurals.get(if digits.len() > 2 { PLURAL_TABLE_LENGTH / 2 + last_two } else { last_two })?
            }
            None => 0,
        };
        self.messages.get(english)?.get(usize::from(form)).map(String::as_str).filter(|form| !form.is_empty())
    }
}

/// The places and formulas of a form, each as it would be written: `name` or `$source`.
fn parts(form: &str) -> Vec<String> {
    let mut parts = Vec::new();
    for stretch in stretches(form) {
        if stretch.is_tex {
            parts.push(format!("${}", stretch.template));
            continue;
        }
        for phrase in phrases(stretch.template) {
            if let Phrase::Place { name, .. } = phrase {
                parts.push(name.into());
            }
        }
    }
    parts
}

/// Whether a translation has the places and the formulas of the English, and no others. So a catalogue can never
/// bring in markup. A singular may spell its count out. `scripts/translations.js` tells translators the same.
fn fits(translation: &str, message: &Message) -> bool {
    let own = parts(translation);
    let singular = parts(&message.english);
    let plural = message.english_plural.as_deref().map(parts).unwrap_or_default();
    let is_spelled_out = |part: &String| part == "count" && message.count() == Some("1");
    let is_term = |name: &str| matches!(message.value(name).map(|value| &value.0[..]), Some([Piece::Term { .. }]));
    let inflects_only_terms = phrases(translation).iter().all(|phrase| match phrase {
        Phrase::Place { name, words: Some(_) } => is_term(name),
        _ => true,
    });
    own.iter().all(|part| singular.contains(part) || plural.contains(part))
        && singular.iter().all(|part| own.contains(part) || is_spelled_out(part))
        && inflects_only_terms
}
