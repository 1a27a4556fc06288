//! Reaching fields that lie two levels down.

use crate::Case;
use crate::open::case;
use structx::{Record, Structx, structx};

#[derive(Record, Default)]
struct Node {
    id: u64,
    parent: Option<u64>,
}

#[derive(Record, Default)]
struct Element {
    #[record(flatten)]
    node: Node,
    tag: String,
}

#[derive(Record, Default)]
struct Image {
    #[record(flatten)]
    element: Element,
    width: u64,
}

fn read(image: &Structx! { id: u64, width: u64, .. }) -> u64 {
    image.id() ^ image.width()
}

pub fn cases() -> Vec<Case> {
    vec![
        case("flattened access", "by hand", |image: &mut Image| {
            image.element.node.id ^ image.width
        }),
        case("flattened access", "open record", |image: &mut Image| read(image)),
        case("flattened view_mut", "by hand", |image: &mut Image| {
            image.element.node.id += image.width;
            image.element.node.id
        }),
        case("flattened view_mut", "view_mut()", |image: &mut Image| {
            let structx! { id, width } = image.view_mut();
            *id += *width;
            *id
        }),
    ]
}
