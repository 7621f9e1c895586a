//! A film on the page: how long each frame takes, and which root the reader is pointing at.

use kurbo::{Point, Size};

use super::{Film, Frame};
use crate::canvas::{Camera, DisplayList, Ink, Shot};
use crate::figure::{Id, Shape, Step, Vector};
use crate::scene::{Interactive, Moment, Origins, Pick, Pointed, polygon};
use crate::story::{Role, untitled};
use crate::typeset::{Prose, Tex};

/// A point stays in view for this many frames after its last use.
const LINGERING: usize = 3;
/// A name is looked for among so many of the latest labels, since that is done at each painting.
const MOST_SEARCHED: usize = 500;

impl Film {
    fn points_on_show(&self, frame: usize) -> Vec<Id> {
        let construction = &self.construction;
        let stops = construction.stops();
        let mut points: Vec<Id> = match self.frame(frame) {
            Frame::Givens | Frame::Move(_) => {
                let is_shown = |id: &Id| {
                    let (first, last) = self.lives[id.index()];
                    let is_waiting = construction.story.labels.contains_key(id) && frame <= last as usize;
                    let is_recent = frame.abs_diff(last as usize).min(frame.abs_diff(first as usize)) <= LINGERING;
                    first as usize <= frame && (is_waiting || is_recent) && matches!(self.shape(*id), Shape::Point(_))
                };
                let earlier = (0..construction.end_of_moves().0).map(Id).filter(is_shown);
                self.marks(frame).into_iter().filter_map(|mark| mark.id).chain(earlier).collect()
            }
            Frame::Sides { to, .. } => stops.into_iter().take(to.min(1 << 20) as usize + 1).collect(),
            Frame::Finished if construction.gives_polygon() || construction.lists_sides() => stops,
            Frame::Finished => {
                [construction.result()].into_iter().chain(construction.story.labels.keys().copied().take(60)).collect()
            }
        };
        points.extend([Id::CENTRE, Id::FIRST_VERTEX]);
        let mut seen = rustc_hash::FxHashSet::default();
        points.retain(|&point| seen.insert(point));
        points
    }

    pub fn with_origins(&self, tell: impl FnOnce(Origins) -> Prose) -> Prose {
        tell(Origins {
            steps: &self.construction.figure.steps,
            name: &|id| self.name_of(id),
            number: &|id| self.frame_of(id),
        })
    }

    /// The frame in which a step is first seen.
    pub fn frame_of(&self, step: Id) -> usize {
        let construction = &self.construction;
        match construction.stops().iter().position(|&stop| stop == step) {
            Some(stop) if step >= construction.end_of_moves() => construction.story.moves.len() + stop.max(1),
            _ => construction
                .story
                .chords
                .iter()
                .find(|chord| chord.0 == step)
                .map_or(self.lives[step.index()].0 as usize, |chord| self.frame_of(chord.1)),
        }
    }

    /// A point's label, or its name as a vertex.
    pub fn name_of(&self, point: Id) -> Option<Tex> {
        let stop = || {
            self.construction.stops().iter().position(|&stop| stop == point).map(|steps| self.stop_name(steps as u64))
        };
        self.construction.name(point).or_else(stop)
    }

    /// The last point so far whose label has this key.
    fn point_named(&self, key: &str, frame: usize) -> Option<Id> {
        let so_far = self
            .construction
            .story
            .labels
            .iter()
            .rev()
            .filter(|(point, _)| self.lives[point.index()].0 as usize <= frame);
        so_far.take(MOST_SEARCHED).find(|(_, label)| label.tex().name_key() == key).map(|(&point, _)| point)
    }

    /// The hue of the point that has this name by some frame, if it is not plain ink.
    pub fn hue_of_name(&self, key: &str, frame: usize) -> Option<u8> {
        let point = self.point_named(key, frame)?;
        let mark = self.marks(frame).into_iter().find(|mark| mark.id == Some(point));
        mark.filter(|_| matches!(self.frame(frame), Frame::Move(_))).map_or(self.hue_of(point), |mark| mark.colour())
    }

    pub fn place_of(&self, point: Id) -> Vector {
        self.places.point(point)
    }
}

impl Interactive for Film {
    fn description(&self, frame: usize) -> Prose {
        let curve = match self.frame(frame) {
            Frame::Move(made) => Some(made.step),
            _ => None,
        };
        self.with_origins(|origins| origins.description(curve.into_iter().chain(self.points_on_show(frame))))
    }
    fn seconds(&self, frame: usize) -> f64 {
        let action = match self.frame(frame) {
            Frame::Givens => 0.0,
            Frame::Move(made) => match self.construction.figure.steps[made.step.index()] {
                Step::Line { .. } => 1.7,
                step if step.is_neusis() => 9.0,
                step if step.is_transfer() || made.role == Role::Solution => 2.7,
                _ => 2.1,
            },
            Frame::Sides { .. } if !self.construction.lists_sides() => 3.0,
            Frame::Sides { from, .. } => {
                if from < 3 {
                    2.2
                } else {
                    1.1
                }
            }
            Frame::Finished => 1.2,
        };
        action / self.shots(frame).action_share()
    }

    fn rest_seconds(&self, frame: usize) -> f64 {
        match self.frame(frame) {
            Frame::Move(made)
                if made.role == Role::Solution || self.construction.figure.steps[made.step.index()].is_neusis() =>
            {
                4.0
            }
            Frame::Sides { from: 1.., .. } if self.construction.lists_sides() => 0.1,
            _ => 1.4,
        }
    }

    fn is_authors(&self, frame: usize) -> [bool; 3] {
        let Some(authored) = self.construction.authored() else { return [false; 3] };
        match self.frame(frame) {
            Frame::Givens => [!authored.opening.is_empty(), !authored.opening.is_empty(), false],
            Frame::Move(made) => {
                let [action, reason] = authored.sources[frame - 1].1;
                [action, reason, self.construction.title(made.chapter as usize) != untitled()]
            }
            _ => [false; 3],
        }
    }

    fn zoom_range(&self) -> (f64, f64) {
        (self.vertices.side(), 1e5)
    }

    fn side_camera(&self, size: Size) -> Option<Camera> {
        let shot = match self.construction.ending_elsewhere().map(|ending| &ending.outline[..]) {
            Some(&[first, second, ..]) => Shot::of(first, [second]).widened(1.5),
            Some(_) => self.shot_elsewhere()?,
            None => polygon::shot(&self.vertices, 1),
        };
        Some(Camera::fit(shot, size))
    }

    fn spotlight(&self, list: &mut DisplayList, moment: Moment, camera: &Camera, pointed: &Pointed) {
        if let Some(preview) = pointed.preview {
            self.draw_preview(list, camera, preview);
        }
        let point = pointed.point.map(Id).filter(|point| point.index() < self.construction.figure.steps.len());
        if let Some(at) = point.and_then(|point| camera.sight(self.places.point(point))) {
            list.glow(at, 13.0);
        }
        // A teacher's own prose may name a point that this frame leaves unlabelled.
        for key in &pointed.names {
            if !list.anchors.iter().any(|anchor| anchor.name.name_key() == *key)
                && let Some(point) = self.point_named(key, moment.frame)
                && let (Some(name), Some(at)) = (self.name_of(point), camera.sight(self.places.point(point)))
            {
                list.dots(&[at], 3.0, Ink::Line, 1.0);
                list.anchor(&name, &[at]);
            }
        }
        let Some(coset) = &pointed.coset else { return };
        if let Some((at, _)) = self.roots_in_view(moment, camera).find(|root| root.1 == coset) {
            list.discs(&[at], 3.5, Ink::Line, 1.0);
            list.glow(at, 13.0);
        }
    }

    fn points(&self, frame: usize, camera: &Camera) -> Vec<Pick> {
        let sighted = |point: Id| {
            let at = camera.sight(self.places.point(point))?;
            Some(Pick { point: Some((point.0, [at.x, at.y])), ..Pick::default() })
        };
        self.points_on_show(frame).into_iter().filter_map(sighted).collect()
    }

    fn pick(&self, moment: Moment, camera: &Camera, at: Point) -> Option<Pick> {
        const REACH: f64 = 12.0;
        let nearest = self.roots_in_view(moment, camera).min_by(|a, b| a.0.distance(at).total_cmp(&b.0.distance(at)));
        let coset = nearest.filter(|root| root.0.distance(at) < REACH).map(|root| root.1.clone());
        let distance = |(_, [x, y]): &(u32, [f64; 2])| Point::new(*x, *y).distance(at);
        let points = self.points(moment.frame, camera).into_iter().filter_map(|pick| pick.point);
        let point = points.filter(|point| distance(point) < REACH).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        (coset.is_some() || point.is_some()).then(|| Pick { coset, point, ..Pick::default() })
    }
}
