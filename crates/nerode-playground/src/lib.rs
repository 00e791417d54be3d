//! The playground's side of the WebAssembly boundary: a request in JSON, and its reply.
//!
//! `site/protocol.d.ts` has the types of both.

mod automaton;
mod compare;
mod lexer;
mod remarks;
mod request;

use std::cell::RefCell;

use serde_json::Value;

use request::Request;

thread_local! {
    /// Holds a request, and then its reply.
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
}

fn reply(request: &Request) -> Value {
    match request.text("kind") {
        "compare" => compare::compare(request),
        "translate" => compare::translate(request),
        "decode" => automaton::decode(request),
        "explain" => automaton::explain(request),
        "save" => automaton::save(request),
        "lex" => lexer::lex(request),
        "generate" => lexer::generate(request),
        kind => {
            remarks::reply(|_| Err(vec![remarks::plain("error", &format!("there is no request {kind:?}"))]))
        }
    }
}

/// Makes room for a request of so many bytes, and returns its address.
// An export needs its name unmangled. The module has no other symbol with these names.
#[allow(unsafe_code)]
#[unsafe(no_mangle)]
pub extern "C" fn nerode_reserve(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the request by its reply, and returns the reply's length. Reserving as much again gives its address.
// As above.
#[allow(unsafe_code)]
#[unsafe(no_mangle)]
pub extern "C" fn nerode_answer() -> usize {
    let request = Request(serde_json::from_slice(&BUFFER.take()).unwrap_or_default());
    BUFFER.set(reply(&request).to_string().into_bytes());
    BUFFER.with_borrow(Vec::len)
}
