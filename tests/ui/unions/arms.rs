use structx::*;
registry!();

type Failure = Enumx! { Empty, Bad(u8), Big { limit: u8 } };

fn missing(failure: Failure) {
    matchx!(failure { Bad(_) => (), Big { .. } => () })
}

fn unknown(failure: Failure) {
    matchx!(failure { Bog => (), _ => () })
}

fn other_field(failure: Failure) {
    matchx!(failure { Big { size: _ } => (), _ => () })
}

fn late(failure: Failure) {
    matchx!(failure { _ => (), Empty => () })
}

fn no_union() {
    matchx!(1_u8 { Empty => (), _ => () })
}

fn misspelt_beside_one_tag(one: Enumx! { Empty }) {
    matchx!(one { Bad(_) => (), _ => () })
}

fn misspelt_before_a_binding(failure: Failure) {
    matchx!(failure { Lost => (), Late(0) => (), _rest => () })
}

fn main() {}
