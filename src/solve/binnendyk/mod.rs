//! Any cyclotomic number in radicals (Binnendyk, section 5).
//!
//! Take an automorphism σ that moves x through c conjugates, c prime, and a c-th root of unity β that σ fixes. The
//! Fourier sums sⱼ = Σ β^(jk) σ^k(x) average to x, and σ fixes s₀ and every sⱼ^c, so those are simpler numbers of
//! the same kind. His multisums are numbers whose conductor has several primes; the smallest is dealt with first.
//! Where p² divides the conductor the same step works with c = p, and that covers the n that are not square-free.

mod size;

use num_rational::BigRational;
use rustc_hash::FxHashMap;

pub use size::Forecast;
#[cfg(feature = "web")]
pub use size::prime_size;

use super::branch::Branch;
use super::{Derivation, Passage, Progress};
use crate::cyclotomic::Cyclotomic;
use crate::error::Result;
use crate::group::{Cycle, Units};
use crate::number::{Factors, modular};
use crate::radical::{Arena, Expr, Formula, Name, RadicalSum};
use crate::typeset::{self, Prose, Tex, linear, say, tex};

/// Up to this degree, a number that needs only square roots is split into a sum wherever it can be.
const LARGEST_SEARCHED: usize = 64;

/// `order` lists the primes to take first, where there is a choice. With none, the real and imaginary parts
/// separate first, and then the largest prime goes first.
pub fn solve(x: &Cyclotomic, order: &[u32], searches: bool, progress: Progress) -> Result<(Formula, Derivation)> {
    let takes_odd_first = searches && suits_odd_first(x);
    let mut solver = Solver { order, searches, takes_odd_first, progress, ..Solver::blank() };
    let (sum, passage) = solver.express(x, order.is_empty(), (0.0, 1.0))?;
    solver.derivation.top.extend(passage);
    let result = sum.expr(&mut solver.arena);
    let names = solver.unities.iter().map(|&(c, expr)| (Name::numbered("w", r"\omega", c), expr)).collect();
    Ok((Formula::sharing(solver.arena, names, result), solver.derivation))
}

/// Several numbers that need only square roots, in one arena.
pub fn square_roots(numbers: &[Cyclotomic]) -> Result<(Arena, Vec<RadicalSum>)> {
    let mut solver = Solver { searches: true, ..Solver::blank() };
    let sums = numbers.iter().map(|x| Ok(solver.express(x, true, (0.0, 0.0))?.0)).collect::<Result<_>>()?;
    Ok((solver.arena, sums))
}

/// A number that needs only square roots, in TeX, if that is short enough to print in passing.
pub fn short_tex(x: &Cyclotomic) -> Option<Tex> {
    (x.conductor() <= 2048 && matches!(x.conjugators().len(), 1 | 2 | 4)).then_some(())?;
    let (formula, _) = solve(x, &[], true, &|_, _| ()).ok()?;
    formula.tidied().equations(&Tex::default()).pop().map(|line| line.1)
}

/// An expression, and the passage that derives it unless it is rational.
type Solved = (RadicalSum, Option<usize>);

struct Solver<'a> {
    order: &'a [u32],
    searches: bool,
    /// That keeps cube roots and the like from under a square root, which would always denest.
    takes_odd_first: bool,
    progress: Progress<'a>,
    arena: Arena,
    derivation: Derivation,
    numbers: FxHashMap<Cyclotomic, Solved>,
    /// Roots, by their value and index. Conjugate numbers have the same Fourier sums but for roots of unity.
    roots: FxHashMap<(Cyclotomic, u32), Solved>,
    unities: Vec<(u32, Expr)>,
}

impl Solver<'_> {
    fn blank() -> Self {
        let (numbers, roots) = (FxHashMap::default(), FxHashMap::default());
        let (arena, derivation) = (Arena::default(), Derivation::default());
        Self {
            order: &[],
            searches: false,
            takes_odd_first: false,
            progress: &|_, _| (),
            arena,
            derivation,
            numbers,
            roots,
            unities: Vec::new(),
        }
    }

    /// `span` is this call's part of the whole work, for reporting progress.
    fn express(&mut self, x: &Cyclotomic, separates: bool, span: (f64, f64)) -> Result<Solved> {
        if let Some(rational) = x.to_rational() {
            return Ok((RadicalSum::constant(&rational), None));
        } else if let Some(known) = self.numbers.get(x) {
            return Ok(known.clone());
        }
        // A root of unity that has a name goes by it everywhere.
        if let Some((size, k, n)) = x.polar().filter(|_| {
            self.searches && !separates && x.conductor() % 2 == 1 && Factors::of(x.conductor().into()).is_prime()
        }) {
            let (c, k) = (n / 2, k.rem_euclid(n.into()) as u32);
            let unit = RadicalSum::of(self.unit(c, (k + k % 2 * c) / 2 % c)?).scaled(&size);
            return Ok((unit.times(if k % 2 == 0 { 1 } else { -1 }), None));
        }
        (self.progress)(&say!("Taking Fourier sums"), span.0);
        let (sigma, c) = match self.takes_odd_first.then(|| odd_step(x)).flatten() {
            Some(step) => step,
            None if separates && !x.is_real() => (i64::from(x.conductor()) - 1, 2),
            None => self.step(x),
        };
        let conjugates: Vec<Cyclotomic> =
            std::iter::successors(Some(x.clone()), |last| Some(last.galois(sigma))).take(c as usize).collect();
        let share = |j: u32| (span.0 + span.1 * f64::from(j) / f64::from(c), span.1 / f64::from(c));

        let trace = Cyclotomic::sum(&conjugates)?;
        let (mut sum, first) = self.express(&trace, false, share(0))?;
        let mut passage = Passage { children: first.into_iter().collect(), ..opening(x, sigma, c) };
        passage.before.push(sum_is(0, brief(&trace)));
        // Raising β to the j-th power takes s₁ to sⱼ, unless β is already in the field. One power then serves all.
        let are_conjugate = c > 2 && !x.conductor().is_multiple_of(c);
        let mut first_power: Option<Cyclotomic> = None;
        for j in 1..c {
            let (content, s) = Cyclotomic::fourier_sum(&conjugates, j)?.split_content();
            if s.is_zero() {
                passage.before.push(sum_is(j, tex!("0")));
                continue;
            }
            if self.searches && splitter(&s).is_some() {
                let (part, child) = self.express(&s, false, share(j))?;
                passage.before.push(say!(
                    "$s_1 = #(factor)x_{#number}$, which splits further.",
                    factor = typeset::fraction(&content),
                    number = child.unwrap_or(0) + 1
                ));
                passage.children.extend(child);
                sum = sum.plus(&part.scaled(&content));
                continue;
            }
            let branch = Branch::of(&s, c)?;
            let (sign, turns) = branch.factor();
            let key = (s.times(&Cyclotomic::of_roots(c, [(if c == 2 { 0 } else { -i64::from(turns) }, sign)]))?, c);
            let (root, child) = match self.roots.get(&key) {
                Some(known) => known.clone(),
                None => {
                    let power = match &first_power {
                        Some(power) => power.galois(only_on(c, j, x.conductor())),
                        _ if are_conjugate => {
                            let first = Cyclotomic::fourier_sum(&conjugates, 1)?.split_content().1;
                            first_power.insert(first.power(&c.into())?).galois(only_on(c, j, x.conductor()))
                        }
                        _ => s.power(&c.into())?,
                    };
                    let (radicand, child) =
                        self.express(&if branch.negates() { -&power } else { power }, false, share(j))?;
                    let root = (radicand.root(&mut self.arena, c), child);
                    self.roots.insert(key, root.clone());
                    root
                }
            };
            let unit = self.unit(c, turns)?;
            let term = root.turned(&mut self.arena, unit).scaled(&(&content * BigRational::from_integer(sign.into())));
            passage.before.push(self.account(j, &content, branch, &term, child));
            passage.children.extend(child);
            sum = sum.plus(&term);
        }
        passage.title =
            tex!("x_{#number} = #value", number = self.derivation.passages.len() + 1, value = brief(x)).into();
        let solved = (sum.over(c.into()), Some(self.derivation.add(passage)));
        self.numbers.insert(x.clone(), solved.clone());
        Ok(solved)
    }

    /// i or exp(2πi/c) to a power. The latter is itself found in radicals, once.
    fn unit(&mut self, c: u32, power: u32) -> Result<Expr> {
        if power == 0 || c == 2 {
            return Ok(if power == 0 { Expr::ONE } else { Expr::I });
        }
        let base = match self.unities.iter().find(|unity| unity.0 == c) {
            Some(unity) => unity.1,
            None => {
                let quiet = std::mem::replace(&mut self.progress, &|_, _| ());
                let base = self.express(&Cyclotomic::root(1, c), true, (0.0, 0.0))?.0.expr(&mut self.arena);
                self.progress = quiet;
                self.unities.push((c, base));
                base
            }
        };
        Ok(self.arena.unity(base, power))
    }

    /// The exponent of the next automorphism, and its order on `x`.
    fn step(&self, x: &Cyclotomic) -> (i64, u32) {
        let units = Units::new(x.conductor().into());
        if self.searches
            && let Some(k) = splitter(x)
        {
            return (k, 2);
        }
        let mut orbits = units.cycles.iter().map(|cycle| (cycle, x.orbit_length(&units, cycle)));
        let (cycle, orbit) = orbits.find(|found| found.1 > 1).expect("some automorphism moves an irrational number");
        // Roots of index p go first, while the field holds the p-th roots of unity.
        if orbit.is_multiple_of(cycle.prime) {
            return along(&units, cycle, orbit, cycle.prime as u32);
        }
        let primes: Vec<u32> = Factors::of(orbit).primes().map(|p| p as u32).collect();
        let c = match self.order.iter().find(|p| primes.contains(p)) {
            Some(&chosen) => chosen,
            None if self.order.is_empty() && orbit == cycle.prime - 1 => 2,
            None => primes[primes.len() - 1],
        };
        along(&units, cycle, orbit, c)
    }

    /// One line of the working: sⱼ as a root of the number that its own passage derives.
    fn account(
        &mut self,
        j: u32,
        content: &BigRational,
        branch: Branch,
        term: &RadicalSum,
        child: Option<usize>,
    ) -> Prose {
        let Some(child) = child else {
            return sum_is(
                j,
                term.short_tex(&mut self.arena).unwrap_or_else(|| Tex::words(say!("a root of a large integer"))),
            );
        };
        let ((sign, turns), c) = (branch.factor(), branch.index);
        let unit = match (turns, c) {
            (0, _) => Tex::default(),
            (_, 2) => "i".into(),
            _ => tex!(r"\omega_{#c}^{#turns}", c, turns),
        };
        let size = if content.numer().bits() > 80 {
            Tex::words(say!("(a large integer)"))
        } else {
            typeset::fraction(content)
        };
        let index = if c == 2 { Tex::default() } else { tex!("[#c]", c) };
        let factor = tex!(r"#unit\sqrt#index{x_{#number}}", number = child + 1, unit, index);
        sum_is(j, linear([(if sign < 0 { tex!("-#size", size) } else { size }, factor)]))
    }
}

/// The automorphism of order c along a cycle. Where c is the cycle's own prime, the factor c − 1 makes it fix the c-th
/// roots of unity.
fn along(units: &Units, cycle: &Cycle, orbit: u64, c: u32) -> (i64, u32) {
    let factor = if u64::from(c) == cycle.prime { cycle.prime - 1 } else { 1 };
    (units.power(cycle.generator, orbit / u64::from(c) * factor) as i64, c)
}

/// Odd steps first make the radicands longer. Past the degree of sin 1°, or with roots of index 11, that takes too long.
fn suits_odd_first(x: &Cyclotomic) -> bool {
    const LARGEST_DEGREE: usize = 48;
    let whole = Factors::of(x.conductor().into()).totient();
    whole <= 2 * LARGEST_DEGREE as u64
        && Factors::of(whole).primes().all(|p| p <= 7)
        && x.conjugators().len() <= LARGEST_DEGREE
}

/// The next step of odd order.
fn odd_step(x: &Cyclotomic) -> Option<(i64, u32)> {
    let (units, mut step) = (Units::new(x.conductor().into()), None);
    for cycle in &units.cycles {
        let orbit = x.orbit_length(&units, cycle);
        match Factors::of(orbit).primes().last().filter(|&c| c > 2) {
            Some(c) if c == cycle.prime => return Some(along(&units, cycle, orbit, c as u32)),
            Some(c) => step = Some(along(&units, cycle, orbit, c as u32)),
            None => {}
        }
    }
    step
}

/// An automorphism that splits the number into a sum of two simpler ones. Doing so before taking any root keeps
/// √2 + √3 from turning into √(5 + 2√6).
fn splitter(x: &Cyclotomic) -> Option<i64> {
    let units = Units::new(x.conductor().into());
    if units.cycles.iter().any(|cycle| !x.orbit_length(&units, cycle).is_power_of_two()) {
        return None;
    } else if let [cycle] = &units.cycles[..] {
        // A cyclic group has only one candidate.
        let degree = Some(x.orbit_length(&units, cycle)).filter(|&d| d % 2 == 0 && d <= LARGEST_SEARCHED as u64)?;
        return Some(units.power(cycle.generator, degree / 2) as i64).filter(|&k| x.galois(k) != -x);
    }
    let conjugators = Some(x.conjugators()).filter(|all| all.len() <= LARGEST_SEARCHED)?;
    conjugators[1..].iter().map(|&k| i64::from(k)).find(|&k| x.galois(k * k) == *x && x.galois(k) != -x)
}

/// The exponent that raises the c-th roots of unity to the power j, and leaves the n-th alone.
fn only_on(c: u32, j: u32, n: u32) -> i64 {
    let inverse = modular::inverse(n.into(), c.into()).unwrap_or(0) as i64;
    1 + i64::from(n) * (inverse * (i64::from(j) - 1) % i64::from(c))
}

/// The number, or if its coefficients would fill a page, its size.
pub fn brief(x: &Cyclotomic) -> Tex {
    match x.widest() {
        0..=80 => x.tex(6),
        bits => Tex::words(say!(
            "a sum of {count} root of unity, with coefficients of {digits}"
                | "a sum of {count} roots of unity, with coefficients of {digits}",
            count = x.terms().len(),
            digits = say!("{length} digit" | "{length} digits", length = bits * 3 / 10)
        )),
    }
}

fn sum_is(j: u32, value: Tex) -> Prose {
    Prose::full_stop(tex!("s_{#j} = #value", j, value))
}

fn opening(x: &Cyclotomic, sigma: i64, c: u32) -> Passage {
    let n = x.conductor();
    let orbit = say!(
        r"The automorphism $\sigma$ with $\zeta_{#n} \to \zeta_{#n}^{#sigma}$ moves this $x$ through $#c$ conjugate."
            | r"The automorphism $\sigma$ with $\zeta_{#n} \to \zeta_{#n}^{#sigma}$ moves this $x$ through $#c$ conjugates.",
        c,
        n,
        sigma
    );
    let plan = orbit.then(match c {
        2 => say!(r"It is the average of $s_0 = x + \sigma(x)$ and $s_1 = x - \sigma(x)$, and $\sigma$ fixes $s_0$ and $s_1^2$."),
        _ => say!(r"It is the average of $s_j = x + \omega_{#c}^j\sigma(x) + \cdots + \omega_{#c}^{#(last)j}\sigma^{#last}(x)$ for $j$ from $0$ to $#last$, and $\sigma$ fixes $s_0$ and each $s_j^{#c}$.", last = c - 1, c),
    });
    Passage { before: vec![plan], ..Passage::default() }
}
