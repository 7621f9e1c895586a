//! A checker that knows only the construction format. It reads the operations and their references, and nothing else.

use serde_json::Value;

use super::fixed::Fixed;

/// A length is taken for zero below 2^−300, and the vertex must be right to 2^−200.
const DEGENERATE: usize = 300;
const TOLERANCE: usize = 200;

type Point = (Fixed, Fixed);

enum Object {
    Point(Point),
    /// A point on it, and its direction at any length.
    Line(Point, Point),
    /// The centre and the square of the radius.
    Circle(Point, Fixed),
}

fn minus(p: &Point, q: &Point) -> Point {
    (&p.0 - &q.0, &p.1 - &q.1)
}

fn dot(p: &Point, q: &Point) -> Fixed {
    &(&p.0 * &q.0) + &(&p.1 * &q.1)
}

fn left(p: &Point) -> Point {
    (-&p.1, p.0.clone())
}

fn along(start: &Point, direction: &Point, t: &Fixed) -> Point {
    (&start.0 + &(&direction.0 * t), &start.1 + &(&direction.1 * t))
}

fn line_and_circle(
    start: &Point,
    direction: &Point,
    centre: &Point,
    square: &Fixed,
    side: &Value,
) -> Result<Point, String> {
    let offset = minus(start, centre);
    let (a, b, c) = (dot(direction, direction), dot(direction, &offset), &dot(&offset, &offset) - square);
    let discriminant = &(&b * &b) - &(&a * &c);
    match side.as_u64() {
        _ if !discriminant.exceeds(DEGENERATE) => Err("they do not cross".into()),
        Some(0) => Ok(along(start, direction, &(&(&-&b - &discriminant.sqrt()) / &a))),
        Some(1) => Ok(along(start, direction, &(&(&-&b + &discriminant.sqrt()) / &a))),
        _ => Err("the side is not 0 or 1".into()),
    }
}

/// The ruler's mark on the line, by bisection. In radii from the centre, the three lie in turn between −2, −1, 1 and 2.
fn neusis(
    pole: &Point,
    [start, direction]: [&Point; 2],
    centre: &Point,
    square: &Fixed,
    side: &Value,
) -> Result<Point, String> {
    let (spoke, is_zero) = (minus(pole, centre), |value: Fixed| !value.abs().exceeds(TOLERANCE));
    if !is_zero(dot(&minus(centre, start), &left(direction))) || !is_zero(&dot(&spoke, &spoke) - square) {
        return Err("the centre is off the line, or the pole off the circle".into());
    } else if is_zero(dot(&spoke, &left(direction))) {
        return Err("the pole is on the line".into());
    }
    let side = side.as_u64().filter(|&side| side < 3).ok_or("the side is not 0, 1 or 2")? as usize;
    let stretch = (square / &dot(direction, direction)).sqrt();
    let foot = &(&dot(&spoke, direction) * &stretch) / square;
    let cubic = |t: &Fixed| &(&(&(t * t) - &Fixed::new(3)) * t) + &(&foot + &foot);
    let mut ends = [side, side + 1].map(|place| Fixed::new([-2, -1, 1, 2][place]));
    for _ in 0..512 {
        let middle = &(&ends[0] + &ends[1]) / &Fixed::new(2);
        let is_past = (cubic(&middle) > Fixed::new(0)) != (side == 1);
        ends[usize::from(is_past)] = middle;
    }
    Ok(along(centre, direction, &(&ends[0] * &stretch)))
}

/// The coefficients, highest first, of the equation for t that puts `start + t·way` on a curve.
fn equation(curve: &Object, start: &Point, way: &Point) -> Result<[Fixed; 3], String> {
    match curve {
        Object::Line(p, d) => Ok([Fixed::new(0), dot(way, &left(d)), dot(&minus(start, p), &left(d))]),
        Object::Circle(centre, square) => {
            let offset = minus(start, centre);
            Ok([Fixed::new(1), &dot(way, &offset) * &Fixed::new(2), &dot(&offset, &offset) - square])
        }
        Object::Point(_) => Err("a mark must lie on a curve".into()),
    }
}

/// The ruler's direction. It turns once round, and fits where the resultant of its two marks' equations changes sign.
/// Two positions within one notch are both missed, so such a figure is rejected.
fn general_neusis(pole: &Point, [first, second]: [&Object; 2], gap: &Fixed, side: &Value) -> Result<Point, String> {
    const NOTCHES: u64 = 2000;
    let is_positive = |way: &Point| -> Result<bool, String> {
        let [p, q] = [equation(first, pole, way)?, equation(second, &along(pole, way, gap), way)?];
        let minor = |i: usize, j: usize| &(&p[i] * &q[j]) - &(&p[j] * &q[i]);
        let are_lines = matches!((first, second), (Object::Line(..), Object::Line(..)));
        let resultant =
            if are_lines { minor(1, 2) } else { &(&minor(0, 2) * &minor(0, 2)) - &(&minor(0, 1) * &minor(1, 2)) };
        Ok(resultant > Fixed::new(0))
    };
    let (notch, origin) = (Fixed::turn(1, NOTCHES), (Fixed::new(0), Fixed::new(0)));
    let mut brackets = Vec::new();
    let mut way = (Fixed::new(1), Fixed::new(0));
    for _ in 0..NOTCHES {
        let next = along(&along(&origin, &way, &notch.0), &left(&way), &notch.1);
        if is_positive(&way)? != is_positive(&next)? {
            brackets.push([way, next.clone()]);
        }
        way = next;
    }
    let mut ends = side.as_u64().and_then(|side| brackets.get(side as usize)).ok_or("it has no such position")?.clone();
    let starts_positive = is_positive(&ends[0])?;
    for _ in 0..512 {
        let sum = along(&ends[0], &ends[1], &Fixed::new(1));
        let middle = along(&origin, &sum, &(&Fixed::new(1) / &dot(&sum, &sum).sqrt()));
        let is_past = is_positive(&middle)? != starts_positive;
        ends[usize::from(is_past)] = middle;
    }
    Ok(ends[0].clone())
}

fn references(step: &Value) -> Vec<usize> {
    let listed = ["through", "radius", "of", "marks"].into_iter().filter_map(|key| step[key].as_array()).flatten();
    step.get("centre")
        .or(step.get("pole"))
        .into_iter()
        .chain(listed)
        .map(|index| index.as_u64().unwrap() as usize)
        .collect()
}

fn perform(step: &Value, objects: &[Object]) -> Result<Object, String> {
    use Object::*;
    let inputs = references(step)
        .into_iter()
        .map(|index| objects.get(index))
        .collect::<Option<Vec<_>>>()
        .ok_or("it looks ahead")?;
    let span = |p, q| Some(minus(q, p)).filter(|d| dot(d, d).exceeds(DEGENERATE)).ok_or("the points coincide");
    Ok(match (step["op"].as_str().unwrap(), &inputs[..]) {
        ("line", [Point(p), Point(q)]) => Line(p.clone(), span(p, q)?),
        ("circle", [Point(centre), Point(p), Point(q)]) => Circle(centre.clone(), span(p, q).map(|d| dot(&d, &d))?),
        ("meet", [Line(p, d), Line(q, e)]) => {
            let sine =
                Some(dot(d, &left(e))).filter(|sine| sine.abs().exceeds(DEGENERATE)).ok_or("the lines are parallel")?;
            Point(along(p, d, &(&dot(&minus(q, p), &left(e)) / &sine)))
        }
        ("meet", [Line(p, d), Circle(centre, square)] | [Circle(centre, square), Line(p, d)]) => {
            Point(line_and_circle(p, d, centre, square, &step["side"])?)
        }
        ("meet", [Circle(p, first), Circle(q, second)]) => {
            // The crossings lie on the radical axis.
            let d = span(p, q)?;
            let t = &(&(first - second) + &dot(&d, &d)) / &(&dot(&d, &d) * &Fixed::new(2));
            Point(line_and_circle(&along(p, &d, &t), &left(&d), p, first, &step["side"])?)
        }
        ("neusis", [Point(pole), Line(p, d), Circle(centre, square)]) => {
            let mark = neusis(pole, [p, d], centre, square, &step["side"])?;
            Line(mark.clone(), minus(pole, &mark))
        }
        ("neusis", [Point(pole), first, second, Point(p), Point(q)]) => {
            let gap = span(p, q).map(|d| dot(&d, &d).sqrt())?;
            Line(pole.clone(), general_neusis(pole, [first, second], &gap, &step["side"])?)
        }
        _ => return Err("it is not a step of the format".into()),
    })
}

/// Gives the number of moves, if the document constructs the `n`-gon with none wasted.
pub fn replay(json: &str, n: u64) -> Result<usize, String> {
    let document: Value = serde_json::from_str(json).unwrap();
    let (steps, vertex) = (document["steps"].as_array().unwrap(), document["vertex"].as_u64().unwrap() as usize);
    let has_marks = steps.iter().any(|step| step.get("marks").is_some());
    let format = 1 + u64::from(steps.iter().any(|step| step["op"] == "neusis")) + u64::from(has_marks);
    assert!(document["format"] == format && document["n"] == n && steps[..3].iter().all(|step| step["op"] == "given"));
    let at = |x| (Fixed::new(x), Fixed::new(0));
    let mut objects = vec![Object::Point(at(0)), Object::Point(at(1)), Object::Circle(at(0), Fixed::new(1))];
    for (index, step) in steps.iter().enumerate().skip(3) {
        objects.push(perform(step, &objects).map_err(|reason| format!("step {index}: {reason}"))?);
    }
    let later = objects[vertex..]
        .iter()
        .filter_map(|object| if let Object::Point(point) = object { Some(point) } else { None });
    for (k, point) in (1..).zip(later) {
        let miss = minus(point, &Fixed::turn(k, n));
        if (&miss.0.abs() + &miss.1.abs()).exceeds(TOLERANCE) {
            return Err(format!("vertex {k} is in the wrong place"));
        }
    }
    assert!(matches!(objects[vertex], Object::Point(_)));
    let mut used = vec![false; vertex + 1];
    used[vertex] = true;
    let mut moves = 0;
    for index in (3..=vertex).rev() {
        let is_move = steps[index]["op"] != "meet";
        moves += usize::from(is_move);
        if used[index] {
            references(&steps[index]).into_iter().for_each(|input| used[input] = true);
        } else if is_move {
            return Err(format!("step {index} does not lead to the vertex"));
        }
    }
    Ok(moves)
}
