//! A formula. It is made from the program's own literals, from numbers and from other formulas, and never from text.

use num_bigint::{BigInt, BigUint};

use super::content::Term;
use super::template::{Token, tokens};
use super::{Prose, Referent, Tex};

/// `tex!(r"\frac{#top}{#n}", top, n = 2 * sides)`. A value is a formula, an integer or a literal.
macro_rules! tex {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const _: () = $crate::typeset::template::check($template, &[$(stringify!($name)),*], true);
        $crate::typeset::Tex::filled(
            $template,
            &[$((stringify!($name), $crate::typeset::ToTex::to_tex(&$crate::typeset::value_of!($name $(= $value)?)))),*],
        )
    }};
}
pub(crate) use tex;

impl Tex {
    /// For TeX that a printer of this crate has written, or that `authored` has checked.
    pub fn from_source(source: String) -> Self {
        if source.is_empty() { Self::default() } else { Self(vec![Term::Source(source)]) }
    }

    pub fn letter(letter: char) -> Self {
        if letter.is_alphabetic() { Self::from_source(letter.into()) } else { Self::upright(&letter.to_string()) }
    }

    /// Any text, shown as it is.
    pub fn upright(text: &str) -> Self {
        Self::from_source(upright_source(text))
    }

    /// Words within a formula or on a canvas. They are put into a language when the formula is shown.
    pub fn words(prose: Prose) -> Self {
        Self(vec![Term::Words(prose)])
    }

    /// A tie such as 5.625 is rounded up, as at school. `format!` would take the even digit.
    pub fn decimal(value: f64, places: usize) -> Self {
        let scale = 10f64.powi(places as i32);
        let value = if (value * scale).fract().abs() == 0.5 { (value * scale).round() / scale } else { value };
        Self::with_decimals(format!("{value:.places$}"))
    }

    /// Like [`Self::from_source`], but each language puts its own mark for a decimal point.
    pub fn with_decimals(source: String) -> Self {
        if source.contains('.') { Self(vec![Term::Decimals(source)]) } else { Self::from_source(source) }
    }

    /// `(x, y)`, as each language writes it.
    pub fn coordinates(x: impl ToTex, y: impl ToTex) -> Self {
        Self::from("(") + x.to_tex() + Self(vec![Term::CoordinateMark]) + y.to_tex() + ")"
    }

    /// This formula as the name of something in the figure.
    pub fn naming(self, referent: Referent) -> Self {
        Self(vec![Term::Name(referent, self)])
    }

    /// This formula in a colour that its object has in the pictures. `Ink::of_hue` says which.
    pub fn hued(self, hue: u8) -> Self {
        Self(vec![Term::Hued(hue, self)])
    }

    /// Its colour, if it has just one.
    pub fn hue(&self) -> Option<u8> {
        let mut hues = self.0.iter().filter_map(|term| match term {
            Term::Hued(hue, _) => Some(*hue),
            Term::Name(_, name) => name.hue(),
            Term::Source(_) | Term::Words(_) | Term::Decimals(_) | Term::CoordinateMark => None,
        });
        hues.next().filter(|_| hues.next().is_none())
    }

    /// Whether the whole of it is one name.
    #[cfg(feature = "web")]
    pub fn is_name(&self) -> bool {
        match &self.0[..] {
            [Term::Name(..)] => true,
            [Term::Hued(_, inner)] => inner.is_name(),
            _ => false,
        }
    }

    /// What `tex!` calls.
    pub fn filled(template: &'static str, values: &[(&str, Tex)]) -> Self {
        let fill = |token| match token {
            Token::Literal(source) => Self::from_source(source.into()),
            Token::Place(name) => values.iter().find(|value| value.0 == name).expect("places are checked").1.clone(),
        };
        tokens(template, true).map(fill).collect()
    }

    pub fn join(items: impl IntoIterator<Item = Tex>, separator: &'static str) -> Self {
        let mut whole = Self::default();
        for (i, item) in items.into_iter().enumerate() {
            if i > 0 {
                whole += separator;
            }
            whole += item;
        }
        whole
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Calls back with each name, which it may change.
    pub fn visit_names(&mut self, visit: &mut impl FnMut(&mut Referent, &mut Tex)) {
        for term in &mut self.0 {
            match term {
                Term::Source(_) | Term::Decimals(_) | Term::CoordinateMark => {}
                Term::Name(referent, name) => visit(referent, name),
                Term::Hued(_, inner) => inner.visit_names(visit),
                Term::Words(prose) => prose.visit_names(visit),
            }
        }
    }
}

pub(super) fn upright_source(text: &str) -> String {
    format!(r"\text{{{}}}", text.replace('\\', r"\\").replace('{', r"\{").replace('}', r"\}").replace('$', r"\$"))
}

impl From<&'static str> for Tex {
    fn from(source: &'static str) -> Self {
        Self::from_source(source.into())
    }
}

impl<T: Into<Tex>> std::ops::AddAssign<T> for Tex {
    fn add_assign(&mut self, other: T) {
        for term in other.into().0 {
            match (self.0.last_mut(), term) {
                (Some(Term::Source(source)), Term::Source(more)) => *source += &more,
                (_, term) => self.0.push(term),
            }
        }
    }
}

impl<T: Into<Tex>> std::ops::Add<T> for Tex {
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        self += other;
        self
    }
}

impl FromIterator<Tex> for Tex {
    fn from_iter<I: IntoIterator<Item = Tex>>(items: I) -> Self {
        items.into_iter().fold(Self::default(), |whole, item| whole + item)
    }
}

/// What may fill a place of `tex!`. A `String` may not.
pub trait ToTex {
    fn to_tex(&self) -> Tex;
}

impl ToTex for Tex {
    fn to_tex(&self) -> Tex {
        self.clone()
    }
}

impl ToTex for &'static str {
    fn to_tex(&self) -> Tex {
        Tex::from(*self)
    }
}

impl<T: ToTex> ToTex for &T {
    fn to_tex(&self) -> Tex {
        (*self).to_tex()
    }
}

macro_rules! integers_are_tex {
    ($($integer:ty),*) => {$(
        impl ToTex for $integer {
            fn to_tex(&self) -> Tex {
                Tex::from_source(self.to_string())
            }
        }
    )*};
}
integers_are_tex!(u8, u32, u64, u128, usize, i32, i64, i128, BigInt, BigUint);
