//! The macros. Their examples stand here, where they can run.
//!
//! Those that need no registry are `macro_rules!`, whose `$crate` holds even in a crate that has
//! them only as another's re-exports.

/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// let min = 1;
/// let range = structx! { min, max: 5 };
///
/// // A pattern names every field.
/// let structx! { min: _, max: top } = range;
/// assert_eq!(top, 5);
///
/// // An update has the type of its base.
/// let wider = structx! { max: 99, ..range };
/// assert_eq!(format!("{wider:?}"), "structx! { max: 99, min: 1 }");
/// # }
/// ```
pub use structx_macros::structx;

/// A bare `..` makes it *open*: an argument that is any record with at least these fields. `..Base`
/// spreads the fields of a derived struct or of an alias; `..Base { a }` picks some, and
/// `..Base - { a }` omits some.
///
/// ```
/// # use structx::*;
/// # registry!();
/// type Account = Structx! { name: String, password: String };
/// type Shown = Structx! { ..Account - { password }, online: bool };
///
/// fn greet(who: &Structx! { name: String, .. }) -> String {
///     format!("Hi {}", who.name())
/// }
///
/// # fn main() {
/// let shown: Shown = structx! { name: "root".into(), online: true };
/// assert_eq!(greet(&shown), "Hi root");
/// # }
/// ```
pub use structx_macros::Structx;

/// The argument of a [`#[named_args]`](macro@named_args) function.
///
/// A call may leave out the parameters that have defaults. If it is passed straight to a function of
/// this package, by its path or on `self`, that is all. For any other method, a function value or
/// another crate's function, end the list with `..`. The type then comes from the context, as it
/// does for any call in a crate with no registry. Outside a call, `args!` with every field written
/// is [`structx!`].
///
/// ```
/// # use structx::*;
/// # registry!();
/// #[named_args]
/// fn address(host: &str, #[default(80)] port: u16) -> String {
///     format!("{host}:{port}")
/// }
///
/// # fn main() {
/// assert_eq!(address(args! { host: "a" }), "a:80");
/// assert_eq!(address(args! { port: 8080, host: "a", .. }), "a:8080");
/// assert_eq!(args! { width: 4 }, structx! { width: 4 });
/// # }
/// ```
#[macro_export]
macro_rules! args {
    ($($input:tt)*) => { $crate::__private::with_facade! { args [$crate] [$($input)*] } };
}

/// All parameters but `self` become one record, which callers write with [`args!`]. For a trait's
/// method, put it on the declaration and on each impl.
///
/// ```
/// # use structx::*;
/// # registry!();
/// #[named_args]
/// fn pad(text: &str, width: usize) -> String {
///     format!("{text:>width$}")
/// }
///
/// # fn main() {
/// assert_eq!(pad(args! { width: 4, text: "ab" }), "  ab");
/// # }
/// ```
pub use structx_macros::named_args;

/// A shape must be listed if a macro supplies its names. A listed name can also be used in an open
/// record. An entry that begins with `ordered` gives the order for `PartialOrd` and `Ord`.
///
/// ```
/// # use structx::*;
/// # registry!();
/// macro_rules! flag {
///     ($name:ident) => {
///         structx! { $name: true }
///     };
/// }
/// shapes! { { verbose }, { quiet }, ordered { year, month } }
///
/// # fn main() {
/// assert!(flag!(verbose).verbose && flag!(quiet).quiet);
/// assert!(structx! { year: 2023, month: 12 } < structx! { year: 2024, month: 1 });
/// # }
/// ```
pub use structx_macros::shapes;

/// The trait can be a bound, a supertrait or a `dyn` type. Each field `x` gives `x()` and
/// `x_mut()`.
///
/// ```
/// # use structx::*;
/// # registry!();
/// fields! {
///     /// Anything with a weight.
///     pub trait Weighed<T> { weight: T }
/// }
///
/// # fn main() {
/// let (parcel, letter) = (structx! { weight: 900, fragile: true }, structx! { weight: 20 });
/// let post: [&dyn Weighed<u32>; 2] = [&parcel, &letter];
/// assert_eq!(post.iter().map(|item| item.weight()).sum::<u32>(), 920);
/// # }
/// ```
pub use structx_macros::fields;

/// A base that is a variable or a field path is used in place, so the borrow checker sees disjoint
/// fields. Any other base is evaluated once. A path is named after its last part.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// let mut job = structx! { log: vec![], span: 3..8, done: false };
/// let parts = pick!(job, &mut log, &span.start, last = span.end);
/// job.done = true;
/// parts.log.push(parts.last - parts.start);
/// assert_eq!(job.log, [5]);
/// # }
/// ```
pub use structx_macros::pick;

/// A `let` that binds some fields of any struct.
///
/// A field is `name`, `mut name`, `ref name`, `ref mut name` or `name: pattern`. A variable or a field of one
/// stays in place, so its other fields stay usable. Any other value is evaluated once. It needs no build
/// script and no registry.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// let mut job = structx! { log: vec![], span: 3..8, done: false };
/// unpack!(let { start, end: last } = job.span);
/// unpack!(let { ref mut log, done } = job);
/// log.push(last - start);
/// assert_eq!((job.log, done), (vec![5], false));
/// # }
/// ```
#[macro_export]
macro_rules! unpack {
    ($($input:tt)*) => { $crate::__private::with_facade! { unpack [$crate] [$($input)*] } };
}

/// Builds a record from written fields and the fields of other records.
///
/// The target is a type, whose generics may be left out, or `_` to infer it. A written field wins
/// over a base's, may change its type, and may move out of a base that is a variable. Any other
/// field must be in exactly one base. In place of bases, a bare `..` leaves optional fields absent.
///
/// ```
/// # use structx::*;
/// # registry!();
/// #[derive(Record, Debug, PartialEq)]
/// struct Order {
///     id: u32,
///     item: &'static str,
///     count: u8,
/// }
///
/// # fn main() {
/// let (key, line) = (structx! { id: "17" }, structx! { item: "ink", price: 3 });
/// let order = reshape!(Order { id: key.id.parse().unwrap(), ..line, ..structx! { count: 2 } });
/// assert_eq!(order, Order { id: 17, item: "ink", count: 2 });
/// # }
/// ```
#[macro_export]
macro_rules! reshape {
    ($($input:tt)*) => { $crate::__private::with_facade! { reshape [$crate] [$($input)*] } };
}

/// They are real fields: first, in their order, and as visible as the struct. Put it above any
/// `#[derive]`, so that the derives see them. They have their docs, and `keep(serde, …)` copies
/// the attributes that it names. `patch(Base)` makes each field optional, under the key and in the
/// form that serde gives it in the base.
///
/// ```
/// # use structx::*;
/// # registry!();
/// #[derive(Record)]
/// struct Vehicle {
///     wheels: u8,
/// }
///
/// #[extends(Vehicle)]
/// #[derive(Debug)]
/// struct Bus {
///     seats: u8,
/// }
///
/// # fn main() {
/// assert_eq!(format!("{:?}", Bus { wheels: 6, seats: 40 }), "Bus { wheels: 6, seats: 40 }");
/// # }
/// ```
pub use structx_macros::extends;

/// A struct offers the fields that are as visible as itself. An enum offers those that all its
/// variants have, with the type written alike. It needs no registry, and no build script but for
/// `flatten` without a list.
///
/// The [reference](crate::manual::reference#deriverecord) has the options of `#[record(…)]`.
///
/// ```
/// # use structx::*;
/// # registry!();
/// #[derive(Record)]
/// enum Event {
///     Click { time: u64, button: u8 },
///     Key { time: u64, letter: char },
/// }
///
/// # fn main() {
/// let event = Event::Key { time: 5, letter: 'q' };
/// let structx! { time } = event.view();
/// assert_eq!(*time, 5);
/// # }
/// ```
pub use structx_macros::Record;

/// The same tags with the same kinds of payload are one real enum, in any order. `..Base` spreads
/// the tags of an alias or of a derived enum, with `{ … }` and `- { … }` as in [`Structx!`].
///
/// ```
/// # use structx::*;
/// # registry!();
/// type Light = Enumx! { Red, Green, Custom(String) };
/// type Signal = Enumx! { ..Light - { Custom }, Off { since: u32 } };
///
/// # fn main() {
/// assert!(matches!(Light::Custom("blue".into()), Light::Custom(_)));
/// assert_eq!(Signal::Off { since: 3 }.to_string(), "Off: since = 3");
/// # }
/// ```
pub use structx_macros::Enumx;

/// `From`, and so `?`, widens it into any union that has its tag and more.
///
/// ```
/// # use structx::*;
/// # registry!();
/// fn parse(text: &str) -> Result<u8, Enumx! { Empty, Bad(std::num::ParseIntError) }> {
///     if text.is_empty() {
///         return Err(enumx!(Empty).into());
///     }
///     Ok(text.parse().map_err(|error| enumx!(Bad(error)))?)
/// }
///
/// # fn main() {
/// assert_eq!(parse("").unwrap_err().to_string(), "Empty");
/// # }
/// ```
pub use structx_macros::enumx;

/// Matches on the tags of a union, of `&` one or of `&mut` one.
///
/// An arm with several tags is compiled for each. A last arm `_` or `name` stands for the other
/// tags, and `name` converts into any union that has those.
///
/// ```
/// # use structx::*;
/// # registry!();
/// fn narrow(value: Enumx! { Nothing, Byte(u8), Word(u16) }) -> Option<Enumx! { Byte(u8), Word(u16) }> {
///     matchx!(value { Nothing => None, rest => Some(rest.into()) })
/// }
///
/// # fn main() {
/// let number = narrow(enumx!(Byte(7)).into()).unwrap();
/// assert_eq!(matchx!(&number { Byte(it) | Word(it) => it.count_ones() }), 3);
/// # }
/// ```
#[macro_export]
macro_rules! matchx {
    ($($input:tt)*) => { $crate::__private::with_facade! { matchx [$crate] [$($input)*] } };
}

/// Anonymous unions then widen into it. It can be matched by [`matchx!`], spread, and widened by
/// [`widen()`](trait@crate::Union). It needs no build script and no registry. If the dependency is
/// renamed, say `#[union(crate = path)]`.
///
/// With `#[union(catalog)]`, the messages, causes and `#[from]` that thiserror's attributes give
/// its variants hold in every union of the package. That needs the registry.
///
/// ```
/// # use structx::*;
/// # registry!();
/// #[derive(Union, Debug, PartialEq)]
/// enum Failure {
///     Missing,
///     TooLong { limit: u8 },
/// }
///
/// # fn main() {
/// assert_eq!(Failure::from(enumx!(TooLong { limit: 9 })), Failure::TooLong { limit: 9 });
/// # }
/// ```
pub use structx_macros::Union;

/// Size, alignment and offsets are the C compiler's. A field inside an unnamed member gets `x()`,
/// `x_mut()` and `set_x(value)`. Below a union the first two are `unsafe`. It needs no build script
/// and no registry, but the feature `ffi`.
///
/// ```
/// structx::c_struct! {
///     #[repr(C)]
///     #[derive(Clone, Copy, Default)]
///     pub struct Span { pub id: u8, struct { pub start: u32, pub len: u8 }, pub kind: u8 }
/// }
///
/// let mut span = Span::default();
/// span.set_len(3);
/// assert_eq!((*span.len(), size_of::<Span>()), (3, 16));
/// ```
#[cfg(feature = "ffi")]
pub use structx_macros::c_struct;
