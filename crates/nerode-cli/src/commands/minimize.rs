//! `nerode minimize`

use std::path::PathBuf;
use std::time::{Duration, Instant};

use nerode::formats::{Automaton, Certificate};
use nerode::{Algorithm, Dfa, Diagnostic, IncrementalMinimizer, Limits, Partition, StateId};
use nerode_text::{list, plural, visible};
use serde_json::{Value, json};

use crate::emit::EmitArgs;
use crate::loading::LanguageArgs;
use crate::operands::Operand;
use crate::session::{Answer, Outcome, Session};

/// The report names this many groups, and this many states in each.
const MOST_LISTED: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Choice {
    /// Split blocks by their smaller halves: O(m log n)
    Hopcroft,
    /// Split blocks by transition profiles, round by round: O(m n)
    Moore,
    /// Mark pairs of states: O(k n²)
    Table,
    /// Reverse and determinise, twice: exponential at worst
    Brzozowski,
    /// Merge states as they are proved equivalent; it can stop early
    Incremental,
}

#[derive(Clone, Copy)]
enum Budget {
    Pairs(u64),
    Time(Duration),
}

fn budget(text: &str) -> Result<Budget, String> {
    let seconds = |unit: &str, scale: f64| {
        Duration::try_from_secs_f64(text.strip_suffix(unit)?.parse::<f64>().ok()? * scale).ok()
    };
    match seconds("ms", 1e-3).or(seconds("s", 1.0)) {
        Some(time) => Ok(Budget::Time(time)),
        None => crate::limits::count(text)
            .map(Budget::Pairs)
            .map_err(|_| "write a number of pairs, or a time such as 50ms or 2s".to_owned()),
    }
}

#[derive(clap::Args)]
#[command(mut_arg("positional", |arg| arg.value_name("FILE").help("The automaton; - is standard input")))]
pub struct Args {
    /// The algorithm; all give the same result [default: the fastest]
    #[arg(long)]
    algorithm: Option<Choice>,
    /// Stop the incremental algorithm after this many pairs of states, or a time such as 50ms
    #[arg(long, value_parser = budget)]
    budget: Option<Budget>,
    /// Save a proof of the result, for `nerode verify`
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Drop the dead state of a complete DFA
    #[arg(long, conflicts_with = "complete")]
    trim: bool,
    #[command(flatten)]
    language: LanguageArgs,
    #[command(flatten)]
    emit: EmitArgs,
}

impl Args {
    pub fn run(mut self, session: &mut Session) -> Outcome {
        for operand in &mut self.language.operands.0 {
            if let Operand::Positional(path) = operand {
                *operand = Operand::File(PathBuf::from(&*path));
            }
        }
        let [language] = self.language.load(session)?;
        let given = language.automaton()?;
        let automaton = given.determinize(&session.limits).map_err(|error| language.blame(error))?;
        let dfa = automaton.as_dfa().expect("it has been determinised");
        session.stage("minimising");
        let partition = self.partition(dfa, &session.limits)?;
        let is_full = |&state: &StateId| dfa.edges(state).len() == dfa.alphabet().class_count();
        let keep_dead = !self.trim && partition.classes().flatten().all(is_full);
        let result = automaton.quotient(&partition, keep_dead);

        if let Some(path) = &self.certificate {
            let prove =
                if partition.is_exact() { Certificate::of_minimization } else { Certificate::of_comparison };
            session.save(path, prove(&given, &result, &session.limits)?.write(&session.limits)?);
        }

        let report = Report { automaton: &automaton, dfa, partition: &partition };
        let extra = if session.json { report.json() } else { json!({}) };
        if !session.json {
            session.report([&report.note(&given, &result)]);
        }
        self.emit.write(&result, extra, (&self.language.reading).into(), session)?;
        Ok(Answer::Yes)
    }

    fn partition(&self, dfa: &Dfa, limits: &Limits) -> Outcome<Partition> {
        let algorithm = match (self.algorithm, self.budget) {
            (None | Some(Choice::Incremental), Some(budget)) => return within(budget, dfa, limits),
            (Some(_), Some(_)) => {
                return Err(Diagnostic::error("only the incremental algorithm can stop early")
                    .help("leave out `--algorithm` or `--budget`")
                    .into());
            }
            (None, None) => Algorithm::Fastest,
            (Some(Choice::Hopcroft), _) => Algorithm::Hopcroft,
            (Some(Choice::Moore), _) => Algorithm::Moore,
            (Some(Choice::Table), _) => Algorithm::Table,
            (Some(Choice::Brzozowski), _) => Algorithm::Brzozowski,
            (Some(Choice::Incremental), _) => Algorithm::Incremental,
        };
        let advice = |error| {
            Diagnostic::from(error).help("leave out `--algorithm`: the default needs far less").into()
        };
        dfa.partition(algorithm, limits).map_err(advice)
    }
}

fn within(budget: Budget, dfa: &Dfa, limits: &Limits) -> Outcome<Partition> {
    let (start, mut minimizer) = (Instant::now(), IncrementalMinimizer::new(dfa, limits));
    match budget {
        Budget::Pairs(pairs) => _ = minimizer.run(pairs)?,
        Budget::Time(time) => while start.elapsed() < time && !minimizer.run(1_000)? {},
    }
    Ok(minimizer.partition())
}

struct Report<'a> {
    automaton: &'a Automaton,
    dfa: &'a Dfa,
    partition: &'a Partition,
}

impl Report<'_> {
    fn unreachable(&self) -> Vec<StateId> {
        self.dfa.states().filter(|&state| self.partition.class_of(state).is_none()).collect()
    }

    fn json(&self) -> Value {
        let names = |states: &[StateId]| -> Value {
            states.iter().map(|state| self.automaton.name(state.index())).collect()
        };
        json!({ "classes": self.partition.classes().map(names).collect::<Value>(), "unreachable": names(&self.unreachable()), "minimal": self.partition.is_exact() })
    }

    fn names(&self, states: &[StateId]) -> String {
        let names = states.iter().take(MOST_LISTED).map(|state| visible(&self.automaton.name(state.index())));
        let rest = (states.len() > MOST_LISTED).then(|| format!("{} more", states.len() - MOST_LISTED));
        list(names.chain(rest).collect::<Vec<_>>(), "and")
    }

    fn note(&self, given: &Automaton, result: &Automaton) -> Diagnostic {
        let (before, after) = (plural(given.state_count(), "state"), result.state_count());
        let mut lines = Vec::new();
        if given.as_dfa().is_none() {
            lines.push(format!("the subset construction gave {}", plural(self.dfa.state_count(), "state")));
        }
        let merged = self.partition.classes().filter(|class| class.len() > 1);
        lines.extend(merged.clone().take(MOST_LISTED).map(|class| format!("merged: {}", self.names(class))));
        let more = merged.count().saturating_sub(MOST_LISTED);
        lines.extend(
            (more > 0).then(|| format!("merged: {} (`--json` lists all)", plural(more, "more group"))),
        );
        let unreachable = self.unreachable();
        lines.extend((!unreachable.is_empty()).then(|| format!("unreachable: {}", self.names(&unreachable))));
        if after < self.partition.classes().len() {
            let productive = self.dfa.machine().productive();
            let dead: Vec<StateId> = self
                .partition
                .classes()
                .flatten()
                .copied()
                .filter(|state| !productive[state.index()])
                .collect();
            lines.push(format!("dropped, with no way to acceptance: {}", self.names(&dead)));
        }
        if !self.partition.is_exact() {
            lines.push(
                "the budget ran out: the language is the same, but the result is not known to be minimal"
                    .to_owned(),
            );
        }
        let summary = if lines.is_empty() {
            format!("already minimal, with {before}")
        } else {
            format!(
                "from {before} to {after}{}",
                if self.partition.is_exact() { ", which is minimal" } else { "" }
            )
        };
        lines.into_iter().fold(Diagnostic::information(summary), Diagnostic::note)
    }
}
