use super::{Format, Number, checked};
use crate::error::Error;
use crate::export::formula;
use crate::radical::{Dialect, Formula};
use crate::solve::{Progress, RadicalMethod, Request, Solution};
use crate::typeset::{Tex, tex};

/// How to find a formula. Start from the default, and set what you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RadicalOptions {
    /// The method.
    pub method: RadicalMethod,
    /// For Taylor's two methods: her n, so that the units are modulo 2n. By default, the least that the number allows.
    pub sides: Option<u64>,
    /// For Taylor's two methods: the square roots α, β, … modulo 2n. A partial chain is completed.
    pub chain: Vec<i64>,
    /// For her numeric method: one denominator, and square factors pulled out, instead of her compact form.
    pub tidy: bool,
    /// For Binnendyk's method: the primes to take first.
    pub order: Vec<i64>,
}

/// A number written with integers, i and principal roots.
///
/// ```
/// use cyclotome::{Format, Number, RadicalOptions, Radicals};
///
/// let x: Number = "cos(pi/5)".parse()?;
/// let radicals = Radicals::new(&x, &RadicalOptions::default())?;
/// assert_eq!(radicals.export(Format::Gp)?, "result = (1 + sqrt(5))/4;\n");
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Radicals {
    pub(crate) solution: Solution,
    /// To 30 digits.
    pub(crate) value: String,
}

impl Radicals {
    /// Finds the formula, or refuses at once with the size that it would have.
    pub fn new(x: &Number, options: &RadicalOptions) -> Result<Self, Error> {
        Self::watched(x, options, &|_, _| ())
    }

    pub(crate) fn watched(x: &Number, options: &RadicalOptions, progress: Progress) -> Result<Self, Error> {
        let RadicalOptions { method, sides, chain, tidy, order } = options.clone();
        let request = Request { method, n: sides.map(|n| checked(n, 1)).transpose()?, chain, tidy, order };
        Ok(Self { solution: Solution::new(&x.0, &request, progress)?, value: x.decimal(30)? })
    }

    /// As text with all of the working, which for Binnendyk's method [`Format::Text`] leaves out.
    pub fn working(&self) -> String {
        formula::worked_text(&self.solution, &self.value, true)
    }

    /// As text with the working, JSON, LaTeX, MathML, or assignments for PARI/GP, SymPy or Mathematica.
    pub fn export(&self, format: Format) -> Result<String, Error> {
        match format {
            Format::Text => Ok(formula::worked_text(&self.solution, &self.value, false)),
            Format::Json => Ok(formula::json(&self.solution, &self.value)),
            _ => written(&self.solution.formula, &tex!("x"), format),
        }
    }
}

pub(super) fn written(formula: &Formula, subject: &Tex, format: Format) -> Result<String, Error> {
    Ok(match format {
        Format::Latex => formula::latex(formula, subject),
        Format::MathMl => formula::mathml(formula, subject),
        Format::Gp => formula::assignments(formula, Dialect::Gp),
        Format::Sympy => formula::assignments(formula, Dialect::Sympy),
        Format::Mathematica => formula::assignments(formula, Dialect::Mathematica),
        _ => return Err(format.unsupported("A formula", "text, json, latex, mathml, gp, sympy and mathematica")),
    })
}
