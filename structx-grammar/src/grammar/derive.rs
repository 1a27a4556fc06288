//! Which fields the type under `#[derive(Record)]` offers.

use super::definition::{DefinedField, Variant};
use super::error::{Error, Result};
use super::record_options::FieldOptions;
use super::tokens::{self, error, unwrapped};
use crate::model::name;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

/// A field of the type.
pub struct Member {
    /// Without `r#`. Empty for a variant's one unnamed field.
    pub name: String,
    pub span: Span,
    pub ty: TokenStream,
    /// Its `#[record(…)]`.
    pub options: FieldOptions,
}

/// The fields of a struct or of one variant, each kind in its declared order.
#[derive(Default)]
pub struct Members {
    /// Those that it offers.
    pub offered: Vec<Member>,
    /// Those whose own fields it offers.
    pub flattened: Vec<Member>,
    /// The others.
    pub hidden: Vec<Member>,
}

impl Members {
    /// Sorts the fields of a struct that has this visibility.
    pub fn of_struct(fields: &[DefinedField], visibility: &[TokenTree]) -> Result<Self> {
        members(fields, &|field| is_as_visible(field, visibility))
    }
}

fn members(fields: &[DefinedField], is_visible: &dyn Fn(&[TokenTree]) -> bool) -> Result<Members> {
    let mut members = Members::default();
    for field in fields {
        let options = FieldOptions::parse(&field.prefix)?;
        let is_offered = options.offer.is_some() || is_visible(&field.prefix.visibility);
        let acting = options.building().or(options.flatten);
        if let Some(span) = acting.filter(|_| !is_offered) {
            let message = "this field is less visible than its struct, so it is hidden and this \
                           option would have no effect; make it as visible as the struct, or add `offer`";
            return Err(Error::new(span, message));
        }
        let name = field.ident.as_ref().map(name::unraw).unwrap_or_default();
        let span = field.ident.as_ref().map(|ident| ident.span()).or(options.flatten);
        let list = match options.flatten {
            Some(_) => &mut members.flattened,
            None if options.skip.is_some() || name.is_empty() || !is_offered => &mut members.hidden,
            None => &mut members.offered,
        };
        let span = span.unwrap_or_else(Span::call_site);
        list.push(Member { name, span, ty: field.ty.clone(), options });
    }
    Ok(members)
}

pub fn variant_members(variant: &Variant) -> Result<Members> {
    if let Some(attribute) = variant.prefix.named("record").next() {
        let message =
            "a variant takes no `record` option; to hide a field, put `#[record(skip)]` on it";
        return Err(error(attribute, message));
    }
    let members = members(&variant.fields, &|_| true)?;
    let mut others = members.offered.iter().chain(&members.hidden);
    if let Some(span) =
        others.find_map(|member| member.options.building().or(member.options.default))
    {
        let message = "an enum is never built from fields, so this has no effect; remove it\n\
                       help: to convert between enums, derive `Union` and call `widen()`";
        return Err(Error::new(span, message));
    }
    let flatten = members.flattened.first().and_then(|member| member.options.flatten);
    match flatten.filter(|_| variant.fields.len() > 1) {
        Some(span) => Err(Error::new(span, "in an enum, `flatten` goes on a variant's only field")),
        None => Ok(members),
    }
}

/// Whether all code that sees the struct surely sees the field. A doubt hides the field.
fn is_as_visible(field: &[TokenTree], owner: &[TokenTree]) -> bool {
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
    fn of(visibility: &[TokenTree]) -> Self {
        let visibility = unwrapped(visibility);
        let scope = match tokens::group(visibility.get(1), Delimiter::Parenthesis) {
            Some(scope) => unwrapped(&tokens::contents(scope)),
            None if visibility.is_empty() => Vec::new(),
            None => return Self::Everywhere,
        };
        let segment = |token: &TokenTree| match token {
            TokenTree::Ident(word) if word != "in" => Some(name::unraw(word)),
            _ => None,
        };
        let path: Vec<String> = scope.iter().filter_map(segment).collect();
        if path.iter().all(|segment| segment == "self" || segment == "super") {
            Self::Up(path.iter().filter(|segment| *segment == "super").count())
        } else {
            Self::Module(path)
        }
    }
}
