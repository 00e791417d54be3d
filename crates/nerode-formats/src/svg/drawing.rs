//! Everything in a picture, with coordinates. The cost is linear in the slots.
//!
//! In a new drawing each arrow is level in every column and changes height only in the gaps, where there
//! are no states or labels. So nothing overlaps, however dense the automaton is.

use std::collections::BTreeMap;

use super::caption::{BADGE_HALF, Caption, RADIUS, state_half};
use super::curve::{Curve, SPACING};
use super::geometry::{Point, Rect, point};
use super::layers::{Chain, LABEL_RISE, LOOP_HEIGHT, Layers};
use super::place::Places;
use crate::Picture;
use crate::picture::Node;

const START_LENGTH: f64 = 34.0;
/// How far from the side of a column the corners of a guide are.
const CORNER: f64 = 5.0;

pub(super) struct State {
    pub(super) shape: Rect,
    pub(super) name: Caption,
    pub(super) is_accepting: bool,
    pub(super) badge: Rect,
}

pub(super) struct Arrow {
    /// A start's arrow comes from nowhere.
    pub(super) from: Option<usize>,
    pub(super) to: usize,
    /// From centre to centre.
    pub(super) guide: Vec<Point>,
    pub(super) caption: Caption,
    pub(super) label: Rect,
}

pub(super) struct Drawing {
    pub(super) states: Vec<State>,
    pub(super) arrows: Vec<Arrow>,
}

/// The guide of a loop that stands out from its state in a direction, clockwise.
pub(super) fn loop_guide(shape: Rect, direction: Point) -> Vec<Point> {
    let root = shape.centre + point((shape.half.x - shape.half.y) * direction.x.round(), 0.0);
    let (top, wing) = (root + direction * (RADIUS + LOOP_HEIGHT), direction.turned_left() * 21.0);
    vec![root, top + wing, top - wing, root]
}

impl Drawing {
    pub(super) fn new(picture: &Picture, layers: &Layers, places: &Places) -> Self {
        let centre = |slot: usize| {
            let (left, right) = places.sides[layers.slots[slot].column];
            point((left + right) / 2.0, places.heights[slot])
        };
        let state = |(number, node): (usize, &Node)| {
            let shape = Rect { centre: centre(number), half: state_half(node) };
            let badge = Rect { centre: shape.high() + point(4.0, 2.0), half: BADGE_HALF };
            State { shape, name: Caption::of_name(&node.name), is_accepting: node.is_accepting, badge }
        };
        let states: Vec<State> = picture.nodes.iter().enumerate().map(state).collect();
        let mut arrows = start_arrows(picture, &states);
        for (link, chain) in picture.edges.iter().zip(&layers.chains) {
            let caption = Caption::new(&link.label);
            let mut label =
                Rect { centre: centre(chain.label_slot) - point(0.0, LABEL_RISE), half: caption.half() };
            let guide = if link.from == link.to {
                label.centre.y -= RADIUS + LOOP_HEIGHT;
                loop_guide(states[link.from].shape, point(0.0, -1.0))
            } else {
                let lanes = lanes(chain, layers, places);
                [centre(link.from)].into_iter().chain(lanes).chain([centre(link.to)]).collect()
            };
            arrows.push(Arrow { from: Some(link.from), to: link.to, guide, caption, label });
        }
        Self { states, arrows }
    }

    pub(super) fn curve(&self, arrow: &Arrow, guide: &[Point]) -> Curve {
        Curve::new(guide, arrow.from.map(|from| self.states[from].shape), self.states[arrow.to].shape)
    }

    pub(super) fn bounds(&self) -> Rect {
        let states = self.states.iter().flat_map(|state| [state.shape, state.badge]);
        let lines = self.arrows.iter().flat_map(|arrow| {
            let curve = self.curve(arrow, &arrow.guide);
            curve.samples(3.0 * SPACING).into_iter().map(Rect::at).chain([arrow.label])
        });
        states.chain(lines).reduce(Rect::union).unwrap_or_default()
    }
}

/// One arrow for each start state, with all its texts. Starts are in the first column, which begins at 0.
fn start_arrows(picture: &Picture, states: &[State]) -> Vec<Arrow> {
    let mut texts: BTreeMap<usize, Vec<&str>> = BTreeMap::new();
    for (state, text) in &picture.starts {
        texts.entry(*state).or_default().extend(Some(text.as_str()).filter(|text| !text.is_empty()));
    }
    let arrow = |(to, texts): (usize, Vec<&str>)| {
        let (caption, shape) = (Caption::new(&texts.join(", ")), states[to].shape);
        let half = caption.half();
        let tail = if texts.is_empty() { shape.low().x - START_LENGTH } else { -2.0 * half.x - 20.0 };
        let tail = point(tail, shape.centre.y);
        let label = Rect { centre: tail + point(half.x + 4.0, -LABEL_RISE), half };
        Arrow { from: None, to, guide: vec![tail, shape.centre], caption, label }
    };
    texts.into_iter().map(arrow).collect()
}

/// The inner corners of the guide that follows a chain: a pair astride each side that it passes.
fn lanes(chain: &Chain, layers: &Layers, places: &Places) -> Vec<Point> {
    let column = |slot: usize| layers.slots[slot].column;
    let is_flat = column(chain.slots[0]) == column(chain.slots[chain.slots.len() - 1]);
    let mut corners = Vec::new();
    for pair in chain.slots.windows(2) {
        let is_rightwards = column(pair[0]) < column(pair[1]);
        let step = if is_rightwards { CORNER } else { -CORNER };
        for (slot, other) in [(pair[0], pair[1]), (pair[1], pair[0])] {
            let (left, right) = places.sides[column(slot)];
            let x = if column(slot) < column(other) { right } else { left };
            let (y, drop) = (places.heights[slot], places.heights[other] - places.heights[slot]);
            if is_flat && slot == chain.label_slot {
                corners.push(point(x - CORNER, y - LABEL_RISE + drop.signum() * CORNER));
            } else {
                // Arrows fan out along the side of their state.
                let y = if layers.is_state(slot) { y + 15.0 * drop / (drop.abs() + 40.0) } else { y };
                corners.extend([point(x - step, y), point(x + step, y)]);
            }
        }
    }
    corners
}
