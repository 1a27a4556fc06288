//! The order in which a record's fields or a union's tags are compared.
//!
//! `{ year, month }` and `{ month, year }` are one type, so the written order cannot decide. A shape is
//! compared as `shapes!` declares. Otherwise it is compared by name if it is always written so, and else not
//! at all.

use super::name;
use super::shape::Shape;
use super::tag::{Tag, UnionShape};
use std::collections::{BTreeMap, BTreeSet};

/// A field, or a tag with the named fields of its payload in some order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    pub name: String,
    pub payload: Vec<String>,
}

stored!(Entry { name, payload });

impl Entry {
    pub fn field(name: &str) -> Self {
        Self { name: name.into(), payload: Vec::new() }
    }

    /// `Low` or `At:year+month`.
    pub fn as_word(&self) -> String {
        if self.payload.is_empty() {
            return self.name.clone();
        }
        format!("{}:{}", self.name, self.payload.join("+"))
    }
}

/// The entries with no space between them: `year,month`.
pub fn as_word(entries: &[Entry]) -> String {
    entries.iter().map(Entry::as_word).collect::<Vec<_>>().join(",")
}

pub enum Order {
    ByName(Vec<Entry>),
    /// It differs from the order of the names.
    Declared(Vec<Entry>),
    /// There is none. These are the entries as the package writes them somewhere.
    Undeclared(Vec<Entry>),
}

/// Something that has an order of its own.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Fields(&'a Shape),
    Tags(&'a UnionShape),
    Payload(&'a Tag),
}

impl Subject<'_> {
    fn key(self) -> String {
        match self {
            Self::Fields(shape) => shape.as_str().into(),
            Self::Tags(shape) => shape.to_string(),
            Self::Payload(tag) => tag.to_string(),
        }
    }

    fn names(self) -> Vec<String> {
        match self {
            Self::Fields(shape) => shape.names().into_iter().map(String::from).collect(),
            Self::Tags(shape) => shape.tags().iter().map(|tag| tag.name.clone()).collect(),
            Self::Payload(tag) => tag.fields.clone(),
        }
    }
}

/// A record's or a union's shape, with its entries in the order in which they are written.
#[derive(Clone, Copy)]
pub enum Written<'a> {
    Record(&'a Shape, &'a [Entry]),
    Union(&'a UnionShape, &'a [Entry]),
}

impl<'a> Written<'a> {
    /// The order of the entries, and then that of each payload with named fields.
    pub fn parts(self) -> Vec<(Subject<'a>, Vec<String>)> {
        let names = |entries: &[Entry]| entries.iter().map(|entry| entry.name.clone()).collect();
        match self {
            Self::Record(shape, entries) => vec![(Subject::Fields(shape), names(entries))],
            Self::Union(shape, entries) => {
                let payloads =
                    entries.iter().filter(|entry| entry.payload.len() > 1).filter_map(|entry| {
                        Some((Subject::Payload(shape.tag(&entry.name)?), entry.payload.clone()))
                    });
                [(Subject::Tags(shape), names(entries))].into_iter().chain(payloads).collect()
            }
        }
    }

    /// As `shapes!` lists it: `{ year, month? }` or `{ Low, Bad(_), At { year, month } }`.
    pub fn listed(self) -> String {
        let listed: Vec<String> = match self {
            Self::Record(shape, entries) => {
                let optional: BTreeSet<&str> = shape
                    .fields()
                    .into_iter()
                    .filter(|field| field.1)
                    .map(|field| field.0)
                    .collect();
                let mark = |name: &str| if optional.contains(name) { "?" } else { "" };
                let field =
                    |entry: &Entry| format!("{}{}", name::spelled(&entry.name), mark(&entry.name));
                entries.iter().map(field).collect()
            }
            Self::Union(shape, entries) => {
                let tag = |entry: &Entry| {
                    let tag =
                        Tag { fields: entry.payload.clone(), ..shape.tag(&entry.name)?.clone() };
                    Some(tag.to_string())
                };
                entries.iter().filter_map(tag).collect()
            }
        };
        format!("{{ {} }}", listed.join(", "))
    }
}

/// What a package says of orders.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Orders {
    /// All that `shapes!` declares for a subject. More than one is an error.
    declared: BTreeMap<String, BTreeSet<Vec<String>>>,
    /// For each subject that is ever written out of the order of its names, the first such order.
    written: BTreeMap<String, Vec<String>>,
}

stored!(Orders { declared, written });

impl Orders {
    pub fn declare(&mut self, written: Written<'_>) {
        for (subject, names) in written.parts() {
            self.declared.entry(subject.key()).or_default().insert(names);
        }
    }

    pub fn note(&mut self, written: Written<'_>) {
        for (subject, names) in written.parts() {
            if !names.is_sorted() {
                self.written.entry(subject.key()).or_insert_with(|| names);
            }
        }
    }

    pub fn is_written_out_of_order(&self, subject: Subject<'_>) -> bool {
        self.written.contains_key(&subject.key())
    }

    pub fn declarations(
        &self,
        subject: Subject<'_>,
    ) -> impl Iterator<Item = &Vec<String>> + use<'_> {
        self.declared.get(&subject.key()).into_iter().flatten()
    }

    /// The declared order of a subject. A payload with none of its own has that of a record of its fields.
    pub fn declared(&self, subject: Subject<'_>) -> Option<&Vec<String>> {
        let own = self.declarations(subject).next();
        let Subject::Payload(tag) = subject else { return own };
        let record = Shape::new(tag.fields.iter().map(String::as_str));
        own.or_else(|| self.declarations(Subject::Fields(&record)).next())
    }

    /// The names of a subject in their order. If it has none, the error has them as they are written.
    fn names(&self, subject: Subject<'_>) -> Result<Vec<String>, Vec<String>> {
        match (self.declared(subject), self.written.get(&subject.key())) {
            (Some(declared), _) => Ok(declared.clone()),
            (None, Some(written)) => Err(written.clone()),
            (None, None) => Ok(subject.names()),
        }
    }

    pub fn of_record(&self, shape: &Shape) -> Order {
        let names = self.names(Subject::Fields(shape));
        let is_known = names.is_ok();
        let names = names.unwrap_or_else(|written| written);
        Order::new(names.iter().map(|name| Entry::field(name)).collect(), is_known)
    }

    pub fn of_union(&self, shape: &UnionShape) -> Order {
        let mut is_known = true;
        let mut names_of = |subject| {
            let names = self.names(subject);
            is_known &= names.is_ok();
            names.unwrap_or_else(|written| written)
        };
        let mut entries = Vec::new();
        for name in names_of(Subject::Tags(shape)) {
            let named = shape.tag(&name).filter(|tag| !tag.fields.is_empty());
            let payload = named.map(|tag| names_of(Subject::Payload(tag))).unwrap_or_default();
            entries.push(Entry { name, payload });
        }
        Order::new(entries, is_known)
    }
}

impl Order {
    fn new(entries: Vec<Entry>, is_known: bool) -> Self {
        if !is_known {
            Self::Undeclared(entries)
        } else if entries.is_sorted() && entries.iter().all(|entry| entry.payload.is_sorted()) {
            Self::ByName(entries)
        } else {
            Self::Declared(entries)
        }
    }
}
