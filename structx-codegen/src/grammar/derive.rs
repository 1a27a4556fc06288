//! The type under `#[derive(Record)]`: its options, and which of its fields it offers.

use super::field::too_many_fields;
use super::item;
use super::tokens::{is_word, unwrapped};
use crate::name;
use crate::shape::MAX_FIELDS;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::BTreeSet;
use syn::{Attribute, Data, DataEnum, DeriveInput, Error, Fields, Path, Result, Type, Visibility};

/// Reads a struct, an enum or a union.
pub fn parse_type_definition(tokens: TokenStream) -> Result<DeriveInput> {
    item::parse(tokens)
}

/// What `#[record(…)]` on the type says.
#[derive(Default)]
pub(crate) struct Options {
    pub is_borrow_only: bool,
    pub crate_path: Option<Path>,
}

impl Options {
    pub fn parse(attributes: &[Attribute]) -> Result<Self> {
        let mut options = Self::default();
        for attribute in named(attributes, "record") {
            attribute.parse_nested_meta(|option| {
                if option.path.is_ident("borrow_only") {
                    options.is_borrow_only = true;
                } else if option.path.is_ident("crate") {
                    let path = option.value().and_then(Path::parse_mod_style);
                    let usage = "expected a path without quotes: `#[record(crate = records)]`";
                    options.crate_path =
                        Some(path.map_err(|error| Error::new(error.span(), usage))?);
                } else {
                    return Err(unknown_option(
                        &option.path,
                        "a type takes `borrow_only` and `crate = path`, and a field takes `skip`",
                    ));
                }
                Ok(())
            })?;
        }
        Ok(options)
    }
}

fn unknown_option(path: &Path, known: &str) -> Error {
    Error::new_spanned(path, format!("unknown option `{}` here; {known}", path.to_token_stream()))
}

fn named<'a>(attributes: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attributes.iter().filter(move |attribute| attribute.path().is_ident(name))
}

/// The fields that a type offers.
pub struct Offer<'a> {
    /// In their declared order.
    pub fields: Vec<(String, &'a Type)>,
    /// The names of a struct's other fields.
    pub hidden: Vec<String>,
    /// Whether the offered fields suffice to build the type, in any crate that can name it.
    pub is_complete: bool,
}

impl<'a> Offer<'a> {
    /// Checks that the type can be a record, and finds its fields.
    pub fn of(input: &'a DeriveInput) -> Result<Self> {
        let refuse = |reason: &str| Err(Error::new(input.ident.span(), reason));
        if named(&input.attrs, "repr").any(is_packed) {
            return refuse(
                "a packed struct cannot be a record, because its fields may be unaligned \
                 and cannot be borrowed; copy them out with `pick!`",
            );
        }
        let offer = match &input.data {
            Data::Union(_) => {
                return refuse(
                    "a union cannot be a record, because reading its fields is unsafe; \
                     use a struct or an enum",
                );
            }
            Data::Enum(data) => {
                Self { fields: shared_fields(data)?, hidden: Vec::new(), is_complete: false }
            }
            Data::Struct(data) if matches!(data.fields, Fields::Unnamed(_)) => {
                return refuse(
                    "a tuple struct cannot be a record, because its fields have no names; \
                     name them, or use `pick!(value, name = 0)`",
                );
            }
            Data::Struct(data) => {
                let fields = offered(&data.fields, &|field| is_as_visible(field, &input.vis))?;
                let is_exhaustive = named(&input.attrs, "non_exhaustive").next().is_none();
                let offered: BTreeSet<&String> = fields.iter().map(|(name, _)| name).collect();
                let names = data.fields.iter().flat_map(|field| &field.ident).map(name::unraw);
                let hidden: Vec<String> = names.filter(|name| !offered.contains(name)).collect();
                Self { is_complete: is_exhaustive && hidden.is_empty(), fields, hidden }
            }
        };
        match offer.fields.len() > MAX_FIELDS {
            true => Err(too_many_fields(input.ident.span())),
            false => Ok(offer),
        }
    }
}

fn is_packed(repr: &Attribute) -> bool {
    repr.meta.require_list().is_ok_and(|list| {
        let hints: Vec<TokenTree> = list.tokens.clone().into_iter().collect();
        unwrapped(&hints).iter().any(|hint| is_word(Some(hint), "packed"))
    })
}

fn offered<'a>(
    fields: &'a Fields,
    is_visible: &dyn Fn(&Visibility) -> bool,
) -> Result<Vec<(String, &'a Type)>> {
    let mut offered = Vec::new();
    for field in fields {
        let mut is_skipped = false;
        for attribute in named(&field.attrs, "record") {
            attribute.parse_nested_meta(|option| {
                is_skipped = option.path.is_ident("skip");
                if is_skipped {
                    Ok(())
                } else {
                    Err(unknown_option(&option.path, "a field takes only `skip`"))
                }
            })?;
        }
        if let Some(ident) = &field.ident
            && !is_skipped
            && is_visible(&field.vis)
        {
            offered.push((name::unraw(ident), &field.ty));
        }
    }
    Ok(offered)
}

/// The fields that every variant has, with the type written alike.
fn shared_fields(data: &DataEnum) -> Result<Vec<(String, &Type)>> {
    let spelling = |ty: &Type| ty.to_token_stream().to_string().replace(char::is_whitespace, "");
    let mut shared: Option<Vec<(String, &Type)>> = None;
    for variant in &data.variants {
        if let Some(attribute) = named(&variant.attrs, "record").next() {
            let message =
                "a variant takes no `record` option; to hide a field, put `#[record(skip)]` on it";
            return Err(Error::new_spanned(attribute, message));
        }
        let own = offered(&variant.fields, &|_| true)?;
        match &mut shared {
            None => shared = Some(own),
            Some(shared) => shared.retain(|(name, ty)| {
                own.iter()
                    .any(|(other, other_ty)| name == other && spelling(ty) == spelling(other_ty))
            }),
        }
    }
    Ok(shared.unwrap_or_default())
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
