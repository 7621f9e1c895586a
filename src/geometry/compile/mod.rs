//! The compilers. They never see a coordinate: each crossing is chosen by an exact fraction, a certified sign, or
//! the geometry of a fixed figure.

mod arcs;
mod carlyle;
mod classical;
mod cubics;
mod draft;
mod figures;
#[cfg(feature = "web")]
mod foreign;
mod sums;
mod trisection;

use super::{Construction, Method, Origin};
use crate::error::Result;
use crate::group::Chain;
use crate::solve::obstacle::require_constructible;
use crate::solve::tower::Tower;
use draft::Draft;

impl Construction {
    /// `n` must be at least 3.
    pub fn new(n: u64, method: Method) -> Result<Self> {
        Self::along(n, method, &[])
    }

    /// Steps from elsewhere, once they have been verified.
    #[cfg(feature = "web")]
    pub fn from_steps(n: u64, steps: &[super::Step], vertex: super::Id) -> Result<Self> {
        super::verify::verify(steps, vertex, n)?;
        let mut draft = Draft::new(n);
        let vertex = foreign::compile(&mut draft, steps, vertex);
        Ok(draft.finish(vertex, Origin::File, Tower::fewest(n)?))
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
        Ok(draft.finish(vertex, Origin::Compiled { method, chain }, tower))
    }
}
