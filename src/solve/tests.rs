use proptest::prelude::*;

use super::binnendyk::Forecast;
use super::*;
use crate::cyclotomic::Cyclotomic;
use crate::cyclotomic::random::cyclotomic;
use crate::expression::number;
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
    assert_eq!(auto("tan(pi/24)"), "sqrt(6) - sqrt(3) + sqrt(2) - 2");
}

#[test]
fn auto_prints_what_a_textbook_would() {
    for (value, expected) in [
        ("sin(pi/10)", "x = (√5 − 1)/4"),
        ("i*sqrt(5) - i", "x = i(√5 − 1)"),
        ("sin(3°)", "x = ((√6 + √2)(√5 − 1) − (√6 − √2)√(10 + 2√5))/16"),
        ("cos(2pi/17)", "x = (√17 + √(34 − 2√17) + 2√(17 + 3√17 − √(170 + 38√17)) − 1)/16"),
        ("sin(10°)", "ω₃ = (−1 + i√3)/2\nx = (ω₃(ω₃²)^(1/3) + ω₃²(ω₃)^(1/3))/2"),
        ("cos(144°)", "x = −(1 + √5)/4"),
        ("E(9)", "ω₃ = (−1 + i√3)/2\nx = (ω₃)^(1/3)"),
        ("sqrt(5)*cos(pi/7)", "x = (√5 + ((−35√5 − 105i√15)/2)^(1/3) + ((−35√5 + 105i√15)/2)^(1/3))/6"),
    ] {
        let (x, formula) = number(value).map(|x| (x.clone(), solve(&x, RadicalMethod::Auto))).unwrap();
        assert_equals(&formula, &x, value);
        assert_eq!(crate::export::formula::text(&formula, &"x".into()).trim_end(), expected);
    }
}

#[test]
fn auto_is_right_and_leaves_no_root_that_denests() {
    for n in 3..=60 {
        for x in
            [Cyclotomic::root(1, n), number(&format!("cos(pi/{n})")).unwrap(), number(&format!("sin(pi/{n})")).unwrap()]
        {
            if [47, 53, 59].contains(&n) {
                continue;
            }
            let formula = solve(&x, RadicalMethod::Auto);
            assert_equals(&formula, &x, &n.to_string());
            for radicand in written(&formula).split("sqrt(").collect::<Vec<_>>().windows(2) {
                // √(a + b√c) denests when a² − b²c is a square.
                let (Some(first), Some((c, _))) = (radicand[0].strip_suffix('*'), radicand[1].split_once("))")) else {
                    continue;
                };
                let numbers: Vec<_> = first.split(' ').step_by(2).chain([c]).map(str::parse::<i128>).collect();
                if let [Ok(a), Ok(b), Ok(c)] = numbers[..]
                    && a.abs().max(b) < 1 << 50
                {
                    let norm = a * a - b * b * c;
                    assert!(norm < 0 || norm.isqrt().pow(2) != norm, "{n}: {a}, {b}, {c}");
                }
            }
        }
    }
}

#[test]
fn auto_puts_no_higher_root_under_a_square_root() {
    use crate::radical::Node;
    for value in ["E(7)", "E(11)", "E(13)", "E(29)", "sin(20°)", "sin(1°)", "cos(2pi/21)", "cos(2pi/35)"] {
        let mut has_higher: Vec<bool> = Vec::new();
        for node in solve(&number(value).unwrap(), RadicalMethod::Auto).arena.nodes() {
            let within = node.parts().any(|part| has_higher[part.index()]);
            assert!(!(within && matches!(node, Node::Root(_, 2))), "{value}");
            has_higher.push(within || matches!(node, Node::Root(_, 3..)));
        }
        assert!(has_higher.contains(&true), "{value}");
    }
}

#[test]
fn auto_falls_back_on_gauss_or_names_him() {
    let auto = |value| Solution::new(&number(value).unwrap(), &Request::default(), &|_, _| ());
    let solution = auto("cos(2pi/107)").unwrap();
    assert!(solution.method == RadicalMethod::Gauss && solution.derivation.top.len() == 2);
    assert_equals(&solution.formula, &number("cos(2pi/107)").unwrap(), "107");
    assert!(auto("cos(2pi/263)").unwrap_err().to_string().contains("The method “gauss” can give one"));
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
