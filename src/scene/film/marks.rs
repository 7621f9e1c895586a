//! The points that a frame must show: those that its move uses or finds, and those that its caption names.

use super::{Film, Frame};
use crate::geometry::{Guide, Id, Move, Shape, Vector};
use crate::scene::Scene;
use crate::typeset::{Tex, tex};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Found,
    /// A point that is found, and stands for this root of the chapter's equation.
    Root(usize),
    Input,
    Named,
}

#[derive(Clone, Debug)]
pub struct Mark {
    /// `None` for a point that only the caption's argument needs.
    pub id: Option<Id>,
    pub at: Vector,
    pub tex: Option<Tex>,
    pub part: Part,
}

/// What a frame adds to the construction for the sake of its caption.
#[derive(Default)]
pub struct Guides {
    pub points: Vec<Mark>,
    pub segments: Vec<[Vector; 2]>,
}

impl Film {
    /// Each point once, in the order of its claim to a place for its label.
    pub(super) fn marks(&self, frame: usize) -> Vec<Mark> {
        let construction = &self.construction;
        let (mut parts, mut guides) = (Vec::new(), Vec::new());
        if let Frame::Move(made) = self.frame(frame) {
            let fork = construction.fork(made.chapter as usize);
            let root =
                |id| fork.as_ref().and_then(|fork| Some(fork.part(fork.ties.iter().find(|tie| tie.point == id)?)));
            parts.extend(construction.yields(made.step).map(|id| (id, root(id).map_or(Part::Found, Part::Root))));
            let points =
                construction.steps[made.step.index()].inputs().filter(|&id| matches!(self.shape(id), Shape::Point(_)));
            parts.extend(points.map(|id| (id, Part::Input)));
            guides = self.guides(made).points;
        }
        let named = self.caption(frame).referents().into_iter().filter_map(|referent| construction.point_of(referent));
        parts.extend(named.map(|point| (point, Part::Named)));
        let mut marks: Vec<Mark> = Vec::new();
        for (id, part) in parts {
            if !marks.iter().any(|mark| mark.id == Some(id)) {
                marks.push(Mark { id: Some(id), at: self.figure.point(id), tex: construction.name(id), part });
            }
        }
        marks.extend(guides);
        marks
    }

    pub fn guides(&self, made: &Move) -> Guides {
        let (step, centre) = (self.construction.steps[made.step.index()], self.figure.point(made.step));
        let top = Vector { x: Vector::UNIT.y, y: Vector::UNIT.x };
        let mark = |at, height: &Tex| Mark { id: None, at, tex: Some(tex!("(0, #height)", height)), part: Part::Named };
        match self.construction.guide(made) {
            None => Guides::default(),
            Some(Guide::Diagonals) => {
                let corners = self.construction.yields(made.step).map(|id| [Vector::ORIGIN, self.figure.point(id)]);
                Guides { points: vec![mark(top, &tex!("1"))], segments: corners.chain([[centre, top]]).collect() }
            }
            Some(Guide::Chord([near_height, far_height])) => {
                // The chord's far end is its near end, mirrored in the level of the circle's centre.
                let near = step.rim().map_or(top, |rim| self.figure.point(rim));
                let far = Vector { y: centre.y + centre.y - near.y, ..near };
                let unnamed = step.is_transfer().then(|| mark(near, &near_height));
                Guides {
                    points: unnamed.into_iter().chain([mark(far, &far_height)]).collect(),
                    segments: vec![[near, far]],
                }
            }
        }
    }
}
