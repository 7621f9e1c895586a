//! The square-root picture on the page, where a click chooses the next square root.

use kurbo::Point;

use super::{Roots, layout};
use crate::canvas::{Camera, DisplayList};
use crate::scene::{Interactive, Moment, Pick, Pointed};

impl Interactive for Roots {
    fn seconds(&self, frame: usize) -> f64 {
        if frame == 0 { 0.0 } else { 1.6 }
    }

    fn zoom_range(&self) -> (f64, f64) {
        (20.0 * (self.chain.group.order() as f64).powi(-2).max(1e-13), 2.4)
    }

    fn spotlight(&self, list: &mut DisplayList, _: Moment, camera: &Camera, pointed: &Pointed) {
        let Some(coset) = &pointed.coset else { return };
        let inside = self.nodes(camera).into_iter().filter(|node| node.top == 1 && coset.contains(&node.element));
        inside.for_each(|node| list.glow(node.at, node.radius() + 5.0));
    }

    fn pick(&self, moment: Moment, camera: &Camera, at: Point) -> Option<Pick> {
        let nodes = self.nodes(camera);
        let near = nodes.iter().filter(|node| node.at.distance(at) <= node.radius().max(9.0) + 3.0);
        let Some(node) = near.min_by(|a, b| a.at.distance(at).total_cmp(&b.at.distance(at))) else {
            let is_under = |node: &&layout::Node| {
                node.hidden > 0 && at.y > node.at.y && (at.x - node.at.x).abs() <= node.width / 2.0
            };
            return nodes.iter().find(is_under).map(|_| Pick { opens: true, ..Pick::default() });
        };
        let steps = self.steps(moment.frame);
        let chain = (self.is_next(node, steps) && !self.is_stuck())
            .then(|| self.chain.roots[..steps].iter().copied().chain([node.unit]).collect());
        let coset = (!self.is_stuck()).then(|| self.chain.coset(steps, node.unit));
        Some(Pick { coset, opens: chain.is_none() && node.hidden > 0, chain, ..Pick::default() })
    }
}
