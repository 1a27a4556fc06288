// Structx! { y: u8, x?: String }

type Expansion = crate::__structx_registry::StructxOpt__x_opt__y<String, u8>;
