//! What is known of some crates' attributes.
//!
//! This only spares those crates needless errors. Any other attribute is taken to matter, and any word in it
//! to be a possible path.

use crate::model::base::{Base, Derive};

/// These read no attribute, unless another crate's derive has the name.
const STANDARD_DERIVES: [&str; 8] =
    ["Clone", "Copy", "Debug", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd"];

pub struct Tool {
    pub attributes: &'static [&'static str],
    /// The derives that read them.
    derives: &'static [&'static str],
    on_type: OnType,
    /// The options that only some of those derives read.
    read_only_by: &'static [(&'static str, &'static [&'static str])],
    /// Whether its options are `key`, `key = value` and `key(options)`, with no code in a string but under
    /// the keys that [`paths`](super::paths) lists.
    pub has_keys: bool,
}

/// Which options on a type do more than name or describe it.
enum OnType {
    Only(&'static [&'static str]),
    AllBut(&'static [&'static str]),
}

const PLAIN: Tool = Tool {
    attributes: &[],
    derives: &[],
    on_type: OnType::AllBut(&[]),
    read_only_by: &[],
    has_keys: true,
};

const TOOLS: [Tool; 14] = [
    Tool {
        attributes: &["arg", "clap", "command", "group"],
        derives: &["Args", "Parser"],
        on_type: OnType::Only(&[
            "group",
            "groups",
            "multiple",
            "rename_all",
            "rename_all_env",
            "required",
        ]),
        ..PLAIN
    },
    Tool {
        attributes: &["builder"],
        derives: &["Builder", "TypedBuilder"],
        on_type: OnType::Only(&["build_fn", "default"]),
        has_keys: false,
        ..PLAIN
    },
    Tool {
        attributes: &["default"],
        derives: &["Default", "SmartDefault"],
        has_keys: false,
        ..PLAIN
    },
    Tool {
        attributes: &["diesel"],
        derives: &[
            "AsChangeset",
            "Associations",
            "Identifiable",
            "Insertable",
            "Queryable",
            "QueryableByName",
            "Selectable",
        ],
        on_type: OnType::AllBut(&["check_for_backend"]),
        read_only_by: &[
            ("belongs_to", &["Associations"]),
            (
                "column_name",
                &[
                    "AsChangeset",
                    "Associations",
                    "Identifiable",
                    "Insertable",
                    "QueryableByName",
                    "Selectable",
                ],
            ),
            ("deserialize_as", &["Queryable", "QueryableByName"]),
            ("embed", &["AsChangeset", "Insertable", "QueryableByName", "Selectable"]),
            ("primary_key", &["AsChangeset", "Identifiable"]),
            ("select_expression", &["Selectable"]),
            ("select_expression_type", &["Selectable"]),
            ("serialize_as", &["AsChangeset", "Insertable"]),
            ("skip_insertion", &["Insertable"]),
            ("skip_update", &["AsChangeset"]),
            ("sql_type", &["QueryableByName"]),
            (
                "table_name",
                &[
                    "AsChangeset",
                    "Associations",
                    "Identifiable",
                    "Insertable",
                    "QueryableByName",
                    "Selectable",
                ],
            ),
            ("treat_none_as_default_value", &["Insertable"]),
            ("treat_none_as_null", &["AsChangeset"]),
        ],
        ..PLAIN
    },
    Tool {
        attributes: &["backtrace", "error", "from", "source"],
        derives: &["Error"],
        has_keys: false,
        ..PLAIN
    },
    Tool {
        attributes: &["garde"],
        derives: &["Validate"],
        on_type: OnType::AllBut(&["allow_unvalidated", "context"]),
        read_only_by: &[("skip", &[])],
        ..PLAIN
    },
    Tool {
        attributes: &["into_params", "param"],
        derives: &["IntoParams"],
        on_type: OnType::Only(&["rename_all"]),
        ..PLAIN
    },
    // These say how one struct is built, so no other needs them.
    Tool {
        attributes: &["record", "union"],
        derives: &["Record", "Union"],
        on_type: OnType::Only(&[]),
        ..PLAIN
    },
    Tool {
        attributes: &["schema"],
        derives: &["ToSchema"],
        on_type: OnType::Only(&["rename_all"]),
        ..PLAIN
    },
    Tool {
        attributes: &["schemars"],
        derives: &["JsonSchema"],
        on_type: OnType::Only(&[
            "default",
            "deny_unknown_fields",
            "rename_all",
            "tag",
            "transparent",
        ]),
        ..PLAIN
    },
    Tool { attributes: &["serde", "serde_as"], derives: &["Deserialize", "Serialize"], ..PLAIN },
    Tool { attributes: &["sqlx"], derives: &["FromRow", "Type"], ..PLAIN },
    Tool {
        attributes: &["ts"],
        derives: &["TS"],
        on_type: OnType::AllBut(&["bound", "concrete", "crate", "export", "export_to", "rename"]),
        ..PLAIN
    },
    Tool {
        attributes: &["validate"],
        derives: &["Validate"],
        on_type: OnType::AllBut(&["context", "crate", "mutable"]),
        ..PLAIN
    },
];

pub fn tool(attribute: &str) -> Option<&'static Tool> {
    TOOLS.iter().find(|tool| tool.attributes.contains(&attribute))
}

/// Whether two attributes are spellings for one crate, as `arg` and `clap` are.
pub fn are_alike(left: &str, right: &str) -> bool {
    left == right || tool(left).is_some_and(|tool| tool.attributes.contains(&right))
}

/// Whether one of these derives may read an attribute of a base that has the derives `of_base`. With
/// no `option`, any option counts.
pub fn may_read(
    derives: &[String],
    of_base: &[Derive],
    attribute: &str,
    option: Option<&str>,
) -> bool {
    let has = |name: &str| derives.iter().any(|derive| derive == name);
    match tool(attribute) {
        Some(_) if matches!(attribute, "record" | "union") => false,
        Some(tool) => {
            let narrowed = tool.read_only_by.iter().find(|(name, _)| Some(*name) == option);
            narrowed.map_or(tool.derives, |(_, readers)| readers).iter().any(|reader| has(reader))
        }
        None => of_base.iter().any(|derive| is_unknown(derive) && has(&derive.name)),
    }
}

fn is_unknown(derive: &Derive) -> bool {
    let name = &derive.name.as_str();
    let is_standard = STANDARD_DERIVES.contains(name) && !derive.is_foreign;
    !is_standard && TOOLS.iter().all(|tool| !tool.derives.contains(name))
}

/// Whether an option on a type matters to another type with its fields.
pub fn matters_on_type(attribute: &str, option: &str) -> bool {
    match tool(attribute).map(|tool| &tool.on_type) {
        Some(OnType::Only(options)) => options.contains(&option),
        Some(OnType::AllBut(options)) => !options.contains(&option),
        None => true,
    }
}

/// Whether an attribute on a field may keep the base's `Debug`, if it has one, from printing that field.
pub fn may_hide_from_debug(base: &Base, attribute: &str) -> bool {
    let has_standard_debug =
        base.derives.iter().any(|derive| derive.name == "Debug" && !derive.is_foreign);
    // `#[macro_use]` can put another derive in the place of the standard one.
    attribute == "debug" || (!has_standard_debug && tool(attribute).is_none())
}

/// Whether an option rejects a `None`, which in a patch means that the field is absent.
pub fn requires_presence(attribute: &str, option: &str) -> bool {
    matches!(attribute, "garde" | "validate") && option == "required"
}
