//! A scanner that is linked to the run time, and so has no copy of it and no interface.

use nerode_automata::{Alphabet, Symbol};
use nerode_runtime::sources::rust::LANES_CONDITION;

use super::super::code::Code;
use super::super::{Names, Plan};
use super::machine::{add_lanes, add_machine};
use super::{direct, numbers};

/// A scanner without its run time.
#[derive(Debug)]
pub struct LinkedScanner {
    /// The items of a module that implements the run time's traits for `super::Spec`. Its parent must also have the
    /// run time's modules, and `prelude` with `Option` and its variants.
    pub items: String,
    /// The length of the array that holds a set of failed states.
    pub failure_words: usize,
    /// For each class, a bit for each byte from `0xC0` on that starts one of its characters in UTF-8.
    pub first_bytes: Vec<u64>,
    /// If it has lanes, the attribute that holds where they are compiled.
    pub lanes_condition: Option<&'static str>,
}

pub(in crate::emit) fn module(plan: &Plan<'_>) -> LinkedScanner {
    let mut code = Code::default();
    code.line("use super::{Spec, keywords::*, layout::*, machine::*, prelude::*, runs::*};");
    let direct =
        plan.direct.as_ref().map(|direct| (direct, Names::numbered(direct, plan.scanner.last_action())));
    add_machine(&mut code, plan, direct.as_ref());
    if let Some((direct, names)) = &direct {
        direct::add_functions(&mut code, direct, names);
    }
    if let Some(lanes) = &plan.lanes {
        code.line(format!("{}\nfn kind(number: usize) -> Option<usize> {{", direct::INLINE));
        code.line(format!("if number < {} {{ Some(number) }} else {{ None }}\n}}", plan.scanner.kind_count));
        add_lanes(&mut code, lanes, plan, "usize");
    }
    LinkedScanner {
        items: code.text
            + &numbers::of_machine(plan)
            + &numbers::vector_runs(plan)
            + &numbers::of_engines(plan),
        failure_words: plan.scanner.shape.runaway_states / 32 + 1,
        first_bytes: first_bytes(&plan.scanner.alphabet),
        lanes_condition: plan.lanes.as_ref().map(|_| LANES_CONDITION),
    }
}

fn first_bytes(alphabet: &Alphabet) -> Vec<u64> {
    // Later characters never have smaller first bytes, and none of those is left out.
    let first_byte =
        |symbol: Symbol| char::from_u32(symbol).unwrap_or_default().encode_utf8(&mut [0; 4]).as_bytes()[0];
    let mut classes = Vec::new();
    for class in alphabet.classes().filter(|_| !alphabet.universe().is_bytes()) {
        let mut bits = 0;
        for &(first, last) in alphabet.symbols(class).ranges().iter().filter(|range| range.1 >= 0x80) {
            (first_byte(first.max(0x80))..=first_byte(last)).for_each(|byte| bits |= 1 << (byte & 63));
        }
        classes.push(bits);
    }
    classes
}
