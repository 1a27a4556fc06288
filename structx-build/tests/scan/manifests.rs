//! Our reader of `Cargo.toml` beside the `toml` crate, and the targets that follow from it.

use crate::folder::Folder;
use fastrand::Rng;
use structx_grammar::toml::{TABLE, entries};
use toml::Value;

const STRINGS: [&str; 12] = [
    r#""plain""#,
    r#""caf\u00e9 \U0001F600 \t\n\b\f\r \\ \" # ] }""#,
    r#"'c:\new\u00e9 " #'"#,
    "\"\"\"\nfirst\n[lib]\nname = \"x\"\"\"\"",
    "\"\"\"joined \\\n     here \\  \n\n too\"\"\"",
    "'''\nraw \\n '' ''''",
    "\"\"",
    "''",
    "true",
    "false",
    "17",
    "\"größe\"",
];

fn key(rng: &mut Rng, number: &mut usize) -> String {
    *number += 1;
    let forms = ["k#", "k-#_", "\"k #\"", "'k.#'", "\"k\\u00e9#\"", "k#.inner", "k# . \"in ner\""];
    rng.choice(forms).unwrap().replace('#', &number.to_string())
}

fn value(rng: &mut Rng, number: &mut usize, depth: usize) -> String {
    let count = rng.usize(..3);
    match rng.u8(..6) {
        0 if depth > 0 => {
            let items: String =
                (0..count).map(|_| value(rng, number, depth - 1) + ", # note\n").collect();
            format!("[ {items}]")
        }
        1 if depth > 0 => {
            let pairs: Vec<String> = (0..count).map(|_| pair(rng, number, depth - 1)).collect();
            format!("{{ {} }}", pairs.join(", "))
        }
        _ => rng.choice(STRINGS).unwrap().into(),
    }
}

fn pair(rng: &mut Rng, number: &mut usize, depth: usize) -> String {
    format!(
        "{}{}{}",
        key(rng, number),
        rng.choice(["=", " = ", "\t=\t"]).unwrap(),
        value(rng, number, depth)
    )
}

fn document(rng: &mut Rng) -> String {
    let mut text = String::new();
    let number = &mut 0;
    for _ in 0..rng.usize(..12) {
        text += &match rng.u8(..8) {
            0 => format!("[ {} ]", key(rng, number)),
            1 => "[[bin]]".into(),
            2 => "# [lib] \"".into(),
            _ => pair(rng, number, 2),
        };
        text += rng.choice(["\n", "\r\n", " # note\n\n"]).unwrap();
    }
    text
}

fn scalars(value: &Value, key: &str, all: &mut Vec<(String, String)>) {
    match value {
        Value::Table(table) => {
            table.iter().for_each(|(part, inner)| scalars(inner, &format!("{key}/{part}"), all))
        }
        Value::Array(items) => items.iter().for_each(|item| scalars(item, key, all)),
        Value::String(text) => all.push((key.into(), text.clone())),
        other => all.push((key.into(), other.to_string())),
    }
}

#[test]
fn seeded_manifests_read_as_the_toml_crate_reads_them() {
    let mut compared = 0;
    for seed in 0..2000 {
        let text = document(&mut Rng::with_seed(seed));
        let mut expected = Vec::new();
        scalars(&Value::Table(text.parse().unwrap()), "", &mut expected);
        let ours = entries(&text).into_iter().filter(|entry| entry.value != TABLE).map(|entry| {
            // Our keys number the tables of an array.
            let parts = entry.key.iter().filter(|part| part.parse::<usize>().is_err());
            (parts.map(|part| format!("/{part}")).collect(), entry.value)
        });
        let mut ours: Vec<(String, String)> = ours.collect();
        ours.sort();
        expected.sort();
        assert_eq!(ours, expected, "seed {seed}:\n{text}");
        compared += ours.len();
    }
    assert!(compared > 2000);
}

#[test]
fn a_switch_of_cargos_makes_a_file_a_module_and_no_crate() {
    for (folder_name, table, switch) in [
        ("src/bin", "bin", "autobins"),
        ("tests", "test", "autotests"),
        ("examples", "example", "autoexamples"),
        ("benches", "bench", "autobenches"),
    ] {
        let folder = Folder::new("switches");
        let base = |field| format!("#[derive(Record)] struct Base {{ {field}: u8 }}");
        folder
            .file("Cargo.toml", format!("[package]\n{switch} = false\n[[{table}]]\nname = 'all'"))
            .file("src/lib.rs", base("wrong"))
            .file(&format!("{folder_name}/all.rs"), base("right") + "mod part;")
            .file(&format!("{folder_name}/part.rs"), "type T = Structx! { ..crate::Base };");
        assert_eq!(folder.shapes(), "right", "{switch}");
    }
}

#[test]
fn an_empty_table_declares_the_library() {
    for (manifest, has_library) in [("", false), ("[lib]", true)] {
        let folder = Folder::new("empty-lib");
        folder.file("Cargo.toml", format!("[package]\nautolib = false\n{manifest}"));
        let index = folder.file("src/lib.rs", "registry!();").index();
        assert_eq!(index.set_up.shared_library().is_some(), has_library);
    }
}

#[test]
fn a_registry_that_cfg_removes_is_missing() {
    for (text, is_missing) in [
        ("#[cfg(any())] registry!();", true),
        ("#[cfg(feature = \"off\")] registry!();", true),
        ("#![cfg(any())] registry!();", true),
        ("#[cfg(test)] registry!();", false),
        ("#![cfg(not(custom))] registry!();", false),
    ] {
        let index = Folder::new("configured-registry").file("src/main.rs", text).index();
        assert_eq!(!index.set_up.crates_without_registry.is_empty(), is_missing, "{text}");
    }
}
