use super::checked;
use crate::error::Error;
use crate::{export, language, solve};

/// cos(2π/n) as a chain of formulas in square roots.
#[derive(Clone, Debug)]
pub struct Tower(solve::tower::Tower);

impl Tower {
    /// The tower for a constructible `n` from 1 to 2^40.
    pub fn new(n: u64) -> Result<Self, Error> {
        solve::tower::Tower::new(checked(n, 1)?).map(Self)
    }

    /// The formulas, the operation counts and the value, for people. The wording may change.
    pub fn to_text(&self) -> String {
        export::tower::text(&self.0)
    }

    /// The quadratics, the formulas, the operation counts and the value.
    pub fn to_json(&self) -> String {
        export::tower::json(&self.0)
    }

    /// The formulas as an `align*` environment.
    pub fn to_latex(&self) -> String {
        export::tower::latex(&self.0)
    }

    /// The formulas as PARI/GP assignments. The last sets `result` to cos(2π/n).
    pub fn to_gp(&self) -> String {
        export::tower::gp(&self.0)
    }
}

/// Reads n in the forms that [`parse_sides`](crate::parse_sides) takes, from 1.
impl std::str::FromStr for Tower {
    type Err = Error;

    fn from_str(n: &str) -> Result<Self, Error> {
        Self::new(language::parse_sides(n, 1)?)
    }
}
