//! Mermaid flowcharts. Nodes have generated IDs, so that a user's name is only ever a label.
//!
//! Mermaid does its own layout, so the cost is linear in the text.

use std::fmt::Write;

use nerode_automata::Limits;
use nerode_text::{Error, visible};

use crate::Picture;
use crate::svg::{admit, suggest_dot};

/// A quoted label. Mermaid, Markdown and HTML between them give a meaning to nearly all punctuation, so
/// only what is known to be inert stands for itself.
fn string(text: &str) -> String {
    let characters: Vec<char> = visible(text).chars().collect();
    // Mermaid refuses an empty string, and trims and folds plain spaces.
    let mut out = String::from(if characters.is_empty() { "\"#160;" } else { "\"" });
    for (at, &character) in characters.iter().enumerate() {
        let _ = match character {
            ' ' if at == 0 || at + 1 == characters.len() || characters[at - 1] == ' ' => write!(out, "#160;"),
            // Even in quotes, a line with `direction LR` in it is taken for a statement.
            ' ' if out.ends_with("direction") => write!(out, "#32;"),
            ' ' | ',' | 'ε' => write!(out, "{character}"),
            // Mermaid marks entities with this ligature while it parses.
            _ if character.is_alphanumeric() && character != 'ﬂ' => write!(out, "{character}"),
            _ => write!(out, "#{};", u32::from(character)),
        };
    }
    out + "\""
}

fn arrow(label: &str) -> String {
    if label.is_empty() { "-->".to_owned() } else { format!("-->|{}|", string(label)) }
}

impl Picture {
    /// The picture as a Mermaid flowchart.
    pub fn to_mermaid(&self, limits: &Limits) -> Result<String, Error> {
        admit(self, limits).map_err(suggest_dot)?;
        let mut out = String::from("flowchart LR\n");
        for (number, node) in self.nodes.iter().enumerate() {
            let (open, close) = if node.is_accepting { ("(((", ")))") } else { ("((", "))") };
            let _ = writeln!(out, "    n{number}{open}{}{close}", string(&node.name));
        }
        for (number, (node, text)) in self.starts.iter().enumerate() {
            let _ = writeln!(out, "    start{number}[ ] {} n{node}", arrow(text));
            let _ = writeln!(out, "    style start{number} fill:none,stroke:none");
        }
        for link in &self.edges {
            let _ = writeln!(out, "    n{} {} n{}", link.from, arrow(&link.label), link.to);
        }
        Ok(out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::{Link, Node};

    #[test]
    fn writes_a_flowchart() {
        let node = |name: &str, is_accepting| Node { name: name.to_owned(), is_accepting };
        let picture = Picture {
            nodes: vec![node("q0", false), node("end", true)],
            starts: vec![(0, String::new())],
            edges: vec![Link { from: 0, to: 1, label: "[ab]".into() }],
            ..Picture::default()
        };
        let lines = [
            "flowchart LR",
            r#"n0(("q0"))"#,
            r#"n1((("end")))"#,
            "start0[ ] --> n0",
            "style start0 fill:none,stroke:none",
            "n0 -->|\"#91;ab#93;\"| n1\n",
        ];
        assert_eq!(picture.to_mermaid(&Limits::default()).unwrap(), lines.join("\n    "));
    }

    #[test]
    fn text_stays_text() {
        assert_eq!(string("<b>\"`*#1;\n"), "\"#60;b#62;#34;#96;#42;#35;1#59;#92;n\"");
        assert_eq!(string(" a  é "), "\"#160;a #160;é#160;\"");
        assert_eq!(string("direction TB"), "\"direction#32;TB\"");
        assert_eq!(string(""), "\"#160;\"");
    }
}
