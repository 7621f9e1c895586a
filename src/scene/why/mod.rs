//! The pictures of why a construction works. They run on its clock: each is drawn in during its chapter's first frame.
//!
//! They explain and do not construct, so their vertices come from trigonometry. Only what they share with the
//! construction's own picture, such as a Carlyle circle, comes from its replay.

mod archimedes;
mod arcs;
mod arrows;
mod chords;
mod table;
mod tree;
mod walks;

use std::f64::consts::TAU;

use kurbo::{Point, Rect, Vec2};

pub use archimedes::Archimedes;
pub use arcs::Arcs;
pub use arrows::{Arrows, Lesson, MOST_ARROWS};
pub use chords::Chords;
pub use table::Table;
pub use tree::TreePicture;
pub use walks::Walks;

use super::display::{DisplayList, Ink, Pen, Text, polyline};
use super::frames::Moment;
use crate::typeset::ToTex;

/// How far a picture has been drawn in, from 0 to 1, if its chapter starts at this frame.
fn entrance(moment: Moment, start: usize) -> f64 {
    if moment.frame == start { moment.progress } else { 1.0 }
}

/// The size of lettering in a picture of this width.
fn letters(width: f64) -> f64 {
    (width / 21.0).clamp(14.0, 22.0)
}

fn vertex(number: u64, sides: u64) -> Vec2 {
    Vec2::from_angle(TAU * number as f64 / sides as f64)
}

/// From the plane, where y is upward, to a picture.
#[derive(Clone, Copy)]
struct Plot {
    origin: Point,
    scale: f64,
}

impl Plot {
    fn fit(bounds: Rect, area: Rect) -> Self {
        let scale = (area.width() / bounds.width()).min(area.height() / bounds.height());
        Self { origin: area.center() - Vec2::new(bounds.center().x, -bounds.center().y) * scale, scale }
    }

    fn place(self, point: Vec2) -> Point {
        self.origin + Vec2::new(point.x, -point.y) * self.scale
    }

    fn circle(self, centre: Vec2, radius: f64) -> kurbo::BezPath {
        kurbo::Shape::to_path(&kurbo::Circle::new(self.place(centre), radius * self.scale), 0.05)
    }

    /// The axis, from one side of the area to the other.
    fn axis(self, list: &mut DisplayList, area: Rect) {
        list.stroke(polyline([area.x0, area.x1].map(|x| Point::new(x, self.origin.y))), Pen::new(Ink::Line, 1.0, 0.4));
    }
}

/// Lettering on a tinted ground, where a halo would show.
fn bare(tex: impl ToTex, centre: Point, size: f64, ink: Ink) -> Text {
    Text { has_halo: false, ..Text::centred(tex, centre, size, ink) }
}

/// The first `part`, from 0 to 1, of a walk of arrows from tip to tail.
fn draw_walk(list: &mut DisplayList, corners: &[Point], part: f64, head: f64, pen: Pen) {
    let steps = part * (corners.len() - 1) as f64;
    for (i, pair) in corners.windows(2).enumerate().take(steps.ceil() as usize) {
        let end = pair[0].lerp(pair[1], (steps - i as f64).min(1.0));
        list.arrow(pair[0], end, head.min(0.5 * pair[0].distance(end)), pen);
    }
}
