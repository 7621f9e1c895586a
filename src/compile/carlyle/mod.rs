//! Solves quadratics with Carlyle circles.
//!
//! A circle about a point above s/2 crosses the axis at two numbers that add up to s. If it also passes through (0, a)
//! and (0, b), their product is ab. So the centre is found on the perpendicular bisector of 0 and s, at a height that
//! is a sum of lengths, each measured on the axis.

mod axis;
mod marks;
mod plan;
mod sharing;

pub use axis::{CentralCircle, is_positive};

use super::Draft;
use super::figures::{self, O, P0};
use crate::error::Result;
use crate::figure::Id;
use crate::solve::tower::{Period, Periods, Quadratic, Tower};
use crate::story::{Label, Purpose, Role, Strategy, Topic};
use crate::typeset::{Prose, say, tex};
use axis::Axis;
use marks::{Carry, Marks};

/// Solves the quadratics of the tower's periods number `prime`, and returns the point of each root.
pub fn solve(
    draft: &mut Draft,
    central: &mut Vec<CentralCircle>,
    tower: &Tower,
    prime: usize,
) -> Result<Vec<(Period, Id)>> {
    draft.chapter(say!("The axes"), None);
    // The pentagon alone is quicker without the second axis.
    let is_pentagon = |periods: &Periods| periods.quadratics.is_empty() || periods.is_cyclic() && periods.modulus == 5;
    let upright = (!tower.primes.iter().all(is_pentagon)).then(|| figures::upright(draft, "B"));
    let periods = &tower.primes[prime];
    draft.reserve(24 * periods.quadratics.len());
    let mut marks = Marks::new(periods);
    let plan = plan::plan(&mut marks);
    let needs_vertical = plan.iter().map(|(strategy, _)| !matches!(strategy, Strategy::OnAxis(_))).collect();
    let mut solver = Solver { axis: Axis::new(draft, marks, central, needs_vertical) };
    for (position, (quadratic, (strategy, height))) in periods.quadratics.iter().zip(plan).enumerate() {
        solver.axis.draft.chapter(Prose::default(), Some(Topic::Quadratic { prime, position }));
        match upright {
            Some(upright) => solver.solve(quadratic, strategy, &height, upright)?,
            None => solver.solve_pentagon(quadratic)?,
        }
    }
    let roots = periods.quadratics.iter().flat_map(|quadratic| quadratic.roots);
    roots.map(|root| Ok((root, solver.axis.multiple(root, 0)?))).collect()
}

struct Solver<'a> {
    axis: Axis<'a>,
}

impl Solver<'_> {
    /// `upright` is the second axis, and `top` the point (0, 1).
    fn solve(
        &mut self,
        quadratic: &Quadratic,
        strategy: Strategy,
        height: &[Carry],
        (upright, top): (Id, Id),
    ) -> Result<()> {
        let (axis, sum) = (&mut self.axis, quadratic.sum);
        let (vertical, foot) = match strategy {
            _ if sum == Period::ZERO => (upright, O),
            Strategy::OnAxis(_) => (upright, axis.multiple(sum, -1)?),
            _ => axis.bisector(sum, 0)?,
        };
        let through = match strategy {
            Strategy::OnAxis(0) | Strategy::Halves | Strategy::Slant => top,
            Strategy::OnAxis(exponent) => self.raised(upright, exponent)?,
            Strategy::Lowered | Strategy::Squares => self.raised(upright, -1)?,
        };
        let (centre, rim) = match strategy {
            Strategy::OnAxis(_) => (foot, through),
            Strategy::Halves | Strategy::Lowered => (self.climb(vertical, foot, height, strategy, 'C')?, through),
            Strategy::Slant => {
                let (end, sum) = (self.climb(upright, top, height, strategy, 'Y')?, self.axis.multiple(sum, 0)?);
                let slant = self.axis.draft.line(end, sum, Purpose::Slant);
                (self.passing(vertical, slant, 0, 'C'), through)
            }
            Strategy::Squares => {
                let centre = self.climb(upright, O, height, strategy, 'C')?;
                let arc = self.axis.draft.circle(centre, [centre, through], Purpose::Mean);
                self.axis.draft.present(arc, Role::Scaffold, Some(O));
                let mean = self.passing(self.axis.line, arc, 1, 'R');
                let arc = self.axis.draft.circle(O, [O, mean], Purpose::Gap);
                self.axis.draft.present(arc, Role::Scaffold, Some(foot));
                (foot, self.passing(vertical, arc, 1, 'H'))
            }
        };
        self.mark_roots(quadratic, centre, [centre, rim], strategy);
        Ok(())
    }

    /// The radius is that of the circle through (0, 1), measured elsewhere.
    fn solve_pentagon(&mut self, quadratic: &Quadratic) -> Result<()> {
        let (vertical, centre) = self.axis.bisector(quadratic.sum, 0)?;
        let arc = self.axis.draft.circle(centre, [O, P0], Purpose::Corner);
        let corner = self.passing(vertical, arc, 1, 'D');
        self.mark_roots(quadratic, centre, [O, corner], Strategy::OnAxis(0));
        Ok(())
    }

    fn mark_roots(&mut self, quadratic: &Quadratic, centre: Id, radius: [Id; 2], strategy: Strategy) {
        let circle = self.axis.draft.circle(centre, radius, Purpose::Solution(strategy));
        let anchor = if radius[0] == O { O } else { radius[1] };
        self.axis.draft.present(circle, Role::Solution, Some(anchor));
        for (i, root) in quadratic.roots.into_iter().enumerate() {
            let point = self.axis.draft.meet(self.axis.line, circle, (i == quadratic.larger).into());
            self.axis.set_multiple(root, 0, point);
        }
    }

    fn passing(&mut self, curve: Id, other: Id, side: u8, letter: char) -> Id {
        self.axis.draft.point([curve, other], side, Label::Passing(letter))
    }

    /// The point (0, 2^`exponent`).
    fn raised(&mut self, upright: Id, exponent: i8) -> Result<Id> {
        let mark = self.axis.marks.multiple(Period::ALL, exponent);
        let (rim, draft) = (self.axis.multiple(Period::ALL, exponent)?, &mut *self.axis.draft);
        let circle = draft.circle(O, [O, rim], Purpose::Raise(exponent));
        let point = draft.meet(upright, circle, 1);
        if draft.label_of(point).is_none() {
            draft.label(point, if exponent < 0 { tex!("A") } else { tex!("B_{#height}", height = 1 << exponent) });
            self.axis.central.push(CentralCircle { circle, rim, radius: self.axis.marks.get(mark).1.abs() });
        }
        Ok(point)
    }

    /// Carries each length along an upward line from `start`, and names the point that the last one reaches.
    fn climb(&mut self, line: Id, start: Id, height: &[Carry], strategy: Strategy, letter: char) -> Result<Id> {
        let spans: Vec<[Id; 2]> = height.iter().map(|&carry| self.axis.ends(carry)).collect::<Result<_>>()?;
        let mut reached = start;
        for ((&carry, span), position) in height.iter().zip(spans).zip(1..) {
            let upward = is_positive(self.axis.marks.length(carry))?;
            let arc = self.axis.draft.swing(
                reached,
                span,
                Purpose::Term { strategy, upward, position, count: height.len() as u8 },
            );
            self.axis.draft.present(arc, Role::Scaffold, Some(reached));
            reached = self.axis.draft.land(line, arc, upward);
        }
        Ok(self.axis.draft.label(reached, Label::Passing(letter)))
    }
}
