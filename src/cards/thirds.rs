//! The cards of the marked ruler: splitting a sum in three, and trisecting an arc.

use super::pictures::{Archimedes, Graph, Ruler, Working, symbol};
use super::split::Split;
use super::{Card, halves};
use crate::solve::tower::Cubic;
use crate::typeset::{Glossary, Prose, Tex, approximate, listed, say, tex};

fn cubic<'a>(split: &Split<'a>) -> &'a Cubic {
    split.fork.cubic.expect("the chapter solves a cubic")
}

fn roots(split: &Split) -> Vec<(f64, Tex)> {
    (0..3).map(|part| split.fork.value(part)).zip(split.names()).collect()
}

pub fn ideas(split: &Split) -> Vec<Card> {
    let mut cards = Vec::new();
    if split.is_first_of_its_polygon() {
        cards.extend(halves::plan(split));
        cards.extend([halves::dealing(split), halves::walks(split)]);
    } else {
        let thirds = say!(
            "They make an odd number of pairs, so deal them into three parts. These add up to new periods, {names}.",
            names = listed(split.names())
        );
        cards.push(Card::new(say!("Split in three"), split.tree_picture(), halves::known_sum(split).then(thirds)));
    }
    cards.extend([table(split), equation(split)]);
    let construction = &split.film.construction;
    if (0..split.chapter).all(|chapter| construction.cubic(chapter).is_none()) {
        cards.extend([sliding(say!("A ruler that may slide")), archimedes(), recipe(split), solving(&roots(split))]);
    }
    cards
}

/// Where the circle and the pole come from.
fn recipe(split: &Split) -> Card {
    let values = [0, 1, 2].map(|part| split.fork.value(part));
    let sum: f64 = values.iter().sum();
    let offsets = values.map(|value| 3.0 * value - sum);
    let square = offsets.iter().map(|offset| offset * offset).sum::<f64>() / 6.0;
    let number = |value: f64| {
        if split.fork.sum.level == 0 { tex!("#whole", whole = value.round() as i64) } else { approximate(value) }
    };
    let [linear, constant, radius] = [3.0 * square, offsets.iter().product(), square].map(number);
    let lines = vec![
        tex!("t = 3x - (#sum)", sum = split.fork.sum_tex()),
        tex!("t^3 - #linear t = #constant", linear, constant),
        tex!(r"t = 2r\cos\alpha,\; r = \sqrt{#radius}", radius),
        tex!(
            r"\cos 3\alpha \approx #cosine",
            cosine = approximate(offsets.iter().product::<f64>() / (2.0 * square.powf(1.5)))
        ),
    ];
    let words = say!(
        r"Measure from the roots’ sum, at three times the size. The cubic then has the form that tripling an angle gives. It tells the radius $r$ of the circle, and the angle $3\alpha$ at which the ruler’s pole must stand."
    );
    Card::new(say!("The cubic gives a circle and an angle"), Working(lines), words)
}

fn table(split: &Split) -> Card {
    let periods = split.fork.periods;
    let words = say!(
        "Multiply the parts two at a time, by adding the arrows’ angles. The cells gather into known sums, and come to {pairs}. Multiplying all three in the same way gives {product}.",
        pairs = cubic(split).pairs.tex(periods),
        product = cubic(split).product.tex(periods)
    );
    Card::new(say!("Their products are known too"), split.table(split.tally()), words)
}

fn graph(split: &Split) -> Graph {
    let polynomial = cubic(split).polynomial_tex(split.fork.periods);
    let is_short = polynomial.text().chars().count() <= 30;
    let title = if is_short { Tex::from("y = ") + polynomial } else { Tex::from(r"y = x^3 + \cdots") };
    Graph { roots: roots(split), title, trials: Vec::new() }
}

fn equation(split: &Split) -> Card {
    let [a, b, c] = [0, 1, 2].map(|part| split.names()[part].clone());
    let words = say!(
        "That sum and those products give the coefficients of $(x - #a)(x - #b)(x - #c)$. So the three periods are the {roots} of a known {cubic} equation, which no circle solves.",
        roots = Glossary::Roots,
        cubic = Glossary::Cubic,
        a,
        b,
        c
    );
    Card::new(say!("Three unknowns, one equation"), graph(split), words)
}

pub fn aim(split: &Split) -> Card {
    let words = say!(
        "The moves construct a circle and a point on it from the cubic’s coefficients. The marked ruler then slides through that point, and stops with a mark at a multiple of a root."
    );
    Card::new(say!("The goal: a root of this cubic"), graph(split), words)
}

pub fn sliding(heading: Prose) -> Card {
    let [m, n, k] = Ruler::names();
    let words = say!(
        "Change the rules: allow a {ruler}, with marks {m} and {n} one radius apart. It passes through {k}. To cut the large angle in three, slide {m} until {n} lies on the circle.",
        ruler = Glossary::MarkedRuler,
        m,
        n,
        k
    );
    Card::new(heading, Ruler::trisecting(), words)
}

pub fn solving(roots: &[(f64, Tex)]) -> Card {
    let [m, _, k] = Ruler::names();
    let words = say!(
        "Cutting one angle in three solves our cubic. Some algebra, left out here, gives this circle and this point {k}. They need only square roots, so we can construct them. Slide {m} again, onto a solution.",
        m,
        k
    );
    Card::new(say!("And that solves the cubic"), Ruler::solving(roots), words)
}

pub fn archimedes() -> Card {
    let [c, m, n, k] = ["C", "M", "N", "K"].map(symbol);
    let words = say!(
        r"The lengths $#m#n$, $#n#c$ and $#c#k$ are equal, so two triangles have equal base angles. A triangle’s outer angle is the sum of the two inner angles opposite it. So $\alpha$ at {m} makes $2\alpha$ at {n} and {k}, and $3\alpha$ at {c}.",
        m,
        n,
        c,
        k
    );
    Card::new(say!("Why that is a third"), Archimedes, words)
}
