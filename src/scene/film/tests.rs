use kurbo::{Rect, Shape, Size};

use super::*;
use crate::geometry::{Method, Role};
use crate::scene::{Ink, Item};

const SIZES: [Size; 2] = [Size::new(900.0, 560.0), Size::new(320.0, 300.0)];

/// Every frame of the small films, and frames spread through the large ones.
fn for_each_frame(check: impl Fn(&Film, usize, &str)) {
    let tower = [3, 4, 5, 12, 15, 17, 51, 257, 1024, 65537, 4_294_967_295, 1 << 40].map(|n| (n, Method::Tower));
    for (n, method) in tower.into_iter().chain([5, 30, 17].map(|n| (n, Method::Classical))) {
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
                |progress, id| film.camera(Moment { frame, progress }, size).sight(film.figure.point(id)).is_some();
            assert!(film.construction.steps[made.step.index()].inputs().all(|id| sees(0.5, id)), "{place}");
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
            for item in film.still(frame, size).items {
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
        let items = film.still(frame, SIZES[0]).items;
        let shown = items.iter().filter(|item| matches!(item, Item::Text(text) if text.ink == Ink::Accent)).count();
        let named = film.construction.yields(made.step).filter(|id| film.construction.labels.contains_key(id));
        assert_eq!(shown, named.count(), "{place}");
    });
}

#[test]
fn paths_stay_finite_and_of_a_size_that_painters_handle() {
    for_each_frame(|film, frame, place| {
        for progress in [0.0, 0.15, 0.45, 0.7, 0.85, 1.0] {
            let moment = Moment { frame, progress };
            let items = film.draw(moment, &film.camera(moment, SIZES[0])).items;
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
            assert!(prose.ends_with('.') && prose.matches('$').count() % 2 == 0, "{place}: {prose}");
            assert!(!crate::typeset::text(&prose).contains(['\\', '{', '_']), "{place}: {prose}");
        }
    });
}

#[test]
fn a_caption_names_each_point_that_its_move_marks() {
    for_each_frame(|film, frame, place| {
        let (Frame::Move(made), construction) = (film.frame(frame), &film.construction) else { return };
        let marked = construction.yields(made.step).filter(|&point| point != construction.vertex);
        for name in marked.filter_map(|point| construction.name(point)) {
            assert!(film.caption(frame).reason.contains(&name), "{place}: {name}");
        }
    });
}

#[test]
fn each_quadratic_of_the_tower_has_one_circle() {
    for n in [5, 17, 257, 65537, 4_294_967_295] {
        let construction = Construction::new(n, Method::Tower).unwrap();
        let quadratics: usize = construction.tower.primes.iter().map(|periods| periods.quadratics.len()).sum();
        assert_eq!(construction.moves.iter().filter(|made| made.role == Role::Solution).count(), quadratics);
    }
}

#[test]
fn a_close_up_says_so() {
    let film = Film::new(Construction::new(257, Method::Tower).unwrap()).unwrap();
    let says_so = |frame| {
        let items = film.still(frame, SIZES[0]).items;
        items.iter().any(|item| matches!(item, Item::Text(text) if text.tex.contains("close-up")))
    };
    assert!(says_so(film.construction.moves.len()) && !says_so(1));
}
