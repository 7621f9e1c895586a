//! Which coset each chapter splits and each root stands for: what ties the construction to the other views.

use kurbo::Point;

use super::Film;
use crate::geometry::{Id, Role};
use crate::group::{Chain, Coset, Subgroup, TwoGroup};
use crate::scene::camera::Camera;
use crate::scene::frames::Moment;
use crate::solve::tower::{Period, Periods};

/// One Carlyle circle, in terms of the units modulo 2n.
#[derive(Clone, Debug, serde::Serialize, tsify::Tsify)]
pub struct Split {
    /// Of the film, where the givens are chapter 0.
    pub chapter: usize,
    pub whole: Coset,
    pub halves: [Coset; 2],
    /// The point that stands for each half.
    #[serde(skip)]
    pub points: [Id; 2],
}

/// The units that are, modulo the prime, the exponents of one of its periods.
fn coset_of_period(group: &TwoGroup, periods: &Periods, period: Period) -> Coset {
    let along = |own: u64, other: Option<usize>| -> Vec<u64> {
        group
            .cycles
            .iter()
            .enumerate()
            .map(|(i, cycle)| if cycle.prime == periods.modulus { own } else { u64::from(other == Some(i)) })
            .collect()
    };
    let others =
        (0..group.cycles.len()).fold(Subgroup::trivial(group), |subgroup, i| subgroup.with(&along(0, Some(i))));
    others.with(&along(1 << period.level, None)).coset(&along(period.index.into(), None))
}

impl Film {
    pub fn splits(&self) -> &[Split] {
        self.splits.get_or_init(|| {
            let construction = &self.construction;
            let chosen: Vec<i64> = construction.origin.chain().iter().map(|&root| root as i64).collect();
            let Ok(chain) = Chain::new(construction.n(), &chosen) else { return Vec::new() };
            let split = |made: &crate::geometry::Move| {
                let (periods, quadratic) = construction.quadratic(made.chapter as usize)?;
                let mut points = construction.yields(made.step);
                let coset = |root: Period, up: bool| match periods.listed(root) {
                    Some(listed) => listed.coset.map(|(steps, unit)| chain.coset(steps + usize::from(up), unit)),
                    None => Some(coset_of_period(&chain.group, periods, if up { quadratic.sum } else { root })),
                };
                let [first, second] = quadratic.roots;
                Some(Split {
                    chapter: made.chapter as usize + 1,
                    whole: coset(first, true)?,
                    halves: [coset(first, false)?, coset(second, false)?],
                    points: [points.next()?, points.next()?],
                })
            };
            construction.moves.iter().filter(|made| made.role == Role::Solution).filter_map(split).collect()
        })
    }

    /// The roots that have been found and are in view, each with its coset.
    pub(super) fn roots_in_view<'a>(
        &'a self,
        moment: Moment,
        camera: &'a Camera,
    ) -> impl Iterator<Item = (Point, &'a Coset)> {
        let found = self
            .splits()
            .iter()
            .flat_map(|split| split.points.iter().zip(&split.halves))
            .filter(move |(id, _)| self.lives[id.index()].0 as usize <= moment.frame);
        found.filter_map(|(id, coset)| Some((camera.sight(self.figure.point(*id))?, coset)))
    }
}
