//! The forms of a payload, and how a pattern of `matchx!` gets at its parts.

use core::array;
use core::marker::PhantomData;

/// A named field of a payload, whose name hashes to `L`, and those after it by name. `()` ends them.
pub struct Member<const L: u128, T, Tail>(pub T, pub Tail);

/// How the union was given to `matchx!`.
///
/// A pattern meets each part of a payload inside an array of one, which the macro matches with
/// `[pattern]`. Through `&[T; 1]` rustc binds by reference, just as in a `match` on `&union`. On a
/// plain `&T`, a string or a constant would not match, and `ref` would borrow twice.
pub trait Mode<Part> {
    /// The array, or a reference to it.
    type Shown;

    /// Puts the part in its array.
    fn show(part: Part) -> Self::Shown;
    /// Takes it out again.
    fn restore(shown: Self::Shown) -> Part;
}

/// The mode of a value.
pub struct Owning;
/// The mode of `&` and `&mut`.
pub struct Borrowing;

impl<T> Mode<T> for Owning {
    type Shown = [T; 1];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn show(part: T) -> [T; 1] {
        [part]
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn restore([part]: [T; 1]) -> T {
        part
    }
}

impl<'a, T> Mode<&'a T> for Borrowing {
    type Shown = &'a [T; 1];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn show(part: &'a T) -> &'a [T; 1] {
        array::from_ref(part)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn restore([part]: &'a [T; 1]) -> &'a T {
        part
    }
}

impl<'a, T> Mode<&'a mut T> for Borrowing {
    type Shown = &'a mut [T; 1];

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn show(part: &'a mut T) -> &'a mut [T; 1] {
        array::from_mut(part)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn restore([part]: &'a mut [T; 1]) -> &'a mut T {
        part
    }
}

/// A payload, with each part shown in the [`Mode`] `M`.
pub trait PayloadParts<M> {
    /// What the patterns meet.
    type Shown;

    /// Puts each part in its array.
    fn show(self) -> Self::Shown;
    /// Takes each part out of its array again.
    fn restore(shown: Self::Shown) -> Self;
}

macro_rules! parts {
    ([$($at:tt $Part:ident)*]) => {
        #[allow(clippy::unused_unit)]
        impl<M, $($Part),*> PayloadParts<M> for ($($Part,)*)
        where
            $(M: Mode<$Part>,)*
        {
            type Shown = ($(<M as Mode<$Part>>::Shown,)*);

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn show(self) -> Self::Shown {
                ($(<M as Mode<$Part>>::show(self.$at),)*)
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn restore(_shown: Self::Shown) -> Self {
                ($(<M as Mode<$Part>>::restore(_shown.$at),)*)
            }
        }
    };
    ([$($part:tt)*] $at:tt $Next:ident $($later:tt)*) => {
        parts!([$($part)*]);
        parts!([$($part)* $at $Next] $($later)*);
    };
}

parts!([] 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L);

impl<M: Mode<T>, const L: u128, T, Tail: PayloadParts<M>> PayloadParts<M> for Member<L, T, Tail> {
    type Shown = Member<L, M::Shown, Tail::Shown>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn show(self) -> Self::Shown {
        Member(M::show(self.0), self.1.show())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn restore(shown: Self::Shown) -> Self {
        Self(M::restore(shown.0), Tail::restore(shown.1))
    }
}

/// Members that include those of `Wanted`. Both are in name order, and rustc infers the `Steps`.
#[diagnostic::on_unimplemented(
    message = "this pattern does not name the fields of the tag's payload",
    label = "check each name, and end the pattern with `..` if it leaves some out"
)]
pub trait Select<Wanted, Others, Steps> {
    fn select(self) -> (Wanted, Others);
    /// Joins it again.
    fn unselect(wanted: Wanted, others: Others) -> Self;
}

/// A step at which the member is wanted.
pub struct Keep<Steps>(PhantomData<Steps>);
/// A step at which it is not.
pub struct Pass<Steps>(PhantomData<Steps>);

#[diagnostic::do_not_recommend]
impl Select<(), (), ()> for () {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(self) -> ((), ()) {
        ((), ())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unselect((): (), (): ()) {}
}

#[diagnostic::do_not_recommend]
impl<const L: u128, T, Tail, Wanted, Others, Steps>
    Select<Member<L, T, Wanted>, Others, Keep<Steps>> for Member<L, T, Tail>
where
    Tail: Select<Wanted, Others, Steps>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(self) -> (Member<L, T, Wanted>, Others) {
        let (wanted, others) = self.1.select();
        (Member(self.0, wanted), others)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unselect(wanted: Member<L, T, Wanted>, others: Others) -> Self {
        Self(wanted.0, Tail::unselect(wanted.1, others))
    }
}

#[diagnostic::do_not_recommend]
impl<const L: u128, T, Tail, Wanted, Others, Steps>
    Select<Wanted, Member<L, T, Others>, Pass<Steps>> for Member<L, T, Tail>
where
    Tail: Select<Wanted, Others, Steps>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(self) -> (Wanted, Member<L, T, Others>) {
        let (wanted, others) = self.1.select();
        (wanted, Member(self.0, others))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unselect(wanted: Wanted, others: Member<L, T, Others>) -> Self {
        Self(others.0, Tail::unselect(wanted, others.1))
    }
}

/// The members that the patterns of one tag name, and the others: none if one has no `..`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn select<Wanted, Others, Steps, All: Select<Wanted, Others, Steps>>(
    all: All,
) -> (Wanted, Others) {
    all.select()
}

/// Undoes [`select`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn unselect<Wanted, Others, Steps, All: Select<Wanted, Others, Steps>>(
    parts: (Wanted, Others),
) -> All {
    All::unselect(parts.0, parts.1)
}
