//! The items of one union: it is built once, and widened into a union that has one more tag.

use crate::library::Library;
use crate::workload::Workload;

pub fn items(workload: Workload, library: Library, number: usize) -> String {
    let tags: Vec<String> =
        workload.names(number).iter().map(|name| name.replace("field_", "Tag")).collect();
    let list = |item: &dyn Fn(&str, &str) -> String| {
        let payload = |at: usize| if at % 2 == 0 { "(u32)" } else { "" };
        tags.iter()
            .enumerate()
            .map(|(at, tag)| item(tag, payload(at)))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let (variants, first) = (list(&|tag, payload| format!("{tag}{payload}")), &tags[0]);
    let definitions = if library == Library::Records {
        format!(
            "type N{number} = Enumx! {{ {variants} }};\ntype W{number} = Enumx! {{ {variants}, More }};"
        )
    } else {
        let derive = "#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]";
        let arms = list(&|tag, payload| {
            let payload = payload.replace("u32", "it");
            format!("N{number}::{tag}{payload} => Self::{tag}{payload}")
        });
        format!(
            "{derive}\nenum N{number} {{ {variants} }}\n{derive}\nenum W{number} {{ {variants}, More }}\n\
             impl From<N{number}> for W{number} {{ fn from(it: N{number}) -> Self {{ match it {{ {arms} }} }} }}"
        )
    };
    format!(
        "{definitions}\nfn read{number}(x: u32) -> u32 {{ \
         match W{number}::from(N{number}::{first}(x)) {{ W{number}::{first}(it) => it, _ => 0 }} }}\n"
    )
}

/// One link of a chain, with one tag more than the link before.
pub fn link(number: usize) -> String {
    let spreads: String =
        (number.saturating_sub(2)..number).map(|at| format!("..E{at}, ")).collect();
    let body = match number {
        0 => "Err(enumx!(T0(x)))".into(),
        _ => format!("Ok(fail{}(x)?)", number - 1),
    };
    format!(
        "type E{number} = Enumx! {{ {spreads} T{number}(u32) }};
        fn fail{number}(x: u32) -> Result<u32, E{number}> {{ {body} }}
        fn read{number}(x: u32) -> u32 {{ fail{number}(x).unwrap_or(1) }}\n"
    )
}
