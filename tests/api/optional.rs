use structx::*;

type Profile = Structx! { name: String, bio?: String };

#[test]
fn it_is_a_real_field_in_values_patterns_and_updates() {
    let (name, bio) = ("n".to_string(), None);
    let profile: Profile = structx! { name, bio? };
    let profile = structx! { bio?: Some("b".into()), ..profile };
    assert_eq!(format!("{profile:?}"), r#"structx! { bio?: Some("b"), name: "n" }"#);
    assert!(matches!(profile, structx! { name: _, bio?: Some(_) }));
    let structx! { name, mut bio? } = profile;
    assert_eq!((name, bio.take()), ("n".into(), Some("b".into())));
}

#[test]
fn the_mark_is_part_of_the_shape() {
    use std::any::TypeId;
    assert_ne!(
        TypeId::of::<Profile>(),
        TypeId::of::<Structx! { name: String, bio: Option<String> }>()
    );
    assert_eq!(TypeId::of::<Profile>(), TypeId::of::<Structx! { ..Profile }>());
    assert_eq!(
        TypeId::of::<Structx! { ..?Profile }>(),
        TypeId::of::<Structx! { name?: String, bio?: String }>()
    );
    assert_eq!(
        TypeId::of::<Structx! { ..Profile { bio } }>(),
        TypeId::of::<Structx! { bio?: String }>()
    );
}

#[test]
fn a_bare_rest_leaves_them_absent_and_values_are_plain() {
    struct NoDefault;
    assert_eq!(reshape!(Profile { name: "n".into(), .. }).bio, None);
    assert_eq!(reshape!(Profile { name: "n".into(), bio: "b".into(), .. }).bio.unwrap(), "b");
    assert_eq!(reshape!(Profile { name: "n".into(), bio?: None }).bio, None);
    let shown: Structx! { text?: &str, any?: Box<dyn ToString> } =
        reshape!(_ { any: Box::new(1), .. });
    assert_eq!((shown.text, shown.any.unwrap().to_string()), (None, "1".into()));
    assert!(<Structx! { it?: NoDefault }>::default().it.is_none());
}

#[test]
fn to_open_records_views_and_reshaping_it_is_an_option() {
    fn has_bio(who: &Structx! { bio?: String, .. }) -> bool {
        who.bio().is_some()
    }
    let mut profile: Profile =
        structx! { name: String::new(), bio: Some("b".to_string()) }.reshape();
    assert!(has_bio(&profile));
    let structx! { bio } = profile.view_mut();
    *bio = None;
    assert_eq!(structx! { bio: None }, profile.reshape());
}

#[test]
fn it_goes_through_pick_shapes_and_extends() {
    macro_rules! absent {
        ($name:ident) => {
            structx! { $name?: None::<u8> }
        };
    }
    shapes! { { from_a_macro? } }
    #[extends(Profile)]
    #[derive(Record)]
    struct Account {
        id: u8,
    }
    let account = reshape!(Account { id: 1, name: "n".into(), .. });
    assert_eq!(pick!(account, id, bio?), structx! { id: 1, bio?: None });
    assert_eq!(absent!(from_a_macro).from_a_macro, None);
}

#[test]
fn it_survives_a_chain_that_goes_through_a_recipe() {
    type A = Structx! { a: u8, b: u8, c: u8, d: u8, e: u8, f: u8, g?: u8 };
    type B = Structx! { ..A, h: u8 };
    type C = Structx! { ..B, i?: u8 };
    type D = Structx! { ..?C - { a }, j: u8, k?: u8 };
    let d = reshape!(D { j: 1, g: 2, b: 3, .. });
    assert_eq!((d.b, d.g, d.i, d.j, d.k), (Some(3_u8), Some(2_u8), None::<u8>, 1, None));
}

#[test]
#[cfg(feature = "frunk")]
fn to_frunk_it_is_an_option() {
    #[derive(frunk::LabelledGeneric)]
    struct Plain {
        bio: Option<u8>,
    }
    let plain: Plain = frunk::transform_from(structx! { bio?: Some(1), name: () });
    assert_eq!(plain.bio, Some(1));
}

#[test]
fn extends_keeps_a_field_optional_under_an_alias_of_the_derive() {
    use structx::Record as Fields;
    #[derive(Fields)]
    struct Lamp {
        watts: u8,
    }
    #[extends(?Lamp)]
    #[derive(Fields)]
    struct Change {}
    let mut change = Change { watts: Some(40) };
    assign(&mut change, Change { watts: None });
    assert_eq!((change.watts, Lamp { watts: 1 }.watts), (Some(40), 1));
}
