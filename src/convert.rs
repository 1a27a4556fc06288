//! The functions that convert from a reference, and into a value that exists.

use crate::record::{FromRecord, Record};
use structx_core::{Absent, AnyRecord, AssignNestedTo, AssignTo, Cloning, IntoSource};

/// Lends a record to `reshape()` or `reshape!`, which clone only the fields that they need.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// let user = structx! { name: "root".to_string(), photo: vec![0_u8; 4096] };
/// let shown: Structx! { name: String } = cloned(&user).reshape();
/// assert_eq!(shown.name, user.name);
/// # }
/// ```
#[inline(always)]
pub const fn cloned<R: Record>(record: &R) -> Cloned<'_, R> {
    Cloned(record)
}

/// What [`cloned`] returns.
#[derive(Debug)]
#[must_use = "nothing is cloned until this is reshaped"]
pub struct Cloned<'a, R>(&'a R);

impl<R> Clone for Cloned<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Cloned<'_, R> {}

impl<R> Cloned<'_, R> {
    /// Builds the target from clones of the fields that it needs.
    ///
    /// ```
    /// # use structx::*;
    /// # registry!();
    /// # fn main() {
    /// assert_eq!(cloned(&structx! { x: 1, y: 2 }).reshape::<Structx! { y: u8 }>().y, 2);
    /// # }
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn reshape<Target: FromRecord<Self>>(self) -> Target {
        Target::from_record(self)
    }
}

impl<'a, R: AnyRecord> IntoSource for Cloned<'a, R> {
    type Source = Cloning<'a, R>;

    #[inline(always)]
    fn into_source(self) -> Cloning<'a, R> {
        Cloning(self.0)
    }
}

/// Sets each field of `target` that `source` holds. An absent optional field sets nothing.
///
/// Every field of the source must be in the target.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// let mut window = structx! { title: "a", width: 80, height: 24 };
/// assign(&mut window, structx! { title: "b", width?: Some(132), height?: None });
/// assert_eq!(window, structx! { title: "b", width: 132, height: 24 });
/// # }
/// ```
#[inline(always)]
pub fn assign<Target, Source: AssignTo<Target>>(target: &mut Target, source: Source) {
    source.assign_to(target);
}

/// As [`assign`], but a field that the target marks `#[record(nested)]` is assigned in turn, so it
/// keeps what the source's field leaves out.
///
/// That goes through `Box` and `Option`, and a `None` there starts from `Default`. A collection is
/// replaced whole.
///
/// ```
/// # use structx::*;
/// # registry!();
/// #[derive(Record)]
/// struct Window {
///     #[record(nested)]
///     size: Structx! { width: u32, height: u32 },
/// }
///
/// # fn main() {
/// let mut window = Window { size: structx! { width: 80, height: 24 } };
/// assign_nested(&mut window, structx! { size: structx! { width: 132 } });
/// assert_eq!(window.size, structx! { width: 132, height: 24 });
/// # }
/// ```
#[inline(always)]
pub fn assign_nested<Target, Source: AssignNestedTo<Target, Inferred>, Inferred>(
    target: &mut Target,
    source: Source,
) {
    source.assign_nested_to(target, Absent::Keeps);
}
