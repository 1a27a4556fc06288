//! The module `each`.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::str::FromStr;
use structx::each::{FieldNames, MadeBy, Make, Visit, VisitMut, VisitedBy};
use structx::*;

#[derive(Default)]
struct Lines(Vec<String>);

impl<T: Debug> Visit<'_, T> for Lines {
    fn visit(&mut self, name: &'static str, value: &T) {
        self.0.push(format!("{name}={value:?}"));
    }
}

impl<T: Default> VisitMut<T> for Lines {
    fn visit_mut(&mut self, name: &'static str, value: &mut T) {
        self.0.push(name.into());
        *value = T::default();
    }
}

/// Generic code that owns its record, whose lifetimes need not be `'static`.
fn shown<R: for<'a> VisitedBy<'a, Lines>>(record: R) -> String {
    let mut lines = Lines::default();
    each::visit(&record, &mut lines);
    lines.0.join(" ")
}

fn names<R: FieldNames>() -> String {
    each::names::<R>().collect::<Vec<_>>().join(" ")
}

struct Texts {
    values: BTreeMap<&'static str, &'static str>,
    asked: Vec<String>,
}

impl<T: FromStr> Make<T> for Texts {
    type Error = &'static str;

    fn make(&mut self, name: &'static str) -> Result<T, &'static str> {
        self.asked.push(name.into());
        self.values.get(name).and_then(|text| text.parse().ok()).ok_or(name)
    }

    fn has(&mut self, name: &'static str) -> bool {
        self.asked.push(format!("{name}?"));
        self.values.contains_key(name)
    }
}

/// The record, and what was asked for it.
fn made<R: MadeBy<Texts, &'static str>>(text: &'static str) -> (Result<R, &'static str>, String) {
    let values = text.split(' ').filter_map(|pair| pair.split_once('=')).collect();
    let mut texts = Texts { values, asked: Vec::new() };
    (each::make(&mut texts), texts.asked.join(" "))
}

#[derive(Record, Debug, PartialEq)]
struct Login {
    user: String,
    password: String,
}

#[test]
fn all_four_go_in_the_order_of_the_names() {
    type Row = Structx! { r#where: u8, id: u8, größe: u8 };
    let (row, asked) = made::<Row>("id=1 where=2 größe=3");
    let mut row = row.unwrap();
    assert_eq!(shown(row), "größe=3 id=1 where=2");

    let mut lines = Lines::default();
    each::visit_mut(&mut row, &mut lines);
    assert_eq!([asked, lines.0.join(" "), names::<Row>()], ["größe id where"; 3]);
    assert_eq!(row, Row::default());
    assert_eq!((names::<Structx! {}>(), shown(structx! {})), Default::default());
}

#[test]
fn an_optional_field_comes_as_its_value_or_not_at_all() {
    type Change = Structx! { age?: u8, id: u8, name?: String };
    let (change, asked) = made::<Change>("id=1 name=n");
    let mut change = change.unwrap();
    assert_eq!((asked, names::<Change>()), ("age? id name? name".into(), "age id name".into()));
    assert_eq!(shown(change.clone()), r#"id=1 name="n""#);

    each::visit_mut(&mut change, &mut Lines::default());
    assert_eq!((change.age, change.name), (None, Some(String::new())));
    assert_eq!(
        shown(structx! { plain: None::<u8>, cleared?: Some(None::<u8>) }),
        "cleared=None plain=None"
    );
}

#[test]
fn making_stops_at_the_first_error() {
    assert_eq!(made::<Structx! { a: String, b: u8, c: u8 }>("a=1 b=x"), (Err("b"), "a b".into()));
}

#[test]
fn a_derived_struct_shows_what_it_offers_under_its_own_names() {
    #[derive(Record, Debug, PartialEq)]
    struct Post<'a, T> {
        #[record(from = heading, into)]
        title: String,
        extra: T,
        #[record(skip, default)]
        cache: Option<&'a str>,
    }
    let post = Post { title: "t".into(), extra: 1, cache: None };
    assert_eq!(made("title=t extra=1").0.as_ref(), Ok(&post));
    let local = String::from("secret");
    assert_eq!(shown(Post { cache: Some(&local), ..post }), r#"extra=1 title="t""#);

    #[derive(Record)]
    enum Event {
        Click { time: u8, _button: u8 },
        _Key { time: u8 },
    }
    assert_eq!(shown(Event::Click { time: 3, _button: 1 }), "time=3");
}

#[test]
fn the_members_of_a_flattened_field_come_together() {
    #[derive(Record, Debug, PartialEq)]
    struct Session {
        token: u8,
        #[record(flatten)]
        login: Box<Login>,
        age: u8,
    }
    let (session, asked) = made::<Session>("age=1 token=2 user=u password=p");
    assert_eq!([asked, names::<Session>()], ["password user age token"; 2]);
    assert_eq!(shown(session.unwrap()), r#"password="p" user="u" age=1 token=2"#);
}

#[test]
fn a_field_that_a_flatten_does_not_list_is_built_and_never_shown() {
    #[derive(Record)]
    struct Public<T> {
        #[record(flatten(user))]
        login: T,
    }
    #[derive(Record)]
    struct Reply {
        #[record(flatten(user))]
        public: Public<Login>,
        id: u8,
    }
    let mut reply = made::<Reply>("id=1 user=u password=p").0.unwrap();
    each::visit_mut(&mut reply, &mut Lines::default());
    assert_eq!(reply.public.login, Login { user: String::new(), password: "p".into() });
    assert_eq!((names::<Reply>(), shown(reply)), ("user id".into(), r#"user="" id=0"#.into()));
}

#[test]
fn a_wide_record_keeps_each_name_with_its_value() {
    type Wide = Structx! { a: char, b: char, c: char, d: char, e: char, f: char, g: char, h: char, i: char, j: char,
    k: char, l: char, m: char, n: char, o: char, p: char, q: char, r: char, s: char };
    let text = "a=a b=b c=c d=d e=e f=f g=g h=h i=i j=j k=k l=l m=m n=n o=o p=p q=q r=r s=s";
    let (wide, asked) = made::<Wide>(text);
    assert_eq!((wide.unwrap().r, asked), ('r', names::<Wide>()));
    assert_eq!(shown(wide.unwrap()).replace('\'', ""), text);
}

#[test]
fn a_visitor_may_be_a_trait_object_and_keep_what_it_is_lent() {
    struct Kept<'a>(Vec<&'a str>);
    impl<'a> Visit<'a, String> for Kept<'a> {
        fn visit(&mut self, _: &'static str, value: &'a String) {
            self.0.push(value);
        }
    }
    let login = Login { user: "u".into(), password: "p".into() };
    let mut kept = Kept(Vec::new());
    each::visit(&login, &mut kept as &mut dyn Visit<'_, String>);
    assert_eq!(kept.0, ["p", "u"]);
}
