//! What is on show, as files.

use kurbo::Size;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{Polygon, Stage, Wording, to_js};
use crate::api::{Construction, Part};
use crate::canvas::Palette;
use crate::error::Error;
use crate::export::{storyline, svg, tikz, worksheet};
use crate::scene::{Film, Moment};
use crate::typeset::{Prose, Run, say};

/// A frame is at rest when its `progress` is 1. With no `colours`, it has those for paper.
#[wasm_bindgen(js_name = toSvg)]
pub fn to_svg(
    stage: &Stage,
    width: f64,
    height: f64,
    frame: usize,
    progress: f64,
    colours: Vec<String>,
    wording: &Wording,
) -> String {
    let palette = if colours.is_empty() { Palette::light() } else { Palette(colours) };
    svg::document(
        &stage.picture(Moment { frame, progress }, Size::new(width, height), wording.language()),
        &palette,
        &storyline::caption(stage.scene(), frame, wording.language()),
    )
}

#[wasm_bindgen(js_name = toTikz)]
pub fn to_tikz(stage: &Stage, width: f64, height: f64, frame: usize, wording: &Wording) -> String {
    tikz::document(&stage.picture(Moment::at_rest(frame), Size::new(width, height), wording.language()))
}

/// The whole construction, or one chapter of it.
#[wasm_bindgen(js_name = toFile)]
pub fn to_file(polygon: &Polygon, format: &str, chapter: Option<usize>, wording: &Wording) -> Result<Vec<u8>, Error> {
    Construction::export_film(
        film_of(polygon)?,
        format.parse()?,
        chapter.map_or(Part::Whole, Part::Chapter),
        wording.language(),
    )
}

/// A stretch of a caption in one style. Its size and its drop are fractions of the text's size.
#[derive(Serialize, Tsify)]
pub struct Lettering {
    text: String,
    italic: bool,
    barred: bool,
    size: f64,
    drop: f64,
    /// It is part of what to do, and not of why.
    action: bool,
}

/// A frame's caption, for painting on a canvas.
#[wasm_bindgen(js_name = toLettering)]
pub fn to_lettering(stage: &Stage, frame: usize, wording: &Wording) -> Vec<Ts<Lettering>> {
    let caption = stage.scene().caption(frame);
    let letter = |Run { text, italic, script, barred, .. }, action| {
        to_js(&Lettering { text, italic, barred, size: script.size(), drop: script.drop(), action })
    };
    let mut action = caption.action;
    action.append(Prose::plain(" "));
    let runs = |(prose, action)| wording.language().runs(&prose).into_iter().map(move |run| letter(run, action));
    [(action, true), (caption.reason, false)].into_iter().flat_map(runs).collect()
}

#[wasm_bindgen(js_name = toWorksheet)]
pub fn to_worksheet(polygon: &Polygon, from: usize, to: usize, wording: &Wording) -> Result<String, Error> {
    worksheet::document(film_of(polygon)?, from, to, wording.language())
}

fn film_of(polygon: &Polygon) -> Result<&Film, Error> {
    polygon.drawn().map(AsRef::as_ref).ok_or_else(|| {
        Error::impossible(say!(
            "This polygon has no construction to export. Its picture can be had as SVG, PNG or TikZ."
        ))
    })
}
