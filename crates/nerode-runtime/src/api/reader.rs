//! The tokens of a source that is read as they are needed.

use std::io;
use std::vec::Vec;

use super::stream::Stream;
use super::token::Token;

/// As much as a pipe holds, and enough to make a read's own cost small.
const FIRST_SIZE: usize = 1 << 16;

/// The tokens of anything that implements [`io::Read`]. Its buffer grows only for a long
/// token.
#[derive(Debug)]
pub struct Reader<R> {
    source: R,
    stream: Stream<Vec<u8>>,
}

impl<R: io::Read> Reader<R> {
    /// A reader at the start of a source, which needs no buffering of its own.
    pub fn new(source: R) -> Self {
        let stream = Stream::new(std::vec![0; FIRST_SIZE]);
        Self { source, stream }
    }

    /// The stream inside, for the bytes and location of the latest token, and for the mode.
    pub fn stream(&mut self) -> &mut Stream<Vec<u8>> {
        &mut self.stream
    }
}

impl<R: io::Read> Iterator for Reader<R> {
    type Item = io::Result<Token>;

    fn next(&mut self) -> Option<Self::Item> {
        let stream = &mut self.stream;
        loop {
            if let Some(token) = stream.next_token() {
                return Some(Ok(token));
            }
            if stream.progress.is_finished {
                return None;
            }
            // Doubling before the buffer is nearly all one token keeps the copying linear.
            let size = stream.buffer_mut().len();
            if stream.rest().len() > size / 2 {
                stream.buffer_mut().resize(2 * size, 0);
            }
            if stream.is_out_of_offsets() {
                let message = "offsets no longer fit a usize: call `stream().rebase()`";
                return Some(Err(io::Error::new(io::ErrorKind::FileTooLarge, message)));
            }
            match self.source.read(stream.room()) {
                Ok(0) => stream.finish(),
                Ok(count) => stream.filled += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Some(Err(error)),
            }
        }
    }
}
