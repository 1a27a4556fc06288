//! Emits the marker types by which an error prints a field's or a tag's name.

use super::label::label;
use crate::model::name;
use crate::model::shape::Shape;
use std::collections::BTreeSet;

/// The module of the fields' markers. Where rustc prints a marker's path, this reads well.
pub const FIELD_MODULE: &str = "field";
/// The module of the tags' markers.
pub const TAG_MODULE: &str = "__tag";
/// The module in which an editor finds the field names of each shape.
pub const COMPLETION_MODULE: &str = "completion";

/// The alias of a field's `Key`, which is less to compile for each shape that has it.
pub fn key_alias(name: &str) -> String {
    format!("key_{name}")
}

/// The alias of a field's label. A number in a type is an item of its own to rustc.
pub fn label_alias(name: &str) -> String {
    format!("label_of_{name}")
}

/// The registry's label, marker and key for each field name.
pub fn fields(names: &[&str], out: &mut String) {
    markers("", FIELD_MODULE, names, &label_alias, out);
    for name in names {
        let alias = key_alias(name);
        let marker = name::spelled(name);
        emit!(out, "pub type {} = {};", label_alias(name), label("", name));
        emit!(out, "pub type {alias} = Key<{FIELD_MODULE}::{marker}>;");
    }
}

/// A module with a marker for each name.
pub fn markers(
    rt: &str,
    module: &str,
    names: &[&str],
    label: &dyn Fn(&str) -> String,
    out: &mut String,
) {
    let mut markers = String::new();
    for name in names {
        let label = label(name);
        let marker = name::spelled(name);
        emit!(&mut markers, "pub enum {marker} {{}}");
        emit!(
            out,
            "impl {rt}Name for {module}::{marker} {{ type Label = {label}; const TEXT: {rt}Text = \"{name}\"; }}"
        );
    }
    emit!(out, "pub mod {module} {{ {markers} }}");
}

/// For each shape, a module of its names.
pub fn completions(shapes: &BTreeSet<Shape>) -> String {
    let mut modules = String::new();
    for shape in shapes {
        let names: Vec<_> = shape.names().into_iter().map(name::spelled).collect();
        let module = shape.type_name();
        let names = names.join(", ");
        emit!(
            &mut modules,
            "pub mod {module} {{ pub use super::super::{FIELD_MODULE}::{{{names}}}; }}"
        );
    }
    format!("pub mod {COMPLETION_MODULE} {{ {modules} }}")
}

/// The trait whose message says that a union lacks this tag.
pub fn tag_bound(name: &str) -> String {
    format!("has_tag_{name}")
}

/// The alias of a tag's label.
pub fn tag_label(name: &str) -> String {
    format!("__label_of_{name}")
}

/// For each tag: a marker in the [`TAG_MODULE`], its label and its [`tag_bound`].
///
/// Without the prelude, `has_messages` must be false: nothing else can name `diagnostic`.
pub fn tags<'a>(
    rt: &str,
    names: impl IntoIterator<Item = &'a str>,
    has_messages: bool,
    out: &mut String,
) {
    let mut markers = String::new();
    for name in names {
        let bound = tag_bound(name);
        let alias = tag_label(name);
        let label = label(rt, name);
        let (message, do_not_recommend) = if has_messages {
            (lacks_tag(name), "#[diagnostic::do_not_recommend]")
        } else {
            (String::new(), "")
        };
        emit!(&mut markers, "pub enum {name} {{}}");
        emit!(
            out,
            "pub type {alias} = {label};

            {message}
            pub trait {bound} {{
                type Found;
            }}
            {do_not_recommend}
            impl<U: {rt}union::Variants, P> {bound} for U where U::Shape: {rt}Locate<{alias}, Path = P> {{
                type Found = P;
            }}

            impl {rt}Name for {TAG_MODULE}::{name} {{
                type Label = {alias};
                const TEXT: {rt}Text = \"{name}\";
            }}

            impl<U: {bound}<Found = F>, F> {rt}union::TagName<U> for {TAG_MODULE}::{name} {{
                type Found = F;
            }}"
        );
    }
    emit!(out, "pub mod {TAG_MODULE} {{ {markers} }}");
}

fn lacks_tag(name: &str) -> String {
    format!(
        r#"#[diagnostic::on_unimplemented(
            message = "`{{Self}}` has no tag `{name}`",
            label = "needs a union with the tag `{name}`",
            note = "add the tag to that union, or handle it first with `matchx!`"
        )]"#
    )
}
