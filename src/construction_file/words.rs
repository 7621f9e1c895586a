//! The labels, captions and chapters of a construction's JSON.

use serde_json::Value;

use super::json::{text, whole};
use crate::error::Result;
use crate::geometry::{Caption, Construction, Id, Manuscript, Note, Sheet, UNTITLED};
use crate::typeset::{self, authored};

fn prose(value: &Value) -> Result<String> {
    authored::prose(text(value).unwrap_or_default())
}

/// A step names its chapter by its place in `chapters`, or by its title.
fn title<'a>(document: &'a Value, entry: &'a Value) -> &'a Value {
    whole(&entry["chapter"]).map_or(&entry["chapter"], |place| &document["chapters"][place as usize])
}

/// The sheet holds the document's steps.
pub fn manuscript(document: &Value, sheet: &Sheet, n: u64, result: Id) -> Result<Manuscript> {
    let (mut manuscript, mut chapter) = (Manuscript { n, result: Some(result), ..Manuscript::new() }, &Value::Null);
    // A file with any labels has left the rest out on purpose.
    let has_labels =
        sheet.ids().skip(Id::GIVENS.len()).any(|id| text(&document["steps"][id.index()]["label"]).is_some());
    for id in sheet.ids() {
        let entry = &document["steps"][id.index()];
        let words = prose(&entry["caption"])?;
        if sheet.is_point(id) || id == Id::UNIT_CIRCLE {
            let remarks = manuscript.notes.last_mut().map_or(&mut manuscript.opening, |note| &mut note.remarks);
            *remarks = format!("{remarks} {words}").trim().into();
            let label = match text(&entry["label"]) {
                _ if id == Id::UNIT_CIRCLE => None,
                Some(label) => Some(authored::label(label)?),
                None if id == result && sheet.is_second_vertex(id, n) => Some("P_1".into()),
                None => (id > Id::UNIT_CIRCLE && !has_labels).then(|| format!("A_{{{}}}", id.0)),
            };
            manuscript.labels.extend(label.map(|label| (id, label.into())));
            continue;
        }
        if manuscript.chapters.is_empty() || !entry["chapter"].is_null() && entry["chapter"] != *chapter {
            chapter = &entry["chapter"];
            let title = prose(title(document, entry))?;
            manuscript.chapters.push(if title.is_empty() { UNTITLED.into() } else { title });
        }
        let chapter = manuscript.chapters.len() as u32 - 1;
        manuscript.notes.push(Note { step: id, chapter, words, ..Note::default() });
    }
    Ok(manuscript)
}

/// One of our own constructions, with the words in which the document differs.
pub fn reword(mut own: Construction, document: &Value) -> Result<Construction> {
    let entry = |id: Id| &document["steps"][id.index()];
    let mut names = Vec::new();
    for id in (0..own.steps.len() as u32).map(Id) {
        let ours = || own.name(id).map(|tex| typeset::formula_text(&tex));
        if let Some(label) = text(&entry(id)["label"]).filter(|&label| ours().as_deref() != Some(label)) {
            names.push((id, authored::label(label)?));
        }
    }
    own.relabel(names);
    for position in 0..own.moves.len() {
        let (step, chapter) = (own.moves[position].step, own.moves[position].chapter as usize);
        let theirs = title(document, entry(step));
        let opens = position == 0 || own.moves[position - 1].chapter as usize != chapter;
        if opens && text(theirs).is_some_and(|theirs| theirs != typeset::text(&own.title(chapter))) {
            own.retitle(chapter, prose(theirs)?);
        }
        let captions = [step].into_iter().chain(own.yields(step)).map(|id| prose(&entry(id)["caption"]));
        let words = captions.collect::<Result<Vec<_>>>()?.join(" ");
        if !words.trim().is_empty() {
            own.recaption(position, Caption::of_prose(words.trim()));
        }
    }
    Ok(own)
}
