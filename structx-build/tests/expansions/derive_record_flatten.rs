// #[derive(Record)] struct Admin<'a> { #[record(flatten)] user: User<'a>, level: u8 }

const _: () = {
    use ::structx::__structx as __rt;
    pub struct __Shape<S0>(::core::marker::PhantomData<(S0,)>);
    impl<S0> __rt::Locate<crate::__structx_registry::label_of_name> for __Shape<S0>
    where
        S0: __rt::Locate<crate::__structx_registry::label_of_name>,
    {
        type Path = __rt::InLeft<S0::Path>;
    }
    impl<S0> __rt::Locate<crate::__structx_registry::label_of_tags> for __Shape<S0>
    where
        S0: __rt::Locate<crate::__structx_registry::label_of_tags>,
    {
        type Path = __rt::InLeft<S0::Path>;
    }
    impl<S0> __rt::Locate<crate::__structx_registry::label_of_level> for __Shape<S0> {
        type Path = __rt::InRow<__rt::Right<__rt::Here>, __rt::At0>;
    }
    #[automatically_derived]
    impl<'a> __rt::Fields for Admin<'a> {
        type Shape = __Shape<<User<'a> as __rt::Fields>::Shape>;
        type Keys = __rt::Defaulted<
            __rt::Fork<
                <User<'a> as __rt::Fields>::Keys,
                (__rt::Key<crate::__structx_registry::field::level>,),
            >,
        >;
        type Values = __rt::Fork<<User<'a> as __rt::Fields>::Values, (u8,)>;
        type Hidden = __rt::Fork<<User<'a> as __rt::Fields>::Hidden, ()>;
        #[inline(always)]
        fn refs(__this: &Self) -> __rt::Refs<'_, Self> {
            __rt::Fork(__rt::Fields::refs(&__this.user), (&__this.level,))
        }
        #[inline(always)]
        fn muts(__this: &mut Self) -> __rt::Muts<'_, Self> {
            __rt::Fork(__rt::Fields::muts(&mut __this.user), (&mut __this.level,))
        }
        #[inline]
        fn clone_hidden<__Target: __rt::HidesFields>(
            __this: &Self,
        ) -> ::core::option::Option<__Target::Kept> {
            ::core::option::Option::None
                .or_else(|| __rt::Fields::clone_hidden::<__Target>(&__this.user))
        }
        #[inline]
        fn from_parts(__values: Self::Values, __hidden: Self::Hidden) -> Self {
            Self {
                user: __rt::Fields::from_parts(__values.0, __hidden.0),
                level: __values.1.0,
            }
        }
        #[inline]
        fn from_values(__values: Self::Values) -> Self {
            __rt::Fields::from_parts(__values, __rt::Vacant::VACANT)
        }
        const MOVES: ::core::primitive::bool = true && <User<'a> as __rt::Fields>::MOVES;
        #[inline]
        fn into_parts(__this: Self) -> (Self::Values, Self::Hidden) {
            match __this {
                Self { user: __field_user, level: __field_level, .. } => {
                    let __field_user = __rt::Fields::into_parts(__field_user);
                    (
                        __rt::Fork(__field_user.0, (__field_level,)),
                        __rt::Fork(__field_user.1, ()),
                    )
                }
            }
        }
        #[inline]
        fn into_values(__this: Self) -> Self::Values {
            __rt::Fields::into_parts(__this).0
        }
    }
    trait __Checked {
        fn check();
    }
    impl<'a> __Checked for Admin<'a> {
        fn check() {
            __rt::offers::<User<'a>, crate::__structx_registry::field::name>();
            __rt::offers::<User<'a>, crate::__structx_registry::field::tags>();
        }
    }
};
