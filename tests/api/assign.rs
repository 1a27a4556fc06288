use crate::drops::Log;
use structx::*;

#[derive(Record, Debug, PartialEq)]
struct User {
    id: u8,
    name: String,
    nick: Option<String>,
}

type Patch = Structx! { ..?User - { id } };

fn user() -> User {
    User { id: 1, name: "a".into(), nick: Some("n".into()) }
}

#[test]
fn an_absent_field_is_left_alone_and_a_present_none_clears() {
    let mut changed = user();
    assign(&mut changed, Patch::default());
    assert_eq!(changed, user());
    assign(&mut changed, reshape!(Patch { nick: None, .. }));
    assert_eq!(changed, User { nick: None, ..user() });
}

#[test]
fn the_source_is_any_record_and_the_target_may_be_generic() {
    #[derive(Record)]
    struct Rename {
        name: String,
    }
    fn renumber(target: &mut Structx! { id: u8, .. }) {
        assign(target, structx! { id: 9 });
    }
    let mut changed = user();
    assign(&mut changed, Rename { name: "b".into() });
    renumber(&mut changed);
    assert_eq!(changed, User { id: 9, name: "b".into(), ..user() });
}

#[test]
fn patches_merge() {
    let mut first = reshape!(Patch { name: "a".into(), nick: Some("n".into()), .. });
    assign(&mut first, reshape!(Patch { nick: None, .. }));
    assert_eq!(first, structx! { name?: Some("a".into()), nick?: Some(None) });
}

#[test]
fn a_replaced_value_is_dropped_once() {
    let log = Log::default();
    let mut target = structx! { a: log.track("old"), b: log.track("kept") };
    assign(&mut target, structx! { a: log.track("new") });
    assert_eq!(log.dropped(), ["old"]);
}
