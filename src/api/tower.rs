use super::{Format, checked};
use crate::error::Error;
use crate::radical::Formula;
use crate::{export, solve};

/// Of numbers in a formula that is written out.
const LARGEST_WRITTEN_OUT: f64 = 200_000.0;

/// cos(2π/n) as a chain of formulas in square roots.
#[derive(Clone, Debug)]
pub struct Tower {
    tower: solve::tower::Tower,
    as_safin: bool,
    is_written_out: bool,
}

impl Tower {
    /// The tower for a constructible `n` from 1 to 2^40.
    pub fn new(n: u64) -> Result<Self, Error> {
        Ok(Self { tower: solve::tower::Tower::new(checked(n, 1)?)?, as_safin: false, is_written_out: false })
    }

    /// With each period as Safin lists it, which is the form that his counts are of.
    pub fn in_safins_form(self, as_safin: bool) -> Self {
        Self { as_safin, ..self }
    }

    /// As one expression, with every name replaced. Exporting refuses one that is too long.
    pub fn written_out(self, is_written_out: bool) -> Self {
        Self { is_written_out, ..self }
    }

    fn formula(&self) -> Result<Formula, Error> {
        let mut formula = self.tower.formula_in(self.as_safin);
        if self.is_written_out {
            let size = formula.arena.leaves()[formula.result.index()];
            if size > LARGEST_WRITTEN_OUT {
                return Err(Error::over_limit(format!(
                    "Written out, the formula would hold about 10^{:.0} numbers, and the limit is 200,000. The chain of named formulas can be had.",
                    size.log10()
                )));
            }
            formula.names.clear();
        }
        Ok(formula)
    }

    /// In any format that [`Radicals`](super::Radicals) takes. Text and JSON also give the operation counts.
    pub fn export(&self, format: Format) -> Result<String, Error> {
        let (tower, formula) = (&self.tower, &self.formula()?);
        match format {
            Format::Text => Ok(export::tower::text(tower, formula, self.as_safin)),
            Format::Json => Ok(export::tower::json(tower, formula)),
            _ => super::radicals::written(formula, &export::tower::cosine_tex(tower), format),
        }
    }
}
