// Prints how many bytes a lexer copies in large pieces, on input that falls back to the tables again and again.
// The linker sends `memcpy` here.

mod deep;

use std::sync::atomic::{AtomicUsize, Ordering};

static COPIED: AtomicUsize = AtomicUsize::new(0);

unsafe extern "C" {
    fn __real_memcpy(to: *mut u8, from: *const u8, length: usize) -> *mut u8;
}

#[unsafe(no_mangle)]
unsafe extern "C" fn __wrap_memcpy(to: *mut u8, from: *const u8, length: usize) -> *mut u8 {
    COPIED.fetch_add(if length > 60_000 { length } else { 0 }, Ordering::Relaxed);
    // SAFETY: the caller vouches for the arguments, as to `memcpy`.
    unsafe { __real_memcpy(to, from, length) }
}

fn main() {
    let (input, mut in_bulk) = ("(..)".repeat(10_000), 0);
    deep::for_each_token(input.as_bytes(), |_| in_bulk += 1);
    assert_eq!([in_bulk, deep::Lexer::new(&input).count(), deep::Reader::new(input.as_bytes()).count()], [40_000; 3]);
    println!("{}", COPIED.load(Ordering::Relaxed));
}
