//! A construction in words: its count of moves, and its captions as a numbered list.

use crate::scene::{Film, Scene};
use crate::story::{Construction, MoveCounts};
use crate::typeset::{Language, Prose, grouped, listed, say};

/// `19 moves: 6 lines and 13 circles, with 5 transfers`.
pub fn tally(construction: &Construction) -> Prose {
    let MoveCounts { lines, circles, transfers, neuses } = construction.counts();
    let slid = (neuses > 0)
        .then(|| say!("{count} use of the marked ruler" | "{count} uses of the marked ruler", count = grouped(neuses)));
    let curves = [
        say!("{count} line" | "{count} lines", count = grouped(lines)),
        say!("{count} circle" | "{count} circles", count = grouped(circles)),
    ];
    say!(
        "{count} move: {drawn}, with {transfers}" | "{count} moves: {drawn}, with {transfers}",
        count = grouped(lines + circles + neuses),
        drawn = listed(curves.into_iter().chain(slid)),
        transfers = say!("{count} transfer" | "{count} transfers", count = grouped(transfers))
    )
}

/// What is constructed, at what cost and with what verdict, and then every caption.
pub fn report(film: &Film, language: &Language) -> String {
    let construction = &film.construction;
    let subject = construction.subject();
    let heading = match construction.method() {
        Some(method) => say!("{subject}, by the {method} method", method = method.to_string(), subject),
        None => say!("{subject}, from a file", subject),
    };
    let lines = [heading, tally(construction)].into_iter().chain(construction.judgement());
    lines.map(|line| language.text(&line) + "\n").chain([storyline(film, language)]).collect()
}

/// A frame's caption as plain text.
pub fn caption(scene: &dyn Scene, frame: usize, language: &Language) -> String {
    language.text(&scene.caption(frame).prose())
}

/// Every frame's caption, under the headings of the chapters.
pub fn storyline(scene: &dyn Scene, language: &Language) -> String {
    let mut chapters = scene.chapter_starts().into_iter().enumerate().peekable();
    let width = scene.frame_count().to_string().len();
    let mut text = String::new();
    for frame in 0..scene.frame_count() {
        if let Some((chapter, _)) = chapters.next_if(|chapter| chapter.1 == frame) {
            text += &format!("\n{}\n", language.text(&scene.chapter_title(chapter)));
        }
        text += &format!("  {frame:>width$}. {}\n", caption(scene, frame, language));
    }
    text
}
