//! Results as files and as text.

pub mod construction;
pub mod formula;
pub mod outline;
pub mod polynomial;
pub mod svg;
pub mod tower;

/// Compact JSON and a final line break.
fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("these documents have only strings for keys") + "\n"
}
