//! Diagnostics as text, through codespan-reporting.
//!
//! The renderer sees only a window around each label, with control characters made visible: a line
//! can be a megabyte long, and can hold escape sequences.

use codespan_reporting::diagnostic::{self as codespan, Label, LabelStyle};
use codespan_reporting::files::{Error, Files};
use codespan_reporting::term;

use crate::parts::{Parts, Severity};
use crate::{Source, Span, visible};

/// The characters shown on each side of a label, and the most of a label itself.
const MARGIN: usize = 60;

#[derive(Default)]
struct Windows {
    name: String,
    text: String,
    lines: Vec<Window>,
}

struct Window {
    source: Span,
    shown: Span,
    /// Where the source's text starts in `Windows::text`, after any ellipsis.
    body: usize,
    line: usize,
    /// The byte and column of each label's start.
    columns: Vec<(usize, usize)>,
}

fn shown(text: &str) -> String {
    visible(&text.replace('\t', " "))
}

impl Windows {
    /// Adds a window for the span unless one has its start, and returns the span's place in `text`.
    fn show(&mut self, file: &Source, span: &Span) -> Span {
        let source = file.text();
        let floor =
            |at: usize| (0..=at.min(source.len())).rev().find(|&at| source.is_char_boundary(at)).unwrap_or(0);
        let (start, end) = (floor(span.start), floor(span.end.max(span.start)));
        let (line, column) = file.place(start);
        if self.lines.last().is_none_or(|window| start > window.source.end) {
            let is_in_line = |character: &char| !matches!(character, '\n' | '\r');
            let (before, after) = (source[..start].chars().rev(), source[start..].chars());
            let from =
                start - before.take_while(is_in_line).take(MARGIN + 1).map(char::len_utf8).sum::<usize>();
            let to = start + after.take_while(is_in_line).take(2 * MARGIN).map(char::len_utf8).sum::<usize>();
            let first = self.text.len();
            self.text.push_str(if source[..from].ends_with(|c| is_in_line(&c)) { "…" } else { "" });
            let body = self.text.len();
            self.text.push_str(&shown(&source[from..to]));
            self.text.push_str(if source[to..].starts_with(|c| is_in_line(&c)) { "…\n" } else { "\n" });
            self.lines.push(Window {
                source: from..to,
                shown: first..self.text.len(),
                body,
                line,
                columns: Vec::new(),
            });
        }
        let Some(window) = self.lines.last_mut() else { return 0..0 };
        let place =
            |at: usize| window.body + shown(&source[window.source.start..at.min(window.source.end)]).len();
        let placed = place(start)..place(end);
        window.columns.push((placed.start, column));
        placed
    }
}

impl<'a> Files<'a> for Windows {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.name)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), byte: usize) -> Result<usize, Error> {
        Ok(self.lines.partition_point(|window| window.shown.start <= byte).saturating_sub(1))
    }

    fn line_range(&'a self, (): (), index: usize) -> Result<Span, Error> {
        let missing = Error::LineTooLarge { given: index, max: self.lines.len() };
        self.lines.get(index).map(|window| window.shown.clone()).ok_or(missing)
    }

    fn line_number(&'a self, (): (), index: usize) -> Result<usize, Error> {
        Ok(self.lines.get(index).map_or(0, |window| window.line))
    }

    fn column_number(&'a self, (): (), _: usize, byte: usize) -> Result<usize, Error> {
        let mut columns = self.lines.iter().flat_map(|window| &window.columns);
        Ok(columns.find(|column| column.0 == byte).map_or(1, |column| column.1))
    }
}

pub(crate) fn render(parts: &Parts, colour: bool) -> String {
    let (severity, ansi) = match parts.severity {
        Severity::Error => (codespan::Severity::Error, 31),
        Severity::Warning => (codespan::Severity::Warning, 33),
        Severity::Note => (codespan::Severity::Note, 32),
    };
    let mut diagnostic = codespan::Diagnostic::new(severity).with_message(visible(&parts.message));
    diagnostic.code = parts.code.map(str::to_owned);
    diagnostic.notes = parts.notes.iter().map(|note| visible(note)).collect();
    let mut windows = Windows::default();
    if let Some(source) = &parts.source {
        windows.name = visible(source.file_at(parts.labels.first().map_or(0, |label| label.0.start)).1);
        let mut labels: Vec<_> = parts.labels.iter().enumerate().collect();
        nerode_automata::sort_by_rank(&mut labels, |(_, (span, _))| span.start);
        for (at, (span, text)) in labels {
            let style = if at == 0 { LabelStyle::Primary } else { LabelStyle::Secondary };
            diagnostic
                .labels
                .push(Label::new(style, (), windows.show(source, span)).with_message(visible(text)));
        }
    }
    let config = term::Config { start_context_lines: 0, end_context_lines: 0, ..term::Config::default() };
    let text =
        term::emit_into_string(&config, &windows, &diagnostic).unwrap_or_else(|_| visible(&parts.message));
    let text = text.trim_end();
    match text.split_once(':').filter(|_| colour) {
        Some((heading, rest)) => {
            let (message, body) = rest.split_at(rest.find('\n').unwrap_or(rest.len()));
            format!("\x1b[1;{ansi}m{heading}\x1b[0;1m:{message}\x1b[0m{body}")
        }
        None => text.to_owned(),
    }
}
