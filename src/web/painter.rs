//! Paints a display list on a canvas.

use kurbo::{BezPath, PathEl};
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d as Context;

use crate::canvas::{Align, DisplayList, Ink, Item, Palette, Text};

/// The family under which the page registers its mathematical font.
const OWN_FONT: &str = "\"Cyclotome Math\", serif";

/// The context must already be scaled to CSS pixels. An empty `font` means our own.
pub fn paint(context: &Context, list: &DisplayList, palette: &Palette, font: &str) -> Result<(), JsValue> {
    context.clear_rect(0.0, 0.0, list.size.width, list.size.height);
    context.set_line_cap("round");
    context.set_line_join("round");
    for item in &list.items {
        match item {
            Item::Stroke(path, pen) => {
                trace(context, path);
                context.set_global_alpha(pen.opacity);
                context.set_stroke_style_str(palette.colour(pen.ink));
                context.set_line_width(pen.width);
                if pen.dash > 0.0 {
                    context.set_line_dash(&js_sys::Array::of1(&pen.dash.into()))?;
                    context.stroke();
                    context.set_line_dash(&js_sys::Array::new())?;
                } else {
                    context.stroke();
                }
            }
            Item::Fill { path, ink, opacity } => {
                trace(context, path);
                context.set_global_alpha(*opacity);
                context.set_fill_style_str(palette.colour(*ink));
                context.fill();
            }
            Item::Text(text) => write(context, text, palette, font)?,
        }
    }
    Ok(())
}

fn trace(context: &Context, path: &BezPath) {
    context.begin_path();
    for element in path.iter() {
        match element {
            PathEl::MoveTo(to) => context.move_to(to.x, to.y),
            PathEl::LineTo(to) => context.line_to(to.x, to.y),
            PathEl::QuadTo(a, to) => context.quadratic_curve_to(a.x, a.y, to.x, to.y),
            PathEl::CurveTo(a, b, to) => context.bezier_curve_to(a.x, a.y, b.x, b.y, to.x, to.y),
            PathEl::ClosePath => context.close_path(),
        }
    }
}

/// A run of a text, measured.
struct Piece {
    letters: String,
    font: String,
    left: f64,
    width: f64,
    drop: f64,
    barred: bool,
    ink: Ink,
}

fn write(context: &Context, text: &Text, palette: &Palette, font: &str) -> Result<(), JsValue> {
    let (mut pieces, mut width) = (Vec::new(), 0.0);
    for run in &text.runs {
        let size = run.script.size() * text.size;
        let (letters, font) = match (run.italic, font) {
            (true, "") => (run.text.chars().map(math_italic).collect(), format!("{size:.1}px {OWN_FONT}")),
            (false, "") => (run.text.clone(), format!("{size:.1}px {OWN_FONT}")),
            (italic, _) => (run.text.clone(), format!("{}{size:.1}px {font}", if italic { "italic " } else { "" })),
        };
        context.set_font(&font);
        let (advance, drop) = (context.measure_text(&letters)?.width(), run.script.drop() * text.size);
        pieces.push(Piece {
            letters,
            font,
            left: width,
            width: advance,
            drop,
            barred: run.barred,
            ink: run.hue.map_or(text.ink, Ink::of_hue),
        });
        width += advance;
    }
    let start = text.at.x - if text.align == Align::Middle { width / 2.0 } else { 0.0 };
    context.set_global_alpha(text.opacity);
    context.set_line_width(text.halo());
    context.set_stroke_style_str(palette.colour(Ink::Paper));

    // Every halo goes down before any letter, so that none bites into its neighbour.
    for pass in [Context::stroke_text, Context::fill_text].into_iter().skip(usize::from(!text.has_halo)) {
        for piece in &pieces {
            context.set_font(&piece.font);
            context.set_fill_style_str(palette.colour(piece.ink));
            pass(context, &piece.letters, start + piece.left, text.at.y + piece.drop)?;
        }
    }
    for piece in pieces.iter().filter(|piece| piece.barred) {
        // The bar carries on from the top of the font's own sign.
        context.set_font(&piece.font);
        context.set_fill_style_str(palette.colour(piece.ink));
        let top = text.at.y + piece.drop - context.measure_text("√")?.actual_bounding_box_ascent();
        context.fill_rect(start + piece.left, top, piece.width, 0.06 * text.size);
    }
    Ok(())
}

/// A mathematical font keeps its italics at code points of their own.
fn math_italic(letter: char) -> char {
    let moved = |from: char, to: char| char::from_u32(u32::from(letter) - u32::from(from) + u32::from(to));
    match letter {
        'h' => Some('ℎ'),
        'a'..='z' => moved('a', '𝑎'),
        'A'..='Z' => moved('A', '𝐴'),
        'α'..='ω' => moved('α', '𝛼'),
        _ => None,
    }
    .unwrap_or(letter)
}
