//! What `%option` and the command line can choose.

use std::collections::BTreeMap;

use nerode_text::{Diagnostic, closest};

/// The switches that are on unless something turns them off.
const USUAL: &str = "default input line unistd unput warn yywrap yyalloc yyfree yyrealloc yy_pop_state yy_push_state \
    yy_top_state yy_scan_buffer yy_scan_bytes yy_scan_string yyget_column yyget_debug yyget_extra yyget_in yyget_leng \
    yyget_lineno yyget_lloc yyget_lval yyget_out yyget_text yyset_column yyset_debug yyset_extra yyset_in yyset_lineno \
    yyset_lloc yyset_lval yyset_out";
/// The other switches. Those from `8bit` on choose among flex's tables, and change no token.
const OPTIONAL: &str = "always-interactive array backup bison-bridge bison-locations c++ caseless debug interactive \
    lex-compat main never-interactive perf-report posix-compat read reentrant reject stack stdinit stdout tables-verify \
    trace unsafe-no-m4-sect3-escape verbose yylineno yymore \
    8bit align ansi-definitions ansi-prototypes ecs fast full hex meta-ecs";
/// Other names for a switch, and whether they mean the same or the opposite.
const ALIASES: [(&str, &str, bool); 8] = [
    ("7bit", "8bit", false),
    ("batch", "interactive", false),
    ("case-insensitive", "caseless", true),
    ("case-sensitive", "caseless", false),
    ("caseful", "caseless", false),
    ("lines", "line", true),
    ("pointer", "array", false),
    ("posix", "posix-compat", true),
];
pub(crate) const VALUED: [&str; 7] =
    ["backup-file", "extra-type", "header-file", "outfile", "prefix", "tables-file", "yyclass"];

/// The options of a scanner.
#[derive(Clone, Debug, Default)]
pub struct Options {
    switches: BTreeMap<&'static str, bool>,
    values: BTreeMap<&'static str, String>,
    /// The macros of `-D`, each as its name and text.
    pub(crate) macros: Vec<(String, String)>,
}

fn switches() -> impl Iterator<Item = &'static str> {
    USUAL.split_whitespace().chain(OPTIONAL.split_whitespace())
}

/// Every name that an option goes by, without `no`.
pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    switches().chain(ALIASES.map(|alias| alias.0)).chain(VALUED)
}

fn unknown(name: &str) -> Diagnostic {
    let help = match closest(name.trim_start_matches("no"), names()) {
        _ if VALUED.contains(&name) => format!("write `{name}=\"…\"`"),
        Some(near) => format!("did you mean `{}{near}`?", if name.starts_with("no") { "no" } else { "" }),
        None => "remove it; `nerode flex --help` lists the options".to_owned(),
    };
    Diagnostic::error(format!("flex 2.6.4 has no option `{name}` of this form")).help(help)
}

impl Options {
    /// Sets a switch by a name that may start with `no`.
    pub fn switch(&mut self, written: &str) -> Result<(), Diagnostic> {
        let name = written.trim_start_matches("no");
        let is_on = (written.len() - name.len()).is_multiple_of(4);
        let alias = ALIASES.into_iter().find(|alias| alias.0 == name);
        let (name, is_on) = alias.map_or((name, is_on), |(_, name, is_same)| (name, is_on == is_same));
        let name = switches().find(|&known| known == name).ok_or_else(|| unknown(written))?;
        self.switches.insert(name, is_on);
        let implied: &[(&str, bool)] = match name {
            "always-interactive" if is_on => &[("interactive", true), ("never-interactive", false)],
            "never-interactive" if is_on => &[("interactive", false), ("always-interactive", false)],
            "main" if is_on => &[("yywrap", false)],
            "bison-locations" if is_on => &[("bison-bridge", true)],
            "fast" | "full" if is_on => &[("read", true)],
            "lex-compat" if is_on => &[("array", true), ("yylineno", true)],
            _ => &[],
        };
        self.switches.extend(implied.iter().copied());
        Ok(())
    }

    pub(crate) fn force(&mut self, name: &'static str, is_on: bool) {
        self.switches.insert(name, is_on);
    }

    pub(crate) fn set(&mut self, name: &str, value: &str) -> Result<(), Diagnostic> {
        let name = if name == "header" { "header-file" } else { name };
        let name = VALUED.into_iter().find(|&known| known == name).ok_or_else(|| unknown(name))?;
        let is_letter = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
        let is_name = !value.is_empty() && !value.starts_with(|first: char| first.is_ascii_digit());
        let is_valid = match name {
            "prefix" => is_name && value.chars().all(is_letter),
            "yyclass" => is_name && value.chars().all(|letter| is_letter(letter) || ":<>, ".contains(letter)),
            _ => true,
        };
        if !is_valid {
            let error = Diagnostic::error(format!("the {name} `{value}` is no name in C or C++"));
            return Err(error.help("use letters, digits and `_`"));
        }
        self.values.insert(name, value.to_owned());
        Ok(())
    }

    /// What has been said about a switch, if anything.
    pub(crate) fn chosen(&self, name: &str) -> Option<bool> {
        debug_assert!(switches().any(|known| known == name), "{name}");
        self.switches.get(name).copied()
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.chosen(name).unwrap_or_else(|| USUAL.split_whitespace().any(|usual| usual == name))
    }

    pub(crate) fn value(&self, name: &str) -> Option<&str> {
        self.values.get(name).map(String::as_str)
    }

    pub(crate) fn prefix(&self) -> &str {
        self.value("prefix").unwrap_or("yy")
    }

    /// Refuses options that exclude each other.
    pub(crate) fn check(&self) -> Result<(), Diagnostic> {
        let clashes = [
            ("c++", "reentrant"),
            ("c++", "bison-bridge"),
            ("lex-compat", "c++"),
            ("lex-compat", "reentrant"),
            ("lex-compat", "bison-bridge"),
        ];
        let clash = clashes.into_iter().find(|&(one, other)| self.has(one) && self.has(other));
        let clash = clash
            .or((self.has("c++") && self.value("tables-file").is_some()).then_some(("c++", "tables-file")));
        match clash {
            Some((one, other)) => {
                Err(Diagnostic::error(format!("the options `{one}` and `{other}` exclude each other"))
                    .help("remove one of them"))
            }
            None if self.value("yyclass").is_some() && !self.has("c++") => {
                Err(Diagnostic::error("the option `yyclass` is for C++ scanners").help("add `%option c++`"))
            }
            None => Ok(()),
        }
    }
}
