//! What a derived type loses of its base's attributes, and the message that says so.

pub mod earlier_bases;
pub mod other_derives;
pub mod serde;

use super::derived::Derived;
use crate::model::name::{self, quoted};

pub struct Loss {
    /// The name that `without(…)` accepts it by.
    pub attribute: String,
    /// The field or the tag, unless it is a loss of the type's own attribute.
    pub item: Option<String>,
    /// A sentence that says what is lost.
    pub statement: String,
    /// What would keep it, if anything.
    pub remedies: Vec<String>,
}

/// The base of one spread, and the type that it is spread into.
#[derive(Clone, Copy)]
pub struct Heritage<'a> {
    /// As it is written.
    pub base: &'a str,
    pub derived: &'a Derived<'a>,
}

impl Heritage<'_> {
    /// The loss of `shown`, which is an `attribute` with one option.
    pub fn loss(
        self,
        attribute: &str,
        item: Option<&str>,
        shown: &str,
        remedies: Vec<String>,
    ) -> Loss {
        let statement = format!(
            "{} has `{shown}`, which {} does not inherit",
            self.owner(item),
            self.derived.called()
        );
        Loss { attribute: attribute.into(), item: item.map(String::from), statement, remedies }
    }

    /// `` `User::hash` `` or `` `User` ``.
    pub fn owner(self, item: Option<&str>) -> String {
        match item {
            Some(item) => format!("`{}::{item}`", self.base),
            None => format!("`{}`", self.base),
        }
    }

    /// The loss of an option on the base itself, which a struct can repeat.
    pub fn loss_on_type(self, attribute: &str, shown: &str) -> Loss {
        self.loss(attribute, None, shown, vec![self.repeat(shown)])
    }

    pub fn repeat(self, shown: &str) -> String {
        match self.derived.name {
            Some(name) => format!("put `{shown}` on `{name}`"),
            None => format!("put `{shown}` on a named type"),
        }
    }

    pub fn keep(self, attribute: &str) -> String {
        match self.derived.name {
            Some(_) => format!("add `keep({attribute})`"),
            None => format!("use a struct with `#[extends({}, keep({attribute}))]`", self.base),
        }
    }
}

/// One line for each loss, and then the ways out for each attribute. `omitted` is what the spread omits so far,
/// unless it lists its names.
pub fn message(losses: &[&Loss], base: &str, omitted: Option<&[String]>) -> String {
    let mut lines = distinct(losses.iter().map(|loss| loss.statement.clone()));
    for attribute in distinct(losses.iter().map(|loss| &loss.attribute)) {
        let own = || losses.iter().filter(|loss| loss.attribute == *attribute);
        let mut ways = Vec::new();
        if own().all(|loss| loss.item.is_some()) {
            ways.push(omission(
                &distinct(own().filter_map(|loss| loss.item.as_deref())),
                base,
                omitted,
            ));
        }
        if own().all(|loss| !loss.remedies.is_empty()) {
            ways.push(
                distinct(own().flat_map(|loss| loss.remedies.iter().map(String::as_str)))
                    .join(", and "),
            );
        }
        ways.push(format!("write `without({attribute})` to accept the loss"));
        lines.push(format!("help: {}", ways.join("; or ")));
    }
    lines.join("\n")
}

fn omission(items: &[&str], base: &str, omitted: Option<&[String]>) -> String {
    let names = quoted(items.iter().copied());
    let Some(omitted) = omitted else { return format!("take {names} off the list") };
    let all: Vec<_> = omitted
        .iter()
        .map(String::as_str)
        .chain(items.iter().copied())
        .map(name::spelled)
        .collect();
    format!("omit {names}, as in `{base} - {{ {} }}`", all.join(", "))
}

fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut all = Vec::new();
    for item in items {
        if !all.contains(&item) {
            all.push(item);
        }
    }
    all
}
