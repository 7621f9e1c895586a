//! The field that a subgroup of the units fixes.
//!
//! Its conductor is the least f whose cyclotomic field holds it. The sum of the powers of ζ_f over the subgroup, which
//! is a period, generates it.

use rustc_hash::FxHashSet;

use super::{Cycle, Subgroup, Units};
use crate::number::{Factors, modular};
use crate::typeset::{Tex, ToTex, grouped, say, tex};

/// Up to this many members are listed, to find the least.
const MOST_SORTED: usize = 4096;
/// Up to this order, a subgroup is searched for its fewest and least generators.
const MOST_SEARCHED: u64 = 128;

/// The products of some units, in no order. It stops at `most` of them.
pub fn products(generators: &[u64], modulus: u64, most: usize) -> Vec<u64> {
    let (mut members, mut seen) = (vec![1], FxHashSet::from_iter([1 % modulus]));
    let mut next = 0;
    while next < members.len() && members.len() < most {
        for &generator in generators {
            let product = modular::multiply(members[next], generator, modulus);
            members.extend(seen.insert(product).then_some(product));
        }
        next += 1;
    }
    members.truncate(most);
    members
}

/// At most `most` members of the coset of `unit`, in order. They are the least, unless the coset is huge.
pub fn least_products(generators: &[u64], unit: u64, modulus: u64, most: usize) -> Vec<u64> {
    let mut members = products(generators, modulus, MOST_SORTED.max(most));
    if modulus > 1 {
        members.iter_mut().for_each(|member| *member = modular::multiply(*member, unit, modulus));
    }
    members.sort();
    members.truncate(most);
    members
}

/// A few units that generate the subgroup.
pub fn generators(units: &Units, subgroup: &Subgroup) -> Vec<u64> {
    let (mut reached, mut chosen) = (Subgroup::trivial(&units.cycles), Vec::new());
    for generator in subgroup.generators() {
        if !reached.contains(generator) {
            reached = reached.with(generator);
            chosen.push(units.unit(generator));
        }
    }
    let order = units.order() / subgroup.index();
    if order > MOST_SEARCHED {
        return chosen;
    }
    let (members, mut fewest) = (least_products(&chosen, 1, units.modulus, order as usize), Vec::new());
    let reach = |generators: &[u64]| products(generators, units.modulus, usize::MAX).len();
    while reach(&fewest) < members.len() {
        let best = members.iter().rev().max_by_key(|&&member| reach(&[&fewest[..], &[member]].concat()));
        fewest.extend(best);
    }
    fewest
}

fn joined(numbers: &[u64]) -> Tex {
    Tex::join(numbers.iter().map(u64::to_tex), ", ")
}

pub fn generators_tex(units: &Units, subgroup: &Subgroup) -> Tex {
    match &generators(units, subgroup)[..] {
        [] => r"\{1\}".into(),
        generators => tex!("⟨#generators⟩", generators = joined(generators)),
    }
}

/// Its members if they are few, and otherwise its generators.
pub fn subgroup_tex(units: &Units, subgroup: &Subgroup) -> Tex {
    match units.order() / subgroup.index() {
        ..=4 => {
            tex!(r"\{#members\}", members = joined(&least_products(&generators(units, subgroup), 1, units.modulus, 4)))
        }
        _ => generators_tex(units, subgroup),
    }
}

/// A sum of powers of `zeta`, with dots for the rest if there are `more`.
pub fn powers_tex(zeta: &Tex, exponents: &[u64], more: bool) -> Tex {
    let power = |&exponent: &u64| if exponent == 1 { zeta.clone() } else { tex!("#zeta^{#exponent}", zeta, exponent) };
    Tex::join(exponents.iter().map(power).chain(more.then(|| tex!(r"\cdots"))), " + ")
}

pub struct FixedField {
    pub degree: u64,
    pub conductor: u64,
    /// How many terms its generating period has.
    pub terms: u64,
    pub is_real: bool,
    /// Of the subgroup, modulo the conductor.
    generators: Vec<u64>,
    /// The integers whose square roots generate it, if any do.
    radicands: Option<Vec<i64>>,
}

impl FixedField {
    pub fn new(units: &Units, subgroup: &Subgroup) -> Self {
        let mut conductor = units.modulus;
        for prime in Factors::of(units.modulus).primes() {
            while conductor.is_multiple_of(prime) && units.kernel(conductor / prime).is_within(subgroup) {
                conductor /= prime;
            }
        }
        Self {
            degree: subgroup.index(),
            conductor,
            terms: Factors::of(conductor).totient() / subgroup.index(),
            is_real: subgroup.contains(&units.minus_one()),
            generators: subgroup.generators().iter().map(|row| units.unit(row) % conductor).collect(),
            radicands: radicands(units, subgroup),
        }
    }

    /// At most `most` exponents of the generating period.
    pub fn exponents(&self, most: usize) -> Vec<u64> {
        least_products(&self.generators, 1, self.conductor, most)
    }

    /// The generating period in TeX, cut short past `most` terms. The root of unity of order `plain` has no index.
    pub fn generator_tex(&self, plain: Option<u64>, most: usize) -> Tex {
        let zeta = match self.conductor {
            1 => return "1".into(),
            order if Some(order) == plain => r"\zeta".into(),
            order => tex!(r"\zeta_{#order}", order),
        };
        let more = self.terms > most as u64;
        powers_tex(&zeta, &self.exponents(if more { most / 2 } else { most }), more)
    }

    /// Its most familiar name, in TeX.
    pub fn name_tex(&self, plain: Option<u64>) -> Tex {
        let root = |&radicand: &i64| if radicand == -1 { "i".into() } else { tex!(r"\sqrt{#radicand}", radicand) };
        let generator = match &self.radicands {
            _ if self.degree == 1 => return r"\mathbb{Q}".into(),
            _ if self.terms == 1 && self.degree > 2 => self.generator_tex(plain, 1),
            Some(radicands) => Tex::join(radicands.iter().map(root), ", "),
            None if self.terms == 2 && self.is_real => tex!(r"\cos\frac{2\pi}{#conductor}", conductor = self.conductor),
            None if self.terms <= 4 => self.generator_tex(plain, 4),
            // The periods of nested subgroups start alike, so their lengths tell them apart.
            None => {
                let shown = if Factors::of(self.conductor).is_prime() { 2 } else { 4 };
                let sum = self.generator_tex(plain, shown);
                Tex::words(say!("{sum}, {count} term" | "{sum}, {count} terms", count = grouped(self.terms), sum))
            }
        };
        tex!(r"\mathbb{Q}(#generator)", generator)
    }
}

fn radicands(units: &Units, subgroup: &Subgroup) -> Option<Vec<i64>> {
    const MOST_ROOTS: u32 = 4;
    let degree = Some(subgroup.index()).filter(|degree| degree.is_power_of_two() && degree.ilog2() <= MOST_ROOTS)?;
    // Each cycle has a square root that its generator negates.
    let radicand = |(i, cycle): (usize, &Cycle)| match cycle.prime {
        2 => [-1, 2][i],
        prime => prime as i64 * if prime % 4 == 1 { 1 } else { -1 },
    };
    let (mut span, mut radicands) = (vec![0u32], Vec::new());
    for choice in 1..1u32 << units.cycles.len() {
        let is_chosen = |i: &usize| choice >> i & 1 == 1;
        let keeps = |row: &Vec<u64>| (0..row.len()).filter(is_chosen).map(|i| row[i]).sum::<u64>() % 2 == 0;
        if subgroup.generators().iter().all(keeps) && !span.contains(&choice) {
            span.extend(span.clone().into_iter().map(|other| other ^ choice));
            radicands.push(units.cycles.iter().enumerate().filter(|cycle| is_chosen(&cycle.0)).map(radicand).product());
        }
    }
    (span.len() as u64 == degree).then_some(radicands)
}
