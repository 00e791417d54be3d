//! Random regexes in each dialect.

use fastrand::Rng;
use nerode::Syntax;

pub fn one_of<'a>(random: &mut Rng, choices: &'a str) -> &'a str {
    random.choice(choices.split(' ').filter(|it| !it.is_empty()).collect::<Vec<_>>()).unwrap()
}

/// What a regex is made of. Each is a list with spaces between.
#[derive(Clone)]
pub struct Parts {
    pub atoms: String,
    pub anchors: String,
    pub groups: String,
    pub repeats: String,
    /// Each has `…` for the regex.
    pub flags: String,
}

impl Parts {
    /// Over `a` and `b`, so that the order of trying shows in short strings.
    pub fn small(syntax: Syntax) -> Self {
        let (groups, repeats) = match syntax {
            Syntax::JavaScript => ("(?= (?! (?<= (?<!", ""),
            Syntax::Python | Syntax::Pcre => ("(?= (?! (?<= (?<! (?> (?>", "*+ ++ ?+ {1,2}+ {2}+"),
            _ => ("", ""),
        };
        Self {
            atoms: "a a a b b [ab] [^a] (?:)".into(),
            anchors: r"^ $ \b".into(),
            groups: format!("( ( ( ( (?: (?: (?: {groups}"),
            repeats: format!("* * + ? *? +? ?? {{2}} {{0,2}} {{1,2}}? {{2,}} {repeats}"),
            flags: "…".into(),
        }
    }

    /// With the classes, anchors and flags on which the dialects differ.
    pub fn rich(syntax: Syntax) -> Self {
        let (atoms, anchors, groups, flags) = match syntax {
            // The flag `v` is left to `scraps`: with it, node 20 gets a repeated negated class wrong.
            Syntax::JavaScript => {
                (r"[^] [] \uD83D \uDE00", "", "", "/…/ /…/ /…/i /…/u /…/iu /…/m /…/msu /…/y")
            }
            Syntax::Python => ("", r"\A \Z", "(?i: (?s: (?m: (?(1)", "… … (?i)… (?a)… (?ai)… (?m)… (?s)…"),
            Syntax::Pcre => (
                r"\h \v \R \N \p{Lu} (?1)",
                r"\A \z \Z \K",
                "(?i: (?s: (?| (?(1) (?(?=a)",
                "… … (?i)… (*UCP)… (?m)… (?sU)…",
            ),
            _ => (r"\p{Lu} [[:alpha:]]", r"\A \z", "(?i: (?s: (?m:", "… … (?i)… (?m)… (?sU)…"),
        };
        let small = Self::small(syntax);
        Self {
            atoms: format!(r"a a b k s é 😀 . . \n \d \w \s \W \S [a-z] [^\n1] [^a] [\w-] {atoms}"),
            anchors: format!(r"^ $ $ \b \B {anchors}"),
            groups: format!("{} {groups}", small.groups),
            flags: flags.into(),
            ..small
        }
    }

    /// As tokens, so that a rewrite can change one.
    pub fn tokens(&self, random: &mut Rng, depth: usize) -> Vec<String> {
        let mut tokens = Vec::new();
        for _ in 0..random.usize(1..4) {
            match random.usize(..if depth == 0 { 6 } else { 11 }) {
                0 if random.bool() => {
                    tokens.push(one_of(random, &self.anchors).into());
                    continue;
                }
                1 if !tokens.is_empty() => {
                    tokens.extend(["|", one_of(random, &self.atoms)].map(String::from))
                }
                0..6 => tokens.push(one_of(random, &self.atoms).into()),
                _ => {
                    tokens.push(one_of(random, &self.groups).into());
                    tokens.extend((random.u8(..8) == 0).then(|| "|".to_owned()));
                    tokens.extend(self.tokens(random, depth - 1));
                    tokens.push(if random.u8(..8) == 0 { "|)" } else { ")" }.into());
                }
            }
            tokens.extend((random.u8(..5) < 2).then(|| one_of(random, &self.repeats).to_owned()));
        }
        tokens
    }

    pub fn regex(&self, random: &mut Rng) -> String {
        one_of(random, &self.flags).replace('…', &self.tokens(random, 2).concat())
    }
}

/// Scraps of every dialect's syntax in any order, which mostly make no regex.
pub fn scraps(random: &mut Rng, syntax: Syntax) -> String {
    const SCRAPS: &str = r"a a b c k x u p N 1 0 7 8 - - ^ $ . | * + ? { } , ( ( ) ) ) [ [ [ ] ] ] [^ \ \ \ : < > = ! # & _ ' ␣ é 😀 / {1} {2,} {,2} {1,2} {2,1} {01} {1001}
        (?: (?= (?! (?<= (?<! (?> (?P<n> (?P<m> (?# (?i) (?x) (?xx) (?s: (?-i: (?i-s: (?a) (?u) (?U) (?n) (?^) (?| (?(1) (?(n) (?1) (?&n) (?-1) (?+1) (?(DEFINE) (*F) (*atomic:
        \b \B \A \Z \z \d \W \s \h \v \e \a \f \n \0 \07 \101 \400 \x41 \x4 \x{41} \u0061 \u{61} \U00000061 \cA \c1 \o{141} \Q \E \- \] \/ \_ \␣ \é \pL \p{Lu} \P{Ll} \p{^L}
        \p{Greek} \p{sc=Grek} \p{Letter} \p{lu} \N{DIGIT␣ONE} \N{U+61} [:alpha:] [:^digit:] [:nope:] [.a.] && -- \q{ab|c} \q{} \uD83D \uDE00";
    let mut body: String = (0..random.usize(1..7))
        .map(|_| one_of(random, &SCRAPS.replace('\n', "")).replace('␣', " "))
        .collect();
    if random.u8(..3) == 0 {
        body = format!("[{body}]");
    }
    match syntax {
        Syntax::JavaScript => one_of(random, "… … /…/i /…/u /…/iu /…/v /…/v (?<n>a)…").replace('…', &body),
        _ => body,
    }
}

/// All strings of some letters up to a length, the shortest first.
pub fn all_strings(letters: &str, longest: usize) -> Vec<String> {
    let (mut all, mut done) = (vec![String::new()], 0);
    while all[done].chars().count() < longest {
        all.extend(letters.chars().map(|letter| format!("{}{letter}", all[done])).collect::<Vec<_>>());
        done += 1;
    }
    all
}

/// Short strings of the characters on which dialects differ.
pub fn tricky_strings(random: &mut Rng) -> Vec<String> {
    let letters: Vec<char> = "aaaabbkKs1\n\n\r é😀😀-_ſ\u{212A}٣\u{2028}\u{85}\u{A0}É".chars().collect();
    let longer =
        (0..60).map(|_| (0..random.usize(1..6)).map(|_| letters[random.usize(..letters.len())]).collect());
    all_strings("ab\n", 2).into_iter().chain(longer).collect()
}
