//! A figure with no tools and no fading, for the reader to draw on.

use std::ops::Range;

use kurbo::Size;

use super::Film;
use super::sides::SIDE;
use crate::canvas::{Camera, DisplayList, Ink, Label, Labeller, Pen, Shot};
use crate::figure::{Id, Shape};
use crate::scene::polygon::Polygon;
use crate::typeset::Language;

impl Film {
    /// The circle, and every point that these moves use or find.
    pub fn room_for(&self, moves: &Range<usize>) -> Shot {
        let construction = &self.construction;
        let curves = construction.story.moves[moves.clone()].iter().map(|made| made.step);
        let used = curves
            .flat_map(|curve| construction.figure.steps[curve.index()].inputs().chain(construction.yields(curve)));
        let points = used.filter(|&id| matches!(self.shape(id), Shape::Point(_))).map(|id| self.places.point(id));
        let room = Shot::unit_circle(0.06).union(Shot::of(self.places.point(Id::CENTRE), points));
        let polygon = self.shot_elsewhere().filter(|_| moves.end == construction.story.moves.len());
        polygon.map_or(room, |polygon| room.union(polygon))
    }

    /// All that is drawn up to a frame, with room for the reader's own `moves`.
    pub fn plain_figure(&self, moves: &Range<usize>, frame: usize, size: Size, language: &Language) -> DisplayList {
        let (construction, camera) = (&self.construction, Camera::fit(self.room_for(moves), size));
        let (mut list, mut labeller) = (DisplayList::new(size, language), Labeller::default());
        let drawn = construction.story.moves.iter().take(frame).enumerate();
        let pen = |position| {
            if position < moves.start { Pen::new(Ink::Line, 1.0, 0.55) } else { Pen::new(Ink::Accent, 1.0, 0.8) }
        };
        for (curve, pen) in
            drawn.map(|(i, made)| (made.step, pen(i))).chain([(Id::UNIT_CIRCLE, Pen::new(Ink::Line, 1.4, 1.0))])
        {
            let path = self.trace(curve, 1.0, &camera);
            labeller.avoid(&path, 2.0);
            list.stroke(path, pen);
        }
        if frame > construction.story.moves.len() && construction.gives_polygon() {
            match construction.ending_elsewhere() {
                Some(ending) => self.draw_outline(ending, &mut list, &camera),
                None => list.stroke(Polygon::new(&self.vertices, &camera).outline(construction.n()), SIDE),
            }
        } else if frame > construction.story.moves.len() && self.has_strides() {
            list.stroke(self.strides(construction.n(), &camera), SIDE);
        }
        // Of two points with one name, the later has it.
        let mut names = Vec::new();
        for (&id, label) in
            construction.story.labels.iter().rev().filter(|(id, _)| self.lives[id.index()].0 as usize <= frame)
        {
            let (Some(point), tex) = (camera.sight(self.places.point(id)), label.tex()) else { continue };
            list.dots(&[point], 2.6, Ink::Line, 1.0);
            labeller.avoid_point(point);
            let essential = self.lives[id.index()].1 as usize > moves.start || id <= Id::FIRST_VERTEX;
            if !names.contains(&tex) {
                names.push(tex.clone());
                labeller.add(Label { tex, point, ink: Ink::Line, opacity: 1.0, essential, side: (0.3, -0.6).into() });
            }
        }
        labeller.draw(&mut list);
        list
    }
}
