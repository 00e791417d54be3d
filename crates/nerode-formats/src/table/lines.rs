//! The lines of a table, without rules, and without the sentences that name its start and accepting states.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Source, Span, numbered_lines};

use super::cells::{Separator, line_bytes};
use crate::counting::admit_text;
use crate::tuple::{Declarations, tokens};

/// A cell that seems longer has a quote that never closes.
const MOST_LINES_IN_CELL: usize = 100;

/// Whether a line is empty, or a rule or code fence.
fn is_filler(line: &str) -> bool {
    let is_rule = |c: char| "-=+:|".contains(c) || ('\u{2500}'..='\u{257F}').contains(&c);
    let has_run =
        ["--", "==", ":-", "-:", "──", "══", "━━", "|-|", "| - |"].iter().any(|run| line.contains(run));
    let frames = ["```", r"\begin", r"\end", r"\centering", r"\caption", r"\label", r"\cline"];
    frames.iter().any(|frame| line.trim_start().starts_with(frame))
        || [r"\hline", r"\hline\hline", r"\toprule", r"\midrule", r"\bottomrule"].contains(&line.trim())
        || line.split([',', ';', '|', '\t']).all(|cell| ["", "\"\""].contains(&cell.trim()))
        || (has_run && line.chars().all(|c| c.is_whitespace() || is_rule(c)))
}

/// Whether a line below the header is a comment, or the prose around a Markdown table.
pub(super) fn is_remark(line: &str, separator: Separator) -> bool {
    let line = line.trim_start();
    line.starts_with("# ") || line.starts_with("//") || (separator == Separator::Bar && !line.contains('|'))
}

/// Whether a spreadsheet's quoted field is open at the end of a line.
fn ends_in_field(line: &str, mut is_open: bool) -> bool {
    let (mut bytes, mut previous) = (line.bytes().peekable(), b',');
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' if is_open => is_open = bytes.next_if_eq(&b'"').is_some(),
            b'"' if b",;\t".contains(&previous) => is_open = true,
            // The quotes in an aligned table are our own.
            b'"' | b'[' if !is_open => return false,
            b' ' if !is_open && previous == b' ' => return false,
            _ => {}
        }
        previous = byte;
    }
    is_open
}

/// Whether a line such as `Start: p,p,q` has the cells of the line above, and so is a row with its mark in words.
fn is_like_row(line: &str, above: &str) -> bool {
    let Some((_, cells)) = line.split_once(':').filter(|it| !it.1.contains('{')) else { return false };
    let is_as_wide = |mark: &char| line.matches(*mark).count() == above.matches(*mark).count();
    let is_divided = |mark: &char| cells.trim().trim_matches(*mark).contains(*mark) && !cells.contains(", ");
    cells.trim().contains("  ") || [',', ';', '\t'].iter().filter(|mark| is_divided(mark)).any(is_as_wide)
}

/// The lines that are a header, a row or prose. It keeps room for the header and one more of them in cells.
pub(super) fn filled(source: &Source, meter: &mut Meter) -> Result<(Vec<Span>, Declarations), LimitError> {
    let (mut lines, mut widest, mut declarations) = (Vec::new(), 0, Declarations::default());
    let (mut all, mut waiting) =
        (numbered_lines(source).map(|line| line.1), std::collections::VecDeque::new());
    let text = |line: &Span| &source.text()[line.clone()];
    while let Some(mut line) = waiting.pop_front().or_else(|| all.next()) {
        if text(&line).contains('"') && ends_in_field(text(&line), false) {
            waiting.extend(all.by_ref().take(MOST_LINES_IN_CELL.saturating_sub(waiting.len())));
            meter.spend(waiting.iter().map(|next| 1 + next.len() / 4).sum());
            if let Some(last) = waiting.iter().position(|next| !ends_in_field(text(next), true)) {
                line.end = waiting.drain(..=last).next_back().map_or(line.end, |last| last.end);
            }
        }
        let own = text(&line);
        admit_text(own, meter)?;
        // In an aligned table, `is` may be a symbol or a name.
        let is_sentence = (own.contains(" is ") || own.contains(" are ")) && !own.trim().contains("  ");
        let may_declare = (own.contains(['=', ':']) || is_sentence || own.contains("δ,"))
            && !own.contains(['"', '|', '['])
            && !own.starts_with("# ")
            && !lines.last().is_some_and(|above| is_like_row(own, text(above)));
        if is_filler(own)
            || (may_declare && declarations.take_beside_table(&tokens(own, false, meter)?, &line, meter)?)
        {
            continue;
        }
        meter.hold(size_of::<Span>() + size_of::<&Span>())?;
        widest = widest.max(line_bytes(own));
        lines.push(line);
    }
    meter.hold(widest.saturating_mul(2))?;
    Ok((lines, declarations))
}
