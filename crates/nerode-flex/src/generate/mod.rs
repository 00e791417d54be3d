//! From a flex file to a scanner in C or C++ that runs its actions.

mod automaton;
mod names;
mod output;
mod parts;
mod stored;
mod template;

use nerode_automata::{Limits, Meter};
use nerode_lexer::{HostedCode, TableHome};
use nerode_text::{Diagnostic, Error, Source, joined, naming_source, plural};

use crate::Options;
use crate::read::code::words;
use crate::read::{Definitions, File, with_line_feeds};
use automaton::Automaton;
use output::Places;
use parts::Parts;

/// A line's place in the index, and its `#line` directives and labels in the scanner.
const BYTES_PER_LINE: usize = 256;

/// All that flex would write for a file.
#[derive(Debug, Default)]
pub struct FlexScanner {
    /// The scanner, if it goes to standard output.
    pub printed: Vec<u8>,
    /// The names and contents of files.
    pub files: Vec<(String, Vec<u8>)>,
    /// Warnings, and the reports that the options ask for.
    pub remarks: Vec<Diagnostic>,
}

impl FlexScanner {
    /// Reads one or more sources as one file. Its `%option` lines overrule the options.
    pub fn new(sources: &[Source], options: Options, limits: &Limits) -> Result<Self, Error> {
        let ((source, starts), meter) = (joined(sources, limits)?, &mut Meter::new(limits));
        let fail = |errors: Vec<Diagnostic>| naming_source(Error::new(errors, &source), &source);
        let text = with_line_feeds(&source, meter).map_err(|error| fail(vec![error.into()]))?;
        let definitions = Definitions::written_out(&text, &source);
        let mut file = File::read(definitions, options, meter).map_err(|error| fail(vec![error]))?;
        file.faults.extend(file.options.check().err());
        if !file.faults.is_empty() {
            return Err(fail(file.faults));
        }
        settle_options(&mut file);
        let mut automaton = Automaton::new(&file, &source, limits, meter)?;
        let mut warnings = std::mem::take(&mut file.warnings);
        warnings.append(&mut automaton.warnings);
        let ends = parts::ends(&file, &mut warnings, meter)?;
        warnings.retain(|_| file.options.has("warn"));
        warnings.sort_by_key(|warning| warning.span().map(|span| span.start));

        let code = automaton.lexer.c(match file.options.value("tables-file") {
            None => TableHome::Code,
            Some(_) if file.options.has("tables-verify") => TableHome::Both,
            Some(_) => TableHome::File,
        });
        meter.hold(2 * (text.len() + code.text.len()) + BYTES_PER_LINE * text.lines().count())?;
        let files: Vec<(usize, &str)> = starts.into_iter().zip(sources.iter().map(Source::name)).collect();
        let places = Places::new(&source, &text, &files, &file.origins);
        let mut scanner = Self::of(&Parts {
            file: &file,
            places: &places,
            automaton: &automaton,
            code: &code,
            ends: &ends,
        })?;
        warnings.extend(reports(&file, &automaton, &code));
        scanner.remarks = warnings.into_iter().map(|remark| remark.in_source(&source)).collect();
        Ok(scanner)
    }

    fn of(parts: &Parts) -> Result<Self, Error> {
        let (options, mut scanner) = (&parts.file.options, Self::default());
        let usual = |extension: &str| format!("lex.{}.{extension}", options.prefix());
        let named = |option: &str, extension: &str| {
            options.value(option).map(|name| if name.is_empty() { usual(extension) } else { name.to_owned() })
        };
        let extension = if options.has("c++") { "cc" } else { "c" };
        if options.has("stdout") {
            scanner.printed = parts.fill("scanner.c", options.value("outfile").unwrap_or("<stdout>"));
        } else {
            let name = named("outfile", extension).unwrap_or_else(|| usual(extension));
            scanner.files.push((name.clone(), parts.fill("scanner.c", &name)));
        }
        scanner
            .files
            .extend(named("header-file", "h").map(|name| (name.clone(), parts.fill("header.h", &name))));
        let tables = named("tables-file", "tables");
        scanner.files.extend(tables.map(|name| (name, stored::file(options.prefix(), &parts.code.entries))));
        if let Some(name) = options.value("backup-file").or(options.has("backup").then_some("lex.backup")) {
            let texts = parts.automaton.lexer.unfinished_texts()?;
            let lines: String =
                texts.iter().map(|text| format!("After {text}, no rule has matched.\n")).collect();
            // Makefiles test for this one line.
            let last = if texts.is_empty() {
                "No backing up.".to_owned()
            } else {
                format!("It backs up from {}.", plural(texts.len(), "state"))
            };
            scanner.files.push((name.to_owned(), format!("{lines}{last}\n").into_bytes()));
        }
        Ok(scanner)
    }
}

/// Turns on what the code turns out to use, and off what a class cannot have.
fn settle_options(file: &mut File) {
    let actions =
        file.rules.iter().flat_map(|rule| &rule.action).chain(file.loose_code.iter().map(|code| &code.1));
    let rejects = actions.flat_map(|span| words(file.cursor(span))).any(|word| &file.text[word] == "REJECT");
    for (option, is_used) in [("reject", rejects), ("yymore", file.text.contains("yymore"))] {
        let is_on = file.options.chosen(option).unwrap_or(is_used);
        file.options.force(option, is_on);
    }
    if file.options.has("c++") && file.options.has("array") {
        file.options.force("array", false);
        file.warnings.push(
            Diagnostic::warning("in a C++ scanner, `yytext` is always a pointer").help("remove `%array`"),
        );
    }
}

/// What `-p` and `-v` ask for.
fn reports(file: &File, automaton: &Automaton, code: &HostedCode) -> Vec<Diagnostic> {
    let mut reports = Vec::new();
    if file.options.has("perf-report") {
        reports.extend(code.warnings.iter().map(|warning| Diagnostic::information(warning.message())));
        reports.extend(
            file.options.has("reject").then(|| Diagnostic::information("REJECT has every token read twice")),
        );
        for number in (0..file.rules.len()).filter(|&number| file.searches_for_end(number)) {
            let report = Diagnostic::information(
                "each match of this rule is read twice, to find where its context begins",
            );
            reports.push(report.at(file.rules[number].span.clone()));
        }
    }
    if file.options.has("verbose") || file.options.has("trace") {
        let counts = [
            (automaton.numbers.len(), "rule"),
            (file.conditions.len(), "start condition"),
            (code.states, "state"),
        ];
        reports.push(Diagnostic::information(counts.map(|(count, noun)| plural(count, noun)).join(", ")));
    }
    reports
}
