use structx::*;
registry!();

struct Numbers;

impl<T: Into<u64> + Copy> each::Visit<'_, T> for Numbers {
    fn visit(&mut self, _: &'static str, _: &T) {}
}

impl each::VisitMut<u8> for Numbers {
    fn visit_mut(&mut self, _: &'static str, _: &mut u8) {}
}

impl<T: From<u8>> each::Make<T> for Numbers {
    type Error = ();

    fn make(&mut self, _: &'static str) -> Result<T, ()> {
        Ok(T::from(0))
    }
}

#[derive(Record)]
struct Message {
    id: u8,
    payload: Vec<u8>,
}

fn visit(message: &Message) {
    each::visit(message, &mut Numbers);
}

fn visit_mut(message: &mut Message) {
    each::visit_mut(message, &mut Numbers);
}

fn make() -> Result<Message, ()> {
    each::make(&mut Numbers)
}

fn main() {}
