//! The cards of the polygon on show, and what the reader does with their pictures.

use kurbo::{Point, Size};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::cards::pictures::{Framed, Handle};
use crate::cards::{Card, Deck, Offer};
use crate::export;
use crate::scene::Preview;
use crate::typeset::say;
use crate::web::{Polygon, Sealed, Stage, Wording, to_js};

#[wasm_bindgen]
pub struct Cards {
    n: u64,
    deck: Deck,
    /// The later cards of the frame that was last asked about. They keep what the reader has done with them.
    later: Option<(usize, Vec<Card>)>,
}

#[wasm_bindgen]
pub struct OpenCard(Card);

#[derive(Serialize, Tsify)]
pub struct CardText {
    heading: Sealed,
    words: Sealed,
    offer: Option<Offer>,
}

#[derive(Serialize, Tsify)]
pub struct CardHandle {
    at: [f64; 2],
    label: Sealed,
    /// How far along its range it is, from 0 to 1. A handle without one is a button.
    position: Option<f64>,
}

#[wasm_bindgen]
impl Cards {
    #[wasm_bindgen(constructor)]
    pub fn new(polygon: &Polygon) -> Self {
        Self { n: polygon.n(), deck: Deck::new(polygon.n(), polygon.drawn().cloned()), later: None }
    }

    fn later(&mut self, frame: usize) -> &[Card] {
        self.later.take_if(|later| later.0 != frame);
        &self.later.get_or_insert_with(|| (frame, self.deck.later_cards(frame))).1
    }

    pub fn count(&mut self, frame: usize) -> usize {
        1 + self.later(frame).len()
    }

    /// `number` runs from 1 to the frame's count.
    pub fn open(&mut self, frame: usize, number: usize) -> OpenCard {
        OpenCard(if number < 2 { self.deck.first_card(frame) } else { self.later(frame)[number - 2].clone() })
    }

    /// Whether two frames have the same first card.
    #[wasm_bindgen(js_name = areAlike)]
    pub fn are_alike(&self, first: usize, second: usize) -> bool {
        self.deck.theme(first) == self.deck.theme(second)
    }

    #[wasm_bindgen(js_name = isMove)]
    pub fn is_move(&self, frame: usize) -> bool {
        self.deck.is_move(frame)
    }

    pub fn preview(&self, frame: usize) -> Option<Ts<Preview>> {
        self.deck.preview(frame).as_ref().map(to_js)
    }

    #[wasm_bindgen(js_name = frameBeforePart)]
    pub fn frame_before_part(&self, frame: usize) -> usize {
        self.deck.frame_before_part(frame)
    }

    #[wasm_bindgen(js_name = openPart)]
    pub fn open_part(&self, frame: usize) -> Vec<OpenCard> {
        self.deck.cards_of_part(frame).into_iter().map(OpenCard).collect()
    }

    /// The same cards as a page to print.
    pub fn document(&self, frame: usize, wording: &Wording) -> String {
        let title = say!("The regular {n}-gon", n = self.n);
        export::cards::document(&title, &self.deck.cards_of_part(frame), wording.language())
    }
}

#[wasm_bindgen]
impl OpenCard {
    pub fn text(&self) -> Ts<CardText> {
        to_js(&CardText {
            heading: Sealed::new(&self.0.heading),
            words: Sealed::new(&self.0.words),
            offer: self.0.offer,
        })
    }

    pub fn stage(&self) -> Stage {
        Stage::new(Framed(self.0.picture.clone()))
    }

    pub fn outcome(&self) -> Ts<Sealed> {
        to_js(&Sealed::new(self.0.picture.outcome()))
    }

    pub fn handles(&self, width: f64, height: f64) -> Vec<Ts<CardHandle>> {
        let handle = |Handle { at, label, position }| {
            to_js(&CardHandle { at: [at.x, at.y], label: Sealed::new(label), position })
        };
        self.0.picture.handles(Size::new(width, height)).into_iter().map(handle).collect()
    }

    pub fn drag(&self, handle: usize, x: f64, y: f64, width: f64, height: f64) {
        self.0.picture.drag(handle, Point::new(x, y), Size::new(width, height));
    }

    pub fn nudge(&self, handle: usize, is_onward: bool) {
        self.0.picture.nudge(handle, is_onward);
    }
}

/// The hue that the point with this name has in a frame, if it has one.
#[wasm_bindgen(js_name = hueOfName)]
pub fn hue_of_name(polygon: &Polygon, key: &str, frame: usize) -> Option<u8> {
    polygon.drawn()?.hue_of_name(key, frame)
}
