use crate::drops::{Log, Tracked};
use structx::*;

#[derive(Record, Clone, Debug, PartialEq)]
struct Node {
    id: u32,
    dirty: bool,
}

#[derive(Record, Clone, Debug, PartialEq)]
struct Element {
    #[record(flatten)]
    node: Node,
    tag: String,
}

#[derive(Record, Clone, Debug, PartialEq)]
struct Image {
    width: u16,
    #[record(flatten)]
    element: Element,
    #[record(flatten)]
    source: Source,
}

type Source = Structx! { url: &'static str, alt?: String };

fn image() -> Image {
    reshape!(Image { id: 1, dirty: false, tag: "img".into(), width: 9, url: "u", .. })
}

fields! { trait Identified { id: u32 } }

#[test]
fn fields_of_every_level_are_lent_at_once() {
    let mut image = image();
    let structx! { id, tag, width, url } = image.view_mut();
    (*id, *width, *url) = (*id + 1, tag.len() as u16, "v");
    assert_eq!((image.element.node.id, image.width, image.source.url), (2, 3, "v"));
    assert_eq!(*(&image as &dyn Identified).id(), 2);
}

#[test]
fn it_reshapes_both_ways_and_is_assigned_spread_and_updated() {
    type Flat = Structx! { ..Image - { dirty } };
    #[extends(Element)]
    #[derive(Record, Debug)]
    struct Copied {}
    let flat: Flat = image().reshape();
    assert_eq!(flat, structx! { id: 1, tag: "img".into(), width: 9, url: "u", alt?: None });
    assert_eq!(reshape!(Image { dirty: false, ..flat }), image());
    assert_eq!(
        format!("{:?}", cloned(&image()).reshape::<Copied>()),
        r#"Copied { id: 1, dirty: false, tag: "img" }"#
    );

    let mut changed = structx! { id: 5, source: structx! { url: "w", alt?: None }, ..image() };
    assign(&mut changed, Element { node: Node { id: 6, dirty: true }, tag: "a".into() });
    assert_eq!((changed.element.node, changed.source.url), (Node { id: 6, dirty: true }, "w"));
}

#[test]
fn a_value_moves_out_of_a_base_that_flattens() {
    type Wide = Structx! { id: u32, size: u16, text: String };
    let old = structx! { node: Node { id: 1, dirty: true }, text: "t".to_string() };
    let element = reshape!(Element { tag: old.text, ..old, ..Node { id: 2, dirty: false } });
    assert_eq!(
        reshape!(Wide { size: element.node.id as u16, text: element.tag, ..element }),
        structx! { id: 2, size: 2, text: "t".into() }
    );
}

#[test]
fn the_inner_type_keeps_its_options_generics_and_hidden_fields() {
    #[derive(Record)]
    struct Inner<'a, T> {
        #[record(from = label)]
        text: &'a str,
        #[record(into)]
        value: T,
        #[record(skip, default)]
        hidden: u8,
    }
    #[derive(Record)]
    struct Outer<'a, T> {
        #[record(flatten)]
        inner: Inner<'a, T>,
        hidden: char,
    }
    let outer: Outer<'_, u64> = structx! { label: "l", value: 1_u8, hidden: 'h' }.reshape();
    assert_eq!((outer.inner.hidden, outer.hidden), (0, 'h'));
    assert_eq!(structx! { text: "l", value: 1, hidden: 'h' }, outer.reshape());
}

#[test]
fn listed_names_serve_a_type_parameter_and_a_type_with_drop() {
    #[derive(Record)]
    #[record(borrow_only)]
    struct Guard<T> {
        #[record(flatten(id))]
        inner: T,
        dirty: char,
    }
    impl<T> Drop for Guard<T> {
        fn drop(&mut self) {}
    }
    let guard = Guard { inner: image(), dirty: 'd' };
    assert_eq!(structx! { id: &1, dirty: &'d' }, guard.view());
}

#[test]
fn an_enum_has_what_all_its_payloads_share() {
    #[derive(Record)]
    struct Text {
        #[record(flatten)]
        node: Node,
        tag: u8,
    }
    #[derive(Record)]
    enum Any {
        Image(#[record(flatten)] Image),
        Text(#[record(flatten)] Text),
        Comment { id: u32, dirty: bool },
    }
    let node = || Node { id: 2, dirty: false };
    let all = [
        Any::Image(image()),
        Any::Text(Text { node: node(), tag: 0 }),
        Any::Comment { id: 3, dirty: false },
    ];
    let nodes = all.map(|mut any| {
        let structx! { id, dirty } = any.view_mut();
        *dirty = *id == 2;
        any.reshape::<Node>().dirty
    });
    assert_eq!(nodes, [false, true, false]);
}

#[test]
fn each_value_is_dropped_once() {
    type Pair<'a> = Structx! { a: Tracked<'a>, b: Tracked<'a> };
    #[derive(Record)]
    struct Outer<'a> {
        #[record(flatten)]
        inner: Pair<'a>,
        c: Tracked<'a>,
    }
    let log = Log::default();
    let [a, b, c] = ["a", "b", "c"].map(|name| log.track(name));
    let structx! { b } = reshape!(Outer { a, b, c }).reshape();
    assert_eq!((log.dropped(), b.0), (vec!["a", "c"], "b"));
}

#[test]
fn an_enum_shares_the_fields_of_generic_payloads() {
    #[derive(Record)]
    struct Leaf<'a, T> {
        label: &'a str,
        weight: T,
    }
    #[derive(Record)]
    struct Branch<'a, T> {
        #[record(flatten)]
        leaf: Leaf<'a, T>,
        depth: u8,
    }
    #[derive(Record)]
    enum Part<'a, T> {
        Leaf(#[record(flatten)] Leaf<'a, T>),
        Branch(#[record(flatten)] Branch<'a, T>),
    }
    fn read<'a>(it: &Structx! { label: &'a str, weight: u8, .. }) -> (&'a str, u8) {
        (it.label(), *it.weight())
    }
    let leaf = |weight| Leaf { label: "l", weight };
    let parts = [Part::Leaf(leaf(1)), Part::Branch(Branch { leaf: leaf(2), depth: 0 })];
    assert_eq!(parts.each_ref().map(read), [("l", 1), ("l", 2)]);
}

#[test]
fn a_box_is_flattened_as_what_it_holds() {
    #[derive(Record)]
    struct Large<T> {
        id: u32,
        data: T,
    }
    #[derive(Record)]
    struct Framed {
        #[record(flatten)]
        large: Box<Large<String>>,
        border: u8,
    }
    #[derive(Record)]
    enum Layer {
        Framed(#[record(flatten)] std::boxed::Box<Framed>),
        Empty { id: u32 },
    }
    let framed = reshape!(Framed { id: 1, data: "d".into(), border: 2 });
    let flat: Structx! { ..Framed } = cloned(&framed).reshape();
    assert_eq!(flat, structx! { id: 1, data: "d".to_string(), border: 2 });
    for mut layer in [Layer::Framed(Box::new(framed)), Layer::Empty { id: 1 }] {
        assign(&mut layer, structx! { id: 5_u32 });
        assert_eq!(layer.reshape::<Structx! { id: u32 }>().id, 5);
    }
}
