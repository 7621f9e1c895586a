//! The choice of a method, and what every method gives back.

use serde::{Deserialize, Serialize};

use super::binnendyk::{self, Forecast};
use super::taylor::{algebraic, numeric::Compact};
use super::tower::Tower;
use super::{Derivation, Progress, RadicalMethod, gauss, obstacle, textbook};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::group::Chain;
use crate::number::{Factors, is_constructible};
use crate::radical::Formula;
use crate::typeset::say;

/// Past this degree, a tidy formula in square roots is too long to be read.
const LARGEST_TIDY: usize = 256;
/// For cos(2π/n), the tower's small coefficients read better sooner.
pub const LARGEST_TIDY_COSINE: usize = 64;

#[derive(Clone, Debug, Default)]
pub struct Request {
    pub method: RadicalMethod,
    /// For Taylor's methods: her n, if not the least that the number allows, and her square roots modulo 2n.
    pub n: Option<u64>,
    pub chain: Vec<i64>,
    /// For her numeric method.
    pub tidy: bool,
    /// For Binnendyk's: the primes to take first.
    pub order: Vec<i64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Solution {
    /// Never `Auto`.
    pub method: RadicalMethod,
    pub formula: Formula,
    pub derivation: Derivation,
    /// For Taylor's methods: n and the whole chain.
    pub chain: Option<(u64, Vec<u64>)>,
    /// For her numeric method: each integer, the sign of its root, and its power of two.
    #[serde(skip)]
    pub compact: Vec<(num_bigint::BigInt, String, u32)>,
}

impl Solution {
    pub fn new(x: &Cyclotomic, request: &Request, progress: Progress) -> Result<Self> {
        let (method, is_small) = request.resolved(x)?;
        let plain = |formula, derivation| Self { method, formula, derivation, chain: None, compact: Vec::new() };
        Ok(match method {
            RadicalMethod::Tower => {
                let only = || {
                    Error::impossible(say!(
                        "The tower method gives only cos(2π/n). The method “{method}” takes any number.",
                        method = RadicalMethod::Auto.offer()
                    ))
                };
                Self::of_tower(polygon_of(x).ok_or_else(only)?)?
            }
            RadicalMethod::Gauss => gauss::solve(x).map(|(formula, derivation)| plain(formula.tidied(), derivation))?,
            RadicalMethod::Taylor | RadicalMethod::Algebraic => {
                let chain = request.chain_for(x)?;
                let solution = if method == RadicalMethod::Algebraic {
                    algebraic::solve(x, &chain).map(|(formula, derivation)| plain(formula, derivation))?
                } else {
                    let compact = Compact::new(x, &chain, progress)?;
                    let formula = if request.tidy { compact.tidy_formula() } else { compact.formula() };
                    let entries = compact
                        .integers
                        .iter()
                        .enumerate()
                        .map(|(j, integer)| (integer.clone(), compact.sign(j).into(), compact.halvings(j)));
                    Self { compact: entries.collect(), ..plain(formula, compact.derivation(&chain)) }
                };
                Self { chain: Some((chain.n(), chain.roots)), ..solution }
            }
            RadicalMethod::Auto | RadicalMethod::Binnendyk => {
                let order = request.primes()?;
                let is_auto = request.method == RadicalMethod::Auto && order.is_empty();
                if !is_small {
                    Forecast::of(x).check()?;
                }
                let (formula, derivation) = binnendyk::solve(x, &order, is_auto, progress)?;
                plain(if is_auto { textbook::best_form(x, formula)? } else { formula }, derivation)
            }
        })
    }

    /// cos(2π/n), even where n is past the largest conductor.
    pub fn of_tower(n: u64) -> Result<Self> {
        let formula = Tower::new(n)?.formula();
        Ok(Self {
            method: RadicalMethod::Tower,
            formula,
            derivation: Derivation::default(),
            chain: None,
            compact: Vec::new(),
        })
    }
}

/// n, if the number is cos(2π/n).
fn polygon_of(x: &Cyclotomic) -> Option<u64> {
    x.plus(x).ok()?.as_twice_cosine().filter(|&(k, n)| k == 1 || n == 1).map(|(_, n)| n.into())
}

impl Request {
    /// The method to use, and whether Binnendyk's will need only square roots, and so no forecast.
    fn resolved(&self, x: &Cyclotomic) -> Result<(RadicalMethod, bool)> {
        let is_taylors = self.n.is_some() || !self.chain.is_empty() || self.tidy;
        let (method, is_small) = match self.method {
            RadicalMethod::Auto if is_taylors => (RadicalMethod::Taylor, false),
            RadicalMethod::Auto if self.order.is_empty() => match x.conjugators().len() {
                degree if degree.is_power_of_two() && degree > LARGEST_TIDY_COSINE && polygon_of(x).is_some() => {
                    (RadicalMethod::Tower, false)
                }
                degree if degree.is_power_of_two() && degree <= LARGEST_TIDY && x.conductor() <= 1 << 17 => {
                    (RadicalMethod::Binnendyk, true)
                }
                _ if !is_constructible(x.conductor().into()) => match Forecast::of(x) {
                    forecast if forecast.suits_gauss && gauss::is_quick(x.conductor()) && forecast.check().is_err() => {
                        (RadicalMethod::Gauss, false)
                    }
                    _ => (RadicalMethod::Binnendyk, false),
                },
                _ => (RadicalMethod::Taylor, false),
            },
            RadicalMethod::Auto => (RadicalMethod::Binnendyk, false),
            method => (method, false),
        };
        if is_taylors && !matches!(method, RadicalMethod::Taylor | RadicalMethod::Algebraic) {
            return Err(Error::bad_input(say!(
                "A chain, an n and tidying belong to the methods taylor and algebraic, not to {method}.",
                method = method.to_string()
            )));
        } else if !self.order.is_empty() && method != RadicalMethod::Binnendyk {
            return Err(Error::bad_input(say!(
                "An order of primes belongs to the method binnendyk, not to {method}.",
                method = method.to_string()
            )));
        }
        Ok((method, is_small))
    }

    fn chain_for(&self, x: &Cyclotomic) -> Result<Chain> {
        let conductor = u64::from(x.conductor());
        let n = self.n.unwrap_or(num_integer::lcm(conductor, 2) / 2);
        if !(2 * n).is_multiple_of(conductor) {
            return Err(Error::bad_input(say!(
                "This number is not made of powers of exp(iπ/{n}): its conductor is {conductor}.",
                n,
                conductor
            )));
        }
        obstacle::require_constructible(n).map_err(|error| {
            Error::impossible(
                error
                    .message()
                    .clone()
                    .then(say!("The method “{method}” allows other roots.", method = RadicalMethod::Binnendyk.offer())),
            )
        })?;
        Chain::new(n, &self.chain)
    }

    fn primes(&self) -> Result<Vec<u32>> {
        let prime = |&p: &i64| {
            let checked = u32::try_from(p).ok().filter(|&p| Factors::of(p.into()).is_prime());
            checked.ok_or_else(|| Error::bad_input(say!("The order lists primes, and {p} is not one.", p)))
        };
        self.order.iter().map(prime).collect()
    }
}
