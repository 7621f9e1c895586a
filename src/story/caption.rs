//! The words of one frame.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Label;
use crate::figure::Id;
use crate::typeset::{Prose, Referent, Tex};

/// What to do, and why.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Caption {
    pub action: Prose,
    pub reason: Prose,
}

impl Caption {
    pub fn new(action: Prose, reason: Prose) -> Self {
        Self { action, reason }
    }

    /// An author's first sentence is the action.
    pub fn of_prose(prose: Prose, labels: &BTreeMap<Id, Label>) -> Self {
        let is_name = |letter: &str| labels.values().any(|label| label.tex().source() == letter);
        let [action, reason] = prose.split(|text| end_of_sentence(text, is_name));
        Self { action, reason }
    }

    pub fn prose(&self) -> Prose {
        self.action.clone().then(self.reason.clone())
    }

    /// What it names, so that the picture can mark them all.
    pub fn referents(&self) -> Vec<Referent> {
        [self.action.referents(), self.reason.referents()].concat()
    }

    pub fn visit_names(&mut self, visit: &mut impl FnMut(&mut Referent, &mut Tex)) {
        self.action.visit_names(visit);
        self.reason.visit_names(visit);
    }
}

fn end_of_sentence(text: &str, is_name: impl Fn(&str) -> bool) -> Option<usize> {
    let ends_sentence = |&(at, stop): &(usize, &str)| {
        let after = &text[at + stop.len()..];
        // As in “e.g.”, “z. B.” and “den 2. Kreis”, but not in “through O.”
        let before = text[..at].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        let word = &text[before.len()..at];
        let is_point = || is_name(word) && !before.trim_end().ends_with('.');
        let is_cut_short = stop == "." && word.chars().count() == 1 && !is_point()
            || after.trim_start().starts_with(char::is_lowercase);
        !stop.is_ascii() || after.starts_with(' ') && !is_cut_short
    };
    text.match_indices(['.', '!', '?', '。']).find(ends_sentence).map(|(at, stop)| at + stop.len())
}
