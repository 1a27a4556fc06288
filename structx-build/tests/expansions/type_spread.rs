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
        {
            #[deprecated(
                note = "serde skips `tags` in `User`, and would write it out here; omit it with `User - { tags }`, list it by name, or give `#[extends]` `keep(serde)`"
            )]
            const fn field_loses_its_serde_skip() {}
            field_loses_its_serde_skip();
        }
        true
    },
>;
