//! Takes a verdict beyond digits: by a proof where the work allows one, and by the most digits where it does not.

use std::collections::BTreeSet;

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::{Magnitude, Proof, Verdict};
use crate::figure::Step;
use crate::figure::{BRIEF_BUDGET, Effort, Equality, ExactFigure, FULL_BUDGET, Id, Obstacle, Sheet};
use crate::solve::obstacle::highest_degree;
use crate::typeset::Tex;

/// A result that depends on up to this many steps gets the highest precision in a moment.
const MOST_STEPS_SHARPENED_BRIEFLY: usize = 40;
/// One that is known to miss is given longer, since only its size is in question.
const MOST_STEPS_OF_A_MISS_SHARPENED_BRIEFLY: usize = 400;

/// Compass and straightedge solve quadratics.
const COMPASS_REACH: u64 = 2;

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
    let mut needed = BTreeSet::from_iter(sheet.figure().ancestors(ids));
    let mut assumptions = Vec::new();
    for &(subject, equality) in sheet.assumptions().iter().rev() {
        if needed.contains(&subject) {
            let new: Vec<Id> = equality.inputs().into_iter().filter(|id| !needed.contains(id)).collect();
            needed.extend(sheet.figure().ancestors(&new));
            assumptions.push(equality);
        }
    }
    assumptions
}

/// The highest prime degree of an equation that the tools of these steps can solve.
fn reach_of_tools(sheet: &Sheet, steps: &[Id]) -> u64 {
    let degree = |&id: &Id| match sheet.step(id) {
        Step::GeneralNeusis { .. } => 5,
        Step::Neusis { .. } => 3,
        _ => COMPASS_REACH,
    };
    steps.iter().map(degree).max().unwrap_or(COMPASS_REACH)
}

impl Verdict {
    /// Settles it as far as the effort allows.
    pub fn settle(&mut self, sheet: &Sheet, effort: Effort) -> SquareRoots {
        if sheet.is_blurred() {
            // It is all about to be done again, with more digits.
            return SquareRoots::default();
        }
        let needed = sheet.figure().ancestors(&self.reading.inputs());
        let reach = reach_of_tools(sheet, &needed);
        let sides = self.n / self.vertex.gcd(&self.n);
        let is_reachable = highest_degree(sides) <= reach;

        let roots = self.try_proof(sheet, BRIEF_BUDGET, is_reachable, &|_| ());
        if self.digits.is_none() || self.is_proved() {
            return roots;
        }
        if !is_reachable {
            self.proof = Proof::Impossible;
        } else if reach > COMPASS_REACH {
            self.proof = Proof::AfterNeusis;
        }
        match effort {
            Effort::Full(progress) => self.settle_fully(sheet, &needed, progress).unwrap_or(roots),
            Effort::Glance | Effort::Brief => {
                self.settle_briefly(sheet, &needed);
                roots
            }
        }
    }

    /// Does what takes a moment, and leaves the rest pending.
    fn settle_briefly(&mut self, sheet: &Sheet, needed: &[Id]) {
        if self.is_exact() && needed.len() > MOST_STEPS_SHARPENED_BRIEFLY {
            self.proof = Proof::Pending;
            return;
        }
        if needed.len() <= MOST_STEPS_OF_A_MISS_SHARPENED_BRIEFLY {
            self.sharpen(sheet, needed);
        }
        if self.awaits_longer_proof() {
            self.proof = Proof::Pending;
        }
    }

    /// It gives the square roots, if a longer proof found them anew.
    fn settle_fully(&mut self, sheet: &Sheet, needed: &[Id], progress: &dyn Fn(f64)) -> Option<SquareRoots> {
        self.sharpen(sheet, needed);
        if !self.awaits_longer_proof() {
            return None;
        }
        Some(self.try_proof(sheet, FULL_BUDGET, true, progress))
    }

    fn awaits_longer_proof(&self) -> bool {
        self.digits.is_some() && self.proof == Proof::OverBudget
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
        let mut figure = ExactFigure::new(sheet.figure(), budget);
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
