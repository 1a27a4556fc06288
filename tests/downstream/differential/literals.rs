//! Compares updates and `reshape!` calls with Rust's own struct literal: whether they compile, their
//! results, the order of evaluation, when temporaries end, and what they leave in the base.

use super::{batch, rounds, subset};
use crate::package::Package;
use fastrand::Rng;

const PROGRAMS: usize = 150;
const PRELUDE: &str = include_str!("../fixtures/literal.rs");

/// `@` stands for the base, and `#` for a small number.
const READING: [&str; 15] = [
    "step(#)",
    "@.size + 1",
    "@.count.max(#)",
    "@.item.peek()",
    "@.dice.turn().peek()",
    "length(&@)",
    "Temporary(step(#)).0",
    "guard!(#).0",
    "format!(\"{:?}\", @.item).len() as u32",
    "(|| @.size)()",
    "async { step(#) }.await",
    "Some(step(#)).filter(|it| *it > 1)?",
    "if step(#) < 3 { break } else { 0 }",
    "{ struct Local(u32); Local(#).0 }",
    "structx! { count: @.count.max(#), ..structx! { count: 0 } }.count",
];
const MUTATING: [&str; 7] = [
    "@.dice.bump()",
    "@.item.bump()",
    "(@.dice).bump()",
    "bump!(@.dice)",
    "{ @.size += #; @.size }",
    "std::mem::replace(&mut @.count, #)",
    "@.spare.take().map_or(0, |it: I| it.peek())",
];
const ITEMS: [&str; 4] = ["@.item", "@.item.turn()", "I::make(#)", "@.spare.unwrap_or(I::make(#))"];
const SPARES: [&str; 4] = ["@.spare", "Some(@.item)", "@.spare.or(Some(I::make(#)))", "None"];

/// How the base is bound. `~` stands for `mut` or nothing, `VALUE` for its value.
const BINDINGS: [&str; 7] = [
    "let ~base = VALUE; BODY",
    "let mut base = VALUE; let ~base = base; BODY",
    "let base = VALUE; if let Some(~base) = Some(base) { BODY }",
    "let mut base = Some(VALUE); match base { Some(~base) => { BODY } None => {} }",
    "for ~base in [VALUE] { BODY }",
    "let mut base = 0; (async |~base: TYPE<I>| { BODY Some(()) })(VALUE).await;",
    "let ~base = VALUE; { let mut base = 0; } BODY",
];

/// A base that points to `owner`. Rust's literal refuses them all, so an update must not change `owner`.
const POINTERS: [&str; 6] = [
    "let mut owner = VALUE; let ~base = &mut owner; BODY",
    "let owner = VALUE; let ~base = &owner; BODY",
    "let mut owner = VALUE; let ~base = Box::new(&mut owner); BODY",
    "let owner = std::rc::Rc::new(VALUE); let ~base = owner.clone(); BODY",
    "let owner = std::cell::RefCell::new(VALUE); let ~base = owner.borrow_mut(); BODY",
    "let owner = std::sync::Mutex::new(VALUE); let ~base = owner.lock().unwrap(); BODY",
];

/// Where the call stands. `CALL` is the call, and `TARGET` its type.
const ALONE: &str = "show::<TARGET<I>>(CALL);";
/// These read the base meanwhile, which needs a base that is `Copy`: any other is moved whole.
const BESIDE_READERS: [&str; 3] = [
    "print!(\"{:?} {:?}; \", @, std::convert::identity::<TARGET<I>>(CALL));",
    "let reader = &@; show::<TARGET<I>>(CALL); show(reader);",
    "let call = || -> Option<TARGET<I>> { Some(CALL) }; show(&@); show(call()); show(call());",
];

/// One function, in its two spellings.
struct Program {
    with_literal: String,
    with_macro: String,
    /// Whether it meets a difference that the reference lists.
    may_be_accepted: bool,
    may_be_refused: bool,
}

struct Values<'a> {
    rng: &'a mut Rng,
    mutates: bool,
}

impl Values<'_> {
    fn of(&mut self, field: &str) -> String {
        let choices: &[&str] = match field {
            "item" => &ITEMS,
            "spare" => &SPARES,
            "dice" => &["@.dice.turn()", "@.dice", "#"],
            _ if self.rng.u8(..3) == 0 => &MUTATING,
            _ => &READING,
        };
        self.mutates |= choices == MUTATING;
        self.rng.choice(choices).unwrap().replace('#', &self.rng.u8(1..9).to_string())
    }

    fn written(&mut self, names: &[&str]) -> String {
        names.iter().map(|name| format!("{name}: {}, ", self.of(name))).collect()
    }

    fn update(&mut self) -> [String; 2] {
        let names = subset(self.rng, &["count", "dice", "item", "size", "spare"], 1);
        let fields = self.written(&names);
        [format!("TYPE {{ {fields} ..@ }}"), format!("structx! {{ {fields} ..@ }}")]
    }

    fn reshape(&mut self) -> [String; 2] {
        let mut names = subset(self.rng, &["count", "extra", "item"], 0);
        names.insert(self.rng.usize(..=names.len()), "total");
        let fields = self.written(&names);
        let mut by_hand = fields.clone();
        let mut bases = String::new();
        if !names.contains(&"extra") {
            bases = format!("..extra({}), ", self.of("extra"));
            by_hand += &format!("extra: {}.extra, ", bases.trim_matches(['.', ',', ' ']));
        }
        for name in ["count", "item"].into_iter().filter(|name| !names.contains(name)) {
            by_hand += &format!("{name}: @.{name}, ");
        }
        [format!("Target {{ {by_hand} }}"), format!("reshape!(Target {{ {fields} {bases} ..@ }})")]
    }
}

fn program(rng: &mut Rng) -> Program {
    let mut values = Values { rng, mutates: false };
    let calls = if values.rng.bool() { values.update() } else { values.reshape() };
    let Values { rng, mutates } = values;
    let is_copy = rng.bool();
    let is_generic = rng.u8(..4) == 0;
    let is_mut = rng.u8(..4) > 0;
    let is_self = rng.u8(..6) == 0;
    let is_passed_on = rng.u8(..8) == 0;
    let (item, bound) = if is_copy { ("u8", "Item + Copy") } else { ("Box<u32>", "Item") };
    let ty = if rng.bool() { "Row" } else { "Anonymous" };
    let base = if is_self { "self" } else { "base" };
    // `spare` may be inferred only after the call.
    let spare = if rng.bool() { "None" } else { "Some(I::make(9))" };
    let literal = if ty == "Row" { "Row" } else { "structx!" };
    let value = format!(
        "{literal} {{ count: 5_u32, dice: 1_u8, item: I::make(3), size: 7_u32, spare: {spare} }}"
    );
    let is_update = calls[1].starts_with("structx");
    let bindings: &[&str] = if is_update && rng.u8(..4) == 0 { &POINTERS } else { &BINDINGS };
    let binding = rng.choice(bindings).unwrap();
    let place = if is_copy && rng.bool() { rng.choice(BESIDE_READERS).unwrap() } else { ALONE };
    let is_inferred_late = !is_update && calls[1].contains("@.spare") && spare == "None";
    let [with_literal, with_macro] = calls.map(|call| {
        let result = if call.contains("Target") { "Target" } else { ty };
        let statement = place.replace("TARGET", result).replace("CALL", &call);
        let statement = format!("loop {{ {statement} break }}");
        let mut body = if is_passed_on { format!("macro_rules! call {{ ($it:ident) => {{ {} }} }} call!(@);", statement.replace('@', "$it")) } else { statement };
        body += if is_copy { " show::<TYPE<I>>(@);" } else { "" };
        let (generics, alias, argument) = if is_generic { (format!("<I: {bound}>"), String::new(), format!("::<{item}>")) } else { (String::new(), format!("type I = {item};"), String::new()) };
        let (items, body) = if is_self { (
                format!(
                    "trait Run {{ async fn run(self) -> Option<()>; }} impl{generics} Run for TYPE<I> \
                     {{ async fn run(~self) -> Option<()> {{ {body} None }} }}"
                ),
                "let value: TYPE<I> = VALUE; value.run().await;".into(),
            ) } else { (String::new(), binding.replace("BODY", &body)) };
        format!(
            "{alias} {items} async fn start{generics}() -> Option<()> {{ {body} None }} \
             pub fn run() {{ finish(start{argument}()) }}"
        )
        .replace("VALUE", &format!("({value})"))
        .replace("TYPE", ty)
        .replace('~', if is_mut { "mut " } else { "" })
        .replace('@', base)
    });
    Program {
        with_literal,
        with_macro,
        may_be_accepted: mutates && !is_mut,
        may_be_refused: (mutates && is_copy) || (is_inferred_late && !is_copy),
    }
}

#[test]
fn updates_and_reshapes_behave_as_struct_literals() {
    let package = Package::new("differential-literals");
    let mut faults = Vec::new();
    for seed in 0..rounds() {
        let rng = &mut Rng::with_seed(seed);
        let programs: Vec<Program> = (0..PROGRAMS).map(|_| program(rng)).collect();
        let with_literals =
            programs.iter().map(|program| program.with_literal.as_str()).enumerate();
        let with_macros = programs.iter().map(|program| program.with_macro.as_str()).enumerate();
        let expected = batch::run(&package, PRELUDE, with_literals.collect());
        assert!(expected.len() > PROGRAMS / 3 && expected.len() < PROGRAMS);
        let found = batch::run(&package, PRELUDE, with_macros.collect());
        for (number, program) in programs.iter().enumerate() {
            let expected = expected.get(&number).map(|outcome| &outcome.output);
            let found = found.get(&number).map(|outcome| &outcome.output);
            let is_listed = match (expected, found) {
                (None, Some(_)) => program.may_be_accepted,
                (Some(_), None) => program.may_be_refused,
                _ => expected == found,
            };
            if !is_listed {
                faults.push(format!(
                    "{}\nliteral: {expected:?}\nmacro: {found:?}",
                    program.with_macro
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}
