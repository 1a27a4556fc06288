// Enumx! { ..Failure, Io(Error) }

type Expansion = crate::__structx_registry::rt::WithCheck<
    crate::__structx_registry::Enumx__Bad_1__Empty__Io_1<u8, Error>,
    {
        crate::__structx_registry::rt::union::as_scanned::<
            Failure,
            (
                crate::__structx_registry::__label_of_Bad,
                crate::__structx_registry::__label_of_Empty,
            ),
            crate::__structx_registry::rt::Sum2<(u8,), ()>,
        >();
        true
    },
>;
