//! For testing the panels' contents, as the page would receive them.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::web::Sealed;

/// The words of a panel, with each formula as its plain text.
pub fn text(panel: &impl Serialize) -> String {
    fn collect(value: &Value) -> String {
        match value {
            Value::String(text) => text.clone(),
            Value::Object(node) if node.contains_key("sealed") => {
                Sealed::deserialize(value).unwrap().open().to_string()
            }
            Value::Object(fields) => fields.values().map(collect).collect::<Vec<_>>().join("\n"),
            Value::Array(items) => items.iter().map(collect).collect(),
            _ => String::new(),
        }
    }
    collect(&serde_json::to_value(panel).unwrap())
}

#[track_caller]
pub fn assert_says(panel: &impl Serialize, phrases: &[&str]) {
    let text = text(panel);
    phrases.iter().for_each(|phrase| assert!(text.contains(phrase), "no “{phrase}” in: {text}"));
}
