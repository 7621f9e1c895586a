//! Which coset each chapter splits and each root stands for: what ties the construction to the other views.

use kurbo::Point;

use super::{Film, Split};
use crate::canvas::Camera;
use crate::group::{Chain, Coset, Cycle, Subgroup, TwoGroup};
use crate::scene::Moment;
use crate::solve::tower::{ArcGroupKind, Period, Periods};

/// The units that, modulo a prime, are in the subgroup of its periods on one level.
fn subgroup_of_level(cycles: &[Cycle], periods: &Periods, level: u32) -> Subgroup {
    Subgroup::of_multiples(
        &cycles
            .iter()
            .map(|cycle| if cycle.prime == periods.modulus { periods.width(level).into() } else { 1 })
            .collect::<Vec<_>>(),
    )
}

/// The units that are, modulo the prime, the exponents of one of its periods.
fn coset_of_period(group: &TwoGroup, periods: &Periods, period: Period) -> Coset {
    let exponent = |cycle: &Cycle| if cycle.prime == periods.modulus { period.index.into() } else { 0 };
    subgroup_of_level(&group.cycles, periods, period.level)
        .coset(&group.cycles.iter().map(exponent).collect::<Vec<_>>())
}

impl Film {
    /// The chain that the construction follows, or else the default one.
    pub fn chain(&self) -> Chain {
        let chosen: Vec<i64> = self.construction.chain().iter().map(|&root| root as i64).collect();
        Chain::new(self.construction.n(), &chosen).expect("the chain was checked before it was followed")
    }

    /// None if n is not constructible, for then its cosets are not those of a chain of square roots.
    pub fn splits(&self) -> &[Split] {
        self.splits.get_or_init(|| {
            let chain = self.chain();
            let split = |chapter: usize| {
                let fork = self.construction.fork(chapter).filter(|_| chain.group.is_all_units())?;
                let coset = |root: Period, up: bool| match fork.periods.listed(root) {
                    Some(listed) => listed.coset.map(|(steps, unit)| chain.coset(steps + usize::from(up), unit)),
                    None => Some(coset_of_period(&chain.group, fork.periods, if up { fork.sum } else { root })),
                };
                let &[first, second] = &fork.roots[..] else { return None };
                Some(Split {
                    chapter: chapter + 1,
                    whole: coset(first, true)?,
                    halves: [coset(first, false)?, coset(second, false)?],
                    points: [first, second]
                        .map(|root| fork.ties.iter().find(|tie| tie.period == root).map(|tie| tie.point)),
                })
            };
            (0..self.construction.story.chapters.len()).filter_map(split).collect()
        })
    }

    /// The larger and the smaller subgroup of the step of degree 2, 3 or 5 that a chapter of the film takes, if it takes one.
    /// `group` is modulo n or 2n.
    pub fn field_step(&self, chapter: usize, group: &TwoGroup) -> Option<[Subgroup; 2]> {
        let (construction, chapter) = (&self.construction, chapter.checked_sub(1)?);
        let units = &group.units;
        let real = |sides: u64| units.kernel(sides).with(&units.minus_one());
        let step = match (construction.fork(chapter), construction.arcs(chapter)) {
            (Some(fork), _) if fork.periods.is_cyclic() => {
                [fork.sum, fork.roots[0]].map(|period| subgroup_of_level(&units.cycles, fork.periods, period.level))
            }
            (Some(fork), _) => {
                let roots = construction.chain();
                let steps = roots.len() - fork.roots[0].level as usize;
                let add = |subgroup: Subgroup, root: &u64| subgroup.with(&group.element(root % group.modulus()));
                [steps + 1, steps].map(|steps| roots[..steps].iter().fold(Subgroup::trivial(&group.cycles), add))
            }

            (_, Some((sides, ArcGroupKind::Start))) => [real(sides), units.kernel(sides)],
            (_, Some((sides, kind))) => [real(sides / kind.parts()?), real(sides)],
            _ => return None,
        };
        (step[0] != step[1]).then_some(step)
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
            .filter_map(|(id, half)| Some((id.as_ref()?, half)))
            .filter(move |(id, _)| self.lives[id.index()].0 as usize <= moment.frame);
        found.filter_map(|(id, coset)| Some((camera.sight(self.places.point(*id))?, coset)))
    }
}
