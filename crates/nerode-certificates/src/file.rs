//! Certificates as JSON. Their automata stand in them as automaton JSON, with states numbered from 0.

use std::fmt::Write;

use nerode_automata::{LimitError, Limits, Meter};
use nerode_formats::{
    Automaton, Format, JsonValue, ReadOptions, WriteOptions, admit_output, automaton_bytes, in_one_unit,
    read_nested, reading_meter,
};
use nerode_text::{Diagnostic, Error, Source, naming_source};
use serde_core::Serialize;

use crate::{Certificate, Claim};

const FORMAT: &str = "nerode-certificate";
const VERSION: u32 = 1;
/// What even an automaton of one state takes, with its alphabet and a warning.
const BYTES_PER_AUTOMATON: usize = 1_000;
const CLAIMS: [(Claim, &str); 3] =
    [(Claim::Equal, "equal"), (Claim::Different, "different"), (Claim::Minimal, "minimal")];

impl Claim {
    /// Its name in a certificate.
    pub fn name(self) -> &'static str {
        CLAIMS[self as usize].1
    }
}

/// Appends a key and its list.
fn member(
    key: &str,
    items: &[impl Serialize],
    out: &mut String,
    meter: &mut Meter,
) -> Result<(), LimitError> {
    let _ = write!(out, ",\n  \"{key}\": [");
    for (number, item) in items.iter().enumerate() {
        out.extend([if number == 0 { "" } else { "," }, &serde_json::to_string(item).unwrap_or_default()]);
        admit_output(out, meter)?;
    }
    out.push(']');
    Ok(())
}

impl Certificate {
    /// The certificate as JSON.
    pub fn write(&self, limits: &Limits) -> Result<String, Error> {
        let (options, meter) = (WriteOptions::default().limits(*limits), &mut Meter::new(limits));
        let mut out = format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n  \"claim\": \"{}\"",
            self.claim.name()
        );
        let mut nested = |before: &str, automaton: &Automaton, out: &mut String| -> Result<(), Error> {
            out.push_str(before);
            for line in automaton.write(Format::Json, &options)?.trim_end().split_inclusive('\n') {
                out.extend([line, if line.ends_with('\n') { "  " } else { "" }]);
                admit_output(out, meter)?;
            }
            Ok(())
        };
        out.push_str(",\n  \"automata\": [");
        for (number, automaton) in self.automata.iter().enumerate() {
            nested(if number == 0 { "" } else { ", " }, automaton, &mut out)?;
        }
        out.push(']');
        match &self.dfa {
            Some(dfa) => {
                nested(",\n  \"dfa\": ", dfa, &mut out)?;
                member("links", &self.links, &mut out, meter)?;
            }
            None => member("witness", &self.witness, &mut out, meter)?,
        }
        if self.claim == Claim::Minimal {
            member("order", &self.order, &mut out, meter)?;
            member("splits", &self.splits, &mut out, meter)?;
        }
        Ok(out + "\n}\n")
    }

    /// Reads a certificate, without checking its proof.
    pub fn read(source: &Source, limits: &Limits) -> Result<Self, Error> {
        Self::parse(source, limits).map_err(|errors| naming_source(Error::new(errors, source), source))
    }

    fn parse(source: &Source, limits: &Limits) -> Result<Self, Vec<Diagnostic>> {
        let alone = |error: Diagnostic| vec![error];
        let over = |error: LimitError| vec![error.into()];
        let meter = &mut reading_meter(source.text(), limits).map_err(over)?;
        let file = JsonValue::parse(source, meter).and_then(|file| file.object(meter)).map_err(alone)?;
        file.check_head(
            FORMAT,
            VERSION,
            &["claim", "automata", "dfa", "links", "order", "splits", "witness"],
            meter,
        )
        .map_err(alone)?;
        let options = ReadOptions::default().limits(*limits);
        let mut automaton = |value| -> Result<Automaton, Vec<Diagnostic>> {
            let automaton = read_nested(value, &options, meter)?;
            meter.hold(BYTES_PER_AUTOMATON + automaton_bytes(&automaton)).map_err(over)?;
            Ok(automaton)
        };
        let automata = file.required("automata").and_then(JsonValue::items).map_err(alone)?;
        let automata: Vec<Automaton> = automata.map(&mut automaton).collect::<Result<_, _>>()?;
        let dfa = file.optional("dfa").map(automaton).transpose()?;
        let own =
            automata.iter().chain(&dfa).flat_map(Automaton::warnings).map(|it| it.clone().in_source(source));
        let warnings = source.encoding_warning().into_iter().chain(own).collect();
        let rest = || {
            let (claim, what) = (file.required("claim")?, r#""equal", "different" or "minimal""#);
            let name: String = claim.get(what, meter)?;
            Ok(Self {
                claim: CLAIMS.iter().find(|known| known.1 == name).ok_or_else(|| claim.must_be(what))?.0,
                automata,
                dfa,
                warnings,
                links: file.or_empty(
                    "links",
                    "a list of links for each automaton, such as [[[[0, 1], 0]]]",
                    meter,
                )?,
                order: file.or_empty("order", "a list of state numbers", meter)?,
                splits: file.or_empty(
                    "splits",
                    r#"a list of splits, such as [[1, null], [2, ["a", 0]]]"#,
                    meter,
                )?,
                witness: file.or_empty("witness", "a list of symbols", meter)?,
            })
        };
        rest().map_err(alone)
    }

    /// Whether the claim is about exactly these automata, state for state.
    pub fn is_about(&self, automata: &[Automaton], limits: &Limits) -> Result<bool, Error> {
        let text =
            |automaton: &Automaton| automaton.write(Format::Json, &WriteOptions::default().limits(*limits));
        let mut is_about = automata.len() == self.automata.len();
        for (given, own) in in_one_unit(automata.to_vec(), limits)?.iter().zip(&self.automata) {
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
