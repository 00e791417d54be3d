//! Direct code in C: a function for each run, and `direct`, with a label for each state.

use super::super::code::{Code, byte_literal, wrapped};
use super::super::tables::bits_for;
use super::super::{Names, Plan};
use crate::Lexer;
use crate::lower::{Direct, Node, Scanner, Stop, Test, Wide};

/// Listed bytes, and where they lead.
type Arm<'a> = (&'a [(u8, u8)], usize);

const INPUT: &str = "const uint8_t *input, size_t length, size_t at";
/// So many tokens of one byte are worth a table.
const LEAST_MARKS: usize = 4;
/// Later start states do without one, which bounds the size.
const MOST_MARK_TABLES: usize = 4;

fn byte(byte: u8) -> String {
    byte_literal(byte, "")
}

pub(in crate::emit) fn readable(lexer: &Lexer, plan: &Plan<'_>) -> String {
    plan.direct.as_ref().map(|direct| functions(direct, &Names::new(lexer), plan.scanner)).unwrap_or_default()
}

pub(super) fn functions(direct: &Direct, names: &Names, scanner: &Scanner) -> String {
    let mut code = Code::default();
    for (number, run) in direct.runs.iter().enumerate() {
        code.line(format!("\n$_INLINE size_t $_run_{number}({INPUT}) {{"));
        if let Some((ranges, inside)) = &run.vector {
            let ends = ranges.iter().flat_map(|&(first, last)| [first, last]);
            let bytes: Vec<String> = ends.chain(run.pair.into_iter().flatten()).map(byte).collect();
            let (set, head, inside, count) = (run.set, run.head, u8::from(*inside), ranges.len());
            code.line(format!("static const uint8_t ranges[] = {{ {} }};", bytes.join(", ")));
            code.line(format!(
                "return $_vector_run({set}, {head}, {inside}, ranges, {count}, {}, input, length, at);\n}}",
                u8::from(run.pair.is_some())
            ));
        } else {
            code.line(format!("return $_run({}, input, length, at);\n}}", run.set));
        }
    }

    code.line("\n/* The automaton as code, from a start state. It may give up, and leave the token to the tables. */");
    code.line(format!(
        "$_INLINE $_match $_direct(size_t state, {INPUT}) {{\n(void)input, (void)length;\nswitch (state) {{"
    ));
    for (at, &entry) in direct.entries.iter().enumerate() {
        let case = if at + 1 == direct.entries.len() {
            "default".to_owned()
        } else {
            format!("case $_{}", names.state(entry))
        };
        code.line(format!("{case}: goto {};", names.place(entry)));
    }
    code.line("}");
    let has_place = |state: usize| direct.leaf_action(state).is_none() || direct.entries.contains(&state);
    let marked = if scanner.is_data_format() { MOST_MARK_TABLES.min(direct.entries.len()) } else { 0 };
    for (state, node) in direct.nodes().filter(|&(state, _)| has_place(state)) {
        let comment = if names.comment(state).is_empty() {
            String::new()
        } else {
            format!("\n// {}", names.comment(state))
        };
        code.line(format!("{comment}\n{}: {{", names.place(state)));
        add_state(&mut code, direct, names, state, node, direct.entries[..marked].contains(&state));
        code.line("}");
    }
    code.line("}");
    let constants: String =
        names.constants().iter().map(|(name, value)| format!("#define $_{name} {value}\n")).collect();
    format!("\n/* The numbers of the actions and states below. */\n{constants}{}", code.text)
}

fn add_switch(code: &mut Code, value: &str, cases: Vec<(Vec<String>, String)>) {
    if cases.is_empty() {
        return;
    }
    code.line(format!("switch ({value}) {{"));
    for (values, then) in cases {
        code.line(wrapped(values.iter().map(|value| format!("case {value}:")).chain([then]), " ", ""));
    }
    code.line("default: break;\n}");
}

/// Looks up the tokens of one byte, and returns the other arms. In a data format they are half of all tokens, and a
/// jump for each takes a fifth of the time.
fn add_marks<'a>(code: &mut Code, direct: &Direct, arms: Vec<Arm<'a>>) -> Vec<Arm<'a>> {
    let action = |arm: &Arm<'_>| direct.leaf_action(arm.1).unwrap_or(0);
    if arms.iter().filter(|arm| action(arm) != 0).count() < LEAST_MARKS {
        return arms;
    }
    let mut actions = [0; 256];
    for arm in &arms {
        arm.0.iter().for_each(|&(first, last)| actions[first.into()..=last.into()].fill(action(arm)));
    }
    let bits = bits_for(actions.into_iter().max().unwrap_or(0) as usize);
    let used = &actions[..=actions.iter().rposition(|&action| action != 0).unwrap_or(0)];
    code.line(format!("{{\nstatic const uint{bits}_t marks[256] = {{\n{}\n}};", wrapped(used, ",", "")));
    code.line("if (marks[input[at]]) return $_matched(marks[input[at]], at + 1);\n}");
    arms.into_iter().filter(|arm| action(arm) == 0).collect()
}

/// Whether one byte leads to a loop without a match.
fn opens_string(direct: &Direct, &(ranges, to): &Arm<'_>) -> bool {
    let is_inside = matches!(direct.node(to), Node { run: Some(_), stop: Stop::Action(0), .. });
    is_inside && matches!(ranges, [(first, last)] if first == last)
}

/// Branches on listed bytes. With `has_marks`, a data format's usual tokens come before the jump.
fn add_listed(
    code: &mut Code,
    direct: &Direct,
    arms: &[(Test, usize)],
    has_marks: bool,
    jump: impl Fn(usize) -> String,
) {
    let mut listed: Vec<Arm<'_>> = (arms.iter())
        .filter_map(|(test, to)| if let Test::Bytes(ranges) = test { Some((&ranges[..], *to)) } else { None })
        .collect();
    if has_marks {
        // Strings are to a data format what names are to a language.
        if let Some(at) = listed.iter().position(|arm| opens_string(direct, arm)) {
            let (ranges, to) = listed.remove(at);
            code.line(format!("if (input[at] == {}) {{ {} }}", byte(ranges[0].0), jump(to)));
        }
        listed = add_marks(code, direct, listed);
    }
    let case = |(ranges, to): Arm<'_>| {
        (ranges.iter().flat_map(|&(first, last)| first..=last).map(byte).collect(), jump(to))
    };
    add_switch(code, "input[at]", listed.into_iter().map(case).collect());
}

fn add_state(code: &mut Code, direct: &Direct, names: &Names, state: usize, node: &Node, has_marks: bool) {
    let stop = |action: u32, end: &str| format!("return $_matched($_{}, {end});", names.action(action));
    let jump = |width: &str, to: usize| match direct.leaf_action(to) {
        Some(action) => stop(action, &format!("at + {width}")),
        None => format!("at += {width}; goto {};", names.place(to)),
    };
    if let Some(run) = node.run {
        code.line(format!("at = $_run_{run}(input, length, at);"));
    }
    if !node.arms.is_empty() || node.wide != Wide::Stop {
        code.line("if (at < length) {");
        let is_listed = |arm: &(Test, usize)| matches!(arm.0, Test::Bytes(_));
        for arms in node.arms.chunk_by(|a, b| is_listed(a) && is_listed(b)) {
            let then = jump("1", arms[0].1);
            match arms[0].0 {
                Test::Bytes(_) => add_listed(code, direct, arms, has_marks, |to| jump("1", to)),
                Test::Range((0, 255)) => code.line(then),
                Test::Range((first, last)) => {
                    code.line(format!(
                        "if ((uint8_t)(input[at] - {}) <= {}) {{ {then} }}",
                        byte(first),
                        last - first
                    ));
                }
                Test::Set(set) => code.line(format!("if ($_is_in({set}, input[at])) {{ {then} }}")),
            }
        }
        match &node.wide {
            Wide::Stop => {}
            Wide::GiveUp => code.line(format!("if (input[at] >= 0x80) {}", stop(0, "at"))),
            Wide::Decode(arms) => {
                code.line("if (input[at] >= 0x80) {\n$_character next = $_read_wide(input, length, at);");
                let case = |(classes, to): &(Vec<usize>, usize)| {
                    (classes.iter().map(usize::to_string).collect(), jump("next.width", *to))
                };
                add_switch(code, "next.group", arms.iter().map(case).collect());
                code.line("}");
            }
        }
        code.line("}");
    }
    code.line(match node.stop {
        Stop::Action(action) => stop(action, "at"),
        Stop::LookAhead => {
            format!("return $_matched($_action_at($_{}, input, length, at), at);", names.state(state))
        }
    });
}
