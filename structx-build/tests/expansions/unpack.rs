// unpack! { let { ref mut log, span: (start, _) } = job }

fn expansion() {
    let ref mut log = (job).log;
    let (start, _) = (job).span;
}
