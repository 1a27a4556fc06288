// #[extends(User<'a>, keep(serde))] struct Admin<'a> { level: u8 }

struct Admin<'a> {
    /// The login.
    name: &'a str,
    #[serde(skip)]
    /// Inherited from `User`.
    tags: Vec<u8>,
    level: u8,
}
impl<'a> crate::__structx_registry::rt::Extends<91817285433902837480324724099658577376>
for Admin<'a> {
    fn check() {
        let _: crate::__structx_registry::rt::__Checked<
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
            (),
        >;
        crate::__structx_registry::rt::same_field_type::<
            &'a str,
            <User<
                'a,
            > as crate::__structx_registry::rt::Field<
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
            >>::__Value,
            User<'a>,
        >();
        crate::__structx_registry::rt::same_field_type::<
            Vec<u8>,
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
            User<'a>,
        >();
    }
}
