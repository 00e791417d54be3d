//! The subcommands, one file each.

mod audit;
mod build;
mod check;
mod classes;
mod compile;
mod edit;
mod equiv;
mod explain;
pub mod flex;
mod grade;
mod import;
mod info;
mod lex;
mod manual;
mod matches;
mod minimize;
mod op;
mod overlap;
mod random;
mod subset;
mod verify;
mod words;

use std::path::Path;

use nerode::lexer::Lexer;

use crate::session::{Outcome, Session};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Show or save a language's NFA, DFA or minimal DFA
    #[command(after_help = "Example:\n  nerode compile '(a|b)*abb' --emit dot")]
    Compile(compile::Args),
    /// Minimise an automaton, keeping the names of its states
    #[command(alias = "minimise", after_help = "Example:\n  nerode minimize homework.jff -o minimal.svg")]
    Minimize(minimize::Args),
    /// Are two languages the same? If not, show a shortest string that tells them apart
    #[command(after_help = "Example:\n  nerode equiv '(ab)*a' 'a(ba)*'")]
    Equiv(equiv::Args),
    /// Is the first language within the second? If not, show a shortest string that is not
    #[command(after_help = "Example:\n  nerode subset '[a-z]+' '\\w+'")]
    Subset(subset::Args),
    /// Do two languages share a string? If so, show a shortest one
    #[command(after_help = "Example:\n  nerode overlap '[a-z]+' 'if|else'")]
    Overlap(overlap::Args),
    /// Show a language's size, and whether it is empty or finite
    #[command(after_help = "Example:\n  nerode info '[0-9]{4}-[0-9]{2}'")]
    Info(info::Args),
    /// Are these words in a language?
    #[command(override_usage = "nerode match [OPTIONS] <REGEX | -e REGEX | -f FILE> <WORD>...")]
    #[command(after_help = "Example:\n  nerode match '[a-z]+' hello world")]
    Match(matches::Args),
    /// List a language's strings, count them by length, or draw samples
    #[command(after_help = "Example:\n  nerode words '[a-c]{2}[0-9]' --sample 3 --seed 7")]
    Words(words::Args),
    /// Combine or transform languages
    #[command(after_help = "Example:\n  nerode op difference '[a-z]{2}' 'if' --emit regex")]
    Op(op::Args),
    /// Find the equal, shadowed and empty patterns in a list, one a line
    #[command(after_help = "Example:\n  nerode audit routes.txt")]
    Audit(audit::Args),
    /// Add or remove words, or change states, keeping the DFA minimal
    #[command(after_help = "Example:\n  nerode edit '(ab)*' --add a --remove abab")]
    Edit(edit::Args),
    /// List a language's Myhill-Nerode classes, or separate two words
    #[command(after_help = "Example:\n  nerode classes '[ab]*ab' --alphabet ab")]
    Classes(classes::Args),
    /// Draw a uniformly random complete DFA with every state reachable
    #[command(after_help = "Example:\n  nerode random --states 6 --alphabet 01 --seed 7")]
    Random(random::Args),
    /// Check a certificate from equiv or minimize
    #[command(after_help = "Example:\n  nerode verify proof.json")]
    Verify(verify::Args),
    /// Show an algorithm step by step, in the terminal or on an interactive page
    #[command(after_help = "Example:\n  nerode explain all '(a|b)*abb' --alphabet ab -o page.html")]
    Explain(explain::Args),
    /// Compare a folder of answers with a model solution
    #[command(after_help = "Example:\n  nerode grade -f solution.jff --answers homework -o grades.csv")]
    Grade(grade::Args),
    /// Generate a lexer in Rust or C from a spec
    #[command(after_help = "Example:\n  nerode build json.toml -o json.c")]
    Build(build::Args),
    /// Tokenise an input with a spec, without generating code
    #[command(after_help = "Example:\n  nerode lex json.toml data.json")]
    Lex(lex::Args),
    /// Find mistakes in a lexer spec
    #[command(after_help = "Example:\n  nerode check json.toml --overlaps")]
    Check(check::Args),
    /// Generate a scanner in C or C++ from a flex file, in place of flex
    #[command(after_help = nerode_flex::USAGE)]
    Flex(flex::Args),
    /// Turn a flex file into a lexer spec
    #[command(after_help = "Example:\n  nerode import scan.l -o scan.toml")]
    Import(import::Args),
    /// Print a script that completes this command in a shell
    #[command(after_help = "Example:\n  nerode completions bash -o nerode.bash")]
    Completions {
        /// The shell that will read it
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  nerode man -o nerode.1")]
    Man,
}

impl Command {
    pub fn run(self, session: &mut Session) -> Outcome {
        match self {
            Self::Compile(args) => args.run(session),
            Self::Minimize(args) => args.run(session),
            Self::Equiv(args) => args.run(session),
            Self::Subset(args) => args.run(session),
            Self::Overlap(args) => args.run(session),
            Self::Words(args) => args.run(session),
            Self::Op(args) => args.run(session),
            Self::Audit(args) => args.run(session),
            Self::Edit(args) => args.run(session),
            Self::Classes(args) => args.run(session),
            Self::Random(args) => args.run(session),
            Self::Verify(args) => args.run(session),
            Self::Explain(args) => args.run(session),
            Self::Grade(args) => args.run(session),
            Self::Info(args) => args.run(session),
            Self::Match(args) => args.run(session),
            Self::Build(args) => args.run(session),
            Self::Lex(args) => args.run(session),
            Self::Check(args) => args.run(session),
            Self::Flex(args) => args.run(session),
            Self::Import(args) => args.run(session),
            Self::Completions { shell } => manual::completions(shell, session),
            Self::Man => manual::man(session),
        }
    }
}

fn load_lexer(spec: &Path, session: &mut Session) -> Outcome<Lexer> {
    let source = session.read(spec)?;
    session.stage("compiling the spec");
    Lexer::from_source(&source, &session.limits)
}
