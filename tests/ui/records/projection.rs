use structx::*;
registry!();

fn main() {
    let row = structx! { team: "a", ms: 70 };
    let _ = structx! { row.team, row.ms };
}
