//! The view Automaton: a regex or a file, its machines, the topics of `explain`, and saving.

use nerode::explain::{Explanation, Product, Subject, Topic};
use nerode::formats::{Automaton, Format, Labels, ReadOptions, WriteOptions};
use nerode::lexer::{matcher_c, matcher_rust};
use nerode::{Dfa, Diagnostic, Error, Limit, RegexOptions, Source, Syntax, Universe};
use nerode_explain::{at_stage, page_parts, stages};
use nerode_formats::{Contents, read_contents};
use serde_json::{Value, json};

use crate::compare::parse;
use crate::remarks::{self, or_remarks};
use crate::request::{Request, limits};

const FORMATS: [(&str, Format); 12] = [
    ("table", Format::Table),
    ("csv", Format::Csv),
    ("dot", Format::Dot),
    ("jff", Format::Jflap),
    ("att", Format::Att),
    ("json", Format::Json),
    ("regex", Format::Regex),
    ("words", Format::Words),
    ("tuple", Format::Tuple),
    ("svg", Format::Svg),
    ("tikz", Format::Tikz),
    ("mermaid", Format::Mermaid),
];

fn format(name: &str) -> Option<Format> {
    FORMATS.iter().find(|known| known.0 == name).map(|known| known.1)
}

/// A file's bytes as text, in whatever encoding, and its format if its content does not tell.
pub(crate) fn decode(request: &Request) -> Value {
    remarks::reply(|_| {
        let bytes: Vec<u8> = serde_json::from_value(request.0["bytes"].clone()).unwrap_or_default();
        or_remarks(limits().check(Limit::FileSize, bytes.len()), "source", "")?;
        let source = or_remarks(Source::decode(request.text("name"), bytes), "source", "")?;
        let named = Some(Format::guess(&source)).filter(|&it| {
            it == Format::Att && Format::of_path(source.name()).is_some()
                || it != Format::guess(&Source::new("", source.text()))
        });
        let name = FORMATS
            .iter()
            .find(|known| Some(known.1) == named.filter(|&it| it != Format::Csv))
            .map_or("", |known| known.0);
        Ok(json!({ "text": source.text(), "format": name }))
    })
}

fn subject(request: &Request, field: &str, said: &mut Vec<Value>) -> Result<Subject, Vec<Value>> {
    let (text, syntax) = (request.text(field), request.syntax("syntax"));
    let alphabet =
        Some(request.text("alphabet")).filter(|letters| !letters.is_empty()).map(Universe::of_chars);
    let regex = alphabet
        .iter()
        .cloned()
        .fold(RegexOptions::default().limits(limits()).syntax(syntax), RegexOptions::alphabet);
    let (chosen, labels) = match request.text("from") {
        _ if field != "source" => (None, Labels::Standard),
        "jff-lists" => (Some(Format::Jflap), Labels::Lists),
        "att-words" => (Some(Format::Att), Labels::Words),
        name => (format(name), Labels::Standard),
    };
    let options = alphabet
        .into_iter()
        .fold(ReadOptions::default().limits(limits()).labels(labels), ReadOptions::alphabet);
    let source = Source::new("the text", text);
    let is_regex = chosen
        .map_or_else(|| text.is_empty() || Format::guess(&source) == Format::Regex, |it| it == Format::Regex);
    if is_regex && !text.contains('\n') {
        return parse(field, text, &regex, syntax, said).map(Subject::from);
    }
    let contents = read_contents(&source, chosen, &regex, &options).map_err(|error| match chosen {
        Some(_) => nerode_text::with_help(error, "if the text is in another format, set Read as to Any"),
        None => error,
    });
    let (contents, warnings) = or_remarks(contents, field, text)?;
    said.extend(remarks::on(field, text, &warnings));
    Ok(match contents {
        Contents::Regex(regex) => regex.into(),
        Contents::Automaton(automaton) => automaton.into(),
    })
}

fn explanation(request: &Request, said: &mut Vec<Value>) -> Result<Explanation, Vec<Value>> {
    let (limits, name) = (&limits(), request.text("topic"));
    if name == "nonregular" {
        return or_remarks(Explanation::of_nonregular(request.text("language"), limits), "language", "");
    }
    let first = &subject(request, "source", said)?;
    let mut second = || subject(request, "other", said);
    let topic = |topic| Explanation::new(topic, first, limits);
    let explanation = match name {
        "thompson" => topic(Topic::Thompson),
        "subset" => topic(Topic::Subset),
        "table" => topic(Topic::Table),
        "moore" => topic(Topic::Moore),
        "hopcroft" => topic(Topic::Hopcroft),
        "brzozowski" => topic(Topic::Brzozowski),
        "classes" => topic(Topic::Classes),
        "pump" => topic(Topic::Pump),
        "all" => topic(Topic::All),
        "equiv" => Explanation::of_equivalence(first, &second()?, limits),
        "joint" => Explanation::of_joint_table(first, &second()?, limits),
        "product" => Explanation::of_product(first, &second()?, Product::Intersection, limits),
        "union" => Explanation::of_product(first, &second()?, Product::Union, limits),
        "difference" => Explanation::of_product(first, &second()?, Product::Difference, limits),
        "xor" => Explanation::of_product(first, &second()?, Product::Xor, limits),
        _ => stages(first, limits),
    };
    or_remarks(explanation, "source", request.text("source"))
}

pub(crate) fn explain(request: &Request) -> Value {
    remarks::reply(|said| {
        let (story, figures) = or_remarks(page_parts(&explanation(request, said)?), "source", "")?;
        Ok(json!({ "story": story, "figures": figures }))
    })
}

fn written(request: &Request, subject: &Subject) -> Result<String, Error> {
    let name = request.text("format");
    let stage = ["nfa", "dfa"].iter().position(|&stage| stage == request.text("stage")).unwrap_or(2);
    let automaton = at_stage(subject, stage, &limits())?;
    let minimal = || Ok::<_, Error>(automaton.to_nfa().determinize(&limits())?.minimize());
    let syntax = if automaton.alphabet().universe().names().is_empty() {
        request.syntax("syntax")
    } else {
        Syntax::Regex
    };
    match (name, format(name)) {
        (_, Some(format)) => {
            automaton.write(format, &WriteOptions::default().syntax(syntax).limits(limits()))
        }
        ("rust", _) => matcher_rust(&minimal()?),
        ("c", _) => Ok(matcher_c(&minimal()?, "automaton")?.combined()),
        _ => Err(Diagnostic::error(format!("there is no format {name:?}")).into()),
    }
}

/// What the view is about: the product of two languages, or else the first.
fn result(request: &Request) -> Result<Subject, Vec<Value>> {
    let first = subject(request, "source", &mut Vec::new())?;
    let join = match request.text("topic") {
        "product" => Dfa::intersection,
        "union" => Dfa::union,
        "difference" => Dfa::difference,
        "xor" => Dfa::symmetric_difference,
        "nonregular" => {
            return Err(vec![remarks::plain(
                "error",
                "this language has no automaton; save the page with its steps",
            )]);
        }
        _ => return Ok(first),
    };
    let second = subject(request, "other", &mut Vec::new())?;
    let dfa =
        |subject: &Subject| Ok::<_, Error>(at_stage(subject, 2, &limits())?.to_nfa().determinize(&limits())?);
    let product = dfa(&first).and_then(|left| Ok(join(&left, &dfa(&second)?, &limits())?));
    or_remarks(product, "source", "").map(|dfa| Automaton::from(dfa).into())
}

pub(crate) fn save(request: &Request) -> Value {
    remarks::reply(|_| {
        let text = match request.text("format") {
            "html" => explanation(request, &mut Vec::new())?.to_html(),
            _ => written(request, &result(request)?),
        };
        or_remarks(text, "source", request.text("source")).map(Value::from)
    })
}
