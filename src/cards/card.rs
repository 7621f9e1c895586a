//! One card.

use std::rc::Rc;

use super::pictures::Sketch;
use crate::typeset::Prose;

/// Its heading, its words and its picture's outcome come to at most 50 words. A formula counts as one.
#[derive(Clone)]
pub struct Card {
    pub heading: Prose,
    pub words: Prose,
    pub picture: Rc<dyn Sketch>,
    pub offer: Option<Offer>,
}

/// A way onward from a card.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, tsify::Tsify)]
pub enum Offer {
    /// The cards of the polygon with so many sides.
    Explain(u64),
    Practise,
    /// The same polygon, by the method `neusis`.
    MarkedRuler,
}

impl Card {
    pub(super) fn new(heading: Prose, picture: impl Sketch + 'static, words: Prose) -> Self {
        Self { heading, words, picture: Rc::new(picture), offer: None }
    }

    pub(super) fn offering(self, offer: Offer) -> Self {
        Self { offer: Some(offer), ..self }
    }
}
