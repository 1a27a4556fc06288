//! Works out which fields or tags a list of spreads gives.
//!
//! The scanner does this to find the shape, and the macro does it again, from the scanner's
//! findings, to report mistakes at their spans.

pub mod record;
pub mod union;
pub mod written_order;

use crate::grammar::error::Error;
use crate::grammar::spread::Spread;
use crate::model::base::Finding;
use crate::model::base_error::{BaseError, Reason};
use proc_macro2::Span;

/// The [`weight`](crate::model::base::Base::weight) above which a spread names each base only once.
pub const MAX_WEIGHT: usize = 256;

/// The weight of a union's bases above which it leaves out one that another includes. Only a chain in which each
/// union spreads several others gets so heavy.
const MAX_WEIGHT_WITH_REPEATS: usize = 4 * MAX_WEIGHT;

/// Looks a base up by its path.
pub type Find<'a> = &'a mut dyn FnMut(&str) -> Finding;

fn find_base<T>(spread: &Spread<'_, T>, find: Find<'_>) -> Finding {
    match &spread.path {
        Some(path) => find(path),
        None => Err(BaseError::new(Reason::NotAPath, "Base")),
    }
}

/// The error for a field or a tag that a base lacks.
fn lacks(base: &str, what: &str, absent: (&str, Span), offered: Vec<&str>) -> Error {
    const SHOWN: usize = 12;
    let shown: Vec<String> = offered.iter().take(SHOWN).map(|name| format!("`{name}`")).collect();
    let offered = match offered.len() {
        0 => "none".into(),
        1..=SHOWN => shown.join(", "),
        count => format!("{} and {} more", shown.join(", "), count - SHOWN),
    };
    Error::new(absent.1, format!("`{base}` has no {what} `{}`; it offers {offered}", absent.0))
}
