//! The compilers. They never see a coordinate: each crossing is chosen by an exact fraction, a certified sign, or
//! the geometry of a fixed figure.

mod arcs;
mod carlyle;
mod classical;
mod draft;
mod figures;

pub(super) use carlyle::height_reason;

use super::{Construction, Method};
use crate::error::Result;
use crate::solve::tower::Tower;
use draft::Draft;

impl Construction {
    /// `n` must be at least 3.
    pub fn new(n: u64, method: Method) -> Result<Self> {
        Self::from_tower(Tower::new(n)?, method)
    }

    pub fn from_tower(tower: Tower, method: Method) -> Result<Self> {
        let mut draft = Draft::new(tower.n);
        let vertex = match method {
            Method::Tower => arcs::compile(&mut draft, &tower),
            Method::Classical => classical::compile(&mut draft, tower.n)?,
        };
        Ok(draft.finish(vertex, method, tower))
    }
}
