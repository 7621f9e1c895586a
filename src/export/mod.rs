//! Results as files.

#[cfg(feature = "web")]
pub mod cards;
pub mod cosets;
pub mod formula;
pub mod geogebra;
pub mod handout;
pub mod lattice;
pub mod polynomial;
pub mod storyline;
pub mod svg;
pub mod tikz;
pub mod tower;
pub mod worksheet;

/// Compact JSON and a final line break.
pub fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("these documents have only strings for keys") + "\n"
}

/// A coordinate to two decimal places, without needless zeros.
fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}
