//! The parts of a sum, each added tip to tail. The walks of two halves end where the Carlyle circle cuts the axis.

use std::f64::consts::TAU;

use kurbo::{Arc, Point, Rect, Shape as _, Size, Vec2};

use super::{Plot, draw_walk, entrance, letters, vertex};
use crate::geometry::{Fork, Role, Shape};
use crate::scene::diagram::Illustration;
use crate::scene::display::{DisplayList, Ink, Pen, Text, polyline};
use crate::scene::film::{PENCIL_DOWN, PENCIL_UP};
use crate::scene::frames::phase;
use crate::scene::labels::{Label, Labeller};
use crate::scene::{Camera, Film, Interactive, Moment, Pick, Pointed};
use crate::typeset::{Prose, Tex, ToTex, approximate, grouped, say, tex};

/// A walk of up to this many arrows is drawn with their heads, and its vertices have their numbers.
const MOST_NUMBERED: usize = 8;
/// Of a longer walk, so many corners are drawn, and so many of its vertices.
const MOST_CORNERS: usize = 256;
const MOST_MARKED: usize = 128;
/// The vertices that are in neither half are drawn for a polygon of up to this many sides.
const MOST_SIDES_DRAWN: u64 = 68;

struct Half {
    /// In the order of the walk. Of a large half, only the first.
    vertices: Vec<u64>,
    count: usize,
    corners: Vec<Vec2>,
    name: Tex,
    value: f64,
}

/// The circle that finds the two sums, and the frame that draws it.
struct Solver {
    centre: Vec2,
    radius: f64,
    frame: usize,
}

pub struct Walks {
    sides: u64,
    /// Or the three thirds.
    halves: Vec<Half>,
    solver: Option<Solver>,
    /// A classical figure's key points, with their names.
    keys: Vec<(Vec2, Tex)>,
    start: usize,
}

/// Where the walks are drawn, and the ring of vertices, which stands apart if it would be too small among them.
struct Layout {
    walks: Plot,
    ring: Plot,
    area: Rect,
}

impl Half {
    fn new(fork: &Fork, part: usize) -> Self {
        let (mut vertices, sides) = (fork.members(part), fork.periods.modulus);
        let count = vertices.len();
        // In order round the circle, a few arrows make an arch, and the other way round, a bowl. Many would make a
        // vast loop, so they keep the order of the powers of 3, and wander no further than they must.
        if count <= MOST_NUMBERED {
            vertices.sort_by_key(|&k| if part == 0 { k } else { sides - k });
        }
        let (mut at, mut corners) = (Vec2::ZERO, vec![Vec2::ZERO]);
        for run in vertices.chunks(count.div_ceil(MOST_CORNERS)) {
            at += run.iter().map(|&k| vertex(k, sides)).sum();
            corners.push(at);
        }
        vertices.truncate(MOST_MARKED);
        Self { vertices, count, corners, name: fork.periods.tex(fork.roots[part]), value: fork.value(part) }
    }
}

impl Walks {
    /// `chapter` is the construction's, which does not count the givens.
    pub fn new(film: &Film, chapter: usize, fork: &Fork) -> Self {
        let (construction, start) = (&film.construction, film.chapter_start(chapter as u32));
        let cuts_axis_at_a_root = |id| fork.ties.iter().any(|tie| tie.halvings == 0 && tie.point == id);
        let solver = (start..).zip(construction.moves_of(chapter)).find_map(|(frame, made)| {
            let Shape::Circle(circle) = film.shape(made.step) else { return None };
            let solves = made.role != Role::Scaffold && construction.yields(made.step).any(cuts_axis_at_a_root);
            solves.then(|| Solver { centre: circle.centre.rough(), radius: circle.radius.to_f64(), frame })
        });
        let key = |tie: &crate::geometry::Tie| match film.shape(tie.point) {
            Shape::Point(at) if tie.halvings > 0 => Some((at.rough(), construction.name(tie.point)?)),
            _ => None,
        };
        let (halves, keys) = (
            (0..fork.roots.len()).map(|part| Half::new(fork, part)).collect(),
            fork.ties.iter().filter_map(key).collect(),
        );
        Self { sides: fork.periods.modulus, halves, solver, keys, start }
    }

    pub fn has_circle(&self) -> bool {
        self.solver.is_some()
    }

    /// Whether it draws only some of the vertices.
    pub fn is_sampled(&self) -> bool {
        self.halves[0].count > MOST_MARKED
    }

    fn layout(&self, size: Size) -> Layout {
        let corners = self.halves.iter().flat_map(|half| &half.corners);
        let walked = corners.fold(Rect::new(-1.1, -1.1, 1.1, 1.1), |bounds, corner| bounds.union_pt(corner.to_point()));
        let with_circle = self
            .solver
            .as_ref()
            .map(|it| walked.union(Rect::from_center_size(it.centre.to_point(), (2.0 * it.radius, 2.0 * it.radius))));
        let bounds = with_circle.filter(|it| it.size().max_side() < 1.25 * walked.size().max_side()).unwrap_or(walked);
        let margin = letters(size.width);
        let area = Rect::new(0.7 * margin, 0.8 * margin, size.width - 0.7 * margin, size.height - 2.3 * margin);
        let walks = Plot::fit(bounds, area);
        if walks.scale >= if self.sides <= MOST_SIDES_DRAWN { 38.0 } else { 85.0 } {
            return Layout { walks, ring: walks, area };
        }
        // The ring goes above the walks or beside them, whichever leaves them larger.
        let (radius, rim) =
            (0.17 * size.min_side(), if self.halves[0].count <= MOST_NUMBERED { 1.4 * margin } else { 8.0 });
        let above = (Point::new(area.center().x, radius + rim), Rect { y0: 2.0 * (radius + rim) + 6.0, ..area });
        let beside = (Point::new(radius + rim, area.center().y), Rect { x0: 2.0 * (radius + rim) + 8.0, ..area });
        let [above, beside] = [above, beside].map(|(origin, area)| Layout {
            walks: Plot::fit(bounds, area),
            ring: Plot { origin, scale: radius },
            area,
        });
        if above.walks.scale >= beside.walks.scale { above } else { beside }
    }

    /// Where a vertex of one half is marked. Crowded halves keep to either side of the circle.
    fn mark(&self, ring: Plot, part: usize, k: u64) -> Point {
        let offset = if self.halves[0].count > 2 * MOST_NUMBERED { [3.5, -3.5, 9.0][part] } else { 0.0 };
        ring.place(vertex(k, self.sides) * (1.0 + offset / ring.scale))
    }

    fn paint_ring(&self, list: &mut DisplayList, labeller: &mut Labeller, ring: Plot) {
        list.stroke(ring.circle(Vec2::ZERO, 1.0), Pen::new(Ink::Line, 1.0, 0.4));
        if self.sides <= MOST_SIDES_DRAWN {
            let all: Vec<Point> = (0..self.sides).map(|k| ring.place(vertex(k, self.sides))).collect();
            list.discs(&all, if self.sides > 20 { 1.2 } else { 2.0 }, Ink::Line, 0.5);
        }
        for (part, half) in self.halves.iter().enumerate() {
            let (points, ink): (Vec<Point>, _) =
                (half.vertices.iter().map(|&k| self.mark(ring, part, k)).collect(), Ink::part(part));
            if half.count > 2 * MOST_NUMBERED {
                let tick = |&at: &Point| polyline([-2.5, 2.5].map(|along| at + (at - ring.origin).normalize() * along));
                list.stroke(points.iter().flat_map(tick).collect(), Pen::new(ink, 1.1, 1.0));
                continue;
            }
            list.tokens(&points, if half.count > MOST_NUMBERED { 2.8 } else { 4.0 }, part, 1.0);
            for (&k, &point) in half.vertices.iter().zip(&points).filter(|_| half.count <= MOST_NUMBERED) {
                labeller.avoid_point(point);
                let side = (point - ring.origin).normalize() * 30.0;
                labeller.add(Label { tex: k.to_tex(), point, ink, opacity: 1.0, essential: false, side });
            }
        }
    }

    fn paint_solver(&self, list: &mut DisplayList, layout: &Layout, moment: Moment) {
        let Some(Solver { centre, radius, frame }) = self.solver else { return };
        let drawn = match moment.frame.cmp(&frame) {
            std::cmp::Ordering::Less => 0.0,
            std::cmp::Ordering::Equal => phase(moment.progress, PENCIL_DOWN, PENCIL_UP),
            std::cmp::Ordering::Greater => 1.0,
        };
        let arc =
            Arc::new(layout.walks.place(centre), Vec2::splat(radius * layout.walks.scale), 0.0, -TAU * drawn, 0.0);
        let bounds = layout.area.inflate(6.0, 8.0);
        // Until the construction draws it, it is only promised.
        list.stroke_within(&layout.walks.circle(centre, radius), bounds, Pen::new(Ink::Accent, 1.2, 0.55).dashed(4.0));
        list.stroke_within(&arc.to_path(0.05), bounds, Pen::new(Ink::Accent, 1.9, drawn.ceil()));
    }
}

impl Illustration for Walks {
    fn description(&self) -> Prose {
        let walks = self.halves.iter().map(|half| {
            let end = tex!(r"#name \approx #value", name = half.name, value = approximate(half.value));
            if half.count <= MOST_NUMBERED {
                say!(
                    "The arrows {numbers}, tip to tail, end on the axis at {end}.",
                    numbers = Prose::join(&half.vertices, ", "),
                    end
                )
            } else {
                say!(
                    "The {count} arrow, tip to tail, end on the axis at {end}."
                        | "The {count} arrows, tip to tail, end on the axis at {end}.",
                    count = grouped(half.count),
                    end
                )
            }
        });
        walks.chain(self.solver.is_some().then(|| say!("One circle passes through both ends."))).collect()
    }

    fn size(&self, width: f64) -> Size {
        Size::new(width, (if self.halves[0].count > 4 { 1.06 } else { 0.86 } * width).clamp(270.0, 540.0).round())
    }

    fn paint(&self, list: &mut DisplayList, moment: Moment) {
        let (layout, size) = (self.layout(list.size), letters(list.size.width));
        let (plot, time, mut labeller) = (layout.walks, entrance(moment, self.start), Labeller::default());
        plot.axis(list, layout.area.inflate(0.6 * size, 0.0));
        self.paint_solver(list, &layout, moment);
        if layout.ring.origin != plot.origin {
            list.stroke(plot.circle(Vec2::ZERO, 1.0), Pen::new(Ink::Line, 1.0, 0.4));
        }
        let turn = 0.8 / self.halves.len() as f64;
        let parts = [0.0, turn, 2.0 * turn].map(|start| phase(time, start, start + turn + 0.1));
        for (part, half) in self.halves.iter().enumerate() {
            let (corners, ink): (Vec<Point>, _) =
                (half.corners.iter().map(|&at| plot.place(at)).collect(), Ink::part(part));
            if half.count <= 4 * MOST_NUMBERED {
                draw_walk(list, &corners, parts[part], (0.3 * plot.scale).min(9.0), Pen::new(ink, 1.6, 0.9));
                labeller.avoid(&polyline(corners), 1.0);
            } else {
                let reached = 1 + (parts[part] * (corners.len() - 1) as f64) as usize;
                list.stroke(polyline(corners.into_iter().take(reached)), Pen::new(ink, 1.0, 0.85));
            }
        }
        for (at, tex) in &self.keys {
            let (point, side) = (plot.place(*at), Vec2::new(at.x.signum(), -1.0) * 6.0);
            list.dots(&[point], 3.4, Ink::Accent, 1.0);
            labeller.add(Label { tex: tex.clone(), point, ink: Ink::Accent, opacity: 1.0, essential: true, side });
        }
        self.paint_ring(list, &mut labeller, layout.ring);
        list.dots(&[plot.origin], 2.6, Ink::Line, 1.0);
        // The sums are named along the foot of the picture, each on the side where it lies.
        for (part, half) in self.halves.iter().enumerate() {
            let (end, ink, opacity) =
                (plot.place(Vec2::new(half.value, 0.0)), Ink::part(part), phase(parts[part], 0.9, 1.0));
            let tex = tex!(r"#name \approx #value", name = half.name, value = approximate(half.value));
            let fit = (list.size.width / self.halves.len() as f64 - 8.0)
                / Text::centred(&tex, Point::ZERO, size, ink).width();
            let text = Text::centred(&tex, Point::ZERO, size * fit.min(1.0), ink);
            let (reach, middle) = (
                text.width() / 2.0 + 2.0,
                plot.place(Vec2::new((self.halves[0].value + self.halves[1].value) / 2.0, 0.0)).x,
            );
            let middle = middle.min(list.size.width - 2.0 * reach - 4.0).max(2.0 * reach + 4.0);
            let x = match self.halves.iter().filter(|other| other.value < half.value).count() {
                rank if self.halves.len() == 3 => list.size.width * (rank as f64 + 0.5) / 3.0,
                1 => end.x.max(middle + reach + 4.0).min(list.size.width - reach),
                _ => end.x.min(middle - reach - 4.0).max(reach),
            };
            let (at, foot) = (Point::new(x, list.size.height - 0.85 * size), list.size.height - 1.6 * size);
            let leader = polyline([
                end,
                Point::new(end.x, foot - 8.0),
                Point::new(end.x.clamp(x - 0.8 * reach, x + 0.8 * reach), foot),
            ]);
            labeller.avoid(&leader, 0.5);
            list.stroke(leader, Pen::new(ink, 0.8, 0.55 * opacity));
            list.tokens(&[end], 5.6, part, opacity);
            labeller.avoid_point(end);
            list.text(Text { at: text.at + at.to_vec2(), opacity, ..text });
        }
        labeller.reserve(Rect::new(0.0, list.size.height - 1.6 * size, list.size.width, list.size.height));
        labeller.draw_at(list, 0.88 * size);
    }
}

impl Interactive for Walks {
    fn spotlight(&self, list: &mut DisplayList, _: Moment, camera: &Camera, pointed: &Pointed) {
        let (Some(k), layout) = (pointed.vertex, self.layout(camera.size)) else { return };
        list.glow(layout.ring.place(vertex(k, self.sides)), 11.0);
        for (part, half) in self.halves.iter().enumerate().filter(|(_, half)| half.count <= 4 * MOST_NUMBERED) {
            if let Some(step) = half.vertices.iter().position(|&other| other == k) {
                let [from, to] = [step, step + 1].map(|corner| layout.walks.place(half.corners[corner]));
                list.arrow(from, to, 12.0, Pen::new(Ink::part(part), 3.4, 1.0));
            }
        }
    }

    fn pick(&self, _: Moment, camera: &Camera, at: Point) -> Option<Pick> {
        let ring = self.layout(camera.size).ring;
        let distance = |k: &u64| ring.place(vertex(*k, self.sides)).distance(at);
        let drawn = (0..self.sides).filter(|_| self.sides <= MOST_SIDES_DRAWN);
        let vertices = self.halves.iter().flat_map(|half| half.vertices.iter().copied()).chain(drawn);
        let nearest = vertices.min_by(|a, b| distance(a).total_cmp(&distance(b))).filter(|k| distance(k) < 16.0)?;
        Some(Pick { vertex: Some(nearest), ..Pick::default() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Construction, Method};

    #[test]
    fn the_walks_end_where_the_constructed_circle_cuts_the_axis() {
        let cases = (3..=272)
            .flat_map(|n| [(n, Method::Tower), (n, Method::Chain)])
            .chain([(65537, Method::Tower), (5, Method::Classical)]);
        for (n, method) in cases {
            let Ok(film) = Construction::new(n, method).and_then(Film::new) else { continue };
            for chapter in 0..film.construction.chapters.len() {
                let Some(fork) = film.construction.fork(chapter) else { continue };
                let walks = Walks::new(&film, chapter, &fork);
                let Solver { centre, radius, .. } = walks.solver.as_ref().unwrap();
                for end in walks.halves.iter().map(|half| *half.corners.last().unwrap()) {
                    assert!(
                        end.y.abs() < 1e-8 && ((end - *centre).length() - radius).abs() < 1e-8,
                        "{method} {n}, chapter {chapter}"
                    );
                }
            }
        }
    }
}
