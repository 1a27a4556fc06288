//! The fields of a record type or a struct with spreads.

use super::{Find, MAX_WEIGHT, find_base, lacks};
use crate::grammar::error::{Error, Result};
use crate::grammar::field::{Field, too_many_fields};
use crate::grammar::spread::{Selection, Spread};
use crate::model::base::{Base, BaseField, Finding, for_a_list, shape_of};
use crate::model::base_error::Listing;
use crate::model::name;
use crate::model::shape::{MAX_FIELDS, Shape};
use crate::model::spelling::Spelling;
use crate::model::spread_trait::{SpreadInput, SpreadLeaf, SpreadTrait};
use proc_macro2::Span;
use std::collections::{BTreeMap, BTreeSet};

/// A field that a spread gives.
pub struct Inherited {
    /// The field, optional if the base's is or the spread makes it so.
    pub field: BaseField,
    /// Whether the base's own field is optional.
    pub was_optional: bool,
    /// The position of the spread.
    pub spread: usize,
    /// The name if it was listed, or else the base.
    pub span: Span,
    /// Whether a written field takes its place.
    pub is_replaced: bool,
}

pub struct SpreadBase {
    /// What the scanner found.
    pub finding: Finding,
    /// Whether the spread lists its fields.
    pub is_listed: bool,
}

impl SpreadBase {
    /// The base, if its whole tree of fields rests on what the scanner found, and so must be checked.
    pub fn scanned(&self) -> Option<&Base> {
        self.finding.as_ref().ok().filter(|base| !self.is_listed && !base.is_embedding)
    }

    fn weight(&self) -> usize {
        self.finding.as_ref().map_or(0, |base| base.weight)
    }
}

/// The fields of a type with spreads.
pub struct Layout {
    /// In the order of the spreads, and of each base.
    pub inherited: Vec<Inherited>,
    /// One for each spread.
    pub bases: Vec<SpreadBase>,
    /// The inherited fields or those that replace them, then the other written ones.
    pub fields: Vec<BaseField>,
}

impl Layout {
    pub fn new(spreads: &[Spread<'_>], written: &[BaseField], find: Find<'_>) -> Result<Self> {
        let own: BTreeMap<&str, &BaseField> =
            written.iter().map(|field| (&*field.name, field)).collect();
        let mut owners: BTreeMap<String, usize> = BTreeMap::new();
        let mut inherited = Vec::new();
        let mut bases = Vec::new();
        for (position, spread) in spreads.iter().enumerate() {
            let is_listed = matches!(spread.selection, Selection::Only(_));
            let mut finding = find_base(spread, find);
            if is_listed && !spread.needs_source {
                finding = for_a_list(finding);
            }
            if let Some(error) = finding.as_ref().err().filter(|_| spread.is_patch) {
                let reason = error.cause();
                return Err(spread.error(format!(
                    "a patch takes its keys from the base's source, but {reason}; write the patch's fields out, \
                     with their `#[serde]` attributes"
                )));
            }
            for (mut field, span) in select(spread, &finding)? {
                let is_written = own.contains_key(&*field.name);
                if spread.is_patch && !is_written && !fit_for_patch(&mut field, span, spread)? {
                    continue;
                }
                let is_replaced = is_written;
                let was_optional = field.is_optional;
                field.is_optional |= spread.is_optional;
                match owners.insert(field.name.clone(), position) {
                    None => {
                        let spread = position;
                        inherited.push(Inherited {
                            field,
                            was_optional,
                            spread,
                            span,
                            is_replaced,
                        });
                    }
                    Some(_) if is_replaced => {}
                    Some(first) => {
                        return Err(in_two_bases(&field.name, &spreads[first], spread, span));
                    }
                }
            }
            if owners.len() > MAX_FIELDS {
                return Err(too_many_fields(spread.span()));
            }
            bases.push(SpreadBase { finding, is_listed });
        }
        let in_place = inherited
            .iter()
            .map(|inherited| *own.get(&*inherited.field.name).unwrap_or(&&inherited.field));
        let others = written.iter().filter(|field| !owners.contains_key(&field.name));
        let fields: Vec<BaseField> = in_place.chain(others).cloned().collect();
        if fields.len() > MAX_FIELDS {
            return Err(too_many_fields(Span::call_site()));
        }
        Ok(Self { inherited, bases, fields })
    }

    /// The shape of the whole.
    pub fn shape(&self) -> Shape {
        shape_of(&self.fields)
    }

    /// The inherited fields that no written one replaces.
    pub fn kept(&self) -> impl Iterator<Item = &Inherited> {
        self.inherited.iter().filter(|field| !field.is_replaced)
    }

    /// Whether each inherited type can be written out, so that rustc has no projection to resolve.
    pub fn is_spelled(&self, spreads: &[Spread<'_>]) -> bool {
        spreads.iter().all(Spread::is_plain)
            && self
                .bases
                .iter()
                .all(|base| base.scanned().is_some_and(|base| base.certainty.is_sure()))
            && self.kept().all(|inherited| inherited.field.has_type_text())
    }

    /// The [`Base::weight`] of the whole, as an alias.
    pub fn weight(&self) -> usize {
        if self.needs_spread_trait() {
            self.bases.iter().map(|base| base.weight() + 1).sum()
        } else {
            self.weight_field_by_field()
        }
    }

    /// The length of the longest chain of bases.
    pub fn depth(&self) -> usize {
        let found = self.bases.iter().filter_map(|base| base.finding.as_ref().ok());
        found.map(|base| base.depth + 1).max().unwrap_or(0)
    }

    fn weight_field_by_field(&self) -> usize {
        let weight = |(spread, base): (usize, &SpreadBase)| {
            // A base that gives no field is still named, in its check.
            let mentions = self.kept().filter(|field| field.spread == spread).count().max(1);
            (base.weight() + 1) * mentions
        };
        self.bases.iter().enumerate().map(weight).sum()
    }

    fn needs_spread_trait(&self) -> bool {
        self.bases.iter().any(|base| base.scanned().is_some() || base.weight() > 0)
            && self.weight_field_by_field() > MAX_WEIGHT
    }

    /// The trait to go through, if naming a base once for each of its fields would cost too much.
    pub fn spread_trait(&self) -> Option<SpreadTrait> {
        if !self.needs_spread_trait() {
            return None;
        }
        let leaf = |field: &BaseField, was_optional: bool| SpreadLeaf {
            name: Some(field.name.clone()),
            is_optional: field.is_optional,
            was_optional,
        };
        let mut bases = Vec::new();
        for (spread, base) in self.bases.iter().enumerate() {
            let mut kept = BTreeMap::new();
            for inherited in self.kept().filter(|inherited| inherited.spread == spread) {
                kept.insert(&*inherited.field.name, leaf(&inherited.field, inherited.was_optional));
            }
            let leaves = match base.scanned() {
                Some(base) => base
                    .shape()
                    .names()
                    .iter()
                    .map(|name| kept.remove(name).unwrap_or_default())
                    .collect(),
                None => kept.into_values().collect(),
            };
            bases.push(SpreadInput { is_whole: base.scanned().is_some(), leaves });
        }
        Some(SpreadTrait {
            bases,
            written: self.written().map(|field| leaf(field, false)).collect(),
        })
    }

    /// The fields that are written out, those that replace an inherited one included.
    pub fn written(&self) -> impl Iterator<Item = &BaseField> {
        let kept: BTreeSet<&str> = self.kept().map(|inherited| &*inherited.field.name).collect();
        self.fields.iter().filter(move |field| !kept.contains(&*field.name))
    }
}

/// The fields that a spread gives, as the base has them.
fn select(spread: &Spread<'_>, finding: &Finding) -> Result<Vec<(BaseField, Span)>> {
    if finding.as_ref().is_ok_and(|base| base.tags.is_some()) {
        let message = format!("`{}` is a union; its tags spread into `Enumx!`", spread.text());
        return Err(spread.error(message));
    }
    match (&spread.selection, finding) {
        (_, Err(error)) if error.refuses_a_list() => {
            Err(spread.error(error.message(Listing::Fields)))
        }
        (Selection::Only(listed), _) => {
            let base = finding.as_ref().ok();
            // A list is the way around the scanner, so only what it is sure of counts against it.
            if let Some(base) = base.filter(|base| base.certainty.is_sure()) {
                check_present(listed, base, spread)?;
            }
            let field = |listed: &Field| {
                let known = base.and_then(|base| base.field(&listed.name)).cloned();
                let mut field = known.unwrap_or_else(|| BaseField::new(&listed.name, false));
                // A `?` says that the base's field is an `Option`, and its spelling would show it.
                field.ty.take_if(|_| listed.is_optional && !field.is_optional);
                field.is_optional |= listed.is_optional;
                (field, listed.span())
            };
            Ok(listed.iter().map(field).collect())
        }
        (Selection::Without(omitted), Ok(base)) => {
            check_present(omitted, base, spread)?;
            let omitted: BTreeSet<&str> = omitted.iter().map(|field| &*field.name).collect();
            let fields = base.fields.iter().filter(|field| !omitted.contains(&*field.name));
            Ok(fields.map(|field| (field.clone(), spread.span())).collect())
        }
        (Selection::Without(_), Err(error)) => Err(spread.error(error.message(Listing::Fields))),
    }
}

/// Makes a base's field that of a patch. False if it is not in the patch.
fn fit_for_patch(field: &mut BaseField, span: Span, spread: &Spread<'_>) -> Result<bool> {
    let name = &field.name;
    let base = spread.text();
    let reason = match (field.form.sides.read.is_skipped, &spread.selection) {
        (true, Selection::Without(_)) => return Ok(false),
        (true, Selection::Only(_)) => Some("serde does not read it"),
        (false, _) => field.form.obstacle.as_deref(),
    };
    if let Some(reason) = reason {
        let message = format!(
            "`{name}` of `{base}` cannot be patched: {reason}; leave it out, or write it as a field of the patch"
        );
        return Err(Error::new(span, message));
    }
    // `null` clears a field that is optional in the base, so the patch holds its whole `Option`.
    if std::mem::take(&mut field.is_optional) {
        field.ty = field.ty.take().map(Spelling::in_option);
    }
    Ok(true)
}

fn check_present(fields: &[Field], base: &Base, spread: &Spread<'_>) -> Result<()> {
    let Some(absent) = fields.iter().find(|field| base.field(&field.name).is_none()) else {
        return Ok(());
    };
    if base.private.contains(&absent.name) || base.hides_all() {
        let text = spread.text();
        let private = base.private.join("`, `");
        let message = format!(
            "`{text}` offers no field `{}`: it hides `{private}`, which must be as visible as `{text}` \
             to be offered; make the fields visible, or mark them `#[record(offer)]`",
            absent.name
        );
        return Err(Error::new(absent.span(), message));
    }
    let offered = base.fields.iter().map(|field| &*field.name).collect();
    Err(lacks(&spread.text(), "field", (&absent.name, absent.span()), offered))
}

fn in_two_bases(name: &str, first: &Spread<'_>, second: &Spread<'_>, span: Span) -> Error {
    let first = first.text();
    let second = second.text();
    let spelled = name::spelled(name);
    let message = format!(
        "the field `{name}` is in two bases, `{first}` and `{second}`; write the field, or omit \
         it from one: `{second} - {{ {spelled} }}`"
    );
    Error::new(span, message)
}
