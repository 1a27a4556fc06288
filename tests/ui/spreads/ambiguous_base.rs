use structx::*;
registry!();

mod left {
    #[derive(structx::Record)]
    pub struct Twin {
        pub a: u8,
    }
}

mod right {
    #[derive(structx::Record)]
    pub struct Twin {
        pub b: u8,
    }
}

pub use {left::*, right::*};

type Which = Structx! { ..Twin };

fn main() {}
