use super::{Format, checked, picture};
use crate::construction_file::{self, OpenedTo};
use crate::error::Error;
use crate::method::Method;
use crate::scene::{Film, Scene};
use crate::story::{self, MoveCounts};
use crate::typeset::{Language, say};
use crate::{export, script};

/// How much of a construction to export.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// All of it. As a picture, that is the last frame.
    #[default]
    Whole,
    /// One frame, as text or as a picture. Frame 0 shows the givens.
    Frame(usize),
    /// One chapter, as a handout or a worksheet. Chapter 0 is the givens.
    Chapter(usize),
}

/// A construction of a regular polygon, replayed and checked.
#[derive(Clone, Debug)]
pub struct Construction {
    film: Film,
    language: Language,
}

impl Construction {
    fn of(film: Film) -> Self {
        Self { film, language: Language::ENGLISH }
    }
    /// Constructs the regular `n`-gon, for `n` from 3 to 2^40.
    pub fn new(n: u64, method: Method) -> Result<Self, Error> {
        Film::new(story::Construction::new(checked(n, 3)?, method)?).map(Self::of)
    }

    /// Constructs it by [`Method::Chain`], along square roots modulo 2n that start with −1. A partial chain is completed.
    pub fn along(n: u64, chain: &[i64]) -> Result<Self, Error> {
        Film::new(story::Construction::along(checked(n, 3)?, Method::Chain, chain)?).map(Self::of)
    }

    /// Reads a GeoGebra file, or an author's script, GeoGebra commands or JSON in UTF-8, UTF-16 or Windows-1252. Its
    /// result need not be a vertex:
    /// [`Check`](super::Check) says whether it is.
    pub fn read(file: &[u8]) -> Result<Self, Error> {
        Self::read_claim(file, None)
    }

    /// The same. `claim` names the polygon to take, where a GeoGebra file has several.
    pub fn read_claim(file: &[u8], claim: Option<&str>) -> Result<Self, Error> {
        Film::new(construction_file::read(file, claim, OpenedTo::Play)?).map(Self::of)
    }

    /// Has our own captions and titles exported in another language. An author's words stay as they are.
    #[must_use]
    pub fn in_language(self, language: &Language) -> Self {
        Self { language: language.clone(), ..self }
    }

    /// The lines and circles that lead to the second vertex.
    pub fn counts(&self) -> MoveCounts {
        self.film.construction.counts()
    }

    /// The last frame shows the finished polygon.
    pub fn frame_count(&self) -> usize {
        self.film.frame_count()
    }

    /// As text, JSON, a script, SVG, TikZ, a GeoGebra file, a handout or a worksheet. All but the GeoGebra file are UTF-8.
    pub fn export(&self, format: Format, part: Part) -> Result<Vec<u8>, Error> {
        Self::export_film(&self.film, format, part, &self.language)
    }

    pub(crate) fn export_film(film: &Film, format: Format, part: Part, language: &Language) -> Result<Vec<u8>, Error> {
        let (construction, last) = (&film.construction, film.frame_count() - 1);
        let text = match (format, part) {
            (_, Part::Frame(frame)) if frame > last => {
                return Err(Error::bad_input(say!(
                    "There is no frame {frame}: the frames run from 0 to {last}.",
                    frame,
                    last
                )));
            }
            (Format::Text, Part::Whole) => export::storyline::report(film, language),
            (Format::Text, Part::Frame(frame)) => export::storyline::caption(film, frame, language) + "\n",
            (Format::Json, Part::Whole) => construction_file::write(film, language),
            (Format::Svg | Format::Tikz, Part::Whole) => picture(film, last, format, language),
            (Format::Svg | Format::Tikz, Part::Frame(frame)) => picture(film, frame, format, language),
            (Format::Ggb, Part::Whole) => return export::geogebra::file(film, language),
            (Format::Html, Part::Whole) => export::handout::document(film, None, language)?,
            (Format::Html, Part::Chapter(chapter)) => export::handout::document(film, Some(chapter), language)?,
            (Format::Script, Part::Whole) => script::write(construction, language)?,
            (Format::Worksheet, Part::Whole) => export::worksheet::document(film, 0, last, language)?,
            (Format::Worksheet, Part::Chapter(chapter)) => {
                let frames = export::handout::frames_of(film, chapter)?;
                export::worksheet::document(film, frames.start.saturating_sub(1), frames.end - 1, language)?
            }
            (Format::Json | Format::Ggb | Format::Html | Format::Script | Format::Worksheet, Part::Frame(_)) => {
                return Err(Error::bad_input("One frame can be had only as text, svg or tikz."));
            }
            (_, Part::Chapter(_)) => {
                return Err(Error::bad_input(
                    "One chapter can be had only as a handout, in the format html, or as a worksheet.",
                ));
            }
            _ => {
                return Err(
                    format.unsupported("A construction", "text, json, script, svg, tikz, ggb, html and worksheet")
                );
            }
        };
        Ok(text.into_bytes())
    }
}
