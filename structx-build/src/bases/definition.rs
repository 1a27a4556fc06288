//! Reads the fields out of a struct or an alias.

use super::Bases;
use super::resolve::Definition;
use crate::cfg;
use crate::macro_names::Macro;
use crate::source::attributes::{self, Meta};
use crate::source::convert;
use crate::source::tokens::Tokens;
use crate::sources::Place;
use structx_codegen::grammar::derive::{Offer, parse_type_definition};
use structx_codegen::grammar::record_type::{RecordType, Spread, path_of};
use structx_codegen::index::Finding;
use structx_codegen::spread::{Base, Layout};
use unicode_normalization::UnicodeNormalization;

const INERT_ATTRIBUTES: [&str; 7] =
    ["allow", "cfg", "doc", "expect", "must_use", "non_exhaustive", "repr"];

impl Bases<'_> {
    pub(super) fn read(&mut self, definition: Definition, path: &str) -> Finding {
        let tokens = self.sources.all[definition.place.source].tokens();
        let listed = format!("list the fields: `..{path} {{ a, b }}`");
        match tokens.text(definition.keyword) {
            "type" => self.alias(tokens, definition).unwrap_or_else(|| {
                Err(format!(
                    "the base `{path}` is not an alias of a closed record or of a \
                     derived struct; {listed}"
                ))
            }),
            "struct" if !self.derives_record(tokens, definition.keyword) => {
                Err(format!("the base `{path}` is not a record; add `#[derive(Record)]` to it"))
            }
            "struct" => self.derived_struct(tokens, definition).unwrap_or_else(|| {
                Err(format!(
                    "the build script cannot read the fields of the base \
                     `{path}`; {listed}"
                ))
            }),
            _ => Err(format!("the base `{path}` is not a struct; {listed}")),
        }
    }

    fn alias(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Option<Finding> {
        let end = tokens.find(keyword, b";");
        let start = outside_generics(tokens, keyword, b'=').filter(|&equals| equals < end)? + 1;
        let (path, bang) = tokens.path(start);
        if tokens.symbol(bang) != b'!' {
            return Some(self.find(place, &path_of(&convert::trees(tokens, start..end))?));
        }
        self.sources.names.means(path.last()?, Macro::Type).then_some(())?;
        let input = convert::trees(tokens, tokens.inside(bang + 1));
        let record = RecordType::parse(&input).ok().filter(|record| !record.is_open)?;
        Some(self.combine(place, &record.spreads, &record.written_names()))
    }

    fn derives_record(&self, tokens: Tokens<'_>, keyword: usize) -> bool {
        let is_record = |at: usize| self.sources.names.means(&tokens.name(at), Macro::Record);
        let lists_record = |meta: &Meta| {
            tokens.text(meta.name) == "derive" && tokens.inside(meta.name + 1).any(is_record)
        };
        attributes::before(tokens, keyword).iter().any(lists_record)
    }

    /// Whether some attribute macro of another crate runs before the derives, and could add fields.
    fn may_be_rewritten(&self, tokens: Tokens<'_>, keyword: usize) -> bool {
        let metas = attributes::before(tokens, keyword);
        let names = metas.iter().map(|meta| tokens.name(meta.name));
        names.take_while(|name| name != "derive").any(|name| {
            !INERT_ATTRIBUTES.contains(&&*name) && !self.sources.names.means(&name, Macro::Extends)
        })
    }

    fn derived_struct(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Option<Finding> {
        let (text, has_conditions) = configured_struct(tokens, keyword)?;
        let input = parse_type_definition(text.parse().ok()?).ok()?;
        let offer = Offer::of(&input).ok()?;
        let compose = |name: &String| name.nfc().collect::<String>();
        let offered: Vec<String> = offer.fields.iter().map(|(name, _)| compose(name)).collect();

        let is_extends = |meta: &Meta| {
            self.sources.names.means(&tokens.name(meta.name), Macro::Extends)
                && cfg::applies(tokens, meta)
        };
        // Each `#[extends]` puts its fields before those that the struct has so far.
        let lists: Vec<_> =
            (attributes::before(tokens, keyword).into_iter().filter(is_extends).rev())
                .map(|meta| convert::trees(tokens, tokens.inside(meta.name + 1)))
                .collect();
        let spreads: Vec<Spread<'_>> =
            lists.iter().flat_map(|list| Spread::parse_list(list)).flatten().collect();
        let hidden: Vec<String> = offer.hidden.iter().map(compose).collect();
        let written: Vec<&str> = offered.iter().chain(&hidden).map(String::as_str).collect();
        Some(self.combine(place, &spreads, &written).map(|mut base| {
            base.names.retain(|name| !hidden.contains(name));
            // A struct's name stands for itself, however its fields came about.
            Base {
                is_certain: base.is_certain
                    && !has_conditions
                    && !self.may_be_rewritten(tokens, keyword),
                weight: 0,
                names: base.names,
            }
        }))
    }

    fn combine(&mut self, place: Place, spreads: &[Spread<'_>], written: &[&str]) -> Finding {
        let layout = Layout::new(spreads, written, &mut |path| self.find(place, path));
        let layout = layout.map_err(|error| error.to_string())?;
        let is_certain = layout.scanned.iter().flatten().all(|base| base.is_certain);
        Ok(Base { is_certain, weight: layout.weight(), names: layout.names })
    }
}

/// The first such symbol from `at` on that is in no group and no generics, up to a `;`.
fn outside_generics(tokens: Tokens<'_>, mut at: usize, symbol: u8) -> Option<usize> {
    let mut depth = 0_usize;
    loop {
        at = tokens.find(at, &[symbol, b'<', b'>', b';']);
        match tokens.symbol(at) {
            found if found == symbol && depth == 0 => return Some(at),
            b'<' => depth += 1,
            b'>' => depth = depth.saturating_sub(usize::from(tokens.symbol(at - 1) != b'-')),
            found if found == symbol => {}
            _ => return None,
        }
        at = tokens.after(at);
    }
}

/// A struct's text as its derive will see it, with `cfg` applied, and whether any field has one.
/// Types become `()`, so that one a macro supplies does no harm.
fn configured_struct(tokens: Tokens<'_>, keyword: usize) -> Option<(String, bool)> {
    let mut text = format!(
        "{} Base {{",
        tokens.span_text(attributes::visibility_start(tokens, keyword)..keyword + 1)
    );
    let mut has_conditions = false;
    let mut body = outside_generics(tokens, keyword, b'{');
    // A macro in the `where` clause has braces too.
    while let Some(brace) = body.filter(|&brace| tokens.symbol(brace - 1) == b'!') {
        body = outside_generics(tokens, tokens.after(brace), b'{');
    }
    let fields = match body {
        Some(brace) => tokens.inside(brace),
        None if tokens.symbol(keyword + 2) == b';' => 0..0,
        None => return None,
    };
    let mut start = fields.start;
    while start < fields.end {
        let name = outside_generics(tokens, start, b':')? - 1;
        if !tokens.is_word(name) || (start..name).any(|at| tokens.symbol(at) == b'$') {
            return None;
        }
        let metas = attributes::before(tokens, name);
        has_conditions |=
            metas.iter().any(|meta| tokens.text(meta.name) == "cfg" || !meta.conditions.is_empty());
        if cfg::is_compiled(tokens, name) {
            for meta in metas
                .iter()
                .filter(|meta| tokens.text(meta.name) == "record" && cfg::applies(tokens, meta))
            {
                text += &format!("#[{}]", tokens.span_text(meta.name..tokens.after(meta.name + 1)));
            }
            text += tokens.span_text(attributes::visibility_start(tokens, name)..name + 1);
            text += ": (),";
        }
        start = outside_generics(tokens, name, b',').map_or(fields.end, |comma| comma + 1);
    }
    Some((text + "}", has_conditions))
}
