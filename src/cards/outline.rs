//! The cards that frame every construction: the task, the plan, and what it came to.

use super::pictures::{Nested, Pairs, Ring, Steps, TreePicture, symbol};
use super::split::Split;
use super::{Card, Offer};
use crate::canvas::ACCENT_HUE;
use crate::number::{Factors, is_constructible};
use crate::scene::Film;
use crate::solve::tower::Turn;
use crate::typeset::{Glossary, Prose, grouped, say};

pub fn steps(n: u64, film: Option<&Film>) -> Card {
    let ring = Ring::of(n);
    let [centre, first, next] = [symbol("O"), ring.name(0), ring.name(1).hued(ACCENT_HUE)];
    let tools = match film.is_some_and(|film| film.construction.has_neusis()) {
        true => say!("We have {first}, a compass and a {ruler}.", ruler = Glossary::MarkedRuler, first),
        false => say!("We have {first}, a compass and a straightedge with no marks.", first),
    };
    let task = say!(
        "The {count} corner, or {vertices}, lie {angle} apart on a circle about {centre}."
            | "The {count} corners, or {vertices}, lie {angle} apart on a circle about {centre}.",
        count = grouped(n),
        vertices = Glossary::Vertices,
        angle = Turn::new(1, n).degrees_tex(),
        centre
    );
    let words = task
        .then(tools)
        .then(say!("Finding {next} is enough: the compass can then copy that step all the way round.", next));
    let heading = match film.is_some() || is_constructible(n) {
        true => say!("Equal steps round a circle"),
        false => say!("Why not {count} side?" | "Why not {count} sides?", count = grouped(n)),
    };
    Card::new(heading, Steps(ring), words)
}

fn nested(n: u64) -> Nested {
    let odd = Factors::of(n >> n.trailing_zeros());
    let factors: Vec<u64> = odd.powers().iter().map(|&(prime, times)| prime.pow(times)).collect();
    Nested { n, factors: if factors.is_empty() { vec![4] } else { factors } }
}

/// How the polygons of the odd factors lead to the whole.
fn assembly(n: u64) -> Prose {
    let sentences = [
        (nested(n).factors.len() > 1).then(|| say!("Adding and subtracting their arcs combines the polygons shown.")),
        n.is_multiple_of(9).then(|| say!("Dividing an arc in three triples the sides.")),
        n.is_multiple_of(25).then(|| say!("The marked ruler divides an arc in five.")),
        n.is_multiple_of(2).then(|| say!("Halving an arc doubles the sides.")),
    ];
    sentences.into_iter().flatten().collect()
}

/// `None` for a polygon that is reached at once.
pub fn factors(n: u64) -> Option<Card> {
    let factors = Factors::of(n);
    if factors.is_prime() || n == 4 || n == 6 {
        return None;
    }
    let words = say!("Here $#n = #factors$, so start with fewer sides.", factors = factors.tex(), n).then(assembly(n));
    let mut picture = nested(n);
    if picture.factors == [n] {
        picture.factors.insert(0, if n.is_multiple_of(5) { 5 } else { 3 });
    }
    Some(Card::new(say!("One factor at a time"), picture, words))
}

pub fn factor_first(ring: Ring) -> Card {
    let Ring { sides, n } = ring;
    let words = say!(
        "As $#sides$ is a factor of $#n$, we need the {sides}-gon. Each vertex is named by its fraction of a turn, so {next} is one step from {first}.",
        next = ring.name(1).hued(ACCENT_HUE),
        first = ring.name(0),
        sides,
        n
    );
    Card::new(say!("Now the {sides}-gon", sides), Steps(ring), words)
}

/// What the pentagon's cards show one by one, for a reader who comes to another polygon.
pub fn recap(ring: Ring) -> Card {
    let words = say!(
        "Each vertex is an {arrow} from the centre. Laid tip to tail, all except {first} add up to $-1$. A {pair}, joined here by a line, adds up to a number on the {axis}. The sum of {next}’s pair finds {next}.",
        arrow = Glossary::Arrow,
        first = ring.name(0),
        pair = Glossary::MirrorPair,
        axis = Glossary::Axis,
        next = ring.name(1)
    );
    let picture = Pairs { ring, count: Factors::of(ring.sides).totient() / 2, named: Vec::new() };
    Card::new(say!("As for the pentagon"), picture, words).offering(Offer::Explain(5))
}

pub fn sides(n: u64) -> Card {
    let ring = Ring::of(n);
    let words = say!(
        "{next} is found. The compass carries the distance from {first} to {next} round the circle, and so marks every vertex.",
        first = ring.name(0),
        next = ring.name(1).hued(ACCENT_HUE)
    );
    Card::new(say!("Copy the step"), Steps(ring), words)
}

/// `last` is the last chapter that splits a sum, if any does.
pub fn summary(n: u64, last: Option<Split>) -> Card {
    let heading = match is_constructible(n) {
        true => {
            say!("Why {count} side can be constructed" | "Why {count} sides can be constructed", count = grouped(n))
        }
        false => say!(
            "How the marked ruler reaches {count} side" | "How the marked ruler reaches {count} sides",
            count = grouped(n)
        ),
    };
    let card = match last.filter(|split| split.ring.sides == n) {
        Some(split) => {
            let tree = split.tree();
            let pairs = say!(
                "We knew the total of {count} mirror pair of arrows."
                    | "We knew the total of {count} mirror pairs of arrows.",
                count = grouped(tree.size(0) / 2)
            );
            let splits = match (tree.has_thirds(), tree.rows() - 1) {
                (true, _) if n % 5 == 1 => say!(
                    "A circle splits such a sum in two. The marked ruler splits it in three or five, by dividing an angle."
                ),
                (true, _) => say!("A circle splits such a sum in two, and the marked ruler splits it in three."),
                (false, 1) => say!("Splitting it in two took a quadratic equation, and a circle solves that."),
                (false, count) => say!(
                    "We halved it {count} time. Each halving is a quadratic equation, and circles solve those."
                        | "We halved it {count} times. Each halving is a quadratic equation, and circles solve those.",
                    count
                ),
            };
            let words = pairs.then(splits).then(say!("That leaves the sum of one pair, which finds a vertex."));
            Card::new(heading, TreePicture { ring: split.ring, tree, parts: Vec::new(), chapter: split.chapter }, words)
        }
        None if factors(n).is_none() => Card::new(
            heading,
            Steps(Ring::of(n)),
            say!(
                "Lines and circles make an angle of {angle} at once, with no equation to solve.",
                angle = Ring::of(n).degrees(1)
            ),
        ),
        None => Card::new(
            heading,
            nested(n),
            say!("Here $#n = #factors$.", factors = Factors::of(n).tex(), n).then(assembly(n)),
        ),
    };
    match n {
        3 | 4 | 6 => card.offering(Offer::Explain(5)),
        5 => card.offering(Offer::Explain(17)),
        17 => card.offering(Offer::Explain(7)),
        _ => card,
    }
}
