// #[derive(Record)] enum Any<'a> { User(#[record(flatten)] User<'a>), Bot { name: &'a str } }

const _: () = {
    use ::structx::__structx as __rt;
    #[automatically_derived]
    impl<'a> __rt::Fields for Any<'a> {
        #[inline]
        fn refs(__this: &Self) -> __rt::Refs<'_, Self> {
            match __this {
                Self::User { 0: __payload } => {
                    match __rt::Shared(__payload) {
                        mut __source => {
                            (
                                __rt::take::<
                                    crate::__structx_registry::field::name,
                                    _,
                                >(&mut __source),
                            )
                        }
                    }
                }
                Self::Bot { name: __field0, .. } => (__field0,),
            }
        }
        #[inline]
        fn muts(__this: &mut Self) -> __rt::Muts<'_, Self> {
            match __this {
                Self::User { 0: __payload } => {
                    match __rt::Unique::new(__payload) {
                        mut __source => {
                            (
                                __rt::take::<
                                    crate::__structx_registry::field::name,
                                    _,
                                >(&mut __source),
                            )
                        }
                    }
                }
                Self::Bot { name: __field0, .. } => (__field0,),
            }
        }
        type Shape = (__rt::Key<crate::__structx_registry::field::name>, __rt::At0);
        type Keys = __rt::Hidden<(__rt::Key<crate::__structx_registry::field::name>,)>;
        type Values = (&'a str,);
        #[inline]
        fn into_values(__this: Self) -> Self::Values {
            match __this {
                Self::User { 0: __payload } => {
                    match __rt::IntoSource::into_source(__payload) {
                        mut __source => {
                            (
                                __rt::take::<
                                    crate::__structx_registry::field::name,
                                    _,
                                >(&mut __source),
                            )
                        }
                    }
                }
                Self::Bot { name: __field0, .. } => (__field0,),
            }
        }
    }
};
