//! Puts prose and formulas into a language, and from there into text, MathML, LaTeX or styled runs.

use std::sync::Arc;

use super::catalogue::Catalogue;
use super::content::{Message, Piece, Term};
use super::math::Math;
use super::notation::Notation;
use super::template::{Phrase, Token, phrases, stretches, tokens};
use super::tex::upright_source;
use super::{Markup, Prose, Run, Tex, latex, markup, plain, runs};

/// Hebrew, Arabic and their neighbours in Unicode.
const RIGHT_TO_LEFT: std::ops::RangeInclusive<char> = '\u{590}'..='\u{8ff}';

/// The language of captions, handouts and verdicts. The default is English, which also stands in for any message that
/// a language lacks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Language(Option<Translation>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Translation {
    catalogue: Arc<Catalogue>,
    notation: Notation,
}

/// A stretch of prose that is ready to be shown.
pub(crate) enum Span {
    Text(String),
    /// Its TeX.
    Formula(String),
    /// A term of the glossary. Unless the prose is written with its marks, a term is only text.
    Term {
        words: String,
        meaning: String,
    },
}

/// What is kept of a formula's names and colours, and of terms.
#[derive(Clone, Copy, PartialEq)]
enum Marks {
    None,
    Colours,
    All,
}

fn push_text(spans: &mut Vec<Span>, more: &str) {
    match spans.last_mut() {
        Some(Span::Text(text)) => *text += more,
        _ if more.is_empty() => {}
        _ => spans.push(Span::Text(more.into())),
    }
}

/// A space keeps `\alpha` and `B` from becoming `\alphaB`.
fn push_source(source: &mut String, more: &str) {
    let stem = source.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    if stem.len() < source.len() && stem.ends_with('\\') && more.starts_with(|c: char| c.is_ascii_alphabetic()) {
        source.push(' ');
    }
    *source += more;
}

impl Language {
    /// English.
    pub const ENGLISH: Self = Self(None);

    pub(crate) fn new(catalogue: Catalogue) -> Self {
        let catalogue = Arc::new(catalogue);
        let draft = Self(Some(Translation { catalogue: catalogue.clone(), notation: Notation::ENGLISH }));
        Self(Some(Translation { catalogue, notation: Notation::of(|sample| draft.text(sample)) }))
    }

    /// Its tag, such as `en` or `pt-BR`.
    pub fn tag(&self) -> &str {
        self.0.as_ref().map_or("en", |translation| &translation.catalogue.tag)
    }

    fn notation(&self) -> Notation {
        self.0.as_ref().map_or(Notation::ENGLISH, |translation| translation.notation)
    }

    /// The form of a message that this language and its count call for.
    fn template<'a>(&'a self, message: &'a Message) -> &'a str {
        let translated = self.0.as_ref().and_then(|translation| translation.catalogue.translation(message));
        match (translated, &message.english_plural) {
            (Some(form), _) => form,
            (None, Some(plural)) if message.count() != Some("1") => plural,
            (None, _) => &message.english,
        }
    }

    fn write_message(&self, message: &Message, marks: Marks, spans: &mut Vec<Span>) {
        let value = |name: &str| message.value(name).expect("places are checked");
        for stretch in stretches(self.template(message)) {
            if stretch.is_tex {
                let mut source = String::new();
                for token in tokens(stretch.template, true) {
                    match token {
                        Token::Literal(more) => push_source(&mut source, more),
                        Token::Place(name) => self.write_within_formula(value(name), marks, &mut source),
                    }
                }
                if !source.is_empty() {
                    spans.push(Span::Formula(source));
                }
                continue;
            }
            for phrase in phrases(stretch.template) {
                match phrase {
                    Phrase::Literal(text) => push_text(spans, text),
                    Phrase::Place { name, words: None } => self.write(value(name), marks, spans),
                    Phrase::Place { name, words: Some(words) } => {
                        self.write(&value(name).inflected(words), marks, spans)
                    }
                }
            }
        }
    }

    fn write(&self, prose: &Prose, marks: Marks, spans: &mut Vec<Span>) {
        for piece in &prose.0 {
            match piece {
                Piece::Text(text) | Piece::Option { keyword: text, .. } => push_text(spans, text),
                Piece::Numeral(numeral) => push_text(spans, &numeral.written(self.notation().group_mark)),
                Piece::Formula(tex) => spans.push(Span::Formula(self.marked_source(tex, marks))),
                Piece::Message(message) => self.write_message(message, marks, spans),
                Piece::Term { words, meaning } if marks == Marks::All => {
                    spans.push(Span::Term { words: self.text(words), meaning: self.text(meaning) });
                }
                Piece::Term { words, .. } => self.write(words, marks, spans),
            }
        }
    }

    fn write_within_formula(&self, prose: &Prose, marks: Marks, source: &mut String) {
        if let [Piece::Numeral(numeral)] = &prose.0[..] {
            *source += &numeral.digits;
            return;
        }
        for span in self.marked_spans(prose, marks) {
            match span {
                Span::Text(text) | Span::Term { words: text, .. } => *source += &upright_source(&text),
                Span::Formula(more) => push_source(source, &more),
            }
        }
    }

    pub(crate) fn spans(&self, prose: &Prose) -> Vec<Span> {
        self.marked_spans(prose, Marks::None)
    }

    fn marked_spans(&self, prose: &Prose, marks: Marks) -> Vec<Span> {
        let mut spans = Vec::new();
        self.write(prose, marks, &mut spans);
        spans
    }

    /// A formula's TeX, in this crate's own dialect.
    pub(crate) fn source(&self, tex: &Tex) -> String {
        self.marked_source(tex, Marks::None)
    }

    fn marked_source(&self, tex: &Tex, marks: Marks) -> String {
        let mut source = String::new();
        for term in &tex.0 {
            match term {
                Term::Source(more) => push_source(&mut source, more),
                Term::Name(_, name) if marks == Marks::All => {
                    source += &format!(r"\name{{{}}}", self.marked_source(name, Marks::Colours));
                }
                Term::Hued(hue, inner) if marks != Marks::None => {
                    source += &format!(r"\hue{{{hue}}}{{{}}}", self.marked_source(inner, marks));
                }
                Term::Name(_, inner) | Term::Hued(_, inner) => {
                    push_source(&mut source, &self.marked_source(inner, marks))
                }
                Term::Words(prose) => self.write_within_formula(prose, marks, &mut source),
                Term::Decimals(more) => push_source(&mut source, &more.replace('.', self.notation().decimal_mark)),
                Term::CoordinateMark => source += self.notation().coordinate_mark,
            }
        }
        source
    }

    /// The same formula, with its words in this language for good.
    pub(crate) fn fix(&self, tex: &Tex) -> Tex {
        Tex::from_source(self.source(tex))
    }

    /// The same formula with its names and colours, and with its numbers written in this language's way for good.
    pub(crate) fn with_own_numbers(&self, tex: &Tex) -> Tex {
        if self.notation() == Notation::ENGLISH {
            return tex.clone();
        }
        let rewritten = |term: &Term| match term {
            Term::Name(referent, name) => self.with_own_numbers(name).naming(*referent),
            Term::Hued(hue, inner) => self.with_own_numbers(inner).hued(*hue),
            Term::Decimals(_) | Term::CoordinateMark => self.fix(&Tex(vec![term.clone()])),
            _ => Tex(vec![term.clone()]),
        };
        tex.0.iter().map(rewritten).collect()
    }

    /// Words for a canvas.
    pub(crate) fn lettering(&self, prose: Prose) -> Tex {
        self.fix(&Tex::words(prose))
    }

    pub(crate) fn text(&self, prose: &Prose) -> String {
        let write = |span| match span {
            Span::Text(text) | Span::Term { words: text, .. } => text,
            Span::Formula(source) => plain::write(&Math::parse(&source)),
        };
        self.spans(prose).into_iter().map(write).collect()
    }

    /// Text and `<math>` elements.
    pub(crate) fn markup(&self, prose: &Prose) -> Vec<Markup> {
        let is_right_to_left =
            |span: &Span| matches!(span, Span::Text(text) if text.chars().any(|c| RIGHT_TO_LEFT.contains(&c)));
        let spans = self.marked_spans(prose, Marks::All);
        let runs_leftward = spans.iter().any(is_right_to_left);
        let mut nodes = Vec::new();
        let mut spans = spans.into_iter().peekable();
        while let Some(span) = spans.next() {
            match span {
                Span::Text(text) => nodes.push(Markup::Text(text)),
                Span::Term { words, meaning } => nodes.push(markup::term(words, meaning)),
                // Pieces of a formula would be laid out backward, and a full stop inside it would be on its wrong side.
                Span::Formula(source) if runs_leftward => nodes.push(markup::unbroken(&Math::parse(&source))),
                Span::Formula(source) => {
                    // Punctuation goes inside the formula, or a line could break before it.
                    let mut punctuation = String::new();
                    if let Some(Span::Text(after)) = spans.peek_mut() {
                        let length = after.len() - after.trim_start_matches(['.', ',', ':', ';', ')']).len();
                        punctuation.extend(after.drain(..length));
                    }
                    nodes.extend(markup::inline(&Math::parse(&source), &punctuation));
                }
            }
        }
        nodes
    }

    pub(crate) fn html(&self, prose: &Prose) -> String {
        self.markup(prose).iter().map(Markup::to_string).collect()
    }

    /// For a painter that has no MathML.
    #[cfg(feature = "web")]
    pub(crate) fn runs(&self, prose: &Prose) -> Vec<Run> {
        let style = |span| match span {
            Span::Text(text) | Span::Term { words: text, .. } => vec![Run { text, ..Run::default() }],
            Span::Formula(source) => runs::of(&Math::parse(&source)),
        };
        self.spans(prose).into_iter().flat_map(style).collect()
    }
}

impl std::fmt::Display for Prose {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(&Language::ENGLISH.text(self))
    }
}

/// Any words in the formula come out in English, unless [`Language::fix`] has put them into another language.
impl Tex {
    pub fn source(&self) -> String {
        Language::ENGLISH.source(self)
    }

    pub(super) fn tree(&self) -> Math {
        Math::parse(&self.source())
    }

    pub fn text(&self) -> String {
        plain::write(&self.tree())
    }

    /// LaTeX that needs only amsmath and amssymb, and runs no command that the formula spells out.
    pub fn latex(&self) -> String {
        latex::write(&self.tree())
    }

    pub fn runs(&self) -> Vec<Run> {
        runs::of(&Math::parse(&Language::ENGLISH.marked_source(self, Marks::Colours)))
    }

    /// How many levels of fractions, roots and scripts it has.
    pub fn depth(&self) -> usize {
        self.tree().depth()
    }

    /// See [`super::name_key`].
    #[cfg(feature = "web")]
    pub fn name_key(&self) -> String {
        super::name_key(&self.text())
    }

    /// The same for two spellings of one label, such as `B_2` and `B_{2}`.
    pub fn spelling_key(&self) -> String {
        self.source().replace(['{', '}', ' '], "")
    }
}
