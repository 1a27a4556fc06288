//! What `patch::complete` puts in an `Option` field that no layer gave: the same as serde puts there for a
//! missing key.

use super::subject::Subject;
use crate::grammar::derive::Member;
use crate::meaning::serde::{MissingKey, SerdeOptions};
use crate::model::name;
use crate::support::output::RT;
use proc_macro2::TokenStream;

/// The type that says it in the field's rule. Any impl that it needs is added to `items`.
pub fn rule(subject: &mut Subject<'_>, member: &Member, items: &mut String) -> String {
    let input = subject.input;
    let is_member = |ident| name::unraw(ident) == member.name;
    let field = input.fields().iter().find(|field| field.ident.as_ref().is_some_and(is_member));
    let options = field.map(|field| SerdeOptions::of(&field.prefix)).unwrap_or_default();
    let mut bound = "";
    let mut call = |path: &str| {
        format!("{}()", subject.placeholder(&path.parse::<TokenStream>().unwrap_or_default()))
    };
    let take = format!(".{}.take()", name::spelled(&member.name));
    let value = match options.missing_key(&SerdeOptions::of(&input.prefix)) {
        MissingKey::None => return format!("{RT}OrNone"),
        MissingKey::DefaultOfStruct => {
            bound = "for<'__a> Self: ::core::default::Default";
            format!("<Self as ::core::default::Default>::default(){take}")
        }
        // A function may need bounds that only serde's impl has. The field is then reported as missing.
        _ if !input.generics.parameters.is_empty() => return "()".into(),
        MissingKey::FunctionOfField(path) => call(&path),
        MissingKey::FunctionOfStruct(path) => call(&path) + &take,
    };
    let field_type = subject.placeholder(&member.ty);
    let hash = name::hash(&member.name);
    let Subject { generics, ty, predicates, .. } = subject;
    *items += &format!(
        "impl<{generics}> {RT}FieldDefault<{hash}, {field_type}> for {ty} where {predicates} {bound} {{
            fn value() -> {field_type} {{ {value} }}
        }}"
    );
    format!("{RT}OrDefault<Self, {hash}>")
}
