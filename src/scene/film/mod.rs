//! A construction as frames: the givens, one frame a move, the sides, and the finished polygon.

mod action;
mod as_scene;
mod captions;
#[cfg(feature = "web")]
mod cosets;
mod draw;
mod elsewhere;
mod extent;
mod inset;
#[cfg(feature = "web")]
mod interactive;
mod marks;
mod plain;
#[cfg(feature = "web")]
mod preview;
mod scaffolding;
mod shots;
mod sides;
#[cfg(feature = "web")]
mod split;
mod strides;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::figure::{Id, Places, Shape, Step, Vertices};
use crate::packed;
use crate::story::{Construction, Move};

use extent::Extent;
#[cfg(feature = "web")]
pub use split::Split;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Film {
    pub construction: Construction,
    places: Places,
    vertices: Vertices,
    /// By step: how much of each line or circle is drawn.
    #[serde(with = "packed")]
    extents: Vec<Extent>,
    /// By step: the frames that first show it and last use it.
    #[serde(with = "packed")]
    lives: Vec<(u32, u32)>,
    /// How many sides there are after each frame that draws some.
    side_counts: Vec<u64>,

    #[cfg(feature = "web")]
    #[serde(skip)]
    splits: std::sync::OnceLock<Vec<Split>>,
}

#[derive(Clone, Copy, Debug)]
enum Frame<'a> {
    Givens,
    Move(&'a Move),
    /// The sides from vertex `from` to vertex `to`.
    Sides {
        from: u64,
        to: u64,
    },
    Finished,
}

/// A large polygon is completed in at most this many sweeps after its first side.
const SWEEPS: u32 = 4;

impl Film {
    pub fn new(construction: Construction) -> Result<Self> {
        let places = construction.places()?;
        let n = construction.n();
        let side_counts = if construction.lists_sides() {
            (1..=n).collect()
        } else if construction.gives_polygon() && construction.ending_elsewhere().is_none() {
            let ratio = 10u64.pow(n.ilog10().div_ceil(SWEEPS));
            std::iter::successors(Some(1), |count| Some(count * ratio))
                .take_while(|count| 8 * count < n)
                .chain([n])
                .collect()
        } else {
            Vec::new()
        };
        let (mut lives, mut frame) = (vec![(0, 0); construction.figure.steps.len()], 0);
        let last = construction.end_of_moves().index();
        for (index, step) in
            construction.figure.steps[..last].iter().enumerate().skip(construction.figure.givens().len())
        {
            frame += u32::from(!matches!(step, Step::Meet { .. }));
            lives[index] = (frame, frame);
            step.inputs().for_each(|input| lives[input.index()].1 = frame);
        }
        let second = match construction.authored().map(|authored| authored.ending.landing) {
            None => places.point(construction.result()),
            Some(Some(landing)) if construction.gives_polygon() => landing,
            // No polygon is drawn from these, which only set the range of the zoom.
            Some(_) => Vertices::by_trigonometry(n),
        };
        let vertices = Vertices::new(n, second);
        Ok(Self {
            extents: extent::measure(&construction, &places),
            construction,
            places,
            vertices,
            lives,
            side_counts,

            #[cfg(feature = "web")]
            splits: std::sync::OnceLock::new(),
        })
    }

    pub fn shape(&self, id: Id) -> Shape {
        self.places.shape(&self.construction.figure, id)
    }

    fn frame(&self, number: usize) -> Frame<'_> {
        let moves = &self.construction.story.moves;
        match number.checked_sub(1) {
            None => Frame::Givens,
            Some(i) if i < moves.len() => Frame::Move(&moves[i]),
            Some(i) => {
                let i = i - moves.len();
                let from = i.checked_sub(1).and_then(|i| self.side_counts.get(i)).map_or(0, |&count| count);
                self.side_counts.get(i).map_or(Frame::Finished, |&to| Frame::Sides { from, to })
            }
        }
    }

    /// The line or circle that a frame draws, if it draws one of the construction's.
    fn curve(&self, number: usize) -> Option<Id> {
        match self.frame(number) {
            Frame::Move(made) => Some(made.step),
            Frame::Sides { to, .. } => {
                let chords = &self.construction.story.chords;
                let known = self.construction.ending_elsewhere().map_or(2, |ending| ending.stops.len() - chords.len());
                chords.get((to as usize).checked_sub(known)?).map(|chord| chord.0)
            }
            Frame::Givens | Frame::Finished => None,
        }
    }

    /// The first frame of one of the construction's chapters; of the polygon's, for the number after the last.
    pub fn chapter_start(&self, chapter: u32) -> usize {
        1 + self.construction.story.moves.partition_point(|made| made.chapter < chapter)
    }
}
