//! Attributes of a crate that this project does not know: what is lost of them, and what a kept one names.

use crate::keys::refuses;
use crate::package::Package;

/// `Show` prints the value of each `show(value = …)`, and the bare word of each `show(word = …)`. `Quiet` implements
/// `Debug`.
const DERIVES: &str = r#"use proc_macro::TokenStream;
    #[proc_macro_derive(Show, attributes(show))]
    pub fn show(input: TokenStream) -> TokenStream {
        let text = input.to_string().replace('\n', " ");
        let values = |key: &str| -> Vec<String> {
            text.split(key).skip(1).map(|rest| rest.split(")]").next().unwrap().trim_matches('"').into()).collect()
        };
        let words = values("word = ").into_iter().map(|word| format!("{word:?}"));
        let all: Vec<String> = values("value = ").into_iter().chain(words).collect();
        format!("impl {} {{ pub fn show() -> String {{ format!(\"{{:?}}\", ({},)) }} }}", name(&text), all.join(","))
            .replace("(,)", "()").parse().unwrap()
    }
    #[proc_macro_derive(Quiet, attributes(quiet))]
    pub fn quiet(input: TokenStream) -> TokenStream {
        let body = "fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) }";
        format!("impl std::fmt::Debug for {} {{ {body} }}", name(&input.to_string())).parse().unwrap()
    }
    fn name(text: &str) -> &str {
        text.split_whitespace().skip_while(|word| *word != "struct").nth(1).unwrap()
    }"#;

fn package(name: &str) -> Package {
    let package = Package::new(name);
    let manifest =
        format!("[package]\nname = '{name}-derives'\nedition = '2024'\n[lib]\nproc-macro = true");
    package
        .manifest(&format!("derives = {{ path = 'derives', package = '{name}-derives' }}"))
        .file("derives/Cargo.toml", &manifest)
        .file("derives/src/lib.rs", DERIVES);
    package
}

#[test]
fn a_kept_attribute_has_its_own_words_and_the_bases_items() {
    let package = package("kept-words");
    let text = |beside: &str| {
        format!(
            r#"#![allow(unused)] structx::registry!();
            mod model {{
                pub use {{inner::port, std::time::Duration}};
                pub const LIMIT: u8 = 1;
                pub fn host() -> u8 {{ 2 }}
                mod inner {{ pub fn port() -> u8 {{ 3 }} }}
                #[cfg(any())] use std::process::id as glob;
                use more::*; pub mod more {{ pub fn glob() -> u8 {{ 4 }} }}
                #[derive(structx::Record, derives::Show)]
                pub struct Base {{
                    #[show(value = LIMIT)] pub a: u8,
                    #[show(value = "host()")] pub b: u8,
                    #[show(value = port())] pub c: u8,
                    #[show(value = glob())] pub d: u8,
                    #[show(word = Duration)] pub e: u8,
                }}
            }}
            const LIMIT: u8 = 9;
            {beside}
            #[structx::extends(model::Base, keep(show))] #[derive(structx::Record, derives::Show)] pub struct First {{}}
            mod other {{ #[structx::extends(super::First, keep(show))] #[derive(derives::Show)] pub struct Second {{}} }}
            #[test] fn same() {{
                assert_eq!(model::Base::show(), "(1, 2, 3, 4, \"Duration\")");
                assert_eq!([First::show(), other::Second::show()], [model::Base::show(), model::Base::show()]);
            }}"#
        )
    };
    package.file("src/lib.rs", &text("fn port() -> u8 { 9 }")).succeeds("test --lib");
    package.file("src/lib.rs", &text("fn host() -> u8 { 9 }")).fails(
        "check",
        2,
        "`host`, which is another item here",
    );
}

#[test]
fn options_count_one_by_one_and_only_where_they_could_be_read() {
    let package = &package("unknown-options");
    let bases = "#![allow(dead_code)] use structx::*; use derives::*; registry!();
        #[derive(Record, Debug, Show)] #[show(table, key(id))] struct Row { id: u8 }
        #[derive(Record, Show)] struct Plain { #[show(word = a)] id: u8 }
        #[derive(Record, Quiet)] struct Login { #[quiet] secret: u8 }";
    refuses(
        package,
        &format!("{bases} #[extends(Row)] #[derive(Show)] #[show(table)] struct New {{}}"),
        &["`#[show(key(id))]` on `New`"],
    );
    refuses(
        package,
        &format!("{bases} type New = Structx! {{ ..Login }};"),
        &["`Login::secret`", "without(quiet)"],
    );
    refuses(
        package,
        &format!("{bases} #[extends(Login)] #[derive(Debug)] struct New {{}}"),
        &["`Login::secret`"],
    );
    let quiet = "#[extends(Row)] #[derive(Show)] #[show(table)] #[show(key(id))] struct Repeated {}
        #[extends(Row, Plain - { id })] #[derive(Debug)] struct Printed {}
        #[extends(Login)] struct NotPrinted {}
        type OfRow = Structx! { ..Row }; type OfPlain = Structx! { ..Plain };
        type Accepted = Structx! { ..Login, without(quiet) };";
    package.file("src/lib.rs", &format!("{bases} {quiet}")).succeeds("clippy");
}

#[test]
fn a_merger_that_would_differ_from_its_parts_is_refused() {
    let package = &Package::new("refused-mergers");
    let program = |items: &str, patch: &str| {
        format!(
            "#![allow(dead_code)] use structx::*; registry!();
            #[derive(Record, Default)] struct Proxy {{ host: u8, password: u8 }} {items}
            pub fn merge(first: &mut {patch}, second: {patch}) {{ assign_nested(first, second) }}"
        )
    };
    let layer = "#[derive(Record)] pub struct Layer { #[record(optional, nested)] proxy: Option<Option<Part>> }";
    let partial =
        format!("#[extends(?Proxy - {{ password }})] #[derive(Record)] struct Part {{}} {layer}");
    let output = package
        .file(
            "src/lib.rs",
            &program(&partial, "Layer")
                .replace("pub struct", "struct")
                .replace("pub fn", "#[unsafe(no_mangle)] fn"),
        )
        .fails("build", 1, "E0080");
    assert!(output.contains("lacks a field of its whole"), "{output}");
    let unmarked = "type Layer<T> = Structx! { proxy?: T }; type Part = Structx! { host?: u8 };";
    refuses(
        package,
        &program(unmarked, "Layer<Part>"),
        &["CallAssignToReplaceItOrMarkTheFieldNested"],
    );
}
