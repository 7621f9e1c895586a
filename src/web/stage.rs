//! A scene on a canvas, with the reader's own camera.

use kurbo::{Point, Size, Vec2};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::{painter, to_js};
use crate::api::Construction;
use crate::error::Error;
use crate::export::{storyline, svg, tikz};
use crate::panels::Prose;
use crate::panels::tower::{self, Card, Level};
use crate::scene::chart;
use crate::scene::{Camera, Diagram, DisplayList, Film, Moment, Palette, Pick, Roots, Scene, UnconstructedPolygon};

enum Subject {
    Film(Box<Film>),
    Unconstructed(u64, UnconstructedPolygon),
    Roots(Roots),
    Diagram(Diagram),
}

#[wasm_bindgen]
pub struct Stage {
    subject: Subject,
    /// The coset to mark.
    spotlight: Option<String>,
    /// Set while the reader, not the action, decides the view.
    held: Option<Camera>,
    /// The camera of the last painting, and of the last before a jump.
    shown: Option<Camera>,
    departed: Option<Camera>,
}

#[derive(Serialize, Tsify)]
pub struct Words {
    action: Prose,
    reason: Prose,
    text: String,
}

impl Stage {
    fn new(subject: Subject) -> Self {
        Self { subject, spotlight: None, held: None, shown: None, departed: None }
    }

    pub(super) fn of_diagram(diagram: Diagram) -> Self {
        Self::new(Subject::Diagram(diagram))
    }

    fn still(&self, width: f64, height: f64, frame: usize) -> DisplayList {
        let moment = Moment::at_rest(frame);
        self.scene().draw(moment, &self.camera(moment, Size::new(width, height)))
    }

    fn scene(&self) -> &dyn Scene {
        match &self.subject {
            Subject::Film(film) => film.as_ref(),
            Subject::Unconstructed(_, polygon) => polygon,
            Subject::Roots(roots) => roots,
            Subject::Diagram(diagram) => diagram,
        }
    }

    fn film(&self) -> Option<&Film> {
        if let Subject::Film(film) = &self.subject { Some(film) } else { None }
    }

    fn camera(&self, moment: Moment, size: Size) -> Camera {
        self.held.map_or_else(|| self.scene().camera(moment, size), |held| held.resized(size))
    }
}

#[wasm_bindgen]
impl Stage {
    /// From what `makeFilm` gave.
    #[wasm_bindgen(js_name = ofFilm)]
    pub fn of_film(bytes: &[u8]) -> Self {
        super::make_room(2 * bytes.len());
        Self::new(Subject::Film(postcard::from_bytes(bytes).expect_throw("the bytes come from makeFilm")))
    }

    /// For a polygon that cannot be constructed.
    #[wasm_bindgen(js_name = ofUnconstructed)]
    pub fn of_unconstructed(n: f64) -> Self {
        Self::new(Subject::Unconstructed(n as u64, UnconstructedPolygon::new(n as u64)))
    }

    #[wasm_bindgen(js_name = ofRoots)]
    pub fn of_roots(n: f64, chain: &str) -> Result<Self, Error> {
        Ok(Self::new(Subject::Roots(Roots::new(super::chain(n, chain)?))))
    }

    #[wasm_bindgen(js_name = ofPolynomial)]
    pub fn of_polynomial(n: f64) -> Self {
        Self::of_diagram(chart::polynomial(n as u64))
    }

    /// From real and imaginary parts in turn.
    #[wasm_bindgen(js_name = ofConjugates)]
    pub fn of_conjugates(parts: &[f64]) -> Self {
        Self::of_diagram(chart::conjugates(parts.chunks_exact(2).map(|pair| Vec2::new(pair[0], pair[1])).collect()))
    }

    /// From what `compareSizes` gave.
    #[wasm_bindgen(js_name = ofSizes)]
    pub fn of_sizes(rows: &[f64], marked: f64) -> Self {
        Self::of_diagram(chart::sizes(rows.chunks_exact(3).map(|row| (row[0], [row[1], row[2]])).collect(), marked))
    }

    /// The height that suits a diagram.
    pub fn height(&self) -> Option<f64> {
        if let Subject::Diagram(diagram) = &self.subject { Some(diagram.height) } else { None }
    }

    #[wasm_bindgen(js_name = frameCount)]
    pub fn frame_count(&self) -> usize {
        self.scene().frame_count()
    }

    #[wasm_bindgen(js_name = chapterStarts)]
    pub fn chapter_starts(&self) -> Vec<usize> {
        self.scene().chapter_starts()
    }

    #[wasm_bindgen(js_name = chapterTitle)]
    pub fn chapter_title(&self, chapter: usize) -> Ts<Prose> {
        to_js(&Prose::new(self.scene().chapter_title(chapter)))
    }

    pub fn words(&self, frame: usize) -> Ts<Words> {
        let (caption, text) = (self.scene().caption(frame), storyline::caption(self.scene(), frame));
        to_js(&Words { action: Prose::new(caption.action), reason: Prose::new(caption.reason), text })
    }

    pub fn seconds(&self, frame: usize) -> f64 {
        self.scene().seconds(frame)
    }

    #[wasm_bindgen(js_name = restSeconds)]
    pub fn rest_seconds(&self, frame: usize) -> f64 {
        self.scene().rest_seconds(frame)
    }

    pub fn levels(&self) -> Vec<Ts<Level>> {
        let levels = match &self.subject {
            Subject::Film(film) => tower::levels(film),
            Subject::Unconstructed(n, _) => tower::field_levels(*n),
            _ => Vec::new(),
        };
        levels.iter().map(to_js).collect()
    }

    pub fn card(&self, number: usize) -> Option<Ts<Card>> {
        let card = if let Subject::Unconstructed(n, _) = self.subject {
            tower::field_card(n, number)
        } else {
            tower::card(&self.film()?.construction.tower, number)
        };
        card.as_ref().map(to_js)
    }

    /// The coset that a chapter splits, and then its two halves. Empty if it splits none.
    #[wasm_bindgen(js_name = cosetsOf)]
    pub fn cosets_of(&self, chapter: usize) -> Vec<String> {
        let split = self.film().and_then(|film| film.splits().iter().find(|split| split.chapter == chapter));
        split
            .map(|split| [&split.coset, &split.halves[0].1, &split.halves[1].1].map(String::clone).into())
            .unwrap_or_default()
    }

    /// The chapter that finds a coset's sum, or for the whole group, the one that splits it.
    #[wasm_bindgen(js_name = chapterOf)]
    pub fn chapter_of(&self, coset: &str) -> Option<usize> {
        let splits = self.film()?.splits();
        let finds = splits.iter().find(|split| split.halves.iter().any(|half| half.1 == coset));
        finds.or_else(|| splits.iter().find(|split| split.coset == coset)).map(|split| split.chapter)
    }

    pub fn spotlight(&mut self, coset: Option<String>) {
        self.spotlight = coset;
    }

    /// What is at a point of the canvas, as it was last painted.
    pub fn pick(&self, frame: usize, x: f64, y: f64) -> Option<Ts<Pick>> {
        self.scene().pick(Moment::at_rest(frame), &self.shown?, Point::new(x, y)).as_ref().map(to_js)
    }

    /// `glide` runs from 0 to 1 as the camera comes over from where `depart` was called.
    #[expect(clippy::too_many_arguments, reason = "plain numbers cross the boundary fastest, sixty times a second")]
    pub fn paint(
        &mut self,
        context: &CanvasRenderingContext2d,
        width: f64,
        height: f64,
        frame: usize,
        progress: f64,
        glide: f64,
        colours: Vec<String>,
        font: &str,
    ) -> Result<(), JsValue> {
        let (moment, size) = (Moment { frame, progress }, Size::new(width, height));
        let target = self.camera(moment, size);
        let camera = self.departed.map_or(target, |departed| departed.resized(size).toward(&target, glide));
        self.shown = Some(camera);
        let mut list = self.scene().draw(moment, &camera);
        self.spotlight.as_ref().inspect(|coset| self.scene().spotlight(&mut list, moment, &camera, coset));
        painter::paint(context, &list, &Palette(colours), font)
    }

    pub fn svg(&self, width: f64, height: f64, frame: usize, colours: Vec<String>) -> String {
        let palette = if colours.is_empty() { Palette::light() } else { Palette(colours) };
        svg::document(&self.still(width, height, frame), &palette, &storyline::caption(self.scene(), frame))
    }

    pub fn tikz(&self, width: f64, height: f64, frame: usize) -> String {
        tikz::document(&self.still(width, height, frame))
    }

    /// The whole construction, or one chapter of it, as a file.
    pub fn file(&self, format: &str, chapter: Option<usize>) -> Result<Vec<u8>, Error> {
        let film = self.film().ok_or_else(|| {
            Error::impossible("This polygon has no construction to export. Its picture can be had as SVG, PNG or TikZ.")
        })?;
        Construction::export_film(film, format.parse()?, super::commands::part(None, chapter))
    }

    pub fn depart(&mut self) {
        self.departed = self.shown;
    }

    pub fn following(&self) -> bool {
        self.held.is_none()
    }

    pub fn follow(&mut self) {
        self.held = None;
    }

    pub fn pan(&mut self, x: f64, y: f64) {
        self.held = self.held.or(self.shown).map(|camera| camera.panned(Vec2::new(x, y)));
    }

    /// Zooms about a point of the canvas, within what the picture has to show.
    pub fn zoom(&mut self, factor: f64, x: f64, y: f64) {
        let (Some(shown), (finest, widest)) = (self.shown, self.scene().zoom_range()) else { return };
        let (camera, span) = (self.held.map_or(shown, |held| held.resized(shown.size)), shown.size.min_side());
        let scale = (camera.scale * factor).min(20.0 * span / finest).max(span / widest);
        self.held = Some(camera.zoomed(scale, Point::new(x, y)));
    }

    #[wasm_bindgen(js_name = showSide)]
    pub fn show_side(&mut self) {
        self.held = self.shown.and_then(|shown| self.scene().side_camera(shown.size));
    }
}
