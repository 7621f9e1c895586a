//! The methods `tower`, `chain` and `neusis`: each follows the tower's plan of arcs around the unit circle.

use super::figures::{self, O, P0};
use super::{Draft, carlyle, cubics, trisection};
use crate::error::Result;
use crate::geometry::{Caption, Id, Topic};
use crate::solve::tower::{ArcGroup, ArcGroupKind, ArcRule, Tower, Turn};

pub fn compile(draft: &mut Draft, tower: &Tower) -> Result<Id> {
    let mut central = Vec::new();
    let mut points: Vec<Id> = Vec::new();
    for (position, group) in tower.arcs.groups.iter().enumerate() {
        let twice_cosine = match tower.arcs.steps[group.arcs.start].0 {
            ArcRule::Prime(prime) if group.sides > 3 => {
                let roots = carlyle::solve(draft, &mut central, tower, prime)?;
                let mut sums = cubics::solve(draft, tower, prime, &roots)?;
                sums.draft.chapter(title(group), Some(Topic::Arcs(position)));
                Some(cubics::top(&mut sums, tower.primes[prime].top)?)
            }
            _ => {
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

fn title(group: &ArcGroup) -> String {
    match group.kind {
        ArcGroupKind::Start => format!("A vertex of the {}-gon", group.sides),
        ArcGroupKind::Join(..) => {
            format!("Combine arcs for the {}-gon: ${}$", group.sides, group.equation_tex().unwrap_or_default())
        }
        ArcGroupKind::Gather => format!("Combine arcs for the {}-gon", group.sides),
        ArcGroupKind::Trisect => format!("Trisect: from {} sides to {}", group.sides / 3, group.sides),
        ArcGroupKind::Bisect => figures::bisection_title(group.sides),
    }
}

/// From the point 2cos θ of the positive axis to the point at θ on the circle.
fn lift(draft: &mut Draft, twice_cosine: Id, turn: Turn) -> Id {
    let (period, name, p) = (draft.name(twice_cosine), draft.name_for(turn), turn.denominator);
    let caption = Caption::new(
        format!("Swing an arc of radius $1$ about ${period}$."),
        format!(
            "As ${period} = 2\\cos\\frac{{2\\pi}}{{{p}}}$, the arc meets the equal circle about $O$ above the \
             midpoint, $\\cos\\frac{{2\\pi}}{{{p}}}$. So ${name}$ is exactly ${}$ of a turn from $P_0$.",
            turn.tex()
        ),
    );
    let arc = draft.circle(twice_cosine, [O, P0], caption);
    figures::mark(draft, arc, true, turn)
}

/// Adds or subtracts an arc by carrying its chord.
fn step_chord(draft: &mut Draft, from: (Id, Turn), chord: (Id, Turn), adds: bool, turn: Turn) -> Id {
    let (start, end, name) = (draft.name(from.0), draft.name(chord.0), draft.name_for(turn));
    let whole_turn = match (adds, turn.exceeds(from.1)) {
        (true, false) => " - 1",
        (false, true) => " + 1",
        _ => "",
    };
    let sum =
        format!("{} {} {}{whole_turn} = {}", from.1.tex(), if adds { '+' } else { '-' }, chord.1.tex(), turn.tex());
    let reason = format!("Equal chords cut off equal arcs, so ${name}$ lies ${sum}$ of a turn from $P_0$.");
    let action = format!("Step the chord $P_0{end}$ {} from ${start}$.", if adds { "onward" } else { "back" });
    let arc = draft.circle(from.0, [P0, chord.0], Caption::new(action, reason));
    figures::mark(draft, arc, adds, turn)
}
