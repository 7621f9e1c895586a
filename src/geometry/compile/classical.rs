//! Method `classical`: the constructions of the textbooks.

use super::Draft;
use super::figures::{self, O, P0, UNIT};
use crate::error::{Error, Result};
use crate::geometry::{Caption, Id, Role, Topic};
use crate::solve::tower::{ArcGroupKind, Period, Turn};

pub fn compile(draft: &mut Draft, n: u64) -> Result<Id> {
    let mut opening = |sides: u64, title: &str, figure: fn(&mut Draft) -> Id| {
        draft.chapter(title, arcs(sides, ArcGroupKind::Start));
        (sides, figure(draft))
    };
    let (mut sides, mut vertex) = match (n >> n.trailing_zeros(), n) {
        (_, 3) => opening(3, "Euclid’s triangle", figures::third),
        (1, _) => opening(4, "Euclid’s square", figures::quarter),
        (3, _) => opening(6, "Euclid’s hexagon", figures::sixth),
        (5, _) => (5, pentagon(draft)),
        (15, _) => (15, pentadecagon(draft)),
        (17, _) => (17, heptadecagon(draft)),
        _ => {
            return Err(Error::impossible(format!(
                "The classical method has no {n}-gon: it covers 3, 4, 5, 15 and 17 sides and their doublings. \
                 The method “tower” constructs it."
            )));
        }
    };
    while sides < n {
        draft.chapter(figures::bisection_title(2 * sides), arcs(2 * sides, ArcGroupKind::Bisect));
        vertex = figures::halve(draft, vertex, Turn::new(1, sides));
        sides *= 2;
    }
    Ok(vertex)
}

fn arcs(sides: u64, kind: ArcGroupKind) -> Option<Topic> {
    Some(Topic::ClassicalArcs { sides, kind })
}

fn fork(level: u32, index: u32) -> Option<Topic> {
    Some(Topic::ClassicalFork(Period { level, index }))
}

/// The middle of a radius, which lies on `diameter`.
fn middle_of_radius(draft: &mut Draft, end: Id, diameter: Id, name: &str) -> Id {
    let radius = format!("O{}", draft.name(end));
    let arc = draft.circle_through(
        end,
        O,
        format!("It crosses the circle at two points as far from one end of ${radius}$ as from the other."),
    );
    let line =
        figures::common_chord(draft, [UNIT, arc], true, format!("It bisects the radius ${radius}$ at ${name}$."));
    let middle = draft.meet(line, diameter, 0);
    draft.label(middle, name)
}

/// Ptolemy's construction, from the first book of the Almagest.
fn pentagon(draft: &mut Draft) -> Id {
    draft.chapter("Two diameters at right angles", None);
    let (axis, far) = figures::axis(draft);
    let (_, top) = figures::upright(draft, "B");
    draft.chapter("Ptolemy’s pentagon", fork(0, 0));
    let middle = middle_of_radius(draft, far, axis, "M");
    let reason = r"By Pythagoras $MB = \frac{\sqrt{5}}{2}$, so the arc meets the axis at $D$ with $OD = \frac{\sqrt{5} - 1}{2}$. That golden section of the radius is the side of the decagon.";
    let arc = draft.circle_through(middle, top, reason);
    draft.present(arc, Role::Whole, None);
    let golden = draft.meet(axis, arc, 1);
    draft.label(golden, "D");
    draft.tie(golden, (1, 0), 0);
    let turn = Turn::new(1, 5);
    let reason = format!(
        "The sides of the hexagon, the decagon and the pentagon make a right triangle, which here is $BOD$. So $BD$ is \
         the side of the pentagon, and ${}$ is a fifth of a turn from $P_0$.",
        draft.name_for(turn)
    );
    let arc = draft.circle(P0, [top, golden], Caption::new("Carry the length $BD$ to $P_0$.", reason));
    figures::mark(draft, arc, true, turn)
}

/// Euclid IV.16.
fn pentadecagon(draft: &mut Draft) -> Id {
    draft.chapter("Euclid’s triangle", arcs(3, ArcGroupKind::Start));
    let third = figures::third(draft);
    let fifth = pentagon(draft);
    draft.chapter(
        r"Euclid’s 15-gon: $\frac{1}{3} - \frac{1}{5} = \frac{2}{15}$",
        arcs(15, ArcGroupKind::Join(Turn::new(1, 3), Turn::new(1, 5))),
    );
    let middle = figures::bisect_arc(draft, [fifth, third], Turn::new(2, 15), Turn::new(4, 15));
    let caption = Caption::new(
        format!("Carry the chord ${}{}$ to $P_0$.", draft.name(fifth), draft.name(middle)),
        r"Its arc is $\frac{4}{15} - \frac{1}{5} = \frac{1}{15}$ of a turn, so it is a side of the 15-gon.",
    );
    let arc = draft.circle(P0, [fifth, middle], caption);
    figures::mark(draft, arc, true, Turn::new(1, 15))
}

/// Bisects the angle at `apex` between two points equally far from it, the second anticlockwise from the first.
fn bisect_angle(draft: &mut Draft, apex: Id, [first, second]: [Id; 2], outcome: &str) -> Id {
    let (a, o, b) = (draft.name(first), draft.name(apex), draft.name(second));
    let one = draft.circle_through(
        first,
        apex,
        format!("This is the first of two equal arcs that bisect $\\angle {a}{o}{b}$."),
    );
    let reason = format!("It crosses the equal arc about ${a}$ at a point as far from ${a}$ as from ${b}$.");
    let other = draft.circle_through(second, apex, reason);
    let crossing = draft.meet(one, other, 0);
    draft.line(
        apex,
        crossing,
        Caption::new(
            format!("Draw the line from ${o}$ through the crossing of the arcs about ${a}$ and ${b}$."),
            outcome,
        ),
    )
}

/// Richmond's construction of 1893.
fn heptadecagon(draft: &mut Draft) -> Id {
    let named = |draft: &mut Draft, curve, other, side, name: &str| {
        let point = draft.meet(curve, other, side);
        draft.label(point, name)
    };
    draft.chapter("Two diameters at right angles", None);
    let (axis, _) = figures::axis(draft);
    let (upright, top) = figures::upright(draft, "B");

    draft.chapter("Richmond’s 17-gon: a quarter of the radius", fork(0, 0));
    let half = middle_of_radius(draft, top, upright, "H");
    let line = figures::bisector(draft, O, half, r"So $OJ$ is a quarter of the radius.");
    let j = named(draft, line, upright, 0, "J");

    draft.chapter("A quarter of the angle at $J$", fork(1, 1));
    let reason = r"Now $\tan\angle OJP_0 = 4$, and $JP_0 = \frac{\sqrt{17}}{4}$. This is where the number $17$ enters.";
    let slope = draft.line(j, P0, Caption::new("Draw the line from $J$ to $P_0$.", reason));
    let dial =
        draft.circle_through(j, top, "It marks $U$ and $V$, equally far from $J$ along the two arms of the angle.");
    let (u, v) = (named(draft, upright, dial, 0, "U"), named(draft, slope, dial, 1, "V"));
    let line = bisect_angle(draft, j, [u, v], r"It halves $\angle OJP_0$, and meets the arc about $J$ at $W$.");
    let w = named(draft, line, dial, 1, "W");
    let je = bisect_angle(
        draft,
        j,
        [u, w],
        r"It meets the axis at $E$, and $\angle OJE$ is a quarter of $\angle OJP_0$. It crosses the arc about $J$ at $X$ and $Y$.",
    );
    let e = named(draft, je, axis, 0, "E");
    draft.tie(e, (2, 1), 2);

    draft.chapter("Half a right angle at $J$", fork(1, 0));
    let (x, opposite) = (named(draft, je, dial, 1, "X"), named(draft, je, dial, 0, "Y"));
    let square = figures::bisector(draft, x, opposite, "It passes through $J$, and meets the arc about $J$ at $Z$.");
    let z = named(draft, square, dial, 1, "Z");
    let line = bisect_angle(draft, j, [z, x], r"It meets the axis at $F$, and $\angle FJE = 45°$.");
    let f = named(draft, line, axis, 0, "F");
    draft.tie(f, (2, 2), 2);

    draft.chapter("Two circles solve the last quadratic", fork(2, 1));
    let line = figures::bisector(draft, f, P0, "It meets the axis at the midpoint $M$.");
    let m = named(draft, line, axis, 0, "M");
    let reason =
        r"It has $FP_0$ for a diameter and cuts the second axis at $K$, so $OK^2 = OF \cdot OP_0$: a square root.";
    let circle = draft.circle_through(m, P0, reason);
    draft.present(circle, Role::Whole, None);
    let k = named(draft, upright, circle, 1, "K");
    let reason = r"It meets the axis at $N_3 = \cos\frac{6\pi}{17}$ and $N_5 = \cos\frac{10\pi}{17}$: these two numbers have the sum $2OE$ and the product $-OK^2$.";
    let circle = draft.circle_through(e, k, reason);
    draft.present(circle, Role::Solution, None);
    let (n3, n5) = (named(draft, axis, circle, 1, "N_3"), named(draft, axis, circle, 0, "N_5"));
    draft.tie(n3, (3, 1), 1);
    draft.tie(n5, (3, 5), 1);

    draft.chapter(
        "The third and fifth vertices give the first",
        arcs(17, ArcGroupKind::Join(Turn::new(3, 17), Turn::new(2, 17))),
    );
    let [third, fifth] = [(n3, 3, "R"), (n5, 5, "S")].map(|(foot, k, name)| {
        let (turn, rightward) = (Turn::new(k, 17), foot == n3);
        let reason = format!("It meets the axis again at ${name}$, so $N_{k}$ is the midpoint of $O{name}$.");
        let arc = draft.circle_through(foot, O, reason);
        let mirror = named(draft, axis, arc, rightward.into(), name);
        let vertex = draft.name_for(turn);
        let outcome = format!("It rises from $N_{k}$ to ${vertex}$, which is ${}$ of a turn from $P_0$.", turn.tex());
        let [left, right] = if rightward { [O, mirror] } else { [mirror, O] };
        let line = figures::bisector(draft, left, right, &outcome);
        named(draft, line, UNIT, 1, &vertex)
    });
    let reason = r"It steps two sides back, to $\frac{3}{17} - \frac{2}{17} = \frac{1}{17}$ of a turn from $P_0$.";
    let arc = draft.circle_through(third, fifth, reason);
    figures::mark(draft, arc, false, Turn::new(1, 17))
}
