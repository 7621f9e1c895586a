//! Trisects an arc of the unit circle, as Archimedes did.
//!
//! With the pole 3α short of the far end of the diameter, the ruler's second mark comes to rest α from the first vertex.

use super::Draft;
use super::figures::{self, O, P0, UNIT};
use crate::geometry::{Caption, Id, Label, Role};
use crate::solve::tower::Turn;
use crate::typeset::approximate;

/// For more sides than this the ruler would all but lie along the axis, so a right angle is added before trisecting.
const MOST_SIDES_DIRECT: u64 = 81;

/// The point at `turn`, from the point at three times that. The nonagon needs none.
pub fn trisect(draft: &mut Draft, whole: Option<Id>, turn: Turn) -> Id {
    let (_, far) = figures::axis(draft);
    let Some(whole) = whole else {
        let pole = figures::sixth(draft);
        return slide(draft, pole, turn);
    };
    let chord = format!("P_0{}", draft.name(whole));
    let step_back = |draft: &mut Draft, from: Id, reason: String| {
        let action = format!("Step the chord ${chord}$ back from ${}$.", draft.name(from));
        let arc = draft.circle(from, [P0, whole], Caption::new(action, reason));
        draft.present(arc, Role::Scaffold, Some(from));
        let pole = draft.meet(UNIT, arc, 0);
        draft.label(pole, Label::Passing('K'))
    };
    if turn.denominator <= MOST_SIDES_DIRECT {
        let pole = step_back(draft, far, "It marks $K$. The arc from $Q$ to $K$ is the one to be trisected.".into());
        return slide(draft, pole, turn);
    }
    let (top, twelfth) = (figures::upright(draft, "B").1, Turn::new(1, 12));
    let reason =
        format!("It marks ${}$, which is $30°$ from $P_0$: a third of a right angle.", draft.name_for(twelfth));
    let arc = draft.circle_through(top, O, reason);
    let thirty = figures::mark(draft, arc, false, twelfth);
    let reason =
        "It marks $K$. The arc is too small for the ruler, so we trisect it together with the right angle from $Q$.";
    let pole = step_back(draft, top, reason.into());
    let third = slide(draft, pole, Turn::new(turn.denominator + 12, 12 * turn.denominator));
    let caption = Caption::new(
        format!("Step the chord $P_0{}$ back from ${}$.", draft.name(thirty), draft.name(third)),
        format!("This takes off the $30°$, and leaves ${}$ at ${}$ of a turn.", draft.name_for(turn), turn.tex()),
    );
    let arc = draft.circle(third, [P0, thirty], caption);
    figures::mark(draft, arc, false, turn)
}

/// The neusis whose second mark rests at `turn`.
fn slide(draft: &mut Draft, pole: Id, turn: Turn) -> Id {
    let ((axis, _), name) = (figures::axis(draft), draft.name_for(turn));
    let angle = std::f64::consts::TAU * turn.numerator as f64 / turn.denominator as f64;
    let roots = [0.0, 1.0, 2.0]
        .map(|third| format!("${}$", approximate(2.0 * (angle + third * std::f64::consts::TAU / 3.0).cos())));
    let equation = if turn.denominator == 9 { "x^3 - 3x + 1 = 0" } else { r"x^3 - 3x = 2\cos 3\alpha" };
    let caption = Caption::new(
        format!(
            "Slide the marked ruler through ${}$, one mark on the axis, until the other is on the circle.",
            draft.name(pole)
        ),
        format!(
            "Two isosceles triangles show that it trisects an angle, so ${name}$ is ${}$ of a turn from $P_0$. The mark \
             $M$ is at the first of the roots of ${equation}$, which are about {}.",
            turn.tex(),
            crate::typeset::listed(roots)
        ),
    );
    let ruler = draft.neusis(pole, [axis, UNIT], 2, caption);
    let mark = draft.meet(ruler, axis, 0);
    draft.label(mark, Label::Passing('M'));
    let point = draft.meet(ruler, UNIT, 0);
    draft.label(point, name)
}
