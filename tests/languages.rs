//! `--lang`, with a translator's own file.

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
fn a_tag_falls_back_on_its_language() {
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
