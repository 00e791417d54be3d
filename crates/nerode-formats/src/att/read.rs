//! Reading AT&T text, in one pass that makes no string for a state or a transition.

use nerode_automata::{LimitError, Meter};
use nerode_text::{Diagnostic, Source, Span, numbered_lines, quoted, span_of};
use rustc_hash::FxHashMap;

use super::{UNKNOWN, columns, labels, number, shape};
use crate::ReadOptions;
use crate::automaton::Names;
use crate::counting::admit_text;
use crate::draft::{Draft, Marking};

pub(crate) const MARKING: Marking = Marking {
    start: "begin the first line with the start state",
    accepting: "add a line with only its number for each accepting state",
};

/// Whether the first lines all begin with state numbers.
pub(crate) fn looks_like(source: &Source) -> bool {
    let lines = numbered_lines(source).map(|line| columns(&source.text()[line.1])).filter(|line| line.1 > 0);
    lines
        .take(50)
        .all(|(columns, count)| number(columns[0]).is_some() && (count < 3 || number(columns[1]).is_some()))
}

struct Reader<'a, 'm> {
    source: &'a Source,
    draft: Draft<'m>,
    /// The states on lines of their own, and whether they accept.
    finals: Vec<(u32, bool)>,
    labels: Vec<(&'a str, Span)>,
    label_numbers: FxHashMap<&'a str, u32>,
    /// The label of the transitions whose lines end like this.
    endings: FxHashMap<&'a str, u32>,
}

pub(crate) fn read<'m>(
    source: &Source,
    options: &ReadOptions,
    meter: &'m mut Meter,
) -> Result<Draft<'m>, Diagnostic> {
    let (finals, labels, label_numbers, endings) = Default::default();
    let mut reader = Reader { source, draft: Draft::new(meter), finals, labels, label_numbers, endings };
    let mut rest = source.text();
    while !rest.is_empty() {
        rest = match reader.known_transition(rest) {
            Some((from, label, to, after)) => reader.draft.add_transition(from, label, to).map(|()| after)?,
            None => reader.any_line(rest)?,
        };
    }
    let Reader { mut draft, finals, labels, .. } = reader;

    let has_mark = labels.iter().any(|label| labels::is_bare_mark(label.0));
    let atoms = labels::atoms(&labels, has_mark && shape::is_ours(source), options, &mut draft)?;
    let numbers = state_numbers(&draft, &finals)?;
    draft.meter.hold(size_of_val(&numbers[..]))?;
    let has_gaps = numbers.last().is_some_and(|&last| last as usize >= numbers.len());
    let state =
        |number: u32| if has_gaps { numbers.partition_point(|&other| other < number) as u32 } else { number };
    for step in &mut draft.transitions {
        (step.from, step.atom, step.to) = (state(step.from), atoms[step.atom as usize], state(step.to));
    }
    draft.accepting = vec![false; numbers.len()];
    finals.iter().for_each(|&(number, accepts)| draft.accepting[state(number) as usize] = accepts);
    draft.starts.iter_mut().for_each(|start| *start = state(*start));
    draft.names = Names::Numbers(numbers);
    Ok(draft)
}

fn first_line(text: &str) -> (&str, &str) {
    let length = text.bytes().position(|byte| byte == b'\n' || byte == b'\r');
    length.map_or((text, ""), |length| (&text[..length], &text[length + 1..]))
}

/// The two numbers that begin a line with one kind of separator, the rest of the line, and the text after it.
fn parts(text: &str) -> Option<(u32, u32, &str, &str)> {
    let leading = |text: &str| {
        let (mut value, mut length) = (0, 0);
        for byte in text.bytes().take(9).take_while(u8::is_ascii_digit) {
            (value, length) = (10 * value + u32::from(byte - b'0'), length + 1);
        }
        text.as_bytes()
            .get(length)
            .filter(|&&gap| length > 0 && b" \t".contains(&gap))
            .map(|&gap| (value, length, gap))
    };
    let (from, length, gap) = leading(text)?;
    let text = &text[length + 1..];
    let (to, length, _) = leading(text).filter(|second| second.2 == gap)?;
    let (ending, after) = first_line(&text[length..]);
    Some((from, to, ending, after))
}

/// The numbers in use, in order. Memory follows the size of the file, not of its largest number.
fn state_numbers(draft: &Draft, finals: &[(u32, bool)]) -> Result<Vec<u32>, LimitError> {
    let used =
        || draft.transitions.iter().flat_map(|step| [step.from, step.to]).chain(finals.iter().map(|it| it.0));
    let largest = used().max().unwrap_or(0) as usize;
    let most_bytes = 8 * (draft.transitions.len() + finals.len());
    draft.meter.check(0, largest.min(most_bytes))?;
    if largest > most_bytes {
        let mut numbers: Vec<u32> = used().collect();
        numbers.sort_unstable();
        numbers.dedup();
        return Ok(numbers);
    }
    let mut is_used = vec![false; largest + 1];
    used().for_each(|number| is_used[number as usize] = true);
    Ok((0..=largest as u32).filter(|&number| is_used[number as usize]).collect())
}

impl<'a> Reader<'a, '_> {
    fn state(&self, column: &str) -> Result<u32, Diagnostic> {
        number(column).ok_or_else(|| {
            let (message, help) = match column {
                "--" => ("a second automaton begins here".to_owned(), "keep one in a file"),
                _ => (
                    format!("{} is not a state number", quoted(column)),
                    "write `FROM TO LABEL` or `STATE`, with states from 0 to 4294967295",
                ),
            };
            Diagnostic::error(message).at(span_of(self.source, column)).help(help)
        })
    }

    /// Zero is the weight that changes nothing, in OpenFst's usual semirings.
    fn check_weight(&self, column: &str) -> Result<(), Diagnostic> {
        let error = match column.parse::<f64>() {
            Ok(0.0) => return Ok(()),
            Ok(_) => Diagnostic::error(format!("this is a weighted automaton: {column} is a weight"))
                .help("remove the weights, as `fstmap --map_type=rmweight` does"),
            Err(_) => Diagnostic::error(format!("{} stands where only a weight can", quoted(column)))
                .help("write `FROM TO LABEL`, `FROM TO LABEL LABEL` or `STATE`"),
        };
        Err(error.at(span_of(self.source, column)))
    }

    /// The quick way through a large file: two states, and a rest of the line that an earlier one had.
    fn known_transition(&self, text: &'a str) -> Option<(u32, u32, u32, &'a str)> {
        let (from, to, ending, after) = parts(text)?;
        Some((from, *self.endings.get(ending)?, to, after))
    }

    fn any_line(&mut self, text: &'a str) -> Result<&'a str, Diagnostic> {
        let (line, after) = first_line(text);
        admit_text(line, self.draft.meter)?;
        let ((columns, count), before) = (columns(line), self.draft.transitions.len());
        if count > 0 {
            self.line(&columns[..count])?;
        }
        let added = self.draft.transitions.get(before).and_then(|added| Some((parts(text)?.2, added.atom)));
        if let Some((ending, label)) = added {
            self.draft.meter.hold(2 * size_of::<(&str, u32)>())?;
            self.endings.insert(ending, label);
        }
        Ok(after)
    }

    fn line(&mut self, columns: &[&'a str]) -> Result<(), Diagnostic> {
        let from = self.state(columns[0])?;
        if self.draft.starts.is_empty() {
            self.draft.starts.push(from);
            self.draft.first_state = span_of(self.source, columns[0]);
        }
        let (to, input, rest) = match *columns {
            [_, to, input, ref rest @ ..] => (self.state(to)?, input, rest),
            _ => {
                // OpenFst prints this for a state with no transition that does not accept.
                let accepts = columns[1..] != ["Infinity"];
                columns[1..].iter().filter(|_| accepts).try_for_each(|weight| self.check_weight(weight))?;
                self.draft.meter.hold(size_of::<(u32, bool)>())?;
                self.finals.push((from, accepts));
                return Ok(());
            }
        };
        let is_weight = |text: &str| text.parse::<f64>().is_ok() && text.contains('.');
        match *rest {
            [_, _, extra, ..] => {
                let error =
                    Diagnostic::error("this line has more than five columns").at(span_of(self.source, extra));
                return Err(error.help("write `FROM TO LABEL` or `FROM TO LABEL LABEL`"));
            }
            [weight] if weight != input && is_weight(weight) => self.check_weight(weight)?,
            [output, ..] if output != input || input == UNKNOWN => {
                let weighted =
                    if rest.len() == 2 && self.check_weight(rest[1]).is_err() { "weighted " } else { "" };
                let or_weight = if rest.len() == 1 && number(output).is_some() {
                    ", or else it has that weight"
                } else {
                    ""
                };
                let (read, written) = (quoted(input), quoted(output));
                return Err(Diagnostic::error(format!(
                    "this is a {weighted}transducer: it reads {read} and writes {written}{or_weight}"
                ))
                .at(span_of(self.source, output))
                .help("keep one side, as `fstproject` does"));
            }
            [_, weight] => self.check_weight(weight)?,
            _ => {}
        }
        if !self.label_numbers.contains_key(input) {
            // Its entries in the list and the table, and its atom.
            self.draft.meter.hold(128 + input.len())?;
        }
        let label = *self.label_numbers.entry(input).or_insert_with(|| {
            self.labels.push((input, span_of(self.source, input)));
            self.labels.len() as u32 - 1
        });
        Ok(self.draft.add_transition(from, label, to)?)
    }
}
