//! Taylor's square-root picture.

use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::group::Chain;
use crate::scene::{Film, Roots};
use crate::web::{self, Polygon, Stage};

#[wasm_bindgen(js_name = rootsStage)]
pub fn roots_stage(n: f64, chain: &str) -> Result<Stage, Error> {
    Ok(Stage::new(Roots::new(web::chain(n, chain)?)))
}

/// The frame that goes with a chapter of the construction, if one does.
#[wasm_bindgen(js_name = rootsFrame)]
pub fn roots_frame(polygon: &Polygon, chain: &str, chapter: usize) -> Result<Option<usize>, Error> {
    let chain = web::chain(polygon.n() as f64, chain)?;
    Ok(polygon.film().and_then(|film| frame_of(film, &chain, chapter)))
}

/// That of the first square root that tells the chapter's two halves apart.
fn frame_of(film: &Film, chain: &Chain, chapter: usize) -> Option<usize> {
    let [whole, half] = film.field_step(chapter, &chain.group).filter(|_| chain.group.is_all_units())?;
    let parts = |root: &u64| whole.contains(&chain.group.element(*root)) && !half.contains(&chain.group.element(*root));
    Some(chain.roots.iter().position(parts)? + 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::story::Construction;

    #[test]
    fn the_seventeen_gon_runs_down_its_square_roots() {
        let film = Film::new(Construction::new(17, Method::Tower).unwrap()).unwrap();
        let frames: Vec<_> = (0..8).map(|chapter| frame_of(&film, &film.chain(), chapter)).collect();
        assert_eq!(frames, [None, None, Some(4), Some(3), Some(3), Some(2), Some(1), None]);
    }
}
