//! Why any other polygon is impossible: a constructed number's degree is a power of two, and its cosine's is not.

use super::pictures::{Crossing, Floor, Floors, Halving, Miss, Pairs, Ring, RulerStage, TwoCircles};
use super::{Card, Offer, fifths, outline, thirds};
use crate::number::{Factors, is_within_neusis};
use crate::solve::obstacle::highest_degree;
use crate::typeset::{Glossary, Tex, alternatives, grouped, say};

/// With more sides, the steps of a try and its miss could not be seen.
const MOST_SIDES_TRIED: u64 = 100;

pub fn cards(n: u64) -> Vec<Card> {
    let pairs = Factors::of(n).totient() / 2;
    let mut cards = Vec::from_iter((n <= MOST_SIDES_TRIED).then(|| miss(n)));
    cards.extend([outline::recap(Ring::of(n)), degree(n, pairs), crossing(), floors(), stuck(n, pairs), ruler(n)]);
    cards
}

pub fn miss(n: u64) -> Card {
    let picture = Miss::new(n);
    let words = say!(
        "Halving arcs can make {step} of a turn, which is nearly {side}. But {count} such step misses {first} by {gap}. Cleverer tries come closer, and none is ever exact. We will see why."
            | "Halving arcs can make {step} of a turn, which is nearly {side}. But {count} such steps miss {first} by {gap}. Cleverer tries come closer, and none is ever exact. We will see why.",
        count = n,
        step = picture.step.tex(),
        side = crate::solve::tower::Turn::new(1, n).tex(),
        first = Ring::of(n).name(0),
        gap = picture.gap_tex()
    );
    Card::new(say!("A try, and its miss"), picture, words).offering(Offer::Practise)
}

fn degree(n: u64, pairs: u64) -> Card {
    let ring = Ring::of(n);
    let count = grouped(pairs);
    let which = match Factors::of(n).is_prime() {
        true => say!("There are {count} mirror pair." | "There are {count} mirror pairs.", count),
        false => say!(
            "The vertices whose numbers share no factor with $#sides$ make {count} mirror pair."
                | "The vertices whose numbers share no factor with $#sides$ make {count} mirror pairs.",
            count,
            sides = n
        ),
    };
    let words = say!(
        "Their sums solve one equation, of {degree} {count}. A theorem, not proved here, says that no simpler equation with whole coefficients has any of them as a solution.",
        degree = Glossary::Degree,
        count
    );
    Card::new(say!("One equation for every pair"), Pairs { ring, count: pairs, named: Vec::new() }, which.then(words))
}

pub fn crossing() -> Card {
    let words = say!(
        r"Each new point is where lines or circles cross. Here $x^2 + y^2 = 4$ and $y = 1$ give $x = \sqrt{3}$. For two circles, subtracting their equations gives a line. So every crossing solves a quadratic, or something simpler, and needs at most one new square root."
    );
    Card::new(say!("Lines and circles give square roots"), Crossing, words)
}

fn floors() -> Card {
    let floor = |level: u32| {
        // Translators: the degrees that the numbers on one floor can have.
        let degrees = say!("degree {degrees}", degrees = alternatives((0..=level).map(|power| 1_u32 << power)));
        Floor { title: say!("floor {level}", level), contents: vec![Tex::words(degrees)], is_marked: false }
    };
    let words = say!(
        "Picture a construction’s numbers as a house. The fractions, of degree $1$, live on {floor} $0$. Each new square root adds a floor, where degrees can double. So every number that can be constructed has a power of two as its degree.",
        floor = Glossary::Floor
    );
    Card::new(say!("One square root at a time"), Floors { floors: (0..4).map(floor).collect(), descends: false }, words)
}

fn stuck(n: u64, pairs: u64) -> Card {
    let halvings = pairs.trailing_zeros();
    let degree = grouped(pairs);
    let odd = match halvings {
        0 => say!("But {degree} is odd, and no power of two.", degree),
        _ => say!(
            "But halving {degree} gets stuck at {odd}, so it is no power of two.",
            odd = grouped(pairs >> halvings),
            degree
        ),
    };
    let words = odd
        .then(say!("So no sum of one such pair can be constructed, and nor can {next}.", next = Ring::of(n).name(1)));
    let picture = Halving::new(pairs, &vec![2; halvings as usize]);
    Card::new(
        say!("So {count} side are impossible" | "So {count} sides are impossible", count = grouped(n)),
        picture,
        words,
    )
    .offering(Offer::Explain(7))
}

fn ruler(n: u64) -> Card {
    let heading = say!("Unless the ruler may slide");
    let card = match highest_degree(n) {
        ..=3 => thirds::sliding(heading),
        5 => fifths::sliding(heading, TwoCircles::example()),
        degree => {
            let words = say!(
                "A {ruler} has at most six positions, so one use solves an equation of degree $6$ or less. That splits a sum into two, three or five parts. But here one must be split into {degree}.",
                ruler = Glossary::MarkedRuler,
                degree = grouped(degree)
            );
            let picture = TwoCircles::new(TwoCircles::example(), RulerStage::Example);
            Card::new(say!("No marked ruler can help"), picture, words)
        }
    };
    if is_within_neusis(n) { card.offering(Offer::MarkedRuler) } else { card }
}
