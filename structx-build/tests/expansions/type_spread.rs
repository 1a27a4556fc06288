// Structx! { ..User<'a> - { name }, id: u8 }

type Expansion = crate::__structx_registry::rt::WithCheck<
    crate::__structx_registry::Structx__id__tags<
        u8,
        <crate::__structx_registry::rt::__CheckedBase<
            User<'a>,
            (
                crate::__structx_registry::label_of_name,
                crate::__structx_registry::label_of_tags,
            ),
        > as crate::__structx_registry::rt::Field<
            crate::__structx_registry::label_of_tags,
        >>::__Value,
    >,
    {
        crate::__structx_registry::rt::if_serde! {
            { #[deny(deprecated)] let () = { { #[deprecated(note =
            "`User::tags` has `#[serde(skip)]`, which this type does not inherit\nhelp: omit `tags`, as in `User - { name, tags }`; or use a struct with `#[extends(User, keep(serde))]`; or write `without(serde)` to accept the loss")]
            const fn derived_type_differs_from_its_base() {}
            derived_type_differs_from_its_base(); } }; } {}
        }
        true
    },
>;
