//! The items of one union: it is built once, and widened into a union that has one more tag.

use crate::library::Library;
use crate::workload::{Job, Workload};

pub fn items(workload: Workload, library: Library, number: usize) -> String {
    let tags: Vec<String> =
        workload.names(number).iter().map(|name| name.replace("field_", "Tag")).collect();
    let has_payloads = workload.job != Job::WidenUnits;
    let list = |item: &dyn Fn(&str, &str) -> String| {
        let payload = |at: usize| if has_payloads && at % 2 == 0 { "(u32)" } else { "" };
        tags.iter()
            .enumerate()
            .map(|(at, tag)| item(tag, payload(at)))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let variants = list(&|tag, payload| format!("{tag}{payload}"));
    let first = &tags[0];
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
    let (argument, binding, result) =
        if has_payloads { ("(x)", "(it)", "it") } else { ("", "", "x") };
    let value = format!("W{number}::from(N{number}::{first}{argument})");
    let body = if workload.job == Job::MatchAll {
        let arms = list(&|tag, payload| format!("{tag}{} => x", payload.replace("u32", "_")));
        format!("matchx!({value} {{ {arms}, More => 0 }})")
    } else {
        format!("match {value} {{ W{number}::{first}{binding} => {result}, _ => 0 }}")
    };
    format!("{definitions}\nfn read{number}(x: u32) -> u32 {{ {body} }}\n")
}
