//! The small figures that every method uses. Asking twice for one draws it once.

use super::Draft;
use crate::geometry::{Caption, Id, Role};
use crate::solve::tower::Turn;

pub const O: Id = Id::CENTRE;
pub const P0: Id = Id::FIRST_VERTEX;
pub const UNIT: Id = Id::UNIT_CIRCLE;

/// The line through the givens, directed to the right, and the far end of the diameter on it.
pub fn axis(draft: &mut Draft) -> (Id, Id) {
    let reason = "This is the axis: a number line with $O$ at $0$ and $P_0$ at $1$. It meets the circle again at $Q$, \
                  which is $-1$.";
    let axis = draft.line(O, P0, Caption::new("Draw the line through $O$ and $P_0$.", reason));
    draft.present(axis, Role::Axis, None);
    let far = draft.meet(axis, UNIT, 0);
    (axis, draft.label(far, "Q"))
}

/// The line through the crossings of two equal circles, directed to the left of the way from the first to the second
/// if `leftward`, and otherwise to the right.
pub fn common_chord(draft: &mut Draft, [first, second]: [Id; 2], leftward: bool, reason: impl Into<String>) -> Id {
    let [from, to] = [!leftward, leftward].map(|side| draft.meet(first, second, side.into()));
    let [a, b] = [first, second].map(|circle| draft.centre_name(circle));
    let action = match first {
        UNIT => format!("Draw the line through the two points where the arc about ${b}$ crosses the circle."),
        _ => format!("Draw the line through the crossings of the arcs about ${a}$ and ${b}$."),
    };
    draft.line(from, to, Caption::new(action, reason))
}

/// The perpendicular bisector of two named points, directed to the left of the way from `p` to `q`.
pub fn bisector(draft: &mut Draft, p: Id, q: Id, outcome: &str) -> Id {
    let (a, b) = (draft.name(p), draft.name(q));
    let first = draft.circle_through(p, q, format!("This is the first of two equal arcs that bisect ${a}{b}$."));
    let second = draft.circle_through(q, p, format!("Each crossing of the arcs is as far from ${a}$ as from ${b}$."));
    common_chord(draft, [first, second], true, format!("It bisects ${a}{b}$ at right angles. {outcome}"))
}

/// The perpendicular to the axis at the centre, directed upward, and the top of the circle, which gets this name.
pub fn upright(draft: &mut Draft, name: &str) -> (Id, Id) {
    let (_, far) = axis(draft);
    let line =
        bisector(draft, far, P0, &format!("This second axis meets the circle at ${name}$, a quarter turn from $P_0$."));
    draft.present(line, Role::Axis, None);
    let top = draft.meet(line, UNIT, 1);
    (line, draft.label(top, name))
}

/// Names the point where an arc about a point of the unit circle, or of the axis, crosses the unit circle.
pub fn mark(draft: &mut Draft, arc: Id, anticlockwise: bool, turn: Turn) -> Id {
    draft.present(arc, Role::Scaffold, Some(P0));
    let point = draft.meet(UNIT, arc, anticlockwise.into());
    draft.label(point, draft.name_for(turn))
}

pub fn sixth(draft: &mut Draft) -> Id {
    let (turn, name) = (Turn::new(1, 6), draft.name_for(Turn::new(1, 6)));
    let reason = format!(
        "It cuts the circle at ${name}$. The triangle $OP_0{name}$ is equilateral, so ${name}$ is $60°$ from $P_0$: \
         a sixth of a turn."
    );
    let arc = draft.circle_through(P0, O, reason);
    mark(draft, arc, true, turn)
}

pub fn third(draft: &mut Draft) -> Id {
    let (turn, name) = (Turn::new(1, 3), draft.name_for(Turn::new(1, 3)));
    let (_, far) = axis(draft);
    let reason = format!(
        "It cuts the circle at ${name}$. The triangle $OQ{name}$ is equilateral, so ${name}$ is $60°$ short of $Q$: \
         a third of a turn from $P_0$."
    );
    let arc = draft.circle_through(far, O, reason);
    mark(draft, arc, false, turn)
}

pub fn quarter(draft: &mut Draft) -> Id {
    let name = draft.name_for(Turn::new(1, 4));
    upright(draft, &name).1
}

/// The middle of the arc of the unit circle from `start` anticlockwise to `end`. The arc is `span` long, which is
/// under half a turn, and the middle lies at `turn`.
pub fn bisect_arc(draft: &mut Draft, [start, end]: [Id; 2], span: Turn, turn: Turn) -> Id {
    let (a, b, name) = (draft.name(start), draft.name(end), draft.name_for(turn));
    let outcome =
        format!("It halves the arc from ${a}$ to ${b}$ at ${name}$, which is ${}$ of a turn from $P_0$.", turn.tex());
    // Arcs through the centre save a move when one is already drawn, but on a short arc they would all but coincide.
    let line = if 12 * span.numerator >= span.denominator {
        let first = draft.circle_through(
            start,
            O,
            format!("This is the first of two equal arcs that bisect $\\angle {a}O{b}$."),
        );
        let reason = format!("It crosses the equal arc about ${a}$ at a point as far from ${a}$ as from ${b}$.");
        let second = draft.circle_through(end, O, reason);
        let outer = draft.meet(first, second, 0);
        let action = format!("Draw the line from $O$ through the crossing of the arcs about ${a}$ and ${b}$.");
        draft.line(O, outer, Caption::new(action, outcome))
    } else {
        let first =
            draft.circle_through(start, end, format!("This is the first of two equal arcs that bisect ${a}{b}$."));
        let second = draft.circle_through(end, start, format!("Each crossing is as far from ${a}$ as from ${b}$."));
        common_chord(draft, [first, second], false, outcome)
    };
    draft.present(line, Role::Scaffold, Some(start));
    let middle = draft.meet(line, UNIT, 1);
    draft.label(middle, name)
}

/// Half of the arc from the first vertex to `end`, which lies at `turn`.
pub fn halve(draft: &mut Draft, end: Id, turn: Turn) -> Id {
    bisect_arc(draft, [P0, end], turn, Turn::new(turn.numerator, 2 * turn.denominator))
}

pub fn bisection_title(sides: u64) -> String {
    format!("Bisect: from {} sides to {sides}", sides / 2)
}
