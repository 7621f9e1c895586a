//! Method `classical`: the constructions of the textbooks.

use super::Draft;
use super::figures::{self, O, P0, UNIT};
use crate::error::{Error, Result};
use crate::figure::Id;
use crate::method::Method;
use crate::solve::tower::{ArcGroupKind, Period, Turn};
use crate::story::{Role, Topic};
use crate::typeset::{Prose, say, tex};

pub fn compile(draft: &mut Draft, n: u64) -> Result<Id> {
    let mut opening = |sides: u64, title: Prose, figure: fn(&mut Draft) -> Id| {
        draft.chapter(title, arcs(sides, ArcGroupKind::Start));
        (sides, figure(draft))
    };
    let (mut sides, mut vertex) = match (n >> n.trailing_zeros(), n) {
        (_, 3) => opening(3, say!("Euclid’s triangle"), figures::third),
        (1, _) => opening(4, say!("Euclid’s square"), figures::quarter),
        (3, _) => opening(6, say!("Euclid’s hexagon"), figures::sixth),
        (5, _) => (5, pentagon(draft)),
        (15, _) => (15, pentadecagon(draft)),
        (17, _) => (17, heptadecagon(draft)),
        _ => {
            return Err(Error::impossible(say!(
                "The method “{method}” has no {n}-gon: it covers 3, 4, 5, 15 and 17 sides and their doublings. The method “{other}” constructs it.",
                method = Method::Classical.offer(),
                other = Method::Tower.offer(),
                n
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
fn middle_of_radius(draft: &mut Draft, end: Id, diameter: Id, label: &'static str) -> Id {
    let radius = draft.name(O) + draft.name(end);
    let arc = draft.circle_through(end, O);
    draft.explain(
        arc,
        say!("It crosses the circle at two points as far from one end of {radius} as from the other.", radius),
    );
    let line = figures::common_chord(draft, [UNIT, arc], true);
    let middle = draft.point([line, diameter], 0, label);
    draft.explain(line, say!("It bisects the radius {radius} at {middle}.", middle = draft.name(middle), radius));
    middle
}

/// Ptolemy's construction, from the first book of the Almagest.
fn pentagon(draft: &mut Draft) -> Id {
    draft.chapter(say!("Two diameters at right angles"), None);
    let (axis, far) = figures::axis(draft);
    let (_, top) = figures::upright(draft, "B");
    draft.chapter(say!("Ptolemy’s pentagon"), fork(0, 0));
    let middle = middle_of_radius(draft, far, axis, "M");
    let arc = draft.circle_through(middle, top);
    draft.present(arc, Role::Whole, None);
    let golden = draft.point([axis, arc], 1, "D");
    draft.tie(golden, (1, 0), 0);
    let [o, first, b, m, d] = [O, P0, top, middle, golden].map(|point| draft.name(point));
    draft.explain(arc, say!(r"By Pythagoras $#m#b = \frac{\sqrt{5}}{2}$, so the arc meets the axis at {d} with $#o#d = \frac{\sqrt{5} - 1}{2}$. That golden section of the radius is the side of the decagon.", m, b, d, o));

    let arc = draft.circle(P0, [top, golden], say!("Carry the length $#b#d$ to {first}.", b, d, first));
    let vertex = figures::mark(draft, arc, true, Turn::new(1, 5));
    let reason = say!(
        "The sides of the hexagon, the decagon and the pentagon make a right triangle, which here is $#b#o#d$. So $#b#d$ is the side of the pentagon, and {vertex} is a fifth of a turn from {first}.",
        vertex = draft.name(vertex),
        b,
        o,
        d,
        first
    );
    draft.explain(arc, reason);
    vertex
}

/// Euclid IV.16.
fn pentadecagon(draft: &mut Draft) -> Id {
    draft.chapter(say!("Euclid’s triangle"), arcs(3, ArcGroupKind::Start));
    let third = figures::third(draft);
    let fifth = pentagon(draft);
    draft.chapter(
        say!(r"Euclid’s 15-gon: $\frac{1}{3} - \frac{1}{5} = \frac{2}{15}$"),
        arcs(15, ArcGroupKind::Join(Turn::new(1, 3), Turn::new(1, 5))),
    );
    let middle = figures::bisect_arc(draft, [fifth, third], Turn::new(2, 15), Turn::new(4, 15));
    let chord = draft.name(fifth) + draft.name(middle);
    let arc =
        draft.circle(P0, [fifth, middle], say!("Carry the chord {chord} to {first}.", first = draft.name(P0), chord));
    draft.explain(
        arc,
        say!(r"Its arc is $\frac{4}{15} - \frac{1}{5} = \frac{1}{15}$ of a turn, so it is a side of the 15-gon."),
    );
    figures::mark(draft, arc, true, Turn::new(1, 15))
}

/// Richmond's construction of 1893.
fn heptadecagon(draft: &mut Draft) -> Id {
    let [o, first] = [O, P0].map(|point| draft.name(point));
    draft.chapter(say!("Two diameters at right angles"), None);
    let (axis, _) = figures::axis(draft);
    let (upright, top) = figures::upright(draft, "B");

    draft.chapter(say!("Richmond’s 17-gon: a quarter of the radius"), fork(0, 0));
    let half = middle_of_radius(draft, top, upright, "H");
    let line = figures::bisector(draft, O, half);
    let apex = draft.point([line, upright], 0, "J");
    let j = draft.name(apex);
    draft.explain(line, say!("So $#o#j$ is a quarter of the radius.", o, j));

    draft.chapter(say!("A quarter of the angle at {j}", j = tex!("J")), fork(1, 1));
    let slope = figures::line_from(draft, apex, P0);
    draft.explain(slope, say!(r"Now $\tan\angle #o#j#first = 4$, and $#j#first = \frac{\sqrt{17}}{4}$. This is where the number $17$ enters.", o, j, first));
    let dial = draft.circle_through(apex, top);
    let u = draft.point([upright, dial], 0, "U");
    let v = draft.point([slope, dial], 1, "V");
    draft.explain(
        dial,
        say!(
            "It marks {u} and {v}, equally far from {j} along the two arms of the angle.",
            u = draft.name(u),
            v = draft.name(v),
            j
        ),
    );
    let line = figures::angle_bisector(draft, apex, [u, v]);
    let w = draft.point([line, dial], 1, "W");
    draft.explain(
        line,
        say!(r"It halves $\angle #o#j#first$, and meets the arc about {j} at {w}.", w = draft.name(w), o, j, first),
    );
    let je = figures::angle_bisector(draft, apex, [u, w]);
    let e = draft.point([je, axis], 0, "E");
    draft.tie(e, (2, 1), 2);
    let x = draft.point([je, dial], 1, "X");
    let y = draft.point([je, dial], 0, "Y");
    let reason = say!(
        r"It meets the axis at {e}, and $\angle #o#j#e$ is a quarter of $\angle #o#j#first$. It crosses the arc about {j} at {x} and {y}.",
        e = draft.name(e),
        x = draft.name(x),
        y = draft.name(y),
        o,
        j,
        first
    );
    draft.explain(je, reason);

    draft.chapter(say!("Half a right angle at {j}", j = tex!("J")), fork(1, 0));
    let square = figures::bisector(draft, x, y);
    let z = draft.point([square, dial], 1, "Z");
    draft.explain(square, say!("It passes through {j}, and meets the arc about {j} at {z}.", z = draft.name(z), j));
    let line = figures::angle_bisector(draft, apex, [z, x]);
    let f = draft.point([line, axis], 0, "F");
    draft.explain(
        line,
        say!(r"It meets the axis at {f}, and $\angle #f#j#e = 45°$.", f = draft.name(f), e = draft.name(e), j),
    );
    draft.tie(f, (2, 2), 2);

    draft.chapter(say!("Two circles solve the last quadratic"), fork(2, 1));
    let line = figures::bisector(draft, f, P0);
    let m = draft.point([line, axis], 0, "M");
    draft.explain(line, say!("It meets the axis at the midpoint {m}.", m = draft.name(m)));
    let circle = draft.circle_through(m, P0);
    draft.present(circle, Role::Whole, None);
    let k = draft.point([upright, circle], 1, "K");
    let reason = say!(
        r"It has $#f#first$ for a diameter and cuts the second axis at {k}, so $#o#k^2 = #o#f \cdot #o#first$: a square root.",
        f = draft.name(f),
        k = draft.name(k),
        first,
        o
    );
    draft.explain(circle, reason);
    let circle = draft.circle_through(e, k);
    draft.present(circle, Role::Solution, None);
    let n3 = draft.point([axis, circle], 1, "N_3");
    let n5 = draft.point([axis, circle], 0, "N_5");
    let reason = say!(
        r"It meets the axis at $#third = \cos\frac{6\pi}{17}$ and $#fifth = \cos\frac{10\pi}{17}$: these two numbers have the sum $2#o#e$ and the product $-#o#k^2$.",
        third = draft.name(n3),
        fifth = draft.name(n5),
        e = draft.name(e),
        k = draft.name(k),
        o
    );
    draft.explain(circle, reason);
    draft.tie(n3, (3, 1), 1);
    draft.tie(n5, (3, 5), 1);

    draft.chapter(
        say!("The third and fifth vertices give the first"),
        arcs(17, ArcGroupKind::Join(Turn::new(3, 17), Turn::new(2, 17))),
    );
    let third = vertex_above(draft, axis, n3, Turn::new(3, 17), "R");
    let fifth = vertex_above(draft, axis, n5, Turn::new(5, 17), "S");
    let arc = draft.circle_through(third, fifth);
    draft.explain(
        arc,
        say!(
            r"It steps two sides back, to $\frac{3}{17} - \frac{2}{17} = \frac{1}{17}$ of a turn from {first}.",
            first
        ),
    );
    figures::mark(draft, arc, false, Turn::new(1, 17))
}

/// Raises the vertical at a turn's cosine, which is midway between the centre and a point that gets this label.
fn vertex_above(draft: &mut Draft, axis: Id, cosine: Id, turn: Turn, label: &'static str) -> Id {
    let rightward = 4 * turn.numerator < turn.denominator;
    let [origin, first, foot] = [O, P0, cosine].map(|point| draft.name(point));
    let arc = draft.circle_through(cosine, O);
    let mirror = draft.point([axis, arc], rightward.into(), label);
    draft.explain(
        arc,
        say!(
            "It meets the axis again at {mirror}, so {foot} is the midpoint of $#origin#mirror$.",
            mirror = draft.name(mirror),
            foot,
            origin
        ),
    );
    let [left, right] = if rightward { [O, mirror] } else { [mirror, O] };
    let line = figures::bisector(draft, left, right);
    let vertex = draft.point([line, UNIT], 1, draft.name_for(turn));
    draft.explain(
        line,
        say!(
            "It rises from {foot} to {vertex}, which is {turn} of a turn from {first}.",
            vertex = draft.name(vertex),
            turn = turn.tex(),
            foot,
            first
        ),
    );
    vertex
}
