//! The items of one shape: it is built once, and read.

use crate::library::Library;
use crate::workload::{Job, Workload};

pub fn items(workload: Workload, library: Library, number: usize) -> String {
    let names = workload.names(number);
    let list = |item: &dyn Fn(usize, &str) -> String| {
        names.iter().enumerate().map(|(at, name)| item(at, name)).collect::<Vec<_>>().join(", ")
    };
    let types = list(&|_, name| format!("{name}: u32"));
    let values = list(&|_, name| format!("{name}: x"));
    let derives = format!(
        "Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash{}",
        match library {
            Library::Frunk => ", LabelledGeneric",
            _ if workload.job == Job::Serde => ", serde::Serialize, serde::Deserialize",
            _ => "",
        }
    );
    let (definition, ty, value) = match library {
        Library::HandWritten | Library::Frunk => (
            format!("#[derive({derives})]\nstruct S{number} {{ {types} }}\n"),
            format!("S{number}"),
            format!("S{number} {{ {values} }}"),
        ),
        Library::Tuples => (
            String::new(),
            format!("({})", list(&|_, _| "u32".into())),
            format!("({})", list(&|_, _| "x".into())),
        ),
        Library::Structz => {
            (String::new(), format!("stru_t! {{ {types} }}"), format!("stru! {{ {values} }}"))
        }
        _ => (String::new(), format!("Structx! {{ {types} }}"), format!("structx! {{ {values} }}")),
    };
    let reads = list(&|at, name| match library {
        Library::Tuples => format!("r.{at}"),
        Library::Structz => format!("*field!(&r.{name})"),
        _ => format!("r.{name}"),
    });
    let read = if workload.job == Job::ReadTwo { 2 } else { names.len() };
    let (open_items, open_reads) = if workload.job == Job::Open {
        open(library, number, &names, &derives)
    } else {
        Default::default()
    };
    format!(
        "{definition}{open_items}fn make{number}(x: u32) -> {ty} {{ {value} }}\n\
             fn read{number}(x: u32) -> u32 {{ let r = make{number}(x); {}{open_reads} }}\n",
        reads.split(", ").take(read).collect::<Vec<_>>().join(" ^ ")
    )
}

/// A generic reader of two fields, and a conversion to two others. By hand, the reader's bound is a
/// getter trait.
fn open(library: Library, number: usize, names: &[String], derives: &str) -> (String, String) {
    let [a, b, c, d, ..] = names else { panic!("the open workload needs four fields") };
    let body = format!("u32 {{ r.{a}() ^ r.{b}() }}");
    if library == Library::Records {
        return (
            format!("fn open{number}(r: &Structx! {{ {a}: u32, {b}: u32, .. }}) -> {body}\n"),
            format!(" ^ open{number}(&r) ^ r.reshape::<Structx! {{ {c}: u32, {d}: u32 }}>().{c}"),
        );
    }
    let items = format!(
        "trait Get{number} {{ fn {a}(&self) -> &u32; fn {b}(&self) -> &u32; }}\n\
         impl Get{number} for S{number} {{ fn {a}(&self) -> &u32 {{ &self.{a} }} fn {b}(&self) -> &u32 {{ &self.{b} }} }}\n\
         fn open{number}(r: &impl Get{number}) -> {body}\n\
         #[derive({derives})]\nstruct Narrow{number} {{ {c}: u32, {d}: u32 }}\n"
    );
    (items, format!(" ^ open{number}(&r) ^ Narrow{number} {{ {c}: r.{c}, {d}: r.{d} }}.{c}"))
}
