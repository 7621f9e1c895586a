//! How often each vertex turns up in a table, as bars of tiles.

use kurbo::{Point, Rect, Shape};

use super::easel::{Easel, bare, fitted};
use crate::canvas::{Ink, Text, phase};
use crate::typeset::Tex;

/// A bar of more than this is one piece, with its number at its end.
const MOST_TILES: u64 = 10;

pub struct Count {
    pub name: Tex,
    pub times: u64,
    pub ink: Ink,
}

/// One row for each, under a heading. A bar of `longest` fills the width.
pub fn draw_counts(easel: &mut Easel, area: Rect, heading: Tex, counts: &[Count], longest: u64) {
    let small = 0.85 * easel.letters;
    let pitch = ((area.height() - 1.5 * small) / counts.len() as f64).min(1.7 * easel.letters);
    let top = area.center().y - (pitch * counts.len() as f64 - 1.5 * small) / 2.0;
    let size = (0.92 * pitch).min(easel.letters);
    easel
        .list
        .text(fitted(bare(heading, Point::new(area.center().x, top - 0.85 * small), small, Ink::Line), area.width()));
    let widest = counts.iter().map(|count| bare(&count.name, Point::ZERO, size, Ink::Line).width()).fold(0.0, f64::max);
    let left = area.x0 + widest + 0.4 * size;
    let number_width = bare(longest, Point::ZERO, size, Ink::Line).width();
    let unit = ((area.x1 - left - number_width - 0.6 * size) / longest as f64).min(2.2 * easel.letters);
    let grown = phase(easel.time, 0.3, 1.0);
    for (row, count) in counts.iter().enumerate() {
        let y = top + pitch * (row as f64 + 0.5);
        easel.list.text(bare(&count.name, Point::new(area.x0 + widest / 2.0, y - 0.1 * size), size, Ink::Line));
        let tiles = if longest <= MOST_TILES { count.times } else { 1 };
        let width = unit * count.times as f64 / tiles.max(1) as f64;
        for tile in 0..tiles {
            let x = left + width * tile as f64 * grown;
            let area = Rect::new(x, y - 0.36 * pitch, x + width * grown - 2.0, y + 0.36 * pitch);
            easel.list.fill(area.to_path(0.1), count.ink, 0.55 * grown);
        }
        let at = Point::new(left + unit * count.times as f64 + 0.2 * size + number_width / 2.0, y);
        easel.list.text(Text { opacity: grown, ..bare(count.times, at, size, Ink::Metal) });
    }
}
