use super::{compare, join, subset};
use fastrand::Rng;

pub const NAMES: [&str; 20] = [
    "a", "ab", "a_", "b", "_c", "d1", "d10", "d2", "e", "größe", "h", "id", "k", "m", "n",
    "r#type", "u", "r#use", "x", "z",
];

/// Each name has one type, so that any two shapes convert.
pub fn field_type(name: &str) -> &'static str {
    ["Counted", "u8", "String", "Option<Counted>"]
        [NAMES.iter().position(|known| *known == name).unwrap() % 4]
}

/// Few distinct values, so that comparisons often go past the first field.
pub fn field_value(rng: &mut Rng, name: &str) -> String {
    let number = u8::from(rng.u8(..8) == 0);
    match field_type(name) {
        "Counted" => format!("Counted({number})"),
        "u8" => number.to_string(),
        "String" => format!("String::from(\"{number}\")"),
        _ => ["Some(Counted(0))", "None"][usize::from(number)].into(),
    }
}

pub fn definition(alias: &str, names: &[&str], has_records: bool) -> String {
    let typed = |name: &str| format!("{name}: {}", field_type(name));
    let mut sorted = names.to_vec();
    sorted.sort_by_key(|name| name.trim_start_matches("r#"));
    if has_records {
        let order = join(&sorted, str::to_owned);
        return format!(
            "type {alias} = Structx! {{ {} }}; shapes! {{ ordered {{ {order} }} }}",
            join(names, typed)
        );
    }
    format!(
        "#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)] struct \
         {alias} {{ {} }}",
        join(&sorted, typed)
    )
}

fn scenario(rng: &mut Rng, has_records: bool) -> String {
    let source = subset(rng, &NAMES, 1);
    let target = subset(rng, &NAMES, 1);
    let updated = subset(rng, &source, 0);
    let viewed = subset(rng, &source, 1);
    let (taken, written): (Vec<&str>, Vec<&str>) =
        target.iter().partition(|name| source.contains(name) && rng.u8(..4) > 0);
    let mut values =
        |names: &[&str]| join(names, |name| format!("{name}: {}", field_value(rng, name)));
    let first = values(&source);
    let second = values(&source);
    let updates = values(&updated);
    let writes = values(&written);
    let bindings = join(&viewed, str::to_owned);
    let either =
        |with_records: String, by_hand: String| if has_records { with_records } else { by_hand };

    let literal = if has_records { "structx!" } else { "Source" };
    let view = either(
        format!("let structx! {{ {bindings} }} = one.view_mut()"),
        format!("let Source {{ {bindings} .. }} = &mut one"),
    );
    let convert = either(
        format!("reshape!(Target {{ {writes} ..base }})"),
        format!("Target {{ {writes} {} }}", join(&taken, |name| format!("{name}: base.{name}"))),
    );
    let resets = join(&viewed, |name| format!("std::mem::take({name})"));
    format!(
        "{} {} pub fn run() {{
            let (mut one, two): (Source, Source) = ({literal} {{ {first} }}, {literal} {{ {second} }});
            println!(\"{{:?}}\", (one.cmp(&two), one.partial_cmp(&two), one == two, one < two, one >= Source::default()));
            show(&one.clone());
            {{ {view}; ({resets}); }}
            show(&one);
            show(&(|base: Source| {literal} {{ {updates} ..base }})(one));
            show(&(|base: Source| {convert})(two));
        }}",
        definition("Source", &source, has_records),
        definition("Target", &target, has_records),
    )
}

#[test]
fn records_behave_as_hand_written_structs() {
    compare("differential-records", 5, scenario);
}
