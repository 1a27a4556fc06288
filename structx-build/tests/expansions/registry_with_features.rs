// registry!(), with the features [serde frunk schemars], for: Structx! { x: u8 } Enumx! { Bad(u8) }

#[doc(hidden)]
pub use ::structx::__structx;
#[doc(hidden)]
pub mod __structx_registry {
    #[doc(hidden)]
    pub use ::structx::__private as rt;
    const _: &str = ::core::env!("STRUCTX_INDEX_HASH");
    use self::rt::{*, standard::*};
    #[derive(PartialEq)]
    pub struct Structx__x<T0> {
        pub x: T0,
    }
    #[derive(Clone, Copy, Debug, PartialEq, Hash, PartialOrd, Ord)]
    pub enum Enumx__Bad_1<T0> {
        Bad(T0),
    }
    pub enum Local {}
    impl Name for field::x {
        type Label = label_of_x;
        const TEXT: Text = "x";
    }
    pub mod field {
        pub enum x {}
    }
    pub type label_of_x = Label<279349696674450629319839187298708788343>;
    pub type key_x = Key<field::x>;
    #[automatically_derived]
    impl<T0: Clone> Clone for Structx__x<T0> {
        #[inline]
        fn clone(&self) -> Self {
            clone::<Local, _>(self)
        }
    }
    impl<T0: Copy> Copy for Structx__x<T0> {}
    impl<T0: Eq> Eq for Structx__x<T0> {}
    impl<T0: Hash> Hash for Structx__x<T0> {
        #[inline]
        fn hash<H: Hasher>(&self, hasher: &mut H) {
            hash::<Local, _, _>(self, hasher)
        }
    }
    impl<T0: Debug> Debug for Structx__x<T0> {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> FmtResult {
            debug::<Local, _>(self, formatter, "x")
        }
    }
    impl<T0: Default> Default for Structx__x<T0> {
        #[inline]
        fn default() -> Self {
            default::<Local, _>()
        }
    }
    pub enum ShapeOfStructx__x {}
    impl Locate<label_of_x> for ShapeOfStructx__x {
        type Path = At0;
    }
    impl<T0> Fields for Structx__x<T0> {
        type Shape = ShapeOfStructx__x;
        type Keys = (key_x,);
        type Values = (T0,);
        type Hidden = ();
        #[inline(always)]
        fn refs(__this: &Self) -> Refs<'_, Self> {
            (&__this.x,)
        }
        #[inline(always)]
        fn muts(__this: &mut Self) -> Muts<'_, Self> {
            (&mut __this.x,)
        }
        #[inline]
        fn into_values(__this: Self) -> Self::Values {
            (__this.x,)
        }
        #[inline]
        fn from_values(__values: Self::Values) -> Self {
            Self { x: __values.0 }
        }
    }
    impl<T0: PartialOrd> PartialOrd for Structx__x<T0> {
        #[inline]
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            partial_cmp::<Local, _>(self, other)
        }
    }
    impl<T0: Ord> Ord for Structx__x<T0> {
        #[inline]
        fn cmp(&self, other: &Self) -> Ordering {
            cmp::<Local, _>(self, other)
        }
    }
    pub enum KeysOfStructx__x {}
    impl rt::serde::StoredNames for KeysOfStructx__x {
        const NAMES: &'static [&'static str] = &["x"];
        #[inline]
        fn position(key: &str) -> usize {
            match key {
                "x" => 0,
                _ => usize::MAX,
            }
        }
    }
    impl<T0: rt::serde::Serialize> rt::serde::Serialize for Structx__x<T0> {
        #[inline]
        fn serialize<S: rt::serde::Serializer>(
            &self,
            serializer: S,
        ) -> rt::serde::Result<S::Ok, S::Error> {
            rt::serde::serialize::<KeysOfStructx__x, Self, S>(self, serializer)
        }
    }
    impl<'de, T0: rt::serde::Deserialize<'de>> rt::serde::Deserialize<'de>
    for Structx__x<T0> {
        #[inline]
        fn deserialize<D: rt::serde::Deserializer<'de>>(
            deserializer: D,
        ) -> rt::serde::Result<Self, D::Error> {
            rt::serde::deserialize::<KeysOfStructx__x, Self, D>(deserializer)
        }
    }
    impl<T0: rt::schema::JsonSchema> rt::schema::Inline for Structx__x<T0> {
        const TITLE: &'static str = "Record";
        fn schema(generator: &mut rt::schema::SchemaGenerator) -> rt::schema::Schema {
            rt::schema::object(generator, &[("x", false, rt::schema::of::<T0>())])
        }
    }
    impl<T0: rt::schema::JsonSchema> rt::schema::JsonSchema for Structx__x<T0> {
        fn inline_schema() -> bool {
            true
        }
        fn schema_name() -> rt::schema::Cow<'static, str> {
            rt::schema::Cow::Borrowed(<Self as rt::schema::Inline>::TITLE)
        }
        fn schema_id() -> rt::schema::Cow<'static, str> {
            rt::schema::id::<Self>()
        }
        fn json_schema(
            generator: &mut rt::schema::SchemaGenerator,
        ) -> rt::schema::Schema {
            rt::schema::inline::<Self>(generator)
        }
    }
    const _: () = {
        use self::rt::frunk::hlist::{HCons, HNil};
        use self::rt::frunk::labelled::{self, chars};
        impl<T0> labelled::LabelledGeneric for Structx__x<T0> {
            type Repr = HCons<labelled::Field<(chars::x), T0>, HNil>;
            #[inline]
            fn into(self) -> Self::Repr {
                HCons {
                    head: labelled::field_with_name("x", self.x),
                    tail: HNil,
                }
            }
            #[inline]
            fn from(list: Self::Repr) -> Self {
                Self { x: list.head.value }
            }
        }
    };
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
    pub mod __tag {
        pub enum Bad {}
    }
    pub enum ShapeOfEnumx__Bad_1 {}
    impl Locate<__label_of_Bad> for ShapeOfEnumx__Bad_1 {
        type Path = At0;
    }
    #[automatically_derived]
    impl<T0> union::Variants for Enumx__Bad_1<T0> {
        type Shape = ShapeOfEnumx__Bad_1;
        type Sum = Sum1<(T0,)>;
        type Fingerprint = D1<D0<D0<D1<()>>>>;
        type Keys = (Key<__tag::Bad>,);
        type Ref<'__a> = Enumx__Bad_1<&'__a T0> where Self: '__a;
        type Mut<'__a> = Enumx__Bad_1<&'__a mut T0> where Self: '__a;
        #[inline]
        fn refs(__this: &Self) -> Enumx__Bad_1<&T0> {
            match __this {
                Self::Bad(__0) => Enumx__Bad_1::Bad(__0),
            }
        }
        #[inline]
        fn muts(__this: &mut Self) -> Enumx__Bad_1<&mut T0> {
            match __this {
                Self::Bad(__0) => Enumx__Bad_1::Bad(__0),
            }
        }
        #[inline]
        fn into_sum(__this: Self) -> Sum1<(T0,)> {
            match __this {
                Self::Bad(__0) => Sum1::Case0((__0,)),
            }
        }
        #[inline]
        fn from_sum(__sum: Sum1<(T0,)>) -> Self {
            match __sum {
                Sum1::Case0((__0,)) => Self::Bad(__0),
            }
        }
    }
    impl<T0: Eq> Eq for Enumx__Bad_1<T0> {}
    impl<T0> union::Display for Enumx__Bad_1<T0>
    where
        T0: union::Display,
    {
        fn fmt(&self, formatter: &mut Formatter<'_>) -> FmtResult {
            match self {
                Self::Bad(__0) => union::display_one(formatter, "Bad", __0),
            }
        }
    }
    impl<T0: Debug> union::Error for Enumx__Bad_1<T0>
    where
        T0: union::Display,
    {}
    impl<T0, Target> union::Anonymous<Target> for Enumx__Bad_1<T0> {
        type Source = Self;
    }
    impl<T0, Source: union::Narrower<Self>> union::From<Source> for Enumx__Bad_1<T0> {
        #[inline]
        fn from(source: Source) -> Self {
            union::Narrower::widen(source)
        }
    }
    impl<T0: rt::serde::Serialize> rt::serde::Serialize for Enumx__Bad_1<T0> {
        #[inline]
        fn serialize<S: rt::serde::Serializer>(
            &self,
            serializer: S,
        ) -> rt::serde::Result<S::Ok, S::Error> {
            match self {
                Self::Bad(__0) => {
                    serializer
                        .serialize_newtype_variant(rt::serde::ENUM_NAME, 0, "Bad", __0)
                }
            }
        }
    }
    pub enum TagsOfEnumx__Bad_1 {}
    impl rt::serde::StoredNames for TagsOfEnumx__Bad_1 {
        const NAMES: &'static [&'static str] = &["Bad"];
        #[inline]
        fn position(key: &str) -> usize {
            match key {
                "Bad" => 0,
                _ => usize::MAX,
            }
        }
    }
    impl<'de, T0: rt::serde::Deserialize<'de>> rt::serde::ReadVariant<'de>
    for Enumx__Bad_1<T0> {
        type Tags = TagsOfEnumx__Bad_1;
        #[inline]
        fn read<A: rt::serde::VariantAccess<'de>>(
            position: usize,
            access: A,
        ) -> rt::serde::Result<Self, A::Error> {
            match position {
                0 => access.newtype_variant().map(Self::Bad),
                _ => ::core::unreachable!(),
            }
        }
    }
    impl<'de, T0: rt::serde::Deserialize<'de>> rt::serde::Deserialize<'de>
    for Enumx__Bad_1<T0> {
        #[inline]
        fn deserialize<D: rt::serde::Deserializer<'de>>(
            deserializer: D,
        ) -> rt::serde::Result<Self, D::Error> {
            rt::serde::deserialize_union(deserializer)
        }
    }
    impl<T0: rt::schema::JsonSchema> rt::schema::Inline for Enumx__Bad_1<T0> {
        const TITLE: &'static str = "Union";
        fn schema(generator: &mut rt::schema::SchemaGenerator) -> rt::schema::Schema {
            rt::schema::union(
                generator,
                &[("Bad", rt::schema::Payload::Unnamed(&[rt::schema::of::<T0>()]))],
            )
        }
    }
    impl<T0: rt::schema::JsonSchema> rt::schema::JsonSchema for Enumx__Bad_1<T0> {
        fn inline_schema() -> bool {
            true
        }
        fn schema_name() -> rt::schema::Cow<'static, str> {
            rt::schema::Cow::Borrowed(<Self as rt::schema::Inline>::TITLE)
        }
        fn schema_id() -> rt::schema::Cow<'static, str> {
            rt::schema::id::<Self>()
        }
        fn json_schema(
            generator: &mut rt::schema::SchemaGenerator,
        ) -> rt::schema::Schema {
            rt::schema::inline::<Self>(generator)
        }
    }
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __structx_registry {
        ([$($callback:tt)*] $($input:tt)*) => {
            $($callback)* ! { $($input)* "Structx__x=demo//x Enumx__Bad_1=demo//Bad" }
        };
    }
}
