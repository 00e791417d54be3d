/// The kind of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(dead_code, non_camel_case_types, unreachable_pub)]
#[allow(rustdoc::bare_urls, clippy::doc_markdown)]
#[allow(clippy::upper_case_acronyms, clippy::enum_variant_names)]
pub enum TokenKind {
    /// A match of a rule named `Space`.
    Space,
    /// A match of a rule named `If`.
    If,
    /// A match of a rule named `Keyword`.
    Keyword,
    /// A match of a rule named `Name`.
    Name,
    /// A match of a rule named `Call`.
    Call,
    /// A match of a rule named `Float`.
    Float,
    /// A match of a rule named `Int`.
    Int,
    /// A match of a rule named `Directive`.
    Directive,
    /// A match of a rule named `Arrow`.
    Arrow,
    /// A match of a rule named `Mark`.
    Mark,
    /// A match of a rule named `Comment`.
    Comment,
    /// Input that no rule matches, or a token whose change of mode failed.
    ///
    /// A comment that is not closed.
    Error,
}

/// A set of rules that are active together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(clippy::upper_case_acronyms, clippy::enum_variant_names)]
pub enum Mode {
    /// The mode `main`.
    Main,
    /// The mode `comment`.
    Comment,
}
