//! The points that can be picked. Floats find the candidates quickly, and balls then show that one exists.

use crate::figure::{Id, Shape, Sheet, Step, Vector};

/// A point of the sheet, or a crossing that has not been marked yet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub at: Vector,
    origin: Result<Id, Step>,
    /// For the marked ruler, which also picks curves and one of its positions.
    pub position: u8,
}

impl Spot {
    pub fn marked(sheet: &Sheet, point: Id) -> Self {
        Self { at: sheet.place(point), origin: Ok(point), position: 0 }
    }

    pub fn on_curve(curve: Id, at: Vector, position: u8) -> Self {
        Self { at, origin: Ok(curve), position }
    }

    pub fn id(&self) -> Option<Id> {
        self.origin.ok()
    }

    /// Puts it on the sheet, unless the same point is there already. `None` if the curves only seemed to cross.
    pub fn mark(&self, sheet: &mut Sheet) -> Option<Id> {
        let id = self.origin.or_else(|step| sheet.add(step)).ok()?;
        let twin = sheet.twin(id).filter(|_| self.origin.is_err());
        twin.inspect(|_| sheet.erase_from(id)).or(Some(id))
    }

    /// Asks a question of it, and leaves the sheet as it was.
    pub fn examine<T>(&self, sheet: &mut Sheet, question: impl FnOnce(&Sheet, Id) -> T) -> Option<T> {
        let end = sheet.end();
        let answer = self.mark(sheet).map(|id| question(sheet, id));
        sheet.erase_from(end);
        answer
    }
}

fn distance(shape: Shape, at: Vector) -> f64 {
    match shape {
        Shape::Point(point) => point.seen_from(&at).length(),
        Shape::Line(line) => line.direction.cross(at - line.start).to_f64().abs(),
        Shape::Circle(circle) => ((at - circle.centre).length() - circle.radius).to_f64().abs(),
    }
}

pub fn crossings(sheet: &Sheet, of: [Id; 2]) -> impl Iterator<Item = Spot> + use<> {
    let [a, b] = of.map(|curve| sheet.shape(curve));
    let sides = if of.iter().all(|&curve| sheet.is_line(curve)) { 0..1 } else { 0..2 };
    sides.filter_map(move |side| {
        Some(Spot { at: a.crossing(b, side)?, origin: Err(Step::Meet { of, side }), position: 0 })
    })
}

/// All within `reach` of a place, the marked points first.
pub fn near(sheet: &Sheet, at: Vector, reach: f64) -> Vec<Spot> {
    let close = sheet.ids().filter(|&id| distance(sheet.shape(id), at) <= reach);
    let (points, curves): (Vec<Id>, Vec<Id>) = close.partition(|&id| sheet.is_point(id));
    let pairs =
        curves.iter().enumerate().flat_map(|(i, &later)| curves[..i].iter().map(move |&earlier| [earlier, later]));
    let unmarked = pairs.flat_map(|of| crossings(sheet, of)).filter(|spot| spot.at.seen_from(&at).length() <= reach);
    points.into_iter().map(|point| Spot::marked(sheet, point)).chain(unmarked).collect()
}

pub fn cheapest(spots: Vec<Spot>, cost: impl Fn(&Spot) -> Option<f64>) -> Option<Spot> {
    let priced = spots.into_iter().filter_map(|spot| Some((cost(&spot)?, spot)));
    priced.min_by(|a, b| a.0.total_cmp(&b.0)).map(|entry| entry.1)
}

/// The cheapest that truly exists. `cost` rules a spot out by giving nothing.
pub fn best(sheet: &mut Sheet, spots: Vec<Spot>, cost: impl Fn(&Spot) -> Option<f64>) -> Option<Spot> {
    let mut priced: Vec<(f64, Spot)> = spots.into_iter().filter_map(|spot| Some((cost(&spot)?, spot))).collect();
    loop {
        let cheapest = (0..priced.len()).min_by(|&a, &b| priced[a].0.total_cmp(&priced[b].0))?;
        let (spot, count) = (priced.remove(cheapest).1, sheet.steps().len());
        let settled = |sheet: &Sheet, id: Id| if id.index() < count { Spot::marked(sheet, id) } else { spot };
        if let Some(spot) = spot.examine(sheet, settled) {
            return Some(spot);
        }
    }
}

/// The reader's own copy of a point of another sheet, marked or not.
pub fn copy_of(sheet: &mut Sheet, other: &Sheet, point: Id) -> Option<Spot> {
    let at = other.place(point);
    let candidates = near(sheet, at, 1e-9 * (1.0 + at.rough().length()));
    candidates.into_iter().find(|spot| spot.examine(sheet, |sheet, id| sheet.matches(id, other, point)) == Some(true))
}

/// Whether the reader's figure holds a point or a curve of another sheet.
pub fn holds(sheet: &mut Sheet, other: &Sheet, id: Id) -> bool {
    if other.is_point(id) {
        copy_of(sheet, other, id).is_some()
    } else {
        sheet.ids().any(|own| sheet.matches(own, other, id))
    }
}
