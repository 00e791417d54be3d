//! `nerode lex`

use std::fmt::Write;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use nerode::lexer::{Attempt, Lexer, Stream, Token};
use nerode::{Diagnostic, files};
use nerode_lexer::bom_warning;
use nerode_text::{plural, quoted_bytes};
use serde_json::{Value, json};

use crate::session::{Outcome, Session};

/// With nobody to read the tokens, the input is still read for the exit status. A stream may have no end, so it
/// gets about a second of work and a few of waiting.
const MOST_UNHEARD_BYTES: usize = 64 << 20;
const LONGEST_UNHEARD_WAIT: Duration = Duration::from_secs(3);
const BOM_BYTES: usize = '\u{FEFF}'.len_utf8();

#[derive(clap::Args)]
pub struct Args {
    /// The lexer spec, in TOML
    spec: PathBuf,
    /// The file to tokenise; - is standard input
    #[arg(default_value = "-")]
    input: PathBuf,
    /// Show for each token which rules matched how far, and why the winner won
    #[arg(long)]
    why: bool,
    /// Show only the tokens that start on this line
    #[arg(long, value_name = "N")]
    line: Option<usize>,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let lexer = super::load_lexer(&self.spec, session)?;
        session.report(lexer.warnings());
        session.end_stage();
        session.protect(&self.input)?;
        let failure = |error: io::Error| files::failure("read", &self.input, &error);
        let mut input: Box<dyn Read> = match self.input == Path::new("-") {
            true => Box::new(io::stdin().lock()),
            false => Box::new(File::open(&self.input).map_err(failure)?),
        };
        let (mut stream, mut chunk, mut text) = (lexer.stream(), vec![0; 1 << 16], String::new());
        let (mut is_clean, mut owes_remarks, mut head) = (true, session.json, Vec::new());
        let has_end =
            if self.input == Path::new("-") { Path::new("/dev/stdin") } else { &self.input }.is_file();
        let (mut unheard_bytes, mut unheard_wait) = (0, Duration::ZERO);
        // Offsets are counted here, in 64 bits whatever the target.
        let mut base = 0u64;
        if self.why && !session.json {
            stream.yield_skipped();
        }
        loop {
            let asked = Instant::now();
            let count = match input.read(&mut chunk) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                result => result.map_err(failure)?,
            };
            if !session.is_heard() && !has_end {
                (unheard_bytes, unheard_wait) = (unheard_bytes + count, unheard_wait + asked.elapsed());
            }
            if head.len() < BOM_BYTES {
                head.extend(chunk[..count].iter().take(BOM_BYTES));
                session.report(&bom_warning(&lexer, &head));
            }
            if count == 0 {
                stream.finish()
            } else {
                stream.push(&chunk[..count])
            }
            base += stream.rebase() as u64;
            while let Some(token) = stream.next_token() {
                is_clean &= token.kind + 1 != lexer.kind_count();
                if !session.is_heard() {
                    continue;
                }
                text.clear();
                self.describe(&mut text, &lexer, &mut stream, token, base, session.json);
                // Every line must be a token, so the first one carries the warnings on the spec.
                if !text.is_empty() && std::mem::take(&mut owes_remarks) {
                    text.insert_str(text.len() - "}\n".len(), &session.remarks_as_members());
                }
                session.print(text.as_str())?;
            }
            // Someone may be typing the input, and waiting for its tokens.
            session.flush()?;
            if count == 0 || (!session.is_heard() && !is_clean) {
                return Ok(is_clean.into());
            }
            if unheard_bytes > MOST_UNHEARD_BYTES || unheard_wait > LONGEST_UNHEARD_WAIT {
                let error = Diagnostic::error(
                    "standard output is closed and the input goes on, so there is no answer",
                );
                return Err(error.help("give the input as a file, which is always read to its end").into());
            }
        }
    }

    fn describe(
        &self,
        out: &mut String,
        lexer: &Lexer,
        stream: &mut Stream<'_>,
        token: Token,
        base: u64,
        json: bool,
    ) {
        let kind = if token.kind < lexer.kind_count() { lexer.kind_name(token.kind) } else { "(skipped)" };
        let at = stream.location(token);
        if self.line.is_some_and(|line| line != at.line) {
            return;
        }
        let attempts = if self.why { stream.attempts(token) } else { Vec::new() };
        if json {
            let (start, end) = (base + token.start as u64, base + token.end as u64);
            let text = Value::from(lossy(stream.bytes(token)));
            let _ = write!(
                out,
                r#"{{"kind":"{kind}","start":{start},"end":{end},"line":{},"column":{},"text":{text}"#,
                at.line, at.column
            );
            if self.why {
                let each = |it: &Attempt| json!({ "rule": lexer.kind_name(it.kind), "matched": it.matched, "read": it.read.len() });
                let _ = write!(out, r#","why":{}"#, attempts.iter().map(each).collect::<Value>());
            }
            return out.push_str("}\n");
        }
        let _ = writeln!(out, "{}:{}\t{kind}\t{}", at.line, at.column, quoted_bytes(stream.bytes(token)));
        if self.why {
            if lexer.modes().len() > 1 {
                let _ = writeln!(out, "\tin the mode {}", lexer.modes()[stream.token_mode()]);
            }
            explain(out, lexer, token, &attempts);
        }
    }
}

/// The text with U+FFFD for each invalid byte.
fn lossy(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| char::REPLACEMENT_CHARACTER));
    }
    text
}

fn explain(out: &mut String, lexer: &Lexer, token: Token, attempts: &[Attempt]) {
    if let (Some(first), true) = (attempts.first(), token.start == token.end) {
        let name = lexer.kind_name(first.kind);
        let _ = writeln!(
            out,
            "\tthe input ends here, and {name} (line {}) is the first rule with at_end",
            first.line
        );
        return;
    }
    let winner = attempts.first().filter(|attempt| attempt.matched > 0);
    let shown = |bytes: &[u8]| {
        if bytes.len() > 60 { quoted_bytes(&bytes[..60]) + "…" } else { quoted_bytes(bytes) }
    };
    for attempt in attempts {
        let verdict = match winner.filter(|_| attempt.matched > 0) {
            None if attempt.is_refused => {
                format!("reads {}, but what follows fails an assertion", shown(&attempt.read))
            }
            None => format!("reads {} and finds no match", shown(&attempt.read)),
            Some(winner) => {
                let reason = match attempts.get(1).map_or(0, |second| second.matched) {
                    _ if attempt.matched < winner.matched && attempt.rule < winner.rule => {
                        "loses: it comes first, but length counts before order"
                    }
                    _ if attempt.matched < winner.matched => "loses: it is shorter",
                    _ if attempt.rule != winner.rule => "loses: it is as long, but comes later",
                    _ if token.kind + 1 == lexer.kind_count() && token.kind != attempt.kind => {
                        "wins, but its push or pop fails"
                    }
                    0 => "wins: it is the only match",
                    second if second == winner.matched => "wins: of the longest, it comes first",
                    _ => "wins: it is the longest",
                };
                format!(
                    "matches {} ({}) and {reason}",
                    shown(&attempt.read[..attempt.matched]),
                    plural(attempt.matched, "byte")
                )
            }
        };
        let _ = writeln!(out, "\t{} (line {}) {verdict}", lexer.kind_name(attempt.kind), attempt.line);
    }
    match winner {
        None => out.push_str("\tno rule matches here\n"),
        Some(winner) if winner.matched > token.end - token.start => {
            out.push_str("\tthe match includes trailing context, which counts toward its length\n")
        }
        Some(_) => {}
    }
}
