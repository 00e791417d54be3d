//! A generated file, in which the user's code keeps its bytes and its line numbers.

use nerode_text::{Source, Span, original_bytes};

/// Where the lines of the input come from.
pub(super) struct Places<'a> {
    source: &'a Source,
    text: &'a str,
    line_starts: Vec<usize>,
    /// From each offset on: the number of the first line, and the file's name as a string of C.
    origins: Vec<(usize, usize, String)>,
}

/// A name as a string of C.
fn quoted(name: &str) -> String {
    let mut text = String::from('"');
    for letter in name.chars() {
        match letter {
            '"' | '\\' | '?' => text.extend(['\\', letter]),
            '\0'..' ' => text += &format!("\\{:03o}", u32::from(letter)),
            _ => text.push(letter),
        }
    }
    text + "\""
}

impl<'a> Places<'a> {
    /// Takes the offsets and names of the files that the text joins, and its `#line` directives.
    pub(super) fn new(
        source: &'a Source,
        text: &'a str,
        files: &[(usize, &str)],
        directives: &[(usize, usize, Option<&str>)],
    ) -> Self {
        let mut origins: Vec<_> = files.iter().map(|&(at, name)| (at, 1, quoted(name))).collect();
        for &(at, line, name) in directives {
            let file = files[files.partition_point(|file| file.0 < at) - 1].1;
            origins.push((at, line, name.map_or_else(|| quoted(file), |name| format!("\"{name}\""))));
        }
        origins.sort_by_key(|origin| origin.0);
        let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Self { source, text, line_starts, origins }
    }

    fn row(&self, at: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= at) - 1
    }

    /// The line of a byte, and its file.
    pub(super) fn of(&self, at: usize) -> (usize, &str) {
        let (start, line, name) = &self.origins[self.origins.partition_point(|origin| origin.0 <= at) - 1];
        (line + self.row(at) - self.row(*start), name)
    }
}

pub(super) struct Output<'a> {
    pub(super) bytes: Vec<u8>,
    lines: usize,
    places: &'a Places<'a>,
    /// Its own name, if it has `#line` directives.
    name: Option<String>,
}

impl<'a> Output<'a> {
    pub(super) fn new(places: &'a Places<'a>, name: Option<&str>) -> Self {
        Self { bytes: Vec::new(), lines: 0, places, name: name.map(quoted) }
    }

    pub(super) fn add(&mut self, bytes: impl AsRef<[u8]>) {
        self.lines += bytes.as_ref().iter().filter(|&&byte| byte == b'\n').count();
        self.bytes.extend(bytes.as_ref());
    }

    /// Copies code to the column at which it stands, so that a compiler points at the right place.
    pub(super) fn copy(&mut self, span: &Span) {
        let (places, code) = (self.places, &self.places.text[span.clone()]);
        if code.trim_start().is_empty() {
            return;
        }
        if self.name.is_some() {
            let (line, file) = places.of(span.start);
            self.add(format!("#line {line} {file}\n"));
        }
        let before = &places.text.as_bytes()[places.line_starts[places.row(span.start)]..span.start];
        self.bytes.extend(before.iter().map(|&byte| if byte == b'\t' { byte } else { b' ' }));
        self.add(original_bytes(places.source, code));
        // A backslash at the very end would swallow the next line.
        let ends = usize::from(!code.ends_with('\n')) + usize::from(code.trim_end().ends_with('\\'));
        self.add("\n".repeat(ends));
        if let Some(name) = &self.name {
            self.add(format!("#line {} {name}\n", self.lines + 2));
        }
    }
}
