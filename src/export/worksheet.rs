//! A construction as a sheet to work on: the instructions, a figure to draw on, and the answers on a last page.

use std::ops::Range;

use kurbo::Size;

use super::handout::{head, on_white};
use crate::error::{Error, Result};
use crate::figure::Id;
use crate::scene::{Film, Scene};
use crate::story::{Construction, Move};
use crate::typeset::{Language, Prose, grouped, listed, say};
use crate::verdict::Reading;

const MOST_MOVES: usize = 200;
const FIGURE: Size = Size::new(720.0, 560.0);
const STYLE: &str = "figure{margin:1em 0;break-inside:avoid}figure svg{float:none;width:100%;margin:0}\
h2{margin-top:.6em;break-after:avoid}.answers{break-before:page}.answers figure svg{display:block;width:72%;margin:auto}\
.name{color:#555}@media screen{.answers{margin-top:4em;border-top:2px dashed #999}}";

/// The reader starts from the figure of frame `from`, and draws as far as frame `to`.
pub fn document(film: &Film, from: usize, to: usize, language: &Language) -> Result<String> {
    let (construction, last) = (&film.construction, film.frame_count() - 1);
    let moves = from.min(construction.story.moves.len())..to.min(construction.story.moves.len());
    if moves.is_empty() {
        return Err(Error::bad_input(say!(
            "These frames hold no move to draw. The moves are frames 1 to {last}.",
            last = construction.story.moves.len()
        )));
    } else if moves.end > MOST_MOVES {
        return Err(Error::over_limit(say!(
            "The worksheet's figure would have {count} move, and the limit is {limit}. Choose an earlier chapter."
                | "The worksheet's figure would have {count} moves, and the limit is {limit}. Choose an earlier chapter.",
            count = grouped(moves.end),
            limit = MOST_MOVES
        )));
    }
    let completes = to > moves.end && (construction.gives_polygon() || construction.is_approximate());
    let paragraph = |prose: Prose| format!("<p>{}</p>\n", language.html(&prose));
    let figure = |drawn, title: Prose| {
        format!("<figure>{}</figure>\n", on_white(&film.plain_figure(&moves, drawn, FIGURE, language), &title))
    };
    let mut page = head(&say!("Worksheet: {heading}", heading = construction.heading()), STYLE, language);
    page += &format!("<p class=\"name\">{} ______________________________</p>\n", language.html(&say!("Name:")));
    page += &paragraph(say!("An arrow gives the names of the new points."));
    page += &instructions(film, moves.clone(), false, language);
    if completes {
        page += &paragraph(completion(construction));
    }
    page += &figure(moves.start, say!("The figure to draw on"));
    page += &format!("<div class=\"answers\">\n<h1>{}</h1>\n", language.html(&say!("Answers")));
    page += &figure(to.min(last), say!("The finished figure"));
    page += &instructions(film, moves.clone(), true, language);
    if to > moves.end {
        page += &paragraph(film.caption(last).prose());
    }
    Ok(page + "</div>\n")
}

/// Under the titles of their chapters. The answers give each move's reason too.
fn instructions(film: &Film, moves: Range<usize>, are_answers: bool, language: &Language) -> String {
    let (construction, mut list, mut number) = (&film.construction, String::new(), 0);
    for chapter in construction.story.moves[moves].chunk_by(|a, b| a.chapter == b.chapter) {
        list += &format!(
            "<h2>{}</h2>\n<ol start=\"{}\">\n",
            language.html(&construction.title(chapter[0].chapter as usize)),
            number + 1
        );
        // One line of a script may take several moves, which share its caption.
        let line = |made: &Move| {
            let position = construction.story.moves.partition_point(|other| other.step < made.step);
            construction
                .authored()
                .map(|authored| authored.sources[position])
                .filter(|&(line, own)| line > 0 && own[0])
                .map(|source| source.0)
        };
        for moves in chapter.chunk_by(|a, b| line(a).is_some() && line(a) == line(b)) {
            let caption = construction.unguided_caption(&moves[0]);
            let names: Vec<_> = moves
                .iter()
                .flat_map(|made| construction.yields(made.step))
                .filter_map(|id| construction.name(id))
                .collect();
            // The names alone, since an author's words may be in any language.
            let found =
                if names.is_empty() { Prose::default() } else { Prose::plain("→").then(Prose::join(names, ", ")) };
            let after = if are_answers { caption.reason } else { found };
            list += &format!("<li>{} <span>{}</span></li>\n", language.html(&caption.action), language.html(&after));
            number += 1;
        }
        list += "</ol>\n";
    }
    list
}

fn completion(construction: &Construction) -> Prose {
    let name = |point| construction.name(point).map_or_else(|| say!("the marked crossing"), Prose::from);
    let on_given_circle = |a: Prose, b: Prose| {
        say!("Then step the distance from {a} to {b} round the given circle, and join the marks.", a, b)
    };
    let Some(reading) = construction.verdict().map(|verdict| &verdict.reading) else {
        return on_given_circle(name(Id::FIRST_VERTEX), name(construction.result()));
    };
    let names: Vec<Prose> = reading.points().into_iter().map(name).collect();
    let centre = reading.circle().and_then(|circle| construction.figure.steps[circle.index()].inputs().next());
    match (reading, centre) {
        (Reading::Corners(_), _) => say!("Then join {corners}, in that order.", corners = listed(names)),
        (_, None) => on_given_circle(names[0].clone(), names[1].clone()),
        (_, Some(centre)) => say!(
            "Then step the distance from {a} to {b} round the circle about {centre}, and join the marks.",
            a = names[0],
            b = names[1],
            centre = name(centre)
        ),
    }
}
