//! The words for the chapters that solve no equation: what an arrow is, and what can be done with arcs.

use super::{Explanation, Part, PartKind};
use crate::geometry::{Construction, Method};
use crate::number::{Factors, is_constructible};
use crate::scene::why::{Arcs, Arrows, Lesson, MOST_ARROWS};
use crate::solve::tower::{ArcGroupKind, ArcRule, Turn};
use crate::typeset::{Prose, Tex, ToTex, grouped, hued, listed, say, tex};

/// The polygon that stands in for one that is too fine to draw.
const MODEL: u64 = 17;
/// The most sides whose vertices can all be numbered.
const MOST_PAIRED: u64 = 28;

/// How many sides the pictures have, and a sentence that says so if they are not the polygon's own.
fn drawn(n: u64) -> (u64, Prose) {
    match n {
        ..=MOST_ARROWS => (n, Prose::default()),
        _ => (
            MODEL,
            say!(
                "These pictures have {sides} side, and the same holds for {n}."
                    | "These pictures have {sides} sides, and the same holds for {n}.",
                sides = MODEL,
                n = grouped(n)
            ),
        ),
    }
}

/// What must be seen before the first equation.
pub fn primer(n: u64, start: usize) -> Explanation {
    let (sides, model) = drawn(n);
    let picture = |lesson| Arrows { sides, lesson, start };
    let [a, b] = [(sides / 3).max(2), (sides - sides / 4).min(sides - 1)];
    let [a, b] = if a == b || (a + b) % sides == 0 { [sides - 2, sides - 1] } else { [a, b] };
    let sum = tex!("#a + #b = #sum", a = hued(0, &a.to_tex()), b = hued(1, &b.to_tex()), sum = a + b);
    let example = if a + b >= sides {
        say!(
            "Here {sum} steps, and $#sides$ is a whole turn, so that is vertex $#vertex$.",
            vertex = a + b - sides,
            sum,
            sides
        )
    } else {
        say!("Here {sum} steps.", sum)
    };
    let parts = vec![
        Part::new(
            PartKind::Vertices,
            say!("A vertex is an arrow"),
            picture(Lesson::Vertices),
            vec![say!("Draw an arrow from the centre to each vertex, and count them off from $0$. The line through arrow $0$ is the axis. An arrow along it has an ordinary value, and arrow $0$ is worth $1$.").then(model)],
        ),
        Part::new(
            PartKind::TipToTail,
            say!("All the arrows add up to nothing"),
            picture(Lesson::Closing),
            vec![say!("To add arrows, lay them tip to tail. These come back to where they began. So without arrow $0$, the other {others} add up to $-1$.", others = sides - 1)],
        ),
        Part::new(
            PartKind::Cosine,
            say!("One cosine is enough"),
            picture(Lesson::Cosine(Tex::words(say!("their sum")))),
            vec![say!("Arrow $1$ and its mirror image $#last$ add up to a value on the axis. Vertex $1$ is straight above half of it, which is the cosine of its angle.", last = sides - 1)],
        ),
        Part::new(
            PartKind::Multiplying,
            say!("Multiplying arrows adds their turns"),
            picture(Lesson::Product([a, b])),
            vec![say!("Multiplying by an arrow turns you through its angle, as $-1$ turns you half round.").then(example).then(say!("Brackets multiply out as usual."))],
        ),
    ];
    Explanation { title: say!("First, think of the vertices as arrows"), parts, tally: None }
}

/// The two facts of the primer that the tree rests on.
pub fn in_brief(n: u64, start: usize) -> Vec<Part> {
    let [mut vertices, _, cosine, _] = <[Part; 4]>::try_from(primer(n, start).parts).ok().expect("it has four parts");
    let (sides, model) = drawn(n);
    vertices.paragraphs = vec![say!("Arrow $0$ is worth $1$. Laid tip to tail, all the arrows come to nothing, so the other {others} add up to $-1$.", others = sides - 1).then(model)];
    vec![vertices, cosine]
}

/// How a polygon is put together from those of its prime factors. `None` if its own vertices are split.
pub fn factors(construction: &Construction) -> Option<Part> {
    let (n, tower) = (construction.n(), &construction.tower);
    (tower.arcs.groups.len() > 1 || n == 9).then_some(())?;
    let odd = Factors::of(n >> n.trailing_zeros());
    // Translators: a polygon within a sentence, as in “First comes the 5-gon”.
    let polygons: Vec<Prose> =
        odd.powers().iter().map(|&(prime, times)| say!("the {sides}-gon", sides = prime.pow(times))).collect();
    let sentences = [
        Some(say!("Here $#n = #factors$.", factors = Factors::of(n).tex(), n)),
        match polygons.len() {
            0 => Some(say!("The square needs only a right angle.")),
            1 if n % 2 == 1 => None,
            1 => Some(say!("First comes {polygon}.", polygon = polygons[0])),
            _ => Some(say!(
                "One side each of {polygons} is found first. Adding and subtracting their arcs combines them.",
                polygons = listed(polygons)
            )),
        },
        (n % 9 == 0).then(|| say!("Trisecting an arc with the marked ruler triples the number of sides.")),
        (n % 2 == 0).then(|| say!("Bisecting an arc doubles the number of sides, as often as is needed.")),
    ];
    let paragraphs = vec![sentences.into_iter().flatten().collect()];
    Some(Part {
        kind: PartKind::Factors,
        heading: say!("One factor at a time"),
        picture: None,
        paragraphs,
        is_wide: true,
    })
}

/// For a polygon that has no construction on show.
pub fn obstacle(n: u64) -> Explanation {
    let mut explanation = primer(n, 0);
    if is_constructible(n) {
        return explanation;
    }
    let pairs = Factors::of(n).totient() / 2;
    let (odd, halvings) = (pairs >> pairs.trailing_zeros(), pairs.trailing_zeros());
    let stuck = match halvings {
        0 => say!("That is an odd number, so the pairs cannot be halved even once."),
        _ => say!("Halving brings that down to {odd}, which is odd.", odd = grouped(odd)),
    };
    let paragraphs = vec![
        say!("A construction starts from the vertices whose numbers share no factor with $#n$. Each circle \
             splits a known sum of their arrows into two halves, until one vertex and its mirror image are left.", n),
        say!("Here there is {count} pair of mirror images." | "Here there are {count} pairs of mirror images.", count = grouped(pairs)).then(stuck).then(say!("Splitting {ways} way takes an equation of that degree, and a circle solves only quadratics. No other route does better: each line or circle at most doubles the degree of the numbers reached, and the cosine’s degree is {degree}." | "Splitting {ways} ways takes an equation of that degree, and a circle solves only quadratics. No other route does better: each line or circle at most doubles the degree of the numbers reached, and the cosine’s degree is {degree}.", ways = grouped(Factors::of(odd).primes().next().unwrap_or(odd)), degree = grouped(pairs))),
        crate::solve::obstacle::trisection(n),
    ];
    let mut part = Part::new(
        PartKind::Pairs,
        say!("Halving gets stuck"),
        Arrows { sides: n, lesson: Lesson::Pairs, start: 0 },
        paragraphs,
    );
    part.picture = part.picture.filter(|_| n <= MOST_PAIRED);
    explanation.parts.insert(0, part.wide());
    Explanation { title: say!("Why the {n}-gon cannot be constructed", n), ..explanation }
}

fn cosine(construction: &Construction, sides: u64, start: usize) -> Explanation {
    let top = construction.tower.primes.iter().find(|periods| periods.modulus == sides && periods.top.level > 0);
    let (name, reason) = match (top, sides) {
        (Some(periods), _) => {
            let name = periods.tex(periods.top);
            let scale = match periods.cubics.is_empty() {
                true => Prose::default(),
                false => say!(
                    "The construction has it {scale} times as large, and so draws this figure on a larger circle."
                        | "The construction has it {scale} times as large, and so draws this figure on a larger circle.",
                    scale = 3u32.pow(periods.triplings(periods.top.level))
                ),
            };
            (name.clone(), say!("Their sum is {name}, which the last equation found.", name).then(scale))
        }
        (_, 3) => (
            "-1".into(),
            say!("They are all the arrows but arrow $0$, so they add up to $-1$, with no equation to solve."),
        ),
        (_, 4) => ("0".into(), say!("They point opposite ways, so they add up to $0$.")),
        _ => ("1".into(), say!("With arrow $0$ they make an equilateral triangle, so they add up to $1$.")),
    };
    let enlarged = (sides > MOST_ARROWS).then(|| say!("The angle is drawn far larger than it is."));
    let paragraphs = vec![
        say!("Arrows $1$ and $#last$ are mirror images.", last = sides - 1).then(reason),
        say!("Both arrows have length $1$. So vertex $1$ is $1$ from the centre and $1$ from that sum, straight above their midpoint.").then(enlarged.unwrap_or_default()),
    ];
    let picture = Arrows { sides, lesson: Lesson::Cosine(name), start };
    let part = Part::new(PartKind::Cosine, say!("One cosine is enough"), picture, paragraphs);
    Explanation {
        title: say!("From one sum to a vertex of the {sides}-gon", sides),
        parts: vec![part.wide()],
        tally: None,
    }
}

fn gathering(construction: &Construction, sides: u64, start: usize) -> Explanation {
    let (plan, rest) = (&construction.tower.arcs, Turn::new(1, sides));
    let group = plan.groups.iter().find(|group| group.sides == sides).expect("the chapter carries out a group");
    let (larger, smaller) = match plan.steps[group.arcs.end - 1].0 {
        ArcRule::Difference(total, last) => (plan.turn(total), plan.turn(last)),
        ArcRule::Sum(_, last) => (plan.turn(last), plan.turn(last).minus(rest)),
        _ => unreachable!("a gathering only adds and subtracts"),
    };
    let picture = Arcs { larger, smaller, rest, sides, start };
    let enlarged = (!picture.is_to_scale()).then(|| say!("Small arcs are drawn larger than they are."));
    let paragraphs = vec![
        say!(
            "The factors of $#sides$ have nothing in common, so one side is a sum of whole sides of their polygons: {sum}. The compass steps these round the circle, onward or back.",
            sum = group.equation_tex().unwrap_or_default(),
            sides
        ),
        say!(
            "Whole turns aside, the last step and all those before it come to {difference}.",
            difference = difference(larger, smaller, rest)
        )
        .then(enlarged.unwrap_or_default()),
    ];
    let parts = vec![Part::new(PartKind::Arcs, Prose::default(), picture, paragraphs).wide()];
    Explanation { title: say!("Known arcs add up to a side of the {sides}-gon", sides), parts, tally: None }
}

/// For a chapter that reaches the side of a polygon by arcs of the circle.
pub fn arcs(construction: &Construction, sides: u64, kind: ArcGroupKind, start: usize) -> Explanation {
    let side = Turn::new(1, sides);
    let (title, [larger, smaller, rest], mut paragraphs) = match kind {
        ArcGroupKind::Start => return cosine(construction, sides, start),
        ArcGroupKind::Trisect => return super::thirds::trisection(sides, start),
        ArcGroupKind::Gather => return gathering(construction, sides, start),
        ArcGroupKind::Bisect => {
            let whole = Turn::new(2, sides);
            let words = say!(
                "A side of the {before}-gon spans {whole} of a turn. The line that bisects it cuts its arc into two arcs of {half}, and each spans a side of the {sides}-gon. So the number of sides can always be doubled.",
                before = sides / 2,
                whole = hued(0, &whole.tex()),
                half = side.tex(),
                sides
            );
            (say!("Half an arc doubles the sides"), [whole, side, side], vec![words])
        }
        ArcGroupKind::Join(larger, smaller) => {
            let rest = larger.minus(smaller);
            let difference = difference(larger, smaller, rest);
            let why = match construction.origin.method() {
                Some(Method::Classical) if larger.denominator == smaller.denominator => {
                    say!("The third and fifth vertices are two sides apart, so the compass can take that distance.")
                }
                _ => say!(
                    "As $#first$ and $#second$ share no factor, whole numbers of their sides can always be found that differ by so little.",
                    first = larger.denominator,
                    second = smaller.denominator
                ),
            };
            let paragraphs = if larger.denominator == smaller.denominator {
                vec![
                    why,
                    say!("Go round to vertex $3$, and back by that distance: {difference} of a turn.", difference),
                ]
            } else {
                // Translators: a distance, as in “Go round by 2 sides of the 5-gon”.
                let steps = |turn: Turn| {
                    say!(
                        "{count} side of the {sides}-gon" | "{count} sides of the {sides}-gon",
                        count = grouped(turn.numerator),
                        sides = turn.denominator
                    )
                };
                let way =
                    say!("Go round by {onward}, and back by {back}.", onward = steps(larger), back = steps(smaller));
                let outcome = if rest == side {
                    say!("That leaves {difference} of a turn, which is one side of the {sides}-gon.", difference, sides)
                } else {
                    say!(
                        "That leaves {difference} of a turn, which is two sides, and bisecting it gives one side of the {sides}-gon.",
                        difference,
                        sides
                    )
                };
                vec![way.then(outcome), why]
            };
            (say!("Two known arcs make the {sides}-gon", sides), [larger, smaller, rest], paragraphs)
        }
    };
    let picture = Arcs { larger, smaller, rest, sides, start };
    paragraphs.extend(
        (!picture.is_to_scale()).then(|| say!("The arcs are drawn larger than they are, so that they can be seen.")),
    );
    Explanation {
        title,
        parts: vec![Part::new(PartKind::Arcs, Prose::default(), picture, paragraphs).wide()],
        tally: None,
    }
}

fn difference(larger: Turn, smaller: Turn, rest: Turn) -> Tex {
    hued(0, &larger.tex()) + " - " + hued(1, &smaller.tex()) + " = " + rest.tex()
}
