// pick! { job, &mut log, last = span.end }

fn expansion() {
    crate::__structx_registry::Structx__last__log {
        log: &mut (job).log,
        last: (job).span.end,
    }
}
