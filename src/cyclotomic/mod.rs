//! Exact elements of cyclotomic fields, and their minimal polynomials.

pub mod atlas;
mod basis;
mod convolution;
mod element;
mod galois;
pub mod galois_matrix;
pub mod minimal;
mod numeric;
mod polynomial;
mod product;
pub mod quadratic;
#[cfg(test)]
pub mod random;
pub mod root;
mod size;
pub mod trigonometry;

pub use basis::zumbroich_base;
pub use element::{Cyclotomic, checked_order};
pub use polynomial::Polynomial;
#[cfg(feature = "web")]
pub use polynomial::power_of_x;
