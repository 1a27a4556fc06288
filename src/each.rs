//! Code that is written once, and runs for every field of any record.
//!
//! All four functions go through the fields in the order of their names. The members of a flattened field come
//! together, before the others. A name is Rust's, without `r#`. [The manual](crate::manual::each) has more.

pub use structx_core::{FieldNames, MadeBy, Make, Visit, VisitMut, VisitedBy, VisitedMutBy};

/// The names of the fields that a record offers, optional ones included.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// assert!(each::names::<Structx! { r#type: char, id?: u32 }>().eq(["id", "type"]));
/// # }
/// ```
#[inline]
pub fn names<R: FieldNames>() -> impl DoubleEndedIterator<Item = &'static str> + Clone {
    (0..R::__LEN).filter_map(R::__name)
}

/// Lends each field to a visitor. An optional field that is absent is passed over.
///
/// ```
/// # use structx::*;
/// # registry!();
/// struct Line(String);
///
/// impl<T: std::fmt::Display> each::Visit<'_, T> for Line {
///     fn visit(&mut self, name: &'static str, value: &T) {
///         self.0 += &format!("{name}={value};");
///     }
/// }
///
/// # fn main() {
/// let mut line = Line(String::new());
/// each::visit(&structx! { status: 200, path: "/", user?: None::<u8> }, &mut line);
/// assert_eq!(line.0, "path=/;status=200;");
/// # }
/// ```
#[inline(always)]
pub fn visit<'a, R: VisitedBy<'a, V>, V: ?Sized>(record: &'a R, visitor: &mut V) {
    R::__visit(record, visitor);
}

/// Lends each field mutably to a visitor. An optional field that is absent is passed over.
///
/// ```
/// # use structx::*;
/// # registry!();
/// struct Reset;
///
/// impl<T: Default> each::VisitMut<T> for Reset {
///     fn visit_mut(&mut self, _: &'static str, value: &mut T) {
///         *value = T::default();
///     }
/// }
///
/// # fn main() {
/// let mut counters = structx! { hits: 7, seconds: 0.5 };
/// each::visit_mut(&mut counters, &mut Reset);
/// assert_eq!(counters, structx! { hits: 0, seconds: 0.0 });
/// # }
/// ```
#[inline(always)]
pub fn visit_mut<R: VisitedMutBy<V>, V: ?Sized>(record: &mut R, visitor: &mut V) {
    R::__visit_mut(record, visitor);
}

/// Builds a record from what a maker gives for each name. An optional field is absent unless the maker
/// [`has`](Make::has) it.
///
/// # Errors
///
/// It stops at the maker's first error, and returns that.
///
/// ```
/// # use structx::*;
/// # registry!();
/// struct Words<'a>(std::str::Split<'a, char>);
///
/// impl<T: std::str::FromStr> each::Make<T> for Words<'_> {
///     type Error = &'static str;
///
///     fn make(&mut self, name: &'static str) -> Result<T, &'static str> {
///         self.0.next().and_then(|word| word.parse().ok()).ok_or(name)
///     }
/// }
///
/// # fn main() {
/// assert_eq!(each::make(&mut Words("a 80".split(' '))), Ok(structx! { host: 'a', port: 80 }));
/// # }
/// ```
#[inline(always)]
pub fn make<R: MadeBy<M, Error>, M: ?Sized, Error>(maker: &mut M) -> Result<R, Error> {
    R::__make(maker)
}
