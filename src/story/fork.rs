//! The split of a period in two, three or five, as one chapter of a construction carries it out.

use super::{Construction, Move, Role, Tie, Topic};
use crate::figure::{Id, Step};
use crate::solve::tower::{Cubic, Period, Periods, Quadratic, Quintic};
use crate::typeset::Tex;

pub struct Fork<'a> {
    pub periods: &'a Periods,
    pub sum: Period,
    pub roots: Vec<Period>,
    /// Missing for a cubic or a quintic, and where a classical figure splits a period that the tower does not need.
    pub quadratic: Option<&'a Quadratic>,
    pub cubic: Option<&'a Cubic>,
    pub quintic: Option<&'a Quintic>,
    /// The points of the chapter that stand for the roots.
    pub ties: Vec<Tie>,
}

impl<'a> Fork<'a> {
    /// With no equation yet.
    fn new(periods: &'a Periods, sum: Period, roots: &[Period], ties: Vec<Tie>) -> Self {
        Self { periods, sum, roots: roots.into(), quadratic: None, cubic: None, quintic: None, ties }
    }
    /// The numbers of the vertices that one root adds up.
    pub fn members(&self, part: usize) -> Vec<u64> {
        self.periods.members(self.roots[part])
    }

    pub fn value(&self, part: usize) -> f64 {
        let cosine = |k: u64| (std::f64::consts::TAU * k as f64 / self.periods.modulus as f64).cos();
        match self.quadratic {
            Some(quadratic) => quadratic.values[part].middle(),
            None => self.members(part).into_iter().map(cosine).sum(),
        }
    }

    /// In TeX: an integer, or a period's name.
    pub fn sum_tex(&self) -> Tex {
        self.periods.value_tex(self.sum)
    }
}

impl Construction {
    pub fn moves_of(&self, chapter: usize) -> &[Move] {
        let start = |chapter: usize| self.story.moves.partition_point(|made| (made.chapter as usize) < chapter);
        &self.story.moves[start(chapter)..start(chapter + 1)]
    }

    /// The polygon that a chapter reaches by arcs of the circle, and how.
    pub fn arcs(&self, chapter: usize) -> Option<(u64, crate::solve::tower::ArcGroupKind)> {
        match self.story.chapters.get(chapter)?.topic? {
            Topic::Arcs(position) => self.tower()?.arcs.groups.get(position).map(|group| (group.sides, group.kind)),
            Topic::ClassicalArcs { sides, kind } => Some((sides, kind)),
            _ => None,
        }
    }

    /// The circle that crosses the axis at the roots of a chapter's quadratic, if one does.
    pub fn solver(&self, chapter: usize) -> Option<Id> {
        let fork = self.fork(chapter).filter(|fork| fork.roots.len() == 2)?;
        let is_root = |point: Id| fork.ties.iter().any(|tie| tie.halvings == 0 && tie.point == point);
        let solves = |made: &&Move| made.role != Role::Scaffold && self.yields(made.step).any(is_root);
        let curves = self.moves_of(chapter).iter().filter(solves).map(|made| made.step);
        curves.into_iter().find(|curve| matches!(self.figure.steps[curve.index()], Step::Circle { .. }))
    }

    pub fn fork(&self, chapter: usize) -> Option<Fork<'_>> {
        if let Some((periods, quadratic)) = self.quadratic(chapter) {
            let circle = self.moves_of(chapter).iter().rfind(|made| made.role == Role::Solution)?;
            let tie = |(point, period)| Tie { point, period, halvings: 0 };
            let ties = self.yields(circle.step).zip(quadratic.roots).map(tie).collect();
            return Some(Fork {
                quadratic: Some(quadratic),
                ..Fork::new(periods, quadratic.sum, &quadratic.roots, ties)
            });
        }
        if let Some((periods, cubic)) = self.cubic(chapter) {
            let tie = |made: &Move| {
                let Step::Neusis { side, .. } = self.figure.steps[made.step.index()] else { return None };
                let period = cubic.roots[cubic.ranks.iter().position(|&rank| rank == side)?];
                Some(Tie { point: self.yields(made.step).next()?, period, halvings: 0 })
            };
            let ties = self.moves_of(chapter).iter().filter_map(tie).collect();
            return Some(Fork { cubic: Some(cubic), ..Fork::new(periods, cubic.sum, &cubic.roots, ties) });
        }
        if let Topic::Quintic { prime } = self.story.chapters.get(chapter)?.topic? {
            let periods = &self.tower()?.primes[prime];
            let quintic = periods.quintic.as_deref()?;
            let point = self.yields(self.moves_of(chapter).last()?.step).next()?;
            let ties = vec![Tie { point, period: periods.top, halvings: 0 }];
            return Some(Fork { quintic: Some(quintic), ..Fork::new(periods, quintic.sum, &quintic.roots, ties) });
        }
        let Topic::ClassicalFork(sum) = self.story.chapters.get(chapter)?.topic? else { return None };
        let (periods, roots) = (self.tower()?.primes.last()?, sum.children());
        let quadratic = periods.splitting(sum).map(|position| &periods.quadratics[position]);
        let ties = self.compiled()?.ties.iter().copied().filter(|tie| roots.contains(&tie.period)).collect();
        Some(Fork { quadratic, ..Fork::new(periods, sum, &roots, ties) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::number::modular;

    #[test]
    fn each_tied_point_lies_at_its_period() {
        let cases = [
            (5, Method::Classical, 1),
            (30, Method::Classical, 1),
            (17, Method::Classical, 4),
            (85, Method::Tower, 10),
            (91, Method::Neusis, 4),
            (19, Method::Neusis, 4),
        ];
        for (n, method, count) in cases {
            let construction = Construction::new(n, method).unwrap();
            let (figure, mut checked) = (construction.places().unwrap(), 0);
            for fork in (0..construction.story.chapters.len()).filter_map(|chapter| construction.fork(chapter)) {
                for Tie { point, period, halvings } in fork.ties {
                    let p = fork.periods.modulus;
                    let cosine = |k| {
                        (std::f64::consts::TAU * modular::power(fork.periods.generator, k, p) as f64 / p as f64).cos()
                    };
                    let value: f64 = (period.index.into()..p - 1)
                        .step_by(fork.periods.width(period.level) as usize)
                        .map(cosine)
                        .sum();
                    let value = value * 3f64.powi(fork.periods.triplings(period.level) as i32);
                    let miss = figure.point(point).rough() * f64::from(1 << halvings) - kurbo::Vec2::new(value, 0.0);
                    assert!(miss.length() < 1e-12, "{method} {n}: {period:?}");
                    checked += 1;
                }
            }
            assert_eq!(checked, count);
        }
    }
}
