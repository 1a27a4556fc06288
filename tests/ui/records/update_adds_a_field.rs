use structx::*;
registry!();

type Post = Structx! { id: i64 };
type Scored = Structx! { id: i64, score: u8 };

fn scored(post: Post) -> Scored {
    structx! { score: 1, ..post }
}

fn loaded(load: fn(i64) -> Post) -> Scored {
    structx! { score: 1, ..load(7) }
}

fn main() {}
