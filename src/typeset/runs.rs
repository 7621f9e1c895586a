//! Short formulas as one line of styled text, for painters that have no MathML.

use super::math::Math;
use super::plain::write;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Script {
    #[default]
    Normal,
    Lowered,
    Raised,
}

impl Script {
    /// As a fraction of the text's size.
    pub fn size(self) -> f64 {
        if self == Self::Normal { 1.0 } else { 0.72 }
    }

    /// How far below the baseline it stands, as a fraction of the text's size.
    pub fn drop(self) -> f64 {
        match self {
            Self::Normal => 0.0,
            Self::Lowered => 0.22,
            Self::Raised => -0.38,
        }
    }
}

/// A stretch of a label, all in one style.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Run {
    pub text: String,
    pub italic: bool,
    pub script: Script,
    /// It stands under the bar of the radical sign before it.
    pub barred: bool,
    /// Its own colour, in place of the label's.
    pub hue: Option<u8>,
}

pub fn of(math: &Math) -> Vec<Run> {
    let mut runs = Vec::new();
    collect(math, Script::Normal, &mut runs);
    runs
}

fn push(runs: &mut Vec<Run>, run: Run) {
    match runs.last_mut() {
        Some(last)
            if (last.italic, last.script, last.barred, last.hue) == (run.italic, run.script, run.barred, run.hue) =>
        {
            last.text += &run.text;
        }
        _ => runs.push(run),
    }
}

fn collect(math: &Math, script: Script, runs: &mut Vec<Run>) {
    let upright = |text: String| Run { text, script, ..Run::default() };
    match math {
        Math::Row(items) => {
            for (i, item) in items.iter().enumerate() {
                let follows_function = i > 0 && matches!(items[i - 1], Math::Function(_));
                match item {
                    Math::Symbol(c @ (',' | ';')) if script == Script::Normal => push(runs, upright(format!("{c} "))),
                    _ if script == Script::Normal && Math::is_infix(items, i) => {
                        push(runs, upright(format!(" {} ", write(item))));
                    }
                    Math::Fraction(_) if follows_function => push(runs, upright(format!(" {}", write(item)))),
                    _ => collect(item, script, runs),
                }
            }
        }
        Math::Subscript(pair) | Math::Superscript(pair) => {
            collect(&pair[0], script, runs);
            collect(&pair[1], if let Math::Subscript(_) = math { Script::Lowered } else { Script::Raised }, runs);
        }
        Math::Name(inner) => collect(inner, script, runs),
        Math::Hued(hue, inner) => {
            let mut own = Vec::new();
            collect(inner, script, &mut own);
            for run in own {
                push(runs, Run { hue: run.hue.or(hue.parse().ok()), ..run });
            }
        }
        Math::Barred(inner) => push(runs, Run { barred: true, italic: true, ..upright(write(inner)) }),
        Math::Root(radicand, None) => {
            push(runs, upright("√".into()));
            let italic = matches!(**radicand, Math::Letter(_));
            push(runs, Run { barred: true, italic, ..upright(write(radicand)) });
        }
        _ => push(runs, Run { italic: matches!(math, Math::Letter(_)), ..upright(write(math)) }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_have_italic_letters_and_lowered_indices() {
        let styles: Vec<_> = of(&Math::parse(r"\frac{1}{2}\eta_{1,0}"))
            .into_iter()
            .map(|r| (r.text, r.italic, r.script == Script::Lowered))
            .collect();
        assert_eq!(styles, [("½".into(), false, false), ("η".into(), true, false), ("1,0".into(), false, true)]);
    }

    #[test]
    fn a_radicand_is_barred_and_an_exponent_raised() {
        let runs = of(&Math::parse(r"\sqrt{-15}, \zeta^{12}"));
        let texts: Vec<_> = runs.iter().map(|run| (run.text.as_str(), run.barred)).collect();
        assert_eq!(texts, [("√", false), ("−15", true), (", ", false), ("ζ", false), ("12", false)]);
        assert_eq!(runs[4].script, Script::Raised);
    }
}
