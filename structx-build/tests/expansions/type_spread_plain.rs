// Structx! { ..Account, admin: bool }

type Expansion = crate::__structx_registry::rt::WithCheck<
    crate::__structx_registry::Structx__admin__email__id<bool, String, u32>,
    {
        crate::__structx_registry::rt::as_scanned::<
            Account,
            (
                crate::__structx_registry::label_of_email,
                crate::__structx_registry::label_of_id,
            ),
            (String, u32),
        >()
    },
>;
