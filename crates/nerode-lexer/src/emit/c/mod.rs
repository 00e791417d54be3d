//! Generated C: the interface in the header, and in the source the scanner and then the tables.
//!
//! In what the generator writes, `$` stands for the prefix.

pub(super) mod constants;
pub(super) mod direct;
#[cfg(feature = "hosted")]
pub(super) mod hosted;
pub(super) mod tables;

use nerode_runtime::sources::c::*;
use nerode_text::{Diagnostic, Error};

use super::Plan;
use crate::Lexer;

/// Generated C: declarations and definitions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CFiles {
    banner: String,
    header: String,
    definitions: String,
    warnings: Vec<Diagnostic>,
}

/// A file of the run time as a part of a larger one: without what lets it compile by itself.
fn copied(source: &str) -> String {
    let is_own = |line: &&str| !line.starts_with("#include \"") && !line.contains("NERODE_RUNTIME_");
    let lines: String = source.lines().filter(is_own).flat_map(|line| [line, "\n"]).collect();
    format!("\n{}", lines.trim_start().replace("nerode_", "$_"))
}

/// `json` and `json_` both give `json_init`.
fn with_prefix(text: &str, prefix: &str) -> String {
    text.replace('$', prefix.strip_suffix('_').unwrap_or(prefix)).replace(super::docs::DOLLAR, "$")
}

impl CFiles {
    fn new(plan: &Plan<'_>, prefix: &str, header: &[String], definitions: &[String]) -> Result<Self, Error> {
        if !prefix.starts_with(|c: char| c.is_ascii_alphabetic())
            || !prefix.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        {
            let error = Diagnostic::error(format!("`{prefix}` cannot begin the names in C"));
            return Err(error
                .help("choose a `--prefix` of ASCII letters, digits and `_` that starts with a letter")
                .into());
        }
        let header = format!("#ifndef $_NERODE_H\n#define $_NERODE_H\n\n{}\n#endif\n", header.concat());
        Ok(Self {
            banner: format!("/* {} */\n", plan.banner),
            header: with_prefix(&header, prefix),
            definitions: definitions.iter().map(|text| with_prefix(text, prefix)).collect(),
            warnings: Vec::new(),
        })
    }

    /// The header file.
    pub fn header(&self) -> String {
        format!("{}{}", self.banner, self.header)
    }

    /// The source file, which includes the header by this name.
    pub fn source(&self, header_name: &str) -> String {
        format!("{}#include \"{header_name}\"\n{}", self.banner, self.definitions)
    }

    /// Both in one file.
    pub fn combined(&self) -> String {
        self.header() + &self.definitions
    }

    /// Names that may clash with another lexer's, and engines that this one has to do without.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}

fn clash(prefix: &str) -> Option<Diagnostic> {
    let other = prefix.trim_end_matches('_').strip_suffix("_stream")?;
    let message =
        format!("`{other}_stream_init` and others are also names of any lexer with the prefix `{other}`");
    Some(Diagnostic::warning(message).help("if one program has both, choose another `--prefix` or file name"))
}

pub(super) fn lexer(lexer: &Lexer, plan: &Plan<'_>, prefix: &str) -> Result<CFiles, Error> {
    let (scanner, copied_if) =
        (plan.scanner, |is_needed: bool, source| if is_needed { copied(source) } else { String::new() });
    let header =
        [constants::public(&lexer.spec, plan), copied(PLATFORM), copied(CURSOR), copied(LEXER_HEADER)];
    let definitions = [
        constants::private(plan),
        copied(COMPILER),
        copied(INPUT),
        copied_if(plan.direct.is_some(), RUNS),
        direct::readable(lexer, plan),
        copied_if(scanner.shape.runaway_states > 0, FAILURES),
        copied_if(scanner.context_runs() > 0, CONTEXT),
        copied_if(plan.keywords.is_some(), KEYWORDS),
        copied(SCAN),
        copied(DRIVER),
        copied_if(plan.lanes.is_some(), LANE_PORTABLE),
        copied_if(plan.lanes.is_some() && !plan.is_portable, LANE_VECTORS),
        copied_if(plan.lanes.is_some(), LANE_BLOCKS),
        copied_if(plan.lanes.is_some(), LANES),
        copied(LEXER),
        copied(STREAM),
        copied(EDITING),
        copied_if(scanner.has_modes(), MODES),
        tables::of_lexer(&lexer.spec, plan),
    ];
    Ok(CFiles {
        warnings: clash(prefix).into_iter().chain(plan.warnings()).collect(),
        ..CFiles::new(plan, prefix, &header, &definitions)?
    })
}

pub(super) fn matcher(plan: &Plan<'_>, prefix: &str) -> Result<CFiles, Error> {
    let definitions = [
        constants::private(plan),
        copied(COMPILER),
        copied(INPUT),
        copied(MATCHER),
        tables::of_matcher(plan),
    ];
    CFiles::new(plan, prefix, &[constants::INCLUDES.to_owned(), copied(MATCHER_HEADER)], &definitions)
}

#[cfg(feature = "interpreter")]
pub(crate) fn self_test(cases: &[super::Array<'_>], prefix: &str) -> String {
    with_prefix(&(cases.iter().map(tables::declaration).collect::<String>() + &copied(SELF_TEST)), prefix)
}
