//! Reads the fields or the tags of a struct, an enum or an alias, with all that it inherits.

use super::Bases;
use super::fields::{self, configured_struct};
use super::spelling::{Speller, substitute};
use crate::files::sources::Place;
use crate::find::resolve::Definition;
use crate::syntax::attributes::{self, Meta};
use crate::syntax::macro_names::Macro;
use crate::syntax::tokens::Tokens;
use crate::syntax::{cfg, convert, lists};
use std::ops::Range;
use structx_grammar::grammar::derive::Member;
use structx_grammar::grammar::digests;
use structx_grammar::grammar::record_type::RecordType;
use structx_grammar::grammar::serde::SerdeOptions;
use structx_grammar::grammar::spread::{Arguments, Extends, Spread, boxed, path_of};
use structx_grammar::grammar::union::UnionType;
use structx_grammar::layout::patch;
use structx_grammar::layout::record::{Layout, SpreadBase};
use structx_grammar::layout::union::UnionLayout;
use structx_grammar::model::attributes::{Attributes, is_inert, name_of};
use structx_grammar::model::base::{Base, BaseField, Finding, for_a_list};
use structx_grammar::model::serde_form::{DIRECTIONS, SerdeForm};
use structx_grammar::model::tag::UnionShape;
use structx_grammar::sorted::{SortedMap, SortedSet};
use unicode_normalization::UnicodeNormalization;

/// What a definition makes of the fields of one of its bases.
struct Inheritance {
    /// The base's generic arguments.
    arguments: Vec<String>,
    /// The attributes that it keeps.
    kept: Vec<String>,
}

/// A field of a flattened record, as serde stores it in the struct that has `outer` among its fields.
fn embedded_form(mut form: SerdeForm, outer: &BaseField) -> SerdeForm {
    let options = SerdeOptions::of_texts(&outer.attributes.texts);
    let whole = options.form(&outer.name, &SerdeOptions::default());
    let has_function =
        [&form, &whole].iter().flat_map(|it| it.sides()).any(|side| side.has_function);
    form.read.is_skipped |= whole.read.is_skipped;
    form.write.is_skipped |= whole.write.is_skipped;
    if !options.has("flatten") {
        form.obstacle =
            Some(format!("it is stored inside `{}`, which has no `serde(flatten)`", outer.name));
    } else if has_function {
        form.obstacle = Some(format!("it is stored by a function, inside `{}`", outer.name));
    }
    form
}

fn with_arguments(mut field: BaseField, arguments: &[String]) -> BaseField {
    field.ty = field.ty.map(|ty| substitute(&ty, arguments));
    field
}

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
        let finding =
            self.combine(place, &record.spreads, spreads.iter().map(inherit).collect(), &written);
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
    fn header(&self, tokens: Tokens<'_>, keyword: usize) -> Base {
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
            tags: Some(UnionShape::new(variants.into_iter().map(|(_, tag)| tag))),
            conditional,
            ..header
        })
    }

    fn derived_struct(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
    ) -> Option<Finding> {
        let configured = configured_struct(tokens, keyword)?;
        let members = configured.members()?;
        let by_name = |it: &'_ Member| it.name.nfc().collect::<String>();
        let all = members.offered.iter().chain(&members.flattened);
        let offered: SortedMap<String, &Member> =
            all.map(|member| (by_name(member), member)).collect();
        let hidden: Vec<String> = members.hidden.iter().map(by_name).collect();

        let (source, speller) =
            (&self.sources.all[place.source], Speller::new(tokens, place, keyword));
        let (mut written, mut is_certain) = (Vec::new(), !configured.has_conditions);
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
                    (inner, None) => inner.unwrap_or_default(),
                    (inner, Some(_)) => for_a_list(inner).unwrap_or_default(),
                };
                let listed = |name: &String| {
                    inner.field(name).cloned().unwrap_or_else(|| BaseField::new(name, false))
                };
                let listed = options
                    .flattened_names
                    .as_ref()
                    .map(|all| all.iter().map(|it| listed(&it.name)).collect());
                let arguments = speller.arguments(ty.start);
                is_certain &= inner.is_certain || listed.is_some();
                for field in listed.unwrap_or(inner.fields) {
                    let form = embedded_form(field.form.clone(), &own);
                    embedded.push(field.name.clone());
                    let mut field = BaseField { form, ..with_arguments(field, &arguments) };
                    field.attributes.digests = None;
                    field.attributes.is_unsure |= inner.attributes.is_unsure;
                    written.push(field);
                }
                continue;
            }
            own.source =
                options.and_then(|options| Some(options.from.as_ref()?.name.nfc().collect()));
            own.is_nested = options.is_some_and(|options| options.nested.is_some());
            if options.is_some_and(|options| options.optional.is_some()) {
                (own.is_optional, own.ty) = (true, None);
            }
            written.push(own);
        }

        let finding = self.extended(tokens, Definition { place, keyword }, &speller, &written);
        Some(finding.map(|mut base| {
            base.fields.retain(|field| !hidden.contains(&field.name));
            let mut header = self.header(tokens, keyword);
            let outer = SerdeOptions::of_texts(&header.attributes.texts);
            for field in base.fields.iter_mut().filter(|field| !embedded.contains(&field.name)) {
                let Attributes { texts, digests, .. } = &mut field.attributes;
                field.form = SerdeOptions::of_texts(texts).form(&field.name, &outer);
                // The derive of a patch sees the attributes that `#[extends]` wrote.
                let is_comparable = header.attributes.digests.is_some() && !field.is_patched;
                *digests = is_comparable.then(|| digests::of(texts));
                if self.resolver.owner(place).is_some()
                    && field.form.sides().iter().any(|it| it.has_function)
                {
                    field.form.obstacle = Some(
                        "it is stored by a function that only its own package can name".into(),
                    );
                }
            }
            let is_private = |member: &&Member| member.options.skip.is_none();
            let inherited_names = base.fields.iter().flat_map(|it| it.attributes.names());
            header.attribute_names.extend(inherited_names.map(String::from));
            header.attribute_names.sort();
            header.attribute_names.dedup();
            // A patch refuses unknown keys if its base does.
            header.attributes.digests.take_if(|_| !base.attributes.texts.is_empty());
            header.attributes.texts.extend(base.attributes.texts);
            Base {
                is_certain: is_certain && base.is_certain && header.rewriters.is_empty(),
                is_embedding: !members.flattened.is_empty(),
                private: members.hidden.iter().filter(is_private).map(by_name).collect(),
                conditional: configured.conditional,
                fields: base.fields,
                ..header
            }
        }))
    }

    /// A struct's written fields, and those that its `#[extends]` give it.
    fn extended(
        &mut self,
        tokens: Tokens<'_>,
        Definition { place, keyword }: Definition,
        speller: &Speller<'_>,
        written: &[BaseField],
    ) -> Finding {
        let is_extends = |meta: &Meta| {
            self.sources.names.means(&tokens.name(meta.name), Macro::Extends)
                && cfg::applies(tokens, meta)
        };
        // Each `#[extends]` puts its fields before those that the struct has so far.
        let metas = attributes::before(tokens, keyword).into_iter().filter(is_extends).rev();
        let ranges: Vec<_> = metas.map(|meta| tokens.inside(meta.name + 1)).collect();
        let inputs: Vec<_> = ranges
            .iter()
            .map(|range| Arguments::split(&convert::trees(tokens, range.clone())))
            .collect();
        let (mut spreads, mut inheritances) = (Vec::new(), Vec::new());
        for (range, input) in ranges.into_iter().zip(&inputs) {
            let Ok(Ok(Extends { bases, kept })) = input.as_ref().map(Extends::parse) else {
                continue;
            };
            let starts = lists::split(tokens, range).into_iter().map(|item| item.start);
            let starts =
                starts.filter(|&at| tokens.text(at) != "keep" || !tokens.is_opener(at + 1));
            for (base, start) in bases.into_iter().zip(starts) {
                let arguments = speller
                    .arguments(start + usize::from(base.is_optional) + usize::from(base.is_patch));
                inheritances.push(Inheritance { arguments, kept: kept.clone() });
                spreads.push(base);
            }
        }
        self.combine(place, &spreads, inheritances, written)
    }

    fn combine(
        &mut self,
        place: Place,
        spreads: &[Spread<'_>],
        inheritances: Vec<Inheritance>,
        written: &[BaseField],
    ) -> Finding {
        let layout = Layout::new(spreads, written, &mut |path| self.find(place, path));
        let layout = layout.map_err(|error| error.to_string())?;
        let is_certain = layout
            .bases
            .iter()
            .all(|base| base.is_listed || base.finding.as_ref().is_ok_and(|it| it.is_certain));
        let denies = |(spread, base): (&Spread<'_>, &SpreadBase)| {
            spread.is_patch && base.finding.as_ref().is_ok_and(patch::denies_unknown_keys)
        };
        let mut attributes = Attributes::default();
        attributes
            .texts
            .extend(spreads.iter().zip(&layout.bases).any(denies).then(|| patch::DENIAL.into()));
        let (weight, mut fields) = (layout.weight(), layout.fields);
        // The inherited fields come first, in the same order.
        for (field, inherited) in fields.iter_mut().zip(layout.inherited) {
            let (inheritance, form) =
                (inheritances.get(inherited.spread), inherited.field.form.clone());
            if !inherited.is_replaced {
                *field =
                    with_arguments(inherited.field, inheritance.map_or(&[], |it| &it.arguments));
                field.keep_attributes(inheritance.map_or(&[], |it| &it.kept));
            }
            if spreads[inherited.spread].is_patch {
                patch_field(field, &form, inherited.is_replaced);
            }
        }
        Ok(Base { fields, is_certain, weight, attributes, ..Base::default() })
    }
}

/// Gives a field what `patch(…)` makes of its base's `form`. It `is_own` if the patch declares it.
fn patch_field(field: &mut BaseField, form: &SerdeForm, is_own: bool) {
    if !is_own {
        field.attributes.retain(&|name| !name.starts_with("serde"));
    } else if field
        .ty
        .as_ref()
        .and_then(|it| it.split(' ').next())
        .is_some_and(|it| it.ends_with("Option"))
    {
        (field.is_optional, field.ty) = (true, None);
    }
    let mut options =
        patch::keys(&field.name, form, &SerdeOptions::of_texts(&field.attributes.texts));
    // Only the base's derive can name its functions.
    let sides =
        form.sides().into_iter().zip(DIRECTIONS).filter(|(side, _)| side.has_function && !is_own);
    options.extend(sides.map(|(_, direction)| format!("{direction}_with = \"\"")));
    options.extend((form.borrows && !is_own).then(|| "borrow".into()));
    field.attributes.texts.push(format!("serde({})", options.join(", ")));
    field.is_patched = field.is_optional;
    field.attributes.digests = None;
}
