use structx::*;
registry!();

fn main() {
    let pair = (1..2, 3);
    let _ = pick!();
    let _ = pick!(pair, 1);
    let _ = pick!(pair.0, start, a = start.count_ones());
    let _ = pick!(pair.0, start, &start);
    let _ = pick!(pair.0, start, stop);
}
