//! A workspace in which one member's record has the fields of a struct in another.

use crate::filler::{LINES_IN_A_FILE, filler};
use crate::workload::Workload;

const FEWEST_MEMBERS: usize = 25;

/// There is a base for each shape, in a member of its own. With one, the workspace has 50 members.
fn members(workload: Workload) -> usize {
    if workload.shapes < FEWEST_MEMBERS { 50 } else { workload.shapes }
}

/// The manifest's lines that depend on every member.
pub fn dependencies(workload: Workload) -> String {
    (0..members(workload)).map(|at| format!("member{at} = {{ path = 'member{at}' }}\n")).collect()
}

/// Every member's files, by their paths. The members share the workload's filler.
pub fn files(workload: Workload) -> Vec<(String, String)> {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    let modules = workload.filler_lines / LINES_IN_A_FILE / members(workload);
    let mut files = Vec::new();
    for at in 0..members(workload) {
        let manifest = format!(
            "[package]\nname = 'member{at}'\nedition = '2021'\n\
             [dependencies]\nstructx-records = {{ path = '{root}' }}\n"
        );
        let mut library = String::new();
        for number in 0..modules {
            library += &format!("pub mod filler{number};\n");
            files.push((format!("member{at}/src/filler{number}.rs"), filler()));
        }
        if at < workload.shapes {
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
pub fn items(workload: Workload, shape: usize, is_spread: bool) -> String {
    let fields = if is_spread { format!("..member{shape}::Model") } else { fields(workload, "") };
    format!(
        "type Copied{shape} = Structx! {{ {fields} }};
        fn read{shape}(n: u32) -> u32 {{ n + Copied{shape}::default().field_0 }}\n"
    )
}

fn fields(workload: Workload, visibility: &str) -> String {
    workload.names(0).iter().map(|name| format!("{visibility} {name}: u32,")).collect()
}
