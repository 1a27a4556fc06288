//! The functions that borrow a derived struct's fields, take it apart and build it.
//! The module `hidden` of `structx-core` explains what they do with hidden fields.

use super::flatten::Flattened;
use super::record_parts::Parts;
use super::subject::{Subject, value_tree};
use crate::grammar::derive::{Member, Members};
use crate::grammar::tokens::has_word;
use crate::model::name;
use crate::registry::tree;
use crate::support::output::lex;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// The sides that lead to the tree of the flattened field `at`. With `at == flattened` they lead to that of the
/// other fields.
pub fn sides(at: usize, flattened: usize) -> Vec<bool> {
    let mut sides = vec![true; at];
    sides.extend((at < flattened).then_some(false));
    sides
}

struct Field {
    ident: Ident,
    /// The variable that it is moved to.
    binding: Ident,
    ty: TokenStream,
}

impl Field {
    fn new(member: &Member, ty: TokenStream) -> Self {
        Self {
            ident: name::ident(&member.name, Span::call_site()),
            binding: format_ident!("__field_{}", member.name),
            ty,
        }
    }
}

pub struct StructParts<'a> {
    subject: &'a Subject<'a>,
    can_be_built: bool,
    offered: Vec<Field>,
    flattened: Vec<(Field, &'a Flattened)>,
    /// The hidden fields that a conversion to the same struct keeps.
    kept: Vec<Field>,
    /// Those that it cannot keep, since their types have a generic parameter.
    generic: Vec<Field>,
}

impl<'a> StructParts<'a> {
    pub fn new(
        subject: &'a Subject<'a>,
        members: &Members,
        records: &'a [Flattened],
        can_be_built: bool,
    ) -> Self {
        let field = |member: &Member| Field::new(member, subject.repeat(&member.ty));
        let flattened = members.flattened.iter().zip(records);
        let is_generic = |member: &&Member| {
            let names_self = has_word(&Vec::from_iter(member.ty.clone()), "Self");
            !subject.is_fixed(&member.ty) || (names_self && subject.item.is_generic())
        };
        let (generic, kept): (Vec<&Member>, _) =
            members.hidden.iter().filter(|_| can_be_built).partition(is_generic);
        Self {
            subject,
            can_be_built,
            offered: members.offered.iter().map(field).collect(),
            flattened: flattened
                .map(|(member, record)| (Field::new(member, subject.repeat(&record.ty)), record))
                .collect(),
            kept: kept
                .into_iter()
                .map(|member| Field::new(member, subject.repeat_outside(&member.ty)))
                .collect(),
            generic: generic.into_iter().map(field).collect(),
        }
    }

    fn hides_fields(&self) -> bool {
        !self.kept.is_empty() || !self.generic.is_empty()
    }

    pub fn add_to(&self, parts: &mut Parts) {
        let own = if self.hides_fields() { quote!(__rt::HiddenOf<Self>) } else { quote!(()) };
        let hidden = self.flattened.iter().rfold(
            own,
            |rest, (Field { ty, .. }, _)| quote!(__rt::Fork<<#ty as __rt::Fields>::Hidden, #rest>),
        );
        parts.items.extend(quote!(type Hidden = #hidden;));
        parts.items.extend(borrowing_functions(
            &self.borrowed(&quote!(refs), &quote!(&)),
            &self.borrowed(&quote!(muts), &quote!(&mut)),
        ));
        parts.predicates.extend(default_bounds(self.kept.iter().chain(&self.generic)));

        let mut moved = self.taken_apart(&self.values());
        let mut built = self.literal();
        if self.hides_fields() || !self.flattened.is_empty() {
            parts.moving_items.extend(self.moving_parts());
            parts.items.extend(self.cloning_hidden());
            parts.items.extend(self.can_be_built.then(|| self.building_from_parts()));
            parts.beside.extend(self.hides_fields().then(|| self.hiding_impl()));
            moved = quote!(__rt::Fields::into_parts(__this).0);
            built = quote!(__rt::Fields::from_parts(__values, __rt::Vacant::VACANT));
        }
        parts
            .moving_items
            .extend(quote!(#[inline] fn into_values(__this: Self) -> Self::Values { #moved }));
        if self.can_be_built {
            parts.items.extend(
                quote!(#[inline] fn from_values(__values: Self::Values) -> Self { #built }),
            );
        }
    }

    /// The tree of a `reference` to each field. `function` gives that of a flattened record.
    fn borrowed(&self, function: &TokenStream, reference: &TokenStream) -> TokenStream {
        let own: Vec<TokenStream> = self
            .offered
            .iter()
            .map(|Field { ident, .. }| quote!(#reference __this.#ident))
            .collect();
        // Clippy objects to a last `()` even in generated code.
        if own.is_empty() && self.flattened.is_empty() {
            return TokenStream::new();
        }
        self.flattened.iter().rfold(value_tree(&own), |rest, (Field { ident, .. }, record)| {
            let star = record.star();
            quote!(__rt::Fork(__rt::Fields::#function(#reference #star __this.#ident), #rest))
        })
    }

    /// One pattern, so that a type with `Drop` gets one error and not one for each field.
    fn taken_apart(&self, body: &TokenStream) -> TokenStream {
        let all =
            self.flattened.iter().map(|(field, _)| field).chain(&self.offered).chain(&self.kept);
        let fields = all.map(|Field { ident, binding, .. }| quote!(#ident: #binding));
        quote!(match __this { Self { #(#fields,)* .. } => #body })
    }

    /// The tree of the moved fields that are offered and not flattened.
    fn values(&self) -> TokenStream {
        value_tree(
            &self.offered.iter().map(|field| field.binding.to_token_stream()).collect::<Vec<_>>(),
        )
    }

    /// `__Kept { … }`, with what `value` gives for each field.
    fn kept_struct(&self, value: impl Fn(&Field) -> TokenStream) -> TokenStream {
        let names = self.kept.iter().map(|field| &field.ident);
        let values = self.kept.iter().map(value);
        quote!(__Kept { #(#names: #values),* })
    }

    /// The field accesses that lead to the part `at` of a tree. See [`sides`].
    fn walk(&self, at: usize) -> TokenStream {
        lex(&tree::walk(&sides(at, self.flattened.len())))
    }

    fn moving_parts(&self) -> TokenStream {
        let mut values = self.values();
        let kept = self.kept_struct(|field| field.binding.to_token_stream());
        let mut hidden = if self.hides_fields() {
            quote!(__rt::HiddenOf(::core::option::Option::Some(#kept)))
        } else {
            quote!(())
        };
        let mut statements = TokenStream::new();
        for (Field { binding, .. }, record) in self.flattened.iter().rev() {
            let star = record.star();
            statements.extend(quote!(let #binding = __rt::Fields::into_parts(#star #binding);));
            values = quote!(__rt::Fork(#binding.0, #values));
            hidden = quote!(__rt::Fork(#binding.1, #hidden));
        }
        let body = self.taken_apart(&quote!({ #statements (#values, #hidden) }));
        let flattened_types = self.flattened.iter().map(|(field, _)| &field.ty);
        quote! {
            const MOVES: ::core::primitive::bool = true #(&& <#flattened_types as __rt::Fields>::MOVES)*;

            #[inline]
            fn into_parts(__this: Self) -> (Self::Values, Self::Hidden) { #body }
        }
    }

    /// The struct, from `__values`, `__hidden` and `__kept`.
    fn literal(&self) -> TokenStream {
        let mut fields = Vec::new();
        for (at, (Field { ident, .. }, record)) in self.flattened.iter().enumerate() {
            let walk = self.walk(at);
            let value = quote!(__rt::Fields::from_parts(__values #walk, __hidden #walk));
            fields.push(if record.is_boxed {
                quote!(#ident: __rt::boxed(#value))
            } else {
                quote!(#ident: #value)
            });
        }
        let walk = self.walk(self.flattened.len());
        for (Field { ident, .. }, place) in
            self.offered.iter().zip(tree::places("", self.offered.len()))
        {
            let place = lex(&place);
            fields.push(quote!(#ident: __values #walk #place));
        }
        fields.extend(self.kept.iter().map(|Field { ident, .. }| quote!(#ident: __kept.#ident)));
        fields.extend(
            self.generic
                .iter()
                .map(|Field { ident, .. }| quote!(#ident: ::core::default::Default::default())),
        );
        quote!(Self { #(#fields),* })
    }

    fn building_from_parts(&self) -> TokenStream {
        let walk = self.walk(self.flattened.len());
        let defaults = self.kept_struct(|_| quote!(::core::default::Default::default()));
        let kept = (!self.kept.is_empty())
            .then(|| quote!(let __kept = __hidden #walk .0.unwrap_or_else(|| #defaults);));
        let literal = self.literal();
        quote! {
            #[inline]
            fn from_parts(__values: Self::Values, __hidden: Self::Hidden) -> Self { #kept #literal }
        }
    }

    fn cloning_hidden(&self) -> TokenStream {
        let own = if self.hides_fields() {
            quote!(__rt::clone_hidden::<Self, __Target>(__this))
        } else {
            quote!(::core::option::Option::None)
        };
        let inner = self.flattened.iter().map(|(Field { ident, .. }, record)| {
            let star = record.star();
            quote!(__rt::Fields::clone_hidden::<__Target>(&#star __this.#ident))
        });
        quote! {
            #[inline]
            fn clone_hidden<__Target: __rt::HidesFields>(__this: &Self) -> ::core::option::Option<__Target::Kept> {
                #own #(.or_else(|| #inner))*
            }
        }
    }

    fn hiding_impl(&self) -> TokenStream {
        let header = self
            .subject
            .impl_header(&quote!(__rt::HidesFields for), &default_bounds(self.generic.iter()));
        let definition = self.kept_struct(|field| field.ty.clone());
        let clones = self.kept_struct(
            |Field { ident, ty, .. }| quote!(__rt::Cloner::<#ty>::CLONE?(&__this.#ident)),
        );
        let kept_types = self.kept.iter().map(|field| &field.ty);
        let generic_types = self.generic.iter().map(|field| &field.ty);
        let name = format!("::{}:", self.subject.item.ident());
        quote! {
            pub struct #definition
            use __rt::NoCloner as _;
            #[automatically_derived]
            #header {
                type Kept = __Kept;
                const ID: &'static ::core::primitive::str = ::core::concat!(::core::module_path!(), #name, ::core::line!());
                const HAS_GENERIC_DATA: ::core::primitive::bool = ::core::mem::size_of::<(#(#generic_types,)*)>() > 0;
                const IS_CLONE: ::core::primitive::bool = true #(&& __rt::Cloner::<#kept_types>::CLONE.is_some())*;

                #[inline]
                fn clone_kept(__this: &Self) -> ::core::option::Option<__Kept> {
                    ::core::option::Option::Some(#clones)
                }
            }
        }
    }
}

/// `refs` and `muts`, with these bodies.
pub fn borrowing_functions(refs: &TokenStream, muts: &TokenStream) -> TokenStream {
    quote! {
        #[inline(always)]
        fn refs(__this: &Self) -> __rt::Refs<'_, Self> { #refs }
        #[inline(always)]
        fn muts(__this: &mut Self) -> __rt::Muts<'_, Self> { #muts }
    }
}

fn default_bounds<'a>(fields: impl Iterator<Item = &'a Field>) -> TokenStream {
    fields.map(|Field { ty, .. }| quote!(#ty: ::core::default::Default,)).collect()
}
