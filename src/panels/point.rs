//! The card of one point: how it was made, and where it is.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::figure::{BRIEF_BUDGET, ExactFigure, Id, Obstacle, Step};
use crate::number::{Surd, SurdField};
use crate::scene::Film;
use crate::typeset::{Prose, Tex, approximate, say, tex};
use crate::web::{Polygon, Sealed, to_js};

const PLACES: usize = 8;
/// A longer form, in characters of plain text, leaves no room on its line for the decimals.
const LONGEST_BESIDE_DECIMALS: usize = 24;

#[derive(Serialize, Tsify)]
pub struct PointCard {
    title: Sealed,
    making: Sealed,
    /// Where it is first seen.
    frame: usize,
    /// One line for each, or two where its form is long.
    coordinates: Vec<Sealed>,
    /// Why there are only decimals.
    note: Option<Sealed>,
}

#[wasm_bindgen(js_name = pointCard)]
pub fn point_card(polygon: &Polygon, point: u32) -> Option<Ts<PointCard>> {
    Some(to_js(&card(polygon.drawn()?, Id(point))))
}

fn making(film: &Film, point: Id) -> Prose {
    match film.construction.figure.steps[point.index()] {
        Step::Meet { of: [a, b], .. } => film.with_origins(|origins| {
            say!("It is where {first} meets {second}.", first = origins.curve(a), second = origins.curve(b))
        }),
        _ if point == Id::CENTRE => say!("It is given, as the centre of the circle."),
        _ => say!("It is given, on the circle. The radius is the unit of length."),
    }
}

fn decimal(value: f64) -> Tex {
    match value.abs() {
        // Positions have about 30 digits, so less than this may be only rounding.
        ..1e-24 => tex!("0"),
        ..1e-3 => approximate(value),
        _ => Tex::decimal(value, PLACES),
    }
}

/// A coordinate in square roots.
struct Form {
    tex: Tex,
    /// Whether its decimals end among those that are shown.
    terminates: bool,
}

fn form(field: &SurdField, number: &Surd) -> Option<Form> {
    let tex = field.tex(number)?;
    let shifted = field.multiply(number, &Surd::integer(10_i64.pow(PLACES as u32))).ok();
    let terminates = shifted.and_then(|shifted| field.tex(&shifted)).is_some_and(|tex| is_integer(&tex));
    Some(Form { tex, terminates })
}

fn is_integer(tex: &Tex) -> bool {
    tex.source().parse::<i64>().is_ok()
}

fn lines(axis: &'static str, value: f64, form: Option<&Form>) -> Vec<Tex> {
    let digits = decimal(value);
    match form {
        None => vec![tex!(r"#axis \approx #digits", axis, digits)],
        Some(Form { tex: form, .. }) if is_integer(form) => vec![tex!("#axis = #form", axis, form)],
        Some(Form { tex: form, terminates: true }) => {
            let places =
                format!("{value:.PLACES$}").trim_end_matches('0').split_once('.').map_or(0, |(_, tail)| tail.len());
            vec![tex!("#axis = #form = #digits", axis, form, digits = Tex::decimal(value, places))]
        }
        Some(Form { tex: form, .. }) if form.text().chars().count() <= LONGEST_BESIDE_DECIMALS => {
            vec![tex!(r"#axis = #form \approx #digits", axis, form, digits)]
        }
        Some(Form { tex: form, .. }) => {
            vec![tex!("#axis = #form", axis, form), tex!(r"#axis \approx #digits", axis, digits)]
        }
    }
}

fn card(film: &Film, point: Id) -> PointCard {
    let mut figure = ExactFigure::new(&film.construction.figure, BRIEF_BUDGET);
    let exact = figure.point(point);
    let forms = exact.as_ref().map_or([None, None], |parts| parts.each_ref().map(|part| form(&figure.field, part)));
    let place = film.place_of(point).rough();
    let coordinates = [lines("x", place.x, forms[0].as_ref()), lines("y", place.y, forms[1].as_ref())].concat();
    let note = match exact {
        _ if forms.iter().all(Option::is_some) => None,
        Err(Obstacle::Neusis) => Some(say!("It comes from the marked ruler, which square roots cannot follow.")),
        Ok(_) if forms.iter().any(Option::is_some) => {
            Some(say!("The other coordinate is too long to read in square roots."))
        }
        Ok(_) => Some(say!("Its form in square roots is too long to read.")),
        Err(_) => Some(say!("Its form in square roots would take too long to find.")),
    };
    PointCard {
        title: Sealed::new(film.name_of(point).map_or_else(|| say!("A crossing"), Prose::from)),
        making: Sealed::new(making(film, point)),
        frame: film.frame_of(point),
        coordinates: coordinates.into_iter().map(Sealed::new).collect(),
        note: note.map(Sealed::new),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::panels::testing::assert_says;
    use crate::story::Construction;

    fn card_of_vertex(n: u64, method: Method) -> PointCard {
        let film = Film::new(Construction::new(n, method).unwrap()).unwrap();
        card(&film, film.construction.result())
    }

    #[test]
    fn a_card_has_square_roots_where_they_can_be_read() {
        let phrases =
            ["x = (−1 + √5)/4 ≈ 0.30901699", "y = √(10 + 2√5)/4 ≈ 0.95105652", "where the given circle meets"];
        assert_says(&card_of_vertex(5, Method::Tower), &phrases);
        assert_says(&card_of_vertex(5, Method::Tower), &["whose radius is the distance from O to P₀"]);
        assert_says(&card_of_vertex(4, Method::Tower), &["x = 0", "y = 1"]);
        assert_says(&card_of_vertex(3, Method::Tower), &["x = −½ = −0.5", "y = √3/2 ≈ 0.86602540"]);
        assert_says(&card_of_vertex(17, Method::Tower), &["y ≈ 0.36124167", "too long to read"]);
        assert_says(&card_of_vertex(9, Method::Neusis), &["x ≈ 0.76604444", "cannot follow"]);
        assert_says(&card_of_vertex(65537, Method::Tower), &["y ≈ 9.587 × 10⁻⁵", "too long to find"]);
    }
}
