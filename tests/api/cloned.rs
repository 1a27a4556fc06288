use std::cell::Cell;
use structx::*;

struct Counted<'a>(&'a Cell<u8>);

impl Clone for Counted<'_> {
    fn clone(&self) -> Self {
        self.0.set(self.0.get() + 1);
        Self(self.0)
    }
}

struct NotClone;

#[test]
fn only_the_needed_fields_are_cloned_at_any_depth() {
    #[derive(Record)]
    struct View<'a> {
        a: Counted<'a>,
        #[record(nested)]
        items: Vec<Item<'a>>,
    }
    type Item<'a> = Structx! { a: Counted<'a> };
    let clones = Cell::new(0);
    let item = || structx! { a: Counted(&clones), b: Counted(&clones), c: NotClone };
    let all = structx! { a: Counted(&clones), b: Counted(&clones), items: vec![item(), item()] };
    let view: View<'_> = cloned(&all).reshape();
    assert_eq!((clones.get(), view.items.len(), view.a.0.get()), (3, 2, 3));
}

#[test]
fn it_is_a_base_beside_others_and_works_in_generic_code() {
    fn ranked(who: &Structx! { name: String, .. }) -> Structx! { name: String, rank: u8, id: u8 } {
        reshape!(_ { rank: who.name().len() as u8, ..cloned(who), ..structx! { id: 7 } })
    }
    let user = structx! { name: "root".to_string(), other: NotClone };
    assert_eq!(ranked(&user), structx! { name: user.name, rank: 4, id: 7 });
}

#[test]
fn a_type_that_cannot_be_taken_apart_can_be_cloned_from() {
    #[derive(Record)]
    #[record(borrow_only)]
    struct Guard {
        name: String,
    }
    let guard = Guard { name: "g".into() };
    assert_eq!(<Structx! { name: String }>::from_record(cloned(&guard)).name, guard.name);
}
