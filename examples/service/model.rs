//! One model, and the request and response types that derive from it.

use structx::{Enumx, Record, Structx};

#[derive(Record)]
pub struct User {
    pub id: u64,
    pub name: String,
    pub email: String,
    pub bio: Option<String>,
    pub signed_up_from: String,
}

/// A user's own view. The address that they signed up from never leaves the service.
pub type Profile = Structx! { ..User - { signed_up_from } };
pub type Summary = Structx! { ..User { id, name } };
pub type NewUser = Structx! { ..Profile - { id, bio }, bio?: String };
/// A missing key keeps the value, and `"bio": null` clears it.
pub type Patch = Structx! { ..?Profile - { id } };
pub type Page = Structx! { skip?: usize, limit?: usize };

pub type Missing = Enumx! { NoSuchUser(u64) };
pub type Invalid = Enumx! { EmptyName, BadEmail(String) };
pub type Failure = Enumx! { ..Missing, ..Invalid };
