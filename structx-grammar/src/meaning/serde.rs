//! The options in `#[serde(…)]`, on a type or on its fields.

use super::options::{AttributeOption, items};
use crate::grammar::definition::Prefix;
use crate::grammar::tokens::{self, is_word};
use crate::model::key_style;
use crate::model::stored_form::{Direction, Directions, PerDirection, Side, StoredForm};
use proc_macro2::TokenStream;

/// Options on a struct that leave its keys and their values alone, or that a patch copies.
const HARMLESS_ON_STRUCT: [&str; 7] =
    ["bound", "crate", "default", "deny_unknown_fields", "expecting", "rename", "rename_all"];
/// Options that leave what is read and written as it is.
const HARMLESS: [&str; 4] = ["borrow", "bound", "crate", "expecting"];
const ONLY_FOR_WRITING: [&str; 5] =
    ["getter", "into", "serialize_with", "skip_serializing", "skip_serializing_if"];
const ONLY_FOR_READING: [&str; 8] = [
    "alias",
    "default",
    "deny_unknown_fields",
    "deserialize_with",
    "from",
    "other",
    "skip_deserializing",
    "try_from",
];

/// serde's word for a direction.
pub fn verb(direction: Direction) -> &'static str {
    match direction {
        Direction::Write => "serialize",
        Direction::Read => "deserialize",
    }
}

/// Whether serde reads an attribute of this name. serde_with turns a `serde_as` into one for serde.
pub fn is_serde(attribute: &str) -> bool {
    matches!(attribute, "serde" | "serde_as")
}

/// The directions of the serde traits among these derives.
pub fn derived<'a>(derives: impl IntoIterator<Item = &'a str>) -> Directions {
    let derives: Vec<&str> = derives.into_iter().collect();
    Directions { write: derives.contains(&"Serialize"), read: derives.contains(&"Deserialize") }
}

/// As [`derived`], but both if there is neither: they may be implemented by other means.
pub fn possibly_derived<'a>(derives: impl IntoIterator<Item = &'a str>) -> Directions {
    Some(derived(derives)).filter(|directions| directions.any()).unwrap_or(Directions::ALL)
}

pub struct SerdeOption {
    pub name: String,
    /// The name of the attribute that it stands in.
    pub attribute: &'static str,
    /// That attribute with this option alone.
    pub shown: String,
    /// Only a `rename` may have several.
    values: PerDirection<Vec<String>>,
}

impl SerdeOption {
    /// `name`, `name = "both"` or `name(serialize = "one", deserialize = "other")`.
    fn parse(option: &AttributeOption) -> Self {
        let parts = items(option.tokens.get(1));
        let values = PerDirection::from_fn(|direction| {
            let own = parts.iter().filter(|part| is_word(part.first(), verb(direction)));
            own.chain([&option.tokens]).filter_map(|part| tokens::string(part.get(2)?)).collect()
        });
        Self { name: option.name.clone(), attribute: "serde", shown: option.shown("serde"), values }
    }

    /// The functions that serde_with makes of an option of `serde_as`. Their paths are not known.
    fn of_serde_with(option: &AttributeOption) -> impl Iterator<Item = Self> {
        let applies = |direction: &Direction| {
            option.name == "as" || option.name == format!("{}_as", verb(*direction))
        };
        Direction::BOTH.into_iter().filter(applies).map(|direction| Self {
            name: format!("{}_with", verb(direction)),
            attribute: "serde_as",
            shown: option.shown("serde_as"),
            values: PerDirection::from_fn(|_| vec![String::new()]),
        })
    }

    /// Whether it changes what is written or read, in one of these directions.
    pub fn matters_to(&self, directions: Directions) -> bool {
        let name = &self.name.as_str();
        !HARMLESS.contains(name)
            && ((directions.write && !ONLY_FOR_READING.contains(name))
                || (directions.read && !ONLY_FOR_WRITING.contains(name)))
    }

    pub fn is_skip(&self) -> bool {
        matches!(&*self.name, "skip" | "skip_serializing" | "skip_deserializing")
    }

    /// Whether a struct with this option is not stored as its fields alone.
    pub fn replaces_fields(&self) -> bool {
        !HARMLESS_ON_STRUCT.contains(&&*self.name)
    }
}

/// What an `Option` field is if its key is missing.
pub enum MissingKey {
    None,
    FunctionOfField(String),
    /// The field of what this function returns.
    FunctionOfStruct(String),
    DefaultOfStruct,
}

/// The options of one item. serde itself reports those that are malformed.
#[derive(Default)]
pub struct SerdeOptions(Vec<SerdeOption>);

impl SerdeOptions {
    pub fn of(prefix: &Prefix) -> Self {
        Self::parse(prefix.contents())
    }

    pub fn of_texts(attributes: &[String]) -> Self {
        let own = attributes.iter().filter(|text| text.starts_with("serde"));
        Self::parse(own.filter_map(|text| text.parse().ok()))
    }

    /// Each attribute is given as what stands in its brackets. Those of other crates are passed over.
    fn parse(attributes: impl IntoIterator<Item = TokenStream>) -> Self {
        let mut options = Vec::new();
        let mut of_serde_with = Vec::new();
        for attribute in attributes {
            let name = tokens::unwrapped(&Vec::from_iter(attribute.clone())).into_iter().next();
            if is_word(name.as_ref(), "serde") {
                let all = AttributeOption::all(attribute);
                options.extend(
                    all.iter().filter(|option| !option.name.is_empty()).map(SerdeOption::parse),
                );
            } else if is_word(name.as_ref(), "serde_as") {
                of_serde_with.extend(
                    AttributeOption::all(attribute).iter().flat_map(SerdeOption::of_serde_with),
                );
            }
        }
        // These come last, so that the real function is found where the derive sees both.
        options.extend(of_serde_with);
        Self(options)
    }

    pub fn iter(&self) -> impl Iterator<Item = &SerdeOption> {
        self.0.iter()
    }

    pub fn get(&self, name: &str) -> Option<&SerdeOption> {
        self.iter().find(|option| option.name == name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    fn values<'a>(
        &'a self,
        name: &'a str,
        direction: Direction,
    ) -> impl Iterator<Item = &'a String> {
        self.iter()
            .filter(move |option| option.name == name)
            .flat_map(move |option| &option.values[direction])
    }

    pub fn value<'a>(&'a self, name: &'a str, direction: Direction) -> Option<&'a str> {
        self.values(name, direction).next().map(String::as_str)
    }

    /// The path of the function that a field is written or read with.
    pub fn function(&self, direction: Direction) -> Option<String> {
        let verb = verb(direction);
        let own = self.value(&format!("{verb}_with"), direction).map(String::from);
        own.or_else(|| Some(format!("{}::{verb}", self.value("with", direction)?)))
    }

    /// For an `Option` field with these options, in a struct with the options `outer`.
    pub fn missing_key(&self, outer: &Self) -> MissingKey {
        let function = |options: &Self| options.value("default", Direction::Read).map(String::from);
        if self.has("default") || !outer.has("default") {
            return function(self).map_or(MissingKey::None, MissingKey::FunctionOfField);
        }
        function(outer).map_or(MissingKey::DefaultOfStruct, MissingKey::FunctionOfStruct)
    }

    /// The options that a patch copies, as one text. A function counts without its path, which differs from
    /// place to place.
    pub(super) fn form_summary(&self) -> String {
        // What a patch adds to its fields is not in their source.
        let is_written = |direction: &Direction| {
            self.function(*direction).is_some_and(|path| !path.contains("_present"))
        };
        let mut parts: Vec<String> = Direction::BOTH
            .iter()
            .filter(|direction| is_written(direction))
            .map(|direction| verb(*direction).into())
            .collect();
        let is_copied = |option: &&SerdeOption| {
            !option.name.ends_with("with")
                && !HARMLESS.contains(&&*option.name)
                && !is_about_absence(option)
        };
        parts.extend(
            self.iter()
                .filter(is_copied)
                .map(|option| format!("{}{:?}", option.name, option.values)),
        );
        parts.sort();
        parts.concat()
    }

    /// The options that a patch does not copy, as one text.
    pub(super) fn other_summary(&self) -> String {
        let mut names: Vec<&str> = self
            .iter()
            .filter(|option| is_about_absence(option))
            .map(|option| &*option.name)
            .collect();
        names.sort_unstable();
        names.concat()
    }

    /// The form of a field with these options, in a struct with the options `outer`.
    pub fn form(&self, name: &str, outer: &Self) -> StoredForm {
        let sides = PerDirection::from_fn(|direction| {
            let styled = key_style::key(outer.value("rename_all", direction), name);
            let key = self.value("rename", direction).map_or(styled, String::from);
            let skip = if direction == Direction::Write {
                "skip_serializing"
            } else {
                "skip_deserializing"
            };
            Side {
                key: (key != name).then_some(key),
                is_skipped: self.has("skip") || self.has(skip),
                has_function: self.function(direction).is_some(),
            }
        });
        // serde takes each further name for reading as an alias.
        let further_names = self.values("rename", Direction::Read).skip(1);
        let is_flattened = self.has("flatten");
        let obstacle = match outer.iter().find(|option| option.replaces_fields()) {
            Some(SerdeOption { name, .. }) => Some(format!(
                "its struct has `serde({name})`, and so is not stored as its fields alone"
            )),
            None => is_flattened.then(|| {
                "it has `serde(flatten)` without `#[record(flatten)]`, and so no key of its own"
                    .into()
            }),
        };
        StoredForm {
            sides,
            aliases: self.values("alias", Direction::Read).chain(further_names).cloned().collect(),
            borrows: self.has("borrow"),
            is_flattened,
            obstacle,
        }
    }
}

fn is_about_absence(option: &SerdeOption) -> bool {
    matches!(&*option.name, "default" | "skip_serializing_if" | "getter")
}

/// The attributes of a struct that has this style of keys.
pub fn style_attributes(style: Option<&str>) -> Vec<String> {
    style.map(|style| format!("serde(rename_all = {style:?})")).into_iter().collect()
}
