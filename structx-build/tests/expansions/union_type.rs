// Enumx! { ..Failure, Io(Error) }

type Expansion = crate::__structx_registry::Enumx__Bad__Empty__Io_1171823e<
    <(
        Failure,
    ) as crate::__structx_registry::UnionSpread_83b33cf76acd43554077cf42d01d2a8d>::T0,
    Error,
>;
