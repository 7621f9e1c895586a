//! Values, and the operators and functions on them.

mod angles;
pub mod arithmetic;
pub mod comparison;
pub mod functions;
mod inexact;
pub mod surds;
pub mod value;
