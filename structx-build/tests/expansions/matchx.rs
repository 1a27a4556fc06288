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
                    .without(
                        ::structx::__private::union::PhantomData::<
                            crate::__structx_registry::__tag::Empty,
                        >,
                    );
                match __matcher
                    .arm(
                        ::structx::__private::union::PhantomData::<
                            crate::__structx_registry::__tag::Bad,
                        >,
                        __Matchx::Bad,
                    )
                    .arm(
                        ::structx::__private::union::PhantomData::<
                            crate::__structx_registry::__tag::Empty,
                        >,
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
                                ::structx::__private::union::PhantomData::<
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
