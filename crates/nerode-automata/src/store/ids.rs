//! One type for each kind of number, so that a class is never taken for a state.

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The ID with this number. Numbers start at 0.
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The number, for use as an index.
            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.0.fmt(f)
            }
        }
    };
}

id! {
    /// A state of a DFA.
    StateId
}
id! {
    /// A state of an NFA.
    NfaStateId
}
id! {
    /// A class of an alphabet: symbols that an automaton does not tell apart.
    ClassId
}
id! {
    /// A set of classes that an NFA moves on.
    SetId
}
