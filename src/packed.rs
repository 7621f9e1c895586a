//! For `#[serde(with = "packed")]`: a long list as one block of bytes.
//!
//! Results cross from a worker to the page through serde, which spends several calls on each number. The 65537-gon
//! has hundreds of thousands. The bytes never leave the machine, so they are in its own order.

use bytemuck::Pod;
use serde::{Deserialize, Deserializer, Serializer};

/// A value that fits a fixed number of words.
pub trait Packed {
    type Words: Pod;

    fn pack(&self) -> Self::Words;
    fn unpack(words: Self::Words) -> Self;
}

impl Packed for (u32, u32) {
    type Words = [u32; 2];

    fn pack(&self) -> Self::Words {
        (*self).into()
    }

    fn unpack(words: Self::Words) -> Self {
        words.into()
    }
}

pub fn serialize<T: Packed, S: Serializer>(list: &[T], serializer: S) -> Result<S::Ok, S::Error> {
    let words: Vec<T::Words> = list.iter().map(T::pack).collect();
    serializer.serialize_bytes(bytemuck::cast_slice(&words))
}

pub fn deserialize<'de, T: Packed, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<T>, D::Error> {
    let bytes = <&[u8]>::deserialize(deserializer)?;
    let mut words = vec![bytemuck::Zeroable::zeroed(); bytes.len() / size_of::<T::Words>()];
    bytemuck::cast_slice_mut(&mut words).copy_from_slice(bytes);
    Ok(words.into_iter().map(T::unpack).collect())
}
