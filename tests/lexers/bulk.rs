//! Inputs long enough for the lanes, which the drivers read through `for_each_token` and `_fill`.

use fastrand::Rng;

use super::engines::Case;
use crate::support::fixture;

const LANE: usize = 800;
const BLOCK: usize = 8 * LANE;

/// Roll-backs, errors, skips, quotes in comments, and good and bad UTF-8.
const SOURCE: &[u8] =
    b"if (x1 >= 0x1F) { /* it's \xC3\xA9, \"a\" ** */ s = \"a \\\" \xE8\xAA\x9E\"; 1..2 .. 1e+ 'c' @ \xFF\n\
    na\xC3\xAFve r#\"raw\"# \"\xF0\x9F\x8C\x91\xED\xA0\x80\" # \xE2\x80\xA8 x\n -- q\n f\"{a}\" // \xC3\n";
const DATA: &[u8] =
    b"{\"key\":[1.5e3,-0,true,tru,\"a\\u00e9\\\"\xC3\xA9\"],\n  \"0 1\":null,1.e,\"\",x\"\\x\"}\n";

fn add(case: &mut Case, input: Vec<u8>) {
    let tokens = case.interpret(&input);
    case.samples.push((input, tokens));
}

/// Repeats of a text, shifted so that some seam falls at each of its offsets.
fn add_every_seam(case: &mut Case, text: &[u8]) {
    let mut is_covered = vec![false; text.len()];
    while let Some(offset) = is_covered.iter().position(|&covered| !covered) {
        let shift = (offset + text.len() - LANE % text.len()) % text.len();
        (1..=8).for_each(|seam| is_covered[(shift + seam * LANE) % text.len()] = true);
        add(case, text.iter().copied().cycle().skip(shift).take(BLOCK + 50).collect());
    }
}

/// So many states that they must be scaled to fit in 16 bits.
fn keyword_case(rng: &mut Rng) -> Case {
    let words: Vec<String> = (0..330).map(|_| (0..8).map(|_| rng.alphabetic()).collect()).collect();
    let rules: String =
        words.iter().map(|word| format!("{{ name = 'K{word}', text = '{word}' }},")).collect();
    let mut case = Case::new(format!(
        r"rules = [{rules} {{ name = 'Name', regex = '[A-Za-z]+' }}, {{ name = 'Space', text = ' ', skip = true }}]"
    ));
    add(
        &mut case,
        (0..3_000)
            .flat_map(|_| format!("{} ", &words[rng.usize(..words.len())][..rng.usize(6..=8)]).into_bytes())
            .collect(),
    );
    case
}

pub fn cases() -> Vec<Case> {
    let languages = [
        ("specs/c", SOURCE),
        ("specs/json", DATA),
        ("languages/json", DATA),
        ("languages/rust", SOURCE),
        ("languages/sql", SOURCE),
    ];
    let case = |(name, text): (&str, &[u8])| {
        let mut case = Case::new(fixture(&format!("{name}.toml")));
        add_every_seam(&mut case, text);
        let (usual, long) =
            (text.repeat(BLOCK / text.len()), [&b"\""[..], &[b'a'; 2 * BLOCK], b"\""].concat());
        add(
            &mut case,
            [&usual[..], &long, &usual, &b"\xFF".repeat(3 * BLOCK), &usual, &b"/*x".repeat(BLOCK), &usual]
                .concat(),
        );
        add(&mut case, b",".repeat(BLOCK + 1));
        add(&mut case, text.repeat(5 * BLOCK / 2 / text.len()));
        case
    };
    let cases: Vec<Case> =
        languages.into_iter().map(case).chain([keyword_case(&mut Rng::with_seed(12))]).collect();
    // These cases must go on reaching each variant of the engine.
    for variant in [
        format!("LANE: usize = {LANE};"),
        "lanes::pairs::<".into(),
        "SCALE: usize = 4".into(),
        "HAS_SKIPS: bool = true".into(),
        "enum Mode".into(),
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
    let input = short.copied().cycle().take(2 * BLOCK + BLOCK / 2).collect();
    add(&mut case, input);
    case
}
