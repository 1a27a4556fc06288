//! Reaching two fields through a bound, 1,000 times.

use crate::Case;
use std::hint::black_box;
use structx::{Record, Structx, fields, structx};

#[derive(Record, Default)]
struct Narrow {
    x: u64,
    y: u64,
    label: String,
    mass: f32,
    id: u8,
}

macro_rules! wide {
    ($($name:ident)*) => {
        #[derive(Record, Default)]
        struct Wide { x: u64, y: u64, $($name: u64),* }
    };
}

wide! {
    a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
    d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9
    g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 h0 h1 h2 h3 h4 h5 h6 h7 h8 h9 i0 i1 i2 i3 i4 i5 i6 i7 i8 i9
    j0 j1 j2 j3 j4 j5 j6 j7
}

trait Getters {
    fn x(&self) -> &u64;
    fn y(&self) -> &u64;
}

impl Getters for Narrow {
    fn x(&self) -> &u64 {
        &self.x
    }

    fn y(&self) -> &u64 {
        &self.y
    }
}

mod named {
    super::fields! { pub trait Placed { x: u64, y: u64 } }
}

fn by_getters(point: &(impl Getters + ?Sized)) -> u64 {
    point.x() ^ point.y()
}

fn by_open_record(point: &Structx! { x: u64, y: u64, .. }) -> u64 {
    point.x() ^ point.y()
}

fn by_view(point: &mut Structx! { x: u64, y: u64, .. }) -> u64 {
    let structx! { x, y } = point.view_mut();
    *x += *y;
    *x
}

pub fn case<T: Default + 'static>(
    job: &'static str,
    way: &'static str,
    work: impl Fn(&mut T) -> u64 + 'static,
) -> Case {
    let mut value = T::default();
    Case::new(job, way, move || {
        for _ in 0..1000 {
            black_box(work(black_box(&mut value)));
        }
    })
}

pub fn cases() -> Vec<Case> {
    let by_hand = |point: &mut Narrow| {
        let Narrow { x, y, .. } = point;
        *x += *y;
        *x
    };
    vec![
        case("open access", "concrete", |point: &mut Narrow| point.x ^ point.y),
        case("open access", "getter trait", |point: &mut Narrow| by_getters(point)),
        case("open access", "5 fields", |point: &mut Narrow| by_open_record(point)),
        case("open access", "100 fields", |point: &mut Wide| by_open_record(point)),
        case("dyn access", "getter trait", |point: &mut Narrow| {
            by_getters(black_box::<&dyn Getters>(point))
        }),
        case("dyn access", "fields!", |point: &mut Narrow| {
            let point = black_box::<&dyn named::Placed>(point);
            point.x() ^ point.y()
        }),
        case("view_mut", "by hand", by_hand),
        case("view_mut", "5 fields", |point: &mut Narrow| by_view(point)),
        case("view_mut", "100 fields", |point: &mut Wide| by_view(point)),
        case("view_mut", "100 fields, two rows", |point: &mut Wide| {
            let structx! { x, a0 } = point.view_mut();
            *x += *a0;
            *x
        }),
    ]
}
