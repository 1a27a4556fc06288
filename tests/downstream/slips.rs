//! A misspelt name in a value or a pattern. It is judged by the whole package, so it takes one.

use crate::package::Package;

const TYPES: &str = "use structx::*; registry!();
    type User = Structx! { age: u8, email: u8, user_name: u8 };
    pub fn load() -> User { structx! { age: 1, email: 2, user_name: 3 } }";

#[test]
fn a_slip_gets_one_warning_that_gives_the_right_name() {
    let package = Package::new("slips");
    let program = "pub fn value() -> User { structx! { age: 1, emial: 2, user_name: 3 } }
        pub fn pattern() { let structx! { age: _, email: _, userName: _ } = load(); }";
    let said = package.file("src/lib.rs", &format!("{TYPES}\n{program}")).fails(
        "check",
        2,
        "mismatched types",
    );
    assert_eq!(said.matches("use of deprecated field").count(), 2, "{said}");
    for (right, wrong) in [("email", "emial"), ("user_name", "userName")] {
        let advice =
            format!("did you mean `{right}`? Nothing else in this package is called `{wrong}`");
        assert!(said.contains(&advice), "{said}");
    }
}

#[test]
fn names_that_are_alike_on_purpose_get_none() {
    let program = r#"pub type Address = Structx! { line1: u8, x: u8 };
        pub fn used() -> u8 { structx! { age: 1, emails: 2, user_name: 3 }.emails }
        pub fn numbered() -> impl Sized { structx! { line2: 1, x: 2 } }
        pub fn short() -> impl Sized { structx! { line1: 1, z: 2 } }
        pub fn typed() -> impl Sized { let it: Structx! { ages: u8, email: u8, user_name: u8 } = Default::default(); it }"#;
    Package::new("no-slips")
        .file("src/lib.rs", &format!("#![deny(warnings)] {TYPES}\n{program}"))
        .succeeds("check");
}

#[test]
fn a_plural_and_a_name_in_the_docs_get_none() {
    let program = "pub fn plural() -> impl Sized { structx! { age: 1, emails: 2, user_name: 3 } }
        /// ```
        /// structx! { aeg: 1, email: 2, user_name: 3 };
        /// ```
        pub fn documented() {}";
    Package::new("meant-names")
        .file("src/lib.rs", &format!("#![deny(warnings)] {TYPES}\n{program}"))
        .succeeds("check");
}
