//! The type under `#[derive(Record)]`, and which of its fields it offers.

use super::field::too_many_fields;
use super::item;
use super::record_options::{FieldOptions, named};
use super::tokens::{is_word, unwrapped};
use crate::model::name;
use crate::model::shape::MAX_FIELDS;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Attribute, Data, DeriveInput, Error, Fields, Result, Type, Visibility};

/// Reads a struct, an enum or a union.
pub fn parse_type_definition(tokens: TokenStream) -> Result<DeriveInput> {
    item::parse(tokens)
}

/// A field of the type.
pub struct Member<'a> {
    /// Without `r#`. Empty for a variant's one unnamed field.
    pub name: String,
    /// Where it stands.
    pub span: Span,
    /// Its type.
    pub ty: &'a Type,
    /// Its `#[record(…)]`.
    pub options: FieldOptions,
}

/// The fields of a struct or of one variant, each kind in its declared order.
#[derive(Default)]
pub struct Members<'a> {
    /// Those that it offers.
    pub offered: Vec<Member<'a>>,
    /// Those whose own fields it offers.
    pub flattened: Vec<Member<'a>>,
    /// The others.
    pub hidden: Vec<Member<'a>>,
}

/// What a type offers.
pub enum Offer<'a> {
    /// A struct's fields.
    Struct(Members<'a>),
    /// Each variant's name and fields.
    Enum(Vec<(String, Members<'a>)>),
}

impl<'a> Offer<'a> {
    /// Checks that the type can be a record, and sorts its fields.
    pub fn of(input: &'a DeriveInput) -> Result<Self> {
        let refuse = |reason: &str| Err(Error::new(input.ident.span(), reason));
        if named(&input.attrs, "repr").any(is_packed) {
            return refuse(
                "a packed struct cannot be a record, because its fields may be unaligned \
                 and cannot be borrowed; copy them out with `pick!`",
            );
        }
        match &input.data {
            Data::Union(_) => refuse(
                "a union cannot be a record, because reading its fields is unsafe; \
                 use a struct or an enum",
            ),
            Data::Enum(data) => {
                let variant =
                    |it: &'a syn::Variant| Ok((it.ident.to_string(), variant_members(it)?));
                data.variants.iter().map(variant).collect::<Result<_>>().map(Self::Enum)
            }
            Data::Struct(data) if matches!(data.fields, Fields::Unnamed(_)) => refuse(
                "a tuple struct cannot be a record, because its fields have no names; \
                 name them, or use `pick!(value, name = 0)`",
            ),
            Data::Struct(data) => {
                let members = members(&data.fields, &|field| is_as_visible(field, &input.vis))?;
                match members.offered.len() > MAX_FIELDS {
                    true => Err(too_many_fields(input.ident.span())),
                    false => Ok(Self::Struct(members)),
                }
            }
        }
    }
}

fn is_packed(repr: &Attribute) -> bool {
    repr.meta.require_list().is_ok_and(|list| {
        let hints: Vec<TokenTree> = list.tokens.clone().into_iter().collect();
        unwrapped(&hints).iter().any(|hint| is_word(Some(hint), "packed"))
    })
}

fn members<'a>(
    fields: &'a Fields,
    is_visible: &dyn Fn(&Visibility) -> bool,
) -> Result<Members<'a>> {
    let mut members = Members::default();
    for field in fields {
        let options = FieldOptions::parse(&field.attrs)?;
        let acting = options.building().or(options.flatten);
        if let Some(span) = acting.filter(|_| !is_visible(&field.vis)) {
            let message = "this field is less visible than its struct, so it is hidden and this \
                           option would have no effect; make it as visible as the struct";
            return Err(Error::new(span, message));
        }
        let name = field.ident.as_ref().map(name::unraw).unwrap_or_default();
        let span = field.ident.as_ref().map(|ident| ident.span()).or(options.flatten);
        let list = match options.flatten {
            Some(_) => &mut members.flattened,
            None if options.skip.is_some() || name.is_empty() || !is_visible(&field.vis) => {
                &mut members.hidden
            }
            None => &mut members.offered,
        };
        let span = span.unwrap_or_else(Span::call_site);
        list.push(Member { name, span, ty: &field.ty, options });
    }
    Ok(members)
}

fn variant_members(variant: &syn::Variant) -> Result<Members<'_>> {
    if let Some(attribute) = named(&variant.attrs, "record").next() {
        let message =
            "a variant takes no `record` option; to hide a field, put `#[record(skip)]` on it";
        return Err(Error::new_spanned(attribute, message));
    }
    let members = members(&variant.fields, &|_| true)?;
    let mut others = members.offered.iter().chain(&members.hidden);
    if let Some(span) = others.find_map(|it| it.options.building().or(it.options.default)) {
        let message = "an enum is never built from fields, so this has no effect; remove it";
        return Err(Error::new(span, message));
    }
    let flatten = members.flattened.first().and_then(|member| member.options.flatten);
    match flatten.filter(|_| variant.fields.len() > 1) {
        Some(span) => Err(Error::new(span, "in an enum, `flatten` goes on a variant's only field")),
        None => Ok(members),
    }
}

/// Whether all code that sees the struct surely sees the field. A doubt hides the field.
fn is_as_visible(field: &Visibility, owner: &Visibility) -> bool {
    match (Reach::of(field), Reach::of(owner)) {
        (Reach::Everywhere, _) | (_, Reach::Up(0)) => true,
        (Reach::Up(field), Reach::Up(owner)) => field >= owner,
        (Reach::Module(field), Reach::Module(owner)) => owner.starts_with(&field),
        (Reach::Module(field), Reach::Up(_)) => field == ["crate"],
        _ => false,
    }
}

enum Reach {
    Everywhere,
    /// The module at this path.
    Module(Vec<String>),
    /// The module so many levels above this one.
    Up(usize),
}

impl Reach {
    fn of(visibility: &Visibility) -> Self {
        let path: Vec<String> = match visibility {
            Visibility::Public(_) => return Self::Everywhere,
            Visibility::Restricted(within) => {
                within.path.segments.iter().map(|segment| name::unraw(&segment.ident)).collect()
            }
            Visibility::Inherited => Vec::new(),
        };
        match path.iter().all(|segment| segment == "self" || segment == "super") {
            true => Self::Up(path.iter().filter(|segment| *segment == "super").count()),
            false => Self::Module(path),
        }
    }
}
