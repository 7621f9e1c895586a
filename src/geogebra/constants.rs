//! What needs no drawing to be known: numbers, points with rational coordinates, and the axes.

use std::f64::consts::PI;

use kurbo::Vec2;
use num_traits::{Signed, ToPrimitive, Zero};
use rustc_hash::FxHashMap;

use super::expression::Expression;
use super::place::{Fraction, Place, height, rough};
use super::program::Program;

/// Of a numerator or a denominator. A larger number counts as a formula.
const MOST_BITS: u64 = 1024;

#[derive(Clone, Debug)]
pub enum Constant {
    Number(Fraction),
    Place(Place),
    /// With its direction.
    Axis(Place),
    /// It is drawn like any other circle, but can set the scale. `spoke` leads from the centre to a point of it.
    Circle {
        centre: Place,
        spoke: Place,
        has_rim: bool,
    },
    /// In radians. These four serve only to give a line its direction.
    Angle(f64),
    Cosine(f64),
    Sine(f64),
    Bearing(Vec2),
}

#[derive(Default)]
pub struct Constants(FxHashMap<String, Constant>);

impl Constants {
    pub fn new(program: &Program) -> Self {
        let mut constants = Self::default();
        for definition in &program.definitions {
            let value = match definition.body.inputs_of("Point") {
                Some([path]) if program.is_file => constants.on_path(path, program.place_of(definition.label())),
                _ => constants.of(&definition.body),
            };
            if let Some(value) = value {
                constants.0.entry(definition.label().into()).or_insert(value);
            }
        }
        constants
    }

    pub fn named(&self, label: &str) -> Option<Constant> {
        let (one, zero) = (Fraction::from_integer(1.into()), Fraction::zero());
        self.0.get(label).cloned().or(match label {
            "xAxis" => Some(Constant::Axis(Place { x: one, y: zero })),
            "yAxis" => Some(Constant::Axis(Place { x: zero, y: one })),
            "pi" | "π" => Some(Constant::Angle(PI)),
            "°" => Some(Constant::Angle(PI / 180.0)),
            _ => None,
        })
    }

    /// A point that a file has exactly on an axis, or on a circle that is known.
    fn on_path(&self, path: &Expression, place: Option<&Place>) -> Option<Constant> {
        let place = place?;
        let is_on = match self.of(path)? {
            Constant::Axis(direction) => place.in_units_of(&direction).y.is_zero(),
            Constant::Circle { centre, spoke, .. } => (place - &centre).square() == spoke.square(),
            _ => false,
        };
        is_on.then(|| Constant::Place(place.clone()))
    }

    pub fn of(&self, expression: &Expression) -> Option<Constant> {
        use Constant::{Bearing, Cosine, Number, Sine};
        let parts = match expression.inputs_of("Point") {
            Some([list @ Expression::List(_)]) => list.parts(),
            _ => expression.parts(),
        };
        let parts: Vec<Constant> = parts.iter().map(|part| self.of(part)).collect::<Option<_>>()?;
        let value = match (expression, &parts[..]) {
            (Expression::Number(number), _) => Number(number.clone()),
            (Expression::Name(name), _) => self.named(name)?,
            (Expression::Coordinates(_), [Number(x), Number(y)]) => {
                Constant::Place(Place { x: x.clone(), y: y.clone() })
            }
            (Expression::Coordinates(_), [Cosine(angle), Sine(same)]) if angle == same => {
                Bearing(Vec2::from_angle(*angle))
            }
            (Expression::Operation(sign, _), [first, second]) => operate(*sign, first, second)?,
            (Expression::Call(name, _), _) => call(name, &parts)?,
            _ => return None,
        };
        let is_small = |number: &Fraction| height(number).bits() <= MOST_BITS;
        match &value {
            Number(number) if !is_small(number) => None,
            Constant::Place(Place { x, y }) if !is_small(x) || !is_small(y) => None,
            _ => Some(value),
        }
    }
}

fn operate(sign: char, first: &Constant, second: &Constant) -> Option<Constant> {
    use Constant::{Angle, Number, Place};
    Some(match (sign, first, second) {
        ('/', _, Number(divisor)) if !divisor.is_zero() => operate('*', first, &Number(divisor.recip()))?,
        ('+', Number(a), Number(b)) => Number(a + b),
        ('-', Number(a), Number(b)) => Number(a - b),
        ('*', Number(a), Number(b)) => Number(a * b),
        ('^', Number(base), Number(exponent)) if exponent.is_integer() && !base.is_zero() => {
            Number(base.pow(exponent.numer().to_i8()?.into()))
        }
        ('+', Place(a), Place(b)) => Place(a + b),
        ('-', Place(a), Place(b)) => Place(a - b),
        ('*', Place(place), Number(factor)) | ('*', Number(factor), Place(place)) => Place(place.scaled(factor)),
        ('*', Angle(angle), Number(factor)) | ('*', Number(factor), Angle(angle)) => Angle(angle * rough(factor)),
        _ => return None,
    })
}

fn call(name: &str, inputs: &[Constant]) -> Option<Constant> {
    use Constant::{Angle, Axis, Bearing, Circle, Cosine, Number, Sine};
    Some(match (name, inputs) {
        ("x", [Constant::Place(place)]) => Number(place.x.clone()),
        ("y", [Constant::Place(place)]) => Number(place.y.clone()),
        ("cos" | "sin", [Number(radians)]) => call(name, &[Angle(rough(radians))])?,
        ("cos", [Angle(angle)]) => Cosine(*angle),
        ("sin", [Angle(angle)]) => Sine(*angle),
        ("Vector", [Bearing(direction)]) => Bearing(*direction),
        ("Intersect", [Axis(first), Axis(second), ..]) if first != second => Constant::Place(Place::default()),
        ("Point", [Number(x), Number(y)]) => Constant::Place(Place { x: x.clone(), y: y.clone() }),
        // A new point on a path starts as near to the origin as it can, and failing that on the right.
        ("Point", [Axis(_)]) => Constant::Place(Place::default()),
        ("Point", [Circle { centre, spoke, .. }]) if centre.square().is_zero() => {
            Constant::Place(Place::across(spoke.length()?))
        }
        ("Circle", [Constant::Place(centre), Number(radius)]) if radius.is_positive() => {
            Circle { centre: centre.clone(), spoke: Place::across(radius.clone()), has_rim: false }
        }
        ("Circle", [Constant::Place(centre), Constant::Place(rim)]) if rim != centre => {
            Circle { centre: centre.clone(), spoke: rim - centre, has_rim: true }
        }
        _ => return None,
    })
}
