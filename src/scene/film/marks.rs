//! The points that a frame must show: those that its move uses or finds, and those that its caption names.

use super::{Film, Frame};
use crate::canvas::{ACCENT_HUE, INPUT_HUE};
use crate::figure::{Id, Shape, Vector};
use crate::story::{Caption, Guide, Move};
use crate::typeset::{Referent, Tex, tex};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Found,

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
    /// That of the period which it stands for. It comes before the colour of its part.
    pub hue: Option<u8>,
}

impl Mark {
    /// The hue that it is drawn in, unless that is plain ink.
    pub fn colour(&self) -> Option<u8> {
        self.hue.or(match self.part {
            Part::Found => Some(ACCENT_HUE),
            Part::Input => Some(INPUT_HUE),
            Part::Named => None,
        })
    }
}

/// What a frame adds to the construction for the sake of its caption.
#[derive(Default)]
pub struct GuideMarks {
    pub points: Vec<Mark>,
    pub segments: Vec<[Vector; 2]>,
}

impl Film {
    /// Each point once, in the order of its claim to a place for its label.
    pub(super) fn marks(&self, frame: usize) -> Vec<Mark> {
        let construction = &self.construction;
        let (mut parts, mut guides) = (Vec::new(), Vec::new());
        if let Frame::Move(made) = self.frame(frame) {
            parts.extend(construction.yields(made.step).map(|id| (id, Part::Found)));
            let points = construction.figure.steps[made.step.index()]
                .inputs()
                .filter(|&id| matches!(self.shape(id), Shape::Point(_)));
            parts.extend(points.map(|id| (id, Part::Input)));
            guides = self.guides(made).points;
        }
        let named = self
            .caption_of(self.frame(frame))
            .referents()
            .into_iter()
            .filter_map(|referent| construction.point_of(referent));
        parts.extend(named.map(|point| (point, Part::Named)));
        let mut marks: Vec<Mark> = Vec::new();
        for (id, part) in parts {
            if !marks.iter().any(|mark| mark.id == Some(id)) {
                marks.push(Mark {
                    id: Some(id),
                    at: self.places.point(id),
                    tex: construction.name(id),
                    part,
                    hue: self.hue_of(id),
                });
            }
        }
        marks.extend(guides);
        marks
    }

    /// The hue of the period that a point stands for, if it stands for one.
    pub(super) fn hue_of(&self, point: Id) -> Option<u8> {
        self.construction.name(point)?.hue().or_else(|| self.construction.tied_hue(point))
    }

    /// A frame's caption, in which each name has the colour of its point.
    pub(super) fn coloured_caption(&self, frame: usize) -> Caption {
        let mut caption = self.caption_of(self.frame(frame));
        if !matches!(self.frame(frame), Frame::Move(_)) {
            return caption;
        }
        let marks = self.marks(frame);
        caption.visit_names(&mut |referent: &mut Referent, name| {
            let point = self.construction.point_of(*referent);
            let mark = marks.iter().find(|mark| point.is_some() && mark.id == point);
            if let Some(hue) = mark.and_then(Mark::colour) {
                *name = name.clone().hued(hue);
            }
        });
        caption
    }

    pub fn guides(&self, made: &Move) -> GuideMarks {
        let (step, centre) = (self.construction.figure.steps[made.step.index()], self.places.point(made.step));
        let top = Vector { x: Vector::UNIT.y, y: Vector::UNIT.x };
        let mark = |at, height: &Tex| Mark {
            id: None,
            at,
            tex: Some(Tex::coordinates(0, height)),
            part: Part::Named,
            hue: None,
        };
        match self.construction.guide(made) {
            None => GuideMarks::default(),
            Some(Guide::Diagonals) => {
                let corners = self.construction.yields(made.step).map(|id| [Vector::ORIGIN, self.places.point(id)]);
                GuideMarks { points: vec![mark(top, &tex!("1"))], segments: corners.chain([[centre, top]]).collect() }
            }
            Some(Guide::Chord([near_height, far_height])) => {
                // The chord's far end is its near end, mirrored in the level of the circle's centre.
                let near = step.rim().map_or(top, |rim| self.places.point(rim));
                let far = Vector { y: centre.y + centre.y - near.y, ..near };
                let unnamed = step.is_transfer().then(|| mark(near, &near_height));
                GuideMarks {
                    points: unnamed.into_iter().chain([mark(far, &far_height)]).collect(),
                    segments: vec![[near, far]],
                }
            }
        }
    }
}
