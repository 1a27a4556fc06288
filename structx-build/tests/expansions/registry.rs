// registry!(), with the features [], for: Structx! { x: u8, y?: u8 } Structx! { x: u8, .. }

#[doc(hidden)]
pub use ::structx::__structx;
#[doc(hidden)]
pub mod __structx_registry {
    #[doc(hidden)]
    pub use ::structx::__private as rt;
    const _: &str = ::core::env!("STRUCTX_INDEX_HASH");
    use self::rt::{*, standard::*};
    #[derive(PartialEq)]
    pub struct StructxOpt__x__y_opt<T0, T1> {
        pub x: T0,
        pub y: Option<T1>,
    }
    pub enum Local {}
    impl Name for field::x {
        type Label = label_of_x;
        const TEXT: Text = "x";
    }
    impl Name for field::y {
        type Label = label_of_y;
        const TEXT: Text = "y";
    }
    pub mod field {
        pub enum x {}
        pub enum y {}
    }
    pub type label_of_x = Label<279349696674450629319839187298708788343>;
    pub type key_x = Key<field::x>;
    pub type label_of_y = Label<279349696674141144310017842229984006972>;
    pub type key_y = Key<field::y>;
    #[automatically_derived]
    impl<T0: Clone, T1: Clone> Clone for StructxOpt__x__y_opt<T0, T1> {
        #[inline]
        fn clone(&self) -> Self {
            clone::<Local, _>(self)
        }
    }
    impl<T0: Copy, T1: Copy> Copy for StructxOpt__x__y_opt<T0, T1> {}
    impl<T0: Eq, T1: Eq> Eq for StructxOpt__x__y_opt<T0, T1> {}
    impl<T0: Hash, T1: Hash> Hash for StructxOpt__x__y_opt<T0, T1> {
        #[inline]
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            hash::<Local, _, _>(self, hasher)
        }
    }
    impl<T0: Debug, T1: Debug> Debug for StructxOpt__x__y_opt<T0, T1> {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> FmtResult {
            debug::<Local, _>(self, formatter, "x y?")
        }
    }
    impl<T0: Default, T1> Default for StructxOpt__x__y_opt<T0, T1> {
        #[inline]
        fn default() -> Self {
            default::<Local, _>()
        }
    }
    pub enum ShapeOfStructxOpt__x__y_opt {}
    impl Locate<label_of_x> for ShapeOfStructxOpt__x__y_opt {
        type Path = At0;
    }
    impl Locate<label_of_y> for ShapeOfStructxOpt__x__y_opt {
        type Path = At1;
    }
    impl<T0, T1> Fields for StructxOpt__x__y_opt<T0, T1> {
        type Shape = ShapeOfStructxOpt__x__y_opt;
        type Keys = (key_x, Key<field::y, Optional>);
        type Values = (T0, Option<T1>);
        type Hidden = ();
        #[inline(always)]
        fn refs(__this: &Self) -> Refs<'_, Self> {
            (&__this.x, &__this.y)
        }
        #[inline(always)]
        fn muts(__this: &mut Self) -> Muts<'_, Self> {
            (&mut __this.x, &mut __this.y)
        }
        #[inline]
        fn into_values(__this: Self) -> Self::Values {
            (__this.x, __this.y)
        }
        #[inline]
        fn from_values(__values: Self::Values) -> Self {
            Self {
                x: __values.0,
                y: __values.1,
            }
        }
    }
    impl<T0: PartialOrd, T1: PartialOrd> PartialOrd for StructxOpt__x__y_opt<T0, T1> {
        #[inline]
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            partial_cmp::<Local, _>(self, other)
        }
    }
    impl<T0: Ord, T1: Ord> Ord for StructxOpt__x__y_opt<T0, T1> {
        #[inline]
        fn cmp(&self, other: &Self) -> Ordering {
            cmp::<Local, _>(self, other)
        }
    }
    #[diagnostic::on_unimplemented(
        message = "`{Self}` has no field `x`",
        label = "needs a record with the field `x`",
        note = "a named type offers its fields by `#[derive(Record)]`, unless they are hidden",
        note = "a pointer is no record: for `&&T`, `&Box<T>` or `&Arc<T>`, pass `&**value`",
        note = "for `&[&T]`, take `impl Iterator<Item = &'a Structx! {{ …, ..impl 'a }}>`"
    )]
    pub trait get_x: Field<label_of_x> {
        ///Borrows the field `x`.
        #[inline(always)]
        fn x(&self) -> &<Self as Field<label_of_x>>::__Value {
            <Self as Field<label_of_x>>::__field(self)
        }
        ///Borrows the field `x` mutably.
        #[inline(always)]
        fn x_mut(&mut self) -> &mut <Self as Field<label_of_x>>::__Value {
            <Self as Field<label_of_x>>::__field_mut(self)
        }
    }
    #[diagnostic::do_not_recommend]
    impl<R: ?Sized + Field<label_of_x>> get_x for R {}
    #[diagnostic::on_unimplemented(
        message = "`{R}` has no field `x`",
        label = "needs a record with the field `x`",
        note = "a named type offers its fields by `#[derive(Record)]`, unless they are hidden",
        note = "a pointer is no record: for `&&T`, `&Box<T>` or `&Arc<T>`, pass `&**value`",
        note = "for `&[&T]`, take `impl Iterator<Item = &'a Structx! {{ …, ..impl 'a }}>`"
    )]
    pub trait find_x<R: ?Sized> {
        type Found;
        type Next;
    }
    #[diagnostic::do_not_recommend]
    impl<R: ?Sized + Field<label_of_x, __Value = T>, T, N> find_x<R> for ()
    where
        (): Deferred<Unit = N>,
    {
        type Found = T;
        type Next = N;
    }
    #[diagnostic::on_unimplemented(
        message = "the field `x` of `{R}` has the type `{Found}`, but `{T}` is needed",
        label = "expected `x: {T}`, found `x: {Found}`"
    )]
    pub trait same_x<Found, T, R: ?Sized> {
        type Record: ?Sized;
    }
    #[diagnostic::do_not_recommend]
    impl<N, T, R: ?Sized> same_x<T, T, R> for N {
        type Record = R;
    }
    pub trait has_x<T>: get_x + Field<label_of_x, __Value = T> {}
    impl<R: ?Sized, T> has_x<T> for R
    where
        (): find_x<R>,
        <() as find_x<R>>::Next: same_x<<() as find_x<R>>::Found, T, R, Record = R>,
        <<() as find_x<
            R,
        >>::Next as same_x<
            <() as find_x<R>>::Found,
            T,
            R,
        >>::Record: Field<label_of_x, __Value = T>,
    {}
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __structx_registry {
        ([$($callback:tt)*] $($input:tt)*) => {
            $($callback)* ! { $($input)* "StructxOpt__x__y_opt=demo//x,y has_x get_x" }
        };
    }
}
