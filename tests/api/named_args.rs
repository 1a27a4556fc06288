use std::future::Future;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};
use structx::named_args::*;

#[named_args]
const fn area(width: u32, height: u32) -> u32 {
    width * height
}

#[named_args]
fn prefix(text: &str, len: usize) -> &str {
    &text[..len]
}

#[named_args]
pub(crate) fn fold<T, F: Fn(T, T) -> T, const N: usize>(mut a: T, b: [T; N], r#fn: F) -> T
where
    T: Copy,
{
    for next in b {
        a = r#fn(a, next);
    }
    a
}

#[named_args]
async fn later(text: &str, len: impl Into<usize>) -> usize {
    text.len() + len.into()
}

#[named_args]
fn nothing() -> u8 {
    1
}

trait Grow {
    #[named_args]
    fn grow(&mut self, width: u32, height: u32);

    #[named_args]
    fn pinned(self: Pin<&mut Self>, #[allow(unused_variables)] a: u8) -> u8 {
        7
    }
}

impl Grow for u32 {
    #[named_args]
    fn grow(&mut self, height: u32, width: u32) {
        *self += area(args! { width, height });
    }
}

#[test]
fn functions_take_their_arguments_in_any_order() {
    let at_compile_time = const { area(args! { height: 2, width: 4 }) };
    assert_eq!(at_compile_time, 8);
    assert_eq!(prefix(args! { len: 2, text: &String::from("abc") }), "ab");
    assert_eq!(fold(args! { r#fn: |a, b| a * b, b: [3, 4], a: 2 }), 24);
    assert_eq!(nothing(args! {}), 1);
}

#[test]
fn async_functions_work() {
    let future = pin!(later(args! { text: "abc", len: 1_u8 }));
    assert_eq!(future.poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(4));
}

#[test]
fn trait_methods_work_also_through_dyn() {
    let mut total = 1_u32;
    (&mut total as &mut dyn Grow).grow(args! { width: 2, height: 3 });
    assert_eq!((total, Pin::new(&mut 0).pinned(args! { a: 0 })), (7, 7));
}

#[test]
fn a_macro_may_supply_the_function_and_its_types() {
    macro_rules! define {
        ($name:ident, $ty:ty) => {
            #[cfg_attr(all(), structx::named_args)]
            fn $name(in_a_macro: $ty) -> $ty {
                in_a_macro
            }
        };
    }
    define!(same, u8);
    assert_eq!(same(structx::reshape!(_ { in_a_macro: 3 })), 3);
}
