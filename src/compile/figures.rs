//! The small figures that every method uses. Asking twice for one draws it once.

use super::Draft;
use crate::figure::Id;
use crate::solve::tower::Turn;
use crate::story::Role;
use crate::typeset::{Glossary, Prose, Tex, say};

pub const O: Id = Id::CENTRE;
pub const P0: Id = Id::FIRST_VERTEX;
pub const UNIT: Id = Id::UNIT_CIRCLE;

/// The line through the givens, directed to the right, and the far end of the diameter on it.
pub fn axis(draft: &mut Draft) -> (Id, Id) {
    let [origin, first] = [O, P0].map(|point| draft.name(point));
    let axis = draft.line(O, P0, say!("Draw the line through {first} and {second}.", first = origin, second = first));
    draft.present(axis, Role::Axis, None);
    let far = draft.point([axis, UNIT], 0, "Q");
    let reason = say!(
        "This is the {axis}: a number line with {origin} at $0$ and {first} at $1$. It meets the circle again at {far}, which is $-1$.",
        axis = Glossary::Axis,
        far = draft.name(far),
        origin,
        first
    );
    draft.explain(axis, reason);
    (axis, far)
}

pub fn line_from(draft: &mut Draft, start: Id, end: Id) -> Id {
    draft.line(
        start,
        end,
        say!("Draw the line from {start} to {end}.", start = draft.name(start), end = draft.name(end)),
    )
}

/// The arc about `start` whose radius is the chord from the first vertex to `end`.
pub fn step_chord(draft: &mut Draft, start: Id, end: Id, onward: bool) -> Id {
    let chord = draft.name(P0) + draft.name(end);
    let action = if onward {
        say!("Step the chord {chord} onward from {start}.", start = draft.name(start), chord)
    } else {
        say!("Step the chord {chord} back from {start}.", start = draft.name(start), chord)
    };
    draft.circle(start, [P0, end], action)
}

/// The line through the crossings of two equal circles, directed to the left of the way from the first to the second
/// if `leftward`, and otherwise to the right.
pub fn common_chord(draft: &mut Draft, [first, second]: [Id; 2], leftward: bool) -> Id {
    let [from, to] = [!leftward, leftward].map(|side| draft.meet(first, second, side.into()));
    let [a, b] = [first, second].map(|circle| draft.centre_name(circle));
    let action = match first {
        UNIT => {
            say!("Draw the line through the two points where the arc about {centre} crosses the circle.", centre = b)
        }
        _ => say!("Draw the line through the crossings of the arcs about {a} and {b}.", a, b),
    };
    draft.line(from, to, action)
}

/// The perpendicular bisector of two named points, directed to the left of the way from `p` to `q`.
pub fn bisector(draft: &mut Draft, p: Id, q: Id) -> Id {
    let [a, b] = [p, q].map(|point| draft.name(point));
    let first = draft.circle_through(p, q);
    draft.explain(first, say!("This is the first of two equal arcs that bisect $#a#b$.", a, b));
    let second = draft.circle_through(q, p);
    draft.explain(second, say!("Each crossing of the arcs is as far from {a} as from {b}.", a, b));
    let line = common_chord(draft, [first, second], true);
    draft.explain(line, say!("It bisects $#a#b$ at right angles.", a, b));
    line
}

/// Bisects an angle, given a point on each arm at the same distance from its apex.
pub fn angle_bisector(draft: &mut Draft, apex: Id, [p, q]: [Id; 2]) -> Id {
    let [a, corner, b] = [p, apex, q].map(|point| draft.name(point));
    let first = draft.circle_through(p, apex);
    draft.explain(first, say!(r"This is the first of two equal arcs that bisect $\angle #a#corner#b$.", a, corner, b));
    let second = draft.circle_through(q, apex);
    draft.explain(second, say!("It crosses the equal arc about {a} at a point as far from {a} as from {b}.", a, b));
    let crossing = draft.meet(first, second, 0);
    draft.line(
        apex,
        crossing,
        say!("Draw the line from {corner} through the crossing of the arcs about {a} and {b}.", corner, a, b),
    )
}

/// The perpendicular to the axis at the centre, directed upward, and the top of the circle, which gets this name.
pub fn upright(draft: &mut Draft, label: impl Into<Tex>) -> (Id, Id) {
    let (_, far) = axis(draft);
    let line = bisector(draft, far, P0);
    draft.present(line, Role::Axis, None);
    let top = draft.point([line, UNIT], 1, label);
    draft.explain(
        line,
        say!(
            "This second axis meets the circle at {top}, a quarter turn from {first}.",
            top = draft.name(top),
            first = draft.name(P0)
        ),
    );
    (line, top)
}

/// Names the point where an arc about a point of the unit circle, or of the axis, crosses the unit circle.
pub fn mark(draft: &mut Draft, arc: Id, anticlockwise: bool, turn: Turn) -> Id {
    draft.present(arc, Role::Scaffold, Some(P0));
    let point = draft.meet(UNIT, arc, anticlockwise.into());
    draft.label(point, draft.name_for(turn))
}

pub fn sixth(draft: &mut Draft) -> Id {
    let arc = draft.circle_through(P0, O);
    let point = mark(draft, arc, true, Turn::new(1, 6));
    let [origin, first, vertex] = [O, P0, point].map(|point| draft.name(point));
    draft.explain(arc, say!("It cuts the circle at {vertex}. The triangle $#origin#first#vertex$ is equilateral, so {vertex} is $60°$ from {first}: a sixth of a turn.", vertex, origin, first));
    point
}

pub fn third(draft: &mut Draft) -> Id {
    let (_, far) = axis(draft);
    let arc = draft.circle_through(far, O);
    let point = mark(draft, arc, false, Turn::new(1, 3));
    let [origin, first, far, vertex] = [O, P0, far, point].map(|point| draft.name(point));
    draft.explain(arc, say!("It cuts the circle at {vertex}. The triangle $#origin#far#vertex$ is equilateral, so {vertex} is $60°$ short of {far}: a third of a turn from {first}.", vertex, origin, far, first));
    point
}

pub fn quarter(draft: &mut Draft) -> Id {
    let name = draft.name_for(Turn::new(1, 4));
    upright(draft, name).1
}

/// The middle of the arc of the unit circle from `start` anticlockwise to `end`. The arc is `span` long, which is
/// under half a turn, and the middle lies at `turn`.
pub fn bisect_arc(draft: &mut Draft, [start, end]: [Id; 2], span: Turn, turn: Turn) -> Id {
    let [a, b] = [start, end].map(|point| draft.name(point));
    // Arcs through the centre save a move when one is already drawn, but on a short arc they would all but coincide.
    let line = if 12 * span.numerator >= span.denominator {
        angle_bisector(draft, O, [start, end])
    } else {
        let first = draft.circle_through(start, end);
        draft.explain(first, say!("This is the first of two equal arcs that bisect $#a#b$.", a, b));
        let second = draft.circle_through(end, start);
        draft.explain(second, say!("Each crossing is as far from {a} as from {b}.", a, b));
        common_chord(draft, [first, second], false)
    };
    draft.present(line, Role::Scaffold, Some(start));
    let middle = draft.point([line, UNIT], 1, draft.name_for(turn));
    let outcome = say!(
        "It halves the arc from {a} to {b} at {middle}, which is {turn} of a turn from {first}.",
        middle = draft.name(middle),
        turn = turn.tex(),
        first = draft.name(P0),
        a,
        b
    );
    draft.explain(line, outcome);
    middle
}

/// Half of the arc from the first vertex to `end`, which lies at `turn`.
pub fn halve(draft: &mut Draft, end: Id, turn: Turn) -> Id {
    bisect_arc(draft, [P0, end], turn, Turn::new(turn.numerator, 2 * turn.denominator))
}

pub fn bisection_title(sides: u64) -> Prose {
    say!("Bisect: from {before} side to {sides}" | "Bisect: from {before} sides to {sides}", before = sides / 2, sides)
}
