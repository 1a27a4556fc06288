//! Takes in a wide struct, adds a name, drops a secret and hands the rest on. Each field is
//! written once, and the rest of the program is the same for 300 of them.

use structx::*;

registry!();

#[derive(Record, Default)]
struct Reading {
    sensor: u32,
    access_token: String,
    firmware: String,
    battery_volts: f32,
    signal_dbm: i16,
    celsius: f32,
    humidity: f32,
    pressure_hpa: f32,
    wind_speed: f32,
    wind_bearing: u16,
    rain_mm: f32,
    faults: Vec<String>,
}

type Enriched = Structx! { ..Reading, name: String };
type Public = Structx! { ..Enriched - { access_token } };

#[extends(Public)]
#[derive(Record, Debug)]
struct Stored {
    row: usize,
}

fn receive() -> Reading {
    Reading { sensor: 17, access_token: "secret".into(), celsius: 21.5, ..Reading::default() }
}

fn enrich(reading: Reading) -> Enriched {
    reshape!(Enriched { name: format!("gauge {}", reading.sensor), ..reading })
}

fn main() {
    let public: Public = enrich(receive()).reshape();
    let stored = reshape!(Stored { row: 1, ..public });
    println!("{stored:#?}");
}
