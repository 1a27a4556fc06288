//! Keeps an error short, by hiding the impls that led rustc to the failed bound.
//!
//! Under an error, rustc lists each impl through which it came to the bound. For a missing field
//! that is twenty lines of trees and slots. But it starts that list anew at the `where` clause of a
//! generic associated type, and of two equal bounds it reports only the first.
//!
//! So an impl that needs `T: Has<R, N>` first mentions `ShortHas<T, R, N>`. That alias is just `T`,
//! but goes through such a clause. The error is then the message of `Has`, and little else.

/// Defines the alias for one bound, and the trait that rustc quotes under its error.
///
/// The caller writes the associated type out, or the error would quote this macro too.
macro_rules! short_error {
    ($Alias:ident<$($lifetime:lifetime,)? $($Argument:ident),*> = $Quoted:ident::$Needs:ident $($generics:tt)*) => {
        /// The type `T`, under a bound whose error is short. The module `short_error` says how.
        pub type $Alias<$($lifetime,)? T, $($Argument),*> =
            <() as $Quoted>::$Needs<$($lifetime,)? T, $($Argument),*>;

        /// Carries a bound whose error should be short.
        pub trait $Quoted {
            /// The first argument, unchanged. Only its bound matters.
            type $Needs $($generics)*;
        }

        impl $Quoted for () {
            type $Needs $($generics)* = T;
        }
    };
}
