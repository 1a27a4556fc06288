//! Emits the traits through which spreads get their types.

use super::generics::type_parameters;
use super::names::tag_bound;
use super::tree;
use super::variants_impl::{fingerprint, payload_type};
use crate::model::shape::Shape;
use crate::model::spread_trait::{SpreadTrait, UnionSpreadTrait};
use crate::model::tag::{Tag, UnionShape};

/// A trait that sides a tuple of trees, one for each group, into the record's type.
pub fn record(spread_trait: &SpreadTrait, out: &mut String) {
    let (mut parameters, mut trees, mut fields) = (Vec::new(), Vec::new(), Vec::new());
    for entries in spread_trait.groups() {
        let mut leaves = Vec::new();
        for entry in entries {
            let parameter = format!("T{}", parameters.len());
            let was_optional = entry.ends_with("??");
            leaves.push(if was_optional {
                format!("Option<{parameter}>")
            } else {
                parameter.clone()
            });
            if entry != SpreadTrait::GAP {
                fields
                    .push(((entry.trim_end_matches('?'), entry.ends_with('?')), parameter.clone()));
            }
            parameters.push(parameter);
        }
        trees.push(tree::type_text("", &leaves));
    }
    fields.sort();
    let (names, arguments): (Vec<(&str, bool)>, Vec<String>) = fields.into_iter().unzip();
    let (name, parameters, input) =
        (spread_trait.trait_name(), parameters.join(", "), tree::tuple("", &trees));
    let (record, arguments) = (Shape::of(names).type_name(), arguments.join(", "));
    emit!(
        out,
        "pub trait {name} {{
            type Output;
        }}
        impl<{parameters}> {name} for {input} {{
            type Output = {record}<{arguments}>;
        }}"
    );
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
    let (mut rest, mut types_of) = (&parameters[..], Vec::new());
    let (mut inherited, mut written) = (Vec::new(), Vec::new());
    for tag in &all {
        let own;
        (own, rest) = rest.split_at(tag.len);
        types_of.push(own);
        let is_written = spread_trait.written.binary_search(tag).is_ok();
        if is_written { &mut written } else { &mut inherited }.extend_from_slice(own);
    }

    let (mut bases, mut generics) = (Vec::new(), String::new());
    for (number, (scanned, given)) in spread_trait.bases.iter().enumerate() {
        bases.push(format!("Base{number}"));
        emit!(&mut generics, "Base{number}: union::Variants");
        if let Some(tags) = scanned {
            emit!(
                &mut generics,
                "<Fingerprint = {}>",
                fingerprint("", &UnionShape::new(tags.clone()))
            );
        }
        let mut paths = String::new();
        for (tag, at) in given.iter().filter_map(|tag| Some((tag, all.binary_search(tag).ok()?))) {
            let (path, payload) =
                (format!("Path{number}x{at}"), payload_type("", tag, types_of[at]));
            emit!(&mut generics, " + {}<Found = {path}>", tag_bound(&tag.name));
            emit!(&mut paths, "{path}: union::Case<Base{number}::Sum, Payload = {payload}>, ");
        }
        emit!(&mut generics, ", {paths}");
    }
    let has_alias = !inherited.is_empty();
    let projected = |ty: &String| match inherited.contains(ty) {
        true => format!("<{} as {}>::{ty},", tree::tuple("", &bases), spread_trait.trait_name()),
        false => format!("{ty},"),
    };
    let (arguments, base_names): (String, _) =
        (parameters.iter().map(projected).collect(), bases.join(", "));
    let declared: String = inherited.iter().map(|ty| format!("type {ty};")).collect();
    let defined: String = inherited.iter().map(|ty| format!("type {ty} = {ty};")).collect();
    let (name, union, bases) =
        (spread_trait.trait_name(), UnionShape::new(all).type_name(), tree::tuple("", &bases));
    let [inherited, written, parameters] = [inherited, written, parameters].map(|it| it.join(", "));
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
