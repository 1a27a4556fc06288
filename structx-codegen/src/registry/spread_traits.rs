//! Emits the traits through which spreads get their types.

use super::generics::type_parameters;
use super::label::label;
use super::names::{TAG_MODULE, tag_bound, tag_label};
use super::tree;
use super::variants_impl::payload_type;
use crate::model::shape::Shape;
use crate::model::spread_trait::{SpreadLeaf, SpreadTrait, UnionSpreadTrait};
use crate::model::tag::{Tag, UnionShape};
use std::collections::BTreeMap;

/// A trait that maps a tuple of the bases, and of the tree of the written types, to the record's type.
pub fn record(spread_trait: &SpreadTrait, out: &mut String) {
    let mut parameters = Vec::new();
    let mut fields = Vec::new();
    let mut inputs = Vec::new();
    let mut bounded_bases = String::new();
    for (number, base) in spread_trait.bases.iter().enumerate() {
        let types = leaf_types(&base.leaves, &mut parameters, &mut fields);
        let by_name = |(leaf, ty): (&SpreadLeaf, &String)| {
            Some(format!("Field<{}, __Value = {ty}> +", label("", leaf.name.as_ref()?)))
        };
        let bounds: String = if base.is_whole {
            format!("Fields<Values = {}>", tree::type_text("", &types))
        } else {
            base.leaves.iter().zip(&types).filter_map(by_name).collect()
        };
        emit!(&mut bounded_bases, "Base{number}: {bounds}, ");
        inputs.push(format!("Base{number}"));
    }
    inputs.push(tree::type_text(
        "",
        &leaf_types(&spread_trait.written, &mut parameters, &mut fields),
    ));
    fields.sort();
    let (names, arguments): (Vec<(&str, bool)>, Vec<String>) = fields.into_iter().unzip();
    let name = spread_trait.trait_name();
    let parameters = parameters.join(", ");
    let input = tree::tuple("", &inputs);
    let record = Shape::of(names).type_name();
    let arguments = arguments.join(", ");
    emit!(
        out,
        "pub trait {name} {{
            type Output;
        }}
        impl<{bounded_bases}{parameters}> {name} for {input} {{
            type Output = {record}<{arguments}>;
        }}"
    );
}

/// The type of each leaf. Adds a parameter for each, and notes those that are fields of the result.
fn leaf_types<'a>(
    leaves: &'a [SpreadLeaf],
    parameters: &mut Vec<String>,
    fields: &mut Vec<((&'a str, bool), String)>,
) -> Vec<String> {
    let mut types = Vec::new();
    for leaf in leaves {
        let parameter = format!("T{}", parameters.len());
        types.push(if leaf.was_optional {
            format!("Option<{parameter}>")
        } else {
            parameter.clone()
        });
        if let Some(name) = &leaf.name {
            fields.push(((name, leaf.is_optional), parameter.clone()));
        }
        parameters.push(parameter);
    }
    types
}

/// A trait of a tuple of bases. It has `T0`, `T1` and so on for the inherited types, numbered as
/// in the union, and `Output` for the whole union, given the written types.
pub fn union(spread_trait: &UnionSpreadTrait, out: &mut String) {
    let mut all: Vec<Tag> =
        spread_trait.bases.iter().flat_map(|(_, given)| given).cloned().collect();
    all.extend(spread_trait.written.iter().cloned());
    all.sort();
    all.dedup();
    let parameters = type_parameters(all.iter().map(|tag| tag.len).sum());
    let mut rest = &parameters[..];
    let mut types_of = Vec::new();
    let mut inherited = Vec::new();
    let mut written = Vec::new();
    for tag in &all {
        let own;
        (own, rest) = rest.split_at(tag.len);
        types_of.push(own);
        let is_written = spread_trait.written.binary_search(tag).is_ok();
        if is_written { &mut written } else { &mut inherited }.extend_from_slice(own);
    }

    let mut bases = Vec::new();
    let mut generics = String::new();
    for (number, (scanned, given)) in spread_trait.bases.iter().enumerate() {
        bases.push(format!("Base{number}"));
        let earlier = || spread_trait.bases[..number].iter().flat_map(|(_, given)| given);
        let mut payloads = BTreeMap::new();
        for (tag, at) in given.iter().filter_map(|tag| Some((tag, all.binary_search(tag).ok()?))) {
            let mut payload = payload_type("", tag, types_of[at]);
            // Compared in this way, two payloads that differ get an error that names their tag.
            if tag.len > 0 && earlier().any(|other| other == tag) {
                let first = payload;
                let marker = format!("{TAG_MODULE}::{}", tag.name);
                payload = format!("Shared{number}x{at}");
                emit!(
                    &mut generics,
                    "{payload}: union::OnePayload<{marker}, Base{number}, {first}>, "
                );
            }
            payloads.insert(tag, payload);
        }
        let payload = |tag: &Tag| payloads.get(&tag).cloned();
        generics += &match scanned {
            Some(tags) => whole_base(number, tags, &payload),
            None => listed_base(number, given, &payload),
        };
    }
    let has_alias = !inherited.is_empty();
    let projected = |ty: &String| {
        if inherited.contains(ty) {
            format!("<{} as {}>::{ty},", tree::tuple("", &bases), spread_trait.trait_name())
        } else {
            format!("{ty},")
        }
    };
    let arguments: String = parameters.iter().map(projected).collect();
    let base_names = bases.join(", ");
    let declared: String = inherited.iter().map(|ty| format!("type {ty};")).collect();
    let defined: String = inherited.iter().map(|ty| format!("type {ty} = {ty};")).collect();
    let name = spread_trait.trait_name();
    let union = UnionShape::new(all).type_name();
    let bases = tree::tuple("", &bases);
    let inherited = inherited.join(", ");
    let written = written.join(", ");
    let parameters = parameters.join(", ");
    emit!(
        out,
        "pub trait {name} {{
            {declared}
            type Output<{written}>;
        }}
        impl<{generics}{inherited}> {name} for {bases} {{
            {defined}
            type Output<{written}> = {union}<{parameters}>;
        }}"
    );
    // Written out in a signature, two projections are enough for clippy's `type_complexity`.
    if has_alias {
        emit!(
            out,
            "pub type {}<{base_names}, {written}> = {union}<{arguments}>;",
            spread_trait.alias_name()
        );
    }
}

/// The parameters for a base that must have exactly these tags. `payload` has those that it gives.
fn whole_base(number: usize, tags: &[Tag], payload: &dyn Fn(&Tag) -> Option<String>) -> String {
    let mut payloads = Vec::new();
    let mut omitted = String::new();
    for (at, tag) in tags.iter().enumerate() {
        payloads.push(payload(tag).unwrap_or_else(|| {
            emit!(&mut omitted, "Omitted{number}x{at}, ");
            format!("Omitted{number}x{at}")
        }));
    }
    let labels: Vec<String> = tags.iter().map(|tag| tag_label(&tag.name)).collect();
    let labels = tree::type_text("", &labels);
    let sum = tree::sum_text("", &payloads);
    format!(
        "Base{number}: union::Variants<Keys: Labelled<Labels = {labels}>, Sum = {sum}>, {omitted}"
    )
}

/// The parameters for a base that must have at least these tags.
fn listed_base(number: usize, tags: &[Tag], payload: &dyn Fn(&Tag) -> Option<String>) -> String {
    let mut bounds = String::new();
    let mut paths = String::new();
    for (at, tag) in tags.iter().enumerate() {
        let Some(payload) = payload(tag) else { continue };
        let path = format!("Path{number}x{at}");
        emit!(&mut bounds, " + {}<Found = {path}>", tag_bound(&tag.name));
        emit!(&mut paths, "{path}: union::Case<Base{number}::Sum, Payload = {payload}>, ");
    }
    format!("Base{number}: union::Variants{bounds}, {paths}")
}
