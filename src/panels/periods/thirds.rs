//! The words for the chapters that take the marked ruler: splitting a sum in three, and trisecting an arc.

use std::rc::Rc;

use super::{Explanation, Part};
use crate::geometry::Fork;
use crate::scene::Film;
use crate::scene::why::{Archimedes, Table, Walks};
use crate::solve::tower::{Cubic, Period, Turn};
use crate::typeset::{grouped, hued, listed};
use crate::why::Tally;

/// `outcome` says what the trisection is good for.
fn archimedes(start: usize, outcome: String) -> Part {
    let proof = r"The marks $M$ and $N$ are one radius apart, so $MN$, $NC$ and $CK$ are equal. If the angle at $M$ is $\alpha$, so is its twin at $C$. The outer angle at $N$ is then $2\alpha$, and so is its twin at $K$. The outer angle of triangle $MCK$ at $C$ is $\alpha + 2\alpha = 3\alpha$.";
    Part::new("The marked ruler", "Why the marked ruler trisects", Archimedes { start }, vec![proof.into(), outcome])
        .wide()
}

pub fn trisection(sides: u64, start: usize) -> Explanation {
    let outcome = format!(
        "So a third of any known angle can be had. A side of the {}-gon spans ${}$ of a turn, and a third of that is ${}$.",
        sides / 3,
        Turn::new(3, sides).tex(),
        Turn::new(1, sides).tex()
    );
    Explanation {
        title: "A third of an arc triples the sides".into(),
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
        Period::ALL => format!("Arrows $1$ to ${}$ of the {sides}-gon add up to $-1$.", sides - 1),
        _ => format!("These {} arrows of the {sides}-gon add up to ${sum}$.", grouped(periods.size(fork.sum.level))),
    };
    let walks = format!(
        "{known} They make an odd number of mirror pairs, which cannot be halved. So share them into thirds, which walk to {}.",
        listed([&a, &b, &c].map(|name| format!("${name}$")))
    );
    let table = vec![
        format!(
            "Multiply the thirds in pairs: the turns add up, and ${sides}$ steps are a whole turn. The {} cells gather \
             into known sums, and come to ${}$. Multiplying all three in the same way gives ${}$.",
            grouped(tally.cells()),
            cubic.pairs.tex(periods),
            cubic.product.tex(periods)
        ),
        format!(
            "With their sum, ${sum}$, those are the coefficients of $(x - {a})(x - {b})(x - {c})$. So the thirds are the roots of ${equation}$."
        ),
    ];
    let outcome = r"With radius $r$, the mark is $2r\cos\alpha$ from $C$. As $(2\cos\alpha)^3 - 3(2\cos\alpha) = 2\cos 3\alpha$, the ruler solves a cubic. The centre, the radius and $K$ are chosen to make it ours, with $M$ at a multiple of a root.";
    let parts = vec![
        Part::new("The three walks", "Add each third tip to tail", Walks::new(film, chapter, fork), vec![walks]),
        Part::new("The table of the product", "Multiply the thirds", Table::new(tally.clone(), start), table),
        archimedes(start, outcome.into()),
        tree,
    ];
    let title = match fork.sum {
        Period::ALL => format!("Where ${equation}$ comes from"),
        _ => format!("Splitting ${sum}$ in three"),
    };
    Explanation { title, parts, tally: Some(tally) }
}
