use std::cell::RefCell;
use std::rc::Rc;

use super::*;
use crate::canvas::Camera;
use crate::figure::{Effort, Id, Shape, Step, Vector};
use crate::method::Method;
use crate::scene::{Film, Moment, Scene};
use crate::script;
use crate::story::Construction;
use crate::typeset::Language;

const END: usize = usize::MAX;

fn exercise(construction: Construction, from: usize, to: usize) -> crate::error::Result<Board> {
    Board::new(Exercise::new(Rc::new(Film::new(construction).unwrap()), from, to)?)
}

fn board(n: u64, from: usize, to: usize) -> Board {
    exercise(Construction::new(n, Method::Tower).unwrap(), from, to).unwrap()
}

fn camera(board: &Board) -> Camera {
    Camera::fit(board.exercise.film.room_for(&board.exercise.moves), (8000.0, 6000.0).into())
}

fn draw(board: &mut Board, tool: Tool, places: &[(f64, f64)]) -> String {
    board.choose(tool);
    for &place in places {
        let camera = camera(board);
        assert!(board.point(&camera, camera.project(kurbo::Vec2::from(place).into()), 14.0), "{place:?}");
        board.press();
    }
    board.words().prose().to_string()
}

fn follow_hint(board: &mut Board) {
    board.ask();
    let (model, step) = (&board.exercise.model, board.hint.as_ref().unwrap().0.step);
    let place = |id| <(f64, f64)>::from(Vector::rough(model.place(id)));
    let (tool, places) = match model.step(step) {
        Step::Line { through } => (Tool::Straightedge, through.map(place).to_vec()),
        Step::Circle { centre, radius: [p, q] } => (Tool::Carry, [p, q, centre].map(place).to_vec()),
        _ => return follow_ruler_hint(board, step),
    };
    let before = board.counts()[0];
    draw(board, tool, &places);
    assert_eq!(board.counts()[0], before + 1);
}

#[test]
fn hints_lead_to_the_goal_and_the_work_is_a_true_script() {
    let richmond = script::read(include_str!("../../examples/richmond.txt"), Effort::Brief).unwrap();
    let own = [(3, 0), (5, 0), (15, 2), (17, 0), (17, 8)].map(|(n, from)| board(n, from, END));
    for mut board in own.into_iter().chain([exercise(richmond, 0, END).unwrap()]) {
        while !board.is_solved() {
            follow_hint(&mut board);
        }
        assert!(board.counts()[0] <= board.counts()[1]);
        assert!(script::read(&board.script(&Language::ENGLISH).unwrap(), Effort::Brief).unwrap().gives_polygon());
        assert!(RefCell::new(board).still(1, (600.0, 400.0).into(), &Language::ENGLISH).items.len() > 8);
    }
}

/// Picks the model's points and curves for the hinted ruler, and then each position in turn until one is the model's.
fn follow_ruler_hint(board: &mut Board, ruler: Id) {
    let model = board.exercise.model.clone();
    let (pole, of, marks) = match model.step(ruler) {
        Step::GeneralNeusis { pole, of, marks, .. } => (pole, of, marks),
        Step::Neusis { pole, of, .. } => (pole, of, [model.centre(of[1]), pole]),
        _ => panic!("the hint is a neusis"),
    };
    let on_curve = |curve| match model.shape(curve) {
        Shape::Line(line) => line.start.rough() + line.direction.rough() * 0.7319,
        Shape::Circle(circle) => circle.centre.rough() + kurbo::Vec2::from_angle(1.234) * circle.radius.to_f64(),
        Shape::Point(_) => panic!("a mark is on a curve"),
    };
    let points = [marks[0], marks[1], pole].map(|point| model.place(point).rough());
    let places: Vec<(f64, f64)> = points.into_iter().chain(of.map(on_curve)).map(Into::into).collect();
    for position in 0.. {
        draw(board, Tool::Ruler, &places);
        let (camera, at) = (camera(board), board.positions_on_offer()[position].spot.at);
        assert!(board.point(&camera, camera.project(at), 14.0) && board.press());
        if board.sheet.matches(board.own_moves.last().unwrap().curve, &model, ruler) {
            return;
        }
        board.undo();
    }
}

#[test]
fn the_marked_ruler_is_a_tool_where_the_exercise_needs_it() {
    assert!(!board(5, 0, END).has_ruler());
    for n in [7, 9, 11, 25] {
        let start = || exercise(Construction::new(n, Method::Neusis).unwrap(), 0, END).unwrap();
        let mut board = start();
        while !board.is_solved() {
            follow_hint(&mut board);
        }
        let script = board.script(&Language::ENGLISH).unwrap();
        assert!(
            script.contains("Neusis(") && script::read(&script, Effort::Brief).unwrap().gives_polygon(),
            "{script}"
        );
        let mut again = start();
        again.resume(&script).unwrap();
        assert!(again.is_solved());
    }
}

#[test]
fn any_route_counts_and_periods_and_vertices_are_named() {
    let (mut board, half, root) = (board(5, 0, END), 0.75f64.sqrt(), 1.25f64.sqrt());
    draw(&mut board, Tool::Straightedge, &[(0.0, 0.0), (1.0, 0.0)]);
    draw(&mut board, Tool::Compass, &[(-1.0, 0.0), (0.0, 0.0)]);
    draw(&mut board, Tool::Straightedge, &[(-0.5, half), (-0.5, -half)]);
    draw(&mut board, Tool::Compass, &[(-1.0, 0.0), (1.0, 0.0)]);
    draw(&mut board, Tool::Compass, &[(1.0, 0.0), (-1.0, 0.0)]);
    draw(&mut board, Tool::Straightedge, &[(0.0, 2.0 * half), (0.0, 0.0)]);
    let words = draw(&mut board, Tool::Compass, &[(-0.5, 0.0), (0.0, 1.0)]);
    assert!(
        words.contains("reached η[1,0] ≈ 0.6180") && !words.contains("period") && words.contains("η[1,1] ≈ −1.6180"),
        "{words}"
    );
    let words = draw(&mut board, Tool::Carry, &[(0.0, 0.0), (1.0, 0.0), (-0.5 - root, 0.0)]);
    assert!(words.starts_with("Solved in 8 moves, where ours takes 6.") && words.contains("P₂ is vertex 2"), "{words}");
    let mut again = self::board(5, 0, END);
    again.resume(&board.script(&Language::ENGLISH).unwrap()).unwrap();
    assert_eq!(again.script(&Language::ENGLISH), board.script(&Language::ENGLISH));
    board.undo();
    assert!(!board.is_solved() && board.redo() && board.is_solved());
}

fn work(board: &Board) -> String {
    board.script(&Language::ENGLISH).unwrap()
}

#[test]
fn work_is_taken_up_again_after_every_move_with_its_hints() {
    for (n, from, to) in [(6, 0, END), (5, 0, END), (17, 0, END), (17, 4, 8), (15, 2, END)] {
        let mut board = board(n, from, to);
        loop {
            let mut again = self::board(n, from, to);
            again.resume(&work(&board)).unwrap();
            assert_eq!((work(&again), again.counts(), again.score()), (work(&board), board.counts(), board.score()));
            if board.is_solved() {
                break;
            }
            assert!(board.score() < 1.0);
            follow_hint(&mut board);
        }
        assert_eq!((board.score(), board.hints_taken()), (1.0, board.counts()[0]));
    }
    let mut board = board(6, 0, END);
    board.ask();
    follow_hint(&mut board);
    board.undo();
    assert!(
        work(&board)
            .ends_with("// Hint before move 1: the tool and the reason\n// Hint before move 1: the whole move\n")
    );
}

#[test]
fn each_point_of_the_goal_is_worth_its_share() {
    let roots = "n = 6\nc = Circle(P0, O)\nA = Intersect(c, unit, upper)\nB = Intersect(c, unit, lower)\nd = Circle(A, O)\nC = Intersect(d, unit, left)";
    let mut board = exercise(script::read(roots, Effort::Brief).unwrap(), 0, 1).unwrap();
    assert_eq!(board.score(), 0.0);
    // The diameter through a third vertex meets A, and not B.
    let route = "n = 6\nQ = Intersect(Line(O, P0), unit, left)\nX = Intersect(Circle(Q, O), unit, lower)\nLine(X, O)";
    board.resume(route).unwrap();
    assert_eq!((board.counts()[0], board.score()), (3, 0.5));
}

#[test]
fn damaged_work_is_refused_and_her_moves_stay() {
    let mut board = board(5, 0, END);
    follow_hint(&mut board);
    let before = work(&board);
    let ruler = "n = 5\nA = Intersect(Circle(P0, O), unit, upper)\nTrisect(P0, O, A)";
    for (text, cause) in [
        ("n = 6\nCircle(P0, O)", "It is for the 6-gon"),
        ("n = 5\nA = Intersect(Circle(P0,", "Line 2"),
        ("[object Object]", "Line 1"),
        (ruler, "does not allow the marked ruler"),
    ] {
        let refusal = board.resume(text).unwrap_err().to_string();
        assert!(refusal.contains(cause) && board.words().prose().to_string().contains(cause), "{refusal}");
        assert_eq!(work(&board), before);
    }
    board.resume("").unwrap();
    assert_eq!((board.counts()[0], board.hints_taken()), (0, 0));
    let mut nonagon = exercise(Construction::new(9, Method::Neusis).unwrap(), 0, END).unwrap();
    nonagon.resume(&script::write(nonagon.exercise.construction(), &Language::ENGLISH).unwrap()).unwrap();
    assert!(nonagon.is_solved());
}

#[test]
fn a_near_miss_is_measured_and_gives_no_polygon() {
    let durer = script::read(include_str!("../../examples/durer-heptagon.txt"), Effort::Brief).unwrap();
    let mut board = exercise(durer, 3, END).unwrap();
    let words = draw(&mut board, Tool::Carry, &[(0.5, 0.0), (0.5, 0.75f64.sqrt()), (1.0, 0.0)]);
    assert!(words.contains("H misses vertex 1 of the regular 7-gon by 0.111°"), "{words}");
    assert!(board.own_moves[0].found.polygon.is_none());
}

#[test]
fn two_frames_set_the_roots_of_a_quadratic() {
    let mut board = board(17, 4, 8);
    assert_eq!(board.task().to_string(), "Solve x² + x − 4 = 0: find η[1,0] and η[1,1].");
    board.ask();
    assert!(!board.words().reason.to_string().contains("Swing"));
    board.ask();
    assert!(board.words().reason.to_string().starts_with("Hint: Swing an arc about Q through O."));
    (0..4).for_each(|_| follow_hint(&mut board));
    assert!(board.is_solved() && board.own_moves[3].found.polygon.is_none());
}

#[test]
fn only_points_that_exist_can_be_picked() {
    let mut board = board(17, 1, END);
    let camera = camera(&board);
    assert!(!board.point(&camera, camera.project(kurbo::Vec2::new(0.0, 1.0).into()), 14.0) && !board.press());
    assert!(draw(&mut board, Tool::Compass, &[(0.0, 0.0), (-1.0, 0.0)]).contains("That circle is drawn already"));
    draw(&mut board, Tool::Compass, &[(1.0, 0.0), (1.0, 0.0)]);
    assert_eq!((board.counts()[0], board.picks.len()), (0, 0));
}

#[test]
fn the_keys_reach_every_point() {
    let mut board = board(17, 4, END);
    let camera = Camera::fit(board.exercise.film.room_for(&(0..4)).widened(2.5), (800.0, 600.0).into());
    (0..20).for_each(|_| board.go_along(&camera, -1.0));
    let mut seen = std::collections::BTreeSet::new();
    for _ in 0..20 {
        seen.extend(board.cursor_text().map(|prose| prose.to_string()));
        board.go_along(&camera, 1.0);
    }
    // Five on the axis, and four more on the upright.
    assert_eq!(seen.len(), 9, "{seen:?}");
    board.go_to("o");
    board.go_toward(&camera, (0.0, -1.0).into());
    assert_eq!(board.cursor_text().unwrap().to_string(), "B, at (0, 1)");
    assert!(!RefCell::new(board).draw(Moment::at_rest(1), &camera, &Language::ENGLISH).items.is_empty());
}

#[test]
fn an_exercise_that_cannot_be_set_says_why() {
    for (n, method, from, to, expected) in [
        (17, Method::Tower, 19, END, "nothing to draw after frame 19"),
        (17, Method::Tower, 4, 4, "nothing to draw"),
        (65537, Method::Tower, 0, 600, "the limit for practice is 500"),
    ] {
        let refusal = exercise(Construction::new(n, method).unwrap(), from, to).err().unwrap();
        assert!(refusal.to_string().contains(expected), "{refusal}");
    }
}

#[test]
fn the_pentagon_from_the_top_solves_the_exercise() {
    let mut board = board(5, 0, END);
    let high = 3f64.sqrt();
    let golden = (1.0 - 5f64.sqrt()) / 2.0;
    let moves: [(Tool, [(f64, f64); 2]); 7] = [
        (Tool::Straightedge, [(0.0, 0.0), (1.0, 0.0)]),
        (Tool::Compass, [(1.0, 0.0), (-1.0, 0.0)]),
        (Tool::Compass, [(-1.0, 0.0), (1.0, 0.0)]),
        (Tool::Straightedge, [(0.0, 0.0), (0.0, high)]),
        (Tool::Compass, [(1.0, 0.0), (0.0, 0.0)]),
        (Tool::Straightedge, [(0.5, high / 2.0), (0.5, -high / 2.0)]),
        (Tool::Compass, [(0.5, 0.0), (0.0, 1.0)]),
    ];
    for (tool, places) in moves {
        draw(&mut board, tool, &places);
        assert!(!board.is_solved());
    }
    let words = draw(&mut board, Tool::Compass, &[(0.0, 1.0), (golden, 0.0)]);
    assert!(
        words.starts_with("Solved in 8 moves") && words.contains("neighbouring vertices of a regular 5-gon"),
        "{words}"
    );
    let handed_in = script::read(&board.script(&Language::ENGLISH).unwrap(), Effort::Brief).unwrap();
    assert!(handed_in.gives_polygon() && handed_in.verdict().unwrap().is_proved());
}

#[test]
fn any_polygon_can_be_tried_and_the_miss_is_measured() {
    let mut board = Board::new(Exercise::open(7).unwrap()).unwrap();
    let high = 0.75f64.sqrt();
    // 60° − 360°/7.
    let words = draw(&mut board, Tool::Compass, &[(1.0, 0.0), (0.0, 0.0)]);
    assert!(words.contains("A misses vertex 1 of the regular 7-gon by 8.57°: it goes too far."), "{words}");
    draw(&mut board, Tool::Straightedge, &[(0.0, 0.0), (1.0, 0.0)]);
    draw(&mut board, Tool::Straightedge, &[(0.5, high), (0.5, -high)]);
    assert_eq!(board.tally().to_string(), "Your moves: 3 · least miss: 8.57°");
    draw(&mut board, Tool::Carry, &[(0.5, 0.0), (0.5, high), (1.0, 0.0)]);
    assert_eq!(board.tally().to_string(), "Your moves: 4 · least miss: 0.111°");
    board.ask();
    assert!(!board.is_solved() && !board.has_hints() && board.hint.is_none());
    assert!(!script::read(&board.script(&Language::ENGLISH).unwrap(), Effort::Brief).unwrap().gives_polygon());

    assert!(!self::board(65537, 0, END).has_hints());
    for n in [9, 11, 100, 1 << 40] {
        let mut board = Board::new(Exercise::open(n).unwrap()).unwrap();
        draw(&mut board, Tool::Compass, &[(1.0, 0.0), (0.0, 0.0)]);
        assert!(!board.is_solved(), "{n}");
    }
}

#[test]
fn a_hint_shows_all_that_it_names() {
    for n in [5, 17] {
        let mut board = board(n, 0, END);
        while !board.is_solved() {
            board.ask();
            let (made, _) = board.hint.clone().unwrap();
            let construction = board.exercise.construction();
            let cited = board.words().reason.referents().into_iter().filter_map(|name| construction.point_of(name));
            let mut names: Vec<_> = cited.filter_map(|point| construction.name(point)).collect();
            names.extend(board.exercise.film.guides(&made).points.into_iter().filter_map(|mark| mark.tex));
            let picture = board.picture();
            for name in names {
                let is_drawn =
                    picture.points.iter().any(|point| point.1.as_ref().is_some_and(|tex| tex.text() == name.text()));
                assert!(is_drawn, "{n}: {}", name.text());
            }
            assert_eq!(picture.guides.len(), board.exercise.film.guides(&made).segments.len());
            follow_hint(&mut board);
        }
    }
}

#[test]
fn an_exercise_that_goes_far_afield_starts_near_its_circle_and_keeps_each_hint_in_view() {
    let size = kurbo::Size::new(360.0, 280.0);
    let mut board = exercise(Construction::new(11, Method::Neusis).unwrap(), 0, END).unwrap();
    assert!(Camera::fit(board.shot(size), size).scale > 40.0);
    while !board.is_solved() {
        board.ask();
        let (model, camera) = (&board.exercise.model, Camera::fit(board.shot(size), size));
        let inputs = model.step(board.hint.as_ref().unwrap().0.step).inputs();
        for point in inputs.filter(|&id| matches!(model.shape(id), Shape::Point(_))) {
            assert!(size.to_rect().contains(camera.project(model.place(point))));
        }
        follow_hint(&mut board);
    }
}

#[test]
fn the_view_makes_room_for_her_crossings() {
    let mut board = board(5, 3, END);
    draw(&mut board, Tool::Compass, &[(-0.5, 0.0), (1.0, 0.0)]);
    draw(&mut board, Tool::Compass, &[(1.0, 0.0), (-0.5, 0.0)]);
    let camera = RefCell::new(board).camera(Moment::at_rest(1), (900.0, 300.0).into());
    for sign in [1.0, -1.0] {
        assert!(camera.sight(kurbo::Vec2::new(0.25, sign * 1.5 * 0.75f64.sqrt()).into()).is_some());
    }
}

#[test]
fn a_press_on_nothing_is_answered_and_success_is_told_once() {
    let mut board = board(6, 0, END);
    assert!(!board.press() && board.words().reason.to_string().starts_with("There is no point there."));
    let words = draw(&mut board, Tool::Compass, &[(1.0, 0.0), (0.0, 0.0)]);
    assert!(board.is_solved() && words.matches("proved").count() == 1 && !words.contains("reached"), "{words}");
}
