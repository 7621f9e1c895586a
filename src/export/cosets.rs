//! A chain's cosets and cosums, as text and as JSON.

use serde::Serialize;

use crate::group::field::generators_tex;
use crate::group::{Chain, FixedField, letter};
use crate::solve::taylor::Cosum;
use crate::typeset::{grouped, listed, say};

/// Of a larger level or coset, only the first are listed.
pub const MOST_COSETS: u64 = 256;
pub const MOST_MEMBERS: usize = 256;

fn cosums(chain: &Chain, steps: usize) -> impl Iterator<Item = Cosum<'_>> {
    // Each cosum of a huge group takes long to add up.
    let most = if chain.group.order() > 1 << 17 { 4 } else { MOST_COSETS };
    (0..chain.subgroups[steps].index().min(most)).map(move |place| Cosum {
        chain,
        steps,
        unit: chain.leader(steps, place),
        multiplier: 1,
    })
}

pub fn text(chain: &Chain) -> String {
    let (group, n) = (&chain.group, chain.n());
    let roots = chain.roots.iter().enumerate().map(|(step, root)| format!("{} = {root}", letter(step).text()));
    let mut text = format!(
        "The {} modulo {}, with the chain {}\n[u] is exp(iπu/{n}). The polygon’s own vertex is [2].\n",
        say!("{count} unit" | "{count} units", count = grouped(group.order())),
        group.modulus(),
        if n == 1 { "of no steps".into() } else { listed(roots).to_string() }
    );
    for (steps, subgroup) in chain.subgroups.iter().enumerate().rev() {
        let [generators, field] =
            [generators_tex(&group.units, subgroup), FixedField::new(&group.units, subgroup).name_tex(None)]
                .map(|tex| tex.text());
        text += &format!(
            "\nLevel {}: the subgroup {generators} fixes {field}, of degree {}\n",
            chain.steps() - steps,
            grouped(subgroup.index())
        );
        let lines: Vec<String> =
            cosums(chain, steps).map(|cosum| format!("  {}\n", cosum.equation_tex(16).text())).collect();
        text += &listing(&lines, subgroup.index());
    }
    text
}

/// The lines of a level that has `count` cosets, and how many they leave out.
pub(super) fn listing(lines: &[String], count: u64) -> String {
    match count - lines.len() as u64 {
        0 => lines.concat(),
        rest => format!("{}  … and {} more\n", lines.concat(), grouped(rest)),
    }
}

#[derive(Serialize)]
struct Document {
    n: u64,
    modulus: u64,
    chain: Vec<u64>,
    levels: Vec<Level>,
}

#[derive(Serialize)]
pub(super) struct Level {
    pub coset_count: u64,
    pub coset_size: u64,
    pub fixed_field: String,
    pub cosets: Vec<Coset>,
}

#[derive(Serialize)]
pub(super) struct Coset {
    pub members: Vec<u64>,
    pub exact: Option<String>,
    pub value: Option<[f64; 2]>,
}

pub(super) fn rounded(point: kurbo::Vec2) -> [f64; 2] {
    [point.x, point.y].map(|part| (part * 1e9).round() / 1e9 + 0.0)
}

pub fn json(chain: &Chain) -> String {
    let coset = |cosum: Cosum| Coset {
        members: chain.first_members(cosum.steps, cosum.unit, MOST_MEMBERS).0,
        exact: cosum
            .total()
            .map(|total| total.to_string())
            .or_else(|| (chain.n() <= 1024).then(|| Some(cosum.exact().ok()?.to_string()))?),
        value: cosum.rough().map(rounded),
    };
    let level = |steps: usize| Level {
        coset_count: chain.subgroups[steps].index(),
        coset_size: 1 << steps,
        fixed_field: FixedField::new(&chain.group.units, &chain.subgroups[steps]).name_tex(None).text(),
        cosets: cosums(chain, steps).map(coset).collect(),
    };
    let levels = (0..=chain.steps()).rev().map(level).collect();
    super::json(&Document { n: chain.n(), modulus: chain.group.modulus(), chain: chain.roots.clone(), levels })
}

/// Each unit and its square, and then the subgroup's growth.
pub fn roots_text(chain: &Chain, story: &str) -> String {
    let lines: String = squares(chain).map(|[unit, square]| format!("  {unit} → {square}\n")).collect();
    let rest = chain.group.units.order().saturating_sub(MOST_SQUARES as u64);
    let rest = if rest > 0 { format!("  … and {} more\n", grouped(rest)) } else { String::new() };
    format!("The units modulo {}, each with its square\n{lines}{rest}{story}", chain.group.modulus())
}

const MOST_SQUARES: usize = 4096;

fn squares(chain: &Chain) -> impl Iterator<Item = [u64; 2]> {
    let units = &chain.group.units;
    (1..units.modulus)
        .filter(|&u| num_integer::gcd(u, units.modulus) == 1)
        .take(MOST_SQUARES)
        .map(|u| [u, units.times(u, u)])
}

pub fn roots_json(chain: &Chain) -> String {
    #[derive(Serialize)]
    struct Document {
        n: u64,
        modulus: u64,
        chain: Vec<u64>,
        unit_count: u64,
        squares: Vec<[u64; 2]>,
    }
    let (modulus, unit_count) = (chain.group.modulus(), chain.group.units.order());
    super::json(&Document {
        n: chain.n(),
        modulus,
        chain: chain.roots.clone(),
        unit_count,
        squares: squares(chain).collect(),
    })
}
