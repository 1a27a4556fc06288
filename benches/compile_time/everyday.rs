//! The two first uses: returning a record, and passing one to a generic function. One module at a time.

use crate::library::Library;
use crate::uses::{DERIVES, Field, each, model, some_fields};
use fastrand::Rng;

fn numbers(prefix: &str, seed: usize, pool: usize, count: usize) -> Vec<Field> {
    let chosen = Rng::with_seed(seed as u64).choose_multiple(0..pool, count);
    chosen.iter().map(|number| (format!("{prefix}_{number}"), ("u32", "n"))).collect()
}

/// A function that returns from two to `most` named values, of which its caller reads two.
pub fn returns(library: Library, number: usize, most: usize) -> String {
    let fields = numbers("field", number, 120, 2 + number % (most - 1));
    let types = each(&fields, "NAME: TYPE,");
    let values = each(&fields, "NAME: VALUE,");
    let named = |derives: &str| {
        format!(
            "{DERIVES} {derives} struct Found {{ {types} }} fn find(n: u32) -> Found {{ Found {{ {values} }} }}"
        )
    };
    let (items, read) = match library {
        Library::Records => (
            format!("fn find(n: u32) -> Structx! {{ {types} }} {{ structx! {{ {values} }} }}"),
            "^ found.NAME",
        ),
        Library::Structz => (
            format!("fn find(n: u32) -> stru_t! {{ {types} }} {{ stru! {{ {values} }} }}"),
            "^ *field!(&found.NAME)",
        ),
        Library::Frunk => (named("#[derive(LabelledGeneric)]"), "^ found.NAME"),
        _ => (named(""), "^ found.NAME"),
    };
    let reads = each(&fields[..2], read);
    format!("{items} pub fn run(n: u32) -> u32 {{ let found = find(n); n {reads} }}")
}

/// A function that reads the three fields that two structs of `count` share. By hand, a trait has their getters.
pub fn subsets(library: Library, number: usize, count: usize) -> String {
    let shared = numbers("shared", number, 30, 3);
    let getters = each(&shared, "fn NAME(&self) -> &u32 { &self.NAME }");
    let module = |(at, name): (usize, &str)| {
        let fields = [shared.clone(), some_fields(2 * number + at, count - 4)].concat();
        let items = match library {
            Library::Records => model("#[derive(Record)]", &fields),
            Library::Frunk => model("#[derive(LabelledGeneric)]", &fields),
            // It has no derive, so the structs are its records.
            Library::Structz => format!(
                "pub fn make(n: u32) -> stru_t! {{ id: u32, {} }} {{ stru! {{ id: n, {} }} }}",
                each(&fields, "NAME: TYPE,"),
                each(&fields, "NAME: VALUE,")
            ),
            _ => model("", &fields) + &format!("impl Shared for Model {{ {getters} }}"),
        };
        format!("mod {name} {{ use super::*; {items} }}")
    };
    let modules: String = ["first", "second"].into_iter().enumerate().map(module).collect();
    let types = each(&shared, "NAME: TYPE,");
    let calls = each(&shared, "^ it.NAME()");
    let total = match library {
        Library::Records => {
            format!("fn total(it: Structx! {{ {types} .. }}) -> u32 {{ 0 {calls} }}")
        }
        Library::Frunk => format!(
            "#[derive(LabelledGeneric)] struct Shared {{ {types} }}
            fn total<T: LabelledGeneric, At>(it: T) -> u32
            where T::Repr: frunk::hlist::Sculptor<<Shared as LabelledGeneric>::Repr, At> {{
                let it: Shared = frunk::transform_from(it); 0 {}
            }}",
            each(&shared, "^ it.NAME")
        ),
        Library::Structz => format!(
            "fn total<{}>(it: impl Sized {}) -> u32 {{ 0 {} }}",
            each(&shared, "At_NAME,"),
            each(&shared, "+ HasField<ident!(NAME), u32, At_NAME>"),
            each(&shared, "^ HasField::<ident!(NAME), u32, At_NAME>::get_field(&it)")
        ),
        _ => format!(
            "trait Shared {{ {} }} fn total(it: impl Shared) -> u32 {{ 0 {calls} }}",
            each(&shared, "fn NAME(&self) -> &u32;")
        ),
    };
    format!(
        "{modules} #[allow(non_camel_case_types)] {total}
        pub fn run(n: u32) -> u32 {{ total(first::make(n)) ^ total(second::make(n)) }}"
    )
}
