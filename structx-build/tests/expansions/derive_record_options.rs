// #[derive(Record)] struct View { #[record(nested, from = all)] some: Vec<Item>, #[record(skip, default)] cache: u8 }

const _: () = {
    use ::structx::__structx as __rt;
    pub struct __Shape(::core::marker::PhantomData<()>);
    impl __rt::Locate<crate::__structx_registry::label_of_some> for __Shape {
        type Path = __rt::At0;
    }
    pub struct __Kept {
        cache: u8,
    }
    use __rt::NoCloner as _;
    #[automatically_derived]
    impl __rt::HidesFields for View {
        type Kept = __Kept;
        const ID: &'static ::core::primitive::str = ::core::concat!(
            ::core::module_path!(), "::View:", ::core::line!()
        );
        const HAS_GENERIC_DATA: ::core::primitive::bool = ::core::mem::size_of::<()>()
            > 0;
        const IS_CLONE: ::core::primitive::bool = true
            && __rt::Cloner::<u8>::CLONE.is_some();
        #[inline]
        fn clone_kept(__this: &Self) -> ::core::option::Option<__Kept> {
            ::core::option::Option::Some(__Kept {
                cache: __rt::Cloner::<u8>::CLONE?(&__this.cache),
            })
        }
    }
    #[automatically_derived]
    impl __rt::Fields for View
    where
        u8: ::core::default::Default,
    {
        type Shape = __Shape;
        type Keys = __rt::Defaulted<
            __rt::Renamed<
                (
                    __rt::Key<
                        crate::__structx_registry::field::some,
                        __rt::Nested<__rt::InCollection<__rt::AtRecord, Item>>,
                    >,
                ),
                (
                    __rt::Key<
                        crate::__structx_registry::field::all,
                        __rt::Nested<__rt::InCollection<__rt::AtRecord, Item>>,
                    >,
                ),
            >,
        >;
        type Values = (Vec<Item>,);
        type Hidden = __rt::HiddenOf<Self>;
        #[inline(always)]
        fn refs(__this: &Self) -> __rt::Refs<'_, Self> {
            (&__this.some,)
        }
        #[inline(always)]
        fn muts(__this: &mut Self) -> __rt::Muts<'_, Self> {
            (&mut __this.some,)
        }
        #[inline]
        fn clone_hidden<__Target: __rt::HidesFields>(
            __this: &Self,
        ) -> ::core::option::Option<__Target::Kept> {
            __rt::clone_hidden::<Self, __Target>(__this)
        }
        #[inline]
        fn from_parts(__values: Self::Values, __hidden: Self::Hidden) -> Self {
            let __kept = __hidden
                .0
                .unwrap_or_else(|| __Kept {
                    cache: ::core::default::Default::default(),
                });
            Self {
                some: __values.0,
                cache: __kept.cache,
            }
        }
        #[inline]
        fn from_values(__values: Self::Values) -> Self {
            __rt::Fields::from_parts(__values, __rt::Vacant::VACANT)
        }
        const MOVES: ::core::primitive::bool = true;
        #[inline]
        fn into_parts(__this: Self) -> (Self::Values, Self::Hidden) {
            match __this {
                Self { some: __field_some, cache: __field_cache, .. } => {
                    (
                        (__field_some,),
                        __rt::HiddenOf(
                            ::core::option::Option::Some(__Kept { cache: __field_cache }),
                        ),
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
    impl __Checked for View
    where
        u8: ::core::default::Default,
    {
        fn check() {
            __rt::holds_record::<Item>();
        }
    }
};
