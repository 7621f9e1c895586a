//! A display list as an SVG document.

use kurbo::{BezPath, PathEl, Point};

use super::number;
use crate::canvas::{Align, DisplayList, Ink, Item, Palette, Text};
use crate::typeset::escaped;

/// `title` is plain text, for readers who cannot see the picture.
pub fn document(list: &DisplayList, palette: &Palette, title: &str) -> String {
    let (width, height) = (number(list.size.width), number(list.size.height));
    let colour = |ink| escaped(palette.colour(ink));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"'STIX Two Text', 'Times New Roman', Times, serif\" stroke-linecap=\"round\" \
         stroke-linejoin=\"round\">\n<title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n",
        escaped(title),
        colour(Ink::Paper)
    );
    for item in &list.items {
        svg += &match item {
            Item::Stroke(path, pen) => {
                let dash =
                    if pen.dash > 0.0 { format!(" stroke-dasharray=\"{}\"", number(pen.dash)) } else { String::new() };
                let (data, width) = (data(path), number(pen.width));
                let rest = opacity(pen.opacity) + &dash;
                format!(
                    "<path d=\"{data}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{width}\"{rest}/>\n",
                    colour(pen.ink)
                )
            }
            Item::Fill { path, ink, opacity: value } => {
                format!("<path d=\"{}\" fill=\"{}\"{}/>\n", data(path), colour(*ink), opacity(*value))
            }
            Item::Text(text) => lettering(text, &colour),
        };
    }
    svg + "</svg>\n"
}

fn lettering(text: &Text, colour: &dyn Fn(Ink) -> String) -> String {
    let ink = colour(text.ink);
    let paper = colour(Ink::Paper);
    let mut spans = String::new();
    let mut drop = 0.0;
    for run in &text.runs {
        let (size, wanted) = (run.script.size(), run.script.drop());
        let (size, shift) = (number(size * text.size), number((wanted - drop) * text.size));
        let style = if run.italic { " font-style=\"italic\"" } else { "" };
        let bar = if run.barred { " text-decoration=\"overline\"" } else { "" };
        let own = run.hue.map(Ink::of_hue).filter(|&own| own != text.ink);
        let fill = own.map(|own| format!(" fill=\"{}\"", colour(own))).unwrap_or_default();
        spans +=
            &format!("<tspan font-size=\"{size}\" dy=\"{shift}\"{style}{bar}{fill}>{}</tspan>", escaped(&run.text));
        drop = wanted;
    }
    let anchor = if text.align == Align::Middle { "middle" } else { "start" };
    format!(
        "<text x=\"{}\" y=\"{}\" text-anchor=\"{anchor}\" fill=\"{ink}\" stroke=\"{paper}\" stroke-width=\"{}\" \
         paint-order=\"stroke\"{}>{spans}</text>\n",
        number(text.at.x),
        number(text.at.y),
        number(text.halo()),
        opacity(text.opacity)
    )
}

fn opacity(value: f64) -> String {
    if value < 1.0 { format!(" opacity=\"{}\"", number(value)) } else { String::new() }
}

fn data(path: &BezPath) -> String {
    let command = |letter: char, points: &[Point]| {
        let pairs: Vec<_> = points.iter().map(|point| format!("{} {}", number(point.x), number(point.y))).collect();
        format!("{letter}{}", pairs.join(" "))
    };
    let element = |element| match element {
        PathEl::MoveTo(to) => command('M', &[to]),
        PathEl::LineTo(to) => command('L', &[to]),
        PathEl::QuadTo(control, to) => command('Q', &[control, to]),
        PathEl::CurveTo(first, second, to) => command('C', &[first, second, to]),
        PathEl::ClosePath => command('Z', &[]),
    };
    path.iter().map(element).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::typeset::Language;

    #[test]
    fn titles_and_colours_stay_text() {
        let svg = document(
            &DisplayList::new((10.0, 10.0).into(), &Language::ENGLISH),
            &Palette(vec!["\"><b".into()]),
            "a < b & c",
        );
        assert!(svg.contains("<title>a &lt; b &amp; c</title>") && svg.contains("fill=\"&quot;&gt;&lt;b\""));
    }
}
