use serde::Serialize;

use super::Format;
use crate::construction_file::{self, OpenedTo};
use crate::error::Error;
use crate::export;
use crate::story::Construction;
use crate::typeset::{Language, Prose, say};
use crate::verdict::{Reading, Verdict};

/// The verdict on an author's construction: whether it gives the regular polygon, or by how much it misses.
///
/// ```
/// let hexagon = "n = 6 \n P1 = Intersect(Circle(P0, O), unit, upper)";
/// let check = cyclotome::Check::new(hexagon.as_bytes())?;
/// assert!(check.gives_polygon() && check.is_proved());
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Check {
    verdict: Verdict,
    moves: usize,
    lines: Vec<Prose>,
    notes: Vec<Note>,
    language: Language,
}

#[derive(Clone, Debug, Serialize)]
struct Note {
    line: usize,
    message: String,
}

#[derive(Serialize)]
struct Report<'a> {
    n: u64,
    exact: bool,
    gives_polygon: bool,
    proved: bool,
    reading: &'static str,
    vertex: u64,
    error_degrees: f64,
    moves: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    digits: Option<u32>,
    on_circle: bool,
    #[serde(skip_serializing_if = "<[Note]>::is_empty")]
    notes: &'a [Note],
}

impl Check {
    /// Reads a file, as [`Construction::read`](super::Construction::read) does. A proof may take seconds.
    pub fn new(file: &[u8]) -> Result<Self, Error> {
        Self::of_claim(file, None)
    }

    /// The same. `claim` names the polygon to take, where a GeoGebra file has several.
    pub fn of_claim(file: &[u8], claim: Option<&str>) -> Result<Self, Error> {
        let construction = construction_file::read(file, claim, OpenedTo::Check)?;
        let Some(verdict) = construction.verdict() else {
            let error =
                Error::bad_input(say!("The script defines no point, so it has no result. End it with an Intersect."));
            return Err(error.on_line(construction_file::decode(file, claim)?.text.lines().count()));
        };
        Ok(Self::of(&construction, verdict))
    }

    fn of(construction: &Construction, verdict: &Verdict) -> Self {
        let warnings = construction.authored().into_iter().flat_map(|authored| &authored.warnings);
        let findings = construction.judgement().into_iter().chain([export::storyline::tally(construction)]);
        Self {
            verdict: verdict.clone(),
            moves: construction.counts().total(),
            lines: findings.chain(verdict.advice()).chain(warnings.clone().map(|warning| warning.sentence())).collect(),
            notes: warnings.map(|warning| Note { line: warning.line, message: warning.words.to_string() }).collect(),
            language: Language::ENGLISH,
        }
    }

    /// Has its text written in another language. Its JSON never changes.
    #[must_use]
    pub fn in_language(self, language: &Language) -> Self {
        Self { language: language.clone(), ..self }
    }

    /// Whether the result is a vertex: by a proof, or else to at least 77 decimal places where the tools can reach it.
    pub fn is_exact(&self) -> bool {
        self.verdict.is_exact()
    }

    /// Whether it is exact, and every vertex follows from it.
    pub fn gives_polygon(&self) -> bool {
        self.verdict.gives_polygon()
    }

    /// Whether exact arithmetic has shown it to be exact.
    pub fn is_proved(&self) -> bool {
        self.verdict.is_proved()
    }

    /// As text or JSON.
    pub fn export(&self, format: Format) -> Result<String, Error> {
        match format {
            Format::Text => Ok(self.lines.iter().map(|line| self.language.text(line) + "\n").collect()),
            Format::Json => Ok(export::json(&self.report())),
            _ => Err(format.unsupported("A check", "text and json")),
        }
    }

    fn report(&self) -> Report<'_> {
        let verdict = &self.verdict;
        Report {
            n: verdict.n,
            exact: verdict.is_exact(),
            gives_polygon: verdict.gives_polygon(),
            proved: verdict.is_proved(),
            reading: match verdict.reading {
                _ if verdict.reading.is_usual() => "vertex",
                Reading::OnCircle { .. } => "arc",
                Reading::Side { .. } => "side",
                Reading::Corners(_) => "polygon",
            },
            vertex: if verdict.reading.is_usual() { verdict.vertex } else { verdict.steps_apart() },
            error_degrees: verdict.error_degrees,
            moves: self.moves,
            digits: verdict.digits.filter(|_| verdict.is_exact()),
            on_circle: verdict.stretch.is_none(),
            notes: &self.notes,
        }
    }
}
