// Runs generated Rust lexers. The test puts their modules and `dispatch` before this text.
//
// Each line of standard input has a lexer's number and an input in hexadecimal. The answer is a line of
// tokens, once every way to get them has given the same.

type Tokens = Vec<(usize, usize, usize)>;

unsafe extern "C" {
    fn memalign(alignment: usize, size: usize) -> *mut u8;
    fn mprotect(address: *mut u8, size: usize, protection: i32) -> i32;
}

/// Memory that ends where a page that cannot be read begins.
fn guarded_memory() -> &'static mut [u8] {
    const PAGE: usize = 1 << 16;
    const SIZE: usize = 1 << 24;
    // SAFETY: the slice is the part of a fresh allocation that stays accessible, and it is initialised.
    unsafe {
        let memory = memalign(PAGE, SIZE + PAGE);
        assert!(!memory.is_null() && mprotect(memory.add(SIZE), PAGE, 0) == 0);
        memory.write_bytes(0, SIZE);
        std::slice::from_raw_parts_mut(memory, SIZE)
    }
}

struct Trickle<'a>(&'a [u8], usize);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let most = self.1.min(buffer.len());
        std::io::Read::read(&mut self.0, &mut buffer[..most])
    }
}

static IS_FIRST_INPUT: std::sync::atomic::AtomicBool = std::sync::atomic::AtomicBool::new(true);

/// Whether this is a lexer's first input, and the test has asked for every length.
fn is_first_with_every_length() -> bool {
    option_env!("EVERY_LENGTH").is_some_and(|asked| asked != "0") && IS_FIRST_INPUT.load(std::sync::atomic::Ordering::Relaxed)
}

macro_rules! tokens {
    ($module:ident, $input:expr) => {{
        use $module::*;
        let input: &[u8] = $input;
        let tokens: Vec<Token> = Lexer::from_bytes(input).collect();
        let mut bulk = Vec::new();
        for_each_token(input, |token| bulk.push(token));
        assert!(bulk == tokens, "for_each_token differs");
        // Every suffix ends at the guard page too.
        for from in 0..if is_first_with_every_length() { input.len() } else { 0 } {
            let mut expected = Lexer::from_bytes(&input[from..]);
            for_each_token(&input[from..], |token| assert_eq!(Some(token), expected.next(), "from {from}"));
            assert_eq!(expected.next(), None, "from {from}");
        }
        // A token depends only on the state and on the bytes that the lexer names.
        let (mut lexer, mut reaches) = (Lexer::from_bytes(input), Vec::new());
        for (number, &expected) in tokens.iter().enumerate().take(200) {
            let (offset, state) = (lexer.offset(), lexer.state());
            let (token, reach) = lexer.next_with_reach().unwrap();
            assert_eq!(token, expected, "with its reach");
            reaches.push(reach);
            if input.len() <= 120 {
                assert_eq!(Lexer::resume(&input[..reach.min(input.len())], offset, state).next(), Some(token));
            } else if number == 7 {
                let mut rest = tokens[number..].iter();
                Lexer::resume(input, offset, state).for_each_token(|token| assert_eq!(Some(&token), rest.next()));
                assert_eq!(rest.next(), None);
            }
        }
        assert_eq!(lexer.next_with_reach().map(|found| found.0), tokens.get(200).copied());
        let read: Vec<Token> = Reader::new(Trickle(input, 1 + input.len() / 3)).map(Result::unwrap).collect();
        assert!(read == tokens, "Reader differs");

        let sizes: Vec<usize> = if input.len() <= 48 { (1..=input.len().max(1)).collect() } else { vec![1, 4093] };
        for size in sizes {
            let (mut stream, mut expected) = (Stream::new(vec![0; 5]), tokens.iter());
            let mut chunks = input.chunks(size);
            let (mut chunk, mut is_finished): (&[u8], bool) = (&[], false);
            while !is_finished {
                if chunk.is_empty() {
                    chunk = chunks.next().unwrap_or_default();
                    is_finished = chunk.is_empty();
                }
                match stream.push(chunk) {
                    Ok(taken) => chunk = &chunk[taken..],
                    Err(BufferFull) => {
                        let length = stream.buffer_mut().len();
                        stream.buffer_mut().resize(2 * length, 0);
                    }
                }
                if is_finished {
                    stream.finish();
                }
                // In so short an input, no scan leans on an earlier one.
                let with_reach = input.len() <= 32 && size % 2 == 0;
                while let Some(token) = match with_reach {
                    true => stream.next_with_reach().map(|(token, reach)| (assert_eq!(reach, reaches[tokens.len() - expected.len()]), token).1),
                    false => stream.next_token(),
                } {
                    assert_eq!(Some(&token), expected.next(), "chunks of {size}");
                    assert_eq!(stream.bytes(token), &input[token.span()]);
                    if input.len() <= 48 {
                        assert_eq!(stream.location(token), Lexer::from_bytes(input).location(token));
                        assert_eq!(stream.location_utf16(token), Lexer::from_bytes(input).location_utf16(token));
                    }
                }
            }
            assert_eq!(expected.next(), None, "chunks of {size}");
        }
        tokens.iter().map(|token| (token.kind as usize, token.start, token.end)).collect::<Tokens>()
    }};
}
use tokens;

fn main() {
    use std::io::Write;
    let (memory, mut out) = (guarded_memory(), std::io::BufWriter::new(std::io::stdout().lock()));
    let mut previous = String::new();
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let (lexer, hex) = line.split_once(' ').unwrap();
        IS_FIRST_INPUT.store(std::mem::replace(&mut previous, lexer.to_owned()) != lexer, std::sync::atomic::Ordering::Relaxed);
        let start = memory.len() - hex.len() / 2;
        for (at, byte) in memory[start..].iter_mut().enumerate() {
            *byte = u8::from_str_radix(&hex[2 * at..2 * at + 2], 16).unwrap();
        }
        for (kind, start, end) in dispatch(lexer.parse().unwrap(), &memory[start..]) {
            write!(out, "{kind} {start} {end},").unwrap();
        }
        writeln!(out).unwrap();
    }
    out.flush().unwrap();
}
