//! The sizes of the formulas for exp(2πi/p) by the method of Gauss and Weber.

/// Ours, for each odd prime below 100. Finding them takes seconds, so they are kept here, and a test finds them anew.
pub const OURS: [(u32, u32); 24] = [
    (3, 2),
    (5, 4),
    (7, 8),
    (11, 50),
    (13, 16),
    (17, 20),
    (19, 46),
    (23, 4442),
    (29, 580),
    (31, 442),
    (37, 92),
    (41, 296),
    (43, 2602),
    (47, 2051810),
    (53, 3556),
    (59, 421010),
    (61, 1652),
    (67, 39970),
    (71, 27986),
    (73, 628),
    (79, 15994),
    (83, 421602),
    (89, 26648),
    (97, 646),
];

/// From the table in Binnendyk's section 6.
pub const PUBLISHED: [(u32, u32); 18] = [
    (3, 2),
    (5, 4),
    (7, 10),
    (11, 50),
    (13, 16),
    (17, 20),
    (19, 178),
    (23, 6410),
    (29, 920),
    (31, 1282),
    (37, 420),
    (41, 296),
    (53, 4726),
    (61, 3444),
    (73, 1636),
    (97, 904),
    (193, 4172),
    (257, 4196),
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cyclotomic::Cyclotomic;
    use crate::solve::{RadicalMethod, Request, Solution};

    fn size(p: u32) -> u32 {
        let request = Request { method: RadicalMethod::Gauss, ..Request::default() };
        Solution::new(&Cyclotomic::root(1, p), &request, &|_, _| ()).unwrap().formula.size() as u32
    }

    #[test]
    fn the_kept_sizes_are_those_of_the_formulas() {
        assert_eq!(OURS.map(|(p, _)| (p, size(p))), OURS);
    }

    #[test]
    fn no_formula_is_larger_than_binnendyk_found() {
        PUBLISHED.into_iter().for_each(|(p, published)| assert!(size(p) <= published, "{p}"));
    }
}
