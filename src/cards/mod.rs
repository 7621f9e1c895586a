//! Why a construction works, or why there is none, as a run of cards: one picture, a few words and one new idea each.
//!
//! The reader is taken to know quadratic equations and no more. So a vertex is an arrow, never a complex number, and
//! a term or a symbol comes after the card that brings it in. The tests hold every deck to that, and to [`Card`]'s limit.

mod arcs;
mod deck;
mod degrees;
mod fifths;
mod halves;
mod outline;
mod pentagon;
mod seven;
mod split;
#[cfg(test)]
mod tests;
mod thirds;

use std::rc::Rc;

pub use deck::Deck;

use crate::scene::why::Sketch;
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
    fn new(heading: Prose, picture: impl Sketch + 'static, words: Prose) -> Self {
        Self { heading, words, picture: Rc::new(picture), offer: None }
    }

    fn offering(self, offer: Offer) -> Self {
        Self { offer: Some(offer), ..self }
    }
}
