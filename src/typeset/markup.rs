//! Formulas as MathML.

use serde::Serialize;

use super::math::Math;
use super::name_key::name_key;

/// A piece of a document. The page builds its nodes one by one, so no markup is ever parsed there.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Markup {
    Text(String),
    Element { tag: &'static str, attributes: Vec<(&'static str, String)>, children: Vec<Markup> },
}

/// Text that is safe in XML and HTML, as content or as an attribute.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn element(tag: &'static str, children: Vec<Markup>) -> Markup {
    Markup::Element { tag, attributes: Vec::new(), children }
}

fn token(tag: &'static str, text: impl ToString, attributes: &[(&'static str, &'static str)]) -> Markup {
    Markup::Element {
        tag,
        attributes: attributes.iter().map(|&(name, value)| (name, value.into())).collect(),
        children: vec![Markup::Text(text.to_string())],
    }
}

pub fn term(words: String, meaning: String) -> Markup {
    Markup::Element { tag: "dfn", attributes: vec![("title", meaning)], children: vec![Markup::Text(words)] }
}

/// A formula within a line of text. Browsers never break a `<math>` element, so a long formula becomes several,
/// each ending in an operator.
pub fn inline(math: &Math, punctuation: &str) -> Vec<Markup> {
    const LONGEST_UNBROKEN: usize = 22;
    let items = math.items();
    let text = super::plain::write(math);
    let breaks = text.chars().count() > LONGEST_UNBROKEN;
    let mut pieces = vec![Vec::new()];
    for i in 0..items.len() {
        pieces.last_mut().expect("there is always a piece").extend(in_row(items, i));
        // A factor such as (x − a) stays whole.
        let is_factor = matches!(items.get(i.wrapping_sub(2)..i + 3), Some([Math::Symbol('('), .., Math::Symbol(')')]));
        if breaks && !is_factor && (Math::is_infix(items, i) || items[i] == Math::Symbol(',')) {
            pieces.push(Vec::new());
        }
    }
    if let (Some(last), false) = (pieces.last_mut(), punctuation.is_empty()) {
        last.push(token("mtext", punctuation, &[]));
    }
    // The first piece carries the whole as plain text, for naming a button that shows it.
    let mut attributes = vec![("alttext", text + punctuation)];
    let piece = |children| Markup::Element { tag: "math", attributes: std::mem::take(&mut attributes), children };
    pieces.into_iter().map(piece).collect()
}

/// A formula within a line of text, in one piece however long it is.
pub fn unbroken(math: &Math) -> Markup {
    let children = (0..math.items().len()).flat_map(|i| in_row(math.items(), i)).collect();
    Markup::Element { tag: "math", attributes: vec![("alttext", super::plain::write(math))], children }
}

/// Equations, each on a line of its own, and aligned at their equals signs.
pub fn block(equations: Vec<[Math; 2]>) -> Markup {
    let equals = || token("mo", '=', &[("form", "infix")]);
    // Chromium ignores `columnalign`, and aligns a cell's contents only by its own values of `text-align`.
    let cell = |side: &str, children| {
        let style = format!("text-align:{side};text-align:-webkit-{side};padding-inline:0");
        Markup::Element { tag: "mtd", attributes: vec![("columnalign", side.into()), ("style", style)], children }
    };
    let row = |[left, right]: &[Math; 2]| {
        element("mtr", vec![cell("right", vec![node(left)]), cell("left", vec![equals(), node(right)])])
    };
    let content = match &equations[..] {
        [[left, right]] => element("mrow", vec![node(left), equals(), node(right)]),
        rows => {
            let attributes = vec![("displaystyle", "true".into()), ("columnspacing", "0".into())];
            Markup::Element { tag: "mtable", attributes, children: rows.iter().map(row).collect() }
        }
    };
    let attributes = vec![("xmlns", "http://www.w3.org/1998/Math/MathML".into()), ("display", "block".into())];
    Markup::Element { tag: "math", attributes, children: vec![content] }
}

impl std::fmt::Display for Markup {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Text(text) => f.write_str(&escaped(text)),
            Self::Element { tag, attributes, children } => {
                write!(f, "<{tag}")?;
                attributes.iter().try_for_each(|(name, value)| write!(f, " {name}=\"{}\"", escaped(value)))?;
                f.write_str(">")?;
                children.iter().try_for_each(|child| child.fmt(f))?;
                write!(f, "</{tag}>")
            }
        }
    }
}

fn is_tall_root(math: &Math) -> bool {
    let is_tall = |item: &Math| matches!(item, Math::Root(..) | Math::Fraction(_));
    matches!(math, Math::Root(radicand, _) if radicand.items().iter().any(is_tall))
}

/// Item `i` of a row, with the spacing that its neighbours call for.
fn in_row(items: &[Math], i: usize) -> Vec<Markup> {
    let thin = || Markup::Element { tag: "mspace", attributes: vec![("width", "0.17em".into())], children: Vec::new() };
    match &items[i] {
        Math::Symbol(c) if items[i].is_operator() => {
            vec![token("mo", c, &[("form", if Math::is_infix(items, i) { "infix" } else { "prefix" })])]
        }
        // These brackets cannot stretch by themselves, since a line may break between them.
        Math::Symbol(c @ ('(' | ')')) if items.iter().any(is_tall_root) => {
            vec![token("mo", c, &[("stretchy", "true"), ("minsize", "2.2em"), ("maxsize", "2.2em")])]
        }
        function @ Math::Function(_) => {
            let before = i > 0 && !matches!(items[i - 1], Math::Symbol(_));
            let after = !matches!(items.get(i + 1), Some(Math::Symbol('(') | Math::Bracketed(_)));
            before.then(thin).into_iter().chain([node(function)]).chain(after.then(thin)).collect()
        }
        // Its index would pass for an exponent of the factor before it.
        root @ Math::Root(_, Some(_)) if i > 0 && !matches!(items[i - 1], Math::Symbol(_)) => {
            vec![thin(), thin(), node(root)]
        }
        item => vec![node(item)],
    }
}

fn node(math: &Math) -> Markup {
    let pair = |tag, pair: &[Math; 2]| element(tag, pair.iter().map(node).collect());
    match math {
        Math::Row(items) => element("mrow", (0..items.len()).flat_map(|i| in_row(items, i)).collect()),
        Math::Letter(c @ ('Ψ' | 'Φ')) => token("mi", c, &[("mathvariant", "normal")]),
        Math::Letter(c) => token("mi", c, &[]),
        Math::Function(name) => token("mi", name, &[]),
        Math::Number(digits) => token("mn", digits, &[]),
        Math::Text(text) => token("mtext", text.replace(' ', "\u{a0}"), &[]),
        Math::Symbol(c @ ('/' | '|')) => token("mo", c, &[("stretchy", "false"), ("lspace", "0"), ("rspace", "0")]),
        Math::Symbol(c @ ('⋯' | '…')) => token("mtext", c, &[]),
        Math::Symbol(c) => token("mo", c, &[("stretchy", "false")]),
        // An index such as 2,1 is set solid.
        Math::Subscript(parts) if parts[1].items().contains(&Math::Symbol(',')) => {
            element("msub", vec![node(&parts[0]), token("mn", super::plain::write(&parts[1]).replace(' ', ""), &[])])
        }
        Math::Subscript(parts) => pair("msub", parts),
        Math::Superscript(parts) => match node(&parts[0]) {
            Markup::Element { tag: "msub", children, .. } => {
                element("msubsup", children.into_iter().chain([node(&parts[1])]).collect())
            }
            base => element("msup", vec![base, node(&parts[1])]),
        },
        Math::Fraction(parts) => pair("mfrac", parts),
        Math::Root(radicand, None) => element("msqrt", vec![node(radicand)]),
        Math::Root(radicand, Some(index)) => element("mroot", vec![node(radicand), token("mn", index, &[])]),
        Math::Part(number, name) => {
            Markup::Element { tag: "mrow", attributes: vec![("data-part", number.clone())], children: vec![node(name)] }
        }
        Math::Hued(number, name) => {
            Markup::Element { tag: "mrow", attributes: vec![("data-hue", number.clone())], children: vec![node(name)] }
        }
        Math::Name(name) => {
            let key = name_key(&super::plain::write(name));
            Markup::Element { tag: "mrow", attributes: vec![("data-name", key)], children: vec![node(name)] }
        }
        Math::Barred(inside) => Markup::Element {
            tag: "mrow",
            attributes: vec![("data-barred", String::new())],
            children: vec![node(inside)],
        },
        Math::Bracketed(inside) => element("mrow", vec![token("mo", '(', &[]), node(inside), token("mo", ')', &[])]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_formula_is_one_element_and_a_long_one_can_wrap() {
        let square = element("msup", vec![token("mi", 'x', &[]), token("mn", 2, &[])]);
        let children = vec![token("mo", '−', &[("form", "prefix")]), square];
        let expected = Markup::Element { tag: "math", attributes: vec![("alttext", "−x²".into())], children };
        assert_eq!(inline(&Math::parse("-x^2"), ""), [expected]);
        assert_eq!(inline(&Math::parse("-1000a + 1000b + 1000c = 1000d"), ".").len(), 4);
        assert_eq!(inline(&Math::parse("(x - 1000)(x - 2000)(x - 3000) = 0"), "").len(), 2);
    }

    #[test]
    fn an_index_keeps_away_from_the_factor_before_it() {
        let is_spaced = |tex| inline(&Math::parse(tex), "")[0].to_string().contains("<mspace");
        assert_eq!([r"w^4 \sqrt[5]{2}", r"1 + \sqrt[5]{2}", r"3 \sqrt{2}"].map(is_spaced), [true, false, false]);
    }
}
