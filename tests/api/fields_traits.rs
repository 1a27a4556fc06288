use std::fmt::Debug;
use structx::{Record, Structx, fields, structx};

#[derive(Record, Debug)]
struct Dot {
    x: i32,
    y: i32,
}

fields! {
    /// Has a position.
    pub trait Placed {
        /// From the left.
        x: i32,
        y: i32,
    }

    pub(crate) trait Tagged<'a, T: Clone = u8, const N: usize = 1>: Debug
    where
        T: 'a,
    { x: i32, tags: &'a [T; N] }

    trait LikeDot { ..Dot - { y } }

    #[cfg(any())]
    trait Absent { x: NoSuchType }
}

trait Figure: Placed {
    type Value;

    fn sum(&self) -> i32 {
        self.x() + self.y()
    }
}

impl Figure for Dot {
    type Value = ();
}

#[test]
fn it_is_a_dyn_type_and_a_supertrait() {
    let mut figure: Box<dyn Figure<Value = ()>> = Box::new(Dot { x: 1, y: 2 });
    *figure.y_mut() += 10;
    assert_eq!(figure.sum(), 13);
    let placed: [&dyn Placed; 2] = [&Dot { x: 1, y: 2 }, &structx! { x: 5, y: 6, z: 7 }];
    assert_eq!(placed.map(|one| *one.x()), [1, 5]);
}

#[rustversion::since(1.86)]
#[test]
fn a_dyn_type_is_cast_up_to_its_supertraits() {
    use std::any::Any;
    fields! { trait Concrete: Any { x: i32 } }
    let dot = Dot { x: 1, y: 2 };
    let placed: &dyn Placed = &dot as &dyn Figure<Value = ()>;
    let any: &dyn Any = &dot as &dyn Concrete;
    assert_eq!((*placed.x(), any.downcast_ref::<Dot>().unwrap().y), (1, 2));
}

#[test]
fn two_bounds_that_share_a_field_leave_its_method_unambiguous() {
    fn read<'a>(both: &(impl Placed + Tagged<'a, char, 2> + LikeDot + ?Sized)) -> (i32, char) {
        (*both.x(), both.tags()[1])
    }
    assert_eq!(read(&structx! { x: 1, y: 2, tags: &['a', 'b'] }), (1, 'b'));
}

#[test]
fn it_passes_to_open_functions_and_back() {
    fn open(point: &Structx! { x: i32, y: i32, .. }) -> i32 {
        narrow(point)
    }
    fn narrow<T: LikeDot>(point: &T) -> i32 {
        let structx! { x } = point.view();
        *x
    }
    fn named<T: Placed>(point: T) -> i32 {
        open(&structx! { x: 8, ..point })
    }
    assert_eq!(named(Dot { x: 1, y: 2 }), 8);
}

#[test]
fn its_methods_are_in_scope_for_concrete_types() {
    assert_eq!(*Dot { x: 1, y: 2 }.y(), 2);
}
