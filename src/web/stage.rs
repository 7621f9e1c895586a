//! A scene on a canvas, with the reader's own camera.

use std::rc::Rc;

use kurbo::{Point, Size, Vec2};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::{Sealed, Wording, from_js, painter, to_js};
use crate::typeset::Language;

use crate::canvas::{Camera, DisplayList, Palette};
use crate::scene::{Interactive, Moment, Pick, Pointed, Scene};

#[wasm_bindgen]
pub struct Stage {
    scene: Rc<dyn Interactive>,
    spotlight: Pointed,
    /// Set while the reader, not the action, decides the view.
    held: Option<Camera>,
    /// The camera of the last painting, and of the last before a jump.
    shown: Option<Camera>,
    departed: Option<Camera>,
    /// The last painting, for finding the name under the pointer.
    painted: Option<DisplayList>,
}

#[derive(Serialize, Tsify)]
pub struct Words {
    action: Sealed,
    reason: Sealed,
    /// The two together.
    whole: Sealed,
    /// Whether the action, the reason and the chapter's title are an author's words.
    authors: [bool; 3],
}

impl Stage {
    pub fn new(scene: impl Interactive + 'static) -> Self {
        Self::sharing(Rc::new(scene))
    }

    pub fn sharing(scene: Rc<dyn Interactive>) -> Self {
        Self { scene, spotlight: Pointed::default(), held: None, shown: None, departed: None, painted: None }
    }

    pub fn scene(&self) -> &dyn Scene {
        self.scene.as_ref()
    }

    /// The camera of the last painting.
    pub fn shown(&self) -> Option<Camera> {
        self.shown
    }

    /// Through the reader's camera, if she holds it.
    pub fn picture(&self, moment: Moment, size: Size, language: &Language) -> DisplayList {
        self.scene.draw(moment, &self.camera(moment, size), language)
    }

    fn camera(&self, moment: Moment, size: Size) -> Camera {
        self.held.map_or_else(|| self.scene.camera(moment, size), |held| held.resized(size))
    }
}

#[wasm_bindgen]
impl Stage {
    /// The width and height that suit the picture in a column of this width.
    #[wasm_bindgen(js_name = naturalSize, unchecked_return_type = "Float64Array & [number, number]")]
    pub fn natural_size(&self, width: f64) -> Vec<f64> {
        let size = self.scene.natural_size(width);
        vec![size.width, size.height]
    }

    #[wasm_bindgen(js_name = frameCount)]
    pub fn frame_count(&self) -> usize {
        self.scene.frame_count()
    }

    #[wasm_bindgen(js_name = chapterStarts)]
    pub fn chapter_starts(&self) -> Vec<usize> {
        self.scene.chapter_starts()
    }

    #[wasm_bindgen(js_name = chapterTitle)]
    pub fn chapter_title(&self, chapter: usize) -> Ts<Sealed> {
        to_js(&Sealed::new(self.scene.chapter_title(chapter)))
    }

    pub fn words(&self, frame: usize) -> Ts<Words> {
        let caption = self.scene.caption(frame);
        to_js(&Words {
            whole: Sealed::new(caption.prose()),
            action: Sealed::new(caption.action),
            reason: Sealed::new(caption.reason),
            authors: self.scene.is_authors(frame),
        })
    }

    pub fn description(&self, frame: usize) -> Ts<Sealed> {
        to_js(&Sealed::new(self.scene.description(frame)))
    }

    pub fn seconds(&self, frame: usize) -> f64 {
        self.scene.seconds(frame)
    }

    #[wasm_bindgen(js_name = restSeconds)]
    pub fn rest_seconds(&self, frame: usize) -> f64 {
        self.scene.rest_seconds(frame)
    }

    pub fn spotlight(&mut self, pointed: Option<Ts<Pointed>>) {
        self.spotlight = pointed.map(from_js).unwrap_or_default();
    }

    /// What is at a point of the canvas, as it was last painted.
    pub fn pick(&self, frame: usize, x: f64, y: f64) -> Option<Ts<Pick>> {
        let at = Point::new(x, y);
        let pick = self.scene.pick(Moment::at_rest(frame), &self.shown?, at);
        let name = self.painted.as_ref()?.name_at(at);
        (pick.is_some() || name.is_some()).then(|| to_js(&Pick { name, ..pick.unwrap_or_default() }))
    }

    /// The points that a reader can ask about, as the canvas was last painted.
    pub fn points(&self, frame: usize) -> Vec<Ts<Pick>> {
        self.shown.iter().flat_map(|camera| self.scene.points(frame, camera)).map(|pick| to_js(&pick)).collect()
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
        wording: &Wording,
    ) -> Result<(), JsValue> {
        let (moment, size) = (Moment { frame, progress }, Size::new(width, height));
        let target = self.camera(moment, size);
        let camera = self.departed.map_or(target, |departed| departed.resized(size).toward(&target, glide));
        self.shown = Some(camera);
        let mut list = self.scene.draw(moment, &camera, wording.language());
        self.scene.spotlight(&mut list, moment, &camera, &self.spotlight);
        list.light(&self.spotlight.names);
        painter::paint(context, self.painted.insert(list), &Palette(colours), font)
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
        let (Some(shown), (finest, widest)) = (self.shown, self.scene.zoom_range()) else { return };
        let (camera, span) = (self.held.map_or(shown, |held| held.resized(shown.size)), shown.size.min_side());
        let scale = (camera.scale * factor).min(20.0 * span / finest).max(span / widest);
        self.held = Some(camera.zoomed(scale, Point::new(x, y)));
    }

    #[wasm_bindgen(js_name = showSide)]
    pub fn show_side(&mut self) {
        self.held = self.shown.and_then(|shown| self.scene.side_camera(shown.size));
    }
}
