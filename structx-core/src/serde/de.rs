//! Reads a record from a map or a sequence.
//!
//! A derive compiles the reading of each field anew for every struct. Here a record is read into a tree
//! of `Option`s, by one call for each field. What is called knows the field's rule and type, and
//! neither its name nor its record, so all records share it.
//!
//! Those calls keep their error aside and return a `bool`. A `?` in their place would be most of the code.

use super::key::{KeySeed, absent};
use super::names::{COMPACT_MARK, STRUCT_NAME, StoredNames};
use crate::record::fields::Fields;
use crate::record::key::{Key, Required};
use crate::record::slot::Vacant;
use crate::record::tree::{Fork, Tree};
use core::marker::PhantomData;
use core::{fmt, mem};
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
    let what = ["struct ", STRUCT_NAME];
    let mut visitor = FieldsVisitor::<Shape, R::Keys, R::Values, _>::new(what, R::from_values);
    visitor.is_text = R::Keys::MAY_BE_ABSENT && deserializer.is_human_readable();
    deserializer.deserialize_struct(STRUCT_NAME, Shape::NAMES, visitor)
}

/// Reads the fields of a record or of one tag, and hands them to `finish`.
pub struct FieldsVisitor<Shape, Keys, Values, F> {
    what: [&'static str; 2],
    finish: F,
    /// Whether optional fields are read in the human-readable form.
    is_text: bool,
    types: PhantomData<(Shape, Keys, Values)>,
}

impl<Shape, Keys, Values, F> FieldsVisitor<Shape, Keys, Values, F> {
    /// `what` is the two parts of a description, for errors.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(what: [&'static str; 2], finish: F) -> Self {
        Self { what, finish, is_text: false, types: PhantomData }
    }
}

impl<'de, Shape, Keys, Values, F, T> Visitor<'de> for FieldsVisitor<Shape, Keys, Values, F>
where
    Shape: StoredNames,
    Keys: ReadTree<'de, Values>,
    Values: Tree,
    F: FnOnce(Values) -> T,
{
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe(self.what, formatter)
    }

    #[inline]
    fn visit_seq<S: SeqAccess<'de>>(self, sequence: S) -> Result<T, S::Error> {
        let mut cells = Keys::Cells::VACANT;
        let mut reader = Sequence::new(sequence, Length(self.what, Values::LEN));
        if !Keys::read_all(&mut cells, &mut reader) {
            return Err(take(&mut reader.error));
        }
        // In a row of CSV, a further cell belongs to another struct.
        let may_have_mark =
            Keys::MAY_BE_ABSENT && (!self.is_text || reader.access.size_hint() == Some(1));
        if may_have_mark && reader.access.next_element::<()>()?.is_some() {
            check_form::<Keys, Values, S::Error>(self.is_text)?;
        }
        Ok((self.finish)(Keys::take(&mut cells)))
    }

    #[inline]
    fn visit_map<M: MapAccess<'de>>(self, access: M) -> Result<T, M::Error> {
        let mut cells = Keys::Cells::VACANT;
        let mut map =
            Map { access, keys: Progress { names: Shape::NAMES, position: 0, error: None } };
        // Only an optimised build gains from a key's reader of its own for each shape.
        #[cfg(debug_assertions)]
        let position: fn(&str) -> usize = Shape::position;
        #[cfg(not(debug_assertions))]
        let position = Shape::position;
        if Keys::MAY_BE_ABSENT {
            let position =
                |key: &str| if key == COMPACT_MARK { MARK_POSITION } else { position(key) };
            while map.next_key(position) && Keys::read_one(&mut cells, map.keys.position, &mut map)
            {
                if map.keys.position == MARK_POSITION {
                    check_form::<Keys, Values, M::Error>(self.is_text)?;
                }
            }
        } else {
            while map.next_key(position) && Keys::read_one(&mut cells, map.keys.position, &mut map)
            {
            }
        }
        map.keys.position = 0;
        if map.keys.error.is_none() && Keys::fill(&mut cells, &mut map.keys) {
            Ok((self.finish)(Keys::take(&mut cells)))
        } else {
            Err(take(&mut map.keys.error))
        }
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

fn describe([kind, name]: [&str; 2], formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(formatter, "{kind}{name}")
}

/// What a sequence that ends early should have been.
#[derive(Clone, Copy)]
pub struct Length(pub [&'static str; 2], pub usize);

impl Expected for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self([kind, name], len) = self;
        let plural = if self.1 == 1 { "" } else { "s" };
        write!(formatter, "{kind}{name} with {len} element{plural}")
    }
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

/// Which field is being read, and the error that has ended the reading.
pub struct Progress<E> {
    names: &'static [&'static str],
    position: usize,
    error: Option<E>,
}

impl<E: Error> Progress<E> {
    /// Gives the next field the value of a missing key, unless it has one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fill<'de, Rule: ReadField<'de, V>, V>(&mut self, cell: &mut Option<V>) -> bool {
        self.position += 1;
        cell.is_some() || store(Rule::missing(self.names[self.position - 1]), cell, &mut self.error)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn store<V, E>(read: Result<V, E>, cell: &mut Option<V>, error: &mut Option<E>) -> bool {
    // Both are empty, and forgetting that spares the code to drop it.
    let is_ok = read.is_ok();
    match read {
        Ok(value) => mem::forget(cell.replace(value)),
        Err(failure) => mem::forget(error.replace(failure)),
    }
    is_ok
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn take<V>(cell: &mut Option<V>) -> V {
    let Some(value) = cell.take() else { unreachable!() };
    value
}

/// A map that is being read.
pub struct Map<M, E> {
    access: M,
    keys: Progress<E>,
}

impl<'de, M: MapAccess<'de>> Map<M, M::Error> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_key(&mut self, position: impl FnOnce(&str) -> usize) -> bool {
        match self.access.next_key_seed(KeySeed(position)) {
            Ok(Some(position)) => {
                self.keys.position = position;
                true
            }
            Ok(None) => false,
            Err(error) => store(Err::<(), _>(error), &mut None, &mut self.keys.error),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn value<Rule: ReadField<'de, V>, V>(&mut self, cell: &mut Option<V>) -> bool {
        let read = match cell {
            Some(_) => Err(Error::duplicate_field(self.keys.names[self.keys.position])),
            None => self.access.next_value_seed(Rule::Seed::default()),
        };
        store(read, cell, &mut self.keys.error)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip_value(&mut self) -> bool {
        store(self.access.next_value::<IgnoredAny>(), &mut None, &mut self.keys.error)
    }
}

/// A sequence that is being read.
pub struct Sequence<S, E> {
    access: S,
    length: Length,
    position: usize,
    error: Option<E>,
}

impl<'de, S: SeqAccess<'de>> Sequence<S, S::Error> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(access: S, length: Length) -> Self {
        Self { access, length, position: 0, error: None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn element<Rule: ReadField<'de, V>, V>(&mut self, cell: &mut Option<V>) -> bool {
        let read = match self.access.next_element_seed(Rule::Seed::default()) {
            Ok(Some(value)) => Ok(value),
            Ok(None) => Err(Error::invalid_length(self.position, &{ self.length })),
            Err(error) => Err(error),
        };
        self.position += 1;
        store(read, cell, &mut self.error)
    }
}

/// A tree of keys whose rules are [`ReadField`]s. Each function returns false after an error.
pub trait ReadTree<'de, Values> {
    /// The tree of `Option`s of the values.
    type Cells: Vacant;

    const MAY_BE_ABSENT: bool;

    fn confuses_the_forms() -> bool;

    /// Reads every leaf in order.
    fn read_all<S: SeqAccess<'de>>(
        cells: &mut Self::Cells,
        sequence: &mut Sequence<S, S::Error>,
    ) -> bool;

    /// Reads the next value into the cell at `position`, or skips it if there is no such cell.
    fn read_one<M: MapAccess<'de>>(
        cells: &mut Self::Cells,
        position: usize,
        map: &mut Map<M, M::Error>,
    ) -> bool;

    /// Fills the cells whose keys never came.
    fn fill<E: Error>(cells: &mut Self::Cells, progress: &mut Progress<E>) -> bool;

    /// Empties the cells, all of which are filled.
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
            fn read_all<S: SeqAccess<'de>>(cells: &mut Self::Cells, sequence: &mut Sequence<S, S::Error>) -> bool {
                $(sequence.element::<$Rule, $V>(&mut cells.$at) &&)* true
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn read_one<M: MapAccess<'de>>(cells: &mut Self::Cells, position: usize, map: &mut Map<M, M::Error>) -> bool {
                match position {
                    $($at => map.value::<$Rule, $V>(&mut cells.$at),)*
                    _ => map.skip_value(),
                }
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn fill<E: Error>(cells: &mut Self::Cells, progress: &mut Progress<E>) -> bool {
                $(progress.fill::<$Rule, $V>(&mut cells.$at) &&)* true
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
        sequence: &mut Sequence<S, S::Error>,
    ) -> bool {
        L::read_all(&mut cells.0, sequence) && R::read_all(&mut cells.1, sequence)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_one<M: MapAccess<'de>>(
        cells: &mut Self::Cells,
        position: usize,
        map: &mut Map<M, M::Error>,
    ) -> bool {
        if position < LV::LEN {
            L::read_one(&mut cells.0, position, map)
        } else {
            R::read_one(&mut cells.1, position.wrapping_sub(LV::LEN), map)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fill<E: Error>(cells: &mut Self::Cells, progress: &mut Progress<E>) -> bool {
        L::fill(&mut cells.0, progress) && R::fill(&mut cells.1, progress)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take(cells: &mut Self::Cells) -> Fork<LV, RV> {
        Fork(L::take(&mut cells.0), R::take(&mut cells.1))
    }
}
