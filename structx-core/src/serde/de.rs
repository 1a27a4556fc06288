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
        let count = Keys::read_all(&mut cells, &mut sequence)?;
        if count < Values::LEN {
            return Err(too_short(count, self.what, Values::LEN));
        }
        // In a row of CSV, a further cell belongs to another struct.
        let may_have_mark =
            Keys::MAY_BE_ABSENT && (!self.is_text || sequence.size_hint() == Some(1));
        if may_have_mark && sequence.next_element::<()>()?.is_some() {
            check_form::<Keys, Values, S::Error>(self.is_text)?;
        }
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
        let position = |key: &str| {
            if Keys::MAY_BE_ABSENT && key == COMPACT_MARK { MARK_POSITION } else { position(key) }
        };
        while let Some(position) = access.next_key_seed(KeySeed(position))? {
            Keys::read_one(&mut cells, position, Shape::NAMES, &mut access)?;
            if Keys::MAY_BE_ABSENT && position == MARK_POSITION {
                check_form::<Keys, Values, M::Error>(self.is_text)?;
            }
        }
        Keys::fill(&mut cells, Shape::NAMES)?;
        let result = Ok((self.finish)(Keys::take(&mut cells)));
        mem::forget(cells);
        result
    }
}

/// Past every field, and not the position of an unknown key.
const MARK_POSITION: usize = usize::MAX - 1;

/// Fails if a record that has the [`COMPACT_MARK`] was read as text, and a field may have been misread.
fn check_form<'de, Keys: ReadTree<'de, Values>, Values, E: Error>(is_text: bool) -> Result<(), E> {
    if is_text && Keys::confuses_the_forms() {
        return Err(E::custom(
            "an optional field that may be `null` cannot be read from a binary format inside an untagged or \
             internally tagged enum, or a flattened struct; use an externally tagged enum, and no `flatten`",
        ));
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

/// Reads the element at `position`, unless the sequence has ended. Returns how many have been read.
#[cfg_attr(not(debug_assertions), inline(always))]
fn read_element<'de, Rule: ReadField<'de, V>, V, S: SeqAccess<'de>>(
    count: Result<usize, S::Error>,
    cell: &mut Option<V>,
    position: usize,
    sequence: &mut S,
) -> Result<usize, S::Error> {
    let count = count?;
    if count < position {
        return Ok(count);
    }
    let Some(value) = sequence.next_element_seed(Rule::Seed::default())? else { return Ok(count) };
    put(cell, value);
    Ok(count + 1)
}

/// Gives a field the value of a missing key, unless it has one.
#[cfg_attr(not(debug_assertions), inline(always))]
fn fill<'de, Rule: ReadField<'de, V>, V, E: Error>(
    so_far: Result<(), E>,
    cell: &mut Option<V>,
    names: &[&'static str],
    position: usize,
) -> Result<(), E> {
    so_far?;
    if cell.is_none() {
        put(cell, Rule::missing(names[position])?);
    }
    Ok(())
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

    fn confuses_the_forms() -> bool;

    /// Reads the leaves in order, until the sequence ends. Returns how many it has read.
    fn read_all<S: SeqAccess<'de>>(
        cells: &mut Self::Cells,
        sequence: &mut S,
    ) -> Result<usize, S::Error>;

    /// Reads the next value into the cell at `position`, or skips it if there is no such cell.
    fn read_one<M: MapAccess<'de>>(
        cells: &mut Self::Cells,
        position: usize,
        names: &[&'static str],
        map: &mut M,
    ) -> Result<(), M::Error>;

    /// Fills the cells whose keys never came.
    fn fill<E: Error>(cells: &mut Self::Cells, names: &[&'static str]) -> Result<(), E>;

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
            fn read_all<S: SeqAccess<'de>>(cells: &mut Self::Cells, sequence: &mut S) -> Result<usize, S::Error> {
                let count = Ok(0);
                $(let count = read_element::<$Rule, $V, S>(count, &mut cells.$at, $at, sequence);)*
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
            fn fill<E: Error>(cells: &mut Self::Cells, names: &[&'static str]) -> Result<(), E> {
                let so_far = Ok(());
                $(let so_far = fill::<$Rule, $V, E>(so_far, &mut cells.$at, names, $at);)*
                so_far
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
        cells: &mut Self::Cells,
        sequence: &mut S,
    ) -> Result<usize, S::Error> {
        let count = L::read_all(&mut cells.0, sequence)?;
        if count < LV::LEN {
            return Ok(count);
        }
        Ok(count + R::read_all(&mut cells.1, sequence)?)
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
    fn fill<E: Error>(cells: &mut Self::Cells, names: &[&'static str]) -> Result<(), E> {
        L::fill(&mut cells.0, names)?;
        R::fill(&mut cells.1, &names[LV::LEN..])
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(cells: &mut Self::Cells) -> Fork<LV, RV> {
        Fork(L::take(&mut cells.0), R::take(&mut cells.1))
    }
}
