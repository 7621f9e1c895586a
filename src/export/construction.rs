//! A construction as JSON (docs/construction-format.md) and as a numbered list.

use serde::Serialize;

use crate::geometry::{Construction, Id, MoveCounts, Step};
use crate::scene::{Film, Scene};
use crate::typeset::{self, counted};

const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Document {
    format: u32,
    n: u64,
    method: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    chain: Vec<u64>,
    vertex: Id,
    counts: MoveCounts,
    chapters: Vec<String>,
    steps: Vec<Entry>,
}

#[derive(Serialize)]
struct Entry {
    #[serde(flatten)]
    operation: Operation,
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    chapter: Option<u32>,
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
}

pub fn json(film: &Film) -> String {
    let construction = &film.construction;
    let is_line = |id: &Id| matches!(construction.steps[id.index()], Step::Line { .. });
    let entry = |(id, &step): (Id, &Step)| Entry {
        operation: match step {
            Step::Given => Operation::Given,
            Step::Line { through } => Operation::Line { through },
            Step::Circle { centre, radius } => Operation::Circle { centre, radius },
            Step::Meet { of, side } => Operation::Meet { of, side: (!of.iter().all(is_line)).then_some(side) },
        },
        label: construction.name(id).map(|tex| typeset::formula_text(&tex)),
        chapter: None,
    };
    let mut steps: Vec<Entry> = (0..).map(Id).zip(&construction.steps).map(entry).collect();
    // The film's chapter 0 is the givens.
    construction.moves.iter().for_each(|made| steps[made.step.index()].chapter = Some(made.chapter + 1));
    super::json(&Document {
        format: FORMAT,
        n: construction.n(),
        method: construction.method.to_string(),
        chain: construction.chain.clone(),
        vertex: construction.vertex,
        counts: construction.counts(),
        chapters: (0..film.chapter_starts().len()).map(|chapter| typeset::text(&film.chapter_title(chapter))).collect(),
        steps,
    })
}

/// `19 moves: 6 lines and 13 circles, with 5 transfers`.
pub fn tally(construction: &Construction) -> String {
    let MoveCounts { lines, circles, transfers } = construction.counts();
    let (moves, lines, circles) =
        (counted(lines + circles, "move"), counted(lines, "line"), counted(circles, "circle"));
    format!("{moves}: {lines} and {circles}, with {}", counted(transfers, "transfer"))
}

/// A frame's caption as plain text.
pub fn caption(scene: &dyn Scene, frame: usize) -> String {
    let caption = scene.caption(frame);
    typeset::text(format!("{} {}", caption.action, caption.reason).trim_end())
}

/// Every frame's caption, under the headings of the chapters.
pub fn storyline(scene: &dyn Scene) -> String {
    let mut chapters = scene.chapter_starts().into_iter().enumerate().peekable();
    let width = scene.frame_count().to_string().len();
    let mut text = String::new();
    for frame in 0..scene.frame_count() {
        if let Some((chapter, _)) = chapters.next_if(|chapter| chapter.1 == frame) {
            text += &format!("\n{}\n", typeset::text(&scene.chapter_title(chapter)));
        }
        text += &format!("  {frame:>width$}. {}\n", caption(scene, frame));
    }
    text
}
