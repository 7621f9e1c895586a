//! The Zumbroich basis (GAP manual, chapter "Cyclotomics").
//!
//! A root of unity is a product of roots of prime-power order. For each odd p, the p roots that differ by a p-th
//! root of unity add up to zero, and the basis leaves out the one nearest to 1. For p = 2 the two roots are
//! opposite, and it leaves out the one in the lower half plane. The basis of a field then spans its integers, and
//! each subfield shows plainly in the coefficients.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::number::{Factors, modular};

/// Exponents of exp(2πi/n), each with its coefficient.
pub type Terms = Vec<(u32, BigInt)>;

/// The bits of the largest coefficient.
pub fn widest(terms: &Terms) -> u64 {
    terms.iter().map(|term| term.1.bits()).max().unwrap_or(0)
}

/// Sorts by exponent, adds up like terms, and drops zeros.
pub fn collected(n: u32, mut terms: Terms) -> Terms {
    if terms.is_sorted_by(|a, b| a.0 < b.0) {
        terms.retain(|term| !term.1.is_zero());
        return terms;
    } else if terms.len() > n as usize / 16 {
        let mut dense = vec![BigInt::ZERO; n as usize];
        for (exponent, coefficient) in terms {
            let slot = &mut dense[exponent as usize];
            *slot = if slot.is_zero() { coefficient } else { coefficient + &*slot };
        }
        return (0..).zip(dense).filter(|term| !term.1.is_zero()).collect();
    }
    terms.sort_by_key(|term| term.0);
    terms.dedup_by(|later, earlier| {
        let same = later.0 == earlier.0;
        if same {
            earlier.1 += &later.1;
        }
        same
    });
    terms.retain(|term| !term.1.is_zero());
    terms
}

/// Regular p-gons of n-th roots of unity, each with one coefficient at all its vertices. So each adds up to zero.
pub struct Polygons<'a> {
    n: u32,
    /// n/p.
    stride: u32,
    /// The least exponent of each, in order.
    starts: Vec<(u32, &'a BigInt)>,
}

impl<'a> Polygons<'a> {
    /// From one vertex of each.
    pub fn through(n: u32, prime: u32, vertices: impl Iterator<Item = (u32, &'a BigInt)>) -> Self {
        let stride = n / prime;
        let mut starts: Vec<_> = vertices.map(|(exponent, coefficient)| (exponent % stride, coefficient)).collect();
        starts.sort_by_key(|start| start.0);
        Self { n, stride, starts }
    }

    pub fn is_empty(&self) -> bool {
        self.starts.is_empty()
    }

    /// In order.
    fn vertices(&self) -> impl Iterator<Item = (u32, &'a BigInt)> {
        let turns = (0..if self.is_empty() { 0 } else { self.n }).step_by(self.stride as usize);
        turns.flat_map(|turn| self.starts.iter().map(move |&(start, coefficient)| (start + turn, coefficient)))
    }

    /// The same number, written another way. The terms must be in order, and so are the result's.
    pub fn taken_from(&self, terms: &[(u32, BigInt)]) -> Terms {
        let most = terms.len() + self.starts.len() * (self.n / self.stride) as usize;
        let (mut result, mut rest) = (Terms::with_capacity(most.min(self.n as usize)), terms);
        self.vertices().for_each(|(exponent, taken)| {
            while let Some(term) = rest.first().filter(|term| term.0 < exponent) {
                result.push(term.clone());
                rest = &rest[1..];
            }
            match rest {
                [(own, coefficient), later @ ..] if *own == exponent => {
                    if coefficient != taken {
                        result.push((exponent, coefficient - taken));
                    }
                    rest = later;
                }
                _ => result.push((exponent, -taken)),
            }
        });
        result.extend_from_slice(rest);
        result.shrink_to(2 * result.len());
        result
    }
}

/// The same terms, as powers of a root of unity of the least order that has them all.
pub fn at_least_order(n: u32, mut terms: Terms) -> (u32, Terms) {
    let common = terms.iter().fold(n, |common, term| if common == 1 { 1 } else { num_integer::gcd(common, term.0) });
    if common > 1 {
        terms.iter_mut().for_each(|term| term.0 /= common);
    }
    (n / common, terms)
}

/// Any sum of n-th roots of unity, in the basis.
pub fn in_basis(n: u32, terms: Terms) -> Terms {
    let mut terms = collected(n, terms);
    for &(prime, exponent) in Factors::of(n.into()).powers() {
        let part = prime.pow(exponent);
        let inverse = modular::inverse(u64::from(n) / part, part).unwrap_or(0);
        let is_left_out = |exponent: u32| match u64::from(exponent) * inverse % part {
            local if prime == 2 => local >= part / 2,
            local => local.min(part - local) <= part / prime / 2,
        };
        let left_out = terms.iter().filter(|term| is_left_out(term.0)).map(|term| (term.0, &term.1));
        let polygons = Polygons::through(n, prime as u32, left_out);
        if !polygons.is_empty() {
            terms = polygons.taken_from(&terms);
        }
    }
    terms
}

/// The same number in the smallest cyclotomic field that holds it. The terms must be in the basis.
pub fn at_conductor(mut n: u32, mut terms: Terms) -> (u32, Terms) {
    for &(prime, exponent) in Factors::of(n.into()).powers() {
        let p = prime as u32;
        for remaining in (1..=exponent).rev() {
            if p > 2 && remaining == 1 {
                // The subfield's numbers have whole runs of p − 1 equal coefficients. Each run is minus one root.
                let stride = n / p;
                if !terms.len().is_multiple_of(p as usize - 1) {
                    break;
                }
                let own = || terms.iter().map(|term| (term.0, &term.1));
                let firsts = || own().filter(|term| term.0 % p == stride % p);
                let runs = Polygons::through(n, p, firsts());
                if !runs.vertices().filter(|vertex| vertex.0 % p != 0).eq(own()) {
                    break;
                }
                terms = collected(stride, firsts().map(|(e, c)| ((e + n - stride) % n / p, -c)).collect());
            } else if terms.iter().all(|term| term.0 % p == 0) {
                terms.iter_mut().for_each(|term| term.0 /= p);
            } else {
                break;
            }
            n /= p;
        }
    }
    (n, terms)
}

/// The exponents of a basis of the n-th cyclotomic field over the m-th, in order. `m` must divide `n`.
pub fn zumbroich_base(n: u32, m: u32) -> Vec<u32> {
    let mut base = vec![0];
    for &(prime, exponent) in Factors::of(n.into()).powers() {
        let p = prime as i64;
        for power in (1..=exponent).map(|k| p.pow(k)).filter(|&power| i64::from(m) % power != 0) {
            let digits = match (p, power == p) {
                (2, first) => 0..=i64::from(!first),
                (_, true) => 1..=p - 1,
                _ => -(p / 2)..=p / 2,
            };
            let shifted =
                |e: i64| digits.clone().map(move |digit| (e + digit * (i64::from(n) / power)).rem_euclid(n.into()));
            base = base.into_iter().flat_map(shifted).collect();
        }
    }
    let mut base: Vec<u32> = base.into_iter().map(|e| e as u32).collect();
    base.sort();
    base
}
