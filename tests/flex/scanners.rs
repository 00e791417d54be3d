//! Scanners from `nerode flex`, compiled with warnings denied, and run.

use super::{WARNINGS, build, feed};
use crate::support::{Folder, fixture, nerode_with_input};

const C: &str = "cc -std=c99 -fsanitize=address,undefined -fno-sanitize-recover=all";

fn output(file: &str, input: &str) -> String {
    feed(&build(format!("%option main\n{file}"), &[], "cc -std=c89"), "scan", input).expect(0).stdout
}

#[test]
fn actions_steer_the_scanner_as_the_manual_says() {
    let file = "%option stack yylineno\n%x QUOTED\n%%\n\
        mega-      { ECHO; yymore(); }\n\
        kludge     ECHO;\n\
        foobar     { ECHO; yyless(3); }\n\
        bar        printf(\"[bar]\");\n\
        ^#.*\\n     printf(\"[line %d]\", yylineno);\n\
        [0-9]+/\\.\\. printf(\"[from %s]\", yytext);\n\
        x+/y+      printf(\"[%s]\", yytext);\n\
        @          { unput('r'); unput('a'); unput('b'); }\n\
        \\\\         printf(\"[%c]\", input());\n\
        \\\"         yy_push_state(QUOTED);\n\
        <QUOTED>{\n  \\\" yy_pop_state();\n  <<EOF>> { printf(\"[open]\"); yyterminate(); }\n}\n";
    assert_eq!(
        output(file, "#a\nmega-kludge foobar 12..3 xxyy @\\@ #b \"@"),
        "[line 2]mega-mega-kludge foobar[bar] [from 12]..3 [xx]yy [bar][@] #b @[open]"
    );
    let rejecting = "%array\n%%\na |\nab |\nabc |\nabcd { ECHO; REJECT; }\n.|\\n ;\n";
    assert_eq!(output(rejecting, "abcd"), "abcdabcaba");
}

#[test]
fn long_tokens_and_zero_bytes_pass_through_a_small_buffer() {
    let file = "%option main\n%%\n\\<[^>]*> printf(\"%d \", yyleng);\n! { int n = 99; while (n--) unput('.'); }\n[^<!] ;\n";
    let folder = build(file, &["-DYY_BUF_SIZE=2"], C);
    assert_eq!(
        feed(&folder, "scan", format!("!<\0>\0<{}>!<>", "a\0".repeat(50_000))).expect(0).stdout,
        "3 100002 2 "
    );
}

/// Plain longest match would take 10^11 steps here, so the limit on processor time is only against a hang.
#[test]
fn a_match_that_keeps_failing_takes_linear_time() {
    let file = "%option noyywrap\n%%\na*b return 2;\na return 1;\n%%\n\
        int main(void) { long sum = 0, kind; while ((kind = yylex())) sum += kind; printf(\"%ld\", sum); return 0; }\n";
    let folder = build(file, &[], "cc");
    folder.write("input", "a".repeat(500_000) + "caab");
    assert_eq!(folder.run("sh", &["-c", "ulimit -t 60; ./scan <input"]).expect(0).stdout, "c500002");
}

#[test]
fn input_is_read_only_while_a_longer_match_is_possible() {
    let file = "%option main\n%{\n#define YY_INPUT(to, count, most) { count = (int)fread(to, 1, 1, yyin); putchar('r'); }\n%}\n\
        %%\n[a-z]+ putchar('W');\n\\n putchar('N');\n";
    assert_eq!(feed(&build(file, &[], "cc"), "scan", "ab\n\n").stdout, "rrrWNrNr");
}

#[test]
fn reentrant_scanners_with_prefixes_share_a_program_in_c_and_in_c_plus_plus() {
    let folder = Folder::new();
    folder.write("words.l", fixture("flex/reentrant.l"));
    for prefix in ["one", "two"] {
        let files = [format!("-o{prefix}.c"), format!("--header-file={prefix}.h")];
        folder.nerode(&["flex", "-P", prefix, &files[0], &files[1], "words.l"]).expect(0);
    }
    folder.write("main.c", fixture("flex/reentrant.c"));
    for compiler in [C, "c++ -x c++"] {
        let compiler: Vec<&str> = compiler.split(' ').collect();
        folder
            .run(
                compiler[0],
                &[&compiler[1..], &WARNINGS, &["main.c", "one.c", "two.c", "-o", "scan"]].concat(),
            )
            .expect(0);
        assert_eq!(feed(&folder, "scan", "").expect(0).stdout, "a:1:1 x:1:1 inner:2:1 yy:2:1 bc:3:2 ");
    }
}

#[test]
fn the_definitions_choose_the_types() {
    let file = "%option reentrant noyywrap extra-type=\"char\"\n%{\n#define YY_EXTRA_TYPE void *\n\
        struct token { char letter; } latest;\n#define YY_DECL static struct token next(yyscan_t yyscanner)\n%}\n\
        %%\n. { latest.letter = *yytext; return latest; }\n<<EOF>> { latest.letter = yyextra; return latest; }\n\
        %% flex drops these words\n\
        int main(void) { yyscan_t own; yylex_init_extra('$', &own);\n\
        while (putchar(next(own).letter) != '$') continue;\nreturn yylex_destroy(own); }\n";
    assert_eq!(feed(&build(file, &[], "cc"), "scan", "ab").expect(0).stdout, "ab$");
}

#[test]
fn tables_load_only_into_their_own_scanner() {
    let file = |rule: &str| {
        format!(
            "%option noyywrap\n%%\n{rule} putchar('!');\n%%\nint main(void) {{ FILE *file = fopen(\"all\", \"rb\");\n\
             if (yytables_fload(file)) return 9;\nyylex(); yytables_destroy(); yylex_destroy(); return fclose(file); }}\n"
        )
    };
    let folder = build(file("a+"), &["--tables-file"], "cc");
    folder.write("other.l", file("b+"));
    folder.nerode(&["flex", "-Pzz", "--tables-file", "other.l"]).expect(0);
    folder.nerode(&["flex", "--tables-file=changed", "other.l"]).expect(0);
    for (files, status, expected) in
        [("lex.zz.tables lex.yy.tables", 0, "!b"), ("changed", 9, ""), ("lex.zz.tables", 9, "")]
    {
        folder.run("sh", &["-c", &format!("cat {files} >all")]).expect(0);
        assert_eq!(feed(&folder, "scan", "aab").expect(status).stdout, expected);
    }
}

#[test]
fn bytes_are_taken_as_they_are_and_lines_are_the_file_s() {
    let file = b"%option main\r\n%%\r\n[\xE4\x80]+ printf(\"%d %d %s %d\", yyleng, (int)sizeof \"\xF6\x80\", __FILE__, __LINE__);\r\n";
    assert_eq!(feed(&build(file, &[], "cc"), "scan", b"\xE4\x80\xE4").stdout, "3 3 scan.l 3");
    let traced = feed(&build("%option main\n%%\na ;\n", &["-d"], "cc"), "scan", "ab").stderr;
    assert!(
        traced.contains("--accepting rule at line 3 (\"a\")\n--accepting default rule (\"b\")\n"),
        "{traced}"
    );
}

#[test]
fn mistakes_have_a_place_and_an_example() {
    for (flags, file, status, expected) in [
        ("-t", "%%\n[a-z]+ ;\nif ;\n", 0, "this takes \"if\""),
        ("-ts", "%x S\n%%\n<*>. ;\n\\n ;\n", 0, "in S, the scanner stops at \"\\n\""),
        ("-t", "%%\nzx*/xy* ;\n", 0, "all of \"zx\" is then the token"),
        ("-t", "%option noyywarp\n%%\n", 1, "did you mean `noyywrap`?"),
        ("-t", "%%\n[z-a] ;\n", 1, "runs backwards"),
        ("-t", "D a b\n%%\n{D} ;\n", 1, "white space ends the pattern"),
        ("-t", "D {D}\n%%\n{D} ;\n", 1, "refer to itself"),
        ("--max-states=99", "%%\n[ab]*a[ab]{20} ;\n", 1, "--max-states"),
    ] {
        let run = nerode_with_input(["flex", flags], file).expect(status);
        assert!(run.stderr.contains(expected) && run.stderr.contains("┌─"), "{file}: {}", run.stderr);
        assert_eq!(run.stdout.is_empty(), status == 1);
    }
    for (flags, expected) in
        [("-Sx.skl", "--skel"), ("-+R", "exclude each other"), ("-Q", "no flag `-Q`"), ("-P1", "no name")]
    {
        assert!(
            nerode_with_input(["flex", "-t", flags], "%%\n").expect(1).stderr.contains(expected),
            "{flags}"
        );
    }
}

#[test]
fn the_report_on_backing_up_is_true() {
    let folder = Folder::new();
    for (rules, expected) in [
        ("a+ ;", "No backing up.\n"),
        ("abc ;", "After \"ab\", no rule has matched.\nIt backs up from 1 state.\n"),
    ] {
        folder.write("scan.l", format!("%%\n{rules}\n"));
        folder.nerode(&["flex", "-b", "-CF", "scan.l"]).expect(0);
        assert_eq!(folder.read("lex.backup"), expected);
    }
}

#[test]
fn a_fault_is_in_its_own_file_and_ends_with_status_1() {
    let folder = Folder::new();
    folder.write("first.l", "%%\na ;\n");
    folder.write("second.l", "b ;\n[z-a] ;\n");
    assert!(folder.nerode(&["flex", "first.l", "second.l"]).expect(1).stderr.contains("┌─ second.l:2:"));
    assert!(folder.nerode(&["flex", "--max-states=many", "first.l"]).expect(1).stderr.contains("many"));
}

#[test]
fn a_backslash_does_not_carry_an_action_on() {
    assert_eq!(output("%%\na putchar('1'); \\\nb putchar('2');\n", "ab"), "12");
}

#[test]
fn a_pattern_that_shares_the_action_of_the_end_has_its_setup() {
    let file = "%x C\n%{\n#define YY_USER_ACTION putchar('.');\n%}\n%%\n# BEGIN C;\n<C>. ;\n<C>\\n |\n\
        <C><<EOF>> { BEGIN 0; putchar('!'); }\n^b putchar('^');\n";
    assert_eq!(output(file, "#x\nb#"), "...!.^.!");
}

#[test]
fn odd_layouts_and_names_that_flex_takes_are_taken() {
    let file = "%p3000\n%{\n/*\n  %}\n*/\nenum { NAME_MAX = 7, offsetof };\n%}\n%%\n\
        <INITIAL>{ ;\na printf(\"%d\", NAME_MAX);\n}\n<INITIAL>{b putchar('B');\n}\n";
    assert_eq!(output(file, "a;b"), "7;B");
    let commented = "%option main\n%%\n<*>{ // all\na { putchar('A'); // {\n  }\n  // }\n}\n";
    assert_eq!(feed(&build(commented, &[], "cc -Waggregate-return"), "scan", "ab").stdout, "Ab");
}

const CLASS: &str = "%option c++ noyywrap yylineno yyclass=\"Words\" prefix=\"word\"\n%{\n#include <sstream>\n\
        struct Words : wordFlexLexer { int yylex(); };\n%}\n%%\n[a-z]+ return yyleng;\n\\n ;\n%%\n\
        int main() { Words words; std::istringstream more(\"\\nxyz?\");\n\
        for (int round = 0; round < 2; round++, words.switch_streams(&more))\n\
        while (words.yylex()) std::cout << words.YYText() << words.lineno(); }\n";

#[test]
#[ignore = "needs flex's FlexLexer.h"]
fn a_class_reads_streams() {
    for flags in [&[][..], &["-B", "--reject", "-d"]] {
        assert_eq!(feed(&build(CLASS, flags, "c++ -x c++"), "scan", "ab\nc").expect(0).stdout, "ab1c2xyz3?");
    }
}

#[test]
fn a_class_needs_nothing_from_flex() {
    let headers = Folder::new();
    headers.write("FlexLexer.h", headers.nerode(&["flex", "--class-header"]).expect(0).stdout);
    let compiler = format!("c++ -x c++ -I{}", headers.path("."));
    let folder = build(CLASS, &["--reject", "--yymore", "--stack"], &compiler);
    assert_eq!(feed(&folder, "scan", "ab\nc").expect(0).stdout, "ab1c2xyz3?");
}
