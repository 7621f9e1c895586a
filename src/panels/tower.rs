//! The tower as the page lays it out: levels of cards, one for each equation and each group of arcs.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::figure::Vertices;
use crate::number::Factors;
use crate::scene::Film;
use crate::solve::tower::{ArcGroupKind, ArcRule, Period, Periods, Tower};
use crate::story::Topic;
use crate::typeset::{Prose, Tex, approximate, grouped, listed, say, tex};
use crate::web::{Polygon, Sealed, to_js};

#[derive(Serialize, Tsify)]
pub struct Level {
    /// Set on the first level of each prime, and of the arcs.
    heading: Option<Sealed>,
    title: Sealed,
    /// For each card, the chapter that carries it out. Cards are numbered straight through all levels.
    chapters: Vec<Option<usize>>,
}

#[derive(Serialize, Tsify)]
pub struct Card {
    equation: Sealed,
    values: Vec<Sealed>,
    /// What the values are.
    meaning: Sealed,
    /// The cards whose values this one uses.
    uses: Vec<usize>,
    /// It needs a root other than a square root.
    obstacle: bool,
}

#[wasm_bindgen(js_name = towerLevels)]
pub fn tower_levels(polygon: &Polygon) -> Vec<Ts<Level>> {
    polygon.film().map_or_else(|| field_levels(polygon.n()), |film| levels(film)).iter().map(to_js).collect()
}

#[wasm_bindgen(js_name = towerCard)]
pub fn tower_card(polygon: &Polygon, number: usize) -> Option<Ts<Card>> {
    let card = match polygon.film() {
        Some(film) => card(film.construction.tower()?, number),
        None => field_card(polygon.n(), number),
    };
    card.as_ref().map(to_js)
}

/// The subject of each card.
fn topics(tower: &Tower) -> Vec<Topic> {
    let equations = tower.primes.iter().enumerate().flat_map(|(prime, periods)| {
        let cubics = (0..periods.cubics.len()).map(move |position| Topic::Cubic { prime, position });
        (0..periods.quadratics.len())
            .map(move |position| Topic::Quadratic { prime, position })
            .chain(cubics)
            .chain(periods.quintic.as_ref().map(|_| Topic::Quintic { prime }))
    });
    equations.chain((0..tower.arcs.groups.len()).map(Topic::Arcs)).collect()
}

/// The number of a topic's card.
fn find(topics: &[Topic], topic: Topic) -> Option<usize> {
    let order = |topic: &Topic| match *topic {
        Topic::Quadratic { prime, .. } | Topic::Cubic { prime, .. } | Topic::Quintic { prime } => (prime, *topic),
        _ => (usize::MAX, *topic),
    };
    topics.binary_search_by_key(&order(&topic), order).ok()
}

/// The equation that has this root.
fn source(tower: &Tower, prime: usize, root: Period) -> Option<Topic> {
    let periods = &tower.primes[prime];
    if periods.quintic.is_some() && root == periods.top {
        return Some(Topic::Quintic { prime });
    }
    let cubic = periods.cubic_source(root).map(|position| Topic::Cubic { prime, position });
    cubic.or_else(|| periods.source(root).map(|position| Topic::Quadratic { prime, position }))
}

fn levels(film: &Film) -> Vec<Level> {
    let Some(tower) = film.construction.tower() else { return Vec::new() };
    // The film's chapter 0 is the givens.
    let all = topics(tower);
    let mut chapters = vec![None; all.len()];
    for (index, chapter) in film.construction.story.chapters.iter().enumerate().rev() {
        if let Some(card) = chapter.topic.and_then(|topic| find(&all, topic)) {
            chapters[card] = Some(index + 1);
        }
    }
    let mut chapters = chapters.into_iter();
    let place = |topic: &Topic| match *topic {
        Topic::Quadratic { prime, position } => {
            Some((&tower.primes[prime], tower.primes[prime].quadratics[position].roots[0]))
        }
        Topic::Cubic { prime, position } => Some((&tower.primes[prime], tower.primes[prime].cubics[position].roots[0])),
        Topic::Quintic { prime } => Some((&tower.primes[prime], tower.primes[prime].top)),
        _ => None,
    };
    let key = |topic: &Topic| place(topic).map(|(periods, root)| (periods.modulus, root.level));
    let level = |topics: &[Topic]| {
        let (heading, title) = match place(&topics[0]) {
            Some((periods, root)) => {
                let level = root.level;
                let title = if periods.is_cyclic() {
                    say!(
                        "Level {level}: sums of {count} root of unity"
                            | "Level {level}: sums of {count} roots of unity",
                        count = grouped(periods.size(level)),
                        level
                    )
                } else {
                    say!("Level {level}", level)
                };
                (
                    (root == periods.quadratics.first().map_or(Period { level: 1, index: 0 }, |first| first.roots[0]))
                        .then(|| heading(periods, tower.n)),
                    title,
                )
            }
            None => (Some(say!("Around the circle")), say!("In fractions of a turn")),
        };
        let chapters = chapters.by_ref().take(topics.len()).collect();
        Level { heading: heading.map(Sealed::new), title: Sealed::new(title), chapters }
    };
    all.chunk_by(|a, b| key(a) == key(b)).map(level).collect()
}

/// The first vertex of the polygon that some periods belong to. A bare ζ is always that of the n-gon.
fn zeta(periods: &Periods, n: u64) -> Tex {
    if periods.modulus == n { r"\zeta".into() } else { tex!(r"\zeta_{#p}", p = periods.modulus) }
}

fn power_of(zeta: &Tex, exponent: i64) -> Tex {
    if exponent == 1 { zeta.clone() } else { tex!("#zeta^{#exponent}", zeta, exponent) }
}

fn heading(periods: &Periods, n: u64) -> Prose {
    let p = periods.modulus;
    let zeta = &zeta(periods, n);
    let pair = power_of(zeta, 1) + " + " + power_of(zeta, -1);
    let quadratics = say!("{count} quadratic" | "{count} quadratics", count = grouped(periods.quadratics.len()));
    if !periods.is_cyclic() {
        let levels = periods.quadratics.chunk_by(|a, b| a.roots[0].level == b.roots[0].level).count();
        let gaps = (levels < periods.top.level as usize).then(|| say!("Levels that need none are left out."));
        let cost = say!(
            r"With $#zeta = e^{2\pi i/#p}$, splitting the cosets of the chosen chain down to {pair} takes {quadratics}.",
            zeta,
            pair,
            p,
            quadratics
        );
        return cost.then(gaps.unwrap_or_default());
    }
    let cubics = say!("{count} cubic" | "{count} cubics", count = grouped(periods.cubics.len()));
    let sum =
        say!(r"With $#zeta = e^{2\pi i/#p}$, the sum $#zeta + \cdots + #zeta^{#last}$ is $-1$.", zeta, last = p - 1, p);
    sum.then(match (periods.quadratics.len(), periods.cubics.len()) {
        (halvings, thirds) if periods.quintic.is_some() => {
            let steps = [(halvings > 0).then_some(quadratics), (thirds > 0).then_some(cubics), Some(say!("1 quintic"))];
            say!("Splitting it down to {pair} takes {steps}.", pair, steps = listed(steps.into_iter().flatten()))
        }
        (_, 0) => say!("Splitting it in halves, down to {pair}, takes {quadratics}.", pair, quadratics),
        (0, _) => say!("Splitting it in thirds, down to {pair}, takes {cubics}.", pair, cubics),
        _ => say!(
            "Splitting it in halves and then thirds, down to {pair}, takes {quadratics} and {cubics}.",
            pair,
            quadratics,
            cubics
        ),
    })
}

fn card(tower: &Tower, number: usize) -> Option<Card> {
    let topics = topics(tower);
    let equation = |prime: usize, tex: Tex, roots: &[Period], inputs: Vec<Period>| {
        let periods = &tower.primes[prime];
        let value = |&root| {
            tex!(r"#root \approx #value", root = periods.tex(root), value = approximate(periods.value(root).middle()))
                .into()
        };
        let uses = inputs.into_iter().filter_map(|input| source(tower, prime, input));
        (tex, roots.iter().map(value).collect(), sums(periods, roots, &zeta(periods, tower.n)), uses.collect())
    };
    let (equation, values, meaning, uses) = match *topics.get(number)? {
        Topic::Quadratic { prime, position } => {
            let (periods, quadratic) = (&tower.primes[prime], &tower.primes[prime].quadratics[position]);
            equation(prime, periods.equation_tex(quadratic), &quadratic.roots, quadratic.inputs().collect())
        }
        Topic::Cubic { prime, position } => {
            let (periods, cubic) = (&tower.primes[prime], &tower.primes[prime].cubics[position]);
            equation(prime, cubic.equation_tex(periods), &cubic.roots, cubic.inputs().collect())
        }
        Topic::Quintic { prime } => {
            let periods = &tower.primes[prime];
            let quintic = periods.quintic.as_ref()?;
            equation(prime, quintic.equation_tex(periods), &quintic.roots, quintic.inputs().collect())
        }
        Topic::Arcs(position) => group(tower, position),
        Topic::QuinticAngle { .. } | Topic::ClassicalFork(_) | Topic::ClassicalArcs { .. } => return None,
    };
    let mut uses: Vec<usize> = uses.iter().filter_map(|topic| find(&topics, *topic)).collect();
    uses.sort();
    uses.dedup();
    Some(Card {
        equation: Sealed::new(equation),
        values: Sealed::all(&values),
        meaning: Sealed::new(meaning),
        uses,
        obstacle: false,
    })
}

/// The roots as sums of powers of ζ.
fn sums(periods: &Periods, roots: &[Period], zeta: &Tex) -> Prose {
    const SHOWN: usize = 8;
    let sum = |&root| {
        let exponents = periods.least_exponents(root, SHOWN + 1);
        let shown = if exponents.len() > SHOWN { SHOWN / 2 } else { SHOWN };
        let power = |&exponent: &i64| power_of(zeta, exponent);
        let terms = exponents.iter().take(shown).map(power).chain((exponents.len() > shown).then(|| r"\cdots".into()));
        periods.tex(root) + " = " + Tex::join(terms, " + ")
    };
    Prose::full_stop(listed(roots.iter().map(sum)))
}

fn group(tower: &Tower, position: usize) -> (Tex, Vec<Prose>, Prose, Vec<Topic>) {
    let group = &tower.arcs.groups[position];
    let cosine = tex!(r"\cos\frac{2\pi}{#sides}", sides = group.sides);
    let side = (Vertices::by_trigonometry(group.sides) - crate::figure::Vector::UNIT).length().to_f64();
    let values =
        vec![say!(r"side of the {sides}-gon $\approx #length$", sides = group.sides, length = approximate(side))];
    let earlier = |count: usize| (position - count..position).map(Topic::Arcs).collect();
    let (equation, meaning, uses) = match (group.kind, tower.arcs.steps[group.arcs.start].0) {
        (ArcGroupKind::Join(..), _) => {
            (None, say!("Whole multiples of two known arcs differ by a much smaller arc."), earlier(2))
        }
        (ArcGroupKind::Gather, _) => {
            (None, say!("Whole multiples of the known arcs add up to one side."), earlier(position))
        }
        (ArcGroupKind::Bisect, _) => (
            None,
            say!(r"Bisecting an arc is a square root: $\cos\frac{t}{2} = \frac{1}{2}\sqrt{2 + 2\cos t}$."),
            earlier(1),
        ),
        (ArcGroupKind::Quinsect, _) => (
            None,
            say!(
                r"Dividing an arc in five solves a quintic, and takes the marked ruler: $z = 2\cos\frac{t}{5}$ has $z^5 - 5z^3 + 5z = 2\cos t$."
            ),
            earlier(1),
        ),
        (ArcGroupKind::Trisect, _) => (
            None,
            say!(
                r"Trisecting an arc solves a cubic, and takes the marked ruler: $4\cos^3\frac{t}{3} - 3\cos\frac{t}{3} = \cos t$."
            ),
            earlier(position.min(1)),
        ),
        (_, ArcRule::Prime(prime)) if group.sides > 3 => {
            let periods = &tower.primes[prime];
            let equation = tex!(r"#cosine = \frac{1}{2}#periods", cosine, periods = periods.tex(periods.top));
            (
                Some(equation),
                say!(
                    r"The last sum is $#zeta + #zeta^{-1}$, which is twice the cosine.",
                    zeta = zeta(periods, tower.n)
                ),
                source(tower, prime, periods.top).into_iter().collect(),
            )
        }
        (_, rule) => {
            let value = match rule {
                ArcRule::Quarter => "0",
                ArcRule::Sixth => r"\frac{1}{2}",
                _ => r"-\frac{1}{2}",
            };
            (
                Some(tex!("#cosine = #value", cosine, value)),
                say!("This cosine is rational, so it needs no square root."),
                Vec::new(),
            )
        }
    };
    (equation.or(group.equation_tex()).unwrap_or_default(), values, meaning, uses)
}

/// The degrees of the steps from the rationals up to cos(2π/n), smallest first.
fn degrees(n: u64) -> Vec<u64> {
    Factors::of(Factors::of(n).totient() / 2).with_repeats()
}

/// For a polygon that cannot be constructed: the tower of fields, with one card for each step.
fn field_levels(n: u64) -> Vec<Level> {
    let heading = say!(
        r"Each field here lies in the next, from $K_0 = \mathbb{Q}$ up to the one that holds $\cos\frac{2\pi}{#n}$. A line or a circle climbs only a step of degree $2$.",
        n
    );
    let level = |(i, degree)| Level {
        heading: (i == 0).then(|| Sealed::new(&heading)),
        title: Sealed::new(say!("Step {number}: degree {degree}", number = i + 1, degree = grouped(degree))),
        chapters: vec![None],
    };
    degrees(n).into_iter().enumerate().map(level).collect()
}

fn field_card(n: u64, number: usize) -> Option<Card> {
    let degrees = degrees(n);
    let (&degree, total) = (degrees.get(number)?, degrees[..=number].iter().product::<u64>());
    let top = if number + 1 == degrees.len() { tex!(r" = \mathbb{Q}(\cos\frac{2\pi}{#n})", n) } else { Tex::default() };
    let verdict = match degree {
        2 => say!("One square root: a circle can do this."),
        3 => say!("This is the obstacle: it takes cube roots."),
        _ => say!("This is the obstacle: it takes roots of index $#degree$.", degree),
    };
    let values = Sealed::all(&[say!(r"Degree $#total$ over $\mathbb{Q}$.", total), verdict]);
    let equation = Sealed::new(tex!(r"K_{#number} \subset K_{#next}#top", next = number + 1, number, top));
    Some(Card { equation, values, meaning: Sealed::new(Prose::default()), uses: Vec::new(), obstacle: degree > 2 })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::panels::testing::assert_says;
    use crate::story::Construction;

    #[test]
    fn the_seventeen_gon_has_a_card_for_each_chapter_that_uses_those_before() {
        let film = Film::new(Construction::new(17, Method::Tower).unwrap()).unwrap();
        let chapters: Vec<_> = levels(&film).into_iter().flat_map(|level| level.chapters).flatten().collect();
        assert_eq!(chapters, [2, 3, 4, 5, 6]);
        let last = card(film.construction.tower().unwrap(), 3).unwrap();
        assert_eq!(last.uses, [1, 2]);
        assert_says(&last, &["x² − η[2,0]x + η[2,1] = 0", "η[3,0] = ζ + ζ⁻¹"]);
    }

    #[test]
    fn the_cubics_stand_among_the_quadratics() {
        let film = Film::new(Construction::new(7 * 13, Method::Neusis).unwrap()).unwrap();
        let chapters: Vec<_> = levels(&film).into_iter().flat_map(|level| level.chapters).collect();
        assert!(chapters.len() == 6 && chapters.iter().all(Option::is_some));
        let cards = [0, 1, 2].map(|number| card(film.construction.tower().unwrap(), number).unwrap());
        assert_says(&cards[0], &["x³ + x² − 2x − 1 = 0", "θ[1,2] = ζ₇² + ζ₇⁻²"]);
        assert_says(&cards[1], &["x² + x − 3 = 0"]);
        assert_eq!(cards[2].uses, [1]);
    }

    #[test]
    fn a_step_of_odd_degree_is_the_obstacle() {
        let cards = [0, 1, 2].map(|number| field_card(13, number).map(|card| card.obstacle));
        assert_eq!(cards, [Some(false), Some(true), None]);
    }
}
