//! Numbers sorted by how many square roots they need, as the floors of a house.

use kurbo::{Point, Rect, Shape};

use super::easel::{Easel, bare, fitted};
use super::sketch::Sketch;
use crate::canvas::{Ink, Pen, Text, phase};
use crate::typeset::{Prose, Tex, listed, say};

pub struct Floor {
    pub title: Prose,
    /// What stands on it, side by side.
    pub contents: Vec<Tex>,
    pub is_marked: bool,
}

pub struct Floors {
    /// From the ground up.
    pub floors: Vec<Floor>,
    /// Arrows lead down from each marked floor but the lowest.
    pub descends: bool,
}

impl Sketch for Floors {
    fn description(&self) -> Prose {
        let occupied = self.floors.iter().filter(|floor| !floor.contents.is_empty());
        let floors =
            occupied.map(|floor| say!("{title}: {contents}.", title = floor.title, contents = listed(&floor.contents)));
        say!("The floors of a house, from the ground up.").then(floors.collect())
    }

    fn paint(&self, easel: &mut Easel) {
        let size = easel.letters;
        let area = easel.size.to_rect().inset(-0.4 * size);
        let count = self.floors.len();
        let pitch = (area.height() / count as f64).min(4.4 * size);
        let left = area.x0 + 0.27 * area.width();
        let lowest_marked = self.floors.iter().position(|floor| floor.is_marked);
        for (level, floor) in self.floors.iter().enumerate() {
            let y = area.center().y - pitch * (level as f64 - (count - 1) as f64 / 2.0);
            let room = Rect::new(left, y - 0.5 * pitch + 3.0, area.x1, y + 0.5 * pitch - 3.0);
            let turn = if self.descends { count - 1 - level } else { level } as f64;
            let opacity = phase(easel.time * count as f64, turn, turn + 1.0);
            let (ink, strength) = if floor.is_marked { (Ink::Wood, 0.22) } else { (Ink::Line, 0.05) };
            easel.list.fill(room.to_rounded_rect(5.0).to_path(0.1), ink, strength);
            let title = bare(
                easel.words(floor.title.clone()),
                Point::new((area.x0 + left) / 2.0 - 3.0, y),
                0.9 * size,
                Ink::Metal,
            );
            easel.list.text(fitted(title, left - area.x0 - 8.0));
            let texts: Vec<Text> = floor
                .contents
                .iter()
                .map(|tex| bare(easel.list.language.fix(tex), Point::new(0.0, y), size, Ink::Line))
                .collect();
            let total: f64 = texts.iter().map(|text| text.width() + size).sum();
            let mut x = left;
            for text in texts {
                let share = room.width() * (text.width() + size) / total;
                let text = fitted(text, share - 6.0);
                easel.list.text(Text { at: Point::new(x + share / 2.0, text.at.y), opacity, ..text });
                x += share;
            }
            if self.descends && floor.is_marked && lowest_marked != Some(level) {
                let [from, to] = [0.26, 0.74].map(|part| Point::new(room.center().x, y + part * pitch));
                easel.list.arrow(from, to, 0.45 * size, Pen::new(Ink::Accent, 2.0, opacity));
            }
        }
    }
}
