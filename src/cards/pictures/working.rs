//! A few lines of algebra, each of which follows from the one above.

use kurbo::Point;

use super::easel::Easel;
use super::sketch::Sketch;
use crate::canvas::{Ink, Pen};
use crate::typeset::{Prose, Tex, listed, say};

pub struct Working(pub Vec<Tex>);

impl Sketch for Working {
    fn description(&self) -> Prose {
        say!("Each of these follows from the one before: {lines}.", lines = listed(&self.0))
    }

    fn paint(&self, easel: &mut Easel) {
        let size = easel.letters;
        let count = self.0.len() as f64;
        let pitch = (easel.size.height / count).min(4.0 * size);
        for (place, line) in self.0.iter().enumerate() {
            let y = easel.size.height / 2.0 + pitch * (place as f64 - (count - 1.0) / 2.0);
            let middle = Point::new(easel.size.width / 2.0, y);
            easel.write(line, middle, 1.15 * size, Ink::Line);
            if place > 0 {
                let [from, to] = [0.68, 0.32].map(|part| middle - (0.0, part * pitch));
                easel.list.arrow(from, to, 0.4 * size, Pen::new(Ink::Accent, 1.6, easel.time));
            }
        }
    }
}
