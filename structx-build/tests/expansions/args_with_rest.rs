// args! { host: "a", port?: maybe, .. }

fn expansion() {
    {
        let __target = ::structx::__private::Target::<_>::NEW;
        use ::structx::__private::Place as __Place;
        let __slots = ::core::marker::PhantomData;
        ::structx::__private::Target::filled(
            __target,
            __slots,
            match (
                ::structx::__private::ForSlot {
                    0: __slots,
                    1: {
                        __Place::<crate::__structx_registry::field::host, _, _> {
                            0: __target,
                            1: [],
                            2: [],
                        }
                            .2
                    },
                    2: "a",
                },
                ::structx::__private::ForOption {
                    0: {
                        __target.blank::<crate::__structx_registry::field::port, ()>()
                    },
                    1: maybe,
                },
            ) {
                __values => {
                    let mut __draft = ::structx::__private::Draft::EMPTY;
                    let _ = ::structx::__private::Checked::<true, _, _, _> {
                        0: __target,
                        1: (__draft.put(__values.0), __draft.put_option(__values.1)),
                        2: 0,
                    };
                    __draft
                }
            },
        )
    }
}
