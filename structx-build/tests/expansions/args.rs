// args! { width: 4 }

fn expansion() {
    crate::__structx_registry::Structx__width {
        width: 4,
    }
}
