//! Completes an author's polygon, wherever it lies: its side is stepped round its circle, or its corners are joined.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Label, MOST_SIDES_LISTED};
use crate::figure::Circle;
use crate::figure::{Id, Shape, Sheet, Step, Vector};
use crate::number::modular;
use crate::typeset::{Tex, tex};
use crate::verdict::{Reading, Verdict};

/// A polygon with more sides than this, away from the usual place, is shown as its circle.
const MOST_SIDES_OUTLINED: u64 = 4096;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Ending {
    /// The points that the sides or chords join, in the order that they are reached.
    pub stops: Vec<Id>,
    /// The arc and the point of each stop that the author did not construct. These are the last of `stops`.
    pub chords: Vec<(Id, Id)>,
    /// Whether each side gets a frame.
    pub is_listed: bool,
    /// For the usual reading, if it is exact: the second vertex. For an approximation: where n steps end.
    pub landing: Option<Vector>,
    /// For any other reading: the names of the stops, and the polygon's vertices in their order round it.
    pub names: Vec<Tex>,
    pub outline: Vec<Vector>,
}

impl Ending {
    /// Adds its steps to the sheet.
    pub fn new(sheet: &mut Sheet, verdict: &Verdict, labels: &BTreeMap<Id, Label>) -> Self {
        if !verdict.can_be_stepped() {
            return Self::default();
        }
        let is_small = verdict.n <= MOST_SIDES_LISTED;
        let mut ending = match verdict.reading {
            Reading::OnCircle { point, .. } if verdict.reading.is_usual() => {
                let times =
                    modular::inverse(verdict.vertex, verdict.n).filter(|_| verdict.is_exact()).unwrap_or(verdict.n);
                let landing = sheet.landing(point, times);
                let stepper = Stepper::between(sheet, Id::UNIT_CIRCLE, [Id::FIRST_VERTEX, point]);
                return Self { landing, ..stepper.round(sheet, verdict, is_small && landing.is_some()) };
            }
            Reading::OnCircle { circle, start, point } => {
                Stepper::between(sheet, circle, [start, point]).round(sheet, verdict, is_small)
            }
            Reading::Side { ends, circle } => {
                let stops = point_on(sheet, circle, labels).into_iter().collect();
                Stepper { circle, chord: ends, is_anticlockwise: true, stops }.round(sheet, verdict, is_small)
            }
            Reading::Corners(ref corners) => Self { stops: corners.clone(), is_listed: is_small, ..Self::default() },
        };
        ending.names = names(sheet, verdict, &ending.stops, labels);
        let mut walk = walk(sheet, verdict, &ending.stops);
        ending.landing = walk.get(verdict.n as usize).copied().filter(|_| verdict.is_approximate());
        walk.truncate(verdict.n as usize);
        ending.outline = in_order(walk, verdict);
        ending
    }
}

/// The vertices of an exact polygon whose reading needs no more steps, in their order round it.
#[cfg(feature = "web")]
pub fn outline(sheet: &Sheet, verdict: &Verdict) -> Vec<Vector> {
    let mut walk = walk(sheet, verdict, &verdict.reading.points());
    walk.truncate(verdict.n as usize);
    in_order(walk, verdict)
}

struct Stepper {
    circle: Id,
    chord: [Id; 2],
    is_anticlockwise: bool,
    /// Those that are known already.
    stops: Vec<Id>,
}

impl Stepper {
    fn between(sheet: &Sheet, circle: Id, chord: [Id; 2]) -> Self {
        let is_anticlockwise = sheet.side_of([sheet.centre(circle), chord[0]], chord[1]).is_gt();
        Self { circle, chord, is_anticlockwise, stops: chord.into() }
    }

    /// An approximation takes one step more, to show its gap. A polygon that is not listed gets only its first side.
    fn round(self, sheet: &mut Sheet, verdict: &Verdict, is_listed: bool) -> Ending {
        let wanted = if is_listed { verdict.n as usize + usize::from(!verdict.is_exact()) } else { 2 };
        let mut ending = Ending { stops: self.stops, ..Ending::default() };
        while let Some(&from) = ending.stops.last().filter(|_| ending.stops.len() < wanted) {
            let Some((arc, point)) = sheet.stride(self.circle, from, self.chord, self.is_anticlockwise) else { break };
            ending.chords.push((arc, point));
            ending.stops.push(point);
        }
        Ending { is_listed: is_listed && ending.stops.len() == wanted, ..ending }
    }
}

/// A named point of a circle, or else one that a diameter gives.
fn point_on(sheet: &mut Sheet, circle: Id, labels: &BTreeMap<Id, Label>) -> Option<Id> {
    let named = labels.keys().copied().find(|&point| sheet.passes(circle, point));
    named.or(sheet.step(circle).rim()).or_else(|| {
        let centre = sheet.centre(circle);
        let other = [Id::CENTRE, Id::FIRST_VERTEX].into_iter().find(|&given| !sheet.coincide(given, centre))?;
        let diameter = sheet.add(Step::Line { through: [centre, other] }).ok()?;
        sheet.add(Step::Meet { of: [diameter, circle], side: 1 }).ok()
    })
}

/// A stop keeps the author's name for that point. The others are numbered with a letter that she has not used.
fn names(sheet: &Sheet, verdict: &Verdict, stops: &[Id], labels: &BTreeMap<Id, Label>) -> Vec<Tex> {
    let initials: Vec<Option<char>> = labels.values().map(|label| label.tex().source().chars().next()).collect();
    let letter = "VWZXYUSRNHJKLΩ".chars().find(|&letter| !initials.contains(&Some(letter))).unwrap_or('Θ');
    let name = |(steps, &stop): (u64, &Id)| {
        // The end of an approximation's walk is not its start, however near.
        let own = labels
            .get_key_value(&stop)
            .or_else(|| labels.iter().find(|entry| steps < verdict.n && sheet.coincide(*entry.0, stop)));
        let number = if steps == verdict.n { steps } else { steps * verdict.steps_apart() % verdict.n };
        own.map_or_else(
            || tex!("#letter_{#number}", letter = Tex::letter(letter), number),
            |(point, label)| point.named(label.tex()),
        )
    };
    (0..).zip(stops).map(name).collect()
}

/// The corners, or the n + 1 places that the compass reaches from the first two stops.
fn walk(sheet: &Sheet, verdict: &Verdict, stops: &[Id]) -> Vec<Vector> {
    let places: Vec<Vector> = stops.iter().map(|&stop| sheet.place(stop)).collect();
    match (verdict.reading.circle().map(|circle| sheet.shape(circle)), &places[..]) {
        (None, _) => places,
        (Some(Shape::Circle(circle)), &[first, second, ..]) if verdict.n <= MOST_SIDES_OUTLINED => {
            let side = (first - circle.centre).cross(second - circle.centre).to_f64() > 0.0;
            let radius = (second - first).length();
            let next = |&centre: &Vector| circle.meet(Circle { centre, radius }, side.into());
            std::iter::successors(Some(first), next).take(verdict.n as usize + 1).collect()
        }
        _ => Vec::new(),
    }
}

fn in_order(walk: Vec<Vector>, verdict: &Verdict) -> Vec<Vector> {
    let mut numbered: Vec<(u64, Vector)> =
        (0..).map(|steps| steps * verdict.steps_apart() % verdict.n).zip(walk).collect();
    numbered.sort_by_key(|entry| entry.0);
    numbered.into_iter().map(|entry| entry.1).collect()
}
