//! The polygon on show, which the views share.

use std::rc::Rc;

use wasm_bindgen::prelude::*;

use super::{Stage, jobs};
use crate::scene::{Film, UnconstructedPolygon};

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
    pub fn film(&self) -> Option<&Rc<Film>> {
        self.film.as_ref()
    }
}

#[wasm_bindgen]
impl Polygon {
    /// `film` is what `makeFilm` or `openFile` gave, unless the polygon cannot be constructed.
    #[wasm_bindgen(constructor)]
    pub fn new(n: f64, film: Option<Vec<u8>>) -> Self {
        let decode = |bytes: Vec<u8>| {
            jobs::make_room(2 * bytes.len());
            Rc::new(postcard::from_bytes(&bytes).expect_throw("the bytes are a film"))
        };
        Self { n: n as u64, film: film.map(decode) }
    }

    pub fn stage(&self) -> Stage {
        match &self.film {
            Some(film) => Stage::sharing(film.clone()),
            None => Stage::new(UnconstructedPolygon::new(self.n)),
        }
    }
}
