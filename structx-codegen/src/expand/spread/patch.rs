//! The attributes by which a field of `#[extends(patch(Base))]` has its base's key and form.

use crate::grammar::serde::SerdeOptions;
use crate::grammar::spread::{Spread, inside_option};
use crate::grammar::tokens::{any_within, is_punct, stream};
use crate::model::base::BaseField;
use crate::model::name;
use crate::model::serde_form::DIRECTIONS;
use crate::support::item::named;
use crate::support::output::serde_options;
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::{DeriveInput, Field};

/// A struct that has the fields of a patch.
pub struct Patch<'a> {
    pub rt: &'a TokenStream,
    pub input: &'a DeriveInput,
    pub derives_record: bool,
    /// Whether it seems to derive `Serialize`. If not, its fields may lack that trait, which
    /// schemars would ask of a `serialize_with`.
    pub is_written: bool,
}

impl Patch<'_> {
    /// For an inherited field, which holds an `Option` of `ty`.
    pub fn inherited(&self, field: &BaseField, base: &Spread<'_>, ty: &TokenStream) -> TokenStream {
        let (rt, base, hash) = (self.rt, stream(base.ty), name::hash(&field.name));
        let mut options = keys(field, &SerdeOptions::default());
        options.extend(absence(&SerdeOptions::default()));
        options.extend(field.form.write.is_skipped.then(|| quote!(skip_serializing)));
        let mut bounds = Vec::new();
        for (direction, side) in field.form.sides().into_iter().enumerate() {
            let (verb, lifetime) = [("write", ""), ("read", "'de, ")][direction];
            let (function, bound) = match side.has_function {
                false => (format!("{rt}::serde::{verb}_present"), self.bound(ty, direction)),
                true => (
                    format!("{rt}::serde::{verb}_as::<{base}, {hash}, _, _>"),
                    format!(
                        "{base}: {rt}::serde::{}<{lifetime}{hash}, {ty}>",
                        ["WritesField", "ReadsField"][direction]
                    ),
                ),
            };
            let option = format_ident!("{}_with", DIRECTIONS[direction]);
            let is_needed = direction == 1 || self.is_written || side.has_function;
            options.extend(is_needed.then(|| quote!(#option = #function)));
            bounds.push(bound);
        }
        options.extend(self.generics(ty, &bounds, field.form.borrows));

        let texts = field.attributes.iter().filter(|text| text.starts_with("schemars"));
        let copied: Vec<TokenStream> = texts.filter_map(|text| text.parse().ok()).collect();
        let schema = schema(&SerdeOptions::of_tool("schemars", copied.clone()), ty);
        quote!(#[serde(#(#options),*)] #(#[#copied])* #schema)
    }

    /// For a field of the patch's own, in the place of `field`. Its own options win.
    pub fn replacing(&self, field: &BaseField, own: &Field) -> TokenStream {
        let (rt, written) = (self.rt, serde_options(&own.attrs));
        if written.has("flatten") || written.has("skip") {
            return TokenStream::new();
        }
        let (mut options, mut others) = (keys(field, &written), TokenStream::new());
        if let Some(ty) = inside_option(&own.ty.to_token_stream()) {
            options.extend(absence(&written));
            if written.function(0).is_none() && written.function(1).is_none() {
                let [write, read] =
                    ["write", "read"].map(|verb| format!("{rt}::serde::{verb}_present"));
                options.extend(self.is_written.then(|| quote!(serialize_with = #write)));
                options.push(quote!(deserialize_with = #read));
                if !written.has("bound") && !written.has("borrow") {
                    options.extend(self.generics(
                        &ty,
                        &[0, 1].map(|it| self.bound(&ty, it)),
                        false,
                    ));
                }
                let schemars = own.attrs.iter().map(|it| it.meta.to_token_stream());
                others = schema(&SerdeOptions::of_tool("schemars", schemars), &ty);
            }
            if self.derives_record && named(&own.attrs, "record").next().is_none() {
                others.extend(quote!(#[record(optional)]));
            }
        }
        quote!(#[serde(#(#options),*)] #others)
    }

    fn bound(&self, ty: &TokenStream, direction: usize) -> String {
        format!("{ty}: {}::serde::{}", self.rt, ["Serialize", "Deserialize<'de>"][direction])
    }

    /// serde infers no bound for a field that has a function, and sees no `&str` in two `Option`s.
    fn generics(&self, ty: &TokenStream, bounds: &[String], borrows: bool) -> Vec<TokenStream> {
        let ty: Vec<TokenTree> = ty.clone().into_iter().collect();
        let is_generic = any_within(
            &ty,
            &mut |tokens, at| matches!(&tokens[at], TokenTree::Ident(word) if self.input.generics.type_params().any(|it| it.ident == *word)),
        );
        let has_reference = any_within(&ty, &mut |tokens, at| {
            is_punct(tokens.get(at), '&')
                && tokens.get(at + 2).is_some_and(|it| it.to_string() != "static")
        });
        let (write, read) = (&bounds[0], &bounds[1]);
        let bound = is_generic.then(|| quote!(bound(serialize = #write, deserialize = #read)));
        bound.into_iter().chain((borrows || has_reference).then(|| quote!(borrow))).collect()
    }
}

/// The base's keys, even where they are the field's name, so that no `rename_all` here changes them.
fn keys(field: &BaseField, written: &SerdeOptions) -> Vec<TokenStream> {
    let [write, read] = field.form.sides().map(|side| side.key.as_ref().unwrap_or(&field.name));
    let aliases = field.form.aliases.iter().map(|alias| quote!(alias = #alias));
    let rename = quote!(rename(serialize = #write, deserialize = #read));
    if written.has("rename") { Vec::new() } else { aliases.chain([rename]).collect() }
}

/// A missing key is absent, and an absent field is not written.
fn absence(written: &SerdeOptions) -> Vec<TokenStream> {
    let all = [
        ("default", quote!(default)),
        ("skip_serializing_if", quote!(skip_serializing_if = "::core::option::Option::is_none")),
    ];
    all.into_iter().filter(|(name, _)| !written.has(name)).map(|(_, option)| option).collect()
}

/// schemars would allow `null` for any `Option`.
fn schema(written: &SerdeOptions, ty: &TokenStream) -> TokenStream {
    let ty =
        (!written.has("with") && !written.has("schema_with")).then(|| ty.to_string()).into_iter();
    quote!(#(#[schemars(with = #ty)])*)
}
