//! Chooses how to solve each quadratic, and the lengths that add up to the height that it needs.

use super::marks::{Carry, Marks, Term};
use super::sharing;
use crate::solve::tower::{Period, Periods, Quadratic};
use crate::story::Strategy;

/// On a whole level of at least so many equations, sharing sums saves moves.
const FEWEST_SHARING: usize = 16;

/// For each quadratic.
pub fn plan(marks: &mut Marks) -> Vec<(Strategy, Vec<Carry>)> {
    let (periods, mut plan) = (marks.periods, Vec::new());
    // The points that `Lowered` needs are not worth constructing for its sake alone.
    let unhalved =
        if periods.quadratics.iter().any(|other| other.of_squares) { Strategy::Lowered } else { Strategy::Slant };
    for level in periods.quadratics.chunk_by(|a, b| a.roots[0].level == b.roots[0].level) {
        let is_shared = periods.is_cyclic() && level.len() == 1 << level[0].sum.level && level.len() >= FEWEST_SHARING;
        let strategy = |quadratic| if is_shared { Strategy::Lowered } else { strategy(periods, quadratic, unhalved) };
        let mut heights: Vec<Vec<Term>> = if is_shared {
            sharing::products(marks, &periods.full_product(&level[0]))
        } else {
            level.iter().map(|quadratic| height(marks, quadratic, strategy(quadratic), level.len())).collect()
        };
        marks.mirror_common(&mut heights);
        plan.extend(level.iter().zip(heights).map(|(quadratic, terms)| (strategy(quadratic), marks.carries(&terms))));
    }
    plan
}

fn strategy(periods: &Periods, quadratic: &Quadratic, unhalved: Strategy) -> Strategy {
    let power = quadratic.constant.trailing_zeros() / 2;
    // A period that is split has been halved anyway, for the centre of its own circle.
    let has_halves = quadratic.inputs().all(|period| periods.splitting(period).is_some());
    match () {
        _ if quadratic.of_squares => Strategy::Squares,
        _ if quadratic.terms.is_empty() && quadratic.constant == -1 << (2 * power) => Strategy::OnAxis(power as i8),
        _ if has_halves || quadratic.sum == Period::ZERO => Strategy::Halves,
        _ => unhalved,
    }
}

/// The terms of the height that is to be carried. `equations` is the number on the level.
fn height(marks: &mut Marks, quadratic: &Quadratic, strategy: Strategy, equations: usize) -> Vec<Term> {
    // The height is `quarters`/4 plus `sign` · 2^`exponent` times the quadratic's own combination.
    let (quarters, sign, exponent) = match strategy {
        Strategy::OnAxis(_) => return Vec::new(),
        Strategy::Halves => (2, 1, -1),
        Strategy::Slant => (0, 1, 0),
        Strategy::Lowered => (1, 1, 0),
        Strategy::Squares => (1, -1, -1),
    };
    let mut terms = marks.terms(-quarters - ((sign * quadratic.constant) << (2 + exponent)), Period::ALL, -2);
    // On a level of a prime, every equation has this same constant.
    if terms.len() > 1 && equations > 2 && marks.periods.is_cyclic() {
        terms = vec![marks.gathered(&terms)];
    }
    for &(times, period) in &quadratic.terms {
        terms.extend(marks.terms(sign * times, period, exponent));
    }
    terms
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Interval;

    #[test]
    fn every_planned_height_encloses_the_true_one() {
        let [quarter, half] = [0.25, 0.5].map(Interval::exactly);
        for prime in [17, 257, 65537] {
            let periods = Periods::fewest(prime, 0).unwrap();
            let mut marks = Marks::new(&periods);
            for (quadratic, (strategy, carries)) in periods.quadratics.iter().zip(plan(&mut marks)) {
                let [x, y] = quadratic.values;
                let truth = match strategy {
                    Strategy::OnAxis(power) => x * y + Interval::exactly(4f64.powi(power.into())),
                    Strategy::Halves => half + half * x * y,
                    Strategy::Slant => x * y,
                    Strategy::Lowered => quarter + x * y,
                    Strategy::Squares => quarter - half * (x * x + y * y),
                };
                let gap = carries.iter().fold(truth, |gap, &carry| gap - marks.length(carry));
                assert!(gap.sign().is_none() && Interval::exactly(1e-6).surely_exceeds(gap.abs()));
            }
        }
    }
}
