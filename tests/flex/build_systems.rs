//! Build systems that find Nerode through a link.

use std::os::unix::fs::symlink;

use super::feed;
use crate::support::Folder;

/// Runs a script with links named `flex` and `lex` first in the path, and then the program that it builds.
fn try_with(files: &[(&str, &str)], script: &str) {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("bin")).unwrap();
    for name in ["bin/flex", "bin/lex"] {
        symlink(env!("CARGO_BIN_EXE_nerode"), folder.path(name)).unwrap();
    }
    folder.write("scan.l", "%option main\n%%\nwho printf(\"%d\", YY_NERODE);\n");
    files.iter().for_each(|(name, text)| drop(folder.write(name, text)));
    folder.run("sh", &["-ec", &format!("PATH=$PWD/bin:$PATH; {script}")]).expect(0);
    assert_eq!(feed(&folder, "scan", "who?").stdout, "1?");
}

#[test]
#[ignore = "needs make"]
fn make_has_a_rule_for_it() {
    try_with(&[], "make scan; test \"$(lex --version)\" = 'lex 2.6.4 (Nerode)'");
}

#[test]
#[ignore = "needs automake"]
fn autoconf_probes_it_and_automake_runs_it() {
    let probe = "AC_INIT([scan], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nAC_PROG_LEX([noyywrap])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n";
    let files = [("configure.ac", probe), ("Makefile.am", "bin_PROGRAMS = scan\nscan_SOURCES = scan.l\n")];
    try_with(&files, "autoreconf -i; ./configure; make; grep YYTEXT_POINTER=1 Makefile");
}

#[test]
#[ignore = "needs CMake"]
fn cmake_finds_it_and_its_version() {
    let lists = "cmake_minimum_required(VERSION 3.16)\nproject(scan C)\nfind_package(FLEX 2.6.4 EXACT REQUIRED)\n\
        flex_target(rules scan.l lexer.c DEFINES_FILE lexer.h)\nadd_executable(scan ${FLEX_rules_OUTPUTS})\n";
    try_with(&[("CMakeLists.txt", lists)], "cmake .; make");
}
