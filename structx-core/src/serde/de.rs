//! Reads a record from a map or a sequence.
//!
//! A derive compiles the reading of each field anew for every struct. Here a record is read into a tree
//! of `Option`s, by one call for each field. What is called knows the field's rule and type, and
//! neither its name nor its record, so all records share it. Each call is handed the result of the one before,
//! since a `?` between them would be compiled for each field of each record.
//!
//! A recursive type has these frames on the stack once for each level. `tests/downstream/stack.rs` compares their
//! size with a derive's.

use super::key::{KeySeed, absent};
use super::names::{COMPACT_MARK, STRUCT_NAME, StoredNames};
use crate::record::fields::Fields;
use crate::record::key::{Key, Required};
use crate::record::slot::Vacant;
use crate::record::tree::{Fork, Tree};
use core::fmt::{self, Display};
use core::marker::PhantomData;
use core::mem;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, Error, Expected, IgnoredAny, MapAccess, SeqAccess,
    Visitor,
};

/// The body of `Deserialize::deserialize` for every record.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn deserialize<'de, Shape: StoredNames, R, D>(deserializer: D) -> Result<R, D::Error>
where
    R: Fields<Keys: ReadTree<'de, R::Values>>,
    D: Deserializer<'de>,
{
    let mut visitor =
        FieldsVisitor::<_, Shape, R::Keys, R::Values, _>::new(AsStruct, R::from_values);
    visitor.is_text = R::Keys::MAY_BE_ABSENT && deserializer.is_human_readable();
    deserializer.deserialize_struct(STRUCT_NAME, Shape::NAMES, visitor)
}

/// What an error calls a record. It has no size, since a recursive type copies its visitor into each frame.
#[derive(Clone, Copy)]
struct AsStruct;

impl Display for AsStruct {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "struct {STRUCT_NAME}")
    }
}

/// Reads the fields of a record or of one tag, and hands them to `finish`.
pub struct FieldsVisitor<What, Shape, Keys, Values, F> {
    what: What,
    finish: F,
    /// Whether optional fields are read in the human-readable form.
    is_text: bool,
    types: PhantomData<(Shape, Keys, Values)>,
}

impl<What, Shape, Keys, Values, F> FieldsVisitor<What, Shape, Keys, Values, F> {
    /// `what` describes the type in errors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(what: What, finish: F) -> Self {
        Self { what, finish, is_text: false, types: PhantomData }
    }
}

impl<'de, What, Shape, Keys, Values, F, T> Visitor<'de>
    for FieldsVisitor<What, Shape, Keys, Values, F>
where
    What: Display + Copy,
    Shape: StoredNames,
    Keys: ReadTree<'de, Values>,
    Values: Tree,
    F: FnOnce(Values) -> T,
{
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.what.fmt(formatter)
    }

    #[inline]
    fn visit_seq<S: SeqAccess<'de>>(self, mut sequence: S) -> Result<T, S::Error> {
        let mut cells = Keys::Cells::VACANT;
        let count = Keys::read_all(Ok(Count::default()), &mut cells, &mut sequence);
        end_sequence(count, Values::LEN, self.what, Keys::FORM, self.is_text, &mut sequence)?;
        let result = Ok((self.finish)(Keys::take(&mut cells)));
        mem::forget(cells);
        result
    }

    #[inline]
    fn visit_map<M: MapAccess<'de>>(self, mut access: M) -> Result<T, M::Error> {
        let mut cells = Keys::Cells::VACANT;
        // Only an optimised build gains from a key's reader of its own for each shape.
        #[cfg(debug_assertions)]
        let position: fn(&str) -> usize = Shape::position;
        #[cfg(not(debug_assertions))]
        let position = Shape::position;
        while let Some(position) = next_key(&mut access, position, Keys::FORM, self.is_text)? {
            Keys::read_one(&mut cells, position, Shape::NAMES, &mut access)?;
        }
        Keys::fill(Ok(Shape::NAMES), &mut cells)?;
        let result = Ok((self.finish)(Keys::take(&mut cells)));
        mem::forget(cells);
        result
    }
}

/// Past every field, and not the position of an unknown key.
const MARK_POSITION: usize = usize::MAX - 1;

/// What the reader knows of a record that has optional fields, and so may have the [`COMPACT_MARK`].
#[derive(Clone, Copy)]
pub struct Form {
    confuses_the_forms: fn() -> bool,
}

impl Form {
    /// Fails if a record that has the mark was read as text, and a field may have been misread.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check_after_mark<E: Error>(self, is_text: bool) -> Result<(), E> {
        if is_text && (self.confuses_the_forms)() {
            return Err(E::custom(
                "an optional field that may be `null` cannot be read from a binary format inside an untagged or \
                 internally tagged enum, or a flattened struct; use an externally tagged enum, and no `flatten`",
            ));
        }
        Ok(())
    }
}

/// The position of the next key's field.
#[cfg_attr(not(debug_assertions), inline(always))]
fn next_key<'de, M: MapAccess<'de>>(
    map: &mut M,
    position: impl FnOnce(&str) -> usize,
    form: Option<Form>,
    is_text: bool,
) -> Result<Option<usize>, M::Error> {
    let Some(form) = form else { return map.next_key_seed(KeySeed(position)) };
    let or_mark = |key: &str| if key == COMPACT_MARK { MARK_POSITION } else { position(key) };
    let found = map.next_key_seed(KeySeed(or_mark))?;
    if found == Some(MARK_POSITION) {
        form.check_after_mark(is_text)?;
    }
    Ok(found)
}

/// How many elements of a sequence have been read.
#[derive(Default)]
pub struct Count {
    read: usize,
    has_ended: bool,
}

/// Checks that every field was read, and reads the mark after them if there is one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn end_sequence<'de, S: SeqAccess<'de>>(
    count: Result<Count, S::Error>,
    expected: usize,
    what: impl Display,
    form: Option<Form>,
    is_text: bool,
    sequence: &mut S,
) -> Result<(), S::Error> {
    let count = count?;
    if count.has_ended {
        return Err(too_short(count.read, what, expected));
    }
    let Some(form) = form else { return Ok(()) };
    // In a row of CSV, a further cell belongs to another struct.
    let may_have_mark = !is_text || sequence.size_hint() == Some(1);
    if may_have_mark && sequence.next_element::<()>()?.is_some() {
        form.check_after_mark(is_text)?;
    }
    Ok(())
}

/// The error for a sequence that ends early.
#[cold]
#[inline(never)]
fn too_short<E: Error>(found: usize, what: impl Display, expected: usize) -> E {
    struct Length<'a>(&'a dyn Display, usize);

    impl Expected for Length<'_> {
        fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
            let Self(what, len) = self;
            let plural = if *len == 1 { "" } else { "s" };
            write!(formatter, "{what} with {len} element{plural}")
        }
    }

    E::invalid_length(found, &Length(&what, expected))
}

/// The rule of a field of the type `V`.
pub trait ReadField<'de, V> {
    const MAY_BE_ABSENT: bool = false;

    /// Reads the value of a key that is there.
    type Seed: DeserializeSeed<'de, Value = V> + Default;

    /// The value of a key that never came.
    fn missing<E: Error>(name: &'static str) -> Result<V, E>;

    /// Whether its compact form, if read as text, could give another value and no error.
    fn confuses_the_forms() -> bool {
        false
    }
}

impl<'de, V: Deserialize<'de>> ReadField<'de, V> for Required {
    type Seed = PhantomData<V>;

    #[inline]
    fn missing<E: Error>(name: &'static str) -> Result<V, E> {
        absent(name)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn read_value<'de, Rule: ReadField<'de, V>, V, M: MapAccess<'de>>(
    cell: &mut Option<V>,
    names: &[&'static str],
    position: usize,
    map: &mut M,
) -> Result<(), M::Error> {
    if cell.is_some() {
        return Err(Error::duplicate_field(names[position]));
    }
    let value = map.next_value_seed(Rule::Seed::default())?;
    put(cell, value);
    Ok(())
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn skip_value<'de, M: MapAccess<'de>>(map: &mut M) -> Result<(), M::Error> {
    map.next_value::<IgnoredAny>().map(drop)
}

/// Reads the next element, unless the sequence has ended.
#[cfg_attr(not(debug_assertions), inline(always))]
fn read_element<'de, Rule: ReadField<'de, V>, V, S: SeqAccess<'de>>(
    count: Result<Count, S::Error>,
    cell: &mut Option<V>,
    sequence: &mut S,
) -> Result<Count, S::Error> {
    let count = count?;
    if count.has_ended {
        return Ok(count);
    }
    let Some(value) = sequence.next_element_seed(Rule::Seed::default())? else {
        return Ok(Count { has_ended: true, ..count });
    };
    put(cell, value);
    Ok(Count { read: count.read + 1, ..count })
}

/// The names of the fields that are still to be filled.
type Unfilled<E> = Result<&'static [&'static str], E>;

/// Gives the next field the value of a missing key, unless it has one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn fill<'de, Rule: ReadField<'de, V>, V, E: Error>(
    names: Unfilled<E>,
    cell: &mut Option<V>,
) -> Unfilled<E> {
    let names = names?;
    if cell.is_none() {
        put(cell, Rule::missing(names[0])?);
    }
    Ok(&names[1..])
}

/// Fills a cell that is empty. Forgetting its `None` spares the code to drop it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn put<V>(cell: &mut Option<V>, value: V) {
    mem::forget(cell.replace(value));
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn take<V>(cell: &mut Option<V>) -> V {
    let Some(value) = cell.take() else { unreachable!() };
    value
}

/// A tree of keys whose rules are [`ReadField`]s. `names` begin with those of its leaves.
pub trait ReadTree<'de, Values> {
    /// The tree of `Option`s of the values.
    type Cells: Vacant;

    const MAY_BE_ABSENT: bool;
    const FORM: Option<Form> = if Self::MAY_BE_ABSENT {
        Some(Form { confuses_the_forms: Self::confuses_the_forms })
    } else {
        None
    };

    fn confuses_the_forms() -> bool;

    /// Reads the leaves in order, until the sequence ends.
    fn read_all<S: SeqAccess<'de>>(
        count: Result<Count, S::Error>,
        cells: &mut Self::Cells,
        sequence: &mut S,
    ) -> Result<Count, S::Error>;

    /// Reads the next value into the cell at `position`, or skips it if there is no such cell.
    fn read_one<M: MapAccess<'de>>(
        cells: &mut Self::Cells,
        position: usize,
        names: &[&'static str],
        map: &mut M,
    ) -> Result<(), M::Error>;

    /// Fills the cells whose keys never came.
    fn fill<E: Error>(names: Unfilled<E>, cells: &mut Self::Cells) -> Unfilled<E>;

    /// Empties the cells, all of which are filled. The caller then forgets them, or they would stay on the stack
    /// beside its result.
    fn take(cells: &mut Self::Cells) -> Values;
}

macro_rules! deserialize {
    ($(($at:tt $Rule:ident $V:ident $N:ident $D:ident))*) => {
        impl<'de, $($N, $Rule: ReadField<'de, $V>, $V),*> ReadTree<'de, ($($V,)*)> for ($(Key<$N, $Rule>,)*) {
            type Cells = ($(Option<$V>,)*);

            const MAY_BE_ABSENT: bool = $($Rule::MAY_BE_ABSENT ||)* false;

            fn confuses_the_forms() -> bool {
                $($Rule::confuses_the_forms() ||)* false
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn read_all<S: SeqAccess<'de>>(
                count: Result<Count, S::Error>,
                cells: &mut Self::Cells,
                sequence: &mut S,
            ) -> Result<Count, S::Error> {
                $(let count = read_element::<$Rule, $V, S>(count, &mut cells.$at, sequence);)*
                count
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn read_one<M: MapAccess<'de>>(
                cells: &mut Self::Cells,
                position: usize,
                names: &[&'static str],
                map: &mut M,
            ) -> Result<(), M::Error> {
                match position {
                    $($at => read_value::<$Rule, $V, M>(&mut cells.$at, names, $at, map),)*
                    _ => skip_value(map),
                }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn fill<E: Error>(names: Unfilled<E>, cells: &mut Self::Cells) -> Unfilled<E> {
                $(let names = fill::<$Rule, $V, E>(names, &mut cells.$at);)*
                names
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn take(cells: &mut Self::Cells) -> ($($V,)*) {
                ($(take(&mut cells.$at),)*)
            }
        }
    };
}

for_each_row!(deserialize);

impl<'de, L, R, LV: Tree, RV> ReadTree<'de, Fork<LV, RV>> for Fork<L, R>
where
    L: ReadTree<'de, LV>,
    R: ReadTree<'de, RV>,
{
    type Cells = Fork<L::Cells, R::Cells>;

    const MAY_BE_ABSENT: bool = L::MAY_BE_ABSENT || R::MAY_BE_ABSENT;

    fn confuses_the_forms() -> bool {
        L::confuses_the_forms() || R::confuses_the_forms()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_all<S: SeqAccess<'de>>(
        count: Result<Count, S::Error>,
        cells: &mut Self::Cells,
        sequence: &mut S,
    ) -> Result<Count, S::Error> {
        R::read_all(L::read_all(count, &mut cells.0, sequence), &mut cells.1, sequence)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_one<M: MapAccess<'de>>(
        cells: &mut Self::Cells,
        position: usize,
        names: &[&'static str],
        map: &mut M,
    ) -> Result<(), M::Error> {
        if position < LV::LEN {
            L::read_one(&mut cells.0, position, names, map)
        } else {
            R::read_one(&mut cells.1, position - LV::LEN, &names[LV::LEN..], map)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fill<E: Error>(names: Unfilled<E>, cells: &mut Self::Cells) -> Unfilled<E> {
        R::fill(L::fill(names, &mut cells.0), &mut cells.1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(cells: &mut Self::Cells) -> Fork<LV, RV> {
        Fork(L::take(&mut cells.0), R::take(&mut cells.1))
    }
}
