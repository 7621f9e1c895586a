//! The verdict on authors' constructions: which polygon is judged, and what is proved of it.

mod common;

use common::{output, run_with_input};
use serde_json::{Value, json};

fn case(name: &str) -> String {
    std::fs::read_to_string(format!("tests/data/cases/{name}.txt")).unwrap()
}

fn example(name: &str) -> String {
    std::fs::read_to_string(format!("examples/{name}.txt")).unwrap()
}

fn fed(arguments: &[&str], script: &str) -> String {
    let run = run_with_input(arguments, script.as_bytes());
    assert_eq!(run.err, "", "{script}");
    run.out
}

fn words(script: &str) -> String {
    fed(&["check", "-"], script)
}

fn report(script: &str) -> Value {
    serde_json::from_str(&fed(&["check", "-", "--format", "json"], script)).unwrap()
}

fn export(script: &str, format: &str) -> String {
    fed(&["construct", "--from", "-", "--format", format], script)
}

fn statuses(script: &str) -> [i32; 2] {
    [&["check", "-"][..], &["check", "-", "--polygon"]]
        .map(|arguments| run_with_input(arguments, script.as_bytes()).status)
}

#[track_caller]
fn assert_proved(script: &str) {
    let report = report(script);
    assert_eq!([&report["exact"], &report["gives_polygon"], &report["proved"]], [true; 3], "{script}\n{report}");
}

#[track_caller]
fn assert_says(text: &str, phrases: &[&str]) {
    phrases.iter().for_each(|phrase| assert!(text.contains(phrase), "no “{phrase}” in: {text}"));
}

#[track_caller]
fn assert_refused(script: &str, cause: &str) {
    let run = run_with_input(&["check", "-"], script.as_bytes());
    assert!(run.status == 2 && run.err.contains(cause), "{}: {}", run.status, run.err);
}

const ELSEWHERE: [(&str, &str); 5] = [
    ("pentagon-from-the-top", "T and V are neighbouring vertices of a regular 5-gon on the given circle."),
    ("pentagon-on-another-circle", "D, V, Y, X and U are the vertices of a regular 5-gon."),
    ("pentagon-side-only", "The distance from T to G is the side of the regular 5-gon in the given circle."),
    ("triangle-on-a-side", "O, P₀ and C are the vertices of a regular 3-gon."),
    ("hexagon-half-stepped", "C and D are neighbouring vertices of a regular 6-gon on the given circle."),
];

#[test]
fn the_polygon_is_found_wherever_it_lies() {
    for (name, reading) in ELSEWHERE {
        assert_proved(&case(name));
        assert_eq!(statuses(&case(name)), [0, 0]);
        assert_says(&words(&case(name)), &[reading, "proved by exact arithmetic", "Polygon(A, B, C, …)"]);
    }
}

#[test]
fn every_export_follows_the_polygon_and_reads_back_the_same() {
    let approximate = case("heptagon-from-the-left");
    let stated = ["pentagon-on-a-side", "compass-pentagon"].map(example);
    for script in ELSEWHERE.map(|entry| case(entry.0)).into_iter().chain(stated).chain([approximate]) {
        let ending = |file: &str| fed(&["construct", "--from", "-", "--frame", "end"], file);
        for format in ["json", "script"] {
            let saved = export(&script, format);
            assert_eq!(report(&saved), report(&script), "{saved}");
            assert_eq!(ending(&saved), ending(&script));
        }
        let saved: Value = serde_json::from_str(&export(&script, "json")).unwrap();
        assert_eq!((&saved["format"], &saved["vertex"]), (&json!(3), &Value::Null));
        let n = saved["n"].as_u64().unwrap() as usize;
        let geogebra = run_with_input(&["construct", "--from", "-", "--format", "ggb"], script.as_bytes()).out;
        assert_eq!(geogebra.matches("<command name=\"Segment\">").count(), n);
        assert!(!export(&script, "worksheet").contains("from the first vertex"));
    }
}

#[test]
fn an_approximation_is_measured_from_where_it_starts() {
    let script = case("heptagon-from-the-left");
    assert!(
        words(&script).starts_with("This does not give the regular 7-gon. The arc of the given circle from W to V")
    );
    assert!((report(&script)["error_degrees"].as_f64().unwrap() + 0.110759).abs() < 1e-6);
    assert_says(&export(&script, "text"), &["7 steps end 0.775° short of W"]);
    // Bion's angle for nine sides is 40.278°.
    assert!((report(&example("bion"))["error_degrees"].as_f64().unwrap() - 0.278).abs() < 1e-3);
}

#[test]
fn a_vertex_that_gives_no_polygon_says_that_first() {
    let script = case("not-a-14-gon");
    assert!(words(&script).starts_with("This does not give the regular 14-gon. W is vertex 7"));
    assert_eq!(statuses(&script), [0, 1]);
}

#[test]
fn a_claim_decides() {
    let hexagon = "B = Intersect(Circle(P0, O), unit, upper)\nC = Intersect(Circle(B, O), unit)\n";
    for (claim, status) in [
        ("Polygon(O, P0, B)", 0),
        ("Polygon({B, P0, O})", 0),
        ("Polygon(O, P0, B, C)", 1),
        ("n = 6\nPolygon(O, P0, B, O, P0, B)", 1),
        ("n = 6\nSide(O, B)", 0),
        ("n = 3\nSide(P0, B)", 1),
        ("n = 3\nSide(P0, C)", 0),
        ("n = 6\nSide(P0, C)", 1),
        ("n = 6\nSide(P0, C, Circle(B, Segment(P0, C)))", 0),
        ("n = 6\nSide(P0, C, Circle(O, Midpoint(O, B)))", 1),
    ] {
        let script = format!("{hexagon}{claim}");
        assert_eq!(statuses(&script), [status; 2], "{claim}: {}", words(&script));
        assert_eq!(report(&export(&script, "json")), report(&script), "{claim}");
        export(&script, "html");
    }
    assert_refused(&format!("n = 5\n{hexagon}Polygon(O, P0, B)"), "Line 4: This polygon has 3 vertices, but n is 5.");
    assert_refused(&format!("{hexagon}Polygon(O, O, B)"), "Line 3: O and O are the same point.");
    assert_refused(&format!("{hexagon}Polygon(O, P0, B)\nSide(O, B)"), "Line 4: The polygon is stated already.");
    assert_refused(&format!("{hexagon}Side(O, B)"), "must give the number of sides");
    let saved = export(&format!("{hexagon}Polygon(O, P0, B)"), "json");
    for corners in ["[0,1,2]", "[0,1]", "[0,1,4294967295]", "[0,0,1]"] {
        assert_refused(&saved.replace("[0,1,4]", corners), "The “claim” must have");
    }
}

#[test]
fn every_exact_example_is_proved() {
    for name in ["hexagon", "pentagon", "richmond", "pentagon-on-a-side", "compass-pentagon"] {
        assert_proved(&example(name));
    }
}

#[test]
fn our_own_constructions_are_proved_when_read_back() {
    let mut count = 0;
    for n in (3..=100).chain([257]) {
        for method in ["tower", "classical", "chain"].into_iter().filter(|&method| n < 257 || method == "tower") {
            let run = run_with_input(&["construct", &n.to_string(), "--method", method, "--format", "script"], b"");
            if run.status == 0 {
                assert_proved(&run.out);
                count += 1;
            }
        }
    }
    assert_eq!(count, 24 + 22 + 24 + 1);
}

#[test]
fn digits_are_never_called_a_proof() {
    let nonagon = example("nonagon");
    let report = report(&nonagon);
    assert_eq!([&report["exact"], &report["proved"]], [true, false]);
    assert!(report["digits"].as_u64().unwrap() > 2400);
    assert_says(&words(&nonagon), &["are not proved equal"]);
    for script in [nonagon, output(&["construct", "7", "--method", "neusis", "--format", "script"])] {
        assert!(!export(&script, "text").split("Complete the").nth(1).unwrap().contains("exactly"));
    }
}

/// Each round cubes the miss of a trisection. It converges on a third of the angle from `P0` to the mirror image of `V`.
fn iterated(n: u32, v: &str, start: &str, rounds: usize) -> String {
    let round = |k: usize| {
        let doubled = format!("Intersect(Circle(X{k}, P0), unit, upper)");
        let through = format!("Intersect(Circle(V, Segment(P0, {doubled})), unit, left)");
        format!("X{} = Intersect(Line({through}, Midpoint(O, X{k})), unit, right)\n", k + 1)
    };
    format!("n = {n}\nV = {v}\nX0 = {start}\n{}", (0..rounds).map(round).collect::<String>())
}

#[test]
fn a_near_miss_is_never_exact() {
    let nonagon = case("nonagon-by-iteration");
    assert_says(&words(&nonagon), &["This does not give the regular 9-gon. X₅ misses vertex 1", "× 10⁻⁴¹"]);
    assert_eq!(statuses(&nonagon), [1, 1]);

    let start = "Intersect(PerpendicularBisector(Midpoint(O, P0), P0), unit, upper)";
    let sixth = "Intersect(Circle(P0, O), unit, lower)";
    assert_says(&words(&iterated(9, sixth, start, 8)), &["This does not give", "cannot reach that vertex"]);

    // The 12-gon can be constructed, though not like this.
    let quarter = "Intersect(PerpendicularLine(O, Line(O, P0)), unit, lower)";
    for rounds in 2..=8 {
        let script = iterated(12, quarter, start, rounds);
        let report = report(&script);
        assert_eq!((&report["proved"], &report["vertex"]), (&json!(false), &json!(1)), "{rounds}: {}", words(&script));
        assert!(report["exact"] == false || words(&script).contains("not proved equal"), "{rounds}");
        assert!(rounds > 5 || report["exact"] == false, "{rounds}");
    }
}

#[test]
fn curves_that_are_proved_to_touch_give_their_point() {
    let script = case("circles-that-touch");
    assert_proved(&script);
    let saved = export(&script, "json");
    assert!(saved.starts_with("{\"format\":3"));
    assert_proved(&saved);
    assert_proved(&export(&script, "script"));
    let tangent = "T = Intersect(PerpendicularLine(P1, Line(O, P1)), unit)";
    assert_refused(&format!("{}{tangent}", example("nonagon")), "seem to touch, but that could not be proved");
    assert_proved(
        "n = 6\nT = Intersect(PerpendicularLine(P0, Line(O, P0)), unit)\nV = Intersect(Circle(T, O), unit, upper)",
    );
}

#[test]
fn a_crossing_off_a_segment_is_kept_with_a_note_and_a_ray_chooses() {
    let script = case("off-the-segment");
    assert_eq!(
        report(&script)["notes"],
        json!([{ "line": 4, "message": "This crossing is off the segment, on its line." }])
    );
    assert_says(
        &export(
            &script.replace("n = 6", "n = 3").replace("B = Intersect", "SetCaption(O, \"\")\nB = Intersect"),
            "text",
        ),
        &["is vertex 2 "],
    );
    let ray = report(&script.replace("Segment", "Ray"));
    assert_eq!((&ray["vertex"], &ray["notes"]), (&json!(1), &Value::Null));
    assert_says(
        &words(&script.replace("Segment(O, B), unit", "Ray(O, B), unit, lower")),
        &["Line 4: This crossing is behind O"],
    );
}

#[test]
fn a_worksheet_has_one_instruction_for_each_line_and_keeps_the_answers_back() {
    let script = "n = 6\na = Circle(P0, O) : Draw the circle about P0 through O. The answer is six.\n\
                  B = Intersect(a, unit, upper)\nCircle(B, O) : Draw another, z. B. this. So.\nCircle(B, Intersect(a, unit)) : Again.\n\
                  Line(O, B) : Again.\nM = Midpoint(O, P0) : Halve it.";
    let worksheet = export(script, "worksheet");
    let pupils = worksheet.split("class=\"answers\"").next().unwrap();
    assert!(!pupils.contains("The answer is") && pupils.contains("z. B. this. <span>"));
    assert_eq!(["Again.", "Halve it."].map(|words| pupils.matches(words).count()), [2, 1]);
}

#[test]
fn a_frame_cannot_be_given_endless_words_or_points() {
    let start = "n = 6\nk = Circle(P0, O)\n";
    let captions: String = (0..9990).map(|k| format!("A{k} = O : Some more words.\n")).collect();
    assert_refused(&format!("{start}{captions}"), "the words of one frame pass the limit of 2000 characters");
    let points: String = (0..7000).map(|k| format!("A{k} = Intersect(k, unit, upper)\n")).collect();
    assert_refused(&format!("{start}{points}"), "One frame may mark 500 points");
}

#[test]
fn a_label_with_an_unmatched_brace_reads_back_the_same() {
    for label in ["a}b", "x { y", r"\q}"] {
        let script =
            format!("n = 6\nB = Intersect(Circle(P0, O), unit, upper)\nSetCaption(B, \"{label}\")\nLine(O, B)");
        let story = export(&script, "text");
        assert_says(&story, &[&format!("through O and {label}.")]);
        for format in ["json", "script"] {
            assert_eq!(export(&export(&script, format), "text"), story);
        }
    }
}

#[test]
fn a_fault_in_exported_json_is_placed() {
    let spoilt = |json: String| json.replacen("\"op\":\"meet\"", "\"op\":\"met\"", 1);
    assert_refused(&spoilt(export(&example("hexagon"), "json")), "Line 6: Step 4 is wrong");
    assert_refused(&spoilt(output(&["construct", "6", "--format", "json"])), "It starts at character ");
}

#[test]
fn pasted_commands_and_our_own_geogebra_files_get_their_verdicts() {
    assert_proved(&case("geogebra-hexagon"));
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let path = folder.join("read-back.ggb").display().to_string();
    let verdict = |report: Value| {
        let miss = format!("{:.9}", report["error_degrees"].as_f64().unwrap().abs());
        (["n", "exact", "gives_polygon", "proved"].map(|field| report[field].clone()), miss)
    };
    let own = ["3", "5", "17", "60", "257"].map(|n| output(&["construct", n, "--format", "script"]));
    let examples = ["bion", "compass-pentagon", "durer-heptagon", "pentagon-on-a-side", "richmond"].map(example);
    let cases = ["circles-that-touch", "heptagon-from-the-left", "not-a-14-gon", "pentagon-side-only"].map(case);
    for script in own.iter().chain(&examples).chain(&cases) {
        fed(&["construct", "--from", "-", "-o", &path], script);
        let read_back = run_with_input(&["check", &path, "--format", "json"], b"").out;
        assert_eq!(verdict(serde_json::from_str(&read_back).unwrap()), verdict(report(script)), "{script}");
    }
}

#[test]
fn an_old_encoding_of_another_alphabet_gets_a_note() {
    let script = b"n = 6\nP1 = Intersect(Circle(P0, O), unit, upper) : \xea\xf0\xf3\xe3";
    assert!(run_with_input(&["check", "-"], script).out.contains("Save it as UTF-8"));
}

fn ruler_script(step: &str) -> String {
    format!("n = 6\nQ = Intersect(Line(O, P0), unit, left)\nruler = {step}\nP1 = Intersect(ruler, unit, upper)")
}

#[test]
fn each_of_the_six_positions_points_at_its_vertex_of_the_heptagon() {
    let script = case("heptagon-by-one-neusis");
    for k in 1..=6 {
        let side = if k <= 3 { "upper)" } else { "lower)" };
        let varied = script
            .replace("P0), 1)", &format!("P0), {k})"))
            .replace("ruler, unit, upper)", &format!("ruler, unit, {side}"));
        let vertex = format!("vertex {k} of the regular 7-gon agree");
        assert_says(&words(&varied), &[&vertex, "not proved"]);
    }
    assert_refused(&script.replace("P0), 1)", "P0), 7)"), "Line 4");
}

#[test]
fn a_general_neusis_reads_back_the_same_from_a_script_and_from_json() {
    let twenty_five = std::fs::read_to_string("tests/data/cases/25-gon.json").unwrap();
    let eleven = output(&["construct", "11", "--method", "neusis", "--format", "json"]);
    for text in [case("heptagon-by-one-neusis"), twenty_five, eleven] {
        let first = report(&text);
        assert_eq!([&first["exact"], &first["proved"]], [true, false], "{first}");
        let file: Value = serde_json::from_str(&export(&text, "json")).unwrap();
        assert_eq!(file["format"], 3);
        for again in [file.to_string(), export(&text, "script")] {
            assert_eq!(words(&again).lines().last(), words(&text).lines().last());
            assert_eq!(report(&again)["exact"], true);
        }
        assert!(export(&text, "svg").contains("<svg") && export(&text, "tikz").contains("tikzpicture"));
    }
}

#[test]
fn a_ruler_with_no_position_or_endlessly_many_is_a_fault() {
    for (step, cause) in [
        ("Neusis(O, unit, unit, Segment(Q, P0), 1)", "endlessly many"),
        ("Neusis(O, unit, unit, Segment(O, P0), 1)", "no position"),
        (
            "Neusis(Q, Circle(O, Midpoint(O, P0)), Circle(P0, Midpoint(O, P0)), Segment(Q, Reflect(Q, P0)), 1)",
            "no position",
        ),
        ("Neusis(O, Line(O, P0), unit, Segment(O, P0), 1)", "pole"),
        ("Neusis(O, unit, Q, Segment(O, P0), 1)", "Line 3"),
    ] {
        assert_refused(&ruler_script(step), cause);
    }
}

#[test]
fn trisect_is_drawn_with_one_use_of_the_marked_ruler() {
    for (side, n) in [("Circle(P0, O)", 18), ("PerpendicularLine(O, Line(O, P0))", 12)] {
        let script = format!(
            "n = {n}\nA = Intersect({side}, unit, upper)\nt = Trisect(P0, O, A)\nP1 = Intersect(t, unit, upper)"
        );
        assert_says(&words(&script), &[&format!("vertex 1 of the regular {n}-gon agree"), "1 use of the marked ruler"]);
        common::replay::replay(&export(&script, "json"), n).unwrap();
    }
    assert_refused("n = 9\nTrisect(P0, O, P0)", "Line 2");
}
