//! Why a construction works, or why there is none, as a run of cards: one picture, a few words and one new idea each.
//!
//! The reader is taken to know quadratic equations and no more. So a vertex is an arrow, never a complex number, and
//! a term or a symbol comes after the card that brings it in. The tests hold every deck to that, and to [`Card`]'s limit.
//!
//! The files here hold the words. They draw on `pictures/`, and on `arithmetic/` for what is to be shown.

mod arcs;
mod arithmetic;
mod card;
mod deck;
mod degrees;
mod fifths;
mod halves;
mod outline;
mod pentagon;
pub mod pictures;
mod seven;
mod split;
#[cfg(test)]
mod tests;
mod thirds;

pub use card::{Card, Offer};
pub use deck::Deck;
