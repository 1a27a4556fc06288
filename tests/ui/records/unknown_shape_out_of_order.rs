use structx::*;
registry!();

macro_rules! define {
    ($($field:ident)*, $($tag:ident)*) => {
        type Key = Structx! { $($field: u8),* };
        type Level = Enumx! { $($tag),* };

        fn keys(key: Key) {
            let _ = structx! { $($field: 1),* };
            let _ = pick!(key, $($field),*);
        }
    };
}

define!(week day, Soft Loud);

fn main() {}
