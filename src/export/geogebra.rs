//! A construction as a live GeoGebra file: only the centre and the first vertex are free.

use std::io::{self, Cursor, Write};

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, Event};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::error::{Error, Result};
use crate::figure::{Id, Shape, Step};
use crate::scene::Film;
use crate::story::Role;
use crate::typeset::{Language, grouped, say};
use crate::verdict::{Claim, Verdict};

/// GeoGebra computes in 53-bit floats and slows to a crawl long before the 65537-gon's moves are done.
const MOST_MOVES: usize = 1000;
/// It takes two points for one when they are closer than 10^−8, and sides shorter than this lose their digits.
const MOST_SIDES: u64 = 100_000;

/// Red, green and blue.
type Colour = [u8; 3];
const POLYGON: Colour = [20, 112, 95];
const SOLUTION: Colour = [200, 64, 26];
const GIVEN: Colour = [38, 34, 28];
const SCAFFOLD: Colour = [170, 170, 170];

type Xml = Writer<Vec<u8>>;

struct Command {
    name: &'static str,
    inputs: Vec<String>,
}

/// One object of the file.
struct Object {
    name: String,
    /// `None` for a free point.
    command: Option<Command>,
    kind: Kind,
    colour: Colour,
    caption: Option<String>,
    shows_label: bool,
    /// The navigation bar stops after it.
    is_breakpoint: bool,
}

enum Kind {
    Point { at: kurbo::Vec2, size: u8 },
    Curve { tag: &'static str, thickness: u8 },
}

pub fn file(film: &Film, language: &Language) -> Result<Vec<u8>> {
    let (moves, n) = (film.construction.story.moves.len(), film.construction.n());
    let reason = match () {
        _ if moves > MOST_MOVES => say!(
            "This construction is too large for GeoGebra: it has {count} move, and the limit is {limit}."
                | "This construction is too large for GeoGebra: it has {count} moves, and the limit is {limit}.",
            count = grouped(moves),
            limit = MOST_MOVES
        ),
        _ if n > MOST_SIDES => say!(
            "This construction is too large for GeoGebra: GeoGebra cannot tell its vertices apart past {limit} side."
                | "This construction is too large for GeoGebra: GeoGebra cannot tell its vertices apart past {limit} sides.",
            limit = grouped(MOST_SIDES)
        ),
        _ => return Ok(archive(film, language).expect("writing to memory cannot fail")),
    };
    Err(Error::over_limit(reason.then(say!("Export one chapter as a handout, or the whole as JSON."))))
}

fn archive(film: &Film, language: &Language) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("geogebra.xml", SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))?;
    zip.write_all(&document(film, language)?)?;
    Ok(zip.finish()?.into_inner())
}

fn name(film: &Film, id: Id) -> String {
    match (id, film.shape(id)) {
        (Id::CENTRE, _) => "O".into(),
        (Id::FIRST_VERTEX, _) => "P_0".into(),
        _ if Some(id) == film.construction.second_vertex() => "P_1".into(),
        (_, Shape::Point(_)) => format!("A_{{{}}}", id.0),
        (_, Shape::Line(_)) => format!("l_{{{}}}", id.0),
        (_, Shape::Circle(_)) => format!("c_{{{}}}", id.0),
    }
}

fn command(film: &Film, id: Id) -> Option<Command> {
    let name = |id| name(film, id);
    let step = film.construction.figure.steps[id.index()];
    let (name, inputs) = match step {
        Step::Given if id == Id::UNIT_CIRCLE => ("Circle", vec![name(Id::CENTRE), name(Id::FIRST_VERTEX)]),
        Step::Given => return None,
        Step::Line { through } => ("Line", through.map(name).into()),
        Step::Circle { centre, radius: [p, q] } => {
            let size = step.rim().map_or_else(|| format!("Distance[{}, {}]", name(p), name(q)), name);
            ("Circle", vec![name(centre), size])
        }
        // It has no neusis, so the mark is placed by the angle that the ruler trisects.
        Step::Neusis { pole, of: [line, circle], side } => {
            let (along, centre) = (format!("UnitVector[{}]", name(line)), format!("Center[{}]", name(circle)));
            // The angle runs anticlockwise, so for a pole on the right of the line the lesser roots swap.
            let is_left = matches!((film.shape(line), film.shape(id)),
                (Shape::Line(axis), Shape::Line(ruler)) if axis.direction.rough().cross(ruler.direction.rough()) > 0.0);
            let turns = if is_left { [1, 2, 0] } else { [2, 1, 0] }[usize::from(side)];
            let angle = format!("(pi - Angle[{along}, Vector[{centre}, {}]] + {turns} * 2 * pi) / 3", name(pole));
            let mark = format!("{centre} + 2 * Radius[{}] * cos({angle}) * {along}", name(circle));
            ("Line", vec![mark, name(pole)])
        }
        // The whole figure moves with the givens, so this ruler keeps one angle to them.
        Step::GeneralNeusis { pole, .. } => {
            let Shape::Line(ruler) = film.shape(id) else { return None };
            let angle = ruler.direction.rough().atan2();
            (
                "Line",
                vec![name(pole), format!("Rotate[Vector[{}, {}], {angle}]", name(Id::CENTRE), name(Id::FIRST_VERTEX))],
            )
        }
        Step::Meet { of, side } => ("Intersect", of.map(name).into_iter().chain(crossing(film, of, side)).collect()),
    };
    Some(Command { name, inputs })
}

fn step(film: &Film, id: Id, language: &Language) -> Object {
    let construction = &film.construction;
    let is_vertex = construction.stops().contains(&id);
    let made = construction.story.moves.iter().find(|made| made.step == id);
    let role = made.map(|made| made.role);
    let label = construction.name(id).map(|tex| tex.text());
    let words =
        made.filter(|_| construction.method().is_none()).map(|made| language.text(&construction.caption(made).prose()));
    Object {
        name: name(film, id),
        command: command(film, id),
        kind: match film.shape(id) {
            Shape::Point(point) => Kind::Point { at: point.rough(), size: if is_vertex { 5 } else { 2 } },
            Shape::Line(_) => Kind::Curve { tag: "line", thickness: 1 },
            Shape::Circle(_) => {
                Kind::Curve { tag: "conic", thickness: if role == Some(Role::Scaffold) { 1 } else { 2 } }
            }
        },
        colour: match role {
            _ if is_vertex => POLYGON,
            Some(Role::Solution) => SOLUTION,
            _ if id <= Id::UNIT_CIRCLE => GIVEN,
            _ => SCAFFOLD,
        },
        shows_label: label.is_some() && (is_vertex || construction.story.moves.len() < 60),
        caption: label.or(words),
        // That is after the last point of each frame.
        is_breakpoint: id >= Id::UNIT_CIRCLE
            && !matches!(construction.figure.steps.get(id.index() + 1), Some(Step::Meet { .. })),
    }
}

fn sides(film: &Film) -> Vec<Object> {
    let construction = &film.construction;
    let mut stops: Vec<_> = (0..).map(|stop| construction.vertex_at(stop)).zip(construction.stops()).collect();
    if construction.gives_polygon() {
        stops.sort();
    }
    let corners: Vec<String> = stops.into_iter().map(|(_, point)| name(film, point)).collect();
    // An approximation has one stop more, and is left open.
    let count = match construction.lists_sides() {
        false => usize::from(construction.gives_polygon() && corners.len() > 1 && construction.vertex_at(1) == 1),
        true => construction.n() as usize,
    };
    let side = |k: usize| Object {
        name: format!("s_{{{k}}}"),
        command: Some(Command {
            name: "Segment",
            inputs: vec![corners[k].clone(), corners[(k + 1) % corners.len()].clone()],
        }),
        kind: Kind::Curve { tag: "segment", thickness: 5 },
        colour: POLYGON,
        caption: None,
        shows_label: false,
        is_breakpoint: true,
    };
    (0..count).map(side).collect()
}

/// An element with no children.
fn leaf(xml: &mut Xml, tag: &str, attributes: &[(&str, &str)]) -> io::Result<()> {
    xml.create_element(tag).with_attributes(attributes.iter().copied()).write_empty()?;
    Ok(())
}

/// An element whose children `fill` writes.
fn branch(
    xml: &mut Xml,
    tag: &str,
    attributes: &[(&str, &str)],
    fill: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    xml.create_element(tag).with_attributes(attributes.iter().copied()).write_inner_content(fill)?;
    Ok(())
}

fn document(film: &Film, language: &Language) -> io::Result<Vec<u8>> {
    let ids = (0..film.construction.figure.steps.len() as u32).map(Id);
    let objects: Vec<Object> = ids.map(|id| step(film, id, language)).chain(sides(film)).collect();
    let title = language.text(&film.construction.subject());
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 0);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("utf-8"), None)))?;
    branch(&mut xml, "geogebra", &[("format", "4.0")], |xml| {
        write_settings(xml, objects.len() - 1)?;
        branch(xml, "construction", &[("title", &title), ("author", ""), ("date", "")], |xml| {
            objects.iter().try_for_each(|object| write_object(xml, object))?;
            write_claim(xml, film)
        })
    })?;
    Ok(xml.into_inner())
}

/// What a reader needs to judge the figure again: n, and the polygon if its author stated one.
fn write_claim(xml: &mut Xml, film: &Film) -> io::Result<()> {
    let hidden = |xml: &mut Xml| leaf(xml, "show", &[("object", "false"), ("label", "false")]);
    if let Some(Claim::Polygon(corners)) = film.construction.verdict().and_then(Verdict::claim) {
        let names: Vec<String> = corners.into_iter().map(|corner| name(film, corner)).collect();
        branch(xml, "command", &[("name", "Polygon")], |xml| {
            leaf(xml, "input", &[("a0", &format!("{{{}}}", names.join(", ")))])?;
            leaf(xml, "output", &[("a0", "polygon")])
        })?;
        branch(xml, "element", &[("type", "polygon"), ("label", "polygon")], hidden)?;
    }
    branch(xml, "element", &[("type", "numeric"), ("label", "n")], |xml| {
        hidden(xml)?;
        leaf(xml, "value", &[("val", &film.construction.n().to_string())])
    })
}

/// The file opens at the object with the number `last`.
fn write_settings(xml: &mut Xml, last: usize) -> io::Result<()> {
    branch(xml, "gui", &[], |xml| {
        leaf(xml, "window", &[("width", "1000"), ("height", "760")])?;
        leaf(xml, "consProtocol", &[("useColors", "true"), ("addIcons", "false"), ("showOnlyBreakpoints", "true")])?;
        let buttons =
            [("id", "1"), ("show", "true"), ("playButton", "true"), ("playDelay", "2"), ("protButton", "true")];
        leaf(xml, "consProtNavigationBar", &[&buttons[..], &[("consStep", &last.to_string())]].concat())
    })?;
    branch(xml, "euclidianView", &[], |xml| {
        leaf(xml, "size", &[("width", "960"), ("height", "600")])?;
        leaf(xml, "coordSystem", &[("xZero", "400"), ("yZero", "290"), ("scale", "180"), ("yscale", "180")])?;
        leaf(xml, "evSettings", &[("axes", "false"), ("grid", "false"), ("pointCapturing", "0")])
    })?;
    branch(xml, "kernel", &[], |xml| {
        leaf(xml, "continuous", &[("val", "false")])?;
        leaf(xml, "decimals", &[("val", "10")])
    })
}

fn write_object(xml: &mut Xml, object: &Object) -> io::Result<()> {
    if let Some(Command { name, inputs }) = &object.command {
        branch(xml, "command", &[("name", name)], |xml| {
            let inputs: Vec<_> = ["a0", "a1", "a2"].into_iter().zip(inputs.iter().map(String::as_str)).collect();
            leaf(xml, "input", &inputs)?;
            leaf(xml, "output", &[("a0", &object.name)])
        })?;
    }
    let tag = match object.kind {
        Kind::Point { .. } => "point",
        Kind::Curve { tag, .. } => tag,
    };
    branch(xml, "element", &[("type", tag), ("label", &object.name)], |xml| {
        leaf(xml, "show", &[("object", "true"), ("label", &object.shows_label.to_string())])?;
        let [red, green, blue] = object.colour.map(|channel| channel.to_string());
        leaf(xml, "objColor", &[("r", &red), ("g", &green), ("b", &blue), ("alpha", "0")])?;
        if let Some(text) = &object.caption {
            leaf(xml, "labelMode", &[("val", "3")])?;
            leaf(xml, "caption", &[("val", &caption(text))])?;
        }
        leaf(xml, "breakpoint", &[("val", &object.is_breakpoint.to_string())])?;
        match object.kind {
            // An index alone can pick the other crossing, so each point also says where it is.
            Kind::Point { at, size } => {
                leaf(xml, "coords", &[("x", &at.x.to_string()), ("y", &at.y.to_string()), ("z", "1")])?;
                leaf(xml, "pointSize", &[("val", &size.to_string())])
            }
            Kind::Curve { thickness, .. } => {
                leaf(xml, "lineStyle", &[("thickness", &thickness.to_string()), ("type", "0")])
            }
        }
    })
}

/// GeoGebra puts values for `%n` and the like, and reads what lies between dollar signs as LaTeX. It has no escape
/// for either, so wide signs stand in where it would.
fn caption(text: &str) -> String {
    let with_wide_sign = |text: String, code| text.replace(&format!("%{code}"), &format!("％{code}"));
    "cdfnvxyz".chars().fold(text.replace('$', "＄"), with_wide_sign)
}

/// GeoGebra's number for a crossing. Two lines have none.
fn crossing(film: &Film, of: [Id; 2], side: u8) -> Option<String> {
    match of.map(|id| film.shape(id)) {
        [Shape::Line(_), Shape::Line(_)] => None,
        [Shape::Circle(_), Shape::Circle(_)] => Some((2 - side).to_string()),
        _ => Some((1 + side).to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::story::Construction;

    /// The XML, as it comes out of the archive.
    fn xml(film: &Film) -> String {
        let mut archive = zip::ZipArchive::new(Cursor::new(file(film, &Language::ENGLISH).unwrap())).unwrap();
        io::read_to_string(archive.by_name("geogebra.xml").unwrap()).unwrap()
    }

    #[test]
    fn a_caption_keeps_its_one_per_cent_sign() {
        assert_eq!(["50%", "50% of it", "%name"].map(caption), ["50%", "50% of it", "％name"]);
    }

    #[test]
    fn a_neusis_is_an_angle_of_its_own_pole_and_circle() {
        let file = xml(&Film::new(Construction::new(9, Method::Neusis).unwrap()).unwrap());
        let angle = "Angle[UnitVector[l_{3}], Vector[Center[c_{2}], A_{6}]] + 0 * 2 * pi) / 3";
        assert!(file.contains(angle), "{file}");
    }

    #[test]
    fn a_circle_keeps_its_centre_whichever_end_of_the_radius_that_is() {
        let mut film = Film::new(Construction::new(6, Method::Tower).unwrap()).unwrap();
        for radius in [[Id::FIRST_VERTEX, Id::CENTRE], [Id::CENTRE, Id::FIRST_VERTEX]] {
            film.construction.figure.steps[3] = Step::Circle { centre: Id::FIRST_VERTEX, radius };
            assert!(xml(&film).contains("<input a0=\"P_0\" a1=\"O\"/>\n<output a0=\"c_{3}\"/>"));
        }
    }
}
