//! The methods `tower`, `chain` and `neusis`: each follows the tower's plan of arcs around the unit circle.

use super::figures::{self, O, P0};
use super::{Draft, carlyle, cubics, quinsection, quintics, trisection};
use crate::error::Result;
use crate::figure::Id;
use crate::solve::tower::{ArcGroup, ArcGroupKind, ArcRule, Tower, Turn};
use crate::story::Topic;
use crate::typeset::{Glossary, Prose, say, tex};

pub fn compile(draft: &mut Draft, tower: &Tower) -> Result<Id> {
    let mut central = Vec::new();
    let mut points: Vec<Id> = Vec::new();
    for (position, group) in tower.arcs.groups.iter().enumerate() {
        let twice_cosine = match tower.arcs.steps[group.arcs.start].0 {
            ArcRule::Prime(prime) if group.sides > 3 => {
                let roots = carlyle::solve(draft, &mut central, tower, prime)?;
                let mut sums = cubics::solve(draft, tower, prime, &roots)?;
                let fifth = quintics::solve(&mut sums, tower, prime)?;
                sums.draft.chapter(title(group), Some(Topic::Arcs(position)));
                Some(match fifth {
                    Some((point, scale)) => cubics::top_at(&mut sums, point, scale)?,
                    None => cubics::top(&mut sums, tower.primes[prime].top)?,
                })
            }
            rule => {
                if let ArcRule::Quinsection = rule {
                    quinsection::Lengths::draw(draft)?;
                }
                draft.chapter(title(group), Some(Topic::Arcs(position)));
                None
            }
        };
        for &(rule, turn) in &tower.arcs.steps[group.arcs.clone()] {
            let known = |arc: usize| (points[arc], tower.arcs.turn(arc));
            let point = match rule {
                ArcRule::Prime(_) => match twice_cosine {
                    Some(top) if top.scale == 1 => lift(draft, top.point, turn),
                    Some(top) => cubics::lift(draft, top, turn),
                    None => figures::third(draft),
                },
                ArcRule::Trisection => trisection::trisect(draft, points.last().copied(), turn),
                ArcRule::Quinsection => quinsection::of_arc(draft, points[points.len() - 1], turn)?,
                ArcRule::Quarter => figures::quarter(draft),
                ArcRule::Sixth => figures::sixth(draft),
                ArcRule::Sum(a, b) => step_chord(draft, known(a), known(b), true, turn),
                ArcRule::Difference(a, b) => step_chord(draft, known(a), known(b), false, turn),
                ArcRule::Half(whole) => figures::halve(draft, points[whole], tower.arcs.turn(whole)),
            };
            points.push(point);
        }
    }
    Ok(points[points.len() - 1])
}

fn title(group: &ArcGroup) -> Prose {
    let sides = group.sides;
    match group.kind {
        ArcGroupKind::Start => say!("A vertex of the {sides}-gon", sides),
        ArcGroupKind::Join(..) => say!(
            "Combine arcs for the {sides}-gon: {equation}",
            equation = group.equation_tex().unwrap_or_default(),
            sides
        ),
        ArcGroupKind::Gather => say!("Combine arcs for the {sides}-gon", sides),
        ArcGroupKind::Trisect => say!(
            "Trisect: from {before} side to {sides}" | "Trisect: from {before} sides to {sides}",
            before = sides / 3,
            sides
        ),
        ArcGroupKind::Quinsect => say!(
            "Divide in five: from {before} side to {sides}" | "Divide in five: from {before} sides to {sides}",
            before = sides / 5,
            sides
        ),
        ArcGroupKind::Bisect => figures::bisection_title(sides),
    }
}

/// From the point 2cos θ of the positive axis to the point at θ on the circle.
fn lift(draft: &mut Draft, twice_cosine: Id, turn: Turn) -> Id {
    let [period, origin, first] = [twice_cosine, O, P0].map(|point| draft.name(point));
    let arc = draft.circle(
        twice_cosine,
        [O, P0],
        say!("Swing an arc with centre {centre} and radius {radius}.", radius = tex!("1"), centre = period),
    );
    let vertex = figures::mark(draft, arc, true, turn);
    let reason = say!(
        r"It crosses the circle at {vertex}, above the midpoint of {origin} and {period}. That midpoint is its {shadow}, $\cos #angle$, so {vertex} is exactly {turn} of a turn from {first}.",
        angle = turn.degrees_tex(),
        shadow = Glossary::Shadow,
        vertex = draft.name(vertex),
        turn = turn.tex(),
        period,
        origin,
        first,
    );
    draft.explain(arc, reason);
    vertex
}

/// Adds or subtracts an arc by carrying its chord.
fn step_chord(draft: &mut Draft, from: (Id, Turn), chord: (Id, Turn), adds: bool, turn: Turn) -> Id {
    let arc = figures::step_chord(draft, from.0, chord.0, adds);
    let vertex = figures::mark(draft, arc, adds, turn);
    let whole_turn = match (adds, turn.exceeds(from.1)) {
        (true, false) => " - 1",
        (false, true) => " + 1",
        _ => "",
    };
    let sign = if adds { "+" } else { "-" };
    let sum = tex!(
        "#start #sign #step#whole_turn = #turn",
        start = from.1.tex(),
        step = chord.1.tex(),
        turn = turn.tex(),
        sign,
        whole_turn
    );
    let reason = say!(
        "Equal chords cut off equal arcs, so {vertex} lies {sum} of a turn from {first}.",
        vertex = draft.name(vertex),
        first = draft.name(P0),
        sum
    );
    draft.explain(arc, reason);
    vertex
}
