use proptest::prelude::*;

use super::*;
use crate::canvas::Item;
use crate::construction_file::{self, OpenedTo};
use crate::figure::Step;
use crate::method::Method;
use crate::scene::{Film, Scene};
use crate::story::Construction;
use crate::typeset::Language;

const PENTAGON: &str = include_str!("../../examples/pentagon.txt");
const DURER: &str = include_str!("../../examples/durer-heptagon.txt");
const RICHMOND: &str = include_str!("../../examples/richmond.txt");

fn read(text: &str) -> Result<Construction, Vec<crate::Error>> {
    super::read(text, crate::figure::Effort::Brief)
}

fn film(text: &str) -> Film {
    Film::new(read(text).unwrap()).unwrap()
}

fn faults(text: &str) -> Vec<String> {
    read(text).unwrap_err().iter().map(ToString::to_string).collect()
}

fn captions(film: &Film) -> Vec<String> {
    (0..film.frame_count()).map(|frame| film.caption(frame).prose().to_string()).collect()
}

/// Draws every frame, part of the way through and at rest.
fn play(film: &Film) {
    for (frame, progress) in (0..film.frame_count()).flat_map(|frame| [(frame, 0.6), (frame, 1.0)]) {
        let moment = crate::scene::Moment { frame, progress };
        let list = film.draw(moment, &film.camera(moment, (640.0, 480.0).into()), &Language::ENGLISH);
        assert!(list.items.iter().all(|item| !matches!(item, Item::Stroke(path, _) if !path.is_finite())));
    }
}

#[test]
fn the_examples_get_their_verdicts() {
    let others = [include_str!("../../examples/hexagon.txt"), include_str!("../../examples/nonagon.txt")];
    for (text, vertex) in [(PENTAGON, 1), (RICHMOND, 3), (others[0], 1), (others[1], 1)] {
        let film = film(text);
        let verdict = film.construction.verdict().unwrap();
        assert!(verdict.vertex == vertex && verdict.digits.unwrap() > 120, "{verdict:?}");
        play(&film);
    }
    let durer = film(DURER);
    let miss = 2.0 * (3f64.sqrt() / 4.0).asin().to_degrees() - 360.0 / 7.0;
    assert!((durer.construction.verdict().unwrap().error_degrees - miss).abs() < 1e-12);
    let last = captions(&durer).pop().unwrap();
    assert!(last.contains("by 0.111°: it falls short") && last.contains("7 steps end 0.775° short of P₀"), "{last}");
    play(&durer);
}

#[test]
fn a_polygon_of_any_size_is_completed_elsewhere() {
    let pentagon = PENTAGON.replace("n = 5", "");
    let large = write(&Construction::new(96, Method::Tower).unwrap(), &Language::ENGLISH).unwrap();
    for (text, outline) in [
        (format!("n = 5\n{pentagon}\nSide(P0, P1, Circle(Q, Segment(O, P0)))"), 5),
        (format!("n = 5\n{pentagon}\nk = Circle(Midpoint(M, B), Segment(O, P0))\nSide(P0, P1, k)"), 5),
        (format!("{large}\nSide(P0, P1, Circle(P0, O))"), 96),
        (include_str!("../../examples/pentagon-on-a-side.txt").into(), 5),
    ] {
        let film = film(&text);
        let ending = film.construction.ending_elsewhere().unwrap();
        assert!(film.construction.verdict().unwrap().is_proved());
        assert_eq!(ending.outline.len(), outline);
        let side = |i: usize| ending.outline[i].seen_from(&ending.outline[(i + 1) % outline]).length();
        assert!((0..outline).all(|i| (side(i) / side(0) - 1.0).abs() < 1e-12));
        play(&film);
    }
}

#[test]
fn a_long_proof_is_left_pending_and_a_glance_gives_way() {
    use crate::figure::Effort;
    use crate::verdict::Proof;
    let text = write(&Construction::new(257, Method::Tower).unwrap(), &Language::ENGLISH).unwrap();
    let proof = |effort| super::read(&text, effort).unwrap().verdict().unwrap().proof;
    assert_eq!([proof(Effort::Brief), proof(Effort::UNWATCHED)], [Proof::Pending, Proof::Proved]);
    let link = |k| format!("A{} = Intersect(Circle(A{}, A{k}), unit)\n", k + 2, k + 1);
    let chain: String = (0..400).map(link).collect();
    let start = "n = 7\nA0 = P0\nA1 = Intersect(Circle(P0, Midpoint(O, P0)), unit, upper)";
    let faults = super::read(&format!("{start}\n{chain}"), Effort::Glance).unwrap_err();
    assert_eq!(faults[0].kind(), crate::ErrorKind::OverLimit);
}

#[test]
fn any_result_has_an_ending() {
    let far = "A = Intersect(Circle(P0, O), unit, upper)\nB = Intersect(Circle(A, O), unit)";
    let opposite = "Q = Intersect(Line(O, P0), unit)";
    let mut large = write(&Construction::new(96, Method::Tower).unwrap(), &Language::ENGLISH).unwrap();
    large += "R = Intersect(Circle(P_0, P_1), unit)";
    for (n, body, ending) in [
        (6, far, "A and B are neighbouring vertices of a regular 6-gon"),
        (6, opposite, "Its chord reaches only 2 of the 6 vertices"),
        (3, opposite, "misses vertex"),
        (5, "M = Midpoint(O, P0)", "not on the circle: it is 0.5000 radii"),
        (5, "X = O", "not on the circle"),
        (5, "Line(O, P0)", "nothing to judge"),
        (5, "", "nothing to judge"),
        (97, far, "fails to close: 97 steps end 120° past"),
        (96, large.split_once('\n').unwrap().1, "R, from here on P₉₅, is vertex 95"),
    ] {
        let film = film(&format!("n = {n}\n{body}"));
        assert!(captions(&film).pop().unwrap().contains(ending), "{:?}", captions(&film).pop());
        play(&film);
    }
}

#[test]
fn an_authors_words_are_used_and_the_rest_are_plain() {
    let film = film(&PENTAGON.replace("Halve the radius", "Halbiere $r$").replace('Q', "Ende"));
    let captions = captions(&film);
    assert_eq!(captions[1], "Draw a diameter. Ende is its far end.");
    assert_eq!(captions[2], "Swing an arc about Ende through O. This leads to M, the midpoint of OEnde.");
    assert_eq!(film.chapter_title(1), crate::authored::prose("Halbiere $r$").unwrap());
    assert_eq!(film.construction.authored().unwrap().sources[..2], [(4, [true; 2]), (6, [false; 2])]);
}

#[test]
fn an_instruction_does_not_end_at_an_abbreviation() {
    for action in ["Draw an arc, e.g. about $P_0$.", "Zeichne z. B. den 2. Kreis.", "Take approx. half.", "画圆。"] {
        let words = crate::authored::prose(&format!("{action} So $x = 1. 5$.")).unwrap();
        assert_eq!(
            crate::story::Caption::of_prose(words, &Default::default()).action,
            crate::authored::prose(action).unwrap()
        );
    }
}

#[test]
fn built_in_constructions_come_back_step_for_step() {
    let tower = [3, 4, 5, 12, 15, 17, 51, 85, 257, 771, 1 << 40, 65535].map(|n| (n, Method::Tower));
    let classical = [5, 15, 17, 34].map(|n| (n, Method::Classical));
    let others = [(60, Method::Chain), (255, Method::Chain)];
    let neusis = [7, 9, 13, 19, 97, 769, 3u64.pow(25)].map(|n| (n, Method::Neusis));
    for (n, method) in tower.into_iter().chain(classical).chain(others).chain(neusis) {
        let own = Construction::new(n, method).unwrap();
        let text = write(&own, &Language::ENGLISH).unwrap();
        let back = read(&text).unwrap_or_else(|faults| panic!("{n} {method}: {}", faults[0]));
        let is_same = |(a, b): (&Step, &Step)| match (*a, *b) {
            (Step::Meet { of, .. }, Step::Meet { of: other, .. })
                if of == other
                    && of
                        .iter()
                        .all(|id| matches!(own.figure.steps[id.index()], Step::Line { .. } | Step::Neusis { .. })) =>
            {
                true
            }
            _ => a == b,
        };
        assert!(
            own.figure.steps.len() == back.figure.steps.len()
                && own.figure.steps.iter().zip(&back.figure.steps).all(is_same),
            "{n} {method}"
        );
        assert_eq!((back.second_vertex(), back.counts()), (Some(own.result()), own.counts()));
        for (ours, theirs) in own.story.moves.iter().zip(&back.story.moves) {
            assert_eq!(own.unguided_caption(ours).prose().to_string(), back.caption(theirs).prose().to_string());
        }
        for (id, label) in &own.story.labels {
            assert_eq!(label.tex().text(), back.story.labels[id].tex().text());
        }
    }
    assert!(
        write(&Construction::new(65537, Method::Tower).unwrap(), &Language::ENGLISH)
            .unwrap_err()
            .to_string()
            .contains("13,898 moves")
    );
}

#[test]
fn scripts_come_back_through_json_with_their_words() {
    for text in [PENTAGON, DURER, RICHMOND, "n = 5 : Costs \\$5\nLine(O, P0)\nA = Midpoint(O, P0)\nCircle(A, O)"] {
        let (first, json) = (film(text), construction_file::write(&film(text), &Language::ENGLISH));
        let second = Film::new(construction_file::read(json.as_bytes(), None, OpenedTo::Play).unwrap()).unwrap();
        assert_eq!(
            (captions(&first), &json),
            (captions(&second), &construction_file::write(&second, &Language::ENGLISH))
        );
        assert_eq!(captions(&film(&write(&second.construction, &Language::ENGLISH).unwrap())), captions(&first));
    }
}

/// Every choice of inputs from a figure that has points on its lines, off them, and at 60° and 180° to each other.
#[test]
fn expanded_commands_work_wherever_their_inputs_lie() {
    let start = "n = 5\naxis = Line(O, P0)\nQ = Intersect(axis, unit)\nA = Intersect(Circle(P0, O), unit, upper)\n\
                 M = Midpoint(O, P0)\nB = Intersect(Circle(P0, Q), Line(Q, A))\n";
    let made = |command: String| {
        let construction =
            read(&format!("{start}{command}")).unwrap_or_else(|faults| panic!("{command}: {}", faults[0]));
        let (figure, last) = (construction.places().unwrap(), construction.result());
        figure.point(last).rough()
    };
    let points = ["O", "P0", "Q", "A", "M", "B"].map(|name| (name, made(format!("X = {name}"))));
    for ((a, p), (b, q)) in points.iter().flat_map(|a| points.iter().map(move |b| (*a, *b))).filter(|(a, b)| a.0 != b.0)
    {
        assert!((made(format!("X = Midpoint({a}, {b})")) - (p + q) / 2.0).length() < 1e-12);
        for (c, r) in points {
            // Two points of the new line, from a circle about one that it must pass through.
            let direction = |line: String, centre: &str| {
                let crossing = |word| {
                    read(&format!("{start}X = Intersect({line}, Circle({centre}, Segment(O, P0)), {word})")).ok()
                };
                let construction = crossing("upper").or_else(|| crossing("right")).expect(&line);
                construction.places().unwrap().point(construction.result()).rough()
            };
            let across = direction(format!("PerpendicularLine({c}, Line({a}, {b}))"), c) - r;
            let along = direction(format!("Line({c}, Line({a}, {b}))"), c) - r;
            assert!(across.dot(q - p).abs() < 1e-12 && along.cross(q - p).abs() < 1e-12, "{a} {b} {c}");
            if c != b {
                let (arms, half) = (
                    [p - q, r - q].map(|arm| arm.normalize()),
                    direction(format!("AngleBisector({a}, {b}, {c})"), b) - q,
                );
                assert!(
                    half.dot(arms[0] - arms[1]).abs() < 1e-12 && half.cross(arms[0] + arms[1]).abs() < 1e-12,
                    "{a} {b} {c}"
                );
            }
        }
    }
}

#[test]
fn commands_may_have_geogebras_names_in_other_languages() {
    let steps = |text| read(text).unwrap().figure.steps;
    let english = steps("n = 3\nA = Intersect(Line(O, P0), unit)\nB = Intersect(Circle(A, O), unit, upper)");
    assert_eq!(
        steps("n = 3\nA = Schnittpunkt(Gerade(O, P0), unit)\nB = Interseca(Окружность(A, O), unit, upper)"),
        english
    );
    assert!(faults("n = 3\nc = Окружнось(P0, O)")[0].contains("Did you mean Окружность?"));
    assert!(faults("n = 3\nc = Circle(P0, \u{41e})")[0].contains("It only looks like “O”"));
    assert!(faults("n = 3\nA = Punkt(unit)")[0].contains("There is no command “Punkt”."));
}

#[test]
fn a_fault_names_its_line_and_what_to_do() {
    let start = "n = 5\naxis = Line(O, P0)\nQ = Intersect(axis, unit)\n";
    for (line, expected) in [
        ("X = Intersect(axs, unit)", "“axs” is not defined. Did you mean “axis”?"),
        ("Line(0, q)", "Did you mean “O”?"),
        ("Line(O, PO)", "Did you mean “P_0”?"),
        ("Line(O, Q) # the axis", "needs a line of its own"),
        ("Line(O, q)", "Did you mean “Q”?"),
        ("Line(O, Z)\nZ = Q", "move line 5 above"),
        ("X = Intersec(axis, unit)", "Did you mean Intersect?"),
        ("X = Intersect(Circle(P0, O), unit)", "“upper” for (0.5, 0.866), and “lower” for (0.5, −0.866)"),
        ("X = Intersect(Circle(P0, O), unit, left)", "Neither crossing is the left one"),
        ("X = Intersect(axis, unit, 1)", "Give left, right, upper or lower"),
        ("X = Intersect(Circle(O, Q), unit)", "coincide"),
        ("X = Intersect(Line(Q, O), axis)", "coincide"),
        ("X = Intersect(Circle(P0, Midpoint(O, P0)), Circle(Q, O))", "do not meet"),
        ("X = Intersect(PerpendicularLine(O, axis), PerpendicularLine(Q, axis))", "parallel"),
        ("Line(Q, Q)", "Q and Q are the same point"),
        ("Circle(O, 2)", "nothing here is measured"),
        ("A = (1, 2)", "cannot be placed by coordinates"),
        ("Q = O", "defined on line 3"),
        ("P₀ = Q", "is given"),
        ("Circle(axis, O)", "Circle takes its centre"),
        ("Line(O, Q] ", "“)” after them"),
        ("Line(O, Q) the axis", "Put a colon before a caption"),
        ("Neusis(Q, axis, unit, 1)", "the pole is on the line"),
        (&format!("X = {}O", "Midpoint(Q, ".repeat(17)), "more than 16 deep"),
    ] {
        let faults = faults(&format!("{start}{line}"));
        assert!(faults.len() == 1 && faults[0].starts_with("Line 4: ") && faults[0].contains(expected), "{faults:?}");
    }
    let several = faults("A = Line(O, X)\nB = Intersect(A, unit)\nC = Nothing(O)");
    assert_eq!(several.iter().map(|fault| &fault[..7]).collect::<Vec<_>>(), ["Line 1:", "Line 1:", "Line 3:"]);
}

#[test]
fn sizes_are_limited() {
    let doubling = (0..60).map(|i| format!("A{} = Intersect(Circle(A{i}, O), Line(O, P0), right)\n", i + 1));
    for (text, expected) in [
        ("Circle(P0, O)\n".repeat(2001), "Line 2002: The script passes the limit of 2000 moves"),
        ("\n".repeat(10_001), "lines, and the limit is 10,000"),
        ("x".repeat(1_000_001), "bytes, and the limit is 1,000,000"),
        (format!("A0 = P0\n{}", doubling.collect::<String>()), "too far to draw"),
    ] {
        assert!(faults(&format!("n = 5\n{text}"))[0].contains(expected), "{expected}");
    }
}

#[test]
fn text_is_read_as_people_save_it() {
    let plain = "n = 6\n# Fünf – „Ecke“\nA' = Intersect(Circle(P0, O), unit, upper) : Schlag’ den Bogen.\n";
    let untidy = "```geogebra\r\n n\u{a0}= 6 \r\n\t## Fünf – „Ecke“\rA’ = INTERSECT [ circle[P_0,O], unit, “Upper” ]; :Schlag’ den Bogen. \n```";
    let legacy = |c| "–„“’”".find(c).map_or(c as u8, |at| [0x96, 0x84, 0x93, 0x92, 0x94][at / 3]);
    let utf16 =
        |order: fn(u16) -> [u8; 2]| format!("\u{feff}{untidy}").encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let json = |bytes: &[u8]| {
        construction_file::write(
            &Film::new(construction_file::read(bytes, None, OpenedTo::Play).unwrap()).unwrap(),
            &Language::ENGLISH,
        )
    };
    for bytes in [untidy.into(), untidy.chars().map(legacy).collect(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]
    {
        assert_eq!(json(&bytes), json(plain.as_bytes()));
    }
}

fn term() -> impl Strategy<Value = String> {
    let commands =
        "Line Segment Circle Intersect Midpoint PerpendicularBisector PerpendicularLine AngleBisector Neusis Distance";
    let pick = |words: &'static str| proptest::sample::select(words.split(' ').collect::<Vec<_>>());
    pick("O P0 unit axis A B Q upper left 2").prop_map(String::from).prop_recursive(3, 12, 3, move |inner| {
        (pick(commands), proptest::collection::vec(inner, 2..4))
            .prop_map(|(name, inputs)| format!("{name}({})", inputs.join(",")))
    })
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn whatever_is_read_can_be_played_and_exported(n in 3..70u64, terms in proptest::collection::vec(term(), 12), words in r#"[$\\{}^_a1é<&"%\]\[ ]{0,14}|\$(\\frac|\\sqrt|\\text|\\left\(|\\right\)|[{}^_x\[]){1,8}\$"#) {
        let mut text = format!("n = {n}\naxis = Line(O, P0)\nQ = Intersect(axis, unit)\nA = Intersect(Circle(P0, O), unit, upper)\nB = Midpoint(A, Q)\n");
        for line in terms.iter().map(|term| format!("{term} : {words}\n")).chain([format!("SetCaption(B, \"{words}\")\n# {words}\nLine(B, O)")]) {
            if read(&(text.clone() + &line)).is_ok() {
                text += &line;
            }
        }
        let film = film(&text);
        let last = film.still(film.frame_count() - 1, (400.0, 300.0).into(), &Language::ENGLISH);
        prop_assert!(!crate::export::tikz::document(&last).contains("NaN"));
        let again = read(&write(&film.construction, &Language::ENGLISH).unwrap()).unwrap();
        prop_assert_eq!(again.counts(), film.construction.counts());
        prop_assert!(construction_file::read(construction_file::write(&film, &Language::ENGLISH).as_bytes(), None, OpenedTo::Play).is_ok());
    }

    #[test]
    fn a_damaged_script_is_read_or_refused_by_a_line(cuts in proptest::collection::vec((0..PENTAGON.len(), 0..4usize, r#"\PC{0,2}|[()\[\],:=#"$_{}\n]"#), 1..5)) {
        let mut text: Vec<char> = PENTAGON.chars().collect();
        for (at, length, insert) in cuts {
            text.splice(at.min(text.len())..(at + length).min(text.len()), insert.chars());
        }
        match read(&text.into_iter().collect::<String>()) {
            Ok(construction) => prop_assert!(captions(&Film::new(construction).unwrap()).len() >= 2),
            Err(faults) => prop_assert!(faults.iter().all(|fault| fault.line().is_some())),
        }
    }
}
