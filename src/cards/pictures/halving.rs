//! The pairs as a bar that is split again and again, until one pair is left or halving gets stuck.

use kurbo::{Point, Rect, Shape};

use super::easel::{Easel, bare, fitted};
use super::sketch::Sketch;
use crate::canvas::{Ink, Text, phase};
use crate::typeset::{Prose, grouped, say};

/// Of more rows than this, those in the middle are left out.
const MOST_ROWS: usize = 6;
/// A bar of up to this many pairs shows each one.
const MOST_TILES: u64 = 48;

pub struct Halving {
    /// How many pairs are left after each split, from the whole.
    pub counts: Vec<u64>,
}

impl Halving {
    /// Splits by each of the divisors in turn.
    pub fn new(pairs: u64, divisors: &[u64]) -> Self {
        let mut counts = vec![pairs];
        for divisor in divisors {
            counts.push(counts[counts.len() - 1] / divisor);
        }
        Self { counts }
    }
}

impl Sketch for Halving {
    fn description(&self) -> Prose {
        say!(
            "Bars of pairs, each a part of the one above: {counts}.",
            counts = Prose::join(self.counts.iter().map(grouped), ", ")
        )
    }

    fn paint(&self, easel: &mut Easel) {
        let size = easel.letters;
        let mut rows: Vec<Option<u64>> = self.counts.iter().copied().map(Some).collect();
        if rows.len() > MOST_ROWS {
            rows.splice(3..rows.len() - 2, [None]);
        }
        let area = easel.size.to_rect().inset(-0.6 * size);
        let pitch = (area.height() / rows.len() as f64).min(3.6 * size);
        let left = area.x0 + 0.3 * area.width();
        let unit = (area.x1 - left) / self.counts[0] as f64;
        for (row, count) in rows.iter().enumerate() {
            let y = area.center().y + pitch * (row as f64 - (rows.len() - 1) as f64 / 2.0);
            let opacity = phase(easel.time * rows.len() as f64, row as f64, row as f64 + 1.0);
            let at = Point::new((area.x0 + left) / 2.0, y);
            let Some(count) = *count else {
                easel.list.text(bare(r"\cdots", at, size, Ink::Line));
                continue;
            };
            let ink = if row + 1 == rows.len() && count > 1 { Ink::Accent } else { Ink::Polygon };
            let words = easel.words(say!("{count} pair" | "{count} pairs", count = grouped(count)));
            easel.list.text(Text { opacity, ..fitted(bare(words, at, size, Ink::Line), left - area.x0 - 6.0) });
            let bar = |from: u64, to: u64| {
                let start = left + unit * from as f64;
                Rect::new(start, y - 0.32 * pitch, (left + unit * to as f64 - 3.0).max(start + 1.5), y + 0.32 * pitch)
                    .to_path(0.1)
            };
            let before = row.checked_sub(1).and_then(|above| rows[above]).unwrap_or(count);
            if self.counts[0] <= MOST_TILES {
                for tile in 0..before {
                    let (ink, strength) = if tile < count { (ink, 0.6) } else { (Ink::Line, 0.08) };
                    easel.list.fill(bar(tile, tile + 1), ink, strength * opacity);
                }
            } else {
                easel.list.fill(bar(0, before), Ink::Line, 0.08 * opacity);
                easel.list.fill(bar(0, count), ink, 0.6 * opacity);
            }
        }
    }
}
