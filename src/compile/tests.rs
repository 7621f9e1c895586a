use crate::figure::{Id, Step};
use crate::method::Method;
use crate::number::next_constructible;
use crate::packed;
use crate::story::Construction;

#[test]
fn every_constructible_polygon_replays() {
    for n in std::iter::successors(Some(3), |&n| next_constructible(n)) {
        let outcome = Construction::new(n, Method::Tower).unwrap().places();
        assert_eq!(outcome.err(), None, "{n}");
    }
}

#[test]
fn the_marked_ruler_replays_from_small_n_to_the_largest() {
    use crate::number::{is_within_neusis, neusis_neighbours};
    let large = (12..=40).flat_map(|bits| neusis_neighbours(1 << bits)).flatten();
    let threes = (2..=25).flat_map(|power| [1, 7].map(|prime| prime * 3u64.pow(power))).filter(|&n| n < 1 << 40);
    for n in (3..1200).filter(|&n| is_within_neusis(n)).chain(large).chain(threes).chain([65537 * 3u64.pow(15)]) {
        let construction = Construction::new(n, Method::Neusis).unwrap();
        assert_eq!(construction.places().err(), None, "{n}");
        check(&construction.figure.steps);
    }
}

#[test]
fn every_chain_gives_a_true_construction() {
    use crate::solve::taylor::tests::varied_chain;
    for n in
        (3..=1020).filter(|&n| crate::number::is_constructible(n) && crate::number::Factors::of(2 * n).totient() <= 256)
    {
        for seed in 0..6 {
            let chosen: Vec<i64> = varied_chain(n, vec![-1], seed).roots.iter().map(|&root| root as i64).collect();
            let outcome = Construction::along(n, Method::Chain, &chosen).and_then(|construction| construction.places());
            assert_eq!(outcome.err(), None, "{n} {chosen:?}");
        }
    }
}

#[test]
fn a_point_named_as_a_multiple_of_a_period_lies_at_that_number() {
    use crate::story::Label;
    for (n, method) in [(17, Method::Tower), (255, Method::Chain), (257, Method::Chain), (4_294_967_295, Method::Tower)]
    {
        let construction = Construction::new(n, method).unwrap();
        let (figure, mut checked) = (construction.places().unwrap(), 0);
        for (&point, label) in construction.story.labels.iter() {
            let &Label::Multiple { letter, period, exponent, negated } = label else { continue };
            let periods = construction.tower().unwrap().primes.iter().find(|periods| periods.letter == letter).unwrap();
            let value = periods.value(period).middle() * 2f64.powi(exponent.into()) * if negated { -1.0 } else { 1.0 };
            assert!((figure.point(point).rough() - kurbo::Vec2::new(value, 0.0)).length() < 1e-9, "{n}: {label:?}");
            checked += 1;
        }
        assert!(checked > 10);
    }
}

fn check<T: packed::Packed + PartialEq + std::fmt::Debug>(list: &[T]) {
    assert!(list.len() > 3);
    list.iter().for_each(|value| assert_eq!(&T::unpack(value.pack()), value));
}

#[test]
fn what_is_packed_comes_back() {
    let construction = Construction::new(257, Method::Tower).unwrap();
    let quadratics = construction.tower().unwrap().primes[0].quadratics.iter();
    check(&quadratics.flat_map(|quadratic| quadratic.terms.clone()).collect::<Vec<_>>());
    check(&construction.figure.steps);
    let places = construction.places().unwrap();
    check(&Vec::from_iter((0..construction.figure.end().0).map(|id| places.point(Id(id)))));
}

#[test]
fn a_wrong_crossing_is_caught() {
    let mut construction = Construction::new(17, Method::Tower).unwrap();
    let vertex = construction.result();
    let Step::Meet { side, .. } = &mut construction.figure.steps[vertex.index()] else { panic!() };
    *side = 1 - *side;
    assert!(construction.places().unwrap_err().to_string().contains("not the second vertex"));
}
