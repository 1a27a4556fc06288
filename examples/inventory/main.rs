//! A stock ledger in three modules: parse some lines, apply them, and report.

mod ledger;
mod parse;
mod report;

structx::registry!();

const JOURNAL: &str = "\
    in  bolts   500 0.04
    in  hinges  40  2.10
    out bolts   120
    out hinges  45
    in  hinges  ten 2.10
    out hinges  35";

fn main() {
    let mut ledger = ledger::Ledger::default();
    for (line, text) in (1..).zip(JOURNAL.lines()) {
        if let Err(reason) = parse::movement(text).and_then(|movement| ledger.apply(movement)) {
            println!("line {line}: {reason}");
        }
    }
    print!("\n{}", report::table(structx::args! { stock: ledger.stock(), low_below: 10 }));
}
