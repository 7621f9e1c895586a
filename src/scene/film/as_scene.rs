//! A film as a player sees it.

use kurbo::Size;

use super::{Film, draw};
use crate::canvas::{Camera, DisplayList};
use crate::scene::{Moment, Scene};
use crate::story::Caption;
use crate::typeset::{Language, Prose, say};

impl Scene for Film {
    fn frame_count(&self) -> usize {
        self.construction.story.moves.len() + self.side_counts.len() + 2
    }

    fn chapter_starts(&self) -> Vec<usize> {
        let starts = (0..=self.construction.story.chapters.len() as u32).map(|chapter| self.chapter_start(chapter));
        [0].into_iter().chain(starts).collect()
    }

    fn chapter_title(&self, chapter: usize) -> Prose {
        match chapter.checked_sub(1) {
            None => say!("The givens"),
            Some(chapter) if chapter < self.construction.story.chapters.len() => self.construction.title(chapter),
            Some(_) if self.side_counts.is_empty() => say!("The verdict"),
            Some(_) if self.construction.is_approximate() && self.construction.story.chords.is_empty() => {
                say!("Join the points")
            }
            Some(_) if self.construction.is_approximate() => say!("Step the chord round"),
            Some(_) => say!("Complete the {n}-gon", n = self.construction.n()),
        }
    }

    fn caption(&self, frame: usize) -> Caption {
        self.coloured_caption(frame)
    }

    fn camera(&self, moment: Moment, size: Size) -> Camera {
        self.following_camera(moment, size)
    }

    fn draw(&self, moment: Moment, camera: &Camera, language: &Language) -> DisplayList {
        draw::frame(self, moment, camera, language)
    }
}
