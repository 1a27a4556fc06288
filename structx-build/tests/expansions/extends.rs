// #[extends(User<'a>, keep(serde))] struct Admin<'a> { level: u8 }

struct Admin<'a> {
    /// The login.
    name: &'a str,
    #[serde(skip)]
    tags: Vec<u8>,
    level: u8,
}
const _: () = {
    impl<
        'a,
    > crate::__structx_registry::rt::Extends<91817285433902837480324724099658577376>
    for Admin<'a> {
        fn check() {
            let _: crate::__structx_registry::rt::__Checked<
                User<'a>,
                (
                    crate::__structx_registry::label_of_name,
                    crate::__structx_registry::label_of_tags,
                ),
                (),
            >;
            crate::__structx_registry::rt::same_field_type::<
                &'a str,
                <User<
                    'a,
                > as crate::__structx_registry::rt::Field<
                    crate::__structx_registry::label_of_name,
                >>::__Value,
                User<'a>,
            >();
            crate::__structx_registry::rt::same_field_type::<
                Vec<u8>,
                <User<
                    'a,
                > as crate::__structx_registry::rt::Field<
                    crate::__structx_registry::label_of_tags,
                >>::__Value,
                User<'a>,
            >();
        }
    }
};
