//! A reel on a canvas, with the reader's own camera.

use kurbo::{Point, Size, Vec2};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::{painter, to_js};
use crate::export::outline::{self, Card, Level};
use crate::export::{construction, svg};
use crate::scene::{Camera, Film, Moment, Palette, Reel, Sketch};
use crate::typeset::{Markup, markup};

enum Subject {
    Film(Box<Film>),
    Sketch(Sketch),
}

#[wasm_bindgen]
pub struct Stage {
    subject: Subject,
    /// Set while the reader, not the action, decides the view.
    held: Option<Camera>,
    /// The camera of the last painting, and of the last before a jump.
    shown: Option<Camera>,
    departed: Option<Camera>,
}

#[derive(Serialize, Tsify)]
pub struct Words {
    action: Vec<Markup>,
    reason: Vec<Markup>,
    text: String,
}

#[derive(Serialize, Tsify)]
pub struct Prose(Vec<Markup>);

impl Stage {
    fn new(subject: Subject) -> Self {
        Self { subject, held: None, shown: None, departed: None }
    }

    fn reel(&self) -> &dyn Reel {
        match &self.subject {
            Subject::Film(film) => film.as_ref(),
            Subject::Sketch(sketch) => sketch,
        }
    }

    fn film(&self) -> Option<&Film> {
        if let Subject::Film(film) = &self.subject { Some(film) } else { None }
    }

    fn camera(&self, moment: Moment, size: Size) -> Camera {
        self.held.map_or_else(|| self.reel().camera(moment, size), |held| held.resized(size))
    }
}

#[wasm_bindgen]
impl Stage {
    /// From what `makeFilm` gave.
    #[wasm_bindgen(js_name = ofFilm)]
    pub fn of_film(bytes: &[u8]) -> Self {
        Self::new(Subject::Film(postcard::from_bytes(bytes).expect_throw("the bytes come from makeFilm")))
    }

    /// For a polygon that cannot be constructed.
    #[wasm_bindgen(js_name = ofSketch)]
    pub fn of_sketch(n: f64) -> Self {
        Self::new(Subject::Sketch(Sketch::new(n as u64)))
    }

    #[wasm_bindgen(js_name = frameCount)]
    pub fn frame_count(&self) -> usize {
        self.reel().frame_count()
    }

    #[wasm_bindgen(js_name = chapterStarts)]
    pub fn chapter_starts(&self) -> Vec<u32> {
        self.reel().chapters().iter().map(|chapter| chapter.0 as u32).collect()
    }

    #[wasm_bindgen(js_name = chapterTitle)]
    pub fn chapter_title(&self, chapter: usize) -> Ts<Prose> {
        to_js(&Prose(self.reel().chapters().get(chapter).map(|chapter| markup(&chapter.1)).unwrap_or_default()))
    }

    pub fn words(&self, frame: usize) -> Ts<Words> {
        let (caption, text) = (self.reel().caption(frame), construction::caption(self.reel(), frame));
        to_js(&Words { action: markup(&caption.action), reason: markup(&caption.reason), text })
    }

    pub fn seconds(&self, frame: usize) -> f64 {
        self.reel().seconds(frame)
    }

    #[wasm_bindgen(js_name = restSeconds)]
    pub fn rest_seconds(&self, frame: usize) -> f64 {
        self.reel().rest_seconds(frame)
    }

    pub fn levels(&self) -> Vec<Ts<Level>> {
        self.film().map(outline::levels).unwrap_or_default().iter().map(to_js).collect()
    }

    pub fn card(&self, number: usize) -> Option<Ts<Card>> {
        outline::card(&self.film()?.construction.tower, number).as_ref().map(to_js)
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
        painter::paint(context, &self.reel().draw(moment, &camera), &Palette(colours), font)
    }

    pub fn svg(&self, width: f64, height: f64, frame: usize, colours: Vec<String>) -> String {
        let moment = Moment::at_rest(frame);
        let list = self.reel().draw(moment, &self.camera(moment, Size::new(width, height)));
        svg::document(&list, &Palette(colours), &construction::caption(self.reel(), frame))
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
        const WIDEST: f64 = 1e5;
        let (Some(shown), finest) = (self.shown, self.reel().finest_detail()) else { return };
        let (camera, span) = (self.held.map_or(shown, |held| held.resized(shown.size)), shown.size.min_side());
        let scale = (camera.scale * factor).min(20.0 * span / finest).max(span / WIDEST);
        self.held = Some(camera.zoomed(scale, Point::new(x, y)));
    }

    #[wasm_bindgen(js_name = showSide)]
    pub fn show_side(&mut self) {
        self.held = self.shown.and_then(|shown| self.reel().side_camera(shown.size));
    }
}
