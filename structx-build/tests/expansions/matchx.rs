// matchx! { error { Empty => 0, Bad(code) if code > 1 => code, rest => pass(rest) } }

fn expansion() {
    {
        use ::structx::__private::union::{ByMut as _, ByRef as _, ByValue as _};
        enum __Matchx<T0, T1, Others> {
            Bad(T0),
            Empty(T1),
            __Others(Others),
        }
        match (error).matchx_on_a_union() {
            __matcher => {
                let __remainder = __matcher
                    .remainder()
                    .without({
                        enum Empty {}
                        impl ::structx::__private::Name for Empty {
                            type Label = ::structx::__private::Label<
                                206388072941237569490466672544944277006,
                                ::structx::__private::D6<
                                    ::structx::__private::D1<
                                        ::structx::__private::D0<::structx::__private::D3<()>>,
                                    >,
                                >,
                            >;
                        }
                        ::structx::__private::union::PhantomData::<Empty>
                    });
                match __matcher
                    .arm(
                        {
                            enum Bad {}
                            impl ::structx::__private::Name for Bad {
                                type Label = ::structx::__private::Label<
                                    221383305131001123832780830907069508456,
                                    ::structx::__private::D0<
                                        ::structx::__private::D5<
                                            ::structx::__private::D5<::structx::__private::D5<()>>,
                                        >,
                                    >,
                                >;
                            }
                            ::structx::__private::union::PhantomData::<Bad>
                        },
                        __Matchx::Bad,
                    )
                    .arm(
                        {
                            enum Empty {}
                            impl ::structx::__private::Name for Empty {
                                type Label = ::structx::__private::Label<
                                    206388072941237569490466672544944277006,
                                    ::structx::__private::D6<
                                        ::structx::__private::D1<
                                            ::structx::__private::D0<::structx::__private::D3<()>>,
                                        >,
                                    >,
                                >;
                            }
                            ::structx::__private::union::PhantomData::<Empty>
                        },
                        __Matchx::Empty,
                    )
                    .otherwise(__Matchx::__Others)
                {
                    __Matchx::Empty(()) => 0,
                    __Matchx::Bad(([code],)) if code > 1 => code,
                    __Matchx::__Others(__left) => {
                        match __remainder.of(__left) {
                            rest => pass(rest),
                        }
                    }
                    __Matchx::Bad(__left) => {
                        match __remainder
                            .of_unmatched(
                                {
                                    enum Bad {}
                                    impl ::structx::__private::Name for Bad {
                                        type Label = ::structx::__private::Label<
                                            221383305131001123832780830907069508456,
                                            ::structx::__private::D0<
                                                ::structx::__private::D5<
                                                    ::structx::__private::D5<::structx::__private::D5<()>>,
                                                >,
                                            >,
                                        >;
                                    }
                                    ::structx::__private::union::PhantomData::<Bad>
                                },
                                __left,
                            )
                        {
                            rest => pass(rest),
                        }
                    }
                }
            }
        }
    }
}
