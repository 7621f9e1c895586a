//! The polygon on show, which the views share.

use std::rc::Rc;

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::{Sealed, Stage, jobs, to_js};
use crate::scene::{Film, UnconstructedPolygon};
use crate::typeset::say;

#[wasm_bindgen]
pub struct Polygon {
    n: u64,
    film: Option<Rc<Film>>,
}

impl Polygon {
    pub fn n(&self) -> u64 {
        self.n
    }

    /// `None` for a polygon that cannot be constructed, or not by the chosen method.
    pub fn drawn(&self) -> Option<&Rc<Film>> {
        self.film.as_ref()
    }

    /// The same if it is one of our own, whose chapters the views can follow.
    pub fn film(&self) -> Option<&Rc<Film>> {
        self.drawn().filter(|film| film.construction.method().is_some())
    }
}

#[wasm_bindgen]
impl Polygon {
    /// `film` is what `makeFilm` or `openSource` gave, unless the polygon cannot be constructed.
    #[wasm_bindgen(constructor)]
    pub fn new(n: f64, film: Option<Vec<u8>>) -> Self {
        let decode = |bytes: Vec<u8>| {
            jobs::make_room(2 * bytes.len());
            Rc::new(postcard::from_bytes(&bytes).expect("the bytes are a film"))
        };
        Self { n: n as u64, film: film.map(decode) }
    }

    /// The frame that a line of the script draws or adds to.
    #[wasm_bindgen(js_name = frameOfLine)]
    pub fn frame_of_line(&self, line: usize) -> Option<usize> {
        let sources = &self.drawn()?.construction.authored()?.sources;
        Some(sources.partition_point(|source| source.0 <= line))
    }

    /// The verdict on an author's construction, with any advice, as she sees it while she writes.
    pub fn judgement(&self) -> Option<Ts<Sealed>> {
        let construction = &self.drawn()?.construction;
        let advice = construction.verdict()?.advice().unwrap_or_default();
        Some(to_js(&Sealed::new(construction.judgement()?.then(advice))))
    }

    /// `The regular 5-gon`, or less if the construction is less.
    pub fn subject(&self) -> Ts<Sealed> {
        let subject = self.drawn().map(|film| film.construction.subject());
        to_js(&Sealed::new(subject.unwrap_or_else(|| say!("The regular {n}-gon", n = self.n))))
    }

    pub fn stage(&self) -> Stage {
        match &self.film {
            Some(film) => Stage::sharing(film.clone()),
            None => Stage::new(UnconstructedPolygon::new(self.n)),
        }
    }
}
