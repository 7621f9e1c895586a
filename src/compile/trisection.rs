//! Trisects an arc of the unit circle, as Archimedes did.
//!
//! With the pole 3α short of the far end of the diameter, the ruler's second mark comes to rest α from the first vertex.

use super::Draft;
use super::figures::{self, O, P0, UNIT};
use crate::figure::{Id, Step};
use crate::solve::tower::Turn;
use crate::story::{Label, Role};
use crate::typeset::{Glossary, Prose, Tex, approximate, listed_decimals, say, tex};

/// For more sides than this the ruler would all but lie along the axis, so a right angle is added before trisecting.
const MOST_SIDES_DIRECT: u64 = 81;

/// The point at `turn`, from the point at three times that. The nonagon needs none.
pub fn trisect(draft: &mut Draft, whole: Option<Id>, turn: Turn) -> Id {
    let (_, far) = figures::axis(draft);
    let Some(whole) = whole else {
        let pole = figures::sixth(draft);
        return slide(draft, pole, turn);
    };
    let step_back = |draft: &mut Draft, from: Id, reason: fn(Tex, Tex) -> Prose| {
        let arc = figures::step_chord(draft, from, whole, false);
        draft.present(arc, Role::Scaffold, Some(from));
        let pole = draft.point([UNIT, arc], 0, Label::Passing('K'));
        draft.explain(arc, reason(draft.name(pole), draft.name(far)));
        pole
    };
    if turn.denominator <= MOST_SIDES_DIRECT {
        let pole = step_back(draft, far, |pole, far| {
            say!("It marks {pole}. The arc from {far} to {pole} is the one to be trisected.", pole, far)
        });
        return slide(draft, pole, turn);
    }
    let (_, top) = figures::upright(draft, "B");
    let arc = draft.circle_through(top, O);
    let thirty = figures::mark(draft, arc, false, Turn::new(1, 12));
    draft.explain(
        arc,
        say!(
            "It marks {point}, which is $30°$ from {first}: a third of a right angle.",
            point = draft.name(thirty),
            first = draft.name(P0)
        ),
    );
    let pole = step_back(draft, top, |pole, far| {
        say!(
            "It marks {pole}. The arc is too small for the ruler, so we trisect it together with the right angle from {far}.",
            pole,
            far
        )
    });
    let third = slide(draft, pole, Turn::new(turn.denominator + 12, 12 * turn.denominator));
    let arc = figures::step_chord(draft, third, thirty, false);
    let vertex = figures::mark(draft, arc, false, turn);
    draft.explain(
        arc,
        say!(
            "This takes off the $30°$, and leaves {vertex} at {turn} of a turn.",
            vertex = draft.name(vertex),
            turn = turn.tex()
        ),
    );
    vertex
}

/// What is done with the marked ruler.
pub fn sliding(draft: &Draft, pole: Id, centre: Id) -> Prose {
    say!(
        "Slide the {ruler} through {pole}, its marks one radius apart, until one is on the axis and the other on the circle about {centre}.",
        centre = draft.name(centre),
        ruler = Glossary::MarkedRuler,
        pole = draft.name(pole)
    )
}

/// The neusis whose second mark rests at `turn`.
fn slide(draft: &mut Draft, pole: Id, turn: Turn) -> Id {
    let (axis, _) = figures::axis(draft);
    let angle = std::f64::consts::TAU * turn.numerator as f64 / turn.denominator as f64;
    let roots = [0.0, 1.0, 2.0].map(|third| approximate(2.0 * (angle + third * std::f64::consts::TAU / 3.0).cos()));
    let equation = if turn.denominator == 9 { tex!("x^3 - 3x + 1 = 0") } else { tex!(r"x^3 - 3x = 2\cos 3\alpha") };
    let ruler = draft.neusis(Step::Neusis { pole, of: [axis, UNIT], side: 2 }, sliding(draft, pole, O));
    let mark = draft.meet(ruler, axis, 0);
    draft.label(mark, Label::Passing('M'));
    let point = draft.meet(ruler, UNIT, 0);
    draft.label(point, draft.name_for(turn));
    let reason = say!(
        "Two isosceles triangles show that it trisects an angle, so {vertex} is {turn} of a turn from {first}. The mark {mark} is at the first of the roots of {equation}, which are about {roots}.",
        vertex = draft.name(point),
        turn = turn.tex(),
        first = draft.name(P0),
        mark = draft.name(mark),
        roots = listed_decimals(roots),
        equation
    );
    draft.explain(ruler, reason);
    point
}
