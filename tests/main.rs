//! End-to-end tests: the real command and real compilers.
//!
//! Tests that need more than Rust, a C compiler and Python are ignored by default; `.ci/run` runs them.

mod adoption;
mod algebra;
mod classes;
mod commands;
mod course;
mod diagnostics;
mod dialects;
mod explanations;
mod files;
mod flex;
mod graphs;
mod guarantees;
mod hints;
mod large;
mod lexers;
mod library;
mod logos;
mod look_around;
mod minimisation;
mod outputs;
mod pipeline;
mod real_languages;
mod real_patterns;
mod regex_suite;
mod snippets;
mod support;
mod units;
