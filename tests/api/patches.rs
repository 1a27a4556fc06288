//! A patch beside its base, under each of serde's attributes.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use structx::*;

mod model {
    use serde::{Deserialize, Serialize};
    use structx::Record;

    // Private, so that only the base can name them.
    mod as_text {
        use serde::{Deserialize, Deserializer, Serializer, de::Error};

        pub fn serialize<S: Serializer>(value: &u32, output: S) -> Result<S::Ok, S::Error> {
            output.collect_str(value)
        }

        pub fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<u32, D::Error> {
            String::deserialize(input)?.parse().map_err(D::Error::custom)
        }
    }
    use as_text::{deserialize as parse, serialize as show};

    fn weekly() -> u8 {
        7
    }

    #[derive(Record, Serialize, Deserialize, Debug, Default, PartialEq)]
    #[serde(rename_all = "kebab-case")]
    pub struct Audit {
        pub changed_by: String,
    }

    #[derive(Record, Serialize, Deserialize, Debug, Default, PartialEq)]
    #[serde(rename_all = "camelCase", default)]
    pub struct Account {
        pub r#ref: u8,
        pub nick_name: Option<String>,
        #[serde(rename = "type", alias = "kind", alias = "sort")]
        pub kind: String,
        #[serde(with = "as_text")]
        pub credit_limit: u32,
        #[serde(serialize_with = "show", deserialize_with = "parse")]
        pub pin: u32,
        #[serde(default = "weekly", skip_serializing_if = "is_zero")]
        pub digest_days: u8,
        #[serde(skip_serializing)]
        pub password: String,
        #[serde(skip_deserializing)]
        pub balance: u32,
        #[serde(skip)]
        pub cache: u8,
        #[record(optional)]
        pub note: Option<u8>,
        #[serde(flatten)]
        #[record(flatten)]
        pub audit: Audit,
    }

    fn is_zero(days: &u8) -> bool {
        *days == 0
    }
}

use model::Account;

#[extends(patch(Account))]
#[derive(Record, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
struct AccountPatch {}

fn read<T: DeserializeOwned>(value: Value) -> T {
    serde_json::from_value(value).unwrap()
}

fn written(value: &impl Serialize) -> Value {
    serde_json::to_value(value).unwrap()
}

#[test]
fn what_the_base_writes_the_patch_reads_and_writes_again() {
    let stored = json!({
        "ref": 1, "nickName": null, "type": "plus", "creditLimit": "20", "pin": "30", "digestDays": 2,
        "note": null, "changed-by": "root",
    });
    let (base, patch): (Account, AccountPatch) = (read(stored.clone()), read(stored.clone()));
    assert_eq!(written(&patch), stored);
    let mut account =
        Account { nick_name: Some("old".into()), note: Some(1), ..Account::default() };
    assign(&mut account, read::<AccountPatch>(written(&base)));
    assert_eq!(account, base);
}

#[test]
fn what_is_missing_or_not_read_changes_nothing() {
    let patch: AccountPatch =
        read(json!({ "balance": 9, "cache": 9, "nick_name": "n", "sort": "s", "password": "p" }));
    assert_eq!(written(&patch), json!({ "type": "s" }));
    let mut account = Account::default();
    assign(&mut account, patch);
    assert_eq!(account, Account { kind: "s".into(), password: "p".into(), ..Account::default() });
    assert_eq!(written(&reshape!(AccountPatch { digest_days: 0, .. })), json!({ "digestDays": 0 }));
    for key in ["type", "pin", "digestDays"] {
        assert!(serde_json::from_value::<AccountPatch>(json!({ key: null })).is_err(), "{key}");
    }
}

#[test]
fn the_two_directions_may_differ_and_unknown_keys_be_denied() {
    #[derive(Record, Serialize, Deserialize)]
    #[serde(
        rename_all(serialize = "SCREAMING_SNAKE_CASE", deserialize = "PascalCase"),
        deny_unknown_fields
    )]
    struct Row {
        first_name: u8,
        #[serde(rename(deserialize = "in"))]
        last_name: u8,
    }
    #[extends(patch(Row { first_name, last_name }))]
    #[derive(Serialize, Deserialize)]
    struct RowPatch {}
    let input = json!({ "FirstName": 1, "in": 2 });
    assert_eq!(written(&read::<RowPatch>(input.clone())), written(&read::<Row>(input)));
    assert!(serde_json::from_value::<RowPatch>(json!({ "other": 1 })).is_err());
}

#[test]
fn a_base_may_be_generic_borrow_or_be_an_alias() {
    #[derive(Record, Deserialize)]
    struct Entry<'a, T> {
        key: Option<&'a str>,
        values: Vec<T>,
    }
    #[extends(patch(Entry<'a, T>))]
    #[derive(Serialize, Deserialize)]
    struct EntryPatch<'a, T> {}
    let patch: EntryPatch<'_, u8> = serde_json::from_str(r#"{"key":"k","values":[1]}"#).unwrap();
    assert_eq!((patch.key, patch.values), (Some(Some("k")), Some(vec![1])));

    type Profile = Structx! { bio?: String };
    #[extends(patch(Profile))]
    #[derive(Record, Deserialize)]
    struct ProfilePatch {}
    let mut profile: Profile = structx! { bio?: Some("b".into()) };
    assign(&mut profile, read::<ProfilePatch>(json!({ "bio": null })));
    assert_eq!(profile.bio, None);
}

#[derive(Record, Serialize, Deserialize, Default)]
#[serde(default)]
struct Author {
    /// As on the cover.
    #[serde(rename = "givenName", skip_serializing_if = "Option::is_none")]
    given: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    family: Option<String>,
}

#[derive(Record, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Post {
    title: String,
    #[record(nested)]
    #[serde(skip_serializing_if = "Option::is_none")]
    main_author: Option<Box<Author>>,
    #[record(nested)]
    #[serde(skip_serializing_if = "Option::is_none")]
    readers: Option<Vec<Author>>,
}

#[extends(patch(Author))]
#[derive(Record, Deserialize, schemars::JsonSchema)]
struct AuthorPatch {}

#[extends(patch(Post - { readers }))]
#[derive(Record, Deserialize, schemars::JsonSchema)]
struct PostPatch {
    main_author: Option<Option<AuthorPatch>>,
}

#[extends(patch(Post))]
#[derive(Record, Deserialize)]
struct WholePostPatch {
    main_author: Option<Option<Box<AuthorPatch>>>,
}

/// The function `MergePatch` of RFC 7396.
fn merge(target: &mut Value, patch: &Value) {
    let Value::Object(changes) = patch else { return target.clone_from(patch) };
    if !target.is_object() {
        *target = json!({});
    }
    for (key, change) in changes {
        match change {
            Value::Null => drop(target.as_object_mut().unwrap().remove(key)),
            _ => merge(&mut target[key], change),
        }
    }
}

#[test]
fn assign_nested_follows_rfc_7396() {
    let authors = [
        json!(null),
        json!({}),
        json!({ "givenName": "a" }),
        json!({ "givenName": null, "family": "b" }),
    ];
    let readers = [json!(null), json!([]), json!([{ "family": "c" }])];
    let mut patches = vec![json!({}), json!({ "title": "new" })];
    patches.extend(authors.iter().map(|author| json!({ "mainAuthor": author })));
    patches.extend(readers.iter().map(|list| json!({ "readers": list })));
    let full = json!({ "title": "t", "mainAuthor": { "givenName": "g", "family": "f" }, "readers": [{ "givenName": "r" }] });
    for start in [json!({ "title": "t" }), full] {
        for patch in &patches {
            let (mut expected, mut post) = (start.clone(), read::<Post>(start.clone()));
            merge(&mut expected, patch);
            assign_nested(&mut post, read::<WholePostPatch>(patch.clone()));
            assert_eq!(written(&post), expected, "{start} with {patch}");
        }
    }
}

#[test]
fn a_nested_value_need_not_be_wrapped_as_its_field_is() {
    let mut post: Post = read(json!({ "title": "t" }));
    assign_nested(&mut post, read::<PostPatch>(json!({ "mainAuthor": { "family": "f" } })));
    assign_nested(&mut post, structx! { main_author: structx! { given: Some("g".to_string()) } });
    assert_eq!(written(&post)["mainAuthor"], json!({ "givenName": "g", "family": "f" }));
}

#[test]
fn the_schema_agrees_with_what_a_patch_accepts() {
    let schema = schemars::schema_for!(PostPatch).to_value();
    assert_eq!(
        (&schema["required"], &schema["properties"]["title"]["type"]),
        (&Value::Null, &json!("string"))
    );
    assert_eq!(schema["properties"]["mainAuthor"]["anyOf"][1]["type"], "null");
    let given = json!({ "description": "As on the cover.", "type": ["string", "null"] });
    assert_eq!(schema["$defs"]["AuthorPatch"]["properties"]["givenName"], given);
}

#[test]
fn a_generic_patch_asks_no_default_and_may_borrow() {
    use std::borrow::Cow;
    type Maybe<T> = Option<T>;
    #[derive(Record, serde::Deserialize)]
    struct Note<'a, T> {
        #[serde(borrow)]
        text: Cow<'a, str>,
        rank: Maybe<T>,
    }
    #[extends(patch(Note<'a, T>))]
    #[derive(Record, serde::Deserialize)]
    struct NotePatch<'a, T> {}
    #[derive(Debug, PartialEq, serde::Deserialize)]
    struct NoDefault;

    let mut note = Note { text: "old".into(), rank: Some(NoDefault) };
    let patch: NotePatch<'_, NoDefault> =
        serde_json::from_str(r#"{"text": "new", "rank": null}"#).unwrap();
    assign(&mut note, patch);
    assert!(matches!(note, Note { text: Cow::Borrowed("new"), rank: None }));
}

#[test]
fn an_own_field_with_an_option_is_absent_from_the_empty_patch() {
    #[derive(Record, Debug, Default, PartialEq)]
    struct Proxy {
        host: u8,
    }
    #[derive(Record)]
    struct Client {
        #[record(nested)]
        proxy: Option<Proxy>,
    }
    #[extends(patch(Client))]
    #[derive(Record, serde::Deserialize)]
    struct ClientPatch {
        #[record(nested)]
        proxy: Option<Structx! { host?: u8 }>,
    }
    let mut client = Client { proxy: Some(Proxy { host: 1 }) };
    assign_nested(&mut client, serde_json::from_str::<ClientPatch>("{}").unwrap());
    assert_eq!(client.proxy, Some(Proxy { host: 1 }));
}

#[test]
fn an_empty_patch_leaves_alone_a_field_that_it_adds_to_its_base() {
    #[derive(Record)]
    struct Viewer {
        zoom: u8,
        edited: Option<u8>,
    }
    #[extends(patch(Viewer - { edited }))]
    #[derive(Record, serde::Deserialize)]
    struct ViewerPatch {
        edited: Option<u8>,
    }
    let (mut row, empty) = (Viewer { zoom: 1, edited: Some(1) }, || {
        serde_json::from_str::<ViewerPatch>("{}").unwrap()
    });
    assign(&mut row, empty());
    assert_eq!((row.zoom, row.edited), (1, Some(1)));
    assign_nested(&mut row, reshape!(ViewerPatch { edited: 2, ..empty() }));
    assert_eq!((row.zoom, row.edited), (1, Some(2)));
}

#[test]
fn an_own_field_is_not_optional_because_the_name_of_its_type_ends_in_option() {
    #[derive(Debug, PartialEq, serde::Deserialize)]
    enum SortOption {
        Newest,
    }
    #[derive(Record)]
    struct Listing {
        page: u8,
        sort: u8,
    }
    #[extends(patch(Listing))]
    #[derive(Record, serde::Deserialize)]
    struct ListingPatch {
        sort: SortOption,
    }
    #[extends(ListingPatch)]
    struct Request {}

    let request = Request { page: None, sort: SortOption::Newest };
    assert_eq!((request.page, request.sort), (None, SortOption::Newest));
}

#[test]
fn a_field_that_a_patch_adds_stays_optional_in_the_types_that_are_derived_from_it() {
    #[derive(Record, Debug, PartialEq)]
    struct Canvas {
        zoom: u8,
        edited: Option<u8>,
        note: Option<u8>,
    }
    #[extends(patch(Canvas - { edited, note }))]
    #[derive(Record, Serialize, Deserialize)]
    struct CanvasPatch {
        edited: Option<u8>,
        #[record(optional)]
        note: Option<Option<u8>>,
    }
    #[extends(CanvasPatch, keep(serde, record))]
    #[derive(Record, Serialize, Deserialize, Default)]
    struct Request {}
    type Anonymous = Structx! { ..CanvasPatch { zoom, edited?, note }, note?: Option<u8> };

    let mut row = Canvas { zoom: 1, edited: Some(1), note: Some(1) };
    assign(&mut row, Request::default());
    assign(&mut row, Anonymous::default());
    assert_eq!(row, Canvas { zoom: 1, edited: Some(1), note: Some(1) });
    assert_eq!(written(&Request::default()), json!({}));

    let request: Request = serde_json::from_value(json!({ "edited": null, "note": null })).unwrap();
    assign(&mut row, request);
    assert_eq!(row, Canvas { zoom: 1, edited: Some(1), note: None });
}

#[test]
fn a_kept_nested_option_still_merges_an_optional_field() {
    #[derive(Record, Default)]
    struct Layer {
        #[record(optional, nested)]
        size: Option<Structx! { height?: u8, width?: u8 }>,
    }
    #[extends(Layer, keep(record))]
    #[derive(Record)]
    struct Theme {}

    let mut first = Theme { size: Some(structx! { height?: Some(1), width?: None }) };
    assign_nested(&mut first, Theme { size: Some(structx! { height?: None, width?: Some(2) }) });
    assert_eq!(first.size, Some(structx! { height?: Some(1), width?: Some(2) }));
}
