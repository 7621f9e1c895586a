//! What is on show, as files. These are functions, so that a bundle that does not call one leaves it out.

use kurbo::Size;
use wasm_bindgen::prelude::*;

use super::{Polygon, Stage};
use crate::api::{Construction, Part};
use crate::error::Error;
use crate::export::{storyline, svg, tikz, worksheet};
use crate::scene::{Film, Palette};

/// With no `colours`, it has those for paper.
#[wasm_bindgen(js_name = toSvg)]
pub fn to_svg(stage: &Stage, width: f64, height: f64, frame: usize, colours: Vec<String>) -> String {
    let palette = if colours.is_empty() { Palette::light() } else { Palette(colours) };
    svg::document(&stage.still(frame, Size::new(width, height)), &palette, &storyline::caption(stage.scene(), frame))
}

#[wasm_bindgen(js_name = toTikz)]
pub fn to_tikz(stage: &Stage, width: f64, height: f64, frame: usize) -> String {
    tikz::document(&stage.still(frame, Size::new(width, height)))
}

/// The whole construction, or one chapter of it.
#[wasm_bindgen(js_name = toFile)]
pub fn to_file(polygon: &Polygon, format: &str, chapter: Option<usize>) -> Result<Vec<u8>, Error> {
    Construction::export_film(film_of(polygon)?, format.parse()?, chapter.map_or(Part::Whole, Part::Chapter))
}

#[wasm_bindgen(js_name = toWorksheet)]
pub fn to_worksheet(polygon: &Polygon, from: usize, to: usize) -> Result<String, Error> {
    worksheet::document(film_of(polygon)?, from, to)
}

fn film_of(polygon: &Polygon) -> Result<&Film, Error> {
    polygon.drawn().map(AsRef::as_ref).ok_or_else(|| {
        Error::impossible("This polygon has no construction to export. Its picture can be had as SVG, PNG or TikZ.")
    })
}
