//! Unicode classes, worked out on plain sets of code points.
//!
//! regex-syntax gives only the named classes and the pairs of cases. Its own set operations go wrong
//! where two ranges meet across the surrogates, and take time that nothing could count.

use std::sync::LazyLock;

use nerode_automata::{LimitError, Meter, Symbol, SymbolSet, Universe};
use regex_syntax::ast::{self, Ast, ClassSetBinaryOpKind, ClassSetItem};
use regex_syntax::hir::{self, translate::Translator};

use crate::symbols::{built_in, char_ranges, characters, scalars, symbols};

/// Folding visits every character of a range. Above this many, it is quicker to pick out those with a case.
const MOST_FOLDED_WHOLE: usize = 4096;
/// Sorting makes a range cost about this many steps, and folding a character does too.
const RANGE_STEPS: usize = 16;
/// A class such as `\p{Age=16.0}` is the union of dozens of tables.
const VALUE_CLASS_STEPS: usize = 100_000;

static CASED: LazyLock<SymbolSet> = LazyLock::new(|| built_in(r"[\p{Cased}\p{Changes_When_Casemapped}]"));

/// The set with the other cases of its characters.
fn folded(set: &SymbolSet, meter: &mut Meter) -> SymbolSet {
    let cased = if set.len() > MOST_FOLDED_WHOLE { &set.intersection(&CASED) } else { set };
    meter.spend(RANGE_STEPS * cased.len());
    let mut class = hir::ClassUnicode::new(
        char_ranges(cased).map(|(first, last)| hir::ClassUnicodeRange::new(first, last)),
    );
    class.case_fold_simple();
    set.union(&characters(&class))
}

pub(super) enum Failure {
    Translation(Box<hir::Error>),
    Limit(LimitError),
}

/// The characters of a class in brackets or with a name.
pub(super) fn evaluate(class: &Ast, ignore_case: bool, meter: &mut Meter) -> Result<SymbolSet, Failure> {
    ast::visit(class, Evaluation { ignore_case, meter, ranges: Vec::new(), starts: Vec::new() })
}

struct Evaluation<'a> {
    ignore_case: bool,
    meter: &'a mut Meter,
    /// The ranges so far of all open brackets and operands, end to end.
    ranges: Vec<(Symbol, Symbol)>,
    /// Where each of those begins.
    starts: Vec<usize>,
}

impl Evaluation<'_> {
    fn open(&mut self) -> Result<(), Failure> {
        self.starts.push(self.ranges.len());
        Ok(())
    }

    fn add(&mut self, ranges: &[(Symbol, Symbol)]) -> Result<(), Failure> {
        self.ranges.extend_from_slice(ranges);
        self.meter.spend(RANGE_STEPS * ranges.len());
        // Closing a class copies its ranges.
        self.meter.check(0, 2 * size_of_val(&self.ranges[..])).map_err(Failure::Limit)
    }

    /// Ends the innermost class. Cases are folded before it is negated, so `(?i)[^a]` lacks `A` too.
    fn close(&mut self, negated: bool) -> SymbolSet {
        let set = scalars(self.ranges.drain(self.starts.pop().unwrap_or_default()..));
        let set = if self.ignore_case { folded(&set, self.meter) } else { set };
        if negated { Universe::unicode().symbols().difference(&set) } else { set }
    }

    fn add_closed(&mut self, negated: bool) -> Result<(), Failure> {
        let set = self.close(negated);
        self.add(set.ranges())
    }

    /// Adds a class such as `\W`, `\p{Greek}` or `[:^alpha:]`.
    fn add_named(&mut self, mut item: ClassSetItem) -> Result<(), Failure> {
        let negated = match &mut item {
            ClassSetItem::Ascii(class) => std::mem::take(&mut class.negated),
            ClassSetItem::Perl(class) => std::mem::take(&mut class.negated),
            ClassSetItem::Unicode(class) => {
                let negated = class.is_negated();
                class.negated = false;
                if let ast::ClassUnicodeKind::NamedValue { op, .. } = &mut class.kind {
                    *op = ast::ClassUnicodeOpKind::Equal;
                    self.meter.spend(VALUE_CLASS_STEPS);
                }
                negated
            }
            _ => false,
        };
        let class =
            ast::ClassBracketed { span: *item.span(), negated: false, kind: ast::ClassSet::Item(item) };
        let hir = Translator::new().translate("", &Ast::class_bracketed(class));
        let hir = hir.map_err(|error| Failure::Translation(Box::new(error)))?;
        self.open()?;
        self.add(symbols(hir.kind(), false).unwrap_or_default().ranges())?;
        self.add_closed(negated)
    }
}

impl ast::Visitor for Evaluation<'_> {
    type Output = SymbolSet;
    type Err = Failure;

    fn finish(self) -> Result<SymbolSet, Failure> {
        Ok(SymbolSet::from_ranges(self.ranges))
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Failure> {
        match ast {
            Ast::ClassBracketed(class) => self.add_closed(class.negated),
            Ast::ClassPerl(class) => self.add_named(ClassSetItem::Perl((**class).clone())),
            Ast::ClassUnicode(class) => self.add_named(ClassSetItem::Unicode((**class).clone())),
            _ => Ok(()),
        }
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Failure> {
        if matches!(item, ClassSetItem::Bracketed(_)) { self.open() } else { Ok(()) }
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), Failure> {
        match item {
            ClassSetItem::Empty(_) | ClassSetItem::Union(_) => Ok(()),
            ClassSetItem::Literal(literal) => self.add(&[(literal.c.into(), literal.c.into())]),
            ClassSetItem::Range(range) => self.add(&[(range.start.c.into(), range.end.c.into())]),
            ClassSetItem::Bracketed(class) => self.add_closed(class.negated),
            named => self.add_named(named.clone()),
        }
    }

    fn visit_class_set_binary_op_pre(&mut self, _: &ast::ClassSetBinaryOp) -> Result<(), Failure> {
        self.open()
    }

    fn visit_class_set_binary_op_in(&mut self, _: &ast::ClassSetBinaryOp) -> Result<(), Failure> {
        self.open()
    }

    fn visit_class_set_binary_op_post(&mut self, operation: &ast::ClassSetBinaryOp) -> Result<(), Failure> {
        let (right, left) = (self.close(false), self.close(false));
        let set = match operation.kind {
            ClassSetBinaryOpKind::Intersection => left.intersection(&right),
            ClassSetBinaryOpKind::Difference => left.difference(&right),
            ClassSetBinaryOpKind::SymmetricDifference => {
                left.difference(&right).union(&right.difference(&left))
            }
        };
        self.add(set.ranges())
    }
}

#[cfg(test)]
mod tests {
    use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

    #[test]
    fn no_character_with_another_case_is_left_out_of_folding() {
        let others = nerode_automata::Universe::unicode().symbols().difference(&super::CASED);
        for character in others.iter().filter_map(char::from_u32) {
            let mut class = ClassUnicode::new([ClassUnicodeRange::new(character, character)]);
            class.case_fold_simple();
            assert_eq!(class.ranges(), [ClassUnicodeRange::new(character, character)]);
        }
    }
}
