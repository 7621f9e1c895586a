//! Two mirror pairs multiplied out, in a table of four cells. Beside it, the circle shows the latest cell.

use kurbo::{Point, Rect, Shape, Vec2};

use super::easel::{Easel, Plot, bare, fitted, ink_of};
use super::ring::Ring;
use super::sketch::Sketch;
use crate::canvas::{ACCENT_HUE, Ink, Pen, Text, phase};
use crate::typeset::{Prose, Tex, listed, say};

pub struct Grid {
    pub ring: Ring,
    /// The upper vertex of the pair down the side, and of the pair along the top.
    pub pairs: [u64; 2],
    pub hues: [u8; 2],
    /// The cell that is being filled, counted from 0 along the rows. Without one, all four are done.
    pub present: Option<usize>,
    /// By vertex, the colour of a cell that is done.
    pub cell_hues: Vec<Option<u8>>,
}

impl Grid {
    /// The vertices of a cell's row and column.
    pub fn factors(&self, cell: usize) -> [u64; 2] {
        let member = |k: u64, is_lower: bool| if is_lower { self.ring.sides - k } else { k };
        [member(self.pairs[0], cell >= 2), member(self.pairs[1], cell % 2 == 1)]
    }

    fn product(&self, cell: usize) -> u64 {
        self.factors(cell).iter().sum::<u64>() % self.ring.sides
    }

    fn filled(&self) -> usize {
        self.present.map_or(4, |cell| cell + 1)
    }

    fn name(&self, cell: usize) -> Tex {
        let k = self.product(cell);
        let hue = if self.present == Some(cell) {
            Some(ACCENT_HUE)
        } else {
            self.cell_hues.get(k as usize).copied().flatten()
        };
        self.ring.hued(k, hue)
    }

    fn paint_table(&self, easel: &mut Easel, area: Rect) {
        let side = area.size().min_side() / 3.0;
        let corner = area.center() - Vec2::splat(1.5 * side);
        let centre = |column: usize, row: usize| corner + Vec2::new(column as f64 + 0.5, row as f64 + 0.5) * side;
        let size = (0.36 * side).max(easel.letters);
        let text = |name: &Tex, at: Point| fitted(bare(name, at, size, ink_of(name)), side - 6.0);
        easel.list.text(bare(r"\times", centre(0, 0), size, Ink::Metal));
        for place in 0..2 {
            let row = self.ring.name(self.factors(2 * place)[0]).hued(self.hues[0]);
            let column = self.ring.name(self.factors(place)[1]).hued(self.hues[1]);
            easel.list.text(text(&row, centre(0, place + 1)));
            easel.list.text(text(&column, centre(place + 1, 0)));
        }
        for cell in 0..4 {
            let at = centre(cell % 2 + 1, cell / 2 + 1);
            let outline = Rect::from_center_size(at, (side - 5.0, side - 5.0)).to_rounded_rect(5.0).to_path(0.1);
            let is_present = self.present == Some(cell);
            easel.list.fill(
                outline.clone(),
                if is_present { Ink::Accent } else { Ink::Line },
                if is_present { 0.12 } else { 0.06 },
            );
            easel.list.stroke(outline, Pen::new(Ink::Accent, 1.6, f64::from(is_present)));
            if cell < self.filled() {
                let opacity = if is_present { phase(easel.time, 0.7, 1.0) } else { 1.0 };
                easel.list.text(Text { opacity, ..text(&self.name(cell), at) });
            }
        }
    }

    fn paint_circle(&self, easel: &mut Easel, area: Rect) {
        let ring = self.ring;
        let plot = Plot::fit(Rect::new(-1.0, -1.0, 1.0, 1.0), area);
        ring.draw(easel, plot);
        let shown = self.present.map_or(0..4, |cell| cell..cell + 1);
        for cell in shown.clone() {
            let name = self.name(cell);
            let part = if self.present.is_some() { phase(easel.time, 0.7, 1.0) } else { easel.time };
            easel.arrow(
                &name,
                [plot.origin, plot.place(ring.at(self.product(cell)))],
                part,
                Pen::new(ink_of(&name), 2.2, 1.0),
            );
        }
        if let Some(cell) = self.present {
            let [a, b] = self.factors(cell);
            easel.line(crate::canvas::polyline([plot.origin, plot.on_axis(1.0)]), Pen::new(Ink::Line, 1.0, 0.35));
            easel.turning(plot, 0.4, 0.0, ring.angle(a) * phase(easel.time, 0.0, 0.35), Ink::of_hue(self.hues[0]));
            easel.turning(
                plot,
                0.6,
                ring.angle(a),
                ring.angle(b) * phase(easel.time, 0.35, 0.7),
                Ink::of_hue(self.hues[1]),
            );
        }
        for k in 0..ring.sides {
            let name = shown.clone().find(|&cell| self.product(cell) == k).map_or(ring.name(k), |cell| self.name(cell));
            easel.label(&name, plot.place(ring.at(k)), ring.at(k));
        }
    }
}

impl Sketch for Grid {
    fn description(&self) -> Prose {
        let cells = listed((0..self.filled()).map(|cell| self.ring.name(self.product(cell))));
        say!("A table of two rows and two columns. Its cells hold {cells}.", cells)
    }

    fn paint(&self, easel: &mut Easel) {
        let whole = easel.size.to_rect();
        let split = 0.46 * whole.width();
        self.paint_table(easel, Rect { x1: split, ..whole }.inset(-0.3 * easel.letters));
        self.paint_circle(easel, Rect { x0: split, ..whole }.inset((-2.2 * easel.letters, -1.6 * easel.letters)));
    }
}
