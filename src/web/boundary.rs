//! Plain data on its way to the page, and back.

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};

pub fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    value.into_ts().expect("results hold only plain data")
}

pub fn from_js<T: Tsify + DeserializeOwned>(value: Ts<T>) -> T
where
    T::JsType: Clone,
{
    value.to_rust().expect("the page is checked against these types")
}

pub fn bytes(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("results hold only plain data")
}
