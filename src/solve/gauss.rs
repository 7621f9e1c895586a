//! Gauss's method of periods for a prime p, with Weber's saving (Binnendyk, sections 3 and 4).
//!
//! The periods of one length split into c times as many, for a prime c. The c-th powers of their Fourier sums are
//! combinations of the longer periods, with c-th roots of unity for coefficients. Weber saw that one such power
//! gives those of all the other periods, by shifting the indices.
//!
//! As in his section 3.1, the roots of unity are then replaced by their own radicals, products are multiplied out,
//! and like terms are gathered.

use rustc_hash::FxHashMap;

use super::binnendyk::brief;
use super::branch::Branch;
use super::{Derivation, Passage};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::Units;
use crate::number::Factors;
use crate::radical::{Arena, Expr, Formula, Name, RadicalSum};
use crate::solve::RadicalMethod;
use crate::typeset::{self, Prose, Tex, grouped, say, tex};

pub const LARGEST_PRIME: u32 = 300;

/// Whether a prime takes only seconds. The time grows with the largest index of a root.
pub fn is_quick(p: u32) -> bool {
    Factors::of(u64::from(p) - 1).primes().all(|c| c < 100)
}

pub fn solve(x: &Cyclotomic) -> Result<(Formula, Derivation)> {
    let p = x.conductor();
    if p > 1 && !Factors::of(p.into()).is_prime() {
        return Err(Error::impossible(say!(
            "Gauss’s method needs a prime conductor, and this number’s is {p}. The method “{method}” takes any.",
            method = RadicalMethod::Binnendyk.offer(),
            p
        )));
    } else if p > LARGEST_PRIME {
        return Err(Error::over_limit(say!(
            "Gauss’s method goes up to the conductor {limit}, and this number’s is {p}.",
            limit = LARGEST_PRIME,
            p
        )));
    }
    let mut solver = Solver::default();
    let result = solver.express(x)?.expr(&mut solver.arena);
    let names = solver.unities.iter().map(|&(c, expr)| (Name::numbered("w", r"\omega", c), expr)).collect();
    let formula = Formula::sharing(std::mem::take(&mut solver.arena), names, result);
    Ok((formula, if p > 1 { solver.working(x)? } else { Derivation::default() }))
}

type Key = (u32, Vec<u32>, usize);

/// The way down to the periods of one degree.
struct Prime {
    p: u32,
    /// Of a primitive root.
    powers: Vec<i64>,
    /// The factor c of each split.
    steps: Vec<u32>,
}

/// The orders worth trying for the splits. The first takes the largest first, which keeps the periods real until the
/// last. Where the others are quick to try, they take the smallest first, and that with one 2 kept for the end.
fn orders(degree: u32) -> Vec<Vec<u32>> {
    let rising: Vec<u32> = Factors::of(degree.into()).with_repeats().into_iter().map(|c| c as u32).collect();
    let mut orders = vec![rising.iter().rev().copied().collect::<Vec<_>>()];
    for order in [rising.clone(), [&rising[1..], &rising[..1]].concat()] {
        if orders[0][0] <= 13 && !orders.contains(&order) {
            orders.push(order);
        }
    }
    orders
}

impl Prime {
    fn new(p: u32, steps: Vec<u32>) -> Self {
        let units = Units::new(p.into());
        Self { p, powers: (0..p - 1).map(|k| units.power(units.cycles[0].generator, k.into()) as i64).collect(), steps }
    }

    /// What tells a level's periods and their radicals from any others.
    fn key(&self, level: usize, index: usize) -> Key {
        (self.p, self.steps[..level].into(), index)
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

    /// For a number that the periods of a level and the c-th roots of unity make: the coefficient of each period. If
    /// one value is commonest, it goes into a constant instead, since a whole level adds up to −1.
    fn coefficients(&self, x: &Cyclotomic, c: u32, level: usize) -> (Cyclotomic, Vec<Cyclotomic>) {
        let (p, c) = (self.p as usize, if c == 2 { 1 } else { c as usize });
        let dense = x.scaled(&x.denominator().clone().into()).coefficients((p * c) as u32).unwrap_or_default();
        let of_period = |&k: &i64| {
            let terms = (0..c).map(|b| (b as u32, dense[(k as usize * c + b * p) % (p * c)].to_integer()));
            Cyclotomic::new(c as u32, terms.collect(), x.denominator().clone())
        };
        let all: Vec<Cyclotomic> = self.powers[..self.count(level)].iter().map(of_period).collect();
        let frequency = |value: &&Cyclotomic| (all.iter().filter(|other| other == value).count(), value.is_zero());
        let commonest = all.iter().max_by_key(frequency).expect("a level has a period");
        let rest = all.iter().map(|own| own.minus(commonest).expect("the two are of one field"));
        (-commonest, rest.collect())
    }
}

/// One choice of a root: the radical times exp(2πi·`choice`/`index`). A square root's choice is in its sign instead.
#[derive(Clone)]
struct Term {
    radical: RadicalSum,
    index: u32,
    choice: u32,
}

/// The terms of a sum that share one radical.
struct Gathered {
    radical: RadicalSum,
    /// For each choice of the root, the numbers that add up to its coefficient.
    choices: Vec<Vec<Cyclotomic>>,
}

#[derive(Default)]
struct Solver {
    arena: Arena,
    unities: Vec<(u32, Expr)>,
    /// Each period as the sum of its terms.
    periods: FxHashMap<Key, Vec<Term>>,
    /// The power of the first period's Fourier sum j, in the level above.
    powers: FxHashMap<Key, (Cyclotomic, Vec<Cyclotomic>)>,
    /// For a prime and a degree, the order of splits that did best for the first number that needed one.
    orders: FxHashMap<(u32, u32), Vec<u32>>,
    numbers: FxHashMap<Cyclotomic, RadicalSum>,
}

impl Solver {
    /// A number whose conductor is a prime, or 1.
    fn express(&mut self, x: &Cyclotomic) -> Result<RadicalSum> {
        if let Some(known) =
            x.to_rational().map(|rational| RadicalSum::constant(&rational)).or(self.numbers.get(x).cloned())
        {
            return Ok(known);
        }
        let field = (x.conductor(), x.conjugators().len() as u32);
        let candidates = self.orders.get(&field).map_or_else(|| orders(field.1), |order| vec![order.clone()]);
        let (is_settled, mut results) = (candidates.len() == 1, Vec::new());
        for steps in candidates {
            let (level, prime) = (steps.len(), Prime::new(field.0, steps));
            let sum = self.combination(&prime, level, &prime.coefficients(x, 1, level), 0)?;
            let size = if is_settled {
                0.0
            } else {
                let expr = sum.expr(&mut self.arena);
                self.arena.sizes()[expr.index()]
            };
            results.push((size, prime.steps, sum));
        }
        let (_, order, sum) = results.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is an order");
        self.orders.insert(field, order);
        self.numbers.insert(x.clone(), sum.clone());
        Ok(sum)
    }

    /// A constant and some multiples of the periods, with their indices shifted, multiplied out.
    fn combination(
        &mut self,
        prime: &Prime,
        level: usize,
        (constant, multiples): &(Cyclotomic, Vec<Cyclotomic>),
        shift: usize,
    ) -> Result<RadicalSum> {
        let mut gathered = vec![Gathered { radical: RadicalSum::integer(1), choices: vec![vec![constant.clone()]] }];
        for (m, multiple) in multiples.iter().enumerate().filter(|(_, multiple)| !multiple.is_zero()) {
            for Term { radical, index, choice } in self.period(prime, level, (m + shift) % multiples.len())? {
                let (factor, radical) = radical.split_content();
                let place = gathered.iter().position(|earlier| earlier.radical == radical).unwrap_or(gathered.len());
                if place == gathered.len() {
                    gathered.push(Gathered { radical, choices: vec![Vec::new(); index as usize] });
                }
                gathered[place].choices[choice as usize].push(multiple.scaled(&factor));
            }
        }
        let mut parts = Vec::new();
        for Gathered { radical, choices } in gathered {
            let coefficients = choices.iter().map(|parts| Cyclotomic::sum(parts)).collect::<Result<Vec<_>>>()?;
            parts.extend(self.multiples(&radical, coefficients)?);
        }
        Ok(RadicalSum::sum(&parts))
    }

    /// A radical's choices, each times its coefficient.
    fn multiples(&mut self, radical: &RadicalSum, mut coefficients: Vec<Cyclotomic>) -> Result<Vec<RadicalSum>> {
        let index = coefficients.len() as u32;
        if index > 1 && coefficients.iter().any(|coefficient| coefficient.conductor() == index) {
            // A coefficient's own roots of unity only move it to other choices.
            let turned =
                (0..).zip(&coefficients).map(|(k, coefficient)| coefficient.times(&Cyclotomic::root(k, index)));
            let total = Cyclotomic::sum(&turned.collect::<Result<Vec<_>>>()?)?;
            coefficients = total.coefficients(index).unwrap_or_default().into_iter().map(Cyclotomic::from).collect();
        }
        // All the choices add up to nothing, so the commonest coefficient may be taken from each.
        let frequency =
            |value: &&Cyclotomic| (coefficients.iter().filter(|other| other == value).count(), value.is_zero());
        let commonest = coefficients.iter().max_by_key(frequency).filter(|_| index > 1).cloned();
        let mut parts = Vec::new();
        for (choice, coefficient) in (0..).zip(&coefficients) {
            let coefficient =
                commonest.as_ref().map_or(Ok(coefficient.clone()), |commonest| coefficient.minus(commonest))?;
            if !coefficient.is_zero() {
                let (factor, unity) = (self.express(&coefficient)?, self.unity(index, choice)?);
                let chosen = radical.turned(&mut self.arena, unity);
                parts.push(factor.multiplied(&mut self.arena, &chosen));
            }
        }
        Ok(parts)
    }

    /// exp(2πi·power/c), by this same method.
    fn unity(&mut self, c: u32, power: u32) -> Result<Expr> {
        if power == 0 {
            return Ok(Expr::ONE);
        }
        let base = match self.unities.iter().find(|unity| unity.0 == c) {
            Some(unity) => unity.1,
            None => {
                let base = self.express(&Cyclotomic::root(1, c))?.expr(&mut self.arena);
                self.unities.push((c, base));
                base
            }
        };
        Ok(self.arena.unity(base, power))
    }

    /// The power of Fourier sum j of the level's first period. One power gives those for every j.
    fn power(&mut self, prime: &Prime, level: usize, j: u32) -> Result<(Cyclotomic, Vec<Cyclotomic>)> {
        let c = prime.steps[level - 1];
        if !self.powers.contains_key(&prime.key(level, j as usize)) {
            let (constant, multiples) =
                prime.coefficients(&prime.fourier_sum(level, 0, 1)?.power(&c.into())?, c, level - 1);
            for j in 1..c {
                let moved = |x: &Cyclotomic| x.galois(j.into());
                self.powers
                    .insert(prime.key(level, j as usize), (moved(&constant), multiples.iter().map(moved).collect()));
            }
        }
        Ok(self.powers[&prime.key(level, j as usize)].clone())
    }

    fn period(&mut self, prime: &Prime, level: usize, index: usize) -> Result<Vec<Term>> {
        if level == 0 {
            return Ok(vec![Term { radical: RadicalSum::integer(-1), index: 1, choice: 0 }]);
        } else if let Some(known) = self.periods.get(&prime.key(level, index)) {
            return Ok(known.clone());
        }
        let (c, parent) = (prime.steps[level - 1], index % prime.count(level - 1));
        let mut terms = self.period(prime, level - 1, parent)?;
        if index == parent {
            for j in 1..c {
                let power = self.power(prime, level, j)?;
                let radicand = self.combination(prime, level - 1, &power, index)?;
                let branch = Branch::of(&prime.fourier_sum(level, index, j)?, c)?;
                let (sign, choice) = branch.factor();
                terms.push(match c {
                    2 => Term { radical: branch.square_root(&mut self.arena, &radicand), index: 1, choice: 0 },
                    _ => {
                        let radical =
                            radicand.times(if branch.negates() { -1 } else { 1 }).root(&mut self.arena, c).times(sign);
                        Term { radical, index: c, choice }
                    }
                });
            }
            terms.iter_mut().for_each(|term| term.radical = term.radical.over(c.into()));
        } else {
            // A sibling has the same radicals, with other choices.
            let (inherited, sibling) = (terms.len(), (index / prime.count(level - 1)) as u32);
            terms = self.period(prime, level, parent)?;
            for (j, term) in (1..).zip(&mut terms[inherited..]) {
                match c {
                    2 => term.radical = term.radical.times(-1),
                    _ => term.choice = (term.choice + (c - j) * sibling) % c,
                }
            }
        }
        self.periods.insert(prime.key(level, index), terms.clone());
        Ok(terms)
    }

    /// A passage for each split.
    fn working(&mut self, x: &Cyclotomic) -> Result<Derivation> {
        let (prime, mut derivation) = (
            Prime::new(x.conductor(), self.orders[&(x.conductor(), x.conjugators().len() as u32)].clone()),
            Derivation::default(),
        );
        let in_periods = |level: usize, (constant, multiples): &(Cyclotomic, Vec<Cyclotomic>)| {
            let factor = |x: &Cyclotomic| {
                x.to_rational().map_or_else(|| tex!("(#x)", x = brief(x)), |rational| typeset::fraction(&rational))
            };
            let terms = multiples
                .iter()
                .enumerate()
                .filter(|entry| !entry.1.is_zero())
                .map(|(m, x)| (factor(x), tex!(r"\eta_{#level,#m}", level, m)));
            let dots = (terms.clone().count() > 6).then(|| ("1".into(), r"\cdots".into()));
            let constant = if multiples.len() == 1 { brief(constant) } else { factor(constant) };
            typeset::linear([(constant, Tex::default())].into_iter().chain(terms.take(6)).chain(dots))
        };
        for (level, &c) in (1..).zip(&prime.steps) {
            let (count, above) = (prime.count(level), prime.count(level - 1));
            let power = in_periods(level - 1, &self.power(&prime, level, 1)?);
            let whole = if level == 1 { tex!("-1") } else { tex!(r"\eta_{#above,0}", above = level - 1) };
            let periods = say!(
                r"Level {level} has {count} period. The first is $\eta_{#level,0} = #first$, and $\eta_{#level,k}$ has its exponents times $#generator^k$."
                    | r"Level {level} has {count} periods. The first is $\eta_{#level,0} = #first$, and $\eta_{#level,k}$ has its exponents times $#generator^k$.",
                count = grouped(count),
                first = brief(&prime.period(level, 0)),
                generator = prime.powers[1],
                level
            );
            let before = match c {
                2 => vec![
                    periods,
                    say!(
                        r"Take $s_1 = \eta_{#level,0} - \eta_{#level,#above}$. Its power needs only the level above: $s_1^{2} = #power$.",
                        level,
                        above,
                        power
                    ),
                    say!(
                        r"Then $\eta_{#level,0}$ is the average of {whole} and $s_1$. Shifting the indices gives the other periods.",
                        level,
                        whole
                    ),
                ],
                _ => vec![
                    periods,
                    say!(
                        r"Take $s_j = \eta_{#level,0} + \zeta_{#c}^j \cdot \eta_{#level,#above} + \cdots$ for $j$ from $1$ to $#last$. Its power needs only the level above: $s_1^{#c} = #power$.",
                        last = c - 1,
                        level,
                        c,
                        above,
                        power
                    ),
                    say!(
                        r"Then $\eta_{#level,0}$ is the average of {whole} and the $s_j$. Shifting the indices gives the other periods.",
                        level,
                        whole
                    ),
                ],
            };
            derivation.add_top(Passage {
                title: say!("Split each period in {c}, for level {level}", c, level),
                before,
                ..Passage::default()
            });
        }
        let last = prime.steps.len();
        let before = vec![Prose::full_stop(tex!("x = #sum", sum = in_periods(last, &prime.coefficients(x, 1, last))))];
        derivation.add_top(Passage { title: say!("The number"), before, ..Passage::default() });
        Ok(derivation)
    }
}
