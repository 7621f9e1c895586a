//! Moves, turns and scales the author's figure onto our givens, and constructs her further points from them.
//!
//! Her first point is our centre, and the second is our first vertex. A circle with a numeric radius sets only the
//! scale, and leaves the turn to a point on it or a line at any angle.

use kurbo::Vec2;
use num_traits::{One, Signed, Zero};
use rustc_hash::FxHashMap;

use super::objects::Line;
use super::place::{Fraction, Place, height, rough, whole_number};
use super::scribe::{Drawn, Scribe};
use crate::error::{Error, Result};
use crate::figure::Id;
use crate::typeset::say;

/// A point that was put down with the mouse is constructed exactly if its coordinates in our figure are fractions of up
/// to this height.
const TALLEST_BY_EYE: u32 = 10_000;
/// Otherwise a multiple of one over this stands in for each. No construction aims at such a point, so an estimate by
/// eye cannot pass for exact.
const GRID: i64 = 37;

#[derive(Clone, Debug, Default)]
enum Orientation {
    #[default]
    Open,
    /// The way from our centre to our first vertex, in her plane.
    Exact(Place),
    /// Only its direction is known, and her coordinates can no longer be constructed.
    Free(Vec2),
}

#[derive(Default)]
pub struct Frame {
    origin: Option<Place>,
    /// Our radius in her units, if that is a fraction.
    radius: Option<Fraction>,
    orientation: Orientation,
    placed: FxHashMap<Place, Drawn>,
    /// One of her lengths, and a point that is so far from our centre.
    yardstick: Option<(Fraction, Drawn)>,
    /// The turn must be left to her coordinates, since they are needed later.
    pub keeps_axes: bool,
    /// They were needed after the turn had gone to something else.
    pub has_lost_axes: bool,
    pub stand_ins: usize,
}

impl Frame {
    pub fn new(keeps_axes: bool) -> Self {
        Self { keeps_axes, ..Self::default() }
    }

    /// Makes a circle of hers our given one.
    pub fn start_from(&mut self, centre: Place, spoke: Place, has_rim: bool) {
        self.origin = Some(centre);
        self.radius = spoke.length();
        if has_rim {
            self.orientation = Orientation::Exact(spoke);
        }
    }

    fn unit(&self) -> Vec2 {
        let radius = self.radius.as_ref().map_or(1.0, rough);
        match &self.orientation {
            Orientation::Open => Vec2::new(radius, 0.0),
            Orientation::Exact(unit) => unit.rough(),
            Orientation::Free(direction) => *direction * radius,
        }
    }

    pub fn direction_to_ours(&self, way: Vec2) -> Vec2 {
        let unit = self.unit();
        Vec2::new(unit.dot(way), unit.cross(way)) / unit.length_squared()
    }

    pub fn to_ours(&self, place: &Place) -> Vec2 {
        self.direction_to_ours(self.seen_from_centre(place).rough())
    }

    pub fn seen_from_centre(&self, place: &Place) -> Place {
        self.origin.as_ref().map_or(Place::default(), |origin| place - origin)
    }

    /// Lays our axis along a direction of hers, if nothing else has fixed the turn.
    pub fn turn_to(&mut self, direction: Vec2) -> bool {
        let direction = if direction == Vec2::ZERO { Vec2::new(1.0, 0.0) } else { direction.normalize() };
        match self.orientation {
            Orientation::Open if !self.keeps_axes => {
                self.orientation = Orientation::Free(direction);
                self.radius.get_or_insert_with(Fraction::one);
                true
            }
            Orientation::Free(earlier) => earlier == direction,
            _ => false,
        }
    }

    /// The nearest fraction of the grid that is no whole number.
    pub fn stand_in(&mut self, value: f64) -> Fraction {
        self.stand_ins += 1;
        let scaled = (value * GRID as f64).clamp(-1e15, 1e15);
        let mut steps = scaled.round() as i64;
        if steps % GRID == 0 {
            steps += if scaled >= steps as f64 { 1 } else { -1 };
        }
        whole_number(steps) / whole_number(GRID)
    }

    pub fn remember(&mut self, place: Place, point: Drawn) {
        self.placed.insert(place, point);
    }

    pub fn point(&mut self, scribe: &mut Scribe, place: &Place, is_by_eye: bool) -> Result<Drawn> {
        if let Some(point) = self.placed.get(place) {
            return Ok(point.clone());
        }
        let way = place - self.origin.get_or_insert_with(|| place.clone());
        if way.square().is_zero() {
            return Ok(scribe.centre.clone());
        } else if let Orientation::Open = self.orientation {
            let unit = match &self.radius {
                Some(radius) if way.length().as_ref() != Some(radius) => Place::across(radius.clone()),
                _ => way.clone(),
            };
            self.radius = unit.length();
            self.orientation = Orientation::Exact(unit);
        }
        let [x, y] = match &self.orientation {
            Orientation::Exact(unit) => {
                let Place { x, y } = way.in_units_of(unit);
                let is_tall = |part: &Fraction| is_by_eye && height(part) > TALLEST_BY_EYE.into();
                [x, y].map(|part| if is_tall(&part) { self.stand_in(rough(&part)) } else { part })
            }

            _ => {
                self.has_lost_axes = true;
                return Err(Error::bad_input(say!(
                    "Its coordinates cannot be constructed, since the figure starts from a line at an angle to the axes."
                )));
            }
        };
        let point = construct(scribe, &x, &y)?;
        self.remember(place.clone(), point.clone());
        Ok(point)
    }

    /// Two points that are so far apart, in her units.
    pub fn length(&mut self, scribe: &mut Scribe, length: &Fraction, is_by_eye: bool) -> Result<[Drawn; 2]> {
        if !length.is_positive() {
            return Err(Error::bad_input(say!("A length must be more than zero.")));
        } else if let Orientation::Open = self.orientation {
            self.radius.get_or_insert_with(|| length.clone());
        }
        let is_direct = |radius: &Fraction| !is_by_eye || height(&(length / radius)) <= TALLEST_BY_EYE.into();
        let (known, end) = match (&self.yardstick, self.radius.clone()) {
            (Some(yardstick), _) => yardstick.clone(),
            (None, Some(radius)) if is_direct(&radius) || !matches!(self.orientation, Orientation::Exact(_)) => {
                (radius, scribe.first.clone())
            }
            _ => {
                let place = &self.origin.clone().unwrap_or_default() + &Place::across(length.clone());
                let end = self.point(scribe, &place, is_by_eye)?;
                self.yardstick.insert((length.clone(), end)).clone()
            }
        };
        let centre = scribe.centre.clone();
        let end = scribe.dilate(&end, &(length / known), &centre)?;
        Ok([centre, end])
    }

    /// One of her axes, through the point of it that is nearest to our centre.
    pub fn axis(&mut self, scribe: &mut Scribe, direction: &Place) -> Result<Line> {
        let foot = direction.scaled(&self.origin.clone().unwrap_or_default().in_units_of(direction).x);
        let start = self.point(scribe, &foot, false)?;
        let step = match &self.orientation {
            Orientation::Exact(unit) => unit.x.abs().max(unit.y.abs()),
            _ => self.radius.clone().unwrap_or_else(Fraction::one),
        };
        let end = self.point(scribe, &(&foot + &direction.scaled(&step)), false)?;
        scribe.join("Line", &start, &end)
    }
}

/// The point with these coordinates in our figure.
fn construct(scribe: &mut Scribe, x: &Fraction, y: &Fraction) -> Result<Drawn> {
    let (centre, first) = (scribe.centre.clone(), scribe.first.clone());
    let across = scribe.dilate(&first, x, &centre)?;
    if y.is_zero() {
        return Ok(across);
    }
    let axis = scribe.axis()?;
    let upright = scribe.make("PerpendicularLine(@, @)", &[&centre, &axis])?;
    let word = if y.is_positive() { "upper" } else { "lower" };
    let top = scribe.make(&format!("Intersect(@, unit, {word})"), &[&upright])?;
    let up = scribe.dilate(&top, &y.abs(), &centre)?;
    if across.id() == Id::CENTRE { Ok(up) } else { scribe.translate(&across, &[centre, up]) }
}
