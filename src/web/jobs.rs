//! What a job needs that may take long. Its result is plain data or bytes, so that it can leave a worker.

use super::{Sealed, to_js};
use crate::typeset::Prose;
use js_sys::Function;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Hears what is being done, and what fraction of it is behind.
    #[wasm_bindgen(typescript_type = "(activity: Sealed, done: number) => void")]
    pub type Listener;
}

impl Listener {
    pub fn tell(&self, activity: &Prose, done: f64) {
        self.unchecked_ref::<Function>()
            .call2(&JsValue::NULL, &to_js(&Sealed::new(activity)).into(), &done.into())
            .ok();
    }
}

/// Grows the memory at once. The allocator would do it 64 KB at a time, and each step is slow.
pub fn make_room(bytes: usize) {
    std::hint::black_box(Vec::<u8>::with_capacity(bytes));
}
