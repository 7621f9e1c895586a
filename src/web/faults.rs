//! Tells the page why the core is about to trap, which the trap itself does not say.

use js_sys::Function;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Hears a panic's message and its place in the source.
    #[wasm_bindgen(typescript_type = "(report: string) => void")]
    pub type PanicListener;
}

thread_local! {
    /// A hook may not hold a JavaScript value itself, for it must be fit to share between threads.
    static LISTENER: std::cell::OnceCell<Function> = const { std::cell::OnceCell::new() };
}

#[wasm_bindgen(js_name = listenForPanics)]
pub fn listen_for_panics(listener: PanicListener) {
    LISTENER.with(|kept| kept.set(listener.unchecked_into()).ok());
    std::panic::set_hook(Box::new(|panic| {
        let report = JsValue::from(panic.to_string());
        LISTENER.with(|kept| kept.get().map(|listener| listener.call1(&JsValue::NULL, &report)));
    }));
}
