//! What a new crossing turns out to be: a vertex, nearly one, or a period.
//!
//! Floats only choose which crossings are worth a look. Whatever is then said of one is shown in balls.

use std::f64::consts::TAU;

use super::Exercise;
use super::spots::Spot;
use crate::figure::{Effort, Id, Sheet};
use crate::number::Factors;
use crate::solve::tower::{Period, Periods, Tower};
use crate::story::Label;
use crate::typeset::{Prose, Tex, approximate, say};
use crate::verdict::{Clues, Reading, Verdict};

/// A point is nearly a vertex within this part of a side if it is on the circle, and a tenth of that if it is not.
const NEARLY: f64 = 0.02;
/// A larger period is known only where the model answer marks it.
const MOST_TERMS: u64 = 256;

pub enum Finding {
    Vertex(Verdict),
    /// Its name in TeX, and what to say of it.
    Period(Tex, Prose),
}

pub struct Landmarks {
    n: u64,
    primes: Vec<Periods>,
}

impl Landmarks {
    pub fn new(exercise: &Exercise) -> Self {
        let n = exercise.construction().n();
        let is_quick = Factors::of(n).primes().all(|prime| prime <= 257);
        let primes = match exercise.construction().tower() {
            Some(tower) => tower.primes.clone(),
            None if is_quick => Tower::new(n).map(|tower| tower.primes).unwrap_or_default(),
            None => Vec::new(),
        };
        Self { n, primes }
    }

    pub fn recognise(&self, sheet: &mut Sheet, spot: &Spot, exercise: &Exercise) -> Option<Finding> {
        let (at, turn) = (spot.at.rough(), TAU / self.n as f64);
        let k = (at.atan2() / turn).round();
        let miss = (at - kurbo::Vec2::from_angle(k * turn)).length() / turn.min(1.0);
        if k != 0.0 && miss < NEARLY {
            let verdict =
                spot.examine(sheet, |sheet, id| settled(Verdict::measure(sheet, Reading::usual(id), self.n), sheet))?;
            return (verdict.stretch.is_none() || miss < NEARLY / 10.0).then_some(Finding::Vertex(verdict));
        } else if at.y.abs() > 1e-9 {
            return None;
        }
        let label =
            spot.examine(sheet, |sheet, id| self.period(sheet, id).or_else(|| marked_period(sheet, id, exercise)))??;
        let name = label.tex();
        let value = approximate(at.x);
        let words = match label {
            Label::Multiple { exponent: 0, .. } => {
                say!(r"You have reached $#name \approx #value$, a number that leads to the polygon.", name, value)
            }
            _ => say!(
                r"You have reached $#name \approx #value$, half of a number that leads to the polygon.",
                name,
                value
            ),
        };
        Some(Finding::Period(name, words))
    }

    /// Of some crossings on the given circle, the nearest to a vertex that would give the polygon, however far that is.
    pub fn nearest_try(&self, sheet: &mut Sheet, spots: &[Spot]) -> Option<Spot> {
        let tries = spots.iter().filter_map(|&spot| {
            let verdict = spot.examine(sheet, |sheet, id| Verdict::measure(sheet, Reading::usual(id), self.n))?;
            verdict.is_approximate().then_some((spot, verdict))
        });
        // Mirror images miss alike, and the one above the axis is named.
        let rank = |verdict: &Verdict| (verdict.miss.0 as f32, verdict.vertex);
        tries.min_by(|a, b| rank(&a.1).partial_cmp(&rank(&b.1)).expect("a miss is a number")).map(|(spot, _)| spot)
    }

    /// The name of the period, or half of one, at which a point lies.
    fn period(&self, sheet: &Sheet, point: Id) -> Option<Label> {
        let x = sheet.place(point).rough().x;
        let is_at = |periods: &Periods, period: Period, halvings: u8| {
            (periods.value(period).middle() - x * f64::from(1 << halvings)).abs() < 1e-9
                && (!periods.is_cyclic() || periods.size(period.level) <= MOST_TERMS)
                && sheet.is_sum(point, periods.modulus, &periods.members(period), halvings)
        };
        [0, 1].into_iter().find_map(|halvings| {
            self.primes.iter().find_map(|periods| {
                let mut roots = periods.quadratics.iter().flat_map(|quadratic| quadratic.roots);
                let period = roots.find(|&period| is_at(periods, period, halvings))?;
                Some(Label::Multiple { letter: periods.letter, period, exponent: -(halvings as i8), negated: false })
            })
        })
    }
}

fn marked_period(sheet: &Sheet, point: Id, exercise: &Exercise) -> Option<Label> {
    let labels = exercise.construction().story.labels.range(..exercise.model.end());
    let mut periods = labels.filter(
        |(_, label)| matches!(label, Label::Multiple { period, exponent: 0, negated: false, .. } if period.level > 0),
    );
    periods.find(|(id, _)| sheet.matches(point, &exercise.model, **id)).map(|(_, label)| label.clone())
}

fn settled(mut verdict: Verdict, sheet: &Sheet) -> Verdict {
    if verdict.is_exact() {
        verdict.settle(sheet, Effort::Brief);
    }
    verdict
}

/// The verdict on a polygon away from the usual place, if a point completes one with the reader's named points.
pub fn polygon_elsewhere(sheet: &Sheet, named: &[Id], point: Id, n: u64) -> Option<Verdict> {
    let named: Vec<Id> = named.iter().copied().filter(|&other| other != point).chain([point]).collect();
    let found = Clues { n, named: &named, last_point: Some(point), last_segment: None }.polygon_through_last(sheet)?;
    Some(settled(found, sheet)).filter(Verdict::gives_polygon)
}
