//! A conversion to the same struct keeps its `#[record(skip, default)]` fields.

use crate::drops::Log;
use std::marker::PhantomData;
use structx::*;

#[derive(Clone, Debug, Default, PartialEq)]
struct Step(&'static str);

#[derive(Record, Clone, Debug, PartialEq)]
pub struct Draft {
    pub title: String,
    pub words: u32,
    #[record(skip, default)]
    undo: Vec<Step>,
    #[record(skip, default)]
    earlier: Option<Box<Self>>,
}

fn draft() -> Draft {
    Draft { title: "a".into(), words: 3, undo: vec![Step("typed")], earlier: None }
}

#[test]
fn every_conversion_to_the_same_struct_keeps_them() {
    assert_eq!(draft().reshape::<Draft>(), draft());
    assert_eq!(cloned(&draft()).reshape::<Draft>(), draft());
    assert_eq!(reshape!(Draft { words: 3, ..draft() }), draft());
    assert_eq!(reshape!(Draft { words: 3, ..cloned(&draft()) }), draft());
    assert_eq!(reshape!(Draft { ..structx! { other: 1 }, ..draft() }), draft());
    assert_eq!(patch::complete::<Draft, _, _>(draft()).ok(), Some(draft()));

    let base = draft();
    assert_eq!(reshape!(Draft { title: base.title + "", ..base }), draft());
}

#[test]
fn generic_code_keeps_them_too() {
    fn as_draft(source: Structx! { title: String, words: u32, .. }) -> Draft {
        source.reshape()
    }

    assert_eq!(as_draft(draft()), draft());
    assert_eq!(as_draft(structx! { title: "a".to_string(), words: 3 }).undo, []);
}

#[test]
fn another_struct_with_the_same_fields_takes_their_defaults() {
    #[derive(Record)]
    struct Draft {
        words: u32,
        #[record(skip, default)]
        undo: Vec<Step>,
    }

    assert_eq!(draft().reshape::<Draft>().undo, []);
    assert_eq!(cloned(&draft()).reshape::<Draft>().undo, []);
}

#[test]
fn they_are_kept_in_a_flattened_or_nested_field() {
    #[derive(Record, Clone, Debug, PartialEq)]
    struct Tab {
        #[record(flatten)]
        draft: Box<Draft>,
        #[record(nested)]
        saved: Vec<Draft>,
        #[record(skip, default)]
        scroll: u32,
    }

    let tab = || Tab { draft: Box::new(draft()), saved: vec![draft()], scroll: 7 };
    assert_eq!(tab().reshape::<Tab>(), tab());
    assert_eq!(cloned(&tab()).reshape::<Tab>(), tab());
    assert_eq!(tab().reshape::<Draft>(), draft());
    assert_eq!(reshape!(Tab { saved: vec![draft()], ..draft() }), Tab { scroll: 0, ..tab() });
}

#[test]
fn a_change_of_state_keeps_what_does_not_depend_on_it() {
    #[derive(Record)]
    struct Door<'a, State> {
        room: crate::drops::Tracked<'a>,
        #[record(skip, default)]
        uses: u32,
        #[record(skip, default)]
        state: PhantomData<State>,
    }

    let log = Log::default();
    let shut = Door::<bool> { room: log.track("hall"), uses: 2, state: PhantomData };
    let open: Door<'_, char> = shut.reshape();
    assert_eq!((open.room.0, open.uses, log.dropped()), ("hall", 2, vec![]));
}
