//! A construction in words: its count of moves, and its captions as a numbered list.

use crate::geometry::{Construction, MoveCounts};
use crate::scene::Scene;
use crate::typeset::{self, counted};

/// `19 moves: 6 lines and 13 circles, with 5 transfers`.
pub fn tally(construction: &Construction) -> String {
    let MoveCounts { lines, circles, transfers, neuses } = construction.counts();
    let slid = (neuses > 0).then(|| format!("{} of the marked ruler", counted(neuses, "use")));
    let drawn = typeset::listed([counted(lines, "line"), counted(circles, "circle")].into_iter().chain(slid));
    format!("{}: {drawn}, with {}", counted(lines + circles + neuses, "move"), counted(transfers, "transfer"))
}

/// A frame's caption as plain text.
pub fn caption(scene: &dyn Scene, frame: usize) -> String {
    typeset::text(&scene.caption(frame).prose())
}

/// Every frame's caption, under the headings of the chapters.
pub fn storyline(scene: &dyn Scene) -> String {
    let mut chapters = scene.chapter_starts().into_iter().enumerate().peekable();
    let width = scene.frame_count().to_string().len();
    let mut text = String::new();
    for frame in 0..scene.frame_count() {
        if let Some((chapter, _)) = chapters.next_if(|chapter| chapter.1 == frame) {
            text += &format!("\n{}\n", typeset::text(&scene.chapter_title(chapter)));
        }
        text += &format!("  {frame:>width$}. {}\n", caption(scene, frame));
    }
    text
}
