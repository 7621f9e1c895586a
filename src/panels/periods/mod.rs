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
use crate::typeset::{Prose, grouped, say};
use crate::web::{Polygon, Sealed, Stage, to_js};
use crate::why::{Classes, Tally, Tree};

/// Each has a place of its own in the view.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum PartKind {
    Vertices,
    TipToTail,
    Cosine,
    Multiplying,
    Factors,
    Pairs,
    Arcs,
    Tree,
    TwoWalks,
    ThreeWalks,
    Table,
    Chords,
    Ruler,
}

impl PartKind {
    /// What its picture is called among the exports.
    fn name(self) -> Prose {
        match self {
            Self::Vertices => say!("Vertices as arrows"),
            Self::TipToTail => say!("The arrows tip to tail"),
            Self::Cosine => say!("Twice the cosine"),
            Self::Multiplying => say!("Multiplying arrows"),
            Self::Factors => say!("The factors"),
            Self::Pairs => say!("The pairs of vertices"),
            Self::Arcs => say!("The arcs"),
            Self::Tree => say!("The tree of cosets"),
            Self::TwoWalks => say!("The two walks"),
            Self::ThreeWalks => say!("The three walks"),
            Self::Table => say!("The table of the product"),
            Self::Chords => say!("The crossing chords"),
            Self::Ruler => say!("The marked ruler"),
        }
    }
}

/// One picture and its words.
struct Part {
    kind: PartKind,
    heading: Prose,
    picture: Option<Rc<dyn Interactive>>,
    paragraphs: Vec<Prose>,
    /// It takes a whole row of the view.
    is_wide: bool,
}

impl Part {
    fn new(kind: PartKind, heading: Prose, picture: impl Interactive + 'static, paragraphs: Vec<Prose>) -> Self {
        Self { kind, heading, picture: Some(Rc::new(picture)), paragraphs, is_wide: false }
    }

    fn wide(self) -> Self {
        Self { is_wide: true, ..self }
    }
}

struct Explanation {
    title: Prose,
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
        let title = match construction.counts().neuses {
            0 => say!("Why the {n}-gon can be constructed", n = self.n),
            _ => say!("Why the {n}-gon can be constructed with a marked ruler", n = self.n),
        };
        Explanation { title, parts, tally: None }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PartText {
    kind: PartKind,
    name: Sealed,
    heading: Sealed,
    paragraphs: Vec<Sealed>,
    is_wide: bool,
}

#[derive(Serialize, Tsify)]
pub struct ExplanationText {
    title: Sealed,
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
            kind: part.kind,
            name: Sealed::new(part.kind.name()),
            heading: Sealed::new(&part.heading),
            paragraphs: Sealed::all(&part.paragraphs),
            is_wide: part.is_wide,
        };
        let vertices = tally.as_ref().map(|tally| tally.corner()).unwrap_or_default();
        to_js(&ExplanationText { title: Sealed::new(&*title), parts: parts.iter().map(text).collect(), vertices })
    }

    pub fn picture(&self, part: usize) -> Option<Stage> {
        self.shown.as_ref()?.parts.get(part)?.picture.clone().map(Stage::sharing)
    }

    /// How often a vertex turns up in the table.
    pub fn count(&self, vertex: f64) -> Option<Ts<Sealed>> {
        let vertex = vertex as u64;
        Some(to_js(&Sealed::new(match self.shown.as_ref()?.tally.as_ref()?.times(vertex) {
            0 => say!("No cell is vertex {vertex}.", vertex),
            count => say!(
                "Vertex {vertex} turns up in {count} cell." | "Vertex {vertex} turns up in {count} cells.",
                count = grouped(count),
                vertex
            ),
        })))
    }
}
