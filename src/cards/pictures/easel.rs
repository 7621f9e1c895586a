//! What the cards' pictures draw with, so that they all look alike and every name in them can be lit.

use kurbo::{Arc, BezPath, Point, Rect, Shape, Size, Vec2};

use crate::canvas::{DisplayList, Ink, Label, Labeller, Pen, Text, polyline};
use crate::typeset::{Prose, Referent, Tex, ToTex};

/// The size of lettering in a picture of this size.
pub fn letters(size: Size) -> f64 {
    (size.width / 25.0).min(size.height / 15.0).clamp(13.0, 26.0)
}

/// A letter or a short formula, as the name of something in a card's picture.
pub fn symbol(tex: impl ToTex) -> Tex {
    tex.to_tex().naming(Referent::Symbol)
}

/// The colour that a name has in words.
pub fn ink_of(name: &Tex) -> Ink {
    name.hue().map_or(Ink::Line, Ink::of_hue)
}

/// Lettering on a tinted ground, where a halo would show.
pub fn bare(tex: impl ToTex, centre: Point, size: f64, ink: Ink) -> Text {
    Text { has_halo: false, ..Text::centred(tex, centre, size, ink) }
}

/// The same text, no wider than `room`.
pub fn fitted(text: Text, room: f64) -> Text {
    let size = text.size * (room / text.width()).min(1.0);
    Text { size, at: text.at - (0.0, 0.3 * (text.size - size)), ..text }
}

/// From the plane, where y is upward, to a picture.
#[derive(Clone, Copy)]
pub struct Plot {
    pub origin: Point,
    pub scale: f64,
}

impl Plot {
    pub fn fit(bounds: Rect, area: Rect) -> Self {
        let scale = (area.width() / bounds.width()).min(area.height() / bounds.height());
        Self { origin: area.center() - Vec2::new(bounds.center().x, -bounds.center().y) * scale, scale }
    }

    /// Leaves room round the edge for labels.
    pub fn filling(bounds: Rect, size: Size) -> Self {
        Self::fit(bounds, size.to_rect().inset(-1.6 * letters(size)))
    }

    pub fn of_unit_circle(size: Size) -> Self {
        Self::filling(Rect::new(-1.0, -1.0, 1.0, 1.0), size)
    }

    pub fn place(self, point: Vec2) -> Point {
        self.origin + Vec2::new(point.x, -point.y) * self.scale
    }

    pub fn on_axis(self, x: f64) -> Point {
        self.place(Vec2::new(x, 0.0))
    }

    pub fn locate(self, at: Point) -> Vec2 {
        Vec2::new(at.x - self.origin.x, self.origin.y - at.y) / self.scale
    }

    pub fn circle(self, centre: Vec2, radius: f64) -> BezPath {
        kurbo::Circle::new(self.place(centre), radius * self.scale).to_path(0.05)
    }
}

pub struct Easel<'a> {
    pub list: &'a mut DisplayList,
    pub labeller: Labeller,
    /// How far the picture has been drawn in, from 0 to 1.
    pub time: f64,
    pub size: Size,
    pub letters: f64,
}

impl Easel<'_> {
    /// A stroke that labels keep off.
    pub fn line(&mut self, path: BezPath, pen: Pen) {
        self.labeller.avoid(&path, 3.0 * pen.opacity);
        self.list.stroke(path, pen);
    }

    pub fn axis(&mut self, plot: Plot) {
        let ends = [0.4 * self.letters, self.size.width - 0.4 * self.letters];
        self.line(polyline(ends.map(|x| Point::new(x, plot.origin.y))), Pen::new(Ink::Line, 1.0, 0.5));
    }

    pub fn unit_circle(&mut self, plot: Plot) {
        self.line(plot.circle(Vec2::ZERO, 1.0), Pen::new(Ink::Line, 1.0, 0.35));
    }

    /// Names a place. `side` is the way that the label would rather go, with y upward.
    pub fn label(&mut self, name: &Tex, point: Point, side: Vec2) {
        let side = Vec2::new(side.x, -side.y) * 14.0;
        self.labeller.add(Label { tex: name.clone(), point, ink: ink_of(name), opacity: 1.0, essential: true, side });
    }

    /// A dot with its name, both in the name's colour.
    pub fn point(&mut self, name: &Tex, at: Point, side: Vec2) {
        self.list.dots(&[at], 4.0, ink_of(name), 1.0);
        self.labeller.avoid_point(at);
        self.label(name, at, side);
    }

    /// The mark of a period, with its name.
    pub fn period(&mut self, name: &Tex, at: Point, side: Vec2) {
        self.list.tokens(&[at], 5.5, name.hue().unwrap_or(0), 1.0);
        self.labeller.avoid_point(at);
        self.label(name, at, side);
    }

    /// The first `part`, from 0 to 1, of an arrow that a name lights.
    pub fn arrow(&mut self, name: &Tex, [from, to]: [Point; 2], part: f64, pen: Pen) {
        let end = from.lerp(to, part.clamp(0.0, 1.0));
        self.list.arrow(from, end, (0.55 * self.letters).min(0.4 * from.distance(end)), pen);
        self.labeller.avoid(&polyline([from, to]), 3.0 * pen.opacity);
        self.list.anchor(name, &[from, to]);
    }

    /// An arc about the origin, with a head. Its angles are in radians, and its radius is in the plane.
    pub fn turning(&mut self, plot: Plot, radius: f64, from: f64, sweep: f64, ink: Ink) {
        let pixels = radius * plot.scale;
        let arc = Arc::new(plot.origin, Vec2::splat(pixels), -from, -sweep, 0.0);
        self.line(arc.to_path(0.1), Pen::new(ink, 1.8, 1.0));
        if sweep * pixels > 10.0 {
            let on_arc = |angle: f64| plot.place(Vec2::from_angle(angle) * radius);
            self.list.arrow(on_arc(from + sweep - 6.0 / pixels), on_arc(from + sweep), 9.0, Pen::new(ink, 1.0, 1.0));
        }
    }

    /// Text at a fixed place, kept on the page. Labels keep off it.
    pub fn write(&mut self, tex: impl ToTex, centre: Point, size: f64, ink: Ink) {
        let text = fitted(Text::centred(tex, centre, size, ink), self.size.width - 4.0);
        let half = text.width() / 2.0 + 1.0;
        let x = centre.x.max(half).min(self.size.width - half);
        self.labeller.reserve(Rect::from_center_size((x, centre.y), (2.0 * half, 1.2 * size)));
        self.list.text(Text { at: Point::new(x, text.at.y), ..text });
    }

    pub fn words(&self, prose: Prose) -> Tex {
        self.list.words(prose)
    }

    /// A ring that shows where the reader can take hold.
    pub fn grip(&mut self, at: Point, ink: Ink) {
        let radius = 0.6 * self.letters;
        let rim = kurbo::Circle::new(at, radius).to_path(0.1);
        self.list.fill(rim.clone(), ink, 0.18);
        self.labeller.avoid(&rim, 12.0);
        self.list.stroke(rim, Pen::new(ink, 1.6, 1.0));
    }
}
