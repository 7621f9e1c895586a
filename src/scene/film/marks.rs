//! The points that a frame must show: those that its move uses or finds, and those that its caption names.

use rustc_hash::FxHashMap;

use super::{Film, Frame};
use crate::geometry::{Guide, Id, Move, Shape, Vector};
use crate::scene::Scene;
use crate::typeset::authored::gist;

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
    pub tex: Option<String>,
    pub part: Part,
}

/// What a frame adds to the construction for the sake of its caption.
#[derive(Default)]
pub struct Guides {
    pub points: Vec<Mark>,
    pub segments: Vec<[Vector; 2]>,
}

impl Film {
    /// The point that goes by a name in this frame. Later points take over the names of earlier ones.
    fn point_named(&self, name: &str, frame: usize) -> Option<Id> {
        let index = self.names.get_or_init(|| {
            let mut index: FxHashMap<String, Vec<Id>> = FxHashMap::default();
            for (&id, label) in &self.construction.labels {
                index.entry(gist(&label.tex())).or_default().push(id);
            }
            index
        });
        index.get(&gist(name))?.iter().copied().rfind(|id| self.lives[id.index()].0 as usize <= frame)
    }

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
        let caption = self.caption(frame);
        parts
            .extend(caption.names().into_iter().filter_map(|name| Some((self.point_named(name, frame)?, Part::Named))));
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
        let mark = |at, height: &str| Mark { id: None, at, tex: Some(format!("(0, {height})")), part: Part::Named };
        match self.construction.guide(made) {
            None => Guides::default(),
            Some(Guide::Diagonals) => {
                let corners = self.construction.yields(made.step).map(|id| [Vector::ORIGIN, self.figure.point(id)]);
                Guides { points: vec![mark(top, "1")], segments: corners.chain([[centre, top]]).collect() }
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
