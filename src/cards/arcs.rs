//! The chapters that solve no equation: from a sum to its vertex, and what can be done with arcs.

use super::pictures::{Archimedes, Arcs, Pair, PairSum, Ring, Steps, symbol};
use super::{Card, fifths, thirds};
use crate::canvas::ACCENT_HUE;
use crate::scene::Film;
use crate::solve::tower::{ArcGroupKind, ArcRule, Turn};
use crate::story::Construction;
use crate::typeset::{Prose, Tex, grouped, say, tex};

pub fn ideas(film: &Film, chapter: usize) -> Vec<Card> {
    let construction = &film.construction;
    if let Some((sides, ArcGroupKind::Quinsect)) = construction.arcs(chapter) {
        return [vec![fifths::arc(sides)], fifths::ruler_ideas(film, chapter)].concat();
    }
    let trisects = |chapter: usize| matches!(construction.arcs(chapter), Some((_, ArcGroupKind::Trisect)));
    let uses_ruler = |chapter: usize| trisects(chapter) || construction.cubic(chapter).is_some();
    if !trisects(chapter) || (0..chapter).any(uses_ruler) {
        return Vec::new();
    }
    vec![thirds::sliding(say!("A ruler that may slide")), thirds::archimedes()]
}

pub fn aim(film: &Film, chapter: usize) -> Card {
    let construction = &film.construction;
    let (sides, kind) = construction.arcs(chapter).expect("a chapter with a topic splits a sum or finds an arc");
    match kind {
        ArcGroupKind::Start => start(construction, Ring { sides, n: construction.n() }),
        ArcGroupKind::Bisect => bisection(sides),
        ArcGroupKind::Trisect => trisection(sides),
        ArcGroupKind::Quinsect => fifths::aim(film, chapter),
        ArcGroupKind::Join(larger, smaller) => join(larger, smaller, sides),
        ArcGroupKind::Gather => gathering(construction, sides),
    }
}

fn start(construction: &Construction, ring: Ring) -> Card {
    let sides = ring.sides;
    let Some(periods) = construction
        .tower()
        .and_then(|tower| tower.primes.iter().find(|periods| periods.modulus == sides && periods.top.level > 0))
    else {
        return at_once(ring);
    };
    let name = periods.tex(periods.top);
    let [upper, lower] = [1, sides - 1].map(|k| ring.hued(k, name.hue()));
    let words = say!(
        "We have found $#name = #upper + #lower$. Both arrows have length $1$. So {upper} is where the circle is $1$ away from {name}, straight above half of that number.",
        name,
        upper,
        lower
    );
    let triplings = if periods.cubics.is_empty() { 0 } else { periods.triplings(periods.top.level) };
    let scale = 3_u32.pow(triplings) * if periods.quintic.is_some() { 5 } else { 1 };
    let scale = (scale > 1).then(|| {
        say!(
            "The moves draw this {count} time as large." | "The moves draw this {count} times as large.",
            count = scale
        )
    });
    let picture = PairSum { ring, pair: Pair { k: 1, name }, earlier: None, shows_arc: true };
    Card::new(say!("From the sum to the vertex"), picture, words.then(scale.unwrap_or_default()))
}

/// The triangle, the square and the hexagon.
fn at_once(ring: Ring) -> Card {
    let [centre, first, next] = [symbol("O"), ring.name(0), ring.name(1).hued(ACCENT_HUE)];
    let words = match ring.sides {
        3 => say!(
            "A chord as long as the radius spans $60°$. So {next}, at $120°$, is two such chords from {first}, and one short of a half turn.",
            next,
            first
        ),
        4 => say!(
            "A quarter of a turn is a right angle at {centre}. So {next} lies on the line that is halfway between the ends of a diameter.",
            centre,
            next
        ),
        _ => say!(
            "The angle at {centre} is $60°$, between two equal sides. So the shaded triangle is equilateral, and {next} is one radius from {first}.",
            centre,
            next,
            first
        ),
    };
    Card::new(say!("An angle of {angle} needs no equation", angle = ring.degrees(1)), Steps(ring), words)
}

/// Adds a word if the picture is not to scale.
fn with_arcs(heading: Prose, picture: Arcs, words: Prose) -> Card {
    let enlarged = (!picture.is_to_scale()).then(|| say!("Small arcs are drawn larger than they are."));
    Card::new(heading, picture, words.then(enlarged.unwrap_or_default()))
}

fn difference(larger: Turn, smaller: Turn, rest: Turn) -> Tex {
    tex!(
        "#larger - #smaller = #rest",
        larger = larger.tex().hued(0),
        smaller = smaller.tex().hued(1),
        rest = rest.tex().hued(ACCENT_HUE)
    )
}

fn bisection(sides: u64) -> Card {
    let [whole, half] = [2, 1].map(|count| Turn::new(count, sides));
    let words = say!(
        "A side of the {before}-gon spans {whole} of a turn. The line halfway between its ends cuts that arc in two. Each half, {half}, spans a side of the {sides}-gon.",
        before = sides / 2,
        whole = whole.tex().hued(0),
        half = half.tex().hued(ACCENT_HUE),
        sides
    );
    with_arcs(say!("Half an arc doubles the sides"), Arcs { larger: whole, smaller: half, rest: half, sides }, words)
}

fn trisection(sides: u64) -> Card {
    let words = say!(
        "A side of the {before}-gon spans {whole} of a turn. The marked ruler finds a third of that angle, {third} of a turn, which spans a side of the {sides}-gon.",
        before = sides / 3,
        whole = Turn::new(3, sides).tex(),
        third = Turn::new(1, sides).tex(),
        sides
    );
    Card::new(say!("A third of an arc triples the sides"), Archimedes, words)
}

fn join(larger: Turn, smaller: Turn, sides: u64) -> Card {
    let rest = larger.minus(smaller);
    // Translators: a distance, as in “Go round by 2 sides of the 5-gon”.
    let steps = |turn: Turn| {
        say!(
            "{count} side of the {sides}-gon" | "{count} sides of the {sides}-gon",
            count = grouped(turn.numerator),
            sides = turn.denominator
        )
    };
    let way = match larger.denominator == smaller.denominator {
        true => {
            say!("The third and fifth vertices are two sides apart. Go round to the third, and back by that distance.")
        }
        false => say!("Go round by {onward}, and back by {back}.", onward = steps(larger), back = steps(smaller)),
    };
    let difference = difference(larger, smaller, rest);
    let outcome = match rest == Turn::new(1, sides) {
        true => say!("That leaves {difference} of a turn: one side of the {sides}-gon.", difference, sides),
        false => {
            say!("That leaves {difference} of a turn. Halving it gives one side of the {sides}-gon.", difference, sides)
        }
    };
    with_arcs(say!("Two known arcs make a new one"), Arcs { larger, smaller, rest, sides }, way.then(outcome))
}

fn gathering(construction: &Construction, sides: u64) -> Card {
    let plan = &construction.tower().expect("only a compiler gathers arcs").arcs;
    let rest = Turn::new(1, sides);
    let group = plan.groups.iter().find(|group| group.sides == sides).expect("the chapter carries out a group");
    let (larger, smaller) = match plan.steps[group.arcs.end - 1].0 {
        ArcRule::Difference(total, last) => (plan.turn(total), plan.turn(last)),
        ArcRule::Sum(_, last) => (plan.turn(last), plan.turn(last).minus(rest)),
        _ => unreachable!("a gathering only adds and subtracts"),
    };
    let words = say!(
        "The compass steps whole sides of the factors’ polygons round the circle, onward or back: {sum}. The picture shows the last step, and all those before it as one.",
        sum = group.equation_tex().unwrap_or_default()
    );
    with_arcs(say!("Known arcs add up to one side"), Arcs { larger, smaller, rest, sides }, words)
}
