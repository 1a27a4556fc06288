//! The names that serde is told.

/// The struct name of every record, for the few formats that store one. Part of the stored form.
pub const STRUCT_NAME: &str = "Structx";

/// The keys of a shape, the tags of a union, or the fields of one tag.
pub trait Names {
    /// In the order of the Rust names, without `r#`.
    const NAMES: &'static [&'static str];

    /// The position of `key` in [`Self::NAMES`], or a greater number.
    fn position(key: &str) -> usize;
}
