//! The n-th roots of unity as certified intervals, kept from one call to the next.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Complex, Interval};

/// With the most tables kept, this bounds their memory at 8 MB.
const LARGEST: u32 = 1 << 13;
const MOST_KEPT: usize = 32;

/// A cosine and a sine.
type Point = [Interval; 2];

thread_local! {
    static KEPT: RefCell<Vec<Rc<[Point]>>> = const { RefCell::new(Vec::new()) };
}

/// exp(2πi·k/n) for each k below n. `None` if n is too large for a table.
pub fn roots_of_unity(n: u32) -> Option<Rc<[Point]>> {
    (n <= LARGEST).then_some(())?;
    KEPT.with_borrow_mut(|kept| {
        if let Some(table) = kept.iter().find(|table| table.len() == n as usize) {
            return Some(table.clone());
        } else if kept.len() == MOST_KEPT {
            kept.remove(0);
        }
        kept.push(table(n as usize));
        kept.last().cloned()
    })
}

fn table(n: usize) -> Rc<[Point]> {
    let roots = Powers::of_root(n);
    (0..n).map(|k| roots.point(k)).collect()
}

/// The powers of a point of the unit circle, as two short tables. Each is one product of a small power and a large one.
pub struct Powers {
    small: Vec<Point>,
    large: Vec<Point>,
}

impl Powers {
    /// Those of exp(2πi/n). Balls are slow, so its own two tables are made in the same way.
    pub fn of_root(n: usize) -> Self {
        let side = n.isqrt().isqrt() + 1;
        let mut base = Complex::root_of_unity(1, n as u64, 96);
        let mut digit = || -> Vec<Point> {
            let powers = base.powers(side + 1);
            base = powers[side].clone();
            powers[..side].iter().map(|z| [Interval::from(&z.re), Interval::from(&z.im)]).collect()
        };
        let mut table = || {
            let powers = Self { small: digit(), large: digit() };
            (0..side * side).map(|k| powers.point(k)).collect()
        };
        Self { small: table(), large: table() }
    }

    /// The real part of a power.
    pub fn cosine(&self, k: usize) -> Interval {
        let ([a, b], [c, d]) = self.factors(k);
        *a * *c - *b * *d
    }

    fn point(&self, k: usize) -> Point {
        let ([a, b], [c, d]) = self.factors(k);
        [self.cosine(k), *a * *d + *b * *c]
    }

    fn factors(&self, k: usize) -> (&Point, &Point) {
        (&self.small[k % self.small.len()], &self.large[k / self.small.len()])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_entry_holds_its_root_tightly() {
        for n in (1..=40).chain([1155]) {
            for (k, entry) in (0..).zip(roots_of_unity(n).unwrap().iter()) {
                let root = Complex::root_of_unity(k, n.into(), 128);
                for (part, exact) in entry.iter().zip([&root.re, &root.im]) {
                    let error = *part - Interval::from(exact);
                    assert!(error.sign().is_none() && Interval::exactly(1e-14).surely_exceeds(error.abs()), "{k}/{n}");
                }
            }
        }
    }
}
