//! The specs in `fixtures/languages`, on examples and on real code.
//!
//! The tests named `corpus_*` read whole code bases: run them with `cargo test corpus_ -- --ignored`.

use std::path::{Path, PathBuf};
use std::process::Command;

use nerode::lexer::Lexer;
use serde_json::Value;

use crate::support::{Folder, fixture, nerode, root, run};

struct Language(Lexer);

impl Language {
    fn new(name: &str) -> Self {
        let spec = fixture(&format!("languages/{name}.toml"));
        Self(Lexer::new(&spec).unwrap_or_else(|error| panic!("{error}")))
    }

    /// Asserts the tokens of an input, written as `Kind(text)` with spaces between them.
    #[track_caller]
    fn lexes(&self, input: &str, expected: &str) {
        let tokens = self.0.tokens(input.as_bytes());
        let shown: Vec<String> = tokens
            .map(|token| format!("{}({})", self.0.kind_name(token.kind), &input[token.start..token.end]))
            .collect();
        assert_eq!(shown.join(" "), expected, "in {input:?}");
    }

    /// Asserts that each input is one token of a kind.
    #[track_caller]
    fn each_is(&self, kind: &str, inputs: &[&str]) {
        for input in inputs {
            self.lexes(input, &format!("{kind}({input})"));
        }
    }

    /// Asserts that each input has an `Error` token.
    #[track_caller]
    fn refuses(&self, inputs: &[&str]) {
        for input in inputs {
            let mut tokens = self.0.tokens(input.as_bytes());
            assert!(tokens.any(|token| self.0.kind_name(token.kind) == "Error"), "no error in {input:?}");
        }
    }

    fn last_mode(&self, input: &str) -> &str {
        let mut tokens = self.0.tokens(input.as_bytes());
        tokens.by_ref().for_each(drop);
        &self.0.modes()[tokens.mode()]
    }
}

fn line_at(source: &str, offset: usize) -> usize {
    source.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count() + 1
}

#[test]
fn every_spec_is_clean_with_nothing_allowed() {
    for name in ["json", "c", "rust", "python", "sql"] {
        let checked = nerode(["check", &format!("fixtures/languages/{name}.toml")]).expect(0);
        assert!(!checked.stderr.contains("warning"), "{name}");
        let spec: toml::Table = fixture(&format!("languages/{name}.toml")).parse().unwrap();
        assert!(spec["rules"].as_array().unwrap().iter().all(|rule| rule.get("allow").is_none()), "{name}");
    }
}

#[test]
fn json_tokens() {
    let json = Language::new("json");
    json.lexes(r#"{"a": null}"#, r#"LeftBrace({) String("a") Colon(:) Null(null) RightBrace(})"#);
    json.lexes("[true,\r\n\tfalse]", "LeftBracket([) True(true) Comma(,) False(false) RightBracket(])");
    json.each_is("Number", &["0", "-0", "10.25", "1E+9", "-0.5e-07"]);
    json.each_is("String", &[r#""""#, r#""\"\\\/\b\f\n\r\t\u00e9""#, "\"é😀\x7F\""]);
    json.lexes("01", "Number(0) Number(1)");
    json.refuses(&["1.", ".5", "+1", "1e", "True", "\"\t\"", r#""\x41""#, r#""\u12""#, "\x0C"]);
    assert!(json.0.tokens(b"\"\xC0\x80\"").all(|token| json.0.kind_name(token.kind) == "Error"));
}

#[test]
fn c_tokens() {
    let c = Language::new("c");
    c.lexes("int integer;", "Keyword(int) Identifier(integer) Punctuator(;)");
    c.lexes("a+++b", "Identifier(a) Punctuator(++) Punctuator(+) Identifier(b)");
    c.lexes("..$", "Punctuator(.) Punctuator(.) Other($)");
    c.lexes("/***/ a /* /* */ b // c", "Identifier(a) Identifier(b)");
    c.lexes("u8'a'", "Identifier(u8) Character('a')");
    c.each_is("Identifier", &["_1", "café", r"caf\u00e9", r"\U000000e9t"]);
    c.each_is("Integer", &["0", "017", "42uLL", "0xFFlu"]);
    c.each_is("Float", &["1.", ".5f", "1e-3L", "0x1p4", "0x.8P-1f", "0xA.p+0"]);
    c.each_is("PpNumber", &["08", "1.2.3", "0xE+1", "0x1.8", "1lL"]);
    c.each_is("Character", &["'a'", r"L'\''", "u'\"'", r"U'\x41'", "'ab'"]);
    c.each_is("String", &[r#""""#, r#"u8"a\"b""#, r#"L"\\""#]);
    c.each_is("Punctuator", &["<<=", "...", "->", "##", "<:", ":>", "<%", "%>", "%:%:"]);
    c.refuses(&["''", "\"a\nb\""]);
}

#[test]
fn c_header_names_follow_include_only() {
    let c = Language::new("c");
    c.lexes("#include <a.h>\n<", "Hash(#) Directive(include) HeaderName(<a.h>) Newline(\n) Punctuator(<)");
    c.lexes(r#" %: /**/ include "a\""#, r#"Hash(%:) Directive(include) HeaderName("a\")"#);
    c.lexes("#if a<b>", "Hash(#) Directive(if) Identifier(a) Punctuator(<) Identifier(b) Punctuator(>)");
    c.lexes(
        "#define S #include",
        "Hash(#) Directive(define) Identifier(S) Punctuator(#) Identifier(include)",
    );
}

#[test]
fn c_line_splices_stand_anywhere() {
    let c = Language::new("c");
    c.lexes("a \\\n b", "Identifier(a) Identifier(b)");
    c.lexes("// a\\\nb\nc", "Newline(\n) Identifier(c)");
    c.lexes("/\\\n* a *\\\r\n/ b", "Identifier(b)");
    c.each_is("Identifier", &["a\\\nb"]);
    c.each_is("PpNumber", &["1e\\\n+2"]);
    c.each_is("Punctuator", &["<\\\n<\\\n="]);
    c.each_is("String", &["L\\\n\"a\\\nb\"", "\"\\\\\n\"\""]);
}

#[test]
fn rust_tokens() {
    let rust = Language::new("rust");
    rust.lexes("fn größe r#fn _", "Keyword(fn) Identifier(größe) RawIdentifier(r#fn) Punctuation(_)");
    rust.lexes("<'a>('a')", "Punctuation(<) Lifetime('a) Punctuation(>) Open(() Char('a') Close())");
    rust.lexes("#!/bin/sh\ngen", "Keyword(gen)");
    rust.lexes("#![a]", "Punctuation(#) Punctuation(!) Open([) Identifier(a) Close(])");
    rust.lexes(r#"f"a" ##"#, r#"Reserved(f) String("a") Reserved(##)"#);
    rust.each_is("Reserved", &["r#self", "r#_"]);
    rust.each_is("RawIdentifier", &["r#selfish"]);
    rust.each_is("Lifetime", &["'_", "'static", "'r#fn"]);
    rust.each_is("Char", &["'é'", r"'\''", r"'\u{1_F600}'", "'\"'"]);
    rust.each_is("Byte", &["b'a'", r"b'\xFF'"]);
    rust.each_is("String", &["\"a\nb\"", "\"a\\\n b\"", r#""\\""#, r#""a"suffix"#]);
    rust.each_is("ByteString", &[r#"b"\xFF""#]);
    rust.each_is("CString", &[r#"c"é\xFF\u{E9}""#]);
    rust.each_is("Punctuation", &["..=", "...", "<<=", "::", "=>", "||"]);
    rust.refuses(&["''", "'ab'", r"'\x80'", r#""\q""#, "\\"]);
}

#[test]
fn rust_numbers_leave_the_dot_to_ranges_and_methods() {
    let rust = Language::new("rust");
    rust.lexes("1..2", "Integer(1) Punctuation(..) Integer(2)");
    rust.lexes("1.max(2)", "Integer(1) Punctuation(.) Identifier(max) Open(() Integer(2) Close())");
    rust.lexes("1.e3", "Integer(1) Punctuation(.) Identifier(e3)");
    rust.lexes("1.0.abs", "Float(1.0) Punctuation(.) Identifier(abs)");
    rust.each_is("Integer", &["1_000u64", "0xFFe3", "0b_1", "0o7_i8", "1f32"]);
    rust.each_is("Float", &["1.", "1.5", "1e3", "1_0.0_1E-_3f64"]);
}

#[test]
fn rust_raw_strings_end_at_their_own_number_of_hashes() {
    let rust = Language::new("rust");
    rust.lexes(r#"r"\" br"" cr"""#, r#"RawString(r"\") RawByteString(br"") RawCString(cr"")"#);
    for count in 1..=12 {
        let (hashes, fewer) = ("#".repeat(count), "#".repeat(count - 1));
        let raw = format!("r{hashes}\"a\"{fewer}\n\"{hashes}");
        rust.lexes(&format!("{raw} {raw}"), &format!("RawString({raw}) RawString({raw})"));
    }
    let hashes = "#".repeat(13);
    rust.lexes(&format!("r{hashes}\""), &format!("Reserved(r) Reserved({hashes}\")"));
}

#[test]
fn rust_comments_nest() {
    let rust = Language::new("rust");
    rust.lexes("a /* /* b */ \" **/ c /**/ /***/ d", "Identifier(a) Identifier(c) Identifier(d)");
    rust.lexes("/// a\n//! b\n//// c\n// d", "OuterDoc(/// a) InnerDoc(//! b)");
    rust.lexes(
        "/**a/**/*/b",
        "OuterBlockDoc(/**) DocText(a) DocText(/*) DocText(*/) DocText(*/) Identifier(b)",
    );
    rust.lexes("/*!*/", "InnerBlockDoc(/*!) DocText(*/)");
    assert_eq!(rust.last_mode("/* /* */ */"), "main");
    assert_eq!(rust.last_mode("/* /* */"), "comment");
}

#[test]
fn sql_tokens() {
    let sql = Language::new("sql");
    sql.lexes("SeLeCt t.*;", "Keyword(SeLeCt) Identifier(t) Period(.) Operator(*) Semicolon(;)");
    sql.lexes("'a''b' 'c',(?)", "String('a''b') String('c') Comma(,) Open(() Parameter(?) Close())");
    sql.lexes("1--2\n/* /* a */ b */-3", "Integer(1) Operator(-) Integer(3)");
    sql.lexes("a::b||:c", "Identifier(a) Operator(::) Identifier(b) Operator(||) Parameter(:c)");
    sql.each_is("Identifier", &["selected", "größe"]);
    sql.each_is("QuotedIdentifier", &[r#""select""#, r#""a""b""#, r#"u&"\0041""#]);
    sql.each_is("String", &["''", "''''", r"'\'", "n'a\nb'", "U&'a'"]);
    sql.each_is("BinaryString", &["x'0a FF'"]);
    sql.each_is("Integer", &["007", "1_000", "0xff"]);
    sql.each_is("Decimal", &["1.", ".5", "1.5"]);
    sql.each_is("Float", &["1e3", ".5E-3"]);
    sql.refuses(&["'a", r#""""#]);
    assert_eq!(sql.last_mode("/* /* */"), "comment");
}

#[test]
fn python_tokens() {
    let python = Language::new("python");
    python.lexes("if match:\n\tx", "Keyword(if) Name(match) Operator(:) Newline(\n) Indent(\t) Name(x)");
    python
        .lexes("(\n a)\n\n  # b\n", "Open(() Nl(\n) Name(a) Close()) Newline(\n) Nl(\n) Comment(# b) Nl(\n)");
    python.lexes("a \\\n  b\r\r", "Name(a) Name(b) Newline(\r) Nl(\r)");
    python.lexes("\u{FEFF}# a\n", "Comment(# a) Nl(\n)");
    python.lexes("\u{FEFF}a", "Name(a)");
    python.lexes("1if 1..real", "Integer(1) Keyword(if) Float(1.) Operator(.) Name(real)");
    python.lexes(r#""""a""" """b""""#, r#"String("""a""") String("""b""")"#);
    python.each_is("Name", &["größe", "x\u{E0100}", "℘"]);
    python.each_is("Integer", &["0_0", "1_000", "0XfF", "0o17", "0b_1"]);
    python.each_is("Float", &["1.", ".5", "09.5e-1_0", "1E3"]);
    python.each_is("Imaginary", &["09j", "1.5e3J"]);
    python.each_is("String", &["''", r"r'\''", "U'a\\\r\nb'", "'''a'\n''\\''''"]);
    python.each_is("Bytes", &["b''", r#"Rb"\d""#]);
    python.each_is("FString", &[r#"f"{a['b']!r}""#, "fR'''{a}'''"]);
    python.each_is("Operator", &["**=", "//=", ">>=", ":=", "->", "...", "@="]);
    python.refuses(&["'a\nb'", "$", "a ! b", "a \\ b", ")"]);
}

/// The name that `tokenize` has for a kind of the Python spec.
fn tokenize_kind(kind: &str) -> &str {
    match kind {
        "Keyword" | "Name" => "NAME",
        "Integer" | "Float" | "Imaginary" => "NUMBER",
        "String" | "Bytes" | "FString" => "STRING",
        "Open" | "Close" | "Operator" => "OP",
        "Comment" => "COMMENT",
        "Newline" => "NEWLINE",
        "Nl" => "NL",
        other => other,
    }
}

#[derive(Debug, Default)]
struct Agreement {
    files: usize,
    tokens: usize,
    /// The files that `tokenize` cannot read, and its reasons.
    refused: Vec<(String, String)>,
}

/// Asserts that the Python spec and `tokenize` find the same kinds at the same places, indentation aside.
fn compare_with_tokenize(arguments: &[&str]) -> Agreement {
    let Language(lexer) = Language::new("python");
    let script = root().join("tests/scripts/python_tokens.py");
    let listing = run(Command::new("python3").arg(script).args(arguments)).expect(0);
    let mut agreement = Agreement::default();
    for line in listing.stdout.lines() {
        let file: Value = serde_json::from_str(line).unwrap();
        let name = file["name"].as_str().unwrap();
        if let Some(reason) = file["refused"].as_str() {
            agreement.refused.push((name.to_owned(), reason.to_owned()));
            continue;
        }
        let source = file["source"].as_str().unwrap();
        let mut expected = file["tokens"].as_str().unwrap().lines();
        for token in lexer.tokens(source.as_bytes()).filter(|token| lexer.kind_name(token.kind) != "Indent") {
            let found =
                format!("{} {} {}", tokenize_kind(lexer.kind_name(token.kind)), token.start, token.end);
            assert_eq!(Some(found.as_str()), expected.next(), "{name}:{}", line_at(source, token.start));
            agreement.tokens += 1;
        }
        assert_eq!(expected.next(), None, "at the end of {name}");
        agreement.files += 1;
    }
    agreement
}

const PYTHON_SAMPLE: &str = r#"# A comment on the first line.
@cache
async def größe(a, /, *b: int, **c) -> None:  # after code
    """One "quote", two "" and an escaped \""" one.
    """

        # An indented comment.
    table = {
        'é': [0x_FF, 1_0.e-3j, .5, 0o7],  # in brackets

        rb'\'': f"{a!r:>{b[0]}} {f'{c}'}",
    }
    if (n := a ** 2 // 3) >= 1 != a and \
            b[...]:
        a >>= 1; a @= 'one \
line'
    return a \

last = ''"#;

#[test]
fn python_agrees_with_tokenize_on_a_sample() {
    let folder = Folder::new();
    let unix = folder.write("unix.py", PYTHON_SAMPLE);
    let windows = folder.write("windows.py", PYTHON_SAMPLE.replace('\n', "\r\n"));
    let agreement = compare_with_tokenize(&[&unix, &windows]);
    assert_eq!(agreement.files, 2, "{agreement:?}");
}

/// The files of the standard library that `tokenize` itself cannot read, so that there is nothing to compare.
const REFUSED_BY_TOKENIZE: &[&str] = &[
    // Python 2, with backquotes.
    "lib2to3/tests/data/py2_test_grammar.py",
    // Valid, but `tokenize` takes a name for `\w+` and stops at U+E0100. `python_tokens` has that name.
    "test/test_unicode_identifiers.py",
    // Invalid on purpose. Some releases of 3.11 have them directly under `test`.
    "test/tokenizedata/bad_coding.py",
    "test/tokenizedata/bad_coding2.py",
    "test/tokenizedata/badsyntax_3131.py",
    "test/tokenizedata/badsyntax_pep3120.py",
];

/// Reads every `.py` file outside `site-packages`, with CPython's own tests where they are installed.
#[test]
#[ignore = "reads the whole standard library, and needs python3 to be Python 3.11"]
fn corpus_python_agrees_with_tokenize_on_the_standard_library() {
    let agreement = compare_with_tokenize(&["--standard-library"]);
    println!("{agreement:#?}");
    for (name, reason) in &agreement.refused {
        let is_known = REFUSED_BY_TOKENIZE
            .iter()
            .any(|known| [*known, &known.replace("tokenizedata/", "")].contains(&name.as_str()));
        assert!(is_known, "tokenize cannot read {name}: {reason}");
    }
    assert!(agreement.files >= 500, "only {} files: is the library's source installed?", agreement.files);
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(rust_files(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    files
}

/// Asserts that a file has no `Error` or `Reserved` token, balances its brackets and ends in the main mode.
/// A string or comment that ends in the wrong place seldom leaves all of that true. Counts the tokens.
fn lex_rust_file(Language(lexer): &Language, path: &Path) -> usize {
    let source = std::fs::read_to_string(path).unwrap();
    let mut tokens = lexer.tokens(source.as_bytes());
    let (mut count, mut open) = (0, Vec::new());
    for token in tokens.by_ref() {
        let (kind, text) = (lexer.kind_name(token.kind), &source[token.start..token.end]);
        let is_sound = match kind {
            "Error" | "Reserved" => false,
            "Open" => {
                open.push(text);
                true
            }
            "Close" => matches!((open.pop(), text), (Some("("), ")") | (Some("["), "]") | (Some("{"), "}")),
            _ => true,
        };
        assert!(is_sound, "{}:{}: {kind} {text:?}", path.display(), line_at(&source, token.start));
        count += 1;
    }
    assert_eq!(lexer.modes()[tokens.mode()], "main", "at the end of {}", path.display());
    assert!(open.is_empty(), "{} leaves {open:?} open", path.display());
    count
}

#[test]
fn rust_lexes_these_tests() {
    let (rust, files) = (Language::new("rust"), rust_files(&root().join("tests")));
    assert!(files.iter().map(|path| lex_rust_file(&rust, path)).sum::<usize>() > 1000);
}

/// Reads every `.rs` file of every package that the workspace depends on, for any platform.
#[test]
#[ignore = "reads the sources of all dependencies, which Cargo may have to download"]
fn corpus_rust_lexes_the_dependencies() {
    let arguments = ["metadata", "--format-version=1", "--all-features", "--locked"];
    let metadata = run(Command::new(env!("CARGO")).args(arguments).current_dir(root())).expect(0).json();
    let packages = metadata["packages"].as_array().unwrap().iter();
    let folders: Vec<&Path> = packages
        .filter(|package| !package["source"].is_null())
        .map(|package| Path::new(package["manifest_path"].as_str().unwrap()).parent().unwrap())
        .collect();
    let files: Vec<PathBuf> = folders.iter().flat_map(|folder| rust_files(folder)).collect();
    let rust = Language::new("rust");
    let tokens: usize = files.iter().map(|path| lex_rust_file(&rust, path)).sum();
    println!("{} packages, {} files, {tokens} tokens", folders.len(), files.len());
    assert!(files.len() >= 500, "only {} files", files.len());
}
