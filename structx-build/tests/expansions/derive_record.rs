// #[derive(Record)] struct Point<T> { y: T, x: T }

const _: () = {
    use ::structx::__structx as __rt;
    pub struct __Shape(::core::marker::PhantomData<()>);
    impl __rt::Locate<crate::__structx_registry::label_of_x> for __Shape {
        type Path = __rt::At0;
    }
    impl __rt::Locate<crate::__structx_registry::label_of_y> for __Shape {
        type Path = __rt::At1;
    }
    #[automatically_derived]
    impl<T> __rt::Fields for Point<T> {
        type Shape = __Shape;
        type Keys = (
            __rt::Key<crate::__structx_registry::field::x>,
            __rt::Key<crate::__structx_registry::field::y>,
        );
        type Values = (T, T);
        type Hidden = ();
        #[inline(always)]
        fn refs(__this: &Self) -> __rt::Refs<'_, Self> {
            (&__this.x, &__this.y)
        }
        #[inline(always)]
        fn muts(__this: &mut Self) -> __rt::Muts<'_, Self> {
            (&mut __this.x, &mut __this.y)
        }
        #[inline]
        fn from_values(__values: Self::Values) -> Self {
            Self {
                x: __values.0,
                y: __values.1,
            }
        }
        #[inline]
        fn into_values(__this: Self) -> Self::Values {
            match __this {
                Self { x: __field_x, y: __field_y, .. } => (__field_x, __field_y),
            }
        }
    }
};
