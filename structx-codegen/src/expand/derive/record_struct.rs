//! `#[derive(Record)]` on a struct, with the options of its fields.

use super::absent;
use super::flatten::{self, Flattened};
use super::nested::Nesting;
use super::record_names::Names;
use super::record_parts::Parts;
use super::struct_parts::StructParts;
use super::subject::Subject;
use crate::grammar::derive::{Member, Members};
use crate::grammar::error::{Error, Result};
use crate::grammar::spread::inside_option;
use crate::grammar::tokens::mentions;
use crate::model::base::BaseField;
use crate::registry::fields_impl::FieldsImpl;
use crate::registry::{locate, tree};
use crate::support::context::Context;
use crate::support::output::RT;
use std::collections::BTreeMap;

pub fn parts(
    context: &Context<'_>,
    subject: &mut Subject<'_>,
    names: &mut Names<'_>,
    Members { mut offered, flattened, hidden }: Members,
) -> Result<Parts> {
    let inner = flattened.iter().map(|member| flatten::fields_of(context, subject, member));
    let inner: Vec<Vec<BaseField>> = inner.collect::<Result<_>>()?;
    check_names(&offered, &flattened, &inner)?;
    offered.sort_by(|left, right| left.name.cmp(&right.name));
    let names_of = |members: &'_ [Member]| -> Vec<String> {
        members.iter().map(|it| it.name.clone()).collect()
    };
    let (own, outer) = (names_of(&offered), names_of(&flattened));
    let [own, outer] =
        [&own, &outer].map(|names| names.iter().map(String::as_str).collect::<Vec<_>>());
    let mut fields = FieldsImpl::new(RT, &own, &outer);
    let records: Vec<Flattened> =
        flattened.iter().map(|member| Flattened::of(context, subject, member)).collect();
    let boxed = fields.flattened.iter().zip(&records).filter(|(_, record)| record.is_boxed);
    fields.boxed = boxed.map(|(field, _)| field.clone()).collect();

    let (mut parts, mut nesting) = (Parts::default(), Nesting::default());
    let keys = keys(subject, names, &mut nesting, &offered)?;
    let mut keys = subject.placeholders.add_text(&keys);
    let types: Vec<String> = offered.iter().map(|member| subject.placeholder(&member.ty)).collect();
    for (_, ty) in
        offered.iter().zip(&types).filter(|(member, _)| member.options.optional.is_some())
    {
        parts.checks += &format!("let _: {RT}Present<{ty}>;");
    }
    let mut values = tree::type_text(RT, &types);

    // The marker has a parameter for the marker of each flattened type.
    let shapes: Vec<String> = (0..flattened.len()).map(|at| format!("S{at}")).collect();
    let (generics, mut arguments) = (format!("<{}>", shapes.join(", ")), Vec::new());
    let marker = format!("__Shape{generics}");
    for (at, (member, inner)) in records.iter().zip(&inner).enumerate().rev() {
        let ty = subject.placeholder(&member.ty);
        let record = format!("<{ty} as {RT}Fields>");
        keys = format!("{RT}Fork<{record}::Keys, {keys}>");
        values = format!("{RT}Fork<{record}::Values, {values}>");
        arguments.insert(0, format!("{record}::Shape"));
        parts.moves += &format!("&& {record}::MOVES");
        // For a type that is no record, this is the one error.
        let is_generic = mentions(&member.ty, &subject.type_parameters());
        if is_generic || subject.is_fixed(&member.ty) {
            parts.predicates += &format!("{ty}: {RT}Fields,");
        }
        if !is_generic {
            let markers: Vec<String> =
                inner.iter().map(|field| names.marker(&field.name)).collect();
            parts.checks += &flatten::checks(&ty, &markers);
        }
        let path = tree::nested_path(RT, &fields.sides(at), format!("S{at}::Path"));
        for label in inner.iter().map(|field| names.label(&field.name)) {
            parts.beside += &format!(
                "impl{generics} {RT}Locate<{label}> for {marker} where S{at}: {RT}Locate<{label}> {{
                    type Path = {path};
                }}"
            );
        }
    }
    let shapes = tree::tuple("", &shapes);
    parts.beside += &format!("pub struct {marker}(::core::marker::PhantomData<{shapes}>);");
    let labels: Vec<String> = own.iter().map(|name| names.label(name)).collect();
    let sides = fields.sides(flattened.len());
    let (mut lookups, mut functions) = (String::new(), String::new());
    locate::impls_on(RT, &generics, &marker, &sides, &labels, &mut lookups);
    parts.beside += &subject.placeholders.add_text(&lookups);
    let shape = format!("__Shape<{}>", arguments.join(", "));

    let is_exhaustive = !subject.input.prefix.has("non_exhaustive");
    let can_be_built =
        is_exhaustive && hidden.iter().all(|member| member.options.default.is_some());
    let defaulted = if can_be_built { &hidden[..] } else { &[] };
    for member in defaulted {
        parts.predicates +=
            &format!("{}: ::core::default::Default,", subject.placeholder(&member.ty));
    }
    if !can_be_built {
        keys = format!("{RT}Hidden<{keys}>");
    } else if !hidden.is_empty() {
        keys = format!("{RT}Defaulted<{keys}>");
    }
    // A flattened field is not offered, and yet an update can reach it.
    keys = if flattened.is_empty() { keys } else { format!("{RT}Defaulted<{keys}>") };
    parts.items += &format!("type Shape = {shape}; type Keys = {keys}; type Values = {values};");
    fields.struct_borrows(&mut functions);
    parts.items += &subject.placeholders.add_text(&functions);

    let flattened_types = records.iter().map(|record| subject.placeholder(&record.ty)).collect();
    StructParts::new(subject, &fields, flattened_types, defaulted).emit(
        subject,
        can_be_built,
        &mut parts,
    );
    parts.beside += &nesting.items;
    parts.checks += &nesting.checks;
    Ok(parts)
}

/// The tree of a `Key` for each offered field.
fn keys(
    subject: &mut Subject<'_>,
    names: &mut Names<'_>,
    nesting: &mut Nesting,
    offered: &[Member],
) -> Result<String> {
    let (mut own, mut in_source) = (Vec::new(), Vec::new());
    for member @ Member { name, options, .. } in offered {
        let is_plain_option = inside_option(&member.ty).is_some() && options.optional.is_none();
        let when_absent =
            is_plain_option.then(|| absent::rule(subject, member, &mut nesting.items));
        let absent = when_absent.as_ref().map_or(String::new(), |rule| format!("<{rule}>"));
        let rule = match (options.into, options.nested, options.optional) {
            (Some(_), ..) => format!("{RT}Converted{absent}"),
            (_, Some(_), Some(_)) => {
                format!("{RT}Optional<{}>", nesting.steps(subject, member, None)?)
            }
            (_, Some(_), _) => {
                format!("{RT}Nested<{}>", nesting.steps(subject, member, when_absent)?)
            }
            (.., Some(_)) => format!("{RT}Optional"),
            // `Key` has this rule by default.
            _ if absent.is_empty() => String::new(),
            _ => format!("{RT}Required{absent}"),
        };
        let mut key = |name: &str| format!("{RT}Key<{}, {rule}>", names.marker(name));
        own.push(key(name));
        in_source.push(key(options.from.as_ref().map_or(name, |from| &from.name)));
    }
    let (own, in_source) = (tree::type_text(RT, &own), tree::type_text(RT, &in_source));
    Ok(if own == in_source { own } else { format!("{RT}Renamed<{own}, {in_source}>") })
}

/// No name may be offered twice, and no field of a source may be taken twice.
fn check_names(offered: &[Member], flattened: &[Member], inner: &[Vec<BaseField>]) -> Result<()> {
    let own =
        offered.iter().map(|it| (it, &it.name, it.options.from.as_ref().map(|from| &from.name)));
    let embedded = (flattened.iter().zip(inner)).flat_map(|(member, fields)| {
        fields.iter().map(move |it| (member, &it.name, it.source.as_ref()))
    });
    let (mut owners, mut takers) = (BTreeMap::new(), BTreeMap::new());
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
