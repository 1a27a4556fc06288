//! Every option of serde's derives, against every way to derive a type. Each cell reads and writes
//! as its base does, or warns, or is refused.

use super::batch;
use crate::package::{PROJECT, Package};

const SHARED: &str = include_str!("../fixtures/serde_options.rs");
const DERIVES: &str = "#[derive(Record, Serialize, Deserialize)]";

const ON_ANY_TYPE: [&str; 13] = [
    "",
    "rename = 'Other'",
    "rename_all = 'camelCase'",
    "rename_all(serialize = 'camelCase')",
    "deny_unknown_fields",
    "tag = 'kind'",
    "bound = ''",
    "crate = 'serde'",
    "expecting = 'anything'",
    "from = 'Inner'",
    "try_from = 'Inner'",
    "into = 'Inner'",
    "remote = 'Self'",
];
const ON_A_STRUCT: [&str; 3] = ["default", "default = 'Base::default'", "transparent"];
const ON_AN_ENUM: [&str; 5] = [
    "rename_all_fields = 'camelCase'",
    "tag = 't', content = 'c'",
    "untagged",
    "variant_identifier",
    "field_identifier",
];
const ON_A_FIELD: [&str; 16] = [
    "rename = 'x'",
    "rename(deserialize = 'x')",
    "alias = 'x'",
    "default",
    "default = 'nine'",
    "skip",
    "skip_serializing",
    "skip_deserializing",
    "skip_serializing_if = 'always'",
    "with = 'as_text'",
    "serialize_with = 'as_text::serialize'",
    "deserialize_with = 'as_text::deserialize'",
    "bound = ''",
    "flatten",
    "borrow",
    "getter = 'nine'",
];
const ON_A_VARIANT: [&str; 13] = [
    "rename = 'x'",
    "alias = 'x'",
    "rename_all = 'camelCase'",
    "skip",
    "skip_serializing",
    "skip_deserializing",
    "bound = ''",
    "untagged",
    "with = 'as_text'",
    "serialize_with = 'as_text::serialize'",
    "deserialize_with = 'as_text::deserialize'",
    "borrow",
    "other",
];
/// serde refuses these on the base itself, which has no lifetime, no remote type and no unit tag.
const NEED_ANOTHER_BASE: [&str; 6] = [
    "borrow",
    "getter = 'nine'",
    "other",
    "remote = 'Self'",
    "variant_identifier",
    "field_identifier",
];

/// Each defines `Derived` from `BASE`, and says whether its fields are optional.
const WAYS: [(&str, bool); 9] = [
    ("type Derived = Structx! { ..BASE };", false),
    ("type Derived = Structx! { ..?BASE };", true),
    ("#[extends(BASE)] DERIVES struct Derived {}", false),
    ("#[extends(BASE, keep(serde))] DERIVES struct Derived {}", false),
    ("#[extends(BASE, keep(serde))] DERIVES struct Derived { first_name: TYPE }", false),
    ("#[extends(patch(BASE))] DERIVES struct Derived {}", true),
    ("#[extends(patch(BASE))] DERIVES struct Derived { first_name: Option<TYPE> }", true),
    (
        "#[extends(patch(BASE))] DERIVES struct One {} #[extends(One, keep(serde))] DERIVES struct Derived {}",
        true,
    ),
    (
        "#[extends(patch(BASE))] DERIVES struct One {} #[extends(patch(One))] DERIVES struct Derived {}",
        true,
    ),
];

struct Base {
    option: &'static str,
    /// The items of its module.
    text: String,
    field_type: &'static str,
    is_union: bool,
}

fn base(is_union: bool, [on_type, on_variant, on_field]: [&'static str; 3]) -> Base {
    let field_type = if on_field == "flatten" { "Inner" } else { "u8" };
    let [on_type_text, on_variant_text, on_field_text] = [on_type, on_variant, on_field]
        .map(|option| format!("#[serde({})]", option.replace('\'', "\"")));
    let definition = if is_union {
        format!(
            "#[derive(Union, Clone, Serialize, Deserialize)] {on_type_text} \
             pub enum Base {{ {on_variant_text} FirstTag {{ {on_field_text} first_name: {field_type} }} }} \
             impl Default for Base {{ fn default() -> Self {{ Self::FirstTag {{ first_name: Default::default() }} }} }} \
             pub fn number(Base::FirstTag {{ first_name }}: Base) -> u8 {{ first_name.into() }}"
        )
    } else {
        format!(
            "#[derive(Record, Clone, Default, Serialize, Deserialize)] {on_type_text} \
             pub struct Base {{ {on_field_text} pub first_name: {field_type}, {} pub other: u8 }} \
             pub fn number(it: Base) -> u8 {{ it.first_name.into() }}",
            if on_type == "transparent" { "#[serde(skip)]" } else { "" }
        )
    };
    let conversions = "\
        impl From<Base> for Inner { fn from(it: Base) -> Inner { Inner { inner: number(it) } } } \
        impl From<Inner> for Base { fn from(_: Inner) -> Base { Base::default() } }";
    let option = [on_type, on_variant, on_field].into_iter().max().unwrap();
    let text = format!("{definition} {conversions}");
    Base { option, text, field_type, is_union }
}

fn bases() -> Vec<Base> {
    let mut all = Vec::new();
    for (is_union, on_type) in [(false, &ON_A_STRUCT[..]), (true, &ON_AN_ENUM[..])] {
        all.extend(
            ON_ANY_TYPE.iter().chain(on_type).map(|option| base(is_union, [option, "", ""])),
        );
        all.extend(ON_A_FIELD.map(|option| base(is_union, ["", "", option])));
    }
    all.extend(ON_A_VARIANT.map(|option| base(true, ["", option, ""])));
    all.retain(|base| !NEED_ANOTHER_BASE.contains(&base.option));
    all
}

fn cell(base: &Base, module: &str, (way, is_optional): (&str, bool)) -> String {
    let (inputs, into_base) = match (base.is_union, way.contains("patch(One)")) {
        (true, _) => ("UNIONS", "let base = it.widen();"),
        (_, true) => (
            "RECORDS",
            "let (mut base, mut one) = (BASE::default(), serde_json::from_str::<One>(\"{}\").unwrap()); assign(&mut one, it); assign(&mut base, one);",
        ),
        _ => ("RECORDS", "let mut base = BASE::default(); assign(&mut base, it);"),
    };
    // For an optional field a default and a test do not apply, as the manual says.
    let differs_by_design = is_optional
        && ["default = 'nine'", "skip_serializing_if = 'always'"].contains(&base.option);
    format!(
        "{way} pub fn run() {{ \
            let expected = observe::<BASE>(&{inputs}, {module}::number); \
            let found = observe::<Derived>(&{inputs}, |it| {{ {into_base} {module}::number(base) }}); \
            let is_same = if {differs_by_design} {{ expected[0].0 == found[0].0 }} else {{ expected == found }}; \
            if is_same {{ print!(\"same\") }} else {{ print!(\"{{expected:?}} became {{found:?}}\") }} \
        }}"
    )
    .replace("BASE", &format!("{module}::Base"))
    .replace("DERIVES", DERIVES)
    .replace("TYPE", base.field_type)
}

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn no_option_is_lost_in_silence() {
    let bases = bases();
    let mut modules = String::new();
    let mut cells = Vec::new();
    for (number, base) in bases.iter().enumerate() {
        modules += &format!("pub mod base{number} {{ use super::*; {} }}\n", base.text);
        let unions = [
            ("type Derived = Enumx! { ..BASE };", false),
            ("type Derived = Enumx! { ..BASE { FirstTag } };", false),
        ];
        let ways = if base.is_union { &unions[..] } else { &WAYS[..] };
        cells
            .extend(ways.iter().map(|way| (base, cell(base, &format!("own::base{number}"), *way))));
        let across = if base.is_union { &unions[..1] } else { &[WAYS[0], WAYS[3], WAYS[5]][..] };
        cells.extend(
            across.iter().map(|way| (base, cell(base, &format!("sibling::base{number}"), *way))),
        );
    }
    let dependencies = "serde = { version = '1', features = ['derive'] }\nserde_json = '1'";
    let sibling = format!(
        "[package]\nname = 'sibling'\nedition = '2024'\n[dependencies]\n{dependencies}\nstructx-records.path = '{PROJECT}'"
    );
    let package = Package::new("serde-options");
    package
        .features("'serde'")
        .manifest(&format!("{dependencies}\nsibling.path = 'sibling'"))
        .file("sibling/Cargo.toml", &sibling)
        .file("sibling/src/lib.rs", &format!("#![allow(unused)] {SHARED}{modules}"))
        .file("src/own.rs", &format!("{SHARED}{modules}"));
    let typed = |text: &String| {
        if text.contains("sibling::") {
            text.replace("Inner", "sibling::Inner")
        } else {
            text.clone()
        }
    };
    let programs: Vec<String> = cells.iter().map(|(_, text)| typed(text)).collect();
    let prelude = "#![allow(unused)] mod own; use own::*; structx::registry!();\n";
    let outcomes =
        batch::run(&package, prelude, programs.iter().map(String::as_str).enumerate().collect());

    let mut faults = Vec::new();
    let mut counts = [0; 3];
    for (number, (base, text)) in cells.iter().enumerate() {
        let outcome = outcomes.get(&number);
        let verdict = outcome.map_or(2, |outcome| usize::from(outcome.has_warning));
        counts[verdict] += 1;
        let is_silent_loss =
            outcome.is_some_and(|outcome| !outcome.has_warning && outcome.output != "same");
        let is_harmless = ["", "bound = ''", "crate = 'serde'"].contains(&base.option);
        if is_silent_loss || (is_harmless && verdict != 0) {
            let way = text.split("pub fn run").next().unwrap();
            faults.push(format!("`{}` in {way}: {:?}", base.option, outcome.map(|it| &it.output)));
        }
    }
    println!("the same, warned of, refused: {counts:?}");
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
