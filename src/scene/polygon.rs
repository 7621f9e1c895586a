//! A polygon of any number of sides, at any zoom.

use std::f64::consts::TAU;

use kurbo::{BezPath, Point, Shape, Vec2};

use crate::canvas::{Camera, DisplayList, Ink, Label, Labeller, Pen, Shot, Text, closed, polyline};
use crate::figure::{Circle, Vector, Vertices};
use crate::story::vertex_name;
use crate::typeset::{Numeral, Prose, ToProse, grouped};

/// Sides shorter than this many pixels cannot be told from the circle, which is drawn in their place.
const SHORTEST_SIDE: f64 = 4.0;
/// Up to this many sides, the polygon strays too far from its circle to be clipped along with it.
const MOST_DRAWN_WHOLE: u64 = 64;

pub struct Polygon<'a> {
    vertices: &'a Vertices,
    camera: &'a Camera,
    /// A run of consecutive vertices that covers the view, with their numbers. Empty if they cannot be told apart.
    in_view: Vec<(u64, Point)>,
}

impl<'a> Polygon<'a> {
    pub fn new(vertices: &'a Vertices, camera: &'a Camera) -> Self {
        let n = vertices.n();
        let run = if n <= MOST_DRAWN_WHOLE {
            Some((0, n))
        } else {
            let window = camera.window(Circle::UNIT, 2.0 * camera.reach());
            window.filter(|_| vertices.side() * camera.scale >= SHORTEST_SIDE).map(|window| {
                let [first, last] =
                    [-1.0, 1.0].map(|side| ((window.angle + side * window.half) / TAU * n as f64).floor() as i64);
                (first.rem_euclid(n as i64) as u64, n.min((last + 1 - first) as u64))
            })
        };
        let numbered = |(first, sides): (u64, u64)| (first..=first + sides).zip(vertices.from(first));
        let in_view = run.into_iter().flat_map(numbered).map(|(k, vertex)| (k % n, camera.project(vertex))).collect();
        Self { vertices, camera, in_view }
    }

    fn side_pixels(&self) -> f64 {
        self.vertices.side() * self.camera.scale
    }

    /// The first `sides` sides.
    pub fn outline(&self, sides: u64) -> BezPath {
        if self.side_pixels() < SHORTEST_SIDE {
            return self.camera.arc(Circle::UNIT, 0.0, TAU * (sides as f64 / self.vertices.n() as f64));
        }
        let runs = self.in_view.split_inclusive(|&(k, _)| k >= sides);
        runs.filter(|run| run.len() > 1).flat_map(|run| polyline(run.iter().map(|vertex| vertex.1))).collect()
    }

    pub fn interior(&self) -> BezPath {
        let (centre, reach) = (self.camera.project(Vector::ORIGIN), self.camera.reach());
        let (radius, distance) = (self.camera.scale, centre.distance(self.camera.middle()));
        if self.vertices.n() <= MOST_DRAWN_WHOLE {
            return closed(self.in_view.iter().map(|vertex| vertex.1));
        } else if radius < 6.0 * reach {
            return kurbo::Circle::new(centre, radius).to_path(0.1);
        }
        // Close up, the rim crosses the view, and the rest of the outline only has to stay out of sight.
        let mut path = self.outline(self.vertices.n());
        let ends =
            path.elements().first().and_then(|e| e.end_point()).zip(path.elements().last().and_then(|e| e.end_point()));
        match ends {
            Some((first, last)) => {
                let inward = (centre - self.camera.middle()) * (4.0 * reach / distance);
                path.line_to(last + inward);
                path.line_to(first + inward);
                path.close_path();
            }
            None if distance < radius => path = self.camera.size.to_rect().to_path(0.1),
            None => {}
        }
        path
    }

    fn sighted(&self, last: u64) -> impl Iterator<Item = (u64, Point)> {
        let viewport = self.camera.size.to_rect().inflate(4.0, 4.0);
        let distinct = self.in_view.iter().copied().take(self.vertices.n().min(1 << 20) as usize);
        distinct.filter(move |&(k, point)| k <= last && viewport.contains(point))
    }

    /// Dots on vertices 0 to `last`, if there is room for them.
    pub fn draw_dots(&self, list: &mut DisplayList, last: u64, ink: Ink) {
        if self.side_pixels() >= 9.0 {
            let points: Vec<_> = self.sighted(last).map(|vertex| vertex.1).collect();
            list.dots(&points, (self.side_pixels() / 8.0).clamp(1.9, 3.6), ink, 1.0);
        }
    }

    /// Names vertices 0 to `last`, or only the first two and the last where they are crowded. The `named` ones get
    /// their labels whatever the crowding.
    pub fn label(&self, labeller: &mut Labeller, last: u64, named: &[u64]) {
        let roomy = self.side_pixels() >= 26.0 + 6.0 * f64::from(last.max(1).ilog10() + 1);
        let centre = self.camera.project(Vector::ORIGIN);
        let is_wanted = |k: u64| !named.contains(&k) && (roomy || k <= 1 || k == last && last < self.vertices.n() - 1);
        for (k, point) in self.places(named).chain(self.sighted(last).filter(|vertex| is_wanted(vertex.0))) {
            let (side, essential) = ((point - centre).normalize() * 4.0, named.contains(&k));
            labeller.add(Label { tex: vertex_name(k), point, ink: Ink::Line, opacity: 1.0, essential, side });
        }
    }

    /// Those of these vertices that are in view.
    pub fn places(&self, numbers: &[u64]) -> impl Iterator<Item = (u64, Point)> {
        numbers.iter().filter_map(|&k| Some((k, self.camera.sight(self.vertices.get(k))?)))
    }

    /// Whether the whole polygon is in view, and looks like its circle.
    pub fn needs_loupe(&self) -> bool {
        self.side_pixels() < 2.0 * SHORTEST_SIDE && self.camera.scale <= self.camera.size.min_side() / 2.0
    }

    /// A magnifying glass that shows the first side, if it is needed.
    /// On a narrow page it stands inside the circle, and then this returns its radius.
    pub fn draw_loupe(&self, list: &mut DisplayList, pen: Pen, opacity: f64) -> Option<f64> {
        let (size, unit) = (list.size, list.unit());
        let target = self.camera.sight(Vector::UNIT)?;
        if !self.needs_loupe() {
            return None;
        }
        let radius = (0.13 * size.min_side()).max(44.0);
        let beside = target.x + radius + 36.0 * unit;
        let centre =
            Point::new(if beside + radius + 8.0 < size.width { beside } else { target.x - radius - 24.0 }, target.y);
        let rim = kurbo::Circle::new(centre, radius).to_path(0.05);
        let thin = Pen::new(Ink::Metal, 1.0, opacity);
        let spread = (radius / centre.distance(target)).acos();
        for turn in [-spread, spread] {
            list.stroke(polyline([target, centre + Vec2::from_angle((target - centre).atan2() + turn) * radius]), thin);
        }
        list.fill(rim.clone(), Ink::Paper, opacity);

        let scale = 0.8 * radius / self.vertices.side();
        let vertices: Vec<_> = self.vertices.from(self.vertices.n() - 1).take(4).collect();
        let middle = (vertices[1] + vertices[2]) * 0.5.into();
        let points: Vec<_> =
            vertices.iter().map(|v| v.seen_from(&middle) * scale).map(|v| centre + (v.x, -v.y)).collect();
        let on_rim = |point: Point| centre + (point - centre).normalize() * radius;
        list.stroke(polyline([on_rim(points[0]), points[1], points[2], on_rim(points[3])]), Pen { opacity, ..pen });
        list.stroke(rim, Pen { width: 1.5, ..thin });
        list.dots(&points[1..3], 3.4, pen.ink, opacity);
        for (tex, point) in [("P_0", points[1]), ("P_1", points[2])] {
            list.text(Text { opacity, ..Text::centred(tex, point + (18.0 * unit, 0.0), 17.0 * unit, pen.ink) });
        }
        let tex = list.words(Prose::plain("×").then(magnification(scale / self.camera.scale).to_prose()));
        list.text(Text {
            opacity,
            ..Text::centred(&tex, centre + (0.0, radius + 13.0 * unit), 14.0 * unit, Ink::Line)
        });
        (centre.x < target.x).then_some(radius)
    }
}

/// A view of the first `sides` sides.
pub fn shot(vertices: &Vertices, sides: u64) -> Shot {
    if 8 * sides >= vertices.n() {
        return Shot::unit_circle(0.06);
    }
    Shot::of(Vector::UNIT, [vertices.get(sides)]).widened(if sides == 1 { 2.4 } else { 1.1 })
}

/// To two figures.
pub fn magnification(power: f64) -> Numeral {
    let step = 10u64.pow((power.log10() as u32).saturating_sub(1));
    grouped((power / step as f64).round() as u64 * step)
}
