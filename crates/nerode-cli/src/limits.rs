//! The `--max-…` flags.

use nerode::{Limit, Limits};

/// What `K` stands for.
const COUNT_KILO: u64 = 1000;
const SIZE_KILO: u64 = 1024;

#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct LimitFlags {
    #[arg(long, global = true, value_name = "N", value_parser = count)]
    #[arg(help = count_help("The most states of one DFA or search", Limit::States))]
    max_states: Option<u64>,
    #[arg(long, global = true, value_name = "SIZE", value_parser = size)]
    #[arg(help = size_help("The most memory of one stage, such as 512M", Limit::Memory))]
    max_memory: Option<u64>,
    #[arg(long, global = true, value_name = "N", value_parser = count, hide_short_help = true)]
    #[arg(help = format!(
        "The most steps of work in one stage [default: {}, and grows with the two above]",
        default(Limit::Steps, COUNT_KILO)
    ))]
    max_steps: Option<u64>,
    #[arg(long, global = true, value_name = "N", value_parser = count, hide_short_help = true)]
    #[arg(help = count_help("The most states of an NFA", Limit::NfaStates))]
    max_nfa_states: Option<u64>,
    #[arg(long, global = true, value_name = "N", value_parser = count, hide_short_help = true)]
    #[arg(help = count_help("The deepest nesting in a regex", Limit::Nesting))]
    max_nesting: Option<u64>,
    #[arg(long, global = true, value_name = "SIZE", value_parser = size, hide_short_help = true)]
    #[arg(help = size_help("The longest regex to make from an automaton", Limit::RegexSize))]
    max_regex_size: Option<u64>,
    #[arg(long, global = true, value_name = "SIZE", value_parser = size, hide_short_help = true)]
    #[arg(help = size_help("The largest spec, regex or automaton file", Limit::FileSize))]
    max_file_size: Option<u64>,
    #[arg(long, global = true, value_name = "SIZE", value_parser = size, hide_short_help = true)]
    #[arg(help = size_help("The largest result that is held in memory", Limit::OutputSize))]
    max_output_size: Option<u64>,
    #[arg(long, global = true, value_name = "N", value_parser = count, hide_short_help = true)]
    #[arg(help = count_help("The most states in an SVG or Mermaid picture", Limit::PictureStates))]
    max_picture_states: Option<u64>,
    #[arg(long, global = true, value_name = "N", value_parser = count, hide_short_help = true)]
    #[arg(help = count_help("The most states of a machine in an explanation", Limit::ExplainStates))]
    max_explain_states: Option<u64>,
}

impl LimitFlags {
    pub fn limits(&self) -> Limits {
        let chosen = [
            (Limit::States, self.max_states),
            (Limit::Memory, self.max_memory),
            (Limit::Steps, self.max_steps),
            (Limit::NfaStates, self.max_nfa_states),
            (Limit::Nesting, self.max_nesting),
            (Limit::RegexSize, self.max_regex_size),
            (Limit::FileSize, self.max_file_size),
            (Limit::OutputSize, self.max_output_size),
            (Limit::PictureStates, self.max_picture_states),
            (Limit::ExplainStates, self.max_explain_states),
        ];
        chosen.into_iter().fold(Limits::default(), |limits, (limit, value)| {
            value.map_or(limits, |value| limits.with(limit, value))
        })
    }
}

fn count_help(text: &str, limit: Limit) -> String {
    format!("{text} [default: {}]", default(limit, COUNT_KILO))
}

fn size_help(text: &str, limit: Limit) -> String {
    format!("{text} [default: {}]", default(limit, SIZE_KILO))
}

/// A limit's default as its flag takes it, with a suffix only where that is exact.
fn default(limit: Limit, kilo: u64) -> String {
    let value = Limits::default().get(limit);
    let exact =
        [("G", kilo.pow(3)), ("M", kilo.pow(2))].into_iter().find(|unit| value.is_multiple_of(unit.1));
    exact.map_or(value.to_string(), |(suffix, unit)| format!("{}{suffix}", value / unit))
}

pub fn count(text: &str) -> Result<u64, String> {
    scaled(text, COUNT_KILO)
}

fn size(text: &str) -> Result<u64, String> {
    let text = text.to_uppercase();
    scaled(text.trim_end_matches('B').trim_end_matches('I'), SIZE_KILO)
}

fn scaled(text: &str, kilo: u64) -> Result<u64, String> {
    let text = text.to_uppercase().replace(['_', ','], "");
    let suffixes = [("K", 1), ("M", 2), ("G", 3), ("T", 4), ("", 0)];
    let value = suffixes.into_iter().find_map(|(suffix, power)| {
        let number: f64 = text.strip_suffix(suffix)?.trim().parse().ok()?;
        (number >= 0.0).then(|| (number * kilo.pow(power) as f64) as u64)
    });
    value.ok_or_else(|| "write a number, perhaps with K, M or G after it".to_owned())
}
