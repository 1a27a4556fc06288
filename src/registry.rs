//! `registry!`. It is a `macro_rules!` so that it can pass on `$crate`, which holds under any
//! dependency name, and this crate's features.

/// Defines the structs of all the package's records.
///
/// Call it once, at the top level of `src/lib.rs`. The package's binaries, tests, examples,
/// benchmarks and doctests then share the library's types. In a package with no library, each
/// crate root that uses records calls it. It needs `structx_build::scan()` in `build.rs`.
///
/// ```
/// structx::registry!();
///
/// fn main() {
///     assert_eq!(structx::structx! { x: 1, y: 2 }.y, 2);
/// }
/// ```
///
/// `registry!(geo, other)` adopts those crates' types, so that equal field sets are one type
/// across crates. It also adopts what they adopted, and the first crate named wins a tie.
#[macro_export]
macro_rules! registry {
    ($($crates:tt)*) => {
        $crate::__registry_with_features! { $($crates)* }
    };
}

#[cfg(not(any(feature = "serde", feature = "frunk")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __registry_with_features {
    ($($crates:tt)*) => { $crate::__private::registry! { [$crate] [] [$($crates)*] } };
}

#[cfg(all(feature = "serde", not(feature = "frunk")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __registry_with_features {
    ($($crates:tt)*) => { $crate::__private::registry! { [$crate] [serde] [$($crates)*] } };
}

#[cfg(all(feature = "frunk", not(feature = "serde")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __registry_with_features {
    ($($crates:tt)*) => { $crate::__private::registry! { [$crate] [frunk] [$($crates)*] } };
}

#[cfg(all(feature = "serde", feature = "frunk"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __registry_with_features {
    ($($crates:tt)*) => { $crate::__private::registry! { [$crate] [serde frunk] [$($crates)*] } };
}
