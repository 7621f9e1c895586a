use num_rational::BigRational;

use super::*;

/// A triangle on the segment from (−1/2, 3) to (6, 1/3): two given points and their line, two arcs, and the apex.
pub fn triangle_on_a_segment() -> Figure {
    let point = |coordinates: [&str; 2]| Given::Point(coordinates.map(|text| text.parse::<BigRational>().unwrap()));
    let [a, b] = [Id(0), Id(1)];
    let mut figure =
        Figure::new(vec![point(["-1/2", "3"]), point(["6", "1/3"]), Given::Drawn(Step::Line { through: [a, b] })]);
    let arcs = [a, b].map(|centre| figure.push(Step::Circle { centre, radius: [a, b] }));
    figure.push(Step::Meet { of: arcs, side: 1 });
    figure
}

pub fn carried_out(figure: &Figure) -> Sheet {
    let mut sheet = Sheet::plain(figure.givens());
    sheet.add_all(&figure.steps).unwrap();
    sheet
}

#[test]
fn floats_balls_and_surds_all_start_from_the_figures_own_givens() {
    let mut figure = triangle_on_a_segment();
    let apex = Id(5);
    let beyond = figure.push(Step::Meet { of: [Id(2), Id(4)], side: 1 });
    let half_root = 3f64.sqrt() / 2.0;
    let expected = [(apex, [2.75 + half_root * 8.0 / 3.0, 5.0 / 3.0 + half_root * 6.5]), (beyond, [12.5, -7.0 / 3.0])];

    let floats = Places::replay(&figure).unwrap();
    let sheet = carried_out(&figure);
    let mut exact = ExactFigure::new(&figure, BRIEF_BUDGET);
    for (point, [x, y]) in expected {
        assert!((sheet.place(point).rough() - kurbo::Vec2::new(x, y)).length() < 1e-14);
        assert!((floats.point(point) - sheet.place(point)).length().to_f64() < 1e-30);
        for (surd, value) in exact.point(point).unwrap().iter().zip([x, y]) {
            assert!((exact.field.enclosure(surd, 20).unwrap().to_f64() - value).abs() < 1e-14);
        }
    }
    assert_eq!(exact.holds(Equality::Passes { curve: Id(2), point: beyond }), Ok(true));
    assert_eq!(exact.holds(Equality::Passes { curve: Id(2), point: apex }), Ok(false));
}
