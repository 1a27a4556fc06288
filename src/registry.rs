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
    ($($crates:tt)*) => { $crate::__with_serde! { [] [$($crates)*] } };
}

/// Defines a macro that adds a feature's name to a list if the feature is on, and passes it on.
macro_rules! feature_step {
    ($d:tt $step:ident, $feature:literal, $name:ident, $next:ident) => {
        #[cfg(feature = $feature)]
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $step {
            ([$d($d on:tt)*] $d crates:tt) => {
                $crate::$next! { [$d($d on)* $name] $d crates }
            };
        }

        #[cfg(not(feature = $feature))]
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $step {
            ($d on:tt $d crates:tt) => {
                $crate::$next! { $d on $d crates }
            };
        }
    };
}

feature_step!($ __with_serde, "serde", serde, __with_frunk);
feature_step!($ __with_frunk, "frunk", frunk, __with_schemars);
feature_step!($ __with_schemars, "schemars", schemars, __with_features);

#[doc(hidden)]
#[macro_export]
macro_rules! __with_features {
    ($on:tt $crates:tt) => {
        $crate::__private::registry! { [$crate] $on $crates }
    };
}

/// Passes its input on, as `registry!` in an editor needs where its crate is the library.
#[doc(hidden)]
#[macro_export]
macro_rules! __unless_linked {
    ($($registry:tt)*) => { $($registry)* };
}

/// The first tokens if the feature `serde` is on, and otherwise the second.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ({ $($on:tt)* } $off:tt) => { $($on)* };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_serde {
    ($on:tt { $($off:tt)* }) => { $($off)* };
}
