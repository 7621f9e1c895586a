//! Words for a reader, kept as data until they are shown in some language.

use std::borrow::Cow;

use num_bigint::{BigInt, BigUint};

use super::content::{Message, Piece};
use super::{Numeral, Prose, Referent, Tex};

/// A message, which `scripts/messages.js` gathers for translators.
///
/// - `say!("Swing an arc about {centre} through {rim}.", centre, rim = name(far))`
/// - `say!(r"It is $\frac{1}{#n}$ of a turn.", n)`, where a formula has places of its own
/// - `say!("It took {count} move." | "It took {count} moves.", count)`, where the first value chooses the form
macro_rules! say {
    ($english:literal $(| $plural:literal)? $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const PLURAL: Option<&str> = [$($plural)?].first().copied();
        const _: () = $crate::typeset::Prose::check($english, PLURAL, &[$(stringify!($name)),*]);
        $crate::typeset::Prose::message(
            $english,
            PLURAL,
            vec![$((stringify!($name), $crate::typeset::ToProse::to_prose(&$crate::typeset::value_of!($name $(= $value)?)))),*],
        )
    }};
}
pub(crate) use say;

impl Prose {
    /// What `say!` checks as it is compiled. A singular form may leave out a value.
    pub const fn check(english: &str, plural: Option<&str>, names: &[&str]) {
        super::template::names_used(english, names, false);
        super::template::check(if let Some(plural) = plural { plural } else { english }, names, false);
    }

    /// What `say!` calls.
    pub fn message(english: &'static str, plural: Option<&'static str>, values: Vec<(&'static str, Prose)>) -> Self {
        let values = values.into_iter().map(|(name, value)| (name.into(), value)).collect();
        Self(vec![Piece::Message(Message { english: english.into(), english_plural: plural.map(Cow::from), values })])
    }

    /// Text that stays as it is in every language: a user's own, or a proper name.
    pub fn plain(text: impl Into<String>) -> Self {
        let text = text.into();
        if text.is_empty() { Self::default() } else { Self(vec![Piece::Text(text)]) }
    }

    /// An equation, a list or a title that stands as a sentence.
    pub fn full_stop(words: impl ToProse) -> Self {
        let mut sentence = words.to_prose();
        sentence.append(Self::plain("."));
        sentence
    }

    /// Without these characters at the end of an author's words.
    #[cfg(feature = "web")]
    pub fn trim_end_matches(mut self, characters: &[char]) -> Self {
        if let Some(Piece::Text(text)) = self.0.last_mut() {
            text.truncate(text.trim_end_matches(characters).len());
        }
        self
    }

    /// A term of the glossary, in other words.
    pub(super) fn inflected(&self, words: &str) -> Self {
        match &self.0[..] {
            [Piece::Term { meaning, .. }] => {
                Self(vec![Piece::Term { words: Self::plain(words), meaning: meaning.clone() }])
            }
            _ => self.clone(),
        }
    }

    /// It shows as `keyword`, unless `with_menu_titles` is called.
    pub fn option(keyword: &str, title: Prose) -> Self {
        Self(vec![Piece::Option { keyword: keyword.into(), title }])
    }

    /// For a reader who chooses from a menu.
    #[cfg(feature = "web")]
    pub fn with_menu_titles(self) -> Self {
        let retitled = |piece| match piece {
            Piece::Option { title, .. } => title.0,
            Piece::Message(Message { english, english_plural, values }) => {
                let values = values.into_iter().map(|(name, value)| (name, value.with_menu_titles())).collect();
                vec![Piece::Message(Message { english, english_plural, values })]
            }
            other => vec![other],
        };
        Self(self.0.into_iter().flat_map(retitled).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Puts `other` straight after this.
    pub fn append(&mut self, other: Prose) {
        for piece in other.0 {
            match (self.0.last_mut(), piece) {
                (Some(Piece::Text(text)), Piece::Text(more)) => *text += &more,
                (_, piece) => self.0.push(piece),
            }
        }
    }

    /// The items that are not empty, with punctuation between them.
    pub fn join(items: impl IntoIterator<Item = impl ToProse>, separator: &'static str) -> Self {
        let mut whole = Self::default();
        for item in items.into_iter().map(|item| item.to_prose()).filter(|item| !item.is_empty()) {
            if !whole.is_empty() {
                whole.append(Self::plain(separator));
            }
            whole.append(item);
        }
        whole
    }

    /// These sentences, and then some more.
    pub fn then(self, more: Prose) -> Self {
        [self, more].into_iter().collect()
    }

    /// Calls back with each name, which it may change.
    pub fn visit_names(&mut self, visit: &mut impl FnMut(&mut Referent, &mut Tex)) {
        self.visit_formulas(&mut |tex| tex.visit_names(visit));
    }

    pub fn visit_formulas(&mut self, visit: &mut dyn FnMut(&mut Tex)) {
        for piece in &mut self.0 {
            match piece {
                Piece::Text(_) | Piece::Numeral(_) | Piece::Term { .. } | Piece::Option { .. } => {}
                Piece::Formula(tex) => visit(tex),
                Piece::Message(message) => message.values.iter_mut().for_each(|value| value.1.visit_formulas(visit)),
            }
        }
    }

    /// What its names stand for.
    pub fn referents(&self) -> Vec<Referent> {
        let mut referents = Vec::new();
        self.clone().visit_names(&mut |referent, _| referents.push(*referent));
        referents
    }

    /// Cuts an author's words where `end_in` first finds an end within some text. Formulas are never cut.
    pub fn split(mut self, end_in: impl Fn(&str) -> Option<usize>) -> [Prose; 2] {
        for i in 0..self.0.len() {
            let Piece::Text(text) = &mut self.0[i] else { continue };
            let Some(end) = end_in(text) else { continue };
            let mut rest = Self::plain(text.split_off(end).trim_start());
            rest.append(Self(self.0.split_off(i + 1)));
            return [self, rest];
        }
        [self, Self::default()]
    }
}

/// Sentences, with spaces between them.
impl FromIterator<Prose> for Prose {
    fn from_iter<I: IntoIterator<Item = Prose>>(sentences: I) -> Self {
        Self::join(sentences, " ")
    }
}

impl From<Tex> for Prose {
    fn from(tex: Tex) -> Self {
        if tex.is_empty() { Self::default() } else { Self(vec![Piece::Formula(tex)]) }
    }
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = impl ToProse>) -> Prose {
    let mut items: Vec<Prose> = items.into_iter().map(|item| item.to_prose()).collect();
    let last = items.pop().unwrap_or_default();
    // Translators: the end of a list. The others have commas between them.
    if items.is_empty() { last } else { say!("{others} and {last}", others = Prose::join(items, ", "), last) }
}

/// The same for items that hold decimals, which a comma could not keep apart in every language.
pub fn listed_decimals(items: impl IntoIterator<Item = impl ToProse>) -> Prose {
    let mut items: Vec<Prose> = items.into_iter().map(|item| item.to_prose()).collect();
    let last = items.pop();
    // Translators: a list of decimal numbers. If those have a comma, put a semicolon here.
    let others = items.into_iter().reduce(|numbers, next| say!("{numbers}, {next}", numbers, next));
    listed(others.into_iter().chain(last))
}

/// `a`, `a or b`, `a, b or c`.
pub fn alternatives(items: impl IntoIterator<Item = impl ToProse>) -> Prose {
    let mut items: Vec<Prose> = items.into_iter().map(|item| item.to_prose()).collect();
    let last = items.pop().unwrap_or_default();
    // Translators: the end of a list. The others have commas between them.
    if items.is_empty() { last } else { say!("{others} or {last}", others = Prose::join(items, ", "), last) }
}

/// What may fill a place of `say!`. A string stays text.
pub trait ToProse {
    fn to_prose(&self) -> Prose;
}

impl ToProse for Prose {
    fn to_prose(&self) -> Prose {
        self.clone()
    }
}

impl ToProse for Tex {
    fn to_prose(&self) -> Prose {
        self.clone().into()
    }
}

impl ToProse for Numeral {
    fn to_prose(&self) -> Prose {
        Prose(vec![Piece::Numeral(self.clone())])
    }
}

impl ToProse for str {
    fn to_prose(&self) -> Prose {
        Prose::plain(self)
    }
}

impl ToProse for char {
    fn to_prose(&self) -> Prose {
        Prose::plain(*self)
    }
}

impl ToProse for String {
    fn to_prose(&self) -> Prose {
        Prose::plain(self)
    }
}

impl<T: ToProse + ?Sized> ToProse for &T {
    fn to_prose(&self) -> Prose {
        (*self).to_prose()
    }
}

macro_rules! integers_are_prose {
    ($($integer:ty),*) => {$(
        impl ToProse for $integer {
            fn to_prose(&self) -> Prose {
                Numeral { digits: self.to_string(), is_grouped: false }.to_prose()
            }
        }
    )*};
}
integers_are_prose!(u8, u32, u64, u128, usize, i32, i64, i128, BigInt, BigUint);
