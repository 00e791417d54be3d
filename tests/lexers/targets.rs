//! Generated code on other processors, and without a library. `docs/generated-code.md` has the table of targets.

use super::engines::*;
use super::warnings::{awkward_cases, check_c, styles};
use super::{bulk, keywords, sample};
use crate::support::{Folder, fixture, root};

/// Debian's name for each processor, and its emulator.
const PROCESSORS: [(&str, &str); 3] =
    [("aarch64", "qemu-aarch64"), ("i686", "qemu-i386"), ("s390x", "qemu-s390x")];
const CORTEX_M0: &[&str] =
    &["clang", "-std=c99", "--target=thumbv6m-none-eabi", "-ffreestanding", "-nostdlibinc"];
const KERNEL: &[&str] = &["gcc", "-std=c99", "-ffreestanding", "-mgeneral-regs-only"];

/// A lexer with every feature, and two real ones.
fn cases() -> [Case; 3] {
    let features = std::fs::read_to_string(root().join("crates/nerode-runtime/sample/spec.toml")).unwrap();
    [features, fixture("languages/json.toml"), fixture("languages/python.toml")].map(Case::new)
}

#[test]
#[ignore = "needs cross compilers and qemu-user"]
fn tools_c_passes_the_corpus_on_arm_on_32_bits_and_big_endian() {
    let (bulk, keywords) = (bulk::cases(), keywords::cases(15, 8));
    let cases: Vec<&Case> = sample().into_iter().chain(&bulk).chain(&keywords).collect();
    for (processor, emulator) in PROCESSORS {
        let compiler = format!("{processor}-linux-gnu-gcc");
        replay_on_c_with(&cases, &fast(), &compiler, &["-O0", "-static"], &[emulator]);
    }
}

#[test]
#[ignore = "needs GCC"]
fn tools_c_passes_the_corpus_with_a_kernel_s_flags() {
    replay_on_c_with(&sample(), &fast(), KERNEL[0], &[&KERNEL[1..], &["-O0"]].concat(), &[]);
}

#[test]
#[ignore = "needs a Rust compiler for AArch64 and qemu-user"]
fn tools_rust_passes_the_corpus_on_arm() {
    let (compiler, bulk) = (root().join(".ci/rustc-aarch64"), bulk::cases());
    let cases: Vec<&Case> = sample().into_iter().step_by(2).chain(&bulk[..2]).chain(&bulk[5..6]).collect();
    replay_on_rust_by(compiler.to_str().unwrap(), &cases, &fast(), &[], &[], &["qemu-aarch64"]);
}

#[test]
#[ignore = "needs cross compilers and clang"]
fn tools_c_has_no_warning_on_any_target() {
    let names = PROCESSORS.map(|(processor, _)| format!("{processor}-linux-gnu-gcc"));
    let cross = names.each_ref().map(|name| [name.as_str(), "-std=c99"]);
    let compilers = [&cross[0][..], &cross[1], &cross[2], CORTEX_M0, KERNEL];
    let (real, awkward) = (cases(), awkward_cases());
    check_c(&compilers, &real[..2].iter().chain(&awkward).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs clang"]
fn tools_freestanding_c_needs_no_library_and_no_vector_registers() {
    let cases = cases();
    for options in styles() {
        let folder = Folder::new();
        write_c(&folder, &cases.each_ref(), &options);
        let compilers = [CORTEX_M0, KERNEL, &["gcc", "-ffreestanding"], &["gcc", "-mgeneral-regs-only"]];
        for (compiler, level) in
            compilers.into_iter().flat_map(|compiler| ["-O0", "-Os", "-O2"].map(|level| (compiler, level)))
        {
            let flags = [&compiler[1..], &[level, "-fno-stack-protector", "-fno-pic", "lexer0.c"]].concat();
            folder.run(compiler[0], &[&flags[..], &["-c"]].concat()).expect(0);
            let needed = folder.run("nm", &["-u", "-j", "lexer0.o"]).expect(0).stdout;
            // ARM's tables for unwinding name a routine that only exceptions use.
            let allowed = ["memcpy", "memmove", "memset", "memcmp", "__aeabi_unwind_cpp_pr0"];
            assert!(
                needed.lines().all(|name| allowed.contains(&name)),
                "{compiler:?} {level} needs {needed}"
            );
            if compiler.contains(&"-mgeneral-regs-only") {
                let assembly =
                    folder.run(compiler[0], &[&flags[..], &["-S", "-o", "-"]].concat()).expect(0).stdout;
                assert!(
                    !["%xmm", "%ymm", "%zmm"].iter().any(|register| assembly.contains(register)),
                    "{level}"
                );
            }
        }
        for number in 0..cases.len() {
            let small = format!(
                "#include \"lexer{number}.h\"\ntypedef char fits[sizeof(lexer{number}_lexer) <= 512 ? 1 : -1];"
            );
            folder.write("small.c", small);
            for compiler in [CORTEX_M0, KERNEL] {
                folder.run(compiler[0], &[&compiler[1..], &["-fsyntax-only", "small.c"]].concat()).expect(0);
            }
        }
    }
}

#[test]
#[ignore = "needs clang, lld and qemu-user"]
fn tools_c_for_a_cortex_m0_gives_the_interpreter_s_tokens() {
    let text = "if while WHILE é1 1..2 F  (/* a /* b */ */ x\n#y 3.5 <<<< ? {\"k\": [1e9, null]} def f(): return f'{x}'";
    for (case, options) in cases().iter().flat_map(|case| styles().map(|options| (case, options))) {
        let folder = Folder::new();
        folder.write("lexer.c", case.lexer.to_c("lexer", &options).unwrap().combined());
        let tokens = case.interpret(text.as_bytes());
        let tokens: String =
            tokens.iter().map(|(kind, start, end)| format!("{{ {kind}, {start}, {end} }},")).collect();
        let bytes: String = text.bytes().map(|byte| format!("{byte},")).collect();
        folder.write(
            "main.c",
            format!("#define INPUT {bytes}\n#define TOKENS {tokens}\n{}", include_str!("../drivers/bare.c")),
        );
        let flags = [
            &CORTEX_M0[1..],
            &["-Os", "-nostdlib", "-fuse-ld=lld", "-fno-exceptions", "main.c", "-o", "main"],
        ]
        .concat();
        folder.run("clang", &flags).expect(0);
        folder.run("qemu-arm", &["main"]).expect(0);
    }
}

#[test]
#[ignore = "needs a compiler for 32 bits and qemu-user, and reads 4 GB"]
fn tools_a_stream_on_32_bits_stops_at_4_gb() {
    let folder = Folder::new();
    let lexer = Case::new("input = 'bytes'\nrules = [{ name = 'Line', regex = 'x*;' }]".to_owned()).lexer;
    folder.write("lexer.c", lexer.to_c("lexer", &table()).unwrap().combined());
    folder.write("main.c", include_str!("../drivers/four_gigabytes.c"));
    folder.run("i686-linux-gnu-gcc", &["-O3", "-msse2", "-static", "main.c", "-o", "main"]).expect(0);
    // Most x86-64 kernels run it themselves, many times sooner.
    let native = std::process::Command::new(folder.path("main")).status();
    assert!(
        native.map_or_else(|_| folder.run("qemu-i386", &["main"]).status == 0, |status| status.success())
    );
}

#[test]
fn the_assembly_is_kept_from_the_x32_abi() {
    let folder = Folder::new();
    let code = Case::new(fixture("specs/c.toml")).lexer.to_rust(&fast());
    // Without a library for that target, only the condition itself can be compiled.
    let before = &code[..code.find("asm!").unwrap()];
    let module = before[before.rfind(" mod ").unwrap()..].lines();
    let conditions: String =
        module.filter_map(|line| Some(format!("#{}\n", line.trim().strip_prefix("#!")?))).collect();
    folder.write("lib.rs", format!("#![feature(no_core)]\n#![no_core]\n{conditions}use has::assembly;"));
    for (target, status) in [("x86_64-unknown-linux-gnux32", 0), ("x86_64-unknown-linux-gnu", 1)] {
        let flags = [
            "RUSTC_BOOTSTRAP=1",
            "rustc",
            "-Zunpretty=expanded",
            "--crate-type=lib",
            "--target",
            target,
            "lib.rs",
        ];
        assert_eq!(i32::from(folder.run("env", &flags).stdout.contains("has::assembly")), status, "{target}");
    }
}

#[test]
fn a_caller_without_room_for_the_lanes_is_safe_from_a_lexer_that_has_them() {
    let folder = Folder::new();
    let case = &bulk::cases()[1];
    write_c(&folder, &[case], &fast());
    folder.write("each.h", "#include \"lexer0.h\"\n#define EACH(X) X(lexer0)\n");
    folder.write("main.c", include_str!("../drivers/lexers.c"));
    folder.run("cc", &[SANITISED, &["-c", "lexer0.c"]].concat()).expect(0);
    folder
        .run("cc", &[SANITISED, &["-ffreestanding", "main.c", "lexer0.o", "-o", "main"]].concat())
        .expect(0);
    replay_on_program(&folder, &[case], "C, with a freestanding caller", &[]);
}
