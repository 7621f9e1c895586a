//! Divides an angle θ in five with one use of the marked ruler. docs/mathematics.md has the identity and its sources.
//!
//! Let g be the golden ratio. A square of side 1/g stands about the centre, and F lies √(g + ½) away, at the angle θ/2. The
//! distances from F to three corners are d, r₁ and r₂. One mark goes on the circle of radius r₁ about (0, d), and the
//! other, 2/g further on, on that of radius r₂ about (d, 0). The ruler passes through the centre. In five of its six
//! positions the midpoint of the marks is 2cos φ from there, where 5φ is θ but for whole turns.

use super::Draft;
use super::figures::{self, O, P0, UNIT};
use super::surveyor::Surveyor;
use crate::error::Result;
use crate::figure::{Id, Object, Step};
use crate::number::Complex;
use crate::solve::tower::Turn;
use crate::story::Role;
use crate::typeset::{Glossary, Tex, say, tex};

/// What is the same for every angle.
pub struct Lengths {
    pub axis: Id,
    pub upright: Id,
    /// At 1/g and −g on the axis. They are twice the cosines of the pentagon.
    pub golden: [Id; 2],
    /// As far apart as the ruler's marks.
    marks: [Id; 2],
    /// Those at 135°, 225° and 315°.
    corners: [Id; 3],
    /// The circle that F lies on.
    rim: Id,
}

fn is_right(surveyor: &Surveyor, at: &Complex) -> bool {
    surveyor.is_positive(&at.re)
}

fn is_left(surveyor: &Surveyor, at: &Complex) -> bool {
    surveyor.is_positive(&-&at.re)
}

fn is_above(surveyor: &Surveyor, at: &Complex) -> bool {
    surveyor.is_positive(&at.im)
}

impl Lengths {
    /// They get a chapter of their own, unless they have been drawn.
    pub fn draw(draft: &mut Draft) -> Result<Self> {
        draft.chapter(say!("Lengths from the golden ratio"), None);
        Self::find(draft)
    }

    fn find(draft: &mut Draft) -> Result<Self> {
        let (axis, far) = figures::axis(draft);
        let (upright, top) = figures::upright(draft, "B");
        let surveyor = &mut Surveyor::new(draft)?;
        let upright = surveyor.settled(draft, upright)?;

        let arc = surveyor.circle(draft, far, [far, O])?;
        draft.explain(arc, say!("Its crossings with the given circle lie above and below $-1/2$."));
        let chord = figures::common_chord(draft, [UNIT, arc], true);
        let chord = surveyor.settled(draft, chord)?;
        let half = surveyor.crossing_where(draft, [chord, axis], |_, _| true, tex!(r"-\frac{1}{2}"))?;
        draft.explain(chord, say!("It meets the axis at {half}.", half = draft.name(half)));
        let section = surveyor.circle(draft, half, [half, top])?;
        let short = surveyor.crossing_where(draft, [axis, section], is_right, tex!("1/g"))?;
        let long = surveyor.crossing_where(draft, [axis, section], is_left, tex!("-g"))?;
        let [a, b] = [short, long].map(|point| draft.name(point));
        draft.explain(
            section,
            say!(r"With the golden ratio $g = (1 + \sqrt{5})/2$, it meets the axis at {a} and {b}.", a, b),
        );

        let small = surveyor.circle(draft, O, [O, short])?;
        let opposite = surveyor.crossing_where(draft, [axis, small], is_left, tex!("-1/g"))?;
        let above = surveyor.crossing_where(draft, [upright, small], is_above, "E")?;
        draft.explain(small, say!("Its diameter, $2/g$, will be the distance between the ruler’s marks."));
        let [fourth, arc] = surveyor.sum(draft, [P0, top], "T")?;
        draft.explain(arc, say!("They cross at {corner}, the fourth corner of a square.", corner = draft.name(fourth)));
        let diagonal = surveyor.line(draft, O, fourth)?;
        draft.explain(diagonal, say!("This diagonal is at $45°$ to the axis."));

        let across = surveyor.line(draft, short, above)?;
        let first = surveyor.crossing_where(draft, [across, diagonal], |_, _| true, "C_1")?;
        draft.explain(
            across,
            say!(
                "It cuts the diagonal at {corner}, a corner of a square of side $1/g$ about the centre.",
                corner = draft.name(first)
            ),
        );
        let round = surveyor.circle(draft, O, [O, first])?;
        let third = surveyor.crossing_where(draft, [diagonal, round], is_left, "C_3")?;
        draft.explain(
            round,
            say!("All four corners lie on it, and {corner} is the opposite one.", corner = draft.name(third)),
        );
        let side = surveyor.circle(draft, first, [O, short])?;
        let second = surveyor.crossing_where(draft, [round, side], is_left, "C_2")?;
        let last = surveyor.crossing_where(draft, [round, side], is_right, "C_4")?;
        let [a, b] = [second, last].map(|point| draft.name(point));
        draft.explain(side, say!("This gives the other two corners, {a} and {b}.", a, b));

        let chord = surveyor.line(draft, P0, top)?;
        let middle = surveyor.crossing_where(draft, [chord, diagonal], |_, _| true, "K")?;
        draft.explain(chord, say!("It cuts the diagonal at right angles, at {point}.", point = draft.name(middle)));
        let large = surveyor.circle(draft, O, [O, long])?;
        let end = surveyor.crossing_where(draft, [chord, large], is_right, "L")?;
        let [a, b] = [middle, end].map(|point| draft.name(point));
        draft.explain(large, say!(r"It cuts that line at {b}. By Pythagoras, $#a#b = \sqrt{g^2 - 1/2}$.", a, b));
        let rim = surveyor.circle(draft, O, [middle, end])?;
        draft.explain(rim, say!("That is the last fixed length. All the rest depends on the angle to be divided."));
        Ok(Self { axis, upright, golden: [short, long], marks: [opposite, short], corners: [second, third, last], rim })
    }

    /// The point of the unit circle at φ, which is `target`. The ray through `half` has the angle θ/2.
    pub fn divide(
        &self,
        draft: &mut Draft,
        surveyor: &mut Surveyor,
        half: Id,
        target: &Complex,
        label: Tex,
    ) -> Result<[Id; 2]> {
        let [focus, ray] = surveyor.toward(draft, half, self.rim, "F")?;
        let [first, middle, last] = self.corners;
        draft.explain(ray, say!(r"It lies at $\theta/2$, and marks {focus}. The distances from there to three corners of the square set two circles.", focus = draft.name(focus)));
        let centres = surveyor.circle(draft, O, [focus, middle])?;
        let upper = surveyor.crossing_where(draft, [self.upright, centres], is_above, "D_1")?;
        let right = surveyor.crossing_where(draft, [self.axis, centres], is_right, "D_2")?;
        let [a, b] = [upper, right].map(|point| draft.name(point));
        draft.explain(centres, say!("It marks their centres, {a} and {b}.", a, b));
        let one = surveyor.circle(draft, upper, [focus, first])?;
        draft.present(one, Role::Whole, None);
        draft.explain(one, say!("The ruler’s first mark will ride on this circle."));
        let other = surveyor.circle(draft, right, [focus, last])?;
        draft.present(other, Role::Whole, None);
        draft.explain(other, say!("Its second mark must come to rest on this one."));

        let reach = &target.re + &target.re;
        let half_gap = surveyor.at(self.marks[1]).re;
        let [before, after] = [&reach - &half_gap, &reach + &half_gap];
        let step = |side| Step::GeneralNeusis { pole: O, of: [one, other], marks: self.marks, side };
        let fits = |surveyor: &Surveyor, ruler: &Object| matches!(ruler, Object::Line(_, way) if surveyor.passes(one, &way.scaled_by(&before)) && surveyor.passes(other, &way.scaled_by(&after)));
        let side = surveyor.side(6, step, fits)?;
        let action = say!(
            "Turn the {ruler} about {pole}, with marks $2/g$ apart, until one is on the circle about {first} and the other on that about {second}.",
            first = draft.name(upper),
            second = draft.name(right),
            ruler = Glossary::MarkedRuler,
            pole = draft.name(O)
        );
        let ruler = draft.neusis(step(side), action);
        surveyor.follow(draft)?;
        // The line starts one step from the pole.
        let way = surveyor.at(ruler);
        let near = surveyor.crossing(draft, [ruler, one], &way.scaled_by(&before), "M")?;
        let far = surveyor.crossing(draft, [ruler, other], &way.scaled_by(&after), "N")?;
        let [m, n] = [near, far].map(|point| draft.name(point));
        draft.explain(
            ruler,
            say!(
                "Call the marks {m} and {n}. This is one of six positions, and five of those divide the angle in five.",
                m,
                n
            ),
        );

        let arc = surveyor.circle(draft, near, [O, self.marks[1]])?;
        let middle = surveyor.crossing(draft, [ruler, arc], &way.scaled_by(&reach), "Z")?;
        let name = draft.name(middle);
        draft.explain(arc, say!(r"This marks {name}, the midpoint of the marks. Its distance from the pole is the size of $2\cos\varphi$, where $5\varphi$ is $\theta$, apart from whole turns.", name));
        let arc = surveyor.circle(draft, O, [O, middle])?;
        let foot = surveyor.crossing(draft, [self.axis, arc], &Complex::real(reach), tex!(r"2\cos\varphi"))?;
        draft.explain(arc, say!("This brings it to the axis, at {foot}.", foot = draft.name(foot)));
        let arc = surveyor.circle(draft, foot, [O, P0])?;
        Ok([surveyor.crossing(draft, [UNIT, arc], target, label)?, arc])
    }
}

/// The point of the unit circle at half the angle of another.
pub fn halve(draft: &mut Draft, surveyor: &mut Surveyor, whole: Id) -> Result<Id> {
    let [corner, arc] = surveyor.sum(draft, [P0, whole], "H")?;
    let [a, b] = [corner, whole].map(|point| draft.name(point));
    draft.explain(arc, say!("They cross at {a}, the far corner of a rhombus. So its angle is half that of {b}.", a, b));
    Ok(corner)
}

/// The point at `turn`, from the point at five times that. The fixed lengths have been drawn.
pub fn of_arc(draft: &mut Draft, whole: Id, turn: Turn) -> Result<Id> {
    let lengths = Lengths::find(draft)?;
    let surveyor = &mut Surveyor::new(draft)?;
    let half = halve(draft, surveyor, whole)?;
    let target = Complex::root_of_unity(turn.numerator, turn.denominator, surveyor.bits());
    let [vertex, arc] = lengths.divide(draft, surveyor, half, &target, draft.name_for(turn))?;
    let [name, first] = [vertex, P0].map(|point| draft.name(point));
    draft.explain(
        arc,
        say!(
            r"It crosses the circle above $\cos\varphi$, so {name} is exactly {turn} of a turn from {first}.",
            turn = turn.tex(),
            name,
            first
        ),
    );
    Ok(vertex)
}
