//! Reads the item that rustc hands a derive or an attribute macro, with syn.

use crate::grammar::definition::{DefinedField, Prefix, Variant};
use crate::grammar::error::{Error, Result};
use crate::grammar::tokens::{is_punct, stream};
use crate::grammar::{attributes, grouping};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parse;
use syn::{Attribute, Data, DeriveInput, Fields, GenericParam, Generics, Visibility};

/// Twice rustc's default `recursion_limit`, and well within the stack that rustc gives a macro.
const MAX_DEPTH: usize = 256;

/// `syn::parse2`, after a check of the depth since it recurses, with each fragment kept one operand.
pub fn parse<T: Parse>(item: TokenStream) -> Result<T> {
    check_depth(item.clone())?;
    let tokens: Vec<TokenTree> = item.into_iter().collect();
    syn::parse2(stream(&grouping::item(&tokens))).map_err(|error| Error::new(error.span(), error))
}

/// A group counts as a level, and so does each `<`, `->` or prefix such as `&`, until its comma.
fn check_depth(item: TokenStream) -> Result<()> {
    let mut pending = vec![(item, 0)];
    while let Some((tokens, outer)) = pending.pop() {
        // The depth just inside each `<` that is open.
        let mut angles = Vec::new();
        let mut depth = outer;
        let mut follows_minus = false;
        for token in tokens {
            match &token {
                TokenTree::Group(group) => pending.push((group.stream(), depth + 1)),
                TokenTree::Punct(punct) => match punct.as_char() {
                    '<' => {
                        depth += 1;
                        angles.push(depth);
                    }
                    '>' if !follows_minus => {
                        depth = angles.pop().map_or(depth, |inside| inside - 1)
                    }
                    ',' | ';' => depth = angles.last().copied().unwrap_or(outer),
                    '&' | '*' | '-' | '!' | '|' => depth += 1,
                    _ => {}
                },
                _ => {}
            }
            follows_minus = is_punct(Some(&token), '-');
            if depth > MAX_DEPTH {
                let message = format!(
                    "this nests deeper than the limit of {MAX_DEPTH} levels; name a part of it with a type alias"
                );
                return Err(Error::new(token.span(), message));
            }
        }
    }
    Ok(())
}

/// A struct, an enum or a union, with its parts also in the form that the shared grammar reads.
pub struct TypeItem {
    pub input: DeriveInput,
    pub prefix: Prefix,
    /// Empty unless it is a struct.
    pub fields: Vec<DefinedField>,
    /// Empty unless it is an enum.
    pub variants: Vec<Variant>,
}

impl TypeItem {
    pub fn parse(item: TokenStream) -> Result<Self> {
        let input: DeriveInput = parse(item)?;
        let mut item = Self {
            prefix: prefix(&input.attrs, &input.vis),
            fields: Vec::new(),
            variants: Vec::new(),
            input,
        };
        match &item.input.data {
            Data::Struct(data) => item.fields = defined_fields(&data.fields),
            Data::Enum(data) => {
                let variant = |variant: &syn::Variant| Variant {
                    prefix: prefix(&variant.attrs, &Visibility::Inherited),
                    ident: variant.ident.clone(),
                    fields: defined_fields(&variant.fields),
                };
                item.variants = data.variants.iter().map(variant).collect();
            }
            Data::Union(_) => {}
        }
        Ok(item)
    }

    pub fn ident(&self) -> &Ident {
        &self.input.ident
    }

    pub fn generics(&self) -> &Generics {
        &self.input.generics
    }

    pub fn is_generic(&self) -> bool {
        !self.generics().params.is_empty()
    }

    /// Whether it is a struct whose fields, if any, have names.
    pub fn is_named_struct(&self) -> bool {
        matches!(&self.input.data, Data::Struct(data) if !matches!(data.fields, Fields::Unnamed(_)))
    }

    pub fn type_parameters(&self) -> Vec<&Ident> {
        self.generics().type_params().map(|parameter| &parameter.ident).collect()
    }

    /// Each without its `'`.
    pub fn lifetimes(&self) -> Vec<&Ident> {
        self.generics().lifetimes().map(|parameter| &parameter.lifetime.ident).collect()
    }

    pub fn all_parameters(&self) -> Vec<&Ident> {
        let constants = self.generics().const_params().map(|parameter| &parameter.ident);
        self.lifetimes().into_iter().chain(self.type_parameters()).chain(constants).collect()
    }

    /// The predicates of its `where` clause, each with a comma after it.
    pub fn predicates(&self) -> TokenStream {
        let predicates = self.generics().where_clause.iter().flat_map(|clause| &clause.predicates);
        quote!(#(#predicates,)*)
    }

    /// The generics of an impl for it, with one more parameter.
    pub fn impl_generics_with(&self, parameter: GenericParam) -> TokenStream {
        let mut generics = self.generics().clone();
        generics.params.push(parameter);
        generics.split_for_impl().0.to_token_stream()
    }

    /// An `allow` for each lint that the type or a part of it allows or expects, for generated code
    /// that repeats the types of its fields.
    pub fn lint_levels(&self) -> TokenStream {
        let fields = self.variants.iter().flat_map(|variant| &variant.fields).chain(&self.fields);
        let of_variants = self.variants.iter().map(|variant| &variant.prefix);
        let prefixes =
            [&self.prefix].into_iter().chain(of_variants).chain(fields.map(|field| &field.prefix));
        let levels =
            prefixes.flat_map(|prefix| prefix.named("allow").chain(prefix.named("expect")));
        let lints = levels.filter_map(|level| attributes::inside(level).into_iter().nth(1));
        quote!(#(#[allow #lints])*)
    }
}

fn prefix(attributes: &[Attribute], visibility: &Visibility) -> Prefix {
    Prefix {
        attributes: quote!(#(#attributes)*).into_iter().collect(),
        visibility: visibility.to_token_stream().into_iter().collect(),
    }
}

fn defined_fields(fields: &Fields) -> Vec<DefinedField> {
    let defined = |field: &syn::Field| DefinedField {
        prefix: prefix(&field.attrs, &field.vis),
        ident: field.ident.clone(),
        ty: field.ty.to_token_stream(),
    };
    fields.iter().map(defined).collect()
}
