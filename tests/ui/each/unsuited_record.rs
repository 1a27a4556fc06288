use structx::*;
registry!();

struct Zeros;

impl<T> each::Visit<'_, T> for Zeros {
    fn visit(&mut self, _: &'static str, _: &T) {}
}

impl<T: Default> each::Make<T> for Zeros {
    type Error = ();

    fn make(&mut self, _: &'static str) -> Result<T, ()> {
        Ok(T::default())
    }
}

#[derive(Record)]
pub struct Sealed {
    pub id: u8,
    key: u8,
}

fn make() -> Result<Sealed, ()> {
    each::make(&mut Zeros)
}

fn visit() {
    each::visit(&(1, 2), &mut Zeros);
}

fn main() {}
