// reshape! { Order { id: 1, ..left, ..right } }

fn expansion() {
    {
        use ::structx::__private::MovableBase as _;
        let (__target, __alarm) = (
            ::structx::__private::Target::matching(|__target| {
                let Order { .. } = *__target;
            }),
            0,
        );
        ::structx::__private::reshaped(
            __target,
            { __target.blank::<crate::__structx_registry::field::id>() }.write(1),
            ::structx::__private::Several(
                (
                    ::structx::__private::IntoSource::into_source(
                        ::structx::__private::Base(left).movable(),
                    ),
                    (
                        ::structx::__private::IntoSource::into_source(
                            ::structx::__private::Base(right).movable(),
                        ),
                        ::structx::__private::EndOfBases,
                    ),
                ),
                __alarm,
            ),
            __alarm,
        )
    }
}
