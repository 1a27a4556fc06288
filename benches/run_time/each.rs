//! Code for every field: summing a record's fields with their names, and making one from named numbers.

use crate::Case;
use frunk::labelled::Field;
use frunk::{Func, LabelledGeneric, Poly};
use std::hint::black_box;
use structx::each::{self, Make, Visit};
use structx::{Record, Structx};

#[derive(Record, LabelledGeneric, Clone, Copy)]
struct Reading {
    battery: u8,
    height: u16,
    id: u64,
    sensor: u32,
    wind: u16,
}

fn reading(number: u32) -> Reading {
    Reading { battery: 9, height: 300, id: number.into(), sensor: number, wind: 4 }
}

struct Checksum(u64);

impl Checksum {
    fn add(&mut self, name: &'static str, value: u64) {
        self.0 = self.0.rotate_left(5) ^ value ^ black_box(name).len() as u64;
    }
}

impl<T: Into<u64> + Copy> Visit<'_, T> for Checksum {
    fn visit(&mut self, name: &'static str, value: &T) {
        self.add(name, (*value).into());
    }
}

struct AddField;

impl<Name, T: Into<u64>> Func<(Checksum, Field<Name, T>)> for AddField {
    type Output = Checksum;

    fn call((mut sum, field): (Checksum, Field<Name, T>)) -> Checksum {
        sum.add(field.name, field.value.into());
        sum
    }
}

struct Numbers(u32);

impl<T: TryFrom<u32>> Make<T> for Numbers {
    type Error = &'static str;

    fn make(&mut self, name: &'static str) -> Result<T, &'static str> {
        T::try_from(self.0 / 8 + black_box(name).len() as u32).map_err(|_| name)
    }
}

type Numbered = Structx! {
    a: u8, b: u16, c: u32, d: u64, e: u8, f: u16, g: u32, h: u64, i: u8, j: u16,
    k: u32, l: u64, m: u8, n: u16, o: u32, p: u64, q: u8, r: u16, s: u32, t: u64,
};

fn numbered_by_hand(mut numbers: Numbers) -> Result<Numbered, &'static str> {
    macro_rules! literal {
        ($($name:ident)*) => { Numbered { $($name: numbers.make(stringify!($name))?),* } };
    }
    Ok(literal!(a b c d e f g h i j k l m n o p q r s t))
}

pub fn cases() -> Vec<Case> {
    let visiting = |way, work: fn(Reading) -> u64| Case::calling("each::visit", way, reading, work);
    let making = |way, work: fn(Numbers) -> Result<Reading, &'static str>| {
        Case::calling("each::make", way, Numbers, work)
    };
    vec![
        visiting("by hand", |reading| {
            let mut sum = Checksum(0);
            sum.add("battery", reading.battery.into());
            sum.add("height", reading.height.into());
            sum.add("id", reading.id);
            sum.add("sensor", reading.sensor.into());
            sum.add("wind", reading.wind.into());
            sum.0
        }),
        visiting("visit()", |reading| {
            let mut sum = Checksum(0);
            each::visit(&reading, &mut sum);
            sum.0
        }),
        visiting("frunk's fold", |reading| {
            frunk::into_labelled_generic(reading).foldl(Poly(AddField), Checksum(0)).0
        }),
        making("by hand", |mut numbers| {
            Ok(Reading {
                battery: numbers.make("battery")?,
                height: numbers.make("height")?,
                id: numbers.make("id")?,
                sensor: numbers.make("sensor")?,
                wind: numbers.make("wind")?,
            })
        }),
        making("make()", |mut numbers| each::make(&mut numbers)),
        Case::calling("each::make, 20 fields", "by hand", Numbers, numbered_by_hand),
        Case::calling("each::make, 20 fields", "make()", Numbers, |mut numbers| {
            each::make::<Numbered, _, _>(&mut numbers)
        }),
    ]
}
