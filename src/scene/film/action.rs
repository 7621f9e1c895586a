//! The tools at work: how one line or circle is drawn as time runs from 0 to 1.

use kurbo::{BezPath, Point, Shape as _};

use super::{Film, Frame};
use crate::canvas::{Camera, DisplayList, closed, mix, phase, polyline};
use crate::figure::{Circle, Id, Shape, Step};
use crate::scene::neusis::{AT_REST, Neusis, PROOF};
use crate::scene::slide::Slide;
use crate::scene::tools::{self, Compass};
use crate::typeset::Language;

/// When the pencil touches the paper and when it leaves it.
pub const PENCIL_DOWN: f64 = 0.52;
pub const PENCIL_UP: f64 = 0.9;
/// For each piece of a guide that the compass would hide, in pixels of height that its hinge would give up instead.
const COVERING_COST: f64 = 400.0;

impl Film {
    /// The first `part`, from 0 to 1, of what the pencil draws for a line or a circle.
    pub(super) fn trace(&self, curve: Id, part: f64, camera: &Camera) -> BezPath {
        let extent = self.extents[curve.index()];
        match self.shape(curve) {
            Shape::Circle(circle) => camera.arc(circle, extent.from, (extent.to - extent.from) * part),
            _ => partial(self.ruled(curve, camera), part),
        }
    }

    /// `None` unless the curve is a neusis, and small enough on the page for a ruler to be drawn.
    pub(super) fn neusis(&self, curve: Id, camera: &Camera) -> Option<Neusis> {
        let Step::Neusis { pole, of: [_, circle], .. } = self.construction.figure.steps[curve.index()] else {
            return None;
        };
        let [centre, pole, mark] = [circle, pole, curve].map(|id| camera.project(self.places.point(id)));
        let is_near = |point: &Point| point.distance(camera.middle()) < 8.0 * camera.size.max_side();
        ([centre, pole, mark].iter().all(is_near) && centre.distance(pole) > 2.0).then_some(Neusis {
            centre,
            pole,
            mark,
        })
    }

    /// `None` unless the curve is a neusis with marks.
    pub fn slide(&self, curve: Id) -> Option<Slide> {
        Slide::of(&self.places, &self.construction.figure, curve)
    }

    /// Draws nothing if the curve is no such neusis, or the camera is too close for a ruler.
    pub(super) fn draw_slide(&self, list: &mut DisplayList, curve: Id, time: f64, camera: &Camera) {
        let (Some(slide), Some(pole)) =
            (self.slide(curve), self.construction.figure.steps[curve.index()].inputs().next())
        else {
            return;
        };
        let pole = self.places.point(pole);
        let place = |point: kurbo::Vec2| camera.project(pole + point.into());
        let is_near = |point| place(point).distance(camera.middle()) < 8.0 * camera.size.max_side();
        if slide.marks(0.0).into_iter().chain([kurbo::Vec2::ZERO]).all(is_near) {
            slide.draw(list, time, place);
        }
    }

    /// The time by the pencil's clock, which waits while a marked ruler slides.
    pub(super) fn pencil_time(&self, curve: Id, time: f64) -> f64 {
        match self.construction.figure.steps[curve.index()] {
            step if step.is_neusis() => mix(0.4, 1.0, ((time - AT_REST) / (PROOF - AT_REST)).clamp(0.0, 1.0)),
            _ => time,
        }
    }

    /// The visible part of a line.
    pub(super) fn ruled(&self, curve: Id, camera: &Camera) -> Option<[Point; 2]> {
        let (Shape::Line(line), extent) = (self.shape(curve), self.extents[curve.index()]) else { return None };
        camera.segment(line, extent.from, extent.to)
    }

    /// The compass of a frame, `part` of the way through its swing.
    pub(super) fn swinging(&self, frame: usize, part: f64, camera: &Camera) -> Option<Compass> {
        let curve = self.curve(frame)?;
        let (Shape::Circle(circle), extent) = (self.shape(curve), self.extents[curve.index()]) else {
            return None;
        };
        let pose = |circle: Circle, angle, lean, camera: &Camera| Compass {
            needle: camera.project(circle.centre),
            opening: circle.radius.to_f64() * camera.scale,
            angle,
            lean,
        };
        // The hinge takes the side where it comes to rest on the page and clear of the guides, or else the upper side.
        let guides = match self.frame(frame) {
            Frame::Move(made) => self.guides(made).segments,
            _ => Vec::new(),
        };
        let wide = Camera::fit(self.shots(frame).wide, camera.size);
        let awkwardness = |lean| {
            let compass = pose(circle, extent.to, lean, &wide);
            let hinge = compass.hinge(DisplayList::new(wide.size, &Language::ENGLISH).unit());
            let spread = closed([compass.needle, hinge, compass.pencil()]);
            let samples = guides
                .iter()
                .flat_map(|&[p, q]| [0.2, 0.4, 0.6, 0.8].map(|t| wide.project(p).lerp(wide.project(q), t)));
            let covered = samples.filter(|&at| spread.contains(at)).count();
            let page = wide.size.to_rect().inset(-30.0);
            hinge.y
                + COVERING_COST * covered as f64
                + 20.0
                    * hinge.distance(Point::new(hinge.x.max(page.x0).min(page.x1), hinge.y.max(page.y0).min(page.y1)))
        };
        let walks_the_rim = matches!(self.frame(frame), Frame::Sides { .. });
        let lean = if walks_the_rim || awkwardness(1.0) <= awkwardness(-1.0) { 1.0 } else { -1.0 };
        Some(pose(circle, mix(extent.from, extent.to, part), lean, camera))
    }

    /// The compass leaves where the frame before left it, opens to the radius, is carried to the centre, and swings.
    pub(super) fn draw_compass(&self, list: &mut DisplayList, frame: usize, time: f64, opacity: f64, camera: &Camera) {
        let previous = frame.checked_sub(1).and_then(|before| self.swinging(before, 1.0, camera));
        let step = self.curve(frame).map(|curve| self.construction.figure.steps[curve.index()]);
        let (Some(swinging), Some(Step::Circle { radius: [p, q], .. })) =
            (self.swinging(frame, phase(time, PENCIL_DOWN, PENCIL_UP), camera), step)
        else {
            previous.inspect(|compass| compass.draw(list, opacity * (1.0 - phase(time, 0.0, 0.2))));
            return;
        };
        let compass = match (previous, self.frame(frame)) {
            // Walking round the polygon, it keeps its opening.
            (Some(previous), Frame::Sides { .. }) => previous.toward(swinging, phase(time, 0.0, PENCIL_DOWN)),
            _ => {
                let [p, q] = [p, q].map(|end| self.places.point(end));
                let measuring = Compass { needle: camera.project(p), angle: q.seen_from(&p).atan2(), ..swinging };
                let start = previous.unwrap_or(Compass { opening: measuring.opening.min(14.0), ..measuring });
                start.toward(measuring, phase(time, 0.04, 0.3)).toward(swinging, phase(time, 0.35, PENCIL_DOWN))
            }
        };
        compass.draw(list, opacity * if previous.is_some() { 1.0 } else { phase(time, 0.0, 0.1) });
    }
}

pub fn partial(ends: Option<[Point; 2]>, part: f64) -> BezPath {
    polyline(ends.filter(|_| part > 0.0).into_iter().flat_map(|[start, end]| [start, start.lerp(end, part)]))
}

pub fn draw_straightedge(list: &mut DisplayList, ends: Option<[Point; 2]>, time: f64, opacity: f64) {
    if let Some(ends) = ends.filter(|[start, end]| start.distance(*end) > 1.0) {
        tools::straightedge(list, ends, phase(time, 0.15, 0.45), opacity);
    }
}

pub fn draw_pencil(list: &mut DisplayList, ends: Option<[Point; 2]>, time: f64) {
    if let Some([start, end]) = ends {
        let opacity = phase(time, 0.4, PENCIL_DOWN) - phase(time, PENCIL_UP, 1.0);
        tools::pencil(list, start.lerp(end, phase(time, PENCIL_DOWN, PENCIL_UP)), opacity);
    }
}
