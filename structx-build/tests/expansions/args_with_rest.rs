// args! { host: "a", port?: maybe, .. }

fn expansion() {
    {
        let __target = ::structx::__private::Target::<_>::NEW;
        use ::structx::__private::Place as __Place;
        let mut __draft = ::structx::__private::Draft::NEW;
        ::structx::__private::Target::filled(
            __target,
            __draft.0,
            (
                ::structx::__private::Checked::<true, _, _, _> {
                    0: __target,
                    1: (
                        __draft
                            .put(
                                {
                                    __Place::<crate::__structx_registry::field::host, _, _> {
                                        0: __target,
                                        1: [],
                                        2: [],
                                    }
                                        .2
                                },
                                "a",
                            ),
                        __draft
                            .put_option(
                                {
                                    __target
                                        .blank::<crate::__structx_registry::field::port, ()>()
                                },
                                maybe,
                            ),
                    ),
                    2: 0,
                },
                (),
            )
                .1,
            __draft,
        )
    }
}
