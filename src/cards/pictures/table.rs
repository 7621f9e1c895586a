//! The table of a product, and beside it how often each vertex, or each known sum, turns up there.

use kurbo::{Point, Rect, Shape};

use super::counts::{Count, draw_counts};
use super::easel::{Easel, bare, fitted, ink_of};
use super::ring::Ring;
use super::sketch::Sketch;
use crate::canvas::{Ink, Text, phase};
use crate::cards::arithmetic::Tally;
use crate::typeset::{Prose, Tex, grouped, say};

/// Of a larger table, only the corner is drawn.
const MOST_ROWS: usize = 8;
/// Each vertex gets a bar if there are no more than this. If there are, each known sum does, as far as they fit.
const MOST_BARS: usize = 16;
/// The share of the width that the table has.
const TABLE_SHARE: f64 = 0.68;

pub struct Table {
    pub ring: Ring,
    pub tally: Tally,
    /// Those of the parts.
    pub hues: Vec<u8>,
}

impl Table {
    /// The colour of the known sum that a vertex gathers into.
    fn hue_of(&self, vertex: u64) -> Option<u8> {
        self.tally.gathered[self.tally.place(vertex)?].sum.as_ref()?.1.hue()
    }

    fn paint_table(&self, easel: &mut Easel, area: Rect, [rows, columns]: [usize; 2]) {
        let length = self.tally.halves[0].len();
        let width_of_name = bare(self.ring.name(self.ring.sides - 1), Point::ZERO, 1.0, Ink::Line).width() + 0.4;
        let fitting = (area.width() / (11.0 * width_of_name)).min(area.height() / 17.0) as usize;
        let shown = if length < fitting.min(MOST_ROWS + 1) {
            length
        } else {
            fitting.saturating_sub(2).clamp(1, MOST_ROWS - 2)
        };
        let slots = (shown + 1 + usize::from(shown < length)) as f64;
        let width = (area.width() / slots).min(4.4 * easel.letters);
        let height = (area.height() / slots).min(width);
        let size = (width / width_of_name).min(0.62 * height).min(1.15 * easel.letters);
        let corner = area.center() - (width * slots / 2.0, height * slots / 2.0);
        let centre = |column: usize, row: usize| corner + (width * (column as f64 + 0.5), height * (row as f64 + 0.5));
        let text = |name: Tex, at: Point| fitted(bare(&name, at - (0.0, 0.1 * size), size, ink_of(&name)), width);
        easel.list.text(bare(r"\times", centre(0, 0), size, Ink::Metal));
        for (i, &a) in self.tally.halves[rows][..shown].iter().enumerate() {
            easel.list.text(text(self.ring.name(a).hued(self.hues[rows]), centre(0, i + 1)));
            let heading = self.ring.name(self.tally.halves[columns][i]).hued(self.hues[columns]);
            easel.list.text(text(heading, centre(i + 1, 0)));
            for (j, &b) in self.tally.halves[columns][..shown].iter().enumerate() {
                let vertex = (a + b) % self.ring.sides;
                let name = self.ring.hued(vertex, self.hue_of(vertex));
                let turn = (i * shown + j) as f64 / (shown * shown) as f64;
                let opacity = phase(easel.time, 0.5 * turn, 0.5 * turn + 0.1);
                let cell = Rect::from_center_size(centre(j + 1, i + 1), (width - 2.0, height - 2.0));
                easel.list.fill(cell.to_rounded_rect(3.0).to_path(0.2), ink_of(&name), 0.08);
                easel.list.text(Text { opacity, ..text(name, cell.center()) });
            }
        }
        if shown < length {
            for at in [centre(shown + 1, shown / 2 + 1), centre(shown / 2 + 1, shown + 1)] {
                easel.list.text(bare(r"\cdots", at, size, Ink::Line));
            }
        }
    }

    /// The bars, and how many more there is no room for.
    fn counts(&self, most: usize) -> (Vec<Count>, usize) {
        let gathered = &self.tally.gathered;
        if gathered.iter().map(|orbit| orbit.size).sum::<u64>() <= MOST_BARS as u64 {
            let count = |vertex: u64| {
                let name = self.ring.hued(vertex, self.hue_of(vertex));
                Count { ink: name.hue().map_or(Ink::Metal, Ink::of_hue), name, times: self.tally.times(vertex) }
            };
            return (gathered.iter().flat_map(|orbit| self.tally.orbit(orbit.leader)).map(count).collect(), 0);
        }
        let count = |orbit: &crate::cards::arithmetic::Gathered| {
            let name = match &orbit.sum {
                Some((multiple, name)) => crate::typeset::linear([(*multiple, name.clone())]),
                None => self.ring.name(orbit.leader) + r" + \cdots",
            };
            Count { ink: name.hue().map_or(Ink::Metal, Ink::of_hue), name, times: orbit.times }
        };
        (gathered.iter().take(most).map(count).collect(), gathered.len().saturating_sub(most))
    }
}

impl Sketch for Table {
    fn description(&self) -> Prose {
        let cells = say!(
            "A table of products, with {count} cell in all." | "A table of products, with {count} cells in all.",
            count = grouped(self.tally.cells())
        );
        cells.then(self.tally.total_tex().map(|total| say!("They gather into {total}.", total)).unwrap_or_default())
    }

    fn paint(&self, easel: &mut Easel) {
        let whole = easel.size.to_rect().inset(-2.0);
        let split = whole.x0 + TABLE_SHARE * whole.width();
        let tables = &self.tally.tables;
        // Three tables take the corners of a square, and two stand one above the other.
        let across = if tables.len() == 3 { 2 } else { 1 };
        let down = tables.len().div_ceil(across);
        let size = kurbo::Size::new((split - whole.x0 - 8.0) / across as f64, whole.height() / down as f64);
        for (place, &table) in tables.iter().enumerate() {
            let corner = whole.origin() + (size.width * (place % across) as f64, size.height * (place / across) as f64);
            self.paint_table(easel, Rect::from_origin_size(corner, size).inset(-3.0), table);
        }
        let (counts, left_out) = self.counts((whole.height() / (1.3 * easel.letters)) as usize - 3);
        let mut area = Rect { x0: split, ..whole };
        if left_out > 0 {
            area.y1 -= 1.3 * easel.letters;
            let words = easel.words(say!("and {count} more" | "and {count} more", count = grouped(left_out)));
            easel.write(
                words,
                Point::new(area.center().x, area.y1 + 0.6 * easel.letters),
                0.85 * easel.letters,
                Ink::Line,
            );
        }
        let longest = counts.iter().map(|count| count.times).max().unwrap_or(1);
        draw_counts(easel, area, easel.words(say!("times in the table")), &counts, longest);
    }
}
