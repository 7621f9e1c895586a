//! Periods from the reader's own chain of subgroups.
//!
//! A period here is the sum of an orbit of powers of ζ = exp(2πi/n) under one of the chain's subgroups. For a unit
//! that is Taylor's cosum with k = 2, counted once. A step of the chain that does not enlarge the orbit would give
//! a double root, and is passed over. An orbit may add up to zero, and then it needs no point.

use rustc_hash::FxHashMap;

use super::periods::{Family, Listed};
use super::{Period, Periods, Quadratic};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::Chain;
use crate::method::Method;
use crate::number::Interval;
use crate::typeset::{grouped, say};

/// The largest φ(2n).
const MOST_UNITS: u64 = 256;

impl Periods {
    /// The quadratics that lead to 2cos(2π/n) along a chain.
    pub fn of_chain(chain: &Chain) -> Result<Self> {
        if chain.group.order() > MOST_UNITS {
            let units = grouped(chain.group.order());
            return Err(Error::over_limit(say!(
                "The method “{method}” goes up to φ(2n) = {limit}, and here it is {units}. The method “{other}” constructs it.",
                method = Method::Chain.offer(),
                other = Method::Tower.offer(),
                limit = MOST_UNITS,
                units
            )));
        } else if !chain.starts_with_minus_one() {
            return Err(Error::impossible(say!(
                "To be constructed, a chain must start with −1 (that is, {minus_one}), so that its cosums are lengths. The method “{other}” needs no chain.",
                other = Method::Tower.offer(),
                minus_one = chain.group.modulus() - 1
            )));
        }
        let mut finder = Finder { chain, listed: Vec::new(), quadratics: Vec::new(), values: FxHashMap::default() };
        let (_, top) = finder.period(1, 1)?;
        finder.quadratics.sort_by_key(|quadratic| quadratic.roots[0]);
        Ok(Self {
            modulus: chain.n(),
            letter: 0,
            top,
            quadratics: finder.quadratics,
            generator: 1,
            cubics: Vec::new(),
            quintic: None,
            family: Family::Listed(finder.listed),
        })
    }
}

struct Finder<'a> {
    chain: &'a Chain,
    listed: Vec<Listed>,
    quadratics: Vec<Quadratic>,
    values: FxHashMap<Cyclotomic, Period>,
}

impl Finder<'_> {
    fn orbit(&self, steps: usize, exponent: u64) -> Vec<u64> {
        let mut orbit: Vec<u64> =
            self.chain.members(steps, exponent).into_iter().map(|member| member % self.chain.n()).collect();
        orbit.sort();
        orbit.dedup();
        orbit
    }

    fn sum(&self, orbit: &[u64]) -> Cyclotomic {
        Cyclotomic::of_roots(self.chain.n() as u32, orbit.iter().map(|&exponent| (exponent as i64, 1)))
    }

    /// The orbit's sum as a multiple of a period, solving for it if need be.
    fn period(&mut self, mut steps: usize, exponent: u64) -> Result<(i64, Period)> {
        let orbit = self.orbit(steps, exponent);
        if let Some(integer) = self.sum(&orbit).to_rational() {
            return Ok((-i64::try_from(integer.numer()).unwrap_or(0), Period::ALL));
        } else if let Some(known) = self.listed.iter().find(|known| known.exponents == orbit) {
            return Ok((1, known.period));
        }
        while self.orbit(steps + 1, exponent) == orbit {
            steps += 1;
        }
        let sum = match self.period(steps + 1, exponent)? {
            (0, _) => Period::ZERO,
            (-1, _) => Period::ONE,
            (_, period) => period,
        };
        let members = [exponent, self.chain.group.units.times(exponent, self.chain.roots[steps])];
        let orbits = members.map(|member| self.orbit(steps, member));
        let (constant, terms) = self.product(steps + 1, &orbits)?;

        let level = (self.chain.steps() - steps) as u32;
        let first = self.listed.iter().filter(|known| known.period.level == level).count() as u32;
        let (roots, exact) =
            ([first, first + 1].map(|index| Period { level, index }), orbits.each_ref().map(|orbit| self.sum(orbit)));
        let values = exact.each_ref().map(|value| Interval::from(&value.enclosure(96).re));
        self.quadratics.push(Quadratic { constant, terms, ..Quadratic::new(sum, roots, values)? });
        for (((period, exponents), member), value) in roots.into_iter().zip(orbits).zip(members).zip(exact) {
            let coset = (num_integer::gcd(member, self.chain.group.modulus()) == 1).then_some((steps, member));
            self.listed.push(Listed { period, exponents, coset });
            self.values.insert(value, period);
        }
        Ok((1, roots[0]))
    }

    /// The product of two orbits' sums, as an integer and multiples of periods of the subgroup after `steps`.
    fn product(&mut self, steps: usize, [left, right]: &[Vec<u64>; 2]) -> Result<(i64, Vec<(i64, Period)>)> {
        if let Some(integer) = self.sum(left).times(&self.sum(right))?.to_rational() {
            return Ok((i64::try_from(integer.numer()).unwrap_or(0), Vec::new()));
        }
        let n = self.chain.n();
        let mut counts = vec![0; n as usize];
        left.iter().for_each(|a| right.iter().for_each(|b| counts[((a + b) % n) as usize] += 1));
        let (mut constant, mut terms) = (0, Vec::<(i64, Period)>::new());
        for exponent in 0..n {
            let (count, orbit) = (counts[exponent as usize], self.orbit(steps, exponent));
            if count == 0 || orbit[0] != exponent {
                continue;
            }
            // The periods of a divisor of n are often those of n again, or their negatives.
            let value = self.sum(&orbit);
            let known = self
                .values
                .get(&value)
                .map(|&period| (1, period))
                .or(self.values.get(&-&value).map(|&period| (-1, period)));
            let unit = (exponent..).step_by(n as usize).take(2).find(|member| member % 2 == 1).unwrap_or(exponent);
            match known
                .filter(|known| known.1.level as usize <= self.chain.steps() - steps)
                .map_or_else(|| self.period(steps, unit), Ok)?
            {
                (times, Period::ALL) => constant -= times * count,
                (times, period) => match terms.iter_mut().find(|term| term.1 == period) {
                    Some(term) => term.0 += times * count,
                    None => terms.push((times * count, period)),
                },
            }
        }
        terms.retain(|term| term.0 != 0);
        Ok((constant, terms))
    }
}
