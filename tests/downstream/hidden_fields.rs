//! A conversion to the same struct is refused if it cannot keep a hidden field.

use crate::package::Package;

#[test]
fn a_hidden_field_that_cannot_be_kept_stops_the_build() {
    let package = Package::new("hidden-fields");
    let program = |body: &str| {
        let text = format!(
            "#![allow(dead_code)]
            use structx::*;
            registry!();
            #[derive(Default)] struct Lock;
            #[derive(Record, Default)] struct Page<T> {{ size: u8, #[record(skip, default)] seen: Vec<T> }}
            #[derive(Record, Default)] struct File {{ size: u8, #[record(skip, default)] lock: Lock }}
            fn main() {{ let page = Page::<u8>::default(); let file = File::default(); {body} }}"
        );
        package.file("src/main.rs", &text)
    };
    let output =
        program("let _: Page<u8> = page.reshape(); drop(file);").fails("build", 1, "E0080");
    assert!(output.contains("its type has a generic parameter"), "{output}");
    let output =
        program("let _: File = cloned(&file).reshape(); drop(page);").fails("build", 1, "E0080");
    assert!(output.contains("is not `Clone`"), "{output}");

    program(
        "let _: Page<u8> = cloned(&file).reshape();
        let _: File = pick!(file, size).reshape();
        let _: File = structx! { size: 1, ..page }.reshape();",
    )
    .succeeds("build");
}
