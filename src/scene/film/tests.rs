use kurbo::{Rect, Shape, Size};

use super::*;
use crate::canvas::{Camera, Ink, Item};
use crate::method::Method;
use crate::scene::{Moment, Scene};
use crate::story::Role;
use crate::typeset::{Language, Tex};

const SIZES: [Size; 2] = [Size::new(900.0, 560.0), Size::new(320.0, 300.0)];

/// Every frame of the small films, and frames spread through the large ones.
fn for_each_frame(check: impl Fn(&Film, usize, &str)) {
    let tower = [3, 4, 5, 12, 15, 17, 51, 257, 1024, 65537, 4_294_967_295, 1 << 40].map(|n| (n, Method::Tower));
    for (n, method) in tower
        .into_iter()
        .chain([5, 30, 17].map(|n| (n, Method::Classical)))
        .chain([7, 9, 11, 13, 19, 25, 35, 97, 243].map(|n| (n, Method::Neusis)))
    {
        let film = Film::new(Construction::new(n, method).unwrap()).unwrap();
        let count = film.frame_count();
        for frame in (0..count).filter(|frame| *frame < 300 || frame + 30 > count || frame % 397 == 0) {
            check(&film, frame, &format!("{method} {n}, frame {frame}"));
        }
    }
}

#[test]
fn the_camera_shows_each_move_and_comes_to_rest_on_what_it_found() {
    for_each_frame(|film, frame, place| {
        let Frame::Move(made) = film.frame(frame) else { return };
        for size in SIZES {
            let sees =
                |progress, id| film.camera(Moment { frame, progress }, size).sight(film.places.point(id)).is_some();
            let step = film.construction.figure.steps[made.step.index()];
            // The source of a carried length may be in an inset, where the test of captions finds it.
            assert!(step.inputs().take(if step.is_transfer() { 1 } else { 3 }).all(|id| sees(0.5, id)), "{place}");
            assert!(film.construction.yields(made.step).all(|id| sees(1.0, id)), "{place}");
        }
    });
}

#[test]
fn each_frame_starts_where_the_last_one_rested() {
    for_each_frame(|film, frame, place| {
        let before = film.camera(Moment::at_rest(frame.saturating_sub(1)), SIZES[0]);
        assert_eq!(film.camera(Moment { frame, progress: 0.0 }, SIZES[0]), before, "{place}");
    });
}

#[test]
fn labels_keep_apart_and_on_the_page() {
    for_each_frame(|film, frame, place| {
        for size in SIZES {
            let mut boxes: Vec<Rect> = Vec::new();
            for item in film.still(frame, size, &Language::ENGLISH).items {
                let Item::Text(text) = item else { continue };
                let area = Rect::from_center_size(text.at - (0.0, 0.3 * text.size), (text.width(), text.size));
                assert!(
                    size.to_rect().contains_rect(area) && !boxes.iter().any(|other| other.overlaps(area)),
                    "{place}"
                );
                boxes.push(area);
            }
        }
    });
}

#[test]
fn every_named_point_is_labelled_as_it_is_found() {
    for_each_frame(|film, frame, place| {
        let Frame::Move(made) = film.frame(frame) else { return };
        let items = film.still(frame, SIZES[0], &Language::ENGLISH).items;
        let labels = || items.iter().filter_map(|item| if let Item::Text(label) = item { Some(label) } else { None });
        let found: Vec<String> =
            film.construction.yields(made.step).filter_map(|id| Some(film.construction.name(id)?.text())).collect();
        for name in &found {
            assert!(
                labels().any(|label| label.ink != Ink::Line && label.tex.text().starts_with(name)),
                "{place}: {name}"
            );
        }
        for text in labels().filter(|label| label.ink == Ink::Accent).map(|label| label.tex.text()) {
            assert!(text.contains('α') || found.iter().any(|name| text.starts_with(name)), "{place}: {text}");
        }
    });
}

#[test]
fn paths_stay_finite_and_of_a_size_that_painters_handle() {
    for_each_frame(|film, frame, place| {
        for progress in [0.0, 0.15, 0.45, 0.7, 0.85, 1.0] {
            let moment = Moment { frame, progress };
            let items = film.draw(moment, &film.camera(moment, SIZES[0]), &Language::ENGLISH).items;
            assert!(!items.is_empty() && items.len() < 600, "{place}");
            for item in items {
                if let Item::Stroke(path, _) | Item::Fill { path, .. } = item {
                    assert!(path.is_finite() && path.bounding_box().size().max_side() < 1e5, "{place} at {progress}");
                }
            }
        }
    });
}

#[test]
fn every_frame_says_what_and_why() {
    for_each_frame(|film, frame, place| {
        let caption = film.caption(frame);
        for prose in [caption.action, caption.reason] {
            assert!(prose.to_string().ends_with('.'), "{place}: {prose}");
            assert!(!prose.to_string().contains(['\\', '{', '_', '$', '#']), "{place}: {prose}");
        }
    });
}

#[test]
fn a_caption_names_each_point_that_its_move_marks() {
    for_each_frame(|film, frame, place| {
        let (Frame::Move(made), construction) = (film.frame(frame), &film.construction) else { return };
        let marked = construction.yields(made.step).filter(|&point| point != construction.result());
        for name in marked.filter_map(|point| construction.name(point)) {
            assert!(film.caption(frame).reason.to_string().contains(&name.text()), "{place}: {name:?}");
        }
    });
}

#[test]
fn each_quadratic_of_the_tower_has_one_circle() {
    for n in [5, 17, 257, 65537, 4_294_967_295] {
        let construction = Construction::new(n, Method::Tower).unwrap();
        let quadratics: usize =
            construction.tower().unwrap().primes.iter().map(|periods| periods.quadratics.len()).sum();
        assert_eq!(construction.story.moves.iter().filter(|made| made.role == Role::Solution).count(), quadratics);
    }
}

#[test]
fn a_close_up_says_so() {
    let film = Film::new(Construction::new(257, Method::Tower).unwrap()).unwrap();
    let says_so = |frame| {
        let items = film.still(frame, SIZES[0], &Language::ENGLISH).items;
        items.iter().any(|item| matches!(item, Item::Text(text) if text.tex.text().contains("close-up")))
    };
    assert!(says_so(film.construction.story.moves.len()) && !says_so(1));
}

#[test]
fn the_points_of_an_inset_keep_clear_of_its_title() {
    let titles = ["the whole move", "the length carried", "a wider view"];
    let seen = std::cell::Cell::new(0);
    for_each_frame(|film, frame, place| {
        let items = film.still(frame, SIZES[1], &Language::ENGLISH).items;
        let [.., Item::Text(title), _border] = &items[..] else { return };
        if !titles.iter().any(|words| title.tex.text().contains(words)) {
            return;
        }
        let area = Rect::from_center_size(title.at - (0.0, 0.3 * title.size), (title.width(), title.size + 8.0));
        let fills = items.iter().rev().filter_map(|item| match item {
            Item::Fill { path, .. } => Some(path.bounding_box()),
            _ => None,
        });
        // The inset's paper is the first large shape under them.
        for dot in fills.take_while(|shape| shape.width() < 130.0 || shape.height() < 75.0) {
            seen.set(seen.get() + 1);
            assert!(!dot.overlaps(area), "{place}");
        }
    });
    assert!(seen.get() > 100);
}

/// The points that some prose speaks of: capitals with their indices, pairs of coordinates, and formulas that are
/// nothing but the name of a point found so far.
fn points_in(prose: &str, is_point: impl Fn(&str) -> bool) -> Vec<String> {
    let mut names = Vec::new();
    for formula in prose.split('$').skip(1).step_by(2) {
        let mut letters = formula.chars().peekable();
        while let Some(letter) = letters.next() {
            if letter.is_ascii_uppercase() {
                let mut name = letter.to_string();
                if letters.next_if_eq(&'_').is_some() {
                    let index: String = match letters.next().unwrap() {
                        '{' => letters.by_ref().take_while(|&c| c != '}').collect(),
                        digit => digit.into(),
                    };
                    name += &format!("_{{{index}}}");
                }
                names.push(name);
            }
        }
        let subject = formula.split(" = ").next().unwrap();
        if subject.starts_with('(') || is_point(subject) {
            names.push(subject.into());
        }
    }
    names.into_iter().map(|source| Tex::from_source(source).text()).collect()
}

fn assert_caption_agrees(film: &Film, frame: usize, size: Size, place: &str) {
    let (caption, items) = (film.caption(frame), film.still(frame, size, &Language::ENGLISH).items);
    let is_point = |tex: &str| {
        film.construction
            .story
            .labels
            .iter()
            .any(|(id, label)| film.lives[id.index()].0 as usize <= frame && label.tex().source() == tex)
    };
    let dots: Vec<kurbo::Point> = items
        .iter()
        .filter_map(|item| if let Item::Fill { path, .. } = item { Some(path) } else { None })
        .flat_map(|path| path.subpaths().map(|part| part.bounding_box()))
        .filter(|area| (3.0..16.0).contains(&area.width()))
        .map(|area| area.center())
        .collect();
    for name in points_in(&crate::authored::source(&caption.prose(), &Language::ENGLISH), is_point) {
        let is_shown = items.iter().any(|item| {
            let Item::Text(text) = item else { return false };
            let is_beside = |dot: &kurbo::Point| dot.distance(text.at) < text.width() + 5.5 * text.size;
            text.tex.text() == name && text.opacity > 0.8 && dots.iter().any(is_beside)
        });
        assert!(is_shown, "{place} at {size} does not show {name}: {caption:?}");
    }
}

#[test]
fn every_point_that_a_caption_names_is_marked_and_labelled() {
    let mut frames = 0;
    for (n, method) in (3..=257)
        .flat_map(|n| [Method::Tower, Method::Classical, Method::Chain].map(|method| (n, method)))
        .chain((7..=40).chain([97, 243]).map(|n| (n, Method::Neusis)))
    {
        let Ok(construction) = Construction::new(n, method) else { continue };
        let film = Film::new(construction).unwrap();
        for frame in 0..film.frame_count() {
            for size in [Size::new(680.0, 420.0), Size::new(360.0, 300.0)] {
                assert_caption_agrees(&film, frame, size, &format!("{method} {n}, frame {frame}"));
            }
            frames += 1;
        }
    }
    assert!(frames > 3000, "{frames}");
}

#[test]
fn captions_agree_with_the_largest_polygons_too() {
    for_each_frame(|film, frame, place| assert_caption_agrees(film, frame, SIZES[0], place));
}

#[test]
fn a_guide_chord_ends_on_its_carlyle_circle() {
    let film = |n, method| Film::new(Construction::new(n, method).unwrap()).unwrap();
    for film in [film(5, Method::Tower), film(17, Method::Tower), film(257, Method::Tower), film(60, Method::Chain)] {
        let mut ends = 0;
        for made in film.construction.story.moves.iter().filter(|made| made.role == Role::Solution) {
            let crate::figure::Shape::Circle(circle) = film.shape(made.step) else { panic!() };
            for end in film.guides(made).segments.concat() {
                assert!(
                    ((end - circle.centre).length() - circle.radius).to_f64().abs() < 1e-12
                        && end.rough().x.abs() < 1e-12
                );
                ends += 1;
            }
        }
        assert!(ends > 0);
    }
}

#[test]
fn a_carried_length_is_long_enough_to_read() {
    for (n, stride) in [(257, 1), (65537, 7)] {
        let film = Film::new(Construction::new(n, Method::Tower).unwrap()).unwrap();
        for (frame, made) in (1..).zip(&film.construction.story.moves).step_by(stride) {
            let crate::figure::Shape::Circle(circle) = film.shape(made.step) else { continue };
            let pixels = circle.radius.to_f64() * Camera::fit(film.shots(frame).wide, SIZES[0]).scale;
            assert!(pixels > SIZES[0].height / 8.0, "{n}, frame {frame}: {pixels}");
        }
    }
}

#[test]
fn labels_keep_off_the_tools_and_the_buttons() {
    for_each_frame(|film, frame, place| {
        let size = SIZES[0];
        let (list, camera) = (film.still(frame, size, &Language::ENGLISH), film.camera(Moment::at_rest(frame), size));
        let compass = film.swinging(frame, 1.0, &camera).filter(|compass| compass.visibility(&list) > 0.0);
        let ruled = film.curve(frame).and_then(|curve| film.ruled(curve, &camera));
        let covers = [
            compass.map(|it| it.cover(list.unit())),
            ruled.map(|ends| crate::scene::tools::straightedge_cover(ends, list.unit())),
        ];
        let lines: Vec<_> = covers.iter().flatten().flat_map(|path| path.segments()).collect();
        // An inset, with its labels, comes after the main labels and lies over the tools.
        for item in list.items.iter().take_while(|item| !matches!(item, Item::Fill { path, ink: Ink::Paper, .. } if path.area().abs() > 5000.0 && path.bounding_box().width() > 100.0)) {
            let Item::Text(text) = item else { continue };
            let area = Rect::from_center_size(text.at - (0.0, 0.3 * text.size), (text.width(), 0.8 * text.size));
            let is_crossed = lines.iter().any(|line| (0..=400).any(|i| area.contains(kurbo::ParamCurve::eval(line, f64::from(i) / 400.0))));
            assert!(text.tex.text().contains("close-up") || !is_crossed, "{place}: {}", text.tex.text());
            assert!(!area.overlaps(Rect::new(size.width - 50.0, 0.0, size.width, 125.0)), "{place}: {}", text.tex.text());
        }
    });
}

#[test]
fn the_camera_keeps_the_centre_in_view_while_the_seventeen_gon_marks_a_height() {
    let film = Film::new(Construction::new(17, Method::Tower).unwrap()).unwrap();
    let camera = film.following_camera(crate::scene::Moment { frame: 16, progress: 1.0 }, SIZES[0]);
    assert!(SIZES[0].to_rect().contains(camera.project(crate::figure::Vector::ORIGIN)));
}
