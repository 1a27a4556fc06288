// reshape! { Order { id: 1, ..left, ..right } }

fn expansion() {
    {
        use ::structx::__private::MovableBase as _;
        let __target = ::structx::__private::Target::matching(|__target| {
            let Order { .. } = *__target;
        });
        let __progress = 0;
        ::structx::__private::merged(
            __target,
            {
                __target
                    .blank::<
                        crate::__structx_registry::field::id,
                        ::structx::__private::Here,
                    >()
            }
                .write(1),
            ::structx::__private::Several(
                ::structx::__private::Fork(
                    ::structx::__private::IntoSource::into_source(
                        ::structx::__private::Base(left).movable(),
                    ),
                    ::structx::__private::Fork(
                        ::structx::__private::IntoSource::into_source(
                            ::structx::__private::Base(right).movable(),
                        ),
                        (),
                    ),
                ),
                __progress,
            ),
            __progress,
        )
    }
}
