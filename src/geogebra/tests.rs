use std::io::{Cursor, Write};

use kurbo::Vec2;
use proptest::prelude::*;
use zip::write::SimpleFileOptions;

use crate::construction_file::{self, OpenedTo};
use crate::error::Error;
use crate::figure::Effort;
use crate::story::Construction;

fn zipped(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The XML for lines of the form `labels = Command input; input @ x y`. A line with no command is a free object.
fn construction(lines: &str) -> String {
    let numbered = |items: Vec<&str>| -> String {
        (0..).zip(items).map(|(place, item): (u32, _)| format!(" a{place}=\"{}\"", item.trim())).collect()
    };
    let line = |line: &str| {
        let (definition, stored) = line.split_once('@').unwrap_or((line, ""));
        let (labels, command) = definition.split_once('=').unwrap_or((definition, ""));
        let label = labels.split(',').next().unwrap().trim();
        let command = command.trim().split_once(' ').map(|(name, inputs)| {
            let (inputs, outputs) = (numbered(inputs.split(';').collect()), numbered(labels.split(',').collect()));
            format!("<command name=\"{name}\"><input{inputs}/><output{outputs}/></command>")
        });
        let element = match stored.split_whitespace().collect::<Vec<_>>()[..] {
            [x, y] => {
                format!("<element type=\"point\" label=\"{label}\"><coords x=\"{x}\" y=\"{y}\" z=\"1\"/></element>")
            }
            [x, y, z] => {
                format!("<element type=\"line\" label=\"{label}\"><coords x=\"{x}\" y=\"{y}\" z=\"{z}\"/></element>")
            }
            [value] => format!("<element type=\"numeric\" label=\"{label}\"><value val=\"{value}\"/></element>"),
            _ => String::new(),
        };
        command.unwrap_or_default() + &element
    };
    format!("<construction>{}</construction>", lines.lines().map(line).collect::<String>())
}

fn xml(lines: &str) -> String {
    format!("<?xml version=\"1.0\"?><geogebra>{}</geogebra>", construction(lines))
}

fn file(lines: &str) -> Vec<u8> {
    zipped(&[("geogebra.xml", &xml(lines))])
}

fn open(bytes: &[u8]) -> Result<Construction, Error> {
    construction_file::read(bytes, None, OpenedTo::Check)
}

fn script(bytes: &[u8]) -> String {
    construction_file::decode(bytes, None).unwrap().text
}

fn notes(construction: &Construction) -> String {
    construction.authored().unwrap().warnings.iter().map(|note| note.sentence().to_string()).collect()
}

#[track_caller]
fn assert_proved(bytes: &[u8], n: u64) {
    let construction = open(bytes).unwrap();
    let verdict = construction.verdict().unwrap();
    assert!(verdict.is_proved() && verdict.gives_polygon() && verdict.n == n, "{}", construction.judgement().unwrap());
}

#[track_caller]
fn assert_refused(bytes: &[u8], cause: &str) {
    let fault = open(bytes).unwrap_err().to_string();
    assert!(fault.contains(cause), "{fault}");
}

/// Where pasted commands put X, given A at the origin, B at (1, 0) and the circle c.
#[track_caller]
fn assert_at(commands: &str, [x, y]: [f64; 2]) {
    let text = format!("A = (0, 0)\nB = (1, 0)\nc = Circle(A, B)\n{commands}\nZ = Reflect(X, A)\nn = 5");
    let construction = open(text.as_bytes()).unwrap();
    let at = -construction.authored().unwrap().places.point(construction.result()).rough();
    assert!((at - Vec2::new(x, y)).length() < 1e-9, "{commands}: {at:?}");
}

const TRIANGLE: &str = "c = Circle A; B\nd = Circle B; A\nC = Intersect c; d; 1\np = Polygon A; B; C";
const HALF_ROOT_THREE: f64 = 0.866_025_403_784_438_6;

#[test]
fn a_file_becomes_a_script_with_her_names_and_only_what_leads_to_the_polygon() {
    let bytes = file(&format!("A @ -1.42 0.76\nB @ 2.3 1.08\nQ @ 7 7\nR = Rotate Q; 20°\n{TRIANGLE}"));
    let expected = "A = O\nSetCaption(A, \"A\")\nB = P0\nSetCaption(B, \"B\")\nc = unit\nd = Circle(B, A)\n\
                    C = Intersect(c, d, upper)\nPolygon(A, B, C)\n";
    assert_eq!(script(&bytes), expected);
    assert_proved(&bytes, 3);
    assert!(notes(&open(&bytes).unwrap()).contains("the other figures are left out"));
}

#[test]
fn every_kind_of_given_is_moved_onto_ours() {
    for givens in [
        "A = Intersect xAxis; yAxis\nB = Point xAxis @ 2.37 0",
        "A = Point yAxis @ 0 -1.5\nB = Point xAxis @ 4 0",
        "r @ 2.5\nA @ 1.1 2.2\nk = Circle A; r\nB = Point k @ 2.8677669529663689 3.9677669529663689",
        "t @ 0.46373\nA @ 1 1\ng = Line A; Vector[(cos(t), sin(t))]\nB = Intersect g; Circle[A, 3]; 2",
        "A @ 0 0\nk = Circle A; 2\nQ = Point k @ 1.7551651237807455 0.958851077208406\nB = Intersect Circle[Q, 3]; yAxis; 2",
        "A @ 0.123456789012345 0.5\nQ @ 3.14159265358979 2\nk = Circle A; Q\nB = Intersect Circle[Q, 2]; k; 1",
        "P @ 0 0\nQ @ 4 0\nA @ 1 3\nk = Circle P; Q\nB = Point Line[P, Q] @ 2.71 0",
    ] {
        assert_proved(&file(&format!("{givens}\n{TRIANGLE}")), 3);
    }
}

#[test]
fn stored_coordinates_choose_a_crossing_and_never_place_a_point() {
    let triangle = |stored| file(&format!("A @ 0 0\nB @ 2 0\n{}", TRIANGLE.replace("d; 1", stored)));
    assert!(
        script(&triangle("d; 1 @ 1 -1.73")).contains("lower") && script(&triangle("d; 2 @ 1.1 1.6")).contains("upper")
    );
    assert_proved(&triangle("d; 1 @ 1.05 1.7"), 3);
    assert!(notes(&open(&triangle("d; 1 @ 1.5 1.7")).unwrap()).contains("put “C” elsewhere"));

    for by_eye in ["C @ 1 1.7320508075688772", "C = Point Circle[A, B] @ 1 1.7320508075688772"] {
        let construction = open(&file(&format!("A @ 0 0\nB @ 2 0\n{by_eye}\np = Polygon A; B; C"))).unwrap();
        assert!(construction.is_approximate() && notes(&construction).contains("“C” was chosen by eye"), "{by_eye}");
    }
}

#[test]
fn the_regular_polygon_with_most_sides_is_taken_unless_another_is_named() {
    let square =
        "A @ 0 0\nB @ 1 0\nD @ 1 1\nE @ 0 1\nF @ 5 9\nlong = Polygon A; B; D; F; E\nsquare = Polygon {A, B, D, E}";
    let bytes = file(&format!("{square}\n{TRIANGLE}\ntool = Polygon A; B; 4"));
    assert_proved(&bytes, 4);
    let named = |name| construction_file::read(&bytes, Some(name), OpenedTo::Check);
    assert_eq!(named("p").unwrap().n(), 3);
    assert!(!named("long").unwrap().gives_polygon());
    assert!(named("tool").unwrap_err().to_string().contains("regular-polygon tool"));
    assert!(named("q").unwrap_err().to_string().contains("no polygon “q”. Its other polygons include “square”"));

    let sides = "A @ 0 0\nB @ 1 0\nD @ 1 1\nE @ 0 1\nf = Segment A; B\ng = Segment D; B\nh = Segment D; E";
    assert_refused(&file(sides), "no polygon to judge");
    assert_proved(&file(&format!("{sides}\ni = Segment A; E")), 4);
}

#[test]
fn a_step_that_is_no_construction_is_named() {
    let start = "A @ 0 0\nB @ 1 0";
    for (step, cause) in [
        ("C = Rotate B; 60°; A", "“C”, which cannot be drawn. Rotate turns"),
        ("q, f, g, h, C = Polygon A; B; 3", "regular-polygon tool"),
        ("C = Intersect Circle[A, sqrt(2)]; yAxis; 1", "formula"),
        ("e = Ellipse A; B; 3\nC = Intersect e; yAxis; 1", "“Ellipse”"),
    ] {
        assert_refused(&file(&format!("{start}\n{step}\np = Polygon A; B; C")), cause);
    }
}

#[test]
fn names_that_clash_with_ours_or_break_a_script_keep_their_labels() {
    let bytes = file(
        "P_{0} @ 0 0\nO @ 1 0\nunit = Circle P_{0}; O\nn = Circle O; P_{0}\nC_{a#:b} = Intersect unit; n; 1\np = Polygon P_{0}; O; C_{a#:b}",
    );
    assert!(open(&bytes).unwrap().judgement().unwrap().to_string().starts_with("P₀, O and C"));
    assert_proved(&bytes, 3);
}

#[test]
fn a_file_tells_two_tangents_apart() {
    let tangents = "M @ 0 0\nc = Circle M; 1\nA @ 2 0\nf, g = Tangent A; c @ 1 1.732 -2\ng @ 1 -1.732 -2";
    let bytes = file(&format!(
        "{tangents}\nk = Line (-1, 0); yAxis\nB = Intersect f; k\nC = Intersect g; k\np = Polygon A; B; C"
    ));
    assert_proved(&bytes, 3);
}

fn with_macros(lines: &str, macros: &[(&str, &str)]) -> Vec<u8> {
    let tool = |(name, body): &(&str, &str)| {
        let body = construction(&format!("A @ 5 5\nB @ 6 7\n{body}"));
        format!("<macro cmdName=\"{name}\"><macroInput a0=\"A\" a1=\"B\"/><macroOutput a0=\"C\"/>{body}</macro>")
    };
    let macros = format!("<geogebra>{}</geogebra>", macros.iter().map(tool).collect::<String>());
    zipped(&[("geogebra.xml", &xml(lines)), ("geogebra_macro.xml", &macros)])
}

#[test]
fn macros_are_expanded_within_limits() {
    let apex = ("Apex", "c = Circle A; B\nd = Circle B; A\nC = Intersect c; d; 1 @ 3.77 6.87");
    let tools = [apex, ("Twice", "C = Apex A; Apex[A, B]")];
    let hexagon = "M @ 0 0\nA @ 2 1\nB = Apex M; A\nC = Twice M; A\nD = Twice M; B\nE = Apex M; D\nF = Apex M; E\np = Polygon A; B; C; D; E; F";
    assert_proved(&with_macros(hexagon, &tools), 6);
    assert_refused(&with_macros(hexagon, &[("Apex", "C = Apex A; B")]), "more than 8 deep");

    let names: Vec<String> = (0..8).map(|level| format!("T{level}")).collect();
    let body = |next: &String| (0..9).map(|k| format!("C = {next} A; B\nX{k} @ 1\n")).collect();
    let bodies: Vec<String> = names[1..].iter().map(body).collect();
    let tools: Vec<(&str, &str)> = names.iter().zip(&bodies).map(|(name, body)| (&name[..], &body[..])).collect();
    assert_refused(&with_macros("A @ 0 0\nB @ 1 0\nC = T0 A; B", &tools), "20,000 objects");
}

#[test]
fn commands_are_read_in_german_spanish_and_russian() {
    let english = "A = (0, 0)\nc = Circle(A, 2)\nB = Intersect(c, xAxis, 2)\nM = Midpoint(A, B)
        m = PerpendicularBisector(A, Reflect(B, Center(c)))\nC = Intersect(c, m, 1)\nD = Reflect(C, Line(A, M))
        Polygon(B, C, D)\nSetColor(c, \"red\")\nShowLabel(c, false)";
    let commands =
        "Circle Intersect xAxis Midpoint PerpendicularBisector Reflect Center Line Polygon SetColor ShowLabel";
    let steps = open(english.as_bytes()).unwrap().figure.steps;
    for local in [
        "Kreis Schnittpunkt xAchse Mittelpunkt Mittelsenkrechte Spiegle Mittelpunkt Gerade Vieleck SetzeFarbe ZeigeBeschriftung",
        "Circunferencia Interseca EjeX PuntoMedio mediatriz Refleja Centro Recta Poligono Color MuestraEtiqueta",
        "Окружность Пересечение ОсьАбсцисс Середина СрединныйПерпендикуляр Отразить Центр Прямая Многоугольник ВыбратьЦвет ПоказыватьОбозначение",
    ] {
        let pairs = commands.split(' ').zip(local.split(' '));
        let text = pairs.fold(english.to_owned(), |text, (from, to)| text.replace(from, to));
        assert_proved(text.as_bytes(), 3);
        assert_eq!(open(text.as_bytes()).unwrap().figure.steps, steps);
    }
    for moving in ["SetzeKoordinaten(A, 1, 1)", "Valor(A, B)", "УказатьКоординаты(A, 1, 1)"] {
        assert_refused(format!("{english}\n{moving}").as_bytes(), "is not among those");
    }
    assert_refused(format!("{english}\nE = Drehe(B, 72°, A)").as_bytes(), "measured angle");
}

#[test]
fn her_own_line_may_have_the_name_of_an_axis() {
    let text = "A = (0, 0)\nB = (0, 2)\nejeX = Recta(A, B)\nc = Circunferencia(A, B)\nM = PuntoMedio(A, Refleja(B, A))
        {C, D} = Interseca(c, Perpendicular(M, ejeX))\nPolígono(B, C, D)";
    assert_proved(text.as_bytes(), 3);
}

#[test]
fn a_files_own_tool_may_have_the_name_of_a_command_in_another_language() {
    let tool = ("Mittelpunkt", "c = Circle A; B\nd = Circle B; A\nC = Intersect c; d; 1 @ 3.77 6.87");
    assert_proved(&with_macros("A @ 0 0\nB @ 2 1\nC = Mittelpunkt A; B\np = Polygon A; B; C", &[tool]), 3);
}

#[test]
fn damaged_and_oversized_files_get_a_plain_message() {
    let sound = file(&format!("A @ 0 0\nB @ 1 0\n{TRIANGLE}"));
    assert_refused(&sound[..sound.len() / 2], "cannot be unpacked");
    assert_refused(&zipped(&[("word.xml", "")]), "no geogebra.xml");
    assert_refused(&zipped(&[("geogebra.xml", "<geogebra><construction>")]), "XML cannot be read");
    assert_refused(&zipped(&[("geogebra.xml", &"<geogebra>".repeat(100))]), "more than 64 deep");
    assert_refused(&zipped(&[("geogebra.xml", &" ".repeat(20_000_001))]), "limit of 20 MB");
    assert_refused(format!("A = (0, 0)\nB = {}", "(".repeat(99)).as_bytes(), "Line 2: Commands nest more than 32");
    assert_refused(b"\x89PNG\r\n", "picture");
}

#[test]
fn crossings_come_in_geogebras_order() {
    assert_at("X = Intersect(c, Circle(B, A), 1)", [0.5, HALF_ROOT_THREE]);
    assert_at("X = Intersect(Circle(B, A), c, 1)", [0.5, -HALF_ROOT_THREE]);
    assert_at("d: Circle(B, 1)\nC = Intersect(c, d, 1)\nX = Intersect(d, c, 2)", [0.5, -HALF_ROOT_THREE]);
    assert_at("{C, X} = Intersect(c, yAxis)", [0.0, 1.0]);
    assert_at("C = Intersect(c, xAxis); X = C_1", [-1.0, 0.0]);
    assert_at("X = Intersect(c, PerpendicularLine(A, Line(B, A)), 1)", [0.0, 1.0]);
    assert_at("X = Intersect(c, PerpendicularBisector(A, B), 2)", [0.5, HALF_ROOT_THREE]);
    assert_at("X = Intersect(c, AngleBisector(B, A, (0, -1)), 2)", [0.5f64.sqrt(), -(0.5f64.sqrt())]);
    assert_at("X = Element({Intersect(c, yAxis)}, 2)", [0.0, 1.0]);
    assert_at("X = Intersect(c, yAxis, (1, -3))", [0.0, -1.0]);
    // A point that both curves were drawn through comes first.
    assert_at("X = Intersect(c, Line(A, B), 2)", [-1.0, 0.0]);
    assert_at("X = Intersect(Circle(A, 1), Line(A, B), 2)", [1.0, 0.0]);
    // Those off a segment, a ray or an arc do not count.
    assert_at("X = Intersect(c, Ray(A, (0, 3)), 1)", [0.0, 1.0]);
    assert_at("X = Intersect(c, Segment(A, (0, -2)))", [0.0, -1.0]);
    assert_at("X = Intersect(Semicircle((-1, 0), B), yAxis)", [0.0, 1.0]);
    assert_at("X = Intersect(CircularArc(A, (-1, 0), (2, -1)), yAxis, 1)", [0.0, -1.0]);
}

#[test]
fn points_are_constructed_where_geogebra_has_them() {
    assert_at("X = (-1.5, 2/7)", [-1.5, 2.0 / 7.0]);
    assert_at("X(3|-4)", [3.0, -4.0]);
    assert_at("r = 5/3\nX = Intersect(Circle(B, 2r), xAxis, 2)", [13.0 / 3.0, 0.0]);
    assert_at("X = Reflect((2, 1), Line(A, (1, 1)))", [1.0, 2.0]);
    assert_at("X = Center(Circle(A, (4, 0), (0, 2)))", [2.0, 1.0]);
    assert_at("X = Center(Reflect(Circle(B, A), yAxis))", [-1.0, 0.0]);
    assert_at("C = Intersect(c, yAxis, 2)\nX = Translate(C, Vector(B, (4, 1)))", [3.0, 2.0]);
    assert_at(
        "C = Intersect(c, yAxis, 2)\nX = Intersect(Circle(A, Distance(B, C) / 2), xAxis, 2)",
        [0.5f64.sqrt(), 0.0],
    );
    assert_at("X = Point(Segment(B, (1, 4)), 0.25)", [1.0, 1.0]);
    assert_at("X = ClosestPoint(Line(A, (1, 1)), B)", [0.5, 0.5]);
    assert_at("X = Point(c)\nSetColor(X, \"red\") // a comment\nText(\"a = (b\")", [1.0, 0.0]);
}

#[test]
fn what_cannot_be_read_is_refused_at_its_line() {
    for (line, cause) in [
        ("C = Rotate(B, 72°, A)", "Rotate"),
        ("Polygon(A, B, 5)", "regular-polygon tool"),
        ("C = (cos(72°), sin(72°)); Line(A, Reflect(C, A))", "cannot be read with these inputs"),
        ("C = (1; 72°)", "formula"),
        ("d: x^2 + y^2 = 4", "equation"),
        ("y = 2", "equation"),
        ("SetValue(A, (1, 1))", "“SetValue”"),
        ("A = (2, 2)", "defined already"),
        ("C = Intersect(Circle(A, 3), Segment(A, B))  ", "does not exist"),
        ("C = Intersect(Circle(A, 1), Ray(A, B), 2)", "does not exist"),
        ("C = Intersect(Circle(A, 1), yAxis); Line(A, C)", "C_1 and C_2"),
        ("Intersect(Circle(A, 1), Reflect(yAxis, A), 1)", "cannot be told"),
        ("u = (1, 1); Circle(A, u)", "cannot be read with these inputs"),
        ("Circle(A, 0.1234567890123456)", "too many digits"),
    ] {
        let fault = open(format!("A = (0, 0)\nB = (1, 0); Circle(A, B)\n{line}\nn = 5").as_bytes()).unwrap_err();
        assert!(fault.line() == Some(3) && fault.to_string().contains(cause), "{line}: {fault}");
    }
}

#[test]
fn a_text_that_starts_from_the_givens_is_a_script() {
    let script = "n = 6\nc = Circle(P0, O)\nc: Circle((0, 0), 2)\nP1 = Intersect(c, unit, upper)";
    assert!(open(script.as_bytes()).unwrap().verdict().unwrap().is_proved());
    let commands =
        "O = (0, 0)\nP0 = (2, 0)\nc: Circle(O, P0)\nd: Circle(P0, O)\nP1 = Intersect(c, d, 1)\nPolygon(O, P0, P1)";
    assert_proved(commands.as_bytes(), 3);
    assert_proved(
        b"Execute({\"A = (0, 0)\", \"B = (1, 1)\",\n\"Polygon(A, B, Intersect(Circle(A, B), Circle(B, A), 1))\"})",
        3,
    );
    let construction = construction_file::open(commands, OpenedTo::Play, Effort::Glance).unwrap();
    assert_eq!(construction.authored().unwrap().sources[0].0, 4);
}

fn term() -> impl Strategy<Value = String> {
    let leaves = "A B C c f s xAxis yAxis 0 1 2 -1/3 (0,0) (2,1) 30° (cos(1),sin(1)) X".split(' ').collect::<Vec<_>>();
    let commands = "Line Segment Ray Circle Intersect Intersect Intersect Midpoint Reflect Dilate Translate Vector Point \
                    Tangent AngleBisector PerpendicularLine PerpendicularBisector Semicircle CircularArc Distance Polygon \
                    Vertex Element Center ClosestPoint Radius".split_whitespace().collect::<Vec<_>>();
    prop::sample::select(leaves).prop_map(String::from).prop_recursive(3, 12, 3, move |inner| {
        (prop::sample::select(commands.clone()), prop::collection::vec(inner, 1..4))
            .prop_map(|(name, inputs)| format!("{name}({})", inputs.join(", ")))
    })
}

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn any_commands_are_read_or_refused_at_a_line(term in term(), junk in "[ -~°²−“é]{0,12}", place in 0..60usize) {
        let start = "A = (0, 0)\nB = (2, 0)\nc = Circle(A, B)\nC = (1, 1)\nf = Line(A, C)\ns = Segment(B, C)\nn = 4\nX = ";
        let damaged: String = term.chars().take(place).chain(junk.chars()).chain(term.chars().skip(place)).collect();
        for term in [term, damaged] {
            if let Err(fault) = open(format!("{start}{term}").as_bytes()) {
                prop_assert_eq!(fault.line(), Some(8), "{}", fault);
            }
        }
    }

    #[test]
    fn a_damaged_file_is_refused_or_gives_a_sound_script(changes in prop::collection::vec((0..2000usize, any::<u8>()), 1..4), term in term()) {
        let lines = format!("A @ 0 0\nB @ 1 0\nC @ 1 1\nc = Circle A; B\nX = Point c @ 0.3 0.95\nY = Midpoint A; {term}\np = Polygon A; X; Y");
        for mut bytes in [xml(&lines).into_bytes(), file(&lines)] {
            let is_sound = |bytes: &[u8]| match construction_file::decode(bytes, None) {
                Ok(decoded) if super::is_file(bytes) => construction_file::open(&decoded.text, OpenedTo::Check, Effort::Brief)
                    .map(drop).or_else(|faults| if faults[0].to_string().contains("same point") { Ok(()) } else { Err(faults) }),
                _ => Ok(()),
            };
            prop_assert_eq!(is_sound(&bytes), Ok(()));
            for &(place, byte) in &changes {
                let place = place % bytes.len();
                bytes[place] = byte;
            }
            drop(is_sound(&bytes));
        }
    }
}
