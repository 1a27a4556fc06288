//! The attributes by which a field of `#[extends(patch(Base))]` has its base's key and form.
//!
//! Each function gives what stands in the brackets of those attributes.

use super::derived::Derived;
use crate::grammar::definition::{DefinedField, Prefix};
use crate::grammar::spread::{Spread, arguments_of, boxed, inside_option, may_be_option, path_of};
use crate::grammar::tokens::{any_within, generated_at, is_punct, is_word, mentions, stream};
use crate::meaning::inheritance::key_options;
use crate::meaning::options::AttributeOption;
use crate::meaning::serde::SerdeOptions;
use crate::model::base::BaseField;
use crate::model::name;
use crate::model::stored_form::{Direction, PerDirection};
use crate::support::item::TypeItem;
use crate::support::lint::denial_if;
use crate::support::output::lex;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

/// The options of schemars that say what stands for a missing key. In a patch that is the old value.
const SCHEMA_OPTIONS_FOR_ABSENCE: [&str; 3] = ["default", "required", "skip_serializing_if"];

/// A struct that has the fields of a patch.
pub struct Patch<'a> {
    pub rt: &'a TokenStream,
    pub input: &'a TypeItem,
    pub derived: &'a Derived<'a>,
}

/// A function for `serialize_with` or `deserialize_with`, and the bound that it needs in a generic struct.
struct Function {
    path: String,
    bound: String,
}

impl Patch<'_> {
    /// For an inherited field, which holds an `Option` of `ty`. `base` is a patch itself if the
    /// field is only kept.
    pub fn inherited(
        &self,
        field: &BaseField,
        base: &Spread<'_>,
        ty: &TokenStream,
    ) -> Vec<TokenStream> {
        let none = SerdeOptions::default();
        let sides = &field.form.sides;
        let mut functions = PerDirection::from_fn(|direction| {
            if sides[direction].has_function {
                self.function_of_base(field, base, ty, direction)
            } else {
                self.function("present", ty, direction)
            }
        });
        if !sides.read.has_function && field.form.borrows && is_cow_of_str(ty) {
            functions.read = self.function("borrowed_present", ty, Direction::Read);
        }
        for direction in
            Direction::BOTH.into_iter().filter(|&direction| sides[direction].is_skipped)
        {
            functions[direction].bound.clear();
        }
        let is_written = !sides.write.is_skipped && (self.is_written() || sides.write.has_function);
        let mut options = self.placement(Some(field), &none, Some(ty));
        options.extend(self.function_options(
            &functions,
            is_written,
            &none,
            ty,
            field.form.borrows,
        ));

        let copied =
            field.attributes.named("schemars").flat_map(|text| AttributeOption::of_text(text));
        let copied: Vec<AttributeOption> =
            copied.filter(|option| !SCHEMA_OPTIONS_FOR_ABSENCE.contains(&&*option.name)).collect();
        let mut attributes = vec![quote!(serde(#(#options),*))];
        attributes.extend(
            copied.iter().map(|AttributeOption { tokens, .. }| quote!(schemars(#(#tokens)*))),
        );
        attributes.extend(schema(&copied, ty));
        attributes.extend(self.published(
            field,
            ty,
            field.attributes.named("schema").next().is_some(),
        ));
        attributes
    }

    /// For a field of the patch's own, in the place of `field`. Its own options win.
    pub fn replacing(
        &self,
        field: &BaseField,
        own: &Prefix,
        own_type: &TokenStream,
    ) -> Vec<TokenStream> {
        let written = SerdeOptions::of(own);
        let Some(ty) = inside_option(own_type) else {
            let options = self.placement(Some(field), &written, None);
            return vec![quote!(serde(#(#options),*))];
        };
        let is_flattened = field.form.is_flattened || written.has("flatten");
        let has_key = !is_flattened && !written.has("skip");
        let mut options = self.placement(Some(field), &written, has_key.then_some(&ty));
        let mut attributes = Vec::new();
        if !has_function(&written) && !written.has("skip") {
            let functions = PerDirection::from_fn(|direction| {
                if has_key {
                    self.function("present", &ty, direction)
                } else {
                    self.flattened_function(&ty, direction)
                }
            });
            let is_written = self.is_written() && !field.form.sides.write.is_skipped;
            options.extend(self.function_options(&functions, is_written, &written, &ty, false));
            let own_schema =
                own.contents().filter(|attribute| attribute.to_string().starts_with("schemars"));
            let own_schema: Vec<AttributeOption> =
                own_schema.flat_map(AttributeOption::all).collect();
            attributes.extend(schema(&own_schema, &ty).filter(|_| has_key));
        }
        attributes.push(quote!(serde(#(#options),*)));
        attributes.extend(self.published(field, &ty, written.has("rename") || own.has("schema")));
        attributes.extend(self.optional(own, own_type, Some(field)));
        attributes
    }

    /// For a field that the patch adds to its base's.
    pub fn added(&self, written: &SerdeOptions, own_type: &TokenStream) -> Option<TokenStream> {
        let ty =
            inside_option(own_type).filter(|_| !written.has("flatten") && !written.has("skip"))?;
        let mut options = self.placement(None, written, Some(&ty));
        if may_be_option(&ty) && !has_function(written) {
            let functions =
                PerDirection::from_fn(|direction| self.function("added", &ty, direction));
            let is_written = self.is_written() && !written.has("skip_serializing");
            options.extend(self.function_options(&functions, is_written, written, &ty, false));
        }
        Some(quote!(serde(#(#options),*)))
    }

    /// What makes an own `Option` field optional, and `nested` if the field that it replaces is.
    pub fn optional(
        &self,
        own: &Prefix,
        own_type: &TokenStream,
        replaced: Option<&BaseField>,
    ) -> Vec<TokenStream> {
        let has = |option| own.lists("record", option);
        if inside_option(own_type).is_none()
            || !self.derived.has_derive("Record")
            || has("skip")
            || has("flatten")
        {
            return Vec::new();
        }
        let optional = (!has("optional")).then(|| quote!(record(optional)));
        let nested = replaced
            .filter(|field| field.is_nested && !has("nested"))
            .map(|_| quote!(record(nested)));
        optional.into_iter().chain(nested).collect()
    }

    /// Refuses an own field that is an `Option` and is not written as one, since it cannot be made optional.
    pub fn aliased_option(&self, own: &DefinedField) -> Option<TokenStream> {
        let rt = self.rt;
        let name = own.ident.as_ref()?;
        let is_marked =
            ["optional", "skip", "flatten"].iter().any(|option| own.prefix.lists("record", option));
        let may_be_aliased = inside_option(&own.ty).is_none() && may_be_option(&own.ty);
        (self.derived.has_derive("Record") && !is_marked && may_be_aliased).then(|| {
            let note = format!(
                "an empty patch would set `{name}` to `None`; write its type as `Option<…>`"
            );
            let method = Ident::new("field_is_not_optional", generated_at(name.span()));
            denial_if(&own.ty, &quote!(#rt::IsOption), &method, &note)
        })
    }

    /// Whether it seems to derive `Serialize`. If not, its fields may lack that trait, which
    /// schemars would ask of a `serialize_with`.
    fn is_written(&self) -> bool {
        self.derived.has_derive("Serialize")
    }

    /// The keys of the base's `field`. If the patch has an `optional` of some type there, a missing key is absent,
    /// and an absent field is not written.
    fn placement(
        &self,
        field: Option<&BaseField>,
        written: &SerdeOptions,
        optional: Option<&TokenStream>,
    ) -> Vec<TokenStream> {
        let mut options =
            field.map(|field| key_options(&field.name, &field.form, written)).unwrap_or_default();
        let mut test = "::core::option::Option::is_none".to_owned();
        if let Some(skip) = options.iter_mut().find(|option| *option == "skip_serializing") {
            if optional.is_some()
                && self.derived.has_derive("ToSchema")
                && written.function(Direction::Write).is_none()
            {
                *skip = format!("serialize_with = \"{}::serde::write_nothing\"", self.rt);
                test = format!("{}::serde::never_written", self.rt);
            }
        }
        if let Some(ty) = optional {
            // A bare `default` would have serde ask for `T: Default`.
            let default = format!("::core::option::Option::<{ty}>::default");
            let absence = [("default", default), ("skip_serializing_if", test)].into_iter();
            let absence = absence.filter(|(name, _)| !written.has(name));
            options.extend(absence.map(|(name, path)| format!("{name} = {path:?}")));
        }
        options.iter().map(|option| lex(option)).collect()
    }

    /// What utoipa cannot read off serde's options, unless the field has options for it.
    fn published(&self, field: &BaseField, ty: &TokenStream, has_own: bool) -> Option<TokenStream> {
        let sides = &field.form.sides;
        let key = sides.read.key.as_ref().unwrap_or(&field.name);
        let rename = (sides.read.key != sides.write.key).then(|| quote!(rename = #key,));
        let is_nullable = inside_option(ty).is_some();
        (self.derived.has_derive("ToSchema") && !has_own)
            .then(|| quote!(schema(#rename nullable = #is_nullable)))
    }

    /// The function `write_…` or `read_…` of `structx-core`, for an `Option` of `ty`.
    fn function(&self, suffix: &str, ty: &TokenStream, direction: Direction) -> Function {
        let rt = self.rt;
        let (verb, bound) = match direction {
            Direction::Write => ("write", "Serialize"),
            Direction::Read => ("read", "Deserialize<'de>"),
        };
        Function {
            path: format!("{rt}::serde::{verb}_{suffix}"),
            bound: format!("{ty}: {rt}::serde::{bound}"),
        }
    }

    /// For a flattened patch, which may be in a `Box`, and in an `Option` that could clear it.
    fn flattened_function(&self, ty: &TokenStream, direction: Direction) -> Function {
        let inner = inside_option(ty);
        let held = inner.as_ref().unwrap_or(ty);
        let suffix = if inner.is_some() { "flattened_option" } else { "flattened" };
        let patch =
            boxed(&Vec::from_iter(held.clone())).map_or(held.clone(), |patch| stream(&patch));
        match direction {
            Direction::Write if inner.is_none() => self.function("present", ty, direction),
            Direction::Write => self.function(suffix, held, direction),
            Direction::Read => {
                self.function(&format!("{suffix}::<{patch}, _, _>"), &patch, direction)
            }
        }
    }

    /// The function of a field's `serde(with)`, which the base's derive passes on.
    fn function_of_base(
        &self,
        field: &BaseField,
        base: &Spread<'_>,
        ty: &TokenStream,
        direction: Direction,
    ) -> Function {
        let rt = self.rt;
        let hash = name::hash(&field.name);
        let base_type = stream(base.ty);
        // A base that is a patch has a function for the whole `Option`.
        let value = if base.is_patch { ty.clone() } else { quote!(::core::option::Option<#ty>) };
        let (verb, passer) = match direction {
            Direction::Write => ("write", format!("{rt}::serde::WritesField<{hash}, {value}>")),
            Direction::Read => ("read", format!("{rt}::serde::ReadsField<'de, {hash}, {value}>")),
        };
        let path = if base.is_patch {
            format!("{rt}::serde::{verb}_as::<{base_type}, {hash}, _, _>")
        } else {
            format!("<{base_type} as {}>::{verb}", passer.replace("'de, ", "'_, "))
        };
        Function { path, bound: format!("{base_type}: {passer}") }
    }

    /// serde infers no bound for a field that has a function, and sees no `&str` in two `Option`s.
    fn function_options(
        &self,
        PerDirection { write, read }: &PerDirection<Function>,
        is_written: bool,
        written: &SerdeOptions,
        ty: &TokenStream,
        borrows: bool,
    ) -> Vec<TokenStream> {
        let mut options = vec![format!("deserialize_with = {:?}", read.path)];
        if is_written {
            options.push(format!("serialize_with = {:?}", write.path));
        }
        if mentions(ty, &self.input.type_parameters()) && !written.has("bound") {
            options.push(format!(
                "bound(serialize = {:?}, deserialize = {:?})",
                write.bound, read.bound
            ));
        }
        let has_reference = any_within(&Vec::from_iter(ty.clone()), &mut |tokens, at| {
            is_punct(tokens.get(at), '&')
                && is_punct(tokens.get(at + 1), '\'')
                && !is_word(tokens.get(at + 2), "static")
        });
        if (borrows || has_reference) && !written.has("borrow") && !written.has("bound") {
            options.push("borrow".into());
        }
        options.iter().map(|option| lex(option)).collect()
    }
}

fn has_function(options: &SerdeOptions) -> bool {
    Direction::BOTH.into_iter().any(|direction| options.function(direction).is_some())
}

fn is_cow_of_str(ty: &TokenStream) -> bool {
    let ty: Vec<TokenTree> = ty.clone().into_iter().collect();
    path_of(&ty).is_some_and(|path| path.rsplit("::").next() == Some("Cow"))
        && arguments_of(&ty).last().is_some_and(|argument| is_word(argument.first(), "str"))
}

/// schemars would allow `null` for any `Option`.
fn schema(written: &[AttributeOption], ty: &TokenStream) -> Option<TokenStream> {
    let ty = ty.to_string();
    let has_own = written.iter().any(|option| matches!(&*option.name, "with" | "schema_with"));
    (!has_own).then(|| quote!(schemars(with = #ty)))
}
