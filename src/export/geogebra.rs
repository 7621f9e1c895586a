//! A construction as a live GeoGebra file: only the centre and the first vertex are free.

use crate::error::{Error, Result};
use crate::geometry::{Id, Origin, Role, Shape, Step};
use crate::scene::Film;
use crate::sorting::Sort;
use crate::typeset::{self, escaped, grouped};

/// GeoGebra computes in 53-bit floats and slows to a crawl long before the 65537-gon's moves are done.
const MOST_MOVES: usize = 1000;
/// It takes two points for one when they are closer than 10^−8, and sides shorter than this lose their digits.
const MOST_SIDES: u64 = 100_000;

pub fn file(film: &Film) -> Result<Vec<u8>> {
    let (moves, n) = (film.construction.moves.len(), film.construction.n());
    let reason = match () {
        _ if moves > MOST_MOVES => format!("it has {} moves, and the limit is {MOST_MOVES}", grouped(moves)),
        _ if n > MOST_SIDES => format!("GeoGebra cannot tell its vertices apart past {} sides", grouped(MOST_SIDES)),
        _ => return Ok(zip("geogebra.xml", xml(film).as_bytes())),
    };
    Err(Error::over_limit(format!(
        "This construction is too large for GeoGebra: {reason}. Export one chapter as a handout, or the whole as JSON."
    )))
}

fn xml(film: &Film) -> String {
    let construction = &film.construction;
    let second_vertex = construction.second_vertex();
    let name = |id: Id| match (id, film.shape(id)) {
        (Id::CENTRE, _) => "O".into(),
        (Id::FIRST_VERTEX, _) => "P_0".into(),
        _ if Some(id) == second_vertex => "P_1".into(),
        (_, Shape::Point(_)) => format!("A_{{{}}}", id.0),
        (_, Shape::Line(_)) => format!("l_{{{}}}", id.0),
        (_, Shape::Circle(_)) => format!("c_{{{}}}", id.0),
    };
    let mut body = String::new();
    for (id, &step) in (0..).map(Id).zip(&construction.steps) {
        let command = match step {
            Step::Given if id == Id::UNIT_CIRCLE => Some(("Circle", vec![name(Id::CENTRE), name(Id::FIRST_VERTEX)])),
            Step::Given => None,
            Step::Line { through } => Some(("Line", through.map(name).into())),
            Step::Circle { centre, radius: [p, q] } => {
                let size = step.rim().map_or_else(|| format!("Distance[{}, {}]", name(p), name(q)), name);
                Some(("Circle", vec![name(centre), size]))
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
                Some(("Line", vec![mark, name(pole)]))
            }
            Step::Meet { of, side } => {
                Some(("Intersect", of.map(name).into_iter().chain(crossing(film, of, side)).collect()))
            }
        };
        body += &command.map(|(command, inputs)| self::command(command, &inputs, &name(id))).unwrap_or_default();
        let is_vertex = id == Id::FIRST_VERTEX
            || id == construction.vertex
            || construction.chords.iter().any(|chord| chord.1 == id);
        let made = construction.moves.iter().find(|made| made.step == id);
        let role = made.map(|made| made.role);
        let [red, green, blue] = match role {
            _ if is_vertex => [20, 112, 95],
            Some(Role::Solution) => [200, 64, 26],
            _ if id <= Id::UNIT_CIRCLE => [38, 34, 28],
            _ => [170, 170, 170],
        };
        let label = construction.name(id).map(|tex| typeset::formula_text(&tex));
        let words = made
            .filter(|_| construction.origin == Origin::File)
            .map(|made| typeset::text(&construction.caption(made).prose()));
        // The navigation bar stops after the last point of each frame.
        let ends_frame =
            id >= Id::UNIT_CIRCLE && !matches!(construction.steps.get(id.index() + 1), Some(Step::Meet { .. }));
        let (kind, details) = match film.shape(id) {
            // An index alone can pick the other crossing, so each point also says where it is.
            Shape::Point(point) => (
                "point",
                format!(
                    "<coords x=\"{}\" y=\"{}\" z=\"1\"/><pointSize val=\"{}\"/>",
                    point.rough().x,
                    point.rough().y,
                    if is_vertex { 5 } else { 2 }
                ),
            ),
            Shape::Line(_) => ("line", "<lineStyle thickness=\"1\" type=\"0\"/>".into()),
            Shape::Circle(_) => (
                "conic",
                format!("<lineStyle thickness=\"{}\" type=\"0\"/>", if role == Some(Role::Scaffold) { 1 } else { 2 }),
            ),
        };
        body += &format!(
            "<element type=\"{kind}\" label=\"{}\"><show object=\"true\" label=\"{}\"/><objColor r=\"{red}\" g=\"{green}\" b=\"{blue}\" alpha=\"0\"/>\
             {}<breakpoint val=\"{ends_frame}\"/>{details}</element>\n",
            name(id),
            label.is_some() && (is_vertex || construction.moves.len() < 60),
            label
                .as_ref()
                .or(words.as_ref())
                .map(|text| format!("<labelMode val=\"3\"/><caption val=\"{}\"/>", caption(text)))
                .unwrap_or_default(),
        );
    }
    let mut stops: Vec<_> = (0..).map(|stop| construction.vertex_at(stop)).zip(construction.stops()).collect();
    if construction.gives_polygon() {
        stops.order();
    }
    let corners: Vec<String> = stops.into_iter().map(|stop| name(stop.1)).collect();
    // An approximation has one stop more, and is left open.
    let sides = match construction.chords.is_empty() {
        true => usize::from(second_vertex.is_some()),
        false => construction.n() as usize,
    };
    for k in 0..sides {
        body +=
            &command("Segment", &[corners[k].clone(), corners[(k + 1) % corners.len()].clone()], &format!("s_{{{k}}}"));
        body += &format!(
            "<element type=\"segment\" label=\"s_{{{k}}}\"><show object=\"true\" label=\"false\"/><objColor r=\"20\" g=\"112\" b=\"95\" alpha=\"0\"/>\
             <breakpoint val=\"true\"/><lineStyle thickness=\"5\" type=\"0\"/></element>\n"
        );
    }
    format!(
        "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<geogebra format=\"4.0\">\n<gui><window width=\"1000\" height=\"760\"/>\
         <consProtocol useColors=\"true\" addIcons=\"false\" showOnlyBreakpoints=\"true\"/>\
         <consProtNavigationBar id=\"1\" show=\"true\" playButton=\"true\" playDelay=\"2\" protButton=\"true\" consStep=\"{}\"/></gui>\n\
         <euclidianView><size width=\"960\" height=\"600\"/><coordSystem xZero=\"400\" yZero=\"290\" scale=\"180\" yscale=\"180\"/>\
         <evSettings axes=\"false\" grid=\"false\" pointCapturing=\"0\"/></euclidianView>\n\
         <kernel><continuous val=\"false\"/><decimals val=\"10\"/></kernel>\n\
         <construction title=\"{}\" author=\"\" date=\"\">\n{body}</construction>\n</geogebra>\n",
        body.matches("<element").count() - 1,
        construction.subject()
    )
}

/// GeoGebra puts values for `%n` and the like, and reads what lies between dollar signs as LaTeX.
fn caption(text: &str) -> String {
    escaped(&text.replace('%', "%%").replace('$', "＄"))
}

/// GeoGebra's number for a crossing. Two lines have none.
fn crossing(film: &Film, of: [Id; 2], side: u8) -> Option<String> {
    match of.map(|id| film.shape(id)) {
        [Shape::Line(_), Shape::Line(_)] => None,
        [Shape::Circle(_), Shape::Circle(_)] => Some((2 - side).to_string()),
        _ => Some((1 + side).to_string()),
    }
}

fn command(name: &str, inputs: &[String], output: &str) -> String {
    let inputs: String = inputs.iter().enumerate().map(|(i, input)| format!(" a{i}=\"{input}\"")).collect();
    format!("<command name=\"{name}\"><input{inputs}/><output a0=\"{output}\"/></command>\n")
}

/// An archive of one file, stored as it is. The crate `zip` would add 31 KB to the gzipped script.
fn zip(name: &str, content: &[u8]) -> Vec<u8> {
    let step =
        |crc: u32, &byte: &u8| (0..8).fold(crc ^ u32::from(byte), |crc, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1)));
    let (crc, size) = ((!content.iter().fold(!0, step)).to_le_bytes(), (content.len() as u32).to_le_bytes());
    // Version 2.0, no flags, no compression, midnight on 1 January 1980.
    let entry = [&[20, 0, 0, 0, 0, 0, 0, 0, 0x21, 0][..], &crc, &size, &size, &[name.len() as u8, 0, 0, 0]].concat();
    let local = [b"PK\x03\x04", &entry[..], name.as_bytes(), content].concat();
    let central = [b"PK\x01\x02\x14\x00", &entry[..], &[0; 14], name.as_bytes()].concat();
    let [central_size, central_start] = [&central, &local].map(|part| (part.len() as u32).to_le_bytes());
    [&local[..], &central, b"PK\x05\x06\0\0\0\0\x01\0\x01\0", &central_size, &central_start, &[0, 0]].concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Construction, Method};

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
            film.construction.steps[3] = Step::Circle { centre: Id::FIRST_VERTEX, radius };
            assert!(xml(&film).contains(&command("Circle", &["P_0".into(), "O".into()], "c_{3}")));
        }
    }
}
