//! Taylor's square-root picture.

use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::scene::Roots;
use crate::web::{self, Stage};

#[wasm_bindgen(js_name = rootsStage)]
pub fn roots_stage(n: f64, chain: &str) -> Result<Stage, Error> {
    Ok(Stage::new(Roots::new(web::chain(n, chain)?)))
}
