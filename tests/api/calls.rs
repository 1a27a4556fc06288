//! An `args!` takes its function's type only where the function is certain.

use structx::*;

#[named_args]
fn link(peer: &str, #[default(80)] gate: u16) -> String {
    format!("{peer}:{gate}")
}

#[named_args]
const fn retries(#[default(3)] attempts: u8) -> u8 {
    attempts
}

#[rustversion::since(1.88)]
#[test]
fn a_call_needs_no_dots() {
    assert_eq!(link(args! { peer: "a" }), "a:80");
    assert_eq!(self::link(args! { gate: 1, peer: "a" }), "a:1");
    assert_eq!(link(args! { gate?: None, peer: "a" }), "a:80");
    assert_eq!(retries(args! { attempts: 1 }), 1);
}

#[test]
fn dots_work_with_any_compiler() {
    assert_eq!(link(args! { peer: "a", .. }), "a:80");
    assert_eq!(retries(args! { .. }), 3);
}

#[test]
fn a_stored_value_and_a_namesake_keep_their_own_type() {
    fn link<T>(any: T) -> T {
        any
    }
    let stored = args! { peer: "a" };
    assert_eq!(stored, structx! { peer: "a" });
    assert_eq!(link(args! { peer: "a" }), stored);
}

#[test]
fn a_variable_hides_the_function() {
    let link = |any| any;
    assert_eq!(link(args! { peer: "a" }), structx! { peer: "a" });
}

#[test]
fn similar_tags_are_different_unions() {
    let names = [
        std::any::type_name::<Enumx! { Pair { a: u8, b: u8 } }>(),
        std::any::type_name::<Enumx! { Pair { a_and_b: u8 } }>(),
        std::any::type_name::<Enumx! { Pair(u8, u8) }>(),
    ];
    assert!(names[0].ends_with("Enumx__Pair_a_and_b<u8, u8>"), "{names:?}");
    assert!(names[1].contains("Enumx__Pair___"), "{names:?}");
    assert!(names[2].ends_with("Enumx__Pair_2<u8, u8>"), "{names:?}");
}

// Before 1.88 a macro cannot tell apart the calls that have the same names.
#[rustversion::since(1.88)]
#[test]
fn a_function_that_the_build_script_mistakes_for_another_is_still_called() {
    mod private {
        use structx::*;
        #[named_args]
        fn connect(socket: u8) -> u8 {
            socket
        }
        #[named_args]
        pub fn listen(socket: u8) -> u8 {
            connect(args! { socket })
        }
    }
    macro_rules! define {
        ($($name:ident)*) => {$(
            #[structx::named_args]
            pub fn $name(address: u8) -> u8 {
                address
            }
        )*};
    }
    mod public {
        #[structx::named_args]
        pub fn connect(socket: u8, #[default(1)] address: u8) -> u8 {
            socket + address
        }
    }
    {
        use {private::*, public::*};
        assert_eq!((connect(args! { socket: 1 }), listen(args! { socket: 1 })), (2, 1));
        {
            define!(listen);
            assert_eq!(listen(args! { address: 3 }), 3);
        }
    }
}

#[rustversion::since(1.88)]
#[test]
fn a_call_with_a_turbofish_needs_no_rest() {
    #[named_args]
    fn read<T: std::str::FromStr>(source: &str, #[default(true)] trims: bool) -> Option<T> {
        if trims { source.trim() } else { source }.parse().ok()
    }
    struct Stack<T>(Vec<T>);
    impl<T> Stack<T> {
        #[named_args]
        fn new(#[default(4)] room: usize) -> Self {
            Self(Vec::with_capacity(room))
        }
    }
    assert_eq!(read::<u8>(args! { source: " 1" }), Some(1));
    assert_eq!(Stack::<fn() -> Vec<u8>>::new(args! { room: 6 }).0.capacity(), 6);
}

#[test]
fn a_method_of_another_crate_is_not_taken_for_its_namesake() {
    struct Queue;
    impl Queue {
        #[named_args]
        fn push(&self, load: u8, #[default(1)] urgency: u8) -> u8 {
            load + urgency
        }
    }
    let mut all: Vec<Structx! { load: u8, lane?: u8 }> = vec![args! { load: 1, .. }];
    all.push(args! { load: 2, .. });
    assert_eq!((all[1].load, all[1].lane, Queue.push(args! { load: 2, .. })), (2, None, 3));
}

#[test]
fn a_traits_method_may_hide_an_inherent_one() {
    struct Boat;
    trait Sink {
        fn sail(self, given: Structx! { fathoms: u8 }) -> u8;
    }
    impl Sink for Boat {
        fn sail(self, given: Structx! { fathoms: u8 }) -> u8 {
            given.fathoms
        }
    }
    impl Boat {
        #[named_args]
        fn sail(&self, knots: u8) -> u8 {
            knots
        }

        fn by_value(self) -> u8 {
            Self::sail(&self, args! { knots: 1 }) + self.sail(args! { fathoms: 2 })
        }
    }
    assert_eq!(Boat.by_value(), 3);
}
