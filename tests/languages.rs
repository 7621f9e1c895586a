//! `--lang`, with the languages that the program holds and with a translator's own file.

mod common;

use common::{assert_refused, output, run};

const RUSSIAN: &str = r#"# A few messages only.
msgid ""
msgstr ""
"Language: ru\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && "
"n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

msgid "{count} circle"
msgid_plural "{count} circles"
msgstr[0] "{count} окружность"
msgstr[1] "{count} окружности"
msgstr[2] "{count} окружностей"

msgid "Swing an arc about {centre} through {rim}."
msgstr "Через {rim} проведите <дугу> с центром {centre}."

#, fuzzy
msgid "The givens"
msgstr "Дано"

msgid "The regular {n}-gon cannot be constructed with compass and straightedge."
msgstr "Правильный {n}-угольник построить нельзя."
"#;

fn saved(name: &str, text: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, text).unwrap();
    path
}

#[test]
fn captions_handouts_verdicts_and_refusals_follow_the_language() {
    // As Poedit saves it on Windows.
    let file = saved("ru.po", &format!("\u{feff}{}", RUSSIAN.replace('\n', "\r\n")));
    let story = output(&["construct", "5", "--lang", &file]);
    for phrase in ["4 окружности", "Через O проведите <дугу> с центром Q.", "The givens", "Draw the first side"]
    {
        assert!(story.contains(phrase), "no “{phrase}” in: {story}");
    }
    let handout = output(&["construct", "5", "--format", "html", "--lang", &file]);
    assert!(handout.contains("<html lang=\"ru\">") && handout.contains("&lt;дугу&gt;"));
    assert!(output(&["check", "examples/hexagon.txt", "--lang", &file]).contains("1 окружность"));
    assert_refused(&["construct", "7", "--lang", &file], 1, "Правильный 7-угольник построить нельзя. By the Gauss");
    let json = ["construct", "17", "--format", "json"];
    assert_eq!(output(&[&json[..], &["--lang", &file]].concat()), output(&json));
}

#[test]
fn decimals_take_the_comma_and_coordinates_another_mark() {
    for (tag, point) in [("de", "(0 ∣ −2)"), ("es", "(0; −2)"), ("ru", "(0; −2)")] {
        let story = output(&["construct", "17", "--lang", tag]).split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(story.contains("≈ −2,5616") && story.contains(point), "{story}");
        let picture = output(&["construct", "17", "--frame", "8", "--format", "svg", "--lang", tag]);
        assert!(picture.contains(&format!(">{point}</tspan>")), "{picture}");
    }
}

#[test]
fn no_decimal_point_is_left_and_no_comma_parts_two_decimals() {
    let has = |text: &str, shape: &str| {
        let shapes: String = text.chars().map(|c| if c.is_ascii_digit() { '0' } else { c }).collect();
        shapes.replace('−', "").split_whitespace().collect::<Vec<_>>().join(" ").contains(shape)
    };
    assert!(has(&output(&["construct", "9", "--method", "neusis"]), "0.0000, 0.0"));
    let runs: [&[&str]; 7] = [
        &["construct", "257"],
        &["construct", "9", "--method", "neusis"],
        &["construct", "19", "--method", "neusis"],
        &["construct", "11", "--method", "neusis"],
        &["construct", "60", "--method", "chain"],
        &["construct", "--from", "examples/durer-heptagon.txt"],
        &["check", "examples/bion.txt"],
    ];
    for (tag, arguments) in ["de", "es", "ru"].into_iter().flat_map(|tag| runs.map(|arguments| (tag, arguments))) {
        let text = run(&[arguments, &["--lang", tag]].concat()).out;
        assert!(has(&text, "0,0") && !has(&text, "0.0") && !has(&text, ",0000, 0,0"), "{tag} {arguments:?}: {text}");
    }
}

#[test]
fn a_picture_groups_its_digits_in_each_languages_way() {
    for (tag, power) in [("en", "0,000"), ("es", "0\u{a0}000")] {
        let picture = output(&["construct", "4294967295", "--format", "svg", "--lang", tag]);
        let label = picture.split(">× ").nth(1).unwrap().split('<').next().unwrap();
        assert!(label.ends_with(power), "{label}");
    }
}

#[test]
fn russian_counts_take_three_forms() {
    let tally = |n| output(&["construct", n, "--lang", "ru"]);
    for (n, moves) in [("6", "1 ход:"), ("3", "2 хода:"), ("17", "19 ходов:"), ("257", "103 хода:")] {
        assert!(tally(n).contains(moves), "no “{moves}” in: {}", tally(n));
    }
}

#[test]
fn an_authors_script_gets_its_default_captions_ending_and_verdict_in_her_language() {
    let script =
        saved("sechseck.txt", "n = 6\nk = Kreis(P0, O)\nA = Schnittpunkt(k, unit, upper) : Das ist $A$, bei $0.5$.");
    let story = output(&["construct", "--from", &script, "--lang", "de"]);
    let story = story.split_whitespace().collect::<Vec<_>>().join(" ");
    for phrase in
        ["Schlage einen Bogen um P₀ durch O.", "Das ist A, bei 0.5.", "ist Ecke 1 des regelmäßigen 6-Ecks.", "Seite"]
    {
        assert!(story.contains(phrase), "no “{phrase}” in: {story}");
    }
    assert!(!story.contains(" the "), "{story}");
    let json = ["check", &script, "--format", "json"];
    assert_eq!(output(&[&json[..], &["--lang", "de"]].concat()), output(&json));
}

#[test]
fn a_script_written_in_any_language_reads_back_with_the_same_steps() {
    let steps = |tag: &str| {
        let script =
            saved(&format!("17-{tag}.txt"), &output(&["construct", "17", "--format", "script", "--lang", tag]));
        let file: serde_json::Value =
            serde_json::from_str(&output(&["construct", "--from", &script, "--format", "json"])).unwrap();
        let parts = |step: &serde_json::Value| {
            ["op", "of", "side", "through", "centre", "radius"].map(|field| step[field].clone())
        };
        file["steps"].as_array().unwrap().iter().map(parts).collect::<Vec<_>>()
    };
    assert_eq!(["de", "es", "ru"].map(steps), ["en"; 3].map(steps));
}

#[test]
fn a_tag_falls_back_on_its_language() {
    assert_eq!(output(&["construct", "5", "--lang", "es-MX"]), output(&["construct", "5", "--lang", "es"]));
    assert_eq!(output(&["construct", "5", "--lang", "EN_gb"]), output(&["construct", "5"]));
    assert_refused(&["construct", "5", "--lang", "tlh"], 2, "There is no language “tlh”. Choose ");
}

#[test]
fn a_faulty_translation_is_refused() {
    let faulty = [
        String::new(),
        "not a catalogue".into(),
        RUSSIAN.replace("Language: ru", "Language: "),
        RUSSIAN.replace("n%10==1", "n%%"),
        RUSSIAN.replace("nplurals=3", "nplurals=many"),
        RUSSIAN.replace("msgstr[1]", "msgstr[x]"),
        RUSSIAN.replace("\"Дано\"", "\""),
        RUSSIAN.replace("msgid \"The givens\"", "msgid "),
        RUSSIAN.replace("\"Дано\"", "Д"),
    ];
    for (number, text) in faulty.iter().enumerate() {
        let run = run(&["construct", "5", "--lang", &saved(&format!("faulty-{number}.po"), text)]);
        assert!(run.status == 2 && run.err.contains("The translation cannot be read"), "{number}: {}", run.err);
    }
}
