//! Writing DOT. Nodes have generated IDs, so that a user's name is only ever a label.

use std::fmt::Write;

use nerode_automata::{LimitError, Limits, Meter};
use nerode_text::visible;

use crate::Picture;
use crate::counting::{admit_output, admit_text};

/// Graphviz refuses a quoted string of more than 16 KB, but joins strings with `+`.
const MOST_CHARACTERS: usize = 2_000;

/// A text in quotes, which is to follow `out`.
fn string(text: &str, out: &str, meter: &mut Meter) -> Result<String, LimitError> {
    admit_output(out, meter)?;
    admit_text(text, meter)?;
    let text = visible(text);
    meter.check(0, text.len() * size_of::<char>())?;
    let characters: Vec<char> = text.chars().collect();
    let piece = |piece: &[char]| {
        String::from_iter(piece).replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
    };
    Ok(format!("\"{}\"", characters.chunks(MOST_CHARACTERS).map(piece).collect::<Vec<_>>().join("\" + \"")))
}

impl Picture {
    /// The picture in Graphviz's DOT language.
    pub fn to_dot(&self, limits: &Limits) -> Result<String, LimitError> {
        self.to_counted_dot(&mut Meter::new(limits))
    }

    pub(crate) fn to_counted_dot(&self, meter: &mut Meter) -> Result<String, LimitError> {
        let mut out = String::from("digraph {\n    rankdir=LR;\n");
        if let Some(alphabet) = &self.alphabet {
            let text = string(alphabet, &out, meter)?;
            let _ = writeln!(out, "    alphabet={text};");
        }
        out.push_str("    node [shape=circle];\n");
        for (number, node) in self.nodes.iter().enumerate() {
            let shape = if node.is_accepting { ", shape=doublecircle" } else { "" };
            let text = string(&node.name, &out, meter)?;
            let _ = writeln!(out, "    n{number} [label={text}{shape}];");
        }
        for (number, (node, text)) in self.starts.iter().enumerate() {
            let text = string(text, &out, meter)?;
            let _ = writeln!(out, "    start{number} [shape=none, label={text}, width=0, height=0];");
            let _ = writeln!(out, "    start{number} -> n{node};");
        }
        for link in &self.edges {
            let text = string(&link.label, &out, meter)?;
            let _ = writeln!(out, "    n{} -> n{} [label={text}];", link.from, link.to);
        }
        Ok(out + "}\n")
    }
}
