// args! { host: "a", port?: maybe, .. }

fn expansion() {
    {
        use ::structx::__private::MovableBase as _;
        let (__target, __alarm) = (::structx::__private::Target::<_>::NEW, 0);
        ::structx::__private::reshaped(
            __target,
            ::structx::__private::Fork(
                { __target.blank::<crate::__structx_registry::field::host>() }
                    .write("a"),
                { __target.blank::<crate::__structx_registry::field::port>() }
                    .write_option(maybe),
            ),
            ::structx::__private::NoBase::<true>,
            ::structx::__private::needs_context(__alarm),
        )
    }
}
