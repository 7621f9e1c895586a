//! A construction as a sheet to work on: the instructions, a figure to draw on, and the answers on a last page.

use std::ops::Range;

use kurbo::Size;

use super::handout::{head, html, on_white};
use crate::error::{Error, Result};
use crate::scene::{Film, Scene};
use crate::typeset::grouped;

const MOST_MOVES: usize = 200;
const FIGURE: Size = Size::new(720.0, 560.0);
const STYLE: &str = "figure{margin:1em 0;break-inside:avoid}figure svg{float:none;width:100%;margin:0}\
h2{margin-top:.6em;break-after:avoid}.answers{break-before:page}.answers figure svg{display:block;width:72%;margin:auto}\
.name{color:#555}@media screen{.answers{margin-top:4em;border-top:2px dashed #999}}";

/// The reader starts from the figure of frame `from`, and draws as far as frame `to`.
pub fn document(film: &Film, from: usize, to: usize) -> Result<String> {
    let (construction, last) = (&film.construction, film.frame_count() - 1);
    let moves = from.min(construction.moves.len())..to.min(construction.moves.len());
    if moves.is_empty() {
        return Err(Error::bad_input(format!(
            "These frames hold no move to draw. The moves are frames 1 to {}.",
            construction.moves.len()
        )));
    } else if moves.end > MOST_MOVES {
        return Err(Error::over_limit(format!(
            "The worksheet's figure would have {} moves, and the limit is {MOST_MOVES}. Choose an earlier chapter.",
            grouped(moves.end)
        )));
    }
    let completes = to > moves.end && (construction.gives_polygon() || construction.is_approximate());
    let mut page = head(&format!("Worksheet: {} by {}", construction.subject(), construction.tools()), STYLE);
    page += "<p class=\"name\">Name: ______________________________</p>\n";
    page += &instructions(film, moves.clone(), false);
    if completes {
        page +=
            "<p>Then step the last point's distance from the first vertex round the circle, and join the marks.</p>\n";
    }
    let figure =
        |drawn, title| format!("<figure>{}</figure>\n", on_white(&film.plain_figure(&moves, drawn, FIGURE), title));
    page += &figure(moves.start, "The figure to draw on");
    page += &format!("<div class=\"answers\">\n<h1>Answers</h1>\n{}", figure(to.min(last), "The finished figure"));
    page += &instructions(film, moves.clone(), true);
    if to > moves.end {
        page += &format!("<p>{}</p>\n", html(&film.caption(last).prose()));
    }
    Ok(page + "</div>\n")
}

/// Under the titles of their chapters. The answers give each move's reason too.
fn instructions(film: &Film, moves: Range<usize>, are_answers: bool) -> String {
    let (construction, mut list, mut number) = (&film.construction, String::new(), 0);
    for chapter in construction.moves[moves].chunk_by(|a, b| a.chapter == b.chapter) {
        list += &format!(
            "<h2>{}</h2>\n<ol start=\"{}\">\n",
            html(&construction.title(chapter[0].chapter as usize)),
            number + 1
        );
        // One caption may cover all the moves of a command such as Midpoint.
        for moves in chapter.chunk_by(|a, b| construction.caption(a) == construction.caption(b)) {
            let caption = construction.unguided_caption(&moves[0]);
            let names: Vec<_> = moves
                .iter()
                .flat_map(|made| construction.yields(made.step))
                .filter_map(|id| construction.name(id))
                .collect();
            // The names alone, since an author's words may be in any language.
            let found = if names.is_empty() { String::new() } else { format!("→ ${}$", names.join("$, $")) };
            let after = if are_answers { caption.reason } else { found };
            list += &format!("<li>{} <span>{}</span></li>\n", html(&caption.action), html(&after));
            number += 1;
        }
        list += "</ol>\n";
    }
    list
}
