//! The tables of the lattice view: the choices at each step of a chain, and the cosets of each level.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::group::field::least_products;
use crate::group::{Chain, Coset, FixedField, Modulus, letter};
use crate::scene::{Film, radial};
use crate::solve::binnendyk::short_tex;
use crate::solve::taylor::Cosum;
use crate::story::Fork;
use crate::typeset::{Tex, ToTex, approximate, approximate_complex, grouped, say, tex};
use crate::web::{self, Polygon, Sealed, Stage, from_js, to_js};

/// Up to this many square roots are all offered. Past that, one for each subgroup that they would give.
const MOST_OFFERED: usize = 16;

/// A coset is named by the steps of its subgroup and its place on that level.
#[wasm_bindgen]
pub struct CosetTables {
    /// Modulo 2n, as the views name cosets to each other.
    taylors: Chain,
    /// In the numbering on show.
    chain: Chain,
    multiplier: i64,
}

impl CosetTables {
    /// The `multiplier` is Taylor's, and counts only modulo 2n.
    fn of(taylors: Chain, modulus: Modulus, multiplier: i64) -> Self {
        let multiplier = if modulus == Modulus::N { 1 } else { multiplier };
        Self { chain: taylors.numbered(modulus), taylors, multiplier }
    }

    fn cosum(&self, Place { steps, place }: Place) -> Cosum<'_> {
        Cosum { chain: &self.chain, steps, unit: self.chain.leader(steps, place), multiplier: self.multiplier }
    }

    /// Whether the sum over a coset has one term ζ^u for each member u, where ζ is the polygon's own vertex.
    fn sums_vertices(&self) -> bool {
        let (n, modulus) = (self.chain.n(), self.chain.group.modulus());
        !self.chain.is_taylors() || n % 2 == 1 && self.multiplier.rem_euclid(modulus as i64) == 2
    }

    /// Whether the sums here are the very numbers that the other views know by the same cosets.
    fn agrees_with(&self, polygon: &Polygon) -> bool {
        let is_own = |film: &Film| {
            film.construction
                .tower()
                .iter()
                .flat_map(|tower| &tower.primes)
                .all(|periods| periods.modulus == self.chain.n())
        };
        self.sums_vertices() && self.chain.n() % 2 == 1 && polygon.film().is_none_or(|film| is_own(film))
    }

    /// The cosets of a fork's sum and of its roots, if their sums here are those same numbers.
    fn places_of(&self, fork: &Fork) -> Option<[Place; 3]> {
        let (n, modulus) = (self.chain.n(), self.chain.group.modulus());
        let halves = [0, 1].map(|part| fork.members(part));
        if !self.sums_vertices() || fork.periods.modulus != n || num_integer::gcd(halves[0][0], n) > 1 {
            return None;
        }
        let steps = halves[0].len().ilog2() as usize;
        let place = |steps: usize, vertex: u64| {
            let unit = if modulus == n || vertex % 2 == 1 { vertex } else { vertex + n };
            Place { steps, place: self.chain.place(steps, unit) }
        };
        Some([place(steps + 1, halves[0][0]), place(steps, halves[0][0]), place(steps, halves[1][0])])
    }

    fn present_in(&self, film: &Film, chapter: usize) -> Option<Present> {
        let fork = film.construction.fork(chapter.checked_sub(1)?)?;
        let (modulus, values) = (fork.periods.modulus, [0, 1].map(|part| fork.value(part)));
        if let Some([whole, first, second]) = self.places_of(&fork) {
            return Some(Present::Listed { whole, halves: vec![first, second] });
        }
        let split = film.splits().iter().find(|split| split.chapter == chapter);
        let chip = |mut members: Vec<u64>, value: Tex, coset: Option<&Coset>| {
            members.sort();
            let shown = members.iter().take(8).map(u64::to_string).chain((members.len() > 8).then(|| "…".into()));
            let value = value.text();
            Chip { coset: coset.cloned(), members: shown.collect::<Vec<_>>().join(", "), value }
        };
        let half =
            |part: usize| chip(fork.members(part), approximate(values[part]), split.map(|split| &split.halves[part]));
        let whole = [fork.members(0), fork.members(1)].concat();
        Some(Present::Apart {
            note: Sealed::new(say!(
                "The construction is now splitting these vertices of the {modulus}-gon, numbered modulo $#modulus$. The sums in the levels below are other numbers.",
                modulus
            )),
            whole: chip(
                whole,
                if fork.sum.level == 0 { fork.sum_tex() } else { approximate(values[0] + values[1]) },
                split.map(|split| &split.whole),
            ),
            halves: vec![half(0), half(1)],
        })
    }
}

#[wasm_bindgen]
impl CosetTables {
    #[wasm_bindgen(constructor)]
    pub fn new(n: f64, chain: &str, modulus: &str, multiplier: f64) -> Result<Self, Error> {
        Ok(Self::of(web::chain(n, chain)?, modulus.parse()?, multiplier as i64))
    }

    pub fn introduction(&self) -> Ts<Sealed> {
        to_js(&introduction(&self.chain))
    }

    pub fn primer(&self) -> Vec<Ts<Sealed>> {
        primer(&self.chain).iter().map(to_js).collect()
    }

    pub fn steps(&self) -> Vec<Ts<Step>> {
        steps(&self.chain).iter().map(to_js).collect()
    }

    /// The square roots modulo 2n for some in the numbering on show.
    #[wasm_bindgen(js_name = chainOf)]
    pub fn chain_of(&self, roots: Vec<f64>) -> Vec<f64> {
        let roots: Vec<u64> = roots.into_iter().map(|root| root as u64).collect();
        let roots = if self.chain.is_taylors() { roots } else { self.taylors.lifted(&roots) };
        roots.into_iter().map(|root| root as f64).collect()
    }

    pub fn heading(&self, steps: usize) -> Ts<Sealed> {
        to_js(&heading(&self.chain, steps))
    }

    /// It names its coset to the other views only if they mean the same number by it.
    pub fn chip(&self, place: Ts<Place>, polygon: &Polygon) -> Ts<Chip> {
        let cosum = self.cosum(from_js(place));
        let unit = if cosum.unit % 2 == 1 { cosum.unit } else { cosum.unit + self.chain.n() };
        let coset = self.agrees_with(polygon).then(|| self.taylors.coset(cosum.steps, unit));
        to_js(&Chip { coset, ..chip(cosum) })
    }

    pub fn account(&self, place: Ts<Place>) -> Vec<Ts<Sealed>> {
        account(self.cosum(from_js(place))).iter().map(to_js).collect()
    }

    pub fn radial(&self, place: Ts<Place>) -> Stage {
        let Cosum { chain, steps, unit, multiplier } = self.cosum(from_js(place));
        Stage::new(radial::diagram(chain, steps, unit, multiplier))
    }

    /// Where another view's coset is, if it is here and stands for the same number.
    pub fn locate(&self, coset: Ts<Coset>, polygon: &Polygon) -> Option<Ts<Place>> {
        let coset = Some(from_js(coset)).filter(|_| self.agrees_with(polygon))?;
        let steps = self.taylors.subgroups.iter().position(|subgroup| *subgroup == coset.subgroup)?;
        Some(to_js(&Place { steps, place: self.taylors.place(steps, self.taylors.group.unit(&coset.member)) }))
    }

    pub fn present(&self, polygon: &Polygon, chapter: usize) -> Option<Ts<Present>> {
        self.present_in(polygon.film()?, chapter).as_ref().map(to_js)
    }
}

#[derive(Clone, Copy, Serialize, serde::Deserialize, Tsify)]
pub struct Place {
    steps: usize,
    place: u64,
}

/// The sums that a chapter of the construction splits and finds.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Present {
    /// They are among the tables' own.
    Listed {
        whole: Place,
        halves: Vec<Place>,
    },
    Apart {
        note: Sealed,
        whole: Chip,
        halves: Vec<Chip>,
    },
}

fn introduction(chain: &Chain) -> Sealed {
    let n = chain.n();
    Sealed::new(if chain.is_taylors() {
        say!(
            r"Following Joan Taylor, $[u]$ is $e^{i\pi u/#n}$, with $u$ a unit modulo $#modulus$. The sum of $[ku]$ over a coset is a cosum. The polygon’s own vertex is $e^{2\pi i/#n} = [2]$.",
            modulus = 2 * n,
            n
        )
    } else {
        say!(r"Each box is a coset of one of the chain’s subgroups, with the sum of $\zeta^u$ over its members $u$.")
    })
}

/// For a reader who has met no group theory.
fn primer(chain: &Chain) -> Vec<Sealed> {
    let m = chain.group.modulus();
    let (marking, point) = match chain.is_taylors() {
        true => (
            say!(
                "Mark $#m$ point round the circle, one for each half of a side."
                    | "Mark $#m$ points round the circle, one for each half of a side.",
                m
            ),
            tex!("[u]"),
        ),
        false => (
            say!(
                "Mark $#m$ point round the circle, one for each vertex."
                    | "Mark $#m$ points round the circle, one for each vertex.",
                m
            ),
            tex!(r"\zeta^u"),
        ),
    };
    Sealed::all(&[
        marking.then(say!("Point $u$ is {point}. Going right round changes nothing, so only the remainder after dividing by $#m$ counts: that is working modulo $#m$.", point, m)),
        say!("A unit is a number that shares no factor with $#m$. A subgroup is a set of units that holds every product of its members.", m),
        say!("Multiply a whole subgroup by one unit, and you have a coset. The cosets share out all the units in equal parts, and each has its sum of the points {point}.", point),
        say!("When a coset splits in two, the sum and the product of the halves’ sums are already known. So the halves solve a quadratic equation, and one circle finds them."),
    ])
}

#[derive(Serialize, Tsify)]
pub struct Step {
    letter: Sealed,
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
                members.sort();
                members
            }
            false => {
                vec![if chain.subgroups[steps + 1].contains(&chain.group.element(least)) { chosen } else { least }]
            }
        };
        Step { letter: Sealed::new(letter(steps)), chosen, choices: choices.iter().map(group).collect() }
    };
    chain.roots.iter().enumerate().map(step).collect()
}

fn heading(chain: &Chain, steps: usize) -> Sealed {
    let subgroup = &chain.subgroups[steps];
    Sealed::new(say!(
        "Level {level}: {count} coset of {size}, in {field}" | "Level {level}: {count} cosets of {size}, in {field}",
        count = grouped(subgroup.index()),
        level = chain.steps() - steps,
        size = grouped(1u64 << steps),
        field = FixedField::new(&chain.group.units, subgroup).name_tex(Some(chain.n()))
    ))
}

#[derive(Serialize, Tsify)]
pub struct Chip {
    coset: Option<Coset>,
    members: String,
    /// Empty where there are too many terms to add.
    value: String,
}

fn chip(cosum: Cosum) -> Chip {
    let most = if cosum.chain.n() < 100 { 8 } else { 2 };
    let members = match cosum.chain.is_taylors() {
        true => cosum.chain.first_members(cosum.steps, cosum.unit, most).0,
        false => least_products(&cosum.chain.roots[..cosum.steps], cosum.unit, cosum.chain.n(), most),
    };
    let more = 1 << cosum.steps > most as u64;
    let members: Vec<String> = members.iter().map(u64::to_string).chain(more.then(|| "…".into())).collect();
    let value = cosum.total().map(|total| total.to_tex()).or_else(|| cosum.rough().map(approximate_complex));
    Chip { coset: None, members: members.join(", "), value: value.unwrap_or_default().text() }
}

/// The coset's cosum, what the multiplier makes of it, and the quadratic that splits it.
fn account(cosum: Cosum) -> Vec<Sealed> {
    let (chain, plain) = (cosum.chain, Cosum { multiplier: 1, ..cosum });
    let mut paragraphs = vec![say!(
        "The coset {coset} has the sum {sum}.",
        coset = chain.set_tex(cosum.steps, cosum.unit, 8),
        sum = plain.equation_tex(8)
    )];
    if cosum.multiplier != 1 {
        paragraphs.push(say!(
            "With $k = #k$ it becomes {sum}: {fate}.",
            k = cosum.multiplier,
            sum = cosum.equation_tex(8),
            fate = cosum.fate()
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
            let rough = || tex!(r"\approx #value", value = approximate_complex(kurbo::Vec2::new(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x)));
            let product = (chain.n() <= 2048).then(exact_product).flatten().map_or_else(rough, |value| tex!("= #value", value));
            say!("With $s$ for the sum above and $p #product$ for their product, the halves’ sums are the roots of $x^2 - sx + p = 0$.", product)
        });
        let [first, second] = halves.map(|half| chain.set_tex(steps, half.unit, 4));
        paragraphs.push(say!("It splits into {first} and {second}.", first, second).then(product.unwrap_or_default()));
    }
    Sealed::all(&paragraphs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::panels::testing::assert_says;
    use crate::story::Construction;

    #[test]
    fn a_coset_has_its_value_and_its_quadratic_in_either_numbering() {
        for (modulus, members) in
            [(Modulus::TwiceN, "3, 31, 5, 29, 27, 7, 11, 23"), (Modulus::N, "3, 5, 6, 7, 10, 11, 12, 14")]
        {
            let tables = CosetTables::of(Chain::new(17, &[]).unwrap(), modulus, 2);
            let cosum = tables.cosum(Place { steps: 3, place: 1 });
            assert_eq!((chip(cosum).members.as_str(), chip(cosum).value.as_str()), (members, "−2.5616"));
            assert_says(&account(cosum), &["p = −1"]);
        }
    }

    #[test]
    fn what_is_lit_has_the_values_being_constructed() {
        let (mut listed, mut apart) = (0, 0);
        for (n, method) in (3..=272).flat_map(|n| [Method::Tower, Method::Classical, Method::Chain].map(|m| (n, m))) {
            let Ok(film) = Construction::new(n, method).and_then(Film::new) else { continue };
            for (modulus, k) in [(Modulus::N, 2), (Modulus::TwiceN, 2), (Modulus::TwiceN, 3)] {
                let tables = CosetTables::of(film.chain(), modulus, k);
                for chapter in 0..film.construction.story.chapters.len() {
                    let Some(fork) = film.construction.fork(chapter) else { continue };
                    let chips: Vec<Chip> = match tables.present_in(&film, chapter + 1).unwrap() {
                        Present::Listed { whole, halves } => {
                            listed += 1;
                            [whole].iter().chain(&halves).map(|&place| chip(tables.cosum(place))).collect()
                        }
                        Present::Apart { whole, halves, .. } => {
                            apart += 1;
                            [whole].into_iter().chain(halves).collect()
                        }
                    };
                    let lit: Vec<f64> =
                        chips.iter().map(|chip| chip.value.replace('−', "-").parse().unwrap()).collect();
                    assert!((lit[0] - lit[1] - lit[2]).abs() < 2e-4, "{method} {n}, chapter {chapter}: {lit:?}");
                    for tie in &fork.ties {
                        let crate::figure::Shape::Point(point) = film.shape(tie.point) else { panic!() };
                        let built = point.rough().x * f64::from(1 << tie.halvings);
                        assert!(
                            (lit[1 + fork.roots.iter().position(|&root| root == tie.period).unwrap()] - built).abs()
                                < 1e-4,
                            "{method} {n}, chapter {chapter}: {lit:?}"
                        );
                    }
                }
            }
        }
        assert!(listed > 200 && apart > 200, "{listed} and {apart}");
    }
}
