//! A drawing as SVG text, in linear time. Users' text is only ever the content of an element.

use std::fmt::Write;

use super::caption::{BADGE_FONT_SIZE, Caption, FONT_SIZE, LINE_HEIGHT, RING_INSET};
use super::drawing::{Arrow, Drawing, State};
use super::geometry::{Point, Rect, point};

const MARGIN: f64 = 12.0;
const FONTS: &str = "'DejaVu Sans Mono', Menlo, Consolas, 'Liberation Mono', monospace";
/// Every rule names the class of the root, in case the file is pasted into a page.
const STYLE: &str = "<style>
.automaton .shape { fill: #eef3fb; stroke: #1f2d48; stroke-width: 1.6 }
.automaton .ring { fill: none; stroke: #1f2d48; stroke-width: 1.3 }
.automaton .line { stroke: #46536b; stroke-width: 1.4 }
.automaton .head { fill: #46536b }
.automaton text { fill: #111827 }
</style>
<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>
";

pub(super) fn standalone(drawing: &Drawing) -> String {
    Writer::document(drawing, true)
}

pub(super) fn inline(drawing: &Drawing) -> String {
    Writer::document(drawing, false)
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn rounded(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}

struct Writer {
    out: String,
    origin: Point,
    is_standalone: bool,
}

impl Writer {
    fn document(drawing: &Drawing, is_standalone: bool) -> String {
        let bounds = drawing.bounds().grown(MARGIN);
        let (width, height) = ((2.0 * bounds.half.x).ceil(), (2.0 * bounds.half.y).ceil());
        let (namespace, style) =
            if is_standalone { (r#" xmlns="http://www.w3.org/2000/svg""#, STYLE) } else { ("", "") };
        let out = format!(
            "<svg class=\"automaton\"{namespace} viewBox=\"0 0 {width} {height}\" width=\"{width}\" \
             height=\"{height}\" font-family=\"{FONTS}\">\n{style}"
        );
        let mut writer = Self { out, origin: bounds.low(), is_standalone };
        drawing.arrows.iter().for_each(|arrow| writer.arrow(drawing, arrow));
        drawing.states.iter().enumerate().for_each(|(number, state)| writer.state(number, state));
        writer.out + "</svg>\n"
    }

    fn on_page(&self, at: Point) -> (f64, f64) {
        (rounded(at.x - self.origin.x), rounded(at.y - self.origin.y))
    }

    fn pair(&self, at: Point) -> String {
        let (x, y) = self.on_page(at);
        format!("{x} {y}")
    }

    fn arrow(&mut self, drawing: &Drawing, arrow: &Arrow) {
        let _ = match arrow.from {
            Some(from) => write!(self.out, r#"<g class="edge" data-from="{from}" data-to="{}">"#, arrow.to),
            None => write!(self.out, r#"<g class="start" data-to="{}">"#, arrow.to),
        };
        self.title(&arrow.caption);
        let curve = drawing.curve(arrow, &arrow.guide);
        let mut line = format!("M{}", self.pair(curve.pieces[0][0]));
        for piece in &curve.pieces {
            let _ = write!(line, "Q{} {}", self.pair(piece[1]), self.pair(piece[2]));
        }
        let head = curve.head().map(|corner| self.pair(corner)).join("L");
        let _ = write!(
            self.out,
            r#"<path class="line" fill="none" d="{line}"/><path class="head" d="M{head}Z"/>"#
        );
        self.text("label", arrow.label.centre, FONT_SIZE, &arrow.caption.shown);
        self.out.push_str("</g>\n");
    }

    fn state(&mut self, number: usize, state: &State) {
        let (x, y) = self.on_page(state.shape.centre);
        let _ = write!(self.out, r#"<g class="state" data-state="{number}" data-x="{x}" data-y="{y}">"#);
        self.title(&state.name);
        self.outline("shape", state.shape, "");
        if state.is_accepting {
            self.outline("ring", state.shape.grown(-RING_INSET), r#" fill="none""#);
        }
        let top = (state.name.lines().count() - 1) as f64 / -2.0;
        for (line, text) in state.name.lines().enumerate() {
            self.text(
                "name",
                state.shape.centre + point(0.0, (top + line as f64) * LINE_HEIGHT),
                FONT_SIZE,
                text,
            );
        }
        if !self.is_standalone {
            self.text("badge", state.badge.centre, BADGE_FONT_SIZE, "");
        }
        self.out.push_str("</g>\n");
    }

    fn outline(&mut self, class: &str, shape: Rect, extra: &str) {
        let radius = shape.half.y;
        let _ = if shape.half.x > radius {
            let ((x, y), width, height) =
                (self.on_page(shape.low()), rounded(2.0 * shape.half.x), 2.0 * radius);
            write!(
                self.out,
                r#"<rect class="{class}" x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"{extra}/>"#
            )
        } else {
            let (x, y) = self.on_page(shape.centre);
            write!(self.out, r#"<circle class="{class}" cx="{x}" cy="{y}" r="{radius}"{extra}/>"#)
        };
    }

    fn title(&mut self, caption: &Caption) {
        if let Some(full) = &caption.full {
            let _ = write!(self.out, "<title>{}</title>", escaped(full));
        }
    }

    fn text(&mut self, class: &str, centre: Point, size: f64, text: &str) {
        // Renderers disagree about `dominant-baseline`, so the baseline is placed here.
        let (x, y) = self.on_page(centre + point(0.0, 0.32 * size));
        let spaces = if text.contains(' ') { r#" xml:space="preserve""# } else { "" };
        let _ = write!(
            self.out,
            r#"<text class="{class}" x="{x}" y="{y}" font-size="{size}" text-anchor="middle"{spaces}>{}</text>"#,
            escaped(text)
        );
    }
}
