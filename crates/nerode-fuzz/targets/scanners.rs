//! Generated Rust and C against the interpreter. Some inputs are repeated, so that they reach the lanes.
#![no_main]

// The C scanners are linked through the library.
use nerode_fuzz as _;

use std::sync::LazyLock;

use nerode::lexer::Lexer;

type Tokens = Vec<(usize, usize, usize)>;

#[repr(C)]
#[derive(Clone, Copy, Default)]
struct CToken {
    kind: i32,
    start: usize,
    end: usize,
}

macro_rules! language {
    ($name:ident, $init:ident, $fill:ident) => {
        mod $name {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
        }

        fn $name(input: &[u8], capacity: usize) {
            unsafe extern "C" {
                fn $init(lexer: *mut u64, input: *const u8, length: usize);
                fn $fill(lexer: *mut u64, tokens: *mut CToken, capacity: usize) -> usize;
            }
            static LEXER: LazyLock<Lexer> = LazyLock::new(|| {
                Lexer::new(include_str!(concat!("../../../fixtures/languages/", stringify!($name), ".toml")))
                    .unwrap()
            });
            let expected: Tokens =
                LEXER.tokens(input).map(|token| (token.kind, token.start, token.end)).collect();
            let (parts, mut bulk) =
                (|token: $name::Token| (token.kind as usize, token.start, token.end), Vec::new());
            $name::for_each_token(input, |token| bulk.push(parts(token)));
            assert!(bulk == expected && $name::Lexer::from_bytes(input).map(parts).eq(bulk));

            let (mut lexer, mut tokens, mut filled) =
                (vec![0; 8_192], vec![CToken::default(); capacity], Tokens::new());
            // SAFETY: 64 KiB hold any of these lexers, the input outlives it, and `tokens` has the capacity.
            unsafe {
                $init(lexer.as_mut_ptr(), input.as_ptr(), input.len());
                while let count @ 1.. = $fill(lexer.as_mut_ptr(), tokens.as_mut_ptr(), capacity) {
                    filled.extend(
                        tokens[..count].iter().map(|token| (token.kind as usize, token.start, token.end)),
                    );
                }
            }
            assert!(filled == expected);
        }
    };
}

language!(json, json_init, json_fill);
language!(python, python_init, python_fill);
language!(rust, rust_init, rust_fill);

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, extra, text @ ..] = data else { return };
    let check = [json, python, rust][usize::from(choice % 3)];
    // A long input takes as much time as hundreds of short ones.
    let length = match extra % 64 {
        1 => 32_000 + usize::from(*extra) + usize::from(*choice),
        2..16 => 780 + 8 * usize::from(*extra) + usize::from(*choice) % 16,
        _ => text.len(),
    };
    check(&text.iter().copied().cycle().take(length).collect::<Vec<u8>>(), 1 + usize::from(*choice));
});
