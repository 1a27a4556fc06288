//! Reads the fields or the tags of a definition: an enum here, and the others by [`super::structs`] and [`super::aliases`].

use super::Bases;
use super::fields;
use super::spelling::Speller;
use crate::find::resolve::Definition;
use crate::syntax::attributes::{self, Meta};
use crate::syntax::macro_names::Macro;
use crate::syntax::tokens::Tokens;
use crate::syntax::{cfg, lists, members};
use structx_grammar::meaning::{digests, shapes_stored_form};
use structx_grammar::model::attributes::{Attributes, is_inert, name_of};
use structx_grammar::model::base::{Base, Derive, Finding};
use structx_grammar::model::base_error::{BaseError, Reason};
use structx_grammar::model::certainty::Certainty;
use structx_grammar::model::place::Place;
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
