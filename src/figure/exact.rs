//! Steps carried out exactly, in a tower of square roots. Only the steps that a question depends on are carried out.

use std::collections::BTreeMap;

use super::program::ancestors_by;
use super::{Equality, Figure, Id, Step};
use crate::number::{OverBudget, Surd, SurdField};

/// Why there is no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    OverBudget,
    /// Square roots cannot follow the marked ruler.
    Neusis,
    /// A step that balls allowed has no exact result.
    Degenerate,
}

impl From<OverBudget> for Obstacle {
    fn from(_: OverBudget) -> Self {
        Self::OverBudget
    }
}

type Result<T> = std::result::Result<T, Obstacle>;
type Pair = [Surd; 2];

#[derive(Clone, Debug)]
enum Exact {
    Point(Pair),
    /// A point on it, and a direction whose first part that is not zero is 1 or −1.
    Line(Pair, Pair),
    /// The centre, and the square of the radius.
    Circle(Pair, Surd),
}

pub struct ExactFigure<'a> {
    figure: &'a Figure,
    pub field: SurdField,
    objects: BTreeMap<Id, Exact>,
    /// The step that took each root of the tower.
    pub rooted: Vec<Id>,
}

impl<'a> ExactFigure<'a> {
    pub fn new(figure: &'a Figure, budget: u64) -> Self {
        let given_point = |id: Id| Some((id, Exact::Point(figure.coordinates(id)?.each_ref().map(Surd::rational))));
        let objects = (0..figure.first_move().0).map(Id).filter_map(given_point).collect();
        Self { figure, field: SurdField::new(budget), objects, rooted: Vec::new() }
    }

    /// For a line through both crossings of two circles, those circles, in the order that puts its direction on the
    /// left. It is their radical axis, which takes no root.
    fn common_chord(&self, step: Step) -> Option<[Id; 2]> {
        let Step::Line { through } = step else { return None };
        let [Step::Meet { of, side }, Step::Meet { of: others, side: other }] =
            through.map(|id| self.figure.definition(id))
        else {
            return None;
        };
        let is_circle = |&id: &Id| matches!(self.figure.definition(id), Step::Circle { .. });
        (of == others && side != other && of.iter().all(is_circle)).then_some(if side == 0 {
            of
        } else {
            [of[1], of[0]]
        })
    }

    fn inputs(&self, step: Step) -> Vec<Id> {
        self.common_chord(step).map_or_else(|| step.inputs().collect(), Vec::from)
    }

    /// Carries out these steps and those that they need. `progress` hears what fraction of them is done.
    pub fn reach(&mut self, ids: &[Id], progress: &dyn Fn(f64)) -> Result<()> {
        let is_known = |id: &Id| self.objects.contains_key(id);
        let mut needed =
            ancestors_by(ids, |id| if is_known(&id) { Vec::new() } else { self.inputs(self.figure.definition(id)) });
        needed.retain(|id| !is_known(id));
        for (done, &id) in needed.iter().enumerate() {
            progress(done as f64 / needed.len() as f64);
            let object = self.perform(self.figure.definition(id));
            self.rooted.resize(self.field.height(), id);
            self.objects.insert(id, object?);
        }
        Ok(())
    }

    /// The coordinates of a point.
    pub fn point(&mut self, id: Id) -> Result<Pair> {
        self.reach(&[id], &|_| ())?;
        match &self.objects[&id] {
            Exact::Point(at) => Ok(at.clone()),
            _ => Err(Obstacle::Degenerate),
        }
    }

    fn difference(&self, a: &Pair, b: &Pair) -> Result<Pair> {
        Ok([self.field.subtract(&a[0], &b[0])?, self.field.subtract(&a[1], &b[1])?])
    }

    fn dot(&self, a: &Pair, b: &Pair) -> Result<Surd> {
        Ok(self.field.add(&self.field.multiply(&a[0], &b[0])?, &self.field.multiply(&a[1], &b[1])?)?)
    }

    fn cross(&self, a: &Pair, b: &Pair) -> Result<Surd> {
        self.dot(&left(a), b)
    }

    fn square_distance(&self, a: &Pair, b: &Pair) -> Result<Surd> {
        let gap = self.difference(a, b)?;
        self.dot(&gap, &gap)
    }

    fn quotient(&self, top: &Surd, bottom: &Surd) -> Result<Surd> {
        if bottom.is_zero() { Err(Obstacle::Degenerate) } else { Ok(self.field.divide(top, bottom)?) }
    }

    fn moved(&self, start: &Pair, direction: &Pair, distance: &Surd) -> Result<Pair> {
        let part = |i: usize| self.field.add(&start[i], &self.field.multiply(&direction[i], distance)?);
        Ok([part(0)?, part(1)?])
    }

    /// Scaling the direction keeps needless squares out of the radicands.
    fn line(&self, start: Pair, [across, up]: Pair) -> Result<Exact> {
        let leading = if across.is_zero() { &up } else { &across };
        let sign = Surd::integer(self.field.sign(leading)? as i64);
        let direction = if across.is_zero() {
            [across.clone(), self.quotient(&Surd::integer(1), &sign)?]
        } else {
            [sign.clone(), self.quotient(&self.field.multiply(&up, &sign)?, &across)?]
        };
        Ok(Exact::Line(start, direction))
    }

    /// It runs to the left of the way from the first centre to the second.
    fn radical_axis(&self, first: &Exact, second: &Exact) -> Result<Exact> {
        let (Exact::Circle(p, one), Exact::Circle(q, other)) = (first, second) else {
            return Err(Obstacle::Degenerate);
        };
        let between = self.difference(q, p)?;
        // Its points x have (x − p) · between = level. One of them is straight across from p, or straight above.
        let doubled = self.field.add(&self.field.subtract(one, other)?, &self.dot(&between, &between)?)?;
        let axis = usize::from(between[0].is_zero());
        let offset = self.quotient(&doubled, &self.field.add(&between[axis], &between[axis])?)?;
        let mut start = p.clone();
        start[axis] = self.field.add(&p[axis], &offset)?;
        self.line(start, left(&between))
    }

    /// The equation for where a line or a circle meets a circle.
    fn secant(&self, a: &Exact, b: &Exact) -> Result<Secant> {
        let (start, direction, centre, square) = match (a, b) {
            (Exact::Circle(..), Exact::Circle(..)) => return self.secant(&self.radical_axis(a, b)?, a),
            (Exact::Line(start, direction), Exact::Circle(centre, square))
            | (Exact::Circle(centre, square), Exact::Line(start, direction)) => (start, direction, centre, square),
            _ => return Err(Obstacle::Degenerate),
        };
        let spoke = self.difference(centre, start)?;
        let scale = self.dot(direction, direction)?;
        let offset = self.cross(direction, &spoke)?;
        let discriminant =
            self.field.subtract(&self.field.multiply(&scale, square)?, &self.field.multiply(&offset, &offset)?)?;
        let middle = self.dot(direction, &spoke)?;
        Ok(Secant { start: start.clone(), direction: direction.clone(), middle, discriminant, scale })
    }

    /// Its inputs have been carried out.
    fn perform(&mut self, step: Step) -> Result<Exact> {
        use Exact::{Circle, Line, Point};
        let inputs: Vec<Exact> = self.inputs(step).iter().map(|id| self.objects[id].clone()).collect();
        match (step, &inputs[..]) {
            (Step::Neusis { .. } | Step::GeneralNeusis { .. }, _) => Err(Obstacle::Neusis),
            (Step::Line { .. }, [Point(p), Point(q)]) => self.line(p.clone(), self.difference(q, p)?),
            (Step::Line { .. }, [first, second]) => self.radical_axis(first, second),
            (Step::Circle { .. }, [Point(centre), Point(p), Point(q)]) => {
                Ok(Circle(centre.clone(), self.square_distance(p, q)?))
            }
            (Step::Meet { .. }, [Line(p, d), Line(q, e)]) => {
                let distance = self.quotient(&self.cross(&self.difference(q, p)?, e)?, &self.cross(d, e)?)?;
                Ok(Point(self.moved(p, d, &distance)?))
            }
            (Step::Meet { side, .. }, [a, b]) => {
                let Secant { start, direction, middle, discriminant, scale } = self.secant(a, b)?;
                let root = self.field.sqrt(&discriminant)?.ok_or(Obstacle::Degenerate)?;
                let along = self.field.add(&middle, &if side == 0 { root.negated() } else { root })?;
                Ok(Point(self.moved(&start, &direction, &self.quotient(&along, &scale)?)?))
            }
            _ => Err(Obstacle::Degenerate),
        }
    }

    fn passes(&self, curve: &Exact, point: &Pair) -> Result<bool> {
        Ok(match curve {
            Exact::Point(own) => own == point,
            Exact::Line(start, direction) => self.cross(direction, &self.difference(point, start)?)?.is_zero(),
            Exact::Circle(centre, square) => self.square_distance(point, centre)? == *square,
        })
    }

    /// Whether an angle with this 2cos is a multiple of 1/n of a turn: doubling and adding one must lead to 2cos(nθ) = 2.
    fn closes(&self, twice_cosine: &Surd, n: u64) -> Result<bool> {
        let two = Surd::integer(2);
        let doubled = |x: &Surd| self.field.subtract(&self.field.multiply(x, x)?, &two);
        let mut pair = [two.clone(), twice_cosine.clone()];
        for bit in (0..=n.ilog2()).rev() {
            let between = self.field.subtract(&self.field.multiply(&pair[0], &pair[1])?, twice_cosine)?;
            pair = if n >> bit & 1 == 1 { [between, doubled(&pair[1])?] } else { [doubled(&pair[0])?, between] };
        }
        Ok(pair[0] == two)
    }

    pub fn holds(&mut self, equality: Equality) -> Result<bool> {
        match equality {
            Equality::Turn { from, to, n } => {
                let mut way = |[start, end]: [Id; 2]| {
                    let ends = [self.point(start)?, self.point(end)?];
                    self.difference(&ends[1], &ends[0])
                };
                let [from, to] = [way(from)?, way(to)?];
                let square = self.dot(&from, &from)?;
                let cosine = self.quotient(&self.dot(&from, &to)?, &square)?;
                Ok(square == self.dot(&to, &to)? && self.closes(&self.field.add(&cosine, &cosine)?, n)?)
            }
            Equality::Chord { ends, circle, n } => {
                let [a, b] = [self.point(ends[0])?, self.point(ends[1])?];
                self.reach(&[circle], &|_| ())?;
                let Exact::Circle(_, square) = &self.objects[&circle] else { return Err(Obstacle::Degenerate) };
                let ratio = self.quotient(&self.square_distance(&a, &b)?, square)?;
                self.closes(&self.field.subtract(&Surd::integer(2), &ratio)?, n)
            }
            Equality::Passes { curve, point } => {
                let point = self.point(point)?;
                self.reach(&[curve], &|_| ())?;
                self.passes(&self.objects[&curve], &point)
            }
            Equality::Repeats { step, earlier } => {
                self.reach(&[self.inputs(step), vec![earlier]].concat(), &|_| ())?;
                match (self.perform(step)?, &self.objects[&earlier]) {
                    (Exact::Line(start, direction), line @ Exact::Line(_, other)) => {
                        Ok(self.cross(&direction, other)?.is_zero() && self.passes(line, &start)?)
                    }
                    (Exact::Circle(p, one), Exact::Circle(q, other)) => Ok(p == *q && one == *other),
                    _ => Ok(false),
                }
            }
            Equality::Touches([a, b]) => {
                self.reach(&[a, b], &|_| ())?;
                Ok(self.secant(&self.objects[&a], &self.objects[&b])?.discriminant.is_zero())
            }
        }
    }
}

/// The crossings are `start + direction · (middle ± √discriminant) / scale`.
struct Secant {
    start: Pair,
    direction: Pair,
    middle: Surd,
    discriminant: Surd,
    scale: Surd,
}

fn left([across, up]: &Pair) -> Pair {
    [up.negated(), across.clone()]
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::figure::{Given, Sheet};
    use crate::method::Method;
    use crate::story::Construction;

    /// Each choice adds a step, unless that cannot be drawn.
    fn random_sheet(choices: &[[usize; 4]]) -> Sheet {
        let draw = |sheet: &mut Sheet| {
            for &[kind, a, b, c] in choices {
                let (points, curves): (Vec<Id>, Vec<Id>) = sheet.ids().partition(|&id| sheet.is_point(id));
                let [p, q, r] = [a, b, c].map(|choice| points[choice % points.len()]);
                let step = match kind % 6 {
                    0 => Step::Line { through: [p, q] },
                    1 => Step::Circle { centre: p, radius: [p, q] },
                    2 => Step::Circle { centre: r, radius: [p, q] },
                    _ => Step::Meet { of: [a, b].map(|choice| curves[choice % curves.len()]), side: c as u8 % 2 },
                };
                if let Some(id) = sheet.add(step).ok().filter(|&id| sheet.twin(id).is_some()) {
                    sheet.erase_from(id);
                }
            }
        };
        Sheet::with_enough_digits(&Given::usual(), draw).unwrap().0
    }

    proptest! {
        #![proptest_config(crate::seeded(48))]

        #[test]
        fn the_tower_agrees_with_balls(choices in prop::collection::vec(prop::array::uniform4(0..1000usize), 60)) {
            let sheet = random_sheet(&choices);
            let mut reached = 0;
            for point in sheet.ids().filter(|&id| sheet.is_point(id)) {
                let mut figure = ExactFigure::new(sheet.figure(), 3_000_000);
                let Ok(exact) = figure.point(point).inspect_err(|obstacle| assert_eq!(*obstacle, Obstacle::OverBudget)) else { continue };
                reached += 1;
                for (exact, ball) in exact.iter().zip([&sheet.at(point).re, &sheet.at(point).im]) {
                    if exact.is_zero() {
                        prop_assert!(ball.sign().is_none_or(|sign| sign.is_eq()));
                    } else if let Ok(enclosure) = figure.field.enclosure(exact, 60) {
                        prop_assert!((&enclosure - ball).sign().is_none_or(|sign| sign.is_eq()), "step {point:?}");
                    }
                }
                for curve in sheet.ids().filter(|&id| id < point && !sheet.is_point(id)) {
                    if let Ok(passes) = figure.holds(Equality::Passes { curve, point }) {
                        prop_assert_eq!(passes, sheet.passes(curve, point));
                    }
                }
            }
            prop_assert!(reached >= sheet.ids().filter(|&id| sheet.is_point(id)).count().min(4));
        }
    }

    #[test]
    fn a_vertex_closes_for_its_own_n_alone() {
        for (n, roots) in [(5, 2), (17, 4), (257, 8)] {
            let construction = Construction::new(n, Method::Tower).unwrap();
            let mut figure = ExactFigure::new(&construction.figure, u64::MAX);
            let turn =
                |n| Equality::Turn { from: [Id::CENTRE, Id::FIRST_VERTEX], to: [Id::CENTRE, construction.result()], n };

            assert_eq!(figure.holds(turn(n)), Ok(true));

            assert_eq!(figure.holds(turn(n + 1)), Ok(false));
            assert!(figure.field.height() >= roots);
        }
    }
}
