//! A type that is derived from others, and what it takes from each.

use super::conditional;
use crate::grammar::attribute_names::Without;
use crate::grammar::definition::DefinedField;
use crate::grammar::spread::{Extends, Selection, Spread};
use crate::grammar::tokens::words;
use crate::layout::record::Inherited;
use crate::meaning::{inheritance, serde};
use crate::model::attributes::Attributes;
use crate::model::base::{Base, BaseField};
use crate::model::name;
use crate::model::stored_form::Directions;
use crate::support::context::Context;
use crate::support::item::TypeItem;
use proc_macro2::Ident;

/// A record, a union, or a struct with `#[extends]`.
pub struct Derived<'a> {
    /// `None` if it is anonymous.
    pub name: Option<&'a Ident>,
    /// Each by the last word of its path, and also by its name before any `use … as`.
    pub derives: Vec<String>,
    pub attributes: Attributes,
    /// The names in `keep(…)`.
    pub kept: &'a [String],
    pub without: &'a Without,
    /// Each of its own fields, with the attributes that it has under any `cfg`.
    pub fields: Vec<(String, Attributes)>,
}

impl<'a> Derived<'a> {
    pub fn record(context: &Context<'_>, without: &'a Without) -> Self {
        let options = &context.index.options;
        let texts = serde::style_attributes(options.key_style.as_deref());
        Self { attributes: with_texts(texts), ..Self::anonymous(&options.record_derives, without) }
    }

    pub fn union(context: &Context<'_>, without: &'a Without) -> Self {
        Self::anonymous(&context.index.options.union_derives, without)
    }

    fn anonymous(further_derives: &[String], without: &'a Without) -> Self {
        let further = further_derives.iter().filter_map(|path| path.rsplit("::").next());
        let derives = further.chain(["Debug"]).map(String::from).collect();
        Self {
            name: None,
            derives,
            attributes: Attributes::default(),
            kept: &[],
            without,
            fields: Vec::new(),
        }
    }

    pub fn of_struct(context: &Context<'_>, input: &'a TypeItem, extends: &'a Extends<'_>) -> Self {
        let lists = input.prefix.named("derive").flatten().cloned();
        let mut derives: Vec<String> = words(lists).iter().map(name::unraw).collect();
        let renamed = context.index.renames.iter().filter(|(alias, _)| derives.contains(alias));
        derives.extend(renamed.map(|(_, original)| original.clone()).collect::<Vec<_>>());
        let own_field = |field: &DefinedField| {
            let texts = conditional::with_all_conditions(&field.prefix).texts();
            Some((name::unraw(field.ident.as_ref()?), with_texts(texts)))
        };
        Self {
            name: Some(input.ident()),
            derives,
            attributes: with_texts(input.prefix.texts()),
            kept: &extends.kept,
            without: &extends.without,
            fields: input.fields.iter().filter_map(own_field).collect(),
        }
    }

    pub fn has_derive(&self, name: &str) -> bool {
        self.derives.iter().any(|derive| derive == name)
    }

    pub fn keeps(&self, attribute: &str) -> bool {
        self.kept.iter().any(|kept| kept == attribute)
    }

    pub fn accepts(&self, attribute: &str) -> bool {
        inheritance::is_accepted(self.without, attribute)
    }

    /// Its name, for a message.
    pub fn called(&self) -> String {
        self.name.map_or("this type".into(), |name| format!("`{name}`"))
    }

    /// The directions in which serde's options reach it.
    pub fn directions(&self) -> Directions {
        let own = serde::derived(self.derives.iter().map(String::as_str));
        // A schema has the keys that serde would use.
        let has_schema = self.has_derive("JsonSchema") || self.has_derive("ToSchema");
        if self.name.is_none() || (has_schema && !own.any()) { Directions::ALL } else { own }
    }

    /// Whether only the feature `serde` makes it one that is stored.
    pub fn is_stored_by_feature(&self) -> bool {
        self.name.is_none() && !serde::derived(self.derives.iter().map(String::as_str)).any()
    }

    /// The directions in which both it and a base are stored.
    pub fn shared_directions(&self, base: &Base) -> Directions {
        let of_base = serde::possibly_derived(base.derives.iter().map(|derive| &*derive.name));
        let own = self.directions();
        Directions::from_fn(|direction| own[direction] && of_base[direction])
    }
}

fn with_texts(texts: Vec<String>) -> Attributes {
    Attributes { texts, ..Attributes::default() }
}

/// What one spread takes from a record or a struct.
pub struct Taken<'a> {
    pub spread: &'a Spread<'a>,
    pub base: &'a Base,
    pub inherited: Vec<&'a Inherited>,
    pub derived: &'a Derived<'a>,
}

impl Taken<'_> {
    /// Each field as the base has it, and the attributes of the own field that replaces it.
    pub fn fields(&self) -> impl Iterator<Item = (&BaseField, Option<&Attributes>)> {
        self.inherited.iter().filter_map(|inherited| {
            let name = &inherited.field.name;
            let own = self.derived.fields.iter().find(|(own, _)| own == name);
            // A record's own field owes nothing to the base.
            let field =
                self.base.field(name).filter(|_| own.is_some() || !inherited.is_replaced)?;
            Some((field, own.map(|(_, attributes)| attributes)))
        })
    }

    /// Whether the spread names each field, which accepts the loss of serde's options and of those on the type.
    pub fn is_listed(&self) -> bool {
        matches!(self.spread.selection, Selection::Only(_))
    }
}
