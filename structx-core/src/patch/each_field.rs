//! Runs a job on each key of a tree, in order.

use crate::record::tree::Fork;

/// What is done for each field: a check, the making of a value, or one and then the other.
pub trait Job {
    /// The record that is checked.
    type Checked;
    /// Why a check fails.
    type Fault;
    /// What the values are made from.
    type Input<'a>
    where
        Self: 'a;
}

/// A key for which the job gives a `V`. rustc infers the `Choice`.
pub trait OneField<J: Job, V, Choice> {
    /// False if the job passes over a field of a record inside this one.
    const IS_TOTAL: bool = true;

    fn check(_: &J::Checked) -> Result<(), J::Fault> {
        Ok(())
    }

    /// Makes the value for this field.
    fn make(input: &mut J::Input<'_>) -> V;
}

/// A tree of keys, each of which is [`OneField`].
pub trait EachField<J: Job, Values, Choices> {
    const IS_TOTAL: bool;

    /// Checks each field, up to the first that fails.
    fn check(record: &J::Checked) -> Result<(), J::Fault>;

    fn make(input: &mut J::Input<'_>) -> Values;
}

macro_rules! each_field {
    ($(($at:tt $K:ident $V:ident $C:ident $D:ident))*) => {
        impl<J: Job, $($K: OneField<J, $V, $C>, $V, $C),*> EachField<J, ($($V,)*), ($($C,)*)> for ($($K,)*) {
            const IS_TOTAL: bool = $($K::IS_TOTAL &&)* true;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn check(record: &J::Checked) -> Result<(), J::Fault> {
                $($K::check(record)?;)*
                Ok(())
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn make(input: &mut J::Input<'_>) -> ($($V,)*) {
                ($($K::make(input),)*)
            }
        }
    };
}

for_each_row!(each_field);

impl<J: Job, L, R, LV, RV, LC, RC> EachField<J, Fork<LV, RV>, Fork<LC, RC>> for Fork<L, R>
where
    L: EachField<J, LV, LC>,
    R: EachField<J, RV, RC>,
{
    const IS_TOTAL: bool = L::IS_TOTAL && R::IS_TOTAL;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn check(record: &J::Checked) -> Result<(), J::Fault> {
        L::check(record)?;
        R::check(record)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn make(input: &mut J::Input<'_>) -> Fork<LV, RV> {
        Fork(L::make(input), R::make(input))
    }
}
