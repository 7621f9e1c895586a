//! The compilers. They never see a coordinate: each crossing is chosen by an exact fraction, a certified sign, or
//! the geometry of a fixed figure. Only those that divide in five look at their figure, in balls: see `guide.rs`.

mod arcs;
mod carlyle;
mod classical;
mod cubics;
mod draft;
mod figures;
mod guide;
mod quinsection;
mod quintics;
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
