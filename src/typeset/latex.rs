//! Formulas as LaTeX. Everything is written from the tree, so text stays text.

use super::math::{LETTERS, Math, SYMBOLS};

pub fn write(math: &Math) -> String {
    let group = |inner: &Math| match write(inner) {
        single if single.len() == 1 => single,
        several => format!("{{{several}}}"),
    };
    match math {
        Math::Row(items) => items.iter().map(write).collect(),
        Math::Letter(c) | Math::Symbol(c) => character(*c),
        Math::Function(name) => format!(r"\operatorname{{{name}}}"),
        Math::Number(digits) => digits.replace(',', "{,}"),
        Math::Text(words) => text(words),
        Math::Subscript(pair) => format!("{}_{}", base(&pair[0]), group(&pair[1])),
        Math::Superscript(pair) => format!("{}^{}", base(&pair[0]), group(&pair[1])),
        Math::Fraction(pair) => format!(r"\tfrac{{{}}}{{{}}}", write(&pair[0]), write(&pair[1])),
        Math::Root(radicand, None) => format!(r"\sqrt{{{}}}", write(radicand)),
        Math::Root(radicand, Some(index)) => format!(r"\sqrt[{}]{{{}}}", text(index), write(radicand)),
        Math::Bracketed(inside) => format!(r"\left({}\right)", write(inside)),
        Math::Barred(inside) => format!(r"\overline{{{}}}", write(inside)),
        Math::Part(_, name) | Math::Hued(_, name) | Math::Name(name) => write(name),
    }
}

/// Braces keep TeX from finding two scripts of a kind on one symbol.
fn base(math: &Math) -> String {
    if matches!(math, Math::Letter(_) | Math::Number(_)) {
        write(math).trim_end().into()
    } else {
        format!("{{{}}}", write(math))
    }
}

/// A Greek letter that has no command of its own: it has an accent, or looks like a Latin one.
fn greek(c: char) -> Option<String> {
    let replaced = |from: &str, to: &str| from.chars().zip(to.chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    let accented = |accent: &str, plain: char| Some(format!(r"\{accent}{{{}}}", character(plain)));
    if let Some(plain) = replaced("άέήίόύώΆΈΉΊΌΎΏ", "αεηιουωΑΕΗΙΟΥΩ") {
        accented("acute", plain)
    } else if let Some(plain) = replaced("ϊϋΐΰΪΫ", "ιυιυΙΥ") {
        accented("ddot", plain)
    } else if let Some(latin) = replaced("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo") {
        Some(format!(r"\mathrm{{{latin}}}"))
    } else {
        let others = [
            ("varsigma", 'ς'),
            ("Upsilon", 'Υ'),
            ("upsilon", 'υ'),
            ("iota", 'ι'),
            ("Xi", 'Ξ'),
            ("Lambda", 'Λ'),
            ("Pi", 'Π'),
        ];
        others.iter().find(|entry| entry.1 == c).map(|(name, _)| format!(r"\{name} "))
    }
}

/// A Latin letter or a quotation mark that LaTeX's default fonts lack, built from what they have.
fn latin(c: char) -> Option<String> {
    let replaced = |from: &str, to: &str| from.chars().zip(to.chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    if let Some(plain) = replaced("ĄąĘęĮįŲų", "AaEeIiUu") {
        return Some(format!(r"{plain}\llap{{\raisebox{{-1.45ex}}{{`}}}}"));
    } else if let Some(plain) = replaced("ÐĐĦŦŧ", "DDHTt") {
        return Some(format!(r"\rlap{{\raisebox{{.3ex}}{{-}}}}{plain}"));
    }
    let built = match c {
        'đ' => r"d\llap{\raisebox{.75ex}{-}}",
        'ħ' => r"$\hbar$",
        'ð' => r"$\eth$",
        'Þ' => r"\rlap{I}\raisebox{-.35ex}{P}",
        'þ' => r"\rlap{b}p",
        'Ŋ' => r"N\llap{\raisebox{-.5ex}{\j}}",
        'ŋ' => r"n\llap{\j}",
        'ĸ' => r"$\kappa$",
        'Ŀ' => r"L\llap{$\cdot$}",
        'ŀ' => r"l$\cdot$",
        'ŉ' => "'n",
        'ſ' => "s",
        '«' => r"$\scriptstyle\ll$",
        '»' => r"$\scriptstyle\gg$",
        '„' => ",,",
        '‚' => ",",
        _ => return None,
    };
    Some(built.into())
}

fn command(c: char) -> Option<String> {
    let others = [("mathbb{Q}", 'ℚ'), ("surd", '√'), ("tfrac12", '½'), ("tfrac14", '¼'), ("prime", '′')];
    match c {
        '−' => Some("-".into()),
        '°' => Some(r"{}^\circ ".into()),
        _ => LETTERS
            .iter()
            .chain(&SYMBOLS)
            .chain(&others)
            .find(|entry| entry.1 == c)
            .map(|(name, _)| format!(r"\{name} "))
            .or_else(|| greek(c)),
    }
}

fn character(c: char) -> String {
    match c {
        '\'' => "{}'".into(),
        _ if c.is_ascii() && !r"\{}$&#^_%~".contains(c) => c.into(),
        _ => command(c).unwrap_or_else(|| text(&c.to_string())),
    }
}

fn text(words: &str) -> String {
    let escaped = |c: char| match c {
        '\\' => r"\textbackslash{}".into(),
        '^' | '~' => format!(r"\{c}{{}}"),
        '{' | '}' | '$' | '&' | '#' | '_' | '%' => format!(r"\{c}"),
        '<' | '>' | '|' => format!("${c}$"),
        '₀'..='₉' => format!("$_{}$", c as u32 - '₀' as u32),
        _ => latin(c).or_else(|| Some(format!("${}$", command(c)?.trim_end()))).unwrap_or(c.into()),
    };
    format!(r"\text{{{}}}", words.chars().map(escaped).collect::<String>())
}

#[cfg(test)]
mod tests {
    use crate::authored;
    use crate::typeset::Tex;

    #[test]
    fn our_formulas_keep_their_form() {
        assert_eq!(Tex::from(r"-\frac{1}{2}\eta_{1,0}").latex(), r"-\tfrac{1}{2}\eta_{1,0}");
        assert_eq!(Tex::from(r"⟨3⟩ \text{× 20}").latex(), r"\langle 3\rangle \text{$\times$ 20}");
    }

    #[test]
    fn letters_that_the_default_fonts_lack_are_built() {
        let latex = |label| authored::label(label).unwrap().latex();
        assert!(
            ["ą", "ę", "ð", "έ", "ς", "Þór", "Ώρα"].into_iter().all(|label| latex(label).replace('ó', "").is_ascii())
        );
        assert_eq!(latex("έ"), r"\acute{\varepsilon }");
    }

    #[test]
    fn an_authors_commands_are_never_run() {
        let latex = |label| authored::label(label).unwrap().latex();
        assert_eq!(latex(r"$\input{x}$"), r"\text{\$\textbackslash{}input\{x\}\$}");
        assert_eq!(latex("5% & ^^5c"), r"\text{5\% \& \^{}\^{}5c}");
        assert_eq!(latex("$a%#$"), r"a\text{\%}\text{\#}");
    }
}
