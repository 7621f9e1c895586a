//! What a lattice of subgroups says of its polygon: the periods along its path, and whether the compass can follow it.

use std::f64::consts::TAU;

use kurbo::Vec2;

use super::taylor::MOST_STEPS_SUMMED;
use crate::group::field::{generators, least_products, powers_tex, products};
use crate::group::{Lattice, Subgroup};
use crate::typeset::{Prose, Tex, ToTex, approximate_complex, say, tex};

/// A coset modulo n, and the sum of the powers of ζ over it.
pub struct CosetSum {
    /// The first few.
    pub members: Vec<u64>,
    size: u64,
    is_whole: bool,
    /// Unless there are too many terms to add.
    pub value: Option<Vec2>,
}

impl CosetSum {
    pub fn tex(&self, most: usize) -> Tex {
        let shown = &self.members[..self.members.len().min(most)];
        let value = self.value.map(|value| match self.is_whole {
            // The sum over all the units is an integer.
            true => tex!(" = #value", value = value.x.round() as i64),
            false => tex!(r" \approx #approximate_complex", approximate_complex = approximate_complex(value)),
        });
        powers_tex(&tex!(r"\zeta"), shown, self.size > shown.len() as u64) + value.unwrap_or_default()
    }
}

/// The first cosets of a subgroup, each with its first members.
pub fn coset_sums(lattice: &Lattice, subgroup: &Subgroup, most_cosets: u64, most_members: usize) -> Vec<CosetSum> {
    let (units, size) = (&lattice.units, lattice.order(subgroup));
    let generators = generators(units, subgroup);
    let members = (size <= 1 << MOST_STEPS_SUMMED).then(|| products(&generators, units.modulus, usize::MAX));
    let sum = |unit: u64| {
        let vector = |&member: &u64| Vec2::from_angle(TAU * units.times(member, unit) as f64 / units.modulus as f64);
        let value = members.as_ref().map(|members| members.iter().map(vector).sum());
        CosetSum {
            members: least_products(&generators, unit, units.modulus, most_members),
            size,
            is_whole: subgroup.index() == 1,
            value,
        }
    };
    // Each sum of a huge group takes long to add up.
    let most = if units.order() > 1 << MOST_STEPS_SUMMED { most_cosets.min(4) } else { most_cosets };
    let mut sums: Vec<CosetSum> =
        subgroup.leaders().take(most as usize).map(|leader| sum(units.unit(&leader))).collect();
    sums.sort_by_key(|sum| sum.members[0]);
    sums
}

/// Prose on the degrees of the path's steps.
pub fn verdict(lattice: &Lattice, n: u64) -> Prose {
    let mut odd: Vec<u64> = lattice.degrees().into_iter().filter(|&degree| degree != 2).collect();
    odd.sort();
    odd.dedup();
    if odd.is_empty() {
        return say!(
            "Every step has degree $2$, and a step of degree $2$ is one square root, which a circle can take."
        );
    }
    let last = odd.pop().unwrap_or_default();
    let steps = match Prose::join(odd.iter().map(u64::to_tex), ", ") {
        others if others.is_empty() => say!("Every path from top to bottom has a step of degree $#last$.", last),
        others => {
            say!("Every path from top to bottom has a step of degree {others} and one of degree $#last$.", others, last)
        }
    };
    steps.then(say!(
        "Lines and circles take only steps of degree $2$, so the {n}-gon cannot be constructed with them alone.",
        n
    ))
}
