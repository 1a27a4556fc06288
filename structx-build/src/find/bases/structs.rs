//! Reads the fields of a derived struct, with those of the records that it flattens.

use super::Bases;
use super::fields;
use super::inheritance::with_arguments;
use super::spelling::Speller;
use crate::find::resolve::Definition;
use crate::syntax::members::configured_struct;
use crate::syntax::tokens::Tokens;
use crate::syntax::{convert, lists};
use std::collections::BTreeMap;
use std::ops::Range;
use structx_grammar::grammar::derive::Member;
use structx_grammar::grammar::spread::{boxed, path_of};
use structx_grammar::meaning::{digests, inheritance};
use structx_grammar::model::base::{Base, BaseField, Finding, for_a_list};
use structx_grammar::model::certainty::Certainty;

impl Bases<'_> {
    pub(super) fn derived_struct(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Option<Finding> {
        let configured = configured_struct(tokens, keyword)?;
        let members = &configured.members;
        let by_name = |member: &'_ Member| member.name.clone();
        let all = members.offered.iter().chain(&members.flattened);
        let offered: BTreeMap<String, &Member> =
            all.map(|member| (by_name(member), member)).collect();
        let hidden: Vec<String> = members.hidden.iter().map(by_name).collect();

        let source = &self.sources.all[place.source];
        let speller = Speller::new(tokens, place, keyword);
        let mut written = Vec::new();
        let mut certainty =
            Certainty::Sure.lowered_if(configured.has_conditions, Certainty::Likely);
        let mut embedded = Vec::new();
        for field in &configured.fields {
            let mut own = fields::describe(source, &speller, field);
            let options = offered.get(&own.name).map(|member| &member.options);
            if let Some(options) = options.filter(|options| options.flatten.is_some()) {
                let mut ty = field.ty.clone();
                let path_at = |ty: &Range<usize>| {
                    path_of(&convert::trees(tokens, ty.clone())).unwrap_or_default()
                };
                let is_box = boxed(&convert::trees(tokens, ty.clone())).is_some();
                if is_box && self.find(place, &path_at(&ty)).is_err() {
                    ty = lists::in_angles(tokens, tokens.path(ty.start).1).pop()?;
                }
                let path = path_at(&ty);
                let inner = match (self.find(place, &path), &options.flattened_names) {
                    (Err(reason), None) => return Some(Err(reason)),
                    (Ok(inner), None) => inner,
                    (inner, Some(_)) => for_a_list(inner).unwrap_or_else(|_| Base::unknown()),
                };
                let listed = |name: &String| {
                    inner.field(name).cloned().unwrap_or_else(|| BaseField::new(name, false))
                };
                let listed = options
                    .flattened_names
                    .as_ref()
                    .map(|all| all.iter().map(|member| listed(&member.name)).collect());
                let arguments = speller.arguments(ty.start);
                certainty = certainty.lowered_if(listed.is_none(), inner.certainty);
                for field in listed.unwrap_or(inner.fields) {
                    let form = inheritance::flattened_form(field.form.clone(), &own);
                    embedded.push(field.name.clone());
                    let mut field = BaseField { form, ..with_arguments(field, &arguments) };
                    field.attributes.digests = None;
                    field.attributes.certainty =
                        field.attributes.certainty.max(inner.attributes.certainty);
                    written.push(field);
                }
                continue;
            }
            own.source = options.and_then(|options| Some(options.from.as_ref()?.name.clone()));
            own.is_nested = options.is_some_and(|options| options.nested.is_some());
            if options.is_some_and(|options| options.optional.is_some()) {
                own.is_optional = true;
                own.ty = None;
            }
            written.push(own);
        }

        let finding =
            self.extended(tokens, Definition { place, keyword }, &speller, &written, &embedded);
        Some(finding.map(|mut base| {
            base.fields.retain(|field| !hidden.contains(&field.name));
            let mut header = self.header(tokens, Definition { place, keyword });
            for field in base.fields.iter_mut().filter(|field| !embedded.contains(&field.name)) {
                field.form = inheritance::form(&field.name, &field.attributes, &header.attributes);
                // The derive of a patch sees the attributes that `#[extends]` wrote.
                let is_comparable = header.attributes.digests.is_some() && !field.is_patched;
                field.attributes.digests =
                    is_comparable.then(|| digests::of(&field.attributes.texts));
                if self.resolver.owner(place).is_some() && field.form.has_function() {
                    field.form.obstacle = Some(
                        "it is stored by a function that only its own package can name".into(),
                    );
                }
            }
            let is_private = |member: &&Member| member.options.skip.is_none();
            let inherited_names = base.fields.iter().flat_map(|field| field.attributes.names());
            header.attribute_names.extend(inherited_names.map(String::from));
            header.attribute_names.sort();
            header.attribute_names.dedup();
            // A patch refuses unknown keys if its base does.
            header.attributes.digests.take_if(|_| !base.attributes.texts.is_empty());
            header.attributes.texts.extend(base.attributes.texts);
            Base {
                certainty: certainty.max(base.certainty).max(header.certainty),
                is_embedding: !members.flattened.is_empty(),
                private: members.hidden.iter().filter(is_private).map(by_name).collect(),
                conditional: configured.conditional,
                fields: base.fields,
                ..header
            }
        }))
    }
}
