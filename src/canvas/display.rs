//! The display list: everything that a painter needs, in CSS pixels with y downward.

use kurbo::{Affine, BezPath, Circle, PathEl, Point, Rect, Shape, Size};

use crate::typeset::{Language, Prose, Run, Tex, ToTex};

/// A colour by its meaning. The theme supplies the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Paper,
    Line,
    /// The present move.
    Accent,
    /// What the present move uses.
    Input,
    Polygon,
    Metal,
    Wood,
    /// These tell cosets apart.
    Hue0,
    Hue1,
    #[cfg_attr(not(feature = "web"), allow(dead_code, reason = "it keeps its place in the palette"))]
    Hue2,
    Hue3,
    Hue4,
    Hue5,
}

/// The hues of names that take the colours of what a move uses and finds.
pub const INPUT_HUE: u8 = 5;
pub const ACCENT_HUE: u8 = 6;

impl Ink {
    /// The colour of a name's hue. The style sheets have the same list.
    pub fn of_hue(hue: u8) -> Self {
        [Self::Hue0, Self::Hue1, Self::Hue3, Self::Hue4, Self::Hue5, Self::Input, Self::Accent][usize::from(hue)]
    }

    #[cfg(feature = "web")]
    pub fn hue(number: u64) -> Self {
        [Self::Hue0, Self::Hue1, Self::Hue2, Self::Hue3, Self::Hue4, Self::Hue5][(number % 6) as usize]
    }
}

/// A CSS colour for each ink, in the order of [`Ink`].
#[derive(Clone, Debug)]
pub struct Palette(pub Vec<String>);

impl Palette {
    /// The colours for paper and for a light page.
    pub fn light() -> Self {
        let colours =
            "#fffdf8 #26221c #c8401a #1f62b8 #14705f #78808c #d9a94e #14705f #7a4bb5 #1f62b8 #9c6500 #b8327c #5c7a12";
        Self(colours.split(' ').map(String::from).collect())
    }

    pub fn colour(&self, ink: Ink) -> &str {
        self.0.get(ink as usize).map_or("black", String::as_str)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub ink: Ink,
    pub width: f64,
    pub opacity: f64,
    /// The length of each dash and each gap, or 0 for a solid line.
    pub dash: f64,
}

impl Pen {
    pub fn dashed(self, dash: f64) -> Self {
        Self { dash, ..self }
    }

    pub fn new(ink: Ink, width: f64, opacity: f64) -> Self {
        Self { ink, width, opacity, dash: 0.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    #[cfg(feature = "web")]
    Start,
    Middle,
}

/// One line of text.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub tex: Tex,
    pub runs: Vec<Run>,
    /// A point on the baseline.
    pub at: Point,
    pub align: Align,
    pub size: f64,
    pub ink: Ink,
    pub opacity: f64,
    /// A rim of paper sets it off from the lines beneath.
    pub has_halo: bool,
}

impl Text {
    /// A formula centred on a point.
    pub fn centred(tex: impl ToTex, centre: Point, size: f64, ink: Ink) -> Self {
        let tex = tex.to_tex();
        let at = centre + (0.0, 0.3 * size);
        Self { runs: tex.runs(), tex, at, align: Align::Middle, size, ink, opacity: 1.0, has_halo: true }
    }

    /// The width of the stroke that makes the halo.
    pub fn halo(&self) -> f64 {
        if self.has_halo { 0.22 * self.size } else { 0.0 }
    }

    /// An estimate that errs on the wide side for common serif fonts, so that layout needs no font.
    pub fn width(&self) -> f64 {
        let advance = |c: char| match c {
            ',' | '.' | ' ' | '\u{a0}' | '/' | '(' | ')' | 'i' | 'l' | 't' | 'r' | 'f' => 0.34,
            'M' | 'W' | 'm' | 'w' | '½' | '¼' | '√' | '⋯' | '…' => 0.9,
            'ж' | 'м' | 'ф' | 'ш' | 'щ' | 'ы' | 'ю' | 'ℚ' | '≈' | '−' | '×' | '+' | '=' => 0.72,
            _ if c.is_uppercase() => 0.72,
            _ => 0.53,
        };
        let run = |run: &Run| run.text.chars().map(advance).sum::<f64>() * run.script.size();
        self.size * self.runs.iter().map(run).sum::<f64>()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Stroke(BezPath, Pen),
    Fill { path: BezPath, ink: Ink, opacity: f64 },
    Text(Text),
}

#[derive(Clone, Debug, PartialEq)]
pub struct DisplayList {
    pub size: Size,
    pub language: Language,
    /// From back to front.
    pub items: Vec<Item>,
    /// Where the things that have names are.
    pub anchors: Vec<Anchor>,
}

/// A named point, or a named stroke through several.
#[derive(Clone, Debug, PartialEq)]
pub struct Anchor {
    pub name: Tex,
    pub points: Vec<Point>,
}

/// Nothing fainter than this changes a pixel.
const INVISIBLE: f64 = 0.004;

impl DisplayList {
    pub fn new(size: Size, language: &Language) -> Self {
        Self { size, language: language.clone(), items: Vec::new(), anchors: Vec::new() }
    }

    pub fn anchor(&mut self, name: &Tex, points: &[Point]) {
        self.anchors.push(Anchor { name: name.clone(), points: points.into() });
    }

    /// Words for a [`Text`] of this list.
    pub fn words(&self, prose: Prose) -> Tex {
        self.language.lettering(prose)
    }

    /// How much to enlarge lettering and tools: a little less on a phone, more on a projector.
    pub fn unit(&self) -> f64 {
        (self.size.min_side() / 520.0).clamp(0.85, 1.5)
    }

    pub fn stroke(&mut self, path: BezPath, pen: Pen) {
        if pen.opacity > INVISIBLE && !path.is_empty() {
            self.items.push(Item::Stroke(path, Pen { width: pen.width * self.unit().max(1.0), ..pen }));
        }
    }

    /// Strokes the part of an open path that lies within some bounds.
    pub fn stroke_within(&mut self, path: &BezPath, bounds: Rect, pen: Pen) {
        self.stroke(clipped(path, bounds), pen);
    }

    pub fn fill(&mut self, path: BezPath, ink: Ink, opacity: f64) {
        if opacity > INVISIBLE && !path.is_empty() {
            self.items.push(Item::Fill { path, ink, opacity });
        }
    }

    pub fn text(&mut self, text: Text) {
        if text.opacity > INVISIBLE {
            let tex = self.language.with_own_numbers(&text.tex);
            let text = if tex == text.tex { text } else { Text { runs: tex.runs(), tex, ..text } };
            self.items.push(Item::Text(text));
        }
    }

    /// A segment with a head of the given length, which may be 0.
    pub fn arrow(&mut self, from: Point, to: Point, head: f64, pen: Pen) {
        self.stroke(polyline([from, to]), pen);
        if head > 0.0 && from != to {
            let back = (from - to).normalize() * head;
            self.fill(
                closed([to, to + back + back.turn_90() * 0.42, to + back - back.turn_90() * 0.42]),
                pen.ink,
                pen.opacity,
            );
        }
    }

    /// Marks what the reader is pointing at in some view. It goes behind everything.
    #[cfg(feature = "web")]
    pub fn glow(&mut self, centre: Point, radius: f64) {
        self.items
            .insert(0, Item::Fill { path: Circle::new(centre, radius).to_path(0.1), ink: Ink::Wood, opacity: 0.6 });
    }

    /// Discs that share a size and a colour.
    pub fn discs(&mut self, centres: &[Point], radius: f64, ink: Ink, opacity: f64) {
        let path = centres.iter().flat_map(|&centre| Circle::new(centre, radius).path_elements(0.05)).collect();
        self.fill(path, ink, opacity);
    }

    /// The marks of a period. Its hue gives them a shape as well as a colour.
    pub fn tokens(&mut self, centres: &[Point], radius: f64, hue: u8, opacity: f64) {
        for (ink, radius) in [(Ink::Paper, radius + 1.2), (Ink::of_hue(hue), radius)] {
            self.fill(centres.iter().flat_map(|&centre| token(centre, radius, hue)).collect(), ink, opacity);
        }
    }

    /// Lays another picture over this one, in a frame.
    pub fn inset(&mut self, inner: Self, corner: Point, opacity: f64) {
        let (bounds, shift) = (inner.size.to_rect(), Affine::translate(corner.to_vec2()));
        let frame = shift * bounds.to_rounded_rect(4.0).to_path(0.1);
        self.fill(frame.clone(), Ink::Paper, opacity);
        for item in inner.items {
            match item {
                Item::Stroke(path, pen) => {
                    self.stroke_within(
                        &(shift * path),
                        bounds + corner.to_vec2(),
                        Pen { opacity: pen.opacity * opacity, ..pen },
                    );
                }
                Item::Fill { path, ink, opacity: own } => self.fill(shift * path, ink, own * opacity),
                Item::Text(text) => self.text(Text { at: shift * text.at, opacity: text.opacity * opacity, ..text }),
            }
        }
        for Anchor { name, points } in inner.anchors {
            self.anchors.push(Anchor { name, points: points.into_iter().map(|point| shift * point).collect() });
        }
        self.stroke(frame, Pen::new(Ink::Metal, 1.0, opacity));
    }

    /// Points, each with a rim of paper that sets it off from the lines beneath.
    pub fn dots(&mut self, centres: &[Point], radius: f64, ink: Ink, opacity: f64) {
        let radius = radius * self.unit();
        self.discs(centres, radius + 1.2, Ink::Paper, opacity);
        self.discs(centres, radius, ink, opacity);
    }
}

/// A disc, a square or a diamond.
fn token(centre: Point, radius: f64, hue: u8) -> BezPath {
    match hue % 3 {
        0 => Circle::new(centre, radius).to_path(0.05),
        2 => closed([(0.0, -1.3), (1.3, 0.0), (0.0, 1.3), (-1.3, 0.0)].map(|(x, y)| centre + (x * radius, y * radius))),
        _ => Rect::from_center_size(centre, (1.8 * radius, 1.8 * radius)).to_rounded_rect(0.12 * radius).to_path(0.05),
    }
}

fn clipped(path: &BezPath, bounds: Rect) -> BezPath {
    let (mut result, mut last) = (BezPath::new(), Point::ZERO);
    kurbo::flatten(path, 0.1, |element| {
        if let PathEl::LineTo(next) = element {
            let spans = [(last.x, next.x, bounds.x0, bounds.x1), (last.y, next.y, bounds.y0, bounds.y1)];
            let (from, to) = spans.into_iter().fold((0.0, 1.0), |(from, to): (f64, f64), (start, end, low, high)| {
                let [a, b] = [low, high].map(|edge| (edge - start) / (end - start));
                (from.max(a.min(b)), to.min(a.max(b)))
            });
            if from < to {
                if from > 0.0 || result.elements().last().and_then(PathEl::end_point) != Some(last) {
                    result.move_to(last.lerp(next, from));
                }
                result.line_to(if to < 1.0 { last.lerp(next, to) } else { next });
            }
        }
        last = element.end_point().unwrap_or(last);
    });
    result
}

pub fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = BezPath::new();
    for (i, point) in points.into_iter().enumerate() {
        if i == 0 { path.move_to(point) } else { path.line_to(point) }
    }
    path
}

pub fn closed(points: impl IntoIterator<Item = Point>) -> BezPath {
    let mut path = polyline(points);
    if !path.elements().is_empty() {
        path.close_path();
    }
    path
}
