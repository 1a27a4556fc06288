//! Keeps the way to a failed bound out of its error.
//!
//! Under an error, rustc lists each impl through which it came to the bound. For a missing field
//! that is twenty lines of trees and slots. But for the `where` clause of a generic associated type
//! it starts the list anew, and of two equal bounds it reports the first.
//!
//! So an impl that needs `T: Bound<A>` also asks for `Briefly<T, A>: Bound<A>`. `Briefly<T, A>` is
//! `T`, by way of such a clause, and the error is then only the message of `Bound`.

/// Defines the alias for one bound, and the trait that its error quotes.
///
/// The associated type comes as the caller wrote it, or the error would quote this macro too.
macro_rules! briefly {
    ($Alias:ident<$($Argument:ident),*> = $Quoted:ident::$Needs:ident $($generics:tt)*) => {
        /// `T`. See the module `briefly`.
        pub type $Alias<T, $($Argument),*> = <() as $Quoted>::$Needs<T, $($Argument),*>;

        /// Carries a bound whose error should be short.
        pub trait $Quoted {
            /// `T`.
            type $Needs $($generics)*;
        }

        impl $Quoted for () {
            type $Needs $($generics)* = T;
        }
    };
}
