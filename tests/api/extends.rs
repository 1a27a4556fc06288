use std::mem::offset_of;
use structx::{Record, Structx, extends, reshape};

mod bases {
    #[derive(structx::Record, Default)]
    #[repr(C)]
    pub struct Header {
        pub z: u8,
        pub a: u32,
        _hidden: u64,
    }

    pub type Body<T> = structx::Structx! { y: T, b: u16 };

    #[structx::extends(Header)]
    pub struct Visible {}
}

use bases::{Body, Header};

#[extends(Header, Body<T>)]
#[derive(
    Record, Clone, Debug, Default, PartialEq, PartialOrd, serde::Serialize, serde::Deserialize,
)]
#[repr(C)]
struct Packet<T> {
    c: bool,
}

#[test]
fn inherited_fields_come_first_and_in_their_order() {
    let packet: Packet<char> = reshape!(_ { y: 'y', b: 1, c: true, ..Header::default() });
    assert_eq!(format!("{:?}", packet.clone()), "Packet { z: 0, a: 0, y: 'y', b: 1, c: true }");
    assert_eq!(offset_of!(Packet<char>, a), offset_of!(Header, a));
    let json = serde_json::to_string(&packet).unwrap();
    assert_eq!(serde_json::from_str::<Packet<char>>(&json).unwrap(), packet);
}

#[test]
fn they_are_as_visible_as_the_struct() {
    assert_eq!(bases::Visible { z: 1, a: 2 }.a, 2);
}

#[test]
fn an_own_field_takes_the_place_of_an_inherited_one() {
    #[extends(Packet<u8> - { y, b })]
    #[derive(Record, Debug, Default)]
    struct Narrow {
        d: (),
        z: char,
    }
    #[extends(Narrow { d, z })]
    #[derive(Debug, Default)]
    struct Picked;
    #[extends(Narrow)]
    #[derive(Debug, Default)]
    struct Copied;
    #[extends(Header - { z })]
    struct Replaced {
        a: char,
    }
    assert_eq!(Replaced { a: 'a' }.a, 'a');
    let fields = "{ z: '\\0', a: 0, c: false, d: () }";
    assert_eq!(format!("{:?}", Narrow::default()), format!("Narrow {fields}"));
    assert_eq!(format!("{:?}", Copied::default()), format!("Copied {fields}"));
    assert_eq!(format!("{:?}", Picked::default()), "Picked { d: (), z: '\\0' }");
}

#[test]
fn an_extended_struct_is_a_base_and_passes_for_its_own() {
    fn id(header: &Structx! { ..Header, .. }) -> u32 {
        *header.a()
    }
    let all: Structx! { ..Packet<u8> } = Packet { a: 7, ..Packet::<u8>::default() }.reshape();
    assert_eq!((id(&all), id(&Packet::<u8>::default())), (7, 0));
}

#[test]
fn a_kept_attribute_names_the_bases_function() {
    mod model {
        pub mod limits {
            pub fn usual() -> u8 {
                10
            }
        }
        use limits::usual;
        #[derive(structx::Record, serde::Deserialize)]
        pub struct Query {
            #[serde(default = "usual")]
            pub limit: u8,
        }
    }
    fn usual() -> u8 {
        99
    }
    #[extends(model::Query, keep(serde))]
    #[derive(serde::Deserialize)]
    struct Search {}
    assert_eq!((serde_json::from_str::<Search>("{}").unwrap().limit, usual()), (10, 99));
}
