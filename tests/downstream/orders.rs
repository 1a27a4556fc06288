//! Which ways of writing a shape leave it without an order, and whose order an adopted shape has.

use crate::package::Package;

const RECORD: &str = "Structx! { month: u8, year: u8 }";
const UNION: &str = "Enumx! { At { month: u8, year: u8 }, Never }";

/// Items that write the record or the union, each with whether it then still has an order.
const WRITINGS: [(&str, bool); 26] = [
    ("type T = Structx! { year: u8, month: u8 };", false),
    ("fn f() -> R { structx! { year: 1, month: 1 } }", false),
    ("fn f(r: R) -> R { pick!(r, year, month) }", false),
    (
        "fn f(r: R) -> bool { match 0 { _ if r == structx! { year: 1, month: 1 } => true, _ => false } }",
        false,
    ),
    ("fn f() -> [R; 1] { [1].map(|year| structx! { year, month: 1 }) }", false),
    (
        "macro_rules! m { ($k:expr => $v:expr) => { $k } } fn f() -> R { m! { structx! { year: 1, month: 1 } => 0 } }",
        false,
    ),
    ("shapes! { { year, month } }", false),
    (
        "#[derive(Record)] struct B { year: u8, month: u8, day: u8 } type T = Structx! { ..B - { day } };",
        false,
    ),
    ("type B = Structx! { month: u8 }; type T = Structx! { year: u8, ..B };", false),
    (
        "type B = Structx! { month: u8 }; type C = Structx! { year: u8, ..B, day: u8 }; type T = Structx! { ..C - { day } };",
        false,
    ),
    ("type T = Enumx! { Never, At { month: u8, year: u8 } };", false),
    ("fn f() -> U { enumx!(At { year: 1, month: 1 }).into() }", false),
    (
        "#[derive(Union)] enum B { Never, At { month: u8, year: u8 } } type T = Enumx! { ..B };",
        false,
    ),
    (
        "#[derive(Union)] enum B { At { year: u8, month: u8 } } type T = Enumx! { ..B, Other };",
        false,
    ),
    ("type B = Structx! { month: u8 }; type T = Structx! { ..B, year: u8 };", true),
    ("fn f(structx! { year, month }: R) {}", true),
    ("fn f(r: R) { let (structx! { year, month }, _) = (r, 0); }", true),
    ("fn f(r: &[R]) { for &structx! { year, month } in r {} }", true),
    (
        "fn f(r: Option<R>) { match r { None => {} Some(structx! { year: 1, month }) if month > 1 => {} _ => {} } }",
        true,
    ),
    (
        "fn f(r: R) -> bool { matches!(r, structx! { year: 1, month: _ } | structx! { year: 2, month: _ }) }",
        true,
    ),
    ("fn f(r: R) -> R { structx! { year: 1, month: 1, ..r } }", true),
    ("fn f() -> R { reshape!(R { year: 1, month: 1 }) }", true),
    ("#[named_args] fn f(year: u8, month: u8) { f(args! { year, month }) }", true),
    ("/// Like `structx! { year, month }`.\nfn f() {}", true),
    ("type T = Structx! { year: u8, month: u8 }; shapes! { ordered { year, month } }", true),
    (
        "fn f() -> U { enumx!(At { year: 1, month: 1 }).into() } shapes! { ordered { year, month } }",
        true,
    ),
];

#[test]
fn a_shape_has_an_order_unless_it_is_written_in_another() {
    let package = Package::new("orders-written");
    for (items, has_order) in WRITINGS {
        let text = format!(
            "#![allow(unused, unconditional_recursion)]
            use structx::*; registry!(); type R = {RECORD}; type U = {UNION};
            {items}
            fn main() {{}}
            fn compare(r: R, u: U) -> bool {{ r < r && u < u }}"
        );
        package.file("src/main.rs", &text);
        if has_order {
            package.succeeds("check");
            continue;
        }
        let output = package.fails("check", 1, "has no order");
        let advice =
            output.split('`').find(|part| part.starts_with("structx::shapes!")).expect(items);
        package.file("src/main.rs", &format!("{text} {advice}")).succeeds("check");
    }
}

#[test]
fn a_declaration_that_cannot_hold_is_refused() {
    let package = Package::new("orders-declared");
    let program = |items: &str| {
        package.file("src/main.rs", &format!("use structx::*; registry!(); {items} fn main() {{}}"))
    };
    program("shapes! { ordered { a, b } } mod m { structx::shapes! { ordered { b, a } } }").fails(
        "check",
        1,
        "declared in two orders",
    );
    program("shapes! { ordered { A { x, y }, B }, ordered { A { y, x }, C } }").fails(
        "check",
        1,
        "declared in two orders",
    );
    program("macro_rules! key { ($($name:ident),*) => { shapes! { ordered { $($name),* } } } } key!(b, a);")
        .fails("check", 1, "did not read this order");
}

#[test]
fn an_adopted_shape_has_the_order_of_its_owner() {
    Package::new("calendar").file(
        "src/lib.rs",
        "use structx::*; registry!();
        shapes! { ordered { year, month }, { width, height }, { At { month, year }, Never } }",
    );
    Package::new("diary")
        .manifest("calendar = { path = '../calendar' }")
        .file("src/lib.rs", "structx::registry!(calendar);");
    let package = Package::new("orders-adopted");
    package.manifest("diary = { path = '../diary' }");
    let program = |items: &str| {
        let main = "fn main() { assert!(structx! { month: 12, year: 1 } < structx! { month: 1, year: 2 }) }";
        package.file("src/main.rs", &format!("use structx::*; registry!(diary); {items} {main}"))
    };
    program("").succeeds("run");
    program("shapes! { ordered { year, month } }").succeeds("run");
    program("shapes! { ordered { month, year } }").fails(
        "check",
        1,
        "from `calendar`, where its order is `year, month`",
    );
    program("shapes! { ordered { width, height } }").fails(
        "check",
        1,
        "from `calendar`, where it has no order",
    );
    program("shapes! { ordered { Never, At { year, month } } }").fails(
        "check",
        1,
        "from `calendar`",
    );
}
