//! What a program is written with.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Library {
    HandWritten,
    Tuples,
    Records,
    Frunk,
    Structz,
    OldStructx,
    Bon,
    Thiserror,
    /// o2o for conversions, and struct-patch for patches.
    Mappers,
}

impl Library {
    /// Those that have anonymous records, or stand in for them.
    pub const RECORDS: [Self; 6] = [
        Self::HandWritten,
        Self::Tuples,
        Self::Records,
        Self::Frunk,
        Self::Structz,
        Self::OldStructx,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::HandWritten => "by hand",
            Self::Tuples => "tuples",
            Self::Records => "structx-records",
            Self::Frunk => "frunk 0.5",
            Self::Structz => "structz 0.6",
            Self::OldStructx => "structx 0.1",
            Self::Bon => "bon 3",
            Self::Thiserror => "thiserror 2",
            Self::Mappers => "o2o 0.5 and struct-patch 0.10",
        }
    }
}
