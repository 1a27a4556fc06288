//! The attributes by which a field of `#[extends(patch(Base))]` has its base's key and form.

use super::warnings::Derives;
use crate::grammar::definition::{DefinedField, Definition};
use crate::grammar::generics::Kind;
use crate::grammar::serde::SerdeOptions;
use crate::grammar::spread::{Spread, arguments_of, inside_option, path_of};
use crate::grammar::tokens::{any_within, generated_at, is_punct, is_word, mentions, stream};
use crate::layout::patch::keys;
use crate::model::base::BaseField;
use crate::model::name;
use crate::model::serde_form::DIRECTIONS;
use crate::support::output::lex;
use crate::support::warning::warning_if;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// A struct that has the fields of a patch.
pub struct Patch<'a> {
    pub rt: &'a TokenStream,
    pub input: &'a Definition,
    pub derives: &'a Derives,
}

impl Patch<'_> {
    /// For an inherited field, which holds an `Option` of `ty`. `base` is a patch itself if the
    /// field is only kept.
    pub fn inherited(&self, field: &BaseField, base: &Spread<'_>, ty: &TokenStream) -> TokenStream {
        let (rt, is_kept, hash) = (self.rt, !base.is_patch, name::hash(&field.name));
        let (base, none) = (stream(base.ty), SerdeOptions::default());
        let mut options = self.placement(field, &none, Some(ty));
        let mut bounds = Vec::new();
        for (direction, side) in field.form.sides().into_iter().enumerate() {
            let (verb, lifetime, passer) =
                [("write", "", "WritesField"), ("read", "'de, ", "ReadsField")][direction];
            let passer = |ty| format!("{rt}::serde::{passer}<{lifetime}{hash}, {ty}>");
            let (function, bound) = match (side.has_function, is_kept) {
                (false, _) if direction == 1 && field.form.borrows && is_cow_of_str(ty) => {
                    (format!("{rt}::serde::read_borrowed_present"), self.bound(ty, direction))
                }
                (false, _) => (format!("{rt}::serde::{verb}_present"), self.bound(ty, direction)),
                (true, false) => (
                    format!("{rt}::serde::{verb}_as::<{base}, {hash}, _, _>"),
                    format!("{base}: {}", passer(ty.clone())),
                ),
                (true, true) => {
                    let passer = passer(quote!(::core::option::Option<#ty>));
                    (
                        format!("<{base} as {}>::{verb}", passer.replace("'de, ", "'_, ")),
                        format!("{base}: {passer}"),
                    )
                }
            };
            let option = format_ident!("{}_with", DIRECTIONS[direction]);
            let is_needed =
                direction == 1 || (!side.is_skipped && (self.is_written() || side.has_function));
            options.extend(is_needed.then(|| quote!(#option = #function)));
            bounds.push(if side.is_skipped { String::new() } else { bound });
        }
        options.extend(self.generics(ty, &bounds, field.form.borrows));

        let copied = field.attributes.named("schemars").filter_map(|text| text.parse().ok());
        let copied: Vec<TokenStream> = copied.collect();
        let schema = schema(&SerdeOptions::of_tool("schemars", copied.clone()), ty);
        let published =
            self.published(field, ty, field.attributes.named("schema").next().is_some());
        quote!(#[serde(#(#options),*)] #(#[#copied])* #schema #published)
    }

    /// For a field of the patch's own, in the place of `field`. Its own options win.
    pub fn replacing(&self, field: &BaseField, own: &DefinedField) -> TokenStream {
        let (rt, written) = (self.rt, own.prefix.serde_options());
        let ty = inside_option(&own.ty);
        let has_key = !field.form.is_flattened && !written.has("flatten") && !written.has("skip");
        let mut options = self.placement(field, &written, ty.as_ref().filter(|_| has_key));
        let mut others = TokenStream::new();
        if let Some(ty) = ty {
            if has_key && written.function(0).is_none() && written.function(1).is_none() {
                let [write, read] =
                    ["write", "read"].map(|verb| format!("{rt}::serde::{verb}_present"));
                let is_written = self.is_written() && !field.form.write.is_skipped;
                options.extend(is_written.then(|| quote!(serialize_with = #write)));
                options.push(quote!(deserialize_with = #read));
                if !written.has("bound") && !written.has("borrow") {
                    options.extend(self.generics(
                        &ty,
                        &[0, 1].map(|it| self.bound(&ty, it)),
                        false,
                    ));
                }
                others = schema(&SerdeOptions::of_tool("schemars", own.prefix.contents()), &ty);
            }
            others.extend(self.published(
                field,
                &ty,
                written.has("rename") || own.prefix.has("schema"),
            ));
            others.extend(self.optional(own, Some(field)));
        }
        quote!(#[serde(#(#options),*)] #others)
    }

    /// What makes an own `Option` field optional, and `nested` if the field that it replaces is.
    pub fn optional(
        &self,
        own: &DefinedField,
        replaced: Option<&BaseField>,
    ) -> Option<TokenStream> {
        inside_option(&own.ty)?;
        let has = |option| own.prefix.lists("record", option);
        let optional = if replaced.is_some() { quote!(optional) } else { quote!(__in_patch) };
        let optional = (!has("optional")).then(|| quote!(#[record(#optional)]));
        let nested =
            replaced.filter(|it| it.is_nested && !has("nested")).map(|_| quote!(#[record(nested)]));
        (self.derives.has("Record") && !has("skip") && !has("flatten"))
            .then(|| quote!(#optional #nested))
    }

    /// Warns if an own field is an `Option` that is not written as one, and so cannot be made optional.
    pub fn aliased_option(&self, own: &DefinedField) -> Option<TokenStream> {
        let (Self { rt, derives, .. }, name, ty) = (self, own.ident.as_ref()?, &own.ty);
        let is_marked =
            ["optional", "skip", "flatten"].iter().any(|it| own.prefix.lists("record", it));
        (derives.has("Record") && !is_marked && inside_option(ty).is_none()).then(|| {
            let note = format!(
                "an empty patch would set `{name}` to `None`; write its type as `Option<…>`"
            );
            let method = Ident::new("field_is_not_optional", generated_at(name.span()));
            warning_if(ty, &quote!(#rt::IsOption), &method, &note)
        })
    }

    /// Whether it seems to derive `Serialize`. If not, its fields may lack that trait, which
    /// schemars would ask of a `serialize_with`.
    fn is_written(&self) -> bool {
        self.derives.has("Serialize")
    }

    /// The field's keys. If it is an `optional` of some type, a missing key is absent, and an absent field is not written.
    fn placement(
        &self,
        field: &BaseField,
        written: &SerdeOptions,
        optional: Option<&TokenStream>,
    ) -> Vec<TokenStream> {
        let mut options = keys(&field.name, &field.form, written);
        let mut test = "::core::option::Option::is_none".to_owned();
        if let Some(skip) = options.iter_mut().find(|it| *it == "skip_serializing") {
            if optional.is_some() && self.derives.has("ToSchema") && written.function(0).is_none() {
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
        let key = field.form.read.key.as_ref().unwrap_or(&field.name);
        let rename = (field.form.read.key != field.form.write.key).then(|| quote!(rename = #key,));
        let is_nullable = inside_option(ty).is_some();
        (self.derives.has("ToSchema") && !has_own)
            .then(|| quote!(#[schema(#rename nullable = #is_nullable)]))
    }

    fn bound(&self, ty: &TokenStream, direction: usize) -> String {
        format!("{ty}: {}::serde::{}", self.rt, ["Serialize", "Deserialize<'de>"][direction])
    }

    /// serde infers no bound for a field that has a function, and sees no `&str` in two `Option`s.
    fn generics(&self, ty: &TokenStream, bounds: &[String], borrows: bool) -> Vec<TokenStream> {
        let is_generic = mentions(ty, &self.input.generics.names(&[Kind::Type]));
        let has_reference = any_within(&Vec::from_iter(ty.clone()), &mut |tokens, at| {
            is_punct(tokens.get(at), '&')
                && tokens.get(at + 2).is_some_and(|it| it.to_string() != "static")
        });
        let (write, read) = (&bounds[0], &bounds[1]);
        let bound = is_generic.then(|| quote!(bound(serialize = #write, deserialize = #read)));
        bound.into_iter().chain((borrows || has_reference).then(|| quote!(borrow))).collect()
    }
}

fn is_cow_of_str(ty: &TokenStream) -> bool {
    let ty: Vec<TokenTree> = ty.clone().into_iter().collect();
    path_of(&ty).is_some_and(|path| path.rsplit("::").next() == Some("Cow"))
        && arguments_of(&ty).last().is_some_and(|it| is_word(it.first(), "str"))
}

/// schemars would allow `null` for any `Option`.
fn schema(written: &SerdeOptions, ty: &TokenStream) -> TokenStream {
    let ty =
        (!written.has("with") && !written.has("schema_with")).then(|| ty.to_string()).into_iter();
    quote!(#(#[schemars(with = #ty)])*)
}
