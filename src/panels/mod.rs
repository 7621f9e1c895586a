//! What each of the page's views asks for: one file a view, which holds its data and its bindings.

mod calculator;
mod cards;
mod construction;
mod cosets;
mod formula;
mod lattice;

mod point;
mod polynomial;
mod practice;
mod roots;
mod square_roots;
#[cfg(test)]
mod testing;
mod tower;
