// fields! { pub trait Placed { x: u8 } }

pub trait Placed: crate::__structx_registry::has_x<
        u8,
    > + crate::__structx_registry::rt::Record_use_view_for_fields {}
impl<__Record: ?::core::marker::Sized> Placed for __Record
where
    Self: crate::__structx_registry::has_x<u8>
        + crate::__structx_registry::rt::Record_use_view_for_fields,
{}
use crate::__structx_registry::get_x as _;
