//! Any vertex of a polygon, however many it has, by compass alone.

use serde::{Deserialize, Serialize};

use super::{Circle, Vector};
use crate::number::{Complex, Double};

/// The chords of 1, 2, 4, … sides. Stepping these around the circle reaches vertex k in about log k arcs.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Vertices {
    n: u64,
    chords: Vec<Double>,
}

impl Vertices {
    /// `second` is the vertex that follows (1, 0).
    pub fn new(n: u64, second: Vector) -> Self {
        let mut chords = vec![(second - Vector::UNIT).length()];
        let mut reached = second;
        // A chord near the diameter would only graze the circle, so none goes past a quarter turn.
        while 1 << chords.len() <= n / 4 {
            reached = step(reached, chords[chords.len() - 1], true);
            chords.push((reached - Vector::UNIT).length());
        }
        Self { n, chords }
    }

    /// exp(2πi/n), for checking a construction and for drawing a polygon that has none.
    pub fn by_trigonometry(n: u64) -> Vector {
        let root = Complex::root_of_unity(1, n, 128);
        Vector { x: (&root.re).into(), y: (&root.im).into() }
    }

    pub fn n(&self) -> u64 {
        self.n
    }

    /// The length of one side.
    pub fn side(&self) -> f64 {
        self.chords[0].to_f64()
    }

    pub fn get(&self, k: u64) -> Vector {
        let k = k % self.n;
        let (mut remaining, forward) = if 2 * k <= self.n { (k, true) } else { (self.n - k, false) };
        let mut reached = Vector::UNIT;
        while remaining > 0 {
            let size = (remaining.ilog2() as usize).min(self.chords.len() - 1);
            reached = step(reached, self.chords[size], forward);
            remaining -= 1 << size;
        }
        reached
    }

    /// Vertex k and all that follow it, round and round.
    pub fn from(&self, k: u64) -> impl Iterator<Item = Vector> + '_ {
        std::iter::successors(Some(self.get(k)), |&vertex| Some(step(vertex, self.chords[0], true)))
    }
}

fn step(from: Vector, chord: Double, forward: bool) -> Vector {
    let arc = Circle { centre: from, radius: chord };
    Circle::UNIT.meet(arc, forward.into()).expect("a chord shorter than the diameter crosses the circle")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::method::Method;
    use crate::story::Construction;

    #[test]
    fn far_vertices_are_right_to_a_thousandth_of_a_side() {
        for n in [3, 4, 17, 65537, 4_294_967_295, 4_294_967_295 << 8, 65537 << 23, 1 << 40] {
            let construction = Construction::new(n, Method::Tower).unwrap();
            let vertices = Vertices::new(n, construction.places().unwrap().point(construction.result()));
            for k in [0, 1, n / 3, n / 2, n / 2 + 1, n - 1] {
                let root = Complex::root_of_unity(k + 2, n, 128);
                let miss = vertices.from(k).nth(2).unwrap() - Vector { x: (&root.re).into(), y: (&root.im).into() };
                assert!(miss.length().to_f64() < vertices.side() / 1000.0, "vertex {k} of {n}");
            }
        }
    }
}
