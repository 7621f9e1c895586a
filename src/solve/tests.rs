use proptest::prelude::*;

use super::binnendyk::Forecast;
use super::*;
use crate::cyclotomic::{Cyclotomic, random::cyclotomic};
use crate::language::number;
use crate::radical::{Dialect, Formula};

/// The evaluator gives nothing while a radicand may lie on the negative axis, so this fails if one does.
pub fn assert_equals(formula: &Formula, x: &Cyclotomic, place: &str) {
    let agrees = |bits: u32| {
        let gap = &formula.value(bits)? - &x.enclosure(bits);
        assert!(
            [&gap.re, &gap.im].iter().all(|part| part.sign().is_none_or(|sign| sign.is_eq())),
            "{place}: wrong value"
        );
        (gap.top() < -340).then_some(())
    };
    assert!((0..7).any(|doublings| agrees(512 << doublings).is_some()), "{place}: no 100 digits");
}

fn solve(x: &Cyclotomic, method: RadicalMethod) -> Formula {
    Solution::new(x, &Request { method, ..Request::default() }, &|_, _| ()).unwrap().formula
}

fn written(formula: &Formula) -> String {
    formula.definitions(Dialect::Gp, "").into_iter().map(|line| line.1).collect::<Vec<_>>().join("; ")
}

#[test]
fn every_root_of_unity_and_cosine_within_reach_is_right_and_no_larger_than_forecast() {
    for n in (1..=100).chain([193, 241, 257, 360]) {
        for x in [Cyclotomic::root(1, n), Cyclotomic::of_roots(n, [(1, 1), (-1, 1)]).over(2)] {
            let formula = solve(&x, RadicalMethod::Binnendyk);
            assert_equals(&formula, &x, &n.to_string());
            assert!(formula.size() <= Forecast::of(&x).terms, "{n}: {}", formula.size());
            assert!(!written(&formula).contains("sqrtn(1,") && !written(&formula).contains("sqrtn(-1,"));
        }
    }
}

#[test]
fn gausss_method_is_right_for_every_prime_up_to_100() {
    for p in (2..100u32).filter(|&p| crate::number::Factors::of(p.into()).is_prime()) {
        for x in [Cyclotomic::root(1, p), Cyclotomic::of_roots(p, [(2, 3), (-2, 3), (0, 1)])] {
            assert_equals(&solve(&x, RadicalMethod::Gauss), &x, &p.to_string());
        }
    }
}

#[test]
fn the_eleventh_roots_have_the_papers_radicands() {
    let text = written(&solve(&Cyclotomic::root(1, 11), RadicalMethod::Binnendyk));
    assert!(text.contains("-979 - 275*sqrt(5)") && text.contains("55*I*sqrt(410 - 178*sqrt(5))"), "{text}");
}

#[test]
fn the_order_of_the_primes_changes_the_formula_and_not_the_value() {
    let x = Cyclotomic::root(1, 31);
    let formulas = [vec![2, 3], vec![3, 5], vec![5, 2]].map(|order| {
        let formula = Solution::new(&x, &Request { order, ..Request::default() }, &|_, _| ()).unwrap().formula;
        assert_equals(&formula, &x, "31");
        written(&formula)
    });
    assert!(formulas[0] != formulas[1] && formulas[1] != formulas[2]);
}

#[test]
fn constructible_real_numbers_get_only_real_square_roots() {
    for value in ["sin(3°)", "cos(pi/51)", "tan(pi/24)", "cos(2pi/257)", "cos(pi/2048)", "sqrt(7) + sec(pi/5)"] {
        let (x, formula) = number(value).map(|x| (x.clone(), solve(&x, RadicalMethod::Auto))).unwrap();
        assert_equals(&formula, &x, value);
        assert!(!written(&formula).contains("sqrtn") && !written(&formula).contains('I'), "{value}");
    }
    let auto = |value| written(&solve(&number(value).unwrap(), RadicalMethod::Auto));
    assert_eq!(auto("cos(pi/5)"), "(1 + sqrt(5))/4");
    assert_eq!(auto("tan(pi/24)").len(), "-2 + sqrt(6) + sqrt(2) - sqrt(3)".len());
}

#[test]
fn past_the_limit_the_refusal_gives_the_size() {
    let error = Solution::new(&Cyclotomic::root(1, 359), &Request::default(), &|_, _| ()).unwrap_err();
    assert!(error.to_string().contains("170,926,282 terms"));
}

proptest! {
    #![proptest_config(crate::seeded(120))]

    #[test]
    fn random_numbers_are_right_to_a_hundred_digits(x in cyclotomic(45), first in prop::sample::select(vec![vec![], vec![2], vec![3], vec![5, 3]])) {
        let request = Request { order: first, ..Request::default() };
        assert_equals(&Solution::new(&x, &request, &|_, _| ())?.formula, &x, &x.to_string());
    }
}
