//! `#[derive(Record)]` on a struct: its keys, its shape and the types of its fields.
//!
//! Its tree is a fork of the first flattened field's own tree and the rest, and so on. The last half is the tree
//! of its other fields, in the order of their names.

use super::flatten::{self, Flattened};
use super::markers::Markers;
use super::record_parts::Parts;
use super::struct_parts::{StructParts, sides};
use super::subject::{Subject, type_tree};
use super::{absent, nested};
use crate::grammar::derive::{Member, Members};
use crate::grammar::error::{Error, Result};
use crate::grammar::field::too_many_fields;
use crate::grammar::spread::inside_option;
use crate::model::base::BaseField;
use crate::model::shape::MAX_FIELDS;
use crate::registry::{locate, tree};
use crate::support::context::Context;
use crate::support::output::{RT, balanced, lex};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeMap;

pub fn parts(
    context: &Context<'_>,
    subject: &Subject<'_>,
    markers: &mut Markers<'_>,
) -> Result<Parts> {
    let item = subject.item;
    let mut members = Members::of_struct(&item.fields, &item.prefix.visibility)?;
    if members.offered.len() > MAX_FIELDS {
        return Err(too_many_fields(item.ident().span()));
    }
    let inner = members.flattened.iter().map(|member| flatten::fields_of(context, subject, member));
    let inner: Vec<Vec<BaseField>> = inner.collect::<Result<_>>()?;
    check_names(&members.offered, &members.flattened, &inner)?;
    members.offered.sort_by(|left, right| left.name.cmp(&right.name));
    let records: Vec<Flattened> =
        members.flattened.iter().map(|member| Flattened::of(context, subject, member)).collect();

    let mut parts = Parts::default();
    let mut keys = keys(subject, markers, &members.offered, &mut parts)?;
    let types: Vec<TokenStream> =
        members.offered.iter().map(|member| subject.repeat(&member.ty)).collect();
    let optional =
        members.offered.iter().zip(&types).filter(|(member, _)| member.options.optional.is_some());
    parts.checks.extend(optional.map(|(_, ty)| quote!(let _: __rt::Present<#ty>;)));
    let mut values = type_tree(&types);
    for ((record, inner), member) in records.iter().zip(&inner).zip(&members.flattened).rev() {
        let ty = subject.repeat(&record.ty);
        let mut inner_keys = quote!(<#ty as __rt::Fields>::Keys);
        if member.options.flattened_names.is_some() {
            let labels: Vec<TokenStream> =
                inner.iter().map(|field| lex(&markers.label(&field.name))).collect();
            let labels = balanced(&labels);
            inner_keys =
                quote!(__rt::OnlyListed<#inner_keys, <#ty as __rt::Fields>::Shape, #labels>);
        }
        keys = quote!(__rt::Fork<#inner_keys, #keys>);
        values = quote!(__rt::Fork<<#ty as __rt::Fields>::Values, #values>);
        // For a type that is no record, this is the one error.
        if subject.has_type_parameter(&ty) || subject.is_fixed(&ty) {
            parts.predicates.extend(quote!(#ty: __rt::Fields,));
        }
        for field in inner.iter().filter(|_| !subject.has_type_parameter(&ty)) {
            let marker = markers.marker(&field.name);
            parts.checks.extend(quote!(__rt::offers::<#ty, #marker>();));
        }
    }

    let can_be_built = !item.prefix.has("non_exhaustive")
        && members.hidden.iter().all(|member| member.options.default.is_some());
    if !can_be_built {
        keys = quote!(__rt::Hidden<#keys>);
    } else if !members.hidden.is_empty() {
        keys = quote!(__rt::Defaulted<#keys>);
    }
    // A flattened field is not offered, and yet an update can reach it.
    if !records.is_empty() {
        keys = quote!(__rt::Defaulted<#keys>);
    }
    parts.beside.extend(shape(markers, &members.offered, &inner));
    let flattened_types = records.iter().map(|record| subject.repeat(&record.ty));
    parts.items.extend(quote! {
        type Shape = __Shape<#(<#flattened_types as __rt::Fields>::Shape),*>;
        type Keys = #keys;
        type Values = #values;
    });
    StructParts::new(subject, &members, &records, can_be_built).add_to(&mut parts);
    Ok(parts)
}

/// The marker that locates each field. It has a parameter for the marker of each flattened record.
fn shape(markers: &Markers<'_>, offered: &[Member], inner: &[Vec<BaseField>]) -> TokenStream {
    let parameters: Vec<String> = (0..inner.len()).map(|at| format!("S{at}")).collect();
    let generics = format!("<{}>", parameters.join(", "));
    let marker = format!("__Shape{generics}");
    let mut text = format!(
        "pub struct {marker}(::core::marker::PhantomData<{}>);",
        tree::tuple("", &parameters)
    );
    for (at, (fields, parameter)) in inner.iter().zip(&parameters).enumerate() {
        let path = tree::nested_path(RT, &sides(at, inner.len()), format!("{parameter}::Path"));
        for label in fields.iter().map(|field| markers.label(&field.name)) {
            let locate = format!("{RT}Locate<{label}>");
            text += &format!(
                "impl{generics} {locate} for {marker} where {parameter}: {locate} {{ type Path = {path}; }}"
            );
        }
    }
    let labels: Vec<String> = offered.iter().map(|member| markers.label(&member.name)).collect();
    locate::impls_on(RT, &generics, &marker, &sides(inner.len(), inner.len()), &labels, &mut text);
    lex(&text)
}

/// The tree of a `Key` for each offered field.
fn keys(
    subject: &Subject<'_>,
    markers: &mut Markers<'_>,
    offered: &[Member],
    parts: &mut Parts,
) -> Result<TokenStream> {
    let mut own = Vec::new();
    let mut in_source = Vec::new();
    for member in offered {
        let rule = rule(subject, member, parts)?;
        let mut key = |name: &str| {
            let marker = markers.marker(name);
            quote!(__rt::Key<#marker, #rule>)
        };
        own.push(key(&member.name));
        in_source.push(key(member.options.from.as_ref().map_or(&member.name, |from| &from.name)));
    }
    let own = type_tree(&own);
    if offered.iter().all(|member| member.options.from.is_none()) {
        return Ok(own);
    }
    let in_source = type_tree(&in_source);
    Ok(quote!(__rt::Renamed<#own, #in_source>))
}

/// How a field is built. `None` for the rule that `Key` has by default.
fn rule(subject: &Subject<'_>, member: &Member, parts: &mut Parts) -> Result<Option<TokenStream>> {
    let options = &member.options;
    let is_plain_option = inside_option(&member.ty).is_some() && options.optional.is_none();
    let when_absent = is_plain_option.then(|| absent::rule(subject, member, &mut parts.beside));
    let steps = options
        .nested
        .map(|_| nested::steps(subject, member, when_absent.as_ref(), parts))
        .transpose()?;
    Ok(if options.optional.is_some() {
        Some(quote!(__rt::Optional<#steps>))
    } else if steps.is_some() {
        Some(quote!(__rt::Nested<#steps>))
    } else if options.into.is_some() {
        Some(quote!(__rt::Converted<#when_absent>))
    } else {
        when_absent.map(|when_absent| quote!(__rt::Required<#when_absent>))
    })
}

/// No name may be offered twice, and no field of a source may be taken twice.
fn check_names(offered: &[Member], flattened: &[Member], inner: &[Vec<BaseField>]) -> Result<()> {
    let own = offered
        .iter()
        .map(|field| (field, &field.name, field.options.from.as_ref().map(|from| &from.name)));
    let embedded = (flattened.iter().zip(inner)).flat_map(|(member, fields)| {
        fields.iter().map(move |field| (member, &field.name, field.source.as_ref()))
    });
    let mut owners = BTreeMap::new();
    let mut takers = BTreeMap::new();
    for (member, name, source) in embedded.chain(own) {
        if let Some(first) =
            owners.insert(name, &member.name).filter(|first| **first != member.name)
        {
            return Err(flatten::named_twice(name, first, member));
        }
        let source = source.unwrap_or(name);
        if let Some(first) = takers.insert(source, name).filter(|first| *first != name) {
            let message = format!(
                "`{first}` and `{name}` would both be moved from the source's field `{source}`; \
                 change a `from`, and write that field in `reshape!`"
            );
            return Err(Error::new(
                member.options.from.as_ref().map_or(member.span, |from| from.span()),
                message,
            ));
        }
    }
    Ok(())
}
