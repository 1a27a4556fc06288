//! Emits the traits behind one field name of an open record.

use super::names::label_alias;
use crate::model::name;

/// The trait that is the bound: `has_x<T>`.
pub fn bound_name(name: &str) -> String {
    format!("has_{name}")
}

/// Its supertrait with the methods `x` and `x_mut`. There is one for a name, whatever the type, so
/// two bounds that share a field never make a call ambiguous.
pub fn getter_name(name: &str) -> String {
    format!("get_{name}")
}

/// `find_x` and `same_x` exist for their messages. rustc shows a nested trait's message only if its
/// `Self` is not the type of the outer bound, so neither is implemented for the record. And each
/// step of `has_x` starts from the result of the one before, so that only the first to fail speaks.
///
/// Without the prelude, `has_messages` must be false: nothing else can name `diagnostic`.
pub(super) fn emit(name: &str, has_messages: bool, out: &mut String) {
    let bound = bound_name(name);
    let getter = getter_name(name);
    let method = name::spelled(name);
    let label = label_alias(name);
    let field = format!("Field<{label}>");
    let typed = format!("Field<{label}, __Value = T>");
    let found = format!("<() as find_{name}<R>>::Found");
    let next = format!("<() as find_{name}<R>>::Next");
    let [self_lacks, record_lacks, mistyped, do_not_recommend] =
        if has_messages { diagnostics(name) } else { Default::default() };
    emit!(
        out,
        r#"{self_lacks}
        pub trait {getter}: {field} {{
            #[doc = "Borrows the field `{name}`."]
            #[inline(always)]
            fn {method}(&self) -> &<Self as {field}>::__Value {{
                <Self as {field}>::__field(self)
            }}

            #[doc = "Borrows the field `{name}` mutably."]
            #[inline(always)]
            fn {name}_mut(&mut self) -> &mut <Self as {field}>::__Value {{
                <Self as {field}>::__field_mut(self)
            }}
        }}
        {do_not_recommend}
        impl<R: ?Sized + {field}> {getter} for R {{}}

        {record_lacks}
        pub trait find_{name}<R: ?Sized> {{
            type Found;
            type Next;
        }}
        {do_not_recommend}
        impl<R: ?Sized + {typed}, T, N> find_{name}<R> for ()
        where
            (): Deferred<Unit = N>,
        {{
            type Found = T;
            type Next = N;
        }}

        {mistyped}
        pub trait same_{name}<Found, T, R: ?Sized> {{
            type Record: ?Sized;
        }}
        {do_not_recommend}
        impl<N, T, R: ?Sized> same_{name}<T, T, R> for N {{
            type Record = R;
        }}

        pub trait {bound}<T>: {getter} + {typed} {{}}
        impl<R: ?Sized, T> {bound}<T> for R
        where
            (): find_{name}<R>,
            {next}: same_{name}<{found}, T, R, Record = R>,
            <{next} as same_{name}<{found}, T, R>>::Record: {typed},
        {{}}"#
    );
}

fn diagnostics(name: &str) -> [String; 4] {
    let lacks = |record: &str| {
        format!(
            r#"#[diagnostic::on_unimplemented(
                message = "`{{{record}}}` has no field `{name}`",
                label = "needs a record with the field `{name}`",
                note = "a named type offers its fields by `#[derive(Record)]`, unless they are hidden",
                note = "a pointer is no record: for `&&T`, `&Box<T>` or `&Arc<T>`, pass `&**value`",
                note = "for `&[&T]`, take `impl Iterator<Item = &'a Structx! {{{{ …, ..impl 'a }}}}>`"
            )]"#
        )
    };
    let mistyped = format!(
        r#"#[diagnostic::on_unimplemented(
            message = "the field `{name}` of `{{R}}` has the type `{{Found}}`, but `{{T}}` is needed",
            label = "expected `{name}: {{T}}`, found `{name}: {{Found}}`"
        )]"#
    );
    [lacks("Self"), lacks("R"), mistyped, "#[diagnostic::do_not_recommend]".into()]
}
