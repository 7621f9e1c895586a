//! The lattice of subgroups, and the field that each one fixes.

use super::{Chain, Subgroup, TwoGroup};
use crate::number::Factors;

/// More subgroups than this make a thicket.
const MOST_SHOWN: usize = 40;
/// In the neighbourhood of a chain, how many other subgroups stand beside each of its own.
const MOST_BESIDE: usize = 2;

pub struct Lattice {
    /// Row r holds subgroups with 2^r members.
    pub rows: Vec<Vec<Subgroup>>,
    /// Otherwise only the chain and some subgroups one step off it are here.
    pub is_complete: bool,
}

fn doublings(subgroup: &Subgroup) -> impl Iterator<Item = Subgroup> {
    subgroup.new_square_roots().into_iter().map(|root| subgroup.with(&root))
}

impl Lattice {
    pub fn around(chain: &Chain) -> Self {
        let mut rows = vec![vec![chain.subgroups[0].clone()]];
        for steps in 0..chain.steps() {
            let mut row: Vec<Subgroup> = Vec::new();
            for subgroup in rows[steps].iter().flat_map(doublings) {
                if !row.contains(&subgroup) {
                    row.push(subgroup);
                }
            }
            rows.push(row);
            if rows.iter().map(Vec::len).sum::<usize>() > MOST_SHOWN {
                return Self::neighbourhood(chain);
            }
        }
        Self { rows, is_complete: true }
    }

    fn neighbourhood(chain: &Chain) -> Self {
        let row = |pair: &[Subgroup]| {
            let mut row: Vec<Subgroup> =
                doublings(&pair[0]).filter(|other| *other != pair[1]).take(MOST_BESIDE).collect();
            row.insert(row.len() / 2, pair[1].clone());
            row
        };
        Self {
            rows: [vec![chain.subgroups[0].clone()]].into_iter().chain(chain.subgroups.windows(2).map(row)).collect(),
            is_complete: false,
        }
    }
}

/// A few units that generate the subgroup, in TeX.
pub fn generators_tex(group: &TwoGroup, subgroup: &Subgroup) -> String {
    let (mut reached, mut units) = (Subgroup::trivial(group), Vec::new());
    for generator in subgroup.generators() {
        if !reached.contains(generator) {
            reached = reached.with(generator);
            units.push(group.unit(generator).to_string());
        }
    }
    if units.is_empty() { r"\{1\}".into() } else { format!("⟨{}⟩", units.join(", ")) }
}

/// The least f such that the f-th cyclotomic field holds the fixed field.
fn conductor(group: &TwoGroup, subgroup: &Subgroup) -> u64 {
    let holds = |cycle: usize, exponent: u64| {
        subgroup.contains(&(0..group.cycles.len()).map(|i| if i == cycle { exponent } else { 0 }).collect::<Vec<_>>())
    };
    let part = |(i, cycle): (usize, &super::Cycle)| match cycle.prime {
        _ if holds(i, 1) => 1,
        2 if i == 0 => 4,
        2 => (0..).find(|&k| holds(i, 1 << k)).map_or(1, |k| 4 << k),
        prime => prime,
    };
    group.cycles.iter().enumerate().map(part).fold(1, num_integer::lcm)
}

/// The field that the subgroup fixes, in TeX, by the most familiar name that it has.
pub fn fixed_field_tex(group: &TwoGroup, subgroup: &Subgroup) -> String {
    // Each cycle has a square root that its generator negates.
    let radicand = |(i, cycle): (usize, &super::Cycle)| match cycle.prime {
        2 => {
            if i == 0 {
                -1
            } else {
                2
            }
        }
        prime => prime as i64 * if prime % 4 == 1 { 1 } else { -1 },
    };
    let (mut span, mut roots) = (vec![0u32], Vec::new());
    for choice in 1..1u32 << group.cycles.len() {
        let is_chosen = |i: &usize| choice >> i & 1 == 1;
        let is_fixed = subgroup
            .generators()
            .iter()
            .all(|row| (0..row.len()).filter(is_chosen).map(|i| row[i]).sum::<u64>() % 2 == 0);
        if is_fixed && !span.contains(&choice) {
            span.extend(span.clone().into_iter().map(|other| other ^ choice));
            let product: i64 =
                group.cycles.iter().enumerate().filter(|cycle| is_chosen(&cycle.0)).map(radicand).product();
            roots.push(if product == -1 { "i".into() } else { format!(r"\sqrt{{{product}}}") });
        }
    }
    let (degree, f) = (subgroup.index(), conductor(group, subgroup));
    let is_real = subgroup.contains(&group.element(group.modulus() - 1));
    match Factors::of(f).totient() / degree {
        _ if degree == 1 => r"\mathbb{Q}".into(),
        1 if degree > 2 => format!(r"\mathbb{{Q}}(\zeta_{{{f}}})"),
        _ if span.len() as u64 == degree => format!(r"\mathbb{{Q}}({})", roots.join(", ")),
        2 if is_real => format!(r"\mathbb{{Q}}(\cos\frac{{2\pi}}{{{f}}})"),
        _ => format!(r"K_{{{degree}}} \subset \mathbb{{Q}}(\zeta_{{{f}}})"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::typeset::formula_text;

    #[test]
    fn the_fifteenth_cyclotomic_field_has_its_eight_subfields() {
        let chain = Chain::new(15, &[]).unwrap();
        let name = |subgroup| formula_text(&fixed_field_tex(&chain.group, subgroup));
        let lattice = Lattice::around(&chain);
        let names: Vec<Vec<String>> = lattice.rows.iter().map(|row| row.iter().map(name).collect()).collect();
        let expected = [
            vec!["ℚ(ζ₁₅)"],
            vec!["ℚ(ζ₅)", "ℚ(√−3, √5)", "ℚ(cos(2π/15))"],
            vec!["ℚ(√5)", "ℚ(√−3)", "ℚ(√−15)"],
            vec!["ℚ"],
        ];
        assert_eq!(names, expected);
    }

    #[test]
    fn a_large_lattice_gives_way_to_the_chains_neighbourhood() {
        let lattice = Lattice::around(&Chain::new(4_294_967_295, &[]).unwrap());
        assert!(!lattice.is_complete && lattice.rows.len() == 32);
    }
}
