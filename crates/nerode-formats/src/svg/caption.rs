//! Text as it is shown, and the room that it takes.
//!
//! The font is monospaced, so widths are known without reading a font file.

use nerode_text::visible;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::geometry::{Point, point};
use crate::picture::Node;

pub(super) const FONT_SIZE: f64 = 15.0;
pub(super) const BADGE_FONT_SIZE: f64 = 11.0;
/// The width of a character in ems, in the widest of the usual monospaced fonts.
const ADVANCE: f64 = 0.61;
pub(super) const BADGE_HALF: Point = point(1.5 * ADVANCE * BADGE_FONT_SIZE, 6.0);
pub(super) const RADIUS: f64 = 21.0;
/// How far inside an accepting state its ring is.
pub(super) const RING_INSET: f64 = 4.0;
const MOST_COLUMNS: usize = 28;
/// A longer name takes two lines, which is what a state has room for.
const MOST_COLUMNS_IN_LINE: usize = 18;
const MOST_COLUMNS_IN_NAME: usize = 120;
pub(super) const LINE_HEIGHT: f64 = 15.0;

#[derive(Clone, Debug)]
pub(super) struct Caption {
    pub(super) shown: String,
    /// The whole text, if it was shortened.
    pub(super) full: Option<String>,
    /// Where its second line begins, if it has one.
    second_line: Option<usize>,
}

impl Caption {
    pub(super) fn new(text: &str) -> Self {
        Self::within(text, MOST_COLUMNS)
    }

    pub(super) fn of_name(name: &str) -> Self {
        let caption = Self::within(name, MOST_COLUMNS_IN_NAME);
        let (text, width) = (&caption.shown, caption.shown.width());
        // A break after a separator is worth some lopsidedness.
        let cost = |&at: &usize| {
            (2 * text[..at].width()).abs_diff(width)
                + if text[..at].ends_with([' ', '_', ',', '-']) { 0 } else { width / 2 }
        };
        let breaks = text.char_indices().skip(1).map(|it| it.0).filter(|_| width > MOST_COLUMNS_IN_LINE);
        Self { second_line: breaks.min_by_key(cost), ..caption }
    }

    pub(super) fn lines(&self) -> impl Iterator<Item = &str> {
        let (first, second) = self.shown.split_at(self.second_line.unwrap_or(self.shown.len()));
        [first].into_iter().chain(self.second_line.map(|_| second))
    }

    fn within(text: &str, most: usize) -> Self {
        let text = visible(text);
        if text.width() <= most {
            return Self { shown: text, full: None, second_line: None };
        }
        let mut columns = 0;
        let fitting = text.chars().take_while(|character| {
            columns += character.width().unwrap_or(1).max(1);
            columns < most
        });
        Self { shown: fitting.chain(['…']).collect(), full: Some(text), second_line: None }
    }

    /// Half the width and height of the text.
    pub(super) fn half(&self) -> Point {
        point(self.lines().map(str::width).max().unwrap_or(0) as f64 * ADVANCE * FONT_SIZE / 2.0, 8.0)
    }
}

/// Half the width and height of a state: a circle for up to three characters, and otherwise a pill.
pub(super) fn state_half(node: &Node) -> Point {
    let name = Caption::of_name(&node.name);
    let text = name.half().x + if name.second_line.is_some() { RING_INSET } else { 0.0 };
    point(if text < RADIUS - RING_INSET { RADIUS } else { text + 13.0 }, RADIUS)
}
