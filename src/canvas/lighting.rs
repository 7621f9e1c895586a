//! Lights the objects that some names stand for, and finds the name under the pointer. It works on any display list.

use kurbo::{Line, ParamCurveNearest, Point, Rect, Shape};

use super::display::Anchor;
use super::{Align, DisplayList, Ink, Item, Pen, Text, polyline};

/// How near the pointer must be to a point, and to a stroke, in pixels.
const POINT_REACH: f64 = 13.0;
const STROKE_REACH: f64 = 6.0;

fn area(text: &Text) -> Rect {
    let width = text.width() + 0.3 * text.size;
    let shift = if text.align == Align::Middle { 0.0 } else { text.width() / 2.0 };
    Rect::from_center_size(text.at + (shift, -0.22 * text.size), (width, 1.25 * text.size))
}

/// Less than 1 if the anchor is within reach.
fn remoteness(anchor: &Anchor, at: Point) -> f64 {
    if let [point] = anchor.points[..] {
        return point.distance(at) / POINT_REACH;
    }
    let distances =
        anchor.points.windows(2).map(|ends| Line::new(ends[0], ends[1]).nearest(at, 0.1).distance_sq.sqrt());
    // A point on a stroke comes before the stroke.
    0.5 + 0.5 * distances.fold(f64::INFINITY, f64::min) / STROKE_REACH
}

impl DisplayList {
    fn names(&self) -> impl Iterator<Item = &Text> {
        self.items.iter().filter_map(|item| match item {
            Item::Text(text) if text.tex.is_name() => Some(text),
            _ => None,
        })
    }

    /// `keys` are as [`crate::typeset::name_key`] gives them.
    pub fn light(&mut self, keys: &[String]) {
        if keys.is_empty() {
            return;
        }
        let is_lit = |name: &crate::typeset::Tex| keys.contains(&name.name_key());
        let boxes: Vec<Rect> = self.names().filter(|text| is_lit(&text.tex)).map(area).collect();
        let anchors: Vec<Anchor> = self.anchors.iter().filter(|anchor| is_lit(&anchor.name)).cloned().collect();
        // Halos and tinted cells would hide a light behind them, so it goes on top, and is faint.
        for area in boxes {
            self.fill(area.to_rounded_rect(4.0).to_path(0.1), Ink::Wood, 0.3);
        }
        for Anchor { points, .. } in anchors {
            if let [point] = points[..] {
                self.discs(&[point], 14.0, Ink::Wood, 0.4);
                self.stroke(kurbo::Circle::new(point, 14.0).to_path(0.1), Pen::new(Ink::Wood, 1.5, 1.0));
            } else {
                self.stroke(polyline(points), Pen::new(Ink::Wood, 11.0, 0.4));
            }
        }
    }

    /// The key of the name whose object or label is at a place.
    pub fn name_at(&self, at: Point) -> Option<String> {
        let reached = self.anchors.iter().map(|anchor| (remoteness(anchor, at), anchor)).filter(|pair| pair.0 < 1.0);
        let object = reached.min_by(|a, b| a.0.total_cmp(&b.0)).map(|pair| &pair.1.name);
        let label = || self.names().find(|text| area(text).contains(at)).map(|text| &text.tex);
        Some(object.or_else(label)?.name_key())
    }
}

#[cfg(test)]
mod tests {
    use kurbo::Size;

    use crate::method::Method;
    use crate::scene::{Film, Scene};
    use crate::story::Construction;
    use crate::typeset::Language;

    #[test]
    fn each_name_of_a_caption_lights_a_point_that_gives_the_name_back() {
        for (n, method) in [(5, Method::Tower), (17, Method::Tower), (17, Method::Classical), (7, Method::Neusis)] {
            let film = Film::new(Construction::new(n, method).unwrap()).unwrap();
            for frame in 0..film.frame_count() {
                let list = film.still(frame, Size::new(680.0, 440.0), &Language::ENGLISH);
                film.caption(frame).visit_names(&mut |referent, name| {
                    if *referent == crate::typeset::Referent::Symbol {
                        return;
                    }
                    let mut lit = list.clone();
                    lit.light(&[name.name_key()]);
                    assert!(lit.items.len() > list.items.len(), "{method} {n}, frame {frame}: {}", name.text());
                });
            }
        }
        let film = Film::new(Construction::new(5, Method::Tower).unwrap()).unwrap();
        let list = film.still(5, Size::new(680.0, 440.0), &Language::ENGLISH);
        let root = list.anchors.iter().find(|anchor| anchor.name.text() == "η[1,0]").unwrap();
        assert_eq!(list.name_at(root.points[0] + (4.0, 3.0)).as_deref(), Some("η1,0"));
        assert_eq!(list.name_at((2.0, 2.0).into()), None);
    }
}
