//! The words of the moves that solve quadratics. The 65537-gon has over ten thousand, so each is written only when it is
//! shown, from the move's purpose and the names of its points.

use super::{Caption, Construction, Label, Move, Purpose, Strategy};
use crate::figure::Id;
use crate::solve::tower::{Period, Periods, Quadratic};
use crate::typeset::{Glossary, Prose, Tex, ToTex, approximate, linear, say, tex};

/// Only the film draws the guides, as dashed lines.
#[derive(Clone, Copy, PartialEq)]
pub enum GuideStyle {
    Dashed,
    Undrawn,
}

/// What the caption of a move in a quadratic's chapter speaks of.
pub struct Words<'a> {
    construction: &'a Construction,
    periods: &'a Periods,
    quadratic: &'a Quadratic,
    curve: Id,
    /// A circle's centre and the ends of its radius. A line passes through the first two.
    centre: Id,
    from: Id,
    to: Id,
    guides: GuideStyle,
}

impl<'a> Words<'a> {
    pub fn new(construction: &'a Construction, made: &Move, guides: GuideStyle) -> Self {
        let (periods, quadratic) = construction.quadratic(made.chapter as usize).expect("purposes serve a quadratic");
        let step = construction.figure.steps[made.step.index()];
        let [centre, from, to] = [0, 1, 2].map(|i| step.inputs().nth(i).unwrap_or_default());
        Self { construction, periods, quadratic, curve: made.step, centre, from, to, guides }
    }

    /// Empty for a point that has none.
    fn name(&self, point: Id) -> Tex {
        self.construction.name(point).unwrap_or_default()
    }

    /// The first named point that the move yields.
    fn found(&self) -> Tex {
        self.construction.yields(self.curve).find_map(|point| self.construction.name(point)).unwrap_or_default()
    }

    pub fn caption(&self, purpose: Purpose) -> Caption {
        let [origin, centre, from, to] = [Id::CENTRE, self.centre, self.from, self.to].map(|point| self.name(point));
        let found = self.found();
        let swing = |reason| Caption::new(self.swing(), reason);
        match purpose {
            Purpose::Double => swing(say!(
                "This doubles the length, to {found}, on the way to a length that the equation needs.",
                found
            )),
            Purpose::Mirror => swing(say!(
                "It crosses the axis again at {found}. Measuring from there to another mark adds two lengths in one move.",
                found
            )),
            Purpose::Sum { rightward } => Caption::new(
                self.carry_along(rightward),
                say!(
                    "This marks $#found = #total$. It is part of a length that recurs on this level, and is found only once.",
                    total = self.total(&[self.centre, self.to], self.from),
                    found
                ),
            ),
            Purpose::OtherHalf { rightward } => Caption::new(
                self.carry_along(rightward),
                say!(
                    "The two roots of an earlier equation have a known sum, and so do their halves. That gives $#found = #total$.",
                    total = self.total(&[self.centre], self.from),
                    found
                ),
            ),
            Purpose::FirstArc => swing(self.bisection(self.to).then(say!("Two equal arcs will find it."))),
            Purpose::SecondArc => {
                swing(say!("Each crossing of the two arcs is as far from {origin} as from {centre}.", origin, centre))
            }
            Purpose::EqualArc => self.equal_arc(),
            Purpose::Bisector => self.bisector(),
            Purpose::Raise(..0) => swing(say!(
                r"It marks {found}, at height $\frac{1}{2}$. A circle through {found} has a centre whose height needs no halving.",
                found
            )),
            Purpose::Raise(exponent) => swing(say!(
                r"It marks $#found = #place$. The roots multiply to $#height \cdot (-#height) = #product$, so their circle must cut the second axis at that height, and as far below.",
                place = Tex::coordinates(0, 1 << exponent),
                height = 1 << exponent,
                product = self.quadratic.constant,
                found
            )),
            Purpose::Term { strategy, upward, position, count } => {
                let progress = if position == count {
                    say!("The arc crosses that line at {found}.", found)
                } else {
                    say!("This is length {position} of {count}.", position, count)
                };
                Caption::new(self.carry_upright(strategy, upward), self.height_needed(strategy).then(progress))
            }
            Purpose::Slant => Caption::new(
                say!("Draw the line from {start} to {end}.", start = centre, end = from),
                say!(
                    r"The vertical at {foot} halves it at {found}. So {found} has half the height of {start}, $\frac{1 + p}{2}$, and is the centre of the {circle}.",
                    circle = Glossary::CarlyleCircle,
                    foot = self.sum(-1),
                    start = centre,
                    found
                ),
            ),
            Purpose::Mean => swing(say!(
                r"The whole circle would cut the second axis at the heights $\frac{1}{2}$ and $-q$. Crossing chords have equal products, so it meets the axis at {found}, where $#origin#found^2 = \frac{q}{2}$.",
                found,
                origin
            )),
            Purpose::Gap => swing(say!(
                "The roots are $m + h$ and $m - h$, where $m = #mean$. Their squares add up to $q$, so $m^2 + h^2 = #origin#rim^2$. By Pythagoras the arc meets the vertical at height $h$, at {found}.",
                mean = self.sum_label(-1),
                rim = to,
                origin,
                found
            )),
            Purpose::Corner => self.corner(),
            Purpose::Solution(strategy) => self.solution(strategy),
        }
    }

    fn swing(&self) -> Prose {
        say!("Swing an arc about {centre} through {rim}.", centre = self.name(self.centre), rim = self.name(self.to))
    }

    /// Where a carried distance starts.
    fn start(&self) -> Prose {
        // Translators: it follows “from”, as in “Carry the distance … from the last mark”.
        self.construction.name(self.centre).map_or_else(|| say!("the last mark"), Prose::from)
    }

    fn carry_along(&self, rightward: bool) -> Prose {
        let [from, to] = [self.from, self.to].map(|point| self.name(point));
        let start = self.start();
        if rightward {
            say!("Carry the distance between {from} and {to} to the right from {start}.", from, to, start)
        } else {
            say!("Carry the distance between {from} and {to} to the left from {start}.", from, to, start)
        }
    }

    fn carry_upright(&self, strategy: Strategy, upward: bool) -> Prose {
        let [from, to] = [self.from, self.to].map(|point| self.name(point));
        let start = self.start();
        let is_on_axis = matches!(strategy, Strategy::Slant | Strategy::Squares) || self.quadratic.sum == Period::ZERO;
        // Translators: the line that a distance is carried up or down.
        let line = if is_on_axis { say!("the second axis") } else { say!("the vertical") };
        let subtracts = self.to == Id::CENTRE;
        let amount = if subtracts { self.total(&[self.from], Id::CENTRE) } else { self.total(&[self.to], self.from) };
        match (subtracts, upward) {
            (false, true) => say!(
                "Add {amount}: carry the distance between {from} and {to} up {line} from {start}.",
                amount,
                from,
                to,
                line,
                start
            ),
            (false, false) => say!(
                "Add {amount}: carry the distance between {from} and {to} down {line} from {start}.",
                amount,
                from,
                to,
                line,
                start
            ),
            (true, true) => say!(
                "Subtract {amount}: carry the distance between {from} and {to} up {line} from {start}.",
                amount,
                from,
                to,
                line,
                start
            ),
            (true, false) => say!(
                "Subtract {amount}: carry the distance between {from} and {to} down {line} from {start}.",
                amount,
                from,
                to,
                line,
                start
            ),
        }
    }

    fn height_needed(&self, strategy: Strategy) -> Prose {
        let known = self.periods.combination_tex(self.quadratic, &[]);
        let given = if strategy == Strategy::Squares {
            say!("The roots’ squares add up to $q = #known$.", known)
        } else {
            say!("The roots multiply to $p = #known$.", known)
        };
        given.then(match strategy {
            Strategy::Squares => {
                say!(r"A circle with its centre at height $\frac{1}{4} - \frac{q}{2}$ will give $\sqrt{\frac{q}{2}}$.")
            }
            Strategy::Slant => say!("Their circle’s centre will be at half of the height $1 + p$."),
            Strategy::Lowered => say!(r"The centre of their circle is at height $\frac{1}{4} + p$."),
            Strategy::Halves | Strategy::OnAxis(_) => {
                say!(r"The centre of their circle is at height $\frac{1 + p}{2}$.")
            }
        })
    }

    /// 2^`exponent` times the sum of the roots, as a number.
    fn sum_label(&self, exponent: i8) -> Tex {
        match self.quadratic.sum {
            Period::ZERO => tex!("0"),
            period => self.construction.spell(&Label::Multiple {
                letter: self.periods.letter,
                period,
                exponent,
                negated: false,
            }),
        }
    }

    /// The same, as the name of its mark on the axis if it has one.
    fn sum(&self, exponent: i8) -> Tex {
        let mark = self.latest(|label| label.is_multiple(self.periods.letter, self.quadratic.sum, exponent));
        mark.unwrap_or_else(|| self.sum_label(exponent))
    }

    /// The product of the roots, as the name of its mark on the axis if it is a number that has one.
    fn product(&self) -> Tex {
        if !self.quadratic.terms.is_empty() {
            return product_tex(self.quadratic);
        }
        let product = product_tex(self.quadratic);
        let is_mark = |label: &Label| {
            matches!(label, Label::Multiple { period, .. } if period.level == 0) && label.tex() == product
        };
        self.latest(is_mark).unwrap_or(product)
    }

    /// The name of the last point so far that we labelled in some way.
    fn latest(&self, is_wanted: impl Fn(&Label) -> bool) -> Option<Tex> {
        let earlier = self.construction.story.labels.range(..self.construction.end_of_move(self.curve));
        let is_mark = |point: &Id| self.construction.own_label(*point).is_some_and(&is_wanted);
        earlier.map(|entry| *entry.0).rfind(is_mark).map(|mark| self.name(mark))
    }

    /// Why the point is to be bisected.
    fn bisection(&self, point: Id) -> Prose {
        let is_sum = self.total(&[point], Id::CENTRE) == self.sum_label(0);
        let [origin, point] = [Id::CENTRE, point].map(|point| self.name(point));
        match (is_sum, self.quadratic.of_squares) {
            (true, false) => say!(
                "To place the centre of the {circle}, we need the midpoint of {origin} and {point}.",
                circle = Glossary::CarlyleCircle,
                origin,
                point
            ),
            (true, true) => say!(
                "Here the sum of the roots’ squares is easier to reach than their product. The roots lie evenly about the midpoint of {origin} and {point}.",
                origin,
                point
            ),
            (false, _) => {
                say!("The equation needs half of a known length: the midpoint of {origin} and {point}.", origin, point)
            }
        }
    }

    fn equal_arc(&self) -> Caption {
        let radius = match self.construction.story.labels.get(&self.to).and_then(Label::without_minus) {
            _ if self.to == Id::FIRST_VERTEX => tex!("1"),
            Some(size) => self.construction.spell(&size),
            None => tex!("|#rim|", rim = self.name(self.to)),
        };
        let action = if self.from == self.centre {
            self.swing()
        } else {
            say!("Swing an arc with centre {centre} and radius {radius}.", centre = self.name(self.centre), radius)
        };
        let crossing = if self.has_unit_radius() {
            say!("The arc crosses the given circle twice.")
        } else {
            say!(
                "The arc crosses an earlier one about {origin}, which has the same radius.",
                origin = self.name(Id::CENTRE)
            )
        };
        Caption::new(action, self.bisection(self.centre).then(crossing))
    }

    /// The labels say so: the radius runs from the centre to the first vertex, or to the point opposite.
    fn has_unit_radius(&self) -> bool {
        let is_unit = |point: Id| point == Id::FIRST_VERTEX || self.construction.own_label(point) == Some(&"Q".into());
        self.from == Id::CENTRE && is_unit(self.to) || self.to == Id::CENTRE && is_unit(self.from)
    }

    fn bisector(&self) -> Caption {
        let input = |id: Id, place| self.construction.figure.steps[id.index()].inputs().nth(place).unwrap_or_default();
        let second_arc = input(self.centre, 1);
        let [origin, point] = [Id::CENTRE, input(second_arc, 0)].map(|point| self.name(point));
        let action = if [0, 1].iter().any(|&place| input(self.centre, place) == Id::UNIT_CIRCLE) {
            say!(
                "Draw the line through the two points where the arc about {centre} crosses the circle.",
                centre = point
            )
        } else {
            say!("Draw the line through the crossings of the equal arcs about {origin} and {point}.", origin, point)
        };
        Caption::new(
            action,
            say!(
                "This vertical line lies halfway between {origin} and {point}, and meets the axis at {found}.",
                found = self.found(),
                origin,
                point
            ),
        )
    }

    fn corner(&self) -> Caption {
        let [origin, centre] = [Id::CENTRE, self.centre].map(|point| self.name(point));
        let corner = self.found();
        let lengths = match self.guides {
            GuideStyle::Dashed => say!(
                r"We have not constructed {top}, but the two dashed lengths are equal, as diagonals of one rectangle.",
                top = Tex::coordinates(0, 1)
            ),
            GuideStyle::Undrawn => say!(r"The two diagonals of a rectangle are equal."),
        };
        let outcome = say!(
            "So a circle with centre {centre} and radius $#origin#corner$ will pass through {top}.",
            top = Tex::coordinates(0, 1),
            centre,
            origin,
            corner
        );
        Caption::new(
            say!("Open the compass to $1$, and mark that height on the vertical above {centre}.", centre),
            say!("It marks {corner}.", corner).then(lengths).then(outcome),
        )
    }

    fn solution(&self, strategy: Strategy) -> Caption {
        let Self { periods, quadratic, .. } = self;
        let [centre, from, rim] = [self.centre, self.from, self.to].map(|point| self.name(point));
        let is_transfer = self.construction.figure.steps[self.curve.index()].is_transfer();
        let action = match strategy {
            Strategy::Squares => say!("Draw the circle about {centre} through {rim}.", centre, rim),
            _ if is_transfer => {
                say!(
                    "Draw the {circle} with centre {centre} and radius $#from#rim$.",
                    circle = Glossary::CarlyleCircle,
                    centre,
                    from,
                    rim
                )
            }
            _ => say!(
                "Draw the {circle} with centre {centre} through {rim}.",
                circle = Glossary::CarlyleCircle,
                centre,
                rim
            ),
        };
        let [right, left] = [quadratic.larger, 1 - quadratic.larger].map(|part| self.root(part));
        // A long equation stands in the chapter's title, just above.
        let roots = if quadratic.terms.len() > 1 {
            say!("It solves the equation, crossing the axis at the roots {left} and {right}.", left, right)
        } else {
            say!(
                "It solves {equation}, crossing the axis at the roots {left} and {right}.",
                equation = periods.equation_tex(quadratic),
                left,
                right
            )
        };
        let Some([near, far]) = chord_heights(strategy, quadratic) else {
            let why = say!("They lie on either side of {centre}, each as far from it as {rim} is.", centre, rim);
            return Caption::new(action, roots.then(why));
        };
        let near = Tex::coordinates(0, near);
        let start = if is_transfer { near } else { tex!("#rim = #near", rim, near) };
        let end = Tex::coordinates(0, far);
        let product = self.product();
        let chord = say!(
            "As in every such circle, their product, {product}, is the height of {start} times that of {end}.",
            start,
            end,
            product
        );
        Caption::new(
            action,
            roots
                .then(say!("The centre is midway between them, so their sum is {sum}.", sum = self.sum(0)))
                .then(chord),
        )
    }

    /// A root with its value. The circle yields the roots in their order.
    fn root(&self, part: usize) -> Tex {
        let name = self.periods.tex(self.quadratic.roots[part]);
        let name = match self.construction.yields(self.curve).nth(part) {
            Some(point) => point.named(name),
            None => name,
        };
        tex!(r"#name \approx #value", value = approximate(self.quadratic.values[part].middle()), name)
    }

    /// The sum of some marks less another, as lengths.
    fn total(&self, added: &[Id], subtracted: Id) -> Tex {
        let term = |sign: i32, point: Id| {
            let label = self.construction.story.labels.get(&point);
            match point {
                Id::CENTRE => (0, Tex::default()),
                Id::FIRST_VERTEX => (sign, Tex::default()),
                _ if self.construction.own_label(point) == Some(&"Q".into()) => (-sign, Tex::default()),
                _ => match label.and_then(Label::without_minus) {
                    Some(size) => (-sign, self.construction.spell(&size)),
                    None => (sign, label.map(|label| self.construction.spell(label)).unwrap_or_default()),
                },
            }
        };
        linear(added.iter().map(|&point| term(1, point)).chain([term(-1, subtracted)]))
    }
}

fn product_tex(quadratic: &Quadratic) -> Tex {
    if quadratic.terms.is_empty() { quadratic.constant.to_tex() } else { tex!("p") }
}

/// Where a Carlyle circle cuts the vertical through the centre O: first at the point that it is drawn through.
pub fn chord_heights(strategy: Strategy, quadratic: &Quadratic) -> Option<[Tex; 2]> {
    match strategy {
        Strategy::OnAxis(exponent) => Some([1 << exponent, -1 << exponent].map(|height: i64| height.to_tex())),
        Strategy::Halves | Strategy::Slant => Some([tex!("1"), product_tex(quadratic)]),
        Strategy::Lowered => Some([tex!(r"\frac{1}{2}"), tex!("2p")]),
        Strategy::Squares => None,
    }
}
