use structx::*;
registry!();

type Style = Structx! { indent: u8, width: u8, tabs: bool };
type Partial = Structx! { ..?Style };

fn layered(defaults: Style, partial: Partial) -> Style {
    reshape!(Style { ..defaults, ..partial })
}

fn main() {}
