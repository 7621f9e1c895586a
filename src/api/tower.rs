use super::{Format, checked};
use crate::error::Error;
use crate::{export, solve};

/// cos(2π/n) as a chain of formulas in square roots.
#[derive(Clone, Debug)]
pub struct Tower(solve::tower::Tower);

impl Tower {
    /// The tower for a constructible `n` from 1 to 2^40.
    pub fn new(n: u64) -> Result<Self, Error> {
        solve::tower::Tower::new(checked(n, 1)?).map(Self)
    }

    /// In any format that [`Radicals`](super::Radicals) takes. Text and JSON also give the operation counts.
    pub fn export(&self, format: Format) -> Result<String, Error> {
        match format {
            Format::Text => Ok(export::tower::text(&self.0)),
            Format::Json => Ok(export::tower::json(&self.0)),
            _ => super::radicals::written(&self.0.formula(), &export::tower::cosine_tex(&self.0), format),
        }
    }
}
