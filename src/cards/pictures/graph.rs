//! The graph of a quadratic or a cubic, which crosses the axis at its named roots.

use kurbo::{Point, Rect, Vec2};

use super::easel::Easel;
use super::sketch::Sketch;
use crate::canvas::{ACCENT_HUE, Ink, Pen, polyline};
use crate::typeset::{Prose, Tex, listed_decimals, say};

const SAMPLES: u32 = 120;

pub struct Graph {
    /// Each with its name. The polynomial is the monic one that has these.
    pub roots: Vec<(f64, Tex)>,
    pub title: Tex,
    /// Whole numbers that are tried in it, each with its value there.
    pub trials: Vec<(i64, i64)>,
}

impl Graph {
    fn value(&self, x: f64) -> f64 {
        self.roots.iter().map(|root| x - root.0).product()
    }
}

impl Sketch for Graph {
    fn description(&self) -> Prose {
        let roots = listed_decimals(self.roots.iter().map(|root| &root.1));
        say!("The graph of {polynomial} crosses the axis at {roots}.", polynomial = self.title, roots)
    }

    fn paint(&self, easel: &mut Easel) {
        let low = self.roots.iter().map(|root| root.0).fold(f64::INFINITY, f64::min);
        let high = self.roots.iter().map(|root| root.0).fold(f64::NEG_INFINITY, f64::max);
        let along =
            |from: f64, to: f64| (0..=SAMPLES).map(move |i| from + (to - from) * f64::from(i) / f64::from(SAMPLES));
        let depth = 1.35 * along(low, high).map(|x| self.value(x).abs()).fold(0.0, f64::max);
        let margin = 0.28 * (high - low);
        let area = Rect { y0: 2.2 * easel.letters, ..easel.size.to_rect().inset(-0.6 * easel.letters) };
        let place = |x: f64, y: f64| {
            let across = (x - low + margin) / (high - low + 2.0 * margin);
            Point::new(area.x0 + across * area.width(), area.center().y - y / depth * area.height() / 2.0)
        };
        easel.write(&self.title, Point::new(area.center().x, 0.95 * easel.letters), 1.05 * easel.letters, Ink::Line);
        easel.line(polyline([place(low - margin, 0.0), place(high + margin, 0.0)]), Pen::new(Ink::Line, 1.0, 0.5));
        let reached = low - margin + easel.time * (high - low + 2.0 * margin);
        let curve = polyline(along(low - margin, reached).map(|x| place(x, self.value(x))));
        easel.labeller.avoid(&curve, 3.0);
        easel.list.stroke_within(&curve, area, Pen::new(Ink::Line, 2.0, 0.9));
        for x in (-2..=2_i64).filter(|&x| (low - margin..high + margin).contains(&(x as f64)) && high - low < 8.0) {
            let at = place(x as f64, 0.0);
            let is_clear = self.roots.iter().all(|root| place(root.0, 0.0).distance(at) > 0.9 * easel.letters);
            easel.list.stroke(polyline([at - (0.0, 4.0), at + (0.0, 4.0)]), Pen::new(Ink::Line, 1.0, 0.7));
            if is_clear {
                let side = self.value(x as f64).signum();
                easel.write(x, at + (0.0, 0.8 * side * easel.letters), 0.85 * easel.letters, Ink::Metal);
            }
        }
        for (x, name) in &self.roots {
            easel.period(name, place(*x, 0.0), Vec2::new(0.0, 1.0));
        }
        for &(x, y) in &self.trials {
            let at = place(x as f64, y as f64);
            easel.line(polyline([place(x as f64, 0.0), at]), Pen::new(Ink::Accent, 2.2, 1.0));
            easel.point(&Tex::coordinates(x, y).hued(ACCENT_HUE), at, Vec2::new(0.8, y.signum() as f64));
        }
    }
}
