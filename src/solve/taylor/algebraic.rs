//! Taylor's algebraic method (section 2.3).
//!
//! A coset splits in two, with cosums x₁ and x₂. Multiplied out, (x₁ − x₂)² falls into rows: one for each h of the
//! subgroup, holding the parent's cosum with its exponents times 1 + h. Theorem 2.2.7 makes each row a cosum that is
//! known already, of the parent's level or of a divisor of n. So x₁ and x₂ follow from one square root.

use rustc_hash::FxHashMap;

use super::Cosum;
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::Chain;
use crate::radical::{Arena, Formula, RadicalSum};
use crate::solve::RadicalMethod;
use crate::solve::branch::Branch;
use crate::solve::{Derivation, Passage, Table};
use crate::typeset::{self, Prose, Tex, approximate_complex, say, tex};

/// The largest φ(2n).
const MOST_UNITS: u64 = 1024;
const MOST_ROWS_SHOWN: usize = 32;

/// One quadratic, as her table gives it.
pub struct Split {
    /// The coset that is split: a member and the steps of its subgroup, in the chain that belongs to `s`.
    pub s: u64,
    pub steps: usize,
    pub unit: u64,
    /// Each row's multiplier, its sign, and its value with that sign. On the first level, her rows are those of
    /// x₁² + x₂² and all are added.
    pub rows: Vec<(u64, i64, RadicalSum)>,
    pub radicand: RadicalSum,
    /// `None` for a double root.
    branch: Option<Branch>,
    pub halves: [RadicalSum; 2],
}

pub struct Solver {
    pub arena: Arena,
    /// The chain, and its images for the divisors of n.
    chains: Vec<Chain>,
    pub splits: Vec<Split>,
    /// The split of each coset, by s, steps and least member.
    found: FxHashMap<(u64, usize, u64), usize>,
}

pub fn solve(x: &Cyclotomic, chain: &Chain) -> Result<(Formula, Derivation)> {
    let mut solver = Solver::new(chain)?;
    let sum = solver.express(x)?;
    let derivation = solver.derivation();
    let result = sum.expr(&mut solver.arena);
    Ok((Formula::sharing(solver.arena, Vec::new(), result), derivation))
}

impl Solver {
    pub fn new(chain: &Chain) -> Result<Self> {
        if chain.group.order() > MOST_UNITS {
            let units = typeset::grouped(chain.group.order());
            return Err(Error::over_limit(say!(
                "The algebraic method goes up to φ(2n) = {limit}, and here it is {units}. The method “{method}” goes further.",
                limit = MOST_UNITS,
                units,
                method = RadicalMethod::Taylor.offer()
            )));
        }
        Ok(Self {
            arena: Arena::default(),
            chains: vec![chain.clone()],
            splits: Vec::new(),
            found: FxHashMap::default(),
        })
    }

    /// The conductor of `x` must divide 2n.
    pub fn express(&mut self, x: &Cyclotomic) -> Result<RadicalSum> {
        let (chain, (content, integer)) = (self.chains[0].clone(), x.split_content());
        let modulus = chain.group.modulus() as i64;
        let in_her_terms = |k: i64, order: u32| k * modulus / i64::from(order);
        let single = |multiplier| Cosum { chain: &chain, steps: 0, unit: 1, multiplier };
        // With −1 first, pairs of opposite terms are cosums, and a real number never meets i.
        let pairs = chain.starts_with_minus_one() && x.is_real();
        let terms: Vec<(i64, num_bigint::BigInt)> = match (integer.polar(), integer.as_twice_cosine()) {
            _ if x.conductor() == 1 => return Ok(RadicalSum::constant(&x.to_rational().unwrap_or_default())),
            (Some((_, k, order)), _) => vec![(in_her_terms(k, order), 1.into())],
            (_, Some((k, order))) => [k, -k].map(|k| (in_her_terms(k, order), 1.into())).into(),
            _ => integer.terms().iter().map(|(e, c)| (in_her_terms((*e).into(), x.conductor()), c.clone())).collect(),
        };
        let mut sum = RadicalSum::integer(0);
        for (k, coefficient) in terms {
            sum = sum.plus(&self.multiplied(Cosum { steps: pairs.into(), ..single(k) })?.scaled(&coefficient.into()));
        }
        Ok(sum.scaled(&content).over(1 + u64::from(pairs)))
    }

    fn chain_for(&mut self, s: u64) -> Chain {
        if !self.chains.iter().any(|chain| chain.n() == s) {
            self.chains.push(self.chains[0].modulo(s));
        }
        self.chains.iter().find(|chain| chain.n() == s).unwrap_or(&self.chains[0]).clone()
    }

    /// Any multiplied cosum, by theorem 2.2.7.
    fn multiplied(&mut self, cosum: Cosum) -> Result<RadicalSum> {
        if let Some(total) = cosum.total() {
            return Ok(RadicalSum::integer(total));
        }
        let image = cosum.image();
        let chain = self.chain_for(image.s);
        let steps = ((1 << cosum.steps) / image.copies).ilog2() as usize;
        // The reflection of [v] in the imaginary axis is −[−v].
        let (unit, sign) = if image.reflected { (2 * image.s - image.unit, -1) } else { (image.unit, 1) };
        Ok(self.cosum(&chain, steps, unit)?.times(sign * image.copies as i64))
    }

    fn cosum(&mut self, chain: &Chain, steps: usize, unit: u64) -> Result<RadicalSum> {
        if let Some(total) = (Cosum { chain, steps, unit, multiplier: 1 }).total() {
            return Ok(RadicalSum::integer(total));
        }
        let least = chain.members(steps + 1, unit).into_iter().min().unwrap_or(1);
        let key = (chain.n(), steps + 1, least);
        if !self.found.contains_key(&key) {
            let split = self.split(chain, steps + 1, least)?;
            self.found.insert(key, self.splits.len());
            self.splits.push(split);
        }
        Ok(self.splits[self.found[&key]].halves[usize::from(!chain.members(steps, least).contains(&unit))].clone())
    }

    fn split(&mut self, chain: &Chain, steps: usize, unit: u64) -> Result<Split> {
        let (parent, half) = (self.cosum(chain, steps, unit)?, 1 << (steps - 1));
        let is_first = steps == chain.steps();
        let (mut rows, mut radicand) = (Vec::new(), RadicalSum::integer(0));
        for (i, h) in chain.members(steps - usize::from(is_first), 1).into_iter().enumerate() {
            let sign = if i < half { 1 } else { -1 };
            let value = self.multiplied(Cosum { chain, steps, unit, multiplier: 1 + h as i64 })?.times(sign);
            radicand = radicand.plus(&value);
            rows.push((h, sign, value));
        }
        if let Some(total) = (Cosum { chain, steps, unit, multiplier: 1 }).total() {
            radicand = radicand.times(2).plus(&RadicalSum::integer(-total * total));
        }
        let [first, second] = halves(chain, steps, unit).map(|half| half.exact());
        let difference = first?.minus(&second?)?;
        let branch = (!difference.is_zero()).then(|| Branch::of(&difference, 2)).transpose()?;
        // The rows may add up to an integer, or to zero, without looking like one.
        if let Some(rational) = difference.times(&difference)?.to_rational() {
            radicand = RadicalSum::constant(&rational);
        }
        let root = branch.map_or(RadicalSum::integer(0), |branch| branch.square_root(&mut self.arena, &radicand));
        let halves = [1, -1].map(|sign| parent.plus(&root.times(sign)).over(2));
        Ok(Split { s: chain.n(), steps, unit, rows, radicand, branch, halves })
    }

    /// The splits of n's own cosets, level by level, and then those borrowed from its divisors.
    fn derivation(&mut self) -> Derivation {
        let mut splits = std::mem::take(&mut self.splits);
        splits.sort_by_key(|split| std::cmp::Reverse((split.s, split.steps)));
        let mut derivation = Derivation::default();
        splits.iter().for_each(|split| derivation.add_top(self.passage(split)));
        derivation
    }

    fn passage(&mut self, split: &Split) -> Passage {
        let (&Split { s, steps, unit, .. }, chain) = (split, &self.chain_for(split.s));
        let mut value = |sum: &RadicalSum, point: kurbo::Vec2| match sum.short_tex(&mut self.arena) {
            Some(tex) => tex!("= #tex", tex),
            None => tex!(r"\approx #approximate_complex", approximate_complex = approximate_complex(point)),
        };
        let mut rows = vec![vec![say!("Multiplier"), say!("Terms"), say!("Value"), say!("Reason")]];
        for (h, sign, sum) in split.rows.iter().take(MOST_ROWS_SHOWN) {
            let row = Cosum { chain, steps, unit, multiplier: 1 + *h as i64 };
            let terms = if *sign > 0 { row.terms_tex(4) } else { tex!("-(#terms)", terms = row.terms_tex(4)) };
            let total = value(sum, row.rough().unwrap_or_default() * *sign as f64);
            rows.push(vec![tex!("1 + #h", h).into(), Prose::from(terms), Prose::from(total), row.fate()]);
        }
        let [first, second] = halves(chain, steps, unit);
        let [x1, x2] = [first, second].map(|half| half.rough().unwrap_or_default());
        let gap = x1 - x2;
        let (is_first, hidden) = (steps == chain.steps(), split.rows.len().saturating_sub(MOST_ROWS_SHOWN));
        let multiplied = if is_first { "x_1^2 + x_2^2" } else { "(x_1 - x_2)^2" };
        let radicand = value(&split.radicand, kurbo::Vec2::new(gap.x * gap.x - gap.y * gap.y, 2.0 * gap.x * gap.y));
        let choice = match split.branch.map(|branch| branch.half_steps) {
            None => say!("It is zero, so the two cosums are equal."),
            Some(half_steps) => {
                let gap = approximate_complex(gap);
                match half_steps {
                    0 => say!(r"As $x_1 - x_2 \approx #gap$, it takes the principal root.", gap),
                    1 => say!(r"As $x_1 - x_2 \approx #gap$, it takes the root $i$ times a positive number.", gap),
                    2 => say!(r"As $x_1 - x_2 \approx #gap$, it takes minus the principal root.", gap),
                    _ => say!(r"As $x_1 - x_2 \approx #gap$, it takes the root $-i$ times a positive number.", gap),
                }
            }
        };
        let divisor = (s != self.chains[0].n()).then(|| say!(r"For the divisor $#s$, where $[u] = e^{i\pi u/#s}$.", s));
        let level = say!(
            "Level {level}: split {coset}",
            level = chain.steps() - steps + 1,
            coset = chain.set_tex(steps, unit, 4)
        );
        let square = if is_first { "2(x_1^2 + x_2^2) - (x_1 + x_2)^2" } else { "(x_1 - x_2)^2" };
        let [one, other] = [(1, &split.halves[0], x1), (2, &split.halves[1], x2)]
            .map(|(j, sum, point)| tex!("x_#j #value", value = value(sum, point), j));
        Passage {
            title: divisor.unwrap_or_default().then(level),
            before: vec![say!(
                "Let $x_1 = #first$ and $x_2 = #second$. Multiplied out, {multiplied} has these rows:",
                first = first.terms_tex(4),
                second = second.terms_tex(4),
                multiplied = Tex::from(multiplied)
            )],
            table: Some(Table { rows, in_rounds: false }),
            after: (hidden > 0)
                .then(|| say!("There is {hidden} more row." | "There are {hidden} more rows.", hidden))
                .into_iter()
                .chain([
                    say!("The radicand is $#square #radicand$.", square = Tex::from(square), radicand).then(choice),
                    say!("So {one} and {other}.", one, other),
                ])
                .collect(),
            children: Vec::new(),
        }
    }
}

fn halves(chain: &Chain, steps: usize, unit: u64) -> [Cosum<'_>; 2] {
    [unit, chain.group.units.times(unit, chain.roots[steps - 1])].map(|unit| Cosum {
        chain,
        steps: steps - 1,
        unit,
        multiplier: 1,
    })
}
