//! Types through which an expansion reports an error or a warning.

use crate::convert::target::Target;

/// With `compile_error!` as its argument this is rustc's own error type, which silences all that
/// follows. Unlike a bare `compile_error!` it can head a struct pattern, and so bind its names.
pub type Mistake<const ERROR: usize> = <[(); ERROR] as IntoIterator>::IntoIter;

/// The type `T`, together with a constant that rustc checks once, and not at each use of the type.
/// A macro puts its checks and warnings in that constant.
pub type WithCheck<T, const CHECK: bool> = T;

/// Never implemented: it carries the error for serde's derives on a record with optional fields.
#[diagnostic::on_unimplemented(
    message = "a record with optional fields needs the feature `serde` of `structx-records`",
    label = "serde's own derive would not tell an absent field from a `None`",
    note = "add `features = [\"serde\"]` to that dependency; `Scan::derive` can stay"
)]
pub trait NeedsSerdeFeature<T> {}

/// Holds if the default of an `impl Trait` parameter has that parameter's type.
#[diagnostic::on_unimplemented(
    message = "this default has the type `{Default}`, but each caller chooses the type of `{Parameter}`",
    label = "not a default for every such type",
    note = "give the parameter one type, such as `&str` or `&dyn Trait`"
)]
pub trait DefaultFits<Default, Parameter> {
    /// Gives the default the parameter's type.
    fn fitted(default: Default) -> Parameter;
}

#[diagnostic::do_not_recommend]
impl<T> DefaultFits<T, T> for () {
    #[inline(always)]
    fn fitted(default: T) -> T {
        default
    }
}

/// The default of an `impl Trait` parameter, and that parameter's type.
pub struct ImplDefault<Default, Parameter>(pub Default, pub Target<Parameter>);

impl<Default, Parameter> ImplDefault<Default, Parameter> {
    /// Gives the default the parameter's type, or fails with advice.
    #[inline(always)]
    pub fn fitted(self) -> Parameter
    where
        (): DefaultFits<Default, Parameter>,
    {
        <()>::fitted(self.0)
    }
}
