//! The manual. These modules hold no code; the [front page](crate) lists them in the order to read.

macro_rules! pages {
    ($($name:ident $(if $feature:literal)?: $include:ident!($path:tt),)*) => {$(
        #[cfg_attr(not(doctest), doc = structx_macros::__manual_page!($path))]
        #[cfg_attr(doctest, doc = $include!($path))]
        $(#[cfg(any(not(doctest), feature = $feature))])?
        pub mod $name {}
    )*};
}

// Each `include_str!` is written out, so that the build script finds the shapes in the examples.
// A page whose examples need a feature is tested only with it.
pages! {
    records: include_str!("../docs/records.md"),
    everyday: include_str!("../docs/everyday.md"),
    open_records: include_str!("../docs/open-records.md"),
    reshaping: include_str!("../docs/reshaping.md"),
    derived_types if "serde": include_str!("../docs/derived-types.md"),
    optional_fields: include_str!("../docs/optional-fields.md"),
    patches if "serde": include_str!("../docs/patches.md"),
    each: include_str!("../docs/each.md"),
    unions: include_str!("../docs/unions.md"),
    embedding if "ffi": include_str!("../docs/embedding.md"),
    serde if "serde": include_str!("../docs/serde.md"),
    build_script: include_str!("../docs/build-script.md"),
    other_crates if "frunk": include_str!("../docs/other-crates.md"),
    public_apis: include_str!("../docs/public-apis.md"),
    editor: include_str!("../docs/editor.md"),
    other_tools: include_str!("../docs/other-tools.md"),
    reference: include_str!("../docs/reference.md"),
    comparison: include_str!("../docs/comparison.md"),
    performance: include_str!("../docs/performance.md"),
    architecture: include_str!("../docs/architecture.md"),
    changelog: include_str!("../CHANGELOG.md"),
    contributing: include_str!("../CONTRIBUTING.md"),
}
