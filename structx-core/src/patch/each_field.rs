//! Runs a job on each key of a tree, in order, until one fails.

use crate::record::tree::Fork;

/// What is done for each field.
pub trait Job {
    /// The records that it works on.
    type State<'a>
    where
        Self: 'a;
    /// Why it stops early.
    type Stop;
}

/// A key for which the job gives a `V`. rustc infers the `Choice`.
pub trait OneField<J: Job, V, Choice> {
    /// Does the job for this field.
    fn run(state: &mut J::State<'_>) -> Result<V, J::Stop>;
}

/// A tree of keys, each of which is [`OneField`].
pub trait EachField<J: Job, Values, Choices> {
    /// Does the job for each field.
    fn run(state: &mut J::State<'_>) -> Result<Values, J::Stop>;
}

macro_rules! each_field {
    ($(($at:tt $K:ident $V:ident $C:ident))*) => {
        impl<J: Job, $($K: OneField<J, $V, $C>, $V, $C),*> EachField<J, ($($V,)*), ($($C,)*)> for ($($K,)*) {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn run(state: &mut J::State<'_>) -> Result<($($V,)*), J::Stop> {
                Ok(($($K::run(state)?,)*))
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(state: &mut J::State<'_>) -> Result<Fork<LV, RV>, J::Stop> {
        Ok(Fork(L::run(state)?, R::run(state)?))
    }
}
