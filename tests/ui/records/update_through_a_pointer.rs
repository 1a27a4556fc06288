use std::sync::{Arc, Mutex};
use structx::*;
registry!();

type User = Structx! { name: String, password: String };

fn by_mutable_reference(user: &mut User) {
    let _ = structx! { name: String::new(), password: String::new(), ..user };
}

fn by_shared_reference(user: &User) {
    let _ = structx! { name: user.name.replace("a", "b"), ..user };
}

fn by_boxed_reference(user: Box<&mut User>) {
    let _ = structx! { password: String::new(), ..user };
}

const fn at_compile_time(point: &mut Structx! { x: u8 }) {
    let _ = structx! { x: 0, ..point };
}

fn by_guard(user: &Mutex<User>) {
    let _ = structx! { name: String::new(), password: String::new(), ..user.lock().unwrap() };
}

fn by_shared_pointer(user: Arc<User>) {
    let _ = structx! { name: String::new(), password: String::new(), ..user };
}

fn main() {}
