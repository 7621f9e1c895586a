//! Taylor's numeric method (section 3).
//!
//! List the conjugates of x in the order of the chain. Each round replaces pairs by their sum and their squared
//! difference, and after the last every entry is an integer. She rounds floats to find them. Here the rounds run
//! once in balls, which give each integer's size and each root's sign for certain, and then in as many prime fields
//! as the sizes call for, which give the integers exactly.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::{Chain, letter};
use crate::number::{Ball, Complex, Field, Remainders};
use crate::radical::{Arena, Expr, Formula, RadicalSum};
use crate::solve::branch::Branch;
use crate::solve::{Derivation, Passage, Progress, Table};
use crate::typeset::{self, Prose, Tex, ToTex, grouped, say, tex};

/// The largest φ(2n), and the most products modulo a prime. Both admit the 65537-gon.
const MOST_UNITS: u64 = 1 << 16;
const MOST_WORK: u64 = 4_000_000_000;
const MOST_ROWS_SHOWN: usize = 32;

/// The compact form. Entry 0 is the constant. Entry j > 0 opens the root whose radicand is made of the entries from
/// j up to j plus the lowest set bit of j.
pub struct Compact {
    pub integers: Vec<BigInt>,
    /// `None` where the radicand is zero, and for entry 0.
    pub branches: Vec<Option<Branch>>,
    denominator: BigInt,
    /// The first rows of her table 3.2.2: the unit, then the entry before each round and after the last.
    table: Vec<Vec<Tex>>,
}

/// The conjugates of an algebraic integer, in her order.
struct List<'a> {
    x: &'a Cyclotomic,
    units: Vec<u64>,
    /// For each term of x, what each unit makes of its exponent.
    exponents: Vec<Vec<u32>>,
    /// The place of each unit's negative, if some entry may not be real.
    mirrors: Option<Vec<usize>>,
}

/// One round on one block. `pair` gives the sum and the squared difference.
fn round<T>(block: &mut [T], mut pair: impl FnMut(&T, &T) -> (T, T)) -> (&mut [T], &mut [T]) {
    let (sums, squares) = block.split_at_mut(block.len() / 2);
    sums.iter_mut().zip(squares.iter_mut()).for_each(|(a, b)| (*a, *b) = pair(a, b));
    (sums, squares)
}

/// A browser optimises a function only between calls to it, so the long loops are kept out of their caller.
#[inline(never)]
fn round_in(field: Field, block: &mut [u64]) -> (&mut [u64], &mut [u64]) {
    round(block, |&a, &b| (field.add(a, b), field.multiply(field.subtract(a, b), field.subtract(a, b))))
}

/// What the rounds in balls tell.
struct Survey {
    /// For the block that starts at each entry j > 0: the difference whose square heads it.
    differences: Vec<Complex>,
    /// A binary tree of blocks, root at 1: how many bits bound everything that will ever stand in each.
    bits: Vec<u64>,
    table: Vec<Vec<Tex>>,
}

impl List<'_> {
    /// `add` takes a sum so far, a term's coefficient, and the power that its root of unity becomes.
    fn conjugates<T: Clone, C>(
        &self,
        zero: T,
        coefficients: &[C],
        powers: &[T],
        add: impl Fn(&T, &C, &T) -> T,
    ) -> Vec<T> {
        let mut entries = vec![zero; self.units.len()];
        for (exponents, coefficient) in self.exponents.iter().zip(coefficients) {
            for (entry, &exponent) in entries.iter_mut().zip(exponents) {
                *entry = add(entry, coefficient, &powers[exponent as usize]);
            }
        }
        entries
    }

    fn survey(&self, precision: u32) -> Survey {
        let (count, n, is_real) = (self.units.len(), self.x.conductor(), self.x.is_real());
        let zero = Complex::real(Ball::integer(0, precision));
        let coefficients: Vec<Ball> =
            self.x.terms().iter().map(|term| Ball::integer(term.1.clone(), precision)).collect();
        // The later powers mirror the earlier ones. Of a real number's terms, only the real parts count.
        let mut powers = Complex::root_of_unity(1, n.into(), precision).powers(n as usize / 2 + 1);
        if is_real {
            powers.iter_mut().for_each(|power| power.im = zero.im.clone());
        }
        for k in (1..(n as usize).div_ceil(2)).rev() {
            powers.push(Complex { re: powers[k].re.clone(), im: -&powers[k].im });
        }
        let mut entries =
            self.conjugates(zero.clone(), &coefficients, &powers, |sum, c, power| sum + &power.scaled_by(c));
        drop(powers);
        let mut survey = Survey {
            differences: vec![zero; count],
            bits: vec![0; 2 * count],
            table: vec![Vec::new(); count.min(MOST_ROWS_SHOWN)],
        };
        for depth in 0..=count.ilog2() {
            let size = count >> depth;
            survey.table.iter_mut().zip(&entries).for_each(|(row, entry)| row.push(rough_tex(entry)));
            for (i, block) in entries.chunks_mut(size).enumerate() {
                survey.bits[(1 << depth) + i] =
                    block.iter().map(|entry| entry.top().max(0) as u64 + 1).max().unwrap_or(0);
                if size > 1 {
                    survey.differences[i * size + size / 2] = &block[0] - &block[size / 2];
                    round(block, |a, b| {
                        let difference = a - b;
                        (a + b, &difference * &difference)
                    });
                }
            }
        }
        (1..count).rev().for_each(|node| {
            survey.bits[node] = survey.bits[node].max(survey.bits[2 * node]).max(survey.bits[2 * node + 1])
        });
        survey
    }

    /// Out of line, as `round_in` is.
    #[inline(never)]
    fn conjugates_in(&self, field: Field, root: u64) -> Vec<u64> {
        let coefficients: Vec<u64> = self.x.terms().iter().map(|term| field.lift_big(&term.1)).collect();
        let powers = field.powers(root, self.x.conductor() as usize);
        let one = field.lift(1);
        let times = |c, power| if c == one { power } else { field.multiply(c, power) };
        self.conjugates(0, &coefficients, &powers, |&sum, &c, &power| field.add(sum, times(c, power)))
    }

    /// The integers, and whether each radicand is real.
    fn exact(&self, bits: &[u64], progress: Progress) -> (Vec<BigInt>, Vec<bool>) {
        let (count, n, fields) = (self.units.len(), self.x.conductor(), Remainders::fields_for(bits[1]));
        let (mut remainders, mut images, mut real) =
            (Remainders::default(), vec![Vec::new(); count], vec![true; count]);
        for (done, (field, root)) in Field::with_roots(n.into()).take(fields).enumerate() {
            progress(&say!("Running the rounds modulo many primes"), 0.9 * done as f64 / fields as f64);
            let mut entries = self.conjugates_in(field, root);
            // Most integers are far smaller than the largest, so most blocks are soon finished with.
            let mut pending = vec![(1, 0, &mut entries[..])];
            while let Some((node, start, block)) = pending.pop() {
                if Remainders::fields_for(bits[node]) <= done {
                    continue;
                }
                // A number is real if all its conjugates equal their mirror images, in enough fields to bound the gap.
                if let Some(mirrors) = self.mirrors.as_ref().filter(|_| node % 2 == 1) {
                    real[start] &=
                        block.iter().zip(mirrors).all(|(entry, mirror)| *entry == block[mirror % block.len()]);
                }
                if let [integer] = block {
                    images[start].push(*integer);
                } else {
                    let (sums, squares) = round_in(field, block);
                    pending.extend([(2 * node + 1, start + sums.len(), squares), (2 * node, start, sums)]);
                }
            }
            remainders.push(field);
        }
        progress(&say!("Putting the integers together"), 0.9);
        (images.into_iter().map(|images| remainders.integer(&images)).collect(), real)
    }
}

/// An entry of the table, to four figures or so.
fn rough_tex(entry: &Complex) -> Tex {
    match entry.top() {
        ..24 => typeset::approximate_complex(kurbo::Vec2::new(entry.re.to_f64(), entry.im.to_f64())),
        top => Tex::words(say!("about $10^{#power}$", power = (top as f64 * std::f64::consts::LOG10_2) as u64)),
    }
}

impl Compact {
    /// The conductor of `x` must divide 2n.
    pub fn new(x: &Cyclotomic, chain: &Chain, progress: Progress) -> Result<Self> {
        // Her 2cos(kπ/n) is what the first round makes of [k], so its list starts there.
        let skipped = usize::from(chain.starts_with_minus_one() && x.is_real());
        let integer = x.scaled(&x.denominator().clone().into());
        check(chain, &integer, 1 << (chain.steps() - skipped))?;
        let mut units = vec![1];
        for &root in chain.roots[skipped..].iter().rev() {
            units.extend(units.clone().into_iter().map(|unit| chain.group.units.times(unit, root)));
        }
        let mirrors = (!x.is_real() && !chain.starts_with_minus_one()).then(|| {
            let mut places = vec![0; chain.group.modulus() as usize];
            units.iter().enumerate().for_each(|(place, &unit)| places[unit as usize] = place);
            units.iter().map(|&unit| places[places.len() - unit as usize]).collect()
        });
        let n = u64::from(integer.conductor());
        let moved = |term: &(u32, BigInt)| units.iter().map(|unit| (u64::from(term.0) * unit % n) as u32).collect();
        let list = List { x: &integer, exponents: integer.terms().iter().map(moved).collect(), units, mirrors };
        progress(&say!("Finding the sizes and the signs"), 0.0);
        let mut survey = list.survey(128);
        let (integers, real) = list.exact(&survey.bits, progress);
        let branches = (1..).find_map(|doublings| {
            let found = (0..integers.len()).map(|j| branch(j, &integers, &survey.differences[j], real[j])).collect();
            if Option::<Vec<_>>::is_none(&found) {
                survey = list.survey(128 << doublings);
            }
            found
        });
        let table = list
            .units
            .iter()
            .zip(survey.table)
            .map(|(unit, row)| [unit.to_tex()].into_iter().chain(row).collect())
            .collect();
        Ok(Self { integers, branches: branches.unwrap_or_default(), denominator: x.denominator().clone(), table })
    }

    /// The power of two that divides entry j (table 3.2.3): a sum is halved, and a difference halved and squared.
    pub fn halvings(&self, j: usize) -> u32 {
        (0..self.integers.len().ilog2()).rev().fold(0, |power, bit| (power + 1) << (j >> bit & 1))
    }

    /// As she writes it, with every integer over its power of two.
    pub fn formula(&self) -> Formula {
        let mut arena = Arena::default();
        let whole = self.written(&mut arena, 0, self.integers.len(), 1);
        let result = arena.over(whole, self.denominator.clone());
        Formula { arena, names: Vec::new(), result }
    }

    fn written(&self, arena: &mut Arena, start: usize, length: usize, sign: i64) -> Expr {
        let (two, constant) = (arena.integer(2), &self.integers[start] * sign);
        let size = arena.integer(constant.magnitude().clone());
        let divisor = if self.halvings(start) == 0 { Expr::ONE } else { arena.power(two, self.halvings(start)) };
        let mut terms = vec![(constant.cmp(&BigInt::ZERO) as i64, arena.quotient(size, divisor))];
        for width in (0..length.ilog2()).map(|bit| 1 << bit) {
            if let Some(branch) = self.branches[start + width] {
                let radicand = self.written(arena, start + width, width, if branch.negates() { -1 } else { 1 });
                let root = arena.sqrt(radicand);
                terms.push((
                    sign * branch.factor().0,
                    arena.product(if branch.negates() { Expr::I } else { Expr::ONE }, root),
                ));
            }
        }
        arena.sum(terms)
    }

    /// Over one denominator, with square factors pulled out.
    pub fn tidy_formula(&self) -> Formula {
        let mut arena = Arena::default();
        let sum = self
            .tidied(&mut arena, 0, self.integers.len())
            .scaled(&num_rational::BigRational::new_raw(1.into(), self.denominator.clone()));
        Formula { result: sum.expr(&mut arena), arena, names: Vec::new() }
    }

    fn tidied(&self, arena: &mut Arena, start: usize, length: usize) -> RadicalSum {
        if length == 1 {
            return RadicalSum::integer(self.integers[start].clone());
        }
        let (sum, half) = (self.tidied(arena, start, length / 2), length / 2);
        let Some(branch) = self.branches[start + half] else { return sum.over(2) };
        let square = self.tidied(arena, start + half, half);
        sum.plus(&branch.square_root(arena, &square)).over(2)
    }

    /// How root j is chosen: `+`, `-`, `+i`, `-i`, or `0` for a zero radicand. Entry 0 has no root.
    pub fn sign(&self, j: usize) -> &'static str {
        self.branches[j]
            .map_or(if j == 0 { "" } else { "0" }, |branch| ["+", "+i", "-", "-i"][branch.half_steps as usize])
    }

    pub fn derivation(&self, chain: &Chain) -> Derivation {
        let (count, rounds) = (self.integers.len(), self.integers.len().ilog2() as usize);
        let heading = |round: usize| {
            say!("Round {number}: {root}", number = round + 1, root = letter(chain.steps() - rounds + round))
        };
        let mut rows = vec![
            [tex!("u").into(), say!("Input")]
                .into_iter()
                .chain((0..rounds).map(heading))
                .chain([say!("Sign"), say!("Divisor")])
                .collect(),
        ];
        for (j, entries) in self.table.iter().enumerate() {
            let cell = |(column, entry): (usize, &Tex)| {
                let Some(round) = column.checked_sub(2) else { return entry.clone().into() };
                let size = count >> (round + 1);
                let entry =
                    if size == 1 && self.integers[j].bits() < 64 { self.integers[j].to_tex() } else { entry.clone() };
                let letter = if j / size % 2 == 0 { "S" } else { "D" };
                Prose::join(
                    [tex!("#letter_{#number}", number = j / (2 * size) * size + j % size + 1, letter), entry],
                    ": ",
                )
            };
            let ending =
                [self.sign(j).into(), tex!("2^{#power}", power = self.halvings(j))].map(|cell: Tex| Prose::from(cell));
            rows.push(entries.iter().enumerate().map(cell).chain(ending).collect());
        }
        let digits =
            self.integers.iter().map(|integer| integer.bits()).max().unwrap_or(0) as f64 * std::f64::consts::LOG10_2;
        let start = if self.denominator == 1.into() {
            say!("Row $u$ starts with the number’s conjugate under $u$.")
        } else {
            say!("Row $u$ starts with $#multiple$ times the number’s conjugate under $u$.", multiple = self.denominator)
        };
        let passage = Passage {
            title: say!("The rounds: {count} conjugate become {count} integer" | "The rounds: {count} conjugates become {count} integers", count = grouped(count)),
            before: vec![start.then(say!("Each round pairs the rows that differ by its square root, and puts their sum $S$ above and their squared difference $D$ below. The last leaves only integers."))],
            table: Some(Table { rows, in_rounds: true }),
            after: (count > MOST_ROWS_SHOWN)
                .then(|| {
                    say!("These are the first {count} row." | "These are the first {count} rows.", count = MOST_ROWS_SHOWN).then(say!("The longest integer has about {digits} digit." | "The longest integer has about {digits} digits.", digits = grouped(digits.ceil())))
                })
                .into_iter()
                .collect(),
            children: Vec::new(),
        };
        Derivation { passages: vec![passage], top: vec![0] }
    }
}

/// Root j's branch, which is `Some(None)` if there is no root, and `None` if the ball is too wide to tell.
fn branch(j: usize, integers: &[BigInt], difference: &Complex, is_square_real: bool) -> Option<Option<Branch>> {
    if j == 0 || integers[j..j + (1 << j.trailing_zeros())].iter().all(Zero::is_zero) {
        return Some(None);
    }
    // If the square is real, one part of the difference is exactly zero. If not, the real part is not zero.
    let half_steps = match (difference.re.sign(), difference.im.sign()) {
        (Some(Ordering::Greater), _) => 0,
        (Some(Ordering::Less), _) => 2,
        (_, Some(Ordering::Greater)) if is_square_real => 1,
        (_, Some(Ordering::Less)) if is_square_real => 3,
        _ => return None,
    };
    Some(Some(Branch { index: 2, half_steps }))
}

fn check(chain: &Chain, integer: &Cyclotomic, count: u64) -> Result<()> {
    let fields = Remainders::fields_for((count as f64 * (integer.growth() + 2.0)) as u64) as u64;
    let work = (fields + 40).saturating_mul(
        u64::from(integer.conductor()) + count.saturating_mul(integer.terms().len() as u64 + 4 + fields / 200),
    );
    let reason = match chain.group.order() {
        units if units > MOST_UNITS => {
            say!(
                "The numeric method goes up to φ(2n) = {limit}, and here it is {units}.",
                limit = grouped(MOST_UNITS),
                units = grouped(units)
            )
        }
        _ if work > MOST_WORK => {
            say!(
                "The numeric method would need integers of {digits} digit, and {times} times the work allowed."
                    | "The numeric method would need integers of {digits} digits, and {times} times the work allowed.",
                digits = grouped(fields * 18),
                times = grouped(work.div_ceil(MOST_WORK))
            )
        }
        _ => return Ok(()),
    };
    Err(Error::over_limit(reason.then(say!("The tower gives cos(2π/n) for every constructible n."))))
}
