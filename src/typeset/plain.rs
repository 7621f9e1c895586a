//! Formulas on one line of Unicode.

use super::math::Math;

pub fn write(math: &Math) -> String {
    match math {
        Math::Row(items) => row(items),
        Math::Letter(c) | Math::Symbol(c) => c.to_string(),
        Math::Function(text) | Math::Number(text) | Math::Text(text) => text.clone(),
        Math::Subscript(pair) => {
            let index = write(&pair[1]).replace(' ', "");
            write(&pair[0]) + &respelled(&index, "₀₁₂₃₄₅₆₇₈₉₋").unwrap_or(format!("[{index}]"))
        }
        Math::Superscript(pair) => {
            let raised = respelled(&write(&pair[1]), "⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
            tight(&pair[0]) + &raised.unwrap_or_else(|| format!("^{}", tight(&pair[1])))
        }
        Math::Fraction(pair) => match (write(&pair[0]), tight(&pair[1])) {
            (top, bottom) if top == "1" && bottom == "2" => "½".into(),
            (top, bottom) if top == "1" && bottom == "4" => "¼".into(),
            (top, bottom) if is_sum(&pair[0]) => format!("({top})/{bottom}"),
            (top, bottom) => format!("{top}/{bottom}"),
        },
        Math::Root(radicand, None) if matches!(radicand.items(), [Math::Symbol('−'), Math::Number(_)]) => {
            format!("√{}", write(radicand))
        }
        Math::Root(radicand, None) => format!("√{}", tight(radicand)),
        Math::Root(radicand, Some(index)) => format!("({})^(1/{index})", write(radicand)),
        Math::Part(_, name) | Math::Hued(_, name) | Math::Name(name) | Math::Barred(name) => write(name),
        Math::Bracketed(inside) => format!("({})", write(inside)),
    }
}

fn row(items: &[Math]) -> String {
    let mut line = String::new();
    for (i, item) in items.iter().enumerate() {
        let before = i.checked_sub(1).map(|i| &items[i]);
        let has_factor_after = items.get(i + 1).is_some_and(|next| !matches!(next, Math::Symbol(_) | Math::Text(_)));
        let text = write(item);
        line += &match item {
            _ if Math::is_infix(items, i) => format!(" {text} "),
            Math::Symbol(',' | ';') => text + " ",
            Math::Fraction(_)
                if matches!(before, Some(Math::Function(_))) || has_factor_after && text != "½" && text != "¼" =>
            {
                format!("({text})")
            }
            Math::Letter('i') if matches!(items.get(i + 1), Some(Math::Letter(_) | Math::Subscript(_))) => "i·".into(),
            Math::Root(..) if has_factor_after => format!("{text}·"),
            _ => text,
        };
    }
    line
}

fn is_sum(math: &Math) -> bool {
    (0..math.items().len()).any(|i| Math::is_infix(math.items(), i))
}

/// The formula, bracketed unless it is one piece.
fn tight(math: &Math) -> String {
    if matches!(math, Math::Row(_) | Math::Fraction(_) | Math::Root(_, Some(_))) {
        format!("({})", write(math))
    } else {
        write(math)
    }
}

/// A whole number in another set of digits, whose eleventh is the minus sign.
fn respelled(number: &str, digits: &str) -> Option<String> {
    number.chars().map(|c| digits.chars().nth("0123456789−".chars().position(|plain| plain == c)?)).collect()
}
