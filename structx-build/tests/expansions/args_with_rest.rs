// args! { host: "a", port?: maybe, .. }

fn expansion() {
    {
        use ::structx::__private::MovableBase as _;
        let __target = ::structx::__private::Target::<_>::NEW;
        __target.needs_context(0);
        ::structx::__private::Target::coerce(
            __target,
            ::structx::__private::Parts(
                    __target,
                    ::structx::__private::Fork(
                        {
                            __target
                                .blank::<
                                    crate::__structx_registry::field::host,
                                    ::structx::__private::Left<::structx::__private::Here>,
                                >()
                        }
                            .write("a"),
                        {
                            __target
                                .blank::<
                                    crate::__structx_registry::field::port,
                                    ::structx::__private::Right<::structx::__private::Here>,
                                >()
                        }
                            .write_option(maybe),
                    ),
                    ::structx::__private::HasRest::<true>,
                )
                .reshaped(),
        )
    }
}
