use structx::*;
registry!();

struct NotDerived {
    a: u8,
}

type Misspelt = Structx! { ..Invoce, note: u8 };
type Plain = Structx! { ..NotDerived };
type Foreign = Structx! { ..std::ops::Range<u8> };

#[extends(Invoce)]
struct Extended<T> {
    note: T,
}

impl<T> Clone for Extended<T> {
    fn clone(&self) -> Self {
        todo!()
    }
}

fn total(extended: Extended<u8>, misspelt: Misspelt) -> u8 {
    let _ = Extended { note: 1, ..reshape!(Misspelt { note: 1 }).reshape() };
    extended.total + misspelt.total
}

fn main() {}
