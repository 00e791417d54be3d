//! The entry for build scripts.

mod cargo;
mod outputs;

use std::path::{Path, PathBuf};

use nerode_automata::{Limit, Limits};
use nerode_lexer::{CodeOptions, Lexer, SpecBuilder, rust_with_warnings};
use nerode_text::{Diagnostic, Error, Source};

use crate::files;

/// Generates a Rust lexer from a spec: `src/json.toml` becomes `$OUT_DIR/json.rs`.
///
/// It asks Cargo to rerun when the spec changes, and passes findings on as Cargo warnings.
///
/// ```no_run
/// nerode::build("src/json.toml").unwrap();
/// ```
///
/// The crate then uses it with `include!(concat!(env!("OUT_DIR"), "/json.rs"));`.
pub fn build(spec: impl AsRef<Path>) -> Result<(), Error> {
    Builder::new(spec).build()
}

/// [`build`] with options.
///
/// ```no_run
/// use nerode::lexer::{CodeOptions, Style};
///
/// nerode::Builder::new("src/json.toml").code(CodeOptions::default().style(Style::Table)).build().unwrap();
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    spec: PathBuf,
    /// That of a spec which is in no file. The path is then only its name.
    text: Option<String>,
    output: Option<PathBuf>,
    code: CodeOptions,
    limits: Limits,
    deny_findings: bool,
    force: bool,
    self_test: Option<WriteTest>,
}

/// Writes a self-test: in C if given a prefix, and otherwise in Rust. A pointer, so that only the method
/// that sets it depends on the feature `interpreter`.
type WriteTest = fn(&Lexer, Option<&str>) -> Result<String, Error>;

impl Builder {
    /// A builder for the spec at a path, relative to the package.
    pub fn new(spec: impl AsRef<Path>) -> Self {
        let (code, limits) = Default::default();
        Self {
            spec: spec.as_ref().to_owned(),
            text: None,
            output: None,
            code,
            limits,
            deny_findings: false,
            force: false,
            self_test: None,
        }
    }

    /// A builder for a spec that is built in code. The name `sql` gives `$OUT_DIR/sql.rs`.
    ///
    /// ```no_run
    /// use nerode::lexer::{RuleBuilder, SpecBuilder};
    ///
    /// let keywords = ["Select", "From"].map(|word| RuleBuilder::text(word, word).ignore_case());
    /// let spec = SpecBuilder::new().rules(keywords).rule(RuleBuilder::regex("Name", r"\w+"));
    /// nerode::Builder::from_spec("sql", &spec).build().unwrap();
    /// ```
    pub fn from_spec(name: &str, spec: &SpecBuilder) -> Self {
        Self { text: Some(spec.to_string()), ..Self::new(name) }
    }

    /// Writes to this file, relative to `OUT_DIR`. A name that ends in `.c` gives C and its header.
    pub fn output(mut self, path: impl AsRef<Path>) -> Self {
        self.output = Some(path.as_ref().to_owned());
        self
    }

    /// Chooses the style and extras of the code.
    pub fn code(mut self, options: CodeOptions) -> Self {
        self.code = options;
        self
    }

    /// Replaces the default limits.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Makes findings fail the build.
    pub fn deny_findings(mut self, yes: bool) -> Self {
        self.deny_findings = yes;
        self
    }

    /// Replaces a file that [`output`](Self::output) does not name, such as the header of C, even if Nerode
    /// did not write it.
    pub fn force(mut self, yes: bool) -> Self {
        self.force = yes;
        self
    }

    /// Adds a test of every transition: in Rust a module for `cargo test`, and in C a file `NAME_test.c`.
    /// Needs the feature `interpreter`.
    #[cfg(feature = "interpreter")]
    pub fn self_test(mut self, yes: bool) -> Self {
        let write: WriteTest = |lexer, prefix| match prefix {
            Some(prefix) => lexer.c_self_test(prefix),
            None => lexer.rust_self_test(),
        };
        self.self_test = yes.then_some(write);
        self
    }

    /// Generates the lexer.
    pub fn build(self) -> Result<(), Error> {
        let source = self.source()?;
        let lexer = Lexer::from_source(&source, &self.limits)?;
        let warnings = lexer.all_warnings();
        if self.deny_findings && !warnings.is_empty() {
            return Err(Error::new(warnings, &source));
        }
        cargo::warn(&warnings);
        let path = self.output_path()?;
        if self.text.is_none() && files::is_same_file(&path, &self.spec) {
            return Err(Diagnostic::error("the output would overwrite the spec")
                .help("choose another `output`")
                .into());
        }
        let (is_c, prefix) =
            (path.extension().is_some_and(|extension| extension == "c"), files::c_prefix(&path));
        let test = self.self_test.map(|write| write(&lexer, is_c.then_some(&prefix))).transpose()?;
        let files = match is_c {
            true => {
                let code = lexer.to_c(&prefix, &self.code)?;
                cargo::warn(code.warnings());
                files::c_files(&code, test, &path)?
            }
            false => {
                let (code, warnings) = rust_with_warnings(&lexer, &self.code);
                cargo::warn(&warnings);
                vec![(path.clone(), code + test.as_deref().unwrap_or(""))]
            }
        };
        files.iter().try_for_each(|file| self.limits.check(Limit::OutputSize, file.1.len()))?;
        let is_named = |file: &PathBuf| self.output.is_some() && *file == path;
        for (file, _) in files.iter().filter(|(file, _)| !self.force && !is_named(file)) {
            files::check_unnamed(file).map_err(|error| {
                error.help("choose another name with `Builder::output`, or allow it with `Builder::force`")
            })?;
        }
        outputs::write(&self.spec, self.text.as_deref(), files)
    }

    fn source(&self) -> Result<Source, Error> {
        let Some(text) = &self.text else {
            cargo::watch(&self.spec);
            return files::read(&self.spec, &self.limits);
        };
        self.limits.check(Limit::FileSize, text.len())?;
        Ok(Source::new(self.spec.to_string_lossy(), text))
    }

    fn output_path(&self) -> Result<PathBuf, Diagnostic> {
        let name = self
            .output
            .clone()
            .unwrap_or_else(|| Path::new(self.spec.file_name().unwrap_or_default()).with_extension("rs"));
        match cargo::out_dir() {
            Some(folder) => Ok(folder.join(name)),
            None if name.is_absolute() => Ok(name),
            None => Err(Diagnostic::error("OUT_DIR is not set")
                .help("call this from a build script, or give `Builder::output` an absolute path")),
        }
    }
}
