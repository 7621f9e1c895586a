//! A construction as a page to print: a numbered storyboard, with captions.

use std::ops::Range;

use kurbo::Size;

use super::svg;
use crate::canvas::{DisplayList, Palette};
use crate::error::{Error, Result};
use crate::scene::{Film, Scene};
use crate::typeset::{Language, Prose, escaped, grouped, say};

/// Enough for the longest chapter of the 65537-gon.
const MOST_PANELS: usize = 320;
const PANEL: Size = Size::new(480.0, 400.0);
const STYLE: &str = "body{max-width:52em;margin:2em auto;padding:0 1em;font:11pt/1.35 'STIX Two Text',Cambria,Georgia,serif}\
h1,h2{font-weight:400;margin:0 0 .4em}h2{font-size:1.15em}section{display:flow-root;padding:1em 0;border-top:1px solid #ccc;break-inside:avoid}\
svg{float:left;width:42%;height:auto;margin-right:3%}ol{margin:0;padding-inline:2.6em 0;overflow:hidden}li{margin-bottom:.3em}math{direction:ltr;unicode-bidi:isolate}li span{color:#555}\
[data-barred]{padding-top:.1em;border-top:.06em solid}[data-hue='0']{color:#14705f}[data-hue='1']{color:#7a4bb5}[data-hue='2']{color:#9c6500}\
[data-hue='3']{color:#b8327c}[data-hue='4']{color:#5c7a12}[data-hue='5']{color:#1f62b8}[data-hue='6']{color:#c8401a}@media print{body{margin:0;max-width:none}}";

/// The start of a page, up to its heading. `title` is ours, and needs no escaping.
pub(super) fn head(title: &Prose, more_style: &str, language: &Language) -> String {
    let title = language.html(title);
    let tag = escaped(language.tag());
    format!(
        "<!doctype html>\n<html lang=\"{tag}\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{STYLE}{more_style}</style>\n<h1>{title}</h1>\n"
    )
}

pub(super) fn on_white(list: &DisplayList, title: &Prose) -> String {
    let mut palette = Palette::light();
    palette.0[0] = "#ffffff".into();
    svg::document(list, &palette, &list.language.text(title))
}

pub fn frames_of(film: &Film, chapter: usize) -> Result<Range<usize>> {
    let starts = film.chapter_starts();
    let missing =
        || say!("There is no chapter {chapter}: the chapters run from 0 to {last}.", last = starts.len() - 1, chapter);
    let start = *starts.get(chapter).ok_or_else(|| Error::bad_input(missing()))?;
    Ok(start..starts.get(chapter + 1).copied().unwrap_or(film.frame_count()))
}

/// One panel for each chapter, or for each frame of the one chapter given.
pub fn document(film: &Film, chapter: Option<usize>, language: &Language) -> Result<String> {
    let chapters = film.chapter_starts();
    let panels: Vec<_> = match chapter {
        Some(chapter) => frames_of(film, chapter)?.map(|frame| (chapter, frame..frame + 1)).collect(),
        None => {
            let ends = chapters[1..].iter().copied().chain([film.frame_count()]);
            chapters.iter().zip(ends).map(|(&start, end)| start..end).enumerate().collect()
        }
    };
    if panels.len() > MOST_PANELS {
        let excess = say!(
            "The handout would have {count} picture, and the limit is {limit}."
                | "The handout would have {count} pictures, and the limit is {limit}.",
            count = grouped(panels.len()),
            limit = MOST_PANELS
        );
        let advice =
            if chapter.is_some() { say!("Export one frame instead.") } else { say!("Export one chapter instead.") };
        return Err(Error::over_limit(excess.then(advice)));
    }
    let mut page = head(&film.construction.heading(), "", language);
    page += &format!("<p>{}.</p>\n", language.html(&super::storyline::tally(&film.construction)));
    for (chapter, frames) in panels {
        let picture = on_white(&film.still(frames.end - 1, PANEL, language), &film.caption(frames.end - 1).action);
        let heading = say!("Chapter {chapter}. {title}", title = film.chapter_title(chapter), chapter);
        page += &format!("<section>\n{picture}<h2 dir=\"auto\">{}</h2>\n<ol>\n", language.html(&heading));
        // Stepping round the polygon is the same move again and again.
        let is_repeat = |frame: &usize| {
            chapter + 1 == chapters.len() && frames.len() > 6 && (frames.start + 2..frames.end - 2).contains(frame)
        };
        for frame in frames.clone().filter(|frame| !is_repeat(frame)) {
            let caption = film.caption(frame);
            page += &format!(
                "<li value=\"{frame}\" dir=\"auto\">{} <span>{}</span></li>\n",
                language.html(&caption.action),
                language.html(&caption.reason)
            );
        }
        page += "</ol>\n</section>\n";
    }
    Ok(page)
}
