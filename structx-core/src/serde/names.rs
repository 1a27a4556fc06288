//! The names that serde is told.

/// The struct name of every record, for the few formats that store one. Part of the stored form.
pub const STRUCT_NAME: &str = "Structx";

/// The keys of a shape, the tags of a union, or the fields of one tag.
pub trait StoredNames {
    /// In the order of the Rust names, without `r#`.
    const NAMES: &'static [&'static str];

    /// The position of `key` in [`Self::NAMES`], or a greater number.
    fn position(key: &str) -> usize;
}

/// The key of a `()` that ends a record with optional fields, in a format that is not human-readable.
///
/// Inside a tagged enum or a `flatten`, serde reads from a buffer that always claims to be human-readable. This
/// tells the reader that it has the other form. It takes no bytes in bincode or postcard.
pub const COMPACT_MARK: &str = "$compact";
