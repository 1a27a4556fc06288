// structx! { id: 1, bio: new.or(user.bio), ..user }

fn expansion() {
    {
        let __type0 = crate::__structx_registry::rt::Target::of(&user.id);
        let __type1 = crate::__structx_registry::rt::Target::of(&user.bio);
        let __value0;
        let __value1;
        crate::__structx_registry::rt::Target::NEW
            .after(
                ((__value0 = __type0.coerce(1),), ()).1,
                {
                    {
                        use crate::__structx_registry::rt::NotCopy as _;
                        let __check = crate::__structx_registry::rt::CopyCheck::of(
                            &user,
                        );
                        __check
                            .answered(
                                '__done: {
                                    crate::__structx_registry::rt::Target::NEW
                                        .after(
                                            '__other: {
                                                break '__done crate::__structx_registry::rt::Target::NEW
                                                    .after(
                                                        if !__check.is_copy() {
                                                            break '__other;
                                                        },
                                                        crate::__structx_registry::rt::Target::NEW
                                                            .after(
                                                                __check.if_copy(),
                                                                {
                                                                    let mut __copy;
                                                                    crate::__structx_registry::rt::Target::NEW
                                                                        .after(
                                                                            (
                                                                                (
                                                                                    __value1 = __type1.coerce(new.or(user.bio)),
                                                                                    __copy = user,
                                                                                    __copy.id = __value0,
                                                                                    __copy.bio = __value1,
                                                                                ),
                                                                                (),
                                                                            )
                                                                                .1,
                                                                            __copy,
                                                                        )
                                                                },
                                                            ),
                                                    )
                                            },
                                            crate::__structx_registry::rt::Target::NEW
                                                .after(
                                                    __check.otherwise(),
                                                    {
                                                        let mut user = user;
                                                        crate::__structx_registry::rt::Target::NEW
                                                            .after(
                                                                (
                                                                    (
                                                                        __value1 = __type1.coerce(new.or(user.bio)),
                                                                        user.id = __value0,
                                                                        user.bio = __value1,
                                                                    ),
                                                                    (),
                                                                )
                                                                    .1,
                                                                user,
                                                            )
                                                    },
                                                ),
                                        )
                                },
                                &|| __check.answer(),
                            )
                    }
                },
            )
    }
}
