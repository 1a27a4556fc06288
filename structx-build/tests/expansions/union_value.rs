// enumx! { TooBig { limit: 9 } }

fn expansion() {
    crate::__structx_registry::Enumx__TooBig_limit::TooBig {
        limit: 9,
    }
}
