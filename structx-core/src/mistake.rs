//! Types through which an expansion reports an error or a warning.

/// With `compile_error!` as its argument this is rustc's own error type, which silences all that
/// follows. Unlike a bare `compile_error!` it can head a struct pattern, and so bind its names.
pub type Mistake<const ERROR: usize> = <[(); ERROR] as IntoIterator>::IntoIter;

/// `T`. The other argument uses a deprecated item, which is how a stable macro can warn.
pub type Warned<T, const WARNING: bool> = T;
