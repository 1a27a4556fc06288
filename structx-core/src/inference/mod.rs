//! The tricks that steer rustc, so that a mistake gets one short error that names the field.
//!
//! Each is here because an error under `tests/ui/` is worse without it:
//!
//! | trick | without it | snapshot |
//! | --- | --- | --- |
//! | [`short_error`] | twenty lines of trees under the error | `reshape/missing_field` |
//! | [`decoy`] | the field's hash in the place of its name | `optional/assign` |
//! | `Previous`, in [`order`] | an error for each field of the target, or two for one | `reshape/source_of_another_type`, `reshape/missing_from_a_later_row` |
//! | [`order::Deferred`] | a field of the wrong type is called missing | `open/wrong_field_type` |
//! | [`stall`] | "type annotations needed" | `reshape/field_in_two_bases` |

#[macro_use]
mod short_error;

mod decoy;
pub mod order;
pub mod stall;
