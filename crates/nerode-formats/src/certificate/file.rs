//! Certificates as JSON. Their automata stand in them as automaton JSON, with states numbered from 0.

use std::fmt::Write;

use nerode_automata::Limits;
use nerode_text::{Diagnostic, Error, Source};
use serde_json::json;

use super::{Certificate, Claim};
use crate::json::{self, Value};
use crate::{Automaton, Format, ReadOptions, WriteOptions};

const FORMAT: &str = "nerode-certificate";
const VERSION: u32 = 1;
const CLAIMS: [(Claim, &str); 3] =
    [(Claim::Equal, "equal"), (Claim::Different, "different"), (Claim::Minimal, "minimal")];

impl Claim {
    /// Its name in a certificate.
    pub fn name(self) -> &'static str {
        CLAIMS[self as usize].1
    }
}

impl Certificate {
    /// The certificate as JSON.
    pub fn write(&self, limits: &Limits) -> Result<String, Error> {
        let options = WriteOptions::default().limits(*limits);
        let nested = |automaton: &Automaton| {
            automaton.write(Format::Json, &options).map(|text| text.trim_end().replace('\n', "\n  "))
        };
        let mut out = format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n  \"claim\": \"{}\"",
            self.claim.name()
        );
        let mut member = |key: &str, value: &dyn std::fmt::Display| {
            let _ = write!(out, ",\n  \"{key}\": {value}");
        };
        member(
            "automata",
            &format_args!(
                "[{}]",
                self.automata.iter().map(nested).collect::<Result<Vec<_>, _>>()?.join(", ")
            ),
        );
        match &self.dfa {
            Some(dfa) => {
                member("dfa", &nested(dfa)?);
                member("links", &serde_json::to_string(&self.links).unwrap_or_default());
            }
            None => member("witness", &json!(self.witness)),
        }
        if self.claim == Claim::Minimal {
            member("order", &json!(self.order));
            member("splits", &serde_json::to_string(&self.splits).unwrap_or_default());
        }
        options.check_size(&out)?;
        Ok(out + "\n}\n")
    }

    /// Reads a certificate, without checking its proof.
    pub fn read(source: &Source, limits: &Limits) -> Result<Self, Error> {
        Self::parse(source, limits).map_err(|errors| Error::new(errors, source))
    }

    fn parse(source: &Source, limits: &Limits) -> Result<Self, Vec<Diagnostic>> {
        let alone = |error: Diagnostic| vec![error];
        let file = Value::parse(source).and_then(Value::object).map_err(alone)?;
        file.check_head(
            FORMAT,
            VERSION,
            &["claim", "automata", "dfa", "links", "order", "splits", "witness"],
        )
        .map_err(alone)?;
        let options = ReadOptions::default().limits(*limits);
        let automaton = |value| json::read_value(value).map_err(alone)?.finish(&json::MARKING, &options);
        let automata = file.required("automata").and_then(Value::items).map_err(alone)?;
        let automata: Vec<Automaton> = automata.into_iter().map(automaton).collect::<Result<_, _>>()?;
        let dfa = file.optional("dfa").map(automaton).transpose()?;
        let own =
            automata.iter().chain(&dfa).flat_map(Automaton::warnings).map(|it| it.clone().in_source(source));
        let warnings = source.encoding_warning().into_iter().chain(own).collect();
        let rest = || {
            let (claim, what) = (file.required("claim")?, r#""equal", "different" or "minimal""#);
            let name: String = claim.get(what)?;
            Ok(Self {
                claim: CLAIMS.iter().find(|known| known.1 == name).ok_or_else(|| claim.must_be(what))?.0,
                automata,
                dfa,
                warnings,
                links: file
                    .or_empty("links", "a list of links for each automaton, such as [[[[0, 1], 0]]]")?,
                order: file.or_empty("order", "a list of state numbers")?,
                splits: file.or_empty("splits", r#"a list of splits, such as [[1, null], [2, ["a", 0]]]"#)?,
                witness: file.or_empty("witness", "a list of symbols")?,
            })
        };
        rest().map_err(alone)
    }

    /// Whether the claim is about exactly these automata, state for state.
    pub fn is_about(&self, automata: &[Automaton], limits: &Limits) -> Result<bool, Error> {
        let text =
            |automaton: &Automaton| automaton.write(Format::Json, &WriteOptions::default().limits(*limits));
        let mut is_about = automata.len() == self.automata.len();
        for (given, own) in Automaton::in_one_unit(automata.to_vec(), limits)?.iter().zip(&self.automata) {
            // Reading puts an automaton in one normal form.
            let normal = |automaton| {
                text(&Automaton::read(
                    &Source::new("", text(automaton)?),
                    Format::Json,
                    &ReadOptions::default().limits(*limits),
                )?)
            };
            is_about &= normal(given)? == normal(own)?;
        }
        Ok(is_about)
    }
}
