//! The marks of a whole class: one row for each file that is checked.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use cyclotome::{Check, Format};
use serde::Serialize;
use serde_json::{Map, Value};

/// Those of the check's JSON that a spreadsheet gets.
const COLUMNS: [&str; 6] = ["n", "exact", "gives_polygon", "proved", "moves", "error_degrees"];

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Text,
    Json,
    Csv,
}

/// In the order of their exit statuses.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
enum Outcome {
    Pass,
    Fail,
    Faulty,
}

#[derive(Serialize)]
struct Row {
    file: String,
    result: Outcome,
    #[serde(flatten)]
    report: Map<String, Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fault: Option<String>,
    #[serde(skip)]
    verdict: String,
}

pub struct Marks(Vec<Row>);

impl Outcome {
    fn word(self) -> &'static str {
        ["pass", "fail", "faulty"][self as usize]
    }
}

impl Row {
    fn new(path: &Path, checked: Result<(Check, bool), String>) -> Self {
        let file = path.display().to_string();
        let (check, passes) = match checked {
            Ok(checked) => checked,
            Err(fault) => {
                let verdict = fault.clone();
                return Self { file, result: Outcome::Faulty, report: Map::new(), fault: Some(fault), verdict };
            }
        };
        let [text, json] = [Format::Text, Format::Json].map(|format| check.export(format).expect("a check has both"));
        Self {
            file,
            result: if passes { Outcome::Pass } else { Outcome::Fail },
            report: serde_json::from_str(&json).expect("a check's JSON is an object"),
            fault: None,
            verdict: text.lines().next().unwrap_or_default().into(),
        }
    }

    fn csv(&self) -> String {
        let figures = COLUMNS.map(|column| self.report.get(column).map(Value::to_string).unwrap_or_default());
        let fault = self.fault.as_deref().map(|fault| quoted(fault, "'")).unwrap_or_default();
        format!("{},{},{},{fault}\r\n", file_cell(&self.file), self.result.word(), figures.join(","))
    }
}

/// Names and messages come from pupils, and must not drive the terminal or break a row.
fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// `guard` goes before whatever a spreadsheet might take for a formula or a number.
fn quoted(text: &str, guard: &str) -> String {
    let guard = if text.starts_with(|c: char| c.is_alphabetic() || c == '/') { "" } else { guard };
    format!("\"{guard}{}\"", printable(text).replace('"', "\"\""))
}

/// With `./` before it, a name is text to a spreadsheet and still the same path. Without an ending, “May1” is a date.
fn file_cell(file: &str) -> String {
    let is_bare = !file.contains(['.', '/', '\\']);
    match file.starts_with("./") || file.starts_with("../") {
        true => quoted(file, ""),
        false if is_bare => quoted(&format!("./{file}"), ""),
        false => quoted(file, "./"),
    }
}

impl Marks {
    /// `check` gives a file's check and whether it passes, or what is wrong with it.
    pub fn of(files: &[PathBuf], check: impl Fn(&Path) -> Result<(Check, bool), String>) -> Self {
        let show = |progress: String| {
            if std::io::stderr().is_terminal() {
                eprint!("\r{progress:<40}\r");
            }
        };
        let mut rows = Vec::new();
        for path in files {
            show(format!("Checking file {} of {}", rows.len() + 1, files.len()));
            rows.push(Row::new(path, check(path)));
        }
        show(String::new());
        Self(rows)
    }

    /// That of the worst row.
    pub fn status(&self) -> u8 {
        self.0.iter().map(|row| row.result as u8).max().unwrap_or(0)
    }

    pub fn write(&self, layout: Layout) -> String {
        let rows = self.0.iter();
        match layout {
            Layout::Json => serde_json::to_string_pretty(&self.0).expect("rows are plain data") + "\n",
            Layout::Csv => {
                format!("file,result,{},fault\r\n", COLUMNS.join(",")) + &rows.map(Row::csv).collect::<String>()
            }
            Layout::Text => {
                let width = rows.clone().map(|row| row.file.chars().count()).max().unwrap_or(0);
                let line = |row: &Row| {
                    format!("{:width$}  {:6}  {}\n", printable(&row.file), row.result.word(), printable(&row.verdict))
                };
                rows.map(line).collect()
            }
        }
    }
}
