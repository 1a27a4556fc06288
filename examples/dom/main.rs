//! Nodes that share fields by embedding, in a list of trait objects and in a list of enums.

use std::any::Any;
use structx::*;

registry!();

#[derive(Record, Clone)]
struct Node {
    id: u32,
    parent: Option<u32>,
}

#[derive(Record, Clone)]
struct Text {
    #[record(flatten)]
    node: Node,
    data: String,
}

#[derive(Record, Clone)]
struct Element {
    #[record(flatten)]
    node: Node,
    tag: &'static str,
}

#[derive(Record, Clone)]
struct Image {
    #[record(flatten)]
    element: Element,
    width: u32,
}

/// It has `id` and `parent`, which all its payloads share.
#[derive(Record)]
enum Content {
    Text(#[record(flatten)] Text),
    Element(#[record(flatten)] Element),
    Image(#[record(flatten)] Image),
}

fields! {
    trait AnyNode: AsAny { id: u32, parent: Option<u32> }
}

/// From Rust 1.86 the supertrait can be `Any` itself, as `&dyn AnyNode` coerces to `&dyn Any`.
trait AsAny {
    fn as_any(&self) -> &dyn Any;
}

impl<T: Any> AsAny for T {
    fn as_any(&self) -> &dyn Any {
        self
    }
}

/// Written once for every kind of node, however deep its fields lie.
fn adopt(parent: &Structx! { id: u32, .. }, child: &mut Structx! { parent: Option<u32>, .. }) {
    *child.parent_mut() = Some(*parent.id());
}

fn place(node: &(impl AnyNode + ?Sized)) -> String {
    match node.parent() {
        Some(parent) => format!("node {} in {parent}", node.id()),
        None => format!("node {} at the top", node.id()),
    }
}

fn page() -> (Element, Text, Image) {
    let body = reshape!(Element { id: 1, parent: None, tag: "body" });
    let mut text = reshape!(Text { id: 2, parent: None, data: "Hello".into() });
    let mut image = reshape!(Image { id: 3, parent: None, tag: "img", width: 640 });
    adopt(&body, &mut text);
    adopt(&body, &mut image);
    (body, text, image)
}

fn through_dyn((body, text, image): (Element, Text, Image)) -> Vec<String> {
    let nodes: [&dyn AnyNode; 3] = [&body, &text, &image];
    let line = |node: &dyn AnyNode| match node.as_any().downcast_ref::<Image>() {
        Some(image) => format!("{}, {} wide", place(node), image.width),
        None => place(node),
    };
    nodes.map(line).into()
}

fn through_an_enum((body, text, image): (Element, Text, Image)) -> Vec<String> {
    let nodes = [Content::Element(body), Content::Text(text), Content::Image(image)];
    let line = |node: Content| match &node {
        Content::Image(image) => format!("{}, {} wide", place(&node), image.width),
        _ => place(&node),
    };
    nodes.map(line).into()
}

fn main() {
    println!("As trait objects: {:#?}", through_dyn(page()));
    println!("As an enum: {:#?}", through_an_enum(page()));
}

#[test]
fn both_lists_reach_the_shared_fields_and_the_concrete_type() {
    let lines = ["node 1 at the top", "node 2 in 1", "node 3 in 1, 640 wide"];
    assert_eq!([through_dyn(page()), through_an_enum(page())], [lines; 2]);
}
