//! The `#[named_args]` function that an `args!` is passed to.

use super::shape::Shape;
use super::site::Site;

/// A call of which the build script is sure which function it calls.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Callee {
    /// Where the `args!` stands.
    pub site: Site,
    pub function: String,
    pub shape: Shape,
}

stored!(Callee { site, function, shape });
