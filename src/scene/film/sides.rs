//! The frames that step the side round the circle, and the finished polygon.

use kurbo::Point;
use rustc_hash::FxHashMap;

use super::action::{self, PENCIL_DOWN, PENCIL_UP};
use super::draw::{Artist, COMPASS_OPACITY};
use crate::canvas::{Ink, Pen, mix, phase};
use crate::figure::Id;
use crate::scene::Scene;
use crate::scene::polygon::Polygon;
use crate::story::vertex_name;
use crate::typeset::Referent;

pub const SIDE: Pen = Pen { ink: Ink::Polygon, width: 2.4, opacity: 1.0, dash: 0.0 };

impl Artist<'_> {
    pub fn sides(&mut self, from: u64, to: u64) {
        let (film, camera, time) = (self.film, self.camera, self.time);
        let (polygon, n) = (Polygon::new(&film.vertices, camera), film.vertices.n());
        let arc = film.curve(self.number);
        // Where the compass steps off the vertex first, the straightedge has only the end of the frame.
        let (compass_time, ruler_time) =
            if arc.is_some() { ((time / 0.6).min(1.0), (time - 0.35) / 0.65) } else { (time, time) };
        let side = (to - from == 1).then(|| camera.chord(film.vertices.get(from), film.vertices.get(to))).flatten();
        let reached = match to - from {
            1 => from,
            // The count grows steadily on the screen: as a power while the camera pulls back, then evenly.
            _ if to < n => mix((from as f64).ln(), (to as f64).ln(), phase(time, 0.0, 1.0)).exp().round() as u64,
            _ => mix(from as f64, to as f64, phase(time, 0.0, 1.0).powi(3)).round() as u64,
        };
        action::draw_straightedge(
            &mut self.list,
            side,
            ruler_time,
            if arc.is_some() { 1.0 - phase(time, 0.94, 1.0) } else { 1.0 },
        );
        self.straightedges(None, time);
        self.scaffolding(&self.touched(), &[], if from == 0 { 1.0 - phase(time, 0.0, 0.4) } else { 0.0 });
        self.chord_marks(from);
        self.stroke(polygon.outline(reached), SIDE);
        self.list.stroke(action::partial(side, phase(ruler_time, PENCIL_DOWN, PENCIL_UP)), SIDE);
        if let Some(arc) = arc {
            self.list.stroke(
                film.trace(arc, phase(compass_time, PENCIL_DOWN, PENCIL_UP), camera),
                Pen::new(Ink::Accent, 2.0, 1.0),
            );
        }
        let last = if to - from > 1 || arc.is_some() && compass_time < PENCIL_UP { reached } else { to }.min(n - 1);
        polygon.draw_dots(&mut self.list, last, Ink::Polygon);
        self.point(Id::CENTRE, 1.0);
        film.draw_compass(&mut self.list, self.number, compass_time, COMPASS_OPACITY, camera);
        action::draw_pencil(&mut self.list, side, ruler_time);
        self.avoid_tools(side.filter(|_| arc.is_none()));
        self.name_vertices(&polygon, last);
    }

    /// The little arcs that have stepped off vertices 2 to `last`.
    pub fn chord_marks(&mut self, last: u64) {
        for &(arc, _) in self.film.construction.story.chords.iter().take(last.saturating_sub(1).min(1 << 20) as usize) {
            self.list.stroke(self.film.trace(arc, 1.0, self.camera), Pen::new(Ink::Line, 1.0, 0.25));
        }
    }

    fn name_vertices(&mut self, polygon: &Polygon, last: u64) {
        let caption = self.film.caption(self.number);
        let construction = &self.film.construction;
        let result = construction.vertex_at(1);
        let is_named_as_vertex = construction
            .name(construction.result())
            .is_some_and(|name| name.spelling_key() == vertex_name(result).spelling_key());
        let number = |referent| match referent {
            Referent::Symbol => None,
            Referent::Vertex(k) => Some(k),
            Referent::Point(index) if Id(index) == construction.result() => is_named_as_vertex.then_some(result),
            Referent::Point(index) => (Id(index) == Id::FIRST_VERTEX).then_some(0),
        };
        let mut named: Vec<u64> = caption.referents().into_iter().filter_map(number).filter(|&k| k <= last).collect();
        named.sort();
        named.dedup();
        // Where the first two vertices look like one, the loupe names the second.
        named.retain(|&k| k != 1 || !polygon.needs_loupe());
        let places: Vec<Point> = polygon.places(&named).map(|place| place.1).collect();
        self.list.dots(&places, 3.0, Ink::Polygon, 1.0);
        polygon.label(&mut self.labeller, last, &named);
        // On a narrow page the loupe stands just to the right of the centre.
        self.name(Id::CENTRE, 1.0, -0.6);
        std::mem::take(&mut self.labeller).draw(&mut self.list);
    }

    pub fn finished(&mut self) {
        let (polygon, n) = (Polygon::new(&self.film.vertices, self.camera), self.film.vertices.n());
        let arrival = phase(self.time, 0.0, 1.0);
        self.list.fill(polygon.interior(), Ink::Polygon, 0.09 * arrival);
        self.scaffolding(&FxHashMap::default(), &[], 0.0);
        self.chord_marks(n);
        if self.film.has_strides() {
            self.list.stroke(self.film.strides(n, self.camera), Pen::new(Ink::Polygon, 1.0, 0.35));
        }
        self.stroke(polygon.outline(n), SIDE);
        polygon.draw_dots(&mut self.list, n, Ink::Polygon);
        self.point(Id::CENTRE, 1.0);
        self.name_vertices(&polygon, n - 1);
        polygon.draw_loupe(&mut self.list, SIDE, arrival);
    }
}
