//! Random specs whose keywords direct code looks up. The interpreter, which has no hash, gives the tokens.

use fastrand::Rng;

use super::engines::*;

/// Pairs that differ only in the bit of the case are here, and letters that fold to some outside ASCII.
const LETTERS: [&str; 4] = ["abks", "abcdefghiklmnoprstuwy_", "abAB_01@`", "abcdeé語"];
const NAMES: [&str; 5] =
    [r"[A-Za-z_][A-Za-z_0-9]*", r"[\w@`]+", r"[a-z_]+", r"[^ ;(){}]+", r"[A-Za-z_@`][\w$]*'?"];

fn word(rng: &mut Rng, letters: &[char]) -> String {
    // Some are just shorter or longer than a key.
    let length = if rng.u8(..10) == 0 { rng.usize(14..20) } else { rng.usize(1..10) };
    (0..length).map(|_| letters[rng.usize(..letters.len())]).collect()
}

fn near_miss(rng: &mut Rng, word: &str, letters: &[char]) -> String {
    let mut word: Vec<char> = word.chars().collect();
    let at = rng.usize(..word.len());
    match rng.u8(..10) {
        0 => word.truncate(at + 1),
        1 => word.push(letters[rng.usize(..letters.len())]),
        2 => word.push(['\0', ' ', '0', 'é', '\'', '$'][rng.usize(..6)]),
        3 => word[at] = char::from_u32(u32::from(word[at]) ^ 0x20).unwrap(),
        4 => word[at] = ['\u{212A}', 'ſ', 'É', 'b'][rng.usize(..4)],
        5 => word.iter_mut().for_each(char::make_ascii_uppercase),
        _ => {}
    }
    word.into_iter().collect()
}

fn random_case(rng: &mut Rng, count: usize) -> Case {
    let letters: Vec<char> = LETTERS[rng.usize(..LETTERS.len())].chars().collect();
    let words: Vec<String> = (0..count).map(|_| word(rng, &letters)).collect();
    let (in_any_case, has_modes, is_plain) = ([0, 0, 5, 10, 10][rng.usize(..5)], rng.bool(), rng.bool());
    let mut spec =
        if rng.u8(..4) == 0 && letters.iter().all(char::is_ascii) { "input = 'bytes'\n" } else { "" }
            .to_owned()
            + "rules = [\n";
    for (number, word) in words.iter().enumerate() {
        let extra = match rng.u8(..20) {
            0 if !is_plain => ", skip = true",
            1 if !is_plain => ", followed_by = ' ?\\('",
            2 if !is_plain && has_modes => ", push = 'inner'",
            3 if has_modes => ", modes = ['*']",
            _ => "",
        };
        let (kind, folds) = (if is_plain { number } else { number % 25 }, rng.u8(..10) < in_any_case);
        spec += &format!(
            "{{ name = 'K{kind}_{}', text = '{word}', ignore_case = {folds}{extra} }},\n",
            extra.len()
        );
    }
    let name = NAMES[rng.usize(..NAMES.len())];
    spec +=
        &format!("{{ name = 'Name', regex = \"\"\"{}\"\"\", modes = ['*'] }},\n", name.replace('\\', r"\\"));
    spec += &format!("{{ name = 'Space', regex = '[ ;()]', modes = ['*'], skip = {} }},\n", rng.bool());
    if has_modes {
        spec += "{ name = 'In', text = '{', push = 'inner' }, { name = 'Out', text = '}', modes = ['inner'], pop = true }";
    }
    let mut case = Case::new(spec + "]");
    for length in [1, 1, 1, 2, 3, 5, 8, 20 * count] {
        let mut input = String::new();
        for _ in 0..length {
            let word = &words[rng.usize(..count)];
            input += [" ", " ", " ", " ", ";", "(", " (", "{", "}", "}"][rng.usize(..10)];
            input += &near_miss(rng, word, &letters);
        }
        let tokens = case.interpret(input.as_bytes());
        case.samples.push((input.into_bytes(), tokens));
    }
    case
}

/// Lexers whose lanes have a row for each state, and larger ones.
pub fn cases(seed: u64, count: usize) -> Vec<Case> {
    let mut rng = Rng::with_seed(seed);
    let all = (0..).map(|number| random_case(&mut rng, [30, 260][number % 2]));
    let is_hashed = |case: &Case| case.lexer.to_rust(&fast()).contains("static KEYS");
    let cases: Vec<Case> = all.take(3 * count).filter(is_hashed).take(count).collect();
    assert_eq!(cases.len(), count, "too few of these specs get a hash");
    for variant in ["LANE_COLUMN: [u32; 0]", "LANE_COLUMN: [u32; 256]", "ignores_case: true"] {
        assert!(cases.iter().any(|case| case.lexer.to_rust(&fast()).contains(variant)), "{variant}");
    }
    cases
}

fn replay(cases: &[Case]) {
    let cases: Vec<&Case> = cases.iter().collect();
    replay_on_rust(&cases, &fast(), &[]);
    replay_on_c(&cases, &fast(), &["-O0"]);
}

#[test]
fn looked_up_keywords_are_those_of_the_automaton() {
    replay(&cases(15, 8));
}

#[test]
#[ignore = "compiles for half a minute"]
fn slow_looked_up_keywords_are_those_of_many_automata() {
    replay(&cases(16, 40));
}

#[test]
fn a_keyword_adds_little_code() {
    let size = |count: usize| {
        let mut rng = Rng::with_seed(17);
        let mut word = || (0..8).map(|_| rng.lowercase()).collect::<String>();
        let rules: String = (0..count)
            .map(|at| format!("{{ name = 'K{at}', text = '{}', ignore_case = true }},", word()))
            .collect();
        let folder = crate::support::Folder::new();
        folder.write("x.toml", format!(r"rules = [{rules} {{ name = 'Name', regex = '\w+' }}]"));
        let said = folder.nerode(&["build", "x.toml", "-o", "x.c"]).expect(0).stderr;
        assert!(!said.contains("from tables") && said.contains("lanes") == (count > 900), "{said}");
        std::fs::read_to_string(folder.path("x.c")).unwrap().matches("goto ").count()
    };
    assert!(size(2_000) <= size(100) + 100);
}
