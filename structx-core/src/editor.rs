//! What only an editor's expansions use.

/// Gives every type a method, to stand where an editor's second expansion has a half-typed name.
pub trait Typing {
    /// Does nothing. The name is long, because the cursor must fall within it.
    fn __where_the_name_of_a_field_goes_while_it_is_being_typed(&self) {}
}

impl<T: ?Sized> Typing for T {}
