//! Works out which fields a list of spreads gives. The scanner does this to find the shape, and
//! the macro does it again, from the scanner's findings, to report mistakes at their spans.

use crate::grammar::field::{Field, too_many_fields};
use crate::grammar::record_type::{Selection, Spread};
use crate::index::Finding;
use crate::name;
use crate::shape::{MAX_FIELDS, Shape};
use proc_macro2::Span;
use std::collections::{BTreeMap, BTreeSet};
use syn::{Error, Result};

/// The [`Base::weight`] above which a spread goes through a [`Recipe`].
const MAX_WEIGHT: usize = 256;

/// What the scanner found out about a base.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Base {
    /// The fields that it offers, in their declared order.
    pub names: Vec<String>,
    /// False if it was found by its name alone, or `cfg` or a macro may change its fields.
    pub is_certain: bool,
    /// How many projections rustc meets at each mention of the type.
    pub weight: usize,
}

impl Base {
    pub(crate) fn shape(&self) -> Shape {
        Shape::new(self.names.iter().map(String::as_str))
    }
}

/// A field that a spread gives.
pub struct Inherited {
    /// The field's name.
    pub name: String,
    /// The position of the spread.
    pub spread: usize,
    /// The name if it was picked, or else the base.
    pub span: Span,
    /// Whether a written field takes its place.
    pub is_replaced: bool,
}

/// The fields of a type with spreads.
pub struct Layout {
    /// In the order of the spreads, and of each base.
    pub inherited: Vec<Inherited>,
    /// For each spread, the base if the scanner's word on it is used, and so must be checked.
    pub scanned: Vec<Option<Base>>,
    /// The inherited names, then the other written ones.
    pub names: Vec<String>,
    /// The weight of each base.
    weights: Vec<usize>,
}

impl Layout {
    /// Applies the spreads. `find` looks a base up by its path.
    pub fn new(
        spreads: &[Spread<'_>],
        written: &[&str],
        find: &mut dyn FnMut(&str) -> Finding,
    ) -> Result<Self> {
        let written_names: BTreeSet<&str> = written.iter().copied().collect();
        let mut owners: BTreeMap<String, usize> = BTreeMap::new();
        let (mut inherited, mut scanned, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        for (position, spread) in spreads.iter().enumerate() {
            let finding = match &spread.path {
                Some(path) => find(path),
                None => Err("a base is the path of a derived struct or of an alias of a record; \
                             for any other type, list the fields: `..Base { a, b }`"
                    .into()),
            };
            weights.push(finding.as_ref().map_or(0, |base| base.weight));
            let (names, base) = select(spread, finding)?;
            scanned.push(base);
            for (name, span) in names {
                let is_replaced = written_names.contains(name.as_str());
                match owners.insert(name.clone(), position) {
                    None => inherited.push(Inherited { name, spread: position, span, is_replaced }),
                    Some(_) if is_replaced => {}
                    Some(first) => return Err(in_two_bases(&name, &spreads[first], spread, span)),
                }
            }
            if owners.len() > MAX_FIELDS {
                return Err(too_many_fields(spread.span()));
            }
        }
        let own = written.iter().filter(|name| !owners.contains_key(**name));
        let names: Vec<String> = (inherited.iter().map(|field| field.name.clone()))
            .chain(own.map(|name| name.to_string()))
            .collect();
        if names.len() > MAX_FIELDS {
            return Err(too_many_fields(Span::call_site()));
        }
        Ok(Self { inherited, scanned, names, weights })
    }

    /// The shape of the whole.
    pub fn shape(&self) -> Shape {
        Shape::new(self.names.iter().map(String::as_str))
    }

    /// The inherited fields that no written one replaces.
    pub fn kept(&self) -> impl Iterator<Item = &Inherited> {
        self.inherited.iter().filter(|field| !field.is_replaced)
    }

    /// The [`Base::weight`] of the whole, as an alias.
    pub fn weight(&self) -> usize {
        match self.needs_recipe() {
            true => self.weights.iter().fold(1, |sum, weight| weight.saturating_add(sum)),
            false => self.weight_field_by_field(),
        }
    }

    fn weight_field_by_field(&self) -> usize {
        self.kept().fold(0, |sum: usize, field| {
            sum.saturating_add(self.weights[field.spread]).saturating_add(1)
        })
    }

    fn needs_recipe(&self) -> bool {
        self.scanned.iter().any(Option::is_some) && self.weight_field_by_field() > MAX_WEIGHT
    }

    /// The recipe, if naming a base once for each of its fields would cost too much.
    pub fn recipe(&self) -> Option<Recipe> {
        if !self.needs_recipe() {
            return None;
        }
        let mut groups = Vec::new();
        for (spread, base) in self.scanned.iter().enumerate() {
            let Some(base) = base else { continue };
            let of_base = self.kept().filter(|field| field.spread == spread);
            let kept: BTreeSet<&str> = of_base.map(|field| field.name.as_str()).collect();
            let shape = base.shape();
            let or_gap = |name| if kept.contains(name) { name } else { Recipe::GAP };
            groups.push(shape.names().into_iter().map(or_gap).collect::<Vec<_>>().join(" "));
        }
        groups.push(self.listed_names().join(" "));
        Some(Recipe(groups.join(";")))
    }

    /// The written and the picked names: the last group of a recipe.
    pub fn listed_names(&self) -> Vec<&str> {
        let is_scanned = |field: &&Inherited| self.scanned[field.spread].is_some();
        let scanned: BTreeSet<&str> =
            self.kept().filter(is_scanned).map(|field| &*field.name).collect();
        self.names.iter().map(String::as_str).filter(|name| !scanned.contains(name)).collect()
    }
}

/// The names that a spread gives, and the base if they rest on the scanner's word.
type Selected = (Vec<(String, Span)>, Option<Base>);

fn select(spread: &Spread<'_>, finding: Finding) -> Result<Selected> {
    let omitted = match &spread.selection {
        Selection::Only(picked) => {
            // A list is the way around the scanner, so only what it is sure of counts against it.
            if let Ok(base @ Base { is_certain: true, .. }) = &finding {
                check_present(picked, base, spread)?;
            }
            return Ok((
                picked.iter().map(|field| (field.name.clone(), field.span())).collect(),
                None,
            ));
        }
        Selection::Without(omitted) => omitted,
    };
    let base = finding.map_err(|reason| spread.error(reason))?;
    check_present(omitted, &base, spread)?;
    let omitted: BTreeSet<&String> = omitted.iter().map(|field| &field.name).collect();
    let names = base.names.iter().filter(|name| !omitted.contains(name));
    Ok((names.map(|name| (name.clone(), spread.span())).collect(), Some(base)))
}

fn check_present(fields: &[Field], base: &Base, spread: &Spread<'_>) -> Result<()> {
    const SHOWN: usize = 12;
    let Some(absent) = fields.iter().find(|field| !base.names.contains(&field.name)) else {
        return Ok(());
    };
    let shown: Vec<String> =
        base.names.iter().take(SHOWN).map(|name| format!("`{name}`")).collect();
    let offered = match base.names.len() {
        0 => "none".into(),
        1..=SHOWN => shown.join(", "),
        count => format!("{} and {} more", shown.join(", "), count - SHOWN),
    };
    let message =
        format!("`{}` has no field `{}`; it offers {offered}", spread.text(), absent.name);
    Err(Error::new(absent.span(), message))
}

fn in_two_bases(name: &str, first: &Spread<'_>, second: &Spread<'_>, span: Span) -> Error {
    let (first, second, spelled) = (first.text(), second.text(), name::spelled(name));
    let message = format!(
        "the field `{name}` is in two bases, `{first}` and `{second}`; write the field, or omit \
         it from one: `{second} - {{ {spelled} }}`"
    );
    Error::new(span, message)
}

/// A function from types to a record's type, which the registry implements as a trait.
///
/// A spread usually names its base once for each field, so a chain of aliases grows as the product
/// of their widths. Through a recipe it names each base once. The text is groups of names between
/// `;`, one for the tree of each base and a last one for the listed fields.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Recipe(pub(crate) String);

impl Recipe {
    /// Stands for a field of a base that is left out.
    pub(crate) const GAP: &str = "-";

    pub(crate) fn groups(&self) -> Vec<Vec<&str>> {
        self.0.split(';').map(|group| group.split_terminator(' ').collect()).collect()
    }

    pub(crate) fn trait_name(&self) -> String {
        format!("Spread_{:032x}", name::hash(&self.0))
    }
}
