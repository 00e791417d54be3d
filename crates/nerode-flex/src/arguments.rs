//! Flex's command line.

use nerode_text::Diagnostic;

use crate::options::{self, Options, VALUED};

/// The options, for `--help`.
pub const USAGE: &str = "\
With no FILE it reads standard input. Each %option is also a flag, as in --noyywrap.

  -o, --outfile=FILE       write the scanner here, and not to lex.yy.c
  -t, --stdout             write it to standard output
      --header-file[=FILE] also write its declarations
      --tables-file[=FILE] keep its tables in a file, for yytables_fload
  -P, --prefix=NAME        begin its global names with NAME, and not with yy
  -R, --reentrant          keep its state in a yyscan_t
      --bison-bridge       take yylval from a pure parser; --bison-locations adds yylloc
  -+, --c++                make it a class; --yyclass=NAME names the subclass with the rules
      --class-header       print a FlexLexer.h, for C++ scanners where flex is not installed
  -i, --case-insensitive   ignore case in patterns
  -s, --nodefault          stop at input that no rule matches, and do not echo it
  -l, --lex-compat         follow AT&T lex; -X or --posix-compat takes only its counted repeats
  -I, --interactive        have a C++ scanner read byte by byte; -B or --batch reads blocks
      --read               read with read(2), as -Cr, -f and -F also do
      --yylineno           count lines
  -d, --debug              have the scanner print each match
  -D NAME[=TEXT]           define a macro
  -L, --noline             write no #line directives
  -b, --backup             list where the scanner backs up, in lex.backup or --backup-file=FILE
  -p, --perf-report        say what makes the scanner slower
  -v, --verbose            print its size, as -T also does
  -w, --nowarn             print no warnings
  -C[aefFm], -7, -8, -c, -n  accepted; there is one kind of table, and it takes all bytes
      --max-states=N       and the other limits of `nerode --help`
  -V, --version            print the version
  -h, --help               print this

Example:
  nerode flex -o scan.c scan.l";

const SHORT_SWITCHES: [(char, &str); 20] = [
    ('+', "c++"),
    ('7', "7bit"),
    ('8', "8bit"),
    ('B', "batch"),
    ('F', "fast"),
    ('I', "interactive"),
    ('L', "noline"),
    ('R', "reentrant"),
    ('T', "trace"),
    ('X', "posix-compat"),
    ('b', "backup"),
    ('d', "debug"),
    ('f', "full"),
    ('i', "caseless"),
    ('l', "lex-compat"),
    ('p', "perf-report"),
    ('s', "nodefault"),
    ('t', "stdout"),
    ('v', "verbose"),
    ('w', "nowarn"),
];

/// What a command line asks for.
#[derive(Debug)]
pub enum Arguments {
    /// The usage.
    Help,
    /// The version.
    Version,
    /// The text of `FlexLexer.h`.
    ClassHeader(&'static str),
    /// A scanner, from the arguments with these numbers.
    Generate(Options, Vec<usize>),
}

fn no_skeleton() -> Diagnostic {
    Diagnostic::error("`--skel` cannot be honoured: a skeleton for flex needs flex's tables and m4")
        .help("remove it, and move its changes into macros such as YY_INPUT and YY_USER_ACTION")
}

/// The long option that a name is, or is the only one to begin.
fn completed(name: &str) -> String {
    let positive = || options::names().chain(["class-header", "help", "skel", "version"]);
    let known = || positive().flat_map(|known| [known.to_owned(), format!("no{known}")]);
    let mut longer = known().filter(|known| known.starts_with(name));
    match (longer.next(), longer.next()) {
        (Some(only), None) => only,
        _ => name.to_owned(),
    }
}

impl Arguments {
    /// Reads the arguments after the program's name. They add to some options.
    pub fn parse(arguments: &[String], mut options: Options) -> Result<Self, Diagnostic> {
        let (mut rest, mut files) = (arguments.iter().map(String::as_str).enumerate(), Vec::new());
        while let Some((number, argument)) = rest.next() {
            let mut next_value = || {
                let missing =
                    || Diagnostic::error(format!("`{argument}` needs a value")).help("put one after it");
                rest.next().map(|next| next.1).ok_or_else(missing)
            };
            if argument == "--" {
                files.extend(rest.by_ref().map(|file| file.0));
            } else if let Some(long) = argument.strip_prefix("--") {
                let (name, value) =
                    long.split_once('=').map_or((long, None), |(name, value)| (name, Some(value)));
                match (completed(name).as_str(), value) {
                    ("class-header", _) => {
                        return Ok(Self::ClassHeader(include_str!("../skeleton/FlexLexer.h")));
                    }
                    ("help", _) => return Ok(Self::Help),
                    ("version", _) => return Ok(Self::Version),
                    ("skel", _) => return Err(no_skeleton()),
                    (name, Some(value)) => options.set(name, value)?,
                    // The usual name depends on the prefix, which the file may still change.
                    (name @ ("header-file" | "tables-file"), None) => options.set(name, "")?,
                    (name, None) if VALUED.contains(&name) => options.set(name, next_value()?)?,
                    (name, None) => options.switch(name)?,
                }
            } else if let Some(letters) = argument.strip_prefix('-').filter(|letters| !letters.is_empty()) {
                if let Some(request) = short_options(letters, &mut options, next_value)? {
                    return Ok(request);
                }
            } else {
                files.push(number);
            }
        }
        Ok(Self::Generate(options, files))
    }
}

/// Reads a group such as `-Lsoscan.c`.
fn short_options<'a>(
    group: &'a str,
    options: &mut Options,
    mut next_value: impl FnMut() -> Result<&'a str, Diagnostic>,
) -> Result<Option<Arguments>, Diagnostic> {
    let unknown = |flag: String| {
        Diagnostic::error(format!("flex has no flag `-{flag}`")).help("`nerode flex --help` lists the flags")
    };
    let mut letters = group.chars();
    while let Some(letter) = letters.next() {
        let mut value = || if letters.as_str().is_empty() { next_value() } else { Ok(letters.as_str()) };
        match letter {
            'h' | '?' => return Ok(Some(Arguments::Help)),
            'V' => return Ok(Some(Arguments::Version)),
            'S' => return Err(no_skeleton()),
            'o' => options.set("outfile", value()?)?,
            'P' => options.set("prefix", value()?)?,
            'D' => {
                let definition = value()?;
                let (name, text) = definition.split_once('=').unwrap_or((definition, "1"));
                options.macros.push((name.to_owned(), text.to_owned()));
            }
            'C' => {
                for layout in letters {
                    match layout {
                        'a' | 'e' | 'm' => {}
                        'f' | 'F' => options.force("full", true),
                        'r' => options.force("read", true),
                        _ => return Err(unknown(format!("C{layout}"))),
                    }
                }
            }
            'c' | 'n' => continue,
            _ => {
                let switch = SHORT_SWITCHES.into_iter().find(|switch| switch.0 == letter);
                options.switch(switch.ok_or_else(|| unknown(letter.into()))?.1)?;
                continue;
            }
        }
        break;
    }
    Ok(None)
}
