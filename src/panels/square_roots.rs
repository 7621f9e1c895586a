//! The tower view of an author's construction: the square roots that its result takes, in order.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::scene::Film;
use crate::typeset::{approximate, grouped, say, tex};
use crate::web::{Polygon, Sealed, to_js};

#[derive(Serialize, Tsify)]
pub struct RootEntry {
    equation: Sealed,
    place: Sealed,
    frame: usize,
}

#[derive(Serialize, Tsify)]
pub struct RootList {
    introduction: Sealed,
    entries: Vec<RootEntry>,
}

/// Nothing for a construction of our own.
#[wasm_bindgen(js_name = squareRoots)]
pub fn square_roots(polygon: &Polygon) -> Option<Ts<RootList>> {
    list(polygon.drawn()?).as_ref().map(to_js)
}

fn list(film: &Film) -> Option<RootList> {
    let taken = &film.construction.authored()?.square_roots;
    let mut entries = Vec::new();
    for (root, level) in taken.roots.iter().zip(1usize..) {
        let frame = film.frame_of(root.step);
        let equation = match &root.written {
            Some((formula, value)) => {
                tex!(r"r_{#level} = #formula \approx #value", value = approximate(*value), level, formula).into()
            }
            None => say!("$r_{#level}$ is the root of a sum that is too long to read.", level),
        };
        let place = match film.name_of(root.step) {
            Some(point) => say!("Step {number} takes it, for {point}.", number = grouped(frame), point),
            None => say!("Step {number} takes it.", number = grouped(frame)),
        };
        entries.push(RootEntry { equation: Sealed::new(equation), place: Sealed::new(place), frame });
    }
    let count = entries.len();
    let introduction = match (taken.is_complete, count) {
        (true, 0) => say!("The result takes no square root: its coordinates are fractions."),
        (true, _) => say!(
            "The result takes {count} square root. None of them can be made from those before it by arithmetic alone."
                | "The result takes {count} square roots. None of them can be made from those before it by arithmetic alone.",
            count
        ),
        (false, _) => say!(
            "These are the first square roots that the result takes. The list stops at the marked ruler, or where the work allowed runs out."
        ),
    };
    Some(RootList { introduction: Sealed::new(introduction), entries })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Effort;
    use crate::panels::testing::assert_says;

    #[test]
    fn a_textbook_pentagon_takes_two_roots() {
        let construction = crate::script::read(include_str!("../../examples/pentagon.txt"), Effort::Brief).unwrap();
        let list = list(&Film::new(construction).unwrap()).unwrap();
        assert_says(&list, &["takes 2 square roots", "r₁ = √5 ≈ 2.2361", "for G.", "r₂ = √(10 + 2√5)"]);
        assert!(list.entries[0].frame < list.entries[1].frame);
    }
}
