//! Compass-and-straightedge constructions of regular polygons, and the algebra behind them.
//!
//! ```
//! use cyclotome::{Construction, Format, Method, Part, Tower, parse_sides};
//!
//! let n = parse_sides("heptadecagon")?;
//! let construction = Construction::new(n, Method::Tower)?;
//! let picture = construction.export(Format::Svg, Part::Frame(8))?;
//! assert!(String::from_utf8_lossy(&picture).contains("It solves x² + x − 4 = 0"));
//!
//! assert!(Tower::new(5)?.export(Format::Gp)?.contains("(-1 + sqrt(5))/2"));
//! # Ok::<(), cyclotome::Error>(())
//! ```
//!
//! A polygon that cannot be constructed gives an [`Error`] that says why.
//!
//! ```
//! let error = cyclotome::Construction::new(9, cyclotome::Method::Tower).unwrap_err();
//! assert_eq!(error.kind(), cyclotome::ErrorKind::Impossible);
//! assert!(error.to_string().contains("3 occurs more than once"));
//! ```

mod api;
mod authored;
mod canvas;
#[cfg(feature = "web")]
mod cards;
mod compile;
mod construction_file;
mod cyclotomic;
mod error;
mod export;
mod expression;
mod figure;
mod geogebra;
mod group;
mod method;
mod number;
mod packed;
#[cfg(feature = "web")]
mod panels;
#[cfg(feature = "web")]
mod practice;
mod radical;
mod scene;
mod script;
mod solve;
mod story;
mod typed;
mod typeset;
mod verdict;
#[cfg(feature = "web")]
mod web;

pub use api::*;
pub use error::{Error, ErrorKind};
pub use group::Modulus;
pub use method::Method;
pub use solve::RadicalMethod;
pub use story::MoveCounts;
pub use typeset::Language;

/// Settings for a property test that runs the same cases every time, unless `PROPTEST_CASES` asks for fresh ones.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    let from_environment = Config { failure_persistence: None, ..Config::default() };
    if std::env::var_os("PROPTEST_CASES").is_some() {
        from_environment
    } else {
        Config { cases, rng_seed: RngSeed::Fixed(65537), ..from_environment }
    }
}
