//! Gauss's method of periods for a prime p, with Weber's saving (Binnendyk, sections 3 and 4).
//!
//! The periods of one length split into c times as many, for a prime c. The c-th powers of their Fourier sums are
//! combinations of the longer periods, with c-th roots of unity for coefficients. Weber saw that one such power
//! gives those of all the other periods, by shifting the indices.

use std::collections::hash_map::Entry;

use num_rational::BigRational;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::branch::Branch;
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::Units;
use crate::number::Factors;
use crate::radical::{Arena, Expr, Formula, Name, RadicalSum};

const LARGEST_PRIME: u32 = 300;

pub fn solve(x: &Cyclotomic) -> Result<Formula> {
    let p = x.conductor();
    if p > 1 && !Factors::of(p.into()).is_prime() {
        return Err(Error::impossible(format!(
            "Gauss’s method needs a prime conductor, and this number’s is {p}. The method “binnendyk” takes any."
        )));
    } else if p > LARGEST_PRIME {
        return Err(Error::over_limit(format!(
            "Gauss’s method goes up to the conductor {LARGEST_PRIME}, and this number’s is {p}."
        )));
    }
    let mut solver = Solver::default();
    let sum = match x.to_rational() {
        Some(rational) => RadicalSum::constant(&rational),
        None => {
            let prime = Prime::new(p, x.conjugators().len() as u32);
            let row = prime.coefficients(x, 1, prime.steps.len()).remove(0);
            solver.combination(&prime, prime.steps.len(), &row, 0)?
        }
    };
    let result = sum.expr(&mut solver.arena);
    Ok(Formula::sharing(solver.arena, solver.names, result))
}

/// The way down to the periods of one degree.
struct Prime {
    p: u32,
    /// Of a primitive root.
    powers: Vec<i64>,
    /// The factor c of each split. The largest goes first, which keeps the periods real until the last.
    steps: Vec<u32>,
}

impl Prime {
    fn new(p: u32, degree: u32) -> Self {
        let units = Units::new(p.into());
        let steps = Factors::of(degree.into()).with_repeats().into_iter().rev().map(|c| c as u32).collect();
        Self { p, powers: (0..p - 1).map(|k| units.power(units.cycles[0].generator, k.into()) as i64).collect(), steps }
    }

    /// How many periods there are after this many splits.
    fn count(&self, level: usize) -> usize {
        self.steps[..level].iter().product::<u32>() as usize
    }

    fn period(&self, level: usize, index: usize) -> Cyclotomic {
        Cyclotomic::of_roots(self.p, self.powers[index..].iter().step_by(self.count(level)).map(|&k| (k, 1)))
    }

    /// Fourier sum j of a period and its c − 1 siblings.
    fn fourier_sum(&self, level: usize, index: usize, j: u32) -> Result<Cyclotomic> {
        let (c, stride) = (self.steps[level - 1] as usize, self.count(level - 1));
        let parts: Vec<_> = (0..c).map(|k| self.period(level, (index + k * stride) % (c * stride))).collect();
        Cyclotomic::fourier_sum(&parts, j)
    }

    /// For each of β, β², … (or for 1 alone, if c is 1), the coefficient of each period of a level.
    fn coefficients(&self, x: &Cyclotomic, c: u32, level: usize) -> Vec<Vec<BigRational>> {
        let (p, c) = (self.p as usize, c as usize);
        let dense = x.coefficients((p * c) as u32).unwrap_or_default();
        let row = |b: usize| {
            self.powers[..self.count(level)]
                .iter()
                .map(|&k| dense[(k as usize * c + b * p) % (p * c)].clone())
                .collect()
        };
        (1..c.max(2)).map(row).collect()
    }
}

#[derive(Default)]
struct Solver {
    arena: Arena,
    names: Vec<(Name, Expr)>,
    /// By prime, number of periods on the level, and index.
    periods: FxHashMap<(u32, usize, usize), RadicalSum>,
    /// The coefficients of the powers of the first period's Fourier sums, by prime, number of periods, and j.
    powers: FxHashMap<(u32, usize, u32), Vec<Vec<BigRational>>>,
}

impl Solver {
    /// Σ coefficient × period, with the indices shifted. The commonest coefficient goes into a constant, since a
    /// whole level adds up to −1.
    fn combination(&mut self, prime: &Prime, level: usize, row: &[BigRational], shift: usize) -> Result<RadicalSum> {
        let frequency = |value: &&BigRational| (row.iter().filter(|other| other == value).count(), value.is_zero());
        let commonest = row.iter().max_by_key(frequency).cloned().unwrap_or_default();
        let mut sum = RadicalSum::constant(&-&commonest);
        for (m, coefficient) in row.iter().enumerate().filter(|entry| *entry.1 != commonest) {
            sum = sum.plus(&self.period(prime, level, (m + shift) % row.len())?.scaled(&(coefficient - &commonest)));
        }
        Ok(sum)
    }

    /// exp(2πi·power/c), by this same method.
    fn unity(&mut self, c: u32, power: u32) -> Result<Expr> {
        let prime = Prime::new(c, c - 1);
        let index = prime.powers.iter().position(|&k| k == i64::from(power)).unwrap_or(0);
        Ok(self.period(&prime, prime.steps.len(), index)?.expr(&mut self.arena))
    }

    fn period(&mut self, prime: &Prime, level: usize, index: usize) -> Result<RadicalSum> {
        let count = prime.count(level);
        if level == 0 {
            return Ok(RadicalSum::integer(-1));
        } else if let Some(known) = self.periods.get(&(prime.p, count, index)) {
            return Ok(known.clone());
        }
        let c = prime.steps[level - 1];
        let mut sum = self.period(prime, level - 1, index % prime.count(level - 1))?;
        for j in 1..c {
            if let Entry::Vacant(entry) = self.powers.entry((prime.p, count, j)) {
                let power = prime.fourier_sum(level, 0, j)?.power(&c.into())?;
                entry.insert(prime.coefficients(&power, if c == 2 { 1 } else { c }, level - 1));
            }
            let mut radicand = RadicalSum::integer(0);
            for (b, row) in (1..).zip(self.powers[&(prime.p, count, j)].clone()) {
                let unity = if c == 2 { Expr::ONE } else { self.unity(c, b)? };
                radicand =
                    radicand.plus(&self.combination(prime, level - 1, &row, index)?.turned(&mut self.arena, unity));
            }
            let branch = Branch::of(&prime.fourier_sum(level, index, j)?, c)?;
            let (sign, turns) = branch.factor();
            let root = radicand.times(if branch.negates() { -1 } else { 1 }).root(&mut self.arena, c).times(sign);
            let unit = match turns {
                0 => Expr::ONE,
                _ if c == 2 => Expr::I,
                _ => self.unity(c, turns).map(|unity| self.arena.unity(unity, 1))?,
            };
            sum = sum.plus(&root.turned(&mut self.arena, unit));
        }
        let expr = sum.over(c.into()).expr(&mut self.arena);
        let (p, length) = (prime.p, (prime.p as usize - 1) / count);
        let name = match length {
            1 => Name {
                code: format!("w{p}_{}", prime.powers[index]),
                tex: format!(r"\omega_{{{p},{}}}", prime.powers[index]),
            },
            _ => Name { code: format!("eta{p}_{length}_{index}"), tex: format!(r"\eta_{{{p},{length},{index}}}") },
        };
        self.names.push((name, expr));
        self.periods.insert((p, count, index), RadicalSum::of(expr));
        Ok(RadicalSum::of(expr))
    }
}
