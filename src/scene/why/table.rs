//! The table of a product, whose cells add vertex numbers, and below it the same cells gathered into known sums.

use std::rc::Rc;

use kurbo::{BezPath, Point, Rect, Shape, Size};

use super::{bare, entrance, letters};
use crate::scene::diagram::Illustration;
use crate::scene::display::{DisplayList, Ink, Pen, Text, polyline, token};
use crate::scene::frames::phase;
use crate::scene::{Camera, Interactive, Moment, Pick, Pointed};
use crate::typeset::{Prose, Tex, ToTex, grouped, linear, say, tex};
use crate::why::Tally;

/// The vertices get a stack each if their numbers have room, at this many digits in all. If not, each sum gets a bar.
const MOST_DIGITS: u64 = 36;
/// Of a larger table, only the corner is drawn.
const MOST_ROWS: usize = 8;

pub struct Table {
    tally: Rc<Tally>,
    /// Each vertex that has a stack, with the place of its sum. Empty if there are bars.
    stacks: Vec<(u64, usize)>,
    start: usize,
}

struct Cell {
    area: Rect,
    /// Of its row, of its column, and their sum.
    vertices: [u64; 3],
}

struct Layout {
    cell: Size,
    /// How many rows and columns of each table are drawn.
    shown: usize,
    /// The corner of each table's first cell.
    corners: Vec<Point>,
    figures: f64,
    /// Where the stacks or bars stand.
    chart: Rect,
    height: f64,
}

/// The colours of the halves are taken, so the sums go round the others, with that of a third part last.
fn ink_of(place: usize) -> Ink {
    [Ink::Hue2, Ink::Hue4, Ink::Hue5, Ink::Hue3][place % 4]
}

fn rounded(area: Rect) -> BezPath {
    area.to_rounded_rect(2.5).to_path(0.2)
}

impl Table {
    pub fn new(tally: Rc<Tally>, start: usize) -> Self {
        let digits = u64::from(tally.modulus.ilog10() + 1).max(2);
        let is_few = digits * tally.gathered.iter().map(|orbit| orbit.size).sum::<u64>() <= MOST_DIGITS;
        let orbits = tally.gathered.iter().enumerate().filter(|_| is_few);
        let stacks =
            orbits.flat_map(|(place, orbit)| tally.orbit(orbit.leader).into_iter().map(move |k| (k, place))).collect();
        Self { tally, stacks, start }
    }

    fn tallest(&self) -> u64 {
        self.tally.gathered.iter().map(|orbit| orbit.times).max().unwrap_or(1)
    }

    fn layout(&self, width: f64) -> Layout {
        let (tally, size) = (&self.tally, letters(width));
        let (count, digits) = (tally.halves[0].len(), f64::from((tally.modulus - 1).ilog10() + 1));
        let most = match tally.tables.len() {
            1 if count <= MOST_ROWS => MOST_ROWS,
            3 => 2,
            _ => 4,
        };
        let fitting = (width / (6.6 * digits + 9.0) - 1.0 - f64::from(count > most) / 2.0) as usize;
        let shown = count.min(most).min(fitting.max(2));
        let columns = shown as f64 + 1.0 + f64::from(shown < count) / 2.0;
        // Three small tables stand side by side.
        let across = if tally.tables.len() == 3 { 3 } else { 1 };
        let span = (columns + 0.3) * across as f64 - 0.3;
        let cell_width = (width / span).min((0.55 * digits + 1.5).max(3.0) * size);
        let cell = Size::new(cell_width, (size * if shown <= 2 { 2.3 } else { 1.45 }).min(cell_width));
        let table = |number: usize| {
            Point::new(
                (width - cell.width * (span - 2.0)) / 2.0 + cell.width * (columns + 0.3) * (number % across) as f64,
                cell.height * (1.0 + (columns + 0.2) * (number / across) as f64),
            )
        };
        let top = cell.height * (columns + 0.2) * (tally.tables.len() / across) as f64 + 0.5 * size;
        let tall = if self.stacks.is_empty() {
            3.6 * size
        } else {
            (self.tallest() as f64 * 0.62 * size).clamp(1.2 * size, 3.6 * size)
        };
        let breadth = if self.stacks.is_empty() {
            width - 2.0 * size
        } else {
            (self.stacks.len() as f64 * 3.0 * size).min(width)
        };
        let chart = Rect::new((width - breadth) / 2.0, top, (width + breadth) / 2.0, top + tall);
        let figures = ((cell.width - 7.0) / (0.53 * digits)).min(if shown <= 2 { 1.1 * size } else { 0.92 * size });
        let height = chart.y1 + size * if self.stacks.is_empty() { 1.8 } else { 3.1 };
        Layout { cell, shown, corners: (0..tally.tables.len()).map(table).collect(), figures, chart, height }
    }

    fn cells(&self, layout: &Layout) -> Vec<Cell> {
        let (tally, mut cells) = (&self.tally, Vec::new());
        for (&[rows, columns], corner) in tally.tables.iter().zip(&layout.corners) {
            for (i, &a) in tally.halves[rows][..layout.shown].iter().enumerate() {
                for (j, &b) in tally.halves[columns][..layout.shown].iter().enumerate() {
                    let origin = *corner + (layout.cell.width * j as f64, layout.cell.height * i as f64);
                    let area = Rect::from_origin_size(origin, layout.cell).inset(-1.0);
                    cells.push(Cell { area, vertices: [a, b, (a + b) % tally.modulus] });
                }
            }
        }
        cells
    }

    /// The stack of a vertex, or the bar of its sum, as high as it turns up often.
    fn column(&self, layout: &Layout, vertex: u64) -> Option<Rect> {
        let place = self.tally.place(vertex)?;
        let (number, count) = match self.stacks.iter().position(|stack| stack.0 == vertex) {
            Some(number) => (number, self.stacks.len()),
            None => (place, self.tally.gathered.len()),
        };
        let (chart, width) = (layout.chart, layout.chart.width() / count as f64);
        let (left, rise) =
            (chart.x0 + width * number as f64, self.tally.gathered[place].times as f64 / self.tallest() as f64);
        Some(
            Rect::new(left, chart.y1 - rise * chart.height(), left + width, chart.y1)
                .inflate(-(0.08 * width).min(2.0), 0.0),
        )
    }

    /// What an orbit comes to, centred on a point, if that can be written in so much room.
    fn term(&self, place: usize, at: Point, room: f64, size: f64) -> Option<Text> {
        let orbit = &self.tally.gathered[place];
        let (multiple, name) = orbit.sum.as_ref()?;
        let factor = if *multiple < 0 { tex!("(#multiple)", multiple) } else { multiple.to_tex() };
        let spelled =
            (orbit.times > 1 && name.is_empty()).then(|| tex!(r"#times \times #factor", times = orbit.times, factor));
        let fitted = |tex: Tex| {
            let text = bare(&tex, at, size, ink_of(place));
            Some(Text { size: size * (room / text.width()).min(1.0), ..text }).filter(|text| text.size >= 10.5)
        };
        spelled.into_iter().chain([linear([(orbit.times as i64 * multiple, name.clone())])]).find_map(fitted)
    }

    fn paint_headings(&self, list: &mut DisplayList, layout: &Layout) {
        let Layout { cell, shown, figures, .. } = *layout;
        for (&[rows, columns], corner) in self.tally.tables.iter().zip(&layout.corners) {
            let at = |column: f64, row: f64| *corner + (cell.width * (column + 0.5), cell.height * (row + 0.5));
            for i in 0..shown {
                for (part, centre) in [(rows, at(-1.0, i as f64)), (columns, at(i as f64, -1.0))] {
                    let (ink, number) = (Ink::part(part), self.tally.halves[part][i]);
                    let text = bare(number, centre, figures, ink);
                    // A heading has the shape of its vertex's mark, stretched to fit its number.
                    let half = (0.44 * cell.height).min(0.85 * figures);
                    let outline = match text.width() + 2.0 < 2.0 * half {
                        true => token(centre, if part == 2 { 0.85 * half } else { half }, part),
                        false => Rect::from_center_size(centre, (text.width() + 8.0, 2.0 * half))
                            .to_rounded_rect(if part == 0 { half } else { 1.0 })
                            .to_path(0.2),
                    };
                    list.stroke(outline, Pen::new(ink, 1.0, 0.7));
                    list.text(text);
                }
            }
            if shown < self.tally.halves[0].len() {
                let (edge, middle) = (shown as f64 - 0.25, (shown as f64 - 1.0) / 2.0);
                let dots = [-5.0, 0.0, 5.0]
                    .into_iter()
                    .flat_map(|by| [at(edge, middle) + (by, 0.0), at(middle, edge + 0.1) + (0.0, 0.8 * by)]);
                list.discs(&dots.collect::<Vec<_>>(), 1.2, Ink::Line, 0.7);
            }
        }
    }

    fn paint_stacks(&self, list: &mut DisplayList, layout: &Layout, time: f64) {
        let (size, base) = (letters(list.size.width), layout.chart.y1);
        let (cells, mut fills) = (self.cells(layout), vec![BezPath::new(); 4]);
        for (number, &(vertex, place)) in self.stacks.iter().enumerate() {
            let Some(column) = self.column(layout, vertex) else { continue };
            let (times, mut sources) =
                (self.tally.times(vertex), cells.iter().filter(|cell| cell.vertices[2] == vertex));
            let delay = 0.35 + 0.35 * number as f64 / self.stacks.len() as f64;
            let (flight, step) = (phase(time, delay, delay + 0.3), column.height() / times as f64);
            for level in (0..times).filter(|_| flight > 0.0) {
                let tile =
                    Rect { y0: base - step * (level + 1) as f64 + 1.2, y1: base - step * level as f64, ..column };
                let from = sources.next().map_or(tile, |cell| cell.area);
                let corners =
                    [(from.origin(), tile.origin()), (Point::new(from.x1, from.y1), Point::new(tile.x1, tile.y1))];
                let [near, far] = corners.map(|(from, to)| from.lerp(to, flight));
                fills[place % 4].extend(Rect::from_points(near, far).to_path(0.1));
            }
            let figures = (column.width() / (0.5 * vertex.to_string().len() as f64)).min(0.88 * size);
            list.text(bare(vertex, Point::new(column.center().x, base + 0.62 * size), figures, Ink::Line));
        }
        fills.into_iter().enumerate().for_each(|(place, path)| list.fill(path, ink_of(place), 0.55));
        for run in self.stacks.chunk_by(|a, b| a.1 == b.1) {
            let [Some(first), Some(last)] = [run[0], run[run.len() - 1]].map(|stack| self.column(layout, stack.0))
            else {
                continue;
            };
            let (y, ink, opacity) = (base + 1.45 * size, ink_of(run[0].1), phase(time, 0.85, 1.0));
            let bracket = [(first.x0, y - 4.0), (first.x0, y), (last.x1, y), (last.x1, y - 4.0)];
            list.stroke(polyline(bracket.map(Point::from)), Pen::new(ink, 1.1, opacity));
            let at = Point::new((first.x0 + last.x1) / 2.0, y + 0.8 * size);
            if let Some(term) = self.term(run[0].1, at, last.x1 - first.x0 + 4.0, size) {
                list.text(Text { opacity, ..term });
            }
        }
    }

    fn paint_bars(&self, list: &mut DisplayList, layout: &Layout, time: f64) {
        let (size, chart, rise) = (letters(list.size.width), layout.chart, phase(time, 0.35, 1.0));
        let (mut fills, mut names) = (vec![BezPath::new(); 4], Vec::new());
        for (place, orbit) in self.tally.gathered.iter().enumerate() {
            let Some(bar) = self.column(layout, orbit.leader) else { continue };
            fills[place % 4].extend(Rect { y0: bar.y1 - rise * bar.height(), ..bar }.to_path(0.1));
            let at = Point::new(bar.center().x, bar.y1 + 0.85 * size);
            names.push((bar.width() > size).then(|| self.term(place, at, bar.width() + 3.0, 0.92 * size)).flatten());
        }
        fills.into_iter().enumerate().for_each(|(place, path)| list.fill(path, ink_of(place), 0.55));
        list.stroke(
            polyline([Point::new(chart.x0, chart.y1), Point::new(chart.x1, chart.y1)]),
            Pen::new(Ink::Line, 1.0, 0.5),
        );
        if names.iter().all(Option::is_some) {
            return names.into_iter().flatten().for_each(|name| list.text(name));
        }
        let count = self.tally.gathered.len();
        let note = list.words(match self.tallest() {
            ..=1 => say!("{count} known sum, once each" | "{count} known sums, once each", count),
            most => say!(
                "{count} known sum, up to {times} each" | "{count} known sums, up to {times} each",
                count,
                times = say!("{count} time" | "{count} times", count = grouped(most))
            ),
        });
        list.text(bare(&note, Point::new(chart.center().x, chart.y1 + 0.85 * size), 0.92 * size, Ink::Line));
    }
}

impl Illustration for Table {
    fn description(&self) -> Prose {
        let (tally, count) = (&self.tally, grouped(self.tally.halves[0].len()));
        let total = tally.total_tex().map(|total| say!("They gather into {total}.", total));
        let modulus = tally.modulus;
        let tables = match tally.tables.len() {
            1 => say!(
                "A table of {count} by {count} cells, each the sum of two vertex numbers modulo {modulus}."
                    | "A table of {count} by {count} cells, each the sum of two vertex numbers modulo {modulus}.",
                count,
                modulus
            ),
            2 => say!(
                "Two tables of {count} by {count} cells, each the sum of two vertex numbers modulo {modulus}."
                    | "Two tables of {count} by {count} cells, each the sum of two vertex numbers modulo {modulus}.",
                count,
                modulus
            ),
            _ => say!(
                "Three tables of {count} by {count} cells, each the sum of two vertex numbers modulo {modulus}."
                    | "Three tables of {count} by {count} cells, each the sum of two vertex numbers modulo {modulus}.",
                count,
                modulus
            ),
        };
        tables.then(total.unwrap_or_default())
    }

    fn size(&self, width: f64) -> Size {
        Size::new(width, self.layout(width).height.ceil())
    }

    fn paint(&self, list: &mut DisplayList, moment: Moment) {
        let (layout, time) = (self.layout(list.size.width), entrance(moment, self.start));
        self.paint_headings(list, &layout);
        let cells = self.cells(&layout);
        for (number, cell) in cells.iter().enumerate() {
            let delay = 0.3 * number as f64 / cells.len() as f64;
            let (opacity, sum) = (phase(time, delay, delay + 0.06), cell.vertices[2]);
            list.fill(rounded(cell.area), ink_of(self.tally.place(sum).unwrap_or(0)), 0.16 * opacity);
            list.text(Text { opacity, ..bare(sum, cell.area.center(), layout.figures, Ink::Line) });
        }
        if self.stacks.is_empty() {
            self.paint_bars(list, &layout, time)
        } else {
            self.paint_stacks(list, &layout, time)
        }
    }
}

impl Interactive for Table {
    fn spotlight(&self, list: &mut DisplayList, _: Moment, camera: &Camera, pointed: &Pointed) {
        let (Some(vertex), layout) = (pointed.vertex, self.layout(camera.size.width)) else { return };
        let ink = ink_of(self.tally.place(vertex).unwrap_or(0));
        for cell in self.cells(&layout) {
            if cell.vertices[2] == vertex {
                list.fill(rounded(cell.area), ink, 1.0);
                list.text(bare(vertex, cell.area.center(), layout.figures, Ink::Paper));
            } else if cell.vertices[..2].contains(&vertex) {
                list.stroke(rounded(cell.area), Pen::new(Ink::Wood, 1.6, 1.0));
            }
        }
        if let Some(column) = self.column(&layout, vertex) {
            list.fill(column.to_path(0.1), ink, 0.5);
            list.stroke(column.to_path(0.1), Pen::new(Ink::Line, 1.2, 1.0));
        }
    }

    fn pick(&self, _: Moment, camera: &Camera, at: Point) -> Option<Pick> {
        let layout = self.layout(camera.size.width);
        let in_table = self.cells(&layout).into_iter().find_map(|Cell { area, vertices: [row, column, sum] }| {
            let (area, first) = (area.inflate(1.0, 1.0), layout.corners.iter().rfind(|corner| corner.y <= area.y0)?);
            let places = [
                (area, sum),
                (area + kurbo::Vec2::new(first.x - layout.cell.width - area.x0, 0.0), row),
                (area + kurbo::Vec2::new(0.0, first.y - layout.cell.height - area.y0), column),
            ];
            places.into_iter().find(|place| place.0.contains(at)).map(|place| place.1)
        });
        let columns =
            self.stacks.iter().map(|stack| stack.0).chain(self.tally.gathered.iter().map(|orbit| orbit.leader));
        let is_under = |vertex: &u64| {
            self.column(&layout, *vertex)
                .is_some_and(|it| at.y >= layout.chart.y0 && (it.x0 - 1.0..it.x1 + 1.0).contains(&at.x))
        };
        let vertex = in_table.or_else(|| columns.into_iter().find(is_under))?;
        Some(Pick { vertex: Some(vertex), ..Pick::default() })
    }
}
