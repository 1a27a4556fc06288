use std::fmt;
use structx::{Record, Structx, structx};

#[test]
fn generics_self_cfg_and_raw_names_work() {
    #[derive(Record)]
    struct Node<'a, T: ?Sized, const N: usize = 2>
    where
        T: fmt::Debug,
    {
        r#type: &'a T,
        next: Option<Box<Self>>,
        #[cfg(any())]
        absent: NoSuchType,
        #[cfg(test)]
        fmt: [fmt::Error; N],
    }
    let node: Node<'_, str> =
        structx! { r#type: "leaf", next: None, fmt: [fmt::Error; 2] }.reshape();
    let structx! { r#type, next } = node.view();
    assert_eq!((*r#type, next.is_none()), ("leaf", true));
}

#[test]
fn a_struct_that_may_be_unsized_is_a_record_where_it_is_sized() {
    #[derive(Record)]
    struct Packet<T: ?Sized> {
        a: u8,
        b: T,
    }
    let structx! { b } = Packet { a: 1, b: [2, 3] }.reshape();
    assert_eq!(b, [2, 3]);
}

#[test]
fn an_enum_offers_what_all_variants_share() {
    #[derive(Record)]
    enum Message<T> {
        Text { id: T, body: String },
        r#Number { body: u64, id: T },
    }
    #[derive(Record)]
    enum Never {}
    fn bump(message: &mut Structx! { id: u8, .. }) {
        *message.id_mut() += 1;
    }
    let mut messages =
        [Message::Text { id: 1, body: "a".into() }, Message::Number { id: 5, body: 2 }];
    messages.iter_mut().for_each(bump);
    let bodies = messages.iter().map(|message| match message {
        Message::Text { body, .. } => body.clone(),
        Message::Number { body, .. } => body.to_string(),
    });
    assert_eq!(bodies.collect::<String>(), "a2");
    assert_eq!(
        messages.map(Record::reshape::<Structx! { id: u8 }>),
        [structx! { id: 2 }, structx! { id: 6 }]
    );
    assert_eq!(None::<Never>.map(Record::reshape), None::<Structx! {}>);
}

mod scoped {
    struct Secret;

    #[derive(Default, structx::Record)]
    pub(super) struct Account {
        pub a: u8,
        pub(crate) b: u8,
        pub(super) c: u8,
        _secret: Option<Secret>,
        #[record(skip)]
        pub _skipped: u8,
    }
}

#[test]
fn fields_as_visible_as_their_struct_are_offered() {
    assert_eq!(structx! { a: 0, b: 0, c: 0 }, scoped::Account::default().reshape());
}

#[test]
fn a_type_with_drop_lends_its_fields() {
    #[derive(Record)]
    #[record(borrow_only, crate = ::structx)]
    struct Guard<'a> {
        name: String,
        log: &'a mut String,
    }
    impl Drop for Guard<'_> {
        fn drop(&mut self) {
            let structx! { name, log } = self.view_mut();
            log.push_str(name);
        }
    }
    let mut log = String::new();
    let guard: Guard<'_> = structx! { name: "old".to_string(), log: &mut log }.reshape();
    drop(structx! { name: "new".into(), ..guard });
    assert_eq!(log, "new");
}

#[test]
fn a_macro_may_make_the_struct() {
    macro_rules! define {
        ($vis:vis $name:ident { $($field:ident: $ty:ty),* }) => {
            #[derive(Record)]
            $vis struct $name { $($vis $field: $ty),* }
        };
    }
    define!(pub(crate) Made { a: u8, b: char });
    #[derive(Record)]
    struct Unit;
    assert_eq!(structx! { b: 'b' }, Made { a: 1, b: 'b' }.reshape());
    let Unit = Made { a: 1, b: 'b' }.reshape();
}
