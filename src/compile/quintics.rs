//! Solves the quintic of a prime. [`crate::solve::tower::Quintic`] says which angle is divided in five, and why.
//!
//! Nothing is divided by five but that angle. The root is marked five times as large as the level before.

use super::figures::{self, O, P0, UNIT};
use super::quinsection::{self, Lengths};
use super::sums::Sums;
use super::surveyor::Surveyor;
use crate::error::Result;
use crate::figure::Id;
use crate::number::{Ball, Complex};
use crate::solve::tower::{Arrows, Combination, Period, Periods, Quintic, Tower, Turn};
use crate::story::Topic;
use crate::typeset::{Prose, Tex, approximate, say, tex};

/// The point at a multiple of the top period, and that multiple. There is none for a prime with no quintic.
pub fn solve(sums: &mut Sums, tower: &Tower, prime: usize) -> Result<Option<(Id, i64)>> {
    let periods = &tower.primes[prime];
    let Some(quintic) = periods.quintic.as_deref() else { return Ok(None) };
    let lengths = Lengths::draw(sums.draft)?;
    let surveyor = Surveyor::new(sums.draft)?;
    let scale = sums.scale(quintic.sum);
    let mut solver = Solver { sums, surveyor, lengths, periods, quintic, scale, helpers: 0 };

    solver.sums.draft.chapter(say!("The angle to divide in five"), Some(Topic::QuinticAngle { prime }));
    let angle = solver.angle()?;
    let title = match quintic.sum.level {
        0 => say!("Solve {equation}", equation = quintic.equation_tex(periods)),
        _ => say!("Split {periods} in five", periods = periods.tex(quintic.sum)),
    };
    solver.sums.draft.chapter(title, Some(Topic::Quintic { prime }));
    Ok(Some((solver.root(&angle)?, 5 * scale)))
}

struct Angle {
    /// A point at half the angle.
    half: Id,
    /// The point of the unit circle in the direction of J₁.
    first: Id,
    /// The circles that R₁ and R₂ lie on.
    circles: [Id; 2],
}

struct Solver<'a, 'b> {
    sums: &'a mut Sums<'b>,
    surveyor: Surveyor,
    lengths: Lengths,
    periods: &'a Periods,
    quintic: &'a Quintic,
    scale: i64,
    helpers: usize,
}

impl Solver<'_, '_> {
    fn helper(&mut self) -> Tex {
        self.helpers += 1;
        tex!("S_{#number}", number = self.helpers)
    }

    fn mark(&mut self, sum: &Combination, purpose: Prose) -> Result<Id> {
        let point = self.sums.point(&Combination::default().plus(self.scale, sum), purpose)?;
        self.surveyor.follow(self.sums.draft).map(|()| point)
    }

    /// Vertex 1 to 4 of the pentagon.
    fn vertex(&mut self, k: u64) -> Result<Id> {
        let draft = &mut *self.sums.draft;
        let centre = self.lengths.golden[usize::from(k == 2 || k == 3)];
        let arc = self.surveyor.circle(draft, centre, [O, P0])?;
        draft.explain(arc, say!("It cuts the circle at two vertices of a pentagon, whose five directions we need."));
        let target = Complex::root_of_unity(k, 5, self.surveyor.bits());
        self.surveyor.crossing(draft, [UNIT, arc], &target, draft.name_for(Turn::new(k, 5)))
    }

    /// A length, laid along one of the pentagon's directions.
    fn term(&mut self, length: &Combination, k: u64) -> Result<Id> {
        let mark = self.mark(length, say!("It is the length of one part of a sum of arrows."))?;
        if k == 0 {
            return Ok(mark);
        }
        let vertex = self.vertex(k)?;
        let label = self.helper();
        let draft = &mut *self.sums.draft;
        let ray = self.surveyor.line(draft, O, vertex)?;
        draft.explain(ray, say!("This is one of the pentagon’s directions."));
        let circle = self.surveyor.circle(draft, O, [O, mark])?;
        let target = &self.surveyor.at(vertex) * &self.surveyor.at(mark);
        let point = self.surveyor.crossing(draft, [ray, circle], &target, label)?;
        draft.explain(
            circle,
            say!("This lays that length along a direction of the pentagon, at {point}.", point = draft.name(point)),
        );
        Ok(point)
    }

    fn arrow(&mut self, arrows: &Arrows, name: Tex) -> Result<Id> {
        let parts: Vec<(u64, &Combination)> =
            (0..).zip(arrows).filter(|part| part.1.terms().next().is_some()).collect();
        let mut total = self.term(parts[0].1, parts[0].0)?;
        for (place, &(k, length)) in parts.iter().enumerate().skip(1) {
            let term = self.term(length, k)?;
            let is_last = place + 1 == parts.len();
            let label = if is_last { name.clone() } else { self.helper() };
            let draft = &mut *self.sums.draft;
            let arc;
            [total, arc] = self.surveyor.sum(draft, [total, term], label)?;
            let point = draft.name(total);
            draft.explain(
                arc,
                match is_last {
                    true => say!(
                        "They cross at {point}. It is a sum of known lengths along the pentagon’s directions.",
                        point
                    ),
                    false => say!("They cross at {point}, which is the sum so far.", point),
                },
            );
        }
        Ok(total)
    }

    /// The circle whose radius is the square root of a sum of arrows that ends on the axis, by Euclid's mean proportional.
    fn root_circle(&mut self, square: &Arrows, number: usize) -> Result<Id> {
        let end = self.arrow(square, tex!("N_#number", number))?;
        let start = self
            .mark(&Combination::of(Period::ONE, -1), say!("It is the other end of a diameter, for a square root."))?;
        let [centre, height] = [self.helper(), self.helper()];
        let draft = &mut *self.sums.draft;
        let bisector = figures::bisector(draft, start, end);
        let centre = self.surveyor.crossing_where(draft, [bisector, self.lengths.axis], |_, _| true, centre)?;
        let semicircle = self.surveyor.circle(draft, centre, [centre, end])?;
        let top = self.surveyor.crossing_where(
            draft,
            [self.lengths.upright, semicircle],
            |surveyor, at| surveyor.is_positive(&at.im),
            height,
        )?;
        draft.explain(
            semicircle,
            say!(
                "It cuts the second axis at {top}, whose height is the mean proportional of the diameter’s two parts.",
                top = draft.name(top)
            ),
        );
        self.length_circle(top)
    }

    fn length_circle(&mut self, rim: Id) -> Result<Id> {
        let circle = self.surveyor.circle(self.sums.draft, O, [O, rim])?;
        self.sums
            .draft
            .explain(circle, say!("Its radius is the length of an unknown arrow, whose angle we must find."));
        Ok(circle)
    }

    fn direction(&mut self, point: Id, name: &'static str) -> Result<Id> {
        let draft = &mut *self.sums.draft;
        let [direction, ray] = self.surveyor.toward(draft, point, UNIT, name)?;
        draft.explain(
            ray,
            say!("It cuts our circle at {point}, which keeps only the angle.", point = draft.name(direction)),
        );
        Ok(direction)
    }

    fn angle(&mut self) -> Result<Angle> {
        let Quintic { jacobi, squares, .. } = self.quintic;
        let ends = [self.arrow(&jacobi[0], tex!("J_1"))?, self.arrow(&jacobi[1], tex!("J_2"))?];
        let circles = match squares {
            Some([first, second]) => [self.root_circle(first, 1)?, self.root_circle(second, 2)?],
            None => [self.length_circle(ends[0])?; 2],
        };
        let first = self.direction(ends[0], "A_1")?;
        let second = self.direction(ends[1], "A_2")?;
        let corner = quinsection::halve(self.sums.draft, &mut self.surveyor, second)?;
        let halved = self.direction(corner, "A_3")?;
        let draft = &mut *self.sums.draft;
        let [half, arc] = self.surveyor.turned(draft, first, halved, true, tex!("A_4"))?;
        draft.explain(
            arc,
            say!(
                r"This adds the two angles. So {point} is at $\theta/2$, where $\theta$ is the angle to be divided.",
                point = draft.name(half)
            ),
        );
        Ok(Angle { half, first, circles })
    }

    /// The direction of R₁, from the periods themselves. It only chooses among the five that the ruler gives.
    fn resolvent(&self) -> Result<Complex> {
        let (bits, prime) = (self.surveyor.bits(), self.periods.modulus);
        let term = |(j, &root): (u64, &Period)| {
            let exponent = crate::number::modular::power(self.periods.generator, root.index.into(), prime);
            Complex::root_of_unity(j, 5, bits).scaled_by(&Complex::root_of_unity(exponent, prime, bits).re)
        };
        let zero = Complex::real(Ball::integer(0, bits));
        Surveyor::direction(&(0..).zip(&self.quintic.roots).map(term).fold(zero, |sum, term| &sum + &term))
    }

    /// Twice the shadow of the arrow that has a point's direction and a circle's radius.
    fn shadow(&mut self, direction: Id, circle: Id, number: usize) -> Result<Id> {
        let draft = &mut *self.sums.draft;
        let [end, ray] = self.surveyor.toward(draft, direction, circle, tex!("R_#number", number))?;
        draft.explain(ray, say!("Its length is known, so this is the arrow {end}.", end = draft.name(end)));
        let arc = self.surveyor.circle(draft, end, [end, O])?;
        let target = Complex::real(self.surveyor.at(end).re.scaled(1));
        let point = self.surveyor.crossing(draft, [self.lengths.axis, arc], &target, tex!("X_#number", number))?;
        let [a, b] = [point, end].map(|point| draft.name(point));
        draft.explain(arc, say!("It meets the axis at {a}, which is the sum of {b} and its mirror image.", a, b));
        Ok(point)
    }

    fn root(&mut self, angle: &Angle) -> Result<Id> {
        let target = self.resolvent()?;
        let draft = &mut *self.sums.draft;
        let [first, arc] = self.lengths.divide(draft, &mut self.surveyor, angle.half, &target, tex!("U_1"))?;
        draft.explain(
            arc,
            say!(
                r"It crosses the circle at {point}, at the angle $\varphi$. That is the first unknown arrow’s direction.",
                point = draft.name(first)
            ),
        );
        let [doubled, arc] = self.surveyor.turned(draft, first, first, true, tex!("W"))?;
        draft.explain(arc, say!(r"So {point} is at $2\varphi$.", point = draft.name(doubled)));
        let [second, arc] = self.surveyor.turned(draft, doubled, angle.first, false, tex!("U_2"))?;
        draft.explain(
            arc,
            say!(
                "Taking off that known angle leaves {point}, in the second unknown arrow’s direction.",
                point = draft.name(second)
            ),
        );

        let shadows = [self.shadow(first, angle.circles[0], 1)?, self.shadow(second, angle.circles[1], 2)?];
        let label = self.helper();
        let [both, arc] = self.surveyor.sum(self.sums.draft, shadows, label)?;
        self.sums.draft.explain(arc, say!("This adds the two, at {point}.", point = self.sums.draft.name(both)));
        let sum = self.mark(&Combination::of(self.quintic.sum, 1), Prose::default())?;
        let top = self.periods.top;
        let draft = &mut *self.sums.draft;
        let [point, arc] =
            self.surveyor.sum(draft, [both, sum], Combination::of(top, 5 * self.scale).tex(self.periods))?;
        draft.explain(arc, say!(
            r"Adding the five periods’ own sum cancels four of them, and leaves {point}. So $#root \approx #value$.",
            point = draft.name(point),
            root = self.periods.tex(top),
            value = approximate(self.quintic.values[0].middle())
        ));
        Ok(point)
    }
}
