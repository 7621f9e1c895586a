//! Finds the points that an author's words name, once, as the words enter.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::Label;
use crate::figure::Id;
use crate::typeset::{Prose, Tex};

/// The points that bear each label, in order.
pub struct Mentions(FxHashMap<String, Vec<Id>>);

impl Mentions {
    pub fn new(labels: &BTreeMap<Id, Label>) -> Self {
        let mut bearers: FxHashMap<String, Vec<Id>> = FxHashMap::default();
        for (&point, label) in labels {
            bearers.entry(label.tex().spelling_key()).or_default().push(point);
        }
        Self(bearers)
    }

    /// Gives each name the id of the last point before `end` that bears it.
    pub fn linked(&self, mut words: Prose, end: Id) -> Prose {
        words.visit_formulas(&mut |formula| *formula = self.link(&formula.source(), end));
        words
    }

    fn name(&self, source: &str, end: Id) -> Option<Tex> {
        let name = Tex::from_source(source.into());
        let point = self.0.get(&name.spelling_key())?.iter().rfind(|&&point| point < end)?;
        Some(point.named(name))
    }

    /// A capital letter with its index is a point wherever it stands. Any other label is one only where it stands
    /// alone or opens an equation: within a sum, it is a length.
    fn link(&self, source: &str, end: Id) -> Tex {
        let opening = source.split(" = ").next().unwrap_or_default();
        let (mut linked, mut rest) = match self.name(opening, end) {
            Some(name) => (name, &source[opening.len()..]),
            None => (Tex::default(), source),
        };
        while !rest.is_empty() {
            let (token, after) = rest.split_at(token_length(rest));
            let name = token.starts_with(|c: char| c.is_ascii_uppercase()).then(|| self.name(token, end)).flatten();
            linked += name.unwrap_or_else(|| Tex::from_source(token.into()));
            rest = after;
        }
        linked
    }
}

/// The length of the command, the capital with its index and primes, or the character that some TeX starts with.
fn token_length(source: &str) -> usize {
    let through_brace = || source.find('}').map_or(1, |brace| brace + 1);
    let with_primes = |length: usize| source.len() - source[length..].trim_start_matches('\'').len();
    match source.as_bytes() {
        _ if source.starts_with(r"\text{") || source.starts_with(r"\mathbb{") => through_brace(),
        [b'\\', ..] => source.len() - source[1..].trim_start_matches(|c: char| c.is_ascii_alphabetic()).len(),
        [b'A'..=b'Z', b'_', b'{', ..] => with_primes(through_brace()),
        [b'A'..=b'Z', b'_', b'0'..=b'9', ..] => with_primes(3),
        [b'A'..=b'Z', ..] => with_primes(1),
        _ => source.chars().next().map_or(0, char::len_utf8),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::authored;
    use crate::typeset::Referent;

    #[test]
    fn an_authors_names_get_the_ids_of_their_latest_bearers() {
        let labels = [(3, "A"), (4, "B_2'"), (5, r"\eta"), (6, "D"), (7, "A"), (9, "A")];
        let mentions = Mentions::new(&labels.map(|(id, label)| (Id(id), label.into())).into());
        let named = |text: &str| {
            let words = authored::prose(text).unwrap();
            let linked = mentions.linked(words.clone(), Id(8));
            assert_eq!(linked.to_string(), words.to_string());
            linked.referents()
        };
        assert_eq!(named(r"A line: $\angle AB_{2}'C$"), [Referent::Point(7), Referent::Point(4)]);
        assert_eq!(named(r"$\eta = 1$, $1 + \eta$"), [Referent::Point(5)]);
        assert_eq!(named(r"$\Delta \text{Arc}$"), []);
    }
}
