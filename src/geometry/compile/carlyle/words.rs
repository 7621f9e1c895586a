//! The captions of the moves that solve quadratics. The 65537-gon has over ten thousand, so each is written only
//! when it is shown, from the move's purpose and the names of its points.

use serde::{Deserialize, Serialize};

use super::plan::Way;
use crate::geometry::{Caption, Construction, Id, Move};
use crate::solve::tower::{Period, Periods, Quadratic};
use crate::typeset::approximate;

/// What a move is for.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Deed {
    Double,
    Mirror,
    Sum {
        rightward: bool,
    },
    /// Half of a period, from the halves of its parent and its sibling.
    OtherHalf {
        rightward: bool,
    },
    /// A bisection takes these two arcs, or else one that equals a circle already drawn about the centre.
    FirstArc,
    SecondArc,
    EqualArc,
    Bisector,
    /// Marks (0, 2^k).
    Raise(i8),
    /// Length number `position` of the `count` in a height.
    Term {
        way: Way,
        upward: bool,
        position: u8,
        count: u8,
    },
    Slant,
    /// The root of the mean of the roots' squares, and from it half the gap between them.
    Mean,
    Gap,
    /// The pentagon's radius.
    Corner,
    Solution(Way),
}

impl Deed {
    pub fn caption(
        self,
        construction: &Construction,
        made: &Move,
        periods: &Periods,
        quadratic: &Quadratic,
    ) -> Caption {
        let name = |id: Id| construction.name(id).unwrap_or_default();
        let inputs: Vec<String> = construction.steps[made.step.index()].inputs().map(name).collect();
        // For a line these are its two points, and the last is empty.
        let [centre, from, to] = [0, 1, 2].map(|i| inputs.get(i).map_or("", String::as_str));
        let first = construction.yields(made.step).find_map(|id| construction.name(id)).unwrap_or_default();
        let swing = format!("Swing an arc about ${centre}$ through ${to}$.");
        let carry = |way: &str| format!("the distance between ${from}$ and ${to}$ {way}");
        let along = |rightward| {
            format!("Carry {} from ${centre}$.", carry(if rightward { "to the right" } else { "to the left" }))
        };
        let bisection = |point: &str| {
            let is_sum = point == if quadratic.sum == Period::ALL { "Q".into() } else { periods.tex(quadratic.sum) };
            let aim = match (is_sum, quadratic.of_squares) {
                (true, false) => "One circle, a Carlyle circle, will solve the equation. Its centre needs",
                (true, true) => "The two roots lie evenly about",
                (false, _) => "The equation needs half of a known length:",
            };
            format!("{aim} the midpoint of $O$ and ${point}$.")
        };
        let (action, reason) = match self {
            Self::Double => (
                swing,
                format!("This doubles the length, to ${first}$. Doubling builds the multiples in the equation."),
            ),
            Self::Mirror => (
                swing,
                format!(
                    "It crosses the axis again at ${first}$. Measuring from there to another mark adds two lengths in one move."),
            ),
            Self::Sum { rightward } => (
                along(rightward),
                format!(
                    "This marks ${first} = {}$. The equations of this level share their sums, so each is found only once.",
                    total(&[centre, to], from)
                ),
            ),
            Self::OtherHalf { rightward } => (
                along(rightward),
                format!("Two roots add up to their parent, and so do their halves: ${first} = {}$.", total(&[centre], from)),
            ),
            Self::FirstArc => (swing, format!("{} Two equal arcs will find it.", bisection(to))),
            Self::SecondArc => {
                (swing, format!("Each crossing of the two arcs is as far from $O$ as from ${centre}$."))
            }
            Self::EqualArc => {
                let radius = match to {
"P_0" => "1".into(),
_ if to.starts_with('-') => to[1..].into(),
_ => format!("|{to}|"),
};
                (
                    if from == centre { swing } else { format!("Swing an arc of radius ${radius}$ about ${centre}$.") },
                    format!("{} The arc crosses the circle of that same radius about $O$.", bisection(centre)),
                )
            }
            Self::Bisector => (
                "Draw the line through the two crossings.".into(),
                format!("This vertical line lies halfway between the centres of the arcs, so it meets the axis at ${first}$."),
            ),
            Self::Raise(rung) => {
                let purpose = if rung < 0 {
                    r"It marks $A = (0, \frac{1}{2})$. A circle through $A$ has a centre whose height needs no halving.".into()
                } else {
                    format!(r"It marks ${first} = (0, {0})$. The roots multiply to ${1} = {0} \cdot (-{0})$, so their circle will pass through there.", 1 << rung, quadratic.constant)
                };
                (swing, purpose)
            }
            Self::Term { way, upward, position, count } => {
                let line = if matches!(way, Way::Slant | Way::Squares) { "second axis" } else { "vertical" };
let amount = if to == "O" { format!("Subtract ${}$", total(&[from], "O")) } else { format!("Add ${}$", total(&[to], from)) };
                let progress = if position == count {
                    format!("This arc reaches it: ${first}$.")
                } else {
                    format!("This is length {position} of the {count} that make it up.")
                };
                (
                    format!("{amount}: carry {} the {line}.", carry(if upward { "up" } else { "down" })),
                    format!("{} {progress}", aim(way, &periods.combination_tex(quadratic, &[]))),
                )
            }
            Self::Slant => (
                format!("Draw the line from $Y$ to ${from}$."),
                r"The vertical halves it at $C$. So $C$ has half the height of $Y$, $\frac{1 + p}{2}$, and is the centre of the Carlyle circle.".into(),
            ),
            Self::Mean => (
                swing,
                r"The circle passes through $(0, \frac{1}{2})$ and $(0, -q)$, so by the power of the point $O$ it meets the axis at $R = \sqrt{\frac{q}{2}}$.".into(),
            ),
            Self::Gap => (
                swing,
                r"Roots $m \pm h$ have $m^2 + h^2 = \frac{q}{2} = R^2$. The vertical stands at their midpoint $m$, so by Pythagoras the arc meets it at height $h$: at $H$.".into(),
            ),
            Self::Corner => (
                format!("Carry the radius $1$ up the vertical from ${centre}$."),
                r"It marks $D$. By Pythagoras $OD = \frac{\sqrt{5}}{2}$, the distance from here to the top of the circle, $(0, 1)$.".into(),
            ),
            Self::Solution(way) => {
                let kind = if way == Way::Squares { "circle" } else { "Carlyle circle" };
                let is_carried = construction.steps[made.step.index()].is_transfer();
                let size = if is_carried { format!(", with radius ${from}{to}$") } else { format!(" through ${to}$") };
                (format!("Draw the {kind} about ${centre}${size}."), solution(way, periods, quadratic))
            }
        };
        Caption { action, reason }
    }
}

/// The sum of some marks less another, by their names.
fn total(added: &[&str], subtracted: &str) -> String {
    let term = |sign: i32, name: &str| match name {
        "O" => (0, String::new()),
        "Q" => (-sign, String::new()),
        "P_0" => (sign, String::new()),
        _ => name.strip_prefix('-').map_or((sign, name.into()), |size| (-sign, size.into())),
    };
    crate::typeset::linear(added.iter().map(|name| term(1, name)).chain([term(-1, subtracted)]))
}

/// What height is being added up, given the quadratic's combination of periods.
fn aim(way: Way, combination: &str) -> String {
    let height = match way {
        Way::Squares => {
            return format!(
                r"The squares of the two roots add up to $q = {combination}$. A circle with its centre at height $\frac{{1}}{{4}} - \frac{{q}}{{2}}$ will give $\sqrt{{\frac{{q}}{{2}}}}$."
            );
        }
        Way::Slant => r"the centre of their Carlyle circle needs the height $1 + p$, which is $p$ above $B$",
        Way::Lowered => r"the centre of their Carlyle circle through $A$ stands at height $\frac{1}{4} + p$",
        Way::Halves | Way::OnAxis(_) => r"the centre of their Carlyle circle stands at height $\frac{1 + p}{2}$",
    };
    format!("The two roots have the product $p = {combination}$, and {height}.")
}

fn solution(way: Way, periods: &Periods, quadratic: &Quadratic) -> String {
    let [right, left] = [quadratic.larger, 1 - quadratic.larger]
        .map(|i| format!(r"{} \approx {}", periods.tex(quadratic.roots[i]), approximate(quadratic.values[i].middle())));
    let product = if quadratic.terms.is_empty() { quadratic.constant.to_string() } else { "p".into() };
    let passes = |near: &str, far: &str| {
        format!(
            "They lie evenly about the centre, which fixes their sum. The circle passes through $(0, {near})$ and \
             $(0, {far})$, so by the power of the point $O$ their product is ${product}$."
        )
    };
    let why = match way {
        Way::OnAxis(rung) => passes(&(1 << rung).to_string(), &(-1 << rung).to_string()),
        Way::Halves | Way::Slant => passes("1", &product),
        Way::Lowered => passes(r"\frac{1}{2}", "2p"),
        Way::Squares => "They lie on either side of their midpoint, each as far from it as $H$ is.".into(),
    };
    format!(
        "It solves ${}$, crossing the axis at the roots ${left}$ and ${right}$. {why}",
        periods.equation_tex(quadratic)
    )
}
