//! A chain as the lattice view shows it: the choices at each step, and the cosets of each level.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::group::lattice::{self, fixed_field_tex, generators_tex};
use crate::group::{Chain, Coset, letter};
use crate::scene::{radial, subgroups};
use crate::solve::binnendyk::short_tex;
use crate::solve::taylor::Cosum;
use crate::typeset::{self, approximate_complex, counted, grouped};
use crate::web::{self, Prose, Stage, from_js, to_js};

/// Up to this many square roots are all offered. Past that, one for each subgroup that they would give.
const MOST_OFFERED: usize = 16;
/// The most cosets of one level to mark as lying within another view's coset.
const MOST_MARKED: u64 = 64;

/// A coset is named by the steps of its subgroup and its place on that level.
#[wasm_bindgen]
pub struct Lattice(Chain);

impl Lattice {
    fn cosum(&self, steps: usize, place: f64, multiplier: f64) -> Cosum<'_> {
        Cosum { chain: &self.0, steps, unit: self.0.leader(steps, place as u64), multiplier: multiplier as i64 }
    }
}

#[wasm_bindgen]
impl Lattice {
    #[wasm_bindgen(constructor)]
    pub fn new(n: f64, chain: &str) -> Result<Self, Error> {
        web::chain(n, chain).map(Self)
    }

    pub fn introduction(&self) -> Ts<Prose> {
        to_js(&introduction(self.0.n()))
    }

    pub fn primer(&self) -> Vec<Ts<Prose>> {
        primer(self.0.n()).iter().map(to_js).collect()
    }

    pub fn steps(&self) -> Vec<Ts<Step>> {
        steps(&self.0).iter().map(to_js).collect()
    }

    pub fn heading(&self, steps: usize) -> Ts<Prose> {
        to_js(&heading(&self.0, steps))
    }

    pub fn chip(&self, steps: usize, place: f64, multiplier: f64) -> Ts<Chip> {
        to_js(&chip(self.cosum(steps, place, multiplier)))
    }

    pub fn account(&self, steps: usize, place: f64, multiplier: f64) -> Vec<Ts<Prose>> {
        account(self.cosum(steps, place, multiplier)).iter().map(to_js).collect()
    }

    pub fn locate(&self, coset: Ts<Coset>) -> Ts<Location> {
        to_js(&locate(&self.0, &from_js(coset)))
    }

    pub fn radial(&self, steps: usize, place: f64, multiplier: f64) -> Stage {
        Stage::new(radial::diagram(&self.0, steps, self.0.leader(steps, place as u64), multiplier as i64))
    }

    pub fn diagram(&self) -> Stage {
        Stage::new(subgroups::diagram(&self.0))
    }

    pub fn subgroups(&self) -> Vec<Ts<Prose>> {
        subgroups(&self.0).iter().map(to_js).collect()
    }
}

fn introduction(n: u64) -> Prose {
    Prose::new(format!(
        r"To reach one vertex, start from a sum of many and halve it again and again. The cosets say which terms go in which half. Following Joan Taylor, $[u]$ is $e^{{i\pi u/{n}}}$, with $u$ a unit modulo ${}$. The polygon’s vertex is $e^{{2\pi i/{n}}} = [2]$, so the construction uses the sums of $[ku]$ with $k = 2$.",
        2 * n
    ))
}

/// For a reader who has met no group theory.
fn primer(n: u64) -> Vec<Prose> {
    let m = 2 * n;
    Prose::all(&[
        format!("Mark ${m}$ points round the circle, one for each half of a side. Point $u$ is $[u]$. Going right round changes nothing, so only the remainder after dividing by ${m}$ counts: that is working modulo ${m}$."),
        format!("A unit is a number that shares no factor with ${m}$. A subgroup is a set of units that holds every product of its members."),
        "Multiply a whole subgroup by one unit, and you have a coset. The cosets share out all the units in equal parts. A cosum adds up $[u]$ over one coset.".into(),
        "When a coset splits in two, the sum and the product of the halves’ cosums are already known. So the halves solve a quadratic equation, and one circle finds them.".into(),
    ])
}

#[derive(Serialize, Tsify)]
pub struct Step {
    letter: Prose,
    chosen: u64,
    /// Square roots in one group give the same subgroup.
    choices: Vec<Vec<u64>>,
}

fn steps(chain: &Chain) -> Vec<Step> {
    let step = |(steps, &chosen): (usize, &u64)| {
        let choices = chain.choices(steps);
        let group = |&least: &u64| match choices.len() << steps.min(8) <= MOST_OFFERED {
            true => {
                let mut members = chain.members(steps, least);
                members.sort_unstable();
                members
            }
            false => {
                vec![if chain.subgroups[steps + 1].contains(&chain.group.element(least)) { chosen } else { least }]
            }
        };
        Step {
            letter: Prose::new(format!("${}$", letter(steps))),
            chosen,
            choices: choices.iter().map(group).collect(),
        }
    };
    chain.roots.iter().enumerate().map(step).collect()
}

fn heading(chain: &Chain, steps: usize) -> Prose {
    let subgroup = &chain.subgroups[steps];
    let cosets = counted(subgroup.index(), "coset");
    Prose::new(format!(
        "Level {}: {cosets} of {}, in ${}$",
        chain.steps() - steps,
        grouped(1u64 << steps),
        fixed_field_tex(&chain.group, subgroup)
    ))
}

#[derive(Serialize, Tsify)]
pub struct Chip {
    coset: Coset,
    members: String,
    /// Empty where there are too many terms to add.
    value: String,
}

fn chip(cosum: Cosum) -> Chip {
    let (members, more) = cosum.chain.first_members(cosum.steps, cosum.unit, if cosum.chain.n() < 100 { 8 } else { 2 });
    let members: Vec<String> = members.iter().map(u64::to_string).chain(more.then(|| "…".into())).collect();
    let value = cosum.total().map(|total| total.to_string()).or_else(|| cosum.rough().map(approximate_complex));
    Chip {
        coset: cosum.chain.coset(cosum.steps, cosum.unit),
        members: members.join(", "),
        value: typeset::formula_text(&value.unwrap_or_default()),
    }
}

/// The coset's cosum, what the multiplier makes of it, and the quadratic that splits it.
fn account(cosum: Cosum) -> Vec<Prose> {
    let (chain, plain) = (cosum.chain, Cosum { multiplier: 1, ..cosum });
    let mut paragraphs = vec![format!(
        "The coset ${}$ has the cosum ${}$.",
        chain.set_tex(cosum.steps, cosum.unit, 8),
        plain.equation_tex(8)
    )];
    if cosum.multiplier != 1 {
        paragraphs.push(format!(
            "With $k = {}$ it becomes ${}$: {}.",
            cosum.multiplier,
            cosum.equation_tex(8),
            cosum.fate()
        ));
    }
    if let Some(steps) = cosum.steps.checked_sub(1) {
        let halves = [1, chain.roots[steps]].map(|factor| Cosum {
            steps,
            unit: chain.group.units.times(cosum.unit, factor),
            ..cosum
        });
        let exact_product = || short_tex(&halves[0].exact().ok()?.times(&halves[1].exact().ok()?).ok()?);
        let product = halves[0].rough().zip(halves[1].rough()).map(|(a, b)| {
            let rough = || format!(r"\approx {}", approximate_complex(kurbo::Vec2::new(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x)));
            let product = (chain.n() <= 2048).then(exact_product).flatten().map_or_else(rough, |tex| format!("= {tex}"));
            format!(" With $s$ for the sum above and $p {product}$ for their product, the halves’ sums are the roots of $x^2 - sx + p = 0$.")
        });
        let [first, second] = halves.map(|half| chain.set_tex(steps, half.unit, 4));
        paragraphs.push(format!("It splits into ${first}$ and ${second}$.{}", product.unwrap_or_default()));
    }
    Prose::all(&paragraphs)
}

/// Where another view's coset lies among the chain's: the largest cosets that fit inside it.
#[derive(Serialize, Tsify)]
pub struct Location {
    steps: usize,
    places: Vec<u64>,
}

fn locate(chain: &Chain, coset: &Coset) -> Location {
    let steps = chain.subgroups.iter().rposition(|subgroup| subgroup.is_within(&coset.subgroup)).unwrap_or(0);
    let first = chain.place(steps, chain.group.unit(&coset.member));
    let is_inside = |place: &u64| *place != first && coset.contains(&chain.group.element(chain.leader(steps, *place)));
    let searched =
        if chain.subgroups[steps] == coset.subgroup { 0 } else { chain.subgroups[steps].index().min(MOST_MARKED) };
    Location { steps, places: [first].into_iter().chain((0..searched).filter(is_inside)).collect() }
}

/// Each subgroup of the diagram, with its field and degree.
fn subgroups(chain: &Chain) -> Vec<Prose> {
    let line = |subgroup| {
        let (generators, field) = (generators_tex(&chain.group, subgroup), fixed_field_tex(&chain.group, subgroup));
        let members = counted(chain.group.order() / subgroup.index(), "member");
        Prose::new(format!("${generators}$, with {members}, fixes ${field}$, of degree {}.", grouped(subgroup.index())))
    };
    lattice::Lattice::around(chain).rows.concat().iter().rev().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::panels::testing::assert_says;

    #[test]
    fn a_coset_is_found_again_at_its_own_place() {
        let chain = Chain::new(17, &[]).unwrap();
        let cosum = Cosum { chain: &chain, steps: 3, unit: chain.leader(3, 1), multiplier: 2 };
        let (chip, account) = (chip(cosum), account(cosum));
        let location = locate(&chain, &chip.coset);
        assert_eq!((chip.value.as_str(), location.steps, location.places), ("−2.5616", 3, vec![1]));
        assert_says(&account, &["p = −1"]);
    }
}
