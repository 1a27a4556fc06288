use crate::package::Package;

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(", ")
}

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn a_chain_of_300_fields_builds_without_a_recursion_limit_and_moves_its_values() {
    let text = include_str!("fixtures/wide.rs")
        .replace(
            "/* types */",
            &list(300, |at| format!("f{at}: {}", if at % 2 == 0 { "String" } else { "usize" })),
        )
        .replace(
            "/* values */",
            &list(300, |at| {
                format!("f{at}: {at}{}", if at % 2 == 0 { ".to_string()" } else { "" })
            }),
        )
        .replace("/* names */", &list(300, |at| format!("f{at}")))
        .replace("/* odd */", &list(150, |at| format!("f{}: 0", at * 2 + 1)));
    let package = Package::new("wide-chain");
    package
        .features("'serde', 'frunk'")
        .manifest("serde_json = '1'")
        .file("src/main.rs", &text)
        .succeeds("run");
}

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn the_limit_is_1024_fields() {
    let text = |count| {
        let fields = list(count, |at| format!("f{at}: {at}"));
        format!(
            "structx::registry!(); fn main() {{ assert_eq!(structx::structx! {{ {fields} \
             }}.f1023, 1023) }}"
        )
    };
    let package = Package::new("widest");
    package.file("src/main.rs", &text(1024)).succeeds("run");
    package.file("src/main.rs", &text(1025)).fails("check", 1, "at most 1,024 fields");
}

#[test]
fn the_widest_record_for_frunk_has_its_impl() {
    let fields = list(120, |at| format!("f{at}: {at}"));
    let text = format!(
        "structx::registry!();
        fn main() {{ assert_eq!(frunk::into_labelled_generic(structx::structx! {{ {fields} }}).head.name, \"f0\") }}"
    );
    Package::new("wide-frunk")
        .features("'frunk'")
        .manifest("frunk = '0.5'")
        .file("src/main.rs", &text)
        .succeeds("run");
}

#[test]
#[ignore = "slow; `.ci/run` runs it"]
fn the_limit_is_1024_tags() {
    let text = |count| {
        let tags = list(count, |at| format!("T{at}{}", if at % 16 == 0 { "(u8)" } else { "" }));
        format!(
            "use structx::*; registry!();
            fn main() {{
                let wide: Enumx! {{ {tags} }} = enumx!(T992(1)).into();
                assert_eq!(matchx!(wide {{ T992(it) => it, _ => 0 }}), 1);
            }}"
        )
    };
    let package = Package::new("widest-union");
    package.file("src/main.rs", &text(1024)).succeeds("run");
    package.file("src/main.rs", &text(1025)).fails("check", 1, "at most 1,024 tags");
}

#[test]
fn a_wide_record_names_the_type_that_lacks_a_trait() {
    let fields = list(40, |at| format!("f{at:02}: {}", if at == 25 { "0.5_f32" } else { "0" }));
    let text =
        format!("structx::registry!(); fn main() {{ [structx::structx! {{ {fields} }}].sort() }}");
    Package::new("wide-error").file("src/main.rs", &text).fails(
        "check",
        1,
        "the trait bound `f32: ",
    );
}
