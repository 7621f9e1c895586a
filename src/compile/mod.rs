//! The methods, each a compiler from n to a construction. Most choose each crossing by an exact fraction, a certified
//! sign, or the geometry of a fixed figure. Those that divide in five measure their figure in balls: see `surveyor.rs`.

mod arcs;
mod carlyle;
mod classical;
mod cubics;
mod draft;
mod figures;
mod quinsection;
mod quintics;
mod sums;
mod surveyor;
#[cfg(test)]
mod tests;
mod trisection;

use crate::error::Result;
use crate::group::Chain;
use crate::method::Method;
use crate::solve::obstacle::require_constructible;
use crate::solve::tower::Tower;
use crate::story::Construction;
use draft::Draft;

impl Construction {
    /// `n` must be at least 3.
    pub fn new(n: u64, method: Method) -> Result<Self> {
        Self::along(n, method, &[])
    }

    /// `chosen` is the start of a chain, which only the method `chain` follows.
    pub fn along(n: u64, method: Method, chosen: &[i64]) -> Result<Self> {
        if method != Method::Neusis {
            require_constructible(n)?;
        }
        let (tower, chain) = if method == Method::Chain {
            let chain = Chain::new(n, chosen)?;
            (Tower::of_chain(&chain)?, chain.roots)
        } else {
            (Tower::fewest(n)?, Vec::new())
        };
        let mut draft = Draft::new(tower.n);
        let vertex = match method {
            Method::Tower | Method::Chain | Method::Neusis => arcs::compile(&mut draft, &tower)?,
            Method::Classical => classical::compile(&mut draft, tower.n)?,
        };
        Ok(draft.finish(vertex, method, chain, tower))
    }
}
