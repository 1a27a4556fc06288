// matchx! { error { Empty => 0, Bad(code) if code > 1 => code, rest => pass(rest) } }

fn expansion() {
    {
        use ::structx::__private::{
            self as __rt, union::{ByMut as _, ByRef as _, ByValue as _},
        };
        enum __Matchx<T0, T1, Others> {
            Bad(T0),
            Empty(T1),
            __Others(Others),
        }
        match (error).matchx_on_a_union() {
            __matcher => {
                let __remainder = __matcher
                    .remainder()
                    .without(
                        __rt::union::PhantomData::<
                            crate::__structx_registry::__tag::Empty,
                        >,
                    );
                match match __matcher
                    .otherwise::<
                        __rt::Sum2<_, _>,
                        _,
                    >(|__table| {
                        __table
                            .arm::<
                                _,
                                __rt::At0,
                            >(
                                __rt::union::PhantomData::<
                                    crate::__structx_registry::__tag::Bad,
                                >,
                            )
                            .arm::<
                                _,
                                __rt::At1,
                            >(
                                __rt::union::PhantomData::<
                                    crate::__structx_registry::__tag::Empty,
                                >,
                            )
                    })
                {
                    ::core::result::Result::Ok(__rt::Sum2::Case0(__payload)) => {
                        __Matchx::Bad(__payload)
                    }
                    ::core::result::Result::Ok(__rt::Sum2::Case1(__payload)) => {
                        __Matchx::Empty(__payload)
                    }
                    ::core::result::Result::Err(__payload) => {
                        __Matchx::__Others(__payload)
                    }
                } {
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
                                __rt::union::PhantomData::<
                                    crate::__structx_registry::__tag::Bad,
                                >,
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
