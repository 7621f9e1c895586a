//! Takes a verdict beyond digits: by a proof where the work allows one, and by the most digits where it does not.

use std::collections::BTreeSet;

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::effort::{BRIEF_BUDGET, FULL_BUDGET};
use super::proof::{Equality, ExactFigure, Obstacle, ancestors};
use super::{Effort, Id, Magnitude, Proof, Sheet, Verdict};
use crate::solve::obstacle::highest_degree;
use crate::typeset::Tex;

/// A result that depends on up to this many steps gets the highest precision in a moment.
const MOST_STEPS_SHARPENED_BRIEFLY: usize = 40;

/// A square root that was not among the numbers before it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SquareRoot {
    /// The point that takes it.
    pub step: Id,
    /// Its formula and its value, unless it is too long to read.
    pub written: Option<(Tex, f64)>,
}

/// Those that a result takes, in order.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SquareRoots {
    pub roots: Vec<SquareRoot>,
    /// False if the work ran out, or the marked ruler was reached.
    pub is_complete: bool,
}

fn square_roots(figure: &ExactFigure, is_complete: bool) -> SquareRoots {
    let field = &figure.field;
    field.allow(BRIEF_BUDGET);
    let root = |(&step, level): (&Id, usize)| {
        let value = || Some(field.enclosure(&field.radicand(level), 8).ok()?.to_f64().sqrt());
        SquareRoot { step, written: field.root_tex(level).and_then(|tex| Some((tex, value()?))) }
    };
    SquareRoots { roots: figure.rooted.iter().zip(1..).map(root).collect(), is_complete }
}

/// What the steps took for true on the way to these objects.
fn assumptions_behind(sheet: &Sheet, ids: &[Id]) -> Vec<Equality> {
    let mut needed = BTreeSet::from_iter(ancestors(sheet.steps(), ids));
    let mut assumptions = Vec::new();
    for &(subject, equality) in sheet.assumptions().iter().rev() {
        if needed.contains(&subject) {
            let new: Vec<Id> = equality.inputs().into_iter().filter(|id| !needed.contains(id)).collect();
            needed.extend(ancestors(sheet.steps(), &new));
            assumptions.push(equality);
        }
    }
    assumptions
}

impl Verdict {
    /// Settles it as far as the effort allows.
    pub fn settle(&mut self, sheet: &Sheet, effort: Effort) -> SquareRoots {
        if sheet.is_blurred() {
            // It is all about to be done again, with more digits.
            return SquareRoots::default();
        }
        let needed = ancestors(sheet.steps(), &self.reading.inputs());
        let has_neusis = needed.iter().any(|&id| sheet.step(id).is_neusis());
        let sides = self.n / self.vertex.gcd(&self.n);
        let has_general = needed.iter().any(|&id| sheet.step(id).is_general_neusis());
        let most = match (has_general, has_neusis) {
            (true, _) => 5,
            (false, true) => 3,
            (false, false) => 2,
        };
        let is_reachable = highest_degree(sides) <= most;
        let mut roots = self.try_proof(sheet, BRIEF_BUDGET, is_reachable, &|_| ());
        if self.digits.is_none() || self.is_proved() {
            return roots;
        } else if !is_reachable {
            self.proof = Proof::Impossible;
        } else if has_neusis {
            self.proof = Proof::AfterNeusis;
        }

        let is_brief = !matches!(effort, Effort::Full(_));
        if is_brief && self.is_exact() && needed.len() > MOST_STEPS_SHARPENED_BRIEFLY {
            self.proof = Proof::Pending;
            return roots;
        }
        if !is_brief || needed.len() <= 10 * MOST_STEPS_SHARPENED_BRIEFLY {
            self.sharpen(sheet, &needed);
        }
        match effort {
            _ if self.digits.is_none() || self.proof != Proof::OverBudget => {}
            Effort::Full(progress) => roots = self.try_proof(sheet, FULL_BUDGET, true, progress),
            Effort::Glance | Effort::Brief => self.proof = Proof::Pending,
        }
        roots
    }

    /// Whether it could be different if two curves that were taken for one are not.
    pub fn may_rest_on_digits(&self, sheet: &Sheet) -> bool {
        const NEAR_MISS: Magnitude = Magnitude(-60.0);
        let is_close = match self.digits {
            Some(_) => !matches!(self.proof, Proof::Proved | Proof::Pending),
            None => self.miss < NEAR_MISS && self.stretch.is_none_or(|stretch| stretch.excess < NEAR_MISS),
        };
        is_close && !assumptions_behind(sheet, &self.reading.inputs()).is_empty()
    }

    /// Measures it again at the highest precision, where a near miss may show.
    fn sharpen(&mut self, sheet: &Sheet, needed: &[Id]) {
        if let Some(sharper) = sheet.sharpest_for(needed) {
            let again = Self::measured(&sharper, self.reading.clone(), self.n, self.is_stated);
            if !sharper.is_blurred() {
                *self = Self { proof: self.proof, ..again };
            }
        }
    }

    /// Carries out the steps exactly, and then tests the result if that could be of use.
    fn try_proof(&mut self, sheet: &Sheet, budget: u64, is_reachable: bool, progress: &dyn Fn(f64)) -> SquareRoots {
        let mut figure = ExactFigure::new(sheet.steps(), budget);
        let inputs = self.reading.inputs();
        let reached = figure.reach(&inputs, progress);
        let height = figure.field.height();
        if self.digits.is_some() && is_reachable {
            let mut all_hold = |equalities: Vec<Equality>| {
                equalities.into_iter().try_fold(true, |all, equality| Ok::<_, Obstacle>(all && figure.holds(equality)?))
            };
            let outcome = reached.and_then(|()| {
                Ok(match all_hold(assumptions_behind(sheet, &inputs))? {
                    true if all_hold(self.equalities(sheet))? => Proof::Proved,
                    true => Proof::Refuted,
                    false => Proof::Unfounded,
                })
            });
            self.proof = outcome.unwrap_or_else(|obstacle| match obstacle {
                Obstacle::OverBudget => Proof::OverBudget,
                Obstacle::Neusis => Proof::AfterNeusis,
                Obstacle::Degenerate => Proof::Unfounded,
            });
        }
        figure.rooted.truncate(height);
        square_roots(&figure, reached.is_ok())
    }
}
