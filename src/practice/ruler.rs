//! The marked ruler as a tool. She picks two points for its marks and one for its pole, then a curve for each mark, and
//! last one of the positions that it has.

use super::spots::Spot;
use super::{Board, Tool};
use crate::figure::{Fault, Id, Places, Shape, Step, Vector};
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

impl Board {
    pub fn has_ruler(&self) -> bool {
        self.exercise.needs_ruler()
    }

    pub(super) fn is_picking_curve(&self) -> bool {
        self.tool == Tool::Ruler && (POINTS..PICKS - 1).contains(&self.picks.len())
    }

    /// Those on offer, once only the position is left to pick.
    pub(super) fn positions_on_offer(&self) -> &[Position] {
        if self.tool == Tool::Ruler && self.picks.len() == PICKS - 1 { &self.positions } else { &[] }
    }

    /// What can be picked, unless that is a point. A curve is picked at its nearest point to `at`.
    pub(super) fn ruler_spots(&self, at: Vector) -> Option<Vec<Spot>> {
        if !self.is_picking_curve() {
            let positions = self.positions_on_offer();
            return (!positions.is_empty()).then(|| positions.iter().map(|position| position.spot).collect());
        }
        let nearest = |curve: Id| {
            let foot = match self.sheet.shape(curve) {
                Shape::Point(_) => return None,
                Shape::Line(line) => line.at(line.position(at)),
                Shape::Circle(circle) => circle.centre + (at - circle.centre).direction()? * circle.radius,
            };
            Some(Spot::on_curve(curve, foot, 0))
        };
        Some(self.sheet.ids().filter_map(nearest).collect())
    }

    /// Finds the positions for the five picks so far, and leaves the sheet as it was.
    pub(super) fn find_positions(&mut self) -> Result<(), Prose> {
        let mut sheet = self.sheet.clone();
        let points: Option<Vec<Id>> = self.picks[..POINTS].iter().map(|spot| spot.mark(&mut sheet)).collect();
        let points = points
            .and_then(|points| <[Id; POINTS]>::try_from(points).ok())
            .ok_or(say!("Those curves do not cross there."))?;
        self.positions.clear();
        while let Some(step) = step(&points, &self.picks[POINTS..], self.positions.len() as u8) {
            let ruler = match sheet.add(step) {
                Ok(ruler) => ruler,
                Err(Fault::TooFewPositions(1..)) => break,
                Err(fault) => return Err(say!("That cannot be drawn: {fault}.", fault = fault.statement())),
            };
            let slide = Slide::of(&Places::of(&sheet), sheet.figure(), ruler).expect("the step has marks");
            let [first, second] = slide.marks(0.0);
            let pole = sheet.place(points[2]);
            let spot = Spot::on_curve(Id::CENTRE, pole + first.lerp(second, 0.5).into(), self.positions.len() as u8);
            self.positions.push(Position { spot, marks: [pole + first.into(), pole + second.into()] });
        }
        Ok(())
    }
}
