//! Solves the cubics of a prime with the marked ruler. [`crate::solve::tower::Cubic`] says where the pole goes.
//!
//! The ruler's mark lands at three times a root. Nothing is divided by three: each level is drawn three times as large
//! as the one before, and a ray from the centre brings the vertex back to the unit circle.

use super::Draft;
use super::carlyle::is_positive;
use super::figures::{O, P0, UNIT};
use super::sums::Sums;
use crate::error::Result;
use crate::geometry::{Caption, Id, Label, Role, Topic};
use crate::solve::tower::{Combination, Cubic, Period, Periods, Tower, Turn};
use crate::typeset::{self, approximate, hued};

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
            ..=4 => format!("Solve ${equation}$"),
            _ => format!("Split ${}$ in three", periods.tex(cubic.sum)),
        };
        sums.draft.chapter(title, Some(Topic::Cubic { prime, position }));
        Solver { sums: &mut sums, periods, cubic }.solve()?;
    }
    Ok(sums)
}

/// `period` is twice the cosine, and has been marked.
pub fn top(sums: &mut Sums, period: Period) -> Result<Top> {
    let scale = sums.scale(period);
    let point = sums.point(&sums.own_mark(period), "")?;
    let rim = match sums.known(&Combination::of(Period::ONE, scale)) {
        Some(rim) => rim,
        None => sums.point(
            &Combination::of(Period::ONE, -scale),
            "The last root was found on that scale, so its vertex needs a circle of that radius.",
        )?,
    };
    Ok(Top { point, scale, rim })
}

/// From a multiple of 2cos θ on the axis to the point at θ on the unit circle.
pub fn lift(draft: &mut Draft, Top { point, scale, rim }: Top, turn: Turn) -> Id {
    let (root, name, p) = (draft.name(point), draft.name_for(turn), turn.denominator);
    let large = draft.circle_through(O, rim, format!("Its radius is ${scale}$, which is the scale of ${root}$."));
    let reason = format!(
        "As ${root} = {scale} \\cdot 2\\cos\\frac{{2\\pi}}{{{p}}}$, it meets the equal arc about $O$ at $W$, above the \
         midpoint. That is a vertex of a {p}-gon of radius ${scale}$."
    );
    let arc = draft.circle(
        point,
        [O, rim],
        Caption::new(format!("Swing an arc of radius ${scale}$ about ${root}$."), reason),
    );
    let far = draft.meet(large, arc, 1);
    draft.label(far, Label::Passing('W'));
    let reason = format!("It cuts our own circle at ${name}$, exactly ${}$ of a turn from $P_0$.", turn.tex());
    let ray = draft.line(O, far, Caption::new("Draw the line from $O$ to $W$.", reason));
    draft.present(ray, Role::Scaffold, Some(P0));
    let vertex = draft.meet(ray, UNIT, 1);
    draft.label(vertex, name)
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

    /// The point at the roots' sum plus an offset, both at the scale of this level.
    fn beside(&mut self, offset: &Combination, purpose: &str) -> Result<Id> {
        self.sums.point(&self.sums.own_mark(self.cubic.sum).plus(self.scale(), offset), purpose)
    }

    fn passing(&mut self, [first, second]: [Id; 2], side: u8, letter: char) -> Id {
        let point = self.sums.draft.meet(first, second, side);
        self.sums.draft.label(point, Label::Passing(letter))
    }

    /// The point s − u − vω, or its mirror image, above the axis. It is the apex of an equilateral triangle.
    fn apex(&mut self, letter: char) -> Result<Id> {
        let ([u, v], purpose) =
            (&self.cubic.pole, "The cubic’s coefficients put a corner of an equilateral triangle there.");
        let first = self.beside(&Combination::default().plus(-1, u), purpose)?;
        let second = self.beside(&v.plus(-1, u), purpose)?;
        let [a, b] = [first, second].map(|point| self.sums.draft.name(point));
        let reason = format!("This is the first of two arcs for the equilateral triangle from ${a}$ to ${b}$.");
        let arcs = [
            self.sums.draft.circle_through(first, second, reason),
            self.sums.draft.circle_through(
                second,
                first,
                format!(
                    "The arcs cross at the triangle’s apex, ${letter}$. It fixes the angle that must be trisected."
                ),
            ),
        ];
        let side = is_positive(self.sums.value(v))?;
        Ok(self.passing(arcs, side.into(), letter))
    }

    /// A point whose distance from the centre is √`square`, by Wallis's mean proportional.
    fn mean(&mut self, centre: Id, square: &Combination) -> Result<Id> {
        let one = Combination::of(Period::ONE, 1);
        let [long, short] =
            if is_positive(self.sums.value(&square.plus(-1, &one)))? { [square, &one] } else { [&one, square] };
        let purpose = "It is the centre of one of two arcs that take a square root, for the radius.";
        let (near, far) = (self.beside(long, purpose)?, self.beside(&short.plus(-1, long), purpose)?);
        let [s, a, b] = [centre, near, far].map(|point| self.sums.draft.name(point));
        let first =
            self.sums.draft.circle_through(near, centre, "This is the first of two equal arcs for a square root.");
        let scale = if self.scale() == 1 { String::new() } else { self.scale().to_string() };
        let reason = format!(
            "It crosses the arc about ${a}$ at $E$. By similar isosceles triangles, the distance from ${s}$ to $E$ is \
             ${scale}\\sqrt{{{}}}$.",
            square.tex(self.periods)
        );
        let second = self.sums.draft.circle(
            far,
            [near, centre],
            Caption::new(format!("Swing an equal arc about ${b}$."), reason),
        );
        let is_right = is_positive(self.sums.value(&short.plus(-2, long)))?;
        Ok(self.passing([first, second], is_right.into(), 'E'))
    }

    fn solve(&mut self) -> Result<()> {
        let (centre, cubic) = (self.beside(&Combination::default(), "")?, self.cubic);
        let name = self.sums.draft.name(centre);
        let reason = format!(
            "Its centre ${name}$ stands for the sum of the three roots, and its radius for their spread. The ruler’s \
             two marks will be one radius apart."
        );
        let rim = match &cubic.square {
            None => self.apex('K')?,
            Some(square) => self.mean(centre, square)?,
        };
        let action = format!("Draw the circle about ${name}$ through ${}$.", self.sums.draft.name(rim));
        let circle = self.sums.draft.circle(centre, [centre, rim], Caption::new(action, reason));
        self.sums.draft.present(circle, Role::Whole, None);
        let pole = if cubic.square.is_none() {
            rim
        } else {
            let apex = self.apex('J')?;
            let caption = Caption::new(
                format!("Draw the line from ${name}$ through $J$."),
                "It meets the circle at $K$, on which the marked ruler will pivot.",
            );
            let ray = self.sums.draft.line(centre, apex, caption);
            self.passing([ray, circle], 1, 'K')
        };
        for part in (0..3).filter(|&part| cubic.needed[part]) {
            let (root, axis) = (cubic.roots[part], self.sums.axis);
            let label = self.sums.own_mark(root).tex(self.periods);
            let caption = self.caption(part, &label);
            let ruler = self.sums.draft.neusis(pole, [axis, circle], cubic.ranks[part], caption);
            let mark = self.sums.draft.meet(ruler, axis, 0);
            self.sums.draft.label(mark, label);
            self.sums.set(root, mark);
        }
        Ok(())
    }

    fn caption(&self, part: usize, label: &str) -> Caption {
        let (cubic, periods) = (self.cubic, self.periods);
        let root = |part: usize| {
            format!(
                r"${} \approx {}$",
                hued(part, &periods.tex(cubic.roots[part])),
                approximate(cubic.values[part].middle())
            )
        };
        Caption::new(
            "Slide the marked ruler through $K$, one mark on the axis, until the other is on the circle.",
            format!(
                "Two isosceles triangles show that it trisects an angle, which solves ${}$. The roots are {}. This \
                 position marks ${}$.",
                cubic.equation_tex(periods),
                typeset::listed([0, 1, 2].map(root)),
                hued(part, label)
            ),
        )
    }
}
