use std::cell::{Cell, RefCell};
use std::future::Future;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use structx::named_args::*;

#[named_args]
fn connect(
    host: &str,
    #[default(80)] port: u16,
    #[default] mut retries: u8,
    #[default(host.len() + usize::from(port))] pool: usize,
) -> String {
    retries += 1;
    format!("{host}:{port} {retries} {pool}")
}

#[test]
fn defaults_fill_what_is_left_out_and_see_earlier_parameters() {
    assert_eq!(connect(args! { host: &String::from("abc"), .. }), "abc:80 1 83");
    assert_eq!(
        connect(args! { port: 1, host: "a", retries?: Some(2), pool?: None, .. }),
        "a:1 3 2"
    );
    assert_eq!(
        connect(args! { host: "a", port?: None, retries?: None, pool?: Some(0) }),
        "a:80 1 0"
    );
}

#[test]
fn they_run_in_order_and_only_when_needed() {
    #[named_args]
    fn steps(
        next: &Cell<u8>,
        #[default(next.replace(2))] z: u8,
        #[default(next.replace(3))] a: u8,
    ) -> [u8; 3] {
        [z, a, next.get()]
    }
    assert_eq!(steps(args! { next: &Cell::new(1), .. }), [1, 2, 3]);
    assert_eq!(steps(args! { next: &Cell::new(1), z: 8, a: 9, .. }), [8, 9, 1]);
}

#[test]
fn a_traits_method_leaves_the_value_to_each_body() {
    trait Grow {
        #[named_args]
        fn grow(&self, #[default] by: u8) -> u8;
    }
    impl Grow for u8 {
        #[named_args]
        fn grow(&self, #[default(*self)] by: u8) -> u8 {
            self + by
        }
    }
    assert_eq!([(&3_u8 as &dyn Grow).grow(args! { .. }), 3.grow(args! { by: 1, .. })], [6, 4]);
}

#[test]
fn a_default_is_coerced_and_a_last_temporary_may_borrow_it() {
    #[named_args]
    fn len(#[default(&[1, 2])] items: &[u8], #[default] cell: RefCell<Vec<u8>>) -> usize {
        #![allow(clippy::let_and_return)]
        items.len() + cell.borrow().len()
    }
    assert_eq!(len(args! { .. }), 2);
}

#[test]
fn async_and_generic_functions_take_them() {
    #[named_args]
    async fn sum<T: Default + Into<u8>>(first: T, #[default] second: T) -> u8 {
        first.into() + second.into()
    }
    let future = pin!(sum(args! { first: true, .. }));
    assert_eq!(future.poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(1));
}

#[test]
fn a_default_may_suit_every_type_of_an_impl_parameter() {
    #[named_args]
    fn count(
        #[default] text: impl Default + AsRef<str>,
        #[default(&[])] more: &[impl Sized],
    ) -> usize {
        text.as_ref().len() + more.len()
    }
    assert_eq!(count(args! { text?: None::<String>, more: &[1, 2], .. }), 2);
    assert_eq!(count(args! { text: "abc", more?: None::<&[u8]>, .. }), 3);
}
