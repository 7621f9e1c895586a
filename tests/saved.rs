//! Scripts, each with the JSON that an earlier release wrote for it, must go on opening whole.

use cyclotome::{Construction, Format, Part};
use serde_json::Value;

/// The steps up to the result, with their labels and chapters.
fn steps(file: &Value, result: usize) -> Vec<Value> {
    let mut steps = file["steps"].as_array().unwrap()[..=result].to_vec();
    for step in &mut steps {
        step.as_object_mut().unwrap().remove("caption");
    }
    steps
}

fn reopened(text: &str) -> Value {
    let construction = Construction::read(text.as_bytes()).unwrap();
    serde_json::from_slice(&construction.export(Format::Json, Part::Whole).unwrap()).unwrap()
}

#[test]
fn saved_scripts_and_json_keep_their_steps_and_words() {
    let lines: Vec<&str> = include_str!("data/saved-format-2.jsonl").lines().collect();
    assert_eq!(lines.len(), 10);
    for line in lines {
        let saved: Value = serde_json::from_str(line).unwrap();
        let (script, json) = (saved["script"].as_str().unwrap(), &saved["json"]);
        let result = json.get("result").unwrap_or(&json["vertex"]).as_u64().unwrap() as usize;
        assert_eq!(steps(&reopened(script), result), steps(json, result), "{script}");

        let opened = reopened(&json.to_string());
        for index in 0..=result {
            assert_eq!(opened["steps"][index], json["steps"][index], "{script}");
        }
    }
}

#[test]
fn format_three_keeps_its_claims_contacts_and_marks() {
    let lines: Vec<&str> = include_str!("data/saved-format-3.jsonl").lines().collect();
    assert_eq!(lines.len(), 10);
    for line in lines {
        let saved: Value = serde_json::from_str(line).unwrap();
        let json = &saved["json"];
        assert_eq!(json["format"], 3);
        assert_eq!(&reopened(&json.to_string()), json);

        let Some(script) = saved["script"].as_str() else { continue };
        let opened = reopened(script);
        let last = json["steps"].as_array().unwrap().len() - 1;
        assert_eq!(steps(&opened, last), steps(json, last), "{script}");
        for field in ["n", "vertex", "result", "claim", "counts"] {
            assert_eq!(opened[field], json[field], "{field} of {script}");
        }
    }
}
