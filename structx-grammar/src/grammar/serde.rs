//! The options in `#[serde(…)]`, on a struct or on its fields.

use super::tokens::{self, is_punct, is_word};
use crate::model::key_style;
use crate::model::serde_form::{DIRECTIONS, SerdeForm};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Options on a struct that leave its keys and their values alone, or that a patch copies.
const HARMLESS_ON_STRUCT: [&str; 7] =
    ["bound", "crate", "default", "deny_unknown_fields", "expecting", "rename", "rename_all"];

/// Options that leave what is read and written as it is.
const HARMLESS: [&str; 4] = ["borrow", "bound", "crate", "expecting"];

/// The options of one item. serde itself reports those that are malformed.
#[derive(Default)]
pub struct SerdeOptions(Vec<(String, [Option<String>; 2])>);

impl SerdeOptions {
    /// Reads attributes, each given as what stands in its brackets. Those of others are passed over.
    pub fn parse(attributes: impl IntoIterator<Item = TokenStream>) -> Self {
        Self::of_tool("serde", attributes)
    }

    /// The same for attributes as text.
    pub fn of_texts(attributes: &[String]) -> Self {
        let own = attributes.iter().filter(|text| text.starts_with("serde"));
        Self::parse(own.filter_map(|text| text.parse().ok()))
    }

    /// Reads the attributes of a tool that has serde's syntax.
    pub fn of_tool(tool: &str, attributes: impl IntoIterator<Item = TokenStream>) -> Self {
        let (mut options, mut of_serde_with) = (Vec::new(), Vec::new());
        for attribute in attributes {
            let attribute = tokens::unwrapped(&attribute.into_iter().collect::<Vec<_>>());
            if is_word(attribute.first(), tool) {
                options.extend(items(attribute.get(1)).iter().filter_map(|item| option(item)));
            } else if is_word(attribute.first(), "serde_as")
                && attribute.len() > 1
                && tool == "serde"
            {
                // serde_with turns this into a `with`, before any derive sees the field.
                let has =
                    |name: &str| items(attribute.get(1)).iter().any(|it| is_word(it.first(), name));
                for direction in
                    DIRECTIONS.iter().filter(|it| has("as") || has(&format!("{it}_as")))
                {
                    of_serde_with.push((
                        format!("{direction}_with"),
                        [Some(String::new()), Some(String::new())],
                    ));
                }
            }
        }
        // These come last, so that the real function is found where the derive sees both.
        options.extend(of_serde_with);
        Self(options)
    }

    /// The names of the options that change what is read or written, in one of these directions.
    pub fn effective(&self, [writes, reads]: [bool; 2]) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str()).filter(move |name| match *name {
            "getter" | "into" | "serialize_with" | "skip_serializing" | "skip_serializing_if" => {
                writes
            }
            "alias"
            | "default"
            | "deny_unknown_fields"
            | "deserialize_with"
            | "from"
            | "other"
            | "skip_deserializing"
            | "try_from" => reads,
            _ => (writes || reads) && !HARMLESS.contains(name),
        })
    }

    /// The options as two texts: those that a patch copies, and the others. A function counts
    /// without its path, which differs from place to place.
    pub fn summaries(&self) -> [String; 2] {
        // What a patch adds to its fields is not in their source.
        let is_generated =
            |path: &Option<String>| path.as_ref().is_some_and(|it| it.ends_with("_present"));
        let functions =
            (0..2).filter(|&at| self.function(at).is_some() && !is_generated(&self.function(at)));
        let (mut form, mut others) = (functions.map(|at| at.to_string()).collect(), Vec::new());
        for (name, values) in &self.0 {
            match name.as_str() {
                "with" | "serialize_with" | "deserialize_with" => {}
                name if HARMLESS.contains(&name) => {}
                "default" | "skip_serializing_if" | "getter" => others.push(name.clone()),
                _ => Vec::push(&mut form, format!("{name}{values:?}")),
            }
        }
        [form, others].map(|mut texts: Vec<String>| {
            texts.sort();
            texts.concat()
        })
    }

    /// Whether a struct with this option is not stored as its fields alone.
    pub fn replaces_fields(name: &str) -> bool {
        !HARMLESS_ON_STRUCT.contains(&name)
    }

    /// Whether this option is there.
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|(own, _)| own == name)
    }

    /// An option's value, for one of the [`DIRECTIONS`].
    pub fn value(&self, name: &str, direction: usize) -> Option<&str> {
        self.0
            .iter()
            .filter(|(own, _)| own == name)
            .find_map(|(_, values)| values[direction].as_deref())
    }

    /// The path of the function that a field is written or read with.
    pub fn function(&self, direction: usize) -> Option<String> {
        let name = DIRECTIONS[direction];
        let own = self.value(&format!("{name}_with"), direction).map(String::from);
        own.or_else(|| Some(format!("{}::{name}", self.value("with", direction)?)))
    }

    /// The form of a field with these options, in a struct with the options `outer`.
    pub fn form(&self, name: &str, outer: &Self) -> SerdeForm {
        let aliases =
            self.0.iter().filter(|(own, _)| own == "alias").filter_map(|(_, it)| it[1].clone());
        let mut form = SerdeForm {
            aliases: aliases.collect(),
            borrows: self.has("borrow"),
            is_flattened: self.has("flatten"),
            ..SerdeForm::default()
        };
        for (direction, side) in form.sides_mut().into_iter().enumerate() {
            let styled = key_style::key(outer.value("rename_all", direction), name);
            let key = self.value("rename", direction).map_or(styled, String::from);
            side.key = (key != name).then_some(key);
            side.is_skipped =
                self.has("skip") || self.has(["skip_serializing", "skip_deserializing"][direction]);
            side.has_function = self.function(direction).is_some();
        }
        let mut on_struct = outer.0.iter().map(|(name, _)| name.as_str());
        let obstacle = on_struct.find(|name| Self::replaces_fields(name));
        form.obstacle = match (obstacle, self.has("flatten")) {
            (Some(name), _) => Some(format!(
                "its struct has `serde({name})`, and so is not stored as its fields alone"
            )),
            (None, true) => Some(
                "it has `serde(flatten)` without `#[record(flatten)]`, and so no key of its own"
                    .into(),
            ),
            (None, false) => None,
        };
        form
    }

    /// The attribute of a struct that has this style of keys.
    pub fn of_style(style: Option<&str>) -> Vec<String> {
        style.map(|style| format!("serde(rename_all = {style:?})")).into_iter().collect()
    }
}

fn items(group: Option<&TokenTree>) -> Vec<Vec<TokenTree>> {
    let inside = tokens::group(group, Delimiter::Parenthesis).map(tokens::contents);
    let inside = tokens::unwrapped(&inside.unwrap_or_default());
    inside.split(|token| is_punct(Some(token), ',')).map(<[_]>::to_vec).collect()
}

/// `name`, `name = "both"` or `name(serialize = "one", deserialize = "other")`.
fn option(item: &[TokenTree]) -> Option<(String, [Option<String>; 2])> {
    let parts = items(item.get(1));
    let value = |direction: &str| {
        let part = parts.iter().find(|part| is_word(part.first(), direction));
        tokens::string(part.map_or(item, Vec::as_slice).get(2)?)
    };
    Some((item.first()?.to_string(), DIRECTIONS.map(value)))
}
