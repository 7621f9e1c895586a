//! The words for the chapters that solve no equation: what an arrow is, and what can be done with arcs.

use super::{Explanation, Part};
use crate::geometry::{Construction, Method};
use crate::number::{Factors, is_constructible};
use crate::scene::why::{Arcs, Arrows, Lesson, MOST_ARROWS};
use crate::solve::tower::{ArcGroupKind, ArcRule, Turn};
use crate::typeset::{counted, grouped, hued, listed};

/// The polygon that stands in for one that is too fine to draw.
const MODEL: u64 = 17;
/// The most sides whose vertices can all be numbered.
const MOST_PAIRED: u64 = 28;

/// How many sides the pictures have, and a sentence that says so if they are not the polygon's own.
fn drawn(n: u64) -> (u64, String) {
    match n {
        ..=MOST_ARROWS => (n, String::new()),
        _ => (MODEL, format!(" These pictures have {MODEL} sides, and the same holds for {}.", grouped(n))),
    }
}

/// What must be seen before the first equation.
pub fn primer(n: u64, start: usize) -> Explanation {
    let (sides, model) = drawn(n);
    let picture = |lesson| Arrows { sides, lesson, start };
    let [a, b] = [(sides / 3).max(2), (sides - sides / 4).min(sides - 1)];
    let [a, b] = if a == b || (a + b) % sides == 0 { [sides - 2, sides - 1] } else { [a, b] };
    let wrapped = if a + b >= sides {
        format!(", and ${sides}$ is a whole turn, so that is vertex ${}$", a + b - sides)
    } else {
        String::new()
    };
    let parts = vec![
        Part::new(
            "Vertices as arrows",
            "A vertex is an arrow",
            picture(Lesson::Vertices),
            vec![format!(
                "Draw an arrow from the centre to each vertex, and count them off from $0$. The line through arrow $0$ is the \
             axis. An arrow along it has an ordinary value, and arrow $0$ is worth $1$.{model}"
            )],
        ),
        Part::new(
            "The arrows tip to tail",
            "All the arrows add up to nothing",
            picture(Lesson::Closing),
            vec![format!(
                "To add arrows, lay them tip to tail. These come back to where they began. So without arrow $0$, the other \
             {} add up to $-1$.",
                sides - 1
            )],
        ),
        Part::new(
            "Twice the cosine",
            "One cosine is enough",
            picture(Lesson::Cosine(r"\text{their sum}".into())),
            vec![format!(
                "Arrow $1$ and its mirror image ${}$ add up to a value on the axis. Vertex $1$ is straight above half of it, \
             which is the cosine of its angle.",
                sides - 1
            )],
        ),
        Part::new(
            "Multiplying arrows",
            "Multiplying arrows adds their turns",
            picture(Lesson::Product([a, b])),
            vec![format!(
                "Multiplying by an arrow turns you through its angle, as $-1$ turns you half round. Here ${} + {} = {}$ steps{wrapped}. \
             Brackets multiply out as usual.",
                hued(0, &a.to_string()),
                hued(1, &b.to_string()),
                a + b
            )],
        ),
    ];
    Explanation { title: "First, think of the vertices as arrows".into(), parts, tally: None }
}

/// The two facts of the primer that the tree rests on.
pub fn in_brief(n: u64, start: usize) -> Vec<Part> {
    let [mut vertices, _, cosine, _] = <[Part; 4]>::try_from(primer(n, start).parts).ok().expect("it has four parts");
    let (sides, model) = drawn(n);
    vertices.paragraphs = vec![format!(
        "Arrow $0$ is worth $1$. Laid tip to tail, all the arrows come to nothing, so the other {} add up to $-1$.{model}",
        sides - 1
    )];
    vec![vertices, cosine]
}

/// How a polygon is put together from those of its prime factors. `None` if its own vertices are split.
pub fn factors(construction: &Construction) -> Option<Part> {
    let (n, tower) = (construction.n(), &construction.tower);
    (tower.arcs.groups.len() > 1 || n == 9).then_some(())?;
    let odd = Factors::of(n >> n.trailing_zeros());
    let polygons: Vec<String> =
        odd.powers().iter().map(|&(prime, times)| format!("the {}-gon", prime.pow(times))).collect();
    let sentences = [
        Some(format!("Here ${n} = {}$.", Factors::of(n).tex())),
        match polygons.len() {
            0 => Some("The square needs only a right angle.".into()),
            1 if n % 2 == 1 => None,
            1 => Some(format!("First comes {}.", polygons[0])),
            _ => Some(format!(
                "One side each of {} is found first. Adding and subtracting their arcs combines them.",
                listed(polygons)
            )),
        },
        (n % 9 == 0).then(|| "Trisecting an arc with the marked ruler triples the number of sides.".into()),
        (n % 2 == 0).then(|| "Bisecting an arc doubles the number of sides, as often as is needed.".into()),
    ];
    let paragraphs = vec![sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")];
    Some(Part { name: "The factors", heading: "One factor at a time".into(), picture: None, paragraphs, is_wide: true })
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
        0 => "That is an odd number, so the pairs cannot be halved even once".into(),
        _ => format!("Halving brings that down to {}, which is odd", grouped(odd)),
    };
    let paragraphs = vec![
        format!(
            "A construction starts from the vertices whose numbers share no factor with ${n}$. Each circle \
             splits a known sum of their arrows into two halves, until one vertex and its mirror image are left."
        ),
        format!(
            "Here there are {} of mirror images. {stuck}. Splitting {} ways takes an equation of that degree, and a \
             circle solves only quadratics. No other route does better: each line or circle at most doubles the degree \
             of the numbers reached, and the cosine’s degree is {}.",
            counted(pairs, "pair"),
            grouped(Factors::of(odd).primes().next().unwrap_or(odd)),
            grouped(pairs)
        ),
        crate::solve::obstacle::trisection(n),
    ];
    let mut part = Part::new(
        "The pairs of vertices",
        "Halving gets stuck",
        Arrows { sides: n, lesson: Lesson::Pairs, start: 0 },
        paragraphs,
    );
    part.picture = part.picture.filter(|_| n <= MOST_PAIRED);
    explanation.parts.insert(0, part.wide());
    Explanation { title: format!("Why the {n}-gon cannot be constructed"), ..explanation }
}

fn cosine(construction: &Construction, sides: u64, start: usize) -> Explanation {
    let top = construction.tower.primes.iter().find(|periods| periods.modulus == sides && periods.top.level > 0);
    let (name, reason) = match (top, sides) {
        (Some(periods), _) => {
            let name = periods.tex(periods.top);
            let scale = match periods.cubics.is_empty() {
                true => String::new(),
                false => format!(
                    " The construction has it {} times as large, and so draws this figure on a larger circle.",
                    3u32.pow(periods.triplings(periods.top.level))
                ),
            };
            (name.clone(), format!("Their sum is ${name}$, which the last equation found.{scale}"))
        }
        (_, 3) => (
            "-1".into(),
            "They are all the arrows but arrow $0$, so they add up to $-1$, with no equation to solve.".into(),
        ),
        (_, 4) => ("0".into(), "They point opposite ways, so they add up to $0$.".into()),
        _ => ("1".into(), "With arrow $0$ they make an equilateral triangle, so they add up to $1$.".into()),
    };
    let enlarged = if sides > MOST_ARROWS { " The angle is drawn far larger than it is." } else { "" };
    let paragraphs = vec![
        format!("Arrows $1$ and ${}$ are mirror images. {reason}", sides - 1),
        format!(
            "Both arrows have length $1$. So vertex $1$ is $1$ from the centre and $1$ from that sum, straight above their \
             midpoint.{enlarged}"
        ),
    ];
    let picture = Arrows { sides, lesson: Lesson::Cosine(name), start };
    let part = Part::new("Twice the cosine", "One cosine is enough", picture, paragraphs);
    Explanation { title: format!("From one sum to a vertex of the {sides}-gon"), parts: vec![part.wide()], tally: None }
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
    let enlarged = if picture.is_to_scale() { "" } else { " Small arcs are drawn larger than they are." };
    let paragraphs = vec![
        format!(
            "The factors of ${sides}$ have nothing in common, so one side is a sum of whole sides of their polygons: \
             ${}$. The compass steps these round the circle, onward or back.",
            group.equation_tex().unwrap_or_default()
        ),
        format!(
            "Whole turns aside, the last step and all those before it come to ${} - {} = {}$.{enlarged}",
            hued(0, &larger.tex()),
            hued(1, &smaller.tex()),
            rest.tex()
        ),
    ];
    let parts = vec![Part::new("The arcs", "", picture, paragraphs).wide()];
    Explanation { title: format!("Known arcs add up to a side of the {sides}-gon"), parts, tally: None }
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
            let words = format!(
                "A side of the {}-gon spans ${}$ of a turn. The line that bisects it cuts its arc into two arcs of ${}$, \
                 and each spans a side of the {sides}-gon. So the number of sides can always be doubled.",
                sides / 2,
                hued(0, &whole.tex()),
                side.tex()
            );
            ("Half an arc doubles the sides".into(), [whole, side, side], vec![words])
        }
        ArcGroupKind::Join(larger, smaller) => {
            let rest = larger.minus(smaller);
            let steps = |turn: Turn| format!("{} of the {}-gon", counted(turn.numerator, "side"), turn.denominator);
            let halved = if rest == side { "one side" } else { "two sides, and bisecting it gives one side" };
            let why = match construction.origin.method() {
                Some(Method::Classical) if larger.denominator == smaller.denominator => {
                    "The third and fifth vertices are two sides apart, so the compass can take that distance.".into()
                }
                _ => format!(
                    "As ${}$ and ${}$ share no factor, whole numbers of their sides can always be found that differ by so little.",
                    larger.denominator, smaller.denominator
                ),
            };
            let words = format!(
                "Go round by {}, and back by {}. That leaves ${} - {} = {}$ of a turn, which is {halved} of the {sides}-gon.",
                steps(larger),
                steps(smaller),
                hued(0, &larger.tex()),
                hued(1, &smaller.tex()),
                rest.tex()
            );
            let words = match larger.denominator == smaller.denominator {
                true => format!(
                    "Go round to vertex $3$, and back by that distance: ${} - {} = {}$ of a turn.",
                    hued(0, &larger.tex()),
                    hued(1, &smaller.tex()),
                    rest.tex()
                ),
                false => words,
            };
            let paragraphs =
                if larger.denominator == smaller.denominator { vec![why, words] } else { vec![words, why] };
            (format!("Two known arcs make the {sides}-gon"), [larger, smaller, rest], paragraphs)
        }
    };
    let picture = Arcs { larger, smaller, rest, sides, start };
    paragraphs.extend(
        (!picture.is_to_scale()).then(|| "The arcs are drawn larger than they are, so that they can be seen.".into()),
    );
    Explanation { title, parts: vec![Part::new("The arcs", "", picture, paragraphs).wide()], tally: None }
}
