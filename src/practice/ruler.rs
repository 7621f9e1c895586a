//! The marked ruler as a tool. She picks two points for its marks and one for its pole, then a curve for each mark, and
//! last one of the positions that it has.

use super::spots::Spot;
use crate::figure::{Fault, Id, Places, Shape, Sheet, Step, Vector};
use crate::scene::Slide;
use crate::typeset::{Prose, say};

pub const POINTS: usize = 3;
pub const PICKS: usize = 6;
pub const MOST_POSITIONS: u8 = 6;

/// One place where the ruler can rest.
#[derive(Clone, Copy)]
pub struct Position {
    /// It is picked by the midpoint of its marks.
    pub spot: Spot,
    pub marks: [Vector; 2],
}

/// The step for the marked points and the remaining picks.
pub fn step(&[p, q, pole]: &[Id; POINTS], curves: &[Spot], side: u8) -> Option<Step> {
    Some(Step::GeneralNeusis { pole, of: [curves.first()?.id()?, curves.get(1)?.id()?], marks: [p, q], side })
}

/// Each curve, at its nearest point to `at`.
pub fn curves_near(sheet: &Sheet, at: Vector) -> Vec<Spot> {
    let nearest = |curve: Id| {
        let foot = match sheet.shape(curve) {
            Shape::Point(_) => return None,
            Shape::Line(line) => line.at(line.position(at)),
            Shape::Circle(circle) => circle.centre + (at - circle.centre).direction()? * circle.radius,
        };
        Some(Spot::on_curve(curve, foot, 0))
    };
    sheet.ids().filter_map(nearest).collect()
}

/// The positions for the first five picks.
pub fn positions(sheet: &Sheet, picks: &[Spot]) -> Result<Vec<Position>, Prose> {
    let mut sheet = sheet.clone();
    let points: Option<Vec<Id>> = picks[..POINTS].iter().map(|spot| spot.mark(&mut sheet)).collect();
    let points = points
        .and_then(|points| <[Id; POINTS]>::try_from(points).ok())
        .ok_or(say!("Those curves do not cross there."))?;
    let mut positions = Vec::new();
    while let Some(step) = step(&points, &picks[POINTS..], positions.len() as u8) {
        let ruler = match sheet.add(step) {
            Ok(ruler) => ruler,
            Err(Fault::TooFewPositions(1..)) => break,
            Err(fault) => return Err(say!("That cannot be drawn: {fault}.", fault = fault.statement())),
        };
        let slide = Slide::of(&Places::of(&sheet), sheet.figure(), ruler).expect("the step has marks");
        let [first, second] = slide.marks(0.0);
        let pole = sheet.place(points[2]);
        let spot = Spot::on_curve(Id::CENTRE, pole + first.lerp(second, 0.5).into(), positions.len() as u8);
        positions.push(Position { spot, marks: [pole + first.into(), pole + second.into()] });
    }
    Ok(positions)
}
