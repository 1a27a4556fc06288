//! The trait of unions that users name.

use structx_core::union::{Widen, WidenSource};

/// An anonymous union, an enum with [`#[derive(Union)]`](macro@crate::Union), or what the last arm
/// of a [`matchx!`](crate::matchx) binds.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a union",
    label = "not a union",
    note = "a union is written `Enumx! {{ … }}`, or is an enum with `#[derive(Union)]`"
)]
pub trait Union: WidenSource {
    /// Converts into any union that has these tags. Unlike `From`, it also takes a named enum, and
    /// goes between equal sets of tags.
    ///
    /// ```
    /// # use structx::*;
    /// # registry!();
    /// #[derive(Union)]
    /// enum Side {
    ///     Left,
    ///     Right,
    /// }
    ///
    /// # fn main() {
    /// let side: Enumx! { Left, Right } = Side::Left.widen();
    /// assert_eq!(side.to_string(), "Left");
    /// # }
    /// ```
    #[inline(always)]
    #[must_use]
    fn widen<Target>(self) -> Target
    where
        Self: Widen<Target>,
    {
        <Self as Widen<Target>>::widen(self)
    }
}

#[diagnostic::do_not_recommend]
impl<U: WidenSource> Union for U {}
