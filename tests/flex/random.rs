//! Random flex files, against flex itself.

use fastrand::Rng;

use super::feed;
use crate::support::Folder;

fn one_of<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

fn pattern(random: &mut Rng, depth: usize, has_names: bool) -> String {
    let atoms = [
        "a",
        "b",
        "c",
        "B",
        "\"ab\"",
        "[ab]",
        "[^a]",
        ".",
        "\\n",
        "[^b\\n]",
        "\\0",
        "\\351",
        "[[:upper:]]",
        "[a-c]{-}[b]",
    ];
    let mut part = || pattern(random, depth - 1, has_names);
    let [first, second] = if depth == 0 { Default::default() } else { [part(), part()] };
    match random.usize(..10) {
        0 if depth == 0 && has_names => one_of(random, &["{ONE}", "{TWO}"]).to_owned(),
        _ if depth == 0 => one_of(random, &atoms).to_owned(),
        0..4 => first + &second,
        4 => format!("({first}|{second})"),
        5 => format!("({}{first})", one_of(random, &["?i:", "?s:", "?-i:"])),
        6..9 => format!("({first}){}", one_of(random, &["*", "+", "+", "?", "{2}", "{1,3}"])),
        _ => first,
    }
}

/// Every action makes progress, by input or by fuel. What flex's manual leaves undefined is left out.
fn file(random: &mut Rng) -> String {
    let mut text = String::from(
        "%{\n#include <unistd.h>\nstatic int fuel = 3000;\nstatic void show(int rule);\n\
         #define YY_USER_ACTION if (--fuel < 0) exit(0);\n\
         #define YY_INPUT(to, count, most) count = (int)fread(to, 1, most < PIECE ? most : PIECE, yyin);\n%}\n\
         %option noyywrap stack\n%s IN\n%x OUT\n",
    );
    for option in ["caseless", "yylineno", "batch"] {
        text += &if random.bool() { format!("%option {option}\n") } else { String::new() };
    }
    text += &format!("ONE {}|a\nTWO {}\n%%\n", pattern(random, 1, false), pattern(random, 2, false));
    // Flex's REJECT needs the text as it was.
    let specials: &[&str] = match random.usize(..4) {
        0 => &["REJECT;", "yymore();"],
        1 => &["yymore();", "if (yyleng > 1) yyless(yyleng - 1);"],
        2 => &["if (fuel % 3 == 0) unput('a');", "printf(\"(%d)\", input());", "yyless(yyleng > 0);"],
        _ => &["yytext[0] = yyleng ? 'z' : 0;", "yy_set_bol(1);"],
    };
    let (count, mut follows_bar) = (random.usize(2..9), false);
    for rule in 0..count {
        text += one_of(random, &["", "", "", "<IN>", "<OUT>", "<*>", "<INITIAL,OUT>"]);
        text += one_of(random, &["", "", "", "", "^"]);
        let depth = random.usize(1..4);
        text += &pattern(random, depth, true);
        // After `|`, flex's own scanner can loop for ever on a rule with context.
        let has_context = random.usize(..4) == 0 && !follows_bar;
        if has_context {
            text += &if random.bool() { "$".to_owned() } else { format!("/{}", pattern(random, 2, true)) };
        }
        let usual = [
            "",
            "",
            "BEGIN(IN);",
            "BEGIN OUT;",
            "BEGIN 0;",
            "return 1;",
            "yy_push_state(OUT); yy_pop_state();",
        ];
        let choices = if random.usize(..3) == 0 { specials } else { &usual };
        follows_bar = rule + 1 < count && !has_context && random.usize(..8) == 0;
        text += &if follows_bar {
            " |\n".to_owned()
        } else {
            format!(" {{ show({rule}); {} }}\n", one_of(random, choices))
        };
    }
    text + "<<EOF>> { printf(\"end in %d\", YY_START); return 0; }\n%%\n\
        static void show(int rule) {\n    printf(\"<%d %d %d \", rule, yylineno, YY_START);\n    \
        fwrite(yytext, 1, yyleng, stdout);\n    putchar('>');\n}\n\
        int main(void) { alarm(20); while (yylex()) putchar('!'); return 0; }\n"
}

#[test]
#[ignore = "needs flex"]
fn random_files_give_the_output_of_flex() {
    for seed in crate::support::seeds(40) {
        let (folder, mut random) = (Folder::new(), Rng::with_seed(seed));
        let file = file(&mut random);
        folder.write("scan.l", &file);
        folder.run("flex", &["-otheirs.c", "scan.l"]).expect(0);
        folder.nerode(&["flex", "-oours.c", "scan.l"]).expect(0);
        // Ours alone gets a buffer that must move and grow, which flex cannot have with REJECT.
        let piece = format!("-DPIECE={}", one_of(&mut random, &["1", "7", "4000", "4000"]));
        folder.run("cc", &["-w", "-DPIECE=4000", "theirs.c", "-o", "theirs"]).expect(0);
        let size = one_of(&mut random, &["-DYY_BUF_SIZE=3", "-DYY_BUF_SIZE=16384"]);
        folder.run("cc", &["-w", &piece, size, "ours.c", "-o", "ours"]).expect(0);
        for _ in 0..8 {
            let mut run = || {
                vec![
                    *random.choice(b"aaabbbccBA\n\n\0\xE9").unwrap();
                    *random.choice(&[1, 1, 1, 1, 2, 3, 50]).unwrap()
                ]
            };
            let input: Vec<u8> = (0..40).flat_map(|_| run()).collect();
            let [theirs, ours] =
                ["theirs", "ours"].map(|program| feed(&folder, program, &input).expect(0).stdout);
            let same =
                theirs.bytes().zip(ours.bytes()).take_while(|(a, b)| a == b).count().saturating_sub(60);
            let near =
                |text: &str| text.bytes().skip(same).take(140).collect::<Vec<_>>().escape_ascii().to_string();
            assert!(
                theirs == ours,
                "seed {seed}, {piece} {size}\n{file}\nflex:   {}\nNerode: {}",
                near(&theirs),
                near(&ours)
            );
        }
    }
}
