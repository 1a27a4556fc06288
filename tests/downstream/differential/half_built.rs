//! Compares `reshape!` and `args!` with a struct literal where the values stop halfway, at a `?` or an
//! `.await`, and where the struct has a hidden field.

use super::records::NAMES;
use super::{compare, join, subset};
use fastrand::Rng;

const ITEMS: &str = r#"
    #[derive(Debug)] struct Loud(&'static str);
    impl Drop for Loud { fn drop(&mut self) { print!("{} ", self.0) } }
    type Unsendable = std::rc::Rc<u8>;
    fn spawn(_: impl Future + Send) {}"#;

fn scenario(rng: &mut Rng, has_macros: bool) -> String {
    let names = subset(rng, &NAMES, 2);
    let (before, after) = names.split_at(rng.usize(1..names.len()));
    let (stop, after) = after.split_first().unwrap();
    let form = rng.u8(..3);
    let call = |target: &str, before: String, stop: String, after: String| match form {
        _ if !has_macros => format!("{target} {{ {before} {stop}, {after} }}"),
        0 => format!("reshape!({target} {{ {before} {stop}, {after} }})"),
        1 => format!("std::convert::identity::<{target}>(args! {{ {before} {stop}, {after} .. }})"),
        _ => format!("reshape!({target} {{ {before} {stop}, ..structx! {{ {after} }} }})"),
    };
    let each = |names: &[&str], text: &str| {
        join(names, |name| format!("{name}: {}", text.replace('@', name)))
    };

    let loud = r#"Loud("@")"#;
    let returning = call("Work", each(before, loud), format!("{stop}: None?"), each(after, loud));
    let waiting = call(
        "Task",
        each(before, "0"),
        format!("{stop}: async {{ 0 }}.await"),
        each(after, "0.into()"),
    );
    let copy = format!("Draft {{ {} ..draft }}", each(before, "2"));
    let copy = if has_macros { format!("reshape!({copy})") } else { copy };
    format!(
        "{ITEMS}
        #[derive(Record)] struct Work {{ {} }}
        #[derive(Record)] struct Task {{ {} {stop}: u8, {} }}
        #[derive(Record, Debug, Hash)] struct Draft {{ {} #[record(skip, default)] undo: Vec<u8> }}
        pub fn run() {{
            println!(\"{{}}\", (|| Some({returning}))().is_none());
            spawn(async {{ {waiting}.{stop} }});
            let draft = Draft {{ {} undo: vec![7] }};
            show(&{copy});
        }}",
        each(&names, "Loud"),
        each(before, "u8"),
        each(after, "Unsendable"),
        each(&names, "u8"),
        each(&names, "1"),
    )
}

#[test]
fn a_half_built_value_behaves_as_in_a_struct_literal() {
    compare("differential-half-built", 2, scenario);
}
