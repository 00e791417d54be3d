//! The feature `debug`: the enum as a spec, with its findings and pictures.

use std::path::{Path, PathBuf};

use nerode::errors::{Error, Limit};
use nerode::formats::Picture;
use nerode::lexer::{Code, Finding, Lexer, RuleBuilder, SpecBuilder};
use nerode_text::visible;
use regex_syntax::hir::{self, Capture, Hir, HirKind, Repetition};

use crate::attributes::{Declaration, Rule};
use crate::compile::{Compiled, limits};
use crate::item::Enum;
use crate::mistakes::Mistakes;
use crate::patterns::Reader;

const EXTENSIONS: [&str; 3] = ["toml", "dot", "mmd"];

/// Prints the rules and what the checker says of them, and writes the files of `export_dir`.
pub(crate) fn report(
    item: &Enum,
    declaration: &Declaration<'_>,
    compiled: &Compiled<'_>,
    mistakes: &mut Mistakes,
) {
    let (name, spec) = (item.name.to_string(), spec(declaration, compiled).to_string());
    eprintln!("The rules of `{name}`, by priority:");
    for (rule, priority) in &compiled.ranked {
        eprintln!("{priority:>6}  {}  {}", rule.owner(), nerode_text::quoted_bytes(&rule.text.bytes));
    }
    let source = nerode::Source::new(format!("{name} as a spec"), &spec);
    let lexer = Lexer::from_source(&source, &limits());
    // Cargo passes these on as text, so they fail no build that denies warnings.
    match lexer.as_ref().map_err(Clone::clone).and_then(Lexer::check) {
        Ok(findings) => findings.into_iter().for_each(|Finding { code, diagnostic, .. }| match code {
            Code::RunawayToken => {
                eprintln!("{}\n", diagnostic.note("in an enum, a lazy repeat stops no sooner"))
            }
            _ => eprintln!("{diagnostic}\n"),
        }),
        Err(error) => eprintln!("It was not checked:\n{error}"),
    }
    let Some(target) = declaration.export_dir() else { return };
    let path = PathBuf::from(String::from_utf8_lossy(&target.bytes).into_owned());
    if let Err(error) = export(&path, &name.trim_start_matches("r#").to_lowercase(), &spec, lexer) {
        let reasons: Vec<&str> = error.diagnostics().iter().map(|error| error.message()).collect();
        mistakes.report(
            target.span,
            &visible(&reasons.join("; ")),
            "choose another path, or remove `export_dir`",
        );
    }
}

fn export(path: &Path, stem: &str, spec: &str, lexer: Result<Lexer, Error>) -> Result<(), Error> {
    let paths = match path.extension().filter(|&extension| EXTENSIONS.iter().any(|known| extension == *known))
    {
        Some(_) => vec![path.to_owned()],
        None => EXTENSIONS.map(|extension| path.join(format!("{stem}.{extension}"))).into(),
    };
    // Other programs lay these pictures out.
    let (lexer, limits) = (lexer?, limits().with(Limit::PictureStates, u64::MAX));
    let (alphabet, machine, entries, captions) = lexer.picture()?;
    let (picture, mut files) =
        (Picture::of_machine(alphabet, &machine, &entries, &captions, &limits)?, Vec::new());
    for path in paths {
        let text = match path.extension().and_then(|extension| extension.to_str()) {
            Some("dot") => picture.to_dot(&limits)?,
            Some("mmd") => picture.to_mermaid(&limits)?,
            _ => spec.to_owned(),
        };
        let folder = path.parent().unwrap_or(Path::new(""));
        std::fs::create_dir_all(folder).map_err(|error| nerode::files::failure("make", folder, &error))?;
        files.push((path, text));
    }
    nerode::files::replace(&files)
}

/// The spec with the same matches. Its order stands for the priorities.
fn spec(declaration: &Declaration<'_>, compiled: &Compiled<'_>) -> SpecBuilder {
    // All mistakes have been reported.
    let (bytes, limits, mut repeated) = (declaration.reads_bytes(), limits(), Mistakes::default());
    let reader = Reader::new(&declaration.subpatterns, bytes, &limits, &mut repeated);
    let mut spec = if bytes { SpecBuilder::new().bytes() } else { SpecBuilder::new() };
    for (rule, _) in &compiled.ranked {
        let Some((tree, _)) = reader.read(rule, &mut repeated) else { continue };
        let Ok(greedy) = hir::visit(&tree, Greedy(Vec::new()));
        let (name, text) = (kind_name(rule), str::from_utf8(&rule.text.bytes));
        // A spec reads a string alike only where its default for Unicode is the same.
        let is_alike = rule.text.is_byte_string == bytes && (!bytes || rule.text.bytes.is_ascii());
        let written = match (text, rule.is_regex) {
            (Ok(text), false) if is_alike || !rule.ignores_case => Some(RuleBuilder::text(&name, text)),
            (Ok(_), true) if greedy == tree && !rule.text.is_byte_string => {
                let regex =
                    reader.expand(&rule.text, &mut repeated).filter(|regex| bytes || !regex.contains("-u"));
                regex.map(|regex| {
                    RuleBuilder::regex(&name, if bytes { format!("(?u){regex}") } else { regex })
                })
            }
            _ => None,
        };
        let built = match written {
            Some(built) if rule.ignores_case => built.ignore_case(),
            Some(built) => built,
            None => RuleBuilder::regex(&name, format!("(?u){greedy}")),
        };
        spec = spec.rule(if rule.variant.is_none() { built.skip() } else { built });
    }
    if compiled.ranked.is_empty() { spec.rule(RuleBuilder::at_end("Skip").skip()) } else { spec }
}

/// A kind's name is ASCII, and `Error` is taken.
fn kind_name(rule: &Rule<'_>) -> String {
    let name = rule.variant.map_or("Skip".to_owned(), |variant| variant.name.to_string());
    let spell = |letter: char| {
        if letter.is_ascii() { letter.to_string() } else { format!("U{:04X}", u32::from(letter)) }
    };
    let name: String = name.trim_start_matches("r#").chars().map(spell).collect();
    if name == "Error" { name + "_" } else { name }
}

/// Makes every repeat greedy, since a lazy one would end a spec's token early.
struct Greedy(Vec<Hir>);

impl hir::Visitor for Greedy {
    type Output = Hir;
    type Err = std::convert::Infallible;

    fn finish(self) -> Result<Hir, Self::Err> {
        Ok(Hir::concat(self.0))
    }

    fn visit_post(&mut self, tree: &Hir) -> Result<(), Self::Err> {
        let parts = self.0.split_off(self.0.len() - tree.kind().subs().len());
        self.0.push(match tree.kind() {
            HirKind::Repetition(repeat) => {
                Hir::repetition(Repetition { greedy: true, ..repeat.with(Hir::concat(parts)) })
            }
            HirKind::Capture(group) => Hir::capture(Capture {
                index: group.index,
                name: group.name.clone(),
                sub: Hir::concat(parts).into(),
            }),
            HirKind::Concat(_) => Hir::concat(parts),
            HirKind::Alternation(_) => Hir::alternation(parts),
            _ => tree.clone(),
        });
        Ok(())
    }
}
