//! Returning, reading, sorting and hashing 1,000 values of three fields.

use crate::Case;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;
use structx::{shapes, structx};

shapes! { ordered { z, y, x } }

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Named {
    a: u8,
    b: u64,
    c: u32,
}

pub fn cases() -> Vec<Case> {
    let ways = [
        jobs("tuple", |a, b, c| (a, b, c), |value| value.1 + u64::from(value.2)),
        jobs("struct", |a, b, c| Named { a, b, c }, |value| value.b + u64::from(value.c)),
        jobs("record", |a, b, c| structx! { a, b, c }, |value| value.b + u64::from(value.c)),
        jobs(
            "declared order",
            |z, y, x| structx! { z, y, x },
            |value| value.y + u64::from(value.x),
        ),
    ];
    let mut ways = ways.map(IntoIterator::into_iter);
    (0..4).flat_map(|_| ways.each_mut().map(Iterator::next)).flatten().collect()
}

fn jobs<T: Clone + Ord + Hash + 'static>(
    way: &'static str,
    make: fn(u8, u64, u32) -> T,
    read: impl Fn(&T) -> u64 + 'static,
) -> [Case; 4] {
    let mut rng = fastrand::Rng::with_seed(1);
    let values: Vec<T> = (0..1000).map(|_| make(rng.u8(..4), rng.u64(..30), rng.u32(..))).collect();
    let [to_read, to_sort, to_hash] = [values.clone(), values.clone(), values];
    let mut sorted = to_sort.clone();
    [
        Case::new("return", way, move || {
            for number in 0..1000 {
                black_box(black_box(make)(1, 2, number));
            }
        }),
        Case::new("field access", way, move || {
            black_box(black_box(&to_read).iter().map(&read).sum::<u64>());
        }),
        Case::new("sort", way, move || {
            sorted.clone_from(&to_sort);
            black_box(&mut sorted).sort_unstable();
        }),
        Case::new("hash", way, move || {
            let mut hasher = DefaultHasher::new();
            black_box(&to_hash).hash(&mut hasher);
            black_box(hasher.finish());
        }),
    ]
}
