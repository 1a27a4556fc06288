// #[derive(Union)] enum Light { Red, Custom(String) }

const _: () = {
    use ::structx::__structx as __rt;
    pub type __label_of_Custom = __rt::Label<102128577962594296803280495123462307926>;
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no tag `Custom`",
        label = "needs a union with the tag `Custom`",
        note = "add the tag to that union, or handle it first with `matchx!`"
    )]
    pub trait has_tag_Custom {
        type Found;
    }
    #[diagnostic::do_not_recommend]
    impl<U: __rt::union::Variants, P> has_tag_Custom for U
    where
        U::Shape: __rt::Locate<__label_of_Custom, Path = P>,
    {
        type Found = P;
    }
    impl __rt::Name for __tag::Custom {
        type Label = __label_of_Custom;
        const TEXT: __rt::Text = "Custom";
    }
    impl<U: has_tag_Custom<Found = F>, F> __rt::union::TagName<U> for __tag::Custom {
        type Found = F;
    }
    pub type __label_of_Red = __rt::Label<221384753451522445527721167488547671052>;
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no tag `Red`",
        label = "needs a union with the tag `Red`",
        note = "add the tag to that union, or handle it first with `matchx!`"
    )]
    pub trait has_tag_Red {
        type Found;
    }
    #[diagnostic::do_not_recommend]
    impl<U: __rt::union::Variants, P> has_tag_Red for U
    where
        U::Shape: __rt::Locate<__label_of_Red, Path = P>,
    {
        type Found = P;
    }
    impl __rt::Name for __tag::Red {
        type Label = __label_of_Red;
        const TEXT: __rt::Text = "Red";
    }
    impl<U: has_tag_Red<Found = F>, F> __rt::union::TagName<U> for __tag::Red {
        type Found = F;
    }
    pub mod __tag {
        pub enum Custom {}
        pub enum Red {}
    }
    pub enum __Borrowed<T0> {
        Custom(T0),
        Red,
    }
    pub enum ShapeOf__Borrowed {}
    impl __rt::Locate<__label_of_Custom> for ShapeOf__Borrowed {
        type Path = __rt::At0;
    }
    impl __rt::Locate<__label_of_Red> for ShapeOf__Borrowed {
        type Path = __rt::At1;
    }
    #[automatically_derived]
    impl<T0> __rt::union::Variants for __Borrowed<T0> {
        type Shape = ShapeOf__Borrowed;
        type Sum = __rt::Sum2<(T0,), ()>;
        type Fingerprint = __rt::D2<__rt::D1<__rt::D7<__rt::D2<()>>>>;
        type Keys = (__rt::Key<__tag::Custom>, __rt::Key<__tag::Red>);
        type Ref<'__a> = __Borrowed<&'__a T0> where Self: '__a;
        type Mut<'__a> = __Borrowed<&'__a mut T0> where Self: '__a;
        #[inline]
        fn refs(__this: &Self) -> __Borrowed<&T0> {
            match __this {
                Self::Custom(__0) => __Borrowed::Custom(__0),
                Self::Red {} => __Borrowed::Red {},
            }
        }
        #[inline]
        fn muts(__this: &mut Self) -> __Borrowed<&mut T0> {
            match __this {
                Self::Custom(__0) => __Borrowed::Custom(__0),
                Self::Red {} => __Borrowed::Red {},
            }
        }
        #[inline]
        fn into_sum(__this: Self) -> __rt::Sum2<(T0,), ()> {
            match __this {
                Self::Custom(__0) => __rt::Sum2::Case0((__0,)),
                Self::Red {} => __rt::Sum2::Case1(()),
            }
        }
        #[inline]
        fn from_sum(__sum: __rt::Sum2<(T0,), ()>) -> Self {
            match __sum {
                __rt::Sum2::Case0((__0,)) => Self::Custom(__0),
                __rt::Sum2::Case1(()) => Self::Red {},
            }
        }
    }
    #[automatically_derived]
    impl __rt::union::Variants for Light {
        type Shape = ShapeOf__Borrowed;
        type Sum = __rt::Sum2<(String,), ()>;
        type Fingerprint = __rt::D2<__rt::D1<__rt::D7<__rt::D2<()>>>>;
        type Keys = (__rt::Key<__tag::Custom>, __rt::Key<__tag::Red>);
        type Ref<'__a> = __Borrowed<&'__a String> where Self: '__a;
        type Mut<'__a> = __Borrowed<&'__a mut String> where Self: '__a;
        #[inline]
        fn refs(__this: &Self) -> __Borrowed<&String> {
            match __this {
                Self::Custom(__0) => __Borrowed::Custom(__0),
                Self::Red {} => __Borrowed::Red {},
            }
        }
        #[inline]
        fn muts(__this: &mut Self) -> __Borrowed<&mut String> {
            match __this {
                Self::Custom(__0) => __Borrowed::Custom(__0),
                Self::Red {} => __Borrowed::Red {},
            }
        }
        #[inline]
        fn into_sum(__this: Self) -> __rt::Sum2<(String,), ()> {
            match __this {
                Self::Custom(__0) => __rt::Sum2::Case0((__0,)),
                Self::Red {} => __rt::Sum2::Case1(()),
            }
        }
        #[inline]
        fn from_sum(__sum: __rt::Sum2<(String,), ()>) -> Self {
            match __sum {
                __rt::Sum2::Case0((__0,)) => Self::Custom(__0),
                __rt::Sum2::Case1(()) => Self::Red {},
            }
        }
    }
    #[automatically_derived]
    impl<__Source> ::core::convert::From<__Source> for Light
    where
        __Source: __rt::union::Narrower<Self, __rt::union::Derived>,
    {
        #[inline]
        fn from(__source: __Source) -> Self {
            __rt::union::Narrower::widen(__source)
        }
    }
    impl __rt::union::HasCause for Light {
        fn cause_of(__this: &Self) -> __rt::union::Cause<'_> {
            use __rt::union::ProbeFallback as _;
            __rt::union::Probe(__this).cause()
        }
    }
};
