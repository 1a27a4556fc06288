// reshape! { User { name: row.login, ..row } }

fn expansion() {
    {
        use ::structx::__private::MovableBase as _;
        let __target = ::structx::__private::Target::matching(|__target| {
            let User { .. } = *__target;
        });
        let __early;
        ::structx::__private::Target::after(
            __target,
            __early = (),
            {
                let mut __mention0_0 = ({
                    enum login {}
                    impl ::structx::__private::Name for login {
                        type Label = ::structx::__private::Label<
                            241882840624446289520348522197480740330,
                        >;
                        const TEXT: ::structx::__private::Text = "login";
                    }
                    ::structx::__private::Target::of(&row).mention::<login>()
                })
                    .prepare(&row.login);
                let mut __slots0 = ::structx::__private::IntoSource::into_source(
                    ::structx::__private::Base(row).movable(),
                );
                let row = {
                    struct Mentioned<T0> {
                        login: T0,
                    }
                    Mentioned {
                        login: __mention0_0.take(&mut __slots0),
                    }
                };
                ::structx::__private::Target::coerce(
                    __target,
                    ::structx::__private::Parts(
                            __target,
                            ::structx::__private::SlotFork {
                                first: __early,
                                second: {
                                    __target
                                        .blank::<
                                            crate::__structx_registry::field::name,
                                            ::structx::__private::Right<::structx::__private::Here>,
                                        >()
                                }
                                    .write(row.login),
                            },
                            {
                                __mention0_0
                                    .leave_out::<
                                        _,
                                        241882840624446289520348522197480740330,
                                    >(__slots0)
                            },
                        )
                        .reshaped(),
                )
            },
        )
    }
}
