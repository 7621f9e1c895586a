//! The calculator, scripts and GeoGebra's commands read numbers, spaces and quotations alike.

use cyclotome::{Calculator, Construction, Format, Part};

const SCRIPT: &str = "n = 4\nA = Dilate(P0, NUMBER, O)\nB = Intersect(Circle(A, O), Circle(O, A), upper)";
const COMMANDS: &str = "A = (0, 0)\nB = (1, 0)\nc = Circle(A, B)\nC = Dilate(B, NUMBER, A)\n\
    D = Intersect(Circle(A, C), Circle(C, A), 1)\nPolygon(A, C, D)";

fn json(text: &str) -> String {
    let construction = Construction::read(text.as_bytes()).unwrap_or_else(|error| panic!("{text}: {error}"));
    String::from_utf8(construction.export(Format::Json, Part::Whole).unwrap()).unwrap()
}

fn value(text: &str) -> String {
    Calculator::default().evaluate(text).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[test]
fn a_number_may_be_spelled_in_the_same_ways_everywhere() {
    let spellings = ["-0.5", "−.5", "–0.50", "-5E-1", "-0.05E+1", "－０．５", "-٠.٥", "-1⁄2", "\u{2066}-1/2\u{2069}"];
    for spelling in spellings {
        assert_eq!(value(spelling), "-1/2", "{spelling}");
        for text in [SCRIPT, COMMANDS] {
            assert_eq!(json(&text.replace("NUMBER", spelling)), json(&text.replace("NUMBER", "-1/2")), "{spelling}");
        }
    }
    assert_ne!(json(&COMMANDS.replace("NUMBER", "2")), json(&COMMANDS.replace("NUMBER", "-1/2")));
}

#[test]
fn the_same_characters_are_spaces_everywhere() {
    for space in ["\t", "\u{a0}", "\u{202f}", "\u{3000}", "\u{200b}", "\u{200d}", "\u{202c}", "\u{2060}", "\u{feff}"] {
        assert_eq!(value(&" 1 + 2 ".replace(' ', space)), "3", "{space:?}");
        for text in [SCRIPT, COMMANDS].map(|text| text.replace("NUMBER", "2")) {
            assert_eq!(json(&text.replace('\n', " \n ").replace(' ', space)), json(&text), "{space:?}");
        }
    }
}

#[test]
fn the_same_marks_make_a_quotation_everywhere() {
    let script = SCRIPT.replace("NUMBER", "2") + "\nSetCaption(B, <X>)";
    let commands =
        "Execute({<A = (0, 0)>, <B = (1, 0)>, <C = Intersect(Circle(A, B), Circle(B, A), 1)>, <Polygon(A, B, C)>})";
    let with_text = COMMANDS.replace("NUMBER", "2") + "; t = <a; (b>";
    for [open, close] in [["“", "”"], ["„", "“"], ["„", "”"], ["＂", "＂"]] {
        let quoted = |text: &str| text.replace('<', open).replace('>', close);
        let plain = |text: &str| text.replace(['<', '>'], "\"");
        assert_eq!(value(&quoted("<a; b>")), value("\"a; b\""), "{open}");
        for text in [&script, commands, &with_text] {
            assert_eq!(json(&quoted(text)), json(&plain(text)), "{open}");
        }
    }
}

#[test]
fn curly_marks_between_straight_ones_are_text() {
    let commands = COMMANDS.replace("NUMBER", "2");
    assert_eq!(json(&commands.replace("B = (1, 0)", "SetColor(A, \"5”\"); B = (1, 0)")), json(&commands));
    let executed = format!("Execute({{\"Text(“a”)\", \"{}\"}})", commands.replace('\n', "\", \""));
    assert_eq!(json(&executed), json(&commands));
}
