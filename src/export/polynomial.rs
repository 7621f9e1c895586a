//! Polynomials as JSON.

use serde::Serialize;

use crate::cyclotomic::Polynomial;

pub fn json(polynomial: &Polynomial) -> String {
    #[derive(Serialize)]
    struct Document {
        degree: usize,
        coefficients: Vec<String>,
    }
    super::json(&Document {
        degree: polynomial.degree(),
        coefficients: polynomial.0.iter().map(ToString::to_string).collect(),
    })
}
