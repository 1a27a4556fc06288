// Structx! { ..User<'a> - { name }, id: u8 }

type Expansion = crate::__structx_registry::rt::Warned<
    crate::__structx_registry::Structx__id__tags<
        u8,
        crate::__structx_registry::rt::__Checked<
            User<'a>,
            (
                crate::__structx_registry::rt::Label<
                    139805238982077690295483749954561134894,
                    crate::__structx_registry::rt::D6<
                        crate::__structx_registry::rt::D5<
                            crate::__structx_registry::rt::D4<
                                crate::__structx_registry::rt::D0<()>,
                            >,
                        >,
                    >,
                >,
                crate::__structx_registry::rt::Label<
                    140650545742914248644969673786221368328,
                    crate::__structx_registry::rt::D0<
                        crate::__structx_registry::rt::D1<
                            crate::__structx_registry::rt::D0<
                                crate::__structx_registry::rt::D2<()>,
                            >,
                        >,
                    >,
                >,
            ),
            <User<
                'a,
            > as crate::__structx_registry::rt::Field<
                crate::__structx_registry::rt::Label<
                    140650545742914248644969673786221368328,
                    crate::__structx_registry::rt::D0<
                        crate::__structx_registry::rt::D1<
                            crate::__structx_registry::rt::D0<
                                crate::__structx_registry::rt::D2<()>,
                            >,
                        >,
                    >,
                >,
            >>::__Value,
        >,
    >,
    {
        #[deprecated(
            note = "serde skips `tags` in `User`, and would write it out here; omit it with `User - { tags }`, list it by name, or give `#[extends]` `keep(serde)`"
        )]
        const fn field_loses_its_serde_skip() -> ::core::primitive::bool {
            true
        }
        field_loses_its_serde_skip()
    },
>;
