// structx! { id: 1, bio: new.or(user.bio), ..user }

fn expansion() {
    {
        crate::__structx_registry::rt::Target::of(&user)
            .check(|clone_what_this_base_points_to| {
                use crate::__structx_registry::rt::BoxedReference as _;
                crate::__structx_registry::rt::UpdateBase(clone_what_this_base_points_to)
                    .refuse_reference();
                let _ = clone_what_this_base_points_to.id;
                let _ = clone_what_this_base_points_to.bio;
            });
        let __type0 = crate::__structx_registry::rt::Target::of(&user.id);
        let __type1 = crate::__structx_registry::rt::Target::of(&user.bio);
        let __value0;
        let __value1;
        crate::__structx_registry::rt::Target::NEW
            .after(
                ((__value0 = __type0.coerce(1),), ()).1,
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
            )
    }
}
