//! Values that read, mutate and move fields of a base that may be `Copy`, beside native syntax.

use super::{compare, join, subset};
use fastrand::Rng;

const NAMES: [&str; 5] = ["a", "b", "c", "d", "e"];

/// `@` stands for a field of the base.
const READING: [&str; 2] = ["@.clone()", "Ticket(@.0 * 2, Default::default())"];
const MUTATING: [&str; 8] = [
    "@.draw()",
    "@.get_next()",
    "(@).draw()",
    "std::mem::take(&mut @)",
    "{ @.0 += 1; @.clone() }",
    "draw!(@)",
    "(|| @.draw())()",
    "match @ { ref mut it => it.draw() }",
];
const MOVING: [&str; 4] = ["@", "@.into()", "@.spent()", "std::convert::identity(@)"];

/// A value that uses `base.field`. To mutate a base that is `Copy` may be refused, which `literals` covers.
fn value(rng: &mut Rng, field: &str, is_copy: bool, may_move: bool) -> String {
    let mutating: &[&str] = if is_copy { &[] } else { &MUTATING };
    let moving: &[&str] = if may_move { &MOVING } else { &[] };
    rng.choice([&READING, mutating, moving].concat())
        .unwrap()
        .replace('@', &format!("base.{field}"))
}

/// The written fields. Each field of the base that is replaced may be moved by its last use.
fn values(rng: &mut Rng, is_copy: bool) -> (Vec<&'static str>, String) {
    let written = subset(rng, &NAMES[1..], 1);
    let mut left = NAMES.to_vec();
    let text = join(&written, |name| {
        let field = *rng.choice(&left).unwrap();
        let may_move = is_copy || (written.contains(&field) && rng.bool());
        left.retain(|other| is_copy || !may_move || *other != field);
        format!("{name}: {}", value(rng, field, is_copy, may_move))
    });
    (written, text)
}

fn scenario(rng: &mut Rng, has_macros: bool) -> String {
    let is_copy = rng.bool();
    let (copy, part) = if is_copy { ("Copy", "()") } else { ("", "Counted") };
    let (_, updates) = values(rng, is_copy);
    let (written, reshapes) = values(rng, is_copy);
    let unwritten: Vec<&str> = NAMES.into_iter().filter(|name| !written.contains(name)).collect();
    let (scrutinee, binding, body) = *rng
        .choice(&[
            ("&mut state", "it", "it.draw()"),
            ("&state", "it", "it.clone()"),
            ("state.clone()", "mut it", "it.draw()"),
            ("state.clone()", "ref it", "it.clone()"),
        ])
        .unwrap();
    let (update, reshape, state, matched) = if has_macros {
        (
            format!("structx! {{ {updates} ..base }}"),
            format!("reshape!(Other {{ {reshapes} ..base }})"),
            "type State = Enumx! { Idle, Waiting(Ticket) };".to_owned(),
            format!("matchx!({scrutinee} {{ Waiting({binding}) => Some({body}), Idle => None }})"),
        )
    } else {
        let taken = join(&unwritten, |name| format!("{name}: base.{name}"));
        (
            format!("Base {{ {updates} ..base }}"),
            format!("Other {{ {reshapes} {taken} }}"),
            format!("#[derive(Debug, Hash, Clone, {copy})] enum State {{ Idle, Waiting(Ticket) }}"),
            format!(
                "match {scrutinee} {{ State::Waiting({binding}) => Some({body}), State::Idle => None }}"
            ),
        )
    };
    let fields = join(&NAMES, |name| format!("{name}: Ticket"));
    let start = join(&NAMES, |name| format!("{name}: Ticket({}, Default::default())", rng.u8(..9)));
    // What the values did to a base shows only if it is still there.
    let after = if is_copy { "base" } else { "()" };
    format!(
        "#[derive(Debug, Default, Hash, Clone, {copy})] struct Ticket(u32, {part});
        impl Ticket {{
            fn draw(&mut self) -> Self {{ self.0 += 1; self.clone() }}
            fn get_next(&mut self) -> Self {{ self.draw() }}
            fn spent(mut self) -> Self {{ self.0 += 100; self }}
        }}
        macro_rules! draw {{ ($ticket:expr) => {{ $ticket.draw() }}; }}
        #[derive(Record, Debug, Hash, Clone, {copy})] struct Base {{ {fields} }}
        #[derive(Record, Debug, Hash)] struct Other {{ {fields} }}
        {state}
        fn update(mut base: Base) -> impl std::fmt::Debug + Hash {{ ({update}, {after}) }}
        fn reshape(mut base: Base) -> impl std::fmt::Debug + Hash {{ ({reshape}, {after}) }}
        pub fn run() {{
            show(&update(Base {{ {start} }}));
            show(&reshape(Base {{ {start} }}));
            let mut state = State::Waiting(Ticket::default());
            let matched = {matched};
            show(&(matched, state));
        }}"
    )
}

#[test]
fn values_that_use_the_base_behave_as_in_native_syntax() {
    compare("differential-bases", 3, scenario);
}
