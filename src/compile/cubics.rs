//! Solves the cubics of a prime with the marked ruler. [`crate::solve::tower::Cubic`] says where the pole goes.
//!
//! The ruler's mark lands at three times a root. Nothing is divided by three: each level is drawn three times as large
//! as the one before, and a ray from the centre brings the vertex back to the unit circle.

use super::carlyle::is_positive;
use super::figures::{self, O, P0, UNIT};
use super::sums::Sums;
use super::{Draft, trisection};
use num_rational::BigRational;

use crate::error::Result;
use crate::figure::{Id, Step};
use crate::solve::tower::{Combination, Cubic, Period, Periods, Tower, Turn};
use crate::story::{Label, Role, Topic};
use crate::typeset::{Prose, Tex, ToTex, approximate, fraction, listed_decimals, say, tex};

/// The point at `scale` times twice the cosine, and a point that is `scale` from the centre.
#[derive(Clone, Copy)]
pub struct Top {
    pub point: Id,
    pub scale: i64,
    rim: Id,
}

/// `roots` are those of the quadratics.
pub fn solve<'a>(draft: &'a mut Draft, tower: &'a Tower, prime: usize, roots: &[(Period, Id)]) -> Result<Sums<'a>> {
    let periods = &tower.primes[prime];
    let mut sums = Sums::new(draft, periods, roots);
    for (position, cubic) in periods.cubics.iter().enumerate() {
        let equation = cubic.equation_tex(periods);
        let title = match cubic.pairs.terms().count() + cubic.product.terms().count() {
            ..=4 => say!("Solve {equation}", equation),
            _ => say!("Split {periods} in three", periods = periods.tex(cubic.sum)),
        };
        sums.draft.chapter(title, Some(Topic::Cubic { prime, position }));
        Solver { sums: &mut sums, periods, cubic }.solve()?;
    }
    Ok(sums)
}

/// `period` is twice the cosine, and has been marked.
pub fn top(sums: &mut Sums, period: Period) -> Result<Top> {
    let scale = sums.scale(period);
    let point = sums.point(&sums.own_mark(period), Prose::default())?;
    top_at(sums, point, scale)
}

/// `point` is at `scale` times twice the cosine.
pub fn top_at(sums: &mut Sums, point: Id, scale: i64) -> Result<Top> {
    let rim = match sums.known(&Combination::of(Period::ONE, scale)) {
        Some(rim) => rim,
        None => sums.point(
            &Combination::of(Period::ONE, -scale),
            say!("The last root was found on that scale, so its vertex needs a circle of that radius."),
        )?,
    };
    Ok(Top { point, scale, rim })
}

/// From a multiple of 2cos θ on the axis to the point at θ on the unit circle.
pub fn lift(draft: &mut Draft, Top { point, scale, rim }: Top, turn: Turn) -> Id {
    let [root, origin, first] = [point, O, P0].map(|point| draft.name(point));
    let large = draft.circle_through(O, rim);
    draft.explain(large, say!("Its radius is $#scale$, which is the scale of {root}.", scale, root));
    let arc = draft.circle(
        point,
        [O, rim],
        say!("Swing an arc with centre {centre} and radius {radius}.", radius = scale.to_tex(), centre = root),
    );
    let far = draft.point([large, arc], 1, Label::Passing('W'));
    let reason = say!(
        r"As $#root = #scale \cdot 2\cos #angle$, it meets the equal arc about {origin} at {far}, above the midpoint. That is a vertex of the {p}-gon of radius $#scale$.",
        angle = turn.degrees_tex(),
        p = turn.denominator,
        far = draft.name(far),
        root,
        scale,
        origin
    );
    draft.explain(arc, reason);
    let ray = figures::line_from(draft, O, far);
    draft.present(ray, Role::Scaffold, Some(P0));
    let vertex = draft.point([ray, UNIT], 1, draft.name_for(turn));
    draft.explain(
        ray,
        say!(
            "It cuts our own circle at {vertex}, exactly {turn} of a turn from {first}.",
            vertex = draft.name(vertex),
            turn = turn.tex(),
            first
        ),
    );
    vertex
}

struct Solver<'a, 'b> {
    sums: &'a mut Sums<'b>,
    periods: &'a Periods,
    cubic: &'a Cubic,
}

impl Solver<'_, '_> {
    fn scale(&self) -> i64 {
        self.sums.scale(self.cubic.sum)
    }

    /// The numbers t = 3x − s of the three roots, at the scale of this level.
    fn offsets(&self) -> [f64; 3] {
        let values = self.cubic.values.map(|value| value.middle());
        values.map(|value| self.scale() as f64 * (3.0 * value - values.iter().sum::<f64>()))
    }

    fn square_radius(&self) -> f64 {
        self.offsets().iter().map(|offset| offset * offset).sum::<f64>() / 6.0
    }

    fn radius_tex(&self) -> Tex {
        match self.cubic.sum.level {
            0 => tex!(r"\sqrt{#square}", square = self.square_radius().round() as i64),
            _ => approximate(self.square_radius().sqrt()),
        }
    }

    fn pole_foot(&self) -> Tex {
        let sum = self.scale() as f64 * self.cubic.values.iter().map(|value| value.middle()).sum::<f64>();
        let product: f64 = self.offsets().iter().product();
        let divisor = 2.0 * self.square_radius();
        if self.cubic.sum.level > 0 {
            return approximate(sum - product / divisor);
        }
        // At the top of the tower all three are integers.
        let [sum, product, divisor] = [sum, product, divisor].map(|value| value.round() as i64);
        fraction(&BigRational::new((sum * divisor - product).into(), divisor.into()))
    }

    /// The point at the roots' sum plus an offset, both at the scale of this level.
    fn beside(&mut self, offset: &Combination, purpose: Prose) -> Result<Id> {
        self.sums.point(&self.sums.own_mark(self.cubic.sum).plus(self.scale(), offset), purpose)
    }

    /// The point s − u − vω, or its mirror image, above the axis. It is the apex of an equilateral triangle.
    fn apex(&mut self, letter: char) -> Result<Id> {
        let [u, v] = &self.cubic.pole;
        let purpose = match self.cubic.square {
            None => say!(
                r"The marked ruler will pivot on a point above $#foot$, at a distance $#radius$ from the sum of the roots. This mark is a corner of an equilateral triangle whose apex is that point.",
                foot = self.pole_foot(),
                radius = self.radius_tex()
            ),
            Some(_) => say!(
                "The marked ruler will pivot on a point above $#foot$. This mark is a corner of an equilateral triangle whose apex gives that point’s direction.",
                foot = self.pole_foot()
            ),
        };
        let first = self.beside(&Combination::default().plus(-1, u), purpose.clone())?;
        let second = self.beside(&v.plus(-1, u), purpose)?;
        let side = is_positive(self.sums.value(v))?;
        let draft = &mut *self.sums.draft;
        let [a, b] = [first, second].map(|point| draft.name(point));
        let one = draft.circle_through(first, second);
        draft.explain(one, say!("This is the first of two arcs for the equilateral triangle from {a} to {b}.", a, b));
        let other = draft.circle_through(second, first);
        let apex = draft.point([one, other], side.into(), Label::Passing(letter));
        draft.explain(
            other,
            say!(
                "The arcs cross at the triangle’s apex, {apex}. It fixes the angle that must be trisected.",
                apex = draft.name(apex)
            ),
        );
        Ok(apex)
    }

    /// A point whose distance from the centre is √`square`, by Wallis's mean proportional.
    fn mean(&mut self, centre: Id, square: &Combination) -> Result<Id> {
        let one = Combination::of(Period::ONE, 1);
        let [long, short] =
            if is_positive(self.sums.value(&square.plus(-1, &one)))? { [square, &one] } else { [&one, square] };
        let purpose = say!("It is the centre of one of two arcs that take a square root, for the radius.");
        let near = self.beside(long, purpose.clone())?;
        let far = self.beside(&short.plus(-1, long), purpose)?;
        let scale = if self.scale() == 1 { Tex::default() } else { self.scale().to_tex() };
        let is_right = is_positive(self.sums.value(&short.plus(-2, long)))?;
        let draft = &mut *self.sums.draft;
        let first = draft.circle_through(near, centre);
        draft.explain(first, say!("This is the first of two equal arcs for a square root."));
        let second =
            draft.circle(far, [near, centre], say!("Swing an equal arc about {centre}.", centre = draft.name(far)));
        let crossing = draft.point([first, second], is_right.into(), Label::Passing('E'));
        let reason = say!(
            r"It crosses the arc about {near} at {crossing}. By similar isosceles triangles, the distance from {centre} to {crossing} is $#scale\sqrt{#square}$.",
            near = draft.name(near),
            crossing = draft.name(crossing),
            centre = draft.name(centre),
            square = square.tex(self.periods),
            scale
        );
        draft.explain(second, reason);
        Ok(crossing)
    }

    fn solve(&mut self) -> Result<()> {
        let cubic = self.cubic;
        let centre = self.beside(&Combination::default(), Prose::default())?;
        let name = self.sums.draft.name(centre);
        let rim = match &cubic.square {
            None => self.apex('K')?,
            Some(square) => self.mean(centre, square)?,
        };
        let action =
            say!("Draw the circle about {centre} through {rim}.", centre = name, rim = self.sums.draft.name(rim));
        let circle = self.sums.draft.circle(centre, [centre, rim], action);
        let reason = say!(
            "Its centre {centre} stands for the sum of the three roots. The cubic’s coefficients give its radius, $#radius$. The ruler’s two marks will be one radius apart.",
            radius = self.radius_tex(),
            centre = name
        );
        self.sums.draft.explain(circle, reason);
        self.sums.draft.present(circle, Role::Whole, None);
        let pole = if cubic.square.is_none() {
            rim
        } else {
            let apex = self.apex('J')?;
            let draft = &mut *self.sums.draft;
            let ray = draft.line(
                centre,
                apex,
                say!("Draw the line from {centre} through {apex}.", centre = name, apex = draft.name(apex)),
            );
            let pole = draft.point([ray, circle], 1, Label::Passing('K'));
            draft.explain(
                ray,
                say!("It meets the circle at {pole}, on which the marked ruler will pivot.", pole = draft.name(pole)),
            );
            pole
        };
        for part in (0..3).filter(|&part| cubic.needed[part]) {
            let (root, axis) = (cubic.roots[part], self.sums.axis);
            let label = self.sums.own_mark(root).tex(self.periods);
            let action = trisection::sliding(self.sums.draft, pole, centre);
            let ruler =
                self.sums.draft.neusis(Step::Neusis { pole, of: [axis, circle], side: cubic.ranks[part] }, action);
            let mark = self.sums.draft.point([ruler, axis], 0, label);
            self.sums.draft.explain(ruler, self.reason(mark));
            self.sums.set(root, mark);
        }
        Ok(())
    }

    fn reason(&self, mark: Id) -> Prose {
        let Self { cubic, periods, .. } = self;
        let root = |part: usize| {
            let name = periods.tex(cubic.roots[part]);
            tex!(r"#name \approx #value", value = approximate(cubic.values[part].middle()), name)
        };
        say!(
            "Two isosceles triangles show that it trisects an angle, which solves {equation}. The roots are {roots}. This position marks {mark}.",
            equation = cubic.equation_tex(periods),
            roots = listed_decimals([0, 1, 2].map(root)),
            mark = self.sums.draft.name(mark)
        )
    }
}
