// enumx! { TooBig { limit: 9 } }

fn expansion() {
    crate::__structx_registry::Enumx__TooBig_1ce3a430::TooBig {
        limit: 9,
    }
}
