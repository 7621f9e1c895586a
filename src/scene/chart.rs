//! Charts. plotters chooses the ticks and places the marks, and they go into a display list like any other picture.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use kurbo::{Point, Rect, Shape, Vec2};
use plotters::coord::CoordTranslate;
use plotters::coord::cartesian::Cartesian2d;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

use super::diagram::Diagram;
use crate::canvas::{Align, DisplayList, Ink, Pen, Text, polyline};
use crate::number::{Factors, modular};
use crate::story::vertex_name;
use crate::typeset::{Tex, linear, say, tex};

/// plotters works in whole pixels, so it is given pixels this many times finer than the page's.
const FINENESS: f64 = 16.0;

struct Axes {
    coordinates: Cartesian2d<RangedCoordf64, RangedCoordf64>,
    area: Rect,
}

impl Axes {
    fn new(x: Range<f64>, y: Range<f64>, area: Rect) -> Self {
        let fine = |pixels: f64| (pixels * FINENESS) as i32;
        Self { coordinates: Cartesian2d::new(x, y, (fine(area.x0)..fine(area.x1), fine(area.y1)..fine(area.y0))), area }
    }

    fn place(&self, x: f64, y: f64) -> Point {
        let (x, y) = self.coordinates.translate(&(x, y));
        Point::new(f64::from(x) / FINENESS, f64::from(y) / FINENESS)
    }

    /// Grid lines at round values, labelled by the two functions.
    fn draw_mesh(&self, list: &mut DisplayList, x_label: &dyn Fn(f64) -> Tex, y_label: &dyn Fn(f64) -> Tex) {
        let (area, pen) = (self.area, |value: f64| Pen::new(Ink::Line, 1.0, if value == 0.0 { 0.5 } else { 0.1 }));
        let text = |tex: Tex, at| Text { opacity: 0.75, ..Text::centred(&tex, at, 13.0, Ink::Line) };
        for value in key_points(self.coordinates.x_spec(), area.width() / 64.0) {
            let x = self.place(value, 0.0).x;
            list.stroke(polyline([Point::new(x, area.y0), Point::new(x, area.y1)]), pen(value));
            list.text(text(x_label(value), Point::new(x, area.y1 + 13.0)));
        }
        for value in key_points(self.coordinates.y_spec(), area.height() / 32.0) {
            let y = self.place(0.0, value).y;
            list.stroke(polyline([Point::new(area.x0, y), Point::new(area.x1, y)]), pen(value));
            let label = text(y_label(value), Point::new(area.x0 - 6.0, y));
            list.text(Text { at: label.at - (label.width() / 2.0, 0.0), ..label });
        }
    }
}

/// About `room` round values. plotters finds them by repeated adding, which can miss zero by a rounding error.
fn key_points(axis: &RangedCoordf64, room: f64) -> Vec<f64> {
    let values = axis.key_points(room as usize + 1);
    let spacing = if let [first, second, ..] = values[..] { second - first } else { 0.0 };
    values.into_iter().map(|value| if value.abs() < spacing / 2.0 { 0.0 } else { value }).collect()
}

/// A tick's value, without the noise of binary fractions.
fn tick(value: f64) -> Tex {
    let rounded: String = format!("{value:.2e}");
    let (mantissa, exponent) = rounded.split_once('e').unwrap_or_default();
    let trimmed = |decimal: &str| decimal.trim_end_matches('0').trim_end_matches('.').to_owned();
    Tex::with_decimals(match value.abs() {
        size if size == 0.0 || (1e-3..1e5).contains(&size) => trimmed(&format!("{:.5}", value + 0.0)),
        _ => [&trimmed(mantissa), r" \times 10^{", exponent, "}"].concat(),
    })
}

/// Past this many sides, only the vertices near the top of the polygon are shown.
const MOST_SIDES_WHOLE: u64 = 100;

/// Ψₙ(x), with each root under a vertex of the polygon.
pub fn polynomial(n: u64) -> Diagram {
    let divisors = Factors::of(n).squarefree_divisors();
    let is_whole = n <= MOST_SIDES_WHOLE;
    let vertices = if is_whole { 0..=n / 2 } else { n / 4 - 12..=n / 4 + 12 };
    // At `part` of a side past vertex j: Ψₙ(cos θ) is the product of the (2 sin(kθ/2))^μ(n/k). Whole turns are
    // taken out exactly, so this holds up for a trillion sides.
    let value = move |j: u64, part: f64| -> f64 {
        let factor = |&(divisor, mobius): &(u64, i64)| {
            (2.0 * (PI * ((j % (2 * divisor)) as f64 + part) / divisor as f64).sin()).powi(mobius as i32)
        };
        divisors.iter().map(factor).product()
    };
    let cosine = move |j: u64, part: f64| {
        (PI * (modular::centred(n + 4 * n - 4 * j, 4 * n) as f64 - 4.0 * part) / (2 * n) as f64).sin()
    };
    let description =
        say!(r"The graph of $\Psi_{#n}$. Its roots lie under the vertices whose numbers share no factor with {n}.", n);
    Diagram::new(description, if is_whole { 420.0 } else { 300.0 }, move |list| {
        let size = list.size;
        let half_width =
            if is_whole { (size.width / 2.0 - 48.0).min(0.52 * size.height) } else { size.width / 2.0 - 48.0 };
        let (middle, base) = (size.width / 2.0 + 16.0, if is_whole { half_width + 16.0 } else { 44.0 });
        let samples = 600 / (vertices.end() - vertices.start() + 1);
        let places = vertices.clone().flat_map(|j| (0..samples).map(move |i| (j, (i as f64 + 0.5) / samples as f64)));
        let curve: Vec<_> = places
            .filter(|&(j, part)| j as f64 + part <= (n as f64 / 2.0).min(*vertices.end() as f64))
            .map(|(j, part)| (cosine(j, part), value(j, part)))
            .collect();
        // Near ±1 the curve shoots off. The scale is set by the bulk of it.
        let mut heights: Vec<f64> = curve.iter().map(|point| point.1.abs()).collect();
        heights.sort_by(f64::total_cmp);
        let top = 1.5 * heights[heights.len() * 4 / 5];
        let span = if is_whole { -1.0..1.0 } else { cosine(*vertices.end(), 0.0)..cosine(*vertices.start(), 0.0) };
        let axes = Axes::new(
            span,
            -top..top,
            Rect::new(middle - half_width, base + 18.0, middle + half_width, size.height - 28.0),
        );
        axes.draw_mesh(list, &tick, &tick);

        let vertex = |j: u64| {
            Point::new(
                axes.place(cosine(j, 0.0), 0.0).x,
                base - if is_whole { half_width * (TAU * j as f64 / n as f64).sin() } else { 12.0 },
            )
        };
        let closing = (is_whole && n % 2 == 1).then(|| Point::new(vertex(n / 2).x, base));
        list.stroke(polyline(vertices.clone().map(vertex).chain(closing)), Pen::new(Ink::Polygon, 2.0, 1.0));
        for run in curve.split(|point| point.1.abs() > top).filter(|run| run.len() > 1) {
            list.stroke(polyline(run.iter().map(|&(x, y)| axes.place(x, y))), Pen::new(Ink::Input, 1.8, 1.0));
        }
        for j in vertices.clone() {
            let (is_root, foot) = (num_integer::gcd(j, n) == 1, axes.place(cosine(j, 0.0), 0.0));
            if is_root {
                list.stroke(polyline([vertex(j), foot]), Pen { dash: 3.0, ..Pen::new(Ink::Accent, 1.0, 0.55) });
                list.dots(&[foot], 3.6, Ink::Accent, 1.0);
            }
            list.dots(
                &[vertex(j)],
                if is_root { 3.6 } else { 2.6 },
                if is_root { Ink::Accent } else { Ink::Polygon },
                1.0,
            );
        }
        let (named, offset) = if is_whole { (1, Vec2::new(14.0, -10.0)) } else { (n / 4, Vec2::new(0.0, -16.0)) };
        list.text(Text::centred(vertex_name(named), vertex(named) + offset, 15.0, Ink::Line));
    })
}

/// A number, which comes first, and its conjugates, in the complex plane.
pub fn conjugates(points: Vec<Vec2>) -> Diagram {
    Diagram::new(say!("The number and its conjugates in the complex plane."), 300.0, move |list| {
        let area = list.size.to_rect().inset((-56.0, -12.0, -16.0, -28.0));
        let (width, height) =
            points.iter().fold((0.0, 0.0), |(x, y): (f64, f64), point| (x.max(point.x.abs()), y.max(point.y.abs())));
        let per_pixel = 2.25
            * (width / area.width()).max(height / area.height()).max(f64::from(width + height == 0.0) / area.height());
        let range = |pixels: f64| -per_pixel * pixels / 2.0..per_pixel * pixels / 2.0;
        let axes = Axes::new(range(area.width()), range(area.height()), area);
        axes.draw_mesh(list, &tick, &|value| {
            if value == 0.0 { "0".into() } else { linear([(tick(value), "i".into())]) }
        });
        if (4.0..area.size().min_side() / 2.0).contains(&(1.0 / per_pixel)) {
            list.stroke(
                kurbo::Circle::new(axes.place(0.0, 0.0), 1.0 / per_pixel).to_path(0.1),
                Pen::new(Ink::Line, 1.0, 0.3),
            );
        }
        let places: Vec<Point> = points.iter().map(|point| axes.place(point.x, point.y)).collect();
        list.discs(&places[1..], if places.len() > 100 { 1.6 } else { 3.8 }, Ink::Input, 0.85);
        list.dots(&places[..1], 5.5, Ink::Accent, 1.0);
    })
}

/// The number of terms in a root of unity of prime order, by each method.
pub struct PrimeSizes {
    pub prime: u32,
    pub gauss: f64,
    /// Binnendyk's figure for that method, where ours differs.
    pub published: Option<f64>,
    pub binnendyk: f64,
}

/// The prime `marked` stands out.
pub fn sizes(rows: Vec<PrimeSizes>, marked: u64) -> Diagram {
    Diagram::new(
        say!("The number of terms in a root of unity of each prime order, by the two methods."),
        300.0,
        move |list| {
            let top = rows.iter().flat_map(|row| [row.gauss, row.binnendyk]).fold(1.0, f64::max).log10().ceil();
            let axes = Axes::new(0.0..100.0, 0.0..top, list.size.to_rect().inset((-44.0, -48.0, -16.0, -28.0)));
            axes.draw_mesh(list, &tick, &|power| {
                if power.fract() == 0.0 { tex!("10^{#power}", power = power as i64) } else { Tex::default() }
            });
            let ring = |list: &mut DisplayList, at| {
                list.stroke(kurbo::Circle::new(at, 4.2).to_path(0.1), Pen::new(Ink::Input, 1.3, 1.0))
            };
            list.text(Text::centred("p", axes.place(100.0, 0.0) + (0.0, -12.0), 15.0, Ink::Line));
            list.text(Text::centred(list.words(say!("terms")), Point::new(20.0, 31.0), 14.0, Ink::Line));
            for &PrimeSizes { prime, gauss, published, binnendyk } in &rows {
                let ends = [gauss, binnendyk].map(|size| axes.place(prime.into(), size.log10()));
                list.stroke(polyline(ends), Pen::new(Ink::Line, 1.0, 0.3));
                if u64::from(prime) == marked {
                    let band = [0.0, top].map(|y| axes.place(prime.into(), y));
                    list.stroke(polyline(band), Pen::new(Ink::Polygon, 12.0, 0.2));
                }
                published.inspect(|size| ring(list, axes.place(prime.into(), size.log10())));
                list.dots(&ends[..1], 4.2, Ink::Input, 1.0);
                list.dots(&ends[1..], 3.0, Ink::Accent, 1.0);
            }
            ring(list, Point::new(70.0, 31.0));
            let legend = Text::centred(
                list.words(say!("Gauss and Weber, as Binnendyk has it")),
                Point::new(80.0, 31.0),
                14.0,
                Ink::Input,
            );
            list.text(Text { align: Align::Start, ..legend });
            let mut x = 70.0;
            for (name, ink) in [(say!("Gauss and Weber"), Ink::Input), (say!("Binnendyk"), Ink::Accent)] {
                let name = Text::centred(list.words(name), Point::new(x + 10.0, 12.0), 14.0, ink);
                list.dots(&[Point::new(x, 12.0)], 4.0, ink, 1.0);
                x += (name.width() + 24.0).max(140.0);
                list.text(Text { align: Align::Start, ..name });
            }
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zero_is_labelled_as_zero() {
        for (end, room) in (1..200).flat_map(|i| [6.0, 9.0, 14.0].map(|room| (0.0037 * f64::from(i), room))) {
            let labels: Vec<String> =
                key_points(&(-end..1.04 * end).into(), room).into_iter().map(|value| tick(value).source()).collect();
            assert!(labels.contains(&"0".into()), "{labels:?}");
        }
    }
}
