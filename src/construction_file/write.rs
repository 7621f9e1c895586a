//! Writing a construction.

use serde::Serialize;

use crate::figure::{Id, Step};
use crate::scene::{Film, Scene};
use crate::story::MoveCounts;
use crate::typeset::{Language, Prose};
use crate::verdict::{Claim, Verdict};
use crate::{authored, export};

#[derive(Serialize)]
struct Document {
    format: u64,
    n: u64,
    method: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    chain: Vec<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    vertex: Option<Id>,
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<Id>,
    #[serde(skip_serializing_if = "Option::is_none")]
    claim: Option<ClaimEntry>,
    counts: MoveCounts,
    chapters: Vec<String>,
    steps: Vec<Entry>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum ClaimEntry {
    Polygon { polygon: Vec<Id> },
    Side { side: [Id; 2], circle: Id },
}

#[derive(Serialize)]
struct Entry {
    #[serde(flatten)]
    operation: Operation,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    chapter: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    caption: Option<String>,
}

#[derive(Serialize)]
#[serde(tag = "op", rename_all = "lowercase")]
enum Operation {
    Given,
    Line {
        through: [Id; 2],
    },
    Circle {
        centre: Id,
        radius: [Id; 2],
    },
    Meet {
        of: [Id; 2],
        #[serde(skip_serializing_if = "Option::is_none")]
        side: Option<u8>,
    },
    Neusis {
        pole: Id,
        of: [Id; 2],
        #[serde(skip_serializing_if = "Option::is_none")]
        marks: Option<[Id; 2]>,
        side: u8,
    },
}

pub fn write(film: &Film, language: &Language) -> String {
    let construction = &film.construction;
    let is_line = |id: &Id| matches!(construction.figure.steps[id.index()], Step::Line { .. });
    let entry = |(id, &step): (Id, &Step)| Entry {
        operation: match step {
            Step::Given => Operation::Given,
            Step::Line { through } => Operation::Line { through },
            Step::Circle { centre, radius } => Operation::Circle { centre, radius },
            Step::Neusis { pole, of, side } => Operation::Neusis { pole, of, marks: None, side },
            Step::GeneralNeusis { pole, of, marks, side } => Operation::Neusis { pole, of, marks: Some(marks), side },
            Step::Meet { of, side } => Operation::Meet { of, side: (!of.iter().all(is_line)).then_some(side) },
        },
        label: construction.name(id).map(|tex| tex.text()),
        chapter: None,
        caption: None,
    };
    let mut steps: Vec<Entry> = (0..).map(Id).zip(&construction.figure.steps).map(entry).collect();
    // The film's chapter 0 is the givens.
    construction.story.moves.iter().for_each(|made| steps[made.step.index()].chapter = Some(made.chapter + 1));
    // Our own captions follow from the steps. An author's words are written as she typed them.
    let is_authors = construction.method().is_none();
    for made in construction.story.moves.iter().filter(|_| is_authors) {
        steps[made.step.index()].caption = Some(authored::source(&construction.caption(made).prose(), language));
    }
    let opening = construction.authored().map(|authored| authored::source(&authored.opening, language));
    steps[0].caption = opening.filter(|opening| !opening.is_empty());
    let vertex = construction.second_vertex();
    // Our own titles stay English, for the reader tells them from an author's by their text.
    let spell = |title: &Prose| if is_authors { authored::source(title, language) } else { title.to_string() };
    let claim = construction.verdict().and_then(Verdict::claim).map(|claim| match claim {
        Claim::Polygon(polygon) => ClaimEntry::Polygon { polygon },
        Claim::Side { ends, circle } => ClaimEntry::Side { side: ends, circle },
    });
    let has_marks = construction.figure.steps.iter().any(|step| step.is_general_neusis());
    let format = if has_marks || claim.is_some() || construction.authored().is_some_and(|authored| authored.has_contact)
    {
        3
    } else if construction.has_neusis() || vertex.is_none() {
        2
    } else {
        1
    };
    let json = export::json(&Document {
        format,
        claim,
        n: construction.n(),
        method: construction.method().map_or("file".into(), |method| method.to_string()),
        chain: construction.chain().into(),
        vertex,
        result: Some(construction.result()).filter(|&result| Some(result) != vertex),
        counts: construction.counts(),
        chapters: (0..film.chapter_starts().len()).map(|chapter| spell(&film.chapter_title(chapter))).collect(),
        steps,
    });
    // An author's file is there to be edited, so each step gets a line. Within a string, these quotes would be escaped.
    if is_authors { json.replace("{\"op\":", "\n{\"op\":") } else { json }
}
