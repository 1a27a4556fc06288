//! The procedural macros. Their examples stand here, where they can run.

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

/// It is [`structx!`] under another name.
///
/// ```
/// # use structx::*;
/// # registry!();
/// # fn main() {
/// assert_eq!(args! { width: 4 }, structx! { width: 4 });
/// # }
/// ```
pub use structx_macros::args;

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

/// That is the case where a macro supplies the field names. A listed name can also be used in an
/// open record.
///
/// ```
/// # use structx::*;
/// # registry!();
/// macro_rules! flag {
///     ($name:ident) => {
///         structx! { $name: true }
///     };
/// }
/// shapes! { { verbose }, { quiet } }
///
/// # fn main() {
/// assert!(flag!(verbose).verbose && flag!(quiet).quiet);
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

/// The target is a type, whose generics may be left out, or `_` to infer it. A written field wins
/// over a base's, and may change its type. Any other field must be in exactly one base.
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
pub use structx_macros::reshape;

/// They are real fields: first, in their order, and as visible as the struct. Put it above any
/// `#[derive]`, so that the derives see them.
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
/// variants have, with the type written alike. It needs no build script and no registry.
///
/// | option | on | effect |
/// | --- | --- | --- |
/// | `#[record(skip)]` | a field | hides it |
/// | `#[record(borrow_only)]` | a type with `Drop` | lends its fields, and cannot be reshaped |
/// | `#[record(crate = path)]` | a type | names this crate, if the dependency is renamed |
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
