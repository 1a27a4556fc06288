// registry!(), with the features [], for: Enumx! { Empty, Bad(u8), TooBig { limit: u8 } }

#[doc(hidden)]
pub use ::structx::__structx;
#[doc(hidden)]
pub mod __structx_registry {
    #[doc(hidden)]
    pub use ::structx::__private as rt;
    const _: &str = ::core::env!("STRUCTX_INDEX_HASH");
    use self::rt::{*, standard::*};
    #[derive(Clone, Copy, Debug, PartialEq, Hash)]
    pub enum Enumx__Bad_1__Empty__TooBig_limit<T0, T1> {
        Bad(T0),
        Empty,
        TooBig { limit: T1 },
    }
    pub enum Local {}
    pub mod field {}
    pub type __label_of_Bad = Label<221383305131001123832780830907069508456>;
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no tag `Bad`",
        label = "needs a union with the tag `Bad`",
        note = "add the tag to that union, or handle it first with `matchx!`"
    )]
    pub trait has_tag_Bad {
        type Found;
    }
    #[diagnostic::do_not_recommend]
    impl<U: union::Variants, P> has_tag_Bad for U
    where
        U::Shape: Locate<__label_of_Bad, Path = P>,
    {
        type Found = P;
    }
    impl Name for __tag::Bad {
        type Label = __label_of_Bad;
        const TEXT: Text = "Bad";
    }
    impl<U: has_tag_Bad<Found = F>, F> union::TagName<U> for __tag::Bad {
        type Found = F;
    }
    pub type __label_of_Empty = Label<206388072941237569490466672544944277006>;
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no tag `Empty`",
        label = "needs a union with the tag `Empty`",
        note = "add the tag to that union, or handle it first with `matchx!`"
    )]
    pub trait has_tag_Empty {
        type Found;
    }
    #[diagnostic::do_not_recommend]
    impl<U: union::Variants, P> has_tag_Empty for U
    where
        U::Shape: Locate<__label_of_Empty, Path = P>,
    {
        type Found = P;
    }
    impl Name for __tag::Empty {
        type Label = __label_of_Empty;
        const TEXT: Text = "Empty";
    }
    impl<U: has_tag_Empty<Found = F>, F> union::TagName<U> for __tag::Empty {
        type Found = F;
    }
    pub type __label_of_TooBig = Label<326319189010175750083722120773145717917>;
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no tag `TooBig`",
        label = "needs a union with the tag `TooBig`",
        note = "add the tag to that union, or handle it first with `matchx!`"
    )]
    pub trait has_tag_TooBig {
        type Found;
    }
    #[diagnostic::do_not_recommend]
    impl<U: union::Variants, P> has_tag_TooBig for U
    where
        U::Shape: Locate<__label_of_TooBig, Path = P>,
    {
        type Found = P;
    }
    impl Name for __tag::TooBig {
        type Label = __label_of_TooBig;
        const TEXT: Text = "TooBig";
    }
    impl<U: has_tag_TooBig<Found = F>, F> union::TagName<U> for __tag::TooBig {
        type Found = F;
    }
    pub mod __tag {
        pub enum Bad {}
        pub enum Empty {}
        pub enum TooBig {}
    }
    pub enum ShapeOfEnumx__Bad_1__Empty__TooBig_limit {}
    impl Locate<__label_of_Bad> for ShapeOfEnumx__Bad_1__Empty__TooBig_limit {
        type Path = At0;
    }
    impl Locate<__label_of_Empty> for ShapeOfEnumx__Bad_1__Empty__TooBig_limit {
        type Path = At1;
    }
    impl Locate<__label_of_TooBig> for ShapeOfEnumx__Bad_1__Empty__TooBig_limit {
        type Path = At2;
    }
    #[automatically_derived]
    impl<T0, T1> union::Variants for Enumx__Bad_1__Empty__TooBig_limit<T0, T1> {
        type Shape = ShapeOfEnumx__Bad_1__Empty__TooBig_limit;
        type Sum = Sum3<
            (T0,),
            (),
            union::Member<241823695786018558978323116207770536700, T1, ()>,
        >;
        type Fingerprint = D2<D3<D5<D3<()>>>>;
        type Keys = (Key<__tag::Bad>, Key<__tag::Empty>, Key<__tag::TooBig>);
        type Ref<'__a> = Enumx__Bad_1__Empty__TooBig_limit<&'__a T0, &'__a T1>
        where
            Self: '__a;
        type Mut<'__a> = Enumx__Bad_1__Empty__TooBig_limit<&'__a mut T0, &'__a mut T1>
        where
            Self: '__a;
        #[inline]
        fn refs(__this: &Self) -> Enumx__Bad_1__Empty__TooBig_limit<&T0, &T1> {
            match __this {
                Self::Bad(__0) => Enumx__Bad_1__Empty__TooBig_limit::Bad(__0),
                Self::Empty {} => {
                    Enumx__Bad_1__Empty__TooBig_limit::Empty {
                    }
                }
                Self::TooBig { limit: __0 } => {
                    Enumx__Bad_1__Empty__TooBig_limit::TooBig {
                        limit: __0,
                    }
                }
            }
        }
        #[inline]
        fn muts(
            __this: &mut Self,
        ) -> Enumx__Bad_1__Empty__TooBig_limit<&mut T0, &mut T1> {
            match __this {
                Self::Bad(__0) => Enumx__Bad_1__Empty__TooBig_limit::Bad(__0),
                Self::Empty {} => {
                    Enumx__Bad_1__Empty__TooBig_limit::Empty {
                    }
                }
                Self::TooBig { limit: __0 } => {
                    Enumx__Bad_1__Empty__TooBig_limit::TooBig {
                        limit: __0,
                    }
                }
            }
        }
        #[inline]
        fn into_sum(
            __this: Self,
        ) -> Sum3<
            (T0,),
            (),
            union::Member<241823695786018558978323116207770536700, T1, ()>,
        > {
            match __this {
                Self::Bad(__0) => Sum3::Case0((__0,)),
                Self::Empty {} => Sum3::Case1(()),
                Self::TooBig { limit: __0 } => Sum3::Case2(union::Member(__0, ())),
            }
        }
        #[inline]
        fn from_sum(
            __sum: Sum3<
                (T0,),
                (),
                union::Member<241823695786018558978323116207770536700, T1, ()>,
            >,
        ) -> Self {
            match __sum {
                Sum3::Case0((__0,)) => Self::Bad(__0),
                Sum3::Case1(()) => Self::Empty {},
                Sum3::Case2(union::Member(__0, ())) => Self::TooBig { limit: __0 },
            }
        }
    }
    impl<T0: Eq, T1: Eq> Eq for Enumx__Bad_1__Empty__TooBig_limit<T0, T1> {}
    impl<T0, T1> union::Display for Enumx__Bad_1__Empty__TooBig_limit<T0, T1>
    where
        T0: union::Display,
        T1: union::Display,
    {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> FmtResult {
            Formatter::pad(
                formatter,
                match self {
                    Self::Bad(__0) => return union::display_one(formatter, "Bad", __0),
                    Self::Empty {} => "Empty",
                    Self::TooBig { limit: __0 } => {
                        return union::display_one(formatter, "TooBig limit", __0);
                    }
                },
            )
        }
    }
    impl<T0: Debug, T1: Debug> union::Error for Enumx__Bad_1__Empty__TooBig_limit<T0, T1>
    where
        T0: union::Display,
        T1: union::Display,
    {}
    impl<T0, T1, Target> union::Anonymous<Target>
    for Enumx__Bad_1__Empty__TooBig_limit<T0, T1> {
        type Source = Self;
    }
    impl<T0, T1, Source: union::Narrower<Self>> union::From<Source>
    for Enumx__Bad_1__Empty__TooBig_limit<T0, T1> {
        #[inline]
        fn from(source: Source) -> Self {
            union::Narrower::widen(source)
        }
    }
    #[diagnostic::on_unimplemented(
        message = "`{{ Empty, Bad(_), TooBig {{ limit }} }}` has no order, since it is not declared and the names are not always \
                           written alphabetically",
        label = "needs an order",
        note = "a set of names is one type, whatever order they are written in",
        note = "to compare in this order, add to the package `demo`: \
                        `structx::shapes! {{ ordered {{ Empty, Bad(_), TooBig {{ limit }} }} }}`"
    )]
    pub trait DeclaredOrderedInShapes_Enumx__Bad_1__Empty__TooBig_limit<T> {}
    #[doc(hidden)]
    impl<T0, T1, Other: OnceKnown> PartialOrd<Other>
    for Enumx__Bad_1__Empty__TooBig_limit<T0, T1>
    where
        Other::Unit: DeclaredOrderedInShapes_Enumx__Bad_1__Empty__TooBig_limit<Self>,
        Self: PartialEq<Other>,
    {
        fn partial_cmp(&self, _: &Other) -> Option<Ordering> {
            unordered()
        }
    }
    #[doc(hidden)]
    impl<T0, T1> Ord for Enumx__Bad_1__Empty__TooBig_limit<T0, T1>
    where
        for<'a> (): DeclaredOrderedInShapes_Enumx__Bad_1__Empty__TooBig_limit<Self>,
        Self: Eq,
    {
        fn cmp(&self, _: &Self) -> Ordering {
            unordered()
        }
    }
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __structx_registry {
        ([$($callback:tt)*] $($input:tt)*) => {
            $($callback)* ! { $($input)* "Enumx__Bad_1__Empty__TooBig_limit=demo//" }
        };
    }
}
