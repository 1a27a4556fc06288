// Structx! { ..User<'a> - { name }, id: u8 }

type Expansion = crate::__structx_registry::rt::WithCheck<
    crate::__structx_registry::Structx__id__tags<
        u8,
        crate::__structx_registry::rt::__Checked<
            User<'a>,
            (
                crate::__structx_registry::label_of_name,
                crate::__structx_registry::label_of_tags,
            ),
            <User<
                'a,
            > as crate::__structx_registry::rt::Field<
                crate::__structx_registry::label_of_tags,
            >>::__Value,
        >,
    >,
    {
        crate::__structx_registry::rt::if_serde! {
            { { #[deprecated(note =
            "serde reads or writes `tags` (skip) otherwise here than in `User`; for a patch, write `#[extends(patch(User))]`; otherwise write `#[extends(User, keep(serde))]` on a struct with the same `rename_all`, omit the field, or list the fields by name to accept the change")]
            const fn derived_type_differs_from_its_base() {}
            derived_type_differs_from_its_base(); } } {}
        }
        true
    },
>;
