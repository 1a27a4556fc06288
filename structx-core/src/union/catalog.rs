//! The message and the cause that `#[union(catalog)]` gives a tag.
//!
//! The registry has a marker for each tag that the build script saw in a catalog, and the derive
//! implements [`InCatalog`] for it. So the registry never names the catalog, which may be private.
//!
//! That catalog may be in another target, or be removed by `cfg`. So the derive also gives the marker
//! an inherent `IS_IN_CATALOG`, which rustc finds before the one of [`NotInCatalog`].

use super::display::display;
use super::from::Anonymous;
use core::error::Error;
use core::fmt::{Display, Formatter, Result};
use core::marker::PhantomData;
use core::panic::UnwindSafe;

/// What `Error::source` returns.
pub type Cause<'a> = Option<&'a (dyn Error + 'static)>;

/// An enum with `#[union(catalog)]`.
#[doc(hidden)]
pub trait Catalog {}

/// The answer for a marker that no derive has claimed.
#[doc(hidden)]
pub trait NotInCatalog {
    /// The inherent constant hides this one, where a derive has written it.
    const IS_IN_CATALOG: bool = false;
}

impl<Marker> NotInCatalog for Marker {}

/// A payload as a list, `(first, (second, ()))`.
pub trait List {
    /// The same list of references.
    type Refs<'a>
    where
        Self: 'a;
}

impl List for () {
    type Refs<'a> = ();
}

impl<Head, Tail: List> List for (Head, Tail) {
    type Refs<'a>
        = (&'a Head, Tail::Refs<'a>)
    where
        Self: 'a;
}

/// The marker of a tag whose catalog has this payload.
pub trait InCatalog<Payload: List> {
    fn fmt(payload: Payload::Refs<'_>, formatter: &mut Formatter<'_>) -> Result;
    fn source<'a>(_: Payload::Refs<'a>) -> Cause<'a> {
        None
    }
}

/// The marker of a public tag with `#[from]`, for the unions of a crate that adopts it.
///
/// That crate passes one of its own types as `Local`. Only then does rustc resolve these types when it
/// checks that impls of `From` do not overlap.
pub trait HasFrom<Local> {
    /// The type that it converts.
    type Source;
    /// The type of its field.
    type Payload: From<Self::Source>;
}

/// A field of the type `T`, or a reference to one, as the rest of a `matchx!` on `&` has.
#[diagnostic::on_unimplemented(
    message = "this tag holds a `{Self}`, but in the catalog `{Catalog}` it holds a `{T}`",
    label = "a tag with other payload types than its catalog's has no message",
    note = "give it the types that it has in `{Catalog}`, or another name"
)]
#[doc(hidden)]
pub trait BorrowPayload<T, Catalog> {
    fn field(&self) -> &T;
}

macro_rules! holds {
    ($($Holder:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, Catalog> BorrowPayload<T, Catalog> for $Holder {
            #[inline(always)]
            fn field(&self) -> &T {
                self
            }
        }
    )*};
}

holds!(T, &T, &mut T);

/// Chooses the text of a tag: that of its catalog if the marker `M` is in one, or else the plain
/// one.
pub struct CatalogLookup<M, const IS_IN_CATALOG: bool>(PhantomData<M>);

/// Gives a tag's message and cause. `words` is the plain text, as [`display`] takes it.
pub trait DescribeTag<Payload: List> {
    fn fmt(payload: Payload::Refs<'_>, formatter: &mut Formatter<'_>, words: &str) -> Result;
    /// What `Error::source` returns for the tag.
    fn source<'a>(_: Payload::Refs<'a>) -> Cause<'a> {
        None
    }
}

impl<M: InCatalog<Payload>, Payload: List> DescribeTag<Payload> for CatalogLookup<M, true> {
    #[inline]
    fn fmt(payload: Payload::Refs<'_>, formatter: &mut Formatter<'_>, _: &str) -> Result {
        M::fmt(payload, formatter)
    }

    #[inline]
    fn source<'a>(payload: Payload::Refs<'a>) -> Cause<'a> {
        M::source(payload)
    }
}

impl<M, Payload: DisplayList> DescribeTag<Payload> for CatalogLookup<M, false> {
    fn fmt(payload: Payload::Refs<'_>, formatter: &mut Formatter<'_>, words: &str) -> Result {
        let mut parts: [&dyn Display; MAX_FIELDS] = [&""; MAX_FIELDS];
        match Payload::put(payload, &mut parts) {
            0 => formatter.pad(words),
            len => display(formatter, words, &parts[..len]),
        }
    }
}

/// The most fields that a payload has.
const MAX_FIELDS: usize = 32;

/// A list of `Display` fields.
pub trait DisplayList: List {
    /// Puts each at the start of `parts`, and says how many there are.
    fn put<'a>(refs: Self::Refs<'a>, parts: &mut [&'a dyn Display]) -> usize;
}

impl DisplayList for () {
    fn put<'a>((): Self::Refs<'a>, _: &mut [&'a dyn Display]) -> usize {
        0
    }
}

impl<Head: Display, Tail: DisplayList> DisplayList for (Head, Tail) {
    fn put<'a>((head, tail): Self::Refs<'a>, parts: &mut [&'a dyn Display]) -> usize {
        parts[0] = head;
        1 + Tail::put(tail, &mut parts[1..])
    }
}

/// Makes a cause of an error, of a trait object, and by `Deref` of a `Box` or anyhow's error.
pub trait AsCause<'a> {
    /// The error as a trait object.
    fn __as_cause(&self) -> &(dyn Error + 'a);
}

impl<'a, T: Error + 'a> AsCause<'a> for T {
    #[inline]
    fn __as_cause(&self) -> &(dyn Error + 'a) {
        self
    }
}

macro_rules! objects {
    ($([$($Auto:ident)*])*) => {$(
        impl<'a> AsCause<'a> for dyn Error $(+ $Auto)* + 'a {
            #[inline]
            fn __as_cause(&self) -> &(dyn Error + 'a) {
                self
            }
        }
    )*};
}

objects!([] [Send] [Send Sync] [Send Sync UnwindSafe]);

/// A value, on which method lookup prefers an inherent method to that of [`ProbeFallback`].
pub struct Probe<'a, T: ?Sized>(pub &'a T);

impl<'a, T: Display + ?Sized> Probe<'a, T> {
    /// Begins `.path_or_text().display()`, which shows a path by its own method, as this crate
    /// cannot name `Path`.
    #[inline]
    pub fn path_or_text(self) -> Self {
        self
    }

    /// Returns the value, which has `Display` already.
    #[inline]
    pub fn display(self) -> &'a T {
        self.0
    }
}

impl<'a, T: Error> Probe<'a, T> {
    /// The cause of an error.
    #[inline]
    pub fn cause(self) -> Cause<'a> {
        self.0.source()
    }
}

/// What a [`Probe`] does for a type without the trait.
pub trait ProbeFallback<'a, T: ?Sized>: Sized {
    /// The value, which must then have a method `display`.
    fn path_or_text(self) -> &'a T;

    /// A type that is no `Error` has no cause.
    fn cause(self) -> Cause<'a> {
        None
    }
}

impl<'a, T: ?Sized> ProbeFallback<'a, T> for Probe<'a, T> {
    #[inline]
    fn path_or_text(self) -> &'a T {
        self.0
    }
}

/// A union that can tell its cause, though a derived one need not be an `Error`.
#[doc(hidden)]
pub trait HasCause {
    /// What `Error::source` returns, or `None` if the union is no `Error`.
    fn cause_of(this: &Self) -> Cause<'_>;
}

impl<U: Anonymous<()> + Error> HasCause for U {
    #[inline]
    fn cause_of(this: &U) -> Cause<'_> {
        this.source()
    }
}
