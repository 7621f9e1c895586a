//! Which cards each frame has.
//!
//! A frame's first card belongs to its move. The last frame of a chapter then has the cards that lead into the next.
//! A chapter with no idea of its own, such as drawing the axes, joins the one after it. Together they make a part.

use std::rc::Rc;

use super::split::{Shared, Split};
use super::{Card, arcs, degrees, fifths, halves, outline, pentagon, seven, thirds};
use crate::figure::Id;
use crate::method::Method;
use crate::number::is_constructible;
use crate::scene::{Film, Preview, Scene};
use crate::story::Topic;

pub struct Deck {
    n: u64,
    film: Option<Rc<Film>>,
    shared: Shared,
}

/// What a frame's first card is about. Frames that agree in this have the same one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Theme {
    Opening,
    /// The part that ends with this chapter of the construction.
    Part(usize),
    Sides,
    Summary,
}

impl Deck {
    /// `film` is missing where the polygon cannot be constructed, or not by the chosen method.
    pub fn new(n: u64, film: Option<Rc<Film>>) -> Self {
        Self { n, film, shared: Shared::default() }
    }

    /// The film, if it is one of our own. An author's chapters mean nothing that we know.
    fn own_film(&self) -> Option<&Film> {
        self.film.as_deref().filter(|film| film.construction.method().is_some())
    }

    fn split(&self, chapter: usize) -> Option<Split<'_>> {
        Split::new(self.own_film()?, chapter, &self.shared)
    }

    pub fn theme(&self, frame: usize) -> Theme {
        let Some(film) = self.own_film().filter(|_| frame > 0) else { return Theme::Opening };
        let construction = &film.construction;
        let Some(made) = construction.story.moves.get(frame - 1) else {
            return if frame + 1 < film.frame_count() { Theme::Sides } else { Theme::Summary };
        };
        let mut chapters = made.chapter as usize..construction.story.chapters.len();
        chapters.find(|&chapter| construction.story.chapters[chapter].topic.is_some()).map_or(Theme::Sides, Theme::Part)
    }

    /// Whether the frame's caption is the text that goes with its first card, for a reader who takes one thing at a time.
    pub fn is_move(&self, frame: usize) -> bool {
        let is_authors = self.film.is_some() && self.own_film().is_none();
        is_authors || matches!(self.theme(frame), Theme::Part(_) | Theme::Sides)
    }

    pub fn first_card(&self, frame: usize) -> Card {
        match self.theme(frame) {
            Theme::Opening => outline::steps(self.n, self.film.as_deref()),
            Theme::Part(chapter) => self.aim(chapter),
            Theme::Sides => outline::sides(self.n),
            Theme::Summary => self.summary(),
        }
    }

    pub fn later_cards(&self, frame: usize) -> Vec<Card> {
        let Some(film) = self.own_film() else {
            return match self.n {
                _ if self.film.is_some() || is_constructible(self.n) => Vec::new(),
                7 | 9 => seven::cards(self.n),
                _ => degrees::cards(self.n),
            };
        };
        let present = self.theme(frame);
        let next = self.theme(frame + 1);
        if present == next {
            return Vec::new();
        }
        let mut cards = match present {
            Theme::Opening if film.construction.method() != Some(Method::Chain) => {
                Vec::from_iter(outline::factors(self.n))
            }

            _ => Vec::new(),
        };
        if let Theme::Part(chapter) = next {
            cards.extend(self.ideas(chapter));
            cards.push(self.aim(chapter));
        }
        cards
    }

    /// The last frame before the part that holds this one. Its later cards lead into that part.
    pub fn frame_before_part(&self, frame: usize) -> usize {
        match self.theme(frame) {
            part @ Theme::Part(_) => (0..frame).rev().find(|&earlier| self.theme(earlier) != part).unwrap_or(0),
            _ => 0,
        }
    }

    /// All the cards of the part that holds a frame. The opening goes with the first part, and the rest with the last.
    pub fn cards_of_part(&self, frame: usize) -> Vec<Card> {
        let moves = self.own_film().map_or(0, |film| film.construction.story.moves.len());
        let within = frame.max(1).min(moves);
        let before = self.frame_before_part(within);
        let mut cards = Vec::from_iter((before == 0).then(|| self.first_card(0)));
        cards.extend(self.later_cards(before));
        if moves > 0 && self.theme(within) == self.theme(moves) {
            cards.extend(self.later_cards(moves));
            cards.push(self.summary());
        }
        cards
    }

    /// What to dash in over the construction while a frame's cards are read.
    pub fn preview(&self, frame: usize) -> Option<Preview> {
        let film = self.own_film()?;
        match self.theme(frame) {
            Theme::Opening => Some(Preview::Polygon),
            Theme::Part(chapter) => {
                let solver: Id = film.construction.solver(chapter)?;
                (frame < film.frame_of(solver)).then_some(Preview::Circle(solver.0))
            }
            Theme::Sides | Theme::Summary => None,
        }
    }

    /// What must be understood before a chapter.
    fn ideas(&self, chapter: usize) -> Vec<Card> {
        let Some(film) = self.own_film() else { return Vec::new() };
        let split = match film.construction.story.chapters[chapter].topic {
            Some(Topic::Quintic { .. }) => return fifths::ruler_ideas(film, chapter),
            Some(Topic::QuinticAngle { .. }) => self.split(chapter + 1),
            _ => self.split(chapter),
        };
        let Some(split) = split else { return arcs::ideas(film, chapter) };
        let mut cards = Vec::new();
        if split.is_first_of_its_polygon() && split.ring.sides != self.n {
            cards.push(outline::factor_first(split.ring));
        }
        cards.extend(match split.ring.sides {
            5 => pentagon::ideas(&split),
            _ if split.fork.cubic.is_some() => thirds::ideas(&split),
            _ if split.fork.quintic.is_some() => fifths::angle_ideas(&split),
            _ => halves::ideas(&split),
        });
        cards
    }

    /// What a chapter's moves are for.
    fn aim(&self, chapter: usize) -> Card {
        match self.split(chapter) {
            Some(split) if split.ring.sides == 5 => pentagon::aim(&split),
            Some(split) if split.fork.cubic.is_some() => thirds::aim(&split),
            Some(split) if split.fork.quintic.is_some() => fifths::aim(split.film, chapter),
            Some(split) => halves::aim(&split),
            None => {
                let film = self.own_film().expect("only our own films have parts");
                match (film.construction.story.chapters[chapter].topic, self.split(chapter + 1)) {
                    (Some(Topic::QuinticAngle { .. }), Some(split)) => fifths::angle_aim(&split),
                    _ => arcs::aim(film, chapter),
                }
            }
        }
    }

    fn summary(&self) -> Card {
        let chapters = self.own_film().map_or(0, |film| film.construction.story.chapters.len());
        outline::summary(self.n, (0..chapters).rev().find_map(|chapter| self.split(chapter)))
    }
}
