//! Classes under the flag `v`, which nest, have operators, and may hold strings.

use std::collections::BTreeSet;

use nerode_automata::{Symbol, SymbolSet};

use super::super::classes::Member;
use super::super::tree::Last;
use super::super::{Outcome, Parser};
use super::Reader;
use crate::pattern::Kind;

/// Characters, and strings of other lengths, with all their cases.
#[derive(Default)]
struct Value {
    set: SymbolSet,
    strings: BTreeSet<Vec<SymbolSet>>,
    /// Whether its syntax allows strings, which forbids its negation.
    may_have_strings: bool,
}

/// A class that is open.
#[derive(Default)]
struct Class {
    start: usize,
    is_negated: bool,
    value: Option<Value>,
    /// `&&`, `--`, or for a union nothing.
    operator: Option<&'static str>,
}

/// What a character of a string takes, with the set of its cases.
const STRING_SYMBOL_BYTES: usize = 96;

impl Class {
    fn open(parser: &mut Parser<'_>, start: usize) -> Self {
        Self { start, is_negated: parser.eat("^"), ..Self::default() }
    }

    fn add(&mut self, mut operand: Value) {
        let Some(value) = &mut self.value else { return self.value = Some(operand) };
        match self.operator {
            Some("&&") => {
                value.set = value.set.intersection(&operand.set);
                value.strings.retain(|string| operand.strings.contains(string));
                value.may_have_strings &= operand.may_have_strings;
            }
            Some("--") => {
                value.set = value.set.difference(&operand.set);
                operand.strings.iter().for_each(|string| _ = value.strings.remove(string));
            }
            _ => {
                value.set = value.set.union(&operand.set);
                value.strings.extend(std::mem::take(&mut operand.strings));
                value.may_have_strings |= operand.may_have_strings;
            }
        }
    }

    /// Passes the operator before the next operand. A class has only one kind.
    fn pass_operator(&mut self, parser: &mut Parser<'_>) -> Outcome {
        let start = parser.at;
        let operator = ["&&", "--"].into_iter().find(|operator| parser.eat(operator)).unwrap_or_default();
        let lacks_operand =
            !operator.is_empty() && (parser.sees("]") || (operator == "&&" && parser.sees("&")));
        match *self.operator.get_or_insert(operator) != operator || lacks_operand {
            true => Err(mixed(parser, start)),
            false => Ok(()),
        }
    }
}

fn mixed(parser: &Parser<'_>, start: usize) -> nerode_text::Diagnostic {
    parser.error(
        start,
        "`&&` and `--` stand between single operands",
        "put the others in brackets, as in `[[a-z]--[ab]]`",
    )
}

impl Reader {
    pub(super) fn set_class(&mut self, parser: &mut Parser<'_>, start: usize) -> Outcome {
        let (mut class, mut outer) = (Class::open(parser, start), Vec::new());
        loop {
            if parser.eat("]") {
                let mut value = class.value.unwrap_or_default();
                if class.is_negated && value.may_have_strings {
                    return Err(parser.error(
                        class.start,
                        "a class with strings cannot be negated",
                        "use `(?!…)`",
                    ));
                }
                value.set = parser.negated_if(class.is_negated, value.set);
                parser.count(64 * value.strings.len(), 0)?;
                let Some(around) = outer.pop() else {
                    add(parser, value, start);
                    return Ok(());
                };
                class = around;
                class.add(value);
                continue;
            }
            if class.value.is_some() {
                class.pass_operator(parser)?;
            }
            if parser.eat("[") {
                let inner = Class::open(parser, parser.at - 1);
                outer.push(std::mem::replace(&mut class, inner));
            } else {
                let operand = self.operand(parser, &mut class)?;
                class.add(operand);
            }
            let ranges = class.value.as_ref().map_or(0, |value| value.set.ranges().len());
            parser.count(64 + 16 * ranges, size_of_val(&outer[..]) + 8 * ranges * (1 + outer.len()))?;
        }
    }

    fn operand(&mut self, parser: &mut Parser<'_>, class: &mut Class) -> Outcome<Value> {
        let start = parser.at;
        if parser.eat(r"\q{") {
            return self.strings(parser, class.start);
        }
        let set = match self.set_member(parser, class.start)? {
            Member::Class(set) => return Ok(Value { set, ..Value::default() }),
            Member::One(first) if !parser.sees("--") && parser.eat("-") => match self
                .set_member(parser, class.start)?
            {
                _ if !class.operator.get_or_insert_default().is_empty() => return Err(mixed(parser, start)),
                Member::One(last) if first <= last => SymbolSet::from_ranges([(first, last)]),
                _ => return Err(parser.bad_range(start)),
            },
            Member::One(only) => SymbolSet::single(only),
        };
        Ok(Value { set: parser.folded(&set, self.folding), ..Value::default() })
    }

    fn set_member(&mut self, parser: &mut Parser<'_>, class_start: usize) -> Outcome<Member> {
        let start = parser.at;
        match parser.next() {
            Some('\\') => self.member_escape(parser, true, start),
            Some(sign)
                if "()[]{}/-|".contains(sign)
                    || ("&!#$%*+,.:;<=>?@^`~".contains(sign) && parser.peek() == Some(sign)) =>
            {
                Err(parser.error(
                    start,
                    "with the flag `v`, this cannot stand for itself in a class",
                    "put a backslash before it",
                ))
            }
            Some(character) => Ok(Member::One(character.into())),
            None => Err(parser.unclosed_class(class_start)),
        }
    }

    /// What follows `\q{`.
    fn strings(&mut self, parser: &mut Parser<'_>, class_start: usize) -> Outcome<Value> {
        let (mut value, mut string, mut singles) =
            (Value::default(), Vec::new(), Vec::<(Symbol, Symbol)>::new());
        loop {
            let start = parser.at;
            // The next check reports this.
            let _ = parser.meter.hold(STRING_SYMBOL_BYTES);
            parser.count(64, 0)?;
            let Some(end) = ["|", "}"].into_iter().find(|end| parser.eat(end)) else {
                let Member::One(symbol) = self.set_member(parser, class_start)? else {
                    return Err(parser.error(
                        start,
                        "a string holds only characters",
                        r"move the class out of `\q{…}`",
                    ));
                };
                string.push(parser.folded(&SymbolSet::single(symbol), self.folding));
                continue;
            };
            match std::mem::take(&mut string) {
                single if single.len() == 1 => singles.extend(single[0].ranges()),
                string => _ = value.strings.insert(string),
            }
            if end == "}" {
                return Ok(Value {
                    set: SymbolSet::from_ranges(singles),
                    may_have_strings: !value.strings.is_empty(),
                    ..value
                });
            }
        }
    }
}

/// Longer strings are tried first.
fn add(parser: &mut Parser<'_>, value: Value, start: usize) {
    let mut strings: Vec<Vec<SymbolSet>> = value.strings.into_iter().chain([vec![value.set]]).collect();
    strings.sort_by_key(|string| std::cmp::Reverse(string.len()));
    let choice = |string: Vec<SymbolSet>| {
        let nodes: Vec<_> = string.into_iter().map(|set| parser.set_node(set, start)).collect();
        parser.pattern.push_joined(Kind::Concat, &nodes, parser.span(start))
    };
    let choices: Vec<_> = strings.into_iter().map(choice).collect();
    let node = parser.pattern.push_joined(Kind::Alternation, &choices, parser.span(start));
    parser.add(node, Last::Atom, start);
}
