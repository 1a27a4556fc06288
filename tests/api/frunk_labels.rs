use frunk::LabelledGeneric;
use frunk::labelled::Transmogrifier;
use structx::{Structx, structx};

#[derive(LabelledGeneric, Clone, Debug, PartialEq)]
#[allow(non_snake_case)]
struct Odd {
    x: u8,
    r#type: u8,
    größe: u8,
    _Line_2: u8,
}

#[derive(LabelledGeneric, Debug, PartialEq)]
struct Outer {
    b: Vec<Odd>,
    a: Odd,
}

const ODD: Odd = Odd { x: 1, r#type: 2, größe: 3, _Line_2: 4 };

type Twin = Structx! { x: u8, r#type: u8, größe: u8, _Line_2: u8 };

#[test]
fn every_kind_of_name_has_frunks_own_label() {
    let record: Twin = frunk::transform_from(ODD);
    assert_eq!(record, structx! { x: 1, r#type: 2, größe: 3, _Line_2: 4 });
    assert_eq!(frunk::transform_from::<_, Odd, _>(record), ODD);
    assert_eq!(frunk::into_labelled_generic(record).head.name, "_Line_2");
}

#[test]
fn nested_records_transmogrify_in_both_directions() {
    let record: Structx! { a: Twin, b: Vec<Twin> } = Outer { a: ODD, b: vec![ODD] }.transmogrify();
    assert_eq!(record.b[0].größe, 3);
    let back: Outer = record.transmogrify();
    assert_eq!(back, Outer { a: ODD, b: vec![ODD] });
}
