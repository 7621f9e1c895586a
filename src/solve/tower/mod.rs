//! cos(2π/n) as a tower of equations: Gauss periods for each odd prime in n, then arithmetic on their arcs.

mod arcs;
mod chain;
mod counts;
mod cubic;
mod equation;
mod formula;
mod period;
mod periods;
mod prime;
mod product;
mod quintic;

use serde::{Deserialize, Serialize};

pub use arcs::{ArcGroup, ArcGroupKind, ArcRule, Arcs, Turn};
pub use counts::Operations;
pub use equation::{Arrows, Combination, Cubic, Quadratic, Quintic};
pub use period::Period;
pub use periods::Periods;
pub use product::weight;

use crate::error::Result;
use crate::group::Chain;
use crate::number::Factors;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Tower {
    pub n: u64,
    /// One for each odd prime of n, smallest first; or just one, for the reader's own chain.
    pub primes: Vec<Periods>,
    pub arcs: Arcs,
}

impl Tower {
    /// The tower along a chain of subgroups. Where the cosine is rational, that is the usual tower.
    pub fn of_chain(chain: &Chain) -> Result<Self> {
        super::obstacle::require_constructible(chain.n())?;
        let (n, periods) = (chain.n(), Periods::of_chain(chain)?);
        if periods.quadratics.is_empty() {
            Self::new(n)
        } else {
            Ok(Self { n, primes: vec![periods], arcs: Arcs::new(&[n], 0) })
        }
    }

    /// With Safin's periods for each prime.
    pub fn new(n: u64) -> Result<Self> {
        super::obstacle::require_constructible(n)?;
        Self::with(n, Periods::new)
    }

    /// With the fewest quadratics that [`Periods::fewest`] finds for each prime, and cubics and quintics where n needs them.
    pub fn fewest(n: u64) -> Result<Self> {
        super::obstacle::require_within_neusis(n)?;
        Self::with(n, Periods::fewest)
    }

    fn with(n: u64, periods: fn(u64, u8) -> Result<Periods>) -> Result<Self> {
        let factors = Factors::of(n >> n.trailing_zeros());
        let odd: Vec<u64> = factors.primes().collect();
        let powers: Vec<u64> = factors.powers().iter().map(|&(prime, times)| prime.pow(times)).collect();
        // The largest prime does most of the work, and gets the usual letter.
        let primes = odd.iter().zip((0..odd.len() as u8).rev()).map(|(&prime, letter)| periods(prime, letter));
        Ok(Self { n, primes: primes.collect::<Result<_>>()?, arcs: Arcs::new(&powers, n.trailing_zeros()) })
    }
}
