use structx::*;
registry!();

mod bank {
    #[derive(structx::Record)]
    pub struct Account {
        pub owner: u8,
        balance: u64,
    }
}

#[derive(Record)]
#[non_exhaustive]
struct Growing {
    owner: u8,
}

struct Plain {
    owner: u8,
}

fn main() {
    let source = structx! { owner: 1, balance: 2 };
    let _: bank::Account = source.reshape();
    let _ = reshape!(Growing { ..source });
    let _: Plain = source.reshape();
}
