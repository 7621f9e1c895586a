//! Words on their way through the page.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{bytes, from_js, to_js};
use crate::error::Error;
use crate::solve::Passage;
use crate::typeset::{Language, Markup, Prose, ToProse};

/// Prose in no language yet. The page carries it unread, out of a worker too, until a [`Wording`] shows it.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Sealed {
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    sealed: Vec<u8>,
}

impl Sealed {
    pub fn new(prose: impl ToProse) -> Self {
        Self { sealed: bytes(&prose.to_prose()) }
    }

    pub fn all(paragraphs: &[Prose]) -> Vec<Self> {
        paragraphs.iter().map(Self::new).collect()
    }

    pub fn open(&self) -> Prose {
        postcard::from_bytes(&self.sealed).expect("the bytes are prose")
    }
}

/// A refusal crosses as an `Error` named `Refusal`, so that the page can tell it from a fault. Its cause is its place
/// in the input, if it has one. Its message is English, and its `prose` can be shown in any language,
/// and calls a method what the menus call it.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        thrown.set_name("Refusal");
        error.position().inspect(|&position| thrown.set_cause(&position.into()));
        js_sys::Reflect::set(
            &thrown,
            &"prose".into(),
            &to_js(&Sealed::new(error.message().clone().with_menu_titles())).into(),
        )
        .ok();
        thrown.into()
    }
}

/// A language, for the page to hand to whatever shows words.
#[wasm_bindgen]
pub struct Wording(Language);

impl Wording {
    pub fn language(&self) -> &Language {
        &self.0
    }
}

#[wasm_bindgen]
impl Wording {
    /// From a catalogue as JSON, or from nothing for English.
    #[wasm_bindgen(constructor)]
    pub fn new(catalogue: Option<String>) -> Self {
        let read = |json: String| Language::new(serde_json::from_str(&json).expect("the build writes catalogues"));
        Self(catalogue.map(read).unwrap_or_default())
    }

    pub fn text(&self, prose: Ts<Sealed>) -> String {
        self.0.text(&from_js(prose).open())
    }

    pub fn markup(&self, prose: Ts<Sealed>) -> Vec<Ts<Markup>> {
        self.0.markup(&from_js(prose).open()).iter().map(to_js).collect()
    }
}

/// One passage of some working.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Working {
    before: Vec<Sealed>,
    /// The first row is the heading. Empty if there is no table.
    rows: Vec<Vec<Sealed>>,
    in_rounds: bool,
    after: Vec<Sealed>,
    children: Vec<usize>,
}

impl From<&Passage> for Working {
    fn from(passage: &Passage) -> Self {
        Self {
            before: Sealed::all(&passage.before),
            rows: passage.table.iter().flat_map(|table| &table.rows).map(|row| Sealed::all(row)).collect(),
            in_rounds: passage.table.as_ref().is_some_and(|table| table.in_rounds),
            after: Sealed::all(&passage.after),
            children: passage.children.clone(),
        }
    }
}
