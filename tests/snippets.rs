//! The code in the docs compiles and runs. `adoption` runs their commands.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{Folder, fixture, root, run, run_with_input};

struct Snippet {
    /// The page and line, as a name for a program.
    name: String,
    language: String,
    code: String,
}

fn pages() -> Vec<PathBuf> {
    let entries =
        |folder: &str| fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let readmes = entries("crates")
        .chain(entries("crates/examples"))
        .chain([root()])
        .map(|folder| folder.join("README.md"));
    let is_page =
        |path: &PathBuf| path.is_file() && path.extension().is_some_and(|extension| extension == "md");
    entries("docs").chain(readmes).filter(is_page).collect()
}

fn snippets_of(page: &Path) -> Vec<Snippet> {
    let (text, mut snippets) = (fs::read_to_string(page).unwrap(), Vec::new());
    let stem =
        page.strip_prefix(root()).unwrap().to_str().unwrap().replace(|c: char| !c.is_alphanumeric(), "_");
    let mut lines = (1..).zip(text.lines());
    while let Some((number, fence)) = lines.find(|line| line.1.trim_start().starts_with("```")) {
        let code =
            lines.by_ref().take_while(|line| line.1.trim() != "```").map(|line| line.1.to_owned() + "\n");
        let (name, language) = (format!("{}_{number}", stem.to_lowercase()), fence.trim()[3..].to_owned());
        snippets.push(Snippet { name, language, code: code.collect() });
    }
    snippets
}

/// All snippets in a language. One in a language that nothing knows would go unchecked, and is refused.
fn snippets(language: &str) -> Vec<Snippet> {
    let mut snippets: Vec<Snippet> = pages().iter().flat_map(|page| snippets_of(page)).collect();
    for Snippet { name, language, .. } in &snippets {
        let known = ["rust", "c", "toml", "console", "sh", "text"];
        assert!(known.contains(&language.as_str()), "{name}: mark the block as one of {known:?}");
    }
    snippets.retain(|snippet| snippet.language == language);
    assert!(!snippets.is_empty(), "no snippet is in {language}");
    snippets
}

/// A folder with the lexer that the snippets call `json`.
fn folder_with_lexer(flags: &[&str]) -> Folder {
    let folder = Folder::new();
    folder.write("json.toml", fixture("languages/json.toml"));
    folder.nerode(&[&["build", "json.toml"], flags].concat()).expect(0);
    folder
}

#[test]
fn the_c_in_the_docs_compiles_and_runs() {
    let folder = folder_with_lexer(&["-o", "json.c"]);
    for Snippet { name, code, .. } in snippets("c") {
        let file = folder.write(&format!("{name}.c"), code);
        folder
            .run("cc", &["-std=c99", "-Wall", "-Wextra", "-Werror", &file, "json.c", "-o", &name])
            .expect(0);
        folder.run(&folder.path(&name), &[]).expect(0);
    }
}

#[test]
fn the_specs_in_the_docs_compile() {
    for Snippet { name, code, .. } in snippets("toml") {
        let table: toml::Table = code.parse().unwrap_or_else(|error| panic!("{name}: {error}"));
        let is_manifest = table.keys().all(|key| key.ends_with("dependencies"));
        let fault = nerode::lexer::Lexer::new(&code).err().filter(|_| !is_manifest);
        assert!(fault.is_none(), "{name}: {fault:?}");
    }
}

/// A snippet without `main` is the body of one, beside the module `json`.
fn program(code: &str) -> String {
    if code.contains("fn main(") {
        return code.to_owned();
    }
    let json = r#"mod json { include!(concat!(env!("OUT_DIR"), "/json.rs")); }"#;
    format!("{json}\nfn main() -> Result<(), Box<dyn std::error::Error>> {{\n{code}Ok(())\n}}\n")
}

#[test]
#[ignore = "builds the library once more"]
fn slow_the_rust_in_the_docs_compiles_and_runs() {
    let (project, snippets) = (folder_with_lexer(&["--reader", "-o", "json.rs"]), snippets("rust"));
    let (library, target) =
        (root().join("crates/nerode"), Path::new(env!("CARGO_TARGET_TMPDIR")).join("snippets"));
    let dependency = format!(
        "nerode = {{ path = {library:?}, features = ['dialects', 'explain', 'flex', 'interpreter', 'petgraph'] }}\n\
         logos = {{ package = 'nerode-logos', path = {:?} }}",
        root().join("crates/nerode-logos")
    );
    let manifest = format!(
        "[package]\nname = 'snippets'\nedition = '2024'\n[dependencies]\n{dependency}\n[profile.dev]\ndebug = false\n"
    );
    project.write("Cargo.toml", manifest);
    fs::copy(root().join("Cargo.lock"), project.path("Cargo.lock")).unwrap();
    fs::create_dir_all(project.path("src/bin")).unwrap();
    for Snippet { name, code, .. } in &snippets {
        project.write(&format!("src/bin/{name}.rs"), format!("#![deny(warnings)]\n{}", program(code)));
    }
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--offline", "--keep-going", "--target-dir"]).arg(&target);
    run(cargo.env("OUT_DIR", project.path("")).current_dir(project.path(""))).expect(0);

    for Snippet { name, code, .. } in &snippets {
        // A build script finds a spec at each path that it names.
        let folder = Folder::new();
        for spec in code.split('"').filter(|text| text.ends_with(".toml")) {
            fs::create_dir_all(Path::new(&folder.path(spec)).parent().unwrap()).unwrap();
            folder.write(spec, fixture("languages/json.toml"));
        }
        fs::create_dir(folder.path("out")).unwrap();
        let mut program = Command::new(target.join("debug").join(name));
        program.env("OUT_DIR", folder.path("out")).env("CARGO_MANIFEST_DIR", folder.path(""));
        let ran = run_with_input(program.current_dir(folder.path("")), b"[1, true]");
        assert_eq!(ran.status, 0, "{name}: {}", ran.stderr);
    }
}
