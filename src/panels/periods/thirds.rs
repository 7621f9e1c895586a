//! The words for the chapters that take the marked ruler: splitting a sum in three, and trisecting an arc.

use std::rc::Rc;

use super::{Explanation, Part, PartKind};
use crate::geometry::Fork;
use crate::scene::Film;
use crate::scene::why::{Archimedes, Table, Walks};
use crate::solve::tower::{Cubic, Period, Turn};
use crate::typeset::{Prose, grouped, hued, say};
use crate::why::Tally;

/// `outcome` says what the trisection is good for.
fn archimedes(start: usize, outcome: Prose) -> Part {
    let proof = say!(
        r"The marks $M$ and $N$ are one radius apart, so $MN$, $NC$ and $CK$ are equal. If the angle at $M$ is $\alpha$, so is its twin at $C$. The outer angle at $N$ is then $2\alpha$, and so is its twin at $K$. The outer angle of triangle $MCK$ at $C$ is $\alpha + 2\alpha = 3\alpha$."
    );
    Part::new(PartKind::Ruler, say!("Why the marked ruler trisects"), Archimedes { start }, vec![proof, outcome]).wide()
}

pub fn trisection(sides: u64, start: usize) -> Explanation {
    let outcome = say!(
        "So a third of any known angle can be had. A side of the {before}-gon spans {whole} of a turn, and a third of that is {third}.",
        before = sides / 3,
        whole = Turn::new(3, sides).tex(),
        third = Turn::new(1, sides).tex()
    );
    Explanation {
        title: say!("A third of an arc triples the sides"),
        parts: vec![archimedes(start, outcome)],
        tally: None,
    }
}

/// `chapter` is the construction's, which does not count the givens.
pub fn explain(film: &Film, chapter: usize, fork: &Fork, cubic: &Cubic, tally: Rc<Tally>, tree: Part) -> Explanation {
    let (periods, start, sum) = (fork.periods, film.chapter_start(chapter as u32), fork.sum_tex());
    let [a, b, c] = [0, 1, 2].map(|part| hued(part, &periods.tex(cubic.roots[part])));
    let (sides, equation) = (periods.modulus, cubic.equation_tex(periods));
    let known = match fork.sum {
        Period::ALL => say!("Arrows $1$ to $#last$ of the {sides}-gon add up to $-1$.", last = sides - 1, sides),
        _ => say!(
            "These {count} arrows of the {sides}-gon add up to {sum}."
                | "These {count} arrows of the {sides}-gon add up to {sum}.",
            count = grouped(periods.size(fork.sum.level)),
            sides,
            sum
        ),
    };
    let walks = known.then(say!("They make an odd number of mirror pairs, which cannot be halved. So share them into thirds, which walk to {a}, {b} and {c}.", a, b, c));
    let table = vec![
        say!("Multiply the thirds in pairs: the turns add up, and $#sides$ steps are a whole turn.", sides).then(say!("The {cells} cells gather into known sums, and come to {pairs}. Multiplying all three in the same way gives {product}." | "The {cells} cells gather into known sums, and come to {pairs}. Multiplying all three in the same way gives {product}.", cells = grouped(tally.cells()), pairs = cubic.pairs.tex(periods), product = cubic.product.tex(periods))),
        say!("With their sum, {sum}, those are the coefficients of $(x - #a)(x - #b)(x - #c)$. So the thirds are the roots of {equation}.", sum, a, b, c, equation),
    ];
    let outcome = say!(
        r"With radius $r$, the mark is $2r\cos\alpha$ from $C$. As $(2\cos\alpha)^3 - 3(2\cos\alpha) = 2\cos 3\alpha$, the ruler solves a cubic. The centre, the radius and $K$ are chosen to make it ours, with $M$ at a multiple of a root."
    );
    let parts = vec![
        Part::new(
            PartKind::ThreeWalks,
            say!("Add each third tip to tail"),
            Walks::new(film, chapter, fork),
            vec![walks],
        ),
        Part::new(PartKind::Table, say!("Multiply the thirds"), Table::new(tally.clone(), start), table),
        archimedes(start, outcome),
        tree,
    ];
    let title = match fork.sum {
        Period::ALL => say!("Where {equation} comes from", equation),
        _ => say!("Splitting {sum} in three", sum),
    };
    Explanation { title, parts, tally: Some(tally) }
}
