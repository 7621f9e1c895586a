//! A display list as a LaTeX document that holds one TikZ picture.

use kurbo::{BezPath, ParamCurve, PathEl, Point, Rect};

use super::number;
use crate::canvas::{Align, DisplayList, Ink, Item, Palette, Text};

/// An 800-pixel picture is then 12.7 cm wide.
const POINTS_PER_PIXEL: f64 = 0.45;
/// TeX's largest dimension is 16,384 pt. Paths are cut off this many pixels outside the picture.
const OVERHANG: f64 = 4000.0;

/// The colours are those for paper.
pub fn document(list: &DisplayList) -> String {
    let points = |pixels: f64| number(pixels * POINTS_PER_PIXEL);
    let (width, height) = (points(list.size.width), points(list.size.height));
    let encoding = if has_cyrillic(list) { "\\usepackage[T2A]{fontenc}\n" } else { "" };
    let mut tex = format!(
        "% To use the picture in your own document, load these packages and copy the tikzpicture.\n\
         \\documentclass{{article}}\n{encoding}\\usepackage{{amsmath,amssymb,tikz}}\n\
         \\usepackage[papersize={{{width}pt,{height}pt}},margin=0pt]{{geometry}}\n\\pagestyle{{empty}}\n\
         \\begin{{document}}\n\\noindent\n\\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}pt,y=-{POINTS_PER_PIXEL}pt,line cap=round,line join=round]\n"
    );
    for (number, colour) in Palette::light().0.iter().enumerate() {
        let colour = if number == Ink::Paper as usize { "FFFFFF" } else { &colour[1..] };
        tex += &format!("\\definecolor{{ink{number}}}{{HTML}}{{{}}}\n", colour.to_ascii_uppercase());
    }
    tex += &format!("\\clip (0,0) rectangle ({},{});\n", number(list.size.width), number(list.size.height - 1.0));
    let bounds = list.size.to_rect().inflate(OVERHANG, OVERHANG);
    for item in &list.items {
        tex += &match item {
            Item::Stroke(path, pen) => {
                let dash = if pen.dash > 0.0 {
                    format!(",dash pattern=on {0}pt off {0}pt", points(pen.dash))
                } else {
                    String::new()
                };
                let (ink, width, opacity) = (pen.ink as usize, points(pen.width), number(pen.opacity));
                format!(
                    "\\draw[ink{ink},line width={width}pt,opacity={opacity}{dash}]{};\n",
                    data(&confined(path, bounds))
                )
            }
            Item::Fill { path, ink, opacity } => {
                format!("\\fill[ink{},opacity={}]{};\n", *ink as usize, number(*opacity), data(&confined(path, bounds)))
            }
            Item::Text(text) => node(text),
        };
    }
    tex + "\\end{tikzpicture}\n\\end{document}\n"
}

fn has_cyrillic(list: &DisplayList) -> bool {
    let is_cyrillic = |c: char| ('\u{400}'..='\u{4ff}').contains(&c);
    list.items.iter().any(|item| matches!(item, Item::Text(text) if text.tex.text().contains(is_cyrillic)))
}

fn node(text: &Text) -> String {
    let tex = text.tex.latex();
    format!(
        "\\node[anchor={},inner sep=0pt,text=ink{},text opacity={},scale={}] at ({},{}) {{${tex}$}};\n",
        if text.align == Align::Middle { "base" } else { "base west" },
        text.ink as usize,
        number(text.opacity),
        number(text.size * POINTS_PER_PIXEL / 10.0),
        number(text.at.x),
        number(text.at.y),
    )
}

/// The path itself if it fits. If not, each piece is cut where it crosses the bounds' lines and pressed onto them,
/// which changes nothing inside.
fn confined(path: &BezPath, bounds: Rect) -> BezPath {
    if bounds.contains_rect(path.control_box()) {
        return path.clone();
    }
    let pressed = |point: Point| Point::new(point.x.clamp(bounds.x0, bounds.x1), point.y.clamp(bounds.y0, bounds.y1));
    let (mut result, mut last) = (BezPath::new(), Point::ZERO);
    kurbo::flatten(path, 0.1, |element| {
        match element {
            PathEl::LineTo(to) => {
                let (line, step) = (kurbo::Line::new(last, to), to - last);
                let mut cuts = [
                    (bounds.x0 - last.x) / step.x,
                    (bounds.x1 - last.x) / step.x,
                    (bounds.y0 - last.y) / step.y,
                    (bounds.y1 - last.y) / step.y,
                    1.0,
                ];
                cuts.sort_by(f64::total_cmp);
                cuts.into_iter().filter(|t| *t > 0.0 && *t <= 1.0).for_each(|t| result.line_to(pressed(line.eval(t))));
            }
            PathEl::MoveTo(to) => result.move_to(pressed(to)),
            other => result.push(other),
        }
        last = element.end_point().unwrap_or(last);
    });
    result
}

fn data(path: &BezPath) -> String {
    let at = |point: Point| format!("({},{})", number(point.x), number(point.y));
    let element = |element| match element {
        // A line break before each piece keeps lines within TeX's buffer.
        PathEl::MoveTo(to) => format!("\n {}", at(to)),
        PathEl::LineTo(to) => format!("\n --{}", at(to)),
        PathEl::QuadTo(control, to) => format!("..controls{}..{}", at(control), at(to)),
        PathEl::CurveTo(first, second, to) => format!("..controls{}and{}..{}", at(first), at(second), at(to)),
        PathEl::ClosePath => "--cycle".into(),
    };
    path.iter().map(element).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use kurbo::Shape;

    #[test]
    fn a_huge_triangle_is_cut_without_bending_its_visible_side() {
        let triangle = BezPath::from_svg("M-1e6 -1e6 L1e6 1e6 L1e6 -1e6").unwrap();
        let cut = confined(&triangle, Rect::new(-10.0, -20.0, 10.0, 20.0));
        assert_eq!(cut.bounding_box(), Rect::new(-10.0, -20.0, 10.0, 20.0));
        assert!(data(&cut).contains("(-10,-10)\n --(10,10)"));
    }
}
