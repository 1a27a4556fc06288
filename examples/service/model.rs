//! One model, and the request and response types that derive from it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use structx::{Enumx, Record, Structx, extends};

#[derive(Record, Clone, Default, Serialize, Deserialize, JsonSchema)]
pub struct Address {
    pub city: String,
    pub zip: String,
}

/// A user's own view.
#[derive(Record, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Profile {
    pub id: u64,
    pub name: String,
    #[serde(rename = "emailAddress")]
    pub email: String,
    pub bio: Option<String>,
    /// Clients see it, and cannot set it.
    #[serde(skip_deserializing)]
    pub credit: u32,
    #[record(nested)]
    pub address: Address,
}

/// The address that a user signed up from never leaves the service.
#[extends(Profile)]
#[derive(Record)]
pub struct User {
    pub signed_up_from: String,
}

#[extends(Profile - { id, credit }, keep(serde))]
#[derive(Record, Deserialize, JsonSchema)]
pub struct NewUser {}

/// A missing key keeps the value, and `"bio": null` clears it.
#[extends(patch(Profile - { id }))]
#[derive(Record, Deserialize, JsonSchema)]
pub struct Patch {
    pub address: Option<AddressPatch>,
}

#[extends(patch(Address))]
#[derive(Record, Deserialize, JsonSchema)]
pub struct AddressPatch {}

pub type Summary = Structx! { ..User { id, name } };
pub type Page = Structx! { skip?: usize, limit?: usize };

pub type Missing = Enumx! { NoSuchUser(u64) };
pub type Invalid = Enumx! { EmptyName, BadEmail(String) };
pub type Failure = Enumx! { ..Missing, ..Invalid };
