//! Programs that use their types, as a service does: one module at a time, for each library.

use crate::library::Library;
use fastrand::Rng;

pub const DERIVES: &str = "#[derive(Debug, Clone, PartialEq)]";

/// Each type that a field may have, and a value of it.
const TYPES: [(&str, &str); 5] = [
    ("String", "n.to_string()"),
    ("u32", "n"),
    ("bool", "n > 1"),
    ("Option<String>", "None"),
    ("Vec<u8>", "vec![1]"),
];

pub type Field = (String, (&'static str, &'static str));

pub fn some_fields(number: usize, count: usize) -> Vec<Field> {
    let mut rng = Rng::with_seed(number as u64);
    let names = rng.choose_multiple(0..count.max(120), count);
    names.iter().map(|name| (format!("field_{name}"), TYPES[rng.usize(..TYPES.len())])).collect()
}

/// The pattern once for each field, with its `NAME`, `TYPE` and `VALUE`.
pub fn each(fields: &[Field], pattern: &str) -> String {
    let one = |(name, (ty, value)): &Field| {
        pattern.replace("NAME", name).replace("TYPE", ty).replace("VALUE", value)
    };
    fields.iter().map(one).collect()
}

/// `Model`, under these further attributes, and `make`.
pub fn model(attributes: &str, fields: &[Field]) -> String {
    format!(
        "{DERIVES} {attributes} pub struct Model {{ pub id: u32, {} }}
        pub fn make(n: u32) -> Model {{ Model {{ id: n, {} }} }}",
        each(fields, "pub NAME: TYPE,"),
        each(fields, "NAME: VALUE,")
    )
}

/// A model, with the types and the conversions of its create, read and patch routes.
pub fn service(library: Library, number: usize, count: usize) -> String {
    let fields = some_fields(number, count - 1);
    let ((secret, _), shown) = fields.split_first().unwrap();
    let all = each(&fields, "pub NAME: TYPE,");
    let public = each(shown, "pub NAME: TYPE,");
    let moved = each(&fields, "NAME: it.NAME,");
    let cloned = each(shown, "NAME: it.NAME.clone(),");
    let types = |attributes: [&str; 2]| {
        format!(
            "{DERIVES} {} pub struct New {{ {all} }} {DERIVES} {} pub struct Public {{ pub id: u32, {public} }}",
            attributes[0], attributes[1]
        )
    };
    let patch = format!(
        "{DERIVES} #[derive(Default)] pub struct Patch {{ {} }}",
        each(&fields, "pub NAME: Option<TYPE>,")
    );
    let assigned = each(&fields, "if let Some(value) = patch.NAME { it.NAME = value; }");
    let (items, [split, create, read, update]) = match library {
        Library::Records => (
            format!(
                "{} pub type Public = Structx! {{ ..Model - {{ {secret} }} }};
                pub type New = Structx! {{ ..Model - {{ id }} }};
                pub type Patch = Structx! {{ ..?Model - {{ id }} }};",
                model("#[derive(Record)]", &fields)
            ),
            [
                "it.reshape()",
                "reshape!(Model { id: 7, ..it })",
                "cloned(it).reshape()",
                "assign(it, patch)",
            ]
            .map(String::from),
        ),
        // frunk cannot add a field or patch, and clones the whole model to read it.
        Library::Frunk => {
            let derive = "#[derive(LabelledGeneric)]";
            (
                model(derive, &fields) + &types([derive; 2]) + &patch,
                [
                    "frunk::transform_from(it)".into(),
                    format!("Model {{ id: 7, {moved} }}"),
                    "frunk::transform_from(it.clone())".into(),
                    assigned,
                ],
            )
        }
        Library::Mappers => {
            let patching = r#"#[derive(struct_patch::Patch)]
                #[patch(name = "Patch", attribute(derive(Debug, Clone, PartialEq, Default)))]"#;
            (
                format!(
                    "{} {DERIVES} #[derive(o2o::o2o)] #[from_owned(Model)] #[owned_into(Model)]
                    #[ghosts(id: {{ 7 }})] pub struct New {{ {all} }}
                    {DERIVES} #[derive(o2o::o2o)] #[from_ref(Model)] pub struct Public {{ pub id: u32, {} }}",
                    model(patching, &fields),
                    each(shown, "#[from(~.clone())] pub NAME: TYPE,")
                ),
                ["it.into()", "it.into()", "it.into()", "struct_patch::Patch::apply(it, patch)"].map(String::from),
            )
        }
        _ => (
            model("", &fields) + &types(["", ""]) + &patch,
            [
                format!("New {{ {moved} }}"),
                format!("Model {{ id: 7, {moved} }}"),
                format!("Public {{ id: it.id, {cloned} }}"),
                assigned,
            ],
        ),
    };
    format!(
        "{items}
        pub fn split(it: Model) -> New {{ {split} }}
        pub fn create(it: New) -> Model {{ {create} }}
        pub fn read(it: &Model) -> Public {{ {read} }}
        pub fn update(it: &mut Model, patch: Patch) {{ {update} }}
        pub fn run(n: u32) -> u32 {{
            let mut it = create(split(make(n)));
            update(&mut it, Patch::default());
            read(&it).id
        }}"
    )
}

/// The service, with each request read from JSON and each reply written to it.
pub fn web(library: Library, number: usize, count: usize) -> String {
    let mut items = service(library, number, count).replace("pub fn run(", "pub fn plain(");
    for (name, derive) in
        [("Public", "Serialize"), ("New", "Deserialize"), ("Patch", "Deserialize")]
    {
        let definition = format!("pub struct {name} ");
        items = items.replace(&definition, &format!("#[derive(serde::{derive})] {definition}"));
    }
    items.replace("PartialEq, Default)))]", "PartialEq, Default, serde::Deserialize)))]")
        + r#"pub fn run(n: u32) -> u32 {
            let mut it = serde_json::from_str("{}").map_or_else(|_| make(n), create);
            update(&mut it, serde_json::from_str("{}").unwrap());
            plain(n) + serde_json::to_string(&read(&it)).unwrap().len() as u32
        }"#
}

/// One record, which gains a field and loses it again.
pub fn enriched(library: Library, number: usize, count: usize) -> String {
    let fields = some_fields(number, count - 1);
    let moved = each(&fields, "NAME: it.NAME,");
    let items = match library {
        Library::Records => format!(
            "{} pub type Rich = Structx! {{ ..Model, name: String }};
            pub fn enrich(it: Model) -> Rich {{ reshape!(Rich {{ name: String::new(), ..it }}) }}
            pub fn strip(it: Rich) -> Model {{ it.reshape() }}",
            model("#[derive(Record)]", &fields)
        ),
        _ => format!(
            "{} {DERIVES} pub struct Rich {{ pub id: u32, pub name: String, {} }}
            pub fn enrich(it: Model) -> Rich {{ Rich {{ id: it.id, name: String::new(), {moved} }} }}
            pub fn strip(it: Rich) -> Model {{ Model {{ id: it.id, {moved} }} }}",
            model("", &fields),
            each(&fields, "pub NAME: TYPE,")
        ),
    };
    items + "pub fn run(n: u32) -> u32 { strip(enrich(make(n))).id }"
}

/// A function of two required arguments and some optional ones, called in three ways.
pub fn defaults(library: Library, number: usize, count: usize) -> String {
    let fields = some_fields(number, count);
    let (required, optional) = fields.split_at(2);
    let sum = each(&fields, "NAME + ") + "0";
    let parameters = |default: &str| {
        each(required, "NAME: u32,") + &each(optional, &format!("{default} NAME: u32,"))
    };
    let call = |given: &[Field]| match library {
        Library::Records => {
            format!("sum(args! {{ {} .. }})", each(&[required, given].concat(), "NAME: n,"))
        }
        Library::Bon => format!("sum(){}.call()", each(&[required, given].concat(), ".NAME(n)")),
        _ => format!("sum(n, n, Options {{ {} ..Default::default() }})", each(given, "NAME: n,")),
    };
    let signature = match library {
        Library::Records => format!("#[named_args] pub fn sum({})", parameters("#[default(1)]")),
        Library::Bon => {
            format!("#[bon::builder] pub fn sum({})", parameters("#[builder(default = 1)]"))
        }
        _ => format!(
            "{DERIVES} pub struct Options {{ {} }}
            impl Default for Options {{ fn default() -> Self {{ Self {{ {} }} }} }}
            pub fn sum({} Options {{ {} }}: Options)",
            each(optional, "NAME: u32,"),
            each(optional, "NAME: 1,"),
            each(required, "NAME: u32,"),
            each(optional, "NAME,")
        ),
    };
    let calls = [&[], &optional[..2], &optional[3..]].map(call).join(" + ");
    format!("{signature} -> u32 {{ {sum} }} pub fn run(n: u32) -> u32 {{ {calls} }}")
}

/// The same function as a method.
pub fn methods(library: Library, number: usize, count: usize) -> String {
    let text = defaults(library, number, count);
    let (definition, run) = text.split_once("pub fn run(").unwrap();
    let start = ["#[named_args]", "#[bon::builder]", "pub fn sum("]
        .iter()
        .find_map(|start| definition.find(start));
    let (before, function) = definition.split_at(start.unwrap());
    let function = function.replace("sum(", "sum(&self, ").replace("bon::builder", "builder");
    let attribute = if library == Library::Bon { "#[bon::bon]" } else { "" };
    let run = run.replace("sum(", "Client.sum(");
    format!("{before} pub struct Client; {attribute} impl Client {{ {function} }} pub fn run({run}")
}

/// An error of three tags, which `?` widens into one of five, which is then matched.
pub fn errors(library: Library, number: usize, _: usize) -> String {
    let tags = Rng::with_seed(number as u64).choose_multiple(0..60, 5);
    widened(library, [0, 1, 2, 3, 4].map(|at| format!("Tag{}", tags[at])))
}

/// As [`errors`], with tags out of a catalog of 30, which the first module holds.
pub fn catalog(library: Library, number: usize, _: usize) -> String {
    let numbers = Rng::with_seed(number as u64).choose_multiple(0..10, 5);
    let kinds = ["Unit", "Code", "Text", "Unit", "Code"];
    let module =
        widened(library, [0, 1, 2, 3, 4].map(|at| format!("{}{}", kinds[at], numbers[at])));
    if library != Library::Records || number > 0 {
        return module;
    }
    let variants = r#"#[error("UnitN")] UnitN, #[error("CodeN: {0}")] CodeN(u32), #[error("TextN: {0}")] TextN(String),"#;
    let variants: String = (0..10).map(|n| variants.replace('N', &n.to_string())).collect();
    format!(
        "{module} #[derive(Union, Debug, thiserror::Error)] #[union(catalog)] pub enum All {{ {variants} }}"
    )
}

fn widened(library: Library, [a, b, c, d, e]: [String; 5]) -> String {
    let low = [a.clone(), format!("{b}(u32)"), format!("{c}(String)")];
    let more = [d.clone(), format!("{e}(u32)")];
    let define = |name: &str, tags: &[String]| {
        let message = |tag: &String| {
            tag.split_once('(').map_or(tag.clone(), |(name, _)| format!("{name}: {{0}}"))
        };
        if library == Library::Thiserror {
            let variants: String =
                tags.iter().map(|tag| format!("#[error({:?})] {tag},", message(tag))).collect();
            return format!(
                "{DERIVES} #[derive(thiserror::Error)] pub enum {name} {{ {variants} }}"
            );
        }
        let arm = |tag: &String| match tag.split_once('(') {
            Some((name, _)) => format!("Self::{name}(it) => write!(f, {:?}, it),", message(tag)),
            None => format!("Self::{tag} => f.write_str({tag:?}),"),
        };
        format!(
            "{DERIVES} pub enum {name} {{ {} }} impl std::error::Error for {name} {{}}
            impl std::fmt::Display for {name} {{
                fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {{ match self {{ {} }} }}
            }}",
            tags.join(","),
            tags.iter().map(arm).collect::<String>()
        )
    };
    let (items, matched) = match library {
        Library::Records => (
            format!("pub type Low = Enumx! {{ {} }}; pub type High = Enumx! {{ ..Low, {} }};", low.join(","), more.join(",")),
            format!("matchx!(error {{ {b}(n) => n, {d} => 1, _ => 2 }})"),
        ),
        _ => (
            format!(
                "{} {} impl From<Low> for High {{ fn from(low: Low) -> Self {{ match low {{
                    Low::{a} => Self::{a}, Low::{b}(it) => Self::{b}(it), Low::{c}(it) => Self::{c}(it),
                }} }} }}",
                define("Low", &low),
                define("High", &[&low[..], &more].concat())
            ),
            format!("match error {{ High::{b}(n) => n, High::{d} => 1, _ => 2 }}"),
        ),
    };
    format!(
        "{items} pub fn low(n: u32) -> Result<u32, Low> {{ if n > 0 {{ Err(Low::{b}(n)) }} else {{ Ok(n) }} }}
        pub fn high(n: u32) -> Result<u32, High> {{ Ok(low(n)?) }}
        pub fn run(n: u32) -> u32 {{ high(n).unwrap_or_else(|error| {matched}) }}"
    )
}
