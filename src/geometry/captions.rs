//! The captions of moves. The 65537-gon has over ten thousand that solve quadratics, so each of those is written
//! only when it is shown, from the move's purpose and the names of its points.

use super::construction::CaptionSource;
use super::{Caption, Construction, Id, Label, Move, Purpose, Strategy};
use crate::solve::tower::{Period, Periods, Quadratic};
use crate::typeset::{approximate, hued};

/// What a caption argues from, though no move draws it.
pub enum Guide {
    /// The Carlyle circle's chord on the vertical through O, between these heights in TeX.
    Chord([String; 2]),
    /// The pentagon's two equal lengths.
    Diagonals,
}

impl Construction {
    pub fn guide(&self, made: &Move) -> Option<Guide> {
        match made.caption {
            CaptionSource::Purpose(Purpose::Corner) => Some(Guide::Diagonals),
            CaptionSource::Purpose(Purpose::Solution(strategy)) => {
                chord_heights(strategy, self.quadratic(made.chapter as usize)?.1).map(Guide::Chord)
            }
            _ => None,
        }
    }

    pub fn caption(&self, made: &Move) -> Caption {
        let mut caption = match made.caption {
            CaptionSource::Written(ref caption) => (**caption).clone(),
            CaptionSource::Final(ref caption) => return (**caption).clone(),
            CaptionSource::Purpose(purpose) => purpose.caption(self, made),
        };
        // An arc may be used again for another purpose, and then it yields a point that its own words do not foresee.
        for name in self.yields(made.step).filter(|&point| point != self.vertex).filter_map(|point| self.name(point)) {
            if !caption.reason.contains(&name) {
                caption.reason += &format!(" It also marks ${name}$.");
            }
        }
        caption
    }
}

impl Purpose {
    /// `made` is a move in the chapter of a quadratic.
    fn caption(self, construction: &Construction, made: &Move) -> Caption {
        let (periods, quadratic) = construction.quadratic(made.chapter as usize).expect("purposes serve a quadratic");
        let step = construction.steps[made.step.index()];
        let name = |id: Option<Id>| id.and_then(|id| construction.name(id)).unwrap_or_default();
        let [centre, from, to] = [0, 1, 2].map(|i| name(step.inputs().nth(i)));
        let found = construction.yields(made.step).find_map(|id| construction.name(id)).unwrap_or_default();
        let words = Words { periods, quadratic, centre, from, to, found };
        let Words { centre, from, to, found, .. } = &words;
        let along =
            |rightward| format!("Carry {}.", words.carried(if rightward { "to the right" } else { "to the left" }));
        let (action, reason) = match self {
            Self::Double => (
                words.swing(),
                format!("This doubles the length, to ${found}$, on the way to a length that the equation needs."),
            ),
            Self::Mirror => (
                words.swing(),
                format!(
                    "It crosses the axis again at ${found}$. Measuring from there to another mark adds two lengths in \
                     one move."
                ),
            ),
            Self::Sum { rightward } => (
                along(rightward),
                format!(
                    "This marks ${found} = {}$. It is part of a length that recurs on this level, and is found only \
                     once.",
                    total(&[centre, to], from)
                ),
            ),
            Self::OtherHalf { rightward } => (
                along(rightward),
                format!(
                    "The two roots of an earlier equation have a known sum, and so do their halves. That gives \
                     ${found} = {}$.",
                    total(&[centre], from)
                ),
            ),
            Self::FirstArc => (words.swing(), words.bisection(to) + " Two equal arcs will find it."),
            Self::SecondArc => {
                (words.swing(), format!("Each crossing of the two arcs is as far from $O$ as from ${centre}$."))
            }
            Self::EqualArc => words.equal_arc(),
            Self::Bisector => {
                // From the line to a crossing, to its second arc, and to that arc's centre.
                let earlier = |id: Id, input| construction.steps[id.index()].inputs().nth(input);
                let point = name(earlier(made.step, 0).and_then(|id| earlier(id, 1)).and_then(|id| earlier(id, 0)));
                (
                    format!("Draw the line through the crossings of the equal arcs about $O$ and ${point}$."),
                    format!("This vertical line lies halfway between those points, and meets the axis at ${found}$."),
                )
            }
            Self::Raise(..0) => (
                words.swing(),
                r"It marks $A$, at height $\frac{1}{2}$. A circle through $A$ has a centre whose height needs no halving."
                    .into(),
            ),
            Self::Raise(exponent) => (
                words.swing(),
                format!(
                    "It marks ${found} = (0, {0})$. The roots multiply to ${0} \\cdot (-{0}) = {1}$, so their circle must cut the \
                     second axis at that height, and as far below.",
                    1 << exponent,
                    quadratic.constant
                ),
            ),
            Self::Term { strategy, upward, position, count } => words.term(strategy, upward, [position, count]),
            Self::Slant => (
                format!("Draw the line from $Y$ to ${from}$."),
                format!(
                    "The vertical at ${}$ halves it at $C$. So $C$ has half the height of $Y$, \
                     $\\frac{{1 + p}}{{2}}$, and is the centre of the Carlyle circle.",
                    words.sum(-1)
                ),
            ),
            Self::Mean => (
                words.swing(),
                "The whole circle would cut the second axis at the heights $\\frac{1}{2}$ and $-q$. Crossing chords \
                 have equal products, so it meets the axis at $R$, where $OR^2 = \\frac{q}{2}$."
                    .into(),
            ),
            Self::Gap => (
                words.swing(),
                format!(
                    "The roots are $m + h$ and $m - h$, where $m = {}$. Their squares add up to $q$, so \
                     $m^2 + h^2 = OR^2$. By Pythagoras the arc meets the vertical at height $h$, at $H$.",
                    words.sum(-1)
                ),
            ),
            Self::Corner => (
                format!("Carry the radius $1$ up the vertical from ${centre}$."),
                format!(
                    "It marks $D$. The two dashed lengths are equal, $\\frac{{\\sqrt{{5}}}}{{2}}$ by Pythagoras. So a \
                     circle about ${centre}$ with radius $OD$ will pass through $(0, 1)$."
                ),
            ),
            Self::Solution(strategy) => words.solution(strategy, step.is_transfer()),
        };
        Caption { action, reason }
    }
}

/// What a caption speaks of. Names are in TeX, and empty for a point that has none.
struct Words<'a> {
    periods: &'a Periods,
    quadratic: &'a Quadratic,
    /// A circle's centre and the ends of its radius. A line passes through the first two.
    centre: String,
    from: String,
    to: String,
    /// The first named point that the move yields.
    found: String,
}

impl Words<'_> {
    fn swing(&self) -> String {
        format!("Swing an arc about ${}$ through ${}$.", self.centre, self.to)
    }

    fn carried(&self, direction: &str) -> String {
        let start = if self.centre.is_empty() { "the last mark".into() } else { format!("${}$", self.centre) };
        format!("the distance between ${}$ and ${}$ {direction} from {start}", self.from, self.to)
    }

    /// 2^`exponent` times the sum of the roots.
    fn sum(&self, exponent: i8) -> String {
        match self.quadratic.sum {
            Period::ZERO => "0".into(),
            period => Label::Multiple { letter: self.periods.letter, period, exponent, negated: false }.tex(),
        }
    }

    /// Why the point is to be bisected.
    fn bisection(&self, point: &str) -> String {
        let aim = match (total(&[point], "O") == self.sum(0), self.quadratic.of_squares) {
            (true, false) => "One circle, called a Carlyle circle, will cross the axis at both roots. Its centre needs",
            (true, true) => {
                "Here the sum of the roots’ squares is easier to reach than their product. The roots lie evenly about"
            }
            (false, _) => "The equation needs half of a known length:",
        };
        format!("{aim} the midpoint of $O$ and ${point}$.")
    }

    fn equal_arc(&self) -> (String, String) {
        let radius = match &self.to[..] {
            "P_0" => "1".into(),
            rim => rim.strip_prefix('-').map_or_else(|| format!("|{rim}|"), String::from),
        };
        let action = format!("Swing an arc of radius ${radius}$ about ${}$.", self.centre);
        let action = if self.from == self.centre { self.swing() } else { action };
        (action, self.bisection(&self.centre) + " The arc crosses the one of that same radius about $O$.")
    }

    fn term(&self, strategy: Strategy, upward: bool, [position, count]: [u8; 2]) -> (String, String) {
        let Self { from, to, found, .. } = self;
        let amount = if to == "O" {
            format!("Subtract ${}$", total(&[from], "O"))
        } else {
            format!("Add ${}$", total(&[to], from))
        };
        let is_upright = matches!(strategy, Strategy::Slant | Strategy::Squares) || self.quadratic.sum == Period::ZERO;
        let line = if is_upright { "the second axis" } else { "the vertical" };
        let carried = self.carried(&format!("{} {line}", if upward { "up" } else { "down" }));
        let known = self.periods.combination_tex(self.quadratic, &[]);
        let aim = match strategy {
            Strategy::Squares => {
                r"A circle with its centre at height $\frac{1}{4} - \frac{q}{2}$ will give $\sqrt{\frac{q}{2}}$."
            }
            Strategy::Slant => "Their circle’s centre will be at half of the height $1 + p$.",
            Strategy::Lowered => r"The centre of their circle is at height $\frac{1}{4} + p$.",
            Strategy::Halves | Strategy::OnAxis(_) => r"The centre of their circle is at height $\frac{1 + p}{2}$.",
        };
        let given = if strategy == Strategy::Squares {
            "The roots’ squares add up to $q"
        } else {
            "The roots multiply to $p"
        };
        let progress = if position == count {
            format!("This arc ends at ${found}$.")
        } else {
            format!("This is length {position} of {count}.")
        };
        (format!("{amount}: carry {carried}."), format!("{given} = {known}$. {aim} {progress}"))
    }

    fn solution(&self, strategy: Strategy, is_transfer: bool) -> (String, String) {
        let Self { periods, quadratic, centre, from, to, .. } = self;
        let kind = if strategy == Strategy::Squares { "circle" } else { "Carlyle circle" };
        let size = if is_transfer { format!(", with radius ${from}{to}$") } else { format!(" through ${to}$") };
        let [right, left] = [quadratic.larger, 1 - quadratic.larger].map(|i| {
            hued(
                i,
                &format!(r"{} \approx {}", periods.tex(quadratic.roots[i]), approximate(quadratic.values[i].middle())),
            )
        });
        let why = match chord_heights(strategy, quadratic) {
            Some([near, far]) => format!(
                "The centre fixes their sum, ${}$. The dashed chord from ${}(0, {near})$ to $(0, {far})$ fixes their \
                 product, ${}$.",
                self.sum(0),
                if is_transfer { String::new() } else { format!("{to} = ") },
                product_tex(quadratic)
            ),
            None => format!("They lie on either side of ${centre}$, each as far from it as $H$ is."),
        };
        // A long equation stands in the chapter's title, just above.
        let equation = if quadratic.terms.len() > 1 {
            "the equation".into()
        } else {
            format!("${}$", periods.equation_tex(quadratic))
        };
        (
            format!("Draw the {kind} about ${centre}${size}."),
            format!("It solves {equation}, crossing the axis at the roots ${left}$ and ${right}$. {why}"),
        )
    }
}

fn product_tex(quadratic: &Quadratic) -> String {
    if quadratic.terms.is_empty() { quadratic.constant.to_string() } else { "p".into() }
}

/// In TeX, where a Carlyle circle cuts the vertical through the centre O: first at the point that it is drawn through.
fn chord_heights(strategy: Strategy, quadratic: &Quadratic) -> Option<[String; 2]> {
    match strategy {
        Strategy::OnAxis(exponent) => Some([1 << exponent, -1 << exponent].map(|height: i64| height.to_string())),
        Strategy::Halves | Strategy::Slant => Some(["1".into(), product_tex(quadratic)]),
        Strategy::Lowered => Some([r"\frac{1}{2}".into(), "2p".into()]),
        Strategy::Squares => None,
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
