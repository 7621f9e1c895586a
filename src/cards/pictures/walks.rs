//! The parts of a sum, each added tip to tail. The walks of two halves end where the Carlyle circle cuts the axis.

use kurbo::{Point, Rect, Vec2};

use super::easel::{Easel, Plot, ink_of, symbol};
use super::ring::Ring;
use super::sketch::Sketch;
use crate::canvas::{Ink, Pen, phase, polyline};
use crate::figure::Shape;
use crate::scene::Film;
use crate::story::Fork;
use crate::typeset::{Prose, Tex, approximate, grouped, say, tex};

/// A walk of up to this many arrows goes in order round the circle.
const MOST_SORTED: usize = 8;
/// One of up to this many has its arrows drawn one by one. Of a longer one, only so many corners are drawn.
const MOST_ARROWS: usize = 32;
const MOST_CORNERS: usize = 256;

struct Walk {
    /// In the order of the walk.
    vertices: Vec<u64>,
    corners: Vec<Vec2>,
    name: Tex,
    value: f64,
}

pub struct Walks {
    ring: Ring,
    walks: Vec<Walk>,
    /// The centre and the radius of the circle that finds the two sums.
    solver: Option<(Vec2, f64)>,
    /// A classical figure's key points, with their names.
    keys: Vec<(Vec2, Tex)>,
}

impl Walk {
    fn new(ring: Ring, fork: &Fork, part: usize) -> Self {
        let mut vertices = fork.members(part);
        // In order round the circle, a few arrows make an arch, and the other way round, a bowl. Many would make a
        // vast loop, so they keep the order of the powers of 3, and wander no further than they must.
        if vertices.len() <= MOST_SORTED {
            vertices.sort_by_key(|&k| if part == 0 { k } else { ring.sides - k });
        }
        let mut corners = vec![Vec2::ZERO];
        for run in vertices.chunks(vertices.len().div_ceil(MOST_CORNERS)) {
            corners.push(corners[corners.len() - 1] + run.iter().map(|&k| ring.at(k)).sum::<Vec2>());
        }
        Self { vertices, corners, name: fork.periods.tex(fork.roots[part]), value: fork.value(part) }
    }
}

impl Walks {
    pub fn new(ring: Ring, fork: &Fork) -> Self {
        let walks = (0..fork.roots.len()).map(|part| Walk::new(ring, fork, part)).collect();
        Self { ring, walks, solver: None, keys: Vec::new() }
    }

    /// Adds what the construction draws to find the sums. `chapter` does not count the givens.
    pub fn with_goal(mut self, film: &Film, chapter: usize, fork: &Fork) -> Self {
        if let Some(Shape::Circle(circle)) = film.construction.solver(chapter).map(|solver| film.shape(solver)) {
            self.solver = Some((circle.centre.rough(), circle.radius.to_f64()));
        }
        for tie in fork.ties.iter().filter(|tie| tie.halvings > 0) {
            if let Some(name) = film.construction.name(tie.point) {
                self.keys.push((film.place_of(tie.point).rough(), name.hued(fork.periods.hue(tie.period))));
            }
        }
        self
    }

    fn bounds(&self) -> Rect {
        let corners = self.walks.iter().flat_map(|walk| &walk.corners);
        let walked = corners.fold(Rect::new(-0.5, -0.5, 0.5, 0.5), |bounds, corner| bounds.union_pt(corner.to_point()));
        let Some((centre, radius)) = self.solver else { return walked };
        let with_circle = walked.union(Rect::from_center_size(centre.to_point(), (2.0 * radius, 2.0 * radius)));
        if with_circle.size().max_side() < 1.6 * walked.size().max_side() { with_circle } else { walked }
    }
}

impl Sketch for Walks {
    fn description(&self) -> Prose {
        let walks = self.walks.iter().map(|walk| {
            let end = tex!(r"#name \approx #value", name = walk.name, value = approximate(walk.value));
            say!(
                "The {count} arrow, tip to tail, end on the axis at {end}."
                    | "The {count} arrows, tip to tail, end on the axis at {end}.",
                count = grouped(walk.vertices.len()),
                end
            )
        });
        walks.chain(self.solver.is_some().then(|| say!("One circle passes through both ends."))).collect()
    }

    fn paint(&self, easel: &mut Easel) {
        let area = easel.size.to_rect().inset((-2.8 * easel.letters, -1.1 * easel.letters));
        let plot = Plot::fit(self.bounds(), area);
        easel.axis(plot);
        easel.list.stroke_within(&plot.circle(Vec2::ZERO, 1.0), easel.size.to_rect(), Pen::new(Ink::Line, 1.0, 0.3));
        if let Some((centre, radius)) = self.solver {
            let circle = plot.circle(centre, radius);
            easel.labeller.avoid(&circle, 2.0);
            easel.list.stroke_within(&circle, easel.size.to_rect(), Pen::new(Ink::Accent, 2.0, 1.0).dashed(7.0));
        }
        let mean = self.walks.iter().map(|walk| walk.value).sum::<f64>() / self.walks.len() as f64;
        for (part, walk) in self.walks.iter().enumerate() {
            let corners: Vec<Point> = walk.corners.iter().map(|&corner| plot.place(corner)).collect();
            let steps = phase(easel.time * self.walks.len() as f64, part as f64, part as f64 + 1.0)
                * (corners.len() - 1) as f64;
            let pen = Pen::new(ink_of(&walk.name), 1.7, 0.9);
            if walk.vertices.len() <= MOST_ARROWS {
                for (step, (ends, &k)) in corners.windows(2).zip(&walk.vertices).enumerate() {
                    easel.arrow(&self.ring.name(k), [ends[0], ends[1]], steps - step as f64, pen);
                }
            } else {
                easel.line(polyline(corners.into_iter().take(1 + steps as usize)), Pen { width: 1.0, ..pen });
            }
            let side = Vec2::new((walk.value - mean).signum(), if part == 0 { -0.8 } else { 0.8 });
            easel.period(&walk.name, plot.on_axis(walk.value), side);
        }
        for (at, name) in &self.keys {
            easel.point(name, plot.place(*at), Vec2::new(at.x.signum(), -1.0));
        }
        easel.point(&symbol("O"), plot.origin, Vec2::new(-0.5, -0.6));
    }
}
