//! Making or opening a construction, and what ties its chapters to the other views.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::{Error, ErrorKind};
use crate::figure::Effort;
use crate::group::Coset;
use crate::scene::{Film, Split};
use crate::story::{Construction, Warning};
use crate::typeset::say;
use crate::verdict::Proof;
use crate::web::jobs::{self, Listener};
use crate::web::{Polygon, Sealed, bytes, from_js, is_heavy, to_js};
use crate::{construction_file, expression, geogebra};

const MOST_NOTES: usize = 20;

/// For the constructor of `Polygon`.
#[wasm_bindgen(js_name = makeFilm)]
pub fn make_film(listener: &Listener, n: f64, method: &str, chain: &str) -> Result<Vec<u8>, Error> {
    if is_heavy(n as u64) {
        jobs::make_room(16 << 20);
    }
    listener.tell(&say!("Planning the lines and circles"), 0.1);
    let construction = Construction::along(n as u64, method.parse()?, &expression::parse_integers(chain)?)?;
    listener.tell(&say!("Carrying out the construction"), 0.5);
    Ok(bytes(&Film::new(construction)?))
}

#[derive(Serialize, Tsify)]
pub struct Fault {
    line: Option<usize>,
    message: Sealed,
}

#[derive(Serialize, Tsify)]
pub struct Opened {
    n: u64,
    /// If the steps and their words are just what a method gives.
    method: Option<String>,
    chain: Vec<u64>,
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    film: Vec<u8>,
    /// `proveSource` may settle its verdict further.
    #[serde(rename = "isPending")]
    is_pending: bool,
}

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum Reading {
    Opened(Opened),
    Faulty { faults: Vec<Fault> },
}

#[derive(Serialize, Tsify)]
pub struct Choice {
    name: String,
    sides: usize,
}

#[derive(Serialize, Tsify)]
pub struct DecodedFile {
    /// There is none if it is refused, and then the one note says why.
    text: Option<String>,
    notes: Vec<Sealed>,
    /// Those of a GeoGebra file, the likeliest first.
    polygons: Vec<Choice>,
}

/// `claim` names one of its polygons.
#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_file(listener: &Listener, file: &[u8], claim: Option<String>) -> Ts<DecodedFile> {
    listener.tell(&say!("Reading the file"), 0.1);
    let mut polygons = Vec::new();
    let mut decode = || {
        construction_file::require_small(file)?;
        if !geogebra::is_file(file) {
            return construction_file::decode(file, None).map(|decoded| (decoded.text, decoded.notes));
        }
        let file = geogebra::File::read(file)?;
        polygons
            .extend(file.polygons.iter().map(|polygon| Choice { name: polygon.name.clone(), sides: polygon.sides }));
        file.script(claim.as_deref())
    };
    let (text, notes) = match decode() {
        Ok((text, notes)) => (Some(text), notes),
        Err(refusal) => (None, vec![refusal.message().clone()]),
    };
    to_js(&DecodedFile { text, notes: Sealed::all(&notes), polygons })
}

/// Reads it for the picture, with only such a proof as takes a moment.
#[wasm_bindgen(js_name = openSource)]
pub fn open_source(listener: &Listener, text: &str) -> Result<Ts<Reading>, Error> {
    listener.tell(&say!("Checking every step"), 0.3);
    Ok(to_js(&reading(open(text, Effort::Brief)?)?))
}

/// The same for the page's own thread. It gives nothing if the work proves heavy.
#[wasm_bindgen(js_name = glanceAtSource)]
pub fn glance_at_source(text: &str) -> Result<Option<Ts<Reading>>, Error> {
    match open(text, Effort::Glance)? {
        Err(faults) if faults.iter().any(|fault| fault.kind() == ErrorKind::OverLimit) => Ok(None),
        outcome => Ok(Some(to_js(&reading(outcome)?))),
    }
}

#[wasm_bindgen(js_name = proveSource)]
pub fn prove_source(listener: &Listener, text: &str) -> Result<Ts<Reading>, Error> {
    let progress = |done| listener.tell(&say!("Proving the result"), done);
    progress(0.0);
    Ok(to_js(&reading(open(text, Effort::Full(&progress))?)?))
}

type Outcome = Result<Construction, Vec<Error>>;

fn open(text: &str, effort: Effort) -> Result<Outcome, Error> {
    Ok(construction_file::open(
        &construction_file::decode(text.as_bytes(), None)?.text,
        construction_file::OpenedTo::Play,
        effort,
    ))
}

fn reading(outcome: Outcome) -> Result<Reading, Error> {
    Ok(match outcome {
        Ok(construction) => Reading::Opened(Opened {
            n: construction.n(),
            method: construction.method().map(|method| method.to_string()),
            chain: construction.chain().into(),
            is_pending: construction
                .verdict()
                .is_some_and(|verdict| verdict.is_exact() && verdict.proof == Proof::Pending),
            film: bytes(&Film::new(construction)?),
        }),
        Err(faults) => Reading::Faulty {
            faults: faults
                .iter()
                .map(|fault| Fault { line: fault.line(), message: Sealed::new(fault.message()) })
                .collect(),
        },
    })
}

/// The coset that a chapter splits, if it splits one, with its halves.
#[wasm_bindgen(js_name = splitOf)]
pub fn split_of(polygon: &Polygon, chapter: usize) -> Option<Ts<Split>> {
    polygon.film()?.splits().iter().find(|split| split.chapter == chapter).map(to_js)
}

/// The chapter that finds a coset's sum, or for the whole group, the one that splits it.
#[wasm_bindgen(js_name = chapterOf)]
pub fn chapter_of(polygon: &Polygon, coset: Ts<Coset>) -> Option<usize> {
    let splits = polygon.film()?.splits();
    let coset = from_js(coset);
    let finds = splits.iter().find(|split| split.halves.contains(&coset));
    finds.or_else(|| splits.iter().find(|split| split.whole == coset)).map(|split| split.chapter)
}

/// The frame by which a coset's sum has been found, or for the whole group, the first that splits it.
#[wasm_bindgen(js_name = frameOfCoset)]
pub fn frame_of_coset(polygon: &Polygon, coset: Ts<Coset>) -> Option<usize> {
    let film = polygon.film()?;
    let coset = from_js(coset);
    if let Some(split) = film.splits().iter().find(|split| split.halves.contains(&coset)) {
        return Some(film.chapter_start(split.chapter as u32) - 1);
    }
    let split = film.splits().iter().find(|split| split.whole == coset)?;
    Some(film.chapter_start(split.chapter as u32 - 1))
}

/// The notes on the lines of an author's script.
#[wasm_bindgen(js_name = notesOf)]
pub fn notes_of(polygon: &Polygon) -> Vec<Ts<Fault>> {
    let authored = polygon.drawn().and_then(|film| film.construction.authored());
    let note = |warning: &Warning| to_js(&Fault { line: Some(warning.line), message: Sealed::new(warning.sentence()) });
    authored.iter().flat_map(|authored| &authored.warnings).take(MOST_NOTES).map(note).collect()
}
