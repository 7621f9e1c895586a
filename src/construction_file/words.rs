//! The labels, captions and chapters of a construction's JSON.

use serde_json::Value;

use super::json::{text, whole};
use crate::authored;
use crate::error::Result;
use crate::figure::{Id, Sheet};
use crate::story::{Caption, Construction, Manuscript, Mentions, Note, untitled};
use crate::typeset::{Prose, tex};
use crate::verdict::Goal;

fn prose(value: &Value) -> Result<Prose> {
    authored::prose(text(value).unwrap_or_default())
}

/// A step names its chapter by its place in `chapters`, or by its title.
fn title<'a>(document: &'a Value, entry: &'a Value) -> &'a Value {
    whole(&entry["chapter"]).map_or(&entry["chapter"], |place| &document["chapters"][place as usize])
}

/// The sheet holds the document's steps.
pub fn manuscript(document: &Value, sheet: &Sheet, goal: Goal) -> Result<Manuscript> {
    let Goal { n, result, .. } = goal;
    let mut manuscript = Manuscript { goal, ..Manuscript::new() };
    let mut chapter = &Value::Null;
    // A file with any labels has left the rest out on purpose.
    let has_labels = sheet.drawn_ids().any(|id| text(&document["steps"][id.index()]["label"]).is_some());
    for id in sheet.ids() {
        let entry = &document["steps"][id.index()];
        let words = prose(&entry["caption"])?;
        let length = text(&entry["caption"]).map_or(0, |caption| caption.trim().chars().count());
        if sheet.is_point(id) || id == Id::UNIT_CIRCLE {
            manuscript.remark(words, length)?;
            let label = match text(&entry["label"]) {
                _ if id == Id::UNIT_CIRCLE => None,
                Some(label) => Some(authored::label(label)?),
                None if Some(id) == result && sheet.is_second_vertex(id, n) => Some("P_1".into()),
                None => (id > Id::UNIT_CIRCLE && !has_labels).then(|| tex!("A_{#step}", step = id.0)),
            };
            manuscript.labels.extend(label.map(|label| (id, label.into())));
            continue;
        }
        if manuscript.chapters.is_empty() || !entry["chapter"].is_null() && entry["chapter"] != *chapter {
            chapter = &entry["chapter"];
            let title = prose(title(document, entry))?;
            manuscript.chapters.push(if title.is_empty() { untitled() } else { title });
        }
        let chapter = manuscript.chapters.len() as u32 - 1;
        manuscript.words_length = length;
        manuscript.notes.push(Note { step: id, chapter, words, ..Note::default() });
    }
    Ok(manuscript)
}

/// One of our own constructions, with the words in which the document differs.
pub fn reword(mut own: Construction, document: &Value) -> Result<Construction> {
    let entry = |id: Id| &document["steps"][id.index()];

    for id in (0..own.figure.steps.len() as u32).map(Id) {
        let ours = || own.name(id).map(|tex| tex.text());
        if let Some(label) = text(&entry(id)["label"]).filter(|&label| ours().as_deref() != Some(label)) {
            own.relabel(id, authored::label(label)?);
        }
    }
    let mut mentions = None;
    for position in 0..own.story.moves.len() {
        let (step, chapter) = (own.story.moves[position].step, own.story.moves[position].chapter as usize);
        let theirs = title(document, entry(step));
        let opens = position == 0 || own.story.moves[position - 1].chapter as usize != chapter;
        if opens && text(theirs).is_some_and(|theirs| theirs != own.title(chapter).to_string()) {
            own.retitle(chapter, prose(theirs)?);
        }
        let captions = [step].into_iter().chain(own.yields(step)).map(|id| prose(&entry(id)["caption"]));
        let words: Prose = captions.collect::<Result<_>>()?;
        if !words.is_empty() {
            let mentions = mentions.get_or_insert_with(|| Mentions::new(&own.story.labels));
            let caption = Caption::of_prose(mentions.linked(words, own.end_of_move(step)), &own.story.labels);
            own.recaption(position, caption);
        }
    }
    Ok(own)
}
