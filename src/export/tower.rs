//! The square-root tower as text and as JSON.

use serde::Serialize;

use super::formula::Definition;
use crate::radical::Formula;
use crate::solve::tower::{Operations, Period, Periods, Tower};
use crate::typeset::{Tex, grouped, say, tex};

const PLACES: u32 = 30;

pub fn cosine_tex(tower: &Tower) -> Tex {
    tex!(r"\cos\frac{2\pi}{#n}", n = tower.n)
}

/// The formula's value, every place certain. No cosine here lies on a rounding boundary, so more bits always settle it.
fn decimal(formula: &Formula) -> String {
    (0..).find_map(|doublings| formula.value(256 << doublings)?.re.decimal(PLACES)).unwrap_or_default()
}

pub fn text(tower: &Tower, formula: &Formula, as_safin: bool) -> String {
    let mut text = String::new();
    for periods in tower.primes.iter().filter(|periods| !periods.quadratics.is_empty()) {
        let operations = |o: Operations| {
            let [a, d, s, r] = [o.additions, o.divisions, o.squarings, o.roots].map(grouped);
            format!("additions {a}; divisions {d}; squarings {s}; square roots {r}")
        };
        text += &format!(
            "p = {}: {}, {}\n  {} is the sum of exp(2πi·3^k/{0}) over all k ≡ v (mod 2^u).\n  \
             Operations in our chain of formulas: {}\n  Safin’s count, for his form of the chain: {}\n  \
             Safin’s count, for that written out in full: {}\n\n",
            periods.modulus,
            say!("{count} period" | "{count} periods", count = grouped(periods.needed_count())),
            say!("{count} quadratic" | "{count} quadratics", count = grouped(periods.quadratics.len())),
            if as_safin {
                format!("{}[u,v]", char::from(b'A' + periods.letter))
            } else {
                Period::indexed(periods.letter, tex!("u,v")).text()
            },
            operations(periods.printed_operations()),
            operations(periods.chain_operations()),
            operations(periods.expanded_operations()),
        );
    }
    if tower.arcs.steps.len() > 1 {
        text += "c[t] and s[t] are the cosine and the sine of t turns.\n\n";
    }
    format!("{text}{}  ≈ {}\n", super::formula::text(formula, &cosine_tex(tower)), decimal(formula))
}

#[derive(Serialize)]
struct Document {
    n: u64,
    value: String,
    primes: Vec<Prime>,
    formulas: Vec<Definition>,
}

#[derive(Serialize)]
struct Prime {
    p: u64,
    periods: usize,
    quadratics: usize,
    printed_operations: Counts,
    chain_operations: Counts,
    expanded_operations: Counts,
    equations: Vec<Equation>,
}

/// Strings, because they pass 2^53.
#[derive(Serialize)]
struct Counts {
    additions: String,
    divisions: String,
    squarings: String,
    square_roots: String,
}

#[derive(Serialize)]
struct Equation {
    roots: [String; 2],
    values: [f64; 2],
    sum: Vec<(i64, String)>,
    product: Vec<(i64, String)>,
    full_product: Vec<(i64, String)>,
}

fn prime(periods: &Periods) -> Prime {
    let counts = |o: Operations| {
        let [additions, divisions, squarings, square_roots] =
            [o.additions, o.divisions, o.squarings, o.roots].map(|n| n.to_string());
        Counts { additions, divisions, squarings, square_roots }
    };
    let term = |&(times, period): &(i64, Period)| {
        if period == Period::ALL { (-times, "1".into()) } else { (times, periods.code(period)) }
    };
    let equations = periods.quadratics.iter().map(|quadratic| Equation {
        roots: quadratic.roots.map(|root| periods.code(root)),
        values: quadratic.values.map(|value| (value.middle() * 1e9).round() / 1e9),
        full_product: periods
            .full_product(quadratic)
            .iter()
            .map(|(times, period)| (*times, periods.code(*period)))
            .collect(),
        sum: vec![term(&(1, quadratic.sum))],
        product: quadratic
            .terms
            .iter()
            .chain(&[(-quadratic.constant, Period::ALL)])
            .filter(|term| term.0 != 0)
            .map(term)
            .collect(),
    });
    Prime {
        p: periods.modulus,
        periods: periods.needed_count(),
        quadratics: periods.quadratics.len(),
        printed_operations: counts(periods.printed_operations()),
        chain_operations: counts(periods.chain_operations()),
        expanded_operations: counts(periods.expanded_operations()),
        equations: equations.collect(),
    }
}

pub fn json(tower: &Tower, formula: &Formula) -> String {
    let primes = tower.primes.iter().map(prime).collect();
    super::json(&Document {
        n: tower.n,
        value: decimal(formula),
        primes,
        formulas: super::formula::definitions(formula),
    })
}
