//! Why the construction's present chapter works: a few pictures, each with its words.

mod arrows;
mod fork;
#[cfg(test)]
mod tests;
mod thirds;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::geometry::Fork;
use crate::scene::{Film, Interactive};
use crate::typeset::counted;
use crate::web::{Polygon, Prose, Stage, to_js};
use crate::why::{Classes, Tally, Tree};

/// One picture and its words, which are prose with TeX between dollar signs.
struct Part {
    /// What the picture is called among the exports.
    name: &'static str,
    heading: String,
    picture: Option<Rc<dyn Interactive>>,
    paragraphs: Vec<String>,
    /// It takes a whole row of the view.
    is_wide: bool,
}

impl Part {
    fn new(
        name: &'static str,
        heading: impl Into<String>,
        picture: impl Interactive + 'static,
        paragraphs: Vec<String>,
    ) -> Self {
        Self { name, heading: heading.into(), picture: Some(Rc::new(picture)), paragraphs, is_wide: false }
    }

    fn wide(self) -> Self {
        Self { is_wide: true, ..self }
    }
}

struct Explanation {
    title: String,
    parts: Vec<Part>,
    /// The product that its table multiplies out.
    tally: Option<Rc<Tally>>,
}

#[wasm_bindgen]
pub struct Explainer {
    n: u64,
    film: Option<Rc<Film>>,
    /// What all the chapters of one prime share, by the prime.
    classes: FxHashMap<u64, Rc<Classes>>,
    trees: FxHashMap<u64, Rc<Tree>>,
    shown: Option<Explanation>,
}

impl Explainer {
    fn of(n: u64, film: Option<Rc<Film>>) -> Self {
        Self { n, film, classes: FxHashMap::default(), trees: FxHashMap::default(), shown: None }
    }

    fn tree(&mut self, film: &Film, fork: &Fork) -> Rc<Tree> {
        let make = || Rc::new(Tree::new(&film.construction, fork));
        if fork.periods.is_cyclic() {
            self.trees.entry(fork.periods.modulus).or_insert_with(make).clone()
        } else {
            make()
        }
    }

    /// `chapter` is the film's, where the givens are chapter 0.
    fn explanation(&mut self, chapter: usize) -> Explanation {
        let Some(film) = self.film.clone() else { return arrows::obstacle(self.n) };
        let Some(own) = chapter.checked_sub(1) else { return arrows::primer(self.n, 0) };
        let (construction, start) = (&film.construction, film.chapter_start(own as u32));
        if let Some(fork) = construction.fork(own) {
            let classes = self.classes.entry(fork.periods.modulus).or_insert_with(|| Classes::new(fork.periods).into());
            let tally = Rc::new(Tally::new(&fork, construction.origin.chain(), classes.clone()));
            return fork::explain(&film, own, &fork, tally, self.tree(&film, &fork));
        } else if let Some((sides, kind)) = construction.arcs(own) {
            return arrows::arcs(construction, sides, kind, start);
        }
        if own < construction.chapters.len() {
            return arrows::primer(self.n, start);
        }
        let mut parts = arrows::in_brief(self.n, start);
        parts.extend(arrows::factors(construction));
        let mut forks = (0..own).filter_map(|chapter| construction.fork(chapter));
        // Along a chain, the last fork is in the tree of the polygon's own vertex.
        parts.extend(forks.next_back().map(|fork| fork::summary(&film, self.tree(&film, &fork), start)));
        let tool = if construction.counts().neuses > 0 { " with a marked ruler" } else { "" };
        Explanation { title: format!("Why the {}-gon can be constructed{tool}", self.n), parts, tally: None }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PartText {
    name: String,
    heading: Prose,
    paragraphs: Vec<Prose>,
    is_wide: bool,
}

#[derive(Serialize, Tsify)]
pub struct ExplanationText {
    title: Prose,
    parts: Vec<PartText>,
    /// Some vertices that its table holds, for the keyboard to go through.
    vertices: Vec<u64>,
}

#[wasm_bindgen]
impl Explainer {
    #[wasm_bindgen(constructor)]
    pub fn new(polygon: &Polygon) -> Self {
        Self::of(polygon.n(), polygon.film().cloned())
    }

    /// The words for a chapter. Its pictures can then be had.
    pub fn explain(&mut self, chapter: usize) -> Ts<ExplanationText> {
        let explanation = self.explanation(chapter);
        let Explanation { title, parts, tally } = self.shown.insert(explanation);
        let text = |part: &Part| PartText {
            name: part.name.into(),
            heading: Prose::new(&part.heading),
            paragraphs: Prose::all(&part.paragraphs),
            is_wide: part.is_wide,
        };
        let vertices = tally.as_ref().map(|tally| tally.corner()).unwrap_or_default();
        to_js(&ExplanationText { title: Prose::new(title), parts: parts.iter().map(text).collect(), vertices })
    }

    pub fn picture(&self, part: usize) -> Option<Stage> {
        self.shown.as_ref()?.parts.get(part)?.picture.clone().map(Stage::sharing)
    }

    /// How often a vertex turns up in the table, as plain text.
    pub fn count(&self, vertex: f64) -> Option<String> {
        Some(match self.shown.as_ref()?.tally.as_ref()?.times(vertex as u64) {
            0 => format!("No cell is vertex {vertex}."),
            times => format!("Vertex {vertex} turns up in {}.", counted(times, "cell")),
        })
    }
}
