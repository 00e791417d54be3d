//! The C for a scanner with a driver of its own: the automaton, and the run time up to the search for a match.

use nerode_runtime::sources::c::*;
use nerode_text::Diagnostic;

use super::super::tables::Array;
use super::super::{CodeOptions, Names, Plan, Style};
use super::{constants, copied, direct, tables, with_prefix};
use crate::Lexer;

/// Programs leave names that start with `yy` to their scanner.
const PREFIX: &str = "yyn";

/// Where the tables of a hosted scanner are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableHome {
    /// In its code.
    Code,
    /// In a file, which its driver reads into `yyn_stored`.
    File,
    /// In its code, and in a file to compare with.
    Both,
}

/// The part of a hosted scanner that comes from its automaton.
#[derive(Debug)]
pub struct HostedCode {
    /// C89, or C++.
    pub text: String,
    /// All tables end to end, for a file.
    pub entries: Vec<u32>,
    /// The states of the minimal automaton.
    pub states: usize,
    /// Why it is slower than it might be.
    pub warnings: Vec<Diagnostic>,
}

/// A table of the driver's own.
pub fn array_in_c(name: &str, purpose: &'static str, values: &[u32]) -> String {
    with_prefix(&tables::declaration(&Array::new(name, purpose, values)), PREFIX)
}

pub(crate) fn hosted(lexer: &Lexer, home: TableHome) -> HostedCode {
    let style = if home == TableHome::Code { Style::Fast } else { Style::Table };
    let plan =
        Plan::of_lexer(lexer, &CodeOptions { style, is_hosted: true, ..CodeOptions::default() }, false);
    let (scanner, arrays) =
        (plan.scanner, plan.tables().into_iter().map(|table| table.1).collect::<Vec<_>>());
    let direct = plan.direct.as_ref().map(|direct| {
        copied(RUNS) + &direct::functions(direct, &Names::numbered(direct, scanner.last_action()), scanner)
    });
    let parts = [
        constants::hosted(&plan),
        copied(PLATFORM),
        copied(CURSOR),
        constants::private(&plan),
        copied(COMPILER),
        copied(INPUT),
        direct.unwrap_or_default(),
        if scanner.shape.runaway_states > 0 { copied(FAILURES) } else { String::new() },
        if plan.keywords.is_some() { copied(KEYWORDS) } else { String::new() },
        copied(SCAN),
        if home == TableHome::File { tables::stored(&arrays) } else { tables::with_reader(&arrays) },
        tables::keys(&plan),
    ];
    HostedCode {
        text: with_prefix(&parts.concat(), PREFIX),
        entries: arrays.iter().flat_map(|array| array.values.iter().copied()).collect(),
        // The dead state does not count.
        states: scanner.machine.state_count() - 1,
        warnings: plan.warnings(),
    }
}
