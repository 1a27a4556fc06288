use super::{compare, join, subset};
use fastrand::Rng;

const TAGS: [&str; 14] =
    ["A", "Ab", "AB", "B", "C1", "C10", "C2", "Err", "Größe", "None", "Ok", "Some", "X", "Z"];

/// Each tag has one payload: its type, a value, and a pattern.
fn payload(tag: &str) -> [&'static str; 3] {
    match TAGS.iter().position(|known| *known == tag).unwrap() % 4 {
        0 => ["", "", ""],
        1 => ["(Counted)", "(Counted(1))", "(a)"],
        2 => ["(u8, Counted)", "(2, Counted(0))", "(a, b)"],
        _ => ["{ a: Counted, b: u8 }", "{ b: 3, a: Counted(4) }", "{ a, b }"],
    }
}

fn definition(alias: &str, tags: &[&str], has_macros: bool) -> String {
    let typed = |tag: &str| format!("{tag} {}", payload(tag)[0]);
    let mut sorted = tags.to_vec();
    sorted.sort_unstable();
    if has_macros {
        let order = join(&sorted, |tag| format!("{tag} {}", payload(tag)[2]));
        return format!(
            "type {alias} = Enumx! {{ {} }}; shapes! {{ ordered {{ {order} }} }}",
            join(tags, typed)
        );
    }
    format!(
        "#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] enum {alias} {{ {} }}",
        join(&sorted, typed)
    )
}

fn scenario(rng: &mut Rng, has_macros: bool) -> String {
    let wide = subset(rng, &TAGS, 3);
    let narrow = subset(rng, &wide[1..], 2);
    let handled = subset(rng, &narrow[1..], 1);
    let [one, two] = [(); 2].map(|()| {
        let tag = rng.choice(&narrow).unwrap();
        format!("Narrow::{tag} {}", payload(tag)[1])
    });
    let pattern = |tag: &str| format!("{tag} {}", payload(tag)[2]);
    let arms = |path: &str| join(&handled, |tag| format!("{path}{} => Ok({tag:?})", pattern(tag)));
    let (from, handle) = if has_macros {
        (String::new(), format!("matchx!(it {{ {} rest => Err(rest.into()) }})", arms("")))
    } else {
        let widened = join(&narrow, |tag| format!("Narrow::{0} => Wide::{0}", pattern(tag)));
        (
            format!(
                "impl From<Narrow> for Wide {{ fn from(it: Narrow) -> Self {{ match it {{ {widened} }} }} }}"
            ),
            format!("match it {{ {} rest => Err(rest.into()) }}", arms("Narrow::")),
        )
    };
    format!(
        "{} {} {from}
        fn widen(it: Narrow) -> Result<(), Wide> {{ Err(it)? }}
        fn handle(it: Narrow) -> Result<&'static str, Wide> {{ {handle} }}
        pub fn run() {{
            let (one, two) = ({one}, {two});
            println!(\"{{:?}}\", (&one, one.cmp(&two), one.partial_cmp(&two), one == two, size_of::<Option<Wide>>()));
            show(&one.clone());
            show(&widen(one));
            show(&handle(two));
        }}",
        definition("Narrow", &narrow, has_macros),
        definition("Wide", &wide, has_macros),
    )
}

#[test]
fn unions_behave_as_hand_written_enums() {
    compare("differential-unions", 4, scenario);
}
