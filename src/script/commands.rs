//! The commands of a script, and what each takes.

use super::local_names::local_commands;
use super::motions;
use super::reader::{Reader, Value};
use super::syntax::Term;
use crate::error::{Error, Result, nearest, quoted};
use crate::figure::{Fault, Step};
use crate::typeset::{Prose, Tex, say};

#[derive(Clone, Copy, PartialEq)]
enum Command {
    Line,
    Segment,
    Ray,
    Distance,
    Circle,
    Intersect,
    Midpoint,
    PerpendicularBisector,
    PerpendicularLine,
    AngleBisector,
    Reflect,
    Dilate,
    Trisect,
    Neusis,
}

/// With what each takes.
const COMMANDS: [(&str, Command); 14] = [
    ("Line", Command::Line),
    ("Segment", Command::Segment),
    ("Ray", Command::Ray),
    ("Distance", Command::Distance),
    ("Circle", Command::Circle),
    ("Intersect", Command::Intersect),
    ("Midpoint", Command::Midpoint),
    ("PerpendicularBisector", Command::PerpendicularBisector),
    ("PerpendicularLine", Command::PerpendicularLine),
    ("AngleBisector", Command::AngleBisector),
    ("Reflect", Command::Reflect),
    ("Dilate", Command::Dilate),
    ("Trisect", Command::Trisect),
    ("Neusis", Command::Neusis),
];

impl Command {
    /// Says what it takes.
    fn usage(self, name: &str) -> Prose {
        match self {
            Self::Line => say!("{name} takes two points, or a point and a line that it is parallel to.", name),
            Self::Segment | Self::Ray | Self::Distance | Self::Midpoint | Self::PerpendicularBisector => {
                say!("{name} takes two points.", name)
            }
            Self::Circle => {
                say!("{name} takes its centre, and then a point on it or a radius such as Segment(A, B).", name)
            }
            // Translators: left, right, upper and lower are keywords of scripts, and stay English.
            Self::Intersect => {
                say!("{name} takes two lines or circles, and then perhaps left, right, upper or lower.", name)
            }
            Self::PerpendicularLine => say!("{name} takes a point and a line.", name),
            Self::AngleBisector | Self::Trisect => {
                say!("{name} takes three points, with the corner in the middle.", name)
            }
            Self::Reflect => say!("{name} takes a point, and then a point or a line to mirror it in.", name),
            Self::Dilate => say!("{name} takes a point, a factor such as 3/2, and the centre.", name),
            Self::Neusis => say!(
                "{name} takes a pole, a line, a circle, and 1, 2 or 3. Or else it takes a pole, two curves, a segment, and 1 to 6.",
                name
            ),
        }
    }
}

fn find(name: &str) -> Result<(&'static str, Command)> {
    COMMANDS.into_iter().find(|entry| entry.0.eq_ignore_ascii_case(name)).ok_or_else(|| {
        let names: Vec<&str> = COMMANDS.iter().map(|entry| entry.0).chain(["Polygon", "Side"]).collect();
        let advice = match nearest(name, names.iter().copied()).or_else(|| nearest(name, local_commands())) {
            Some(near) if near.eq_ignore_ascii_case(name) => {
                return Error::bad_input(say!("{name} needs a line of its own.", name = near));
            }
            Some(near) => say!("Did you mean {near}?", near),
            None => say!("The commands are {names}.", names = names.join(", ")),
        };
        Error::bad_input(say!("There is no command {name}.", name = quoted(name)).then(advice))
    })
}

impl Reader<'_> {
    /// A whole line's term comes with its `label` in TeX, which may be empty. That one is always drawn anew.
    pub fn evaluate(&mut self, term: &Term, label: Option<&Tex>) -> Result<Value> {
        match term {
            Term::Word(word)
                if word.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit()) && word != "0" =>
            {
                Err(Error::bad_input(say!(
                    "{word} is a number, and nothing here is measured. Give a length as Segment(A, B).",
                    word = quoted(word)
                )))
            }
            Term::Word(name) | Term::Quoted(name) => self.look_up(name),
            Term::Call(name, inputs) => self.call(find(name)?, inputs, label),
        }
    }

    fn call(&mut self, (name, command): (&str, Command), terms: &[Term], label: Option<&Tex>) -> Result<Value> {
        use Value::{Circle, Length, Line, Point, Ray};
        let misuse = || Error::bad_input(command.usage(name));
        let around_factor;
        let (terms, choice) = match (command, terms) {
            (Command::Dilate, [point, Term::Word(factor), centre]) => {
                around_factor = [point.clone(), centre.clone()];
                (&around_factor[..], Some(factor.as_str()))
            }
            (Command::Intersect, [_, _, Term::Word(word) | Term::Quoted(word)]) => (&terms[..2], Some(word.as_str())),
            (Command::Neusis, [inputs @ .., Term::Word(word)]) if matches!(inputs.len(), 3 | 4) => {
                (inputs, Some(word.as_str()))
            }
            _ if terms.len() > 3 => return Err(misuse()),
            _ => (terms, None),
        };
        let mut inputs = Vec::new();
        for term in terms {
            // A segment that only gives a length or two ends is not drawn.
            let takes_ends = matches!(command, Command::Circle | Command::Midpoint | Command::PerpendicularBisector)
                || command == Command::Neusis && inputs.len() == 3;
            inputs.push(match term {
                Term::Call(inner, ends) if takes_ends && inner.eq_ignore_ascii_case("Segment") => {
                    self.call(("Segment", Command::Distance), ends, None)?
                }
                _ => self.evaluate(term, None)?,
            });
        }
        if let (Command::Midpoint | Command::PerpendicularBisector, [Length(ends) | Line(_, Some(ends))]) =
            (command, &inputs[..])
        {
            inputs = ends.map(Point).into();
        }
        if command != Command::Intersect {
            // Only a crossing depends on where a ray ends.
            for input in &mut inputs {
                if let Ray(line, _) = *input {
                    *input = Line(line, None);
                }
            }
        }
        let is_own_step = label.is_some();
        let line = |id| Line(id, None);
        let position = |count: u8| {
            (0..count).find(|side| choice.is_some_and(|word| word.trim_end_matches(".0") == (side + 1).to_string()))
        };
        let value = match (command, &inputs[..]) {
            (Command::Line, &[Point(p), Point(q)]) => self.add(Step::Line { through: [p, q] }, is_own_step).map(line),
            (Command::Line, &[Point(p), Line(other, _)]) => self.parallel(p, other).map(line),
            (Command::Segment, &[Point(p), Point(q)]) => {
                self.add(Step::Line { through: [p, q] }, is_own_step).map(|id| Line(id, Some([p, q])))
            }
            (Command::Ray, &[Point(p), Point(q)]) => {
                self.add(Step::Line { through: [p, q] }, is_own_step).map(|id| Ray(id, [p, q]))
            }
            (Command::Distance, &[Point(p), Point(q)]) => Ok(Length([p, q])),
            (Command::Circle, &[Point(centre), Point(rim)]) => {
                self.add(Step::Circle { centre, radius: [centre, rim] }, is_own_step).map(Circle)
            }
            (Command::Circle, &[Point(centre), Length(radius) | Line(_, Some(radius))]) => {
                self.add(Step::Circle { centre, radius }, is_own_step).map(Circle)
            }
            (Command::Intersect, &[a @ (Line(..) | Ray(..) | Circle(_)), b @ (Line(..) | Ray(..) | Circle(_))]) => {
                self.intersect([a, b], choice, is_own_step).map(Point)
            }
            (Command::Midpoint, &[Point(p), Point(q)]) => {
                self.midpoint([p, q], label.filter(|label| !label.is_empty())).map(Point)
            }
            (Command::PerpendicularBisector, &[Point(p), Point(q)]) => self.bisector([p, q]).map(line),
            (Command::PerpendicularLine, &[Point(p), Line(other, _)]) => self.perpendicular(p, other).map(line),
            (Command::AngleBisector, &[Point(a), Point(corner), Point(b)]) => {
                self.angle_bisector(a, corner, b).map(line)
            }
            (Command::Reflect, &[Point(p), Point(mirror) | Line(mirror, _)]) => self.reflect(p, mirror).map(Point),
            (Command::Dilate, &[Point(p), Point(centre)]) => {
                self.dilate(p, &motions::factor(choice.ok_or_else(misuse)?)?, centre).map(Point)
            }
            (Command::Trisect, &[Point(a), Point(corner), Point(b)]) => self.trisector(a, corner, b).map(line),
            (
                Command::Neusis,
                &[Point(pole), Line(a, _) | Circle(a), Line(b, _) | Circle(b), Length(marks) | Line(_, Some(marks))],
            ) => {
                let side = position(6).ok_or_else(misuse)?;
                self.add(Step::GeneralNeusis { pole, of: [a, b], marks, side }, is_own_step).map(line)
            }
            (Command::Neusis, &[Point(pole), Line(axis, _), Circle(circle)]) => {
                let side = position(3).ok_or_else(misuse)?;
                self.add(Step::Neusis { pole, of: [axis, circle], side }, is_own_step).map(line)
            }
            _ => Err(misuse()),
        };
        self.aim = Prose::default();
        value
    }

    /// Says what went wrong in a step, and what to do.
    pub fn explain(&self, step: Step, fault: Fault) -> Error {
        Error::bad_input(match (fault, step) {
            (Fault::SamePoints, Step::Line { through }) => {
                let [p, q] = through.map(|point| self.name_of(point));
                say!("{p} and {q} are the same point, and a line needs two different ones.", p, q)
            }
            (Fault::ZeroRadius, Step::Circle { radius, .. }) => {
                let [p, q] = radius.map(|point| self.name_of(point));
                say!("{p} and {q} are the same point, so the radius is zero. Give two different ones.", p, q)
            }
            (Fault::Miss, _) => {
                say!("The two curves do not meet. Check the centres and radii, or choose other curves.")
            }
            (Fault::Touch, _) => say!(
                "The two curves seem to touch, but that could not be proved. Use the line through the centres, or the radius at right angles to the tangent."
            ),
            (Fault::Coincide, _) => {
                say!("The two curves coincide, so they have no one crossing. Choose two different curves.")
            }
            (Fault::Parallel, _) => say!("The two lines are parallel, and never meet. Choose another line."),
            (Fault::Concentric, _) => {
                say!("The two circles have the same centre, and do not meet. Choose another circle.")
            }
            _ => say!("This cannot be drawn: {fault}.", fault = fault.statement()),
        })
    }
}
