//! A workspace in which one member's record has the fields of a struct in another.

use crate::filler::{LINES_IN_A_FILE, filler};
use crate::workload::Workload;

const MEMBERS: usize = 50;

/// The member that declares the base, in the last of its modules.
const OWNER: usize = MEMBERS - 1;

/// The manifest's lines that depend on every member.
pub fn dependencies() -> String {
    (0..MEMBERS).map(|at| format!("member{at} = {{ path = 'member{at}' }}\n")).collect()
}

/// Every member's files, by their paths. The members share the workload's filler.
pub fn files(workload: Workload) -> Vec<(String, String)> {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    let modules = workload.filler_lines / LINES_IN_A_FILE / MEMBERS;
    let mut files = Vec::new();
    for at in 0..MEMBERS {
        let manifest = format!(
            "[package]\nname = 'member{at}'\nedition = '2021'\n\
             [dependencies]\nstructx-records = {{ path = '{root}' }}\n"
        );
        let mut library = String::new();
        for number in 0..modules {
            library += &format!("pub mod filler{number};\n");
            files.push((format!("member{at}/src/filler{number}.rs"), filler()));
        }
        if at == OWNER {
            library += "mod model;\npub use model::Model;\n";
            let model = format!(
                "#[derive(structx::Record)] pub struct Model {{ {} }}",
                fields(workload, "pub")
            );
            files.push((format!("member{at}/src/model.rs"), model));
        }
        files.push((format!("member{at}/Cargo.toml"), manifest));
        files.push((format!("member{at}/src/lib.rs"), library));
    }
    files
}

/// A record with the base's fields, which are spread or written out.
pub fn items(workload: Workload, is_spread: bool) -> String {
    let fields = if is_spread { format!("..member{OWNER}::Model") } else { fields(workload, "") };
    format!(
        "type Copied = Structx! {{ {fields} }};
        fn read0(n: u32) -> u32 {{ n + Copied::default().field_0 }}\n"
    )
}

fn fields(workload: Workload, visibility: &str) -> String {
    workload.names(0).iter().map(|name| format!("{visibility} {name}: u32,")).collect()
}
