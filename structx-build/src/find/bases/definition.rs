//! Reads the fields or the tags of a definition: an alias or an enum here, and a struct by [`super::structs`].

use super::Bases;
use super::fields::{self};
use super::inheritance::{Inheritance, combine, with_arguments};
use super::spelling::Speller;
use crate::find::resolve::Definition;
use crate::syntax::attributes::{self, Meta};
use crate::syntax::macro_names::Macro;
use crate::syntax::tokens::Tokens;
use crate::syntax::{cfg, convert, lists};
use structx_grammar::grammar::digests;
use structx_grammar::grammar::record_type::RecordType;
use structx_grammar::grammar::serde::SerdeOptions;
use structx_grammar::grammar::spread::path_of;
use structx_grammar::grammar::union::UnionType;
use structx_grammar::layout::union::UnionLayout;
use structx_grammar::layout::written_order;
use structx_grammar::model::attributes::{Attributes, is_inert, name_of};
use structx_grammar::model::base::{Base, BaseField, Finding};
use structx_grammar::model::tag::UnionShape;
use structx_grammar::sorted::SortedSet;

impl Bases<'_> {
    pub(super) fn read(&mut self, definition: Definition, path: &str) -> Finding {
        let (tokens, keyword) =
            (self.sources.all[definition.place.source].tokens(), definition.keyword);
        let listed = format!("list the fields: `..{path} {{ a, b }}`");
        let unreadable =
            || Err(format!("the build script cannot read the base `{path}`; {listed}"));
        match tokens.text(keyword) {
            "type" => self.alias(tokens, definition).unwrap_or_else(|| {
                Err(format!(
                    "the base `{path}` is not an alias of a closed record, of a union or of a \
                     derived type; {listed}"
                ))
            }),
            "struct" if !self.derives(tokens, keyword, Macro::Record) => {
                Err(format!("the base `{path}` is not a record; add `#[derive(Record)]` to it"))
            }
            "struct" => self.derived_struct(tokens, definition).unwrap_or_else(unreadable),
            "enum" if self.derives(tokens, keyword, Macro::Union) => {
                self.derived_enum(tokens, definition).map_or_else(unreadable, Ok)
            }
            _ => Err(format!(
                "the base `{path}` is not a struct, nor an enum with `#[derive(Union)]`; {listed}"
            )),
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
        let ((path, bang), speller) = (tokens.path(start), Speller::new(tokens, place, keyword));
        if tokens.symbol(bang) != b'!' {
            let (base, arguments) = (
                self.find(place, &path_of(&convert::trees(tokens, start..end))?),
                speller.arguments(start),
            );
            return Some(base.map(|base| Base {
                fields: base.fields.into_iter().map(|it| with_arguments(it, &arguments)).collect(),
                payloads:
                    base.payloads.into_iter().map(|it| with_arguments(it, &arguments)).collect(),
                ..base
            }));
        }
        let input = convert::trees(tokens, tokens.inside(bang + 1));
        if self.sources.names.means(path.last()?, Macro::UnionType) {
            let union = UnionType::parse(&input).ok()?;
            let layout = match UnionLayout::new(&union, &mut |path| self.find(place, path)) {
                Ok(layout) => layout,
                Err(error) => return Some(Err(error.to_string())),
            };
            let mut payloads = fields::payloads(tokens, &speller, bang + 1);
            for base in &layout.bases {
                let known: SortedSet<String> = payloads.iter().map(|it| it.name.clone()).collect();
                let new = base.payloads.iter().filter(|it| !known.contains(&it.name));
                // A parameter of the base is not one of this alias.
                payloads.extend(new.map(|it| with_arguments(it.clone(), &[])));
            }
            return Some(Ok(Base {
                payloads,
                written_order: written_order::of_union(&union, &layout),
                foreign_tags: layout.foreign_tags().cloned().collect(),
                tags: Some(layout.shape),
                is_certain: layout.is_certain,
                weight: layout.weight,
                ..Base::default()
            }));
        }
        self.sources.names.means(path.last()?, Macro::Type).then_some(())?;
        let record = RecordType::parse(&input).ok().filter(|record| !record.is_open)?;
        let (written, spreads): (Vec<_>, Vec<_>) =
            lists::fields(tokens, bang + 1).into_iter().partition(|it| it.has_name);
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
            .map_or(self.key_style, |it| self.sources.siblings[it].key_style);
        let texts = SerdeOptions::of_style(style);
        let (style, digests) = (SerdeOptions::of_texts(&texts), Some(digests::of(&texts)));
        Some(finding.map(|mut base| {
            for field in &mut base.fields {
                field.form = SerdeOptions::default().form(&field.name, &style);
                field.attributes.digests = None;
            }
            // A sibling's style is read from the text of its build script.
            let is_sibling = self.resolver.owner(place).is_some();
            let attributes = Attributes {
                texts,
                digests: digests.filter(|_| is_sibling),
                ..Attributes::default()
            };
            Base { attributes, has_doubtful_attributes: is_sibling, ..base }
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
    pub(super) fn header(&self, tokens: Tokens<'_>, keyword: usize) -> Base {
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
        let Attributes { mut texts, is_unsure, .. } = fields::attributes_of(tokens, &[keyword]);
        texts.retain(|text| {
            is_rewriter(&name_of(text).into()) && !rewriters.iter().any(|it| it == name_of(text))
        });
        let is_assumed = metas.iter().chain(&inner).any(|meta| cfg::is_assumed(tokens, meta));
        Base {
            name: tokens.name(keyword + 1).into(),
            derives: derives.map(|path| tokens.name(path.end - 1).into()).collect(),
            has_doubtful_attributes: !rewriters.is_empty()
                || metas.iter().chain(&inner).any(|meta| !meta.conditions.is_empty()),
            attributes: Attributes {
                digests: (!is_assumed).then(|| digests::of(&texts)),
                texts,
                is_unsure: is_unsure || rewriters.iter().any(|it| it != "serde_as"),
                ..Attributes::default()
            },
            attribute_names,
            rewriters,
            ..Base::default()
        }
    }

    fn derived_enum(
        &self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Option<Base> {
        let (mut variants, has_conditions) = fields::all_variants(tokens, keyword)?;
        let conditional =
            variants.iter().filter_map(|it| fields::condition(tokens, it.0)).collect();
        variants.retain(|(name, _)| cfg::is_compiled(tokens, *name));
        let (header, speller) =
            (self.header(tokens, keyword), Speller::new(tokens, place, keyword));
        Some(Base {
            is_certain: !has_conditions && header.rewriters.is_empty(),
            fields: variants
                .iter()
                .filter_map(|it| fields::attributed_variant(tokens, it.0))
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
