// Structx! { x: u8, .. }

type Expansion = impl crate::__structx_registry::has_x<
    u8,
> + crate::__structx_registry::rt::Record_use_view_for_fields;
