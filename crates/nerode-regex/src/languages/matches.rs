//! Whether two regexes find the same match in every string, and the same groups.

use std::fmt;

use nerode_automata::{LimitError, Meter, Symbol, SymbolSet, Universe, utf16_units};
use nerode_text::{Diagnostic, Error, quoted_word, visible};

use crate::look::Guard;
use crate::pattern::{Assertion, Kind, NodeId, Shapes};
use crate::priority::{Searcher, backtrack, first_difference};
use crate::{Pattern, Regex, Syntax, blame_regex};

/// The match and then each group, as its start and end in halves of a symbol, because JavaScript can split one.
pub type Found = Option<Vec<Option<[usize; 2]>>>;

/// What a comparison of two regexes' matches has found. It prints as a sentence.
#[derive(Clone, Debug)]
#[must_use]
pub struct MatchAnswer {
    counts_groups: bool,
    difference: Option<MatchDifference>,
}

/// A shortest string that shows a difference, and what each side finds in it.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct MatchDifference {
    pub word: Vec<Symbol>,
    pub universe: Universe,
    pub found: [Found; 2],
    /// The first group that differs, or 0 for the match.
    pub group: usize,
}

impl MatchAnswer {
    /// Whether they find the same in every string.
    pub fn holds(&self) -> bool {
        self.difference.is_none()
    }

    /// A shortest string in which they do not.
    pub fn witness(&self) -> Option<String> {
        self.difference.as_ref().map(|it| it.universe.spell(&it.word))
    }
}

/// All that is known of a difference.
pub fn match_difference(answer: &MatchAnswer) -> Option<&MatchDifference> {
    answer.difference.as_ref()
}

impl MatchDifference {
    /// Where a side has a group, or for 0 the match.
    pub fn span(&self, side: usize, group: usize) -> Option<[usize; 2]> {
        *self.found[side].as_ref()?.get(group)?
    }

    /// The same in words.
    pub fn describe(&self, side: usize, group: usize) -> String {
        self.span(side, group).map_or("nothing".to_owned(), |[start, end]| {
            let text = quoted_word(&self.word[start / 2..end.div_ceil(2).max(start / 2)], &self.universe);
            let part = if start % 2 + end % 2 > 0 { "a part of " } else { "" };
            format!("{part}{text} at {}..{}", start as f64 / 2.0, end as f64 / 2.0)
        })
    }
}

impl fmt::Display for MatchAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let what = if self.counts_groups { "matches and groups" } else { "matches" };
        let Some(it) = &self.difference else { return write!(f, "the same {what}") };
        let (word, [left, right]) =
            (quoted_word(&it.word, &it.universe), [0, 1].map(|side| it.describe(side, it.group)));
        let part = if it.group == 0 { "the match".to_owned() } else { format!("group {}", it.group) };
        write!(f, "not the same {what}: in {word}, {part} is {left} on the left and {right} on the right")
    }
}

/// Makes a pattern match every string, and save where a part first matches: after `skipped` symbols, if at all.
fn searching(mut pattern: Pattern, part: NodeId, skipped: &SymbolSet) -> Pattern {
    let span = pattern.node(part).span.clone();
    let found =
        [pattern.push_any(skipped, false, span.start), pattern.push(Kind::Capture(part, 0), span.clone())];
    let cases =
        [pattern.push_joined(Kind::Concat, &found, span.clone()), pattern.push(Kind::Empty, span.clone())];
    pattern.push_joined(Kind::Alternation, &cases, span);
    pattern
}

impl Regex {
    /// Whether a search with either finds the same first match in every string, by each one's own engine.
    ///
    /// ```
    /// # use nerode_regex::Regex;
    /// let answer = Regex::new("a|ab")?.same_matches(&Regex::new("ab|a")?)?;
    /// assert_eq!(answer.witness().as_deref(), Some("ab"));
    /// # Ok::<(), nerode_text::Error>(())
    /// ```
    pub fn same_matches(&self, other: &Self) -> Result<MatchAnswer, Error> {
        compare([self, other], false)
    }

    /// Whether each group is the same too, by its number. A group that one lacks counts as not taking part.
    pub fn same_captures(&self, other: &Self) -> Result<MatchAnswer, Error> {
        compare([self, other], true)
    }

    /// The pattern as its engine runs it. The `regex` crate rewrites its tree first, which can change a match.
    fn as_run(&self, meter: &mut Meter) -> Result<Pattern, Error> {
        if self.options.syntax == Syntax::Textbook {
            let error = Diagnostic::error("textbook notation has no engine, and so no order of matches");
            return Err(error.help("compare the sets of strings, or use another syntax").into());
        }
        let bytes = self.universe.is_bytes();
        let mut parser =
            regex_syntax::ParserBuilder::new().utf8(!bytes).unicode(!bytes).nest_limit(u32::MAX).build();
        match (self.options.syntax == Syntax::Regex).then(|| parser.parse(self.text()).ok()).flatten() {
            Some(tree) => {
                let pattern = Pattern::of_hir_with(&tree, bytes, true, self.span.clone(), meter);
                let pattern = pattern.map_err(|error| error.in_source(&self.source))?;
                Ok(pattern.with_engine(self.pattern.engine.clone()))
            }
            None => {
                let mut pattern = (*self.pattern).clone();
                pattern.make_root(self.written);
                Ok(pattern)
            }
        }
    }

    /// The look-aheads whose groups can take part, unless some group cannot be followed.
    fn looks_with_groups(&self, pattern: &Pattern, meter: &mut Meter) -> Result<Vec<u32>, Error> {
        if let Some(span) = pattern.engine.faulty_groups.clone() {
            let error = Diagnostic::error(
                "Nerode cannot compare groups inside a possessive repeat, which Python gets wrong",
            );
            return Err(error
                .at(span)
                .help("write `(?>(?:…)*)` for `(?:…)*+`")
                .in_source(&self.source)
                .into());
        }
        let (mut looks, mut pending) = (Vec::new(), vec![(pattern.root(), false)]);
        while let Some((id, is_repeated)) = pending.pop() {
            let node = pattern.node(id);
            let repeats = matches!(node.kind, Kind::Repeat(repeat) if repeat.max.is_none_or(|max| max > 1));
            pending.extend(pattern.parts(id).iter().map(|&part| (part, is_repeated || repeats)));
            meter.spend(16);
            meter.check(0, 0)?;
            let (Kind::Assertion(number), Some(around)) = (node.kind, pattern.around(id)) else { continue };
            if around.is_negated || pattern.groups_in(around.body, meter).is_empty() {
                continue;
            } else if around.is_behind || is_repeated {
                let place = if around.is_behind { "a look-behind" } else { "a look-ahead that is repeated" };
                let error = Diagnostic::error(format!("Nerode cannot compare the groups in {place}"))
                    .at(node.span.clone());
                return Err(error
                    .help("write them as `(?:…)`, or compare only the matches")
                    .in_source(&self.source)
                    .into());
            }
            looks.push(number);
            pending.push((around.body, false));
        }
        Ok(looks)
    }
}

fn compare(regexes: [&Regex; 2], counts_groups: bool) -> Result<MatchAnswer, Error> {
    let (meter, universe) =
        (&mut Meter::new(&regexes[0].limits), regexes[0].universe.union(&regexes[1].universe));
    if regexes[0].universe.is_bytes() != regexes[1].universe.is_bytes() {
        return Err(Diagnostic::error("one regex reads bytes, and the other characters")
            .help("read both alike")
            .into());
    }
    let patterns = [regexes[0].as_run(meter)?, regexes[1].as_run(meter)?];
    let blame = |error| {
        blame_regex(regexes[usize::from(patterns[1].state_count() > patterns[0].state_count())], error)
    };
    let [left, right] = patterns.each_ref().map(|it| (it.engine.empty_turn, it.engine.is_utf16));
    if left == right && Shapes::are_equal(patterns.each_ref(), counts_groups, meter).map_err(blame)? {
        return Ok(MatchAnswer { counts_groups, difference: None });
    }
    let [left, right] = [0, 1].map(|side| {
        let pattern = &patterns[side];
        let looks = if counts_groups { regexes[side].looks_with_groups(pattern, meter)? } else { Vec::new() };
        let pattern = searching(pattern.clone(), pattern.root(), pattern.symbols_of(&universe).symbols());
        Ok::<_, Error>(Searcher { pattern, looks })
    });
    let searchers = [&left?, &right?];
    let groups =
        patterns.iter().map(|it| it.engine.group_names.len()).max().filter(|_| counts_groups).unwrap_or(0);
    let Some(word) = first_difference(searchers, &universe, 2 + 2 * groups as u32, meter).map_err(blame)?
    else {
        return Ok(MatchAnswer { counts_groups, difference: None });
    };
    let [left, right] =
        searchers.map(|it| find(&it.pattern, &word, universe.is_bytes(), meter).map_err(blame));
    let mut difference = MatchDifference { word, universe, found: [left?, right?], group: 0 };
    let group = (0..=groups).find(|&group| difference.span(0, group) != difference.span(1, group));
    difference.group = group.expect("the search found a string that backtracking does not confirm");
    Ok(MatchAnswer { counts_groups, difference: Some(difference) })
}

/// A string in a pattern's own symbols, and where each of those and the end stand, in halves.
pub(crate) fn as_read_by(pattern: &Pattern, word: &[Symbol]) -> (Vec<Symbol>, Vec<usize>) {
    let units = word.iter().enumerate().flat_map(|(at, &symbol)| {
        let (first, second) = if pattern.engine.is_utf16 { utf16_units(symbol) } else { (symbol, None) };
        [(first, 2 * at)].into_iter().chain(second.map(|second| (second, 2 * at + 1)))
    });
    let (units, mut places): (Vec<Symbol>, Vec<usize>) = units.unzip();
    places.push(2 * word.len());
    (units, places)
}

fn find(
    searching: &Pattern,
    word: &[Symbol],
    is_bytes: bool,
    meter: &mut Meter,
) -> Result<Found, LimitError> {
    let (units, places) = as_read_by(searching, word);
    let slots = backtrack(searching, searching.root(), (&units, 0), is_bytes, meter)?.unwrap_or_default();
    let spans: Vec<_> =
        slots.as_chunks().0.iter().map(|&[start, end]| Some([places[start?], places[end?]])).collect();
    Ok(spans.first().is_some_and(Option::is_some).then_some(spans))
}

/// What a search with a regex finds in a text, by backtracking.
pub fn first_match(regex: &Regex, text: &str) -> Result<Found, Error> {
    let meter = &mut Meter::new(&regex.limits);
    let pattern = regex.as_run(meter)?;
    let (root, symbols) = (pattern.root(), pattern.symbols_of(&regex.universe));
    let found = find(
        &searching(pattern, root, symbols.symbols()),
        &regex.universe.read(text),
        regex.universe.is_bytes(),
        meter,
    );
    found.map_err(|error| blame_regex(regex, error))
}

/// Whether a search in any string of a regex's language finds all of that string.
pub(crate) fn finds_its_strings_whole(regex: &Regex, meter: &mut Meter) -> Result<bool, LimitError> {
    let (mut pattern, span) = ((*regex.pattern).clone(), regex.span.clone());
    let (root, end) =
        (pattern.root(), pattern.assertion(Assertion::Guard(Guard::new(regex_syntax::hir::Look::End))));
    let end = pattern.push(end, span.clone());
    let whole = pattern.push_joined(Kind::Concat, &[root, end], span.clone());
    let whole_first = pattern.push_joined(Kind::Alternation, &[whole, root], span);
    let [left, right] = [root, whole_first].map(|part| Searcher {
        pattern: searching(pattern.clone(), part, &SymbolSet::default()),
        looks: Vec::new(),
    });
    Ok(first_difference([&left, &right], &regex.universe, 2, meter)?.is_none())
}

/// Checks in a test that a search with either of two regexes finds the same match in every string. Each is a text in
/// the default syntax, or a [`Syntax`] and a text.
///
/// ```
/// # use nerode_regex::assert_same_matches;
/// assert_same_matches("cat|car", "ca[rt]");
/// ```
///
/// # Panics
/// With a shortest string in which they differ. Also if one is no regex, and at a limit.
#[track_caller]
pub fn assert_same_matches(
    left: impl TryInto<Regex, Error = Error>,
    right: impl TryInto<Regex, Error = Error>,
) {
    assert_same([left.try_into(), right.try_into()], false);
}

/// The same for the match and for each group.
///
/// ```
/// # use nerode_regex::assert_same_captures;
/// assert_same_captures("([0-9]+)-([0-9][0-9]*)", "([0-9]+)-([0-9]+)");
/// ```
///
/// # Panics
/// As [`assert_same_matches`] does.
#[track_caller]
pub fn assert_same_captures(
    left: impl TryInto<Regex, Error = Error>,
    right: impl TryInto<Regex, Error = Error>,
) {
    assert_same([left.try_into(), right.try_into()], true);
}

#[track_caller]
fn assert_same(regexes: [Result<Regex, Error>; 2], counts_groups: bool) {
    let (left, right) = match regexes {
        [Ok(left), Ok(right)] => (left, right),
        [Err(error), _] | [_, Err(error)] => panic!("{error}"),
    };
    let fault = match compare([&left, &right], counts_groups) {
        Ok(answer) if answer.holds() => return,
        Ok(answer) => answer.to_string(),
        Err(error) => error.to_string(),
    };
    panic!("{fault}\n  left: {}\n right: {}", visible(left.text()), visible(right.text()));
}
