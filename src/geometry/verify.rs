//! Carrying out steps in ball arithmetic: those that came from a file, and any that need more digits than floats give.
//!
//! Every crossing must be shown to exist for certain. A tangency never can be, so when the last precision still
//! cannot tell, the step is refused.

use std::cmp::Ordering;

use super::{Id, Step, Vector, neusis};
#[cfg(feature = "web")]
use crate::error::{Error, Result};
use crate::number::{Ball, Complex};

const PRECISIONS: [u32; 2] = [512, 2048];
/// The vertex must be shown to lie within 2^−200 of its place.
const CLOSENESS: i64 = -200;

enum Object {
    Point(Complex),
    /// A point on it, and its direction at any length.
    Line(Complex, Complex),
    /// The centre and the square of the radius.
    Circle(Complex, Ball),
}

/// What is wrong, and whether more bits might clear it.
type Fault = (&'static str, bool);

fn dot(a: &Complex, b: &Complex) -> Ball {
    &(&a.re * &b.re) + &(&a.im * &b.im)
}

fn left(a: &Complex) -> Complex {
    Complex { re: -&a.im, im: a.re.clone() }
}

fn crossing(
    start: &Complex,
    direction: &Complex,
    centre: &Complex,
    square: &Ball,
    side: u8,
) -> std::result::Result<Complex, Fault> {
    let offset = start - centre;
    let (a, b) = (dot(direction, direction), dot(direction, &offset));
    let discriminant = &(&b * &b) - &(&a * &(&dot(&offset, &offset) - square));
    match (discriminant.sign(), discriminant.sqrt(), a.inverse()) {
        (Some(Ordering::Greater), Some(root), Some(inverse)) => {
            Ok(start + &direction.scaled_by(&(&(&if side == 0 { -&root } else { root } - &b) * &inverse)))
        }
        (Some(Ordering::Less), ..) => Err(("the two curves do not meet", false)),
        _ => Err(("the two curves only touch", true)),
    }
}

/// The mark of a neusis. That the pole is on the circle, and the centre on the line, is checked as the vertex is.
fn mark(
    pole: &Complex,
    [start, direction]: [&Complex; 2],
    (centre, square): (&Complex, &Ball),
    side: u8,
) -> std::result::Result<Complex, Fault> {
    let (spoke, bits) = (pole - centre, square.bits());
    for (gap, fault) in [
        (dot(&(centre - start), &left(direction)), "the circle's centre is not on the line"),
        (&dot(&spoke, &spoke) - square, "the pole is not on the circle"),
    ] {
        let is_apart = gap.sign().is_some_and(Ordering::is_ne);
        (!is_apart && gap.top() < CLOSENESS).then_some(()).ok_or((fault, !is_apart))?;
    }
    let on_line = ("the pole is on the line", true);
    dot(&spoke, &left(direction)).sign().filter(|sign| sign.is_ne()).ok_or(on_line)?;
    let stretch = dot(direction, direction).inverse().and_then(|inverse| (square * &inverse).sqrt()).ok_or(on_line)?;
    let radius = direction.scaled_by(&stretch);
    let foot = &dot(&spoke, &radius) * &square.inverse().ok_or(on_line)?;
    let [one, three] = [1, 3].map(|value| Ball::integer(value, bits));
    let cubic = |t: &Ball| &(&(&(t * t) - &three) * t) + &foot.scaled(1);
    let correction = |t: &Ball| Some(&cubic(t) * &(&three * &(&(t * t) - &one)).inverse()?);
    let mut root = Ball::integer((neusis::estimate(foot.to_f64(), side) * 2f64.powi(52)) as i64, bits).scaled(-52);
    for _ in 0..bits.ilog2() {
        root = (&root - &correction(&root).ok_or(on_line)?).middle();
    }
    // The cubic must change sign across the ball, and the ball must lie on the side's own branch.
    let error = one.scaled(correction(&root).ok_or(on_line)?.top().max(-i64::from(bits)) + 8);
    let [before, after] = [&root - &error, &root + &error].map(|end| cubic(&end).sign());
    let root = root.widened(&error);
    let branch = [&root + &one, &root - &one].map(|gap| gap.sign().map(|sign| u8::from(sign.is_gt())));
    match (before, after, branch) {
        (Some(before), Some(after), [Some(a), Some(b)]) if before != after && a + b == side => {
            Ok(centre + &radius.scaled_by(&root))
        }
        _ => Err(on_line),
    }
}

fn perform(step: Step, objects: &[Object]) -> std::result::Result<Object, Fault> {
    use Object::{Circle, Line, Point};
    let inputs: Option<Vec<&Object>> = step.inputs().map(|id| objects.get(id.index())).collect();
    let span = |p: &Complex, q: &Complex, fault| {
        Some(q - p).filter(|d| dot(d, d).sign() == Some(Ordering::Greater)).ok_or((fault, true))
    };
    Ok(match (step, &inputs.ok_or(("it refers to a step that is not earlier", false))?[..]) {
        (Step::Given, _) => return Err(("only steps 0, 1 and 2 are given", false)),
        (Step::Line { .. }, [Point(p), Point(q)]) => Line(p.clone(), span(p, q, "its two points coincide")?),
        (Step::Circle { .. }, [Point(centre), Point(p), Point(q)]) => {
            Circle(centre.clone(), span(p, q, "its radius is zero").map(|d| dot(&d, &d))?)
        }
        (Step::Meet { .. }, [Line(p, d), Line(q, e)]) => {
            let inverse = dot(d, &left(e)).inverse().ok_or(("the two lines are parallel", true))?;
            Point(p + &d.scaled_by(&(&dot(&(q - p), &left(e)) * &inverse)))
        }
        (Step::Meet { side: 2.., .. }, [Line(..) | Circle(..), Line(..) | Circle(..)]) => {
            return Err(("its side must be 0 or 1", false));
        }
        (Step::Meet { side, .. }, [Line(p, d), Circle(centre, square)] | [Circle(centre, square), Line(p, d)]) => {
            Point(crossing(p, d, centre, square, side)?)
        }
        (Step::Meet { side, .. }, [Circle(p, first), Circle(q, second)]) => {
            let fault = "the two circles have the same centre";
            let d = span(p, q, fault)?;
            let along = &(&(first - second) + &dot(&d, &d)) * &dot(&d, &d).scaled(1).inverse().ok_or((fault, true))?;
            Point(crossing(&(p + &d.scaled_by(&along)), &left(&d), p, first, side)?)
        }
        (Step::Neusis { side: 3.., .. }, _) => return Err(("its side must be 0, 1 or 2", false)),
        (Step::Neusis { side, .. }, [Point(pole), Line(p, d), Circle(centre, square)]) => {
            let mark = mark(pole, [p, d], (centre, square), side)?;
            Line(mark.clone(), pole - &mark)
        }
        (Step::Neusis { .. }, _) => return Err(("a neusis takes a point, and then a line and a circle", false)),
        (Step::Meet { .. }, _) => return Err(("only lines and circles can meet", false)),
        _ => return Err(("a line or a circle must be made from points", false)),
    })
}

fn replay(steps: &[Step], vertex: Id, n: u64, bits: u32) -> std::result::Result<Vec<Object>, (usize, Fault)> {
    let at = |x: i32| Complex::real(Ball::integer(x, bits));
    let mut objects = vec![Object::Point(at(0)), Object::Point(at(1)), Object::Circle(at(0), at(1).re)];
    for (index, &step) in steps.iter().enumerate().skip(objects.len()) {
        objects.push(perform(step, &objects).map_err(|fault| (index, fault))?);
    }
    let Some(Object::Point(point)) = objects.get(vertex.index()) else {
        return Err((vertex.index(), ("it is named as the vertex, but is no point", false)));
    };
    let gap = point - &Complex::root_of_unity(1, n, bits);
    let is_apart = [&gap.re, &gap.im].iter().any(|part| part.sign().is_some_and(Ordering::is_ne));
    if !is_apart && gap.top() < CLOSENESS {
        Ok(objects)
    } else {
        Err((vertex.index(), ("it is named as the vertex, but is not one n-th of a turn from the first", !is_apart)))
    }
}

/// Tries again with more bits, if they might help.
fn replay_surely(steps: &[Step], vertex: Id, n: u64) -> std::result::Result<Vec<Object>, (usize, Fault)> {
    match replay(steps, vertex, n, PRECISIONS[0]) {
        Err((_, (_, true))) => replay(steps, vertex, n, PRECISIONS[1]),
        outcome => outcome,
    }
}

/// The position of each step's point, the start of its line, or the centre of its circle, if they reach the vertex.
pub fn positions(steps: &[Step], vertex: Id, n: u64) -> Option<Vec<Vector>> {
    let position = |(Object::Point(at) | Object::Line(at, _) | Object::Circle(at, _)): &Object| Vector {
        x: (&at.re).into(),
        y: (&at.im).into(),
    };
    Some(replay_surely(steps, vertex, n).ok()?.iter().map(position).collect())
}

/// Fails, naming the step, unless the steps are legal, reach the vertex, and waste no move on the way.
#[cfg(feature = "web")]
pub fn verify(steps: &[Step], vertex: Id, n: u64) -> Result<()> {
    let refusal = |index: usize, fault: &str| Error::bad_input(format!("Step {index} is wrong: {fault}."));
    if let Some(index) = (0..Id::GIVENS.len()).find(|&index| steps.get(index) != Some(&Step::Given)) {
        return Err(refusal(index, "steps 0, 1 and 2 must be the givens"));
    }
    replay_surely(steps, vertex, n).map_err(|(index, (fault, _))| refusal(index, fault))?;
    let mut used = vec![false; vertex.index() + 1];
    used[vertex.index()] = true;
    for (index, step) in steps[..=vertex.index()].iter().enumerate().rev() {
        if used[index] {
            step.inputs().for_each(|input| used[input.index()] = true);
        } else if !matches!(step, Step::Given | Step::Meet { .. }) {
            return Err(refusal(index, "it does not lead to the vertex"));
        }
    }
    Ok(())
}
