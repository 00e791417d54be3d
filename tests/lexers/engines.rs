//! One corpus of cases, replayed on the interpreter and on compiled Rust and C.

use std::fmt::Write;
use std::process::Command;

use nerode::lexer::{CodeOptions, Lexer, Style};

use crate::support::{Folder, run, run_with_input};

/// Kind, start and end.
pub type Tokens = Vec<(usize, usize, usize)>;

pub struct Case {
    pub spec: String,
    pub lexer: Lexer,
    pub samples: Vec<(Vec<u8>, Tokens)>,
}

impl Case {
    pub fn new(spec: String) -> Self {
        Self {
            lexer: Lexer::new(&spec).unwrap_or_else(|error| panic!("{spec}\n{error}")),
            spec,
            samples: Vec::new(),
        }
    }

    pub fn interpret(&self, input: &[u8]) -> Tokens {
        self.lexer.tokens(input).map(|token| (token.kind, token.start, token.end)).collect()
    }

    #[track_caller]
    fn compare(&self, engine: &str, (input, expected): &(Vec<u8>, Tokens), found: &Tokens) {
        let at = found.iter().zip(expected).take_while(|(a, b)| a == b).count();
        let shown = input[..input.len().min(300)].escape_ascii();
        assert_eq!(
            found.get(at),
            expected.get(at),
            "token {at} from {engine} on \"{shown}\" under\n{}",
            self.spec
        );
    }
}

pub fn replay_on_interpreter(cases: &[Case]) {
    for (case, sample) in cases.iter().flat_map(|case| case.samples.iter().map(move |sample| (case, sample)))
    {
        case.compare("the interpreter", sample, &case.interpret(&sample.0));
        let sizes: Vec<usize> =
            if sample.0.len() <= 48 { (1..=sample.0.len().max(1)).collect() } else { vec![1, 4093] };
        for size in sizes {
            let (mut stream, mut found) = (case.lexer.stream(), Vec::new());
            for chunk in sample.0.chunks(size).map(Some).chain([None]) {
                match chunk {
                    Some(chunk) => stream.push(chunk),
                    None => stream.finish(),
                }
                found.extend(
                    std::iter::from_fn(|| stream.next_token())
                        .map(|token| (token.kind, token.start, token.end)),
                );
            }
            case.compare(&format!("the interpreter in chunks of {size}"), sample, &found);
        }
    }
}

pub fn fast() -> CodeOptions {
    CodeOptions::default().reader(true)
}

pub fn table() -> CodeOptions {
    fast().style(Style::Table)
}

pub fn portable() -> CodeOptions {
    fast().portable(true)
}

/// Writes each case's lexer as `lexerN.rs`, and returns the `mod` lines for them.
pub fn write_rust(folder: &Folder, cases: &[&Case], options: &CodeOptions) -> String {
    let module = |(number, case): (usize, &&Case)| {
        folder.write(&format!("lexer{number}.rs"), case.lexer.to_rust(options));
        format!("mod lexer{number};\n")
    };
    cases.iter().enumerate().map(module).collect()
}

/// Writes each case's lexer as `lexerN.c` and `.h`, and `each.h`, which includes them all.
pub fn write_c(folder: &Folder, cases: &[&Case], options: &CodeOptions) {
    let (mut includes, mut list) = (String::new(), String::new());
    for (number, case) in cases.iter().enumerate() {
        let name = format!("lexer{number}");
        let code = case.lexer.to_c(&name, options).unwrap();
        folder.write(&format!("{name}.h"), code.header());
        folder.write(&format!("{name}.c"), code.source(&format!("{name}.h")));
        writeln!(includes, "#include \"{name}.c\"").unwrap();
        write!(list, " X({name})").unwrap();
    }
    folder.write("each.h", format!("{includes}#define EACH(X){list}\n"));
}

pub fn replay_on_rust(cases: &[&Case], options: &CodeOptions, flags: &[&str]) {
    replay_on_rust_with(cases, options, flags, &[], &[]);
}

pub fn replay_on_rust_with(
    cases: &[&Case],
    options: &CodeOptions,
    flags: &[&str],
    variables: &[(&str, &str)],
    runner: &[&str],
) {
    replay_on_rust_by("rustc", cases, options, flags, variables, runner);
}

pub fn replay_on_rust_by(
    compiler: &str,
    cases: &[&Case],
    options: &CodeOptions,
    flags: &[&str],
    variables: &[(&str, &str)],
    runner: &[&str],
) {
    let folder = Folder::new();
    let mut program = write_rust(&folder, cases, options);
    let mut arms = String::new();
    for number in 0..cases.len() {
        writeln!(
            program,
            "#[inline(never)] fn run{number}(input: &[u8]) -> Tokens {{ tokens!(lexer{number}, input) }}"
        )
        .unwrap();
        write!(arms, "run{number},").unwrap();
    }
    writeln!(program, "fn dispatch(lexer: usize, input: &[u8]) -> Tokens {{ [{arms}][lexer](input) }}")
        .unwrap();
    folder.write("main.rs", program + include_str!("../drivers/lexers.rs"));
    let mut rustc = Command::new(compiler);
    rustc.args(["--edition=2021", "-Dwarnings", "-Cdebug-assertions", "main.rs"]).args(flags);
    run(rustc.envs(variables.iter().copied()).current_dir(folder.path(""))).expect(0);
    replay_on_program(&folder, cases, &format!("Rust, {options:?}"), runner);
}

pub const SANITISED: &[&str] = &["-O0", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

pub fn replay_on_c(cases: &[&Case], options: &CodeOptions, flags: &[&str]) {
    replay_on_c_with(cases, options, "cc", flags, &[]);
}

pub fn replay_on_c_with(
    cases: &[&Case],
    options: &CodeOptions,
    compiler: &str,
    flags: &[&str],
    runner: &[&str],
) {
    let folder = Folder::new();
    write_c(&folder, cases, options);
    folder.write("main.c", include_str!("../drivers/lexers.c"));
    folder
        .run(
            compiler,
            &[flags, &["-std=c99", "-Wall", "-Wextra", "-Werror", "-o", "main", "main.c"]].concat(),
        )
        .expect(0);
    replay_on_program(&folder, cases, &format!("C, {options:?}"), runner);
}

/// The runner, such as an emulator, stands before the program on the command line.
pub fn replay_on_program(folder: &Folder, cases: &[&Case], engine: &str, runner: &[&str]) {
    let samples = || {
        cases
            .iter()
            .enumerate()
            .flat_map(|(number, case)| case.samples.iter().map(move |sample| (number, sample)))
    };
    let mut requests = Vec::new();
    for (number, (input, _)) in samples() {
        requests.extend(format!("{number} ").bytes());
        requests.extend(
            input
                .iter()
                .flat_map(|byte| [byte >> 4, byte & 15].map(|digit| b"0123456789abcdef"[digit as usize])),
        );
        requests.push(b'\n');
    }
    let program = folder.path("main");
    let words = [runner, &[&program]].concat();
    let run = run_with_input(
        Command::new(words[0]).args(&words[1..]).env("ASAN_OPTIONS", "detect_leaks=0"),
        &requests,
    );
    for ((number, sample), line) in
        samples().zip(run.stdout.split_inclusive('\n').filter(|line| line.ends_with('\n')))
    {
        let numbers: Vec<usize> =
            line.split([' ', ',', '\n']).filter_map(|number| number.parse().ok()).collect();
        cases[number].compare(
            engine,
            sample,
            &numbers.chunks(3).map(|token| (token[0], token[1], token[2])).collect(),
        );
    }
    assert_eq!((run.status, run.stdout.lines().count()), (0, samples().count()), "{engine}: {}", run.stderr);
}
