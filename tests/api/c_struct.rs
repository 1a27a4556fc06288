//! What is safe to do with a C declaration. `tests/downstream/c_layouts.rs` reads its unions.

use structx::c_struct;

c_struct! {
    /// A list.
    #[repr(C)]
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub struct Span {
        pub r#type: u8,
        struct { pub start: u32, #[repr(align(16))] struct { pub next: Option<std::ptr::NonNull<Self>> } }
        pub union: u8,
    }

    #[repr(C)]
    #[derive(Clone, Copy, Debug)]
    struct Tagged { kind: u8, union { small: u8, large: u64 } }
}

#[test]
fn fields_outside_any_union_have_safe_accessors() {
    let mut span = Span::default();
    span.set_start(1);
    *span.start_mut() += 1;
    assert_eq!((*span.start(), *span.next(), span.union), (2, None, 0));
    assert_eq!((align_of::<Span>(), std::mem::offset_of!(Span, union)), (16, 48));
}

#[test]
fn a_union_is_built_and_set_safely_and_never_printed() {
    let mut tagged = Tagged { kind: 1, unnamed_0: TaggedUnnamed0 { small: 1 } };
    tagged.set_large(2);
    assert_eq!(format!("{tagged:?}"), "Tagged { kind: 1, unnamed_0: union { .. } }");
}
