//! Passes on the functions of a field's `serde(with)` to the patches that need them.

use super::subject::Subject;
use crate::grammar::generics::Kind;
use crate::meaning::serde::SerdeOptions;
use crate::model::index::patched_key;
use crate::model::name;
use crate::model::stored_form::Direction;
use crate::support::context::Context;
use crate::support::output::RT;
use proc_macro2::TokenStream;

/// An impl for each such function.
pub fn impls(context: &Context<'_>, subject: &mut Subject<'_>) -> String {
    let (input, mut out) = (subject.input, String::new());
    for field in input.fields().iter().filter(|_| !context.index.patched.is_empty()) {
        let (name, options) = (
            field.ident.as_ref().map(name::unraw).unwrap_or_default(),
            SerdeOptions::of(&field.prefix),
        );
        for direction in Direction::BOTH {
            let is_needed = context.index.patched.contains(&patched_key(
                &name::unraw(&input.ident),
                &name,
                direction,
            ));
            let path =
                options.function(direction).and_then(|path| path.parse::<TokenStream>().ok());
            let Some(function) = path.filter(|path| is_needed && !path.is_empty()) else {
                continue;
            };
            let (function, value, hash) =
                (subject.placeholder(&function), subject.placeholder(&field.ty), name::hash(&name));
            let outer = SerdeOptions::of(&input.prefix);
            let mut bounds = options
                .value("bound", direction)
                .or(outer.value("bound", direction))
                .unwrap_or("")
                .to_owned();
            if direction == Direction::Read && options.has("borrow") {
                let lifetimes: String = input
                    .generics
                    .names(&[Kind::Lifetime])
                    .iter()
                    .map(|it| format!("'de: '{it},"))
                    .collect();
                bounds.insert_str(0, &lifetimes);
            }
            let bounds = subject.placeholder(&bounds.parse::<TokenStream>().unwrap_or_default());
            let Subject { generics, ty, predicates, .. } = &subject;
            let (target, result) =
                (format!("{ty} where {predicates} {bounds}"), "::core::result::Result");
            out += &match direction {
                Direction::Write => format!(
                    "impl<{generics}> {RT}serde::WritesField<{hash}, {value}> for {target} {{
                        #[inline]
                        fn write<__S: {RT}serde::Serializer>(__value: &{value}, __output: __S) -> {result}<__S::Ok, __S::Error> {{
                            {function}(__value, __output)
                        }}
                    }}"
                ),
                Direction::Read => format!(
                    "impl<'de, {generics}> {RT}serde::ReadsField<'de, {hash}, {value}> for {target} {{
                        #[inline]
                        fn read<__D: {RT}serde::Deserializer<'de>>(__input: __D) -> {result}<{value}, __D::Error> {{
                            {function}(__input)
                        }}
                    }}"
                ),
            };
        }
    }
    if out.is_empty() { out } else { format!("{RT}if_serde! {{ {{ {out} }} {{}} }}") }
}
