use kurbo::{Rect, Shape};

use super::*;
use crate::geometry::{Construction, Method};
use crate::scene::{Item, Moment, Pointed};
use crate::typeset::Language;

fn explainer(n: u64, method: Method) -> Option<Explainer> {
    Some(Explainer::of(n, Some(Construction::new(n, method).and_then(Film::new).ok()?.into())))
}

fn words(explanation: &Explanation) -> String {
    let parts = explanation.parts.iter().flat_map(|part| [&part.heading].into_iter().chain(&part.paragraphs));
    [&explanation.title].into_iter().chain(parts).map(ToString::to_string).collect::<Vec<_>>().join("\n")
}

fn for_each_chapter(mut check: impl FnMut(&Explanation, &str)) {
    let small = (3..=272).flat_map(|n| [Method::Tower, Method::Classical, Method::Chain].map(|method| (n, method)));
    for (n, method) in small
        .chain((7..=109).chain([243, 769]).map(|n| (n, Method::Neusis)))
        .chain([65537, 4_294_967_295, 1 << 40].map(|n| (n, Method::Tower)))
    {
        let mut explainer = explainer(n, method).unwrap_or_else(|| Explainer::of(n, None));
        let last = explainer.film.as_ref().map_or(0, |film| film.construction.chapters.len() + 1);
        for chapter in (0..=last).filter(|&chapter| chapter < 40 || chapter + 40 > last || chapter % 23 == 0) {
            check(&explainer.explanation(chapter), &format!("{method} {n}, chapter {chapter}"));
        }
    }
}

#[test]
fn the_pentagon_is_explained_from_start_to_end() {
    let mut explainer = explainer(5, Method::Tower).unwrap();
    let story = [0, 2, 3].map(|chapter| words(&explainer.explanation(chapter))).join("\n");
    let milestones = [
        "Draw an arrow",
        "the other 4 add up to −1",
        "adds their turns",
        "Call these two numbers η[1,0] and η[1,1]",
        "turns up once",
        "their product is −1, and their sum is −1",
        "the roots of x² + x − 1 = 0",
        "called the power of the point",
        "the list 1, 3, 4, 2",
        "Their sum is η[1,0]",
    ];
    let places = milestones.map(|phrase| story.find(phrase).unwrap_or_else(|| panic!("no “{phrase}” in {story}")));
    assert!(places.is_sorted(), "{story}");
    assert!(story.find('η') > Some(places[3]) && !story.contains(['ζ', 'ℚ']), "a symbol comes before its meaning");
}

#[test]
fn classical_points_are_tied_to_their_periods() {
    let says = |n, chapter, phrase: &str| {
        let words = words(&explainer(n, Method::Classical).unwrap().explanation(chapter));
        assert!(words.contains(phrase), "{words}");
    };
    says(5, 2, "D lies at η[1,0]");
    says(17, 3, "E lies at a quarter of η[2,1]");
    says(17, 4, "F lies at a quarter of η[2,2]");
    says(17, 5, "N₃ lies at half of η[3,1] and N₅ lies at half of η[3,5]");
    says(17, 5, "x² − η[2,1]x + η[2,2] = 0");
    says(15, 4, "1/3 − 1/5 = 2/15");
}

#[test]
fn arcs_are_joined_and_squares_are_added() {
    assert!(words(&explainer(15, Method::Tower).unwrap().explanation(4)).contains("2/5 − 1/3 = 1/15"));
    assert!(
        words(&explainer(60, Method::Tower).unwrap().explanation(8)).contains("the 3-gon and the 5-gon is found first")
    );
    let mut explainer = explainer(257, Method::Tower).unwrap();
    assert!((0..17).any(|chapter| words(&explainer.explanation(chapter)).contains("So the squares add up to q = ")));
}

#[test]
fn every_chapter_has_pictures_with_words_for_them() {
    for_each_chapter(|explanation, place| {
        let words = words(explanation);
        assert!(!words.contains(['\\', '{', '_', '$']), "{place}: {words}");
        let descriptions: Vec<_> =
            explanation.parts.iter().filter_map(|part| Some(part.picture.as_ref()?.caption(0).action)).collect();
        assert!(
            !descriptions.is_empty() && descriptions.iter().all(|prose| prose.to_string().ends_with('.')),
            "{place}"
        );
    });
}

#[test]
fn lettering_keeps_apart_and_on_the_page_from_a_phone_to_a_projector() {
    let mut faults = Vec::new();
    for_each_chapter(|explanation, place| {
        for (part, width) in explanation.parts.iter().flat_map(|part| [290.0, 440.0].map(|width| (part, width))) {
            let Some(picture) = &part.picture else { continue };
            let (size, moment) = (picture.natural_size(width), Moment::at_rest(usize::MAX));
            let camera = picture.camera(moment, size);
            let (mut list, mut boxes) = (picture.draw(moment, &camera, &Language::ENGLISH), Vec::<Rect>::new());
            for item in &list.items {
                match item {
                    Item::Text(text) => {
                        let area = Rect::from_center_size(
                            text.at - (0.0, 0.3 * text.size),
                            (0.9 * text.width(), 0.8 * text.size),
                        );
                        let is_clear =
                            size.to_rect().contains_rect(area) && !boxes.iter().any(|other| other.overlaps(area));
                        if !is_clear || text.size < 9.0 {
                            faults.push(format!(
                                "{place}, {} at {width}: {} of size {}",
                                part.kind.name(),
                                text.tex.text(),
                                text.size
                            ));
                        }
                        boxes.push(area);
                    }
                    Item::Stroke(path, _) | Item::Fill { path, .. } => {
                        assert!(
                            path.is_finite() && path.bounding_box().size().max_side() < 1e4,
                            "{place}, {}",
                            part.kind.name()
                        );
                    }
                }
            }
            picture.spotlight(&mut list, moment, &camera, &Pointed { vertex: Some(1), ..Pointed::default() });
        }
    });
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
