// Enumx! { ..Failure, Io(Error) }

type Expansion = crate::__structx_registry::Enumx__Bad_1__Empty__Io_1<
    <(
        Failure,
    ) as crate::__structx_registry::UnionSpread_83b33cf76acd43554077cf42d01d2a8d>::T0,
    Error,
>;
