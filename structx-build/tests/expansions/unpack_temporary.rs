// unpack! { let { mut id, name } = load().user }

fn expansion() {
    let (mut id, name) = match (load()) {
        __value => (__value.user.id, __value.user.name),
    };
}
