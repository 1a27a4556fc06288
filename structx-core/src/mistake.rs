//! The stand-in for a record that a macro refused.

/// With `compile_error!` as its argument this is rustc's own error type, which silences all that
/// follows. Unlike a bare `compile_error!` it can head a struct pattern, and so bind its names.
pub type Mistake<const ERROR: usize> = <[(); ERROR] as IntoIterator>::IntoIter;
