use super::records::{NAMES, definition, field_type, field_value};
use super::{compare, join, subset};
use fastrand::Rng;

fn scenario(rng: &mut Rng, has_macros: bool) -> String {
    let source = subset(rng, &NAMES, 2);
    let narrow = subset(rng, &source, 1);
    let patched = subset(rng, &source, 1);
    let moved = source[0];
    let ty = field_type(source[0]);
    let kept: Vec<&str> = narrow.iter().copied().filter(|name| *name != moved).collect();
    let values = join(&source, |name| format!("{name}: {}", field_value(rng, name)));
    let present = subset(rng, &patched, 0);
    let changes: Vec<_> = present.iter().map(|name| (name, field_value(rng, name))).collect();

    let typed = |names: &[&str]| join(names, |name| format!("{name}: {}", field_type(name)));
    let taken =
        |names: &[&str], after: &str| join(names, |name| format!("{name}: base.{name}{after}"));
    let option = if has_macros { "#[record(nested)]" } else { "" };
    let conversions = if has_macros {
        let changes: String =
            changes.iter().map(|(name, value)| format!("{name}: {value},")).collect();
        format!(
            "type Patch = Structx! {{ ..?Source {{ {} }} }};
            fn moving(base: Source) -> Boxed {{ reshape!(Boxed {{ zz: base.{moved}.into(), ..base }}) }}
            fn options(base: Source) -> Boxed {{ base.reshape() }}
            fn update(base: Source) -> Source {{ structx! {{ {moved}: std::convert::identity(base.{moved}), ..base }} }}
            fn clones(base: &Source) -> Narrow {{ cloned(base).reshape() }}
            fn nested(all: Vec<Source>) -> Outer {{ structx! {{ all }}.reshape() }}
            fn patch(base: &mut Source) {{ assign(base, reshape!(Patch {{ {changes} .. }})) }}",
            patched.join(", ")
        )
    } else {
        let changes: String =
            changes.iter().map(|(name, value)| format!("base.{name} = {value};")).collect();
        format!(
            "fn moving(base: Source) -> Boxed {{ Boxed {{ zz: base.{moved}.into(), {} }} }}
            use moving as options;
            fn update(base: Source) -> Source {{ Source {{ {moved}: std::convert::identity(base.{moved}), ..base }} }}
            fn clones(base: &Source) -> Narrow {{ Narrow {{ {} }} }}
            fn nested(all: Vec<Source>) -> Outer {{ Outer {{ all: all.into_iter().map(|base| Narrow {{ {} }}).collect() }} }}
            fn patch(base: &mut Source) {{ {changes} }}",
            taken(&kept, ""),
            taken(&narrow, ".clone()"),
            taken(&narrow, ""),
        )
    };
    format!(
        "{} {} {conversions}
        #[derive(Record, Debug, Hash)] struct Boxed {{ #[record(from = {moved}, into)] zz: Box<{ty}>, {} }}
        #[derive(Record)] struct Outer {{ {option} all: Vec<Narrow> }}
        pub fn run() {{
            let make = || Source {{ {values} }};
            show(&moving(make()));
            show(&options(make()));
            show(&update(make()));
            show(&clones(&make()));
            show(&nested(vec![make(), make()]).all[1]);
            let mut base = make();
            patch(&mut base);
            show(&base);
        }}",
        definition("Source", &source, has_macros),
        definition("Narrow", &narrow, has_macros),
        typed(&kept),
    )
}

#[test]
fn conversions_behave_as_hand_written_ones() {
    compare("differential-conversions", 6, scenario);
}
