//! `nerode audit`

use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};
use nerode::{Audit, Diagnostic, Error, Nfa, Regex, Source, Universe, Verdict};
use nerode_automata::audit_unordered;
use nerode_regex::{as_search, cause_of_emptiness, is_literal};
use nerode_text::{list, numbered_lines, plural, visible};
use serde_json::json;

use crate::reading::Reading;
use crate::session::{Outcome, Session};
use crate::{hints, remarks};

#[derive(clap::Args)]
pub struct Args {
    /// The patterns, one a line, the first match winning; - is standard input
    file: PathBuf,
    /// Let order mean nothing, and find the lines that can be deleted together
    #[arg(long)]
    unordered: bool,
    #[command(flatten)]
    reading: Reading,
}

struct Entry<'a> {
    line: usize,
    text: &'a str,
    regex: Result<Regex, Error>,
}

impl Args {
    pub fn run(self, session: &mut Session) -> Outcome {
        let source = session.read(&self.file)?;
        session.report(&source.encoding_warning());
        let entries = self.entries(&source, session)?;
        let hint = |entry: &Entry| {
            Some(format!("line {}: {}", entry.line, hints::other_syntax(entry.regex.as_ref().ok()?)?))
        };
        if let Some(hint) = entries.iter().find_map(hint) {
            session.note(hint);
        }
        let kind = |wanted: bool| {
            entries.iter().find(|it| it.regex.as_ref().is_ok_and(|it| is_literal(it) == wanted))
        };
        if let Some((literal, source)) = kind(true).zip(kind(false)) {
            session.note(format!(
                "line {} is read as a literal, and line {} as a regex's source; begin a path with `\\/`",
                literal.line, source.line
            ));
        }
        session.end_stage();
        let (verdicts, lines_of) = self.verdicts(&entries, session);
        let (mut findings, mut undecided, mut lines, mut errors, mut first_limit) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new(), None);
        let covered =
            if self.unordered { "can go: it is covered by" } else { "never wins: it is covered by" };
        for (Entry { line, text, regex }, verdict) in entries.iter().zip(verdicts) {
            let (code, by, reason) = match verdict {
                Ok(Verdict::Empty) => ("empty", Vec::new(), "matches nothing"),
                Ok(Verdict::Equal(earlier)) => ("equal", vec![earlier], "is equal to"),
                Ok(Verdict::Shadowed(earlier)) => ("shadowed", earlier, covered),
                Ok(_) => continue,
                Err(error) if error.limit().is_some() => {
                    let reason =
                        error.diagnostics().iter().map(Diagnostic::message).collect::<Vec<_>>().join("; ");
                    lines.push(format!("line {line} is undecided: {reason}\n    {}", visible(text)));
                    undecided.push(json!({ "line": line, "pattern": text, "reason": reason }));
                    first_limit.get_or_insert(error);
                    continue;
                }
                Err(error) => {
                    errors.extend_from_slice(error.diagnostics());
                    continue;
                }
            };
            let by: Vec<usize> = by.into_iter().map(|earlier| lines_of[earlier]).collect();
            let places = [
                String::new(),
                format!(" line {}", list(&by, "and")),
                format!(" lines {} together", list(&by, "and")),
            ];
            lines.push(format!("line {line} {reason}{}\n    {}", places[by.len().min(2)], visible(text)));
            let mut finding = json!({ "code": code, "line": line, "pattern": text, "by": by });
            if let Some(cause) = regex.as_ref().ok().filter(|_| code == "empty").and_then(cause_of_emptiness)
            {
                lines.push(format!("    note: {}", visible(&cause)));
                finding["cause"] = cause.into();
            }
            findings.push(finding);
        }

        let counts = format!("{}, {} undecided", plural(findings.len(), "finding"), undecided.len());
        lines.push(format!(
            "{} (as sets of {}): {counts}",
            plural(entries.len(), "pattern"),
            self.reading.meaning_in_words()
        ));
        let mut json = json!({ "meaning": self.reading.meaning(), "patterns": entries.len(), "findings": findings, "undecided": undecided });
        if session.json && !errors.is_empty() {
            json["errors"] = errors.iter().map(remarks::describe).collect();
        }
        session.answer(&json, lines)?;
        // What was decided is worth having even where the exit status says that not all was.
        let failure = if errors.is_empty() {
            first_limit.filter(|_| findings.is_empty())
        } else {
            Some(Error::new(errors, &source))
        };
        match failure {
            Some(error) => session.finish().and(Err(error)),
            None => Ok(findings.is_empty().into()),
        }
    }

    /// The verdict on each entry, and the lines that the numbers in verdicts stand for.
    fn verdicts(&self, entries: &[Entry], session: &Session) -> (Vec<Outcome<Verdict>>, Vec<usize>) {
        let bar = ProgressBar::new(entries.len() as u64 * if self.unordered { 3 } else { 1 });
        let style = ProgressStyle::with_template("auditing {wide_bar} {percent}%");
        bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        let (mut lines_of, mut failures) = (Vec::new(), Vec::new());
        let nfas = bar.wrap_iter(entries.iter()).filter_map(|entry| -> Option<Nfa> {
            let nfa = entry.regex.as_ref().map_err(Error::clone).and_then(Regex::nfa);
            lines_of.extend(nfa.is_ok().then_some(entry.line));
            failures.push(nfa.as_ref().err().cloned());
            nfa.ok()
        });
        let mut audit = Audit::new(&session.limits);
        let mut verdicts = match self.unordered {
            true => audit_unordered(nfas, &session.limits, || bar.inc(1)),
            false => nfas.map(|nfa| audit.add(nfa)).collect(),
        }
        .into_iter();
        bar.finish_and_clear();
        let outcome = |failure: Option<Error>| match failure
            .map_or_else(|| verdicts.next().map(Ok), |error| Some(Err(error)))?
        {
            Ok(Verdict::Undecided(error)) => Some(Err(error.into())),
            outcome => Some(outcome),
        };
        (failures.into_iter().filter_map(outcome).collect(), lines_of)
    }

    fn entries<'a>(&self, source: &'a Source, session: &Session) -> Outcome<Vec<Entry<'a>>> {
        let syntax = self.reading.syntaxes(1)?.next().unwrap_or_default();
        let options = self.reading.regex_options(self.reading.alphabet(session)?.as_ref(), &session.limits);
        let parse = |(line, span): (usize, std::ops::Range<usize>)| {
            let regex = Regex::from_source(source, span.clone(), &options)
                .map_err(|error| hints::with_dialects(error, &source.text()[span.clone()], syntax))
                .inspect(|regex| session.report(regex.warnings()));
            Entry { line, text: &source.text()[span], regex }
        };
        let entries: Vec<Entry> = numbered_lines(source)
            .filter(|(_, span)| !source.text()[span.clone()].trim().is_empty())
            .map(parse)
            .collect();
        let universes = entries.iter().flat_map(|entry| &entry.regex).map(Regex::universe);
        let universe = universes.fold(Universe::of_chars(""), |all, next| all.union(next));
        let widen =
            |entry: Entry<'a>| Entry { regex: entry.regex.map(|regex| as_search(regex, &universe)), ..entry };
        Ok(if self.reading.search { entries.into_iter().map(widen).collect() } else { entries })
    }
}
