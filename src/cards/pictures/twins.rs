//! One calculation, done side by side with a + b√c and with a − b√c.

use kurbo::{Point, Rect, Shape};

use super::easel::{Easel, bare, fitted};
use super::sketch::Sketch;
use crate::canvas::{Ink, Text, phase};
use crate::typeset::{Prose, Tex, say};

pub struct TwinRow {
    /// What is worked out.
    pub title: Tex,
    pub values: [Tex; 2],
}

pub struct Twins(pub Vec<TwinRow>);

impl Sketch for Twins {
    fn description(&self) -> Prose {
        let row = |TwinRow { title, values: [first, second] }: &TwinRow| {
            say!("{title} is {first} for one twin, and {second} for the other.", title, first, second)
        };
        self.0.iter().map(row).collect()
    }

    fn paint(&self, easel: &mut Easel) {
        let size = easel.letters;
        let area = easel.size.to_rect().inset(-0.4 * size);
        let count = self.0.len() as f64;
        let pitch = (area.height() / count).min(4.0 * size);
        let width = area.width() / 3.0;
        for (place, row) in self.0.iter().enumerate() {
            let y = area.center().y + pitch * (place as f64 - (count - 1.0) / 2.0);
            let opacity = phase(easel.time * count, place as f64, place as f64 + 1.0);
            let title =
                bare(easel.list.language.fix(&row.title), Point::new(area.x0 + width / 2.0, y), size, Ink::Line);
            easel.list.text(fitted(title, width - 8.0));
            for (hue, value) in (0..).zip(&row.values) {
                let middle = Point::new(area.x0 + width * (1.5 + f64::from(hue)), y);
                let cell = Rect::from_center_size(middle, (width - 6.0, pitch - 6.0));
                easel.list.fill(cell.to_rounded_rect(5.0).to_path(0.1), Ink::of_hue(hue), 0.08);
                let value = easel.list.language.fix(value);
                easel.list.text(Text { opacity, ..fitted(bare(value, middle, size, Ink::of_hue(hue)), width - 14.0) });
            }
        }
    }
}
