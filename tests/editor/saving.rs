//! After a save, all that was typed before it resolves, with no restart.

use crate::package::Package;
use crate::session::Session;

const NEW: &str = "
    let fresh = structx! { colour: \"red\", weight: 2.5 };
    type Measured = Structx! { ..Reading - { value }, unit: char };
    type Wider = Enumx! { ..Failure, Late(String) };
    #[extends(Reading)] #[derive(Record)] struct Logged { line: u8 }
    #[derive(Record)] struct Outer { #[record(flatten)] logged: Logged }
    fields! { trait Deep { depth: String } }
    #[named_args] fn greet(greeting: String, times: usize) {}
    fn check(measured: Measured, wider: Wider, logged: Logged, outer: Outer, high: &Structx! { altitude: u32, .. }) {
        let structx! { line } = outer.view();
        // inside
    }
";

#[test]
fn what_was_typed_resolves_after_a_save() {
    let mut session = Session::everyday("editor-saving");
    session.save(NEW).is_clean(NEW).completes("colour weight", &format!("{NEW} fresh.‸"));
    session.completes("times", &format!("{NEW} greet(args! {{ greeting: String::new(), ti‸ }});"));
    for (expected, typed) in [
        ("sensor unit", "measured.‸"),
        ("sensor value line", "logged.‸"),
        ("altitude", "high.‸"),
        ("pow", "line.‸"),
        ("len", "if let Wider::Late(text) = wider { text.‸ }"),
    ] {
        session.completes(expected, &NEW.replace("// inside", typed));
    }

    let changed = |fields| {
        format!(
            "#[derive(Record)] struct Base {{ {fields} }} fn f(it: Structx! {{ ..Base }}) {{ it.‸ }}"
        )
    };
    session
        .save(&changed("first: u8").replace("it.‸", ""))
        .completes("first", &changed("first: u8"));
    session.is_clean(&changed("second: u8").replace('‸', "second;"));
    session
        .save(&changed("second: u8").replace("it.‸", ""))
        .completes("second", &changed("second: u8"));

    let wrong = "type Wrong = Structx! { ..Reading - { valeu } };";
    session.save(wrong).shows_error("valeu", wrong).finish();
}

#[test]
fn a_missing_registry_shows_until_it_is_added() {
    let package = Package::new("editor-set-up");
    package.file("src/main.rs", "// probe\nfn main() { let _ = structx::structx! { a: 1 }.a; }");
    let added = "structx::registry!();";
    let mut session = Session::open(&package, "src/main.rs");
    session
        .shows_error("registry", "")
        .shows_error("registry", "fn f() { structx::structx! { b: 1 }; }");
    session.is_clean(added).save(added).is_clean(added);
    session
        .completes("a", "structx::registry!(); fn f() { structx::structx! { a: 1 }.‸ }")
        .finish();
}

#[test]
fn a_workspace_needs_no_setting_and_follows_a_siblings_base() {
    let manifest = format!(
        "[package]\nname = 'editor-model'\nedition = '2024'\n[dependencies]\nstructx-records.path = '{}'",
        crate::package::PROJECT
    );
    let base = |fields| format!("#[derive(structx::Record)] pub struct Pet {{ {fields} }}");
    let package = Package::new("editor-workspace");
    package
        .replace_in_manifest("[workspace]", "[workspace]\nmembers = ['.', 'model', 'other']")
        .manifest("editor-model.path = 'model'")
        .file("model/Cargo.toml", &manifest)
        .file("model/src/lib.rs", &base("pub id: u8"))
        .file(
            "other/Cargo.toml",
            "[package]\nname = 'editor-other'\nedition = '2024'\n[dependencies]\nthiserror = '2'",
        )
        .file("other/src/lib.rs", "")
        .file(
            "src/main.rs",
            "use structx::*; registry!();
            fn work(pet: Structx! { ..editor_model::Pet }, left: u8) {\n// probe\n}\nfn main() {}",
        );
    let corner = "let corner = structx! { left };";
    let mut session = Session::open(&package, "src/main.rs");
    session.completes("id", "pet.‸").save(corner).completes("left", &format!("{corner} corner.‸"));
    session.save_other(&package.root.join("model/src/lib.rs"), &base("pub id: u8, pub age: u8"));
    session.completes("age id", "pet.‸").finish();
}
