//! Patches as values: the patch between two values, whether it is empty, and the whole that it makes.
//!
//! A patch is any record with optional fields. [`assign_nested`](crate::assign_nested) applies one,
//! and merges one into another.

pub use structx_core::Missing;
use structx_core::{Diff, IntoWhole, Patch};

/// The patch that turns `old` into `new`, in the fields that the patch has.
///
/// It clones the fields that differ, and only the patch's fields need `PartialEq` and `Clone`. A
/// `#[record(nested)]` field is compared field by field, if the patch has a patch for it.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// let (old, new) = (structx! { width: 80, height: 24 }, structx! { width: 132, height: 24 });
/// let change: Structx! { width?: u32, height?: u32 } = patch::diff(&old, &new);
/// assert_eq!((change.width, change.height), (Some(132), None));
/// # }
/// ```
#[inline(always)]
#[must_use]
pub fn diff<P: Diff<Whole, Inferred>, Whole, Inferred>(old: &Whole, new: &Whole) -> P {
    P::diff(Some(old), new)
}

/// Whether no field is present. Every field must be optional.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// assert!(patch::is_empty(&structx! { width?: None::<u32>, height?: None::<u32> }));
/// # }
/// ```
#[inline(always)]
#[must_use]
pub fn is_empty<P: Patch>(patch: &P) -> bool {
    P::is_empty(patch)
}

/// Moves the fields of a patch into the whole, which has the same fields.
///
/// An absent field is `None` if it is optional in the whole, or if the whole is a struct that writes
/// its type as `Option<…>`.
///
/// # Errors
///
/// [`Missing`] names any other field that is absent: the first, in the order of their names.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// type Size = Structx! { width: u32, height: u32 };
/// let size: Result<Size, _> = patch::complete(structx! { width?: Some(80), height?: None::<u32> });
/// assert_eq!(size.unwrap_err().to_string(), "missing field `height`");
/// # }
/// ```
#[inline(always)]
pub fn complete<Whole, P: IntoWhole<Whole, Inferred>, Inferred>(
    patch: P,
) -> Result<Whole, Missing> {
    P::check(&patch)?;
    Ok(P::into_whole(patch))
}
