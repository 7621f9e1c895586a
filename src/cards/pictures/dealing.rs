//! The vertices in the order of a generator's powers, dealt out in turn to the rows that become the parts.

use kurbo::Point;

use super::easel::{Easel, bare, ink_of};
use super::ring::Ring;
use super::sketch::Sketch;
use crate::canvas::{Ink, Pen, Text, phase};
use crate::typeset::{Prose, Tex, say, tex};

const MOST_COLUMNS: usize = 8;

pub struct Dealing {
    pub ring: Ring,
    pub multiplier: u64,
    /// For each part, its colour and its vertices in order.
    pub rows: Vec<(u8, Vec<u64>)>,
}

impl Sketch for Dealing {
    fn description(&self) -> Prose {
        let order = (0..6).filter_map(|place| self.rows[place % self.rows.len()].1.get(place / self.rows.len()));
        let order = Tex::join(order.map(|&k| self.ring.name(k)), ", ");
        say!("The vertices in the order {order}, dealt out to the rows in turn.", order)
    }

    fn paint(&self, easel: &mut Easel) {
        let size = easel.letters;
        let parts = self.rows.len();
        let widest = bare(self.ring.name(self.ring.sides - 1), Point::ZERO, size, Ink::Line).width();
        let length = self.rows[0].1.len();
        let room = easel.size.width - size;
        let columns = length.min(MOST_COLUMNS).min((room / (widest + 0.6 * size) - 0.6) as usize).max(2);
        let slots = (columns * parts) as f64 + if columns < length { 2.0 } else { 1.0 };
        let pitch = (easel.size.height / (parts as f64 + 0.8)).min(5.5 * size);
        let centre = |place: usize| {
            let y = easel.size.height / 2.0 + pitch * ((place % parts) as f64 - (parts - 1) as f64 / 2.0) + 0.6 * size;
            Point::new(0.5 * size + widest / 2.0 + (room - widest) * place as f64 / (slots - 2.0), y)
        };
        let centres: Vec<Point> = (0..=columns * parts).map(centre).collect();
        for place in 0..columns * parts {
            let (hue, vertices) = &self.rows[place % parts];
            let name = self.ring.name(vertices[place / parts]).hued(*hue);
            let opacity = phase(easel.time * (columns * parts) as f64, place as f64, place as f64 + 1.0);
            easel.list.text(Text { opacity, ..bare(&name, centres[place], size, ink_of(&name)) });
            if let Some(before) = place.checked_sub(1) {
                let gap = (centres[place] - centres[before]).normalize() * 0.9 * size;
                easel.list.arrow(
                    centres[before] + gap,
                    centres[place] - gap,
                    0.4 * size,
                    Pen::new(Ink::Line, 1.1, 0.55 * opacity),
                );
            }
        }
        if columns < length {
            easel.write(r"\cdots", centres[columns * parts] + (0.3 * widest, 0.0), size, Ink::Line);
        }
        let key = easel.words(say!("each step: {times}", times = tex!(r"\times #g", g = self.multiplier)));
        easel.write(key, Point::new(easel.size.width / 2.0, centres[0].y - 1.9 * size), 0.9 * size, Ink::Metal);
    }
}
