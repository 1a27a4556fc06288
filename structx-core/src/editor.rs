//! What only an editor's expansions use.

use crate::union::Rest;

/// Gives every type a method, to stand where an editor's second expansion has a half-typed name.
#[doc(hidden)]
pub trait Typing {
    /// Does nothing. The name is long, because the cursor must fall within it.
    fn __where_the_name_of_a_field_goes_while_it_is_being_typed(&self) {}
}

impl<T: ?Sized> Typing for T {}

/// A union whose tags an editor can complete.
pub trait TagNames {
    /// A struct with a field for each tag.
    type Names;
}

impl<U: TagNames> TagNames for &U {
    type Names = U::Names;
}

impl<U: TagNames> TagNames for &mut U {
    type Names = U::Names;
}

impl<U: TagNames, M, Keys> TagNames for Rest<U, M, Keys> {
    type Names = U::Names;
}

/// A value whose fields are named like the union's tags. It is only ever type-checked.
pub fn tags_of<U: TagNames>(_: &U) -> U::Names {
    unreachable!()
}
