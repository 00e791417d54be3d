//! Derived lexers. The end-to-end tests also run `as_in_logos` with logos itself, and all of it with other features.

extern crate nerode_logos as logos;

mod as_in_logos;
mod beyond_logos;
