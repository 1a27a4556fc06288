// #[derive(Record)] enum Any<'a> { User(#[record(flatten)] User<'a>), Bot { name: &'a str } }

const _: () = {
    use ::structx::__structx as __rt;
    pub enum __Shape {}
    impl __rt::Locate<crate::__structx_registry::label_of_name> for __Shape {
        type Path = __rt::At0;
    }
    #[automatically_derived]
    impl<'a> __rt::Fields for Any<'a> {
        #[inline(always)]
        fn refs(__this: &Self) -> __rt::Refs<'_, Self> {
            match __this {
                Self::User { 0: __payload } => {
                    match __rt::opened(__rt::Shared(__payload)) {
                        mut __source => {
                            (
                                __rt::take::<
                                    crate::__structx_registry::field::name,
                                    _,
                                    _,
                                >(&mut __source),
                            )
                        }
                    }
                }
                Self::Bot { name: __field0, .. } => (__field0,),
            }
        }
        #[inline(always)]
        fn muts(__this: &mut Self) -> __rt::Muts<'_, Self> {
            match __this {
                Self::User { 0: __payload } => {
                    match __rt::opened(__rt::Unique(__payload)) {
                        mut __source => {
                            (
                                __rt::take::<
                                    crate::__structx_registry::field::name,
                                    _,
                                    _,
                                >(&mut __source),
                            )
                        }
                    }
                }
                Self::Bot { name: __field0, .. } => (__field0,),
            }
        }
        type Shape = __Shape;
        type Keys = __rt::Hidden<(__rt::Key<crate::__structx_registry::field::name>,)>;
        type Values = (&'a str,);
        type Hidden = ();
        #[inline]
        fn into_values(__this: Self) -> Self::Values {
            match __this {
                Self::User { 0: __payload } => {
                    match __rt::opened(__rt::IntoSource::into_source(__payload)) {
                        mut __source => {
                            (
                                __rt::take::<
                                    crate::__structx_registry::field::name,
                                    _,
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
