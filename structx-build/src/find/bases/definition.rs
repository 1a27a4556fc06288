//! Reads the fields or the tags of a definition: an alias or an enum here, and a struct by [`super::structs`].

use super::Bases;
use super::fields;
use super::inheritance::{Inheritance, combine, with_arguments};
use super::spelling::Speller;
use crate::files::sources::Place;
use crate::find::resolve::Definition;
use crate::syntax::attributes::{self, Meta};
use crate::syntax::macro_names::Macro;
use crate::syntax::tokens::Tokens;
use crate::syntax::{cfg, convert, lists, members};
use std::collections::BTreeSet;
use structx_grammar::grammar::record_type::RecordType;
use structx_grammar::grammar::spread::path_of;
use structx_grammar::grammar::union::UnionType;
use structx_grammar::layout::union::UnionLayout;
use structx_grammar::layout::written_order;
use structx_grammar::meaning::{digests, inheritance, shapes_stored_form, style_attributes};
use structx_grammar::model::attributes::{Attributes, is_inert, name_of};
use structx_grammar::model::base::{Base, BaseField, Derive, Finding};
use structx_grammar::model::base_error::{BaseError, Reason};
use structx_grammar::model::certainty::Certainty;
use structx_grammar::model::tag::UnionShape;

impl Bases<'_> {
    pub(super) fn read(&mut self, definition: Definition, path: &str) -> Finding {
        let tokens = self.sources.all[definition.place.source].tokens();
        let keyword = definition.keyword;
        let refusal = |reason| Err(BaseError::new(reason, path));
        match tokens.text(keyword) {
            "type" => self.alias(tokens, definition).unwrap_or_else(|| refusal(Reason::OtherAlias)),
            "struct" if !self.derives(tokens, keyword, Macro::Record) => refusal(Reason::NoDerive),
            "struct" => self
                .derived_struct(tokens, definition)
                .unwrap_or_else(|| refusal(Reason::Unreadable)),
            "enum" if self.derives(tokens, keyword, Macro::Union) => self
                .derived_enum(tokens, definition)
                .map_or_else(|| refusal(Reason::Unreadable), Ok),
            _ => refusal(Reason::OtherItem),
        }
    }

    fn alias(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Option<Finding> {
        let end = tokens.find(keyword, b";");
        let start =
            lists::outside_generics(tokens, keyword, b'=').filter(|&equals| equals < end)? + 1;
        let (path, bang) = tokens.path(start);
        let speller = Speller::new(tokens, place, keyword);
        if tokens.symbol(bang) != b'!' {
            let base = self.find(place, &path_of(&convert::trees(tokens, start..end))?);
            let arguments = speller.arguments(start);
            return Some(base.map(|base| {
                Base {
                    fields: base
                        .fields
                        .into_iter()
                        .map(|field| with_arguments(field, &arguments))
                        .collect(),
                    payloads: base
                        .payloads
                        .into_iter()
                        .map(|payload| with_arguments(payload, &arguments))
                        .collect(),
                    ..base
                }
            }));
        }
        let input = convert::trees(tokens, tokens.inside(bang + 1));
        if self.sources.names.means(path.last()?, Macro::UnionType) {
            let union = UnionType::parse(&input).ok()?;
            let layout = match UnionLayout::new(&union, &mut |path| self.find(place, path)) {
                Ok(layout) => layout,
                Err(error) => return Some(Err(BaseError::mistake(&error))),
            };
            let mut payloads = fields::payloads(tokens, &speller, bang + 1);
            for base in &layout.bases {
                let known: BTreeSet<String> =
                    payloads.iter().map(|payload| payload.name.clone()).collect();
                let new = base.payloads.iter().filter(|payload| !known.contains(&payload.name));
                // A parameter of the base is not one of this alias.
                payloads.extend(new.map(|payload| with_arguments(payload.clone(), &[])));
            }
            return Some(Ok(Base {
                payloads,
                written_order: written_order::of_union(&union, &layout),
                foreign_tags: layout.foreign_tags().cloned().collect(),
                tags: Some(layout.shape),
                certainty: layout.certainty,
                weight: layout.weight,
                ..Base::default()
            }));
        }
        self.sources.names.means(path.last()?, Macro::Type).then_some(())?;
        let record = RecordType::parse(&input).ok().filter(|record| !record.is_open)?;
        let (written, spreads): (Vec<_>, Vec<_>) =
            lists::fields(tokens, bang + 1).into_iter().partition(|field| field.has_name);
        let spreads: Vec<_> =
            spreads.into_iter().filter(|item| tokens.symbol(item.start) == b'.').collect();
        let source = &self.sources.all[place.source];
        let written: Vec<BaseField> =
            written.iter().map(|field| fields::describe(source, &speller, field)).collect();
        let inherit = |spread: &lists::Field| {
            let start = spread.start + 2 + usize::from(tokens.symbol(spread.start + 2) == b'?');
            Inheritance { arguments: speller.arguments(start), kept: Vec::new() }
        };
        let finding = self.layout(place, &record.spreads, &written).map(|layout| Base {
            written_order: written_order::of_record(&record, &layout),
            ..combine(layout, &record.spreads, spreads.iter().map(inherit).collect())
        });
        let style = self
            .resolver
            .owner(place)
            .map_or(self.key_style, |sibling| self.sources.siblings[sibling].key_style);
        let mut attributes = Attributes { texts: style_attributes(style), ..Attributes::default() };
        // A sibling's style is read from the text of its build script.
        if self.resolver.owner(place).is_some() {
            attributes.digests = Some(digests::of(&attributes.texts));
            attributes.certainty = Certainty::Likely;
        }
        Some(finding.map(|mut base| {
            for field in &mut base.fields {
                field.form = inheritance::form(&field.name, &Attributes::default(), &attributes);
                field.attributes.digests = None;
            }
            Base { attributes, ..base }
        }))
    }

    fn derives(&self, tokens: Tokens<'_>, keyword: usize, derive: Macro) -> bool {
        let is_derive = |at: usize| self.sources.names.means(&tokens.name(at), derive);
        let lists_derive = |meta: &Meta| {
            tokens.text(meta.name) == "derive" && tokens.inside(meta.name + 1).any(is_derive)
        };
        attributes::before(tokens, keyword).iter().any(lists_derive)
    }

    /// What the attributes of the struct or the enum at a keyword say.
    pub(super) fn header(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Base {
        let metas = attributes::before(tokens, keyword);
        let names = metas.iter().map(|meta| tokens.name(meta.name).into_owned());
        let is_rewriter =
            |name: &String| !is_inert(name) && !self.sources.names.means(name, Macro::Extends);
        let lists = metas.iter().filter(|meta| tokens.text(meta.name) == "derive");
        let derives = lists.flat_map(|meta| tokens.items(meta.name + 1));
        let body = lists::body(tokens, keyword).map_or(0..0, |brace| tokens.inside(brace));
        let brackets = body.filter(|&at| tokens.symbol(at) == b'#').map(|at| at + 1);
        let inner: Vec<Meta> =
            brackets.flat_map(|at| attributes::in_brackets(tokens, at)).collect();
        let attribute_names: Vec<String> =
            metas.iter().chain(&inner).map(|meta| tokens.name(meta.name).into()).collect();
        let rewriters: Vec<String> =
            names.take_while(|name| name != "derive").filter(is_rewriter).collect();
        let Attributes { mut texts, certainty, .. } = fields::attributes_of(tokens, &[keyword]);
        texts.retain(|text| {
            is_rewriter(&name_of(text).into())
                && !rewriters.iter().any(|known| known == name_of(text))
        });
        let is_assumed = metas.iter().chain(&inner).any(|meta| cfg::is_assumed(tokens, meta));
        let has_conditions = metas.iter().chain(&inner).any(|meta| !meta.conditions.is_empty());
        let is_rewritten = !rewriters.is_empty();
        let has_unknown_rewriter = rewriters.iter().any(|name| !shapes_stored_form(name));
        Base {
            name: tokens.name(keyword + 1).into(),
            certainty: Certainty::Sure.lowered_if(is_rewritten, Certainty::Likely),
            derives: derives
                .filter_map(|path| self.derive(place, &tokens.rooted_path(path.start).0))
                .collect(),
            attributes: Attributes {
                digests: (!is_assumed).then(|| digests::of(&texts)),
                texts,
                certainty: certainty
                    .lowered_if(has_conditions || is_rewritten, Certainty::Likely)
                    .lowered_if(has_unknown_rewriter, Certainty::Unknown),
                ..Attributes::default()
            },
            attribute_names,
            rewriters,
            ..Base::default()
        }
    }

    fn derive(&mut self, place: Place, path: &[String]) -> Option<Derive> {
        let foreign = self.resolver.foreign_path(place, path);
        let is_foreign = foreign.as_ref().is_some_and(|path| !matches!(&*path[0], "std" | "core"));
        Some(Derive { name: foreign.as_deref().unwrap_or(path).last()?.clone(), is_foreign })
    }

    fn derived_enum(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Option<Base> {
        let (mut variants, has_conditions) = members::all_variants(tokens, keyword)?;
        let conditional =
            variants.iter().filter_map(|variant| members::condition(tokens, variant.0)).collect();
        variants.retain(|(name, _)| cfg::is_compiled(tokens, *name));
        let header = self.header(tokens, Definition { place, keyword });
        let speller = Speller::new(tokens, place, keyword);
        Some(Base {
            certainty: header.certainty.lowered_if(has_conditions, Certainty::Likely),
            fields: variants
                .iter()
                .filter_map(|variant| fields::attributed_variant(tokens, variant.0))
                .collect(),
            payloads: fields::payloads(tokens, &speller, lists::body(tokens, keyword)?),
            written_order: variants
                .iter()
                .map(|(name, _)| fields::written_entry(tokens, *name))
                .collect(),
            tags: Some(UnionShape::new(variants.into_iter().map(|(_, tag)| tag))),
            conditional,
            ..header
        })
    }
}
