//! A number in radicals, a line at a time, and the chart of the methods' sizes.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::api::{Number, RadicalOptions, Radicals};
use crate::error::Error;
use crate::export::formula;
use crate::expression::parse_integers;
use crate::number::{Complex, Factors, is_constructible};
use crate::radical::{Expr, Node};
use crate::scene::chart::{self, PrimeSizes};
use crate::solve::{LARGEST_TIDY_COSINE, RadicalMethod, Solution, binnendyk, sizes};
use crate::typeset::{Tex, linear, tex};
use crate::web::jobs::Listener;
use crate::web::{Sealed, Stage, Wording, Working, bytes, from_js, to_js};

/// The reader's form. Each method takes the fields that are its own.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FormulaRequest {
    value: String,
    method: String,
    /// The polygon's n, which is also Taylor's.
    #[tsify(optional)]
    sides: Option<u64>,
    /// The value is cos(2π/n).
    #[serde(default)]
    is_cosine: bool,
    #[serde(default)]
    chain: String,
    #[serde(default)]
    tidy: bool,
    #[serde(default)]
    order: String,
}

/// For the constructor of `Formula`.
#[wasm_bindgen(js_name = makeFormula)]
pub fn make_formula(listener: &Listener, request: Ts<FormulaRequest>) -> Result<Vec<u8>, Error> {
    let FormulaRequest { value, method, sides, is_cosine, chain, tidy, order } = from_js(request);
    let method = method.parse()?;
    let takes_tower = |&n: &u64| match method {
        RadicalMethod::Auto => is_constructible(n) && Factors::of(n).totient() > 2 * LARGEST_TIDY_COSINE as u64,
        method => method == RadicalMethod::Tower,
    };
    // The tower needs only n, so it also serves where the number itself is past the largest conductor.
    if let Some(n) = sides.filter(|_| is_cosine).filter(takes_tower) {
        let decimal = Complex::root_of_unity(1, n, 256).re.significant(30).unwrap_or_default();
        return Ok(bytes(&(Solution::of_tower(n)?, decimal)));
    }
    let mut options = RadicalOptions { method, ..RadicalOptions::default() };
    match method {
        RadicalMethod::Taylor | RadicalMethod::Algebraic => {
            (options.sides, options.chain, options.tidy) = (sides, parse_integers(&chain)?, tidy);
        }
        RadicalMethod::Binnendyk => options.order = parse_integers(&order)?,
        _ => {}
    }
    let radicals =
        Radicals::watched(&value.parse::<Number>()?, &options, &|activity, done| listener.tell(activity, done))?;
    Ok(bytes(&(radicals.solution, radicals.value)))
}

/// The number that the view writes in radicals: `exp`, `cos` or `twice` the cosine, of kπ/n.
#[derive(Deserialize, Tsify)]
pub struct FormulaSubject {
    kind: String,
    k: i64,
    n: u64,
}

/// With no subject, the number is called x.
fn subject_tex(subject: Option<Ts<FormulaSubject>>) -> Tex {
    let Some(FormulaSubject { kind, k, n }) = subject.map(from_js) else { return tex!("x") };
    let angle = if k == 0 { tex!(r"0\pi") } else { linear([(k, tex!(r"\pi"))]) };
    match kind.as_str() {
        "exp" => tex!("e^{#angle i/#n}", angle, n),
        "twice" => tex!(r"2\cos\frac{#angle}{#n}", angle, n),
        _ => tex!(r"\cos\frac{#angle}{#n}", angle, n),
    }
}

#[wasm_bindgen]
pub struct Formula(Radicals);

#[wasm_bindgen]
impl Formula {
    /// From what `makeFormula` gave.
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Self {
        let (solution, value) = postcard::from_bytes(bytes).expect("the bytes come from makeFormula");
        Self(Radicals { solution, value })
    }

    /// The equation that defines a folded part, or with none, the whole. `subject` is TeX of the page's own making.
    pub fn line(&self, part: Option<u32>, subject: Option<Ts<FormulaSubject>>, wording: &Wording) -> Ts<Sealed> {
        let formula = &self.0.solution.formula;
        let (name, definition) = formula.unfolded(part.map_or(formula.result, Expr), wording.language());
        let name = if part.is_some() { name } else { subject_tex(subject) };
        to_js(&Sealed::new(tex!("#name = #definition", name, definition)))
    }

    pub fn method(&self) -> String {
        self.0.solution.method.to_string()
    }

    pub fn value(&self) -> String {
        self.0.value.clone()
    }

    /// Whether it would take no more than about so many characters.
    #[wasm_bindgen(js_name = isWithin)]
    pub fn is_within(&self, characters: u32) -> bool {
        let length = |node: &Node| match node {
            Node::Sum(terms) => terms.iter().map(|term| 8 + term.0.bits() / 3).sum(),
            _ => 4,
        };
        self.0.solution.formula.arena.nodes().iter().map(length).sum::<u64>() <= characters.into()
    }

    pub fn size(&self) -> Ts<Sealed> {
        to_js(&Sealed::new(formula::size(&self.0.solution.formula)))
    }

    #[wasm_bindgen(js_name = topPassages)]
    pub fn top_passages(&self) -> Vec<usize> {
        self.0.solution.derivation.top.clone()
    }

    pub fn title(&self, passage: usize) -> Ts<Sealed> {
        to_js(&Sealed::new(&self.0.solution.derivation.passages[passage].title))
    }

    pub fn passage(&self, passage: usize) -> Ts<Working> {
        to_js(&(&self.0.solution.derivation.passages[passage]).into())
    }

    pub fn latex(&self, subject: Option<Ts<FormulaSubject>>) -> String {
        formula::latex(&self.0.solution.formula, &subject_tex(subject))
    }

    pub fn write(&self, format: &str) -> Result<String, Error> {
        self.0.export(format.parse()?)
    }
}

/// For each odd prime below 100. The prime `marked` stands out.
#[wasm_bindgen(js_name = sizesChart)]
pub fn sizes_chart(marked: f64) -> Stage {
    let row = |(prime, ours): (u32, u32)| PrimeSizes {
        prime,
        gauss: ours.into(),
        published: sizes::PUBLISHED.iter().find(|row| row.0 == prime && row.1 != ours).map(|row| row.1.into()),
        binnendyk: binnendyk::prime_size(u64::from(prime) - 1),
    };
    Stage::new(chart::sizes(sizes::OURS.map(row).into(), marked as u64))
}
