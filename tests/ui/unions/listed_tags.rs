use structx::*;
registry!();

// The build script does not read this enum, so rustc checks the lists.
macro_rules! define {
    ($Name:ident) => {
        #[derive(Union)]
        enum $Name {
            Bad(u8),
            Empty,
        }
    };
}
define!(Unread);

fn lacking(_: Enumx! { ..Unread { Bad(_), Late } }) {}

fn main() {}
