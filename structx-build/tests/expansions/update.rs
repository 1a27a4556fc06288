// structx! { x: 1, ..base() }

fn expansion() {
    {
        let __target = crate::__structx_registry::rt::Target::NEW;
        let mut __updated;
        let __value0;
        crate::__structx_registry::rt::Target::after(
            __target,
            *(
                (
                    __updated = crate::__structx_registry::rt::PlainBase(
                            base(),
                            __target,
                        )
                        .kept(),
                    *{
                        struct __StandIn {
                            x: (),
                        }
                        __target
                            .place::<crate::__structx_registry::field::x, __StandIn>()
                            .of(
                                &mut __updated,
                                |clone_what_this_base_points_to| {
                                    use crate::__structx_registry::rt::BoxedReference as _;
                                    crate::__structx_registry::rt::UpdateBase(
                                            clone_what_this_base_points_to,
                                        )
                                        .refuse_reference();
                                    let _ = clone_what_this_base_points_to.x;
                                },
                                |__base| &mut (*__base).x,
                            )
                    } = __value0,
                ),
                &mut 0_u8,
            )
                .1 |= ((__value0 = 1), 0_u8).1,
            __updated,
        )
    }
}
