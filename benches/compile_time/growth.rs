//! Programs whose cost could grow faster than their size. Each function gives one step of its program.

use crate::workload::Workload;

/// A generic record that spreads the one before it, in a module with a glob import.
pub fn record_link(number: usize) -> String {
    let base = number.checked_sub(1).map_or("first: T".into(), |last| format!("..S{last}<T>"));
    format!("type S{number}<T> = Structx! {{ {base}, f{number}: u32 }};\n")
}

/// A generic struct that extends the one before it.
pub fn struct_link(number: usize) -> String {
    let (attribute, first) = match number {
        0 => (String::new(), "first: T,"),
        _ => (format!("#[extends(S{}<T>)]", number - 1), ""),
    };
    let derives = "#[derive(Record, Default)]";
    format!("{attribute} {derives} struct S{number}<T> {{ {first} f{number}: u32 }}\n")
}

/// A function that uses one link of either chain.
pub fn reader(number: usize) -> String {
    format!("fn read{number}(x: u32) -> u32 {{ x ^ <S{number}<u8>>::default().f{number} }}\n")
}

/// A generic union that spreads the two before it, and that `?` widens into the next.
pub fn union_link(number: usize) -> String {
    let spreads: String =
        (number.saturating_sub(2)..number).map(|at| format!("..E{at}<T>, ")).collect();
    let (payload, body) = match number {
        0 => ("T", "Err(enumx!(T0(x)))".into()),
        _ => ("u32", format!("Ok(fail{}(x)?)", number - 1)),
    };
    format!(
        "type E{number}<T> = Enumx! {{ {spreads} T{number}({payload}) }};
        fn fail{number}(x: u32) -> Result<u32, E{number}<u32>> {{ {body} }}
        fn read{number}(x: u32) -> u32 {{ fail{number}(x).unwrap_or(1) }}\n"
    )
}

/// One update for each of the workload's fields, each the base of the next.
pub fn nested_updates(workload: Workload) -> String {
    let nest = |base, _| format!("structx! {{ a: x, ..{base} }}");
    let value = (0..workload.fields).fold("structx! { a: 0, b: 0 }".to_owned(), nest);
    format!("fn read0(x: u32) -> u32 {{ {value}.a }}\n")
}

/// As many types as the workload has names, and as many values of other shapes. All share a field, so the search
/// for misspelt names could compare each with each.
pub fn near_shapes(workload: Workload) -> String {
    let pair = |number| {
        format!(
            "type T{number} = Structx! {{ id: u8, stored_{number}: u8 }};
            fn f{number}() {{ structx! {{ id: 1, shown_{number}: 1 }}; }}\n"
        )
    };
    (0..workload.names).map(pair).collect()
}
