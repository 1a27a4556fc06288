//! What `reshape!` and `args!` hold while their later values are still being made.

use crate::drops::{Log, Tracked};
use std::future::Future;
use std::rc::Rc;
use structx::*;

#[derive(Record)]
struct Work<'a> {
    socket: Tracked<'a>,
    cursor: Tracked<'a>,
    worker: Tracked<'a>,
    limit: u8,
}

#[named_args]
fn start(socket: Tracked<'_>, cursor: Tracked<'_>, limit: u8, #[default] retries: u8) -> String {
    format!("{} {} {limit} {retries}", socket.0, cursor.0)
}

#[test]
fn an_early_return_drops_the_values_from_the_last_to_the_first() {
    let log = &Log::default();
    let limit: Option<u8> = None;
    let without_base = || {
        Some(reshape!(Work {
            socket: log.track("socket"),
            cursor: log.track("cursor"),
            worker: log.track("worker"),
            limit: limit?,
        }))
    };
    assert!(without_base().is_none());
    assert_eq!(log.in_order(), ["worker", "cursor", "socket"]);

    let with_base = || {
        Some(reshape!(Work {
            socket: log.track("socket"),
            cursor: log.track("cursor"),
            worker: log.track("worker"),
            ..structx! { limit: limit? }
        }))
    };
    assert!(with_base().is_none());
    assert_eq!(log.in_order(), ["worker", "cursor", "socket"]);

    let call = || {
        Some(start(
            args! { cursor: log.track("cursor"), socket: log.track("socket"), limit: limit?, .. },
        ))
    };
    assert!(call().is_none());
    assert_eq!(log.in_order(), ["socket", "cursor"]);
}

#[test]
fn a_future_holds_only_the_values_before_an_await() {
    #[derive(Record)]
    struct Packet {
        id: u8,
        body: [u8; 4096],
        owner: Rc<u8>,
    }

    fn size_of_sendable(future: impl Future + Send) -> usize {
        size_of_val(&future)
    }

    let future = async {
        let id = async { 1 };
        reshape!(Packet { id: id.await, body: [0; 4096], owner: Rc::new(0) }).id
    };
    assert!(size_of_sendable(future) < 4096);
}
