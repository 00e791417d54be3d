//! A drawing as a `tikzpicture` that a person can edit: named nodes, and edges that follow them when they move.

use std::fmt::Write;

use super::curve::Piece;
use super::drawing::{Arrow, Drawing};
use super::geometry::Point;
use super::tex;

/// At this size a state is as large as TikZ makes it, and our font as wide as its typewriter font.
const CENTIMETRES_PER_PIXEL: f64 = 0.021;
/// TeX has no length above 5.7 m.
const MOST_CENTIMETRES: f64 = 500.0;

struct Writer<'a> {
    drawing: &'a Drawing,
    origin: Point,
    unit: f64,
}

pub(super) fn picture(drawing: &Drawing) -> String {
    let half = drawing.bounds().half;
    let shrink = (MOST_CENTIMETRES / (2.0 * half.x.max(half.y).max(1.0) * CENTIMETRES_PER_PIXEL)).min(1.0);
    let origin = drawing.states.first().map_or_else(Point::default, |state| state.shape.centre);
    let writer = Writer { drawing, origin, unit: shrink * CENTIMETRES_PER_PIXEL };
    // Scaling the nodes would not do: TikZ then works with their unscaled places.
    let scale =
        if shrink < 0.9 { r", font=\tiny, every state/.style={minimum size=0, inner sep=1pt}" } else { "" };
    let mut out = format!(
        "% In the preamble: \\usepackage{{tikz}} \\usetikzlibrary{{automata}}\n\
         \\begin{{tikzpicture}}[->, >=stealth, shorten >=1pt, auto, initial text={{}}{scale}]\n"
    );
    let mut starts = vec![None; drawing.states.len()];
    drawing
        .arrows
        .iter()
        .filter(|arrow| arrow.from.is_none())
        .for_each(|arrow| starts[arrow.to] = Some(&arrow.caption));
    for (number, state) in drawing.states.iter().enumerate() {
        let mut style = String::from("state");
        style.push_str(if starts[number].is_some() { ", initial" } else { "" });
        if let Some(caption) = starts[number].filter(|caption| !caption.shown.is_empty()) {
            let _ = write!(style, ", initial text={{{}}}", tex::text(&caption.shown));
        }
        style.push_str(if state.is_accepting { ", accepting" } else { "" });
        style.push_str(if state.shape.half.x > state.shape.half.y {
            ", rectangle, rounded corners=1.2em, inner xsep=0.8em"
        } else {
            ""
        });
        let lines: Vec<String> = state.name.lines().map(tex::text).collect();
        style.push_str(if lines.len() > 1 { ", align=center" } else { "" });
        let (place, name) = (writer.at(state.shape.centre), lines.join(r"\\"));
        let _ = writeln!(out, "  \\node[{style}] (n{number}) at {place} {{{name}}};");
    }
    for arrow in &drawing.arrows {
        if let Some(from) = arrow.from {
            let _ = writeln!(out, "  {};", writer.edge(from, arrow));
        }
    }
    out + "\\end{tikzpicture}\n"
}

fn on([start, control, end]: Piece, t: f64) -> Point {
    start.towards(control, t).towards(control.towards(end, t), t)
}

impl Writer<'_> {
    fn at(&self, point: Point) -> String {
        // Adding zero takes the sign from a negative zero.
        let length = |pixels: f64| (pixels * self.unit * 100.0).round() / 100.0 + 0.0;
        format!("({}, {})", length(point.x - self.origin.x), length(self.origin.y - point.y))
    }

    fn edge(&self, from: usize, arrow: &Arrow) -> String {
        let (to, label) = (arrow.to, tex::text(&arrow.caption.shown));
        if from == to {
            let outward = arrow.guide[1].towards(arrow.guide[2], 0.5) - arrow.guide[0];
            let side = match outward.x.abs() > outward.y.abs() {
                true => ["left", "right"][usize::from(outward.x > 0.0)],
                false => ["above", "below"][usize::from(outward.y > 0.0)],
            };
            return format!("\\path (n{from}) edge[loop {side}] node {{{label}}} (n{to})");
        }
        let pieces = self.drawing.curve(arrow, &arrow.guide).pieces;
        // The label hangs on the point of the line that is nearest to its place.
        let places =
            (0..pieces.len()).flat_map(|at| (1..10).map(move |tenths| (at, f64::from(tenths) / 10.0)));
        let distance = |&(at, t): &(usize, f64)| (on(pieces[at], t) - arrow.label.centre).length();
        let (labelled, t) = places.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or_default();
        let ahead = on(pieces[labelled], t + 0.05) - on(pieces[labelled], t);
        let away = arrow.label.centre - on(pieces[labelled], t);
        let is_right = ahead.turned_left().dot(away) < 0.0;
        // Beside a slanting line, `auto` knows the corner at which a label is clear of it.
        let side = match ahead.x.abs() > 2.0 * ahead.y.abs() {
            true => Some(if away.y > 0.0 { "below" } else { "above" }),
            false => is_right.then_some("swap"),
        };
        let options = [((t - 0.5).abs() > 0.15).then(|| format!("pos={t}")), side.map(str::to_owned)];
        let node = match options.into_iter().flatten().collect::<Vec<_>>().join(", ") {
            options if options.is_empty() => format!(" node {{{label}}}"),
            options => format!(" node[{options}] {{{label}}}"),
        };
        if arrow.guide.len() == 2 {
            return format!("\\path (n{from}) edge{node} (n{to})");
        }
        let mut path = format!("\\draw (n{from})");
        for (at, &[start, control, end]) in pieces.iter().enumerate() {
            let controls = [start, end].map(|point| self.at(point.towards(control, 2.0 / 3.0)));
            let end = if at + 1 == pieces.len() { format!("(n{to})") } else { self.at(end) };
            let (gap, node) =
                (if at == 0 { " " } else { "\n    " }, if at == labelled { &node[..] } else { "" });
            let _ = write!(path, "{gap}.. controls {} and {} ..{node} {end}", controls[0], controls[1]);
        }
        path
    }
}
