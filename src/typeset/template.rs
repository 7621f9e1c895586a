//! The places in a message or a formula: `{name}` among words, and `#name` or `#(name)` within TeX.
//!
//! The scanner is `const`, so that `say!` and `tex!` can check their places as they are compiled.

/// Where a place stands in its template.
#[derive(Clone, Copy)]
pub struct Place {
    pub start: usize,
    pub end: usize,
    name_start: usize,
    name_end: usize,
}

impl Place {
    pub fn name(self, template: &str) -> &str {
        &template[self.name_start..self.name_end]
    }

    const fn is_named(self, template: &[u8], name: &[u8]) -> bool {
        let mut i = 0;
        while i < name.len() && self.name_start + i < self.name_end && template[self.name_start + i] == name[i] {
            i += 1;
        }
        i == name.len() && self.name_start + i == self.name_end
    }
}

const fn byte(template: &[u8], index: usize) -> u8 {
    if index < template.len() { template[index] } else { 0 }
}

/// A name is small letters, with underscores between them.
const fn end_of_name(template: &[u8], start: usize) -> usize {
    let mut end = start;
    while byte(template, end).is_ascii_lowercase()
        || end > start && byte(template, end) == b'_' && byte(template, end + 1).is_ascii_lowercase()
    {
        end += 1;
    }
    end
}

/// The place that starts at this byte, if one does.
pub const fn place_at(template: &[u8], start: usize, is_tex: bool) -> Option<Place> {
    let (name_start, closer) = match (is_tex, byte(template, start), byte(template, start + 1)) {
        (false, b'{', _) => (start + 1, Some(b'}')),
        (true, b'#', b'(') => (start + 2, Some(b')')),
        (true, b'#', _) => (start + 1, None),
        _ => return None,
    };
    let name_end = end_of_name(template, name_start);
    match closer {
        _ if name_end == name_start => None,
        None => Some(Place { start, end: name_end, name_start, name_end }),
        Some(closer) if byte(template, name_end) == closer => {
            Some(Place { start, end: name_end + 1, name_start, name_end })
        }
        Some(_) => None,
    }
}

/// A stretch of a template.
pub enum Token<'a> {
    Literal(&'a str),
    Place(&'a str),
}

/// `template` is all words or all TeX.
pub fn tokens(template: &str, is_tex: bool) -> impl Iterator<Item = Token<'_>> {
    let mut rest = template;
    std::iter::from_fn(move || {
        let (token, length) = match (0..rest.len()).find_map(|start| place_at(rest.as_bytes(), start, is_tex)) {
            None if rest.is_empty() => return None,
            None => (Token::Literal(rest), rest.len()),
            Some(place) if place.start > 0 => (Token::Literal(&rest[..place.start]), place.start),
            Some(place) => (Token::Place(place.name(rest)), place.end),
        };
        rest = &rest[length..];
        Some(token)
    })
}

/// A translation's words, in which `{name:words}` gives a term of the glossary the form that the sentence needs.
#[derive(Debug, PartialEq)]
pub enum Phrase<'a> {
    Literal(&'a str),
    Place { name: &'a str, words: Option<&'a str> },
}

/// The name, the words and the length of the `{name:words}` that `text` starts with.
fn inflection(text: &str) -> Option<(&str, &str, usize)> {
    let (inside, _) = text.strip_prefix('{')?.split_once('}')?;
    let (name, words) = inside.split_once(':')?;
    let is_name = !name.is_empty() && end_of_name(name.as_bytes(), 0) == name.len();
    is_name.then_some((name, words, inside.len() + 2))
}

pub fn phrases(template: &str) -> Vec<Phrase<'_>> {
    let mut phrases = Vec::new();
    for token in tokens(template, false) {
        let mut rest = match token {
            Token::Literal(text) => text,
            Token::Place(name) => {
                phrases.push(Phrase::Place { name, words: None });
                continue;
            }
        };
        while let Some((start, (name, words, length))) =
            rest.match_indices('{').find_map(|(start, _)| Some((start, inflection(&rest[start..])?)))
        {
            phrases.extend([Phrase::Literal(&rest[..start]), Phrase::Place { name, words: Some(words) }]);
            rest = &rest[start + length..];
        }
        phrases.push(Phrase::Literal(rest));
    }
    phrases
}

/// A part of a message: words, or a formula that stood between dollar signs.
#[derive(Clone, Copy, PartialEq)]
pub struct Stretch<'a> {
    pub template: &'a str,
    pub is_tex: bool,
}

pub fn stretches(message: &str) -> impl Iterator<Item = Stretch<'_>> + Clone {
    message.split('$').enumerate().map(|(i, template)| Stretch { template, is_tex: i % 2 == 1 })
}

/// A bit for each of `names` that has a place. It panics on a place with no value, and on an unclosed formula.
pub const fn names_used(template: &str, names: &[&str], starts_in_tex: bool) -> u32 {
    let template = template.as_bytes();
    let mut is_tex = starts_in_tex;
    let mut used = 0;
    let mut start = 0;
    while start < template.len() {
        is_tex ^= template[start] == b'$';
        if let Some(place) = place_at(template, start, is_tex) {
            let mut i = 0;
            while i < names.len() && !place.is_named(template, names[i].as_bytes()) {
                i += 1;
            }
            assert!(i < names.len(), "a place has no value");
            used |= 1 << i;
        }
        start += 1;
    }
    assert!(is_tex == starts_in_tex, "a formula is never closed");
    used
}

/// Panics unless the places and the values match.
pub const fn check(template: &str, names: &[&str], starts_in_tex: bool) {
    assert!(names_used(template, names, starts_in_tex).count_ones() as usize == names.len(), "a value has no place");
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marked(template: &str, is_tex: bool) -> String {
        let mark = |token| match token {
            Token::Literal(text) => text.to_owned(),
            Token::Place(name) => format!("<{name}>"),
        };
        tokens(template, is_tex).map(mark).collect()
    }

    #[test]
    fn places_are_told_from_braces_and_subscripts() {
        assert_eq!(marked("“}” {first_point} {1} {a b} #x", false), "“}” <first_point> {1} {a b} #x");
        assert_eq!(marked(r"\frac{#a}{x} #b_{1} #(c)d #e2", true), r"\frac{<a>}{x} <b>_{1} <c>d <e>2");
    }

    #[test]
    #[should_panic(expected = "a place has no value")]
    fn a_place_needs_a_value() {
        check("{a} and $#b$", &["a"], false);
    }

    #[test]
    #[should_panic(expected = "a value has no place")]
    fn a_value_needs_a_place() {
        check("{a} and ${b}$", &["a", "b"], false);
    }
}
