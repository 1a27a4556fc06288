// structx! { y: 2, x, note?: None }

fn expansion() {
    crate::__structx_registry::StructxOpt__note_opt__x__y {
        y: 2,
        x,
        note: None,
    }
}
