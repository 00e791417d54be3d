//! Reads a lexer spec into regex-syntax's HIR, from which every peer's source is written.
//!
//! This shares no code with the product, so that equal tokens are evidence. A feature that the peers cannot
//! all express is refused.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Dot, Hir, HirKind};
use toml::{Table, Value};

use crate::files;

pub struct Spec {
    pub path: PathBuf,
    pub name: String,
    pub utf8: bool,
    /// The names of the kinds in the order of their numbers, `Error` last.
    pub kinds: Vec<String>,
    pub rules: Vec<Rule>,
    /// One character as an `Error`. As the last rule, it wins exactly where nothing else matches.
    pub fallback: Rule,
}

pub struct Rule {
    pub kind: usize,
    pub pattern: Hir,
    pub skip: bool,
}

impl Spec {
    pub fn read(path: &Path) -> Result<Self> {
        let text = String::from_utf8(files::read(path)?)?;
        Self::parse(path, &text).with_context(|| format!("cannot translate {} for the peers", path.display()))
    }

    /// A spec whose rules are not read, for Nerode's workers only.
    pub fn for_nerode_alone(path: &Path) -> Self {
        let name = format!("full {}", path.file_name().unwrap_or_default().to_string_lossy());
        let fallback = Rule { kind: 0, pattern: Hir::fail(), skip: false };
        Self { path: path.into(), name, utf8: true, kinds: Vec::new(), rules: Vec::new(), fallback }
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self> {
        let spec = Value::Table(text.parse::<Table>()?);
        let utf8 = string(&spec, "input") != Some("bytes");
        let (mut kinds, mut rules) = (Vec::<String>::new(), Vec::new());
        for rule in spec.get("rules").and_then(Value::as_array).context("it has no `rules`")? {
            let name = string(rule, "name").context("a rule has no `name`")?;
            let pattern = pattern(rule, spec.get("define"), utf8).with_context(|| format!("rule {name}"))?;
            let kind = kinds.iter().position(|known| known == name).unwrap_or(kinds.len());
            if kind == kinds.len() {
                kinds.push(name.into());
            }
            rules.push(Rule { kind, pattern, skip: flag(rule, "skip") });
        }
        let any = Hir::dot(if utf8 { Dot::AnyChar } else { Dot::AnyByte });
        let fallback = Rule { kind: kinds.len(), pattern: any, skip: false };
        kinds.push("Error".into());
        let name = path.file_name().context("a spec is a file")?.to_string_lossy().into();
        Ok(Self { path: path.into(), name, utf8, kinds, rules, fallback })
    }

    pub fn rules_with_fallback(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter().chain([&self.fallback])
    }
}

fn string<'a>(table: &'a Value, key: &str) -> Option<&'a str> {
    table.get(key)?.as_str()
}

fn flag(table: &Value, key: &str) -> bool {
    table.get(key).and_then(Value::as_bool) == Some(true)
}

fn pattern(rule: &Value, definitions: Option<&Value>, utf8: bool) -> Result<Hir> {
    for key in rule.as_table().into_iter().flat_map(Table::keys) {
        let known = ["name", "regex", "text", "skip", "ignore_case", "allow"].contains(&key.as_str());
        ensure!(known, "`{key}` is not supported");
    }
    let regex = match (string(rule, "regex"), string(rule, "text")) {
        (Some(regex), None) => expand(regex, definitions, &[])?,
        (None, Some(text)) => regex_syntax::escape(text),
        _ => bail!("it needs either `regex` or `text`"),
    };
    let mut parser = ParserBuilder::new();
    let hir =
        parser.unicode(utf8).utf8(utf8).case_insensitive(flag(rule, "ignore_case")).build().parse(&regex)?;
    ensure!(hir.properties().look_set().is_empty(), "assertions are not supported");
    ensure!(
        hir.properties().minimum_len() != Some(0),
        "a regex that matches the empty string is not supported"
    );
    ensure!(!is_lazy(&hir), "lazy repeats are not supported");
    Ok(hir)
}

fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repeat) if !repeat.greedy)
        || hir.kind().subs().iter().any(is_lazy)
}

/// Replaces each `(?&name)` with its definition. `open` holds the names that are being replaced.
fn expand(regex: &str, definitions: Option<&Value>, open: &[&str]) -> Result<String> {
    let (mut expanded, mut rest) = (String::new(), regex);
    while let Some((before, after)) = rest.split_once("(?&") {
        expanded += before;
        let escaped = before.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
        let definition =
            after.split_once(')').and_then(|(name, _)| Some((name, string(definitions?, name)?)));
        match definition {
            Some((name, body)) if !escaped => {
                ensure!(!open.contains(&name), "`{name}` is defined by itself");
                expanded += &format!("(?:{})", expand(body, definitions, &[open, &[name]].concat())?);
                rest = &after[name.len() + 1..];
            }
            // Either plain characters, or an unknown name that the regex parser will refuse.
            _ => {
                expanded += "(?&";
                rest = after;
            }
        }
    }
    Ok(expanded + rest)
}
