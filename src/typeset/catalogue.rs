//! One language's translations of the messages.

use std::collections::HashMap;

use serde::Deserialize;

use super::template::{Token, stretches, tokens};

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
    /// `count` is in decimal digits.
    pub fn form(&self, english: &str, count: Option<&str>) -> Option<&str> {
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

/// Whether a translation has only places that have values, and only the formulas of the English. So a catalogue
/// can never bring in markup.
pub fn fits(translation: &str, english: &[&str], has_value: impl Fn(&str) -> bool) -> bool {
    let is_filled = |token| if let Token::Place(name) = token { has_value(name) } else { true };
    stretches(translation).all(|stretch| {
        if stretch.is_tex {
            english.iter().any(|form| stretches(form).any(|own| own == stretch))
        } else {
            tokens(stretch.template, false).all(is_filled)
        }
    })
}
