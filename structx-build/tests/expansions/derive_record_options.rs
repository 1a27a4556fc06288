// #[derive(Record)] struct View { #[record(nested, from = all)] some: Vec<Item>, #[record(skip, default)] cache: u8 }

const _: () = {
    use ::structx::__structx as __rt;
    pub struct __Shape(::core::marker::PhantomData<()>);
    impl __rt::Locate<crate::__structx_registry::label_of_some> for __Shape {
        type Path = __rt::At0;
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
        #[inline]
        fn from_values(__values: Self::Values) -> Self {
            Self {
                some: __values.0,
                cache: ::core::default::Default::default(),
            }
        }
        #[inline]
        fn refs(__this: &Self) -> __rt::Refs<'_, Self> {
            (&__this.some,)
        }
        #[inline]
        fn muts(__this: &mut Self) -> __rt::Muts<'_, Self> {
            (&mut __this.some,)
        }
        #[inline]
        fn into_values(__this: Self) -> Self::Values {
            match __this {
                Self { some: __field_some, .. } => (__field_some,),
            }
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
