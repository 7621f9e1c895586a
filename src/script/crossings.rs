//! Which of two crossings `Intersect` means.

use std::cmp::Ordering;

use super::reader::{Reader, Value};
use crate::error::{Error, Result, quoted};
use crate::figure::{Id, Sheet, Step};
use crate::story::Warning;
use crate::typeset::{alternatives, approximate_point, say};

/// For each axis, the words for the lesser crossing and the greater.
const WORDS: [[&str; 2]; 2] = [["left", "right"], ["lower", "upper"]];

/// For each axis on which two crossings differ, the words for side 0 and side 1. The plainer difference comes first.
pub fn words_for(sheet: &Sheet, [a, b]: [Id; 2]) -> Vec<[&'static str; 2]> {
    let ordered = |(order, [lesser, greater]): (Ordering, [&'static str; 2])| match order {
        Ordering::Less => Some([lesser, greater]),
        Ordering::Equal => None,
        Ordering::Greater => Some([greater, lesser]),
    };
    let mut words: Vec<_> = sheet.compare(a, b).into_iter().zip(WORDS).filter_map(ordered).collect();
    let gap = sheet.place(a).seen_from(&sheet.place(b));
    if gap.y.abs() > gap.x.abs() {
        words.reverse();
    }
    words
}

impl Reader<'_> {
    pub fn intersect(&mut self, curves: [Value; 2], word: Option<&str>, is_own_step: bool) -> Result<Id> {
        let of = curves.map(Value::id);
        let word = word.map(str::to_ascii_lowercase);
        if let Some(word) = word.as_deref().filter(|word| !WORDS.as_flattened().contains(word)) {
            return Err(Error::bad_input(say!(
                "{word} chooses no crossing. Give left, right, upper or lower.",
                word = quoted(word)
            )));
        }
        let side = if of.iter().all(|&curve| self.sheet.is_line(curve)) {
            0
        } else {
            let both = [self.add(Step::Meet { of, side: 0 }, true)?, self.add(Step::Meet { of, side: 1 }, true)?];
            let touches = self.sheet.is_contact(Step::Meet { of, side: 0 });
            let side = if touches { Ok(0) } else { self.choose(both, curves, word.as_deref()) };
            self.sheet.erase_from(both[0]);
            side?
        };
        let crossing = self.add(Step::Meet { of, side }, is_own_step)?;
        for curve in curves {
            let words = match curve {
                _ if self.holds(curve, crossing) => continue,
                Value::Ray(_, [start, _]) => {
                    say!("This crossing is behind {start}, on the line of the ray.", start = self.name_of(start))
                }
                _ => say!("This crossing is off the segment, on its line."),
            };
            self.manuscript.warnings.push(Warning { line: self.line, words });
        }
        Ok(crossing)
    }

    /// Whether a point of a curve's line lies within the segment or the ray, if the curve is one.
    pub fn holds(&self, curve: Value, point: Id) -> bool {
        match curve {
            Value::Line(_, Some([p, q])) => self.sheet.acuteness(p, point, q).is_le(),
            Value::Ray(_, [start, through]) => self.sheet.acuteness(point, start, through).is_ge(),
            _ => true,
        }
    }

    fn choose(&self, both: [Id; 2], curves: [Value; 2], word: Option<&str>) -> Result<u8> {
        let only = |test: &dyn Fn(Id) -> bool| match both.map(test) {
            [first, second] if first != second => Some(u8::from(second)),
            _ => None,
        };
        let is_new = |crossing| !self.named_points().any(|point| self.sheet.coincide(point, crossing));
        let is_within = |crossing| curves.iter().all(|&curve| self.holds(curve, crossing));
        let has_ray = curves.iter().any(|curve| matches!(curve, Value::Ray(..)));
        let words = words_for(self.sheet, both);
        let chosen = match word {
            Some(word) => words.iter().find_map(|pair| pair.iter().position(|own| *own == word)).map(|side| side as u8),
            None if has_ray => only(&is_within).or_else(|| only(&is_new)),
            None => only(&is_new).or_else(|| only(&is_within)),
        };
        chosen.ok_or_else(|| {
            let [first, second] = [0, 1].map(|side| {
                let place = approximate_point(self.sheet.place(both[side]).rough(), 4);
                let words = alternatives(words.iter().map(|pair| quoted(pair[side])));
                // Translators: what to write to choose a crossing, as in: “left” or “upper” for (0.5, 0.866)
                say!("{words} for {place}", place, words)
            });
            let trouble = match word {
                Some(word) => say!("Neither crossing is the {word} one.", word),
                None => say!("The curves cross twice."),
            };
            Error::bad_input(trouble.then(say!("After the two curves, write {first}, and {second}.", first, second)))
        })
    }
}
