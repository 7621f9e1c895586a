//! Taylor's radial display (her figure 2.2.1): the residues modulo 2n around a circle, coloured by coset, beside one
//! cosum and its multiple as vectors head to tail.

use std::f64::consts::PI;

use kurbo::{Point, Rect, Shape, Vec2};

use super::diagram::Diagram;
use crate::canvas::{DisplayList, Ink, Pen, Text, polyline};
use crate::group::Chain;
use crate::solve::taylor::Cosum;
use crate::typeset::{say, tex};

/// The most units to mark, of the whole group or else of the one coset; and the most residues to number.
const MOST_MARKED: usize = 1024;
const MOST_NUMBERED: u64 = 68;

pub fn diagram(chain: &Chain, steps: usize, unit: u64, multiplier: i64) -> Diagram {
    let chain = chain.clone();
    let description = say!(
        "The residues modulo {modulus} around a circle, and the sum of the coset of {unit} as vectors head to tail.",
        modulus = chain.group.modulus(),
        unit
    );
    Diagram::new(description, 300.0, move |list| {
        let (whole, cosum) = (list.size.to_rect(), Cosum { chain: &chain, steps, unit, multiplier });
        let split = whole.height().min(0.58 * whole.width());
        draw_residues(list, Rect { x1: split, ..whole }, cosum);
        draw_vectors(list, Rect { x0: split, ..whole }.inset((-16.0, -24.0)), cosum);
    })
}

fn draw_residues(list: &mut DisplayList, area: Rect, cosum: Cosum) {
    let (chain, modulus) = (cosum.chain, cosum.chain.group.modulus());
    let (centre, radius) = (area.center(), area.size().min_side() / 2.0 - 28.0);
    let place =
        |residue: u64, radius: f64| centre + Vec2::from_angle(-2.0 * PI * residue as f64 / modulus as f64) * radius;
    let spacing = 2.0 * PI * radius / modulus as f64;
    list.stroke(kurbo::Circle::new(centre, radius).to_path(0.1), Pen::new(Ink::Line, 1.0, 0.35));
    // The mirror of her reflections.
    list.stroke(
        polyline([centre - (0.0, radius), centre + (0.0, radius)]),
        Pen::new(Ink::Line, 1.0, if chain.is_taylors() { 0.3 } else { 0.0 }).dashed(3.0),
    );

    let (chosen, _) = chain.first_members(cosum.steps, cosum.unit, MOST_MARKED);
    let (own, strength) =
        (Ink::hue(chain.place(cosum.steps, cosum.unit)), (12.0 / chosen.len() as f64).clamp(0.08, 0.8));
    list.stroke(
        chosen.iter().flat_map(|&u| polyline([centre, place(u, radius)])).collect(),
        Pen::new(own, 1.2, strength),
    );
    let dot = (spacing * 0.45).clamp(1.3, 5.0);
    let units = if chain.group.order() <= MOST_MARKED as u64 { chain.members(chain.steps(), 1) } else { Vec::new() };
    for (number, coset) in (0..).zip(units.chunks(1 << cosum.steps.min(20))) {
        list.discs(&coset.iter().map(|&u| place(u, radius)).collect::<Vec<_>>(), dot, Ink::hue(number), 1.0);
    }
    list.discs(&chosen.iter().map(|&u| place(u, radius)).collect::<Vec<_>>(), dot + 1.0, own, 1.0);
    if cosum.multiplier != 1 && chosen.len() <= 64 {
        let rings = cosum
            .exponents(cosum.steps)
            .into_iter()
            .flat_map(|e| kurbo::Circle::new(place(e, radius), dot + 3.5).to_path(0.1));
        list.stroke(rings.collect(), Pen::new(Ink::Accent, 1.6, 1.0));
    }
    if modulus <= MOST_NUMBERED {
        let others: Vec<u64> = (0..modulus).filter(|residue| !units.contains(residue)).collect();
        list.discs(&others.iter().map(|&residue| place(residue, radius)).collect::<Vec<_>>(), 1.4, Ink::Line, 0.45);
        for residue in (0..modulus).filter(|residue| spacing >= 17.0 || spacing >= 8.0 && units.contains(residue)) {
            let opacity = if units.contains(&residue) { 1.0 } else { 0.6 };
            list.text(Text { opacity, ..Text::centred(residue, place(residue, radius + 17.0), 12.0, Ink::Line) });
        }
    }
}

fn draw_vectors(list: &mut DisplayList, area: Rect, cosum: Cosum) {
    let walk = |multiplier| {
        let mut at = Point::ZERO;
        let steps = Cosum { multiplier, ..cosum }.vectors()?.into_iter().map(|step| {
            at += Vec2::new(step.x, -step.y);
            at
        });
        Some([Point::ZERO].into_iter().chain(steps).collect::<Vec<_>>())
    };
    let (Some(plain), Some(multiplied)) = (walk(1), walk(cosum.multiplier)) else {
        return list.text(Text::centred(list.words(say!("Too many vectors to draw")), area.center(), 13.0, Ink::Line));
    };
    let own = Ink::hue(cosum.chain.place(cosum.steps, cosum.unit));
    let walks = [(plain, own, tex!("k = 1")), (multiplied, Ink::Accent, tex!("k = #k", k = cosum.multiplier))];
    let walks = &walks[..if cosum.multiplier == 1 { 1 } else { 2 }];
    let bounds = walks
        .iter()
        .flat_map(|walk| &walk.0)
        .fold(Rect::new(-0.5, -0.5, 0.5, 0.5), |bounds, &point| bounds.union_pt(point));
    let band = area.height() / walks.len() as f64;
    let scale = (area.width() / bounds.width()).min((band - 22.0) / bounds.height());
    for (i, (points, ink, name)) in walks.iter().enumerate() {
        let middle = Point::new(area.center().x, area.y0 + band * (i as f64 + 0.5));
        let place = |point: &Point| middle + (*point - bounds.center()) * scale;
        let (origin, end) = (place(&Point::ZERO), place(&points[points.len() - 1]));
        list.stroke(
            polyline([Point::new(area.x0, origin.y), Point::new(area.x1, origin.y)]),
            Pen::new(Ink::Line, 1.0, 0.25),
        );
        if points.len() <= 65 {
            points.windows(2).for_each(|pair| {
                list.arrow(place(&pair[0]), place(&pair[1]), (scale / 4.0).min(7.0), Pen::new(*ink, 1.5, 1.0))
            });
        } else {
            list.stroke(polyline(points.iter().step_by(points.len() / 4096 + 1).map(place)), Pen::new(*ink, 0.8, 0.8));
        }
        list.dots(&[origin], 2.6, Ink::Line, 1.0);
        list.dots(&[end], 4.0, *ink, 1.0);
        list.text(Text::centred("0", origin + (-8.0, 10.0), 12.0, Ink::Line));
        list.text(Text {
            opacity: cosum.chain.is_taylors().into(),
            align: crate::canvas::Align::Start,
            ..Text::centred(name, Point::new(area.x0, middle.y - band / 2.0), 14.0, *ink)
        });
    }
}
