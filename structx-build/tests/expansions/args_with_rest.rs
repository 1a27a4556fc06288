// args! { host: "a", port?: maybe, .. }

fn expansion() {
    {
        use ::structx::__private::MovableBase as _;
        let __target = ::structx::__private::Target::<_>::NEW;
        __target.needs_context(0);
        let mut __slots;
        ::structx::__private::Target::coerce(
            __target,
            __target
                .filled(
                    (
                        __slots = __target.vacant(),
                        __target
                            .check_given(
                                ::structx::__private::Fork(
                                    {
                                        __target
                                            .blank::<crate::__structx_registry::field::host, ()>()
                                    }
                                        .put(&mut __slots, "a"),
                                    {
                                        __target
                                            .blank::<crate::__structx_registry::field::port, ()>()
                                    }
                                        .put_option(&mut __slots, maybe),
                                ),
                                ::structx::__private::HasRest::<true>,
                            ),
                    )
                        .1,
                    __slots,
                ),
        )
    }
}
