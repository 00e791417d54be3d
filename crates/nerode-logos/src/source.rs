//! What a lexer reads from.

// Slicing without checks is the fast path of every token with data.
#![cfg_attr(not(feature = "forbid_unsafe"), allow(unsafe_code))]

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// Text or bytes: `str`, `[u8]`, and whatever points to one.
///
/// A [`Lexer`](crate::Lexer) slices without checks wherever [`is_boundary`](Self::is_boundary) allows, so another
/// implementation must answer that truly.
#[allow(clippy::len_without_is_empty)]
pub trait Source {
    /// A part of it.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// Its bytes.
    fn len(&self) -> usize;

    /// A byte or an array of them at an offset, if all are there.
    fn read<'a, Chunk>(&'a self, offset: usize) -> Option<Chunk>
    where
        Chunk: self::Chunk<'a>;

    /// The part between two boundaries.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// The same without checks.
    ///
    /// # Safety
    /// Both ends must be boundaries, and in order.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_>;

    /// The first offset from this one on that is not inside a character. Text must not end before `index`.
    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        index
    }

    /// Whether a token could end at an offset.
    fn is_boundary(&self, index: usize) -> bool;
}

/// The items that text and bytes have alike.
macro_rules! slicing {
    () => {
        type Slice<'a> = &'a Self;

        #[inline]
        fn len(&self) -> usize {
            Self::len(self)
        }

        #[inline]
        fn read<'a, Chunk>(&'a self, offset: usize) -> Option<Chunk>
        where
            Chunk: self::Chunk<'a>,
        {
            chunk(AsRef::<[u8]>::as_ref(self).get(offset..)?)
        }

        #[inline]
        fn slice(&self, range: Range<usize>) -> Option<&Self> {
            self.get(range)
        }

        #[cfg(not(feature = "forbid_unsafe"))]
        #[inline]
        unsafe fn slice_unchecked(&self, range: Range<usize>) -> &Self {
            // SAFETY: the caller vouches for the range.
            unsafe { self.get_unchecked(range) }
        }
    };
}

impl Source for str {
    slicing!();

    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        (index..self.len()).find(|&at| self.is_char_boundary(at)).unwrap_or(index.max(self.len()))
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }
}

impl Source for [u8] {
    slicing!();

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        T::Target::len(self)
    }

    fn read<'a, Chunk>(&'a self, offset: usize) -> Option<Chunk>
    where
        Chunk: self::Chunk<'a>,
    {
        T::Target::read(self, offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        T::Target::slice(self, range)
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        // SAFETY: the caller vouches for the range.
        unsafe { T::Target::slice_unchecked(self, range) }
    }

    fn find_boundary(&self, index: usize) -> usize {
        T::Target::find_boundary(self, index)
    }

    fn is_boundary(&self, index: usize) -> bool {
        T::Target::is_boundary(self, index)
    }
}

/// What [`Source::read`] gives: `u8` or `&[u8; N]`.
pub trait Chunk<'source>: Sized + Copy + PartialEq + Eq {
    /// Its bytes.
    const SIZE: usize;

    /// The one at an address.
    ///
    /// # Safety
    /// `SIZE` bytes must stand there, unchanged for as long as `'source`.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn from_ptr(ptr: *const u8) -> Self;

    /// The one with which some bytes start, if there are enough.
    #[cfg(feature = "forbid_unsafe")]
    fn from_slice(s: &'source [u8]) -> Option<Self>;
}

#[cfg(not(feature = "forbid_unsafe"))]
#[inline]
fn chunk<'a, C: Chunk<'a>>(bytes: &'a [u8]) -> Option<C> {
    // SAFETY: there are enough bytes, and they are borrowed for as long.
    (bytes.len() >= C::SIZE).then(|| unsafe { C::from_ptr(bytes.as_ptr()) })
}

#[cfg(feature = "forbid_unsafe")]
#[inline]
fn chunk<'a, C: Chunk<'a>>(bytes: &'a [u8]) -> Option<C> {
    C::from_slice(bytes)
}

impl<'source> Chunk<'source> for u8 {
    const SIZE: usize = 1;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn from_ptr(ptr: *const u8) -> Self {
        // SAFETY: the caller vouches for the byte.
        unsafe { *ptr }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline]
    fn from_slice(s: &'source [u8]) -> Option<Self> {
        s.first().copied()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn from_ptr(ptr: *const u8) -> Self {
        // SAFETY: the caller vouches for the bytes, and they need no alignment.
        unsafe { &*ptr.cast() }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline]
    fn from_slice(s: &'source [u8]) -> Option<Self> {
        s.first_chunk()
    }
}
