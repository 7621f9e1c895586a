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
    let roots = Roots::new(n);
    (0..n).map(|k| [roots.cosine(k), roots.sine(k)]).collect()
}

/// Two short tables of powers. Each n-th root of unity is one product of a small power and a large one.
pub struct Roots {
    small: Vec<Point>,
    large: Vec<Point>,
}

impl Roots {
    pub fn new(n: usize) -> Self {
        let stride = n.isqrt() + 1;
        let small = Complex::root_of_unity(1, n as u64, 96).powers(stride + 1);
        let large = small[stride].powers(stride);
        let points =
            |powers: &[Complex]| powers.iter().map(|z| [Interval::from(&z.re), Interval::from(&z.im)]).collect();
        Self { small: points(&small[..stride]), large: points(&large) }
    }

    fn factors(&self, k: usize) -> (Point, Point) {
        (self.small[k % self.small.len()], self.large[k / self.small.len()])
    }

    /// cos(2πk/n), for k below n.
    pub fn cosine(&self, k: usize) -> Interval {
        let ([a, b], [c, d]) = self.factors(k);
        a * c - b * d
    }

    fn sine(&self, k: usize) -> Interval {
        let ([a, b], [c, d]) = self.factors(k);
        a * d + b * c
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
