//! What a figure is meant to give.

use serde::{Deserialize, Serialize};

use super::{Claim, Clues, SquareRoots, Verdict};
use crate::figure::{Effort, Id, Sheet};

/// A regular polygon, and what points it out in the figure.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Goal {
    pub n: u64,
    /// The point that the steps lead to.
    pub result: Option<Id>,
    /// Without one, the polygon is looked for.
    pub claim: Option<Claim>,
    /// The ends of a segment that may be offered as the side, as when it is a script's last line.
    pub last_segment: Option<[Id; 2]>,
}

pub struct Judgement {
    /// `None` while there is nothing to judge.
    pub verdict: Option<Verdict>,
    pub square_roots: SquareRoots,
}

impl Goal {
    pub fn polygon(n: u64, result: Option<Id>) -> Self {
        Self { n, result, ..Self::default() }
    }

    /// Whether the figure on a sheet reaches it. `named` are the points that could be its corners, in order.
    pub fn judge(&self, sheet: &Sheet, named: &[Id], effort: Effort) -> Judgement {
        let mut verdict = match &self.claim {
            Some(claim) => Some(Verdict::of_claim(sheet, claim, self.n)),
            None => Clues { n: self.n, named, last_point: self.result, last_segment: self.last_segment }.verdict(sheet),
        };
        let square_roots = verdict.as_mut().map(|verdict| verdict.settle(sheet, effort)).unwrap_or_default();
        Judgement { verdict, square_roots }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::tests::{carried_out, triangle_on_a_segment};

    #[test]
    fn one_figure_on_its_own_givens_is_judged_against_any_goal() {
        let sheet = carried_out(&triangle_on_a_segment());
        let verdict = |n, claim| {
            let goal = Goal { claim: Some(claim), ..Goal::polygon(n, None) };
            goal.judge(&sheet, &[], Effort::Brief).verdict.unwrap()
        };
        let side = Claim::Side { ends: [Id(1), Id(5)], circle: Id(3) };
        assert!(verdict(3, Claim::Polygon(vec![Id(0), Id(1), Id(5)])).is_proved());
        assert!(verdict(6, side.clone()).is_proved());
        assert!((verdict(5, side).error_degrees + 12.0).abs() < 1e-9);
    }
}
