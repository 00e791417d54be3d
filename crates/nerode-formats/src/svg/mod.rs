//! Pictures in SVG and TikZ, with a layout of Nerode's own.
//!
//! The layered method of Sugiyama, Tagawa and Toda (1981) puts states in columns (`ranks`), reserves a
//! slot for each label and each passing edge (`layers`), sorts the columns (`order`) and spaces them
//! (`place`). That gives a `drawing` without overlaps but with many bends, which `polish` then takes out.
//! The stages that only improve a picture stop after a fixed effort, so the cost is close to linear in the
//! slots, and those are charged to the step limit before they exist.

mod caption;
mod curve;
mod drawing;
mod geometry;
mod layers;
mod obstacles;
mod order;
mod place;
mod polish;
mod polyline;
mod ranks;
#[cfg(test)]
mod tests;
mod tex;
mod tikz;
mod write;

use nerode_automata::{Limit, LimitError, Limits, Meter};
use nerode_text::{Diagnostic, Error};

use crate::Picture;
use drawing::Drawing;
use layers::Layers;

/// What laying out and writing cost at worst, in steps.
const STEPS_PER_EDGE: usize = 40_000;
const STEPS_PER_SLOT: usize = 5_000;
/// Text is measured, shortened and escaped.
const STEPS_PER_BYTE_OF_TEXT: usize = 32;
/// What they hold: a slot with its neighbours, springs and corners, in this drawing and in the best so far.
const BYTES_PER_SLOT: usize = 500;
/// A character of a name or a label may be escaped once to be seen and once more for the format.
const BYTES_PER_BYTE_OF_TEXT: usize = 16;
/// Past this many slots, a ranking is tried only if it is the smallest.
const MOST_SLOTS_TO_COMPARE: usize = 1_000;

impl Picture {
    /// The picture as a standalone SVG file.
    pub fn to_svg(&self, limits: &Limits) -> Result<String, Error> {
        Ok(write::standalone(&lay_out(self, limits).map_err(suggest_dot)?))
    }

    /// The picture as a `tikzpicture`.
    pub fn to_tikz(&self, limits: &Limits) -> Result<String, Error> {
        Ok(tikz::picture(&lay_out(self, limits).map_err(suggest_dot)?))
    }

    /// The picture as an `<svg>` element, for a page that styles it.
    pub fn to_inline_svg(&self, limits: &Limits) -> Result<String, Error> {
        Ok(write::inline(&lay_out(self, limits).map_err(suggest_dot)?))
    }
}

/// Refuses a picture with too many states or edges for anything to lay out.
pub(crate) fn admit(picture: &Picture, limits: &Limits) -> Result<Meter, LimitError> {
    limits.check(Limit::PictureStates, picture.nodes.len())?;
    let mut meter = Meter::new(limits);
    meter.spend(picture.edges.len().saturating_mul(STEPS_PER_EDGE));
    let texts = picture
        .nodes
        .iter()
        .map(|node| node.name.len())
        .chain(picture.edges.iter().map(|link| link.label.len()));
    let text = texts.chain(picture.starts.iter().map(|start| start.1.len())).fold(0, usize::saturating_add);
    meter.spend(text.saturating_mul(STEPS_PER_BYTE_OF_TEXT));
    meter.hold(text.saturating_mul(BYTES_PER_BYTE_OF_TEXT))?;
    meter.hold(picture.edges.len() * BYTES_PER_SLOT)?;
    Ok(meter)
}

pub(crate) fn suggest_dot(error: LimitError) -> Error {
    Diagnostic::from(error).help("for a large automaton, use `--emit dot` and a Graphviz viewer").into()
}

/// No one ranking suits all automata, so small ones are drawn with each and the tidiest wins.
fn lay_out(picture: &Picture, limits: &Limits) -> Result<Drawing, LimitError> {
    let mut meter = admit(picture, limits)?;
    let mut rankings = ranks::candidates(picture);
    rankings.sort_by_cached_key(|ranks| layers::slot_count(picture, ranks));
    let mut draw = |ranks: &[usize]| {
        let slots = layers::slot_count(picture, ranks);
        meter.spend(slots.saturating_mul(STEPS_PER_SLOT));
        meter.check(0, slots.saturating_mul(BYTES_PER_SLOT))?;
        let mut layers = Layers::new(picture, ranks);
        order::reduce_crossings(&mut layers);
        let mut drawing = Drawing::new(picture, &layers, &place::place(&layers));
        let untidiness = polish::polish(&mut drawing, &mut meter)?;
        Ok((untidiness, drawing))
    };
    let mut best = draw(&rankings[0])?;
    for ranks in &rankings[1..] {
        if layers::slot_count(picture, ranks) <= MOST_SLOTS_TO_COMPARE {
            let other = draw(ranks)?;
            if other.0 < best.0 {
                best = other;
            }
        }
    }
    Ok(best.1)
}
