//! `c_struct!`. Each unnamed member becomes a field of a type of its own.

use crate::grammar::attributes::only;
use crate::grammar::c_struct::{Aggregate, Member, parse};
use crate::grammar::definition::Prefix;
use crate::grammar::error::{Error, Result};
use crate::grammar::field::Field;
use crate::grammar::tokens::{self, generated_at, stream};
use crate::model::name;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use std::collections::BTreeSet;

/// The lint by which rustc knows the types that have no C layout.
const LAYOUT_LINT: &str = "improper_ctypes_definitions";

pub fn c_struct(input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let expand = |(name, outer): &(Ident, Aggregate)| Declaration::expand(name, outer);
    parse(&tokens)
        .and_then(|all| all.iter().map(expand).collect())
        .unwrap_or_else(Error::into_compile_error)
}

/// One declaration, as its members are walked.
struct Declaration<'a> {
    name: &'a Ident,
    outer: &'a Aggregate,
    /// The types of the unnamed members, and the checks of the named ones.
    items: TokenStream,
    accessors: TokenStream,
    accessor_names: BTreeSet<String>,
    unnamed_count: usize,
}

/// The fields that lead from the outer type to the members of one aggregate.
#[derive(Clone, Default)]
struct MemberPath {
    fields: Vec<Ident>,
    has_union: bool,
}

impl<'a> Declaration<'a> {
    fn expand(name: &'a Ident, outer: &'a Aggregate) -> Result<TokenStream> {
        let (items, accessors, accessor_names) = Default::default();
        let mut this = Self { name, outer, items, accessors, accessor_names, unnamed_count: 0 };
        let fields =
            this.fields(outer, &MemberPath { fields: Vec::new(), has_union: outer.is_union() })?;
        let Aggregate { prefix: Prefix { attributes, visibility }, keyword, .. } = outer;
        let shared = this.shared_attributes();
        let Self { items, accessors, .. } = this;
        Ok(quote! {
            #(#attributes)* #(#visibility)* #keyword #name { #fields }
            #items
            #shared impl #name { #accessors }
        })
    }

    /// The outer type's attributes that hold for all that is generated.
    fn shared_attributes(&self) -> TokenStream {
        only(&self.outer.prefix.attributes, &["cfg", "allow"])
    }

    fn fields(&mut self, aggregate: &Aggregate, route: &MemberPath) -> Result<TokenStream> {
        let mut fields = TokenStream::new();
        for member in &aggregate.members {
            fields.extend(match member {
                Member::Unnamed(inner) => self.unnamed(inner, route)?,
                Member::Named { prefix: prefix @ Prefix { attributes, visibility }, field, ty } => {
                    let name = &field.ident;
                    let ty = with_outer_name(stream(ty), self.name);
                    self.check_layout(prefix, &ty);
                    if !route.fields.is_empty() {
                        self.add_accessors(prefix, field, &ty, route)?;
                    }
                    quote!(#(#attributes)* #(#visibility)* #name: #ty,)
                }
            });
        }
        Ok(fields)
    }

    /// Defines a member's type, and returns its field.
    fn unnamed(&mut self, inner: &Aggregate, around: &MemberPath) -> Result<TokenStream> {
        let Aggregate { prefix: Prefix { attributes, .. }, keyword, .. } = inner;
        let span = generated_at(keyword.span());
        let number = self.unnamed_count;
        let field = format_ident!("unnamed_{number}", span = span);
        let ty = format_ident!("{}Unnamed{number}", self.name, span = span);
        self.unnamed_count += 1;
        let route = MemberPath {
            fields: [&around.fields[..], std::slice::from_ref(&field)].concat(),
            has_union: around.has_union || inner.is_union(),
        };
        let fields = self.fields(inner, &route)?;

        let outer = self.outer;
        let shared = self.shared_attributes();
        let derives = if inner.prefix.has("derive") {
            TokenStream::new()
        } else if !route.has_union {
            only(&outer.prefix.attributes, &["derive"])
        } else if around.has_union || outer.prefix.lists("derive", "Clone") {
            quote!(#[derive(::core::clone::Clone, ::core::marker::Copy)])
        } else {
            TokenStream::new()
        };
        let repr = (!inner.prefix.lists("repr", "C")).then(|| quote!(#[repr(C)]));
        let doc = format!(" An unnamed {keyword} in `{}`.", self.name);
        let outer_visibility = &outer.prefix.visibility;
        let keyword = Ident::new(&keyword.to_string(), span);
        self.items.extend(quote! {
            #[doc = #doc] #shared #repr #derives #(#attributes)*
            #(#outer_visibility)* #keyword #ty { #fields }
        });
        if inner.is_union() && outer.prefix.lists("derive", "Debug") {
            // Which field holds a value is not known, so none is read.
            self.items.extend(quote! {
                #shared
                impl ::core::fmt::Debug for #ty {
                    fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                        formatter.write_str("union { .. }")
                    }
                }
            });
        }
        let visibility = inner.visibility_as_member();
        Ok(quote!(#[doc = #doc] #(#visibility)* #field: #ty,))
    }

    fn add_accessors(
        &mut self,
        prefix: &Prefix,
        field: &Field,
        ty: &TokenStream,
        route: &MemberPath,
    ) -> Result<()> {
        let name = &field.name;
        let span = generated_at(field.span());
        let get = &field.ident;
        let get_mut = format!("{name}_mut");
        let set = format!("set_{name}");
        if let Some(taken) = [name, &get_mut, &set]
            .into_iter()
            .find(|accessor| !self.accessor_names.insert((*accessor).clone()))
        {
            let message = format!("two fields would each have a method `{taken}`; rename one");
            return Err(Error::new(field.span(), message));
        }
        let get_mut = Ident::new(&get_mut, span);
        let set = Ident::new(&set, span);
        let before = only(&prefix.attributes, &["cfg", "allow"]);
        let visibility = &prefix.visibility;
        let path = &route.fields;
        let receiver = Ident::new("self", span);
        let place = quote_spanned!(span=> #receiver #(.#path)*.#get);
        // rustc refuses a reference that packing leaves unaligned, and with one span only once.
        let shared = quote_spanned!(span=> &#place);
        let unique = quote_spanned!(span=> &mut #place);
        let unsafety = route.has_union.then(|| quote!(unsafe));
        let safety = if route.has_union {
            "\n\n # Safety\n\n The union must hold a valid value of this field."
        } else {
            ""
        };
        let get_doc = format!(" Borrows `{name}`.{safety}");
        let get_mut_doc = format!(" Borrows `{name}` mutably.{safety}");
        let set_doc = format!(" Sets `{name}`.");
        let get = name::ident(name, span);
        self.accessors.extend(quote! {
            #before #[doc = #get_doc] #[inline]
            #(#visibility)* const #unsafety fn #get(&#receiver) -> &#ty {
                #unsafety { #shared }
            }
            #before #[doc = #get_mut_doc] #[inline]
            #(#visibility)* const #unsafety fn #get_mut(&mut #receiver) -> &mut #ty {
                #unsafety { #unique }
            }
            #before #[doc = #set_doc] #[inline]
            #(#visibility)* fn #set(&mut #receiver, value: #ty) {
                #place = value;
            }
        });
        Ok(())
    }

    /// Has rustc refuse a field whose type has no C layout, unless the user set that lint's level.
    fn check_layout(&mut self, prefix: &Prefix, ty: &TokenStream) {
        let is_set = |candidate: &Prefix| tokens::has_word(&candidate.attributes, LAYOUT_LINT);
        let Some(first) = ty
            .clone()
            .into_iter()
            .next()
            .filter(|_| !is_set(prefix) && !is_set(&self.outer.prefix))
        else {
            return;
        };
        // The lint passes over generated code, so the parameter's type has the user's own span.
        let holder = Ident::new("__Field", first.span());
        let lint = format_ident!("{LAYOUT_LINT}");
        let shared = self.shared_attributes();
        let own = only(&prefix.attributes, &["cfg", "allow"]);
        self.items.extend(quote! {
            #shared #own
            const _: () = {
                #[repr(C)]
                struct __Field(#ty, ::core::primitive::u8);
                #[deny(#lint)]
                extern "C" fn __has_a_c_layout(_: #holder) {}
            };
        });
    }
}

/// In a member's own type, `Self` would be that type.
fn with_outer_name(ty: TokenStream, name: &Ident) -> TokenStream {
    tokens::replace_words(ty, &|word| (word == "Self").then(|| name.clone()))
}
