//! Inputs long enough for the lanes, which the drivers read through `for_each_token` and `_fill`.

use fastrand::Rng;

use super::engines::Case;
use crate::support::fixture;

const STRIDE: usize = 2_000;
const BLOCK: usize = 8 * STRIDE + 16;
/// The lanes start after this.
const PREAMBLE: usize = 96;
/// Long enough for a block, whose lanes are then short.
const SHORT_BLOCK: usize = 960;

/// Roll-backs, errors, skips, quotes in comments, and good and bad UTF-8.
const SOURCE: &[u8] =
    b"if (x1 >= 0x1F) { /* it's \xC3\xA9, \"a\" ** */ s = \"a \\\" \xE8\xAA\x9E\"; 1..2 .. 1e+ 'c' @ \xFF\n\
    na\xC3\xAFve r#\"raw\"# \"\xF0\x9F\x8C\x91\xED\xA0\x80\" # \xE2\x80\xA8 x\n -- q\n f\"{a}\" // \xC3\n";
const DATA: &[u8] =
    b"{\"key\":[1.5e3,-0,true,tru,\"a\\u00e9\\\"\xC3\xA9\"],\n  \"0 1\":null,1.e,\"\",x\"\\x\"}\n";
/// Quotes of one and three bytes around line ends, and inside each other.
const QUOTES: &[u8] = b"def f(x):\n  \"\"\"It's a\n \"doc\" = 1\"\"\" # \"\"\"\n  y = '''a\nb''' + f'{x!r:{w}}' \xD0\xB8\xD0\xBC\xD1\x8F\n";

fn add(case: &mut Case, input: Vec<u8>) {
    let tokens = case.interpret(&input);
    case.samples.push((input, tokens));
}

/// Repeats of a text, shifted so that every seam falls at each of its offsets.
fn add_every_seam(case: &mut Case, text: &[u8]) {
    for shift in 0..text.len() {
        add(case, text.iter().copied().cycle().skip(shift).take(SHORT_BLOCK).collect());
    }
}

/// No rule for names, so the keywords stay, and the lanes have no room for them all.
fn crowded_case(rng: &mut Rng) -> Case {
    let words: Vec<String> = (0..750).map(|_| (0..8).map(|_| rng.alphabetic()).collect()).collect();
    let rules: String =
        words.iter().map(|word| format!("{{ name = 'K{word}', text = '{word}' }},")).collect();
    let mut case = Case::new(format!("rules = [{rules} {{ name = 'Space', text = ' ', skip = true }}]"));
    let mut word = || format!("{} ", &words[rng.usize(..words.len())][..rng.usize(7..40).min(8)]);
    add(&mut case, (0..3_000).flat_map(|_| word().into_bytes()).collect());
    case
}

/// Long stretches in one mode, which the lanes learn to begin in.
fn template_case() -> Case {
    let mut case = Case::new(
        r#"rules = [
          { name = "Text", regex = '[^<]+|<' },
          { name = "Open", text = "<?", push = "code" },
          { name = "Close", text = "?>", modes = ["code"], pop = true },
          { name = "Name", regex = '\w+', modes = ["code"] },
          { name = "Mark", regex = '[<?=;]', modes = ["code"] },
          { name = "Space", regex = '\s+', modes = ["code"], skip = true },
        ]"#
        .to_owned(),
    );
    let part =
        |count: usize| format!("<p>{}<? {}?>", "<b>é</b> ".repeat(count), "é = b < c;\n".repeat(count));
    add(&mut case, [1, 2_000, 3, 300, 300, 1, 1, 4_000].map(part).concat().into_bytes());
    case
}

/// Every byte begins a token, so no entry of the lanes' table is their start state.
fn single_bytes_case() -> Case {
    let mut case = Case::new("input = 'bytes'\nrules = [{ name = 'Byte', regex = '(?s).' }]".into());
    add(&mut case, b"a".repeat(BLOCK / 4));
    case
}

/// Skipped white space of every length, which may also turn out to be another token.
fn gap_cases(rng: &mut Rng) -> [Case; 3] {
    [
        r"{ name = 'Space', regex = '\s+|#[^\n]*', skip = true }, { name = 'Arrow', regex = ' {2,3}<' }",
        r"{ name = 'Space', regex = '[ \t]|\n\n', skip = true }, { name = 'Indent', regex = '(?m)^ +' }",
        r"{ name = 'Space', regex = '( |\t<)+\b', skip = true }, { name = 'Line', regex = '\n', skip = true, push = 'main' },
          { name = 'Space', regex = '\s', skip = true }, { name = 'Hash', text = '#', pop = true }",
    ]
    .map(|rules| {
        let mut case = Case::new(format!(r"rules = [{rules}, {{ name = 'Name', regex = '[aé]+' }}, {{ name = 'Less', text = '<' }}]"));
        let mut part = |_| match rng.u8(..40) {
            0 => " ".repeat(rng.usize(..70)),
            _ => ["a", "a", "aé", "é", "<", "<", " ", " ", "  ", "\t", "\n", "\n", "#", "\u{2003}", "\u{A0}"][rng.usize(..15)].to_owned(),
        };
        // Each is one block, so the lanes have no occasion to pause.
        (0..6).for_each(|_| add(&mut case, (0..3_000).map(&mut part).collect::<String>().into_bytes()));
        case
    })
}

pub fn cases() -> Vec<Case> {
    let languages = [
        ("specs/c", SOURCE),
        ("specs/json", DATA),
        ("languages/json", DATA),
        ("languages/rust", SOURCE),
        ("languages/sql", SOURCE),
        ("languages/python", QUOTES),
    ];
    let case = |(name, text): (&str, &[u8])| {
        let mut case = Case::new(fixture(&format!("{name}.toml")));
        add_every_seam(&mut case, text);
        let (usual, long) =
            (text.repeat(BLOCK / 2 / text.len()), [&b"\""[..], &[b'a'; BLOCK], b"\""].concat());
        add(
            &mut case,
            [
                &usual[..],
                &long,
                &usual,
                &b"\xFF".repeat(2 * BLOCK),
                &usual,
                &b"/*x".repeat(BLOCK / 3),
                &usual,
            ]
            .concat(),
        );
        add(&mut case, b",".repeat(BLOCK + 1));
        // A full block that ends at the guard page.
        add(&mut case, b",".repeat(PREAMBLE + BLOCK));
        add(&mut case, text.repeat(5 * BLOCK / 2 / text.len()));
        // The test of every length reads all suffixes of this one.
        add(&mut case, text.repeat(BLOCK / 3 / text.len()));
        case
    };
    let cases: Vec<Case> = languages
        .into_iter()
        .map(case)
        .chain([crowded_case(&mut Rng::with_seed(12)), template_case(), single_bytes_case()])
        .chain(gap_cases(&mut Rng::with_seed(13)))
        .collect();
    // These cases must go on reaching each variant of the engine.
    for variant in [
        format!("STRIDE: usize = {STRIDE};"),
        format!("PREAMBLE: usize = {PREAMBLE};"),
        "HAS_GAPS: bool = false".into(),
        "HAS_GAPS: bool = true".into(),
        "enum Mode".into(),
        "LANE_COLUMN: [u32; 256]".into(),
    ] {
        assert!(
            cases.iter().any(|case| case.lexer.to_rust(&Default::default()).contains(&variant)),
            "{variant}"
        );
    }
    cases
}

/// Adds a case's short samples in a row, as one long one.
pub fn lengthened(mut case: Case) -> Case {
    let short = case.samples.iter().filter(|sample| sample.0.len() < 300).flat_map(|sample| &sample.0);
    let input = short.copied().cycle().take(BLOCK + BLOCK / 8).collect();
    add(&mut case, input);
    case
}
