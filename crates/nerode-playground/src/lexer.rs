//! The view Lexer: a spec's findings, its tokens in a text, and its code.

use std::cell::RefCell;
use std::rc::Rc;

use nerode::Source;
use nerode::lexer::{CodeOptions, Lexer};
use serde_json::{Value, json};

use crate::remarks::{self, offsets, or_remarks};
use crate::request::{Request, limits};

/// More would take the page longer to colour than a keystroke may.
const MOST_TOKENS: usize = 5_000;

struct Compiled {
    spec: String,
    lexer: Lexer,
    remarks: Vec<Value>,
}

thread_local! {
    /// The last spec, which stays the same while someone types the text.
    static LAST: RefCell<Option<Rc<Compiled>>> = RefCell::default();
}

fn compiled(spec: &str) -> Result<Rc<Compiled>, Vec<Value>> {
    if let Some(known) = LAST.with_borrow(Clone::clone).filter(|known| known.spec == spec) {
        return Ok(known);
    }
    let lexer = or_remarks(Lexer::from_source(&Source::new("lexer.toml", spec), &limits()), "spec", spec)?;
    let mut diagnostics = lexer.warnings().to_vec();
    for found in [lexer.check(), lexer.notes()] {
        match found {
            Ok(findings) => diagnostics.extend(findings.into_iter().map(|finding| finding.diagnostic)),
            Err(error) => diagnostics.extend_from_slice(error.diagnostics()),
        }
    }
    let made =
        Rc::new(Compiled { spec: spec.to_owned(), remarks: remarks::on("spec", spec, &diagnostics), lexer });
    LAST.set(Some(made.clone()));
    Ok(made)
}

pub(crate) fn lex(request: &Request) -> Value {
    remarks::reply(|said| {
        let (compiled, text) = (compiled(request.text("spec"))?, request.text("text"));
        said.extend_from_slice(&compiled.remarks);
        let (lexer, offsets) = (&compiled.lexer, offsets(text));
        let (mut tokens, mut counts) = (Vec::new(), vec![0; lexer.kind_count()]);
        for token in lexer.tokens(text.as_bytes()) {
            counts[token.kind] += 1;
            if tokens.len() < MOST_TOKENS {
                tokens.push([token.kind, offsets[token.start], offsets[token.end]]);
            }
        }
        let kinds: Vec<&str> = (0..lexer.kind_count()).map(|kind| lexer.kind_name(kind)).collect();
        Ok(json!({ "kinds": kinds, "counts": counts, "tokens": tokens }))
    })
}

pub(crate) fn generate(request: &Request) -> Value {
    remarks::reply(|_| {
        let (lexer, options) = (&compiled(request.text("spec"))?.lexer, &CodeOptions::default());
        let code = match request.text("format") {
            "c" => lexer.to_c("lexer", options).map(|files| files.combined()),
            _ => Ok(lexer.to_rust(options)),
        };
        or_remarks(code, "spec", request.text("spec")).map(Value::from)
    })
}
