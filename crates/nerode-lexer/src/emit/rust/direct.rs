//! Direct code in Rust. Every line is short enough that rustfmt would not break it.

use nerode_automata::sort_by_rank;

use super::super::Names;
use super::super::code::{Code, byte_literal};
use super::WIDTH;
use super::functions::{Functions, RANGES_IN_ARM};
use crate::lower::{ByteRange, Direct, Stop, Test, Wide};

/// In a debug build, inlining only costs time and stack.
pub(super) const INLINE: &str = "#[cfg_attr(not(debug_assertions), inline(always))]";
/// A function with several callers is copied into each, up to this many states in all.
const MOST_COPIED_STATES: usize = 24;
/// A function that another calls from this many arms is called from one place, which those arms break out to.
const SHARED_CALLS: usize = 3;

/// Adds the method `direct`.
pub(super) fn add_entry(code: &mut Code, direct: &Direct, names: &Names) {
    code.line(format!("\n{INLINE}\nfn direct(self, state: usize, input: &[u8], at: usize) -> Match {{"));
    match &direct.entries[..] {
        [only] => code.line(format!("{}(input, at)", names.place(*only))),
        entries => {
            code.line("match state {");
            for (pattern, &entry) in patterns(entries, names).iter().zip(entries) {
                code.line(format!("{pattern} => {}(input, at),", names.place(entry)));
            }
            code.line("}");
        }
    }
    code.line("}");
}

fn patterns(states: &[usize], names: &Names) -> Vec<String> {
    states[..states.len() - 1].iter().map(|&state| names.state(state)).chain(["_".to_owned()]).collect()
}

/// Adds the functions, and the constants that they use.
pub(super) fn add_functions(code: &mut Code, direct: &Direct, names: &Names) {
    let functions = Functions::new(direct);
    // How often each function will stand in the compiled code if it is inlined.
    let mut copies = vec![0; functions.heads.len()];
    direct
        .entries
        .iter()
        .filter_map(|&entry| functions.function_of[entry])
        .for_each(|entry| copies[entry] += 1);
    for function in 0..functions.heads.len() {
        let members = functions.members(direct, function);
        let is_inlined = copies[function] == 1 || copies[function] * members.len() <= MOST_COPIED_STATES;
        let mut callees: Vec<usize> =
            members.iter().flat_map(|&state| direct.node(state).targets()).collect();
        callees.retain(|&to| functions.function_of[to].is_some_and(|other| other != function));
        sort_by_rank(&mut callees, |&to| to);
        let most_called = callees.chunk_by(|a, b| a == b).max_by_key(|calls| calls.len());
        let shared = most_called
            .filter(|calls| calls.len() >= SHARED_CALLS && !functions.is_loop[function])
            .map(|calls| calls[0]);
        callees.dedup_by(|a, b| a == b && Some(*a) == shared);
        let own = if is_inlined { copies[function] } else { 1 };
        callees.iter().filter_map(|&to| functions.function_of[to]).for_each(|callee| copies[callee] += own);
        let mut printer = Printer { direct, names, functions: &functions, function, shared, code };
        printer.function(if is_inlined { INLINE } else { "#[inline]" });
    }
    code.line("\n// The numbers of the actions and states above.");
    names.constants().iter().for_each(|(name, value)| code.line(format!("const {name}: usize = {value};")));
}

struct Printer<'a> {
    direct: &'a Direct,
    names: &'a Names,
    functions: &'a Functions,
    function: usize,
    /// The head that this function calls from one place.
    shared: Option<usize>,
    code: &'a mut Code,
}

impl Printer<'_> {
    fn function(&mut self, attribute: &str) {
        let (heads, names) = (&self.functions.heads[self.function], self.names);
        let name = names.place(heads[0]);
        if heads.len() > 1 {
            for &head in heads {
                self.code.line(format!(
                    "\n{INLINE}\nfn {}(input: &[u8], at: usize) -> Match {{",
                    names.place(head)
                ));
                self.code.line(format!("{name}_loop(input, at, {})\n}}", names.state(head)));
            }
            self.code.line(format!(
                "\n{attribute}\nfn {name}_loop(input: &[u8], mut at: usize, mut state: usize) -> Match {{"
            ));
            self.code.line("loop {\nmatch state {");
            for (pattern, &head) in patterns(heads, names).iter().zip(heads) {
                self.code.line(format!("{pattern} => {{"));
                self.states(head);
                self.code.line("}");
            }
            return self.code.line("}\n}\n}");
        }
        self.code.line(format!("\n{attribute}\nfn {name}(input: &[u8], mut at: usize) -> Match {{"));
        let around = match self.shared.map(|shared| names.place(shared)) {
            Some(shared) => Some((format!("at = '{shared}: {{"), format!("}};\n{shared}(input, at)"))),
            None => self.functions.is_loop[self.function].then(|| ("loop {".to_owned(), "}".to_owned())),
        };
        around.iter().for_each(|around| self.code.line(&around.0));
        self.states(heads[0]);
        around.iter().for_each(|around| self.code.line(&around.1));
        self.code.line("}");
    }

    /// Prints a state and those that are written inside and after it. The nesting is bounded, and so is this recursion.
    fn states(&mut self, first: usize) {
        let mut next = Some(first);
        while let Some(state) = next {
            self.state(state);
            next = self.functions.successor[state];
        }
    }

    fn state(&mut self, state: usize) {
        let (node, names) = (self.direct.node(state), self.names);
        self.code.line(format!("// {}", names.comment(state)));
        match node.run.map(|number| (number, &self.direct.runs[number])) {
            Some((number, run)) if run.vector.is_some() => {
                self.code.line(format!("at = RUN_{number}.end(Spec, input, at);"))
            }
            Some((_, run)) => self.code.line(format!("at = run(Spec, {}, input, at);", run.set)),
            None => {}
        }
        let stop = match node.stop {
            Stop::Action(action) => format!("return ({}, at)", names.action(action)),
            Stop::LookAhead => format!("return ahead(Spec, {}, input, at)", names.state(state)),
        };
        if node.arms.is_empty() && node.wide == Wide::Stop {
            return self.code.line(stop + ";");
        }
        self.code.line("match input.get(at) {");
        for (test, to) in &node.arms {
            let patterns = match test {
                Test::Bytes(ranges) => ranges.chunks(RANGES_IN_ARM).map(pattern).collect(),
                Test::Range(range) => vec![pattern(&[*range])],
                Test::Set(set) => vec![format!("Some(&byte) if is_in(Spec, {set}, byte)")],
            };
            patterns.iter().for_each(|pattern| self.branch(pattern, "at + 1", state, *to));
        }
        match &node.wide {
            Wide::Stop => {}
            Wide::GiveUp => self.arm("Some(0x80..)", &format!("return ({}, at)", names.action(0))),
            Wide::Decode(arms) => {
                self.code
                    .line(format!("Some(0x80..) => match wide(Spec, {}, input, at) {{", names.state(state)));
                arms.iter().for_each(|&(_, to)| {
                    self.branch(&format!("({}, end)", names.state(to)), "end", state, to)
                });
                self.arm("_", &stop);
                self.code.line("},");
            }
        }
        self.arm("_", &stop);
        self.code.line("}");
    }

    /// Prints the arm that goes to a state, at the place `end`.
    fn branch(&mut self, pattern: &str, end: &str, from: usize, to: usize) {
        let (names, heads) = (self.names, &self.functions.heads[self.function]);
        if let Some(action) = self.direct.leaf_action(to) {
            return self.arm(pattern, &format!("return ({}, {end})", names.action(action)));
        }
        let advance = if end == "end" { "at = end" } else { "at += 1" };
        match self.functions.function_of[to] {
            None if self.functions.successor[from] == Some(to) => {
                self.code.line(format!("{pattern} => {advance},"))
            }
            None => {
                self.code.line(format!("{pattern} => {{\n{advance};"));
                self.states(to);
                self.code.line("}");
            }
            Some(_) if self.shared == Some(to) => {
                self.arm(pattern, &format!("break '{} {end}", names.place(to)))
            }
            Some(other) if other != self.function => {
                self.arm(pattern, &format!("return {}(input, {end})", names.place(to)))
            }
            Some(_) if heads.len() == 1 => self.arm(pattern, &format!("{advance};\ncontinue")),
            Some(_) => self.arm(pattern, &format!("(state, at) = ({}, {end});\ncontinue", names.state(to))),
        }
    }

    /// rustfmt keeps a line that fits, and keeps a block of statements, so a block is safe wherever there is doubt.
    fn arm(&mut self, pattern: &str, body: &str) {
        let line = format!("{pattern} => {body},");
        let fits = !body.contains('\n') && self.code.column() + line.len() < WIDTH;
        self.code.line(if fits { line } else { format!("{pattern} => {{\n{body};\n}}") });
    }
}

fn pattern(ranges: &[ByteRange]) -> String {
    let range = |&(first, last): &ByteRange| match (byte_literal(first, "b"), byte_literal(last, "b")) {
        (only, _) if first == last => only,
        (first, last) => format!("{first}..={last}"),
    };
    format!("Some({})", ranges.iter().map(range).collect::<Vec<_>>().join(" | "))
}
