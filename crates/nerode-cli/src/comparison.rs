//! What `equiv`, `subset` and `overlap` share: their operands, and how a verdict is told.

use nerode::{LimitError, Limits, Nfa, Regex, SymbolSet, Syntax, Witness};
use nerode_regex::{syntax_of, textbook_difference};
use serde_json::{Value, json};

use crate::language::Language;
use crate::loading::LanguageArgs;
use crate::session::{Outcome, Session};
use crate::{hints, same_matches, witness};

/// Whether the comparison holds between two automata.
pub type Question = fn(&Nfa, &Nfa, &Limits) -> Result<bool, LimitError>;

pub struct Comparison<'a> {
    args: &'a LanguageArgs,
    pub languages: [Language; 2],
    pub left: Nfa,
    pub right: Nfa,
    /// The limits for remarks.
    pub cheap: Limits,
    pub json: Value,
    lines: Vec<String>,
    /// Those that depend on the answer.
    notes: Vec<String>,
}

impl<'a> Comparison<'a> {
    pub fn load(args: &'a LanguageArgs, session: &mut Session) -> Outcome<Self> {
        let languages: [Language; 2] = args.load_without_notes(session)?;
        let (left, right) = (languages[0].nfa()?, languages[1].nfa()?);
        session.stage("comparing");
        let cheap = hints::cheap(&session.limits);
        Ok(Self {
            args,
            languages,
            left,
            right,
            cheap,
            json: json!({}),
            lines: Vec::new(),
            notes: Vec::new(),
        })
    }

    /// A limit's error, pointing at the larger operand.
    pub fn blame(&self, error: LimitError) -> nerode::Error {
        self.languages[usize::from(self.right.state_count() > self.left.state_count())].blame(error)
    }

    pub fn verdict(&mut self, holds: bool, witness: Option<&Witness>, text: &str) {
        self.json = json!({ "holds": holds, "meaning": self.args.reading.meaning(), "witness": witness.map(Witness::to_string) });
        if let Some(witness) = witness.filter(|witness| witness.universe().is_bytes()) {
            self.json["witness_bytes"] = witness.symbols().into();
        }
        self.notes.extend(
            witness
                .filter(|_| !holds)
                .and_then(|it| hints::cause(&self.languages, it.symbols(), self.left.accepts(it.symbols()))),
        );
        self.lines.push(format!("{text} (as sets of {})", self.args.reading.meaning_in_words()));
    }

    pub fn example(&mut self, role: &str, witness: &Witness) {
        self.lines.extend(witness::lines(role, witness.symbols(), witness.universe(), &self.languages));
    }

    /// Adds a note if the operands are regexes that find different matches.
    pub fn note_matches(&mut self) {
        let options = |regex: &Regex| self.args.reading.regex_options(Some(regex.universe()), &self.cheap);
        self.notes.extend(
            same_matches::note(&self.languages, options, &self.cheap).filter(|_| !self.left.is_empty()),
        );
    }

    /// Prints the answer, with remarks on why it may not be the one that was expected.
    pub fn finish(mut self, question: Question, session: &mut Session) -> Outcome {
        let holds = self.json["holds"] == true;
        let mut notes = self.emptiness();
        if !holds && self.holds_within_ascii(question) {
            let is_bytes = self.json.get("witness_bytes").is_some();
            let reason = if is_bytes || !hints::has_default_syntax(&self.languages) {
                String::new()
            } else {
                format!("; {}", hints::UNICODE)
            };
            notes.push(format!("the difference is only outside ASCII{reason}"));
        }
        let marked = hints::on_syntax(&self.languages);
        notes.extend(marked.or_else(|| (!holds).then(|| self.holds_in_textbook(question)).flatten()));
        notes.extend(self.searches(holds, question));
        notes.append(&mut self.notes);
        if !self.json["witness"].is_string() {
            notes.extend(hints::unicode_versions(&self.languages, &self.args.reading));
        }
        witness::answer(self.json, self.lines, notes, session)
    }

    fn emptiness(&self) -> Vec<String> {
        let cause = |side: usize| {
            [&self.left, &self.right][side].is_empty().then(|| hints::why_empty(&self.languages[side]))
        };
        match [0, 1].map(|side| cause(side).flatten()) {
            [Some(left), Some(right)] if left == right => vec![format!("both languages are empty: {left}")],
            causes => ["left", "right"]
                .into_iter()
                .zip(causes)
                .filter_map(|(side, cause)| Some(format!("the {side} language is empty: {}", cause?)))
                .collect(),
        }
    }

    /// The notes on a file that `--search` has changed, or that was saved with it.
    fn searches(&self, holds: bool, question: Question) -> Vec<String> {
        let on_side = |side: usize| {
            let (file, other) = (&self.languages[side], &self.languages[1 - side]);
            if file.is_search {
                return (!holds || hints::is_saved_search(file, &self.cheap))
                    .then(|| hints::search_on_file(file, &self.cheap))?;
            }
            let holds_with = |search: &Nfa| {
                let [left, right] = if side == 0 { [&self.left, search] } else { [search, &self.right] };
                question(left, right, &self.cheap) == Ok(true)
            };
            self.json["witness"]
                .as_str()
                .filter(|_| !holds)
                .and_then(|_| hints::search_left_out(file, other, &self.cheap, holds_with))
        };
        (0..2).filter_map(on_side).collect()
    }

    fn holds_within_ascii(&self, question: Question) -> bool {
        let universe = self.left.alphabet().universe().union(self.right.alphabet().universe());
        let ascii = universe.restricted(&SymbolSet::from_ranges([(0, 0x7F)]));
        let is_wide = self.json["witness"].as_str().is_some_and(|witness| !witness.is_ascii());
        is_wide
            && universe.names().is_empty()
            && question(&self.left.with_universe(&ascii), &self.right.with_universe(&ascii), &self.cheap)
                == Ok(true)
    }

    /// Advice on textbook notation, if reading the regexes that way makes the answer yes.
    fn holds_in_textbook(&self, question: Question) -> Option<String> {
        if !self.json["witness"].is_string() {
            return None;
        }
        let reread = |language: &Language| {
            let regex = language.regex().filter(|&regex| syntax_of(regex) == Syntax::Regex)?;
            let advice = textbook_difference(regex)?;
            let options = self.args.reading.regex_options(Some(regex.universe()), &self.cheap);
            let options = options.syntax(Syntax::Textbook).search(language.is_search);
            Some((Regex::with_options(regex.text(), &options).ok()?.nfa().ok()?, advice))
        };
        let [left, right] = self.languages.each_ref().map(reread);
        let advice = left.as_ref().or(right.as_ref())?.1.clone();
        let (left, right) =
            (left.as_ref().map_or(&self.left, |it| &it.0), right.as_ref().map_or(&self.right, |it| &it.0));
        (question(left, right, &self.cheap) == Ok(true)).then_some(advice)
    }
}
