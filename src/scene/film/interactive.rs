//! A film on the page: how long each frame takes, and which root the reader is pointing at.

use kurbo::{Point, Size};

use super::{Film, Frame};
use crate::geometry::{Role, Step, untitled};
use crate::scene::{Camera, DisplayList, Ink, Interactive, Moment, Pick, Pointed, polygon};

impl Interactive for Film {
    fn seconds(&self, frame: usize) -> f64 {
        let action = match self.frame(frame) {
            Frame::Givens => 0.0,
            Frame::Move(made) => match self.construction.steps[made.step.index()] {
                Step::Line { .. } => 1.7,
                Step::Neusis { .. } => 9.0,
                step if step.is_transfer() || made.role == Role::Solution => 2.7,
                _ => 2.1,
            },
            Frame::Sides { .. } if self.construction.chords.is_empty() => 3.0,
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
                if made.role == Role::Solution || self.construction.steps[made.step.index()].is_neusis() =>
            {
                4.0
            }
            Frame::Sides { from: 1.., .. } if !self.construction.chords.is_empty() => 0.1,
            _ => 1.4,
        }
    }

    fn is_authors(&self, frame: usize) -> [bool; 3] {
        let Some(authored) = &self.construction.authored else { return [false; 3] };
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
        Some(Camera::fit(polygon::shot(&self.vertices, 1), size))
    }

    fn spotlight(&self, list: &mut DisplayList, moment: Moment, camera: &Camera, pointed: &Pointed) {
        let Some(coset) = &pointed.coset else { return };
        if let Some((at, _)) = self.roots_in_view(moment, camera).find(|root| root.1 == coset) {
            list.discs(&[at], 3.5, Ink::Line, 1.0);
            list.glow(at, 13.0);
        }
    }

    fn pick(&self, moment: Moment, camera: &Camera, at: Point) -> Option<Pick> {
        let nearest = self.roots_in_view(moment, camera).min_by(|a, b| a.0.distance(at).total_cmp(&b.0.distance(at)));
        nearest
            .filter(|root| root.0.distance(at) < 12.0)
            .map(|root| Pick { coset: Some(root.1.clone()), ..Pick::default() })
    }
}
