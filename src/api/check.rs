use serde::Serialize;

use super::Format;
use crate::construction_file::{self, Purpose};
use crate::error::Error;
use crate::export;
use crate::geometry::Verdict;
use crate::typeset::{Language, Prose, say};

/// The verdict on an author's construction: whether its result is a vertex, or by how much it misses.
///
/// ```
/// let hexagon = "n = 6 \n P1 = Intersect(Circle(P0, O), unit, upper)";
/// assert!(cyclotome::Check::new(hexagon.as_bytes())?.is_exact());
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Check {
    verdict: Verdict,
    moves: usize,
    judgement: Prose,
    tally: Prose,
    language: Language,
}

#[derive(Serialize)]
struct Report {
    n: u64,
    exact: bool,
    vertex: u64,
    error_degrees: f64,
    moves: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    digits: Option<u32>,
    on_circle: bool,
}

impl Check {
    /// Reads a script or JSON, as [`Construction::read`](super::Construction::read) does.
    pub fn new(file: &[u8]) -> Result<Self, Error> {
        let construction = construction_file::read(file, Purpose::Check)?;
        let Some((verdict, judgement)) = construction.verdict().zip(construction.judgement()) else {
            let error =
                Error::bad_input(say!("The script defines no point, so it has no result. End it with an Intersect."));
            return Err(error.on_line(construction_file::decode(file)?.lines().count()));
        };
        let tally = export::storyline::tally(&construction);
        Ok(Self { verdict, moves: construction.counts().total(), judgement, tally, language: Language::ENGLISH })
    }

    /// Has its text written in another language. Its JSON never changes.
    #[must_use]
    pub fn in_language(self, language: &Language) -> Self {
        Self { language: language.clone(), ..self }
    }

    /// Whether the result is a vertex, to at least 77 decimal places.
    pub fn is_exact(&self) -> bool {
        self.verdict.is_exact()
    }

    /// As text or JSON.
    pub fn export(&self, format: Format) -> Result<String, Error> {
        let Verdict { n, vertex, digits, error_degrees, radius } = self.verdict;
        let (exact, moves, on_circle) = (self.is_exact(), self.moves, radius.is_none());
        match format {
            Format::Text => Ok([&self.judgement, &self.tally].map(|line| self.language.text(line) + "\n").concat()),
            Format::Json => Ok(export::json(&Report { n, exact, vertex, error_degrees, moves, digits, on_circle })),
            _ => Err(format.unsupported("A check", "text and json")),
        }
    }
}
