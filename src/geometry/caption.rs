//! The words of one frame.

use serde::{Deserialize, Serialize};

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
    pub fn of_prose(prose: Prose) -> Self {
        let [action, reason] = prose.split(end_of_sentence);
        Self { action, reason }
    }

    pub fn prose(&self) -> Prose {
        self.action.clone().then(self.reason.clone())
    }

    /// What it names, so that the picture can mark them all.
    pub fn referents(&self) -> Vec<Referent> {
        [self.action.referents(), self.reason.referents()].concat()
    }

    pub(super) fn visit_names(&mut self, visit: &mut impl FnMut(&mut Referent, &mut Tex)) {
        self.action.visit_names(visit);
        self.reason.visit_names(visit);
    }
}

fn end_of_sentence(text: &str) -> Option<usize> {
    let ends_sentence = |&(at, stop): &(usize, &str)| {
        let after = &text[at + stop.len()..];
        // As in “e.g.”, “z. B.” and “den 2. Kreis”.
        let last_word = text[..at].chars().rev().take_while(|c| c.is_alphanumeric()).count();
        let is_cut_short = stop == "." && last_word == 1 || after.trim_start().starts_with(char::is_lowercase);
        !stop.is_ascii() || after.starts_with(' ') && !is_cut_short
    };
    text.match_indices(['.', '!', '?', '。']).find(ends_sentence).map(|(at, stop)| at + stop.len())
}
