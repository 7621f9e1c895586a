//! The program's output and exit status.

mod common;

use common::{assert_refused, output};
use serde_json::Value;

#[test]
fn construct_tells_the_story() {
    insta::assert_snapshot!(output(&["construct", "pentagon"]));
    let frame = output(&["construct", "17", "--format", "svg", "--frame", "1"]);
    assert!(frame.contains("<title>Draw the line through O and P₀.") && frame.ends_with("</svg>\n"));
    assert_eq!(
        output(&["construct", "17", "--format", "svg"]),
        output(&["construct", "17", "--format", "svg", "--frame", "end"])
    );
}

#[test]
fn tower_prints_every_format() {
    insta::assert_snapshot!(
        ["text", "latex", "gp", "json"].map(|format| output(&["tower", "17", "--format", format])).join("\n")
    );
    insta::assert_snapshot!(output(&["tower", "30", "--format", "gp"]));
    assert_eq!(output(&["tower", "2", "--format", "gp"]), "result = -1;\n");
}

#[test]
fn tower_reports_counts_too_large_for_a_float() {
    let document: Value = serde_json::from_str(&output(&["tower", "65537", "--format", "json"])).unwrap();
    let prime = &document["primes"][0];
    assert!(prime["periods"] == 2103 && prime["quadratics"] == 1141);
    assert_eq!(prime["expanded_operations"]["square_roots"], "17661551154923608");
}

#[test]
fn the_status_tells_impossible_from_mistaken() {
    assert_refused(&["construct", "7"], 1, "Gauss–Wantzel");
    assert_refused(&["tower", "4294967297"], 1, "641");
    assert_refused(&["construct", "257", "--method", "classical"], 1, "tower");
    assert_refused(&["construct", "10^100"], 1, "too large");
    assert_refused(&["construct", "-5"], 2, "negative");
    assert_refused(&["construct", "65.537"], 2, "ambiguous");
    assert_refused(&["construct", "17", "--method", "origami"], 2, "no method");
    assert_refused(&["construct", "17", "--frame", "999"], 2, "no frame 999");
    assert_refused(&["construct", "17", "--frame", "-1"], 2, "whole number");
}

#[test]
fn a_refusal_leaves_the_output_file_alone() {
    let path = format!("{}/hexagon.json", env!("CARGO_TARGET_TMPDIR"));
    assert_eq!(output(&["construct", "6", "--format", "json", "-o", &path]), "");
    assert_refused(&["construct", "7", "--format", "json", "-o", &path], 1, "cannot be constructed");
    assert_eq!(common::replay::replay(&std::fs::read_to_string(&path).unwrap(), 6), Ok(1));
    assert_refused(&["construct", "6", "-o", &format!("{path}/below")], 2, "Cannot write");
}

#[test]
fn the_output_files_ending_chooses_the_format() {
    for (command, name, format) in [
        ("construct", "a.SVG", "svg"),
        ("construct", "a.tex", "tikz"),
        ("tower", "b.tex", "latex"),
        ("tower", "b.5", "text"),
    ] {
        let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
        output(&[command, "5", "-o", &path]);
        assert_eq!(std::fs::read_to_string(&path).unwrap(), output(&[command, "5", "--format", format, "-o", "-"]));
        output(&[command, "5", "--format", "json", "-o", &path]);
        assert!(std::fs::read_to_string(&path).unwrap().starts_with('{'));
    }
}

#[test]
fn chapters_have_the_same_numbers_in_json_and_handouts() {
    let document: Value = serde_json::from_str(&output(&["construct", "17", "--format", "json"])).unwrap();
    let chapter = document["steps"][3]["chapter"].as_u64().unwrap();
    assert_eq!(document["chapters"][chapter as usize], "The axes");
    let handout = output(&["construct", "17", "--format", "html", "--chapter", &chapter.to_string()]);
    assert!(handout.contains(&format!("Chapter {chapter}. The axes")));
}

#[test]
fn minpoly_prints_the_primitive_polynomial() {
    assert_eq!(output(&["minpoly", "cos(2*pi/16)"]), "8*x^4 - 8*x^2 + 1\n");
    assert_eq!(output(&["minpoly", "-E(3)/2", "--format", "latex"]), "4x^{2} - 2x + 1\n");
    assert_eq!(output(&["minpoly", "0"]), "x\n");
    assert_refused(&["minpoly", "cos(2*pi/1000003)"], 1, "degree 500,001");
    assert_refused(&["minpoly", "[1]"], 2, "a list");
}

#[test]
fn eval_answers_and_points_at_mistakes() {
    assert_eq!(output(&["eval", "-E(4)^2;"]), "1\n");
    assert_eq!(output(&["eval", "sqrt(2)", "--digits", "5"]), "1.4142\n");
    assert_refused(&["eval", "E(5) + * 2"], 2, "  E(5) + * 2\n         ^");
    assert_refused(&["eval", "E(2^32)"], 1, "conductor");
}

#[test]
fn eval_answers_each_line_in_any_encoding() {
    let text = "x := 2×sin(30°);\r\n1/0\r\n\r\nx + 1\\\r\n0";
    let utf16 =
        |order: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let latin1 = text.chars().map(|c| c as u8).collect();
    for input in
        [text.into(), format!("\u{feff}{text}").into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), latin1]
    {
        let run = common::run_with_input(&["eval"], &input);
        assert_eq!((run.status, run.out.as_str()), (0, "1\nError, Division by zero is undefined.\n\n11\n"));
    }
}

#[test]
fn cosets_follow_the_chain_or_say_why_not() {
    insta::assert_snapshot!(
        ["lattice", "roots"].map(|view| output(&["cosets", "15", "--chain", "-1,19", "--view", view])).join("\n")
    );
    assert!(output(&["cosets", "7", "--view", "roots", "--format", "svg"]).ends_with("</svg>\n"));
    assert_refused(&["cosets", "15", "--chain", "-1,7"], 2, "its square is 19");
    assert_refused(&["cosets", "7"], 1, "cannot be constructed");
}

#[test]
fn cosets_modulo_n_work_for_every_n() {
    let cosets = |n, format| output(&["cosets", n, "--modulus", "n", "--format", format]);
    insta::assert_snapshot!([cosets("13", "text"), cosets("7", "json")].join("\n"));
    for n in ["1", "2", "9", "60", "65537", "4294967295", "4294967297", "2^40", "999999999989", "304250263527"] {
        let document: Value = serde_json::from_str(&cosets(n, "json")).unwrap();
        assert!(!document["subgroups"].as_array().unwrap().is_empty(), "{n}");
        assert_eq!(document["subgroups_left_out"] != 0, cosets(n, "text").contains("more\n\nLevel 0"), "{n}");
        assert!(cosets(n, "svg").ends_with("</svg>\n") && cosets(n, "tikz").contains("\\mathbb{Q}"));
    }
    assert_refused(&["cosets", "17", "--modulus", "3n"], 2, "Choose n or 2n");
    assert_refused(&["cosets", "17", "--modulus", "n", "--view", "roots"], 2, "always modulo 2n");
}

#[test]
fn radicals_prints_every_format() {
    let formats = ["text", "json", "latex", "mathml", "gp", "sympy", "mathematica"];
    insta::assert_snapshot!(formats.map(|format| output(&["radicals", "cos(2*pi/7)", "--format", format])).join("\n"));
}

#[test]
fn radicals_shows_taylors_working() {
    insta::assert_snapshot!(
        ["taylor", "algebraic"].map(|method| output(&["radicals", "cos(pi/5)", "--method", method])).join("\n")
    );
}

#[test]
fn auto_keeps_to_real_square_roots_where_it_can() {
    for value in ["sin(3°)", "cos(pi/51)", "tan(pi/24)", "cos(2*pi/257)"] {
        let formula = output(&["radicals", value, "--format", "gp"]);
        assert!(formula.contains("sqrt(") && !formula.contains("sqrtn") && !formula.contains('I'), "{value}");
    }
    assert!(
        output(&["radicals", "cos(2*pi/65537)"])
            .starts_with("Method: tower. Size when multiplied out: more than 10³⁰⁸ terms.")
    );
}

#[test]
fn what_is_too_large_is_refused_with_its_size() {
    assert_refused(&["radicals", "E(359)"], 1, "170,926,282");
    assert_refused(&["radicals", "E(7)", "--method", "taylor"], 1, "binnendyk");
    assert_refused(&["construct", "65537", "--format", "html"], 1, "chapter");
    assert_refused(&["construct", "65537", "--format", "ggb"], 1, "13,898");
}

#[test]
fn check_gives_its_verdict_as_the_exit_status() {
    let check = |text: &str| common::run_with_input(&["check", "-", "--format", "json"], text.as_bytes());
    let report = |text: &str| serde_json::from_str::<serde_json::Value>(&check(text).out).unwrap();
    let (richmond, durer) = (include_str!("../examples/richmond.txt"), include_str!("../examples/durer-heptagon.txt"));
    assert_eq!([richmond, durer, "n = 5\nLine(O, X)", "n = 5"].map(|text| check(text).status), [0, 1, 2, 2]);
    assert!(check("n = 5\nLine(O, X)").err.contains("Line 2: “X” is not defined"));
    let (exact, near) = (report(richmond), report(durer));
    assert!(exact["n"] == 17 && exact["exact"] == true && exact["vertex"] == 3 && exact["error_degrees"] == 0.0);
    assert!(near["exact"] == false && near["vertex"] == 1 && near["moves"] == 4);
    assert!((near["error_degrees"].as_f64().unwrap() + 0.110_758_9).abs() < 1e-6);
    assert_refused(&["check", "no such file"], 2, "Cannot read no such file");
}

#[test]
fn a_script_has_every_export_and_its_words_stay_text() {
    let script = "n = 6\n# <i>One</i>\nA = Intersect(Circle(P0, O), unit, upper) : <b>100%n</b> & $\\input{x}$\n\
                  SetCaption(A, \"<u>\\def}%\")";
    let export = |format, more: &[&str]| {
        let run = common::run_with_input(
            &[&["construct", "--from", "-", "--format", format], more].concat(),
            script.as_bytes(),
        );
        assert_eq!((run.status, run.err.as_str()), (0, ""));
        run.out
    };
    for page in [export("svg", &["--frame", "1"]), export("html", &[]), export("worksheet", &[]), export("ggb", &[])] {
        assert!(page.contains("&lt;b&gt;100") && page.contains("&lt;u&gt;"));
        assert!(["<b>", "<i>", "<u>"].iter().all(|tag| !page.contains(tag)));
    }
    assert!(export("ggb", &[]).contains("100％n"));
    assert!(export("tikz", &["--frame", "1"]).contains(r"\text{$<$u$>$\textbackslash{}def\}\%}"));
    assert!(export("text", &[]).contains(r"1. <b>100%n</b> & $\input{x}$"));
    assert!(export("json", &[]).contains(r#""label":"<u>\\def}%""#));
}

#[test]
fn a_worksheet_keeps_the_answers_for_its_last_page() {
    let page = output(&["construct", "17", "--format", "worksheet", "--chapter", "2"]);
    let (task, answers) = page.split_once("class=\"answers\"").unwrap();
    assert_eq!(
        [task, answers].map(|part| (part.matches("<li>").count(), part.contains("1.5616"))),
        [(4, false), (4, true)]
    );
    assert!(task.matches("<path").count() < answers.matches("<path").count());
    assert_refused(&["construct", "17", "--format", "worksheet", "--chapter", "0"], 2, "no move to draw");
}

#[test]
fn latex_is_broken_into_rows_and_displays() {
    let latex = output(&["tower", "257", "--format", "latex"]);
    assert!(latex.matches(r"\begin{align*}").count() > 3 && latex.contains(r"A_{1} &="));
    assert!(latex.lines().rev().nth(1).unwrap().starts_with(r"  \cos\frac{2\pi}{257} &="));
    let long = common::run(&["radicals", "2^(2^19)*(sqrt(2)+sqrt(3)+sqrt(6)+1)+1", "--format", "latex"]);
    assert!(long.status == 0 && long.out.starts_with("% This formula has") && long.err.contains("too long for a TeX"));
}

#[test]
fn eval_reads_wrapped_statements_and_puts_notes_on_standard_error() {
    let wrapped = b"x := E(5)+E(5)^2\n +E(5)^3+ # so far; so good\nE(5)^4;; x; 1/0;\nER(2) > 2; 2^(1/3)";
    let run = common::run_with_input(&["eval", "--statements"], wrapped);
    assert_eq!(run.out, "-1\nError, Division by zero is undefined.\ntrue\n1.25992104989487316476721060728\n");
    assert!(run.err.lines().count() == 2 && run.err.contains("GAP’s order") && run.err.contains("not abelian"));
    assert_eq!(common::run_with_input(&["eval"], wrapped).err.matches("eval --statements").count(), 1);
    assert_eq!(common::run_with_input(&["eval"], b"-1\n(2)\n").err, "");
    let answers = b"E(5)\nE(7)\n +E(7)^2\n-E(3)\n12\\\n34\n[ 1,\n  2 ]\nx := 5\n-2;\n";
    assert_eq!(
        common::run_with_input(&["eval", "--statements"], answers).out,
        "E(5)\nE(7)+E(7)^2\n-E(3)\n1234\n[ 1, 2 ]\n3\n"
    );
}

#[test]
fn the_tower_comes_in_safins_form_and_written_out() {
    let ours = output(&["tower", "17"]);
    assert!(
        ours.contains("our chain of formulas: additions 8; divisions 5;")
            && ours.contains("his form of the chain: additions 10;")
    );
    let his = output(&["tower", "17", "--safin", "--format", "gp"]);
    let lines = &his[..his.find("result").unwrap()];
    assert_eq!([lines.matches(" + ").count() + lines.matches(" - ").count(), lines.matches('/').count()], [10, 10]);
    for more in [&["--expanded"][..], &["--expanded", "--safin"]] {
        let expanded = output(&[&["tower", "17", "--format", "gp"], more].concat());
        assert!(
            expanded.lines().count() == 1
                && output(&["eval", &format!("{}; result == cos(2pi/17)", expanded.trim_end())]) == "true\n"
        );
    }
    assert_refused(&["tower", "65537", "--expanded"], 1, "the limit is 200,000");
}

#[test]
fn working_is_printed_on_request() {
    assert!(output(&["radicals", "cos(2pi/7)", "--working"]).contains("through 3 conjugates"));
    assert!(output(&["radicals", "E(11)", "--method", "gauss"]).contains("Split each period in 5"));
    let working = output(&["minpoly", "cos(2pi/66)", "--working"]);
    assert!(working.contains("2 | 1 | 21/4 | −5/2") && working.ends_with(&output(&["minpoly", "cos(2pi/66)"])));
    assert_refused(&["minpoly", "E(5)", "--working"], 1, "is for cos(2πk/n)");
}

#[test]
fn the_rulers_pivot_is_given_exactly_where_it_is_rational() {
    for (n, place) in [("7", "above −3/2,"), ("19", "above −9/2,")] {
        let story = output(&["construct", n, "--method", "neusis"]).split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(story.contains(place), "{story}");
    }
}
